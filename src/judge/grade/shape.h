/* The maps that a program can read: their format, and what they must keep to. */
#ifndef FOGPATH_JUDGE_GRADE_SHAPE_H
#define FOGPATH_JUDGE_GRADE_SHAPE_H

#include "formats/pattern.h"
#include "search/spec.h"

typedef struct {
    MapFormat format;
    const Pattern *pattern; /* the user's own layout; or NULL */
    Point size;             /* of the random maps, in cells */
    bool fixed_size;        /* and of all the others */
    bool square;
    bool corner_to_corner;
    bool goal_at_bottom_left;
    const Spec *solvable_by; /* whose moves must be able to reach the goal; or NULL */
    bool walled;             /* all round; the corners are then those inside the wall */
    const Map *model;        /* whose rules and kinds of ground they have; or NULL */
} MapShape;

/* Makes an empty map of the shape's format, with the rules of its model, from corner to
 * corner. False when memory runs out; map_free is safe after that. */
bool shape_new_map(const MapShape *shape, const char *name, Point size, Map *map);

/* Returns the bottom right place that an endpoint can have, which is a vertex or a cell. */
Point shape_far_corner(const Map *map);

/* Makes the endpoints' cells free, unless they are vertices. */
void shape_clear_endpoints(Map *map);

/* Gives the endpoints the ground that their marks stand for. False when memory runs out. */
bool shape_fit_ground(const MapShape *shape, Map *map);

/* Whether a cell belongs to the wall that must go all round. */
bool shape_walls_in(const MapShape *shape, const Map *map, Point cell);

/* Finds out whether the goal can be reached under the spec's rules of movement. */
bool map_has_path(const Map *map, const Spec *spec, bool *has_path, Error *error);

/* Whether the program could be given this map. */
bool shape_admits(const MapShape *shape, const Map *map);

/* Whether a map has no path, though the shape asks for one. */
bool shape_misses_path(const MapShape *shape, const Map *map);

/* Gives a map of the user's the format in which the program will see it. */
bool shape_adopt(const MapShape *shape, Map *map, Error *error);

void shape_write(FILE *out, const MapShape *shape, const Map *map);

#endif
