/* The layers of a figure that cover whole cells. */
#include "render/figure/ground.h"

#include "base/compiler.h"
#include "search/algorithms.h"

/* In pixels: the smallest cells with room for a square inside, and for a dot at each corner. */
enum { ROOM_FOR_SQUARES = 5, ROOM_FOR_DOTS = 14 };

enum { MOST_DOTS = 20000 };

static bool has_terrain(const Scene *scene) {
    return scene->band_count > 0 || scene->has_highways;
}

/* The side of a square that leaves room round it for the ground, and for any numbers. */
static double square_side(const Scene *scene) {
    if (scene->options.values)
        return 0.44;
    return scene->cell < ROOM_FOR_SQUARES ? 1 : 0.6;
}

/* Says how open or closed nodes look. They fill their cells, more palely under numbers. Terrain
 * must show, though, so on it they are small squares, or a tint where the cells are too small for
 * that. */
static Area search_area(const Scene *scene, const char *id, Rgb colour) {
    if (!has_terrain(scene))
        return (Area){id, mixed(colour, paper(COLOUR_FREE), scene->options.values ? 0.3 : 0),
                      .side = 1};
    if (scene->cell < ROOM_FOR_DOTS)
        return (Area){id, colour, .side = 1, .sheer = true};
    return (Area){id, mixed(colour, paper(COLOUR_OPEN), 0.2), .side = square_side(scene)};
}

static Rgb plain_colour(const Scene *scene, AreaKind kind) {
    const Rgb land = palette_terrain(TERRAIN_STEPS - 1, ON_PAPER);
    if (kind == AREA_HIGHWAY)
        return mixed(palette_terrain(0, ON_PAPER), paper(COLOUR_CHAIN), 0.5);
    if (kind == AREA_BEYOND)
        return scene->map->afloat ? mixed(land, paper(COLOUR_WALL), 0.3)
                                  : mixed(paper(COLOUR_EXPANDING), paper(COLOUR_FREE), 0.25);
    return paper(kind == AREA_FOG ? COLOUR_FOG : COLOUR_WALL);
}

Area ground_area(const Scene *scene, AreaKind kind) {
    static const char *const ids[] = {[AREA_FOG] = "unseen",
                                      [AREA_HIGHWAY] = "highways",
                                      [AREA_OPEN] = "open",
                                      [AREA_CLOSED] = "expanded",
                                      [AREA_CLOSED_FROM_GOAL] = "expanded-from-goal",
                                      [AREA_HIDDEN_WALL] = "hidden-walls",
                                      [AREA_BEYOND] = "beyond",
                                      [AREA_WALL] = "walls"};
    const double square = square_side(scene);
    switch (kind) {
    case AREA_OPEN:
        return search_area(scene, ids[kind], paper(COLOUR_OPEN));
    case AREA_CLOSED:
        return search_area(scene, ids[kind], paper(COLOUR_CLOSED));
    case AREA_CLOSED_FROM_GOAL:
        return search_area(scene, ids[kind], mixed(paper(COLOUR_CHAIN), paper(COLOUR_FREE), 0.5));
    case AREA_HIDDEN_WALL: /* a square, since a search may pass through */
        return (Area){ids[kind],
                      mixed(paper(COLOUR_UNSEEN_WALL), paper(COLOUR_FOG), square < 1 ? 0.2 : 0.5),
                      .side = square};
    default:
        return (Area){ids[kind], plain_colour(scene, kind), .side = 1};
    }
}

/* The ramp is mixed with white, so that its coolest step is lighter than a wall. Under numbers it
 * is paler still. */
Rgb ground_heat_colour(const Scene *scene, int step) {
    return mixed(palette_heat(step), paper(COLOUR_FREE), scene->options.values ? 0.5 : 0.36);
}

/* Such nodes lie apart, and at a pixel or two each they would be lost. */
static bool has_sparse_nodes(const Scene *scene) {
    return scene->run != NULL && run_spec(scene->run)->algorithm->has_sparse_nodes &&
           run_metrics(scene->run).counts.generated <= MOST_DOTS;
}

bool ground_leaves_nodes(const Scene *scene) {
    if (scene->options.values)
        return scene->on_corners;
    return !scene_has_heat(scene) &&
           (scene->cell >= ROOM_FOR_DOTS ? scene->on_corners : has_sparse_nodes(scene));
}

static int in_fog(const Scene *scene, Point at) {
    return run_knowledge(scene->run, at) == KNOWN_NOTHING;
}

static int in_hidden_wall(const Scene *scene, Point at) {
    return scene->options.seen && grid_blocked(&scene->map->walls, at) && in_fog(scene, at);
}

static int in_wall(const Scene *scene, Point at) {
    return grid_blocked(&scene->map->walls, at) && !in_hidden_wall(scene, at);
}

