/* The keys that change what is shown. */
#include "tui/actions/actions.h"

#include "base/parse.h"
#include "grid/typed_point.h"

enum { PAN_SHARE = 3 };

void place_cursor(App *app, Point at) {
    app->view.cursor = view_clamp(&app->view, at);
    app->view.has_cursor = true;
    app->watch = WATCH_CURSOR;
}

static Rect nodes_in_view(const App *app) {
    const Viewport port = view_through(&app->view, app_room(app));
    return viewport_nodes(&port, &app->view);
}

static Point middle_of_view(const App *app) {
    const Rect nodes = nodes_in_view(app);
    return (Point){nodes.x + nodes.width / 2, nodes.y + nodes.height / 2};
}

/* The cursor first appears where the user is looking. */
static Point place_of_interest(const App *app) {
    if (app->view.has_cursor)
        return app->view.cursor;
    const Player *player = app_player(app);
    return app->view.follow && player->run != NULL ? player_focus(player) : middle_of_view(app);
}

/* The cursor moves by a cell where a pen draws or a close-up shows it, and otherwise by a pixel. */
void move_cursor(App *app, int amount) {
    const Point from = place_of_interest(app);
    const Point step = point_step((Point){0, 0}, (Direction)amount);
    const bool fine = app->pen != PEN_UP || pane_is_shown(app_layout(app).panes[PANE_CLOSE_UP]);
    const int32_t cells = fine ? 1 : app->view.scale.cells;
    place_cursor(app, (Point){from.x + step.x * cells, from.y + step.y * cells});
    use_pen(app, app->view.cursor);
}

static bool go_to_place(App *app, const char *text, Error *error) {
    const Map *map = &app->document.map;
    TypedPoint typed = {.is_name = false};
    if (!parse_pair(text, ' ', &typed.written.x, &typed.written.y) &&
        !typed_point_parse(text, &typed))
        return FAIL(error, "Type a place as x,y, such as 3,4, or by row and column, such as B3.");
    const Point at = typed_point_on(typed, map_origin(map));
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
    const Rect nodes = nodes_in_view(app);
    const Point step = point_step((Point){0, 0}, (Direction)amount);
    Point centre = middle_of_view(app);
    centre.x += step.x * most(nodes.width / PAN_SHARE, 1);
    centre.y += step.y * most(nodes.height / PAN_SHARE, 1);
    app->view.centre = view_clamp(&app->view, centre);
    app->view.follow = false;
    app->watch = WATCH_NOTHING;
}

/* Returns the large picture's scale under another kind of zoom. */
static Scale scale_under(App *app, Zoom zoom) {
    const Zoom present = app->view.zoom;
    app->view.zoom = zoom;
    const Scale scale = app_layout(app).scale;
    app->view.zoom = present;
    return scale;
}

/* Returns the next scale closer (-1) or farther (1). Its `wide` is 0 if there is none. */
static Scale next_scale(const MapView *view, int amount) {
    const int32_t closest = view->world->on_vertices ? VERTEX_VALUES_SCALE : VALUES_SCALE;
    const int32_t steps[] = {SYMBOL_SCALE, LATTICE_SCALE, closest};
    if (amount < 0) {
        for (size_t i = 0; i < COUNT_OF(steps); i++) {
            if (steps[i] > view->scale.wide)
                return exact_scale(steps[i]);
        }
    } else {
        for (size_t i = COUNT_OF(steps); i > 0; i--) {
            if (steps[i - 1] < view->scale.wide)
                return exact_scale(steps[i - 1]);
        }
    }
    return exact_scale(0);
}

void zoom_at(App *app, int amount, Point node) {
    MapView *view = &app->view;
    const Scale next = next_scale(view, amount);
    const double fitted = scale_area(scale_under(app, ZOOM_FITTED));
    const double whole = scale_area(scale_under(app, ZOOM_WHOLE));
    if (amount < 0 && next.wide == 0) {
        app_say(app, "That is the closest view.");
        return;
    }
    if (amount < 0 || scale_area(next) > fitted) {
        view->zoom = ZOOM_CHOSEN;
        view->scale = next;
    } else if (scale_area(view->scale) > fitted) {
        view->zoom = ZOOM_FITTED;
    } else if (scale_area(view->scale) > 1 && whole < 1 && !view->needs_symbols) {
        /* Between symbols that scroll and an overview, pixels show more and are still exact. */
        view->zoom = ZOOM_CHOSEN;
        view->scale = exact_scale(1);
    } else if (scale_area(view->scale) > whole) {
        view->zoom = ZOOM_WHOLE;
    } else {
        app_say(app, "The whole map is in view.");
        return;
    }
    view->centre = node;
    app_track(app);
}

void zoom(App *app, int amount) {
    zoom_at(app, amount, place_of_interest(app));
}

void fit_map(App *app, int amount) {
    (void)amount;
    const bool is_reduced = scale_area(app->view.scale) < scale_area(scale_under(app, ZOOM_FITTED));
    app->view.zoom = app->view.zoom == ZOOM_WHOLE && is_reduced ? ZOOM_FITTED : ZOOM_WHOLE;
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
    app->arrangement.focus = (Pane)((app->arrangement.focus + 1) % (PANE_STATS + 1));
}

void toggle_maximised(App *app, int amount) {
    (void)amount;
    app->arrangement.maximised = !app->arrangement.maximised;
}

void toggle_open_list(App *app, int amount) {
    (void)amount;
    const bool shown = pane_is_shown(app_layout(app).panes[PANE_OPEN_LIST]);
    app->arrangement.open_list = shown ? OPEN_LIST_HIDDEN : OPEN_LIST_SHOWN;
}

void choose_open_entry(App *app, size_t entry) {
    const Survey *survey = &app_player(app)->survey;
    if (entry < survey->best_count) {
        app->open_entry = entry;
        place_cursor(app, survey->best[entry].at);
    }
}

void walk_open_list(App *app, int amount) {
    for (size_t i = 0; i < app->playback.count; i++)
        player_survey(&app->playback.players[i], true);
    if (app_player(app)->survey.best_count == 0)
        app_say(app, "The open list is empty.");
    else if (!pane_is_shown(app_layout(app).panes[PANE_OPEN_LIST]))
        app->arrangement.open_list = OPEN_LIST_SHOWN;
    const size_t entry = app_open_entry(app);
    choose_open_entry(app, entry == SIZE_MAX ? 0 : entry + (size_t)amount);
}

void scroll_entries(App *app, int entries) {
    const int32_t count = (int32_t)log_entry_count(&app->log, app_player(app));
    app->log.scroll = (size_t)clamp((int32_t)app->log.scroll + entries, 0, count);
}

void scroll_log(App *app, int amount) {
    scroll_entries(app, amount * most(app_layout(app).panes[PANE_LOG].height - 2, 1));
}

void show_help(App *app, int amount) {
    (void)amount;
    app->dialog.page = PAGE_HELP;
    app->dialog.page_scroll = 0;
}

/* Each press cancels one thing, starting with what the user is likely to have begun last. */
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

void toggle_theme(App *app, int amount) {
    (void)amount;
    app->theme = app->theme == THEME_DARK ? THEME_LIGHT : THEME_DARK;
}

void redraw(App *app, int amount) {
    (void)amount;
    app->wants_redraw = true;
}
