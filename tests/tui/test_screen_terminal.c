/* Surviving real terminals and real connections, on a pseudo-terminal. */
#include "base/random.h"
#include "support/pty.h"
#include "support/tmux.h"

#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>

/* Only there to end a test that hangs; `make bench-screen` measures the real times. */
enum { PATIENCE = 60 };

static Pty pty;

static void expect(const char *text) {
    ck_assert_msg(pty_await(&pty, text, PATIENCE), "no '%s' in: %.2000s", text, pty.recent);
}

static void start(int width, int height, const char *line) {
    ck_assert(pty_start(&pty, width, height, line));
    expect("quit");
}

static void quit(void) {
    ck_assert(pty_send(&pty, "q"));
    ck_assert_int_eq(pty_finish(&pty, PATIENCE), 0);
}

static bool is_cooked(void) {
    struct termios settings;
    ck_assert_int_eq(tcgetattr(pty.master, &settings), 0);
    return (settings.c_lflag & ICANON) != 0 && (settings.c_lflag & ECHO) != 0;
}

/* The subshell is not the session's leader, so no SIGHUP is ever sent to the program. */
START_TEST(a_dropped_connection_ends_it_and_keeps_the_edits) {
    static const char *const lines[] = {"HOME=. exec fogpath",
                                        "trap '' HUP; (HOME=. fogpath); true"};
    start(80, 24, lines[_i % 2]);
    ck_assert(pty_send(&pty, _i < 2 ? "lw" : "lw--------- "));
    expect("edited");
    pty_hang_up(&pty);
    ck_assert_int_ne(pty_finish(&pty, PATIENCE), -1);
    assert_contains(read_file("fogpath-recovered-1.txt"), "\n#0H......#");

    start(80, 24, "HOME=. exec fogpath");
    assert_contains(pty.recent, "fogpath-recovered-1.txt");
    quit();
}
END_TEST

START_TEST(a_signal_restores_the_terminal) {
    const int number = _i == 0 ? SIGINT : SIGTERM;
    start(80, 24, "exec fogpath");
    ck_assert(!is_cooked());
    kill(pty.child, number);
    const int status = pty_finish(&pty, PATIENCE);
    ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == number && is_cooked());
    assert_contains(pty.recent, "\033[?1006;1000l");
    assert_contains(pty.recent, "\033[?1049l");
}
END_TEST

START_TEST(suspending_and_resuming_redraws) {
    if (!tmux_start(80, 24, "PS1='ready> ' ENV= sh -i"))
        return;
    await_text("ready>");
    press("fogpath Enter");
    await_text("q quit");
    press("Enter");
    await_text("move 1 to");
    press("C-z");
    await_text("Stopped");
    press("fg Enter");
    await_text("move 1 to");
    press("Enter");
    await_text("moves 1-2 to");
}
END_TEST

START_TEST(kill_ends_it_while_it_is_suspended) {
    if (!have_program("bash") || !tmux_start(80, 24, "PS1='ready> ' bash --norc -i"))
        return;
    await_text("ready>");
    press("fogpath Enter");
    await_text("q quit");
    press("l w");
    await_text("(edited)");
    press("C-z");
    await_text("Stopped");
    type(_i == 0 ? "set -b; kill %1" : "set -b; bg; wait %1; kill %1");
    press("Enter");
    /* Bash may keep the news until its next prompt. */
    await_success(
        "tmux -S socket send-keys Enter; tmux -S socket capture-pane -p -S - | grep -q Terminated");
    assert_contains(read_file("fogpath-recovered-1.txt"), "\n#0H......#");
}
END_TEST

START_TEST(a_file_that_is_rewritten_while_it_is_open_does_no_harm) {
    shell("for i in $(seq 3000); do printf '0..\\n.#.\\n..$\\n\\n'; done > many.txt");
    start(80, 24, "exec fogpath many.txt");
    write_file("many.txt", "0$\n");
    ck_assert(pty_send(&pty, "[\f"));
    expect("3000/3000");
    quit();
}
END_TEST

START_TEST(paused_it_never_wakes) {
    start(80, 24, "exec fogpath");
    const char *status = text_of("/proc/%ld/status", (long)pty.child);
    if (shell("test -r %s", status).status == 0) {
        await_success(text_of("grep -q 'State:.S' %s && a=$(grep ctxt %s) && sleep 0.5 && "
                              "test \"$a\" = \"$(grep ctxt %s)\"",
                              status, status, status));
    }
    quit();
}
END_TEST

START_TEST(a_move_costs_under_a_kilobyte) {
    enum { MOVES = 60 };
    const char *course_map = _i == 0 ? "" : shared_file("data/simulator/map");
    if (course_map == NULL)
        return;
    start(80, 24, _i == 0 ? "exec fogpath" : text_of("exec fogpath --rules usc '%s'", course_map));
    const size_t before = pty.received;
    for (int move = 0; move < MOVES; move++) {
        ck_assert(pty_send(&pty, "\r"));
        expect("\033[");
        pty_await(&pty, NULL, 0.003);
    }
    ck_assert_uint_lt((pty.received - before) / MOVES, 1000);
    quit();
}
END_TEST

