/* Clicks, drags and the wheel. */
#include "tui/actions/actions.h"

enum { WHEEL_ENTRIES = 3 };

/* A click picks the nearest node, but the pen paints the cell that it is in. A character can hold
 * many nodes, and then the start or the goal among them is the one that is meant. */
static Point clicked_node(const App *app, const Viewport *port, Point at, bool dragged) {
    const Run *run = app_player(app)->run;
    const Point character = {at.x - port->rect.x, at.y - port->rect.y};
    const Point ends[] = {run_goal(run), run_start(run)};
    for (size_t i = 0; !dragged && i < COUNT_OF(ends); i++) {
        if (point_equal(viewport_character(port, ends[i]), character))
            return ends[i];
    }
    const int32_t half = port->on_lattice ? 1 : 0; /* a vertex is in the lower pixel there */
    const Point pixel = {character.x, 2 * character.y + half};
    const Rect cells = viewport_cells(port, pixel);
    return view_clamp(&app->view,
                      app->pen == PEN_UP ? viewport_node(port, pixel) : (Point){cells.x, cells.y});
}

static void click_map(App *app, Point node, bool dragged) {
    const Run *run = app_player(app)->run;
    /* A quick drag is reported with gaps. */
    const Point from = dragged && app->view.has_cursor ? app->view.cursor : node;
    place_cursor(app, node);
    app->watch = WATCH_NOTHING; /* the map must not slide away under the mouse */
    if (!dragged) {
        app->in_stroke = false;
        app->holding = HOLDING_NOTHING;
        if (point_equal(node, run_start(run)))
            app->holding = HOLDING_START;
        else if (point_equal(node, run_goal(run)))
            app->holding = HOLDING_GOAL;
    }
    if (app->holding == HOLDING_NOTHING)
        use_pen(app, from);
    else if (dragged)
        drag_endpoint(app);
}

static void point_at_picture(App *app, const Layout *layout, Pane pane, Input input, int wheel) {
    const MapView view = app_view_in(app, pane, layout);
    const Viewport port = view_through(&view, layout->rooms[pane]);
    const bool dragged = input.key == INPUT_DRAG;
    /* The close-up moves with the cursor, so a drag there would run away. */
    if (!rect_has(port.rect, input.at) || (dragged && pane == PANE_CLOSE_UP))
        return;
    const Point node = clicked_node(app, &port, input.at, dragged);
    if (wheel == 0 && pane_is_overview(pane)) {
        app->view.centre = node;
        app->watch = WATCH_NOTHING;
        return;
    }
    if (wheel == 0) {
        click_map(app, node, dragged);
        return;
    }
    zoom_at(app, -wheel, node);
    app->watch = WATCH_NOTHING;
}

void handle_mouse(App *app, Input input) {
    const Layout layout = app_layout(app);
    int wheel = 0;
    if (input.key == INPUT_WHEEL_UP)
        wheel = 1;
    else if (input.key == INPUT_WHEEL_DOWN)
        wheel = -1;
    for (Pane pane = 0; pane < PANE_COUNT && app_player(app)->run != NULL; pane++) {
        const Rect rect = layout.panes[pane];
        if (!rect_has(rect, input.at))
            continue;
        /* In a race, the focus says whose the close-up and the open list are. */
        if (input.key == INPUT_CLICK && pane <= PANE_STATS)
            app->arrangement.focus = pane;
        if (pane_is_picture(pane))
            point_at_picture(app, &layout, pane, input, wheel);
        else if (pane != PANE_OPEN_LIST)
            scroll_entries(app, wheel * WHEEL_ENTRIES);
        else if (wheel != 0)
            walk_open_list(app, -wheel);
        else
            choose_open_entry(app, app_open_entry_at(app, rect, input.at));
    }
}
