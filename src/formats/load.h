/* Turning the names that a user gave into maps. */
#ifndef FOGPATH_FORMATS_LOAD_H
#define FOGPATH_FORMATS_LOAD_H

#include "base/error.h"
#include "base/notice.h"
#include "grid/map.h"

typedef enum { WALLS_AS_WRITTEN, WALLS_HIDDEN, WALLS_KNOWN } WallsOverride;

typedef enum { READ_AS_DETECTED, READ_AS_VERTEX, READ_AS_PACKED, READ_AS_SEPARATED } ReadAs;
#define READ_AS_CHOICES "vertex|packed|separated"

/* How the coordinates beside a matrix are written. */
typedef enum {
    PAIRS_UNSTATED,
    PAIRS_XY,
    PAIRS_ROW_COL,
    PAIRS_XY_FROM_1,
    PAIRS_ROW_COL_FROM_1
} PairOrder;
#define PAIRS_CHOICES "xy|row-col|xy1|row-col1"

/* What becomes of the cells that a vertex file leaves out. */
typedef enum { UNLISTED_UNSTATED, UNLISTED_FREE, UNLISTED_WALL } Unlisted;
#define UNLISTED_CHOICES "free|wall"

/* All zero means "as the file says". */
typedef struct {
    const char *legend;           /* "wall=%,start=P" */
    size_t first_line, last_line; /* of a matrix's rows */
    int32_t columns;              /* where a matrix's lines do not show it */
    ReadAs read_as;
    PairOrder pairs;
    Unlisted unlisted;
    WallsOverride walls;
    Point start, goal; /* as typed: numbered like the file */
    bool has_start, has_goal;
    bool any_endpoints; /* the caller has its own: take any free cell, and give no notice */
} LoadOptions;

/* Reads a map from bytes in memory; `name` is for the map and for errors. Of several grids it
 * takes the first. */
bool map_parse(const char *name, const char *bytes, size_t size, const LoadOptions *options,
               Map *map, Notice *notice, Error *error);

/* The maps behind some names: files, "-", folders, and files that hold several grids, which
 * are named FILE#1, FILE#2 and so on. A name that is not there is sought among the shipped maps. */
typedef struct MapList MapList;

/* A name that cannot be read still takes a place in the list, and fails when it is loaded. */
MapList *map_list_open(const char *const *names, size_t count, const LoadOptions *options,
                       Error *error);
void map_list_close(MapList *list);
size_t map_list_count(const MapList *list);

/* In any order, any number of times, from any thread. */
bool map_list_load(const MapList *list, size_t index, Map *map, Notice *notice, Error *error);

#endif
