/* The smallest pieces of what a program prints. A trace may have ten million lines, so every byte
 * is looked at about once, and nothing is copied. */
#include "formats/path/lexeme.h"

#include "base/compiler.h"

#include <math.h>

enum { MOST_DIGITS = 17 }; /* all that a double holds */

static const char ESCAPE = '\x1b';
static const char UNICODE_MINUS[] = "\xe2\x88\x92";

bool take_terminal_code(Span *rest) {
    if (char_ahead(*rest, 0) != ESCAPE)
        return false;
    if (char_in(char_ahead(*rest, 1), "78=>")) { /* these few end without a letter */
        rest->at += 2;
        return true;
    }
    while (!span_empty(*rest) && *rest->at != '\n' && !char_is_letter(*rest->at))
        rest->at++;
    if (char_is_letter(char_ahead(*rest, 0)))
        rest->at++;
    return true;
}

static void skip_blanks(Span *rest) {
    do {
        while (char_ahead(*rest, 0) == ' ' || char_ahead(*rest, 0) == '\t')
            rest->at++;
    } while (take_terminal_code(rest));
}

/* Returns the size of the minus sign at the front, or 0 if there is none. */
static size_t minus_size(Span rest) {
    if (char_ahead(rest, 0) == '-')
        return 1;
    if (char_ahead(rest, 0) == UNICODE_MINUS[0] && span_starts(rest, UNICODE_MINUS))
        return sizeof UNICODE_MINUS - 1;
    return 0;
}

static ALWAYS_INLINE bool at_number(Span rest) {
    rest.at += minus_size(rest);
    return char_is_digit(char_ahead(rest, 0)) ||
           (char_ahead(rest, 0) == '.' && char_is_digit(char_ahead(rest, 1)));
}

/* Adds a digit to the end of a number that is being read without its decimal point. */
static void append_digit(Lexeme *lexeme, char digit) {
    lexeme->number = lexeme->number * 10 + (digit - '0');
    if (lexeme->number > 0 && lexeme->precision.digits < MOST_DIGITS)
        lexeme->precision.digits++;
}

/* Takes the digits after a decimal point, and returns what they make the divisor of the number. */
static double take_fraction(Span *rest, Lexeme *lexeme) {
    double divisor = 1;
    for (; char_is_digit(char_ahead(*rest, 0)); rest->at++) {
        if (lexeme->precision.decimals == MOST_DIGITS)
            continue;
        append_digit(lexeme, *rest->at);
        lexeme->precision.decimals++;
        divisor *= 10;
    }
    return divisor;
}

/* Takes an exponent such as "e+03" and scales the number, if the "e" at the front begins one. */
static void take_exponent(Span *rest, Lexeme *lexeme) {
    Span after = {rest->at + 1, rest->end};
    Number power;
    if (!span_take_number(&after, "", &power))
        return;
    if (lexeme->number != 0 && isfinite(lexeme->number))
        lexeme->number = power.value < 0 ? lexeme->number / pow(10, -power.value)
                                         : lexeme->number * pow(10, power.value);
    lexeme->precision.decimals = MOST_DIGITS; /* only its digits tell how fine it is */
    *rest = after;
}

static ALWAYS_INLINE Lexeme take_number(Span *rest, char decimal_point) {
    Lexeme lexeme = {.kind = LEXEME_NUMBER, .text = *rest};
    const size_t minus = minus_size(*rest);
    for (rest->at += minus; char_is_digit(char_ahead(*rest, 0)); rest->at++)
        append_digit(&lexeme, *rest->at);
    if (char_ahead(*rest, 0) == decimal_point && char_ahead(*rest, 1) != '.') {
        rest->at++;
        const double divisor = take_fraction(rest, &lexeme);
        lexeme.number /= divisor;
    }
    if (char_ahead(*rest, 0) == 'e' || char_ahead(*rest, 0) == 'E')
        take_exponent(rest, &lexeme);
    if (minus > 0)
        lexeme.number = -lexeme.number;
    lexeme.text.end = rest->at;
    return lexeme;
}

void lexeme_take_decimal_comma(Lexeme *number, Span *rest) {
    if (char_ahead(*rest, 0) != ',' || !char_is_digit(char_ahead(*rest, 1)))
        return;
    Span again = {number->text.at, rest->end};
    const Lexeme longer = take_number(&again, ',');
    if (again.at > rest->at) {
        *number = longer;
        *rest = again;
    }
}

/* Takes the opening of one of NumPy's wrappers, such as "np.int64(", if it is at the very front. */
static ALWAYS_INLINE bool take_numpy_opening(Span *rest) {
    if (char_ahead(*rest, 0) != 'n' || char_ahead(*rest, 1) != 'p' || char_ahead(*rest, 2) != '.')
        return false;
    size_t size = sizeof "np." - 1;
    while (char_is_letter(char_ahead(*rest, size)) || char_is_digit(char_ahead(*rest, size)))
        size++;
    if (char_ahead(*rest, size) != '(')
        return false;
    rest->at += size + 1;
    return true;
}

/* Takes a number together with its wrapper, as in "np.int64(3)", if that is at the very front. */
static bool take_numpy_number(Span *rest, Lexeme *number) {
    Span inner = *rest;
    if (!take_numpy_opening(&inner) || !at_number(inner))
        return false;
    *number = take_number(&inner, '.');
    if (char_ahead(inner, 0) != ')')
        return false;
    number->text = (Span){rest->at, inner.at + 1};
    rest->at = number->text.end;
    return true;
}

static ALWAYS_INLINE Lexeme take_word(Span *rest) {
    const char *first = rest->at, *at = first;
    while (at < rest->end && (char_is_letter(*at) || *at == '_'))
        at++;
    rest->at = at;
    return (Lexeme){.kind = LEXEME_WORD, .text = {first, at}};
}

/* A row of dots is one mark, so that "...5" is not a half. */
static void skip_mark(Span *rest) {
    const bool is_dot = *rest->at++ == '.';
    while (is_dot && char_ahead(*rest, 0) == '.')
        rest->at++;
}

Lexeme lexeme_next(Span *rest) {
    skip_blanks(rest);
    const char *first = rest->at;
    if (span_empty(*rest))
        return (Lexeme){.kind = LEXEME_END, .text = *rest};
    Lexeme number;
    if (take_numpy_number(rest, &number))
        return number;
    if (char_is_letter(*first))
        return take_word(rest);
    if (at_number(*rest))
        return take_number(rest, '.');
    skip_mark(rest);
    return (Lexeme){.kind = LEXEME_MARK, .text = {first, rest->at}};
}

Lexeme lexeme_next_unmarked(Span *rest) {
    while (!span_empty(*rest)) {
        const char c = *rest->at;
        if (c == ' ' || c == ',' || c == '=') {
            rest->at++; /* the commonest marks are passed without further tests */
        } else if (char_is_letter(c)) {
            if (!take_numpy_opening(rest))
                return take_word(rest);
        } else if (at_number(*rest)) {
            return take_number(rest, '.');
        } else if (!take_terminal_code(rest)) {
            skip_mark(rest);
        }
    }
    return (Lexeme){.kind = LEXEME_END, .text = *rest};
}

NamedAxis word_axis(Span word) {
    if (word_among(word, "x|col|column|c"))
        return AXIS_X;
    return word_among(word, "y|row|r") ? AXIS_Y : AXIS_NONE;
}
