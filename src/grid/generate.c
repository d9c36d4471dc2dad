/* Random worlds. Any change here changes the maps that a seed stands for. */
#include "grid/generate.h"

#include "base/parse.h"
#include "base/random.h"
#include "grid/flood.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* A recipe that has made no solvable map after this many tries or cells probably never will. */
enum { MOST_TRIES = 100000, MOST_CELLS_TRIED = 400000000, LEAST_TRIES = 20 };

Recipe recipe_default(Terrain terrain) {
    if (terrain == TERRAIN_VERTEX)
        return (Recipe){terrain, 100, 50, 0.1, ENDPOINTS_RANDOM, false, 1};
    return (Recipe){terrain, 101, 101, 0.3, ENDPOINTS_CORNERS, false, 1};
}

Point random_point(Random *random, int32_t columns, int32_t rows) {
    const int32_t x = random_below(random, columns);
    return (Point){x, random_below(random, rows)};
}

static void scatter(Grid *walls, double density, Random *random) {
    for (int32_t y = 0; y < walls->height; y++) {
        for (int32_t x = 0; x < walls->width; x++)
            grid_set(walls, (Point){x, y}, random_chance(random, density));
    }
}

/* Selection sampling: each cell's chance is the walls left over the cells left. */
static void scatter_exactly(Grid *walls, double density, Random *random) {
    int32_t cells_left = walls->width * walls->height;
    int32_t walls_left = (int32_t)lround(density * cells_left);
    for (int32_t y = 0; y < walls->height; y++) {
        for (int32_t x = 0; x < walls->width; x++) {
            const bool blocked = random_below(random, cells_left--) < walls_left;
            grid_set(walls, (Point){x, y}, blocked);
            if (blocked)
                walls_left--;
        }
    }
}

/* A depth-first walk, with its stack on the heap: a large maze would overflow a recursive one. */
typedef struct {
    Grid *walls;
    Grid visited;
    uint8_t *moves; /* the way back */
    size_t depth, capacity;
    int32_t pace;   /* 1 cell, or 2 in a maze, where a wall stands between rooms */
    double density; /* the chance that a cell is blocked when the walk meets it */
    Random *random;
} TerrainWalk;

static Point stride_from(const TerrainWalk *walk, Point cell, Direction move) {
    for (int32_t i = 0; i < walk->pace; i++)
        cell = point_step(cell, move);
    return cell;
}

/* A random way to an unvisited cell; false at a dead end. A maze keeps its outer wall. */
static bool choose_move(const TerrainWalk *walk, Point from, Direction *chosen) {
    Direction ways[4];
    int32_t count = 0;
    for (Direction move = EAST; move <= NORTH; move++) {
        const Point to = stride_from(walk, from, move);
        if (!grid_blocked(&walk->visited, to) &&
            (walk->pace == 1 || grid_has_cell(walk->walls, point_step(to, move))))
            ways[count++] = move;
    }
    if (count > 0)
        *chosen = ways[random_below(walk->random, count)];
    return count > 0;
}

/* Marks the cell visited; true if it turns out free. */
static bool visit(TerrainWalk *walk, Point cell, double density) {
    const bool blocked = random_chance(walk->random, density);
    grid_set(&walk->visited, cell, true);
    grid_set(walk->walls, cell, blocked);
    return !blocked;
}

/* Walks on from a cell until it has stepped back from every dead end. Returns false when memory
 * runs out. */
static bool explore(TerrainWalk *walk, Point at) {
    for (;;) {
        Direction move = EAST;
        if (!choose_move(walk, at, &move)) {
            if (walk->depth == 0)
                return true;
            at = stride_from(walk, at, direction_opposite((Direction)walk->moves[--walk->depth]));
        } else if (visit(walk, stride_from(walk, at, move), walk->density)) {
            uint8_t *moves = memory_grow(NULL, walk->moves, &walk->capacity, walk->depth + 1, 1);
            if (moves == NULL)
                return false;
            walk->moves = moves;
            moves[walk->depth++] = (uint8_t)move;
            grid_set(walk->walls, point_step(at, move), false);
            at = stride_from(walk, at, move);
        }
    }
}

/* Rooms are the cells with odd x and y. */
static Point random_room(Random *random, const Grid *grid) {
    const Point room = random_point(random, (grid->width - 1) / 2, (grid->height - 1) / 2);
    return (Point){2 * room.x + 1, 2 * room.y + 1};
}

static bool walk_terrain(Grid *walls, const Recipe *recipe, Random *random) {
    const bool maze = recipe->terrain == TERRAIN_MAZE;
    TerrainWalk walk = {.walls = walls,
                        .pace = maze ? 2 : 1,
                        .density = maze ? 0 : recipe->density,
                        .random = random};
    grid_fill(walls, true);
    const Point first =
        maze ? random_room(random, walls) : random_point(random, walls->width, walls->height);
    bool ok = grid_init(&walk.visited, walls->width, walls->height, NULL) &&
              visit(&walk, first, 0) && explore(&walk, first);

    /* Walls can shut the walk in, so it starts again wherever it has not been. */
    for (int32_t i = 0; ok && !maze && i < walls->width * walls->height; i++) {
        const Point cell = {i % walls->width, i / walls->width};
        if (!grid_blocked(&walk.visited, cell) && visit(&walk, cell, 0))
            ok = explore(&walk, cell);
    }
    grid_free(&walk.visited);
    memory_free(walk.moves);
    return ok;
}

