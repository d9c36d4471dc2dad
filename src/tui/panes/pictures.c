/* The panes that show the map: the large pictures, their overviews, and the close-up. */
#include "tui/panes/panes.h"
#include "tui/picture/rulers.h"
#include "tui/picture/strokes.h"
#include "tui/picture/symbols.h"

#include <math.h>
#include <string.h>

enum { MOST_BREVITY = 3, SHORT_NAME = 10 };

/* Each degree of brevity leaves something out. */
static void add_map_name(Phrase *title, const App *app, int brevity) {
    const Map *map = &app->document.map;
    const char *name = describe_file(map->name);
    if (brevity == MOST_BREVITY && strlen(name) > SHORT_NAME) {
        name += strlen(name) - SHORT_NAME;
        while (continues_character(*name))
            name++;
        phrase_add(title, "..");
    }
    phrase_add(title, "%s%s", brevity < 1 ? "Map: " : "", name);
    if (document_is_edited(&app->document))
        phrase_add(title, " (edited)");
    if (brevity < 2)
        phrase_add(title, " %dx%d", map->walls.width, map->walls.height);
    if (app->document.number > 0 && map_list_count(app->maps) > 1)
        phrase_add(title, " [%zu/%zu]", app->document.number, map_list_count(app->maps));
}

/* In brief, an option is just its value: "adaptive,smaller-g". */
static void add_racer_spec(Phrase *title, const Player *player, int brevity) {
    Phrase spec = {""};
    phrase_add_spec(&spec, &player->spec);
    for (const char *part = spec.text; *part != '\0';) {
        const size_t name = strcspn(part, ",=");
        if (brevity > 0 && part != spec.text && part[name] == '=')
            part += name + 1;
        size_t length = strcspn(part, ",");
        if (part[length] == ',')
            length++;
        phrase_add(title, "%.*s", (int)length, part);
        part += length;
    }
}

static void add_search_name(Phrase *title, const App *app, const MapPicture *picture) {
    if (app->replay != NULL)
        phrase_add(title, "%s", describe_file(app->trace));
    else
        phrase_add(title, player_walks(picture->player) ? "Knowledge" : "Search");
}

static bool has_two_large_pictures(const Layout *layout) {
    return pane_is_shown(layout->panes[PANE_MAP]) && pane_is_shown(layout->panes[PANE_KNOWLEDGE]);
}

/* Whether the close-up is the map or the knowledge: whichever the only large picture is not. */
static bool close_up_stands_in(const App *app, const Layout *layout) {
    return player_walks(app_player(app)) && !has_two_large_pictures(layout);
}

/* The map's name goes on the map pane, but on the overview of a picture that stands alone. */
static Phrase title_of(const App *app, const Layout *layout, Pane pane, const MapPicture *picture,
                       int brevity) {
    const Player *player = picture->player;
    const bool overview_is_named =
        pane_is_shown(layout->panes[PANE_OVERVIEW]) && !has_two_large_pictures(layout);
    const bool map_has_no_title = pane_is_shown(layout->panes[PANE_MAP]) &&
                                  layout->panes[PANE_MAP].y == layout->rooms[PANE_MAP].y;
    Phrase title = {""};
    if (pane == PANE_CLOSE_UP && close_up_stands_in(app, layout)) {
        phrase_add(&title, "%s, close up", picture->shows_truth ? "Map" : "Knowledge");
    } else if (pane == PANE_CLOSE_UP) {
        phrase_add(&title, "Close-up%s", app_racer_name(app, player, true));
    } else if (app->playback.count > 1) {
        phrase_add(&title, "%s", app_racer_name(app, player, false));
        if (!pane_is_overview(pane)) {
            phrase_add(&title, ": ");
            add_racer_spec(&title, player, brevity);
        }
    } else if (pane == (overview_is_named ? PANE_OVERVIEW : PANE_MAP)) {
        add_map_name(&title, app, brevity);
    } else if (pane == PANE_OVERVIEW) {
        phrase_add(&title, "Overview");
    } else if (map_has_no_title) {
        phrase_add(&title, "^ ");
        add_map_name(&title, app, most(brevity, 2));
        phrase_add(&title, "  v ");
        add_search_name(&title, app, picture);
    } else {
        add_search_name(&title, app, picture);
        if (picture->shows_truth && player_walks(player) && brevity == 0)
            phrase_add(&title, ", with unseen walls");
    }
    if (scale_is_overview(picture->port.scale) || pane_is_overview(pane))
        phrase_add(&title, " 1:%d", picture->port.scale.cells);
    return title;
}

/* Says in the title where a goal that is out of sight lies. In the picture it would look near. */
static void point_to_goal(const MapPicture *picture, PaneArea row, int32_t taken) {
    const Point goal = run_goal(picture->player->run);
    const Rect rect = picture->port.rect;
    const Point at = viewport_character(&picture->port, goal);
    const Point edge = {clamp(at.x, 0, rect.width - 1), clamp(at.y, 0, rect.height - 1)};
    Phrase text = {""};
    phrase_add(&text, " goal %s ", describe_place(picture->player->map, goal).text);
    const int32_t x = row.rect.width - text_columns(row.canvas, text.text) - 1;
    if (viewport_shows(&picture->port, goal) || x < taken)
        return;
    area_put(row, area_print(row, x, 0, ROLE_FAINT, "%s", text.text), 0,
             glyph_of(symbols_arrow(row.canvas, edge, at), ROLE_FAINT));
}

