/* The keys and strokes that edit the map. After each, the run comes back to where it was. */
#include "tui/actions/actions.h"

#include "base/clock.h"
#include "base/parse.h"

static bool is_refused(App *app) {
    Error error;
    if (app_may_change(app, &error))
        return false;
    app_complain(app, &error);
    return true;
}

/* A finished run leaves its totals in the log, to compare with, but only once a stroke. */
static Bookmark begin_edit(App *app) {
    const Bookmark bookmark = playback_bookmark(&app->playback);
    app_stop_runs(app, !app->in_stroke && playback_is_over(&app->playback));
    return bookmark;
}

static void finish_edit(App *app, Bookmark bookmark, bool ok, const Error *error) {
    app_start_runs(app);
    playback_resume(&app->playback, bookmark, clock_seconds());
    if (!ok)
        app_complain(app, error);
    app->in_stroke |= ok;
}

static void set_cell(App *app, CellKind kind) {
    if (map_cell(&app->document.map, app->view.cursor) == kind || is_refused(app))
        return;
    Error error;
    const Bookmark bookmark = begin_edit(app);
    const bool ok =
        document_set_cell(&app->document, app->view.cursor, kind, app->in_stroke, &error);
    finish_edit(app, bookmark, ok, &error);
}

static void set_price(App *app, double price) {
    const Map *map = &app->document.map;
    const Point cell = app->view.cursor;
    const bool same = !grid_blocked(&map->walls, cell) && map_ground(map, cell).price == price &&
                      !map_ground(map, cell).highway;
    if (same || is_refused(app))
        return;
    Error error;
    const Bookmark bookmark = begin_edit(app);
    const bool ok = document_set_price(&app->document, cell, price, app->in_stroke, &error);
    finish_edit(app, bookmark, ok, &error);
}

static bool needs_cursor(App *app) {
    if (!app->view.has_cursor)
        app_say(app, "First put the cursor on a cell, with the arrows, g or a click.");
    app->in_stroke = false;
    return !app->view.has_cursor;
}

void toggle_wall(App *app, int amount) {
    const CellKind kind = (CellKind)amount;
    if (needs_cursor(app))
        return;
    /* Outside the fog the two kinds of wall look the same, so either key removes either. */
    const CellKind present = map_cell(&app->document.map, app->view.cursor);
    const bool fog = player_walks(app_player(app));
    set_cell(app, present == kind || (!fog && present != CELL_FREE) ? CELL_FREE : kind);
    app->in_stroke = false;
}

void cycle_pen(App *app, int amount) {
    (void)amount;
    app->pen = app->pen >= PEN_ERASER ? PEN_UP : (Pen)(app->pen + 1);
    app->in_stroke = false;
}

static bool take_terrain_pen(App *app, const char *text, Error *error) {
    if (!parse_real("the price", text, 1.0 / PRICE_ONE, MOST_PRICE, &app->price, error))
        return false;
    app->pen = PEN_TERRAIN;
    app->in_stroke = false;
    if (app->view.has_cursor)
        use_pen(app);
    return true;
}

void ask_for_price(App *app, int amount) {
    (void)amount;
    Phrase price = {""};
    phrase_add(&price, "%g", app->price);
    dialog_prompt(&app->dialog, "Paint terrain at the price (1 is plain ground):", price.text,
                  take_terrain_pen);
}

void use_pen(App *app) {
    static const CellKind inks[] = {[PEN_HIDDEN_WALLS] = CELL_HIDDEN_WALL,
                                    [PEN_KNOWN_WALLS] = CELL_KNOWN_WALL,
                                    [PEN_ERASER] = CELL_FREE};
    if (app->pen == PEN_TERRAIN || (app->pen == PEN_ERASER && map_has_terrain(&app->document.map)))
        set_price(app, app->pen == PEN_TERRAIN ? app->price : 1);
    else if (app->pen != PEN_UP)
        set_cell(app, inks[app->pen]);
}

static void move_endpoint(App *app, Holding which) {
    const Map *map = &app->document.map;
    const Point start = which == HOLDING_START ? app->view.cursor : map->start;
    const Point goal = which == HOLDING_GOAL ? app->view.cursor : map->goal;
    if ((point_equal(start, map->start) && point_equal(goal, map->goal)) || is_refused(app))
        return;
    Error error;
    app->message.text[0] = '\0';
    const Bookmark bookmark = begin_edit(app);
    const bool ok = document_set_endpoints(&app->document, start, goal, app->in_stroke, &error);
    finish_edit(app, bookmark, ok, &error);
}

void drag_endpoint(App *app) {
    move_endpoint(app, app->holding);
}

void place_endpoint(App *app, int amount) {
    if (!needs_cursor(app))
        move_endpoint(app, (Holding)amount);
    app->in_stroke = false;
}

void undo(App *app, int amount) {
    (void)amount;
    if (app->document.change_count == 0) {
        app_say(app, "There is no edit to undo.");
        return;
    }
    Error error;
    const Bookmark bookmark = begin_edit(app);
    finish_edit(app, bookmark, document_undo(&app->document, &error), &error);
    app->in_stroke = false;
}
