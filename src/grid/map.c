/* A search problem: walls, which of them the agent knows, a start and a goal. */
#include "grid/map.h"

#include "base/compiler.h"

#include <math.h>
#include <string.h>

bool map_init(Map *map, const char *name, MapFormat format, int32_t width, int32_t height) {
    *map = (Map){.format = format};
    if (map_rename(map, name) && grid_init(&map->walls, width, height, NULL))
        return true;
    map_free(map);
    return false;
}

bool map_rename(Map *map, const char *name) {
    char *copy = strdup(name);
    if (copy == NULL)
        return false;
    free(map->name);
    map->name = copy;
    return true;
}

void map_free(Map *map) {
    free(map->name);
    grid_free(&map->walls);
    grid_free(&map->known);
    grid_free(&map->beyond);
    memory_free(map->prices);
    *map = (Map){0};
}

CellKind map_cell(const Map *map, Point cell) {
    if (!grid_blocked(&map->walls, cell))
        return CELL_FREE;
    const bool known = map->known.words != NULL && grid_blocked(&map->known, cell);
    return known ? CELL_KNOWN_WALL : CELL_HIDDEN_WALL;
}

bool map_set_cell(Map *map, Point cell, CellKind kind) {
    if (kind == CELL_KNOWN_WALL && map->known.words == NULL &&
        !grid_init(&map->known, map->walls.width, map->walls.height, NULL))
        return false;
    grid_set(&map->walls, cell, kind != CELL_FREE);
    if (map->known.words != NULL)
        grid_set(&map->known, cell, kind == CELL_KNOWN_WALL);
    if (map->beyond.words != NULL)
        grid_set(&map->beyond, cell, false);
    return true;
}

bool map_set_walls_known(Map *map, bool known) {
    grid_free(&map->known);
    return !known || grid_copy(&map->known, &map->walls, NULL);
}

Ground map_ground(const Map *map, Point cell) {
    const Price price =
        map_has_terrain(map) ? map->prices[grid_cell_number(&map->walls, cell)] : PRICE_ONE;
    return (Ground){(double)(price & ~PRICE_HIGHWAY) / PRICE_ONE, (price & PRICE_HIGHWAY) != 0};
}

bool map_set_ground(Map *map, Point cell, Ground ground) {
    const double units = fmin(fmax(ground.price * PRICE_ONE, 1), (double)MOST_PRICE * PRICE_ONE);
    const Price price = (Price)lround(units) | (ground.highway ? PRICE_HIGHWAY : 0);
    if (!map_has_terrain(map) && price != PRICE_ONE) {
        const size_t count = grid_cell_count(&map->walls);
        map->prices = memory_alloc(NULL, count, sizeof price);
        if (map->prices == NULL)
            return false;
        for (size_t i = 0; i < count; i++)
            map->prices[i] = PRICE_ONE;
    }
    if (map_has_terrain(map))
        map->prices[grid_cell_number(&map->walls, cell)] = price;
    return true;
}

PriceRange map_price_range(const Map *map) {
    Price least_plain = UINT32_MAX, least_highway = UINT32_MAX;
    Price greatest = 0;
    for (Point cell = {0, 0}; map_has_terrain(map) && cell.y < map->walls.height; cell.y++) {
        for (cell.x = 0; cell.x < map->walls.width; cell.x++) {
            if (grid_blocked(&map->walls, cell))
                continue;
            const Price marked = map->prices[grid_cell_number(&map->walls, cell)];
            const Price price = marked & ~PRICE_HIGHWAY;
            Price *least = (marked & PRICE_HIGHWAY) != 0 ? &least_highway : &least_plain;
            if (price < *least)
                *least = price;
            if (price > greatest)
                greatest = price;
        }
    }
    if (greatest == 0)
        return (PriceRange){1, 1, 1};
    return (PriceRange){.least = fmin(least_plain, least_highway) / PRICE_ONE,
                        .greatest = (double)greatest / PRICE_ONE,
                        .least_step = fmin(least_plain, least_highway / 4.0) / PRICE_ONE};
}

bool map_is_beyond(const Map *map, Point cell) {
    return map->beyond.words != NULL && grid_has_cell(&map->beyond, cell) &&
           grid_blocked(&map->beyond, cell);
}

void map_change_element(Map *map) {
    /* The frame is set in all three grids, and must stay so. */
    for (size_t i = 0; i < grid_index_limit(&map->walls) / 64; i++) {
        const uint64_t walls = map->walls.words[i], beyond = map->beyond.words[i];
        const uint64_t frame = grid_frame_word(&map->walls, i);
        map->walls.words[i] = ~beyond | frame;
        map->beyond.words[i] = ~walls | frame;
        if (map->known.words != NULL)
            map->known.words[i] &= map->walls.words[i];
    }
    map->afloat = !map->afloat;
}

bool map_cell_for_vertex(const Map *map, Point vertex, Point *cell) {
    const Point around[] = {vertex, point_step(vertex, WEST), point_step(vertex, NORTH),
                            point_step(vertex, NORTH_WEST)};
    for (size_t i = 0; i < COUNT_OF(around); i++) {
        *cell = around[i];
        if (!grid_blocked(&map->walls, *cell))
            return true;
    }
    cell->x = vertex.x < map->walls.width ? vertex.x : map->walls.width - 1;
    cell->y = vertex.y < map->walls.height ? vertex.y : map->walls.height - 1;
    return false;
}

size_t map_bytes(const Map *map) {
    return memory_size(map->walls.words) + memory_size(map->known.words) +
           memory_size(map->beyond.words) + memory_size(map->prices) + strlen(map->name) + 1;
}
