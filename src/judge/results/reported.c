/* The figures that another program reports, and the names that programs give them. */
#include "judge/results/reported.h"

#include "base/memory.h"
#include "formats/path/lexeme.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_NAME = 64 };

static const double LARGEST_FIGURE = 0x1p53; /* up to here, a double holds every whole number */

static const struct {
    const char *names;
    FieldMeaning meaning;
} FIELDS[] = {
    {"map|mapid|mapname|maze|mazeid|mazeindex|mazenumber|grid|gridid|gridworld|world|worldid|"
     "layout|instance|problem",
     {.role = FIELD_MAP}},
    {"variant|algorithm|algo|alg|method|planner|spec|strategy|heuristic|ties|tiebreak|tiebreaking",
     {.role = FIELD_VARIANT}},
    {"found|pathfound|reached|solved|success", {.role = FIELD_FOUND}},
    {"length|pathlength|pathlen|moves|steps|trajectorylength", {FIELD_FIGURE, FIGURE_LENGTH, 1}},
    {"expanded|expansions|expandedcells|cellsexpanded|expandednodes|nodesexpanded|totalexpanded|"
     "numexpanded",
     {FIELD_FIGURE, FIGURE_EXPANDED, 1}},
    {"generated|generatednodes|nodesgenerated", {FIELD_FIGURE, FIGURE_GENERATED, 1}},
    {"searches|replans|numsearches|numreplans", {FIELD_FIGURE, FIGURE_SEARCHES, 1}},
    {"seconds|runtimes|runtimesec|runtimeseconds|times|timesec|timeseconds",
     {FIELD_FIGURE, FIGURE_SECONDS, 1}},
    {"ms|milliseconds|runtimems|timems|elapsedms", {FIELD_FIGURE, FIGURE_SECONDS, 1e-3}},
    {"runtimeus|timeus", {FIELD_FIGURE, FIGURE_SECONDS, 1e-6}},
    {"runtimens|timens", {FIELD_FIGURE, FIGURE_SECONDS, 1e-9}},
    {"time|runtime|elapsed", {FIELD_FIGURE, FIGURE_SECONDS, 0}},
};

bool name_is_among(Span name, const char *names) {
    char plain[LONGEST_NAME];
    size_t size = 0;
    for (const char *at = name.at; at < name.end && size < sizeof plain; at++) {
        if (char_is_letter(*at) || char_is_digit(*at))
            plain[size++] = *at;
    }
    return word_among((Span){plain, plain + size}, names);
}

FieldMeaning field_meaning(Span name) {
    for (size_t i = 0; i < COUNT_OF(FIELDS); i++) {
        if (name_is_among(name, FIELDS[i].names))
            return FIELDS[i].meaning;
    }
    return (FieldMeaning){.role = FIELD_UNKNOWN};
}

ReportedRun reported_blank(size_t line) {
    ReportedRun run = {.line = line};
    for (ReportedFigure figure = 0; figure < FIGURE_COUNT; figure++)
        run.figures[figure] = NAN;
    return run;
}

bool reported_has_outcome(const ReportedRun *run) {
    for (ReportedFigure figure = 0; figure < FIGURE_COUNT; figure++) {
        if (!isnan(run->figures[figure]))
            return true;
    }
    return run->found != FOUND_UNSAID;
}

bool reported_add(Reported *reported, const ReportedRun *run) {
    ReportedRun *runs =
        memory_grow(NULL, reported->runs, &reported->capacity, reported->count + 1, sizeof *runs);
    if (runs == NULL)
        return false;
    reported->runs = runs;
    runs[reported->count++] = *run;
    return true;
}

void reported_free(Reported *reported) {
    memory_free(reported->runs);
    *reported = (Reported){0};
}

/* Whether a list has the whole of an item: "101 x" does not have "1". */
static bool list_has(const char *list, const char *between, const char *item) {
    for (const char *at = list;; at += strlen(between)) {
        const Span rest = span_of(at);
        if (span_starts(rest, item)) {
            const Span after = {at + strlen(item), rest.end};
            if (span_empty(after) || span_starts(after, between))
                return true;
        }
        at = strstr(at, between);
        if (at == NULL)
            return false;
    }
}

/* Adds an item to a list in a buffer, unless the list has it. False if it does not fit. */
static bool append_once(char *list, size_t size, const char *between, Span item) {
    const size_t used = strlen(list), gap = used > 0 ? strlen(between) : 0;
    if (used + gap + span_size(item) >= size)
        return false;
    char copy[REPORTED_MAP_SIZE];
    snprintf(copy, sizeof copy, "%.*s", (int)span_size(item), item.at);
    if (copy[0] != '\0' && !list_has(list, between, copy))
        snprintf(list + used, size - used, "%s%s", used > 0 ? between : "", copy);
    return true;
}

/* Spreadsheets save these in the user's language. */
static bool set_found(ReportedRun *run, Span value) {
    if (span_is(value, "true|yes|y|1|1.0|wahr|vrai|vero|verdadero|verdadeiro"))
        run->found = FOUND_YES;
    else if (span_is(value, "false|no|n|0|0.0|falsch|faux|falso"))
        run->found = FOUND_NO;
    else
        return false;
    return true;
}

/* A length that is infinite says, like -1, that there is no path. */
static bool set_figure(Reported *reported, ReportedRun *run, FieldMeaning meaning, Span value) {
    Number number = {.value = -1};
    const bool is_endless = meaning.figure == FIGURE_LENGTH && span_is(value, "inf|infinity");
    if (!is_endless && !(span_number(value, &number) && fabs(number.value) <= LARGEST_FIGURE))
        return false;
    if (meaning.scale == 0)
        reported->assumed_seconds = true;
    run->figures[meaning.figure] = meaning.scale == 0 ? number.value : number.value * meaning.scale;
    return true;
}

bool reported_set(Reported *reported, ReportedRun *run, FieldMeaning meaning, Span name, Span value,
                  Error *error) {
    const char *problem = NULL;
    Number unused;
    if (span_is(value, "|null|none|nan|na|n/a|#n/a|-") && meaning.role != FIELD_VARIANT)
        return true;
    switch (meaning.role) {
    case FIELD_UNKNOWN:
        if (span_number(value, &unused))
            append_once(reported->unread, sizeof reported->unread, ", ", name);
        break;
    case FIELD_MAP:
        if (!append_once(run->map, sizeof run->map, " ", value))
            problem = "a shorter name";
        break;
    case FIELD_VARIANT:
        if (!append_once(run->variant, sizeof run->variant, " ", value))
            problem = "a shorter name";
        break;
    case FIELD_FOUND:
        if (!set_found(run, value))
            problem = "true or false";
        break;
    case FIELD_FIGURE:
        if (!set_figure(reported, run, meaning, value))
            problem = "a plain number";
        break;
    }
    if (problem == NULL)
        return true;
    const int shown = span_size(value) < LONGEST_NAME ? (int)span_size(value) : LONGEST_NAME;
    return FAIL(error, "%.*s must be %s, not '%.*s'", (int)span_size(name), name.at, problem, shown,
                value.at);
}
