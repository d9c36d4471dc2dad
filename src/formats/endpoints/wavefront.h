/* Breadth-first search on tiles of 8x8 cells, so that one operation on a word spreads a whole piece
 * of the frontier. It finds each cell's level, which is its distance from the origin, but not the
 * order of the cells within a level. grid/flood.c is the plain search, to be read first.
 *
 * No level is stored. Neighbours are always one level apart, so two bits of it are enough. The
 * lowest is the cell's colour on a chessboard, which tells one level from the next. The second is
 * kept as its phase, which tells the level before a cell from the level after it. */
#ifndef FOGPATH_FORMATS_ENDPOINTS_WAVEFRONT_H
#define FOGPATH_FORMATS_ENDPOINTS_WAVEFRONT_H

#include "grid/grid.h"

/* In each word, cell x,y of the tile is bit 8 * y + x. */
typedef struct {
    uint64_t open;     /* free, and not yet spread from */
    uint64_t frontier; /* two levels at once, told apart by their colour on a chessboard */
    uint64_t phase;    /* bit 1 of the level: it tells a cell's parents from its children */
} Tile;

/* The part of one level that lies in one tile. */
typedef struct {
    uint32_t tile;
    uint64_t cells; /* of the level; filled in when it is spread */
} Piece;

typedef struct {
    Piece *pieces;
    size_t count, capacity;
} Level;

/* A spread stops counting its cells after this many pieces, since a pass over the grid is then the
 * quicker way to count them. */
enum { COUNTED_PIECES = 1 << 18 };

typedef struct {
    const Grid *walls;
    Tile *tiles; /* with a closed frame round them */
    uint32_t stride;
    Level levels[2]; /* the even one and the odd one */
    Point origin;
    uint32_t last_level;
    size_t work; /* the pieces that the last spread took */
    size_t met;  /* its cells, unless there were more than COUNTED_PIECES */
} Wavefront;

/* Each bool here is false when memory runs out; wavefront_free is safe after that. */
bool wavefront_init(Wavefront *wave, const Grid *walls);
void wavefront_free(Wavefront *wave);

/* Makes every free cell open again. */
void wavefront_reset(Wavefront *wave);

/* The first open cell from `cell` on, in reading order. */
bool wavefront_next_open(const Wavefront *wave, Point *cell);

/* Spreads from an open cell until it can go no further. */
bool wavefront_spread(Wavefront *wave, Point origin);

/* Counts the open cells, which takes a pass over the grid. */
size_t wavefront_count_open(const Wavefront *wave);

/* After a spread, of the farthest cells the one that a queue of cells would yield last, if each
 * added its neighbours in the order of Direction. The wave must be reset before it is used again.
 */
bool wavefront_last_cell(Wavefront *wave, Point *last);

#endif
