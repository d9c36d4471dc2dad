/* The map pane: the world as it really is. */
#include "tui/panes/paint.h"
#include "tui/panes/panes.h"

#include <string.h>

static bool is_wall(const Painter *painter, Point cell) {
    return grid_blocked(&painter->player->map->walls, cell);
}

static Glyph look(const Painter *painter, Point node) {
    const Run *run = painter->player->run;
    const Canvas *canvas = painter->area.canvas;
    if (!painter->view->vertices && is_wall(painter, node))
        return symbol_glyph(canvas, run_knowledge(run, node) == KNOWN_WALL ? SYMBOL_WALL
                                                                           : SYMBOL_HIDDEN_WALL);
    return symbol_glyph(canvas, SYMBOL_FREE);
}

static Phrase title_of(const App *app) {
    const Map *map = &app->document.map;
    const char *slash = strrchr(map->name, '/');
    Phrase title = {""};
    phrase_add(&title, "Map: %s", slash != NULL ? slash + 1 : map->name);
    if (document_is_edited(&app->document))
        phrase_add(&title, " (edited)");
    phrase_add(&title, " %dx%d", map->walls.width, map->walls.height);
    if (app->document.number > 0 && map_list_count(app->maps) > 1)
        phrase_add(&title, " [%zu/%zu]", app->document.number, map_list_count(app->maps));
    return title;
}

void draw_map_pane(const App *app, Area area, Role title) {
    area_title(area, title, title_of(app).text);
    const Area inside = area_of(area.canvas, pane_inside(area.rect));
    const Painter painter = {.area = inside,
                             .port = view_through(&app->view, app_layout(app).room),
                             .view = &app->view,
                             .player = &app->playback.players[0],
                             .is_wall = is_wall,
                             .look = look};
    paint_ground(&painter);
    paint_route(&painter, false);
    paint_landmarks(&painter);
}
