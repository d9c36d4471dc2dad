/* A trace played as a run: it does what the trace says, and comes to the fault that was found. */
#include "judge/pupil.h"
#include "judge/replay.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

static Replay *replay_of(const Pupil *pupil, const Map *map, const char *output) {
    char text[SPEC_TEXT_SIZE];
    const Spec spec = spec_of(pupil_spec(pupil, text));
    Error error;
    write_file("mine.trace", output);
    return replay_open("mine.trace", map, &spec, &error);
}

static uint64_t count_lines(const char *text, const char *start, size_t last_line) {
    uint64_t count = 0;
    for (; *text != '\0' && last_line-- > 0; text += strcspn(text, "\n") + 1)
        count += strncmp(text, start, strlen(start)) == 0;
    return count;
}

static Run *run_of(const Replay *replay, const Map *map) {
    const Spec spec = replay_spec(replay);
    Error error;
    Run *run = run_create(map, &spec, &(RunOptions){.remember = true}, &error);
    if (run == NULL)
        abort();
    return run;
}

START_TEST(a_correct_trace_is_played_line_for_line_and_again) {
    Random random = {(uint64_t)_i};
    for (int number = 0; number < 60; number++) {
        Pupil pupil = pupil_random((PupilAlgorithm)_i, &random);
        pupil.omits_moves = false;
        pupil.ending = ENDS_IN_PATH;
        Map map = pupil_map(&pupil, &random, 12);
        char *output = pupil_run(&pupil, &map);
        Replay *replay = replay_of(&pupil, &map, output);
        ck_assert(replay != NULL && replay_fault(replay) == NULL);
        Run *run = run_of(replay, &map);
        for (int pass = 0; pass < 2 && !point_equal(map.start, map.goal); pass++) {
            run_restart(run, map.start, map.goal);
            while (run_status(run) == RUN_ACTIVE)
                run_step(run, pass == 0 ? 1 : UINT64_MAX);
            const Metrics metrics = run_metrics(run);
            ck_assert(metrics.counts.expanded == count_lines(output, "expand", SIZE_MAX) &&
                      metrics.moves == count_lines(output, "move", SIZE_MAX) &&
                      (run_status(run) == RUN_REACHED) == (strstr(output, "cannot") == NULL));
        }
        run_destroy(run);
        replay_close(replay);
        free(output);
        map_free(&map);
    }
}
END_TEST

static const struct {
    PupilAlgorithm algorithm;
    Bug bug;
} BUGS[] = {{PUPIL_FORWARD, BUG_SEES_ALL},    {PUPIL_BACKWARD, BUG_ONLY_BUMPS},
            {PUPIL_ADAPTIVE, BUG_OTHER_TIES}, {PUPIL_FORWARD, BUG_WANDERS},
            {PUPIL_THETA, BUG_BROKEN_HEAP},   {PUPIL_ASTAR, BUG_NEVER_UPDATES}};

START_TEST(the_first_fault_is_shown_when_its_line_has_been_played) {
    Random random = {(uint64_t)_i};
    int faults = 0;
    for (int number = 0; number < 100; number++) {
        Pupil pupil = pupil_plain(BUGS[_i].algorithm);
        pupil.bug = BUGS[_i].bug;
        Map map = pupil_map(&pupil, &random, 20);
        char *output = pupil_run(&pupil, &map);
        Replay *replay = replay_of(&pupil, &map, output);
        const ReplayFault *fault = replay != NULL ? replay_fault(replay) : NULL;
        if (fault != NULL && fault->line > 0) {
            Run *run = run_of(replay, &map);
            while (!replay_has_shown_fault(replay, run))
                run_step(run, 1);
            const Metrics metrics = run_metrics(run);
            ck_assert_uint_eq(metrics.counts.expanded + metrics.moves, fault->line);
            ck_assert(run_node(run, fault->at).state == NODE_CLOSED ||
                      point_equal(run_agent(run), fault->at));
            assert_contains(replay_explanation(replay), fault->brief);
            ck_assert_int_ne(run_finish(run), RUN_FAILED);
            run_destroy(run);
            faults++;
        }
        replay_close(replay);
        free(output);
        map_free(&map);
    }
    ck_assert_int_ge(faults, 3);
}
END_TEST

START_TEST(the_inspector_has_the_printed_values_and_the_implied_open_list) {
    Map map = map_of("0.. ... ..$");
    const Pupil pupil = pupil_plain(PUPIL_FORWARD);
    Replay *replay = replay_of(&pupil, &map, "expand 0,0 g=0 h=4\nexpand 1,0 g=5 h=9\n");
    Run *run = run_of(replay, &map);
    ck_assert_str_eq(run_spec(run)->algorithm->title, "mine.trace");
    run_step(run, 1);
    ck_assert(run_node(run, (Point){1, 0}).state == NODE_OPEN &&
              run_node(run, (Point){1, 0}).f == 4);
    run_step(run, 1);
    Node best[4];
    ck_assert(run_node(run, (Point){1, 0}).g == 5 && run_node(run, (Point){1, 0}).h == 9);
    ck_assert_uint_eq(run_best_open(run, best, COUNT_OF(best)), 3);
    ck_assert(point_equal(best[0].at, (Point){0, 1}));
    run_destroy(run);
    replay_close(replay);
    map_free(&map);
}
END_TEST

START_TEST(a_trail_is_walked_whether_it_is_moves_a_path_or_searches_alone) {
    static const char *const outputs[] = {
        "move to 1,0\nmove to 1,1\nmove to 2,1\n", "path: r d r\n",
        "expand 0,0 g=0\nexpand 1,0 g=1\nexpand 2,0 g=2\nexpand 1,0 g=0\nexpand 1,1 g=1\n"};
    Map map = map_of("0.H ..$");
    const Pupil pupil = pupil_plain(PUPIL_FORWARD);
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        Replay *replay = replay_of(&pupil, &map, outputs[i]);
        Run *run = run_of(replay, &map);
        ck_assert(run_finish(run) == RUN_REACHED && run_metrics(run).moves == 3);
        ck_assert(replay_fault(replay) == NULL && run_visited(run, (Point){1, 1}));
        run_destroy(run);
        replay_close(replay);
    }
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_correct_trace_is_played_line_for_line_and_again, 0,
                        PUPIL_ALGORITHM_COUNT);
    tcase_add_loop_test(tests, the_first_fault_is_shown_when_its_line_has_been_played, 0,
                        COUNT_OF(BUGS));
    tcase_add_test(tests, the_inspector_has_the_printed_values_and_the_implied_open_list);
    tcase_add_test(tests, a_trail_is_walked_whether_it_is_moves_a_path_or_searches_alone);
}
