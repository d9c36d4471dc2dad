/* Putting the panes together. */
#include "base/clock.h"
#include "tui/panes/panes.h"

#include <string.h>

/* After this long, the replay that follows an edit is shown as it goes. */
static const double PATIENCE_SECONDS = 0.25;

static void draw_panes(App *app, Canvas *canvas) {
    Playback *playback = &app->playback;
    const bool at_rest = playback->mode != MODE_PLAYING && !playback_is_busy(playback);
    for (size_t i = 0; i < playback->count; i++)
        player_survey(&playback->players[i], at_rest);
    app_track(app);
    Layout layout = app_layout(app);
    const Rect *panes = layout.panes;
    const HeatRange heat = draw_pictures(app, &layout, canvas);
    draw_legend(app, area_of(canvas, panes[PANE_LEGEND]), heat);
    draw_story(app, &layout, canvas);
    draw_stats(app, area_of(canvas, panes[PANE_STATS]));
    if (pane_is_shown(panes[PANE_LOG]))
        draw_log(app, area_of(canvas, panes[PANE_LOG]));
    draw_open_list(app, area_of(canvas, panes[PANE_OPEN_LIST]));
}

/* The panes keep what they showed until a replay arrives, so that nothing blanks or rewinds. */
static bool holds_still(const App *app, const Canvas *canvas) {
    const Playback *playback = &app->playback;
    return playback_is_replaying(playback) && app->still.width == canvas->width &&
           app->still.height == canvas->height &&
           (playback->resumed == 0 || clock_seconds() < playback->resumed + PATIENCE_SECONDS);
}

static void copy_canvas(Canvas *copy, const Canvas *canvas) {
    if ((copy->width == canvas->width && copy->height == canvas->height) ||
        canvas_resize(copy, canvas->width, canvas->height))
        memcpy(copy->glyphs, canvas->glyphs,
               (size_t)canvas->width * (size_t)canvas->height * sizeof *canvas->glyphs);
}

void draw_app(App *app, Canvas *canvas) {
    const Area all = area_of(canvas, (Rect){0, 0, canvas->width, canvas->height});
    if (canvas->glyphs == NULL)
        return;
    app_fit_canvas(app, canvas);
    area_fill(all, glyph_of(' ', ROLE_PLAIN));
    if (app->playback.players[0].run == NULL) {
        area_wrap(area_below(all, 2), ROLE_ALERT,
                  "There is not enough memory for this algorithm on this map.");
    } else if (holds_still(app, canvas)) {
        copy_canvas(canvas, &app->still);
    } else {
        draw_panes(app, canvas);
        copy_canvas(&app->still, canvas);
    }
    draw_key_bar(app, area_below(all, canvas->height - 1));
    draw_status_line(app, area_part(all, (Rect){0, 0, canvas->width, 1}));
    draw_dialogs(app, canvas);
}
