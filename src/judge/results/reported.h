/* The figures that another program reports of its own runs, in JSON or CSV. */
#ifndef FOGPATH_JUDGE_RESULTS_REPORTED_H
#define FOGPATH_JUDGE_RESULTS_REPORTED_H

#include "base/error.h"
#include "base/notice.h"
#include "formats/text/span.h"

typedef enum {
    FIGURE_LENGTH,
    FIGURE_EXPANDED,
    FIGURE_GENERATED,
    FIGURE_SEARCHES, /* or replans, which may be one fewer */
    FIGURE_SECONDS,
    FIGURE_COUNT
} ReportedFigure;

typedef enum { FOUND_UNSAID, FOUND_YES, FOUND_NO } Found;

enum { REPORTED_MAP_SIZE = 200, REPORTED_VARIANT_SIZE = 80 };

/* One run of one variant on one map. The names are the user's bytes. */
typedef struct {
    char map[REPORTED_MAP_SIZE], variant[REPORTED_VARIANT_SIZE];
    char group[REPORTED_VARIANT_SIZE]; /* the names that stand around its variant's, in JSON */
    bool map_is_place;                 /* nothing names its map but its place in a list */
    size_t line;
    Found found;
    double figures[FIGURE_COUNT]; /* NAN where there is none */
} ReportedRun;

/* `Reported reported = {0};` is empty and ready. */
typedef struct {
    ReportedRun *runs;
    size_t count, capacity;
    bool assumed_seconds;           /* some time came without a unit */
    char unread[REPORTED_MAP_SIZE]; /* the names of unknown fields that hold numbers */
} Reported;

void reported_free(Reported *reported);

/* A run with nothing said of it yet. */
ReportedRun reported_blank(size_t line);

/* Whether anything has been said of how it went. */
bool reported_has_outcome(const ReportedRun *run);

/* False when memory runs out. */
bool reported_add(Reported *reported, const ReportedRun *run);

/* What a field is for. */
typedef enum { FIELD_UNKNOWN, FIELD_MAP, FIELD_VARIANT, FIELD_FOUND, FIELD_FIGURE } FieldRole;

typedef struct {
    FieldRole role;
    ReportedFigure figure;
    double scale; /* to our unit; 0 for a time whose name has no unit */
} FieldMeaning;

/* Letter case and all that is not a letter or a digit are ignored: "Run time (ms)" is runtime_ms.
 */
FieldMeaning field_meaning(Span name);

/* Whether a name is one of those in "maxg|ming", compared in the same way. */
bool name_is_among(Span name, const char *names);

/* Stores a field's value in a run. The error names the field, but not its place. */
bool reported_set(Reported *reported, ReportedRun *run, FieldMeaning meaning, Span name, Span value,
                  Error *error);

#endif
