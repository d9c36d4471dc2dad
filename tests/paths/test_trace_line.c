/* Which lines of a trace are events, which are damaged, and which are neither. */
#include "formats/path/trace_line.h"
#include "support/harness.h"

static const char *line_as_read(const char *line) {
    TraceEvent event;
    TracePrecision precision = {{0, 0}, {0, 0}};
    const LineKind kind = trace_line_read(span_of(line), &event, &precision);
    if (kind != LINE_EVENT)
        return kind == LINE_OTHER ? "other" : "damaged";
    return text_of("%c %d,%d %g %g", "emb"[event.kind], event.at.x, event.at.y, event.g, event.h);
}

static const char *const PREFIXES[] = {
    "",
    "1 ",
    "17",
    "12:00:01.250 ",
    "2026-12-21T12:00:01Z ",
    "2026-12-21 12:00:01,250 - planner - DEBUG - ",
    "Mon Dec 21 12:00:01 2026 ",
    "I1221 12:00:01.250 4242 astar.cc:88] ",
    "\x1b[1;32m",
    "\x1b[2J\x1b[H",
    "(0, 0) (1, 0) ",
    "Step 5 ",
    "forward ",
    "Searching...",
    "Name of the map? ",
    "##..#",
    "best-first ",
    "Depth first ",
    "Event 12: ",
    "Event loop: ",
    "\0337",
};

START_TEST(an_event_may_follow_any_prefix) {
    const char *prefix = PREFIXES[_i];
    ck_assert_str_eq(line_as_read(text_of("%sexpand 3,4 g=2 h=7\n", prefix)), "e 3,4 2 7");
    ck_assert_str_eq(line_as_read(text_of("%sexpand 3,4\n", prefix)), "e 3,4 nan nan");
    ck_assert_str_eq(line_as_read(text_of("%smove to (1, 0)\x1b[0m", prefix)), "m 1,0 nan nan");
    ck_assert_str_eq(line_as_read(text_of("%sexpand <Node 0x7f> g=2", prefix)), "damaged");
}
END_TEST

static const char *const WORDINGS[][2] = {
    {"Step 5 expanding node (3, 4) g=2 h=7", "e 3,4 2 7"},
    {"Agent 1 moved to (3, 4)", "m 3,4 nan nan"},
    {"forward expand 3,4 f=9", "e 3,4 nan nan"},
    {"forward move to 3,4 (step 2) t=3", "m 3,4 nan nan"},
    {"expand #12 (3, 4) g=2 h=7", "e 3,4 2 7"},
    {"Expanding node 12: (3, 4) g=2 h=7", "e 3,4 2 7"},
    {"expand 12: row=4, col=3", "e 3,4 nan nan"},
    {"move 12 3,4", "m 3,4 nan nan"},
    {"expand 3,4,9", "e 3,4 nan nan"},
    {"expand 3 4, 9", "e 3,4 nan nan"},
    {"expand 3:4, g=2", "e 3,4 2 nan"},
    {"move (3, 3) -> (3, 4)", "m 3,4 nan nan"},
    {"move to (3, 4) -> (3, 5)", "m 3,4 nan nan"},
    {"expand 3,4 f=g+h=9 g=2 h=7", "e 3,4 2 7"},
    {"expand 3,4 g(n) + h(n) = 9", "e 3,4 nan nan"},
    {"expand 3,4 (g,h)=(2,7)", "e 3,4 nan nan"},
    {"expand 3,4 g=inf h=7", "e 3,4 nan 7"},
    {"move to 3,4 blocked: [(4, 4)]", "m 3,4 nan nan"},
    {"move to 3,4 (blocked ahead)", "m 3,4 nan nan"},
};

START_TEST(counters_formulas_and_remarks_leave_an_event_as_it_is) {
    ck_assert_str_eq(line_as_read(WORDINGS[_i][0]), WORDINGS[_i][1]);
}
END_TEST

static const char *const NOT_EVENTS[] = {
    "Expanded 12 nodes",
    "expanded: 12",
    "expand: 12",
    "expand=12, generate=30",
    "expand 12 nodes, 3 left",
    "expand calls: 12",
    "Expand:",
    "120 expanded, 30 generated",
    "nodes to expand: 3, 4",
    "Nodes expand: 3 4",
    "Cannot move to 3,4",
    "can't move to (3, 4)",
    "Trying to move to (3, 4)",
    "about to expand 3,4 g=2 h=7",
    "re-expand 3,4 g=2 h=7",
    "Agent moved to (3, 4)",
    "the agent's move to (3, 4) is blocked",
    "move to the goal",
    "First move to 3,4",
    "Moved 6 steps to reach (4, 2)",
    "expand count: 12, 30",
    "Search 3 expanded 12, 7",
    "from (3, 3) expanding to (3, 4)",
    "move to next-best cell",
    "move 3",
    "move right",
    "    expand(node)",
    "  File \"a.py\", line 3, in expand",
    "    print(f\"move to {x},{y}\")",
    "\tat Planner.expand(Planner.java:12)",
    "c: astar: reached, length 4.8, expanded 4, generated 13, re-expanded 0, sight checks 0",
};

START_TEST(prose_statistics_and_source_code_are_no_events) {
    ck_assert_str_eq(line_as_read(NOT_EVENTS[_i]), "other");
}
END_TEST

static const char *const DAMAGED[] = {
    "expand <Node object at 0x7f3a>",
    "expand Node@1b6d3586",
    "expand 0x7ffe12",
    "expand {x},{y} g={g}",
    "expand %d,%d",
    "expand None",
    "expand 17",
    "expand\n",
    "move to 3",
    "move to 3\r\n",
    "move to: 3",
    "move to B3",
    "move to [object Object]",
    "move to undefined,undefined",
    "move to 1,0move to 2,0",
    "12:00:01 move to (3)",
    "Step 5 move to 3",
    "Move to (3, 4) blocked, replanning",
    "move to 3,4 is blocked by a wall",
    "Move to (3, 4) failed\n",
    "{\"event\":\"move\",\"at\":null}",
};

START_TEST(a_failed_attempt_at_an_event_is_damaged) {
    ck_assert_str_eq(line_as_read(DAMAGED[_i]), "damaged");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_event_may_follow_any_prefix, 0, COUNT_OF(PREFIXES));
    tcase_add_loop_test(tests, counters_formulas_and_remarks_leave_an_event_as_it_is, 0,
                        COUNT_OF(WORDINGS));
    tcase_add_loop_test(tests, prose_statistics_and_source_code_are_no_events, 0,
                        COUNT_OF(NOT_EVENTS));
    tcase_add_loop_test(tests, a_failed_attempt_at_an_event_is_damaged, 0, COUNT_OF(DAMAGED));
}
