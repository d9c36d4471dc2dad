/* Building text a piece at a time. */
#ifndef FOGPATH_BASE_PHRASE_H
#define FOGPATH_BASE_PHRASE_H

#include "base/compiler.h"

#include <stddef.h>

/* Starts as `Phrase phrase = {""};`. What does not fit is dropped, and "..." says so. */
typedef struct {
    char text[4096];
} Phrase;

void phrase_add(Phrase *phrase, const char *format, ...) PRINTF_LIKE(2, 3);

/* A space, and a word quoted for a shell where it needs to be. */
void phrase_add_argument(Phrase *phrase, const char *argument);

/* Into a buffer that may be smaller, and is then cut in the same way. */
void phrase_copy(char *buffer, size_t size, const Phrase *phrase);

/* The ending of a regular noun. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
