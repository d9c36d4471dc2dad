/* Moving AI's .scen: "version 1", then "bucket map width height x y x y length" for each query. */
#include "formats/scenario.h"

#include "formats/folder.h"
#include "formats/symbols/line.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* The whole numbers between the map's name and the length. */
enum { VERSION_0_NUMBERS = 4, VERSION_1_NUMBERS = 6 };

/* The published lengths were summed with a rounded square root of 2: a float's where they have a
 * float's digits, and 1.414213562 where they have more. These bound the relative error. */
static const double FLOAT_ERROR = 2e-8;
static const double NINE_PLACE_ERROR = 3e-10;

static const char GAPS[] = " \t,;\"";

typedef enum { FOUND_QUERY, FOUND_REMARK, FOUND_DAMAGE } ScenarioLineKind;

/* Fields are taken from the back, because a map's name may have spaces in it. */
static Span take_last_field(Span *rest, const char *gaps) {
    *rest = span_strip(*rest, GAPS);
    const char *end = rest->end;
    while (!span_empty(*rest) && !char_in(rest->end[-1], gaps))
        rest->end--;
    return (Span){rest->end, end};
}

static bool whole_of(Span field, int32_t *value) {
    Number number;
    return span_number(field, &number) && number_whole(number, value);
}

static bool parse_query(Span line, ScenarioQuery *query, Number *length) {
    const char *gaps = span_has_any(line, "\t;") ? " \t;\"" : GAPS; /* else commas separate */
    const Span last = take_last_field(&line, gaps);
    *length = (Number){.value = -1};
    if (!span_is(last, "inf|infinity") && !span_number(last, length))
        return false;
    int32_t numbers[VERSION_1_NUMBERS] = {0};
    size_t count = 0;
    for (; count < VERSION_1_NUMBERS; count++) { /* so `numbers` holds them last to first */
        Span before = line;
        if (!whole_of(take_last_field(&before, gaps), &numbers[count]))
            break;
        line = before;
    }
    const Span bucket = span_take_cell(&line, " \t,;");
    const Span name = span_strip(line, GAPS);
    if ((count != VERSION_0_NUMBERS && count != VERSION_1_NUMBERS) || span_empty(name) ||
        span_size(name) >= sizeof query->map ||
        !whole_of(span_strip(bucket, GAPS), &query->bucket) || query->bucket < 0)
        return false;
    snprintf(query->map, sizeof query->map, "%.*s", (int)span_size(name), name.at);
    query->goal = (Point){numbers[1], numbers[0]};
    query->start = (Point){numbers[3], numbers[2]};
    query->size = (Point){numbers[5], numbers[4]};
    return true;
}

/* A line was meant to be a query if it begins with a digit. So was one that has tabs and ends in a
 * digit, unless it is a comment. */
static ScenarioLineKind classify(Span line, ScenarioQuery *query, Number *length) {
    line = span_strip(line, GAPS);
    if (span_empty(line) || char_in(*line.at, "#/"))
        return FOUND_REMARK;
    if (char_is_digit(*line.at))
        return parse_query(line, query, length) ? FOUND_QUERY : FOUND_DAMAGE;
    return span_has_any(line, "\t") && char_is_digit(line.end[-1]) ? FOUND_DAMAGE : FOUND_REMARK;
}

static bool is_version(Span line, bool *known) {
    line = span_strip(line, GAPS);
    Number number;
    if (!span_is(span_take_letters(&line), "version") ||
        !span_number(span_strip(line, GAPS), &number))
        return false;
    *known = number.value == 0 || number.value == 1;
    return true;
}