static int in_beyond(const Scene *scene, Point at) {
    return map_is_beyond(scene->map, at) && in_wall(scene, at);
}

static int in_highway(const Scene *scene, Point at) {
    return map_ground(scene->map, at).highway;
}

static int in_band(const Scene *scene, Point at) {
    const double price = map_ground(scene->map, at).price;
    for (size_t i = 0; price != 1 && i < scene->band_count; i++) {
        if (scene->bands[i].least <= price && price <= scene->bands[i].greatest)
            return (int)i + 1;
    }
    return 0;
}

static const AreaKind STATES[] = {AREA_CLOSED, AREA_CLOSED_FROM_GOAL, AREA_OPEN};

/* These are the places in STATES, counted from 1 as a layer's areas are. */
enum { IN_NO_STATE, IN_CLOSED, IN_CLOSED_FROM_GOAL, IN_OPEN };

static int in_search(const Scene *scene, Point at) {
    if (scene->options.ever_expanded != NULL)
        return tally_count(scene->options.ever_expanded, at) > 0 ? IN_CLOSED : IN_NO_STATE;
    const Node node = run_node(scene->run, at);
    if (node.state == NODE_CLOSED)
        return node.from_goal ? IN_CLOSED_FROM_GOAL : IN_CLOSED;
    return node.state == NODE_OPEN ? IN_OPEN : IN_NO_STATE;
}

static int in_heat(const Scene *scene, Point at) {
    const double heat = heat_value(&scene->options.heat, scene->run, at);
    return isfinite(heat) ? 1 + palette_heat_step(heat, scene->coolest, scene->hottest) : 0;
}

bool ground_node_colour(const Scene *scene, Point node, Rgb *colour) {
    const int area = scene_has_heat(scene) ? in_heat(scene, node) : in_search(scene, node);
    if (area > 0)
        *colour = scene_has_heat(scene) ? ground_heat_colour(scene, area - 1)
                                        : ground_area(scene, STATES[area - 1]).colour;
    return area > 0;
}

static bool draw_one(const Scene *scene, AreaKind kind, AreaOf *area_of) {
    const Area area = ground_area(scene, kind);
    return areas_draw(scene, &(AreaLayer){area_of, &area, 1, .averaged = true});
}

static bool draw_terrain(const Scene *scene) {
    char ids[MOST_BANDS][32];
    Area areas[MOST_BANDS];
    for (size_t i = 0; i < scene->band_count; i++) {
        snprintf(ids[i], sizeof ids[i], "price-%g", scene->bands[i].least);
        areas[i] = (Area){ids[i], scene->bands[i].colour, .side = 1};
    }
    const Area highway = ground_area(scene, AREA_HIGHWAY);
    bool ok = areas_draw(scene, &(AreaLayer){in_band, areas, .count = (int)scene->band_count});
    if (ok && scene->has_highways)
        ok = areas_draw(scene, &(AreaLayer){in_highway, &highway, .count = 1});
    return ok;
}

static bool draw_heat(const Scene *scene) {
    char ids[HEAT_STEPS][32];
    Area areas[HEAT_STEPS];
    for (int step = 0; step < HEAT_STEPS; step++) {
        snprintf(ids[step], sizeof ids[step], "heat-%d", step + 1);
        areas[step] = (Area){ids[step], ground_heat_colour(scene, step), .side = 1};
    }
    return areas_draw(scene, &(AreaLayer){in_heat, areas, HEAT_STEPS, .of_nodes = true});
}

static bool draw_search(const Scene *scene) {
    Area areas[COUNT_OF(STATES)];
    for (size_t i = 0; i < COUNT_OF(STATES); i++)
        areas[i] = ground_area(scene, STATES[i]);

    return areas_draw(scene, &(AreaLayer){in_search, areas, COUNT_OF(areas), .of_nodes = true});
}

/* Each layer covers those before it. */
bool ground_draw(const Scene *scene) {
    const bool fills_nodes = !ground_leaves_nodes(scene);
    bool ok = true;
    if (scene->options.seen)
        ok = draw_one(scene, AREA_FOG, in_fog);
    if (ok && has_terrain(scene))
        ok = draw_terrain(scene);
    if (ok && fills_nodes && scene_has_heat(scene))
        ok = draw_heat(scene);
    if (ok && fills_nodes && scene->options.search)
        ok = draw_search(scene);
    if (ok && scene->options.seen)
        ok = draw_one(scene, AREA_HIDDEN_WALL, in_hidden_wall);
    if (ok)
        ok = draw_one(scene, AREA_WALL, in_wall);
    if (ok && scene->map->beyond.words != NULL)
        ok = draw_one(scene, AREA_BEYOND, in_beyond);
    return ok;
}
