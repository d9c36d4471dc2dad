/* The text between a trace's events, kept where it may be the ending of one run among several. */
#ifndef FOGPATH_FORMATS_PATH_INTERLUDES_H
#define FOGPATH_FORMATS_PATH_INTERLUDES_H

#include "formats/text/span.h"

typedef struct Interlude Interlude;

/* All zero is empty. */
typedef struct {
    Interlude *list;
    size_t count, capacity;
    size_t size; /* in bytes, of the texts and their entries */
} Interludes;

/* Keeps a copy of the text before the event on a line. False when memory runs out. */
bool interludes_add(Interludes *interludes, size_t event_line, Lines text);

/* Returns that text, or an empty one if none was kept. */
Lines interludes_find(const Interludes *interludes, size_t event_line);

void interludes_free(Interludes *interludes);

#endif
