/* The keys and strokes that edit the map. After each, the run comes back to where it was. */
#include "tui/actions/actions.h"

#include "base/clock.h"
#include "base/parse.h"

static const CellKind INKS[] = {[PEN_HIDDEN_WALLS] = CELL_HIDDEN_WALL,
                                [PEN_KNOWN_WALLS] = CELL_KNOWN_WALL,
                                [PEN_ERASER] = CELL_FREE,
                                [PEN_TERRAIN] = CELL_FREE};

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
    past_keep(&app->past, app_player(app));
    app_stop_runs(app, !app->in_stroke && playback_is_over(&app->playback));
    return bookmark;
}

static void finish_edit(App *app, Bookmark bookmark, bool ok, const Error *error) {
    app_start_runs(app);
    playback_resume(&app->playback, bookmark, clock_seconds());
    if (ok)
        app->in_stroke = true;
    else
        app_complain(app, error);
}

static double price_of(const App *app, EditPen pen) {
    return pen == PEN_TERRAIN ? app->price : 1;
}

/* Whether a cell is already as the pen would leave it. */
static bool is_painted(const App *app, EditPen pen, Point cell) {
    const Map *map = &app->document.map;
    if (map_cell(map, cell) != INKS[pen])
        return false;
    if (INKS[pen] != CELL_FREE)
        return true;
    const Ground ground = grid_has_cell(&map->walls, cell) ? map_ground(map, cell) : (Ground){0};
    return ground.price == price_of(app, pen) && !ground.highway;
}

/* The eraser takes away a wall or else terrain, and terrain replaces a wall. */
static bool paint(App *app, EditPen pen, Point cell, Error *error) {
    Document *document = &app->document;
    const bool priced =
        pen == PEN_TERRAIN || (pen == PEN_ERASER && map_cell(&document->map, cell) == CELL_FREE);
    const bool ok =
        priced ? document_set_price(document, cell, price_of(app, pen), app->in_stroke, error)
               : document_set_cell(document, cell, INKS[pen], app->in_stroke, error);
    if (ok)
        app->in_stroke = true;
    return ok;
}

/* Draws from a cell to the cursor as one edit. It takes no diagonal step, so a wall has no leak. */
static void draw_from(App *app, EditPen pen, Point from) {
    const Point to = app->view.cursor;
    const Point span = {abs(to.x - from.x), abs(to.y - from.y)};
    if ((point_equal(from, to) && is_painted(app, pen, to)) || is_refused(app))
        return;
    const Bookmark bookmark = begin_edit(app);
    Error error;
    bool ok = true;
    for (Point done = {0, 0}; done.x <= span.x && done.y <= span.y;) {
        const Point cell = {from.x + sign_of(to.x - from.x) * done.x,
                            from.y + sign_of(to.y - from.y) * done.y};
        const bool is_behind = point_equal(cell, from) && !point_equal(cell, to);
        if (!is_behind && !is_painted(app, pen, cell) && !paint(app, pen, cell, &error))
            ok = false;
        /* The next step is along the axis whose next cell the true line reaches first. */
        const bool across = (2 * done.x + 1) * span.y < (2 * done.y + 1) * span.x;
        done = point_step(done, across ? EAST : SOUTH);
    }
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
    const bool removes = present == kind || (!fog && present != CELL_FREE);
    const EditPen wall_pen = kind == CELL_KNOWN_WALL ? PEN_KNOWN_WALLS : PEN_HIDDEN_WALLS;
    draw_from(app, removes ? PEN_ERASER : wall_pen, app->view.cursor);
    app->in_stroke = false;
}

void cycle_pen(App *app, int amount) {
    (void)amount;
    app->pen = app->pen >= PEN_ERASER ? PEN_UP : (EditPen)(app->pen + 1);
    app->in_stroke = false;
}

static bool take_terrain_pen(App *app, const char *text, Error *error) {
    if (!parse_real("the price", text, 1.0 / PRICE_ONE, MOST_PRICE, &app->price, error))
        return false;
    app->pen = PEN_TERRAIN;
    app->in_stroke = false;
    if (app->view.has_cursor)
        use_pen(app, app->view.cursor);
    return true;
}

void ask_for_price(App *app, int amount) {
    (void)amount;
    Phrase price = {""};
    phrase_add(&price, "%g", app->price);
    dialog_prompt(&app->dialog, "Paint terrain at the price (1 is plain ground):", price.text,
                  take_terrain_pen);
}

void use_pen(App *app, Point from) {
    if (app->pen != PEN_UP)
        draw_from(app, app->pen, from);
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
