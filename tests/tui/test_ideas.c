/* How the screen shows the ideas of D* Lite, IDA*, bidirectional A*, jump point search and Anya.
 * Each test runs at 80x24 in colour, and again in ASCII without colours. */
#include "support/maps.h"
#include "support/tmux.h"
#include "tui/rig.h"

#include <string.h>

/* A wall with a way round each end of it. */
static const char WALLED[] = ".............. .............. ......#....... 0.....#......$ "
                             "......#....... .............. ..............";

static void open_in(Rig *rig, Map map, const char *spec, bool is_plain) {
    rig_open(rig, map, spec, SMALL_WINDOW);
    rig->canvas.ascii = is_plain;
    rig->canvas.depth = is_plain ? NO_COLOURS : MANY_COLOURS;
}

/* Returns the story as it is on the screen, but on one line. */
static const char *story_of(const Rig *rig) {
    const Rect pane = app_layout(&rig->app).panes[PANE_STORY];
    char story[512] = "";
    size_t length = 0;
    for (Point at = {0, pane.y}; at.y < pane.y + pane.height; at.y++) {
        for (at.x = pane.x; at.x < pane.x + pane.width; at.x++)
            story[length++] = (char)rig_glyph(rig, at).character;
        while (length > 0 && story[length - 1] == ' ')
            length--;
        story[length++] = ' ';
    }
    return text_of("%.*s", (int)length, story);
}

static int32_t symbol_at(const Rig *rig, Point node) {
    return rig_glyph(rig, rig_place(rig, PANE_MAP, node)).character;
}

/* Returns the symbols of a row of the map. */
static const char *row_of(const Rig *rig, int32_t y) {
    char row[32] = "";
    for (int32_t x = 0; x < rig->app.view.cells.x; x++)
        row[x] = (char)symbol_at(rig, (Point){x, y});
    return text_of("%s", row);
}

/* The agent goes from 0,0 to 1,0 and sees the wall, which takes away the rhs of its own cell. */
START_TEST(dstar_lite_shows_rhs_the_key_and_km) {
    Rig rig;
    open_in(&rig, map_of("0.H$ ...."), "dstar-lite", _i);
    const char *screen = rig_type(&rig, "e");
    assert_contains(screen, "Expanded 3,0: key [3,0], the smallest.");
    assert_contains(story_of(&rig), "Key 3 = rhs 0 + h 3 + km 0.");
    assert_contains(screen, "[3,1]");
    assert_contains(screen, " key ");
    assert_contains(screen, "rhs1");
    screen = rig_type(&rig, "n\re");
    assert_contains(screen, "Expanded 1,0: key [3,2]");
    assert_contains(story_of(&rig), "below its rhs (inf)");
    ck_assert_int_eq(strtol(strstr(screen, "km  ") + 2, NULL, 10), 1);
    assert_contains(rig_type(&rig, "g3,1\r"), "3,1 open: g=inf rhs=1 h=3 key=[5,1]");
    rig_close(&rig);
}
END_TEST

/* The two pictures leave a strip that would hold an ordinary open list, but not this one. */
START_TEST(the_list_of_dstar_lite_keeps_its_rhs_beside_wide_pictures) {
    Rig rig;
    open_in(&rig, map_of("0..H..$ .H.H... ...H... ......."), "dstar-lite", _i);
    assert_contains(rig_type(&rig, "n\r"), " rhs ");
    rig_close(&rig);
}
END_TEST

/* With straight moves, each step off the straight line adds 2 to f. */
START_TEST(ida_shows_its_bound_and_the_cells_beyond_it) {
    Rig rig;
    open_in(&rig, map_of(WALLED), "ida,moves=4", _i);
    const char *screen = rig_type(&rig, "eee");
    assert_contains(story_of(&rig), "Iteration 1 has the bound 13");
    assert_contains(screen, "> beyond the bound");
    ck_assert_str_eq(row_of(&rig, 2), ">>>...#.......");
    ck_assert_str_eq(row_of(&rig, 3), "0x@o..#......$");
    assert_contains(rig_type(&rig, "g1,2\r"), "passed over, as f=15 is beyond the bound");
    screen = rig_type(&rig, "\033eee");
    assert_contains(story_of(&rig), "None is left, so iteration 2");
    ck_assert_int_eq(strtol(strstr(screen, "bound  ") + strlen("bound"), NULL, 10), 15);
    ck_assert_int_eq(rig_count(&rig, PANE_MAP, ROLE_BEYOND_BOUND), 0);
    rig_close(&rig);
}
END_TEST

