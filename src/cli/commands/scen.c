/* fogpath scen: the queries of a Moving AI scenario, one result each. */
#include "base/escape.h"
#include "cli/inputs.h"
#include "cli/jobs.h"
#include "cli/messages.h"
#include "cli/query_runs.h"
#include "cli/results.h"
#include "formats/scenario.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

/* A thread takes several queries at a time, since one can be quicker than handing it over. */
enum { MOST_DECIMALS = 12, LARGEST_SHARE = 16, SHARES_PER_THREAD = 16 };

static const Flag FLAGS[] = {
    {"map", 0, "MAP", "the map, instead of the one that the queries name"},
    {"format", 0, FORMAT_CHOICES, "how to print results (text)"},
    {"check", 0, NULL, "check the lengths of any algorithm, not only octile ones"},
    {"jobs", 'j', "N", "how many threads (1, which times the queries best)"},
    {0},
};

typedef struct {
    uint64_t queries, answered, mismatches, expanded;
    double seconds;
} Totals;

typedef struct {
    const char *map; /* from --map */
    Spec spec;
    bool check;
    bool on_terminal; /* the results go where the progress bar does */
    ResultPrinter printer;
    Scenario scenario;
    Jobs jobs;
    Totals totals;
    ExitStatus status;
} Session;

/* Consecutive queries on one map. */
typedef struct {
    Session *session;
    QueryRuns *runs;
    size_t count, share_size;
    Lines *shares; /* where in the scenario each begins */
} Batch;

typedef struct {
    ScenarioQuery query;
    bool ok;
    Result result;
    Error error;
} Answer;

typedef struct {
    size_t count;
    Answer answers[LARGEST_SHARE];
} Share;

static QueryRuns *open_map(const Session *session, const ScenarioQuery *query, Error *error) {
    char found[MAP_PATH_SIZE];
    if (session->map == NULL && !scenario_find_map(&session->scenario, query, found, error))
        return NULL;
    const char *path = session->map != NULL ? session->map : found;
    Map map = {0};
    Notice notice = {""};
    MapList *list = map_list_open(&path, 1, &(LoadOptions){.any_endpoints = true}, error);
    bool ok =
        list != NULL &&
        (map_list_count(list) == 1 || FAIL_AT(error, path, 0, "holds several maps; name one")) &&
        map_list_load(list, 0, &map, &notice, error);
    map_list_close(list);
    say_notice(&notice);
    const Point size = {map.walls.width, map.walls.height};
    if (ok && query->size.x != 0 && !point_equal(query->size, size))
        ok = FAIL_AT(error, session->scenario.name, query->line,
                     "is for a %dx%d map, but %s is %dx%d", query->size.x, query->size.y, map.name,
                     size.x, size.y);
    QueryRuns *runs = ok ? query_runs_open(&map, &session->spec, error) : NULL;
    map_free(&map);
    return runs;
}

static bool matches(const ScenarioQuery *query, const Result *result) {
    return result->reached ? fabs(result->metrics.length - query->length) <= query->tolerance
                           : isinf(query->length);
}

static void print_line(const Session *session, const ScenarioQuery *query, const Result *result) {
    write_terminal(stdout, session->scenario.name);
    printf(":%zu: %d,%d to %d,%d: ", query->line, query->start.x, query->start.y, query->goal.x,
           query->goal.y);
    const int decimals = query->decimals < MOST_DECIMALS ? query->decimals : MOST_DECIMALS;
    if (result->reached)
        printf("length %.*f", decimals > 6 ? decimals : 6, result->metrics.length);
    else
        fputs("unreachable", stdout);
    if (isinf(query->length))
        fputs(", expected no path", stdout);
    else
        printf(", expected %.*f", decimals, query->length);
    printf("%s, expanded %" PRIu64 ", %.3f ms\n",
           session->check && !matches(query, result) ? ", MISMATCH" : "",
           result->metrics.counts.expanded, result->metrics.seconds * 1e3);
}

static void print_row(const Session *session, RecordStyle style, const ScenarioQuery *query,
                      const Result *result) {
    Record record = record_begin(stdout, style);
    result_record(&record, result);
    record_text(&record, "scenario", session->scenario.name);
    record_count(&record, "line", query->line);
    record_count(&record, "bucket", (uint64_t)query->bucket);
    record_real(&record, "expected", query->length);
    if (session->check)
        record_flag(&record, "matches", matches(query, result));
    result_record_newer(&record, result);
    record_end(&record);
}

static void print(Session *session, const ScenarioQuery *query, const Result *result) {
    if (printer_owes_header(&session->printer))
        print_row(session, RECORD_CSV_HEADER, query, result);
    if (session->printer.format == FORMAT_TEXT)
        print_line(session, query, result);
    else
        print_row(session, printer_style(&session->printer), query, result);
}

static void work(const void *context, size_t index, void *item) {
    const Batch *batch = context;
    Share *share = item;
    Scenario scenario = batch->session->scenario;
    scenario.rest = batch->shares[index];
    const size_t left = batch->count - index * batch->share_size;
    while (share->count < batch->share_size && share->count < left && !jobs_interrupted()) {
        Answer *answer = &share->answers[share->count++];
        scenario_next(&scenario, &answer->query);
        answer->ok =
            query_runs_answer(batch->runs, answer->query.start, answer->query.goal,
                              jobs_interrupted, &answer->result, &answer->error) ||
            FAIL_AT(&answer->error, scenario.name, answer->query.line, "%s", answer->error.text);
    }
}