START_TEST(no_frame_is_sent_while_the_last_is_on_its_way) {
    shell("fogpath generate maze --size 1001x1001 > maze.txt");
    start(200, 60, "exec fogpath maze.txt --rate unlimited -a backward");
    expect("\033[6n");
    pty.holds_answers = true;
    ck_assert(pty_send(&pty, " "));
    expect("running");
    pty_await(&pty, NULL, 0.5);
    ck_assert_uint_le(pty.questions - pty.answers, 1);
    ck_assert(pty_send(&pty, ""));
    pty.holds_answers = false;
    pty_answer(&pty);
    expect("\033[6n");
    quit();
}
END_TEST

/* It must not reach the shell, however slow the link. */
START_TEST(a_late_receipt_is_waited_for_before_the_terminal_is_handed_back) {
    static const char *const partings[] = {"q", "\003", "\032"};
    start(80, 24, "exec fogpath");
    expect("\033[6n");
    pty.holds_answers = true;
    ck_assert(pty_send(&pty, "e"));
    expect("\033[6n");
    ck_assert(pty_send(&pty, partings[_i]));
    ck_assert(!pty_await(&pty, "\033[?1049l", 0.8));
    pty.holds_answers = false;
    pty_answer(&pty);
    expect("\033[?1049l");
    kill(pty.child, SIGKILL);
    pty_finish(&pty, PATIENCE);
}
END_TEST

/* Ctrl-Right and Alt-Down, and the keypad's plus. Only the first terminfo entry lists them. */
START_TEST(arrows_work_with_ctrl_or_alt_and_so_does_the_keypad) {
    start(80, 24, _i == 0 ? "exec fogpath" : "TERM=screen exec fogpath");
    ck_assert(pty_send(&pty, "\033[1;5C\033[1;3B\033Ok\f"));
    expect("2,2 untouched");
    assert_contains(pty.recent, "20 moves/s");
    quit();
}
END_TEST

/* A VT52 moves its cursor by ESC Y, and knows no sequence that begins with ESC [. */
START_TEST(terminfo_rules_even_on_a_vt52) {
    start(80, 24, "TERM=vt52 exec fogpath");
    assert_contains(pty.recent, "\033Y");
    assert_contains(pty.recent, "#0.......#");
    ck_assert_ptr_null(strstr(pty.recent, "\033["));
    ck_assert(pty_send(&pty, "\033C\f")); /* its right arrow */
    expect("2,1 untouched");
    quit();
}
END_TEST

/* Were its letters taken as keys, the second would leave a cursor, and the third an edit. */
START_TEST(keys_have_their_usual_spellings_and_strange_ones_do_nothing) {
    start(80, 24, "exec fogpath");
    ck_assert(pty_send(&pty, "\033[4~\033[9;9l\033[0w\f"));
    expect("Reached the goal");
    ck_assert_ptr_null(strstr(pty.recent, "cursor"));
    quit();
}
END_TEST

/* As an arrow F1 would leave a cursor, and its last letter as a key would change the algorithm. */
START_TEST(a_function_key_of_the_linux_console_does_nothing) {
    start(80, 24, _i == 0 ? "TERM=linux exec fogpath" : "exec fogpath");
    ck_assert(pty_send(&pty, "\033[[A>\f"));
    expect("forward reached");
    ck_assert_ptr_null(strstr(pty.recent, "parents"));
    quit();
}
END_TEST

/* The reports come in one piece, in the new spelling or the old: press, two drags and release. */
START_TEST(a_quick_drag_draws_all_of_its_stroke) {
    static const char *const lines[] = {"exec fogpath", "TERM=screen exec fogpath"};
    static const char *const strokes[] = {"\033[<0;5;4M\033[<32;6;4M\033[<32;7;4M\033[<0;7;4m",
                                          "\033[M %$\033[M@&$\033[M@'$\033[M#'$"};
    start(80, 24, lines[_i]);
    ck_assert(pty_send(&pty, "D") && pty_send(&pty, strokes[_i]) && pty_send(&pty, "Sm\r"));
    expect("m 40x10");
    assert_contains(read_file("m"), "\n#0HHH....#");
    quit();
}
END_TEST

START_TEST(a_locale_that_forces_ascii_is_mentioned) {
    static const char *const lines[] = {"LC_ALL=C exec fogpath", "LC_ALL=C exec fogpath --ascii",
                                        "exec fogpath"};
    start(80, 24, lines[_i]);
    ck_assert_int_eq(strstr(pty.recent, "LC_ALL=C.UTF-8") != NULL, _i == 0);
    quit();
}
END_TEST

static const char *const TERMINALS[] = {
    "xterm-kitty", "xterm-ghostty", "no-such-terminal", "", "vt100", "screen", "linux"};

START_TEST(every_terminal_type_works) {
    if (!tmux_start(80, 24, text_of("TERM=%s fogpath", TERMINALS[_i])))
        return;
    ck_assert_ptr_null(strstr(await_text("q quit"), "qqq"));
    press("Enter Right");
    await_text("#0.......#..HHHHHH");
    await_text("2,2 ");
    press("q");
    await_text("exit 0");
}
END_TEST

