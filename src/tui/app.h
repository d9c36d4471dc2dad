/* Everything that the screen shows and the keys change. Nothing here touches a terminal. */
#ifndef FOGPATH_TUI_APP_H
#define FOGPATH_TUI_APP_H

#include "tui/dialog.h"
#include "tui/layout.h"
#include "tui/play/log.h"
#include "tui/play/playback.h"

typedef struct {
    Map map;               /* the first one; the screen takes it over */
    Notice notice;         /* about it */
    const MapList *maps;   /* all that were given, or NULL */
    const char *read_with; /* the options that they are read with, as typed */

    Spec spec, rival;
    bool spec_chosen; /* otherwise each map gets the default for its format */
    bool racing;
    double rate; /* INFINITY is unlimited */
    bool confirm, ascii;
    bool keys_from_tty; /* standard input was a map */
} ScreenSetup;

typedef enum { PEN_UP, PEN_HIDDEN_WALLS, PEN_KNOWN_WALLS, PEN_ERASER, PEN_COUNT } Pen;
typedef enum { HOLDING_NOTHING, HOLDING_START, HOLDING_GOAL } Holding;

/* What the panes keep in sight. */
typedef enum { WATCH_RUN, WATCH_CURSOR, WATCH_NOTHING } Watch;

struct App {
    Document document;
    const MapList *maps; /* for the next and previous map; NULL if none were given */
    size_t map_index;
    const char *read_with;
    MapList *opened; /* `maps`, when it was opened from the screen */
    Recipe recipe;   /* in the generator's menu */

    Playback playback;
    bool spec_chosen;
    char wishes[OPTION_COUNT][OPTION_TEXT_SIZE]; /* options kept for algorithms that take them */
    Log log;

    View view;
    Watch watch;
    Arrangement arrangement;
    Dialog dialog;
    Phrase message; /* shown until the next key */
    bool message_is_error;

    Pen pen;
    Holding holding; /* with the mouse */
    bool in_stroke;  /* the next edit joins the last */
    bool wants_redraw, wants_quit;
};

/* The app must not move in memory afterward. app_free is due whatever app_init returns. */
bool app_init(App *app, ScreenSetup *setup, Point screen, Error *error);
void app_free(App *app);

void app_say(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_complain(App *app, const Error *error);

/* A run refers to the map, so it stops before the map changes. Its totals go to the log. */
void app_stop_runs(App *app);
void app_start_runs(App *app);

/* The spec in focus under another algorithm. Options that it does not take are remembered. */
Spec app_spec_for(App *app, const Algorithm *algorithm);

/* Of the racer in focus. */
void app_set_spec(App *app, const Spec *spec);

/* Takes the map over. */
void app_set_map(App *app, Map *map, const Notice *notice);

/* The racer whose pane has the focus, or the only player. */
const Player *app_player(const App *app);

Layout app_layout(const App *app);

/* Scrolls the view to what it is watching. */
void app_track(App *app);

#endif
