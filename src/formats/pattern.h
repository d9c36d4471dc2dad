/* Writing maps in the layout and symbols of a user's own file, for a program that reads only that.
 */
#ifndef FOGPATH_FORMATS_PATTERN_H
#define FOGPATH_FORMATS_PATTERN_H

#include "formats/load.h"

#include <stdio.h>

typedef struct Pattern Pattern;

/* NULL if the file cannot be read or imitated. The notice says how it was read. */
Pattern *pattern_open(const char *name, const LoadOptions *options, Notice *notice, Error *error);
void pattern_close(Pattern *pattern);

/* The file's own map; of several, the first. */
const Map *pattern_map(const Pattern *pattern);

/* Whether the file says where both the start and the goal are. */
bool pattern_has_endpoints(const Pattern *pattern);

/* Whether it has a size that does not show which side comes first, or is all on one line. */
bool pattern_needs_square(const Pattern *pattern);

/* Whether its map has a wall all round, which its program may rely on. */
bool pattern_has_outer_wall(const Pattern *pattern);

/* Whether it is a layout of Berkeley's Pac-Man, whose search problem takes the goal to be in the
 * bottom left corner, wherever the dot is. */
bool pattern_is_berkeley(const Pattern *pattern);

/* A mark hides the ground under it, so a marked endpoint gets the ground that the mark stands for.
 * The other cells need grounds that the file has. False when memory runs out. */
bool pattern_fit_endpoints(const Pattern *pattern, Map *map);

/* Whether what pattern_write gives reads back as this map. Both may be called from any thread. */
bool pattern_can_write(const Pattern *pattern, const Map *map);
void pattern_write(FILE *out, const Pattern *pattern, const Map *map);

#endif
