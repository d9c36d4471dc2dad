/* The pseudocode on the screen, and stepping through it a line at a time. */
#include "sim/lines/wording.h"
#include "support/maps.h"
#include "support/tmux.h"
#include "tui/picture/code_marks.h"
#include "tui/rig.h"

#include <string.h>

static const char *const TEN[] = {"forward", "backward", "adaptive", "astar",  "theta",
                                  "bfs",     "dfs",      "dijkstra", "greedy", "cell-astar"};

static const Player *player_of(const Rig *rig) {
    return app_player(&rig->app);
}

static void press_key(Rig *rig, int key) {
    rig_give(rig, (Input){.key = key});
}

static bool is_at_end(const Rig *rig) {
    return stepper_is_at_end(&rig->app.playback.stepper, player_of(rig));
}

/* Gives the characters of a pane without its spaces, so that wrapping does not matter. */
static Phrase squeezed_pane(const Rig *rig, Pane pane) {
    const Rect rect = app_layout(&rig->app).panes[pane];
    Phrase text = {""};
    size_t length = 0;
    for (int32_t i = 0; i < rect.width * rect.height; i++) {
        const Glyph glyph =
            rig_glyph(rig, (Point){rect.x + i % rect.width, rect.y + i / rect.width});
        if (glyph.character != ' ' && glyph.character < 0x80)
            text.text[length++] = (char)glyph.character;
    }
    return text;
}

static bool pane_has(const Rig *rig, Pane pane, const char *part) {
    Phrase wanted = {""};
    for (size_t length = 0; *part != '\0'; part++) {
        if (*part != ' ')
            wanted.text[length++] = *part;
    }
    return strstr(squeezed_pane(rig, pane).text, wanted.text) != NULL;
}

static bool shows_its_line(const Rig *rig) {
    const Player *player = player_of(rig);
    CodeLine listed;
    if (player->line == NULL || !pseudocode_find(&player->spec, player->line->role, &listed))
        return false;
    Phrase marked = {""};
    phrase_add(&marked, ">%s", listed.text);
    return pane_has(rig, PANE_CODE, marked.text) &&
           pane_has(rig, PANE_STORY, line_sentence(player->run, player->line).text);
}

START_TEST(every_line_is_marked_and_told_and_looks_the_same_going_back) {
    enum { MOST_LINES = 1000 };
    static const Point windows[] = {{80, 24}, {80, 23}, {160, 50}};
    Rig rig;
    rig_open(&rig, map_of(".... 0.H$"), TEN[_i % 10], windows[_i / 10]);
    rig_type(&rig, ";");
    const Layout layout = app_layout(&rig.app);
    ck_assert(pane_is_shown(layout.panes[PANE_OPEN_LIST]) &&
              pane_is_shown(layout.panes[PANE_LOG]) && pane_is_shown(layout.panes[PANE_STATS]));
    uint64_t screens[MOST_LINES] = {rig_hash(&rig)};
    size_t count = 1;
    while (!is_at_end(&rig) && count < MOST_LINES) {
        press_key(&rig, '.');
        const Layout now = app_layout(&rig.app);
        if (!shows_its_line(&rig) || memcmp(now.panes, layout.panes, sizeof now.panes) != 0)
            ck_abort_msg("%s", rig_text(&rig));
        screens[count++] = rig_hash(&rig);
    }
    ck_assert_int_eq(run_status(player_of(&rig)->run), RUN_REACHED);
    assert_contains(rig_type(&rig, "."), "The run is over");
    for (count--; count-- > 0;) {
        press_key(&rig, ',');
        if (rig_hash(&rig) != screens[count])
            ck_abort_msg("line %zu:\n%s", count, rig_text(&rig));
    }
    rig_close(&rig);
}
END_TEST

static void step_until(Rig *rig, const char *sentence) {
    while (!pane_has(rig, PANE_STORY, sentence)) {
        if (is_at_end(rig))
            ck_abort_msg("no line says: %s", sentence);
        press_key(rig, '.');
    }
}

static int32_t symbol_at(const Rig *rig, Pane pane, Point node) {
    return rig_glyph(rig, rig_place(rig, pane, node)).character;
}

