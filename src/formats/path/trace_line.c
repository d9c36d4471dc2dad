/* One line of another program's trace.
 *
 * A keyword that opens its line is taken in any form, and words may stand between it and its point.
 * So is one that follows only a tag, such as "[debug]", "12:00:01 INFO" or "Step 5". After
 * other words the line may be prose, so there an event must be printed as the manual shows it. */
#include "formats/path/trace_line.h"

#include "base/compiler.h"

#include <math.h>

enum {
    FARTHEST = 30000,    /* off every grid, and within an int16_t */
    LONGEST_PREFIX = 400 /* in bytes */
};

/* Programs print their largest double for "unknown", and sums of this one stay finite. */
static const double LARGEST_VALUE = 1e99;

/* Words that end a logger's tag: its level, or the last part of a time. */
static const char TAG_WORDS[] = "info|debug|trace|fine|warn|warning|log|dbg|z|utc|am|pm|ms";

/* Words that make the keyword after them part of a sentence, as in "cannot move to 3,4". */
static const char PROSE_WORDS[] =
    "to|not|no|never|t|cannot|cant|can|could|will|ll|would|shall|should|must|may|might|if|re|a|the|"
    "next|last|first|best|possible|valid|legal|invalid|illegal|blocked|bad|failed|planned|skip|"
    "skipping|try|trying|attempt|attempting|attempted|considering|checking|undo";

/* Words after which numbers are not an event's point, as in "moved 6 steps to reach (4, 2)". */
static const char NO_POINT_WORDS[] = "none|null|nil|g|h|f|reach|get|count|size";

typedef struct {
    const char *word;
    EventKind kind;
    bool is_plain;       /* the form that the manual shows */
    bool may_be_a_count; /* as in "expanded 12, 7" */
} Keyword;

static const Keyword KEYWORDS[] = {
    {"expand", EVENT_EXPAND, true, false},  {"move", EVENT_MOVE, true, false},
    {"bump", EVENT_BUMP, true, false},      {"expanding", EVENT_EXPAND, false, false},
    {"expands", EVENT_EXPAND, false, true}, {"expanded", EVENT_EXPAND, false, true},
    {"moving", EVENT_MOVE, false, true},    {"moved", EVENT_MOVE, false, true},
    {"bumped", EVENT_BUMP, false, false},
};

static const Keyword *keyword_of(Span word) {
    if (span_size(word) < sizeof "move" - 1 || !char_in(char_to_lower(*word.at), "emb"))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
        if (word_among(word, KEYWORDS[i].word))
            return &KEYWORDS[i];
    }
    return NULL;
}

static ALWAYS_INLINE bool is_word(Lexeme lexeme, const char *words) {
    return lexeme.kind == LEXEME_WORD && word_among(lexeme.text, words);
}

static double clamp(double value, double limit) {
    if (value > limit)
        return limit;
    return value < -limit ? -limit : value;
}

/* Takes a whole number, which may have a name such as "row" before it. */
static ALWAYS_INLINE bool take_coordinate(Span *rest, int16_t *coordinate, NamedAxis *axis) {
    Lexeme lexeme = lexeme_next_unmarked(rest);
    *axis = lexeme.kind == LEXEME_WORD ? word_axis(lexeme.text) : AXIS_NONE;
    if (*axis != AXIS_NONE)
        lexeme = lexeme_next_unmarked(rest);
    if (lexeme.kind != LEXEME_NUMBER)
        return false;
    if (*lexeme.text.at == '.') { /* it is a full stop, since a coordinate is whole */
        rest->at = lexeme.text.at + 1;
        lexeme = lexeme_next(rest);
    }
    if (!span_empty(*rest) && char_is_letter(*rest->at) && char_is_digit(rest->at[-1]))
        return false;
    const double value = clamp(lexeme.number, FARTHEST);
    *coordinate = (int16_t)value;
    return value == *coordinate;
}

/* Whether the first of two numbers may only count the events, as in "12: (3, 4)" or "12 3,4". Each
 * span is the text after one of them. */
static bool may_be_a_counter(Span after_first, Span after_second) {
    if (span_size(after_second) < 2 || *after_second.at != ',')
        return false;
    const Span second = {after_first.at, after_second.at};
    return !span_has_any(second, ",") &&
           (span_has_any(second, ":([]") || char_is_digit(after_second.at[1]));
}

