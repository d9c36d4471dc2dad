/* fogpath scen: the queries of a Moving AI scenario, one result each. */
#include "base/escape.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/results.h"
#include "formats/scenario.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { MOST_DECIMALS = 12 };

static const Flag FLAGS[] = {
    {"map", 0, "MAP", "the map, instead of the one that the queries name"},
    {"format", 0, FORMAT_CHOICES, "how to print results (text)"},
    {"check", 0, NULL, "check the lengths of any algorithm, not only octile ones"},
    {0},
};

/* A map and its one Run, which serve query after query. */
typedef struct {
    char name[QUERY_NAME_SIZE]; /* as the scenario has it */
    Map map;
    uint64_t walls;
    Run *run; /* NULL if the map could not be loaded */
} Stage;

typedef struct {
    uint64_t queries, answered, mismatches, expanded;
    double seconds;
} Totals;

typedef struct {
    const char *map; /* from --map */
    Spec spec;
    bool check;
    ResultPrinter printer;
    Scenario scenario;
    Stage stage;
    Totals totals;
    ExitStatus status;
} Session;

static void clear_stage(Stage *stage) {
    run_destroy(stage->run);
    map_free(&stage->map);
    *stage = (Stage){.run = NULL};
}

static bool load_stage(Stage *stage, const char *path, const Spec *spec, Error *error) {
    Notice notice;
    MapList *list = map_list_open(&path, 1, &(LoadOptions){.any_endpoints = true}, error);
    const bool ok =
        list != NULL &&
        (map_list_count(list) == 1 || FAIL_AT(error, path, 0, "holds several maps; name one")) &&
        map_list_load(list, 0, &stage->map, &notice, error);
    map_list_close(list);
    if (!ok)
        return false;
    say_notice(&notice);
    stage->map.format = MAP_MOVINGAI; /* whatever the file, queries name cells and count from 0 */
    stage->map.start = stage->map.goal = (Point){0, 0};
    stage->walls = grid_count_blocked(&stage->map.walls);
    stage->run = run_create(&stage->map, spec, &(RunOptions){0}, error);
    return stage->run != NULL;
}

/* A map that cannot be loaded is reported once, not for each of its queries. */
static bool set_stage(Session *session, const ScenarioQuery *query) {
    Stage *stage = &session->stage;
    if (stage->name[0] != '\0' && (session->map != NULL || strcmp(stage->name, query->map) == 0))
        return stage->run != NULL;
    clear_stage(stage);
    memcpy(stage->name, query->map, sizeof stage->name);
    Error error;
    char found[MAP_PATH_SIZE];
    bool ok =
        (session->map != NULL || scenario_find_map(&session->scenario, query, found, &error)) &&
        load_stage(stage, session->map != NULL ? session->map : found, &session->spec, &error);
    const Grid *walls = &stage->map.walls;
    if (ok && query->size.x != 0 && !point_equal(query->size, (Point){walls->width, walls->height}))
        ok = FAIL_AT(&error, session->scenario.name, query->line,
                     "is for a %dx%d map, but %s is %dx%d", query->size.x, query->size.y,
                     stage->map.name, walls->width, walls->height);
    if (!ok) {
        run_destroy(stage->run);
        stage->run = NULL;
        session->status = say_error(&error);
    }
    return ok;
}

static bool check_endpoint(const Session *session, const ScenarioQuery *query, const char *what,
                           Point cell, Error *error) {
    const Grid *walls = &session->stage.map.walls;
    return !grid_blocked(walls, cell) ||
           FAIL_AT(error, session->scenario.name, query->line, "the %s, %d,%d, is %s", what, cell.x,
                   cell.y, grid_has_cell(walls, cell) ? "inside a wall" : "off the grid");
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

static bool answer(Session *session, const ScenarioQuery *query, Error *error) {
    Run *run = session->stage.run;
    if (!check_endpoint(session, query, "start", query->start, error) ||
        !check_endpoint(session, query, "goal", query->goal, error))
        return false;
    run_restart(run, query->start, query->goal);
    if (run_finish(run) == RUN_FAILED)
        return FAIL(error, "%s", run_failure(run));
    const Result result = result_of(run, session->stage.walls);
    print(session, query, &result);
    Totals *totals = &session->totals;
    totals->answered++;
    totals->mismatches += session->check && !matches(query, &result);
    totals->expanded += result.metrics.counts.expanded;
    totals->seconds += result.metrics.seconds;
    return true;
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
    ScenarioQuery query = {0};
    while (ok && !ferror(stdout) && scenario_next(&session->scenario, &query)) {
        session->totals.queries++;
        if (set_stage(session, &query) && !answer(session, &query, &error))
            session->status = say_error(&error);
    }
    if (session->totals.answered > 0 && fflush(stdout) == 0 && !ferror(stdout))
        print_totals(session);
    if (session->totals.mismatches > 0)
        session->status = worse_status(session->status, STATUS_NEGATIVE);
    clear_stage(&session->stage);
    scenario_close(&session->scenario);
}

static ExitStatus run_scenarios(const Args *args) {
    Session session = {.map = args_text(args, "map")};
    Error error;
    int format = FORMAT_TEXT;
    if (args->operand_count == 0)
        return say_usage(args->command, "name a scenario, or - for standard input");
    if (!args_choice(args, "format", &format, &error) ||
        !(args_has(args, "algorithm") ? args_spec_for_map(args, NULL, &session.spec, &error)
                                      : args_spec(args, "cell-astar", &session.spec, &error)))
        return say_usage(args->command, "%s", error.text);
    session.printer.format = (Format)format;
    session.check = args_has(args, "check") || session.spec.algorithm->world == &cells_world;
    for (size_t i = 0; i < args->operand_count && !ferror(stdout); i++)
        run_scenario(&session, args->operands[i]);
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
