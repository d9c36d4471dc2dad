/* Drawing the app. Each part has a file of its own, named after it. */
#ifndef FOGPATH_TUI_PANES_PANES_H
#define FOGPATH_TUI_PANES_PANES_H

#include "tui/picture/raster.h"
#include "tui/sight.h"

/* Everything. Scrolling that has run off an end is pulled back, so the app may change. */
void draw_app(App *app, ScreenCanvas *canvas);

/* Every picture. Returns the range of the heat map that they share. */
HeatRange draw_pictures(const App *app, const Layout *layout, ScreenCanvas *canvas);

void draw_stats(const App *app, PaneArea area);
void draw_story(const App *app, PaneArea area);
void draw_log(App *app, PaneArea area);
void draw_open_list(const App *app, PaneArea area);
void draw_legend(const App *app, PaneArea area, HeatRange heat);

/* These are in code.c. The legend is for a player that shows a line, and returns its columns. */
void draw_code(const App *app, PaneArea area);
void draw_neighbours(const App *app, PaneArea area);
int32_t draw_code_legend(const App *app, PaneArea area);

/* Returns the rows that the story needs in so many columns. */
int32_t story_rows(const App *app, ScreenCanvas *canvas, int32_t columns);

/* Every symbol with its meaning, from row `y` on. Returns the row after. */
int32_t draw_whole_legend(PaneArea area, int32_t y);

void draw_status_line(const App *app, PaneArea area);
void draw_key_bar(const App *app, PaneArea area);
void draw_help(App *app, PaneArea area);

/* Whatever stands in front of the panes: menu, page, message and prompt. */
void draw_dialogs(App *app, ScreenCanvas *canvas);

static inline ColourRole title_role(const App *app, Pane pane) {
    return pane == app->arrangement.focus ? ROLE_STRONG : ROLE_PLAIN;
}

#endif