/* After an interruption nothing more is printed, so the output has no holes. */
static bool deliver(void *context, size_t index, void *item) {
    (void)index;
    Session *session = ((Batch *)context)->session;
    const Share *share = item;
    if (session->on_terminal)
        jobs_hide_bar(&session->jobs);
    for (size_t i = 0; i < share->count && !jobs_interrupted(); i++) {
        const Answer *answer = &share->answers[i];
        if (!answer->ok) {
            jobs_hide_bar(&session->jobs);
            session->status = say_error(&answer->error);
            continue;
        }
        print(session, &answer->query, &answer->result);
        Totals *totals = &session->totals;
        totals->answered++;
        totals->mismatches += session->check && !matches(&answer->query, &answer->result);
        totals->expanded += answer->result.metrics.counts.expanded;
        totals->seconds += answer->result.metrics.seconds;
    }
    return !ferror(stdout);
}

/* How many queries from here on name the map of the first. */
static size_t count_batch(const Session *session, ScenarioQuery *first) {
    Scenario ahead = session->scenario;
    size_t count = scenario_next(&ahead, first);
    for (ScenarioQuery query; scenario_next(&ahead, &query) &&
                              (session->map != NULL || strcmp(query.map, first->map) == 0);)
        count++;
    return count;
}

/* A map that cannot be loaded is reported once, not for each of its queries. */
static bool run_batch(Session *session, const ScenarioQuery *first, size_t count, Error *error) {
    const size_t even = 1 + count / ((size_t)session->jobs.threads * SHARES_PER_THREAD);
    Batch batch = {session, .count = count,
                   .share_size = even < LARGEST_SHARE ? even : LARGEST_SHARE};
    const size_t share_count = (count - 1) / batch.share_size + 1;
    batch.shares = memory_alloc(NULL, share_count, sizeof *batch.shares);
    for (size_t i = 0; i < count; i++) {
        if (batch.shares != NULL && i % batch.share_size == 0)
            batch.shares[i / batch.share_size] = session->scenario.rest;
        scenario_next(&session->scenario, &(ScenarioQuery){0});
    }
    session->totals.queries += count;
    batch.runs = open_map(session, first, error);
    const bool ok = batch.runs != NULL && (batch.shares != NULL || FAIL_MEMORY(error)) &&
                    jobs_run(&session->jobs,
                             &(Tasks){share_count, sizeof(Share), &batch, work, deliver}, error);
    query_runs_close(batch.runs);
    memory_free(batch.shares);
    return ok;
}

static bool may_go_on(void) {
    return !ferror(stdout) && !jobs_interrupted();
}

static void print_totals(const Session *session) {
    const Totals *totals = &session->totals;
    char spec[SPEC_TEXT_SIZE];
    char verdict[64] = "lengths not checked";
    spec_format(&session->spec, spec);
    if (session->check)
        snprintf(verdict, sizeof verdict, "%" PRIu64 " mismatch%s", totals->mismatches,
                 totals->mismatches == 1 ? "" : "es");
    say("%s: %s: answered %" PRIu64 " of %" PRIu64 ", %s, expanded %" PRIu64 ", %.3f s",
        session->scenario.name, spec, totals->answered, totals->queries, verdict, totals->expanded,
        totals->seconds);
}

static void run_scenario(Session *session, const char *name) {
    Error error;
    session->totals = (Totals){0};
    const bool ok = scenario_open(&session->scenario, name, &error);
    if (!ok)
        session->status = say_error(&error);
    ScenarioQuery first;
    for (size_t count; ok && may_go_on() && (count = count_batch(session, &first)) > 0;) {
        if (!run_batch(session, &first, count, &error))
            session->status = say_error(&error);
    }
    if (session->totals.answered > 0 && fflush(stdout) == 0 && !ferror(stdout))
        print_totals(session);
    if (session->totals.mismatches > 0)
        session->status = worse_status(session->status, STATUS_NEGATIVE);
    scenario_close(&session->scenario);
}

static ExitStatus run_scenarios(const Args *args) {
    Session session = {.map = args_text(args, "map"), .on_terminal = isatty(STDOUT_FILENO)};
    Error error;
    int format = FORMAT_TEXT;
    if (args->operand_count == 0)
        return say_usage(args->command, "name a scenario, or - for standard input");
    if (!args_choice(args, "format", &format, &error) || !jobs_read(args, &session.jobs, &error) ||
        !(args_has(args, "algorithm") ? args_spec_for_map(args, NULL, &session.spec, &error)
                                      : args_spec(args, "cell-astar", &session.spec, &error)))
        return say_usage(args->command, "%s", error.text);
    session.jobs.threads = args_has(args, "jobs") ? session.jobs.threads : 1;
    session.printer.format = (Format)format;
    session.check = args_has(args, "check") || session.spec.algorithm->world == &cells_world;
    for (size_t i = 0; i < args->operand_count && may_go_on(); i++)
        run_scenario(&session, args->operands[i]);
    jobs_end();
    return session.status;
}

const Command scen_command = {
    .name = "scen",
    .operands = "FILE.scen...",
    .summary = "Answer the queries of a Moving AI scenario.",
    .details = "The default algorithm is cell-astar. An octile algorithm's lengths are checked\n"
               "against the file's, and the exit status is 1 if any differs.\n",
    .example = "fogpath scen arena.map.scen -a jps --format csv",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM,
    .handler = run_scenarios,
};
