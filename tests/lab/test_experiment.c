/* fogpath experiment: the named studies, against published figures. */
#include "lab/cell_bits.h"
#include "lab/experiments.h"
#include "lab/footprint.h"
#include "support/harness.h"
#include "support/journeys.h"
#include "support/refusal.h"

#include <math.h>
#include <string.h>
#include <time.h>

static const char *record_of(const char *options, const char *measure, const char *spec) {
    const char *out = shell("fogpath experiment %s --format json | grep -F "
                            "'{\"measure\":\"%s\",\"spec\":\"%s\"'",
                            options, measure, spec)
                          .out;
    assert_contains(out, "\"mean\"");
    return out;
}

/* Mean expansions of the course's pseudocode, written plainly, on 300 other maps of each kind. */
static const struct {
    const char *options, *spec;
    double mean;
} REFERENCES[] = {
    {"ties", "forward", 9429},
    {"ties", "forward,ties=smaller-g", 259798},
    {"direction", "backward", 125228},
    {"adaptive --set random", "adaptive", 9316},
    {"adaptive --set maze", "forward", 164982},
    {"adaptive --set maze", "adaptive", 123888},
};

/* Within three standard errors of the difference between two samples. */
START_TEST(means_agree_with_the_reference) {
    const char *record = record_of(text_of("%s --count 100", REFERENCES[_i].options), "expanded",
                                   REFERENCES[_i].spec);
    ck_assert_double_eq_tol(json_number(record, "mean"), REFERENCES[_i].mean,
                            3 * json_number(record, "sd") * sqrt(1.0 / 100 + 1.0 / 300));
}
END_TEST

/* Grid paths are about 5% longer than the shortest, and Theta*'s about 0.3%. */
START_TEST(any_angle_paths_are_as_long_as_expected) {
    ck_assert_double_eq_tol(json_number(record_of("q11", "ratio", "astar"), "mean"), 1.05, 0.01);
    ck_assert_double_eq_tol(json_number(record_of("q11", "ratio", "theta"), "mean"), 1.003, 0.001);
}
END_TEST

START_TEST(the_simulator_s_own_map_gives_its_four_answers) {
    const char *map = shared_file("data/simulator/map");
    if (map == NULL)
        return;
    ck_assert_str_eq(
        shell("fogpath experiment simulator '%s' --format json | "
              "sed -n '/\"measure\":\"expanded\"/s/.*\"mean\":\\([0-9]*\\).*/\\1/p' | head -n 4",
              map)
            .out,
        "12588\n13070\n5910\n8115\n");
}
END_TEST

START_TEST(every_experiment_is_listed_documented_and_written) {
    ck_assert_int_eq(shell("fogpath experiment all --count 3 -o out").status, 0);
    const char *list = shell("fogpath experiment --list").out;
    const char *manual = shell("cat \"$FOGPATH_SOURCE\"/man/fogpath-experiments.7").out;
    for (size_t i = 0; experiment_at(i) != NULL; i++) {
        const Experiment *experiment = experiment_at(i);
        assert_contains(list, experiment->title);
        assert_contains(shell("cat out/%s*.svg", experiment->name).out, experiment->title);
        assert_contains(manual, text_of("\n%s\t", experiment->name));
    }
    const Outcome links =
        shell("cd out; grep -o \"href='[^#']*'\" index.html | cut -d\\' -f2 | xargs ls");
    ck_assert_msg(links.status == 0, "%s", links.err);
    assert_contains(links.out, "q14-rows.csv\n");
    assert_contains(
        shell("sed -n \"s/<section id='\\(.*\\)'>/\\1/p\" out/index.html | tr '\\n' ' '").out,
        "ties direction adaptive memory simulator q1 q6 q8 q9 q10 q11 q12 q13 q14 queues any-angle "
        "replanners classics ");
    assert_contains(read_file("out/memory.csv"), "\"forward,low-memory\",1001,1001,false,");
    if (have_program("xmllint"))
        ck_assert_int_eq(shell("xmllint --noout out/*.svg").status, 0);
    ck_assert_int_eq(shell("grep -Ei '[^a-z](nan|inf)[^a-z]' out/*").status, 1);
    if (!have_program("pdflatex"))
        return;
    const Outcome latex =
        shell("fogpath report out/*-rows.csv --format latex > all.tex && "
              "pdflatex -halt-on-error all.tex && pdflatex -halt-on-error out/memory.tex");
    ck_assert_msg(latex.status == 0 && strstr(latex.out, "Overfull") == NULL, "%.3000s", latex.out);
}
END_TEST

