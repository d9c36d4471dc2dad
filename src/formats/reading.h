/* What every map reader is given, and what it may do about a doubt. */
#ifndef FOGPATH_FORMATS_READING_H
#define FOGPATH_FORMATS_READING_H

#include "base/notice.h"
#include "formats/layout.h"

#include <stdio.h>

/* What a file may leave open, but will not have changed from one grid to the next. */
typedef enum {
    GUESS_AGENT,
    GUESS_GOAL_B,
    GUESS_OTHER_IS_WALL,
    GUESS_STRIDED,
    GUESS_NUMBERED_ROW,
    GUESS_NUMBERED_COLUMN,
    GUESS_PAIRS, /* plus a PairOrder */
    GUESS_COUNT = GUESS_PAIRS + PAIRS_ROW_COL_FROM_1 + 1
} MapGuess;

/* A file of several grids is read twice. The first time, each grid only votes. */
typedef struct {
    int32_t margins[GUESS_COUNT]; /* the grids that each guess fits, less those that it does not */
    PairOrder stated;             /* the first order that the file names */
} Votes;

typedef struct {
    const char *name;
    const LoadOptions *options;
    SymbolLegend legend;
    Map *map;
    Notice *notice;
    Error *error;
    Votes votes;
    Votes *ballot;      /* NULL unless the grids are voting */
    FileLayout *layout; /* NULL unless the file is to be imitated */
    bool cleared;       /* --clear-endpoints has freed a wall of this grid */
} MapReading;

/* A reader in doubt either refuses the file, as in `return REFUSE(...);`, or goes on and tells the
 * user what it has assumed. A line of 0 stands for the whole file. */
#define REFUSE(reading, line, ...) FAIL_AT((reading)->error, (reading)->name, line, __VA_ARGS__)
#define REFUSE_MEMORY(reading) REFUSE(reading, 0, "out of memory")
#define ASSUME(reading, ...) notice_add((reading)->notice, (reading)->name, __VA_ARGS__)

/* Returns whether to make a guess: it must fit this grid, and most grids of the file must not be
 * against it. While the grids are voting, this also casts the grid's vote. */
static inline bool reading_guesses(const MapReading *reading, MapGuess guess, bool fits) {
    if (reading->ballot != NULL)
        reading->ballot->margins[guess] += fits ? 1 : -1;
    return fits && reading->votes.margins[guess] >= 0;
}

/* Makes `rules` the defaults of reading->map, and says that `source` implies them. */
static inline void reading_implies(MapReading *reading, const char *source, const char *rules) {
    snprintf(reading->map->rules, sizeof reading->map->rules, "%s", rules);
    ASSUME(reading,
           "%s implies %s for searches of cells (-a cell-astar,moves=8,corners=never changes that)",
           source, rules);
}

/* Refuses a size past the limits. Ask it of every size that a file claims, before anything is
 * allocated for it. */
static inline bool reading_allows_size(MapReading *reading, size_t line, Point size) {
    if (size.x < 1 || size.y < 1 || size.x > GRID_MAX_SIDE || size.y > GRID_MAX_SIDE)
        return REFUSE(reading, line, "the size is %dx%d, but the limit is 1 to %d cells a side",
                      size.x, size.y, GRID_MAX_SIDE);
    return true;
}

static inline bool reading_refuse_cell_list(MapReading *reading, size_t line) {
    return REFUSE(reading, line,
                  "a list of coordinates, not a grid; if they are walls, write a vertex file as in "
                  "fogpath-maps(5), and if a path, 'fogpath check' takes it after a map");
}

/* Adds to reading->legend what the text says of its symbols, where that is not the custom. */
void own_legend_read(MapReading *reading, Lines text);

#endif
