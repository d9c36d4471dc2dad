/* Every file reader under libFuzzer. Beyond not crashing, a map that loads must be well formed and
 * must survive being saved. */
#include "formats/map_file.h"
#include "formats/path/path_file.h"
#include "formats/save.h"
#include "formats/scenario.h"
#include "formats/text/decode.h"
#include "judge/results/audit.h"
#include "judge/results/reported_file.h"
#include "judge/trace/diagnosis_text.h"
#include "judge/trace/playback.h"
#include "lab/saved_studies.h"
#include "sim/run.h"

#include <string.h>

enum { LARGEST_SAVED = 64, MOST_GRIDS = 8 };

static const LoadOptions OPTIONS[] = {
    {.legend = NULL},
    {.legend = "wall=%,start=P,goal=9,free=air"},
    {.first_line = 2, .last_line = 3},
    {.columns = 3, .pairs = PAIRS_ROW_COL_FROM_1},
    {.read_as = READ_AS_VERTEX, .unlisted = UNLISTED_WALL},
    {.read_as = READ_AS_PACKED, .walls = WALLS_KNOWN},
    {.read_as = READ_AS_SEPARATED, .any_endpoints = true},
    {.has_start = true, .start = {1, 1}},
    {.costs = "value"},
    {.costs = "r=0.5,S=2", .legend = "highway=r,water=~"},
    {.has_start = true, .has_goal = true, .goal = {1, 0}, .walls = WALLS_HIDDEN},
};

static void require(bool holds) {
    if (!holds)
        abort();
}

static void check_saved(const Map *map) {
    char *text = NULL;
    size_t size = 0;
    Notice notice;
    Error error;
    Map again;
    FILE *out = open_memstream(&text, &size);
    require(out != NULL);
    map_write(out, map, map->format == MAP_VERTEX ? MAP_VERTEX : MAP_ASCII, &notice);
    fclose(out);
    require(map_parse("saved", text, size, &OPTIONS[0], &again, &notice, &error));
    require(again.walls.width == map->walls.width && again.walls.height == map->walls.height);
    require(memcmp(again.walls.words, map->walls.words, grid_index_limit(&map->walls) / 8) == 0);
    require(point_equal(again.start, map->start) && point_equal(again.goal, map->goal));
    map_free(&again);
    free(text);
}

static void check_map(const Map *map) {
    const Grid *walls = &map->walls;
    if (map->format == MAP_VERTEX)
        require(grid_has_vertex(walls, map->start) && grid_has_vertex(walls, map->goal));
    else
        require(!grid_blocked(walls, map->start) &&
                (!grid_blocked(walls, map->goal) || map_is_beyond(map, map->goal)));
    if (walls->width <= LARGEST_SAVED && walls->height <= LARGEST_SAVED)
        check_saved(map);
}

static void read_maps(Span bytes, const LoadOptions *options) {
    MapFile file = {.text.bytes = bytes};
    Error error = {""};
    const bool ok = map_file_examine(&file, "f", options, &error);
    require(ok ? file.count > 0 : error.text[0] == 'f');
    for (size_t i = 0; ok && i < file.count && i < MOST_GRIDS; i++) {
        Map map;
        Notice notice;
        if (map_file_read(&file, i, "f", options, &map, &notice, &error))
            check_map(&map);
        else
            require(error.text[0] == 'f');
        map_free(&map);
    }
    map_file_close(&file);
}

static void read_scenario(Span bytes) {
    Scenario scenario = {.name = "f", .text.bytes = bytes};
    ScenarioQuery query;
    Error error;
    const bool ok = scenario_examine(&scenario, &error);
    while (ok && scenario_next(&scenario, &query))
        require(query.map[0] != '\0' && query.length >= 0);
    scenario_close(&scenario);
}

/* A path may be drawn on this map, and results may be reported of it. */
static Map small_map(void) {
    static const char cells[] = "0....\n.HH..\n...H$\n";
    Map map;
    Notice notice;
    Error error;
    require(map_parse("m", cells, strlen(cells), &OPTIONS[0], &map, &notice, &error));
    return map;
}

static void read_path(Span bytes) {
    Map map = small_map();
    PathFile file = {.map = &map};
    Notice notice;
    Error error;
    Text text = {.bytes = bytes};
    const bool ok = text_decode(&text, "f", &error) &&
                    path_file_read("f", (Lines){text.bytes, 0}, &file, &notice, &error);
    require(ok ? file.count > 0 : error.text[0] == 'f');
    text_close(&text);
    path_file_free(&file);
    map_free(&map);
}

