/* The start and goal of a cell map. */
#include "formats/endpoints/endpoints.h"

#include "formats/endpoints/far_apart.h"
#include "formats/endpoints/outer_wall.h"
#include "grid/flood.h"
#include "grid/typed_point.h"

#include <math.h>
#include <stdio.h>

KnownEnds endpoints_typed(const LoadOptions *options, int32_t origin) {
    return (KnownEnds){
        {options->has_start, options->has_goal},
        {typed_point_on((TypedPoint){options->start, options->start_is_name}, origin),
         typed_point_on((TypedPoint){options->goal, options->goal_is_name}, origin)}};
}

static PointName as_typed(const MapReading *reading, End end, Point at) {
    const int32_t origin = map_origin(reading->map);
    PointName name = {"", ""};
    if (end == END_START ? reading->options->start_is_name : reading->options->goal_is_name)
        return point_name(at);
    snprintf(name.whole, sizeof name.whole, "%d,%d", at.x + origin, at.y + origin);
    return name;
}

bool endpoints_refuse_typed(MapReading *reading, End end, Point last) {
    const Point at = endpoints_typed(reading->options, map_origin(reading->map)).at[end];
    if (grid_has_cell(&reading->map->walls, at))
        return REFUSE(reading, 0, "--%s %s is inside a wall (--clear-endpoints frees it)",
                      end_name(end), as_typed(reading, end, at).whole);
    return REFUSE(reading, 0, "--%s %s is off the grid, which runs from %s to %s", end_name(end),
                  as_typed(reading, end, at).whole, as_typed(reading, end, (Point){0, 0}).whole,
                  as_typed(reading, end, last).whole);
}

void endpoints_clear(MapReading *reading, Point cell) {
    Map *map = reading->map;
    if (reading->options->clear_endpoints && grid_has_cell(&map->walls, cell) &&
        map_is_solid(map, cell)) {
        map_set_cell(map, cell, CELL_FREE); /* which needs no memory for a free cell */
        reading->cleared = true;
    }
}

static bool take_typed(MapReading *reading, KnownEnds *ends) {
    const Grid *walls = &reading->map->walls;
    const KnownEnds typed = endpoints_typed(reading->options, 0);
    for (End end = END_START; end < END_COUNT; end++) {
        if (!typed.has[end])
            continue;
        endpoints_clear(reading, typed.at[end]);
        if (map_is_solid(reading->map, typed.at[end]))
            return endpoints_refuse_typed(reading, end,
                                          (Point){walls->width - 1, walls->height - 1});
        ends_set(ends, end, typed.at[end]);
    }
    return true;
}

/* Sets a map with water afloat if its first endpoint is on the water. Without an endpoint it stays
 * on land, if it has any. */
static void choose_element(Map *map, const KnownEnds *ends) {
    if (map->beyond.words == NULL)
        return;
    const End first = ends->has[END_START] ? END_START : END_GOAL;
    Point land = {0, 0};
    const bool afloat = ends->has[first] ? map_is_beyond(map, ends->at[first])
                                         : !next_free_cell(&map->walls, &land);
    if (afloat)
        map_change_element(map);
}

/* Takes the two gaps in an outer wall for the endpoints, and returns whether it could. A Moving AI
 * map is left out, because it is no maze and its border is often ragged. */
static bool take_gaps(MapReading *reading, KnownEnds *ends) {
    const OuterWall wall = outer_wall_of(&reading->map->walls, true);
    if (!wall.stands || wall.gap_count != END_COUNT || reading->map->format == MAP_MOVINGAI)
        return false;
    double steps = INFINITY;
    if (!flood_distance(&reading->map->walls, FLOOD_STRAIGHT, wall.gaps[0], wall.gaps[1], &steps))
        return false; /* out of memory, as the caller's own flood will find */
    if (isinf(steps)) {
        ASSUME(reading, "no path joins the gaps in the outer wall, %d,%d and %d,%d", wall.gaps[0].x,
               wall.gaps[0].y, wall.gaps[1].x, wall.gaps[1].y);
        return false;
    }
    *ends = (KnownEnds){{true, true}, {wall.gaps[0], wall.gaps[1]}};
    ASSUME(reading,
           "no start or goal is given, so they are the gaps in the outer wall, %d,%d and %d,%d "
           "(--start and --goal change that)",
           wall.gaps[0].x, wall.gaps[0].y, wall.gaps[1].x, wall.gaps[1].y);
    return true;
}

/* Programs that go from corner to corner do so whatever lies there, so the corners are freed. */
static bool take_corners(MapReading *reading, KnownEnds *ends) {
    Map *map = reading->map;
    const Point corners[END_COUNT] = {{0, 0}, {map->walls.width - 1, map->walls.height - 1}};
    for (End end = END_START; end < END_COUNT; end++) {
        if (ends->has[end])
            continue;
        if (!map_set_cell(map, corners[end], CELL_FREE))
            return REFUSE_MEMORY(reading);
        ends_set(ends, end, corners[end]);
    }
    return true;
}

static bool choose_missing(MapReading *reading, KnownEnds *ends) {
    const Grid *walls = &reading->map->walls;
    Point cell = {0, 0};
    if (!next_free_cell(walls, &cell))
        return REFUSE(reading, 0, "every cell is a wall");
    if (reading->options->any_endpoints) {
        *ends = (KnownEnds){{true, true}, {cell, cell}};
        return true;
    }
    const bool neither = !ends->has[END_START] && !ends->has[END_GOAL];
    if (neither && take_gaps(reading, ends))
        return true;
    if (reading->options->corner_endpoints)
        return take_corners(reading, ends);
    const End missing = ends->has[END_START] ? END_GOAL : END_START;
    Point *at = ends->at;
    if (!far_apart_cells(walls, !neither, &at[missing == END_GOAL ? END_START : END_GOAL],
                         &at[missing]))
        return REFUSE_MEMORY(reading);
    if (neither)
        ASSUME(reading,
               "no start or goal is given, so they are %d,%d and %d,%d, far apart in the largest "
               "open region (--start and --goal change that)",
               at[END_START].x, at[END_START].y, at[END_GOAL].x, at[END_GOAL].y);
    else
        ASSUME(reading, "no %s is given, so it is the farthest cell, %d,%d (--%s changes that)",
               end_name(missing), at[missing].x, at[missing].y, end_name(missing));
    return true;
}

bool endpoints_place(MapReading *reading, KnownEnds marked, const Captions *captions) {
    const LoadOptions *options = reading->options;
    const bool overridden = (options->has_start && options->has_goal) || options->any_endpoints;
    KnownEnds ends = marked;
    if (!overridden && !pairs_take(reading, captions, &ends))
        return false;
    if (!take_typed(reading, &ends))
        return false;
    if (reading->ballot != NULL)
        return true;
    choose_element(reading->map, &ends);
    if (!(ends.has[END_START] && ends.has[END_GOAL]) && !choose_missing(reading, &ends))
        return false;
    reading->map->start = ends.at[END_START];
    reading->map->goal = ends.at[END_GOAL];
    return true;
}
