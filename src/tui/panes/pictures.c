/* The panes that show the map: as it is, as the search knows it, and close up. */
#include "tui/panes/panes.h"
#include "tui/picture/strokes.h"
#include "tui/picture/symbols.h"

#include <math.h>
#include <string.h>

enum { LEAST_TITLE = 9 };

/* Each degree of brevity leaves something out. */
static Phrase map_title(const App *app, int brevity) {
    const Map *map = &app->document.map;
    Phrase title = {""};
    phrase_add(&title, "%s%s", brevity < 1 ? "Map: " : "", describe_file(map->name));
    if (document_is_edited(&app->document))
        phrase_add(&title, " (edited)");
    if (brevity < 2)
        phrase_add(&title, " %dx%d", map->walls.width, map->walls.height);
    if (app->document.number > 0 && map_list_count(app->maps) > 1)
        phrase_add(&title, " [%zu/%zu]", app->document.number, map_list_count(app->maps));
    return title;
}

static Phrase title_of(const App *app, Pane pane, const Player *player, Area area) {
    Phrase title = {""};
    if (pane == PANE_CLOSE_UP) {
        phrase_add(&title, "Close-up%s", app_racer_name(app, player, true));
    } else if (app->playback.count > 1) {
        phrase_add(&title, "%s: ", app_racer_name(app, player, false));
        phrase_add_spec(&title, &player->spec);
    } else if (pane == PANE_MAP) {
        int brevity = 0;
        while (brevity < 2 &&
               text_columns(area.canvas, map_title(app, brevity).text) >= area.rect.width)
            brevity++;
        title = map_title(app, brevity);
    } else if (app->replay != NULL) {
        phrase_add(&title, "%s", describe_file(app->trace));
    } else {
        phrase_add(&title, player_walks(player) ? "Knowledge" : "Search");
    }
    return title;
}

/* Which part of the map shows, at the right end of the title if there is room for it. */
static void draw_range(const Picture *picture, Area area, int32_t taken) {
    const Rect nodes = viewport_nodes(&picture->port, picture->view);
    const int32_t origin = map_origin(picture->player->map);
    Phrase range = {""};
    phrase_add(&range, " x %d-%d y %d-%d", nodes.x + origin, nodes.x + origin + nodes.width - 1,
               nodes.y + origin, nodes.y + origin + nodes.height - 1);
    const int32_t x = area.rect.width - (int32_t)strlen(range.text);
    if (x >= taken)
        area_print(area, x, 0, ROLE_PLAIN, "%s", range.text);
}

static void draw_picture(const App *app, Pane pane, Picture *picture, Area area) {
    const Phrase title = title_of(app, pane, picture->player, area);
    const int32_t taken = area_title(area, title_role(app, pane), title.text);
    /* The second pane always has room to say it. */
    const bool must_say = pane == PANE_KNOWLEDGE || app->arrangement.maximised;
    if (!picture->port.is_whole)
        draw_range(picture, area, must_say ? LEAST_TITLE : taken);
    if (pane_is_shown(picture->port.rect) && raster_lay(picture)) {
        strokes_draw(picture);
        symbols_write(picture, area.canvas);
        free(picture->pixels);
    }
}

HeatRange draw_pictures(const App *app, const Layout *layout, Canvas *canvas) {
    static const Pane panes[] = {PANE_MAP, PANE_KNOWLEDGE, PANE_CLOSE_UP};
    const bool racing = app->playback.count > 1;
    View views[COUNT_OF(panes)];
    Picture pictures[COUNT_OF(panes)];
    HeatRange heat = {INFINITY, -INFINITY};
    for (size_t i = 0; i < COUNT_OF(panes); i++) {
        const Pane pane = panes[i];
        views[i] = app_view_in(app, pane, layout);
        pictures[i] = (Picture){
            .player = pane == PANE_CLOSE_UP ? app_player(app) : &app->playback.players[racing * i],
            .view = &views[i],
            .port = view_through(&views[i], pane_inside(layout->panes[pane])),
            /* Unseen walls would hide the nodes of a search that is being watched. */
            .shows_truth = (pane == PANE_CLOSE_UP && app_player(app)->last.step != STEP_SEARCHED) ||
                           (pane == PANE_MAP && !racing),
            .shows_search = pane != PANE_MAP || racing};
        raster_measure_heat(&pictures[i], &heat);
    }
    for (size_t i = 0; i < COUNT_OF(panes); i++) {
        pictures[i].heat = heat;
        if (pane_is_shown(layout->panes[panes[i]]))
            draw_picture(app, panes[i], &pictures[i], area_of(canvas, layout->panes[panes[i]]));
    }
    return heat;
}