static bool take_pair(Span *rest, PrintedPoint *point) {
    Span after = *rest;
    NamedAxis first, second, third;
    if (!take_coordinate(&after, &point->x, &first))
        return false;
    const Span after_first = after;
    if (!take_coordinate(&after, &point->y, &second))
        return false;
    Span after_third = after;
    int16_t last;
    if (first == AXIS_NONE && may_be_a_counter(after_first, after) &&
        take_coordinate(&after_third, &last, &third)) {
        *point = (PrintedPoint){point->y, last};
        first = second;
        second = third;
        after = after_third;
    }
    if (first == AXIS_Y && second == AXIS_X)
        *point = (PrintedPoint){point->y, point->x};
    *rest = after;
    return true;
}

/* Takes a point. A few words may come first, as in "node (3, 4)" or "Point[x=3,y=4]". */
static bool take_point(Span *rest, PrintedPoint *point, int most_words) {
    Span after = *rest;
    for (int words = 0; !take_pair(&after, point); words++) {
        const Lexeme word = lexeme_next_unmarked(&after);
        if (words == most_words || word.kind != LEXEME_WORD || is_word(word, NO_POINT_WORDS))
            return false;
    }
    *rest = after;
    return true;
}

/* Whether a word is the letter itself, or a name such as "gCost" or "g_value". */
static ALWAYS_INLINE bool names_value(Span word, char letter) {
    if (char_to_lower(*word.at) != letter)
        return false;
    return span_size(word) == 1 ||
           word_among(span_strip((Span){word.at + 1, word.end}, "_"), "cost|val|value|score|n");
}

/* Takes the number after a value's name, and keeps it unless the line has given that value already.
 * False if no number comes next. */
static bool take_value(Span *rest, double *value, Precision *most) {
    Span after = *rest;
    if (span_size(after) > 2 && after.at[0] == '(' && char_is_letter(after.at[1]))
        after.at += 2; /* as in "g(n)" */
    Lexeme number = lexeme_next_unmarked(&after);
    if (number.kind != LEXEME_NUMBER)
        return false;
    if (!isnan(*value))
        return true;
    lexeme_take_decimal_comma(&number, &after);
    *value = clamp(number.number, LARGEST_VALUE);
    if (number.precision.decimals > most->decimals)
        most->decimals = number.precision.decimals;
    if (number.precision.digits > most->digits)
        most->digits = number.precision.digits;
    *rest = after;
    return true;
}

/* A number that follows two names, as in "g+h=9", is the value of neither. */
static void take_values(Span rest, TraceEvent *event, TracePrecision *precision) {
    bool in_formula = false;
    while (!span_empty(rest)) {
        const Lexeme word = lexeme_next_unmarked(&rest);
        if (word.kind != LEXEME_WORD || (in_formula && is_word(word, "inf|none|null|nan")))
            in_formula = false;
        else if (!in_formula && names_value(word.text, 'g'))
            in_formula = !take_value(&rest, &event->g, &precision->g);
        else if (!in_formula && names_value(word.text, 'h'))
            in_formula = !take_value(&rest, &event->h, &precision->h);
        else if (is_word(word, "parent") && !event->has_parent)
            event->has_parent = take_point(&rest, &event->parent, 3);
    }
}

static bool gives_g(Span rest) {
    TraceEvent event = {.g = NAN, .h = NAN};
    TracePrecision unused = {{0, 0}, {0, 0}};
    take_values(rest, &event, &unused);
    return !isnan(event.g);
}

/* Moves on to just after a word, if the line has it. */
static bool skip_past(Span *rest, const char *word) {
    for (Span after = *rest; !span_empty(after);) {
        if (is_word(lexeme_next_unmarked(&after), word)) {
            *rest = after;
            return true;
        }
    }
    return false;
}

/* Takes the word that leads from a keyword to its point, as in "move 12 to", if it comes next. */
static bool take_preposition(Span *rest) {
    Span after = *rest;
    Lexeme word = lexeme_next_unmarked(&after);
    if (word.kind == LEXEME_NUMBER)
        word = lexeme_next_unmarked(&after);
    if (!is_word(word, "to|into"))
        return false;
    *rest = after;
    return true;
}