START_TEST(a_neighbour_is_not_open_before_its_line_has_run) {
    Rig rig;
    rig_open(&rig, map_of("... .0. ..$"), "bfs,moves=4", SMALL_WINDOW);
    step_until(&rig, "The parent of 1,0 is now 1,1.");
    ck_assert(!pane_has(&rig, PANE_OPEN_LIST, "1,0") && pane_has(&rig, PANE_STATS, "generated 1"));
    ck_assert_int_eq(symbol_at(&rig, PANE_MAP, (Point){1, 2}), '.');
    assert_contains(rig_type(&rig, "."), "1,0 is new, and joins OPEN at the back.");
    ck_assert(pane_has(&rig, PANE_OPEN_LIST, "1,0") && pane_has(&rig, PANE_STATS, "generated 2"));
    ck_assert(!pane_has(&rig, PANE_OPEN_LIST, "1,2"));
    ck_assert_int_eq(symbol_at(&rig, PANE_MAP, (Point){1, 2}), '.');
    rig_close(&rig);
}
END_TEST

/* In the last, 2,1 is reached by two diagonal steps, and then by two straight ones. */
static const struct {
    const char *map, *spec, *sentence;
} SENTENCES[] = {
    {".... .... ...# 0.#$", "cell-astar", "is out of reach: the step would cut the corner"},
    {"0H. ..$", "forward", "1,0, to the east, is a wall."},
    {"0.. ..$", "forward",
     "Closed, and no better. The way through s costs 1 + 1 = 2, which is not"},
    {"0.. ..$", "dijkstra", "No better. The way through s costs 1 + 1 = 2, which is not below"},
    {"0.. ..$", "bfs", "is open already, and keeps its first way"},
    {"..$ 0.. ...", "dfs", "is open already, and moves to the top"},
    {"0.. ..$", "astar", "0,0 is closed: it has been expanded already"},
    {"0.H$ ....", "forward", "The wall at 2,0 blocks the plan"},
    {"0.H$ ....", "forward,sense=bump", "The agent bumps, and stays at 1,0."},
    {"0#$", "forward", "so there is no path."},
    {"0#$", "greedy", "so there is no path."},
    {"...#. 0..#. ...#$ .....", "cell-astar", "2,1 is improved from 2.83 to 2, and stays in OPEN"},
};

START_TEST(each_outcome_has_its_reason) {
    Rig rig;
    rig_open(&rig, map_of(SENTENCES[_i].map), SENTENCES[_i].spec, SMALL_WINDOW);
    step_until(&rig, SENTENCES[_i].sentence);
    rig_close(&rig);
}
END_TEST

/* Figure 3 of the any-angle project: from B3, C3 is reached by path 2 and B2 by path 1. */
START_TEST(theta_shows_both_paths_and_the_line_of_sight) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/trace.txt"), "theta", LARGE_WINDOW);
    step_until(&rig, "Path 1, through s = 3,2, costs 1.41 + 1 = 2.41. "
                     "Path 2, straight from p = 4,1, costs 0 + 2.24 = 2.24.");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_OF_PATH_1), 0);
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_OF_PATH_2), 0);
    ck_assert_int_eq(rig_count(&rig, PANE_MAP, ROLE_OF_TESTED), 0);
    step_until(&rig, "p = 4,1 can see n = 3,3: the line is clear (2 cells tested).");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_OF_TESTED), 0);
    ck_assert_int_eq(rig_count(&rig, PANE_MAP, ROLE_NEW_WALL), 0);
    step_until(&rig, "p = 4,1 cannot see n = 2,2: the line enters the wall at 2,1");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_NEW_WALL), 0);
    assert_contains(rig_text(&rig), "o h2.83"); /* 3,1 is at a corner of that wall */
    step_until(&rig, "2,2 is new");
    step_until(&rig, "joins OPEN with f = 2.41 + 1.41 = 3.83.");
    ck_assert(pane_has(&rig, PANE_NEIGHBOURS, "3,3 new, g = 2.24, path 2"));
    ck_assert(pane_has(&rig, PANE_NEIGHBOURS, "2,2 new, g = 2.41, path 1"));
    rig_close(&rig);
}
END_TEST

