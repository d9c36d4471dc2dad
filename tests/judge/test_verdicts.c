/* Small traces with a known verdict: what is evidence, what is no fault, and each cause's advice.
 */
#include "base/compiler.h"
#include "formats/load.h"
#include "judge/advice.h"
#include "judge/replay.h"
#include "search/algorithms.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

/* In a map or a trace, a slash stands between lines. In a trace, "e" and "m" at the beginning of a
 * line stand for "expand" and "move to". */
static Outcome check(const char *map, const char *options, const char *trace) {
    write_file("m", text_of("%s\n", map));
    write_file("t", text_of("%s\n", trace));
    return shell(
        "tr / '\\n' <m >map; tr / '\\n' <t | sed 's|^e |expand |; s|^m |move to |' >trace; "
        "fogpath check --trace --format json %s map trace",
        options);
}

#define CORRIDOR "0..$"
#define DETOUR "0.H$/...."
#define SHUT "0.H$"
#define OPEN "0../.../..$"
#define KNIGHT "0..../...../....$"
#define CORNERED "0../..H/.H$"
#define PILLAR "0..H/.H.H/...H/HHH$"
#define MUDDY_PILLAR "0..H/.H.H/...H/HHr$"
#define ONE_VERTEX "2 1/2 1/2 1/1 1 0/2 1 0"

#define ALONG "e 0,0 g=0/e 1,0 g=1/e 2,0 g=2/"
#define ROUND "e 1,0 g=0/e 1,1 g=1/e 2,1 g=2/e 3,1 g=3/"
#define WALK_ROUND "m 1,1/m 2,1/m 3,1/m 3,0/"
#define DEAD_END "e 1,0 g=0/e 0,0 g=1/"
#define BACK "e 3,0 g=0 h=3/e 2,0 g=1 h=2/e 1,0 g=2 h=1/"
#define BACK_ROUND "e 3,0 g=0 h=2/e 3,1 g=1 h=3/e 2,1 g=2 h=2/e 1,1 g=3 h=1/"
#define KNIGHT_MOVE "e 0,0 g=0/e 1,0 g=1/e 2,1 g=2.4142/e 3,1 g=3.4142/"
#define ROUND_PILLAR "e 0,0/e 1,0/e 2,0/e 2,1/e 2,2/e 0,1/e 0,2/e 1,2/e 2,2"
#define OLDEST_FIRST "e 0,0/e 1,0/e 0,1/e 2,0/e 1,1/e 0,2/e 2,1/e 1,2/m 1,0/m 2,0/m 2,1/m 2,2"

