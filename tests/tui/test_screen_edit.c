/* Menus, editing, opening and saving on the real screen, in tmux. */
#include "support/tmux.h"

/* Where the cells of the small map are on the screen, each 6 columns wide. */
enum { CELL_3 = 20, CELL_4 = 26, ROW_0 = 4, ROW_2 = 10 };

static bool start_on_a_small_map(void) {
    write_file("small.txt", "0....\n.....\n....$\n");
    if (!tmux_start(80, 24, "TERM=xterm-256color fogpath small.txt"))
        return false;
    await_text("q quit");
    return true;
}

static void answer(const char *text) {
    type(text);
    press("Enter");
}

START_TEST(edits_by_key_and_mouse_are_saved) {
    if (!start_on_a_small_map())
        return;
    press("Right w Down W Down 0");
    await_text("(edited)");
    press("D");
    click(CELL_3, ROW_0);
    drag(CELL_3, ROW_2);
    release(CELL_3, ROW_2);
    await_text("3,2 untouched: g=inf h=1 f=inf; a wall not yet seen");
    press("u");
    await_no_text("a wall not yet seen");
    click(CELL_4, ROW_2);
    drag(CELL_4, ROW_0);
    press("S Enter");
    await_text("That file exists");
    ck_assert_str_eq(read_file("small.txt"), "0....\n.....\n....$\n");
    press("y");
    await_text("Saved small.txt");
    ck_assert_str_eq(read_file("small.txt"), ".H..$\n.#...\n.0...\n");
    press("q");
    await_text("exit 0");
}
END_TEST

START_TEST(unsaved_edits_are_not_dropped_unasked) {
    static const char *const ways_out[] = {"q", "O s m Tab Enter", "G Enter"};
    if (!start_on_a_small_map())
        return;
    press("Right w");
    for (size_t i = 0; i < COUNT_OF(ways_out); i++) {
        press(ways_out[i]);
        await_text("Drop the unsaved edits?");
        press("n");
        assert_contains(await_no_text("Drop the"), "(edited)");
    }
    press("q S");
    answer("no/such/folder");
    await_text("cannot write");
    press("Escape");
    await_no_text("Save the map");
    press("q y");
    await_text("exit 0");
}
END_TEST

START_TEST(menus_set_the_algorithm_and_its_options) {
    if (!start_on_a_small_map())
        return;
    press("m Down Down Down Enter o");
    await_text("lookahead     32");
    press("Right Up Up Enter");
    answer("many");
    await_text("lookahead takes a whole number");
    press("C-u 7 Enter q C");
    await_text("fogpath run -a rtaa,ties=smaller-g,lookahead=7 small.txt");
}
END_TEST

START_TEST(the_command_line_repeats_a_generated_run) {
    if (!start_on_a_small_map())
        return;
    press("G Down Down Enter");
    answer("30x9");
    press("Up Up Enter a End P Enter");
    await_text("Wrote log.txt");
    press("C");
    await_text("fogpath generate dfs");
    write_file("repeat.sh", tmux("capture-pane -p -S 2"));
    const char *expanded =
        shell("sh repeat.sh | sed 's/.*expanded \\([0-9]*\\).*/\\1 expanded/'").out;
    assert_contains(expanded, " expanded\n");
    assert_contains(shell("tail -n 1 log.txt").out, expanded);
    assert_contains(read_file("log.txt"), "\nsearch 2: wall at ");
}
END_TEST

START_TEST(a_folder_is_leafed_through_past_a_bad_file) {
    shell("mkdir maps; echo '0.$' > maps/1.txt; : > maps/2.txt; printf '1 1\\n3 2\\n2 1\\n' > "
          "maps/3.txt");
    if (!tmux_start(80, 24, "fogpath maps/*"))
        return;
    await_text("1.txt 3x1 [1/3]");
    press("]");
    assert_contains(await_text("maps/2.txt"), "1.txt 3x1 [1/3]");
    press("]");
    assert_contains(await_text("3.txt 2x1 [3/3]"), "theta");
    press("End X Enter");
    await_text("Wrote view.svg");
    assert_contains(read_file("view.svg"), "</svg>");
}
END_TEST

START_TEST(tab_completes_the_name_of_a_shipped_map) {
    shell("mkdir bin && cp \"$FOGPATH_BUILD/fogpath\" bin && ln -s \"$FOGPATH_SOURCE/maps\" bin");
    if (!tmux_start(80, 24, "bin/fogpath"))
        return;
    await_text("q quit");
    press("O e x Tab t r Tab Enter");
    await_text("Map: trace.txt 4x2");
}
END_TEST

START_TEST(a_map_can_come_from_a_pipe) {
    if (!tmux_start(80, 24, "echo '0..$' | fogpath -"))
        return;
    await_text("q quit");
    press("End");
    await_text("Reached the goal: length 3.");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, edits_by_key_and_mouse_are_saved);
    tcase_add_test(tests, unsaved_edits_are_not_dropped_unasked);
    tcase_add_test(tests, menus_set_the_algorithm_and_its_options);
    tcase_add_test(tests, the_command_line_repeats_a_generated_run);
    tcase_add_test(tests, a_folder_is_leafed_through_past_a_bad_file);
    tcase_add_test(tests, tab_completes_the_name_of_a_shipped_map);
    tcase_add_test(tests, a_map_can_come_from_a_pipe);
}
