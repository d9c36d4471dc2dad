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

enum { FEWEST_DECIMALS = 6, MOST_DECIMALS = 12 }; /* of a length that we print */

/* A thread takes a share of several queries at a time, since answering one can be quicker than
 * handing it over. */
enum { LARGEST_SHARE = 16, SHARES_PER_THREAD = 16 };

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
} QueryBatch;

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

static bool load_lone_map(const char *path, Map *map, Error *error) {
    MapList *list = map_list_open(&path, 1, &(LoadOptions){.any_endpoints = true}, error);
    if (list == NULL)
        return false;
    Notice notice = {""};
    bool ok = false;
    if (map_list_count(list) == 1)
        ok = map_list_load(list, 0, map, &notice, error);
    else
        error_set_at(error, path, 0, "holds several maps; name one");
    map_list_close(list);
    say_notice(&notice);
    return ok;
}

/* Loads the map that a query is about, ready to answer queries. NULL on failure. */
static QueryRuns *open_map(const Session *session, const ScenarioQuery *query, Error *error) {
    char found[MAP_PATH_SIZE];
    if (session->map == NULL && !scenario_find_map(&session->scenario, query, found, error))
        return NULL;
    const char *path = session->map != NULL ? session->map : found;
    Map map = {0};
    bool ok = load_lone_map(path, &map, error);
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
        printf("length %.*f", decimals > FEWEST_DECIMALS ? decimals : FEWEST_DECIMALS,
               result->metrics.length);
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
    const QueryBatch *batch = context;
    Share *share = item;
    Scenario scenario = batch->session->scenario;
    scenario.rest = batch->shares[index];
    const size_t left = batch->count - index * batch->share_size;
    while (share->count < batch->share_size && share->count < left && !jobs_interrupted()) {
        Answer *answer = &share->answers[share->count++];
        scenario_next(&scenario, &answer->query);
        answer->ok = query_runs_answer(batch->runs, answer->query.start, answer->query.goal,
                                       jobs_interrupted, &answer->result, &answer->error);
        if (!answer->ok)
            error_set_at(&answer->error, scenario.name, answer->query.line, "%s",
                         answer->error.text);
    }
}

/* After an interruption nothing more is printed, so the output has no holes. */
static bool deliver(void *context, size_t index, void *item) {
    (void)index;
    Session *session = ((QueryBatch *)context)->session;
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
        if (session->check && !matches(&answer->query, &answer->result))
            totals->mismatches++;
        totals->expanded += answer->result.metrics.counts.expanded;
        totals->seconds += answer->result.metrics.seconds;
    }
    return !ferror(stdout);
}

/* Counts the queries from here on that name the same map as the first, without consuming them. */
static size_t count_batch(const Session *session, ScenarioQuery *first) {
    Scenario ahead = session->scenario;
    if (!scenario_next(&ahead, first))
        return 0;
    size_t count = 1;
    ScenarioQuery query;
    while (scenario_next(&ahead, &query)) {
        if (session->map == NULL && strcmp(query.map, first->map) != 0)
            break;
        count++;
    }
    return count;
}

/* Consumes and answers the next `count` queries. A map that cannot be loaded is reported once, not
 * for each of them. */
static bool run_batch(Session *session, const ScenarioQuery *first, size_t count, Error *error) {
    const size_t even = 1 + count / ((size_t)session->jobs.threads * SHARES_PER_THREAD);
    QueryBatch batch = {.session = session,
                        .count = count,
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
    bool ok = batch.runs != NULL;
    if (ok && batch.shares == NULL)
        ok = FAIL_MEMORY(error);
    if (ok) {
        const Tasks tasks = {share_count, sizeof(Share), &batch, work, deliver};
        ok = jobs_run(&session->jobs, &tasks, error);
    }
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
    while (ok && may_go_on()) {
        ScenarioQuery first;
        const size_t count = count_batch(session, &first);
        if (count == 0)
            break;
        if (!run_batch(session, &first, count, &error))
            session->status = say_error(&error);
    }
    if (session->totals.answered > 0 && fflush(stdout) == 0 && !ferror(stdout))
        print_totals(session);
    if (session->totals.mismatches > 0)
        session->status = worse_status(session->status, STATUS_NEGATIVE);
    scenario_close(&session->scenario);
}

static bool read_spec(const Args *args, Spec *spec, Error *error) {
    if (args_has(args, "algorithm"))
        return args_spec_for_map(args, NULL, spec, error);
    return args_spec(args, "cell-astar", spec, error);
}

static ExitStatus run_scenarios(const Args *args) {
    Session session = {.map = args_text(args, "map"), .on_terminal = isatty(STDOUT_FILENO)};
    Error error;
    int format = FORMAT_TEXT;
    if (args->operand_count == 0)
        return say_usage(args->command, "name a scenario, or - for standard input");
    if (!args_choice(args, "format", &format, &error) || !jobs_read(args, &session.jobs, &error) ||
        !read_spec(args, &session.spec, &error))
        return say_usage(args->command, "%s", error.text);
    if (!args_has(args, "jobs"))
        session.jobs.threads = 1;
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
