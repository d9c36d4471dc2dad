/* What every map reader is given, and the readers themselves. */
#ifndef FOGPATH_FORMATS_READING_H
#define FOGPATH_FORMATS_READING_H

#include "base/notice.h"
#include "formats/load_options.h"
#include "formats/symbols/symbol.h"
#include "grid/map.h"

typedef struct {
    const char *name;
    const LoadOptions *options;
    SymbolLegend legend;
    Map *map;
    Notice *notice;
    Error *error;
} Reading;

/* The three things to do about a doubt. A line of 0 is the whole file. */
#define REFUSE(reading, line, ...) FAIL_AT((reading)->error, (reading)->name, line, __VA_ARGS__)
#define REFUSE_MEMORY(reading) REFUSE(reading, 0, "out of memory")
#define ASSUME(reading, ...) notice_add((reading)->notice, (reading)->name, __VA_ARGS__)

/* To be asked of every size that a file claims, before anything is allocated for it. */
static inline bool reading_allows_size(Reading *reading, size_t line, Point size) {
    return (size.x >= 1 && size.y >= 1 && size.x <= GRID_MAX_SIDE && size.y <= GRID_MAX_SIDE) ||
           REFUSE(reading, line, "the size is %dx%d, but the limit is 1 to %d cells a side", size.x,
                  size.y, GRID_MAX_SIDE);
}

static inline bool reading_refuse_cell_list(Reading *reading, size_t line) {
    return REFUSE(
        reading, line,
        "a list of coordinates, not a grid; write it as a vertex file, as in fogpath-maps(5)");
}

/* The parts of a file that holds several grids, each with the text that belongs to it. */
typedef struct {
    Lines *items;
    size_t count, capacity;
} Pieces;

/* Ends a piece at `cut`, and leaves the remainder in `text`. False when memory runs out. */
static inline bool pieces_cut(Pieces *pieces, Lines *text, const char *cut) {
    Lines *items =
        memory_grow(NULL, pieces->items, &pieces->capacity, pieces->count + 1, sizeof *items);
    if (items == NULL)
        return false;
    pieces->items = items;
    items[pieces->count++] = (Lines){{text->rest.at, cut}, text->number};
    lines_skip_to(text, cut);
    return true;
}

/* Adds to reading->legend what the text says of its symbols, where that is not the custom. */
void own_legend_read(Reading *reading, Lines text);

/* Each format has a test of the content and a reader, which fills reading->map. One that can hold
 * several grids also splits its text, adding every piece but the last. */

bool vertex_detect(const Reading *reading, Span text);
bool vertex_read(Reading *reading, Lines text);

bool movingai_detect(Span text);
bool movingai_read(Reading *reading, Lines text);

bool lists_check_depth(Reading *reading, Lines text);
bool lists_detect(const Reading *reading, Span text);
bool lists_split(const Reading *reading, Lines *text, Pieces *pieces);
bool lists_read(Reading *reading, Lines text);

bool npy_detect(Span bytes);
bool npy_count(Reading *reading, Span bytes, size_t *grids);
bool npy_read(Reading *reading, Span bytes, size_t index);

/* Any other text. */
bool matrix_split(const Reading *reading, Lines *text, Pieces *pieces);
bool matrix_read(Reading *reading, Lines text);

#endif
