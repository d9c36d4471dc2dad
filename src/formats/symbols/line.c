/* What one line looks like by itself, and splitting it into cells. */
#include "formats/symbols/line.h"

#include <string.h>

/* A row may hold two different letters that are not terrain: its start and its goal. */
enum { PROSE_LETTERS = 3, SHORTEST_RULER = 3 };

static const char SEPARATORS[] = " \t\v\f,;";
static const char *const DELIMITERS[SPLIT_COUNT] = {
    [SPLIT_TABS] = "\t",
    [SPLIT_COMMAS] = ",",
    [SPLIT_SEMICOLONS] = ";",
    [SPLIT_BARS] = "|",
};

static const char *const WRAPPERS[][2] = {{"|", "|"}, {"│", "│"},   {"┃", "┃"},
                                          {"║", "║"}, {"[", "]"},   {"(", ")"},
                                          {"{", "}"}, {"\"", "\""}, {"'", "'"}};

static bool is_drawn_rule(Span text) {
    while (!span_empty(text) && (char_in(*text.at, "+-=|: ") || starts_box_drawing(text)))
        span_take_character(&text);
    return span_empty(text);
}

static bool is_ruler(Span text) {
    if (span_size(text) < SHORTEST_RULER)
        return false;
    const char first = *text.at;
    if (char_in(first, "-=_*~#")) {
        const char repeated[] = {first, first == '#' ? '\0' : ' ', '\0'};
        return span_empty(span_strip(text, repeated));
    }
    const Span inside = line_unwrap(text);
    if (first == '|') /* under the heading of a Markdown table */
        return span_has_any(inside, "|") && span_starts(span_strip(inside, ": "), "--") &&
               is_drawn_rule(text);
    return (first == '+' || starts_box_drawing(text)) && inside.at == text.at &&
           is_drawn_rule(text);
}

/* Letters of other scripts count. Shapes and emoji, which begin with these bytes, do not. */
static bool starts_letter(char byte) {
    return char_is_letter(byte) || ((uint8_t)byte >= 0xc0 && !char_in(byte, "\xe2\xf0"));
}

/* The word around a letter, or nothing if it is only that letter or is itself a cell. */
static Span word_at(const SymbolLegend *legend, const char *first, Span *rest) {
    Span word = {rest->at, rest->at};
    while (word.at > first && char_is_letter(word.at[-1]))
        word.at--;
    size_t length = span_size(word);
    for (; !span_empty(*rest) && starts_letter(*rest->at); length++)
        word.end = span_take_character(rest).end;
    const bool cell = length == 1 || meaning_of(legend, symbol_of(word)) != MEANS_NOTHING ||
                      span_is(word, "np|int|uint|float|str");
    return cell ? (Span){word.at, word.at} : word;
}

static bool is_prose(const SymbolLegend *legend, Span text) {
    Symbol seen[PROSE_LETTERS] = {0};
    size_t count = 0;
    for (Span rest = text; !span_empty(rest);) {
        const uint8_t byte = (uint8_t)*rest.at;
        if ((byte < ASCII_SYMBOLS && is_terrain(meaning_of(legend, byte))) ||
            !starts_letter(*rest.at)) {
            rest.at++;
            continue;
        }
        for (Span word = word_at(legend, text.at, &rest); !span_empty(word);) {
            const Symbol letter = symbol_of(span_take_character(&word));
            if (!is_terrain(meaning_of(legend, letter)) && letter != seen[0] && letter != seen[1])
                seen[count++] = letter;
            if (count == PROSE_LETTERS)
                return true;
        }
    }
    return false;
}

bool line_is_blank(Span line) {
    return span_empty(span_strip(line, " \t\v\f,;\""));
}

bool line_is_hashes(Span line) {
    return !span_empty(span_trim(line)) && span_empty(span_strip(line, "# \t")) &&
           !span_has_any(span_trim(line), " \t");
}

MapLineKind line_kind(const SymbolLegend *legend, Span line) {
    if (line_is_blank(line))
        return LINE_BLANK;
    const Span text = span_strip(line, SEPARATORS);
    if (is_ruler(text))
        return LINE_RULER;
    return is_prose(legend, text) ? LINE_PROSE : LINE_SIGNS;
}

bool line_has_terrain(const SymbolLegend *legend, Span line) {
    for (Span rest = line; !span_empty(rest);) {
        const Symbol symbol = symbol_of(span_take_character(&rest));
        if (symbol != ' ' && is_terrain(meaning_of(legend, symbol)))
            return true;
    }
    while (!span_empty(line)) {
        const Span word = span_take_letters(&line);
        if (span_empty(word))
            line.at++;
        else if (is_terrain(meaning_of(legend, symbol_of(word))))
            return true;
    }
    return false;
}

