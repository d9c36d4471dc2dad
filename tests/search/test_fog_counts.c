/* The fog world's counts: the handouts' figures, a plain reference, and every way to the same run.
 */
#include "grid/generate.h"
#include "search/fog/dstar_open.h"
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"

static const char *const REPEATED[] = {"forward", "backward", "adaptive"};
static const char HANDOUT[] = "..... ..H.. ..HH. ..HH. ..0H$";
static const char EMPTY[] = "0.... ..... ..... ..... ....$";

static const struct {
    const char *rows, *spec;
    uint64_t moves, searches, expanded;
} KNOWN_ANSWERS[] = {
    {HANDOUT, "forward", 12, 4, 43},
    {HANDOUT, "adaptive", 12, 4, 37},
    {HANDOUT, "backward", 12, 4, 32},
    {EMPTY, "forward", 8, 1, 8},
    {EMPTY, "forward,ties=smaller-g", 8, 1, 23},
};

START_TEST(known_answers) {
    Map map = map_of(KNOWN_ANSWERS[_i].rows);
    const Journey journey = journey_of(&map, KNOWN_ANSWERS[_i].spec);
    ck_assert(journey.reached);
    ck_assert_uint_eq(journey.moves, KNOWN_ANSWERS[_i].moves);
    ck_assert_uint_eq(journey.searches, KNOWN_ANSWERS[_i].searches);
    ck_assert_uint_eq(journey.expanded, KNOWN_ANSWERS[_i].expanded);
    map_free(&map);
}
END_TEST

static uint64_t first_two_searches(const char *spec) {
    Map map = map_of(HANDOUT);
    Run *run = start_run(&map, spec, (RunOptions){0});
    while (run_metrics(run).searches < 2)
        run_step(run, UINT64_MAX);
    const uint64_t expanded = run_metrics(run).counts.expanded;
    run_destroy(run);
    map_free(&map);
    return expanded;
}

START_TEST(learning_saves_three_expansions_in_the_handout) {
    ck_assert_uint_eq(first_two_searches("forward"), 23);
    ck_assert_uint_eq(first_two_searches("adaptive"), 20);
}
END_TEST

START_TEST(the_first_move_is_toward_an_unseen_wall) {
    Map map = map_of("..... ..H.. ..HH. ..HH. .0.H$");
    Run *run = start_run(&map, "forward", (RunOptions){0});
    ck_assert_int_eq(run_step(run, UINT64_MAX), STEP_PLANNED);
    ck_assert_int_eq(run_step(run, 1), STEP_MOVED);
    ck_assert(point_equal(run_agent(run), (Point){2, 4}));
    run_destroy(run);
    map_free(&map);
}
END_TEST

START_TEST(counts_equal_the_plain_reference) {
    static const char *const variants[] = {"", ",queue=heap", ",low-memory",
                                           ",low-memory,queue=heap"};
    Random random = {1};
    for (int trial = 0; trial < 400; trial++) {
        Map map = random_fog_map(&random);
        const char *text = text_of("%s%s", REPEATED[_i], random_rules(&random));
        const Spec spec = spec_of(text);
        const Journey expected = reference_journey(&map, &spec);
        for (size_t i = 0; i < COUNT_OF(variants); i++) {
            const char *variant = text_of("%s%s", text, variants[i]);
            assert_same_journey(journey_of(&map, variant), expected, variant);
        }
        map_free(&map);
    }
}
END_TEST

static void hash_node(void *context, NodeEvent event, const Node *node) {
    uint64_t *hash = context;
    const double values[] = {event,   node->at.x,  node->at.y,     node->g,       node->h,
                             node->f, node->state, node->parent.x, node->parent.y};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        *hash = random_mix(*hash + (uint64_t)values[i] + 1);
}

static uint64_t hash_of_events(const Map *map, const char *spec) {
    uint64_t hash = 0;
    const Journey watched =
        finish_journey(start_run(map, spec, (RunOptions){.watcher = {hash_node, &hash}}));
    assert_same_journey(watched, journey_of(map, spec), spec);
    return hash;
}

START_TEST(every_queue_and_store_expands_the_same_cells_in_order) {
    static const char *const names[] = {"forward", "backward", "adaptive", "rtaa,lookahead=5"};
    Random random = {2};
    for (int trial = 0; trial < 400; trial++) {
        Map map = random_fog_map(&random);
        const char *seed = trial % 3 == 0 ? text_of(",tie-seed=%d", trial) : "";
        const char *spec = text_of("%s%s%s", names[trial % 4], random_rules(&random), seed);
        const uint64_t expected = hash_of_events(&map, spec);
        ck_assert_uint_eq(hash_of_events(&map, text_of("%s,queue=heap", spec)), expected);
        ck_assert_uint_eq(hash_of_events(&map, text_of("%s,low-memory", spec)), expected);
        map_free(&map);
    }
}
END_TEST

/* Large enough for the lists to grow and shed stale entries, and for the level to wrap. */
START_TEST(queues_and_stores_agree_on_large_maps) {
    for (Terrain terrain = TERRAIN_RANDOM; terrain <= TERRAIN_MAZE; terrain++) {
        Recipe recipe = recipe_default(terrain);
        recipe.solvable = true;
        Map map;
        Error error;
        ck_assert(generate_map(&recipe, 1, &map, &error));
        ck_assert(map_set_walls_known(&map, terrain == TERRAIN_MAZE));
        const char *spec =
            text_of("%s,ties=%s", REPEATED[_i], terrain == TERRAIN_DFS ? "smaller-g" : "larger-g");
        const Journey expected = journey_of(&map, spec);
        assert_same_journey(journey_of(&map, text_of("%s,queue=heap", spec)), expected, spec);
        assert_same_journey(journey_of(&map, text_of("%s,low-memory", spec)), expected, spec);
        map_free(&map);
    }
}
END_TEST

