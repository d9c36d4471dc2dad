/* Where a reader found the cells and coordinates in a file, so that another map can replace them.
 */
#ifndef FOGPATH_FORMATS_LAYOUT_H
#define FOGPATH_FORMATS_LAYOUT_H

#include "formats/load_options.h"
#include "formats/symbols/legend.h"

typedef enum {
    SLOT_START_X,
    SLOT_START_Y,
    SLOT_GOAL_X,
    SLOT_GOAL_Y,
    SLOT_WIDTH,
    SLOT_HEIGHT,
    SLOT_CENTRES, /* of the eight rough regions of a highway map: x, y, x... */
    SLOT_COUNT = SLOT_CENTRES + 16
} Slot;

enum { MOST_GROUNDS = 64 };

/* In a vertex file, each "x y 0|1" is a row of three cells. */
typedef struct {
    Span first, last;  /* cells */
    Span gap, row_gap; /* between two cells and two rows; NULL until one is met */
    Span spellings[MEANS_GOAL + 1];
    size_t counts[MEANS_GOAL + 1]; /* of the cells so spelled */
    Ground grounds[MOST_GROUNDS];  /* of a map with terrain */
    Span ground_spellings[MOST_GROUNDS];
    size_t ground_count;

    const char *slots[SLOT_COUNT]; /* where each number begins; NULL if the file has none */
    int32_t origin;
    PairOrder order;
    bool binary;              /* no byte is a blank */
    bool by_rows, walls_only; /* how a vertex file lists its cells */
} FileLayout;

/* Notes where a cell is written; call it for each in turn. A cell that was left off the end of its
 * line has no text. */
void layout_note_cell(FileLayout *layout, Point cell, Span text);

/* The commonest spelling of a meaning is kept. */
void layout_note_spelling(FileLayout *layout, Meaning meaning, size_t count, Span text);

/* The first keeps the earliest spelling of each ground, as far as there is room. The second returns
 * that spelling, or NULL. */
void layout_note_ground(FileLayout *layout, Ground ground, Span text);
const Span *layout_ground_spelling(const FileLayout *layout, Ground ground);

/* `first` is the slot of x, and `numbers` begin at x and y, unless they are `swapped`. */
void layout_note_pair(FileLayout *layout, Slot first, const char *const numbers[2], bool swapped);

#endif
