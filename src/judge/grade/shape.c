/* The maps that a program can read. */
#include "judge/grade/shape.h"

#include "formats/save.h"
#include "sim/optimal.h"

#include <math.h>
#include <string.h>

bool shape_new_map(const MapShape *shape, const char *name, Point size, Map *map) {
    if (!map_init(map, name, shape->format, size.x, size.y))
        return false;
    if (shape->model != NULL)
        memcpy(map->rules, shape->model->rules, sizeof map->rules);
    map->start = (Point){0, 0};
    map->goal = shape_far_corner(map);
    return true;
}

Point shape_far_corner(const Map *map) {
    const int32_t inset = map->format == MAP_VERTEX ? 0 : 1;
    return (Point){map->walls.width - inset, map->walls.height - inset};
}

void shape_clear_endpoints(Map *map) {
    if (map->format == MAP_VERTEX)
        return;
    /* Freeing a cell allocates nothing. */
    map_set_cell(map, map->start, CELL_FREE);
    map_set_cell(map, map->goal, CELL_FREE);
}

bool shape_fit_ground(const MapShape *shape, Map *map) {
    if (shape->pattern == NULL || !map_has_terrain(map))
        return true;
    return pattern_fit_endpoints(shape->pattern, map);
}

bool shape_walls_in(const MapShape *shape, const Map *map, Point cell) {
    return shape->walled && (cell.x == 0 || cell.y == 0 || cell.x == map->walls.width - 1 ||
                             cell.y == map->walls.height - 1);
}

static bool keeps_outer_wall(const MapShape *shape, const Map *map) {
    for (Point at = {0, 0}; shape->walled && at.y < map->walls.height; at.y++) {
        for (at.x = 0; at.x < map->walls.width; at.x++) {
            if (shape_walls_in(shape, map, at) && !grid_blocked(&map->walls, at))
                return false;
        }
    }
    return true;
}

bool map_has_path(const Map *map, const Spec *spec, bool *has_path, Error *error) {
    double length = INFINITY;
    const bool ok = optimal_length(map, spec, &length, error);
    *has_path = isfinite(length);
    return ok;
}

/* If the question cannot be answered, the attempt on the map will say why. */
bool shape_misses_path(const MapShape *shape, const Map *map) {
    bool has_path = true;
    Error unused;
    if (shape->solvable_by == NULL || !map_has_path(map, shape->solvable_by, &has_path, &unused))
        return false;
    return !has_path;
}

/* Whether the program's format can show the map. ASCII can say that the start is the goal, but only
 * in a line that no student's reader expects. */
static bool format_holds(const MapShape *shape, const Map *map) {
    if (shape->pattern != NULL)
        return pattern_can_write(shape->pattern, map);
    return map->format == MAP_VERTEX || !point_equal(map->start, map->goal);
}

/* Returns why the program cannot be given the map, or NULL if it can. */
static const char *objection(const MapShape *shape, const Map *map) {
    const Point size = {map->walls.width, map->walls.height}, far = shape_far_corner(map);
    const int32_t inset = shape->walled ? 1 : 0;
    const bool runs_between_corners =
        point_equal(map->start, (Point){inset, inset}) &&
        point_equal(map->goal, (Point){far.x - inset, far.y - inset}) &&
        !point_equal(map->start, map->goal);
    if (shape->fixed_size && !point_equal(size, shape->size))
        return "it is not of the fixed size";
    if (shape->square && size.x != size.y)
        return "the file of --like cannot show a size that is not square";
    if (shape->corner_to_corner && !runs_between_corners)
        return "the file of --like has no endpoints, so maps must run from corner to corner";
    if (shape->goal_at_bottom_left && !point_equal(map->goal, (Point){inset, far.y - inset}))
        return "Pac-Man's goal must be in the bottom left corner";
    if (!keeps_outer_wall(shape, map))
        return "the file of --like has a wall all round";
    if (!format_holds(shape, map))
        return "its format cannot hold it";
    return NULL;
}

bool shape_admits(const MapShape *shape, const Map *map) {
    return objection(shape, map) == NULL && !shape_misses_path(shape, map);
}

bool shape_adopt(const MapShape *shape, Map *map, Error *error) {
    if (map->format == MAP_VERTEX && shape->format != MAP_VERTEX) {
        if (!map_cell_for_vertex(map, map->start, &map->start) ||
            !map_cell_for_vertex(map, map->goal, &map->goal))
            return FAIL_AT(error, map->name, 0, "an endpoint touches no free cell");
    }
    map->format = shape->format;
    /* Only our own ASCII can tell a program which walls it knows. */
    if ((shape->pattern != NULL || shape->format != MAP_ASCII) && !map_set_walls_known(map, false))
        return FAIL_AT(error, map->name, 0, "out of memory");
    const char *why = objection(shape, map);
    if (why != NULL)
        return FAIL_AT(error, map->name, 0, "the program cannot be given this map: %s", why);
    return true;
}

void shape_write(FILE *out, const MapShape *shape, const Map *map) {
    Notice unused;
    if (shape->pattern != NULL)
        pattern_write(out, shape->pattern, map);
    else
        map_write(out, map, shape->format, &unused);
}
