/* The questions of practice, against the engine and against a student with searches of its own. */
#include "practice/problem.h"
#include "practice/student.h"
#include "sim/run.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

/* The ten algorithms come first. */
enum { TEN = 10, SEEDS = 8 };
static const char *const SPECS[] = {"forward",
                                    "backward",
                                    "adaptive",
                                    "astar",
                                    "theta",
                                    "bfs",
                                    "dfs",
                                    "dijkstra",
                                    "greedy",
                                    "cell-astar",
                                    "cell-astar,moves=4",
                                    "forward,ties=smaller-g",
                                    "adaptive,sense=8",
                                    "theta,ties=smaller-g",
                                    "cell-astar,ties=fifo",
                                    "bfs,moves=8"};

/* The student knows nothing of these, so only the engine checks them. */
static const char *const UNUSUAL_SPECS[] = {"forward,rules=usc",
                                            "backward,sense=bump",
                                            "adaptive,sense=bump,replan=every-move",
                                            "forward,weight=2,sense=8",
                                            "backward,heuristic=euclid",
                                            "astar,no-squeeze",
                                            "theta,no-squeeze",
                                            "theta,reopen,weight=1.5",
                                            "theta,heuristic=zero",
                                            "dfs,corners=any",
                                            "greedy,ties=fifo",
                                            "cell-astar,corners=one,step-cost=enter"};

static const char *any_spec(int index) {
    const size_t i = (size_t)index;
    return i < COUNT_OF(SPECS) ? SPECS[i] : UNUSUAL_SPECS[i - COUNT_OF(SPECS)];
}

static Map map_for(Random *random, const Spec *spec, bool with_prices) {
    Map map =
        random_map(random, spec->algorithm->world->on_vertices ? MAP_VERTEX : MAP_ASCII, 9, 0.22);
    for (int i = 0; with_prices && spec_takes(spec, OPTION_STEP_COST) && i < 10; i++) {
        const int32_t x = random_below(random, map.walls.width);
        const Point cell = {x, random_below(random, map.walls.height)};
        if (!point_equal(cell, map.start))
            ck_assert(map_set_ground(&map, cell, (Ground){.price = 2 + random_below(random, 4)}));
    }
    return map;
}

static Map seeded_map(const Spec *spec, uint64_t seed) {
    Map map;
    Error error;
    ck_assert(problem_make(spec, seed, 0, &map, &error));
    return map;
}

static Quiz *quiz_on(const Map *map, const Spec *spec, bool only_next) {
    static Quiz quiz;
    Error error;
    ck_assert_msg(quiz_init(&quiz, map, spec, only_next, &error), "%s", error.text);
    return &quiz;
}

static void expect_expansion(void *context, NodeEvent event, const Node *node) {
    Board *board = context;
    if (event != NODE_EXPANDED)
        return;
    while (board->stage != BOARD_CHOOSE)
        board_step(board);
    const Point first = board_first(board);
    const BoardNode *own = board_node(board, first);
    if (!point_equal(first, node->at) || fabs(cost_length(own->g) - node->g) > 1e-6 ||
        fabs(cost_length(board_h(board, first)) - node->h) > 1e-6 ||
        (node->has_parent && !point_equal(own->parent, node->parent)))
        ck_abort_msg("expansion %u is %d,%d, but the engine's is %d,%d", board->expanded + 1,
                     first.x, first.y, node->at.x, node->at.y);
    board_step(board);
}

START_TEST(with_the_engines_ties_the_board_is_the_engine) {
    const Spec spec = spec_of(any_spec(_i));
    Random random = {(uint64_t)_i};
    for (int i = 0; i < 150; i++) {
        Map map = map_for(&random, &spec, i % 2 == 1);
        Board board;
        Error error;
        ck_assert(board_init(&board, &map, &spec, &error));
        Run *run =
            run_create(&map, &spec, &(RunOptions){.watcher = {expect_expansion, &board}}, &error);
        const RunStatus status = run_finish(run);
        while (!board_is_over(&board))
            board_step(&board);
        ck_assert_int_eq(board.stage, status == RUN_REACHED ? BOARD_REACHED : BOARD_NO_PATH);
        ck_assert_uint_eq(board.expanded, run_metrics(run).counts.expanded);
        ck_assert_uint_eq(board.moves, run_metrics(run).moves);
        run_destroy(run);
        board_free(&board);
        map_free(&map);
    }
}
END_TEST

