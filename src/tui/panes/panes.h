/* Drawing the app. Each part has a file of its own, named after it. */
#ifndef FOGPATH_TUI_PANES_PANES_H
#define FOGPATH_TUI_PANES_PANES_H

#include "tui/app.h"

/* Everything. Scrolling that has run off an end is pulled back, so the app may change. */
void draw_app(App *app, Canvas *canvas);

/* `title` is the role of the pane's title. */
void draw_map_pane(const App *app, Area area, Role title);
void draw_knowledge_pane(const App *app, const Player *player, Area area, Role title);
void draw_stats_pane(App *app, Area area, Role title);
void draw_log(App *app, Area area);

void draw_status_line(const App *app, Area area);
void draw_key_bar(const App *app, Area area);
void draw_help(App *app, Area area);

/* Whatever stands in front of the panes: menu, page, message and prompt. */
void draw_dialogs(App *app, Canvas *canvas);

#endif
