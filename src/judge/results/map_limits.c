/* What a map alone says about every run on it. All comes from breadth-first search. */
#include "judge/results/map_limits.h"

#include "sim/optimal.h"

#include <math.h>
#include <string.h>

enum { UNREACHED = -1 };

/* The distances from one cell to all, by straight moves. */
typedef struct {
    int32_t *distances; /* by cell number */
    Point *reached;     /* in the order of their distances */
    size_t count;
} DistanceField;

static void flood_from(DistanceField *flood, const Grid *walls, Point source) {
    for (size_t i = 0; i < grid_cell_count(walls); i++)
        flood->distances[i] = UNREACHED;
    flood->distances[grid_cell_number(walls, source)] = 0;
    flood->reached[0] = source;
    flood->count = 1;
    for (size_t i = 0; i < flood->count; i++) {
        const Point from = flood->reached[i];
        for (Direction direction = EAST; direction <= NORTH; direction++) {
            const Point to = point_step(from, direction);
            if (grid_blocked(walls, to) ||
                flood->distances[grid_cell_number(walls, to)] != UNREACHED)
                continue;
            flood->distances[grid_cell_number(walls, to)] =
                flood->distances[grid_cell_number(walls, from)] + 1;
            flood->reached[flood->count++] = to;
        }
    }
}

/* Counts the cells that A* must expand if its ties go to the smaller g: all whose f is no more than
 * the plan's length. It may stop as soon as it generates the goal, so the cells beside the goal are
 * left out, and so is the root, which some programs do not count. */
static double count_smaller_g(const DistanceField *flood, const Grid *known, Point goal) {
    const int32_t plan = flood->distances[grid_cell_number(known, goal)];
    double count = 0;
    for (size_t i = 1; i < flood->count; i++) {
        const int32_t g = flood->distances[grid_cell_number(known, flood->reached[i])];
        if (g < plan - 1 && g + point_manhattan(flood->reached[i], goal) <= plan)
            count++;
    }
    return count;
}

/* Before its first search an agent may have looked at no neighbour, at four, or at eight. */
static void limit_first_search(const Map *map, Point start, Point goal, Grid *known,
                               DistanceField *flood, MapLimits *limits) {
    if (map->known.words != NULL)
        grid_assign(known, &map->known);
    limits->least_smaller_g = INFINITY;
    for (int seen = 0; seen <= DIRECTION_COUNT; seen += 4) {
        for (int direction = 0; direction < seen; direction++) {
            const Point cell = point_step(start, (Direction)direction);
            if (grid_has_cell(known, cell))
                grid_set(known, cell, grid_blocked(&map->walls, cell));
        }
        flood_from(flood, known, start);
        limits->least_smaller_g =
            fmin(limits->least_smaller_g, count_smaller_g(flood, known, goal));
    }
    const int32_t plan = flood->distances[grid_cell_number(known, goal)];
    limits->longest_first_plan = plan == UNREACHED ? INFINITY : (double)plan;
}

/* The last search empties its open list, and so expands all on its own side of the walls. */
static double count_to_give_up(const Map *map, Point start, Point goal, DistanceField *flood) {
    flood_from(flood, &map->walls, start);
    const size_t around_start = flood->count;
    flood_from(flood, &map->walls, goal);
    return fmin((double)around_start, (double)flood->count) - 1;
}

static bool limit_fog(const Rules *rules, MapLimits *limits) {
    const Map *map = rules->map;
    Point start, goal;
    if (!rules_place_endpoint(rules, map->start, &start) ||
        !rules_place_endpoint(rules, map->goal, &goal))
        return true;
    const size_t cells = grid_cell_count(&map->walls);
    DistanceField flood = {.distances = memory_alloc(NULL, cells, sizeof *flood.distances),
                           .reached = memory_alloc(NULL, cells, sizeof *flood.reached)};
    Grid known;
    const bool ok = grid_init(&known, map->walls.width, map->walls.height, NULL) &&
                    flood.distances != NULL && flood.reached != NULL;
    if (ok) {
        limits->in_fog = true;
        limits->cells = (double)cells;
        limits->walls = (double)grid_count_blocked(&map->walls);
        limit_first_search(map, start, goal, &known, &flood, limits);
        if (isinf(limits->optimal))
            limits->least_to_give_up = count_to_give_up(map, start, goal, &flood);
    }
    grid_free(&known);
    memory_free(flood.distances);
    memory_free(flood.reached);
    return ok;
}

bool map_limits_of(const Map *map, const Spec *spec, MapLimits *limits, Error *error) {
    const Rules rules = spec_rules(spec, map);
    *limits = (MapLimits){.is_priced = map_has_terrain(map)};
    limits->four_moves =
        !limits->is_priced && !rules.world->on_vertices && !rules_have_diagonals(&rules);
    if (!optimal_length(map, spec, &limits->optimal, error))
        return false;
    char weight[OPTION_TEXT_SIZE];
    spec_get(spec, OPTION_WEIGHT, weight);
    if (!rules.world->has_agent || !limits->four_moves || strcmp(weight, "1") != 0)
        return true;
    return limit_fog(&rules, limits) || FAIL_AT(error, map->name, 0, "out of memory");
}
