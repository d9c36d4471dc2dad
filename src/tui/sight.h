/* What is in sight: the app's layout, and how its views keep up with the run and the cursor. */
#ifndef FOGPATH_TUI_SIGHT_H
#define FOGPATH_TUI_SIGHT_H

#include "tui/app.h"

/* Whether the run has pseudocode to show, and whether the user has also asked for it. */
bool app_has_code(const App *app);
bool app_shows_code(const App *app);

void app_fit_canvas(App *app, ScreenCanvas *canvas);
Layout app_layout(const App *app);

/* Inside the pane that the keys zoom and pan. It is empty while the text is maximised. */
Rect app_room(const App *app);

/* Fits the scale to the room, and scrolls the view to what it is watching. */
void app_track(App *app);

/* Returns the player whose run a picture shows. */
const Player *app_player_in(const App *app, Pane pane);

/* Returns the fault of a trace while the screen is showing it, and otherwise NULL. */
const ReplayFault *app_fault_in_view(const App *app);

/* Returns the app's view as it is in a pane: an overview, the close-up and the other racer each
 * have a scale or a centre of their own. */
MapView app_view_in(const App *app, Pane pane, const Layout *layout);

/* The place of the cursor's node among the best of the open list; SIZE_MAX if it has none. */
size_t app_open_entry(const App *app);

/* The part of its pane that an open list has, and the entries of the survey that it shows. */
typedef struct {
    Rect rect; /* with a row for its heading */
    bool from_goal;
    size_t top, end;
    size_t open_count;
} OpenSection;

enum { MOST_OPEN_SECTIONS = 2 };

/* Shares the pane among the search's open lists, and returns how many it has. */
size_t app_open_sections(const App *app, Rect pane, OpenSection sections[MOST_OPEN_SECTIONS]);

/* Returns the entry at a place on the screen, or SIZE_MAX. */
size_t app_open_entry_at(const App *app, Rect pane, Point at);

#endif
