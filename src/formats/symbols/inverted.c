/* Zeros and ones may be meant the other way round. */
#include "formats/symbols/inverted.h"

#include "formats/endpoints/outer_wall.h"
#include "grid/flood.h"

#include <math.h>

static double wall_share(const Grid *walls) {
    return (double)grid_count_blocked(walls) / ((double)walls->width * walls->height);
}

/* A maze is about half wall, whichever way it is read, but its outer wall tells. */
bool is_mostly_wall(const Grid *walls) {
    return wall_share(walls) > 0.5 && !outer_wall_of(walls, true).stands;
}

static bool joins(const Grid *walls, const KnownEnds *marked) {
    double steps = INFINITY;
    return flood_distance(walls, FLOOD_STRAIGHT, marked->at[END_START], marked->at[END_GOAL],
                          &steps) &&
           isfinite(steps);
}

/* The flood along the walls comes first, because on most maps it ends at once. */
static bool only_walls_join(const Grid *walls, const KnownEnds *marked) {
    Grid inverse;
    if (!grid_copy(&inverse, walls, NULL))
        return false;
    for (size_t i = 0; i < grid_index_limit(walls) / 64; i++)
        inverse.words[i] = ~walls->words[i] | grid_frame_word(walls, i);
    grid_set(&inverse, marked->at[END_START], false);
    grid_set(&inverse, marked->at[END_GOAL], false);
    const bool joined = joins(&inverse, marked);
    grid_free(&inverse);
    return joined && !joins(walls, marked);
}

/* Endpoints that come as coordinates have settled it, by standing on a 0. */
static bool has_coordinates(const MapReading *reading, const KnownEnds *marked,
                            const Captions *captions) {
    const LoadOptions *options = reading->options;
    const Map *map = reading->map;
    const bool stated = captions->bare_count > 1 || captions->labelled[ABOUT_START].line > 0;
    const bool start = marked->has[END_START] && point_equal(marked->at[END_START], map->start);
    const bool goal = marked->has[END_GOAL] && point_equal(marked->at[END_GOAL], map->goal);
    return (!start && (options->has_start || stated)) || (!goal && (options->has_goal || stated));
}

bool looks_inverted(const MapReading *reading, const KnownEnds *marked, const Captions *captions) {
    const Grid *walls = &reading->map->walls;
    if (!reading->cleared && has_coordinates(reading, marked, captions))
        return false;
    const OuterWall of_zeros = outer_wall_of(walls, false);
    return is_mostly_wall(walls) ||
           (of_zeros.stands && of_zeros.gap_count <= END_COUNT && wall_share(walls) >= 0.25) ||
           (marked->has[END_START] && marked->has[END_GOAL] && only_walls_join(walls, marked));
}
