/* fogpath run, as a user types it. */
#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

static void copy_examples(void) {
    ck_assert_int_eq(shell("cp \"$FOGPATH_SOURCE\"/maps/examples/*.txt .").status, 0);
}

static const struct {
    const char *arguments;
    int status;
    const char *out, *err;
} CASES[] = {
    {"detour.txt", 0, "detour.txt: forward: reached, length 12, searches 4, expanded 43,", ""},
    {"detour.txt -aadaptive --opt", 0, "length 12, optimal 12, ratio 1.0000,", ""},
    {"walled-in.txt detour.txt", 1, "unreachable, length 8", ""},
    {"missing.txt walled-in.txt detour.txt", 2, "detour.txt: forward: reached",
     "missing.txt: No such"},
    {"detour.txt --goal 2,4 --path", 0, "\npath: (2, 4)\n", ""},
    {"detour.txt --walls known", 0, "searches 1,", ""},
    {"detour.txt --format json --path", 0,
     "\"start\":[2,4],\"goal\":[4,4],\"reached\":true,\"length\":12,", ""},
    {"ties.txt --format csv --path --goal '(1, 0)'", 0, ",\"[[0,0],[1,0]]\"\n", ""},
    {"detour.txt --log -a adaptive", 0,
     "search 1 at 2,4 expanded=10 generated=16 plan=8 h=2 new-h=8\nmove 1 to 1,4\n", ""},
    {"detour.txt --log --format json", 0,
     "{\"event\":\"move\",\"search\":1,\"at\":[1,4],\"move\":1}\n", ""},
    {"detour.txt --log --format csv", 0, "map,width,", "move 12 to 4,4"},
    {"detour.txt --inspect 2,2", 0, "state=wall", ""},
    {"trace.txt --trace --ties smaller-g", 0,
     "expand 2,2 g=2.414214 h=1.414214 f=3.828427 parent=3,2 (path 1)\n", ""},
    {"trace.txt --inspect 3,2 -a astar", 0,
     "inspect 3,2 g=1.414214 h=2.414214 f=3.828427 state=closed parent=4,1\n", ""},
    {"trace.txt --optimal", 0, "theta: reached, length 3.828427, optimal 3.650282", ""},
    {"trace.txt -a forward", 0, "reached, length 4", "from 4,1 to 1,2, the free cells"},
    {"squeeze.txt -a anya,no-squeeze --optimal", 0, "length 5.236068, optimal 5.236068", ""},
    {"trace.txt --inspect 0,0", 2, "", "--inspect 0,0 is off the grid"},
    {"trace.txt --sense 8", 2, "", "trace.txt: theta does not take the option sense"},
    {"detour.txt -a forward --reopen", 2, "", "forward does not take the option reopen"},
    {"detour.txt -a forward -a backward", 2, "", "fogpath compare"},
    {"detour.txt --format xml", 2, "", "--format takes text|json|csv"},
    {"detour.txt --t", 2, "", "could be --"},
    {"detour.txt --path=1", 2, "", "--path takes no value"},
    {"detour.txt --ties", 2, "", "--ties needs a value"},
    {"", 2, "", "Try 'fogpath run --help'"},
    {"detour.txt >/dev/full", 2, "", "cannot write"},
};

START_TEST(each_case) {
    copy_examples();
    const Outcome outcome = shell("fogpath run %s", CASES[_i].arguments);
    assert_contains(outcome.out, CASES[_i].out);
    assert_contains(outcome.err, CASES[_i].err);
    ck_assert_int_eq(outcome.status, CASES[_i].status);
    ck_assert(CASES[_i].err[0] != '\0' || outcome.err[0] == '\0');
}
END_TEST

START_TEST(every_algorithm_verifies_on_cells_and_on_vertices) {
    const Outcome outcome =
        shell("cd \"$FOGPATH_SOURCE/maps\" && for a in $(fogpath --complete run -a '' | cut -f1); "
              "do fogpath run -a $a --verify --optimal fog/dfs-01.txt "
              "vertex/vertex-01.txt || exit; done | grep -c ': reached'");
    ck_assert_str_eq(outcome.out, "42\n");
}
END_TEST

START_TEST(threads_change_nothing) {
    const char *line =
        "fogpath run \"$FOGPATH_SOURCE\"/maps/fog/* --path -j %d | sed 's/, [0-9.]* ms//'";
    const char *alone = shell(line, 1).out;
    assert_contains(alone, "dfs-50.txt: forward: reached");
    ck_assert(strcmp(shell(line, 5).out, alone) == 0);
}
END_TEST

START_TEST(a_closed_pipe_is_a_quiet_failure) {
    const Outcome outcome =
        shell("{ fogpath run \"$FOGPATH_SOURCE\"/maps/fog/* --trace; echo $? >&2; } | head -n 1");
    ck_assert_str_eq(outcome.err, "2\n");
}
END_TEST

