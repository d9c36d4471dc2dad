/* The table of pseudocode: its shape under every option, and the handouts' line numbers. */
#include "search/listing/pseudocode.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

static const char *const LISTED[] = {
    "forward",
    "backward",
    "adaptive",
    "astar",
    "theta",
    "bfs",
    "dfs",
    "dijkstra",
    "greedy",
    "cell-astar",
    "theta,reopen",
    "backward,weight=2",
    "adaptive,sense=bump",
    "adaptive,rules=usc",
};

START_TEST(a_listing_fits_and_has_each_role_once) {
    const Spec spec = spec_of(LISTED[_i]);
    const Pseudocode code = pseudocode_of(&spec);
    int uses[CODE_ROLE_COUNT] = {0};
    int last_number = 0;
    for (size_t i = 0; i < code.count; i++) {
        const CodeLine *line = &code.lines[i];
        ck_assert_int_le(CODE_INDENT * line->depth + (int)strlen(line->text), CODE_COLUMNS);
        ck_assert(line->role == CODE_HEADING || ++uses[line->role] == 1);
        if (line->number == 0)
            continue;
        ck_assert_int_gt(line->number, last_number);
        ck_assert_int_ge(line->last, line->number);
        last_number = line->last;
    }
    static const CodeRole ALWAYS[] = {
        CODE_INITIALISE,     CODE_OPEN_ROOT, CODE_CHOOSE,     CODE_GOAL_TEST, CODE_CLOSE,
        CODE_EACH_NEIGHBOUR, CODE_SET_G,     CODE_SET_PARENT, CODE_INSERT,    CODE_NO_PATH};
    for (size_t i = 0; i < COUNT_OF(ALWAYS); i++)
        ck_assert_int_eq(uses[ALWAYS[i]], 1);
}
END_TEST

static const struct {
    const char *spec;
    CodeRole role;
    const char *quote;
} QUOTES[] = {
    {"forward", CODE_COMPARE, "line 9, \"if g(s) + 1 < g(n)\""},
    {"backward", CODE_GOAL_TEST, "line 2, \"while g(agent) > least f in OPEN\""},
    {"adaptive", CODE_LEARN, "the line \"h(s) := g(goal) - g(s)\""},
    {"forward", CODE_INSERT, "lines 12 and 13, \"put n in OPEN with f = g + h\""},
    {"astar", CODE_INSERT, "lines 24 to 26, \"put n in OPEN with f = g + h\""},
    {"theta", CODE_SIGHT, "line 29, \"if p can see n\""},
    {"bfs", CODE_CHOOSE, "line 4, \"s := the oldest in OPEN\""},
    {"forward,weight=2", CODE_SKIP_CLOSED, "the line \"if n is in CLOSED: skip it\""},
    {"forward", CODE_SKIP_CLOSED, ""},
    {"forward", CODE_LEARN, ""},
    {"theta,reopen", CODE_SKIP_CLOSED, ""},
    {"theta,ancestors", CODE_CHOOSE, ""},
    {"jps", CODE_CHOOSE, ""},
};

START_TEST(a_line_is_quoted_by_its_role) {
    const Spec spec = spec_of(QUOTES[_i].spec);
    const Phrase quote = pseudocode_quote(&spec, QUOTES[_i].role);
    ck_assert_str_eq(quote.text, QUOTES[_i].quote);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_listing_fits_and_has_each_role_once, 0, (int)COUNT_OF(LISTED));
    tcase_add_loop_test(tests, a_line_is_quoted_by_its_role, 0, (int)COUNT_OF(QUOTES));
}