/* Returns the number of questions. */
static uint32_t assert_full_marks(Assignment assignment, bool only_next) {
    assignment.quiz = quiz_on(assignment.map, &assignment.spec, only_next);
    const Homework homework = student_solve(assignment);
    const Quiz *quiz = assignment.quiz;
    ck_assert_int_eq(quiz->board.stage, homework.reached ? BOARD_REACHED : BOARD_NO_PATH);
    ck_assert_uint_eq(quiz->score, quiz->number - 1);
    ck_assert_uint_eq(quiz->out_of, quiz->score);
    if (only_next) {
        /* There is one question more if the student chose a goal that was tied. */
        ck_assert_uint_ge(quiz->score, homework.expanded);
        ck_assert_uint_le(quiz->score, homework.expanded + 1);
    }
    const uint32_t questions = quiz->out_of;
    quiz_free(assignment.quiz);
    return questions;
}

START_TEST(a_right_student_gets_full_marks_on_any_map) {
    const Spec spec = spec_of(SPECS[_i]);
    Random random = {(uint64_t)_i + 100};
    uint32_t questions = 0;
    for (uint64_t i = 0; i < 60; i++) {
        Map map = map_for(&random, &spec, i % 4 == 3);
        const Assignment assignment = {&map, spec, (StudentHabit)(i % 3), .seed = i};
        questions += assert_full_marks(assignment, false) + assert_full_marks(assignment, true);
        map_free(&map);
    }
    ck_assert_uint_gt(questions, 200);
}
END_TEST

START_TEST(every_wrong_answer_is_refused_with_a_true_reason) {
    const Spec spec = spec_of(SPECS[_i]);
    Random random = {(uint64_t)_i + 200};
    uint32_t missed = 0;
    for (uint64_t i = 0; i < 10; i++) {
        Map map = map_for(&random, &spec, i % 2 == 1);
        Quiz *quiz = quiz_on(&map, &spec, false);
        student_solve((Assignment){&map, spec, AT_RANDOM, i, quiz, .tries_wrong_first = true});
        ck_assert(quiz_is_over(quiz));
        ck_assert_uint_eq(quiz->score, 0);
        ck_assert_uint_eq(quiz->out_of, quiz->number - 1);
        missed += quiz->out_of;
        quiz_free(quiz);
        map_free(&map);
    }
    ck_assert_uint_gt(missed, 5);
}
END_TEST

static Homework solved_as(const Map *map, const char *spec, StudentHabit habit) {
    return student_solve((Assignment){map, spec_of(spec), .habit = habit});
}

static void assert_has_its_point(const Map *map, const Spec *spec, StudentHabit habit) {
    const char *name = spec->algorithm->name;
    const Homework own = student_solve((Assignment){map, *spec, .habit = habit});
    ck_assert(own.reached);
    if (spec->algorithm->world->has_agent)
        ck_assert_uint_gt(own.searches, 1);
    if (strcmp(name, "adaptive") == 0) {
        ck_assert_uint_lt(own.expanded, solved_as(map, "forward", habit).expanded);
    } else if (strcmp(name, "theta") == 0) {
        ck_assert_uint_gt(own.sights_blocked, 0);
    } else if (strcmp(name, "greedy") == 0) {
        ck_assert(own.cost > solved_as(map, "dijkstra,moves=4", habit).cost + 0.5);
    } else if (strcmp(name, "bfs") == 0) {
        ck_assert(own.cost > point_manhattan(map->start, map->goal));
    } else if (strcmp(name, "dfs") == 0 || strcmp(name, "dijkstra") == 0) {
        /* The other way round is no order of neighbours that a depth-first map is tried with. */
        ck_assert(own.improved > 0 || (strcmp(name, "dfs") == 0 && habit != AS_ON_A_SHEET));
    } else {
        Assignment other = {map, *spec, .habit = habit};
        other.spec.ties = TIES_SMALLER_G;
        ck_assert_uint_gt(own.ties_settled_by_g, 0);
        ck_assert_uint_ne(own.expanded, student_solve(other).expanded);
        ck_assert(own.improved > 0 || spec->algorithm->world->has_agent || spec->moves == MOVES_4);
    }
}

