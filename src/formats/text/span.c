/* Parts of a text, and taking lines, words and numbers off them. */
#include "formats/text/span.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum { SEARCH_STEP = 256, LARGEST_EXPONENT = 9999, LONGEST_NUMBER = 400 };

Span span_of(const char *text) {
    return (Span){text, text + strlen(text)};
}

Span span_trim(Span span) {
    while (span.at < span.end && char_is_blank(*span.at))
        span.at++;
    while (span.at < span.end && char_is_blank(span.end[-1]))
        span.end--;
    return span;
}

Span span_strip(Span span, const char *set) {
    while (span.at < span.end && char_in(*span.at, set))
        span.at++;
    while (span.at < span.end && char_in(span.end[-1], set))
        span.end--;
    return span;
}

bool span_starts(Span span, const char *prefix) {
    const size_t size = strlen(prefix);
    return span_size(span) >= size && memcmp(span.at, prefix, size) == 0;
}

bool span_ends(Span span, const char *suffix) {
    const size_t size = strlen(suffix);
    return span_size(span) >= size && memcmp(span.end - size, suffix, size) == 0;
}

bool span_has_any(Span span, const char *set) {
    while (*set != '\0' && memchr(span.at, *set, span_size(span)) == NULL)
        set++;
    return *set != '\0';
}

bool span_has_nul(Span span) {
    return memchr(span.at, 0, span_size(span)) != NULL;
}

bool span_is(Span span, const char *words) {
    for (;;) {
        const size_t size = strcspn(words, "|");
        if (size == span_size(span) && strncasecmp(span.at, words, size) == 0)
            return true;
        if (words[size] == '\0')
            return false;
        words += size + 1;
    }
}

/* Looking for LF a step at a time keeps a file that has only CRs linear. */
static const char *line_end(Span text) {
    while (!span_empty(text)) {
        const size_t step = span_size(text) < SEARCH_STEP ? span_size(text) : SEARCH_STEP;
        const char *lf = memchr(text.at, '\n', step);
        const char *cr = memchr(text.at, '\r', lf != NULL ? (size_t)(lf - text.at) : step);
        if (cr != NULL || lf != NULL)
            return cr != NULL ? cr : lf;
        text.at += step;
    }
    return text.end;
}

bool span_next_line(Span *rest, Span *line) {
    if (span_empty(*rest))
        return false;
    const char *end = line_end(*rest);
    *line = (Span){rest->at, end};
    rest->at = end;
    span_skip(rest, '\r');
    span_skip(rest, '\n');
    return true;
}

bool span_last_line(Span *rest, Span *line) {
    if (span_empty(*rest))
        return false;
    if (span_ends(*rest, "\n"))
        rest->end--;
    if (span_ends(*rest, "\r"))
        rest->end--;
    line->end = rest->end;
    while (!span_empty(*rest) && rest->end[-1] != '\n' && rest->end[-1] != '\r')
        rest->end--;
    line->at = rest->end;
    return true;
}

bool lines_next(Lines *lines, Span *line) {
    if (!span_next_line(&lines->rest, line))
        return false;
    lines->number++;
    return true;
}

void lines_skip_to(Lines *lines, const char *to) {
    Span passed = {lines->rest.at, to};
    for (Span line; span_next_line(&passed, &line);) {
        if (line.end < to)
            lines->number++;
    }
    lines->rest.at = to;
}

Span span_take_letters(Span *rest) {
    const char *first = rest->at;
    while (!span_empty(*rest) && char_is_letter(*rest->at))
        rest->at++;
    return (Span){first, rest->at};
}

Span span_last_letters(Span span) {
    Span letters = {span.end, span.end};
    while (letters.at > span.at && char_is_letter(letters.at[-1]))
        letters.at--;
    return letters;
}

bool span_next_word(Span *rest, Span *word) {
    while (!span_empty(*rest) && char_is_blank(*rest->at))
        rest->at++;
    word->at = rest->at;
    while (!span_empty(*rest) && !char_is_blank(*rest->at))
        rest->at++;
    word->end = rest->at;
    return !span_empty(*word);
}

static int take_sign(Span *rest) {
    if (span_skip(rest, '-'))
        return -1;
    span_skip(rest, '+');
    return 1;
}

static bool at_digit(Span rest) {
    return !span_empty(rest) && char_is_digit(*rest.at);
}

static int take_exponent(Span *rest) {
    if (span_empty(*rest) || (*rest->at != 'e' && *rest->at != 'E'))
        return 0;
    Span after = {rest->at + 1, rest->end};
    const int sign = take_sign(&after);
    int exponent = 0;
    while (at_digit(after) && exponent < LARGEST_EXPONENT) {
        exponent = exponent * 10 + (*after.at++ - '0');
        rest->at = after.at; /* an e with no digit after it is left where it is */
    }
    return sign * exponent;
}

static double shift_point(double value, int places) {
    if (places == 0 || value == 0)
        return value;
    return places > 0 ? value * pow(10, places) : value / pow(10, -places);
}

/* strtod() needs a NUL and obeys the locale. Zeros are held back until another digit follows, so
 * that a whole number stays exact however many of them it is written with. */
bool span_take_number(Span *rest, const char *decimal_points, Number *number) {
    Span text = *rest;
    const int sign = take_sign(&text);
    if (!at_digit(text))
        return false;
    *number = (Number){0};
    int zeros = 0;
    bool fraction = false;
    for (; !span_empty(text) && text.at - rest->at < LONGEST_NUMBER; text.at++) {
        if (!char_is_digit(*text.at)) {
            if (fraction || !char_in(*text.at, decimal_points))
                break;
            fraction = true;
            continue;
        }
        if (*text.at == '0') {
            zeros++;
        } else {
            for (; zeros > 0; zeros--)
                number->value *= 10;
            number->value *= 10;
            number->value += *text.at - '0';
        }
        if (fraction)
            number->decimals++;
        if (number->value > 0)
            number->digits++;
    }
    number->decimals -= take_exponent(&text);
    number->value = sign * shift_point(number->value, zeros - number->decimals);
    *rest = text;
    return true;
}

bool span_number(Span span, Number *number) {
    return span_take_number(&span, ".,", number) && span_empty(span);
}

bool number_whole(Number number, int32_t *value) {
    const double bounded = fabs(number.value) < WHOLE_LIMIT ? number.value : WHOLE_LIMIT;
    *value = (int32_t)bounded;
    return *value == bounded;
}