START_TEST(tables_fit_eighty_columns) {
    static const char *const names[] = {"ties", "replanners --set dfs", "q8", "any-angle"};
    const Outcome outcome = shell("fogpath experiment %s | grep '.\\{81\\}'", names[_i]);
    ck_assert_msg(outcome.status == 1, "%s", outcome.out);
}
END_TEST

START_TEST(the_output_says_how_it_was_made) {
    const char *record = record_of("q1 --seed 9 -n 4 -a theta --no-squeeze -j 2", "expanded",
                                   "astar,ties=smaller-g,tie-seed=9,no-squeeze");
    assert_contains(record, "\"map_count\":4,\"seed\":9,\"version\":\"fogpath ");
    assert_contains(record, "\"fogpath experiment q1 --seed 9 --count 4 -a theta --no-squeeze\"");
}
END_TEST

static const char *studies_of(const char *options) {
    return shell("fogpath experiment %s -n 1 --format json | sed "
                 "'s/.*\"study\":\"\\([^\"]*\\)\",\"map_set\":\"1 \\([a-z-]*\\).*/\\1:\\2/' | uniq "
                 "| tr '\\n' ' '",
                 options)
        .out;
}

START_TEST(the_handout_s_own_worlds_come_after_the_first_sets) {
    ck_assert_str_eq(studies_of("ties"), "ties:random ties-dfs:depth-first ");
    ck_assert_str_eq(studies_of("direction"), "direction:random direction-dfs:depth-first ");
    ck_assert_str_eq(studies_of("adaptive"),
                     "adaptive-random:random adaptive-maze:maze adaptive-dfs:depth-first ");
    ck_assert_str_eq(studies_of("adaptive --set maze"), "adaptive:maze ");
}
END_TEST

static const struct {
    const char *name, *says;
} PAIRS[] = {
    {"simulator", "forward (larger-g) over 2 maps, adaptive (larger-g) "},
    {"simulator", "Compared with forward (smaller-g), adaptive (smaller-g) "},
    {"simulator", "Compared with forward (larger-g), forward (smaller-g) "},
    {"simulator", "Compared with adaptive (larger-g), adaptive (smaller-g) "},
    {"adaptive --set dfs", "Compared with forward (plain), adaptive (plain) "},
    {"q11", "Compared with astar (euclid), theta "},
    {"queues", "Compared with theta (heap), theta (buckets) expanded equally many"},
    {"q11 -a anya", "Compared with astar (octile), anya "},
};

START_TEST(a_study_speaks_of_its_own_pairs) {
    assert_contains(
        shell("fogpath experiment %s -n 2 --shard 1/1 | fogpath report - | tr '\\n' ' '",
              PAIRS[_i].name)
            .out,
        PAIRS[_i].says);
}
END_TEST

static const char *const RUNTIME_VARIANTS[][2] = {
    {"", "Variants: forward; adaptive; forward,plain; adaptive,plain."},
    {"--plain", "Variants: forward,plain; adaptive,plain."},
    {"--low-memory", "Variants: forward,low-memory; adaptive,low-memory."},
    {"--low-memory -a rtaa", "Variants: forward,low-memory; adaptive,low-memory; rtaa,low-memory."},
};

