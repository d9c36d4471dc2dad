/* The text above and below the cells of a sample file, rewritten to suit another map. */
#ifndef FOGPATH_FORMATS_WRITE_MARGIN_H
#define FOGPATH_FORMATS_WRITE_MARGIN_H

#include "formats/layout.h"

#include <stdio.h>

typedef struct {
    const FileLayout *layout;
    Point sample_size;
    int32_t numbers[SLOT_COUNT]; /* of the new map, as they are to be written */
} Rewriting;

static inline void span_write(FILE *out, Span text) {
    fwrite(text.at, 1, span_size(text), out);
}

/* Replaces the coordinates and any number that is a side of the sample, and stretches a frame. */
void margin_write(FILE *out, const Rewriting *rewriting, Span margin);

/* Whether it has a side of a square sample, with nothing to say which side. */
bool margin_needs_square(const Rewriting *rewriting, Span margin);

#endif
