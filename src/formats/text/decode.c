/* The one text decoder: a file's bytes as UTF-8. */
#include "formats/text/decode.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_FILE = 1 << 30, READ_SIZE = 1 << 16, REPLACEMENT = 0xfffd };

typedef struct {
    size_t unit; /* in bytes: 1 for UTF-8, 2 for UTF-16, 4 for UTF-32 */
    bool big_endian;
} Encoding;

/* A file's size is only a hint: pipes have none, and a file may change while it is read. */
static bool read_descriptor(Text *text, int descriptor, const char *path, Error *error) {
    struct stat status;
    const off_t hint =
        fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
    for (size_t size = 0, capacity = 0; hint <= LARGEST_FILE && size <= LARGEST_FILE;) {
        const size_t wanted = size > 0 ? size + 1 : hint > 0 ? (size_t)hint + 1 : READ_SIZE;
        char *bytes = memory_grow(NULL, text->owned, &capacity, wanted, 1);
        if (bytes == NULL)
            return FAIL_AT(error, path, 0, "out of memory");
        *text = (Text){{bytes, bytes + size}, bytes};
        const ssize_t got = read(descriptor, bytes + size, capacity - size);
        if (got == 0)
            return true;
        if (got < 0 && errno != EINTR)
            return FAIL_AT(error, path, 0, "%s", strerror(errno));
        size += got > 0 ? (size_t)got : 0;
    }
    return FAIL_AT(error, path, 0, "is larger than the limit of 1 GiB");
}

bool text_open(Text *text, const char *path, Error *error) {
    *text = (Text){0};
    const bool standard = strcmp(path, "-") == 0;
    const int descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return FAIL_AT(error, path, 0, "%s", strerror(errno));
    const bool ok = read_descriptor(text, descriptor, path, error);
    if (!standard)
        close(descriptor);
    if (!ok)
        text_close(text);
    return ok;
}

size_t put_utf8(char out[LONGEST_UTF8], uint32_t character) {
    character = character > 0x10ffff ? REPLACEMENT : character;
    static const uint8_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *out++ = (char)(leads[more] | character >> (6 * more));
    for (int i = more - 1; i >= 0; i--)
        *out++ = (char)(0x80 | (character >> (6 * i) & 0x3f));
    return (size_t)more + 1;
}

static uint32_t take_unit(Span *rest, Encoding encoding) {
    rest->at += encoding.unit;
    return (uint32_t)unsigned_at(rest->at - encoding.unit, encoding.unit, encoding.big_endian);
}

static uint32_t take_character(Span *rest, Encoding encoding) {
    const uint32_t unit = take_unit(rest, encoding);
    Span after = *rest;
    if (unit >> 10 == 0x36 && !span_empty(after)) { /* the first half of a surrogate pair */
        const uint32_t low = take_unit(&after, encoding);
        if (low >> 10 == 0x37) {
            *rest = after;
            return 0x10000 + ((unit & 0x3ff) << 10 | (low & 0x3ff));
        }
    }
    return unit;
}

/* Without a byte-order mark, the zero bytes of the first character give the encoding away. */
static Encoding encoding_of(Span bytes) {
    if (span_size(bytes) < 2)
        return (Encoding){1, false};
    const char *at = bytes.at;
    const bool four = span_size(bytes) >= 4;
    if (span_starts(bytes, "\xff\xfe") || (at[0] != '\0' && at[1] == '\0'))
        return (Encoding){four && at[2] == '\0' && at[3] == '\0' ? 4 : 2, false};
    if (span_starts(bytes, "\xfe\xff") || (at[0] == '\0' && at[1] != '\0'))
        return (Encoding){2, true};
    return (Encoding){four && at[0] == '\0' && at[3] != '\0' ? 4 : 1, true};
}

static void replace_bytes(Text *text, void *block, size_t size) {
    const char *bytes = block;
    text_close(text);
    *text = (Text){.bytes = {bytes, bytes + size}, .owned = block};
}

static bool convert(Text *text, Encoding encoding, const char *name, Error *error) {
    if (span_size(text->bytes) % encoding.unit != 0)
        return FAIL_AT(error, name, 0, "ends in the middle of a UTF-%zu character",
                       8 * encoding.unit);
    size_t size = 0;
    char scratch[LONGEST_UTF8];
    for (Span rest = text->bytes; !span_empty(rest);)
        size += put_utf8(scratch, take_character(&rest, encoding));
    char *utf8 = memory_alloc(NULL, size + LONGEST_UTF8, 1);
    if (utf8 == NULL)
        return FAIL_AT(error, name, 0, "out of memory");
    size_t written = 0;
    for (Span rest = text->bytes; !span_empty(rest) && written < size;)
        written += put_utf8(utf8 + written, take_character(&rest, encoding));
    replace_bytes(text, utf8, written);
    return true;
}

bool text_decode(Text *text, const char *name, Error *error) {
    const Encoding encoding = encoding_of(text->bytes);
    if (encoding.unit > 1 && !convert(text, encoding, name, error))
        return false;
    while (span_starts(text->bytes, "\xef\xbb\xbf"))
        text->bytes.at += 3;
    text->bytes.end -= span_ends(text->bytes, "\x1a"); /* how DOS marks the end */
    return true;
}

bool text_plain_spaces(Text *text, const char *name, Error *error) {
    if (!span_has_any(text->bytes, "\xa0"))
        return true;
    char *plain = memory_alloc(NULL, span_size(text->bytes), 1);
    if (plain == NULL)
        return FAIL_AT(error, name, 0, "out of memory");
    size_t size = 0;
    for (Span rest = text->bytes; !span_empty(rest); rest.at++) {
        plain[size++] = *rest.at;
        if (span_starts(rest, "\xc2\xa0")) {
            plain[size - 1] = ' ';
            rest.at++;
        }
    }
    replace_bytes(text, plain, size);
    return true;
}

void text_close(Text *text) {
    memory_free(text->owned);
    *text = (Text){0};
}