START_TEST(runtime_is_given_tuned_and_plain_unless_an_option_chooses) {
    const Outcome outcome =
        shell("fogpath experiment adaptive --set dfs --size 21x21 -n 6 %s | tr '\\n' ' '",
              RUNTIME_VARIANTS[_i][0]);
    ck_assert_str_eq(outcome.err, "");
    assert_contains(outcome.out, RUNTIME_VARIANTS[_i][1]);
    ck_assert((strstr(outcome.out, "Without fogpath's tuning") != NULL) == (_i == 0));
    assert_contains(outcome.out, "With the option plain, a search follows the pseudocode");
}
END_TEST

static void make_one_move(Run *run) {
    while (run_status(run) == RUN_ACTIVE && run_step(run, UINT64_MAX) != STEP_MOVED)
        continue;
}

/* Walks two agents side by side, and stops if they come to stand on different cells. */
static bool routes_part(Run *one, Run *other) {
    while (run_status(one) == RUN_ACTIVE && point_equal(run_agent(one), run_agent(other))) {
        make_one_move(one);
        make_one_move(other);
    }
    return !point_equal(run_agent(one), run_agent(other));
}

/* The reason that Part 5 gives for the maps on which learning seems to do harm. */
START_TEST(adaptive_a_star_expands_more_only_where_the_routes_part) {
    size_t exceptions = 0;
    for (int number = 1; number <= DEFAULT_MAP_COUNT; number++) {
        const Recipe recipe = builtin_recipe(_i == 0 ? TERRAIN_RANDOM : TERRAIN_DFS, DEFAULT_SEED);
        Map map;
        Error error;
        ck_assert(generate_map(&recipe, (uint32_t)number, &map, &error));
        Run *forward = start_run(&map, "forward", (RunOptions){0});
        Run *adaptive = start_run(&map, "adaptive", (RunOptions){0});
        const bool parted = routes_part(forward, adaptive);
        run_finish(forward);
        run_finish(adaptive);
        if (run_metrics(adaptive).counts.expanded > run_metrics(forward).counts.expanded) {
            ck_assert_msg(parted, "%s", map.name);
            exceptions++;
        }
        run_destroy(forward);
        run_destroy(adaptive);
        map_free(&map);
    }
    ck_assert_uint_gt(exceptions, 0);
}
END_TEST

START_TEST(a_long_option_applies_where_it_can) {
    const Outcome outcome = shell("fogpath experiment all --queue heap --ties smaller-g --size "
                                  "15x15 -n 1 --per-map --format csv");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.out, "\"backward,ties=smaller-g,queue=heap\"");
    assert_contains(outcome.out, "\"dstar-lite,ties=smaller-g\"");
    assert_contains(outcome.out, "\"forward,queue=heap forward,ties=smaller-g,queue=heap\"");
    assert_contains(outcome.out, "\"astar,ties=smaller-g,queue=heap astar,ties=smaller-g theta,");
    assert_contains(
        outcome.err,
        "--ties applies where it can, which is not to every variant of ties, simulator, q1");
}
END_TEST

static bool never(void) {
    return false;
}

static void doze(void *context, NodeEvent event, const Node *node) {
    (void)context, (void)node;
    if (event == NODE_EXPANDED)
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
}

/* As when other programs have the processor. The eight expansions themselves take microseconds. */
START_TEST(waiting_is_no_part_of_a_run_s_time) {
    Map map;
    Error error;
    const Spec spec = spec_default(&forward_algorithm);
    ck_assert(map_init(&map, "empty", MAP_ASCII, 5, 5));
    map.goal = (Point){4, 4};
    Run *run = run_create(&map, &spec, &(RunOptions){.watcher = {doze, NULL}}, &error);
    double seconds = 0;
    ck_assert(trial_finish(run, SIZE_MAX, never, &seconds, &error));
    ck_assert(seconds > 0 && seconds < run_metrics(run).seconds / 2);
    run_destroy(run);
    map_free(&map);
}
END_TEST