START_TEST(rtaa_with_no_limit_is_adaptive) {
    Random random = {6};
    for (int trial = 0; trial < 200; trial++) {
        Map map = random_fog_map(&random);
        const Journey adaptive = journey_of(&map, "adaptive");
        if (adaptive.reached)
            assert_same_journey(journey_of(&map, "rtaa,lookahead=1000000"), adaptive, "rtaa");
        map_free(&map);
    }
}
END_TEST

START_TEST(the_open_list_of_dstar_lite_matches_a_plain_array) {
    enum { CELLS = 40 };
    uint64_t keys[CELLS] = {0}; /* 0 is absent */
    DstarOpen open;
    ck_assert(dstar_open_init(&open, CELLS, NULL));
    Random random = {7};
    for (int i = 0; i < 50000; i++) {
        const uint32_t cell = !dstar_open_is_empty(&open) && i % 3 == 0
                                  ? dstar_open_best(&open).cell
                                  : (uint32_t)random_below(&random, CELLS);
        const bool removes = keys[cell] != 0 && random_chance(&random, 0.6);
        keys[cell] = removes ? 0 : 1 + (uint64_t)random_below(&random, 9);
        if (removes)
            dstar_open_remove(&open, cell);
        else if (dstar_open_reserve(&open, 1, NULL))
            dstar_open_put(&open, (DstarEntry){keys[cell], cell, cell});

        uint32_t expected = CELLS;
        for (uint32_t other = 0; other < CELLS; other++) {
            if (keys[other] != 0 && (expected == CELLS || keys[other] <= keys[expected]))
                expected = other;
        }
        if ((dstar_open_is_empty(&open) ? CELLS : dstar_open_best(&open).cell) != expected)
            ck_abort_msg("wrong first entry after %d changes", i);
    }
    dstar_open_free(&open);
}
END_TEST

START_TEST(a_tie_seed_changes_the_route_but_not_its_length) {
    Map map = map_of(EMPTY);
    const uint64_t first = hash_of_events(&map, "forward,tie-seed=1");
    ck_assert_uint_eq(hash_of_events(&map, "forward,tie-seed=1"), first);
    ck_assert_uint_ne(hash_of_events(&map, "forward,tie-seed=2"), first);
    ck_assert_uint_eq(journey_of(&map, "forward,tie-seed=2").expanded, 8);
    map_free(&map);
}
END_TEST

START_TEST(counts_equal_the_course_pseudocode) {
    const char *source = shared_file("tools/textbook.c");
    if (source == NULL || !have_program("cc"))
        return;
    ck_assert_int_eq(shell("cc -O2 -o textbook '%s' && for kind in random dfs maze; do fogpath "
                           "generate $kind --size 61x47 -n 8 --endpoints random -o maps; done",
                           source)
                         .status,
                     0);
    for (int i = 0; i < 24; i++) {
        const char *ties = i & 1 ? "smaller-g" : "larger-g";
        const int sense = i & 2 ? 8 : 4;
        const char *replan = i & 4 ? "every-move" : "blocked";
        const char *keep = "| tr ',{' '\\n\\n' | sed s/moves/length/ "
                           "| grep -E '^.(reached|length|searches|expanded|generated).:'";
        const char *ours = shell("fogpath run maps/* --format json -a %s --ties %s --sense %d "
                                 "--replan %s %s",
                                 REPEATED[i / 8], ties, sense, replan, keep)
                               .out;
        assert_contains(ours, "expanded");
        ck_assert_str_eq(ours, shell("./textbook %s %s %d %s maps/* %s", REPEATED[i / 8], ties,
                                     sense, replan, keep)
                                   .out);
    }
}
END_TEST

START_TEST(the_simulator_map_takes_140_moves) {
    static const char *const specs[] = {"forward", "forward,ties=smaller-g", "adaptive",
                                        "adaptive,ties=smaller-g"};
    static const double expanded[] = {12588, 13070, 5910, 8115};
    const char *map = shared_file("data/simulator/map");
    for (size_t i = 0; map != NULL && i < COUNT_OF(specs); i++) {
        const char *json =
            shell("fogpath run '%s' -a %s --rules usc --verify --format json", map, specs[i]).out;
        ck_assert_double_eq(json_number(json, "length"), 140);
        ck_assert_double_eq(json_number(json, "searches"), 140);
        ck_assert_double_eq(json_number(json, "expanded"), expanded[i]);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, known_answers, 0, (int)COUNT_OF(KNOWN_ANSWERS));
    tcase_add_test(tests, learning_saves_three_expansions_in_the_handout);
    tcase_add_test(tests, the_first_move_is_toward_an_unseen_wall);
    tcase_add_loop_test(tests, counts_equal_the_plain_reference, 0, (int)COUNT_OF(REPEATED));
    tcase_add_test(tests, every_queue_and_store_expands_the_same_cells_in_order);
    tcase_add_loop_test(tests, queues_and_stores_agree_on_large_maps, 0, (int)COUNT_OF(REPEATED));
    tcase_add_test(tests, rtaa_with_no_limit_is_adaptive);
    tcase_add_test(tests, the_open_list_of_dstar_lite_matches_a_plain_array);
    tcase_add_test(tests, a_tie_seed_changes_the_route_but_not_its_length);
    tcase_add_test(tests, counts_equal_the_course_pseudocode);
    tcase_add_test(tests, the_simulator_map_takes_140_moves);
}