START_TEST(a_seeded_problem_is_short_and_has_its_point) {
    const Spec asked = spec_of(SPECS[_i]);
    const Spec spec = problem_spec(&asked);
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Map map = seeded_map(&spec, seed);
        assert_has_its_point(&map, &spec, AS_ON_A_SHEET);
        assert_has_its_point(&map, &spec, THE_OTHER_WAY);
        const uint32_t questions =
            assert_full_marks((Assignment){&map, spec, .habit = AS_ON_A_SHEET}, false);
        ck_assert_uint_ge(questions, FEWEST_QUESTIONS);
        ck_assert_uint_le(questions, MOST_QUESTIONS);
        assert_full_marks((Assignment){&map, spec, AT_RANDOM, .seed = seed}, false);
        Quiz *quiz = quiz_on(&map, &spec, false);
        if (seed <= 2)
            student_solve(
                (Assignment){&map, spec, THE_OTHER_WAY, seed, quiz, .tries_wrong_first = true});
        ck_assert_uint_eq(quiz->score, 0);
        quiz_free(quiz);
        map_free(&map);
    }
}
END_TEST

START_TEST(what_is_shown_is_accepted_when_typed) {
    const Spec spec = spec_of(any_spec(_i));
    Random random = {(uint64_t)_i + 300};
    for (int i = 0; i < 20; i++) {
        Map map = map_for(&random, &spec, i % 2 == 1);
        Quiz *quiz = quiz_on(&map, &spec, false);
        while (!quiz_is_over(quiz)) {
            const Question question = quiz_question(quiz);
            const Reply reply = model_reply(&quiz->board, question);
            quiz_answer(quiz, reply_text(&quiz->board, question.kind, reply).text);
            ck_assert_int_eq(quiz->feedback.kind, FEEDBACK_RIGHT);
        }
        quiz_free(quiz);
        map_free(&map);
    }
}
END_TEST

START_TEST(with_reopening_no_question_is_about_the_start) {
    const Spec spec = spec_of("theta,reopen");
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Map map = seeded_map(&spec, seed);
        Quiz *quiz = quiz_on(&map, &spec, false);
        for (; !quiz_is_over(quiz); quiz_show(quiz)) {
            if (quiz->board.stage == BOARD_UPDATE)
                ck_assert(!point_equal(quiz_question(quiz).about, map.start));
        }
        quiz_free(quiz);
        map_free(&map);
    }
}
END_TEST

START_TEST(a_path_2_that_is_blocked_is_refused_for_that_reason) {
    const Spec spec = spec_of("theta");
    Map map = map_of("0..... ..#... ...#.. ...##. ...#.$");
    Board board;
    Error error;
    int refusals = 0;
    ck_assert(board_init(&board, &map, &spec, &error));
    for (; !board_is_over(&board); board_step(&board)) {
        if (board.stage != BOARD_UPDATE)
            continue;
        const Offer offer = board_offer(&board);
        if (offer.is_path_2 || offer.outcome != OFFER_REFUSED)
            continue;
        const Reply reply = {.node = board_node(&board, board.current)->parent};
        assert_contains(mark_reply(&board, (Question){ASK_PARENT, offer.to}, reply).why.text,
                        text_of("%s cannot see ", node_text(&board, reply.node).text));
        refusals++;
    }
    ck_assert_int_gt(refusals, 0);
    board_free(&board);
    map_free(&map);
}
END_TEST

