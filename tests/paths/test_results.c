/* The figures that other programs report: reading them and judging them. */
#include "judge/results/audit.h"
#include "judge/results/reported_file.h"
#include "sim/run.h"
#include "support/harness.h"
#include "support/maps.h"

#include <math.h>
#include <stdio.h>

/* Each run as "map/variant found length expanded seconds;", or the error. */
static const char *runs_in(const char *text) {
    Reported reported = {0};
    Notice notice;
    Error error;
    const bool ok = reported_parse("r.txt", span_of(text), &reported, &notice, &error);
    const char *result = ok ? "" : text_of("%s", error.text);
    for (size_t i = 0; ok && i < reported.count; i++) {
        const ReportedRun *run = &reported.runs[i];
        result = text_of("%s%s/%s %c %g %g %g;", result, run->map, run->variant, "?yn"[run->found],
                         run -> figures[FIGURE_LENGTH], run -> figures[FIGURE_EXPANDED],
                         run -> figures[FIGURE_SECONDS]);
    }
    reported_free(&reported);
    return result;
}

static const char *const SAME_RESULTS[] = {
    "[{\"maze_id\": 7, \"fwd\": {\"found\": true, \"path_length\": 8, \"expanded\": 20, "
    "\"runtime_ms\": 1.5}, \"bwd\": {\"found\": false, \"path_length\": -1, \"expanded\": null}}]",
    "[{'fwd': {'expanded': 20, 'found': True, 'path_length': 8, 'runtime_sec': 1.5e-3},\n"
    "  'bwd': {'expanded': None, 'found': False, 'path_length': -1}, 'maze_id': 7},]",
    "{\"7\": {\"fwd\": {\"found\": 1, \"steps\": 8, \"expansions\": 20, \"ms\": 1.5},"
    " \"b\\u0077d\": {\"length\": Infinity}}, \"summary\": {\"expanded\": 20}}",
    "{\"map\": 7, \"algorithm\": \"fwd\", \"found\": true, \"length\": 8, \"expanded\": 20, "
    "\"time\": 0.0015}\n{\"map\": 7, \"algorithm\": \"bwd\", \"length\": -1}\n",
    "[{'maze_id': 7, 'runs': [{'algorithm': 'fwd', 'found': True, 'length': 8, 'expanded': 20,\n"
    "'ms': 1.5}, {'algorithm': 'bwd', 'length': -1}]}]",
    "{'7': [{'algorithm': 'fwd', 'found': True, 'length': 8, 'expanded': 20, 'ms': 1.5},\n"
    "{'algorithm': 'bwd', 'length': -1}]}",
    "[{'maze_id': 7, 'found': True, 'fwd': {'length': 8, 'expanded': 20, 'ms': 1.5},\n"
    "'bwd': {'found': False, 'length': -1}}]",
    "[job 3] done\nmap,variant,found,length,expanded,ms\n7,fwd,true,8,20,1.5\n7,bwd,false,-1,,\n",
    "map,variant,found,length,expanded,ms\n7,fwd,true,8,20,1.5\n7,bwd,false,-1,,\n",
    "My results\nMaze ID;Algorithm;Solved;Path Length;Nodes Expanded;Time (ms)\r\n"
    "7;fwd;WAHR;8;20;1,5\r\n;;;;;\r\n7;bwd;FALSCH;-1;N/A;\r\nMean;;;8;20;1,5\r\n",
    "maze,fwd_found,fwd_path_length,expanded (fwd),fwd_time_ms,bwd_length\n7,1,8,20,1.5,-1\n",
};

START_TEST(every_way_of_writing_results_reads_the_same) {
    ck_assert_str_eq(runs_in(SAME_RESULTS[_i]), "7/fwd y 8 20 0.0015;7/bwd n -1 nan nan;");
}
END_TEST

START_TEST(a_place_names_a_map_only_in_a_list_of_maps) {
    ck_assert_str_eq(runs_in("{'maze': 'm.json', 'fwd': [{'length': 8}, {'length': 6}]}"),
                     "0/fwd ? 8 nan nan;1/fwd ? 6 nan nan;");
    ck_assert_str_eq(runs_in("[[{'alg': 'a', 'length': 8}, {'alg': 'b', 'length': 6}],"
                             " [{'alg': 'a', 'length': 4}, {'alg': 'b', 'length': 2}]]"),
                     "0/a ? 8 nan nan;0/b ? 6 nan nan;1/a ? 4 nan nan;1/b ? 2 nan nan;");
}
END_TEST