static const struct {
    const char *map, *options, *trace;
    const char *verdict, *says;
} CASES[] = {
    /* A pass needs evidence that the agent arrived. */
    {DETOUR, "", ALONG "m 1,0/" ROUND WALK_ROUND, "correct", "5 moves"},
    {DETOUR, "", ALONG ROUND, "correct", "prints no moves"},
    {DETOUR, "", ALONG, "faulty", "[\"gives-up\"]"},
    {DETOUR, "-a backward", BACK BACK_ROUND, "correct", "2 searches"},
    {DETOUR, "-a backward", BACK, "faulty", "[\"gives-up\"]"},
    {DETOUR, "-a backward", BACK "e 3,0 g=0", "faulty", "the agent stops at 0,0"},
    {DETOUR, "-a backward", BACK "e 3,0 g=0 h=2/e 3,1 g=1 h=9/e 2,1 g=2 h=8/e 1,1 g=3 h=7",
     "faulty", "wrong-heuristic"},
    {DETOUR, "", ALONG "m 0,1/m 1,1/m 2,1/m 3,1/m 3,0", "faulty", "not on a plan"},
    {CORRIDOR, "", ALONG "m 1,0/m 2,0", "undecided", "print that last move too"},
    {CORRIDOR, "", ALONG "m 1,0/m 2,0/no path", "faulty", "[\"gives-up\"]"},
    {CORRIDOR, "", ALONG "m 1,0/m 2,0/m 3,0/no path", "faulty", "the agent has arrived"},
    {CORRIDOR, "", ALONG "m 1,0/m 2,0/m 3,0/None", "correct", "3 moves"},
    {CORRIDOR, "-a bfs", ALONG "None", "undecided", "print the path"},
    {CORRIDOR, "-a bfs", ALONG "['East', 'East', 'East']", "correct", "1 path"},
    {CORRIDOR, "-a bfs", ALONG "['East', 'East']", "faulty", "[\"gives-up\"]"},

    {CORRIDOR, "", ALONG "None", "undecided", "its last plan reaches the goal"},
    {CORRIDOR, "", "m 1,0/m 2,0/m 3,0/no path", "faulty", "the agent has arrived"},
    {DETOUR, "", ALONG "m 1,0/" ROUND WALK_ROUND "Path: (1,0) (1,1) (3,1) (3,0)", "correct", ""},

    {"0..$H", "", ALONG "m 1,0/m 2,0/m 3,0/m 4,0", "faulty", "[\"illegal-move\"]"},
    {CORRIDOR, "", "m 1,0/m 2,0/m 3,0/m 4,0", "faulty", "off the map"},
    {"0..$.", "", ALONG "m 1,0/m 2,0/m 3,0/m 4,0", "undecided", "only until the goal"},
    {CORRIDOR, "", "m 1,0/m 2,0/m 3,0/m 1,0/m 2,0/m 3,0", "correct", "only its first run"},
    {CORRIDOR, "", ALONG "m 1,0/m 2,0/Path: (0,0) (1,0) (2,0) (3,0)", "correct", "2 moves"},

    /* A trail that follows the searches is judged too. */
    {"0..$/....", "", ALONG "Path: (0,0) (1,0) (2,0) (3,0)", "correct", "1 trail"},
    {"0..$/....", "", ALONG "Path: (0,0) (0,1) (3,1) (3,0)", "faulty", "[\"not-shortest\"]"},
    {DETOUR, "", ALONG ROUND "m 1,0/" WALK_ROUND, "correct", "1 trail"},
    {DETOUR, "", ALONG ROUND "m 0,1/" WALK_ROUND, "undecided", "when the move is made"},
    {DETOUR, "-a dstar-lite", BACK BACK_ROUND "path: (0,0) (1,0) (1,1) (3,1) (3,0)", "correct", ""},

    /* On a known map, moves are the path, which may lack an end or run backward. */
    {CORRIDOR, "-a jps", "e 0,0/m 1,0/m 2,0/m 3,0", "correct", "1 path"},
    {CORRIDOR, "-a bfs", ALONG "m 0,0/m 1,0/m 2,0", "correct", "1 path"},
    {CORRIDOR, "-a bfs", ALONG "m 2,0/m 1,0", "correct", "1 path"},
    {CORRIDOR, "-a bfs", ALONG "m 3,0/m 2,0/m 1,0", "correct", "1 path"},
    {CORRIDOR, "-a bfs", ALONG "m 1,0", "faulty", "[\"gives-up\"]"},
    {"0.$", "-a bfs", "e 0,0/e 1,0/m 2,0/m 1,0/m 0,0", "correct", "1 path"},
    {"0$", "-a bfs", "e 0,0/m 1,0/m 0,0", "correct", "1 path"},

    /* The first run has an ending of its own. */
    {CORRIDOR, "-a bfs", ALONG "No path/" ALONG "path: r r r", "faulty", "line 4 says"},
    {CORRIDOR, "-a bfs", ALONG "path: r r r/DFS:/" ALONG "No path", "correct", "1 path"},
    {"0..$/....", "-a cell-astar", ALONG "path: d r r r u/" ALONG, "faulty", "not-shortest"},
    {CORRIDOR, "", ALONG "m 1,0/m 2,0/m 3,0/No path/" ALONG, "faulty", "line 7 says"},
    {CORRIDOR, "", "m 1,0/m 2,0/m 3,0/m 1,0/No path", "correct", "only its first run"},

    /* The heading of the second run is no fault of the first, and nor is its root. */
    {CORRIDOR, "-a bfs", ALONG "Current path: [(0, 0)]/" ALONG, "correct", ""},
    {DETOUR, "", ALONG "m 1,0/" ROUND WALK_ROUND "Next path: start (0,0), goal (3,0)/" ALONG,
     "correct", ""},
    {CORRIDOR, "-a bfs", ALONG "Now a maze with no path/" ALONG, "undecided", "line 4 may mean"},
    {DETOUR, "", ALONG ROUND ALONG, "correct", "only its first run"},
    {DETOUR, "", ALONG ROUND "e 3,0/e 0,0/e 1,0", "correct", "only its first run"},
    {DETOUR, "", ALONG ROUND BACK, "correct", "only its first run"},
    {DETOUR, "", ALONG ROUND "No path/" BACK, "faulty", "[\"gives-up\"]"},
    {DETOUR, "-a backward", BACK BACK_ROUND ALONG, "correct", "only its first run"},
    {DETOUR, "-a backward", BACK ALONG, "faulty", "[\"gives-up\"]"},
    {SHUT, "", ALONG "m 1,0/" DEAD_END BACK, "correct", "only its first run"},

    /* Or that there is no path. */
    {SHUT, "", ALONG "m 1,0/" DEAD_END "Path: (0,0) (1,0) (2,0) (3,0)", "undecided", "old plan"},
    {SHUT, "-a bfs", "e 0,0/e 1,0/Path: (0,0) (1,0) (2,0) (3,0)", "faulty", "illegal-move"},
    {SHUT, "", ALONG "m 1,0/" DEAD_END, "correct", "2 searches"},
    {CORNERED, "-a bfs", "e 0,0/e 1,0/e 0,1/e 1,1/e 2,0/e 0,2/Path: (0,0) (1,0) (1,1)", "correct",
     ""},
    {CORNERED, "", "Path: (0,0) (1,0) (1,1)", "correct", "1 trail"},
    {CORNERED, "-a jps", "m 1,0/m 1,1", "undecided", "print 'no path'"},
    {SHUT, "", ALONG "m 1,0", "correct", "1 move"},
    {SHUT, "", ALONG, "undecided", "print 'no path'"},
    {SHUT, "", ALONG "no path", "correct", "indeed no path"},
    {SHUT, "", "", "undecided", "print those lines"},
    {SHUT, "-a bfs", "e 0,0", "undecided", "print 'no path'"},
    {SHUT, "-a bfs", "e 0,0/e 1,0", "correct", "2 expansions"},
    {ONE_VERTEX, "-a astar", "No path found", "faulty", "the start is the goal"},
    {ONE_VERTEX, "-a astar", "e 2,1 g=0/No path found", "faulty", "[\"gives-up\"]"},
    {ONE_VERTEX, "-a astar", "Path: []", "correct", ""},
    {ONE_VERTEX, "-a astar", "", "correct", ""},
    {"type octile/height 1/width 3/map/.WW", "--start 0,0 --goal 1,0 --walls hidden -a adaptive",
     "e 0,0 g=0 h=1", "correct", ""},

    /* Reading. */
    {CORRIDOR, "", ALONG "1 move to 1,0/12:00:01.5 move to 2,0/m 3,0", "correct", "3 moves"},
    {CORRIDOR, "-a bfs", ALONG "Mazes: 1 solved, 0 with no path", "undecided", "line 4 may mean"},
    {DETOUR, "", ALONG ROUND "Mazes: 1 solved, 0 with no path", "undecided", "line 8 may mean"},
    {CORRIDOR, "-a bfs", ALONG "Time: 3 ms/No path.", "faulty",
     "line 5 says that there is no path"},
    {CORRIDOR, "-a bfs", ALONG "Cells not reached: 12", "correct", ""},
    {CORRIDOR, "", "e <Node>/e <Node>/" ALONG "m 1,0/m 2,0/m 3,0", "correct",
     "\"skipped_lines\":2"},
    {CORRIDOR, "", "e 0,0 g=0/e <Node>/e 2,0 g=2", "undecided", "\"line\":2"},
    {CORRIDOR, "", "e 0,0 g=0/e 2,0 g=2/e <Node>", "faulty", "\"line\":2"},
    {SHUT, "", ALONG "m 1,0/" DEAD_END ALONG "m 1,0/" DEAD_END, "correct", "only its first run"},
    {SHUT, "", ALONG "m 1,0/" ALONG "m 1,0", "correct", "only its first run"},
    {"0.H/H.H/H.$", "-a bfs,moves=4", "e 0,2/e 1,2/e 1,1/e 1,0/path: (0,2) (1,2) (1,0) (2,0)",
     "correct", "counts y from the bottom"},
    {"0.H/H.H/H.$", "-a bfs,moves=4", "path: (0,2) (1,2) (1,0) (2,0)", "correct", "1 path"},
    {"#####/#S..#/###.#/#G..#/#####", "-a bfs,moves=4", "#####/#S**#/###*#/#G**#/#####", "correct",
     "1 path"},

    /* A search with no line for its root may pass, but is never accused. */
    {OPEN, "-a cell-astar", "e 1,1 g=1.414", "correct", "leaves out the first node"},
    {"0.../..../..../...$", "-a cell-astar", "e 1,1/e 2,2", "correct", ""},
    {"0.../..../..../...$", "-a cell-astar", "e 1,1 g=1.414/e 1,0 g=1", "undecided", "first node"},
    {DETOUR, "", "e 1,0 g=1/e 2,0 g=2/m 1,0/e 1,1 g=1/e 2,1 g=2/e 3,1 g=3/" WALK_ROUND, "correct",
     "leaves out the first node"},
    {"0$", "-a backward", "e 0,0 g=1/m 1,0", "correct", "leaves out the first node"},
    {"0$", "-a backward", "e 0,0 g=0/m 1,0", "faulty", "wrong-order"},
    {"$..0", "-a cell-astar", "e 3,1 g=1 h=2/e 2,1 g=2 h=1", "correct", "another origin"},
    {"0......$", "-a bfs", "e 4,0/e 5,0", "undecided", "is this the map"},

    /* Rounding may reopen a node by an equal way, and by no other. */
    {KNIGHT, "-a cell-astar", KNIGHT_MOVE "e 1,1 g=1.4142/e 2,1 g=2.4142", "correct", "rounding"},
    {KNIGHT, "-a cell-astar", KNIGHT_MOVE "e 2,1 g=2.4142", "faulty", "expands-twice"},
    {KNIGHT, "-a cell-astar", KNIGHT_MOVE "e 1,1 g=1.4142/e 2,1 g=3", "faulty", "expands-twice"},
    {PILLAR, "-a cell-astar,heuristic=manhattan", ROUND_PILLAR, "faulty", "expands-twice"},
    {MUDDY_PILLAR, "-a cell-astar,moves=4 --costs r=2", ROUND_PILLAR "/e 2,3", "faulty",
     "expands-twice"},
    {MUDDY_PILLAR, "-a cell-astar,moves=4 --costs r=2.1", ROUND_PILLAR "/e 2,3", "correct",
     "rounding"},

    /* What cannot affect the search is no fault. */
    {CORRIDOR, "-a cell-astar", "e 0,0 h=30/e 1,0 h=20/e 2,0 h=10", "correct", "unit"},
    {CORRIDOR, "-a cell-astar", "e 0,0 g=7 h=0/e 1,0 g=1 h=2/e 2,0 g=2 h=1", "correct", ""},
    {CORRIDOR, "-a cell-astar", "e 0,0 g=1 h=3/e 1,0 g=2 h=2/e 2,0 g=3 h=1", "correct",
     "other than 0"},
    {CORRIDOR, "-a cell-astar", "e 0,0 g=0 h=30/e 1,0 g=10 h=20/e 2,0 g=20 h=10", "correct",
     "unit"},
    {CORRIDOR, "-a cell-astar", "e 0,0 g=0 h=3/e 1,0 g=10 h=2/e 2,0 g=20 h=1", "faulty",
     "wrong-cost"},
    {".0$..", "-a dfs", "e 1,0/e 2,0/e 0,0", "correct", "3 expansions"},
    {"0../.H./..$", "-a dfs,moves=4", "e 0,0/e 1,0/e 2,0/e 2,1/e 0,1/e 0,2", "correct", ""},
    {"0../.H./..$", "-a dfs,moves=4", "e 0,0/e 1,0/e 2,0/e 0,1/e 2,1", "faulty", "wrong-order"},
    {".0$..", "-a greedy", "e 1,0/e 2,0/e 0,0", "faulty", "should have ended"},
    {DETOUR, "", ALONG "m 0,0/" ROUND "m 1,0/m 1,1/m 2,1/m 3,1", "correct", "the last move"},

    /* Ties, and the nearest SPEC. */
    {OPEN, "-a forward,ties=any", OLDEST_FIRST, "correct", "\"spec\":\"forward,ties=any\""},
    {OPEN, "--ties any", OLDEST_FIRST, "correct", ""},
    {OPEN, "", "e 0,0/e 1,0/e 0,1/e 2,0/e 2,1/m 1,0/m 2,0/m 2,1/m 2,2", "faulty",
     "\"nearest\":\"forward,ties=any\""},
    {DETOUR, "", ALONG "m 1,0/m 2,0", "faulty", "\"nearest\":\"\""},

    /* An agent that walks from the wrong end. */
    {"0.H/..$", "", "m 1,0/m 2,0", "faulty", "[\"illegal-move\"]"},
    {CORRIDOR, "-a backward", BACK "m 2,0/m 1,0/m 0,0", "faulty", "[\"walks-from-goal\"]"},
    {CORRIDOR, "", ALONG "m 3,0/m 2,0/m 1,0", "faulty", "[\"walks-from-goal\"]"},
};

