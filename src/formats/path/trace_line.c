/* One line of another program's trace. It is read in one pass, and without the path reader's
 * tokens, since a trace may have ten million. */
#include "formats/path/trace_line.h"

#include <math.h>

enum { FARTHEST = 30000, MOST_DIGITS = 17, LONGEST_TAG = 80 };

static char lower(char c) {
    return (char)(c | 0x20);
}

static bool word_is(Span word, const char *name) {
    for (; word.at < word.end; word.at++, name++) {
        if (lower(*word.at) != *name)
            return false;
    }
    return *name == '\0';
}

static bool at_digit(Span rest) {
    return !span_empty(rest) && char_is_digit(*rest.at);
}

static bool at_letter(Span rest) {
    return !span_empty(rest) && char_is_letter(*rest.at);
}

/* Moves on to the next word or number, past any codes that colour a terminal. */
static void skip_marks(Span *rest) {
    while (!span_empty(*rest) && !at_digit(*rest) && !at_letter(*rest)) {
        if (*rest->at++ != '\x1b')
            continue;
        while (!span_empty(*rest) && !char_is_letter(*rest->at++)) {
        }
    }
}

/* Empty if a number comes first. NumPy's "np.int64(3)" is only a number. */
static Span next_word(Span *rest) {
    skip_marks(rest);
    Span word = {rest->at, rest->at};
    while (at_letter(*rest) || (!span_empty(*rest) && *rest->at == '_'))
        word.end = ++rest->at;
    if (word_is(word, "np") && span_starts(*rest, ".")) {
        while (!span_empty(*rest) && *rest->at++ != '(') {
        }
        skip_marks(rest);
        word.end = word.at;
    }
    return word;
}

/* At a digit, which the line's keyword precedes. A decimal comma can only be told in a value that
 * stands alone. */
static double take_number(Span *rest, bool alone, Precision *precision) {
    const bool negative = rest->at[-1] == '-', bare_fraction = alone && rest->at[-1] == '.';
    double value = 0, scale = 1;
    *precision = (Precision){0, 0};
    for (bool fraction = bare_fraction; !span_empty(*rest); rest->at++) {
        const char c = *rest->at;
        if (!char_is_digit(c)) {
            if (fraction || !(c == '.' || (alone && c == ',')) ||
                !at_digit((Span){rest->at + 1, rest->end}))
                break;
            fraction = true;
        } else if (!fraction || precision->decimals < MOST_DIGITS) {
            value = value * 10 + (c - '0');
            scale *= fraction ? 10 : 1;
            precision->decimals += fraction;
            precision->digits += value > 0 && precision->digits < MOST_DIGITS;
        }
    }
    Span exponent = {rest->at + (span_size(*rest) > 1), rest->end};
    Number power;
    if (span_size(*rest) > 1 && lower(*rest->at) == 'e' &&
        span_take_number(&exponent, "", &power)) {
        scale /= pow(10, fmax(fmin(power.value, 99), -99));
        precision->decimals = MOST_DIGITS; /* its digits tell all */
        *rest = exponent;
    }
    return (negative ? -value : value) / scale;
}

/* The axis is 'x' or 'y' if the number has such a name, and otherwise 0. */
static bool take_coordinate(Span *rest, int16_t *coordinate, char *axis) {
    Span word = next_word(rest);
    *axis = 0;
    if (!span_empty(word)) {
        *axis = span_is(word, "x|col|column|c") ? 'x' : 'y';
        if ((*axis == 'y' && !span_is(word, "y|row|r")) || !span_empty(next_word(rest)))
            return false;
    }
    if (!at_digit(*rest))
        return false;
    Precision unused;
    const double value = take_number(rest, false, &unused);
    *coordinate = (int16_t)(value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value);
    return !at_letter(*rest) && (fabs(value) > FARTHEST || value == *coordinate);
}

static bool take_pair(Span *rest, PrintedPoint *point) {
    Span after = *rest;
    char first, second;
    if (!take_coordinate(&after, &point->x, &first) || !take_coordinate(&after, &point->y, &second))
        return false;
    if (first == 'y' && second == 'x')
        *point = (PrintedPoint){point->y, point->x};
    *rest = after;
    return true;
}

/* A few words may come first, as in "node (3, 4)" or "Point[x=3,y=4]". */
static bool take_point(Span *rest, PrintedPoint *point, int most_words) {
    Span after = *rest;
    while (!take_pair(&after, point)) {
        const Span word = next_word(&after);
        if (most_words-- == 0 || span_empty(word) || span_is(word, "none|null|nil|g|h|f"))
            return false;
    }
    *rest = after;
    return true;
}