/* The first plan has 8 moves, so a closed cell learns 8 less its distance from the agent. */
START_TEST(adaptive_shows_each_rise) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/detour.txt"), "adaptive", LARGE_WINDOW);
    step_until(&rig, "That raises h for 4 of the 10 closed cells.");
    assert_contains(rig_type(&rig, "."), "h(1,3) rises from 4 to 8 - 2 = 6");
    assert_contains(rig_type(&rig, "."), "h(0,4) rises from 4 to 8 - 2 = 6");
    assert_contains(rig_type(&rig, "."), "h(1,4) rises from 3 to 8 - 1 = 7");
    ck_assert(pane_has(&rig, PANE_STATS, "agent's h 2"));
    assert_contains(rig_type(&rig, "."), "h(2,4) rises from 2 to 8 - 0 = 8");
    ck_assert(pane_has(&rig, PANE_STATS, "agent's h 8"));
    ck_assert(pane_has(&rig, PANE_NEIGHBOURS, "1,4 h from 3 to 7"));
    rig_close(&rig);
}
END_TEST

/* The second keys of each pair use no lines. The first stop in the middle of a step on the way. */
static const char *const SAME_PLACES[][2] = {
    {"ee...e", ";eee"}, {"ee...E", ";ee"},    {"ee...n", ";n"},
    {"n\r.b", ";n\r"},  {"n\r.\r", ";n\r\r"}, {"ee...<", ";"},
    {"ee...;", "ee"},   {">,,,>", ";>>"},     {"ee...g0,0\rw", ";eeg0,0\rw"}};

START_TEST(the_other_keys_go_on_from_a_line) {
    uint64_t screens[2];
    for (int i = 0; i < 2; i++) {
        Rig rig;
        rig_open(&rig, rig_shipped("examples/detour.txt"), "adaptive", SMALL_WINDOW);
        rig_type(&rig, SAME_PLACES[_i][i]);
        screens[i] = rig_hash(&rig);
        rig_close(&rig);
    }
    ck_assert_uint_eq(screens[0], screens[1]);
}
END_TEST

START_TEST(keys_that_outrun_the_work_all_count) {
    static const char keys[] = "..........................,,,,,,.....";
    Rig slow, fast;
    rig_open(&slow, rig_shipped("examples/tour.txt"), "backward", SMALL_WINDOW);
    rig_open(&fast, rig_shipped("examples/tour.txt"), "backward", SMALL_WINDOW);
    rig_type(&slow, text_of("nn%s.", keys));
    rig_type(&fast, "nn");
    for (const char *key = keys; *key != '\0'; key++) {
        dispatch(&fast.app, (Input){.key = *key});
        playback_work(&fast.app.playback, 0);
    }
    rig_type(&fast, ".");
    ck_assert_uint_eq(rig_hash(&fast), rig_hash(&slow));
    rig_close(&slow);
    rig_close(&fast);
}
END_TEST

/* No key waits for the work of the one before, and the window keeps changing. */
START_TEST(random_keys_among_the_lines_leave_it_sound) {
    static const char keys[] = ".........,,,,,;eEnNb\r <>\033rtspwlj0uzZMQ\t";
    Random random = {(uint64_t)_i};
    Rig rig;
    rig_open(&rig, random_map(&random, _i % 2 ? MAP_VERTEX : MAP_ASCII, 12, 0.2), TEN[_i],
             SMALL_WINDOW);
    int lines = 0;
    for (int i = 0; i < 600; i++) {
        if (i % 25 == 0)
            ck_assert(canvas_resize(&rig.canvas, 1 + random_below(&random, 170),
                                    1 + random_below(&random, 50)));
        dispatch(&rig.app, (Input){.key = keys[random_below(&random, sizeof keys - 1)]});
        for (int32_t work = random_below(&random, 12); work > 0; work--)
            playback_work(&rig.app.playback, 0);
        draw_app(&rig.app, &rig.canvas);
        if (rig.app.playback.stepper.has_failed)
            ck_abort_msg("no line after %d keys", i);
        if (player_of(&rig)->line != NULL)
            lines++;
    }
    ck_assert_int_gt(lines, 0);
    rig_close(&rig);
}
END_TEST