static void choose_endpoints(Map *map, const Recipe *recipe, Random *random) {
    /* A row has one more vertex than it has cells. */
    const int32_t far_edge = recipe->terrain == TERRAIN_VERTEX ? 1 : 0;
    const Point count = {recipe->width + far_edge, recipe->height + far_edge};
    const bool maze = recipe->terrain == TERRAIN_MAZE;
    if (recipe->endpoints == ENDPOINTS_RANDOM) {
        map->start =
            maze ? random_room(random, &map->walls) : random_point(random, count.x, count.y);
        map->goal =
            maze ? random_room(random, &map->walls) : random_point(random, count.x, count.y);
    } else if (maze) {
        map->start = (Point){1, 1};
        map->goal = (Point){(count.x - 1) / 2 * 2 - 1, (count.y - 1) / 2 * 2 - 1};
    } else {
        const int32_t inset = recipe->endpoints == ENDPOINTS_INSET ? 1 : 0;
        map->start = (Point){inset, inset};
        map->goal = (Point){count.x - 1 - inset, count.y - 1 - inset};
    }
    if (recipe->terrain != TERRAIN_VERTEX) {
        grid_set(&map->walls, map->start, false);
        grid_set(&map->walls, map->goal, false);
    }
}

/* Draws one map, and says in *usable whether it will do. Returns false when memory runs out. */
static bool draw(Map *map, const Recipe *recipe, Random *random, bool *usable) {
    if (recipe->terrain == TERRAIN_RANDOM)
        scatter(&map->walls, recipe->density, random);
    else if (recipe->terrain == TERRAIN_VERTEX)
        scatter_exactly(&map->walls, recipe->density, random);
    else if (!walk_terrain(&map->walls, recipe, random))
        return false;
    choose_endpoints(map, recipe, random);
    *usable = !point_equal(map->start, map->goal);
    if (!*usable || !recipe->solvable || recipe->terrain == TERRAIN_MAZE)
        return true;

    /* Two vertices are joined exactly when their cells are, by steps that may squeeze. */
    const FloodMoves moves = recipe->terrain == TERRAIN_VERTEX ? FLOOD_DIAGONAL : FLOOD_STRAIGHT;
    Point start;
    Point goal;
    double steps = INFINITY;
    if (map_cell_for_vertex(map, map->start, &start) &&
        map_cell_for_vertex(map, map->goal, &goal) &&
        !flood_distance(&map->walls, moves, start, goal, &steps))
        return false;
    *usable = isfinite(steps);
    return true;
}

static bool check_size(const Recipe *recipe, Error *error) {
    const int32_t shorter = recipe->width < recipe->height ? recipe->width : recipe->height;
    const int32_t longer = recipe->width + recipe->height - shorter;
    if (shorter < 1 || longer > GRID_MAX_SIDE)
        return FAIL(error, "a map has 1 to %d cells a side, not %dx%d", GRID_MAX_SIDE,
                    recipe->width, recipe->height);
    if (recipe->terrain == TERRAIN_MAZE && (shorter < 3 || longer < 5))
        return FAIL(error, "a maze needs at least 5x3 cells");
    if (recipe->endpoints == ENDPOINTS_INSET && (shorter < 3 || longer < 4))
        return FAIL(error, "inset endpoints need at least 4x3 cells");
    if (recipe->terrain != TERRAIN_VERTEX && longer < 2)
        return FAIL(error, "a start and a goal need at least two cells");
    return true;
}

bool generate_map(const Recipe *recipe, uint32_t number, Map *map, Error *error) {
    *map = (Map){0};
    if (!check_size(recipe, error))
        return false;
    char kind[16];
    char name[32];
    choice_name(TERRAIN_CHOICES, (int)recipe->terrain, kind, sizeof kind);
    snprintf(name, sizeof name, "%s-%02" PRIu32, kind, number);
    const MapFormat format = recipe->terrain == TERRAIN_VERTEX ? MAP_VERTEX : MAP_ASCII;
    bool ok = map_init(map, name, format, recipe->width, recipe->height);

    Random random = {random_mix(random_mix(recipe->seed) + number)};
    const int32_t affordable = LEAST_TRIES + MOST_CELLS_TRIED / (recipe->width * recipe->height);
    const int32_t tries = affordable < MOST_TRIES ? affordable : MOST_TRIES;
    bool usable = false;
    for (int32_t i = 0; ok && !usable && i < tries; i++)
        ok = draw(map, recipe, &random, &usable);
    if (ok && usable)
        return true;
    map_free(map);
    if (!ok)
        return FAIL_MEMORY(error);
    return FAIL(error, "no solvable map in %d tries at density %g; lower the density", tries,
                recipe->density);
}
