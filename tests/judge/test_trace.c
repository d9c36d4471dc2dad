/* Reading traces, and fogpath check --trace as a student would use it. */
#include "formats/path/trace_file.h"
#include "search/algorithms.h"
#include "search/spec.h"
#include "support/harness.h"

#include <string.h>

static const char *reading_of(const char *line) {
    TraceEvent event;
    TracePrecision precision = {{0, 0}, {0, 0}};
    const LineKind kind = trace_line_read(span_of(line), &event, &precision);
    if (kind != LINE_EVENT)
        return kind == LINE_OTHER ? "other" : "damaged";
    return text_of("%c %d,%d %g %g%s", "emb"[event.kind], event.at.x, event.at.y, event.g, event.h,
                   event.has_parent ? text_of(" %d,%d", event.parent.x, event.parent.y) : "");
}

static const char *const LINES[][2] = {
    {"expand 3,4 g=2 h=7", "e 3,4 2 7"},
    {"expand 3,4 g=2 h=7 parent=3,3\r\n", "e 3,4 2 7 3,3"},
    {"  Expand (3, 4), g: 1.5, h: 7.25, f: 8.75, parent: (3, 3)", "e 3,4 1.5 7.25 3,3"},
    {"expand 3 4 g= 2 h= 7 parent= None", "e 3,4 2 7"},
    {"expand 3,4 parent=null g=2 h=7", "e 3,4 2 7"},
    {"expand 3,4 g=2,h=7", "e 3,4 2 7"},
    {"expand 3,4 g=1,414214 h=7,000000", "e 3,4 1.41421 7"},
    {"expand 3.0,4.0 g=1.5e+01 h=.5", "e 3,4 15 0.5"},
    {"expand 3,4 g=2.5E2 h=inf", "e 3,4 250 nan"},
    {"expand -1,4 h=7", "e -1,4 nan 7"},
    {"expand 99999999999,4", "e 30000,4 nan nan"},
    {"Expanding node [3, 4] with g(n)=2 and h(n)=7", "e 3,4 2 7"},
    {"expanded (3,4) gCost=2 h_value=7", "e 3,4 2 7"},
    {"expand row=4 col=3 g=2", "e 3,4 2 nan"},
    {"expand java.awt.Point[x=3,y=4] g=2 parent=java.awt.Point[x=3,y=3]", "e 3,4 2 nan 3,3"},
    {"expand (np.int64(3), np.int64(4)) g=np.float64(2.0)", "e 3,4 2 nan"},
    {"INFO:root:expand 3,4 g=2", "e 3,4 2 nan"},
    {"[12:00:01] \x1b[32mexpand\x1b[0m 3,4 g=2", "e 3,4 2 nan"},
    {"\xef\xbb\xbf"
     "expand 3,4",
     "e 3,4 nan nan"},
    {"{\"event\":\"expand\",\"search\":1,\"at\":[3,4],\"g\":2,\"h\":7,\"parent\":[3,3]}",
     "e 3,4 2 7 3,3"},
    {"move to 3,4", "m 3,4 nan nan"},
    {"move 12 to 3,4", "m 3,4 nan nan"},
    {"Moving from (3, 3) to (3, 4)", "m 3,4 nan nan"},
    {"{\"event\":\"move\",\"search\":1,\"at\":[3,4],\"move\":2}", "m 3,4 nan nan"},
    {"bump into 3,4", "b 3,4 nan nan"},
    {"expanded 120, 3.5 ms", "other"},
    {"Expanded: 120 130", "other"},
    {"Nodes expanded: 12 4", "other"},
    {"moves 12, 4 searches", "other"},
    {"move count: 12, searches: 4", "other"},
    {"search 4 at 4,0 expanded=11 generated=11 plan=none h=2", "other"},
    {"{\"event\":\"search\",\"at\":[1,1],\"expanded\":3,\"generated\":10}", "other"},
    {"", "other"},
    {"expand the best node", "other"},
    {"expand 12 nodes", "other"},
    {"move to the next cell", "other"},
    {"moves to goal: 34, 120", "other"},
    {"expand Node@1f g=2", "damaged"},
    {"expand 3,", "damaged"},
    {"expand <Node object at 0x7f>", "damaged"},
    {"expand 3.5,4.5", "damaged"},
};