/* Whether the text where a point was due is a failed attempt to print one, such as "<Node 0x7f>",
 * "Cell@1f", "None" or "3". The alternatives are a sentence, a count ("12 nodes"), a statistic
 * (": 12") and a line of source code ("(node)"). */
static bool is_failed_point(Span rest, bool may_be_a_label) {
    if (gives_g(rest))
        return true;
    const char *keyword_end = rest.at;
    Lexeme first = lexeme_next(&rest);
    const bool is_labelled = first.kind == LEXEME_MARK && char_in(*first.text.at, ":=");
    if (is_labelled)
        first = lexeme_next(&rest);
    if (first.kind == LEXEME_END || char_in(*first.text.at, "\r\n"))
        return !is_labelled;
    if (first.text.at == keyword_end)
        return false;
    if (first.kind == LEXEME_MARK)
        return char_in(*first.text.at, "<([{%$,");
    const Lexeme second = lexeme_next_unmarked(&rest);
    const bool is_one_piece =
        second.kind != LEXEME_END && !span_has_any((Span){first.text.end, second.text.at}, " \t-'");
    if (first.kind == LEXEME_WORD)
        return is_one_piece || is_word(first, "none|null|nil|undefined|nan");
    if (is_labelled && may_be_a_label)
        return false;
    return is_one_piece || second.kind != LEXEME_WORD;
}

/* Whether the text after a move's point says that it was not made, as "is blocked" does. A value
 * such as "blocked=2" and a remark such as "blocked ahead" do not. */
static bool calls_move_off(Span rest) {
    Lexeme word = lexeme_next_unmarked(&rest);
    if (is_word(word, "is|was"))
        word = lexeme_next_unmarked(&rest);
    if (!is_word(word, "blocked|failed|invalid|illegal|impossible|rejected"))
        return false;
    const Lexeme next = lexeme_next(&rest);
    if (next.kind == LEXEME_MARK)
        return !char_in(*next.text.at, ":=");
    return next.kind == LEXEME_END || is_word(next, "by");
}

/* Takes the second point of "(3, 3) -> (3, 4)", if an arrow and a point come next. */
static void take_point_after_arrow(Span *rest, PrintedPoint *point) {
    const Span arrow = span_strip(*rest, " )]");
    Span after = arrow;
    PrintedPoint to;
    if ((span_starts(arrow, "->") || span_starts(arrow, "\xe2\x86\x92")) &&
        take_pair(&after, &to)) {
        *point = to;
        *rest = after;
    }
}

/* Whether some text has only numbers and their names, as "f=9 (step 2)" has, and so no sentence. */
static bool has_only_figures(Span rest) {
    while (!span_empty(rest)) {
        const Lexeme lexeme = lexeme_next_unmarked(&rest);
        if (lexeme.kind == LEXEME_WORD && lexeme_next_unmarked(&rest).kind != LEXEME_NUMBER)
            return false;
    }
    return true;
}

static TraceEvent blank_event(const Keyword *keyword) {
    return (TraceEvent){.g = NAN, .h = NAN, .kind = (uint8_t)keyword->kind};
}

/* Reads what follows a keyword that opens its line, or comes just after a tag. */
static LineKind read_freely(const Keyword *keyword, Span rest, TraceEvent *event,
                            TracePrecision *precision) {
    *event = blank_event(keyword);
    const bool is_expansion = keyword->kind == EVENT_EXPAND;
    const bool directed = keyword->kind == EVENT_MOVE && skip_past(&rest, "to");
    const int most_words = keyword->kind == EVENT_MOVE && !directed ? 0 : 4;
    if (!take_point(&rest, &event->at, most_words)) {
        const bool was_due = keyword->is_plain && (is_expansion || directed);
        return was_due && is_failed_point(rest, is_expansion) ? LINE_DAMAGED : LINE_OTHER;
    }
    if (is_expansion)
        take_values(rest, event, precision);
    if (keyword->kind == EVENT_MOVE && !directed)
        take_point_after_arrow(&rest, &event->at);
    if (keyword->kind == EVENT_MOVE && calls_move_off(rest))
        return LINE_DAMAGED;
    return keyword->may_be_a_count && !directed && isnan(event->g) ? LINE_OTHER : LINE_EVENT;
}

