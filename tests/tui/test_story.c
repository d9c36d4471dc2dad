/* What the screen says of a run: the same however it got there, and true. */
#include "support/journeys.h"
#include "support/maps.h"
#include "tui/rig.h"

#include <math.h>
#include <string.h>

static uint64_t tick_of(const Rig *rig) {
    const Player *players = rig->app.playback.players;
    return players[0].done[UNIT_TICK];
}

/* Plays for a few ticks, and pauses wherever that is. */
static void play_a_little(Rig *rig, Random *random) {
    rig_give(rig, (Input){.key = ' '});
    for (int32_t ticks = random_below(random, 20); ticks > 0; ticks--)
        playback_work(&rig->app.playback, 0);
    if (rig->app.playback.mode == MODE_PLAYING)
        rig_give(rig, (Input){.key = ' '});
}

static void wander(Map map, const char *spec, const char *setting, Random *random) {
    enum { MOST_TICKS = 300 };
    static const char keys[] = "eE\r\rbnnnN<> ";
    uint64_t screens[MOST_TICKS];
    uint64_t count = 0;
    Rig rig;
    rig_open(&rig, map, spec, SMALL_WINDOW);
    rig_type(&rig, setting);
    for (bool over = false; !over && count < MOST_TICKS; rig_give(&rig, (Input){.key = 'e'})) {
        rig_give(&rig, (Input){.key = CONTROL('L')}); /* any message goes */
        ck_assert_uint_eq(tick_of(&rig), count);
        screens[count++] = rig_hash(&rig);
        over = playback_is_over(&rig.app.playback);
    }
    rig_type(&rig, "<");
    for (int press = 0; press < 80; press++) {
        const char key = keys[random_below(random, sizeof keys - 1)];
        if (key == ' ')
            play_a_little(&rig, random);
        else
            rig_give(&rig, (Input){.key = key});
        rig_give(&rig, (Input){.key = CONTROL('L')});
        if (tick_of(&rig) < count && rig_hash(&rig) != screens[tick_of(&rig)])
            ck_abort_msg("%s, after key %d:\n%s", spec, key, rig_text(&rig));
    }
    rig_type(&rig, ">");
    ck_assert_uint_eq(run_metrics(app_player(&rig.app)->run).counts.expanded,
                      journey_of(&rig.app.document.map, spec).expanded);
    rig_close(&rig);
}

static const char *const VARIANTS[] = {"forward,sense=bump", "adaptive,replan=every-move",
                                       "backward,plain", "rtaa,lookahead=3", "forward,low-memory"};

START_TEST(each_way_to_a_step_gives_the_same_screen) {
    static const char *const settings[] = {"", "zz", "Qi"};
    const size_t index = (size_t)_i;
    const char *spec = index < COUNT_OF(VARIANTS) ? VARIANTS[index]
                                                  : algorithm_at(index - COUNT_OF(VARIANTS))->name;
    Random random = {index};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        wander(random_fog_map(&random), spec, settings[i], &random);
}
END_TEST

START_TEST(the_reason_is_given_after_a_whole_search_too) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/ties.txt"), "forward", SMALL_WINDOW);
    assert_contains(rig_text(&rig), "agent's h         8");
    assert_contains(rig_type(&rig, _i ? "n" : "eeeeeeee"), "f=8, tied with 4 others");
    assert_contains(rig_type(&rig, "\r\r\r"), "5 moves of its plan are left");
    assert_contains(rig_text(&rig), "agent's h         5");
    assert_contains(rig_type(&rig, ">"), "agent's h         0");
    rig_close(&rig);
}
END_TEST