START_TEST(each_column_adds_to_a_name_unless_it_repeats_another) {
    ck_assert_str_eq(runs_in("grid,maze_id,alg,ties,length\n101,1,fwd,fwd,8\n101,10,fwd,,6\n"),
                     "101 1/fwd ? 8 nan nan;101 10/fwd ? 6 nan nan;");
}
END_TEST

START_TEST(our_own_rows_stay_ours_under_a_line_of_a_log) {
    const Outcome outcome = shell("(echo '[job 3] started'; fogpath experiment ties --count 2 "
                                  "--per-map --format csv) > r.csv; fogpath report r.csv");
    assert_contains(outcome.out, "Repeated Forward A*: ties");
    ck_assert_int_eq(outcome.status, 0);
}
END_TEST

static const char *const REFUSED[][2] = {
    {"[{\"maze_id\": 0,\n\"fwd\": {\"found\": tr",
     "r.txt:2: found must be true or false, not 'tr'"},
    {"[{\"maze_id\": 0,\n\"fwd\": {\"found\": true}}", "r.txt:2: the JSON is cut short"},
    {"[{\"maze_id\": 0\n\"fwd\": 1}]", "r.txt:2: expected a comma or '}'"},
    {"[[[[[[[[[[[[[[[[[[[[", "fewer levels"},
    {"[[0, 1], [1, 0]]", "r.txt: no results here"},
    {"map,variant,expanded\n1,a,12\n1,b,lots\n", "r.txt:3: expanded must be a plain number"},
    {"map,variant,expanded\n1,a,\"9,429\"\n", "r.txt:2: expanded is '9,429'; save numbers"},
    {"map,variant,expanded\n1,a,9,429\n", "r.txt:2: the row has 4 fields"},
    {"map,variant,expanded,ms\n1,a,9", "r.txt:2: the row is cut short"},
};

START_TEST(bad_results_are_refused_with_their_line) {
    assert_contains(runs_in(REFUSED[_i][0]), REFUSED[_i][1]);
}
END_TEST

static const struct {
    const char *spec, *name;
} VARIANTS[] = {{"forward", "max_g"},
                {"forward,ties=smaller-g", "min_g"},
                {"forward,ties=smaller-g,heuristic=euclid", "min_g"},
                {"forward,heuristic=zero", "fwd"},
                {"backward", "bwd"},
                {"backward,ties=smaller-g,tie-seed=3", "bwd"},
                {"adaptive", "adaptive"},
                {"adaptive,ties=smaller-g", "min_g"},
                {"dstar-lite", "D* Lite"}};

static const char *const RULES[] = {"sense=4",           "sense=8",
                                    "sense=bump",        "rules=usc",
                                    "replan=every-move", "sense=bump,replan=every-move"};

/* Each bit of `style` is a way in which right programs differ from our own counting. */
enum { WITH_GOAL = 1, WITHOUT_ROOT = 2, WITHOUT_FIRST_SEARCH = 4, IN_CELLS = 8, STYLE_COUNT = 16 };

static ReportedRun as_reported(const Run *run, size_t number, const char *name, int style) {
    const Metrics metrics = run_metrics(run);
    const double searches = (double)metrics.searches;
    const bool reached = run_status(run) == RUN_REACHED;
    ReportedRun reported = reported_blank(number + 1);
    snprintf(reported.map, sizeof reported.map, "%zu", number);
    snprintf(reported.variant, sizeof reported.variant, "%s", name);
    reported.found = reached ? FOUND_YES : FOUND_NO;
    double *figures = reported.figures;
    figures[FIGURE_LENGTH] = reached ? metrics.length + (style & IN_CELLS ? 1 : 0) : -1;
    figures[FIGURE_SEARCHES] = style & WITHOUT_FIRST_SEARCH ? fmax(searches - 1, 0) : searches;
    figures[FIGURE_EXPANDED] = (double)metrics.counts.expanded;
    if (style & WITH_GOAL)
        figures[FIGURE_EXPANDED] += searches;
    if (style & WITHOUT_ROOT)
        figures[FIGURE_EXPANDED] = fmax(figures[FIGURE_EXPANDED] - searches, 0);
    return reported;
}

enum { MAP_COUNT = 250 };

static void assert_all_possible(const AuditedMap *maps, const Reported *reported,
                                const char *spec) {
    ResultsAudit audit;
    Error error;
    ck_assert(audit_init(&audit, maps, MAP_COUNT, "r", reported, &error));
    for (size_t i = 0; i < reported->count; i++) {
        const Impossibilities found = audit_run(&audit, &reported->runs[i]);
        if (found.count > 0)
            ck_abort_msg("%s on map %zu: %s", spec, i, found.at[0].text);
    }
}

