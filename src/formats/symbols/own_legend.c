/* A legend that a file gives in its own words: "1 = free, 0 = wall". */
#include "formats/reading.h"

static const char *const WORDS[] = {
    [MEANS_FREE] = "free|open|empty|unblocked|passable|walkable|traversable|path|floor",
    [MEANS_WALL] = "wall|walls|blocked|block|obstacle|obstacles|impassable|occupied",
    [MEANS_START] = "start|agent|source",
    [MEANS_GOAL] = "goal|target|end|destination",
};

/* The last few tokens of a line, the newest last. */
typedef struct {
    Span before, left, link, right;
} RecentTokens;

/* A word, a number or one other character. Blanks and quotes only separate. */
static bool next_token(Span *rest, Span *token) {
    while (!span_empty(*rest) && char_in(*rest->at, " \t\"'"))
        rest->at++;
    if (span_empty(*rest))
        return false;
    Number number;
    token->at = rest->at;
    if (span_starts(*rest, "->") || span_starts(*rest, "=>") || span_starts(*rest, "=="))
        rest->at += 2;
    else if (span_empty(span_take_letters(rest)) && !span_take_number(rest, ".", &number))
        span_take_character(rest);
    token->end = rest->at;
    return true;
}

static Meaning meaning_of_word(Span word) {
    Meaning meaning = MEANS_GOAL;
    while (meaning != MEANS_NOTHING && !span_is(word, WORDS[meaning]))
        meaning--;
    return meaning;
}

static bool is_symbol(Span token) {
    return span_size(token) == 1 || (!span_empty(token) && !char_is_letter(*token.at));
}

/* Returns the meaning that the tokens give to *symbol, as in "1 = free" or "wall = #"; or else
 * MEANS_NOTHING. "Maze 1: open field" is only a title, and "walls = 0" a count. */
static Meaning phrase_meaning(const RecentTokens *phrase, Span *symbol) {
    const bool equals = span_is(phrase->link, "=|==|->|=>");
    const bool in_title = !span_empty(phrase->before) && char_is_letter(*phrase->before.at) &&
                          meaning_of_word(phrase->before) == MEANS_NOTHING;
    const bool loose = span_is(phrase->link, "means|for|denotes|represents") ||
                       (!in_title && span_is(phrase->link, ":|-|is|are"));
    if (is_symbol(phrase->left) && (equals || loose)) {
        const Meaning meaning = meaning_of_word(phrase->right);
        *symbol = phrase->left;
        return equals || is_terrain(meaning) ? meaning : MEANS_NOTHING;
    }
    *symbol = phrase->right;
    const bool turned = equals && is_symbol(*symbol) &&
                        span_is(phrase->left, "free|open|empty|unblocked|wall|blocked|obstacle");
    return turned ? meaning_of_word(phrase->left) : MEANS_NOTHING;
}

/* What is already named stays, and to name one of 0 and 1 is to name the other. */
static void follow(MapReading *reading, Symbol symbol, Meaning meaning, size_t line) {
    SymbolLegend *legend = &reading->legend;
    const bool binary = symbol_in(symbol, "01");
    const Symbol other_digit = symbol == '0' ? '1' : '0';
    const bool named = meaning_named(legend, symbol) != MEANS_NOTHING ||
                       (binary && is_terrain(meaning_named(legend, other_digit)));
    if (binary && is_terrain(meaning))
        legend->stated = true;
    if (!named && meaning_of(legend, symbol) != meaning &&
        legend_add(legend, (LegendEntry){symbol, .meaning = meaning}))
        ASSUME(reading, "%s=%s, as line %zu says (--legend changes that)", meaning_name(meaning),
               symbol_name(symbol).text, line);
}

void own_legend_read(MapReading *reading, Lines text) {
    static const char letters[] = "lnprLNPR"; /* one is in each of WORDS, and in few rows */
    for (Span line; lines_next(&text, &line);) {
        if (!span_has_any(line, letters))
            continue;
        const Span none = {line.at, line.at};
        RecentTokens phrase = {none, none, none, none};
        for (Span token; next_token(&line, &token);) {
            if (span_is(phrase.right, "is|means|for|denotes|represents") && span_is(token, "a|an"))
                continue;
            phrase = (RecentTokens){phrase.left, phrase.link, phrase.right, token};
            Span symbol;
            const Meaning meaning = phrase_meaning(&phrase, &symbol);
            if (meaning != MEANS_NOTHING)
                follow(reading, symbol_of(symbol), meaning, text.number);
        }
    }
}