START_TEST(lines_are_read_as_programs_print_them) {
    ck_assert_str_eq(reading_of(LINES[_i][0]), LINES[_i][1]);
}
END_TEST

/* More than several blocks, with lines longer than the buffer between them. */
START_TEST(a_long_trace_reads_the_same_every_time) {
    enum { EVENTS = 50000, EVERY = 20000 };
    FILE *in = tmpfile();
    for (int i = 0; i < EVENTS; i++) {
        fprintf(in, "expand %d,0 g=%d%s", i % 1000, i,
                i % 3 == 0   ? "\r\n"
                : i % 3 == 1 ? "\r"
                             : "\n");
        if (i % EVERY == 0)
            fprintf(in, "%200000s\n", "expand 1,1");
    }
    fputs("no path", in);
    rewind(in);
    TraceFile *trace = trace_open(in, "t", 100);
    for (int pass = 0; pass < 2; pass++) {
        TraceCursor cursor = {.trace = trace};
        uint32_t count = 0;
        for (const TraceEvent *event; (event = trace_next(&cursor)) != NULL; count++) {
            if (event->g != count || event->line != count + 1 + (count + EVERY - 1) / EVERY)
                ck_abort_msg("event %u is wrong", count);
        }
        ck_assert_uint_eq(count, EVENTS);
        trace_cursor_free(&cursor);
    }
    ck_assert(span_is(trace_ending(trace).rest, "no path"));
    trace_close(trace);
    fclose(in);
}
END_TEST

static const char *const OPTIONS[] = {
    "ties=smaller-g,tie-seed=3",
    "ties=fifo",
    "queue=heap",
    "queue=buckets",
    "sense=8",
    "sense=bump",
    "rules=usc",
    "replan=every-move",
    "lookahead=3",
    "low-memory",
    "weight=1.5",
    "weight=0.5",
    "heuristic=zero",
    "heuristic=manhattan",
    "heuristic=euclid",
    "heuristic=chebyshev",
    "no-squeeze",
    "reopen",
    "ancestors",
    "taut",
    "moves=4",
    "corners=any",
    "corners=one",
    "step-cost=enter",
    "plain",
};

/* Whether what a run printed is correct, or is undecided for want of a path that it was not asked
 * for. */
static void assert_own_run_passes(const char *spec, const char *way) {
    const Outcome outcome =
        shell("for map in m/*; do fogpath run -a %s %s $map >t 2>/dev/null; "
              "fogpath check --trace -a %s $map t >said 2>&1 || { test $? = 2 && "
              "%s grep -q 'add --path' said; } || { echo $map; cat said; exit 1; }; done",
              spec, way, spec, strstr(way, "--path") != NULL ? "false &&" : "");
    ck_assert_msg(outcome.status == 0, "%s %s: %s%s", spec, way, outcome.out, outcome.err);
}

START_TEST(our_own_runs_are_correct_with_every_option) {
    static const char *const ways[] = {"--trace --log --path", "--trace --log --path --format json",
                                       "--trace --path",       "--log --path",
                                       "--trace --log",        "--trace",
                                       "--trace --format json"};
    const char *name = algorithm_at((size_t)_i)->name;
    shell("fogpath generate random --size 13x9 --count 2 -o m");
    write_file("m/shut", "0.H.\n.H..\nH..$\n");
    write_file("m/goal-in-wall", "1 1\n4 2\n3 1\n1 1 0\n2 1 0\n3 1 1\n");
    write_file("m/start-is-goal", "2 1\n2 1\n2 1\n1 1 0\n2 1 0\n");
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        assert_own_run_passes(name, ways[i]);
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        const char *spec = text_of("%s,%s", name, OPTIONS[i]);
        Spec parsed;
        Error error;
        if (spec_parse(spec, &parsed, &error))
            assert_own_run_passes(spec, ways[(i + (size_t)_i) % COUNT_OF(ways)]);
    }
}
END_TEST