START_TEST(the_wall_that_forces_a_search_is_marked_and_logged) {
    Rig rig;
    rig_open(&rig, map_of("0...H.$ ......."), "forward", LARGE_WINDOW);
    assert_contains(rig_type(&rig, "\r\r\r"), "Moved to 3,0 and saw a wall on its plan");
    ck_assert_int_eq(rig_glyph(&rig, rig_place(&rig, PANE_KNOWLEDGE, (Point){4, 0})).character,
                     '!');
    ck_assert_int_gt(rig_count(&rig, PANE_KNOWLEDGE, ROLE_PLAN), 0);
    const char *screen = rig_type(&rig, "n");
    assert_contains(screen, "moves 1-3 to 3,0");
    assert_contains(screen, "search 2: wall at 4,0; 5 expanded; plan 5 (+2)");
    ck_assert_int_gt(rig_count(&rig, PANE_KNOWLEDGE, ROLE_NEW_WALL), 0);
    rig_type(&rig, ">");
    ck_assert_int_eq(rig_count(&rig, PANE_KNOWLEDGE, ROLE_NEW_WALL), 0);
    rig_close(&rig);
    rig_open(&rig, map_of("0H$ ..."), "forward,sense=bump", SMALL_WINDOW);
    assert_contains(rig_type(&rig, "ne"), "Bumped into a wall at 1,0");
    rig_close(&rig);
}
END_TEST

START_TEST(nothing_blanks_while_a_step_back_is_replayed) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "backward", SMALL_WINDOW);
    const char *before = strchr(rig_type(&rig, "nnnnnnnnnn"), '\n');
    dispatch(&rig.app, (Input){.key = 'b'});
    playback_work(&rig.app.playback, 0);
    const char *during = rig_text(&rig);
    assert_contains(during, " replay ");
    ck_assert_mem_eq(strchr(during, '\n'), before, (size_t)22 * 81);
    rig_close(&rig);
}
END_TEST

START_TEST(a_key_during_a_replay_does_not_lose_the_place) {
    Rig rig;
    rig_open(&rig, map_of("..... ..H.. ..HH. ..HH. ..0H$"), "forward", SMALL_WINDOW);
    rig_type(&rig, ">");
    for (const char *key = "be nbx"; *key != '\0'; key++)
        dispatch(&rig.app, (Input){.key = *key});
    rig_type(&rig, "f");
    ck_assert_uint_eq(run_metrics(app_player(&rig.app)->run).moves, 10);
    rig_close(&rig);
}
END_TEST

START_TEST(the_open_list_names_the_next_node_and_is_tied_to_the_cursor) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/detour.txt"), "forward", SMALL_WINDOW);
    rig.canvas.ascii = true;
    const char *screen = rig_type(&rig, "e");
    assert_contains(screen, "Open (1)");
    rig_type(&rig, "e}}");
    const Rect pane = app_layout(&rig.app).panes[PANE_OPEN_LIST];
    ck_assert_int_eq(rig_glyph(&rig, (Point){pane.x, pane.y + 1}).character, '=');
    ck_assert_int_eq(rig_glyph(&rig, (Point){pane.x + 1, pane.y + 2}).role, ROLE_CURSOR);
    rig_give(&rig, (Input){INPUT_CLICK, {pane.x + 3, pane.y + 1}});
    const Numeral first = describe_place(&rig.app.document.map, rig.app.view.cursor);
    assert_contains(rig_text(&rig), text_of("%s open: g=2", first.text));
    assert_contains(rig_type(&rig, "e"), text_of("Expanded %s", first.text));
    ck_assert_ptr_null(strstr(rig_type(&rig, "Q"), "Open "));
    rig_close(&rig);
}
END_TEST

START_TEST(large_numbers_keep_clear_of_their_labels_and_red_is_for_errors) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "backward", SMALL_WINDOW);
    const char *screen = rig_type(&rig, ">");
    assert_contains(rig_type(&rig, "<n"), " f      g      h");
    const uint64_t expanded = journey_of(&rig.app.document.map, "backward").expanded;
    assert_contains(
        screen, text_of("expanded %d,%03d  moves", (int)(expanded / 1000), (int)(expanded % 1000)));
    log_note(&rig.app.log, ENTRY_NOTICE, "a notice");
    rig_type(&rig, "<");
    for (int32_t i = 0; i < 80 * 24; i++)
        ck_assert_int_ne(rig.canvas.glyphs[i].role, ROLE_ALERT);
    rig_close(&rig);
}
END_TEST