static bool check_lines(Scenario *scenario, Error *error) {
    const char *name = scenario->name;
    Lines lines = scenario->rest;
    size_t count = 0;
    bool sized = false;
    for (Span line; lines_next(&lines, &line);) {
        ScenarioQuery query;
        Number length;
        bool known = true;
        const ScenarioLineKind finding =
            is_version(line, &known) ? FOUND_REMARK : classify(line, &query, &length);
        if (!known)
            return FAIL_AT(error, name, lines.number, "only versions 0, 1 and 1.0 are known");
        if (finding == FOUND_REMARK)
            continue;
        const bool has_size = finding == FOUND_QUERY && !point_equal(query.size, (Point){0, 0});
        if (finding == FOUND_DAMAGE || (count > 0 && has_size != sized))
            return FAIL_AT(error, name, lines.number, "expected 'bucket map %sx y x y length'",
                           count == 0 || sized ? "width height " : "");
        sized = has_size;
        count++;
        scenario->decimals =
            length.decimals > scenario->decimals ? length.decimals : scenario->decimals;
        scenario->digits = length.digits > scenario->digits ? length.digits : scenario->digits;
    }
    if (count == 0)
        return FAIL_AT(error, name, 0, "has no queries in it");
    return true;
}

bool scenario_examine(Scenario *scenario, Error *error) {
    if (!text_decode(&scenario->text, scenario->name, error) ||
        !text_plain_spaces(&scenario->text, scenario->name, error))
        return false;
    if (span_has_nul(scenario->text.bytes))
        return FAIL_AT(error, scenario->name, 0, "is binary data, not a scenario");
    scenario->rest = (Lines){scenario->text.bytes, 0};
    return check_lines(scenario, error);
}

bool scenario_open(Scenario *scenario, const char *name, Error *error) {
    *scenario = (Scenario){.name = name};
    return text_open(&scenario->text, name, error) && scenario_examine(scenario, error);
}

void scenario_close(Scenario *scenario) {
    text_close(&scenario->text);
}

/* Returns how far the true length may be from the one written. A file rounds all its lengths to so
 * many decimals or to so many digits, but may drop the zeros at the end. So in a file that also has
 * the length 2.82843, the length 2 is as precise as 2.00000. */
static double tolerance_of(const Scenario *scenario, Number length) {
    const int by_digits = scenario->digits - (length.digits - length.decimals);
    const int decimals = by_digits < scenario->decimals ? by_digits : scenario->decimals;
    const double error = scenario->digits <= FLT_DIG + 1 ? FLOAT_ERROR : NINE_PLACE_ERROR;
    return 0.5 * pow(10, -decimals) + error * length.value;
}

bool scenario_next(Scenario *scenario, ScenarioQuery *query) {
    for (Span line; lines_next(&scenario->rest, &line);) {
        Number length;
        if (classify(line, query, &length) != FOUND_QUERY)
            continue;
        const bool none =
            length.value < 0 || (length.value == 0 && !point_equal(query->start, query->goal));
        query->line = scenario->rest.number;
        query->length = none ? INFINITY : length.value;
        query->tolerance = none ? 0 : tolerance_of(scenario, length);
        query->decimals = length.decimals > 0 ? length.decimals : 0;
        return true;
    }
    return false;
}

/* "maps/dao/arena.map" is sought beside the scenario, then "dao/arena.map", then "arena.map"; and
 * at last from the working folder. */
bool scenario_find_map(const Scenario *scenario, const ScenarioQuery *query,
                       char path[MAP_PATH_SIZE], Error *error) {
    const char *slash = strrchr(scenario->name, '/');
    const int folder = slash != NULL ? (int)(slash + 1 - scenario->name) : 0;
    const char *name = query->map;
    while (*name != '\0') {
        if (snprintf(path, MAP_PATH_SIZE, "%.*s%s", folder, scenario->name, name) < MAP_PATH_SIZE &&
            path_is_kind(path, S_IFREG))
            return true;
        name += strcspn(name, "/\\");
        if (*name != '\0')
            name++;
    }
    snprintf(path, MAP_PATH_SIZE, "%s", query->map);
    if (path_is_kind(path, S_IFREG))
        return true;
    return FAIL_AT(error, scenario->name, query->line,
                   "cannot find %s beside the scenario; --map says where it is", query->map);
}
