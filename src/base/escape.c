/* Writing a user's text so that it stays text, whatever bytes it holds. */
#include "base/escape.h"

#include <string.h>

enum { REPLACEMENT = 0xfffd, LAST_CHARACTER = 0x10ffff };

/* A character has up to four bytes, and each may be shown as the four of \xNN. */
enum { PIECE_SIZE = 4 * 4 + 1 };

/* In UTF-8 a character beyond ASCII starts with a byte 110xxxxx, 1110xxxx or 11110xxx. That is
 * followed by one, two or three bytes 10xxxxxx, and the x's together are the character's number. */
enum { FOLLOWER_MARK = 0x80, FOLLOWER_PAYLOAD = 0x3f, FOLLOWER_BITS = 6 };

/* Returns how many bytes follow this first one, or 0 if no such character starts with it. */
static int followers_of(unsigned char first) {
    if (first < 0xc0 || first > 0xf4)
        return 0;
    if (first < 0xe0)
        return 1;
    return first < 0xf0 ? 2 : 3;
}

int32_t utf8_next(const char **text) {
    const unsigned char *bytes = (const unsigned char *)*text;
    *text += 1;
    if (bytes[0] < 0x80)
        return bytes[0];
    const int followers = followers_of(bytes[0]);
    if (followers == 0)
        return UTF8_INVALID;
    int32_t character = bytes[0] & (FOLLOWER_PAYLOAD >> followers);
    for (int i = 1; i <= followers; i++) {
        if ((bytes[i] & ~FOLLOWER_PAYLOAD) != FOLLOWER_MARK)
            return UTF8_INVALID;
        character = character << FOLLOWER_BITS | (bytes[i] & FOLLOWER_PAYLOAD);
    }

    /* A character must be written in as few bytes as will hold it. */
    static const int32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const bool surrogate = character >= 0xd800 && character <= 0xdfff;
    if (character < smallest[followers] || character > LAST_CHARACTER || surrogate)
        return UTF8_INVALID;
    *text += followers;
    return character;
}

size_t wrap_length(const char *text, int32_t width) {
    const char *end = text;
    const char *space = NULL;
    for (int32_t column = 0; *end != '\0' && (column == 0 || column < width); column++) {
        utf8_next(&end);
        if (*end == ' ')
            space = end;
    }
    if (*end != '\0' && space != NULL)
        end = space;
    return (size_t)(end - text);
}

bool is_harmless(int32_t character) {
    const bool control = character < 0x20 || (character >= 0x7f && character < 0xa0);
    const bool reorders = (character >= 0x2028 && character <= 0x202e) ||
                          (character >= 0x2066 && character <= 0x2069);
    return !control && !reorders && character != 0xfffe && character != 0xffff;
}

/* Steps past the next character of *text, and writes it into `piece` as it may be shown. */
static void next_piece(const char **text, bool ascii, char piece[PIECE_SIZE]) {
    const char *first = *text;
    const int32_t character = utf8_next(text);
    const bool plain = is_harmless(character) && (!ascii || character < 0x80);
    for (const char *byte = first; byte < *text; byte++)
        piece += snprintf(piece, 5, plain ? "%c" : "\\x%02x", (unsigned char)*byte);
}

void escape_terminal(char *out, size_t size, const char *text, bool ascii) {
    size_t used = 0;
    while (*text != '\0') {
        char piece[PIECE_SIZE] = "";
        next_piece(&text, ascii, piece);
        const size_t length = strlen(piece);
        if (used + length >= size)
            break;
        memcpy(out + used, piece, length + 1);
        used += length;
    }
    out[used] = '\0';
}

void write_terminal(FILE *out, const char *text) {
    while (*text != '\0') {
        char piece[PIECE_SIZE] = "";
        next_piece(&text, false, piece);
        fputs(piece, out);
    }
}

void write_json(FILE *out, const char *text) {
    putc('"', out);
    while (*text != '\0') {
        const char *first = text;
        const int32_t character = utf8_next(&text);
        if (character == '"' || character == '\\')
            fprintf(out, "\\%c", (char)character);
        else if (is_harmless(character))
            fwrite(first, 1, (size_t)(text - first), out);
        else
            fprintf(out, "\\u%04x", (unsigned)(character < 0 ? REPLACEMENT : character));
    }
    putc('"', out);
}

void write_csv(FILE *out, const char *text) {
    const bool formula = text[0] != '\0' && strchr("=+-@'", text[0]) != NULL;
    const bool quoted = formula || strpbrk(text, ",;\"") != NULL;
    if (quoted)
        putc('"', out);
    if (formula)
        putc('\'', out);
    while (*text != '\0') {
        char piece[PIECE_SIZE] = "";
        next_piece(&text, false, piece);
        fputs(piece[0] == '"' ? "\"\"" : piece, out);
    }
    if (quoted)
        putc('"', out);
}

void write_xml(FILE *out, const char *text) {
    while (*text != '\0') {
        char piece[PIECE_SIZE] = "";
        next_piece(&text, false, piece);
        if (strchr("<>&\"'", piece[0]) != NULL)
            fprintf(out, "&#%d;", piece[0]);
        else
            fputs(piece, out);
    }
}
