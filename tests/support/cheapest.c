/* The rules of the world of cells and Dijkstra's algorithm, written again. */
#include "support/cheapest.h"

#include "support/harness.h"
#include "support/maps.h"

#include <math.h>

enum { MOST_CELLS = 32 * 32 };

CellRules cell_rules_at(int index) {
    static const char *const corners[] = {"never", "one", "any"};
    CellRules rules = {
        .moves = index % 2 == 0 ? 8 : 4, .walls_beside = index / 2 % 3, .enter = index >= 6};
    rules.options = text_of("moves=%d,corners=%s,step-cost=%s", rules.moves,
                            corners[rules.walls_beside], rules.enter ? "enter" : "mean");
    return rules;
}

Map random_priced_map(Random *random, int32_t side, bool terrain) {
    static const double prices[] = {1, 2, 3, 8, 0.5, 0.33};
    Map map = random_map(random, MAP_ASCII, side, 0.05 * random_below(random, 9));
    const int32_t first = random_below(random, 2), kinds = 2 + random_below(random, 4);
    const double highways = random_chance(random, 0.3) ? 0.5 : 0;
    for (int32_t i = 0; terrain && i < map.walls.width * map.walls.height; i++) {
        const double price = prices[first + random_below(random, kinds)];
        if (!map_set_ground(&map, (Point){i % map.walls.width, i / map.walls.width},
                            (Ground){price, random_chance(random, highways)}))
            ck_abort_msg("out of memory");
    }
    return map;
}

double reference_step(const Map *map, CellRules rules, Point from, Point to) {
    const int dx = abs(to.x - from.x), dy = abs(to.y - from.y);
    if (dx > 1 || dy > 1 || dx + dy == 0 || grid_blocked(&map->walls, to))
        return INFINITY;
    const bool diagonal = dx + dy == 2;
    const int beside = grid_blocked(&map->walls, (Point){from.x, to.y}) +
                       grid_blocked(&map->walls, (Point){to.x, from.y});
    if (diagonal && (rules.moves == 4 || beside > rules.walls_beside))
        return INFINITY;
    const Ground a = map_ground(map, from), b = map_ground(map, to);
    const double price = rules.enter ? b.price : (a.price + b.price) / 2;
    return diagonal ? sqrt(2) * price : a.highway && b.highway ? price / 4 : price;
}

double reference_cheapest(const Map *map, CellRules rules, bool count_moves) {
    const int width = map->walls.width, count = width * map->walls.height;
    double cost[MOST_CELLS];
    bool done[MOST_CELLS] = {false};
    ck_assert_int_le(count, MOST_CELLS);
    for (int i = 0; i < MOST_CELLS; i++)
        cost[i] = i == map->start.y * width + map->start.x ? 0 : INFINITY;
    for (;;) {
        int best = -1;
        for (int i = 0; i < count; i++)
            best = !done[i] && isfinite(cost[i]) && (best < 0 || cost[i] < cost[best]) ? i : best;
        if (best < 0)
            return cost[map->goal.y * width + map->goal.x];
        done[best] = true;
        const Point from = {best % width, best / width};
        for (int i = 0; i < 9; i++) {
            const Point to = {from.x + i % 3 - 1, from.y + i / 3 - 1};
            const double step = reference_step(map, rules, from, to);
            if (isfinite(step))
                cost[to.y * width + to.x] =
                    fmin(cost[to.y * width + to.x], cost[best] + (count_moves ? 1 : step));
        }
    }
}