static const struct {
    const char *ran, *claimed, *cause, *nearest;
} IMPOSTORS[] = {
    {"forward,ties=smaller-g", "forward", "wrong-ties", "forward,ties=smaller-g"},
    {"forward", "adaptive", "forgets-learned-h", "forward"},
    {"adaptive", "forward", "wrong-heuristic", "adaptive"},
    {"backward", "forward", "wrong-order", "backward"},
    {"forward,sense=8", "forward", "sees-hidden-walls", "forward,sense=8"},
    {"forward", "forward,sense=8", "does-not-sense", "forward"},
    {"forward,sense=bump", "forward", "does-not-sense", "forward,sense=bump"},
    {"forward --walls known", "forward", "sees-hidden-walls", ""},
    {"astar,heuristic=euclid", "astar", "wrong-heuristic", "astar,heuristic=euclid"},
    {"astar,weight=1.5", "astar", "wrong-heuristic", "astar,weight=1.5"},
    {"theta,heuristic=octile", "theta", "wrong-heuristic", "theta,heuristic=octile"},
    {"astar,heuristic=euclid", "theta", "wrong-sight", "astar,heuristic=euclid"},
    {"cell-astar,corners=one", "cell-astar", "illegal-move", "cell-astar,corners=one"},
    {"cell-astar,moves=4,ties=fifo", "cell-astar,moves=4,ties=larger-g", "wrong-ties", NULL},
    {"dfs", "bfs", "wrong-order", "dfs"},
    {"greedy", "ida", "not-shortest", NULL},
    {"dfs", "bidirectional", "not-shortest", NULL},
    {"forward,replan=every-move", "forward", NULL, "forward,replan=every-move"},
    {"astar,ties=smaller-g", "astar", NULL, "astar,ties=smaller-g"},
    {"dijkstra,moves=4,ties=fifo", "dijkstra,moves=4", NULL, NULL},
    {"dfs", "jps", "not-shortest", NULL},
};

START_TEST(one_algorithm_passed_off_as_another_is_told_what_it_is) {
    const Outcome outcome = shell("fogpath run -a %s --trace --log --path fog/dfs-03.txt | "
                                  "fogpath check --trace --format json -a %s fog/dfs-03.txt -",
                                  IMPOSTORS[_i].ran, IMPOSTORS[_i].claimed);
    const char *cause = IMPOSTORS[_i].cause;
    assert_contains(outcome.out, cause != NULL
                                     ? text_of("\"correct\":false,\"causes\":[\"%s\"", cause)
                                     : "\"correct\":true,\"causes\":[],\"line\":null");
    ck_assert_int_eq(outcome.status, cause != NULL);
    if (IMPOSTORS[_i].nearest != NULL)
        assert_contains(outcome.out, text_of("\"nearest\":\"%s\"", IMPOSTORS[_i].nearest));
}
END_TEST

static Outcome check(const char *options, const char *trace) {
    write_file("m", "0..\n.H.\n..$\n");
    write_file("t", trace);
    return shell("fogpath check --trace %s m t", options);
}

START_TEST(a_fault_comes_with_its_line_a_picture_and_the_pseudocode) {
    const Outcome outcome =
        check("-a cell-astar,moves=4", "hello\nexpand 0,0 g=0 h=4\nexpand 1,0 g=2 h=3\n");
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.out, "wrong-cost");
    assert_contains(outcome.out,
                    "  line 3: expanded 1,0 with g=2; it should have g=1, with parent 0,0\n"
                    "\n"
                    "       0   1   2     ! at fault\n"
                    "    0  S?  o!  .     ? the right one\n"
                    "    1  o   #   .     S start\n"
                    "    2  .   .   G     G goal\n");
    assert_contains(outcome.out, "line 10, \"g(n) := g(s) +");
    assert_contains(check("-a cell-astar,moves=4 --format csv", read_file("t")).out,
                    ",false,wrong-cost,3,");
}
END_TEST

#define SEARCH "expand 0,0 g=0\nexpand 1,0 g=1\nexpand 2,0 g=2\nexpand 2,1 g=3\n"