START_TEST(a_finished_run_gives_the_optimum_that_run_does) {
    static const char *const cases[][2] = {
        {"examples/tour.txt", "forward"},         {"vertex/vertex-22.txt", "forward,sense=8"},
        {"examples/trace.txt", "theta"},          {"examples/squeeze.txt", "astar,no-squeeze"},
        {"fog/dfs-02.txt", "greedy,corners=any"}, {"fog/dfs-02.txt", "dfs,moves=4"}};
    Rig rig;
    rig_open(&rig, rig_shipped(cases[_i][0]), cases[_i][1], LARGE_WINDOW);
    const char *json =
        shell("fogpath run %s -a %s --optimal --format json", cases[_i][0], cases[_i][1]).out;
    ck_assert_ptr_null(strstr(rig_type(&rig, "e"), "Optimum"));
    assert_contains(rig_type(&rig, ">"), text_of("Optimum %s, ratio %.3f.",
                                                 describe_value(json_number(json, "optimal")).text,
                                                 json_number(json, "ratio")));
    rig_close(&rig);
}
END_TEST

START_TEST(the_key_bar_says_what_the_keys_do_here) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/tour.txt"), "forward", LARGE_WINDOW);
    assert_contains(rig_text(&rig), "Enter move  b back");
    assert_contains(rig_text(&rig), "+ rate  a algo  t ties  c confirm");
    rig_close(&rig);
    rig_open(&rig, rig_shipped("examples/tour.txt"), "bfs", SMALL_WINDOW);
    assert_contains(rig_text(&rig), "Enter finish  e expand  E back");
    assert_contains(rig_type(&rig, " "), "Space pause");
    assert_contains(rig_text(&rig), "+ rate");
    rig_close(&rig);
    const Reminder *reminder = NULL;
    for (size_t i = 2; (reminder = reminder_at(i)) != NULL; i++) /* after Space and Enter */
        ck_assert_ptr_nonnull(shortcut_for(reminder->keys[0]));
}
END_TEST

START_TEST(the_rate_suits_the_map_until_the_user_chooses) {
    Rig rig;
    rig_open(&rig, map_of("0.$"), "cell-astar", SMALL_WINDOW);
    rig.app.rate_chosen = false;
    assert_contains(rig_type(&rig, "r"), " 10 nodes/s");
    assert_contains(rig_type(&rig, "G\r"), " 200 nodes/s");
    assert_contains(rig_type(&rig, "mhh\r"), " 10 moves/s");
    assert_contains(rig_type(&rig, "+mll\r"), " 20 nodes/s");
    rig_close(&rig);
}
END_TEST

START_TEST(a_race_gives_its_hint_once) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/detour.txt"), "forward", LARGE_WINDOW);
    const char *hint = strstr(rig_type(&rig, "v\r"), "Space runs");
    ck_assert(hint != NULL && strstr(hint + 1, "Space runs") == NULL);
    rig_close(&rig);
}
END_TEST

/* The trace passes over 0,0 and 1,1, which have a smaller f. */
START_TEST(the_cells_of_a_fault_are_marked) {
    write_file("mine.log", "expand 1,0 g=0 h=3\nexpand 2,0 g=1 h=4\nexpand 0,0 g=1 h=2\n");
    ScreenSetup setup = {.map = map_of(".0.. ...H $..."),
                         .read_with = "",
                         .spec = spec_of("forward"),
                         .trace = "mine.log"};
    Rig rig = {.canvas = {.depth = MANY_COLOURS}};
    Error error;
    ck_assert(canvas_resize(&rig.canvas, 80, 24) && app_init(&rig.app, &setup, &error));
    assert_contains(rig_type(&rig, "d"), "? right choice");
    const ReplayFault *fault = replay_fault(rig.app.replay);
    ck_assert(fault->has_rival);
    ck_assert_int_eq(rig_glyph(&rig, rig_place(&rig, PANE_KNOWLEDGE, fault->rival)).role,
                     ROLE_RIVAL);
    rig_type(&rig, "E");
    ck_assert_int_eq(rig_count(&rig, PANE_KNOWLEDGE, ROLE_RIVAL), 0);
    rig_close(&rig);
}
END_TEST

