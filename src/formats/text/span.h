/* Parts of a text, and taking lines, words and numbers off them. */
#ifndef FOGPATH_FORMATS_TEXT_SPAN_H
#define FOGPATH_FORMATS_TEXT_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The characters from `at` up to but not including `end`. No NUL need follow them. */
typedef struct {
    const char *at, *end;
} Span;

/* Some lines of a file, and the number of the line before them: after lines_next, the one taken. */
typedef struct {
    Span rest;
    size_t number;
} Lines;

typedef struct {
    double value;
    int decimals; /* the place of the last digit written: 2 for "1.50", -1 for "2e1" */
    int digits;   /* from the first that is not 0 */
} Number;

/* Unlike <ctype.h>, these take any char and ignore the locale. */
static inline bool char_is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool char_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool char_is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool char_is_quote(char c) {
    return c == '"' || c == '\'';
}

static inline bool char_in(char c, const char *set) {
    while (*set != '\0' && *set != c)
        set++;
    return *set != '\0';
}

static inline size_t span_size(Span span) {
    return (size_t)(span.end - span.at);
}

static inline bool span_empty(Span span) {
    return span.at == span.end;
}

/* Takes a character off the front if it is there, and returns whether it was. */
static inline bool span_skip(Span *rest, char character) {
    if (span_empty(*rest) || *rest->at != character)
        return false;
    rest->at++;
    return true;
}

Span span_of(const char *text);

/* These return the span without the blanks, or the characters of `set`, at both its ends. */
Span span_trim(Span span);
Span span_strip(Span span, const char *set);

bool span_starts(Span span, const char *prefix);
bool span_ends(Span span, const char *suffix);
bool span_has_any(Span span, const char *set);
bool span_has_nul(Span span);

/* Whether it is one of the words in "start|agent", in any letter case. */
bool span_is(Span span, const char *words);

/* Take a line off the front or the back, without its LF, CRLF or CR. False when none is left. */
bool span_next_line(Span *rest, Span *line);
bool span_last_line(Span *rest, Span *line);
bool lines_next(Lines *lines, Span *line);

/* Moves on to `to`, counting the line ends passed. */
void lines_skip_to(Lines *lines, const char *to);

/* Each takes what it names off the very front, if it is there. */
Span span_take_letters(Span *rest);
bool span_take_number(Span *rest, const char *decimal_points, Number *number);

/* Returns the run of letters with which a span ends, which may be empty. */
Span span_last_letters(Span span);

/* Takes the next run of characters that are not blank. */
bool span_next_word(Span *rest, Span *word);

/* The whole span as a number: "7", "-1", "1.0", "1,0" or "1.000e+00". */
bool span_number(Span span, Number *number);

/* False for a fraction. A huge value becomes WHOLE_LIMIT, which is still off every grid. */
enum { WHOLE_LIMIT = 999999999 };
bool number_whole(Number number, int32_t *value);

#endif
