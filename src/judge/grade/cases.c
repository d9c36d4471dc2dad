/* The maps on which a program is tried. An edge case is a rule for its walls, so that it can be
 * drawn at whatever size a program insists on. */
#include "judge/grade/cases.h"

#include "base/random.h"
#include "grid/flood.h"

#include <math.h>

/* Each says whether a cell is a wall, on a map whose last cell is `far`. */
static bool nowhere(Point at, Point far) {
    (void)at, (void)far;
    return false;
}

static bool round_the_goal(Point at, Point far) {
    return at.x >= far.x - 1 && at.y >= far.y - 1 && !point_equal(at, far);
}

static bool round_the_start(Point at, Point far) {
    (void)far;
    return at.x <= 1 && at.y <= 1;
}

static bool across(Point at, Point far) {
    return at.x == far.x / 2;
}

static bool across_but_the_top(Point at, Point far) {
    return across(at, far) && at.y > 0;
}

static bool across_but_the_middle(Point at, Point far) {
    return across(at, far) && at.y != far.y / 2;
}

static bool along_the_border(Point at, Point far) {
    return ((at.y == 0 || at.y == far.y) && at.x % 3 == 2 && at.x < far.x) ||
           ((at.x == 0 || at.x == far.x) && at.y == far.y / 2);
}

static bool diagonal_line(Point at, Point far) {
    return at.x + at.y == (far.x + far.y) / 2;
}

static bool diagonal_pairs(Point at, Point far) {
    (void)far;
    return (at.x % 4 == 1 && at.y % 4 == 2) || (at.x % 4 == 2 && at.y % 4 == 1);
}

static bool pillars(Point at, Point far) {
    (void)far;
    return at.x % 2 == 1 && at.y % 2 == 1;
}

static bool cup(Point at, Point far) {
    return at.x > 0 && at.y > 0 && at.x < far.x && at.y < far.y &&
           (at.x == far.x - 1 || at.y == far.y - 1);
}

static bool blind_alleys(Point at, Point far) {
    return (at.x == far.x && at.y == far.y - 1) || (at.y == far.y - 1 && at.x > 0);
}

static bool serpentine(Point at, Point far) {
    return at.x % 2 == 1 && at.x < far.x && at.y != (at.x % 4 == 1 ? far.y : 0);
}

typedef enum { DOWNHILL, UPHILL, CROSSWISE, ALONG_THE_TOP, ADJACENT, SAME_PLACE } Course;

static const struct {
    const char *name;
    Point size;
    bool (*is_wall)(Point at, Point far);
    Course course;
} EDGE_CASES[] = {
    {"many-ties", {7, 5}, nowhere, DOWNHILL},
    {"many-ties-backward", {5, 7}, nowhere, UPHILL},
    {"one-row", {6, 1}, nowhere, DOWNHILL},
    {"one-column", {1, 6}, nowhere, DOWNHILL},
    {"one-row-blocked", {5, 1}, across, DOWNHILL},
    {"goal-next-door", {2, 2}, nowhere, ADJACENT},
    {"start-at-goal", {3, 3}, nowhere, SAME_PLACE},
    {"goal-walled-in", {5, 4}, round_the_goal, DOWNHILL},
    {"start-walled-in", {4, 5}, round_the_start, DOWNHILL},
    {"cut-in-two", {5, 4}, across, CROSSWISE},
    {"gap-at-border", {5, 4}, across_but_the_top, DOWNHILL},
    {"gap-in-middle", {5, 5}, across_but_the_middle, ALONG_THE_TOP},
    {"walls-on-borders", {7, 5}, along_the_border, DOWNHILL},
    {"diagonal-wall", {5, 5}, diagonal_line, DOWNHILL},
    {"diagonal-touches", {8, 7}, diagonal_pairs, DOWNHILL},
    {"pillars", {7, 7}, pillars, CROSSWISE},
    {"cup", {6, 6}, cup, DOWNHILL},
    {"blind-alley", {6, 5}, blind_alleys, DOWNHILL},
    {"serpentine", {7, 4}, serpentine, DOWNHILL},
};