static double peak_of(const char *spec, int32_t side) {
    return json_number(shell("fogpath generate random --size %dx%d --endpoints inset --solvable |"
                             "fogpath run - -a %s --path --format json",
                             side, side, spec)
                           .out,
                       "peak_bytes");
}

START_TEST(the_largest_world_fits_and_the_next_does_not) {
    const Spec spec = spec_default(&adaptive_algorithm);
    Footprint footprint;
    Error error;
    ck_assert(footprint_measure(&spec, DEFAULT_SEED, PROBE_LARGEST, never, &footprint, &error));
    const Probe *largest = &footprint.probes[PROBE_LARGEST];
    ck_assert_uint_le(largest->metrics.peak_bytes, MEMORY_BUDGET);
    ck_assert_double_eq_tol(peak_of("adaptive", largest->side), (double)largest->metrics.peak_bytes,
                            64 /* the maps' names differ */);
    ck_assert_double_gt(peak_of("adaptive", largest->side + 10), MEMORY_BUDGET);
}
END_TEST

/* All that is not itemised, the open list above all, comes to under two bits a cell. */
START_TEST(the_itemised_bits_are_those_on_the_heap) {
    static const char *const specs[] = {"forward",  "forward,low-memory",
                                        "adaptive", "adaptive,low-memory",
                                        "rtaa",     "rtaa,low-memory"};
    Spec spec;
    Footprint footprint;
    Error error;
    ck_assert(spec_parse(specs[_i], &spec, &error));
    ck_assert(footprint_measure(&spec, DEFAULT_SEED, PROBE_LARGE, never, &footprint, &error));
    const double measured = 8 * probe_bytes_a_cell(&footprint.probes[PROBE_LARGE]);
    ck_assert_double_eq_tol(measured, cell_bits(&spec).total + 1.0, 1.0);
}
END_TEST

static const Refusal MISTAKES[] = {
    {"", "name an experiment"},
    {"q7", "there is no experiment 'q7'"},
    {"ties --no-squeeze", "ties: forward does not take the option no-squeeze"},
    {"all --queue stack", "ties: queue"},
    {"ties --ties smaller-g", "two of the variants are the same"},
    {"ties --fragment --format csv", "--fragment is for LaTeX"},
    {"memory --count 5", "memory makes one map of each size"},
    {"memory --shard 1/2", "memory has no shards"},
};

START_TEST(mistakes_are_explained_before_any_work) {
    assert_refused("experiment", MISTAKES[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, means_agree_with_the_reference, 0, COUNT_OF(REFERENCES));
    tcase_add_test(tests, any_angle_paths_are_as_long_as_expected);
    tcase_add_test(tests, the_simulator_s_own_map_gives_its_four_answers);
    tcase_add_test(tests, every_experiment_is_listed_documented_and_written);
    tcase_add_loop_test(tests, tables_fit_eighty_columns, 0, 4);
    tcase_add_test(tests, the_output_says_how_it_was_made);
    tcase_add_test(tests, the_handout_s_own_worlds_come_after_the_first_sets);
    tcase_add_loop_test(tests, a_study_speaks_of_its_own_pairs, 0, COUNT_OF(PAIRS));
    tcase_add_loop_test(tests, runtime_is_given_tuned_and_plain_unless_an_option_chooses, 0,
                        COUNT_OF(RUNTIME_VARIANTS));
    tcase_add_loop_test(tests, adaptive_a_star_expands_more_only_where_the_routes_part, 0, 2);
    tcase_add_test(tests, a_long_option_applies_where_it_can);
    tcase_add_loop_test(tests, the_itemised_bits_are_those_on_the_heap, 0, 6);
    tcase_add_test(tests, waiting_is_no_part_of_a_run_s_time);
    tcase_add_test(tests, the_largest_world_fits_and_the_next_does_not);
    tcase_add_loop_test(tests, mistakes_are_explained_before_any_work, 0, COUNT_OF(MISTAKES));
}
