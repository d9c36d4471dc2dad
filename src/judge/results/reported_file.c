/* A file of another program's results. */
#include "judge/results/reported_file.h"

#include "judge/results/reported_csv.h"
#include "judge/results/reported_json.h"

#include <stdio.h>
#include <string.h>

/* A bracket may also open a title or a line of a log, such as "[job 3]", above a table. */
static bool is_json(Span text) {
    text = span_trim(text);
    return (span_starts(text, "[") || span_starts(text, "{")) &&
           reported_csv_header(text) == HEADER_ABSENT;
}

bool reported_recognises(Span text) {
    return is_json(text) || reported_csv_header(text) == HEADER_REPORTED;
}

Span file_stem(const char *path) {
    const char *slash = strrchr(path, '/');
    Span stem = span_of(slash != NULL ? slash + 1 : path);
    const char *dot = strrchr(stem.at, '.');
    if (dot != NULL && dot > stem.at)
        stem.end = dot;
    return stem;
}

/* Figures without a map, or under a name such as "mean", sum up the others. */
static bool is_summary(const ReportedRun *run) {
    return run->map[0] == '\0' || span_is(span_of(run->map), "mean|average|avg|total|sum|median");
}

/* A negative length is how programs say that there is no path. */
static void complete(ReportedRun *run, Span stem) {
    if (run->variant[0] == '\0')
        snprintf(run->variant, sizeof run->variant, "%.*s", (int)span_size(stem), stem.at);
    if (run->found == FOUND_UNSAID && run->figures[FIGURE_LENGTH] < 0)
        run->found = FOUND_NO;
}

bool reported_parse(const char *name, Span text, Reported *reported, Notice *notice, Error *error) {
    notice->text[0] = '\0';
    const bool ok = is_json(text) ? reported_read_json(name, text, reported, error)
                                  : reported_read_csv(name, text, reported, error);
    if (!ok)
        return false;
    size_t kept = 0, summary_line = 0;
    for (size_t i = 0; i < reported->count; i++) {
        ReportedRun run = reported->runs[i];
        complete(&run, strcmp(name, "-") == 0 ? span_of("results") : file_stem(name));
        if (!is_summary(&run))
            reported->runs[kept++] = run;
        else if (summary_line == 0)
            summary_line = run.line;
    }
    reported->count = kept;
    if (kept == 0)
        return FAIL_AT(error, name, 0,
                       "no results here; each needs a map or maze_id, and a field such as found, "
                       "path_length, expanded or runtime_ms");
    if (summary_line != 0)
        notice_add(notice, name, "figures of no one map, as on line %zu, are left out",
                   summary_line);
    if (reported->unread[0] != '\0')
        notice_add(notice, name, "not read: %s", reported->unread);
    if (reported->assumed_seconds)
        notice_add(notice, name, "times are taken as seconds; for milliseconds, name them time_ms");
    return true;
}
