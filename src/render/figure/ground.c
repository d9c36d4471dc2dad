/* The layers of a figure that cover whole cells. */
#include "render/figure/ground.h"

#include "base/compiler.h"

#include <string.h>

/* In pixels: the smallest cells with room for a square inside, and for a dot at each corner. */
enum { ROOM_FOR_SQUARES = 5, ROOM_FOR_DOTS = 14 };

static bool has_terrain(const Scene *scene) {
    return scene->band_count > 0 || scene->has_highways;
}

/* Where two things share a cell, the upper is a square that lets the lower show: a search on
 * terrain, and a hidden wall that a search has passed through. */
Area ground_area(const Scene *scene, AreaKind kind) {
    const double square = scene->options.values ? 0.44 : scene->cell < ROOM_FOR_SQUARES ? 1 : 0.6;
    const bool shares = has_terrain(scene) && square < 1;
    const Rgb hidden = paper(COLOUR_UNSEEN_WALL);
    /* Numbers want a paler ground, and a square on terrain a stronger colour. */
    const double pale = scene->options.values && !shares ? 0.3 : 0;
    const Rgb closed = mixed(paper(COLOUR_CLOSED), paper(COLOUR_OPEN), shares ? 0.2 : 0);
    switch (kind) {
    case AREA_FOG:
        return (Area){"unseen", paper(COLOUR_FOG), 1};
    case AREA_HIGHWAY:
        return (Area){"highways", mixed(palette_terrain(0, ON_PAPER), paper(COLOUR_CHAIN), 0.5), 1};
    case AREA_OPEN:
        return (Area){"open", mixed(paper(COLOUR_OPEN), paper(COLOUR_FREE), pale),
                      shares ? square : 1};
    case AREA_CLOSED:
        return (Area){"expanded", mixed(closed, paper(COLOUR_FREE), pale), shares ? square : 1};
    case AREA_CLOSED_FROM_GOAL:
        return (Area){"expanded-from-goal",
                      mixed(paper(COLOUR_CHAIN), paper(COLOUR_FREE), 0.5 + pale / 2),
                      shares ? square : 1};
    case AREA_HIDDEN_WALL:
        return (Area){"hidden-walls", mixed(hidden, paper(COLOUR_FOG), square < 1 ? 0.2 : 0.5),
                      square};
    case AREA_WATER:
        return (Area){"beyond", mixed(paper(COLOUR_WALL), paper(COLOUR_EXPANDING), 0.8), 1};
    default:
        return (Area){"walls", paper(COLOUR_WALL), 1};
    }
}

/* Thinned, so that the coolest step is lighter than a wall, and more so under numbers. */
Rgb ground_heat_colour(const Scene *scene, int step) {
    return mixed(palette_heat(step), paper(COLOUR_FREE), scene->options.values ? 0.5 : 0.3);
}