START_TEST(bidirectional_has_two_colours_and_two_lists) {
    Rig rig;
    open_in(&rig, map_of(WALLED), "bidirectional,moves=4", _i);
    const char *screen = rig_type(&rig, "eeeeee");
    ck_assert_str_eq(row_of(&rig, 2), "ooo...#....qqq");
    ck_assert_str_eq(row_of(&rig, 3), "0xxo..#...q@z$");
    assert_contains(story_of(&rig), "That was the goal's side.");
    assert_contains(screen, "o From start (7)");
    const char *heading = strstr(screen, "q From goal (7)");
    ck_assert_ptr_nonnull(heading);
    const int32_t offset = (int32_t)(heading - screen);
    const int32_t stride = SMALL_WINDOW.x + 1;
    rig_give(&rig, (Input){INPUT_CLICK, {offset % stride + 2, offset / stride + 1}});
    assert_contains(rig_text(&rig), "10,3 open from the goal: g=3 h=10 f=13");
    rig_type(&rig, "\033>");
    assert_contains(story_of(&rig), "One side cannot beat the meeting.");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_MEETING), 0);
    rig_close(&rig);
}
END_TEST

START_TEST(jps_shows_each_scan_by_its_direction) {
    static const char *const rows[] = {"|||/----------", "||/----o......",  "|/----#.......",
                                       "0-----#......$", "|\\----#.......", "||\\----o......",
                                       "|||\\----------"};
    Rig rig;
    open_in(&rig, map_of(WALLED), "jps", _i);
    rig_type(&rig, "e");
    for (int32_t y = 0; y < (int32_t)COUNT_OF(rows); y++)
        ck_assert_str_eq(row_of(&rig, y), rows[y]);
    rig_close(&rig);
}
END_TEST

/* The jump from the start to 3,1 goes by 1,1 and 2,1. Diagonal from its far end, it would not. */
START_TEST(the_parents_of_a_jump_point_follow_the_jump) {
    Rig rig;
    open_in(&rig, map_of("0.#.. ..... ####$"), "jps", _i);
    rig_type(&rig, "eg3,1\r");
    ck_assert_mem_eq(row_of(&rig, 1) + 1, "&&", 2);
    rig_close(&rig);
}
END_TEST

START_TEST(anya_shows_the_root_and_its_cone) {
    Rig rig;
    open_in(&rig, map_of("0.#..... ..#..#.. ..#..#.. .....#.. .....#.$"), "anya", _i);
    const Player *player = app_player(&rig.app);
    const Node *node = &player->node;
    int cones = 0;
    for (const char *screen = rig_type(&rig, "ee"); !player_is_over(player);
         screen = rig_type(&rig, "e")) {
        assert_contains(screen, " root ");
        if (point_equal(node->parent, run_start(player->run)) || node->parent.y == node->at.y)
            continue;
        assert_contains(story_of(&rig), text_of("corner at %d,%d", node->parent.x, node->parent.y));
        ck_assert_int_eq(symbol_at(&rig, node->parent), 'R');
        ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_CONE), 0);
        ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_INTERVAL), 0);
        cones++;
    }
    ck_assert_int_gt(cones, 0);
    rig_close(&rig);
}
END_TEST

START_TEST(the_real_screen_shows_them_too) {
    static const char *const cases[][3] = {{"dstar-lite", "key [37,0]", "[37,1]"},
                                           {"ida", "> beyond the bound", "iteration"},
                                           {"bidirectional", "o From start", "q From goal"},
                                           {"jps", "Scanned ", "|\\-"},
                                           {"anya", "That is the start", "; cone"}};
    if (!tmux_start(80, 24, text_of("NO_COLOR=1 fogpath --ascii -a %s", cases[_i][0])))
        return;
    await_text("q quit");
    press("e");
    await_text(cases[_i][1]);
    await_text(cases[_i][2]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_list_of_dstar_lite_keeps_its_rhs_beside_wide_pictures, 0, 2);
    tcase_add_loop_test(tests, dstar_lite_shows_rhs_the_key_and_km, 0, 2);
    tcase_add_loop_test(tests, ida_shows_its_bound_and_the_cells_beyond_it, 0, 2);
    tcase_add_loop_test(tests, bidirectional_has_two_colours_and_two_lists, 0, 2);
    tcase_add_loop_test(tests, jps_shows_each_scan_by_its_direction, 0, 2);
    tcase_add_loop_test(tests, the_parents_of_a_jump_point_follow_the_jump, 0, 2);
    tcase_add_loop_test(tests, anya_shows_the_root_and_its_cone, 0, 2);
    tcase_add_loop_test(tests, the_real_screen_shows_them_too, 0, 5);
}