/* Reads what follows a keyword that comes after words. The point must come at once, and then
 * either its values or no sentence. */
static LineKind read_strictly(const Keyword *keyword, Span rest, TraceEvent *event,
                              TracePrecision *precision) {
    const bool is_expansion = keyword->kind == EVENT_EXPAND;
    if (!keyword->is_plain || span_empty(rest) || char_in(*rest.at, ":="))
        return LINE_OTHER;
    if (!is_expansion && !take_preposition(&rest))
        return LINE_OTHER;
    *event = blank_event(keyword);
    if (!take_pair(&rest, &event->at))
        return is_expansion && gives_g(rest) ? LINE_DAMAGED : LINE_OTHER;
    if (is_expansion)
        take_values(rest, event, precision);
    const bool has_values = !isnan(event->g) || !isnan(event->h) || event->has_parent;
    return has_values || has_only_figures(rest) ? LINE_EVENT : LINE_OTHER;
}

/* Reads what follows the word "event", as in {"event":"move","at":[3,4]}. */
static LineKind read_json(Span rest, TraceEvent *event, TracePrecision *precision) {
    const Keyword *keyword = keyword_of(lexeme_next_unmarked(&rest).text);
    if (keyword == NULL)
        return LINE_OTHER;
    if (!skip_past(&rest, "at"))
        return read_freely(keyword, rest, event, precision);
    *event = blank_event(keyword);
    if (!take_point(&rest, &event->at, 4))
        return keyword->is_plain ? LINE_DAMAGED : LINE_OTHER;
    if (keyword->kind == EVENT_EXPAND)
        take_values(rest, event, precision);
    return LINE_EVENT;
}

static bool is_one_number(Span text) {
    const Lexeme first = lexeme_next_unmarked(&text);
    return first.kind == LEXEME_NUMBER && lexeme_next(&text).kind == LEXEME_END;
}

/* Whether a word comes first in its line, or after a tag. `before` is the last word before it. */
static bool follows_tag(Lexeme before, Span word) {
    if (before.kind != LEXEME_WORD)
        return true;
    const Span between = {before.text.end, word.at};
    return span_has_any(between, ":]") || is_one_number(between) || is_word(before, TAG_WORDS);
}

/* Whether a word is the key "event". It is not in a prefix such as "Event 12:". */
static bool is_event_key(Lexeme word, Span rest) {
    return is_word(word, "event") && !span_empty(rest) && char_in(*rest.at, "\"':=");
}

/* Whether only blanks or a hyphen lie between a word such as "cannot" and the keyword after it. */
static bool continues_sentence(Lexeme before, Span keyword) {
    if (!is_word(before, PROSE_WORDS))
        return false;
    Span between = {before.text.end, keyword.at};
    const bool is_hyphen = span_size(between) == 1 && *between.at == '-';
    return is_hyphen || lexeme_next(&between).kind == LEXEME_END;
}

LineKind trace_line_read(Span line, TraceEvent *event, TracePrecision *precision) {
    Lexeme before = {.kind = LEXEME_END};
    for (Span rest = line; !span_empty(rest) && rest.at - line.at < LONGEST_PREFIX;) {
        const Lexeme word = lexeme_next_unmarked(&rest);
        if (word.kind != LEXEME_WORD)
            continue;
        const Keyword *keyword = keyword_of(word.text);
        LineKind kind = LINE_OTHER;
        if (keyword != NULL && follows_tag(before, word.text))
            kind = read_freely(keyword, rest, event, precision);
        else if (keyword != NULL && !continues_sentence(before, word.text))
            kind = read_strictly(keyword, rest, event, precision);
        else if (is_event_key(word, rest) && follows_tag(before, word.text))
            return read_json(rest, event, precision);
        if (kind != LINE_OTHER)
            return kind;
        const bool names_search = is_word(before, "best|breadth|depth") && is_word(word, "first");
        before = names_search ? (Lexeme){.kind = LEXEME_END} : word;
    }
    return LINE_OTHER;
}
