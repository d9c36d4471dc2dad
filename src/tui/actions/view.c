/* The keys and clicks that change what is shown. */
#include "tui/actions/actions.h"

#include "base/parse.h"

enum { WHEEL_LINES = 3, PAGE_LINES = 4, PAN_SHARE = 3 };

void place_cursor(App *app, Point at) {
    app->view.cursor = view_clamp(&app->view, at);
    app->view.has_cursor = true;
    app->watch = WATCH_CURSOR;
}

static Point middle_of_view(const App *app) {
    const Viewport port = view_through(&app->view, app_layout(app).room);
    return view_clamp(&app->view, viewport_cell(&port, (Point){port.size.x / 2, port.size.y / 2}));
}

/* The cursor first appears where the user is looking. */
static Point place_of_interest(const App *app) {
    const Player *player = app_player(app);
    if (app->view.has_cursor)
        return app->view.cursor;
    if (!app->view.follow || player->run == NULL)
        return middle_of_view(app);
    const bool fog = player->spec.algorithm->world->has_agent;
    return !fog && player->last.exists ? player->last.node.at : run_agent(player->run);
}

void move_cursor(App *app, int amount) {
    const Point from = place_of_interest(app);
    const Point step = point_step((Point){0, 0}, (Direction)amount);
    const Point cells = zoom_scale(app->view.zoom).cells;
    place_cursor(app, (Point){from.x + step.x * cells.x, from.y + step.y * cells.y});
    use_pen(app);
}

static bool go_to_place(App *app, const char *text, Error *error) {
    const Map *map = &app->document.map;
    Point at;
    if (!parse_pair(text, ',', &at.x, &at.y) && !parse_pair(text, ' ', &at.x, &at.y))
        return FAIL(error, "Type a place as x,y, such as 3,4.");
    at = (Point){at.x - map_origin(map), at.y - map_origin(map)};
    if (!point_equal(at, view_clamp(&app->view, at))) {
        const Point last = view_clamp(&app->view, app->view.cells);
        return FAIL(error, "The map runs from %d,%d to %d,%d.", map_origin(map), map_origin(map),
                    last.x + map_origin(map), last.y + map_origin(map));
    }
    place_cursor(app, at);
    return true;
}

void ask_for_place(App *app, int amount) {
    (void)amount;
    dialog_prompt(&app->dialog, "Go to x,y:", "", go_to_place);
}

void pan(App *app, int amount) {
    const Scale scale = zoom_scale(app->view.zoom);
    const Point room = app_layout(app).room;
    const Point step = point_step((Point){0, 0}, (Direction)amount);
    Point centre = middle_of_view(app);
    centre.x += step.x * most(room.x / PAN_SHARE / scale.characters.x, 1) * scale.cells.x;
    centre.y += step.y * most(room.y / PAN_SHARE / scale.characters.y, 1) * scale.cells.y;
    app->view.centre = view_clamp(&app->view, centre);
    app->view.follow = false;
    app->watch = WATCH_NOTHING;
}

void zoom(App *app, int amount) {
    View *view = &app->view;
    const int farthest = view_fitting_zoom(view, ZOOM_NORMAL, app_layout(app).most_room);
    if (amount > 0 && view->zoom >= farthest) {
        app_say(app, "The whole map is in view.");
        return;
    }
    view->fitted = false;
    view->centre = place_of_interest(app);
    view->zoom = most(view->zoom + amount, ZOOM_VALUES);
}

void fit_map(App *app, int amount) {
    (void)amount;
    app->view.fitted = true;
}

void toggle_follow(App *app, int amount) {
    (void)amount;
    app->view.follow = !app->view.follow;
    app->watch = WATCH_RUN;
    app_say(app, app->view.follow ? "The view follows the run." : "The view stays where it is.");
}

void cycle_overlay(App *app, int amount) {
    app->view.overlay = (HeatKind)(((int)app->view.overlay + amount + HEAT_KINDS) % HEAT_KINDS);
}

void next_pane(App *app, int amount) {
    (void)amount;
    app->arrangement.focus = (Pane)((app->arrangement.focus + 1) % PANE_COUNT);
}