static const char *const PLAIN[] = {"LC_ALL=C exec fogpath \"$name\"",
                                    "exec fogpath --ascii \"$name\""};

START_TEST(ascii_is_pure_and_names_stay_text) {
    const char *name = "name=$(printf 'a\\033]0;b\\007\\303\\251')";
    shell("%s; fogpath generate dfs > \"$name\"", name);
    start(80, 24, text_of("%s; %s", name, PLAIN[_i]));
    assert_contains(pty.recent, "a\\x1b]0;b\\x07\\xc3\\xa9");
    static const char *const views[] = {"\r\r\r", "z", "ZZ", "zzzzz", "i", "m", "q?", "?C", "C"};
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        ck_assert(pty_send(&pty, views[i]));
        expect("\033[");
        pty_await(&pty, NULL, 0.02);
        for (const char *byte = pty.recent; *byte != '\0'; byte++) {
            if ((unsigned char)*byte > 127 || *byte == '\a')
                ck_abort_msg("byte %d after %s", *byte, views[i]);
        }
    }
    quit();
}
END_TEST

START_TEST(no_color_sends_no_colour) {
    start(80, 24, _i == 0 ? "NO_COLOR=1 exec fogpath" : "exec fogpath");
    ck_assert_int_eq(strstr(pty.recent, "38;5;") != NULL, _i);
    quit();
}
END_TEST

START_TEST(without_a_terminal_it_points_to_run) {
    const Outcome outcome = shell("fogpath");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "fogpath run");
    ck_assert(pty_start(&pty, 80, 24, "TERM=dumb exec fogpath"));
    ck_assert_int_eq(WEXITSTATUS(pty_finish(&pty, PATIENCE)), 2);
    assert_contains(pty.recent, "fogpath run");
    assert_contains(shell("fogpath rnu").err, "neither a command nor a map");
}
END_TEST

/* No key here can leave the program or write a file; test_screen_model presses those too. */
START_TEST(random_bytes_and_resizes_do_no_harm) {
    static const char keys[] =
        " \r\t\033[[O;<Mm0123456789abcdefhijklnoprstuvwxzAEFHIJKLNQRTZ{}+-?\377";
    Random random = {1};
    start(80, 24, "HOME=. exec fogpath");
    for (int i = 0; i < 3000; i++) {
        if (i % 20 == 0)
            pty_resize(&pty, 1 + random_below(&random, 130), 1 + random_below(&random, 45));
        ck_assert(pty_send(&pty, (char[]){keys[random_below(&random, sizeof keys - 1)], '\0'}));
        if (i % 5 == 0)
            pty_await(&pty, NULL, 0);
    }
    /* Esc closes whatever is open, and the echo in a prompt then shows that every key was taken. */
    pty_resize(&pty, 80, 24);
    ck_assert(pty_send(&pty, "\033\033\033\033\033\033\033\033g77777\f"));
    expect("77777");
    kill(pty.child, SIGTERM);
    const int status = pty_finish(&pty, PATIENCE);
    ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_dropped_connection_ends_it_and_keeps_the_edits, 0, 4);
    tcase_add_loop_test(tests, a_signal_restores_the_terminal, 0, 2);
    tcase_add_test(tests, suspending_and_resuming_redraws);
    tcase_add_loop_test(tests, kill_ends_it_while_it_is_suspended, 0, 2);
    tcase_add_test(tests, a_file_that_is_rewritten_while_it_is_open_does_no_harm);
    tcase_add_test(tests, paused_it_never_wakes);
    tcase_add_loop_test(tests, a_move_costs_under_a_kilobyte, 0, 2);
    tcase_add_test(tests, no_frame_is_sent_while_the_last_is_on_its_way);
    tcase_add_loop_test(tests, a_late_receipt_is_waited_for_before_the_terminal_is_handed_back, 0,
                        3);
    tcase_add_loop_test(tests, arrows_work_with_ctrl_or_alt_and_so_does_the_keypad, 0, 2);
    tcase_add_test(tests, terminfo_rules_even_on_a_vt52);
    tcase_add_test(tests, keys_have_their_usual_spellings_and_strange_ones_do_nothing);
    tcase_add_loop_test(tests, a_function_key_of_the_linux_console_does_nothing, 0, 2);
    tcase_add_loop_test(tests, a_quick_drag_draws_all_of_its_stroke, 0, 2);
    tcase_add_loop_test(tests, a_locale_that_forces_ascii_is_mentioned, 0, 3);
    tcase_add_loop_test(tests, every_terminal_type_works, 0, (int)COUNT_OF(TERMINALS));
    tcase_add_loop_test(tests, ascii_is_pure_and_names_stay_text, 0, (int)COUNT_OF(PLAIN));
    tcase_add_loop_test(tests, no_color_sends_no_colour, 0, 2);
    tcase_add_test(tests, without_a_terminal_it_points_to_run);
    tcase_add_test(tests, random_bytes_and_resizes_do_no_harm);
}
