/* The keys and strokes that edit the map. Each edit restarts the run. */
#include "tui/actions/actions.h"

static void finish_edit(App *app, bool ok, const Error *error) {
    app_start_runs(app);
    if (!ok)
        app_complain(app, error);
    app->in_stroke |= ok;
}

static void set_cell(App *app, CellKind kind) {
    if (map_cell(&app->document.map, app->view.cursor) == kind)
        return;
    Error error;
    app_stop_runs(app);
    finish_edit(app,
                document_set_cell(&app->document, app->view.cursor, kind, app->in_stroke, &error),
                &error);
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
    const bool fog = app->playback.players[0].spec.algorithm->world->has_agent;
    set_cell(app, present == kind || (!fog && present != CELL_FREE) ? CELL_FREE : kind);
    app->in_stroke = false;
}

void cycle_pen(App *app, int amount) {
    (void)amount;
    app->pen = (Pen)((app->pen + 1) % PEN_COUNT);
    app->in_stroke = false;
}

void use_pen(App *app) {
    static const CellKind inks[] = {[PEN_HIDDEN_WALLS] = CELL_HIDDEN_WALL,
                                    [PEN_KNOWN_WALLS] = CELL_KNOWN_WALL,
                                    [PEN_ERASER] = CELL_FREE};
    if (app->pen != PEN_UP)
        set_cell(app, inks[app->pen]);
}

static void move_endpoint(App *app, Holding which) {
    const Map *map = &app->document.map;
    const Point start = which == HOLDING_START ? app->view.cursor : map->start;
    const Point goal = which == HOLDING_GOAL ? app->view.cursor : map->goal;
    if (point_equal(start, map->start) && point_equal(goal, map->goal))
        return;
    Error error;
    app->message.text[0] = '\0';
    app_stop_runs(app);
    finish_edit(app, document_set_endpoints(&app->document, start, goal, app->in_stroke, &error),
                &error);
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
    app_stop_runs(app);
    finish_edit(app, document_undo(&app->document, &error), &error);
    app->in_stroke = false;
}
