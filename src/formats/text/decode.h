/* The one text decoder: a file's bytes as UTF-8. */
#ifndef FOGPATH_FORMATS_TEXT_DECODE_H
#define FOGPATH_FORMATS_TEXT_DECODE_H

#include "base/error.h"
#include "formats/text/span.h"

/* A file's content. It is a copy, since a mapping would end in SIGBUS once another program rewrote
 * the file. */
typedef struct {
    Span bytes;
    void *owned;
} Text;

/* The raw bytes of a file of up to 1 GiB; "-" is standard input. */
bool text_open(Text *text, const char *path, Error *error);

/* Turns them into UTF-8: drops a byte-order mark, and converts UTF-16 and UTF-32. */
bool text_decode(Text *text, const char *name, Error *error);

/* Makes each no-break space a plain one, for readers to whom blanks only separate. */
bool text_plain_spaces(Text *text, const char *name, Error *error);

void text_close(Text *text);

enum { LONGEST_UTF8 = 4 };

/* Writes a character in UTF-8, and returns how many bytes that took. */
size_t put_utf8(char out[LONGEST_UTF8], uint32_t character);

/* Returns the unsigned number that is stored in `size` bytes. */
static inline uint64_t unsigned_at(const char *bytes, size_t size, bool big_endian) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | (uint8_t)bytes[big_endian ? i : size - 1 - i];
    return value;
}

#endif