static RunStatus outcome_of(const Map *map, Spec spec) {
    Error error;
    Run *run = run_create(map, &spec, &(RunOptions){.remember = true}, &error);
    ck_assert_ptr_nonnull(run);
    const RunStatus status = run_finish(run);
    run_destroy(run);
    return status;
}

/* The replay of the files that check() wrote has the same verdict, and if that is "correct" it ends
 * as our own run does. */
static void assert_replay_agrees(const char *spec_text, const char *verdict) {
    const char *text = shell("cat map").out;
    const Spec spec = spec_of(spec_text);
    Map map;
    Notice notice = {0};
    Error error;
    ck_assert(map_parse("map", text, strlen(text), &(LoadOptions){0}, &map, &notice, &error));
    Replay *replay = replay_open("trace", &map, &spec, &error);
    if (replay == NULL)
        ck_assert_str_eq(verdict, "undecided");
    else
        assert_contains(replay_explanation(replay), text_of(" %s run of", verdict));
    if (strcmp(verdict, "correct") == 0)
        ck_assert_int_eq(outcome_of(&map, replay_spec(replay)), outcome_of(&map, spec));
    replay_close(replay);
    map_free(&map);
}

START_TEST(a_trace_gets_its_verdict) {
    const char *verdict = CASES[_i].verdict;
    const Outcome outcome = check(CASES[_i].map, CASES[_i].options, CASES[_i].trace);
    assert_contains(outcome.out, text_of("\"verdict\":\"%s\"", verdict));
    assert_contains(outcome.out, CASES[_i].says);
    const bool is_correct = strcmp(verdict, "correct") == 0,
               is_faulty = strcmp(verdict, "faulty") == 0;
    assert_contains(outcome.out, is_correct ? "\"correct\":true" : "\"correct\":false");
    ck_assert_int_eq(outcome.status, is_correct ? 0 : is_faulty ? 1 : 2);
    const char *options = CASES[_i].options;
    if (strstr(options, "--") == NULL && strstr(options, "any") == NULL)
        assert_replay_agrees(options[0] != '\0' ? options + strlen("-a ") : "forward", verdict);
}
END_TEST

