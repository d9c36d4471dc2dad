/* Where a reader found the cells and coordinates in a file, so that another map can replace them.
 */
#include "formats/layout.h"

/* Returns a cell's text without the blanks round it, which belong to the gap. Of a cell that is all
 * blanks, it returns the middle one. */
static Span core_of(const FileLayout *layout, Span text) {
    if (layout->binary || span_empty(text))
        return text;
    const Span core = span_trim(text);
    const char *middle = text.at + span_size(text) / 2;
    return span_empty(core) ? (Span){middle, middle + 1} : core;
}

void layout_note_cell(FileLayout *layout, Point cell, Span text) {
    text = core_of(layout, text);
    const Span between = {layout->last.end, text.at};
    if (layout->first.at == NULL)
        layout->first = text;
    else if (cell.x == 0 && cell.y == 1)
        layout->row_gap = between;
    else if (cell.x > 0 &&
             (layout->gap.at == NULL || (span_empty(layout->gap) && !span_empty(between))))
        layout->gap = between;
    layout->last = text;
}

void layout_note_spelling(FileLayout *layout, Meaning meaning, size_t count, Span text) {
    if (count > layout->counts[meaning] ||
        (count == layout->counts[meaning] && span_empty(layout->spellings[meaning]))) {
        layout->counts[meaning] = count;
        layout->spellings[meaning] = core_of(layout, text);
    }
}

const Span *layout_ground_spelling(const FileLayout *layout, Ground ground) {
    for (size_t i = 0; i < layout->ground_count; i++) {
        if (ground_equal(layout->grounds[i], ground))
            return &layout->ground_spellings[i];
    }
    return NULL;
}

void layout_note_ground(FileLayout *layout, Ground ground, Span text) {
    if (layout->ground_count == MOST_GROUNDS || layout_ground_spelling(layout, ground) != NULL)
        return;
    layout->grounds[layout->ground_count] = ground;
    layout->ground_spellings[layout->ground_count++] = core_of(layout, text);
}

void layout_note_pair(FileLayout *layout, Slot first, const char *const numbers[2], bool swapped) {
    layout->slots[first] = swapped ? numbers[1] : numbers[0];
    layout->slots[first + 1] = swapped ? numbers[0] : numbers[1];
}