/* The judge is told nothing of the rules, as it would not be by a student. */
START_TEST(no_run_of_ours_is_impossible_however_it_is_counted) {
    const size_t variant = (size_t)_i / COUNT_OF(RULES);
    const char *text =
        text_of("%s,%s", VARIANTS[variant].spec, RULES[(size_t)_i % COUNT_OF(RULES)]);
    const Spec spec = spec_of(text), plain = spec_of("forward");
    Random random = {(uint64_t)_i};
    AuditedMap maps[MAP_COUNT];
    Reported styles[STYLE_COUNT] = {0};
    char name[] = "m#1";
    Error error;
    for (size_t i = 0; i < MAP_COUNT; i++) {
        Map map = random_map(&random, MAP_ASCII, i % 2 == 0 ? 5 : 16, 0.05 * (double)(i % 9));
        Run *run = run_create(&map, &spec, &(RunOptions){0}, &error);
        maps[i].name = name;
        if (run == NULL || !map_limits_of(&map, &plain, &maps[i].limits, &error))
            ck_abort_msg("%s", error.text);
        run_finish(run);
        for (int style = 0; style < STYLE_COUNT; style++) {
            const ReportedRun reported = as_reported(run, i, VARIANTS[variant].name, style);
            if (!reported_add(&styles[style], &reported))
                abort();
        }
        run_destroy(run);
        map_free(&map);
    }
    for (int style = 0; style < STYLE_COUNT; style++) {
        assert_all_possible(maps, &styles[style], text);
        reported_free(&styles[style]);
    }
}
END_TEST

/* The shortest paths have 8 moves, 12 moves from a corner that is a wall, and none. */
static const char MAZES[] = "[[[0,0,0,0,0],[0,0,0,0,0],[0,0,1,0,0],[0,0,0,0,0],[0,0,0,0,0]],\n"
                            " [[1,0,0,0,0],[1,1,1,0,0],[0,0,0,0,1],[0,0,1,1,1],[1,0,0,0,0]],\n"
                            " [[0,0,0,1,0],[0,0,1,0,0],[0,1,0,0,0],[1,0,0,0,0],[0,0,0,0,0]]]\n";

static const struct {
    const char *row, *says; /* found, length, expanded and replans follow the map and the variant */
} CLAIMS[] = {
    {"1,max_g,true,14,60,4", NULL},
    {"2,max_g,false,-1,30,4", NULL},
    {"2,max_g,false,,0,0", NULL},
    {"1,jps,true,12,2,", NULL},
    {"1,max_g,false,-1,60,4",
     "r:4: maze 1, max_g: it reports no path, but there is one of length 12"},
    {"2,max_g,true,8,60,4", "it reports a path, but walls cut the goal off"},
    {"1,max_g,true,10,60,4", "length 10 is too short: the shortest path has 12 moves"},
    {"1,max_g,true,15,60,4", "length 15 is off by an odd number"},
    {"1,max_g,true,-1,60,4", "length is -1, which is negative"},
    {"1,max_g,true,12.5,60,4", "no whole number"},
    {"1,max_g,true,5000,6000,", "length 5000 is too long"},
    {"1,max_g,true,12,5,4", "5 expansions are too few: each of the 12 moves"},
    {"1,max_g,true,40,30,4", "30 expansions are too few: each of the 40 moves"},
    {"1,max_g,true,12,9000,4", "9000 expansions are too many for 4 replans"},
    {"1,max_g,true,12,60,0", "0 replans are too few"},
    {"1,max_g,true,60,90,1", "with replans at 1, its plans cannot hold 60 moves"},
    {"1,max_g,true,12,60,40", "40 replans are too many"},
    {"2,max_g,false,-1,2,1", "it takes 5 to show that there is no path"},
    {"0,min_g,true,8,8,1", "with ties to the smaller g, the first search alone takes 21"},
};

START_TEST(each_impossible_figure_is_named) {
    write_file("m.json", MAZES);
    write_file("r", text_of("maze_id,variant,found,path_length,expanded,replans\n"
                            "0,max_g,true,8,8,1\n0,max_g,true,8,28,2\n%s\n",
                            CLAIMS[_i].row));
    const Outcome outcome = shell("fogpath check m.json r");
    const bool is_possible = CLAIMS[_i].says == NULL;
    assert_contains(outcome.out, is_possible ? "nothing impossible in 3" : CLAIMS[_i].says);
    assert_contains(outcome.out, is_possible ? "fogpath grade" : "1 of 3 results cannot be right");
    assert_contains(outcome.err, "from the top left to the bottom right");
    ck_assert_int_eq(outcome.status, is_possible ? 0 : 1);
}
END_TEST