START_TEST(an_undecided_run_is_not_called_a_fault) {
    check(CORRIDOR, "", "e <Node>/e <Node>/" ALONG "m 1,0/m 2,0/m 3,0");
    assert_contains(shell("fogpath check --trace map trace").out,
                    "2 lines looked like events but were skipped; the first is line 1");
    check(SHUT, "", ALONG);
    const Outcome outcome = shell("fogpath check --trace map trace");
    assert_contains(outcome.out, "trace: an undecided run of Repeated Forward A*\n");
    ck_assert_ptr_null(strstr(outcome.out, "fault"));
}
END_TEST

START_TEST(endless_chatter_does_not_keep_a_verdict_back) {
    const char *line =
        "{ printf '%s'; yes \"$(printf 'thinking%%999s')\"; } | fogpath check --trace m -";
    write_file("m", "0..$\n");
    assert_contains(shell(line, "expand 0,0 g=0\\nexpand 2,0 g=2\\n").out, "line 2: expanded 2,0");
    assert_contains(shell(line, "expand 0,0 g=0\\n").out, "an undecided run");
}
END_TEST

START_TEST(endless_expansions_that_are_not_judged_are_undecided) {
    write_file("m", "0..$\n");
    const Outcome outcome = shell("yes 'expand 0,0' | fogpath check --trace -a jps m -");
    assert_contains(outcome.out, "an undecided run");
    assert_contains(outcome.out, "goes on and on");
}
END_TEST

