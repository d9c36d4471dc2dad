/* Putting the panes together. */
#include "tui/panes/panes.h"

static void draw_pane(App *app, Pane pane, Area area) {
    const Role title = pane == app->arrangement.focus ? ROLE_STRONG : ROLE_PLAIN;
    const Player *players = app->playback.players;
    if (pane == PANE_STATS)
        draw_stats_pane(app, area, title);
    else if (app->playback.count > 1)
        draw_knowledge_pane(app, &players[pane], area, title);
    else if (pane == PANE_KNOWLEDGE)
        draw_knowledge_pane(app, &players[0], area, title);
    else
        draw_map_pane(app, area, title);
}

void draw_app(App *app, Canvas *canvas) {
    app->arrangement.screen = (Point){canvas->width, canvas->height};
    app_track(app);
    const Layout layout = app_layout(app);
    if (app->playback.players[0].run == NULL) {
        area_wrap(area_of(canvas, layout.panes[app->arrangement.focus]), ROLE_ALERT,
                  "There is not enough memory for this algorithm on this map.");
    } else {
        for (Pane pane = 0; pane < PANE_COUNT; pane++) {
            if (layout.panes[pane].width > 0 && layout.panes[pane].height > 0)
                draw_pane(app, pane, area_of(canvas, layout.panes[pane]));
        }
        area_fill(area_of(canvas, layout.divider),
                  (Glyph){either(canvas, 0x2502, '|'), ROLE_FAINT});
    }
    draw_key_bar(app, area_of(canvas, (Rect){0, canvas->height - 1, canvas->width, 1}));
    draw_status_line(app, area_of(canvas, (Rect){0, 0, canvas->width, 1}));
    draw_dialogs(app, canvas);
}
