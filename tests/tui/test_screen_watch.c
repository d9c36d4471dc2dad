/* Watching runs on the real screen, in tmux. */
#include "support/tmux.h"

#include <stdlib.h>
#include <string.h>

static const char DETOUR[] = "fogpath \"$FOGPATH_SOURCE/maps/examples/detour.txt\"";
static const char TRACE[] = "fogpath \"$FOGPATH_SOURCE/maps/examples/trace.txt\"";

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

START_TEST(the_built_in_map_shows_whole_twice_at_80x24) {
    if (!tmux_start(80, 24, "fogpath"))
        return;
    const char *screen = await_text("q quit");
    assert_contains(screen, "paused   forward  larger-g  sense 4  replan blocked");
    assert_contains(screen, "Log");
    ck_assert_int_eq(count_of(screen, "########################################"), 4);
    const char *rows = read_file(text_of("%s/maps/examples/tour.txt", getenv("FOGPATH_SOURCE")));
    for (; *rows != '\0'; rows += 41)
        assert_contains(screen, text_of(" %.40s", rows));
    press("?");
    await_text("run until cursor is expanded");
    press("PageDown");
    await_text("turning point");
    press("Escape");
    await_text("Knowledge");
    press("q");
    await_text("exit 0");
}
END_TEST

START_TEST(steps_go_forward_and_back) {
    if (!tmux_start(80, 24, DETOUR))
        return;
    await_text("q quit");
    press("e e e e e");
    await_text("Expanded 0,3: f=8, tied with 1 other; equal g, then by index.");
    press("Enter Enter");
    await_text("moves 1-2 to 1,3");
    press("n");
    await_text("2: wall 2,2; 13 expanded; plan +2");
    press("b");
    assert_contains(await_no_text("2: wall"), "moves 1-3 to 1,2");
    press("N");
    await_no_text("moves 1-");
    press("E");
    await_text("expanded          9");
    press("End");
    await_text("12 moves, 4 searches,");
    press("Home");
    await_text("expanded          0");
}
END_TEST

START_TEST(a_new_algorithm_restarts_and_keeps_the_old_totals) {
    if (!tmux_start(80, 24, text_of("%s --rate unlimited", DETOUR)))
        return;
    await_text("q quit");
    press("Space");
    await_text("forward reached");
    press("a a Space Tab Tab M");
    assert_contains(await_text("adaptive reached"), "forward reached: 12 moves, 4 searches,");
    press("t s p");
    await_text("paused   adaptive  smaller-g  sense 8  replan every-move");
    press("A A A");
    await_text("paused   ida");
    press("a");
    await_text("paused   forward  smaller-g  sense 8  replan every-move");
}
END_TEST

START_TEST(confirm_waits_after_each_move) {
    if (!tmux_start(80, 24, text_of("%s --confirm --rate 1000", DETOUR)))
        return;
    await_text("confirm  1000 moves/s");
    press("Space");
    assert_contains(await_text("Enter makes the next move"), "moves            1");
    press("Enter");
    await_text("moves            2");
    press("c");
    await_text("Reached the goal: length 12.");
}
END_TEST

START_TEST(the_cursor_shows_a_vertex_of_the_handouts_trace) {
    if (!tmux_start(80, 24, text_of("TERM=xterm-256color %s --ties smaller-g", TRACE)))
        return;
    await_text("q quit");
    press("g 2 , 2 Enter x");
    await_text("Took path 1 from 3,2.");
    await_text("2,2 closed: g=2.41 h=1.41 f=3.83, parent 3,2 (path 1)");
    click(25, 9);
    await_text("3,2 closed: g=1.41 h=2.24 f=3.65, parent 4,1");
    assert_contains(await_text("f3.65"), "g1.41");
    press("End");
    await_text("length 3.650282, 4 expanded");
}
END_TEST

START_TEST(learned_values_show_under_the_cursor_and_as_heat) {
    if (!tmux_start(80, 24, text_of("%s -a adaptive", DETOUR)))
        return;
    await_text("q quit");
    press("n");
    await_text("agent's h    2 to 8");
    press("Left");
    await_text("1,4 closed: g=1 h=7 f=8, learned h +4, parent 2,4");
    press("i i i i");
    await_text("learned part of h: from 2                    to 6");
}
END_TEST