Span line_unwrap(Span line) {
    const Span text = span_strip(line, SEPARATORS);
    for (size_t i = 0; i < COUNT_OF(WRAPPERS) && span_size(text) >= 2; i++) {
        const char *open = WRAPPERS[i][0];
        const size_t size = strlen(open);
        if (span_size(text) < 2 * size || !span_starts(text, open) ||
            !span_ends(text, WRAPPERS[i][1]))
            continue;
        const Span inside = {text.at + size, text.end - size};
        const bool one_cell = span_size(inside) <= 1 && span_size(text) < span_size(line);
        if (!char_is_quote(*open) || !(span_has_any(inside, open) || one_cell))
            return inside;
    }
    return line;
}

static bool is_one_cell(const SymbolLegend *legend, Span word) {
    Number number;
    const Symbol symbol = symbol_of(word);
    return symbol < ASCII_SYMBOLS || span_number(word, &number) ||
           meaning_of(legend, symbol) != MEANS_NOTHING;
}

/* Blanks separate cells if something else stands for a free one. */
static Splitting splitting_at_blanks(const SymbolLegend *legend, Span line) {
    size_t words = 0;
    size_t strange = 0;
    size_t digits = 0;
    bool separated = false;
    Cells cells = {line, SPLIT_SPACED, .ended = false};
    for (Span word; cells_take(&cells, &word); words++) {
        const bool single = span_is_one_character(word);
        if (!single && !is_one_cell(legend, word))
            strange++;
        else if (!single || meaning_of(legend, symbol_of(word)) == MEANS_FREE)
            separated = true;
        if (single && char_is_digit(*word.at))
            digits++;
    }
    if (2 * digits > words)
        separated = true;
    if (separated && words > 1 && 2 * strange < words &&
        meaning_named(legend, ' ') == MEANS_NOTHING)
        return SPLIT_SPACED;
    if (strange > 0 || separated)
        return SPLIT_PACKED;
    return span_has_any(line, "\t") ? SPLIT_TABS : SPLIT_STRIDED;
}

Splitting line_splitting(const SymbolLegend *legend, Span line) {
    line = line_unwrap(line);
    const Span ink = span_strip(line, SEPARATORS);
    const Span where = span_is_one_character(ink) ? line : ink;
    if (span_has_any(where, ";"))
        return SPLIT_SEMICOLONS;
    const char *tab = memchr(ink.at, '\t', span_size(ink));
    const bool decimal_commas = tab != NULL && tab[-1] != ',';
    if (span_has_any(where, ",") && !decimal_commas)
        return SPLIT_COMMAS;
    return span_has_any(where, "|") ? SPLIT_BARS
                                    : splitting_at_blanks(legend, span_strip(line, ",; "));
}

Cells cells_of(Span line, Splitting splitting, bool blank_is_cell) {
    Span row = line_unwrap(line);
    if (!blank_is_cell) {
        const Span ink = span_strip(row, SEPARATORS);
        row = (Span){splitting > SPLIT_SPACED ? row.at : ink.at, ink.end};
    }
    return (Cells){row, splitting, .ended = span_empty(row)};
}

Span span_take_cell(Span *rest, const char *separators) {
    const char *first = rest->at;
    while (!span_empty(*rest) && *rest->at == ' ' && !char_in(' ', separators))
        rest->at++;
    if (!span_empty(*rest) && char_is_quote(*rest->at)) {
        const char *close = memchr(rest->at + 1, *rest->at, span_size(*rest) - 1);
        rest->at = close != NULL ? close + 1 : rest->at;
    }
    while (!span_empty(*rest) && !char_in(*rest->at, separators))
        rest->at++;
    return (Span){first, rest->at};
}

bool cells_take(Cells *cells, Span *cell) {
    Span *rest = &cells->rest;
    if (cells->splitting > SPLIT_SPACED) {
        if (cells->ended)
            return false;
        *cell = span_take_cell(rest, DELIMITERS[cells->splitting]);
        cells->ended = span_empty(*rest);
        if (!cells->ended)
            rest->at++; /* past the delimiter */
        return true;
    }
    while (cells->splitting == SPLIT_SPACED && !span_empty(*rest) && char_is_blank(*rest->at))
        rest->at++;
    if (span_empty(*rest))
        return false;
    if (cells->splitting == SPLIT_SPACED) {
        *cell = span_take_cell(rest, " \t\v\f\r\n");
        return true;
    }
    *cell = span_take_character(rest);
    if (cells->splitting == SPLIT_STRIDED && !span_empty(*rest)) {
        const Span gap = span_take_character(rest);
        if (*gap.at != ' ') /* out of step: give a symbol that means nothing */
            *cell = span_of("<gap>");
    }
    return true;
}