START_TEST(a_reply_may_be_typed_in_many_ways) {
    static const char *const nodes[] = {"3,2",     "3 2", " (3, 2) ", "[3,2]",
                                        "3 , 2\r", "c4",  "\"3,2\"",  "(3 2)"};
    static const char *const numbers[] = {"2.414",      "1+sqrt2",           "1 + sqrt(2)",
                                          "g = 1+√2",   "1+1.414",           "2sqrt2 + 1 - root 2",
                                          "1+1*SQRT 2", "1 + 1.414 = 2.414."};
    static const char *const typos[] = {"",   "3,",  "3,2,1", "sqrt",   "2.4.1",
                                        "1+", "nan", "1e1x",  "0x1p1,", "yn"};
    Reply reply;
    for (size_t i = 0; i < COUNT_OF(nodes); i++) {
        ck_assert_msg(reply_parse(nodes[i], REPLY_NODE, 0, &reply), "%s", nodes[i]);
        ck_assert(point_equal(reply.node, (Point){3, 2}));
    }
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        ck_assert_msg(reply_parse(numbers[i], REPLY_NUMBER, 0, &reply), "%s", numbers[i]);
        ck_assert_double_eq_tol(reply.number, 2.414, 0.001);
    }
    ck_assert(reply_parse("Yes", REPLY_YES_OR_NO, 0, &reply) && reply.yes);
    ck_assert(reply_parse("n", REPLY_YES_OR_NO, 0, &reply) && !reply.yes);
    for (size_t i = 0; i < COUNT_OF(typos); i++) {
        for (ReplyForm form = REPLY_NODE; form <= REPLY_YES_OR_NO; form++)
            ck_assert_msg(!reply_parse(typos[i], form, 0, &reply), "%s", typos[i]);
    }
}
END_TEST

START_TEST(a_g_may_be_rounded_but_not_wrong) {
    static const struct {
        double number;
        bool is_right;
    } cases[] = {{2.83, true}, {2.82, true}, {2.8, true},   {2.8284, true},
                 {2.9, false}, {3, false},   {2.85, false}, {2.41, false}};
    Map map = map_of("0... .... .... ...$");
    const Spec spec = spec_of("cell-astar");
    Board board;
    Error error;
    ck_assert(board_init(&board, &map, &spec, &error));
    const Question question = {ASK_G, {2, 2}};
    while (board.stage != BOARD_UPDATE || !point_equal(board_offer(&board).to, question.about))
        board_step(&board);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert(
            mark_reply(&board, question, (Reply){.number = cases[i].number, .is_decimal = true})
                .is_right == cases[i].is_right);
    assert_contains(mark_reply(&board, question, (Reply){.number = 4.24}).why.text,
                    "That is g + h");
    board_free(&board);
    map_free(&map);
}
END_TEST

START_TEST(unequal_figures_never_look_equal) {
    const Cost a = cost_of_length(5.2361);
    const Cost b = cost_of_length(5.2426);
    ck_assert_str_eq(length_text(a).text, length_text(b).text);
    ck_assert_str_eq(length_text_beside(a, b).text, "5.236");
    ck_assert_str_eq(length_text_beside(b, a).text, "5.243");
    ck_assert_str_eq(length_text_beside(a, a).text, "5.24");
}
END_TEST

void add_tests(TCase *tests) {
    const int usual = COUNT_OF(SPECS);
    const int all = COUNT_OF(SPECS) + COUNT_OF(UNUSUAL_SPECS);
    tcase_add_loop_test(tests, with_the_engines_ties_the_board_is_the_engine, 0, all);
    tcase_add_loop_test(tests, a_right_student_gets_full_marks_on_any_map, 0, usual);
    tcase_add_loop_test(tests, every_wrong_answer_is_refused_with_a_true_reason, 0, usual);
    tcase_add_loop_test(tests, a_seeded_problem_is_short_and_has_its_point, 0, TEN + 1);
    tcase_add_loop_test(tests, what_is_shown_is_accepted_when_typed, 0, all);
    tcase_add_test(tests, with_reopening_no_question_is_about_the_start);
    tcase_add_test(tests, a_path_2_that_is_blocked_is_refused_for_that_reason);
    tcase_add_test(tests, a_reply_may_be_typed_in_many_ways);
    tcase_add_test(tests, a_g_may_be_rounded_but_not_wrong);
    tcase_add_test(tests, unequal_figures_never_look_equal);
}