START_TEST(a_race_stops_at_the_first_difference) {
    if (!tmux_start(80, 24, DETOUR))
        return;
    await_text("q quit");
    press("v Enter d");
    const char *screen = await_text("This is the first difference");
    assert_contains(screen, "A: Expanded 1,4: f=5");
    assert_contains(screen, "B: Expanded 0,3: f=7, tied with 2 others; largest g.");
    press("End");
    await_text("expanded          43        37");
    await_no_text("first difference");
    press("Tab t");
    await_text("B: adaptive,smaller-g");
    press("v v");
    type("forward,queue=heap");
    press("Enter d");
    await_text("There is no difference");
}
END_TEST

START_TEST(a_large_map_scrolls_beside_its_overview) {
    if (!tmux_start(160, 50, "fogpath \"$FOGPATH_SOURCE/maps/fog/dfs-01.txt\" --ascii"))
        return;
    const char *screen = await_text("q quit");
    assert_contains(screen, "goal 100,100 \\");
    assert_contains(screen, "Overview 1:3");
    press("End");
    assert_contains(await_text("Optimum"), "\n100 ");
    tmux("resize-window -x 80 -y 24");
    assert_contains(await_text("Overview 1:6"), "\n100 ");
    press("Home F M");
    await_no_text("Stats");
    ck_assert_int_eq(count_of(await_text("paused"), "$"), 2); /* with the legend's */
}
END_TEST

/* It passes over two nodes of smaller f. */
START_TEST(a_trace_is_replayed_up_to_its_fault) {
    write_file("map.txt", ".0..\n....\n$...\n");
    write_file("mine.log", "expand 1,0 g=0 h=3\nexpand 2,0 g=1 h=4\nexpand 0,0 g=1 h=2\n");
    if (!tmux_start(80, 24,
                    _i == 0 ? "fogpath map.txt --replay mine.log -a forward"
                            : "fogpath map.txt --replay - -a forward <mine.log"))
        return;
    assert_contains(await_text("This trace has a fault"), "trace of forward");
    press("d");
    assert_contains(await_text("line 2: expanded 2,0 with f=5"), "Expanded 2,0: f=5.");
    press("d");
    await_text("This is a faulty run");
    press("Escape");
    await_no_text("This is a faulty run");
    press("E");
    await_no_text("line 2");
    for (const char *key = "wat"; *key != '\0'; key++) {
        press(text_of("%c", *key));
        await_text("A trace keeps its map");
        press("C-l");
        await_no_text("A trace keeps its map");
    }
    press("v Enter End");
    await_text("B: Reached the goal");
    press("G Enter");
    await_no_text("trace of");
    press("q");
    await_text("exit 0");
}
END_TEST

START_TEST(a_trace_that_cannot_be_read_is_an_error) {
    write_file("map.txt", "0.$\n");
    const Outcome outcome = shell("fogpath map.txt --replay missing.log");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "missing.log");
    assert_contains(shell("fogpath --replay missing.log").err, "--replay needs the one map");
}
END_TEST

START_TEST(any_size_keeps_the_state_even_in_a_prompt) {
    if (!tmux_start(80, 24, DETOUR))
        return;
    await_text("q quit");
    press("Enter e g 1 ,");
    await_text("Go to x,y: 1,");
    tmux("resize-window -x 1 -y 1");
    await_no_text("Go to");
    tmux("resize-window -x 300 -y 60");
    await_text("Go to x,y: 1,");
    press("4 Enter");
    assert_contains(await_text("1,4 closed"), "moves 1-2 to 1,3");
}
END_TEST

START_TEST(a_click_works_past_column_223) {
    if (!tmux_start(481, 30, "TERM=xterm-256color fogpath \"$FOGPATH_SOURCE/maps/fog/dfs-01.txt\""))
        return;
    await_text("q quit");
    press("M");
    await_no_text("Knowledge");
    click(264, 20);
    await_text(" untouched");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_built_in_map_shows_whole_twice_at_80x24);
    tcase_add_test(tests, steps_go_forward_and_back);
    tcase_add_test(tests, a_new_algorithm_restarts_and_keeps_the_old_totals);
    tcase_add_test(tests, confirm_waits_after_each_move);
    tcase_add_test(tests, the_cursor_shows_a_vertex_of_the_handouts_trace);
    tcase_add_test(tests, learned_values_show_under_the_cursor_and_as_heat);
    tcase_add_test(tests, a_race_stops_at_the_first_difference);
    tcase_add_test(tests, a_large_map_scrolls_beside_its_overview);
    tcase_add_loop_test(tests, a_trace_is_replayed_up_to_its_fault, 0, 2);
    tcase_add_test(tests, a_trace_that_cannot_be_read_is_an_error);
    tcase_add_test(tests, any_size_keeps_the_state_even_in_a_prompt);
    tcase_add_test(tests, a_click_works_past_column_223);
}