static Outcome check_csv(const char *maps, const char *rows) {
    write_file("m.json", MAZES);
    write_file("r", text_of("maze_id,variant,path_length\n%s", rows));
    return shell("fogpath check %s r", maps);
}

START_TEST(a_variant_may_count_cells_and_number_its_maps_from_one) {
    const Outcome outcome = check_csv("m.json", "1,a,9\n2,a,15\n3,a,-1\n");
    assert_contains(outcome.out, "numbered from 1\n  a: its lengths are taken to count cells");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(check_csv("m.json", "0,a,8\n").out, "results for only 1 of the 3 maps");
    assert_contains(check_csv("m.json", "0,a,8\n3,a,8\n").err, "r:3: '3' is none of the 3 maps");
}
END_TEST

/* Without an outcome, a length may be how far the agent walked before it gave up. */
START_TEST(a_length_alone_claims_a_path_only_if_failures_are_marked) {
    ck_assert_int_eq(check_csv("m.json", "0,a,8\n2,a,7\n").status, 0);
    assert_contains(check_csv("m.json", "0,a,-1\n2,a,7\n").out, "2, a: it reports a path");
}
END_TEST

START_TEST(maps_may_be_one_file_a_folder_or_under_other_rules) {
    shell("mkdir d; echo '0.$' > d/maze9.txt; echo '0..$' > d/maze10.txt");
    ck_assert_int_eq(check_csv("d", "10,a,3\nmaze9.txt,a,2\n").status, 0);
    ck_assert_int_eq(check_csv("d", "9,a,2\n10,a,-1\n").status, 1);
    assert_contains(check_csv("d/maze10.txt", "0,a,1\n").out, "too short");
    ck_assert_int_eq(check_csv("m.json", "0,a,6.8\n").status, 1);
    ck_assert_int_eq(check_csv("-a cell-astar m.json", "0,a,6.8\n").status, 0);
    ck_assert_int_eq(check_csv("--start 1,0 --goal 4,0 m.json --clear-endpoints", "1,a,3\n").status,
                     0);
}
END_TEST

/* From 1,0 the farthest cell of the third maze is within reach, but its last corner is not. */
START_TEST(an_endpoint_that_is_not_given_is_a_corner) {
    ck_assert_int_eq(check_csv("--start 1,0 m.json", "0,a,7\n1,a,11\n2,a,-1\n").status, 0);
    assert_contains(check_csv("--goal 1,0 m.json", "1,a,-1\n").out, "there is one of length 1");
}
END_TEST

START_TEST(scripts_get_a_row_for_each_result) {
    assert_contains(check_csv("--format json m.json", "0,a,8\n1,<a>,6\n").out,
                    "\"line\":3,\"maze_id\":\"1\",\"variant\":\"<a>\",\"possible\":false,"
                    "\"optimal\":12,\"wrong\":\"length\"");
    assert_contains(check_csv("--format csv m.json", "0,=a,8\n").out,
                    "wrong,message\nm.json#1,r,2,0,");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_way_of_writing_results_reads_the_same, 0,
                        COUNT_OF(SAME_RESULTS));
    tcase_add_loop_test(tests, bad_results_are_refused_with_their_line, 0, COUNT_OF(REFUSED));
    tcase_add_loop_test(tests, no_run_of_ours_is_impossible_however_it_is_counted, 0,
                        COUNT_OF(VARIANTS) * COUNT_OF(RULES));
    tcase_add_loop_test(tests, each_impossible_figure_is_named, 0, COUNT_OF(CLAIMS));
    tcase_add_test(tests, a_variant_may_count_cells_and_number_its_maps_from_one);
    tcase_add_test(tests, a_length_alone_claims_a_path_only_if_failures_are_marked);
    tcase_add_test(tests, maps_may_be_one_file_a_folder_or_under_other_rules);
    tcase_add_test(tests, a_place_names_a_map_only_in_a_list_of_maps);
    tcase_add_test(tests, each_column_adds_to_a_name_unless_it_repeats_another);
    tcase_add_test(tests, our_own_rows_stay_ours_under_a_line_of_a_log);
    tcase_add_test(tests, an_endpoint_that_is_not_given_is_a_corner);
    tcase_add_test(tests, scripts_get_a_row_for_each_result);
}