/* "g", or a name such as "gCost" or "g_value". */
static bool names_value(Span word, char letter) {
    return lower(*word.at) == letter &&
           (span_size(word) == 1 ||
            span_is(span_strip((Span){word.at + 1, word.end}, "_"), "cost|val|value|score|n"));
}

static void take_value(Span *rest, double *value, Precision *most) {
    Span after = *rest;
    if (span_size(after) > 2 && after.at[0] == '(' && char_is_letter(after.at[1]))
        after.at += 2; /* g(n) */
    if (!span_empty(next_word(&after)) || !at_digit(after) || !isnan(*value))
        return;
    Precision precision;
    *value = take_number(&after, true, &precision);
    most->decimals = precision.decimals > most->decimals ? precision.decimals : most->decimals;
    most->digits = precision.digits > most->digits ? precision.digits : most->digits;
    *rest = after;
}

static void take_values(Span rest, TraceEvent *event, TracePrecision *precision) {
    while (!span_empty(rest)) {
        const Span word = next_word(&rest);
        if (span_empty(word))
            rest.at += at_digit(rest);
        else if (names_value(word, 'g'))
            take_value(&rest, &event->g, &precision->g);
        else if (names_value(word, 'h'))
            take_value(&rest, &event->h, &precision->h);
        else if (word_is(word, "parent") && !event->has_parent)
            event->has_parent = take_point(&rest, &event->parent, 3);
    }
}

/* Leaves `rest` after the word, or as it was. */
static bool skip_past(Span *rest, const char *name) {
    for (Span after = *rest; !span_empty(after);) {
        const Span word = next_word(&after);
        after.at += span_empty(word) && at_digit(after);
        if (word_is(word, name)) {
            *rest = after;
            return true;
        }
    }
    return false;
}

/* Unlike a sentence, such as "expand the best node" or "expand 12 nodes". */
static bool looks_damaged(Span rest) {
    TraceEvent event = {.g = NAN, .h = NAN};
    TracePrecision unused = {{0, 0}, {0, 0}};
    take_values(rest, &event, &unused);
    rest = span_trim(rest);
    return !isnan(event.g) || (!span_empty(rest) && char_in(*rest.at, "<([")) ||
           (at_digit(rest) && span_has_any(rest, ","));
}

/* "expanded 12, 7" and "moved 3, 4" may be counts, so those need more to be events. */
static LineKind read_event(Span keyword, Span rest, bool json, TraceEvent *event,
                           TracePrecision *precision) {
    if (span_size(keyword) < 4 || !char_in(lower(*keyword.at), "emb"))
        return LINE_OTHER;
    const bool plain = word_is(keyword, "expand") || word_is(keyword, "move");
    if (!plain && !span_is(keyword, "expanding|expands|expanded|moving|moved|bump|bumped"))
        return LINE_OTHER;
    const char initial = lower(*keyword.at);
    const EventKind kind = initial == 'e' ? EVENT_EXPAND : initial == 'm' ? EVENT_MOVE : EVENT_BUMP;
    *event = (TraceEvent){.g = NAN, .h = NAN, .kind = (uint8_t)kind};
    const bool directed =
        json ? skip_past(&rest, "at") : kind == EVENT_MOVE && skip_past(&rest, "to");
    if (!take_point(&rest, &event->at, kind == EVENT_MOVE && !directed ? 0 : 4))
        return plain && (kind == EVENT_EXPAND || directed) && looks_damaged(rest) ? LINE_DAMAGED
                                                                                  : LINE_OTHER;
    if (kind == EVENT_EXPAND)
        take_values(rest, event, precision);
    const bool sure = plain || directed || kind == EVENT_BUMP || !isnan(event->g) ||
                      word_is(keyword, "expanding");
    return sure ? LINE_EVENT : LINE_OTHER;
}

/* The keyword comes first, or after a logger's tag such as "[debug]" or "INFO:root:". */
LineKind trace_line_read(Span line, TraceEvent *event, TracePrecision *precision) {
    const char *last_tag = span_size(line) > LONGEST_TAG ? line.at + LONGEST_TAG : line.end;
    for (Span rest = line; rest.at < last_tag;) {
        Span keyword = next_word(&rest);
        const bool json = word_is(keyword, "event");
        if (json)
            keyword = next_word(&rest);
        const LineKind kind = read_event(keyword, rest, json, event, precision);
        if (kind != LINE_OTHER || json)
            return kind;
        while (rest.at < last_tag && !char_in(*rest.at++, ":]")) {
        }
    }
    return LINE_OTHER;
}
