/* Another program's results in JSON, or as Python prints its lists and dictionaries.
 *
 * Any object with a figure in it is a run. What it does not say itself comes from around it: its
 * map from the object or the place in a list that holds it, and its variant from the key that it
 * stands under. So each of those, once it has been read, fills the gaps in the runs inside it.
 * Names further out join a variant's only if runs could not be told apart without them. */
#include "judge/results/reported_json.h"

#include "base/phrase.h"
#include "formats/text/decode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 16, SCALAR_SIZE = 256, HEX_DIGITS = 4 };

typedef struct {
    const char *name;
    Span rest;
    size_t line;
    Reported *reported;
    Error *error;
} JsonReader;

/* A string without its quotes and escapes, or a number or word as it stands. A long one is cut. */
typedef struct {
    char text[SCALAR_SIZE];
    size_t size;
} Scalar;

static Span scalar_span(const Scalar *scalar) {
    return (Span){scalar->text, scalar->text + scalar->size};
}

static bool refuse(const JsonReader *reader, const char *expected) {
    if (span_empty(reader->rest))
        return FAIL_AT(reader->error, reader->name, reader->line, "the JSON is cut short");
    return FAIL_AT(reader->error, reader->name, reader->line, "expected %s in the JSON", expected);
}

/* Moves on to the next character that is not blank, and returns it; NUL at the end. */
static char peek(JsonReader *reader) {
    Span *rest = &reader->rest;
    for (; !span_empty(*rest) && char_is_blank(*rest->at); rest->at++) {
        if (*rest->at == '\n' || (*rest->at == '\r' && !span_starts(*rest, "\r\n")))
            reader->line++;
    }
    if (span_empty(*rest))
        return '\0';
    return *rest->at;
}

static bool take(JsonReader *reader, char mark) {
    if (peek(reader) != mark)
        return false;
    reader->rest.at++;
    return true;
}

static void put(Scalar *scalar, const char *bytes, size_t size) {
    if (scalar->size + size >= sizeof scalar->text)
        return;
    memcpy(scalar->text + scalar->size, bytes, size);
    scalar->size += size;
}

/* Takes what follows a backslash. Python writes every letter outside ASCII as "\u00e9". */
static void take_escape(Span *rest, Scalar *scalar) {
    const char letter = *rest->at++;
    if (letter != 'u' || span_size(*rest) < HEX_DIGITS) {
        put(scalar, char_in(letter, "bfnrt") ? " " : &letter, 1);
        return;
    }
    char digits[HEX_DIGITS + 1] = "", bytes[LONGEST_UTF8];
    memcpy(digits, rest->at, HEX_DIGITS);
    rest->at += HEX_DIGITS;
    put(scalar, bytes, put_utf8(bytes, (uint16_t)strtoul(digits, NULL, 16)));
}

static bool take_scalar(JsonReader *reader, Scalar *scalar) {
    const char quote = peek(reader);
    Span *rest = &reader->rest;
    *scalar = (Scalar){0};
    if (!char_is_quote(quote)) {
        while (!span_empty(*rest) && !char_is_blank(*rest->at) && !char_in(*rest->at, ",:[]{}"))
            put(scalar, rest->at++, 1);
        return scalar->size > 0 || refuse(reader, "a value");
    }
    for (rest->at++; !span_empty(*rest) && *rest->at != quote && *rest->at != '\n';) {
        const char c = *rest->at++;
        if (c == '\\' && !span_empty(*rest))
            take_escape(rest, scalar);
        else
            put(scalar, &c, 1);
    }
    if (span_empty(*rest) || *rest->at != quote)
        return refuse(reader, "a closing quote");
    rest->at++;
    return true;
}

/* Whether the runs from `first` on could all be on one map, since their first variant is not
 * repeated. */
static bool may_share_map(const Reported *reported, size_t first) {
    for (size_t i = first + 1; i < reported->count; i++) {
        if (strcmp(reported->runs[i].variant, reported->runs[first].variant) == 0)
            return false;
    }
    return true;
}

/* Names the map of the runs from `first` on, where they have none. A place in an inner list gives
 * way if that list turns out to be one of variants. */
static void fill_map(Reported *reported, size_t first, const char *map, bool is_place) {
    const bool replaces_places = may_share_map(reported, first);
    for (size_t i = first; i < reported->count; i++) {
        ReportedRun *run = &reported->runs[i];
        if (run->map[0] == '\0' || (run->map_is_place && replaces_places)) {
            snprintf(run->map, sizeof run->map, "%.*s", REPORTED_MAP_SIZE - 1, map);
            run->map_is_place = is_place;
        }
    }
}

/* Puts a word before those that a variant or a group has already. */
static void put_before(char name[REPORTED_VARIANT_SIZE], const char *word) {
    Phrase joined = {""};
    phrase_add(&joined, "%s%s%s", word, word[0] != '\0' && name[0] != '\0' ? " " : "", name);
    phrase_copy(name, REPORTED_VARIANT_SIZE, &joined);
}

