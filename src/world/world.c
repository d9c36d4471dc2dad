/* What follows from a world's rules, in the same way for each. */
#include "world/world.h"

bool world_has_node(const World *world, const Grid *grid, Point at) {
    return world->on_vertices ? grid_has_vertex(grid, at) : grid_has_cell(grid, at);
}

Spot world_node_place(const World *world, Spot node) {
    return world->on_vertices ? node : (Spot){node.x + 0.5, node.y + 0.5};
}

bool rules_place_endpoint(const Rules *rules, Point endpoint, Point *node) {
    *node = endpoint;
    if (map_is_beyond(rules->map, endpoint))
        return false;
    return rules->world->on_vertices || map_cell_for_vertex(rules->map, endpoint, node);
}

Point rules_endpoint(const Rules *rules, Point endpoint) {
    rules_place_endpoint(rules, endpoint, &endpoint);
    return endpoint;
}

size_t rules_successors(const Rules *rules, const Grid *walls, Point from,
                        Successor successors[DIRECTION_COUNT]) {
    static const Direction order[] = {NORTH,      SOUTH,      EAST,       WEST,
                                      NORTH_EAST, NORTH_WEST, SOUTH_EAST, SOUTH_WEST};
    const Moves moves = rules->world->moves(rules, walls, from);
    size_t count = 0;
    for (size_t i = 0; i < DIRECTION_COUNT; i++) {
        if (moves & move_if(true, order[i]))
            successors[count++] =
                (Successor){point_step(from, order[i]), rules_step_cost(rules, from, order[i])};
    }
    return count;
}

double rules_path_cost(const Rules *rules, const Path *path) {
    if (!map_has_terrain(rules->map))
        return path_length(path);
    /* The rates are whole numbers, so nothing is rounded before the end. */
    const Map *map = rules->map;
    uint64_t straight = 0, diagonal = 0;
    for (size_t i = 1; i < path->count; i++) {
        const Point end = nearest_point(path->spots[i]);
        for (Point at = nearest_point(path->spots[i - 1]); !point_equal(at, end);) {
            const Direction move = direction_toward(at, end);
            const Price here = map->prices[grid_cell_number(&map->walls, at)];
            at = point_step(at, move);
            const Price there = map->prices[grid_cell_number(&map->walls, at)];
            if (is_diagonal(move))
                diagonal += step_rate(rules->step_cost, here, there, move);
            else
                straight += step_rate(rules->step_cost, here, there, move);
        }
    }
    return (double)straight / RATE_ONE + (double)diagonal / RATE_ONE * sqrt(2);
}

bool rules_have_diagonals(const Rules *rules) {
    return rules->world->directions == ALL_MOVES && !rules->four_moves;
}

bool rules_equal(Rules a, Rules b) {
    return a.map == b.map && a.world == b.world && a.no_squeeze == b.no_squeeze &&
           a.four_moves == b.four_moves && a.corners == b.corners && a.step_cost == b.step_cost;
}