void toggle_maximised(App *app, int amount) {
    (void)amount;
    app->arrangement.maximised = !app->arrangement.maximised;
}

static void scroll_lines(App *app, int lines) {
    const int32_t count = (int32_t)log_line_count(&app->log, app_player(app));
    app->log.scroll = (size_t)clamp((int32_t)app->log.scroll + lines, 0, count);
}

void scroll_log(App *app, int amount) {
    const int32_t rows = app_layout(app).panes[PANE_STATS].height;
    scroll_lines(app, amount * most(rows / 3, PAGE_LINES));
}

void show_help(App *app, int amount) {
    (void)amount;
    app->dialog.page = PAGE_HELP;
    app->dialog.page_scroll = 0;
}

/* One thing at a time, the most recent kind first. */
void cancel(App *app, int amount) {
    (void)amount;
    if (app->playback.mode != MODE_PAUSED || playback_is_busy(&app->playback))
        playback_pause(&app->playback);
    else if (app->pen != PEN_UP)
        app->pen = PEN_UP;
    else if (app->view.has_cursor)
        app->view.has_cursor = false;
    else if (app->view.overlay != HEAT_NONE)
        app->view.overlay = HEAT_NONE;
    else
        app->arrangement.maximised = false;
    app->watch = WATCH_RUN;
}

void redraw(App *app, int amount) {
    (void)amount;
    app->wants_redraw = true;
}

/* A click picks the nearest vertex, but the pen paints the cell that it is in. */
static Point clicked_node(const App *app, Rect inside, Point at) {
    const Viewport port = view_through(&app->view, app_layout(app).room);
    at = (Point){at.x - inside.x, at.y - inside.y};
    if (app->view.vertices && app->pen == PEN_UP && app->view.zoom != ZOOM_VALUES)
        at.x += (port.scale.characters.x - 1) / 2;
    return viewport_cell(&port, at);
}

/* A quick drag is reported with gaps. Straight steps fill them, so that a wall has no leak. */
static void draw_toward(App *app, Point node) {
    const Point from = app->view.cursor;
    const Point span = {abs(node.x - from.x), abs(node.y - from.y)};
    for (Point done = {0, 0}; done.x < span.x || done.y < span.y;) {
        const bool across = (2 * done.x + 1) * span.y < (2 * done.y + 1) * span.x;
        done = point_step(done, across ? EAST : SOUTH);
        app->view.cursor = (Point){from.x + (node.x < from.x ? -done.x : done.x),
                                   from.y + (node.y < from.y ? -done.y : done.y)};
        use_pen(app);
    }
}

static void click_map(App *app, Point node, bool dragged) {
    const Map *map = &app->document.map;
    if (!point_equal(node, view_clamp(&app->view, node)))
        return;
    if (dragged && app->view.has_cursor && app->holding == HOLDING_NOTHING)
        draw_toward(app, node);
    place_cursor(app, node);
    app->watch = WATCH_NOTHING; /* the map must not slide away under the mouse */
    if (!dragged) {
        app->in_stroke = false;
        app->holding = point_equal(node, map->start)  ? HOLDING_START
                       : point_equal(node, map->goal) ? HOLDING_GOAL
                                                      : HOLDING_NOTHING;
    }
    if (app->holding != HOLDING_NOTHING)
        drag_endpoint(app);
    else
        use_pen(app);
}

void handle_mouse(App *app, Input input) {
    const Layout layout = app_layout(app);
    const int wheel = (input.key == INPUT_WHEEL_UP) - (input.key == INPUT_WHEEL_DOWN);
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        if (!rect_has(layout.panes[pane], input.at))
            continue;
        const Rect inside = pane_inside(layout.panes[pane]);
        if (input.key == INPUT_CLICK)
            app->arrangement.focus = pane;
        if (pane == PANE_STATS)
            scroll_lines(app, wheel * WHEEL_LINES);
        else if (wheel != 0)
            zoom(app, -wheel);
        else if (rect_has(inside, input.at))
            click_map(app, clicked_node(app, inside, input.at), input.key == INPUT_DRAG);
    }
}
