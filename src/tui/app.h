/* Everything that the screen shows and the keys change. Nothing here touches a terminal. */
#ifndef FOGPATH_TUI_APP_H
#define FOGPATH_TUI_APP_H

#include "judge/replay.h"
#include "tui/dialog.h"
#include "tui/document.h"
#include "tui/layout.h"
#include "tui/play/log.h"
#include "tui/play/past.h"
#include "tui/play/playback.h"

typedef struct {
    Map map;               /* the first one; the screen takes it over */
    Notice notice;         /* about it */
    const MapList *maps;   /* all that were given, or NULL */
    const char *read_with; /* the options that they are read with, as typed */

    Spec spec, rival;
    bool spec_chosen; /* otherwise each map gets the default for its format */
    bool racing;
    const char *trace; /* a file to replay as a run of `spec`, or NULL */
    double rate;       /* INFINITY is unlimited, and 0 leaves it to each map */
    Theme theme;
    bool confirm, ascii;
    bool keys_from_tty; /* standard input was a map */
} ScreenSetup;

typedef enum { PEN_UP, PEN_HIDDEN_WALLS, PEN_KNOWN_WALLS, PEN_ERASER, PEN_TERRAIN } EditPen;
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
    Replay *replay; /* NULL unless the first player follows a trace */
    const char *trace;
    Spec claimed; /* what that trace is to be a run of */
    bool spec_chosen, rate_chosen;
    Past past; /* from before the last edit, or before the whole of a drag */
    char wishes[OPTION_COUNT][OPTION_TEXT_SIZE]; /* options kept for algorithms that take them */
    Log log;

    Theme theme;
    MapView view;
    Watch watch;
    Point rival_centre; /* in a race, of the picture that is not in focus */
    double last_jump;   /* the clock at which the views last caught up with the run */
    Point last_action;  /* and where that then was */
    Arrangement arrangement;
    size_t open_entry;  /* the last that was chosen in the open list */
    ScreenCanvas still; /* the panes as they were last drawn */
    Dialog dialog;
    Phrase message; /* shown until the next key */
    bool message_is_error;

    EditPen pen;
    double price;    /* that the terrain pen paints */
    Holding holding; /* with the mouse */
    bool in_stroke;  /* the next edit joins the last */
    bool wants_redraw, wants_quit;
};

/* The app must not move in memory afterward. app_free is due whatever app_init returns. */
bool app_init(App *app, ScreenSetup *setup, Error *error);
void app_free(App *app);

void app_say(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_complain(App *app, const Error *error);

/* A run refers to the map, so it stops before the map changes. Its totals can go to the log. */
void app_stop_runs(App *app, bool keep_totals);
void app_start_runs(App *app);

/* Once the run has come back after an edit, says so if its past is not what it was. */
void app_review_edit(App *app);

/* Fails, with the reason, while a trace is replayed: it belongs to one map and one spec. */
bool app_may_change(const App *app, Error *error);

/* Returns the spec in focus under another algorithm. Options that it does not take are kept. */
Spec app_spec_for(App *app, const Algorithm *algorithm);

/* Gives the racer in focus a spec, and restarts. Fails if the spec does not suit the map. */
bool app_set_spec(App *app, const Spec *spec, Error *error);

/* Takes the map over. */
void app_set_map(App *app, Map *map, const Notice *notice);

/* The racer whose pane has the focus, or the only player. */
const Player *app_player(const App *app);

/* "A" or "B", or with `of` " of A" or " of B"; nothing outside a race. */
const char *app_racer_name(const App *app, const Player *player, bool of);

#endif