bool ground_leaves_nodes(const Scene *scene) {
    return scene->on_corners &&
           (scene->options.values || (scene->cell >= ROOM_FOR_DOTS && !scene_has_heat(scene)));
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

static int in_water(const Scene *scene, Point at) {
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

/* Counts in STATES. */
static int in_search(const Scene *scene, Point at) {
    if (scene->options.ever_expanded != NULL)
        return tally_count(scene->options.ever_expanded, at) > 0;
    const Node node = run_node(scene->run, at);
    return node.state == NODE_CLOSED ? 1 + node.from_goal : node.state == NODE_OPEN ? 3 : 0;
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
    return areas_draw(scene, &(Layer){area_of, &area, 1, .averaged = true});
}

static bool draw_terrain(const Scene *scene) {
    char ids[MOST_BANDS][32];
    Area areas[MOST_BANDS];
    for (size_t i = 0; i < scene->band_count; i++) {
        snprintf(ids[i], sizeof ids[i], "price-%g", scene->bands[i].least);
        areas[i] = (Area){ids[i], scene->bands[i].colour, 1};
    }
    const Area highway = ground_area(scene, AREA_HIGHWAY);
    return areas_draw(scene, &(Layer){in_band, areas, .count = (int)scene->band_count}) &&
           (!scene->has_highways || areas_draw(scene, &(Layer){in_highway, &highway, .count = 1}));
}

static bool draw_heat(const Scene *scene) {
    char ids[HEAT_STEPS][16];
    Area areas[HEAT_STEPS];
    for (int step = 0; step < HEAT_STEPS; step++) {
        snprintf(ids[step], sizeof ids[step], "heat-%d", step + 1);
        areas[step] = (Area){ids[step], ground_heat_colour(scene, step), 1};
    }
    return areas_draw(scene, &(Layer){in_heat, areas, HEAT_STEPS, .of_nodes = true});
}

static bool draw_search(const Scene *scene) {
    Area areas[COUNT_OF(STATES)];
    for (size_t i = 0; i < COUNT_OF(STATES); i++)
        areas[i] = ground_area(scene, STATES[i]);

    /* With no room for squares, the terrain shows through. */
    const bool sheer = has_terrain(scene) && areas[0].side == 1;
    fputs(sheer ? "<g opacity='0.6'>\n" : "", scene->out);
    const bool ok =
        areas_draw(scene, &(Layer){in_search, areas, COUNT_OF(areas), .of_nodes = true});
    fputs(sheer ? "</g>\n" : "", scene->out);
    return ok;
}

bool ground_draw(const Scene *scene) {
    const bool seen = scene->options.seen, nodes = !ground_leaves_nodes(scene);
    return (!seen || draw_one(scene, AREA_FOG, in_fog)) &&
           (!has_terrain(scene) || draw_terrain(scene)) &&
           (!nodes || !scene_has_heat(scene) || draw_heat(scene)) &&
           (!nodes || !scene->options.search || draw_search(scene)) &&
           (!seen || draw_one(scene, AREA_HIDDEN_WALL, in_hidden_wall)) &&
           draw_one(scene, AREA_WALL, in_wall) &&
           (scene->map->beyond.words == NULL || draw_one(scene, AREA_WATER, in_water));
}

/* Keeps the bands in order, one for each price. False when there is no room for another. */
static bool add_band(Scene *scene, double price) {
    size_t at = 0;
    while (at < scene->band_count && scene->bands[at].least < price)
        at++;
    if (at < scene->band_count && scene->bands[at].least == price)
        return true;
    if (scene->band_count == MOST_BANDS)
        return false;
    memmove(&scene->bands[at + 1], &scene->bands[at], (scene->band_count++ - at) * sizeof(Band));
    scene->bands[at] = (Band){.least = price, .greatest = price};
    return true;
}

/* Prices that share a step of the palette grow darker, one after another. */
static void shade_bands(Scene *scene) {
    for (size_t i = 0; i < scene->band_count; i++) {
        Band *band = &scene->bands[i];
        const int step = palette_terrain_step(band->least);
        const bool shares = i > 0 && palette_terrain_step(band[-1].least) == step;
        band->colour = shares ? mixed(band[-1].colour, paper(COLOUR_WALL), 0.11)
                              : palette_terrain(step, ON_PAPER);
    }
}

/* Each price has a band if they are few; otherwise each step of the palette has. */
static void survey_terrain(Scene *scene) {
    Band steps[TERRAIN_STEPS] = {0};
    bool few = true;
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Point at = scene_node(scene, i);
        if (grid_blocked(&scene->map->walls, at))
            continue;
        const Ground ground = map_ground(scene->map, at);
        scene->has_highways |= ground.highway;
        if (ground.price == 1)
            continue;
        few = few && add_band(scene, ground.price);
        Band *step = &steps[palette_terrain_step(ground.price)];
        step->least = step->least > 0 ? fmin(step->least, ground.price) : ground.price;
        step->greatest = fmax(step->greatest, ground.price);
    }
    if (!few)
        scene->band_count = 0;
    for (int step = 0; !few && step < TERRAIN_STEPS; step++) {
        if (steps[step].least > 0)
            scene->bands[scene->band_count++] = steps[step];
    }
    shade_bands(scene);
}

void ground_survey(Scene *scene) {
    scene->coolest = INFINITY;
    scene->hottest = -INFINITY;
    for (size_t i = 0; scene_has_heat(scene) && i < scene_node_count(scene); i++) {
        const double heat = heat_value(&scene->options.heat, scene->run, scene_node(scene, i));
        if (isfinite(heat)) {
            scene->coolest = fmin(scene->coolest, heat);
            scene->hottest = fmax(scene->hottest, heat);
        }
    }
    if (map_has_terrain(scene->map))
        survey_terrain(scene);
    scene->has_two_sides =
        scene->run != NULL && run_node(scene->run, run_goal(scene->run)).from_goal;
}
