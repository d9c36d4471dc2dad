/* The smallest pieces of what a program prints: words, numbers and marks. Paths and traces are both
 * read through these, so they agree on what a number is. Blanks and colour codes only separate. */
#ifndef FOGPATH_FORMATS_PATH_LEXEME_H
#define FOGPATH_FORMATS_PATH_LEXEME_H

#include "formats/text/span.h"

typedef enum {
    LEXEME_END,
    LEXEME_WORD,   /* a letter, and any letters and underscores after it */
    LEXEME_NUMBER, /* such as "-3", ".5", "2e3" or NumPy's "np.int64(3)" */
    LEXEME_MARK    /* any other byte, or a row of dots */
} LexemeKind;

/* How finely a number was printed: its places after the point, and its significant digits. */
typedef struct {
    int decimals, digits;
} Precision;

typedef struct {
    LexemeKind kind;
    Span text;
    double number;
    Precision precision;
} Lexeme;

/* Takes the next lexeme off the front of the text. */
Lexeme lexeme_next(Span *rest);

/* Takes the next word or number, and any marks before it. All of NumPy's wrappers count as marks.
 */
Lexeme lexeme_next_unmarked(Span *rest);

/* Reads the number just taken again as "1,5", if a comma and digits follow it. Only the caller can
 * know that they are not a second number. */
void lexeme_take_decimal_comma(Lexeme *number, Span *rest);

/* Takes a terminal's escape sequence, such as a colour, off the very front if one is there. */
bool take_terminal_code(Span *rest);

/* Returns the character at a distance from the front, or NUL past the end. */
static inline char char_ahead(Span rest, size_t distance) {
    if (distance >= span_size(rest))
        return '\0';
    return rest.at[distance];
}

static inline char char_to_lower(char c) {
    if (c >= 'A' && c <= 'Z')
        return (char)(c - 'A' + 'a');
    return c;
}

/* Whether a word is one of some names, which are written "row|r" in lower case. */
static inline bool word_among(Span word, const char *names) {
    for (;;) {
        const char *at = word.at;
        while (at < word.end && *names != '\0' && char_to_lower(*at) == *names) {
            at++;
            names++;
        }
        if (at == word.end && (*names == '|' || *names == '\0'))
            return true;
        while (*names != '|' && *names != '\0')
            names++;
        if (*names == '\0')
            return false;
        names++;
    }
}

typedef enum { AXIS_NONE, AXIS_X, AXIS_Y } NamedAxis;

/* The coordinate that a word such as "x" or "row" names. */
NamedAxis word_axis(Span word);

#endif
