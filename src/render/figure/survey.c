/* What a figure's layers and its key must agree on: the range of heat, and the bands of prices. */
#include "render/figure/survey.h"

#include <string.h>

/* Keeps the bands in order, one for each price. False when there is no room for another. */
static bool add_band(Scene *scene, double price) {
    size_t at = 0;
    while (at < scene->band_count && scene->bands[at].least < price)
        at++;
    if (at < scene->band_count && scene->bands[at].least == price)
        return true;
    if (scene->band_count == MOST_BANDS)
        return false;
    memmove(&scene->bands[at + 1], &scene->bands[at], (scene->band_count - at) * sizeof(Band));
    scene->band_count++;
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
        if (ground.highway)
            scene->has_highways = true;
        if (ground.price == 1)
            continue;
        if (few)
            few = add_band(scene, ground.price);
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

void survey_scene(Scene *scene) {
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