START_TEST(a_hostile_name_stays_text) {
    write_file("=a\"\033,.txt", "0$\n");
    assert_contains(shell("fogpath run =*").out, "=a\"\\x1b,.txt: ");
    assert_contains(shell("fogpath run =* --format json").out, "\"map\":\"=a\\\"\\u001b,.txt\"");
    assert_contains(shell("fogpath run =* --format csv").out, "\"'=a\"\"\\x1b,.txt\",2,1,");
}
END_TEST

START_TEST(a_posthoc_trace_has_an_event_for_each_expansion) {
    copy_examples();
    const char *line = "fogpath run detour.txt --format json --posthoc t.trace.json";
    const char *result = shell("%s", line).out;
    const char *trace = read_file("t.trace.json");
    assert_contains(trace, "{\"version\":\"1.4.0\"");
    assert_contains(
        trace,
        "{\"type\":\"expanding\",\"id\":22,\"pId\":23,\"x\":1,\"y\":4,\"g\":1,\"h\":3,\"f\":4}");
    ck_assert_double_eq(strtod(shell("grep -c expanding t.*").out, NULL),
                        json_number(result, "expanded"));
    ck_assert_double_eq(strtod(shell("grep -c generating t.*").out, NULL),
                        json_number(result, "generated"));
    assert_contains(shell("%s", line).err, "already exists");
    if (have_program("python3"))
        ck_assert_int_eq(shell("python3 -m json.tool t.trace.json").status, 0);
}
END_TEST

/* Bytes are counted, not timed, so this cannot flake. */
START_TEST(a_million_cells_fit_in_4_mib) {
    static const char *const runs[][2] = {
        {"1001x1001", "forward"}, {"1001x1001", "adaptive"}, {"2001x2001", "forward"}};
    shell("fogpath generate random --solvable --size %s > map", runs[_i][0]);
    const char *wide = shell("fogpath run map --format json -a %s", runs[_i][1]).out;
    const char *packed =
        shell("fogpath run map --format json --path -a %s,low-memory", runs[_i][1]).out;
    ck_assert_double_le(json_number(packed, "peak_bytes"), 4194304);
    ck_assert_double_gt(json_number(wide, "peak_bytes"), 4194304);
    ck_assert_double_eq(json_number(packed, "expanded"), json_number(wide, "expanded"));
    ck_assert_double_eq(json_number(packed, "length"), json_number(wide, "length"));
}
END_TEST

/* Returns what stays on the screen. On a slow machine a line of progress comes first, but that is
 * wiped, and the line begun again after a carriage return. */
static const char *on_a_terminal(const char *arguments) {
    return shell("script -qec \"fogpath run %s\" /dev/null | sed 's/\\r$//; s/.*\\r//'", arguments)
        .out;
}

/* This search would take hours, so its progress shows however fast the machine is. */
START_TEST(a_terminal_sees_a_long_run_get_on) {
    if (!have_program("script"))
        return;
    shell("fogpath generate maze --size 2001x2001 >maze");
    const Outcome outcome =
        shell("script -qec 'echo $$ >pid; exec fogpath run -a ida maze' /dev/null"
              "| { head -c 40; kill $(cat pid); cat >/dev/null; }");
    assert_contains(outcome.out, "\rida: ");
    assert_contains(outcome.out, " expanded, ");
}
END_TEST

START_TEST(a_terminal_gets_a_table_within_80_columns) {
    static const char *const arguments[] = {"fog --optimal",         "vertex --optimal --path",
                                            "fog/dfs-01.txt --path", "vertex -a anya",
                                            "fog -a jps --optimal",  "./*.txt"};
    if (!have_program("script"))
        return;
    shell("for n in 1 2; do echo '0.$' >$(printf '%%090d\\033.txt' $n); done");
    for (size_t i = 0; i < COUNT_OF(arguments); i++) {
        const char *table = on_a_terminal(arguments[i]);
        assert_contains(table, " expanded");
        ck_assert_ptr_null(strchr(table, '\033'));
        for (const char *line = table; *line != '\0'; line += strcspn(line, "\n") + 1)
            ck_assert_msg(strcspn(line, "\n") <= 80, "%.200s", line);
    }
    const char *table = on_a_terminal("fog/dfs-01.txt fog/dfs-02.txt");
    const char *heading = strstr(table, "\nmap"), *row = strstr(table, "\nfog/dfs-02.txt");
    ck_assert_int_eq(strstr(heading, "expanded") + strlen("expanded") - heading,
                     strstr(row, "11,585") + strlen("11,585") - row);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_terminal_gets_a_table_within_80_columns);
    tcase_add_test(tests, a_terminal_sees_a_long_run_get_on);
    tcase_add_loop_test(tests, each_case, 0, (int)COUNT_OF(CASES));
    tcase_add_test(tests, every_algorithm_verifies_on_cells_and_on_vertices);
    tcase_add_test(tests, threads_change_nothing);
    tcase_add_test(tests, a_closed_pipe_is_a_quiet_failure);
    tcase_add_test(tests, a_hostile_name_stays_text);
    tcase_add_test(tests, a_posthoc_trace_has_an_event_for_each_expansion);
    tcase_add_loop_test(tests, a_million_cells_fit_in_4_mib, 0, 3);
}