START_TEST(endless_moves_off_the_plan_are_a_fault) {
    write_file("m", "0.$.......\n..........\n..........\n..........\n..........\n..........\n");
    const Outcome outcome =
        shell("(printf 'expand %%s\\n' 0,0 1,0; yes 'move to 0,1\nmove to 1,1') | "
              "fogpath check --trace m -");
    assert_contains(outcome.out, "not on a plan");
}
END_TEST

START_TEST(the_nearest_spec_is_named_only_if_it_is_another) {
    write_file("m", "0$\n");
    const Outcome same = shell("echo 'move to 1,0' | fogpath check --trace m -");
    assert_contains(same.out, "a correct run");
    ck_assert_ptr_null(strstr(same.out, "Nearest"));
    check(OPEN, "", OLDEST_FIRST);
    assert_contains(shell("fogpath check --trace map trace").out, "Nearest SPEC: forward,ties=");
}
END_TEST

START_TEST(a_long_trace_waits_under_tmpdir) {
    write_file("m", "0..$\n");
    const char *line =
        "yes 'expand 0,0' | head -n 40000 | TMPDIR=%s fogpath check --trace -a jps m -";
    assert_contains(shell(line, ".").err, "judged by its path");
    assert_contains(shell(line, "missing").err, "cannot keep a copy in a temporary file");
}
END_TEST

