/* Putting the panes together. */
#include "base/clock.h"
#include "tui/panes/panes.h"

/* After this long, the replay that follows an edit is shown as it goes. */
static const double PATIENCE_SECONDS = 0.25;

static void draw_panes(App *app, ScreenCanvas *canvas) {
    Playback *playback = &app->playback;
    const bool at_rest = playback->mode != MODE_PLAYING && !playback_is_busy(playback);
    for (size_t i = 0; i < playback->count; i++)
        player_survey(&playback->players[i], at_rest);
    app->arrangement.story_rows = story_rows(app, canvas, app_layout(app).panes[PANE_STORY].width);
    app_track(app);
    const Layout layout = app_layout(app);
    const Rect *panes = layout.panes;
    const HeatRange heat = draw_pictures(app, &layout, canvas);
    PaneArea legend = canvas_window(canvas, panes[PANE_LEGEND]);
    if (app_player(app)->line != NULL && app->view.overlay == HEAT_NONE)
        take_left(&legend.rect, draw_code_legend(app, legend), 0);
    draw_legend(app, legend, heat);
    draw_story(app, canvas_window(canvas, panes[PANE_STORY]));
    draw_stats(app, canvas_window(canvas, panes[PANE_STATS]));
    if (pane_is_shown(panes[PANE_LOG]))
        draw_log(app, canvas_window(canvas, panes[PANE_LOG]));
    draw_open_list(app, canvas_window(canvas, panes[PANE_OPEN_LIST]));
    if (pane_is_shown(panes[PANE_CODE]))
        draw_code(app, canvas_window(canvas, panes[PANE_CODE]));
    if (pane_is_shown(panes[PANE_NEIGHBOURS]))
        draw_neighbours(app, canvas_window(canvas, panes[PANE_NEIGHBOURS]));
}

/* The panes keep what they showed until a replay arrives, so that nothing blanks or rewinds. */
static bool holds_still(const App *app, const ScreenCanvas *canvas) {
    const Playback *playback = &app->playback;
    return playback_is_replaying(playback) && app->still.width == canvas->width &&
           app->still.height == canvas->height &&
           (playback->resumed == 0 || clock_seconds() < playback->resumed + PATIENCE_SECONDS);
}

void draw_app(App *app, ScreenCanvas *canvas) {
    if (canvas->glyphs == NULL)
        return;
    app_fit_canvas(app, canvas);
    app_review_edit(app);
    canvas_clear(canvas);
    if (app->playback.players[0].run == NULL) {
        area_wrap(canvas_window(canvas, (Rect){0, 2, canvas->width, canvas->height}), ROLE_ALERT,
                  "There is not enough memory for this algorithm on this map.");
    } else if (holds_still(app, canvas)) {
        canvas_copy(canvas, &app->still);
    } else {
        draw_panes(app, canvas);
        canvas_copy(&app->still, canvas);
    }
    draw_key_bar(app, canvas_window(canvas, (Rect){0, canvas->height - 1, canvas->width, 1}));
    draw_status_line(app, canvas_window(canvas, (Rect){0, 0, canvas->width, 1}));
    draw_dialogs(app, canvas);
}
