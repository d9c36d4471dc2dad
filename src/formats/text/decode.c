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

/* UTF-16 writes a character from FIRST_PAIRED on as two surrogates, which hold ten bits each. */
enum { HIGH_SURROGATES = 0xd800, LOW_SURROGATES = 0xdc00, SURROGATE_COUNT = 1 << 10 };
enum { FIRST_PAIRED = 0x10000, LAST_CHARACTER = 0x10ffff };

typedef struct {
    size_t unit; /* in bytes: 1 for UTF-8, 2 for UTF-16, 4 for UTF-32 */
    bool big_endian;
} Encoding;

/* A file's size is only a hint: pipes have none, and a file may change while it is read. */
static bool read_descriptor(Text *text, int descriptor, const char *path, Error *error) {
    struct stat status;
    const off_t hint =
        fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
    const size_t first_room = hint > 0 ? (size_t)hint + 1 : READ_SIZE;
    size_t size = 0, capacity = 0;
    while (hint <= LARGEST_FILE && size <= LARGEST_FILE) {
        const size_t wanted = size == 0 ? first_room : size + 1;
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

/* The lead byte says how many more follow, and each of those is 10xxxxxx with six of the bits. */
size_t put_utf8(char out[LONGEST_UTF8], uint32_t character) {
    static const uint8_t leads[LONGEST_UTF8] = {0, 0xc0, 0xe0, 0xf0};
    static const uint32_t largest[LONGEST_UTF8] = {0x7f, 0x7ff, 0xffff, LAST_CHARACTER};
    if (character > LAST_CHARACTER)
        character = REPLACEMENT;
    int more = 0;
    while (character > largest[more])
        more++;
    *out++ = (char)(leads[more] | character >> (6 * more));
    for (int i = more - 1; i >= 0; i--)
        *out++ = (char)(0x80 | (character >> (6 * i) & 0x3f));
    return (size_t)more + 1;
}

static uint32_t take_unit(Span *rest, Encoding encoding) {
    rest->at += encoding.unit;
    return (uint32_t)unsigned_at(rest->at - encoding.unit, encoding.unit, encoding.big_endian);
}

static bool is_surrogate(uint32_t unit, uint32_t first) {
    return unit >= first && unit < first + SURROGATE_COUNT;
}

static uint32_t take_character(Span *rest, Encoding encoding) {
    const uint32_t unit = take_unit(rest, encoding);
    if (!is_surrogate(unit, HIGH_SURROGATES) || span_empty(*rest))
        return unit;
    Span after = *rest;
    const uint32_t low = take_unit(&after, encoding);
    if (!is_surrogate(low, LOW_SURROGATES))
        return unit;
    *rest = after;
    return FIRST_PAIRED + (unit - HIGH_SURROGATES) * SURROGATE_COUNT + (low - LOW_SURROGATES);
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
    if (span_ends(text->bytes, "\x1a")) /* how DOS marks the end */
        text->bytes.end--;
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