static void read_results(Span bytes) {
    Map map = small_map();
    const Spec spec = spec_default(&forward_algorithm);
    AuditedMap audited = {.name = "m#1"};
    Reported reported = {0};
    ResultsAudit audit;
    Notice notice;
    Error error;
    require(map_limits_of(&map, &spec, &audited.limits, &error));
    const bool ok = reported_parse("f", bytes, &reported, &notice, &error);
    require(ok ? reported.count > 0 : error.text[0] == 'f');
    if (ok && audit_init(&audit, &audited, 1, "f", &reported, &error)) {
        for (size_t i = 0; i < reported.count; i++)
            audit_run(&audit, &reported.runs[i]);
    }
    reported_free(&reported);
    map_free(&map);
}

/* Whatever a trace says, it gets a verdict that can be printed, and it can be played to an end. */
static void judge_trace(const Map *map, TraceClaim claim, Span bytes) {
    Error error;
    Diagnosis diagnosis;
    char *text = NULL;
    size_t size = 0;
    FILE *in = tmpfile(), *out = open_memstream(&text, &size);
    require(in != NULL && out != NULL);
    fwrite(bytes.at, 1, span_size(bytes), in);
    rewind(in);
    TraceFile *trace = trace_for_map(in, "f", map);
    require(trace != NULL && diagnose(map, &claim, trace, &diagnosis, &error));
    const Symptom symptom = diagnosis.plain.finding.symptom;
    require((diagnosis.ruling == RULING_CORRECT) == (symptom == SYMPTOM_NONE));
    require((diagnosis.ruling == RULING_UNDECIDED) == (symptom == SYMPTOM_DOUBT));
    diagnosis_explain(out, &diagnosis, true);

    Recording recording;
    recording_init(&recording, "f", &diagnosis.plain.policy, trace);
    recording.events = UINT64_MAX;
    claim.spec.algorithm = &recording.algorithm;
    Run *run = run_create(map, &claim.spec, &(RunOptions){.remember = true}, &error);
    require(run != NULL && run_finish(run) != RUN_FAILED);
    run_destroy(run);
    trace_close(trace);
    fclose(in);
    fclose(out);
    free(text);
}

/* The input is a SPEC on one line, a map, a line "%%", and then the trace. */
static void read_trace(Span bytes, const LoadOptions *options) {
    enum { MOST_CELLS = 400 };
    Span spec_line, line;
    if (!span_next_line(&bytes, &spec_line))
        return;
    Span map_text = {bytes.at, bytes.at};
    while (span_next_line(&bytes, &line) && !span_is(line, "%%"))
        map_text.end = bytes.at;
    char spec[SPEC_TEXT_SIZE];
    snprintf(spec, sizeof spec, "%.*s", (int)span_size(spec_line), spec_line.at);
    TraceClaim claim = {0};
    Map map = {0};
    Notice notice;
    Error error;
    if (spec_parse_claim(spec, &claim.spec, &error) &&
        map_parse("m", map_text.at, span_size(map_text), options, &map, &notice, &error) &&
        grid_cell_count(&map.walls) <= MOST_CELLS && spec_suits_map(&claim.spec, &map, &error))
        judge_trace(&map, claim, bytes);
    map_free(&map);
}

static void hear(void *context, const char *text) {
    (void)context;
    require(text[0] != '\0');
}

static void visit(void *context, size_t map_number, const Result *results) {
    (void)context;
    require(map_number > 0 && results[0].spec.algorithm != NULL);
}

static void read_rows(Span bytes) {
    const Complaints complaints = {hear, NULL};
    SavedStudies saved = {0};
    Error error;
    saved_read(&saved, "f", bytes.at, span_size(bytes), &error);
    saved_sort(&saved, &complaints);
    for (size_t i = 0; i < saved.count; i++)
        saved_replay(&saved, i, visit, NULL, &complaints, &error);
    saved_free(&saved);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The first byte picks the reader, and the second a map's options. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < 2)
        return 0;
    const Span bytes = {(const char *)data + 2, (const char *)data + size};
    const LoadOptions *options = &OPTIONS[(uint8_t)(data[1] - '0') % COUNT_OF(OPTIONS)];
    if (data[0] == 's')
        read_scenario(bytes);
    else if (data[0] == 'p')
        read_path(bytes);
    else if (data[0] == 't')
        read_trace(bytes, options);
    else if (data[0] == 'j')
        read_results(bytes);
    else if (data[0] == 'r')
        read_rows(bytes);
    else
        read_maps(bytes, options);
    return 0;
}
