/* The readers. Each format has a test of the content and a reader, which fills reading->map. One
 * that can hold several grids also splits its text, adding every piece but the last. */
#ifndef FOGPATH_FORMATS_READERS_READERS_H
#define FOGPATH_FORMATS_READERS_READERS_H

#include "formats/reading.h"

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

bool npy_detect(Span bytes);
bool npy_count(MapReading *reading, Span bytes, size_t *grids);
bool npy_read(MapReading *reading, Span bytes, size_t index);
/* For one grid, of the same type and as many axes as a sample that has been read. */
void npy_write_header(FILE *out, Span sample, Point size);

bool headed_detect(const MapReading *reading, Span text);
bool headed_read(MapReading *reading, Lines text);

bool pacman_detect(const MapReading *reading, Span text);
bool pacman_read(MapReading *reading, Lines text);

bool highways_detect(const MapReading *reading, Span text);
bool highways_read(MapReading *reading, Lines text);

bool drawn_detect(const MapReading *reading, Span text);
bool drawn_split(const MapReading *reading, Lines *text, Pieces *pieces);
bool drawn_read(MapReading *reading, Lines text);

bool lists_check_depth(MapReading *reading, Lines text);
bool lists_detect(const MapReading *reading, Span text);
bool lists_split(const MapReading *reading, Lines *text, Pieces *pieces);
bool lists_read(MapReading *reading, Lines text);

bool vertex_detect(const MapReading *reading, Span text);
bool vertex_read(MapReading *reading, Lines text);

/* Any other text; these are in matrix/. */
bool matrix_split(const MapReading *reading, Lines *text, Pieces *pieces);
bool matrix_read(MapReading *reading, Lines text);

#endif
