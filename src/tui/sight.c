/* What is in sight. */
#include "tui/sight.h"

#include "tui/picture/glyphs.h"

void app_fit_canvas(App *app, const Canvas *canvas) {
    app->arrangement.screen = (Point){canvas->width, canvas->height};
    app->view.likes_symbols = !has_good_pixels(canvas);
}

Layout app_layout(const App *app) {
    Arrangement arrangement = app->arrangement;
    arrangement.racing = app->playback.count > 1;
    const bool walks = player_walks(app_player(app));
    arrangement.stats_rows = (walks ? 6 : 4) + 3 * arrangement.racing;
    arrangement.log_rows = walks ? arrangement.screen.y : 8;
    return layout_of(&arrangement, &app->view);
}

Rect app_room(const App *app) {
    const Layout layout = app_layout(app);
    const bool second = pane_is_shown(layout.panes[PANE_KNOWLEDGE]);
    return pane_inside(layout.panes[second ? PANE_KNOWLEDGE : PANE_MAP]);
}

/* A search is followed node by node only at a pace at which it can be watched. */
static Point centre_of_action(const App *app) {
    const Playback *playback = &app->playback;
    const Player *player = app_player(app);
    const bool by_node = playback->mode == MODE_PAUSED ? !playback_is_busy(playback)
                                                       : playback_unit(playback) == UNIT_TICK;
    return by_node || !player_walks(player) ? player_focus(player) : run_agent(player->run);
}

void app_track(App *app) {
    View *view = &app->view;
    const Scale whole = app_layout(app).whole;
    if (view->whole || view->scale.x < whole.x)
        view->scale = whole;
    if (app->watch == WATCH_CURSOR)
        view_reveal(view, app_room(app), view->cursor);
    else if (app->watch == WATCH_RUN && view->follow && app_player(app)->run != NULL)
        view_follow(view, app_room(app), centre_of_action(app));
}

View app_view_in(const App *app, Pane pane, const Layout *layout) {
    View view = app->view;
    if (pane != PANE_CLOSE_UP)
        return view;
    const bool at_cursor = view.has_cursor && app->watch != WATCH_RUN;
    view.scale = square_scale(SYMBOL_SCALE);
    view_follow(&view, pane_inside(layout->panes[pane]),
                at_cursor ? view.cursor : centre_of_action(app));
    return view;
}

size_t app_open_entry(const App *app) {
    const Survey *survey = &app_player(app)->survey;
    /* Several of Anya's intervals can share a place, so the one last chosen comes first. */
    for (size_t i = 0; app->view.has_cursor && i < survey->best_count; i++) {
        const size_t entry = (app->open_entry + i) % survey->best_count;
        if (point_equal(survey->best[entry].at, app->view.cursor))
            return entry;
    }
    return SIZE_MAX;
}

size_t app_open_list_top(const App *app, Rect pane) {
    const size_t rows = (size_t)most(pane.height - 1, 1);
    return app_open_entry(app) == SIZE_MAX ? 0 : app_open_entry(app) / rows * rows;
}
