/* What a user may say about how a map is to be read. */
#ifndef FOGPATH_FORMATS_LOAD_OPTIONS_H
#define FOGPATH_FORMATS_LOAD_OPTIONS_H

#include "grid/point.h"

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
    const char *costs;            /* "r=0.5,f=3" or "value" */
    size_t first_line, last_line; /* of a matrix's rows */
    int32_t columns;              /* where a matrix's lines do not show it */
    ReadAs read_as;
    PairOrder pairs;
    Unlisted unlisted;
    WallsOverride walls;
    Point start, goal; /* as typed: see TypedPoint */
    bool has_start, has_goal;
    bool start_is_name, goal_is_name;
    bool clear_endpoints; /* a wall under `start` or `goal` is freed, and not refused */
    bool default_moves, default_step_cost; /* a search will follow, and these were left to us */
    bool any_endpoints;    /* the caller has its own: take any free cell, and give no notice */
    bool corner_endpoints; /* a missing start is the top left, a missing goal the bottom right */
} LoadOptions;

#endif