size_t edge_case_count(void) {
    return COUNT_OF(EDGE_CASES);
}

static void set_course(Map *map, Course course) {
    const Point far = shape_far_corner(map), middle = {far.x / 2, far.y / 2};
    Point next_door = {0, 0};
    if (far.x > 0)
        next_door.x = 1;
    else if (far.y > 0)
        next_door.y = 1;
    const Point courses[][2] = {[DOWNHILL] = {{0, 0}, far},
                                [UPHILL] = {far, {0, 0}},
                                [CROSSWISE] = {{far.x, 0}, {0, far.y}},
                                [ALONG_THE_TOP] = {{0, 0}, {far.x, 0}},
                                [ADJACENT] = {{0, 0}, next_door},
                                [SAME_PLACE] = {middle, middle}};
    map->start = courses[course][0];
    map->goal = courses[course][1];
}

/* Returns the size that is left of a map inside its outer wall, if the shape has one. */
static Point inside_wall(const MapShape *shape, Point size) {
    const int32_t both = shape->walled ? 2 : 0;
    return (Point){size.x > both ? size.x - both : 1, size.y > both ? size.y - both : 1};
}

/* Puts a wall round a map, if the shape has one. */
static bool wall_in(const MapShape *shape, Map *map) {
    if (!shape->walled)
        return true;
    Map inner = *map;
    const Point size = {inner.walls.width + 2, inner.walls.height + 2};
    const bool ok = shape_new_map(shape, inner.name, size, map);
    for (Point at = {0, 0}; ok && at.y < size.y; at.y++) {
        for (at.x = 0; at.x < size.x; at.x++)
            grid_set(&map->walls, at, grid_blocked(&inner.walls, point_step(at, NORTH_WEST)));
    }
    map->start = point_step(inner.start, SOUTH_EAST);
    map->goal = point_step(inner.goal, SOUTH_EAST);
    map_free(&inner);
    return ok;
}

static Point random_place(Random *random, Point far) {
    const int32_t x = random_below(random, far.x + 1);
    return (Point){x, random_below(random, far.y + 1)};
}

/* Picks a free cell that is neither endpoint. If many draws find none, it settles for 0,0. */
static Point plain_cell(const Map *map, Random *random) {
    for (int draw = 0; draw < 1000; draw++) {
        const Point at = random_place(random, (Point){map->walls.width - 1, map->walls.height - 1});
        if (!grid_blocked(&map->walls, at) && !point_equal(at, map->start) &&
            !point_equal(at, map->goal))
            return at;
    }
    return (Point){0, 0};
}

/* Each cell takes the ground of some free cell of the user's own map. */
static bool spread_terrain(const Map *model, Random *random, Map *map) {
    for (Point at = {0, 0}; at.y < map->walls.height; at.y++) {
        for (at.x = 0; at.x < map->walls.width; at.x++) {
            const Point source = plain_cell(model, random);
            if (!map_set_ground(map, at, map_ground(model, source)))
                return false;
        }
    }
    return true;
}

/* Gives a map the outer wall and the terrain that the shape calls for. */
static bool furnish(const MapShape *shape, Random *random, Map *map) {
    const Map *model = shape->model;
    return wall_in(shape, map) &&
           (model == NULL || !map_has_terrain(model) || spread_terrain(model, random, map)) &&
           shape_fit_ground(shape, map);
}

/* Mirrors a place left to right, top to bottom, or both, in the way that takes a goal in any corner
 * to the bottom left. It leaves the place alone if the shape has no such rule. */
static Point mirrored(const MapShape *shape, Point at, Point goal, Point far) {
    if (shape->goal_at_bottom_left && goal.x == far.x)
        at.x = far.x - at.x;
    if (shape->goal_at_bottom_left && goal.y == 0)
        at.y = far.y - at.y;
    return at;
}