START_TEST(it_says_when_there_is_no_pseudocode) {
    Rig rig;
    rig_open(&rig, map_of("0.$"), "jps", SMALL_WINDOW);
    assert_contains(rig_type(&rig, "."), "There is pseudocode for forward, backward,");
    rig_close(&rig);
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    assert_contains(rig_text(&rig), ". runs one line of code");
    assert_contains(rig_type(&rig, "e"), ". line");
    assert_contains(rig_type(&rig, ".v\r."), "v ends the race");
    assert_contains(rig_type(&rig, "v."), "Pseudocode (Figure 4)");
    assert_contains(rig_type(&rig, "M"), "At the line \"look around");
    rig_close(&rig);
}
END_TEST

START_TEST(it_works_in_a_terminal) {
    if (!tmux_start(80, 23, "fogpath examples/trace.txt -a astar"))
        return;
    await_text("one line of code");
    type("....");
    await_text(" 8>  s := the node in OPEN of least f");
    type(",");
    await_text(" 7>while OPEN is not empty");
    type("\\;"); /* tmux would take a bare one for the end of its command */
    await_no_text("Pseudocode");
    type("q");
    await_text("exit 0");
}
END_TEST

/* The small window has fewer panes, and curses moves the windows that are not in use. */
START_TEST(the_key_bar_comes_back_after_a_small_window) {
    write_file("a.txt", ".........\n..H..#...\n0.H..#..$\n..HH.#...\n.........\n");
    if (!tmux_start(80, 24, "fogpath a.txt -a adaptive"))
        return;
    await_text("one line of code");
    type("....");
    await_text("24>");
    tmux("resize-window -x 30 -y 8");
    await_text("adaptive         10"); /* the status line, laid out anew */
    tmux("resize-window -x 80 -y 24");
    await_text("; hide code");
}
END_TEST

/* The rulers pick out n in its own colour, and no node of an earlier expansion. */
START_TEST(the_rulers_follow_the_line) {
    Rig rig;
    rig_open(&rig, map_of("0...$"), "forward", LARGE_WINDOW);
    step_until(&rig, "g(1,0) is now 1.");
    const int32_t ruler = app_layout(&rig.app).rooms[PANE_KNOWLEDGE].y - 1;
    const Point n = {rig_place(&rig, PANE_KNOWLEDGE, (Point){1, 0}).x, ruler};
    ck_assert_int_eq(rig_glyph(&rig, n).role, ROLE_OF_N);
    rig.canvas.ascii = true;
    assert_contains(rig_text(&rig), " g1 ");
    ck_assert_ptr_null(strstr(rig_text(&rig), " finf"));
    step_until(&rig, "the parents give a plan");
    const Point agent = {rig_place(&rig, PANE_KNOWLEDGE, (Point){0, 0}).x, ruler};
    ck_assert_int_eq(rig_glyph(&rig, agent).role, ROLE_AGENT);
    rig_close(&rig);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_key_bar_comes_back_after_a_small_window);
    tcase_add_test(tests, the_rulers_follow_the_line);
    tcase_add_loop_test(tests, every_line_is_marked_and_told_and_looks_the_same_going_back, 0, 30);
    tcase_add_test(tests, a_neighbour_is_not_open_before_its_line_has_run);
    tcase_add_loop_test(tests, each_outcome_has_its_reason, 0, (int)COUNT_OF(SENTENCES));
    tcase_add_test(tests, theta_shows_both_paths_and_the_line_of_sight);
    tcase_add_test(tests, adaptive_shows_each_rise);
    tcase_add_loop_test(tests, the_other_keys_go_on_from_a_line, 0, (int)COUNT_OF(SAME_PLACES));
    tcase_add_test(tests, keys_that_outrun_the_work_all_count);
    tcase_add_loop_test(tests, random_keys_among_the_lines_leave_it_sound, 0, 10);
    tcase_add_test(tests, it_says_when_there_is_no_pseudocode);
    tcase_add_test(tests, it_works_in_a_terminal);
}