static const struct {
    const char *options, *trace;
    int status;
    const char *says;
} ENDINGS[] = {
    {"-a bfs", SEARCH, 1, "wrong-order"},
    {"-a dfs", SEARCH, 0, "no fault in 4 expansions"},
    {"-a dfs", SEARCH "path: (0,0) (2,0) (2,2)\n", 0, "1 path"},
    {"-a dfs", SEARCH "[(2,2), (2,1), (2,0), (1,0)]\n", 0, "1 path"},
    {"-a dfs", SEARCH "move to 1,0\nmove to 2,0\nmove to 2,1\nmove to 2,2\n", 0, "1 path"},
    {"-a dfs", SEARCH "Start (0,0)\nGoal (2,2)\n0 0 0\n0 1 0\n", 0, "correct"},
    {"-a dfs", SEARCH "path: (0,0) (1,1) (2,2)\n", 1, "line 5: in its path, segment 1"},
    {"-a dfs", SEARCH "path: (0,0) (1,0)\n", 1, "gives-up"},
    {"-a dfs", SEARCH "No path found\n", 1, "gives-up"},
    {"-a dfs", SEARCH SEARCH, 0, "only its first run"},
    {"-a dfs", "0 0\n0 2\n0 0\n2 0\n2 2\n", 0, "correct"},
    {"-a bfs", "0 0\n0 2\n0 0\n2 0\n2 2\n", 1, "its path has a step count of 8, where"},
    {"", SEARCH "move to 1,0\nmove to 2,0\nmove to 2,1\nmove to 2,2\n", 0, "4 moves"},
    {"", SEARCH "move to 1,0\nmove to 1,1\n", 1, "line 6: moved from 1,0 to 1,1, which is a wall"},
    {"", SEARCH "move to 0,1\nmove to 0,2\n", 1, "faulty"},
    {"", SEARCH "move to 1,0\n", 1, "the agent stops at 1,0"},
    {"", "move to 1,0\nmove to 3,0\n", 1, "off the map"},
    {"", "no path\n", 1, "gives-up"},
    {"", "", 2, "t: no line says 'expand X,Y g=G h=H'"},
    {"", "Traceback (most recent call last):\n", 2, "no line says"},
    {"", "expand 2,1 g=0\n", 2, "t:1: a search begins at 2,1, but the start is at 0,0"},
    {"", "expand 0,0 g=0\nexpand <Node>\nexpand 2,0 g=2\n", 2, "t:2: expected two whole numbers"},
    {"-a jps", SEARCH, 2, "judged by its path"},
};

START_TEST(endings_and_what_cannot_be_judged) {
    const Outcome outcome = check(ENDINGS[_i].options, ENDINGS[_i].trace);
    assert_contains(ENDINGS[_i].status == 2 ? outcome.err : outcome.out, ENDINGS[_i].says);
    ck_assert_int_eq(outcome.status, ENDINGS[_i].status);
}
END_TEST

START_TEST(a_program_that_never_ends_gets_its_verdict) {
    write_file("m", "0..$\n");
    const char *line = "yes '%s' | fogpath check --trace m -";
    assert_contains(shell(line, "expand 0,0 g=0").out, "expands-twice");
    assert_contains(shell(line, "expand 0,0 g=0\nexpand 1,0 g=1\nexpand 2,0 g=2").out, "times-out");
    assert_contains(shell(line, "move to 1,0\nmove to 0,0").out, "times-out");
    assert_contains(shell(line, "move to 0,0").out, "times-out");
}
END_TEST

START_TEST(utf16_reads_as_its_ascii) {
    write_file("m", "0.$\n");
    shell("printf '\\377\\376' > t; printf 'move to 1,0\\r\\nmove to 2,0\\r\\n' | "
          "sed 's/./&~/g' | tr '\\n' '@' | sed 's/@/@~/g' | tr '~@' '\\000\\n' >> t");
    assert_contains(shell("fogpath check --trace m t").out, "no fault in 2 moves");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, lines_are_read_as_programs_print_them, 0, COUNT_OF(LINES));
    tcase_add_test(tests, a_long_trace_reads_the_same_every_time);
    tcase_add_loop_test(tests, our_own_runs_are_correct_with_every_option, 0,
                        (int)algorithm_count());
    tcase_add_loop_test(tests, one_algorithm_passed_off_as_another_is_told_what_it_is, 0,
                        COUNT_OF(IMPOSTORS));
    tcase_add_test(tests, a_fault_comes_with_its_line_a_picture_and_the_pseudocode);
    tcase_add_loop_test(tests, endings_and_what_cannot_be_judged, 0, COUNT_OF(ENDINGS));
    tcase_add_test(tests, a_program_that_never_ends_gets_its_verdict);
    tcase_add_test(tests, utf16_reads_as_its_ascii);
}