bool edge_case_map(const MapShape *shape, size_t index, Map *map) {
    const Course course = EDGE_CASES[index].course;
    Point size = EDGE_CASES[index].size;
    if (size.x > 1 && size.y > 1 && shape->fixed_size)
        size = inside_wall(shape, shape->size);
    else if (size.x > 1 && size.y > 1 && shape->square)
        size.x = size.y = size.x > size.y ? size.x : size.y;
    if (!shape_new_map(shape, EDGE_CASES[index].name, size, map))
        return false;
    /* A case that is all in its endpoints keeps them, and is then not admitted. */
    if (!shape->corner_to_corner || EDGE_CASES[index].is_wall == nowhere)
        set_course(map, course);
    const Point far = {size.x - 1, size.y - 1}, goal = map->goal;
    for (Point at = {0, 0}; at.y < size.y; at.y++) {
        for (at.x = 0; at.x < size.x; at.x++)
            grid_set(&map->walls, mirrored(shape, at, goal, far),
                     EDGE_CASES[index].is_wall(at, far));
    }
    map->start = mirrored(shape, map->start, goal, far);
    map->goal = mirrored(shape, goal, goal, far);
    shape_clear_endpoints(map);
    return furnish(shape, &(Random){index}, map);
}

/* Draws a map's walls and endpoints at random. */
static void scatter(const MapShape *shape, Random *random, double density, Map *map) {
    for (Point at = {0, 0}; at.y < map->walls.height; at.y++) {
        for (at.x = 0; at.x < map->walls.width; at.x++)
            grid_set(&map->walls, at, random_chance(random, density));
    }
    if (shape->goal_at_bottom_left) {
        map->start = (Point){shape_far_corner(map).x, 0};
        map->goal = (Point){0, shape_far_corner(map).y};
    }
    /* Of a few pairs, the one farthest apart leaves most room for a fault to show. */
    for (int i = 0; !shape->corner_to_corner && i < 3; i++) {
        const Point start = random_place(random, shape_far_corner(map));
        const Point goal =
            shape->goal_at_bottom_left ? map->goal : random_place(random, shape_far_corner(map));
        if (!point_equal(start, goal) &&
            (i == 0 || point_manhattan(start, goal) > point_manhattan(map->start, map->goal))) {
            map->start = start;
            map->goal = goal;
        }
    }
    shape_clear_endpoints(map);
}

/* Most maps are drawn again until the goal can be reached, and every fifth is left to chance. Where
 * the shape insists on a path, the last draws have fewer and fewer walls. */
bool random_case_map(const MapShape *shape, Point size, uint64_t seed, uint32_t number, Map *map) {
    static const double densities[] = {0.3, 0.2, 0.1, 0.25};
    enum { MOST_DRAWS = 50 };
    char name[32];
    snprintf(name, sizeof name, "random-%02u", (unsigned)number);
    if (!shape_new_map(shape, name, inside_wall(shape, size), map))
        return false;
    Random random = {random_mix(random_mix(seed) + number)};
    const bool needs_path = shape->solvable_by != NULL;
    const int draws = number % 5 == 0 ? 1 : MOST_DRAWS;
    double steps = INFINITY, density = densities[number % COUNT_OF(densities)];
    for (int draw = 0; (needs_path || draw < draws) && !isfinite(steps); draw++) {
        Point start, goal;
        if (draw >= MOST_DRAWS)
            density /= 2;
        scatter(shape, &random, density, map);
        if (map_cell_for_vertex(map, map->start, &start) &&
            map_cell_for_vertex(map, map->goal, &goal) &&
            !flood_distance(&map->walls, FLOOD_STRAIGHT, start, goal, &steps))
            return false;
    }
    return furnish(shape, &random, map);
}