/* Returns the node whose coordinates the rulers pick out. */
static NodeMark pointed_in(const MapPicture *picture) {
    if (picture->view->has_cursor)
        return (NodeMark){picture->view->cursor, ROLE_CURSOR};
    const Run *run = picture->player->run;
    const LineStep *line = picture->player->line;
    if (line != NULL && line->has_n)
        return (NodeMark){line->n.at, ROLE_OF_N};
    if (line != NULL && !line->has_s)
        return (NodeMark){run_agent(run), ROLE_AGENT};
    const Point focus = player_focus(picture->player);
    if (point_equal(focus, run_agent(run)))
        return (NodeMark){focus, ROLE_AGENT};
    return (NodeMark){focus, point_equal(focus, run_goal(run)) ? ROLE_GOAL : ROLE_EXPANDING};
}

/* Short of rows, the x ruler has what the title leaves of its row. */
static void draw_heading(const App *app, const Layout *layout, Pane pane, const MapPicture *picture,
                         PaneArea area) {
    const int32_t rows = layout->rooms[pane].y - area.rect.y;
    const PaneArea top = area_part(area, (Rect){0, 0, area.rect.width, least(rows, 1)});
    Phrase title = title_of(app, layout, pane, picture, 0);
    for (int brevity = 1; brevity <= MOST_BREVITY; brevity++) {
        if (text_columns(area.canvas, title.text) > area.rect.width)
            title = title_of(app, layout, pane, picture, brevity);
    }
    const int32_t taken = area_title(top, title_role(app, pane), title.text);
    if (pane_is_overview(pane) || !pane_is_shown(picture->port.rect))
        return;
    PaneArea ruler = area_part(area, (Rect){0, 1, area.rect.width, 1});
    if (rows > 1)
        point_to_goal(picture, top, taken);
    else
        ruler = area_part(top, (Rect){taken, 0, area.rect.width, 1});
    area_fill(ruler, glyph_of(' ', ROLE_PLAIN));
    rulers_draw_x(picture, ruler, pointed_in(picture));
}

static void draw_picture(const App *app, const Layout *layout, Pane pane, MapPicture *picture,
                         ScreenCanvas *canvas) {
    const Rect rect = picture->port.rect;
    const int32_t ruler = layout->rooms[pane].x - layout->panes[pane].x;
    draw_heading(app, layout, pane, picture, canvas_window(canvas, layout->panes[pane]));
    if (!pane_is_shown(rect) || !raster_lay(picture))
        return;
    rulers_draw_y(picture, area_of(canvas, (Rect){rect.x - ruler, rect.y, ruler, rect.height}),
                  pointed_in(picture));
    strokes_draw(picture);
    symbols_write(picture, canvas);
    free(picture->pixels);
}

/* Returns the cells in view in the large picture that an overview belongs to. */
static Rect frame_for(const App *app, const Layout *layout, Pane overview) {
    const bool second = overview == PANE_RIVAL_OVERVIEW || !pane_is_shown(layout->panes[PANE_MAP]);
    const Pane large = second ? PANE_KNOWLEDGE : PANE_MAP;
    const MapView view = app_view_in(app, large, layout);
    const Viewport port = view_through(&view, layout->rooms[large]);
    return viewport_nodes(&port, &view);
}

/* Whether a picture has the walls that the agent has not seen. */
static bool shows_truth(const App *app, const Layout *layout, Pane pane) {
    if (app->playback.count > 1)
        return true;
    if (pane == PANE_CLOSE_UP && close_up_stands_in(app, layout))
        return pane_is_shown(layout->panes[PANE_KNOWLEDGE]);
    return pane != PANE_KNOWLEDGE;
}

/* The map pane leaves the search to the knowledge pane, if that is there to show it. */
static MapPicture picture_in(const App *app, const Layout *layout, Pane pane, const MapView *view) {
    const bool racing = app->playback.count > 1;
    const Player *player = app_player_in(app, pane);
    return (MapPicture){.player = player,
                        .view = view,
                        .port = view_through(view, layout->rooms[pane]),
                        .shows_truth = shows_truth(app, layout, pane),
                        .shows_search = pane != PANE_MAP || racing ||
                                        !pane_is_shown(layout->panes[PANE_KNOWLEDGE]),
                        .frame = pane_is_overview(pane) ? frame_for(app, layout, pane) : (Rect){0},
                        .fault = player == app->playback.players ? app_fault_in_view(app) : NULL};
}

HeatRange draw_pictures(const App *app, const Layout *layout, ScreenCanvas *canvas) {
    MapView views[PANE_COUNT];
    MapPicture pictures[PANE_COUNT];
    HeatRange heat = {INFINITY, -INFINITY};
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        if (!pane_is_picture(pane) || !pane_is_shown(layout->panes[pane]))
            continue;
        views[pane] = app_view_in(app, pane, layout);
        pictures[pane] = picture_in(app, layout, pane, &views[pane]);
        raster_measure_heat(&pictures[pane], &heat);
    }
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        if (!pane_is_picture(pane) || !pane_is_shown(layout->panes[pane]))
            continue;
        pictures[pane].heat = heat;
        draw_picture(app, layout, pane, &pictures[pane], canvas);
    }
    return heat;
}
