/* The fog world: an agent makes four moves between cells, and finds the walls as it walks. */
#include "grid/flood.h"
#include "world/cells.h"

static bool shortest_walk(const Rules *rules, double *length) {
    const Map *map = rules->map;
    Point start, goal;
    *length = point_equal(map->start, map->goal) ? 0 : INFINITY;
    if (!rules_place_endpoint(rules, map->start, &start) ||
        !rules_place_endpoint(rules, map->goal, &goal))
        return true;
    return flood_distance(&map->walls, FLOOD_STRAIGHT, start, goal, length);
}

const World fog_world = {
    .name = "fog",
    .summary = "Fog: the agent finds the walls as it walks.",
    .has_agent = true,
    .directions = STRAIGHT_MOVES,
    .heuristic = HEURISTIC_MANHATTAN,
    .moves = moves_on_cells,
    .find_fault = find_fault_on_cells,
    .optimum = shortest_walk,
    .rivals = {"forward", "adaptive"},
};