/* Gives a name to the runs from `first` on: as their variant, or else as their group. */
static void fill_variant(Reported *reported, size_t first, const char *name) {
    if (name_is_among(span_of(name), "results|result|runs|stats|statistics|metrics|data"))
        return;
    for (size_t i = first; i < reported->count; i++) {
        ReportedRun *run = &reported->runs[i];
        if (run->variant[0] == '\0')
            put_before(run->variant, name);
        else if (strcmp(run->variant, name) != 0)
            put_before(run->group, name);
    }
}

/* An object may say once for all its variants whether its map has a path. */
static void fill_outcome(Reported *reported, size_t first, const ReportedRun *outer) {
    for (size_t i = first; i < reported->count; i++) {
        ReportedRun *run = &reported->runs[i];
        if (run->found == FOUND_UNSAID && strcmp(run->map, outer->map) == 0)
            run->found = outer->found;
    }
}

/* A key such as "3" or "maze_3" names a map, and any other a variant. */
static bool names_map(Span key) {
    const Span stem = span_strip(key, "0123456789");
    return span_empty(stem) || (stem.end < key.end && field_meaning(stem).role == FIELD_MAP);
}

/* Lists and objects hold each other, to a depth of DEEPEST. */
static bool read_nested(JsonReader *reader, int depth);

static bool at_nested(JsonReader *reader) {
    return char_in(peek(reader), "[{");
}

static bool read_member(JsonReader *reader, ReportedRun *run, int depth) {
    Scalar key, value;
    if (!take_scalar(reader, &key))
        return false;
    if (!take(reader, ':'))
        return refuse(reader, "a colon");
    const Span name = scalar_span(&key);
    if (at_nested(reader)) {
        const size_t first = reader->reported->count;
        if (!read_nested(reader, depth + 1))
            return false;
        if (names_map(name))
            fill_map(reader->reported, first, key.text, false);
        else
            fill_variant(reader->reported, first, key.text);
        return true;
    }
    if (!take_scalar(reader, &value))
        return false;
    Error cause;
    return reported_set(reader->reported, run, field_meaning(name), name, scalar_span(&value),
                        &cause) ||
           FAIL_AT(reader->error, reader->name, reader->line, "%s", cause.text);
}

static bool read_object(JsonReader *reader, int depth) {
    Reported *reported = reader->reported;
    const size_t first = reported->count;
    ReportedRun run = reported_blank(reader->line);
    while (!take(reader, '}')) {
        if (!read_member(reader, &run, depth))
            return false;
        if (!take(reader, ',') && peek(reader) != '}')
            return refuse(reader, "a comma or '}'");
    }
    fill_variant(reported, first, run.variant);
    if (run.map[0] != '\0') {
        fill_map(reported, first, run.map, false);
        fill_outcome(reported, first, &run);
    }
    if (reported->count > first || !reported_has_outcome(&run))
        return true;
    return reported_add(reported, &run) || FAIL_AT(reader->error, reader->name, 0, "out of memory");
}

static bool read_list(JsonReader *reader, int depth) {
    for (size_t place = 0; !take(reader, ']'); place++) {
        const size_t first = reader->reported->count;
        Scalar item;
        const bool ok =
            at_nested(reader) ? read_nested(reader, depth + 1) : take_scalar(reader, &item);
        if (!ok)
            return false;
        snprintf(item.text, sizeof item.text, "%zu", place);
        fill_map(reader->reported, first, item.text, true);
        if (!take(reader, ',') && peek(reader) != ']')
            return refuse(reader, "a comma or ']'");
    }
    return true;
}

static bool read_nested(JsonReader *reader, int depth) {
    if (depth == DEEPEST)
        return refuse(reader, "fewer levels of brackets");
    if (take(reader, '['))
        return read_list(reader, depth);
    return take(reader, '{') ? read_object(reader, depth) : refuse(reader, "'[' or '{'");
}

static int compare_runs(const void *left, const void *right) {
    const ReportedRun *a = left, *b = right;
    const int by_map = strcmp(a->map, b->map);
    return by_map != 0 ? by_map : strcmp(a->variant, b->variant);
}

/* Adds the groups to the variants' names if some map has one variant in two groups, as with "max_g"
 * under both "fwd" and "bwd". False when memory runs out. */
static bool tell_groups_apart(Reported *reported) {
    if (reported->count == 0)
        return true;
    ReportedRun *sorted = malloc(reported->count * sizeof *sorted);
    if (sorted == NULL)
        return false;
    memcpy(sorted, reported->runs, reported->count * sizeof *sorted);
    qsort(sorted, reported->count, sizeof *sorted, compare_runs);
    bool needs_groups = false;
    for (size_t i = 1; i < reported->count; i++) {
        if (sorted[i].map[0] != '\0' && compare_runs(&sorted[i - 1], &sorted[i]) == 0 &&
            strcmp(sorted[i - 1].group, sorted[i].group) != 0)
            needs_groups = true;
    }
    free(sorted);
    for (size_t i = 0; needs_groups && i < reported->count; i++)
        put_before(reported->runs[i].variant, reported->runs[i].group);
    return true;
}

bool reported_read_json(const char *name, Span text, Reported *reported, Error *error) {
    JsonReader reader = {name, text, 1, reported, error};
    while (peek(&reader) != '\0') {
        if (!read_nested(&reader, 0))
            return false;
    }
    return tell_groups_apart(reported) || FAIL_AT(error, name, 0, "out of memory");
}