START_TEST(only_a_judge_takes_any_ties) {
    write_file("m", "0..$\n");
    const Outcome outcome = shell("fogpath run -a forward,ties=any m");
    assert_contains(outcome.err, "ties=any is for judging");
    ck_assert_int_eq(outcome.status, 2);
}
END_TEST

static const char *advice_on(Cause cause, Spec spec) {
    return text_of("%s", cause_advice(cause, &spec).text);
}

/* The numbers are those of the handouts. */
START_TEST(advice_quotes_the_line_that_it_means) {
    assert_contains(advice_on(CAUSE_KEEPS_WORSE_PARENT, spec_of("forward")),
                    "(Figure 4), line 9, \"if g(s) + 1 < g(n)\": update");
    assert_contains(advice_on(CAUSE_WRONG_SIGHT, spec_of("theta")), "line 29, \"if p can see n\"");
    assert_contains(advice_on(CAUSE_WRONG_SIGHT, spec_of("astar")), "line 12, \"for each");
    assert_contains(advice_on(CAUSE_WRONG_ORDER, spec_of("dfs")), "\"s := the newest in OPEN\"");
    assert_contains(advice_on(CAUSE_KEEPS_WORSE_PARENT, spec_of("dfs")), "\"parent(n) := s\"");
    assert_contains(advice_on(CAUSE_NOT_SHORTEST, spec_of("jps")), "the end of a search: stop");
}
END_TEST

/* A handout's lines are cited only to those whose algorithm is in it. */
START_TEST(advice_fits_the_algorithm) {
    const Spec spec = spec_default(algorithm_at((size_t)_i));
    const char *name = text_of(" %s ", spec.algorithm->name);
    const bool in_replanning = strstr(" forward backward adaptive ", name) != NULL;
    const bool in_any_angle = strstr(" astar astar-smooth theta ", name) != NULL;
    ck_assert_str_ne(advice_on(CAUSE_GIVES_UP, spec), "");
    for (Cause cause = CAUSE_NONE; cause < CAUSE_COUNT; cause++) {
        const char *advice = advice_on(cause, spec);
        ck_assert_msg(in_replanning || strstr(advice, "Figure") == NULL, "%s", advice);
        ck_assert_msg(in_any_angle || strstr(advice, "Algorithm") == NULL, "%s", advice);
    }
}
END_TEST

START_TEST(every_cause_is_in_the_manual) {
    const char *manual = shell("cat \"$FOGPATH_SOURCE/man/fogpath-check.1\"").out;
    for (Cause cause = CAUSE_NONE + 1; cause < CAUSE_COUNT; cause++)
        assert_contains(manual, text_of("\n%s\t", cause_name(cause)));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_trace_gets_its_verdict, 0, COUNT_OF(CASES));
    tcase_add_test(tests, an_undecided_run_is_not_called_a_fault);
    tcase_add_test(tests, endless_chatter_does_not_keep_a_verdict_back);
    tcase_add_test(tests, endless_expansions_that_are_not_judged_are_undecided);
    tcase_add_test(tests, endless_moves_off_the_plan_are_a_fault);
    tcase_add_test(tests, the_nearest_spec_is_named_only_if_it_is_another);
    tcase_add_test(tests, a_long_trace_waits_under_tmpdir);
    tcase_add_test(tests, only_a_judge_takes_any_ties);
    tcase_add_test(tests, advice_quotes_the_line_that_it_means);
    tcase_add_loop_test(tests, advice_fits_the_algorithm, 0, (int)algorithm_count());
    tcase_add_test(tests, every_cause_is_in_the_manual);
}