/* The first trace avoids the hidden wall at 2,0, and the second walks into it. */
START_TEST(the_wall_that_the_judge_names_has_the_mark_that_the_legend_gives) {
    static const struct {
        const char *rest, *legend, *marks; /* on the map, and in the knowledge */
    } cases[] = {{"expand 1,1 g=2 h=4", "! unseen wall at the right choice", "!?"},
                 {"expand 2,0\nexpand 3,0\nmove to 1,0\nmove to 2,0", "! wall in question", "!!"}};
    write_file("mine.log",
               text_of("expand 0,0 g=0 h=4\nexpand 1,0 g=1 h=3\n%s\n", cases[_i % 2].rest));
    ScreenSetup setup = {.map = map_of("0.H.$ ....."),
                         .read_with = "",
                         .spec = spec_of("forward"),
                         .trace = "mine.log"};
    Rig rig = {.canvas = {.depth = MANY_COLOURS}};
    Error error;
    ck_assert(canvas_resize(&rig.canvas, 80, 23 + _i / 2) && app_init(&rig.app, &setup, &error));
    assert_contains(rig_type(&rig, "d"), cases[_i % 2].legend);
    for (Pane pane = PANE_MAP; pane <= PANE_KNOWLEDGE; pane++) {
        const Viewport port = rig_viewport(&rig, pane);
        const Rect cell = viewport_pixels(&port, (Point){2, 0});
        const Point middle = rig_place(&rig, pane, (Point){2, 0});
        const char *row = rig_text(&rig) + middle.y * (ptrdiff_t)(rig.canvas.width + 1);
        ck_assert_msg(port.is_whole, "the explanation has taken rows from the picture");
        ck_assert_ptr_nonnull(
            memchr(row + port.rect.x + cell.x, cases[_i % 2].marks[pane], (size_t)cell.width));
    }
    rig_close(&rig);
}
END_TEST

START_TEST(a_fast_search_does_not_shake_the_picture) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "bfs", SMALL_WINDOW);
    rig_type(&rig, "g90,10\rx\033 ");
    rig.app.last_jump = INFINITY; /* as if it had only just moved, however slow this test is */
    const Point corner = rig_viewport(&rig, PANE_MAP).corner;
    for (int tick = 0; tick < 200; tick++) {
        playback_work(&rig.app.playback, 0);
        rig_text(&rig);
        ck_assert(point_equal(rig_viewport(&rig, PANE_MAP).corner, corner));
    }
    rig_type(&rig, " ");
    const Viewport port = rig_viewport(&rig, PANE_MAP);
    ck_assert(viewport_shows(&port, app_player(&rig.app)->node.at));
    rig_close(&rig);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_fast_search_does_not_shake_the_picture);
    tcase_add_loop_test(tests, a_finished_run_gives_the_optimum_that_run_does, 0, 6);
    tcase_add_test(tests, the_key_bar_says_what_the_keys_do_here);
    tcase_add_test(tests, the_rate_suits_the_map_until_the_user_chooses);
    tcase_add_test(tests, a_race_gives_its_hint_once);
    tcase_add_loop_test(tests, the_wall_that_the_judge_names_has_the_mark_that_the_legend_gives, 0,
                        4);
    tcase_add_test(tests, the_cells_of_a_fault_are_marked);
    tcase_add_loop_test(tests, each_way_to_a_step_gives_the_same_screen, 0,
                        (int)(COUNT_OF(VARIANTS) + algorithm_count()));
    tcase_add_loop_test(tests, the_reason_is_given_after_a_whole_search_too, 0, 2);
    tcase_add_test(tests, the_wall_that_forces_a_search_is_marked_and_logged);
    tcase_add_test(tests, nothing_blanks_while_a_step_back_is_replayed);
    tcase_add_test(tests, a_key_during_a_replay_does_not_lose_the_place);
    tcase_add_test(tests, the_open_list_names_the_next_node_and_is_tied_to_the_cursor);
    tcase_add_test(tests, large_numbers_keep_clear_of_their_labels_and_red_is_for_errors);
}
