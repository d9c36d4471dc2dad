/* Keys, without a terminal: meanings, help, menus, completion, and random use. */
#include "support/maps.h"
#include "tui/rig.h"

#include <string.h>

START_TEST(each_key_has_one_action_and_is_in_the_manual) {
    const char *listed =
        shell("sed -n '/^.SH KEYS/,/^.SH [^K]/p' \"$FOGPATH_SOURCE/man/fogpath-screen.1\" "
              "| grep -A1 '^.TP' | sed 's/\\\\-/-/g' | tr '\\n' ' '")
            .out;
    for (size_t i = 0; binding_at(i) != NULL; i++) {
        for (size_t j = 0; j < MOST_SHORTCUTS && binding_at(i)->shortcuts[j].action != NULL; j++) {
            const Shortcut *shortcut = &binding_at(i)->shortcuts[j];
            char name[KEY_NAME_SIZE];
            input_name(shortcut->key, name);
            ck_assert_ptr_eq(shortcut_for(shortcut->key), shortcut);
            assert_contains(listed, text_of(" %s ", name));
        }
    }
}
END_TEST

/* What each key did in the first release. */
static const Shortcut RELEASED[] = {{toggle_play, ' ', 0},
                                    {step_move, INPUT_ENTER, 1},
                                    {step_move, 'b', -1},
                                    {step_move, INPUT_BACKSPACE, -1},
                                    {step_expansion, 'e', 1},
                                    {step_expansion, 'E', -1},
                                    {step_search, 'n', 1},
                                    {step_search, 'N', -1},
                                    {jump, INPUT_HOME, -1},
                                    {jump, INPUT_END, 1},
                                    {jump, '<', -1},
                                    {jump, '>', 1},
                                    {run_to_cursor, 'x', 0},
                                    {change_rate, '+', 1},
                                    {change_rate, '-', -1},
                                    {change_rate, '=', 1},
                                    {toggle_rate_unit, 'R', 0},
                                    {toggle_confirm, 'c', 0},
                                    {next_algorithm, 'a', 1},
                                    {next_algorithm, 'A', -1},
                                    {cycle_option, 't', OPTION_TIES},
                                    {restart, 'r', 0},
                                    {cycle_option, 's', OPTION_SENSE},
                                    {cycle_option, 'p', OPTION_REPLAN},
                                    {open_algorithm_menu, 'm', 0},
                                    {open_option_menu, 'o', 0},
                                    {toggle_race, 'v', 0},
                                    {find_difference, 'd', 0},
                                    {move_cursor, 'h', WEST},
                                    {move_cursor, 'j', SOUTH},
                                    {move_cursor, 'k', NORTH},
                                    {move_cursor, 'l', EAST},
                                    {move_cursor, INPUT_LEFT, WEST},
                                    {move_cursor, INPUT_DOWN, SOUTH},
                                    {move_cursor, INPUT_UP, NORTH},
                                    {move_cursor, INPUT_RIGHT, EAST},
                                    {ask_for_place, 'g', 0},
                                    {pan, 'H', WEST},
                                    {pan, 'J', SOUTH},
                                    {pan, 'K', NORTH},
                                    {pan, 'L', EAST},
                                    {zoom, 'z', -1},
                                    {zoom, 'Z', 1},
                                    {toggle_follow, 'f', 0},
                                    {fit_map, 'F', 0},
                                    {cycle_overlay, 'i', 1},
                                    {cycle_overlay, 'I', -1},
                                    {next_pane, INPUT_TAB, 0},
                                    {toggle_maximised, 'M', 0},
                                    {scroll_log, INPUT_PAGE_UP, 1},
                                    {scroll_log, INPUT_PAGE_DOWN, -1},
                                    {next_map, ']', 1},
                                    {next_map, '[', -1},
                                    {ask_to_open, 'O', 0},
                                    {open_generator_menu, 'G', 0},
                                    {toggle_wall, 'w', CELL_HIDDEN_WALL},
                                    {toggle_wall, 'W', CELL_KNOWN_WALL},
                                    {cycle_pen, 'D', 0},
                                    {place_endpoint, '0', HOLDING_START},
                                    {place_endpoint, '$', HOLDING_GOAL},
                                    {undo, 'u', 0},
                                    {ask_to_save, 'S', 0},
                                    {ask_to_export_figure, 'X', 0},
                                    {ask_to_export_log, 'P', 0},
                                    {show_command, 'C', 0},
                                    {cancel, INPUT_ESCAPE, 0},
                                    {redraw, CONTROL('L'), 0},
                                    {show_help, '?', 0},
                                    {quit, 'q', 0}};

START_TEST(every_released_key_keeps_its_meaning) {
    for (size_t i = 0; i < COUNT_OF(RELEASED); i++) {
        const Shortcut *now = shortcut_for(RELEASED[i].key);
        ck_assert_msg(now != NULL && now->action == RELEASED[i].action &&
                          now->amount == RELEASED[i].amount,
                      "key %d", RELEASED[i].key);
    }
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    static const EditPen pens[] = {PEN_HIDDEN_WALLS, PEN_KNOWN_WALLS, PEN_ERASER, PEN_UP};
    static const Pane panes[] = {PANE_KNOWLEDGE, PANE_STATS, PANE_MAP, PANE_KNOWLEDGE};
    for (size_t i = 0; i < COUNT_OF(pens); i++) {
        rig_type(&rig, "D\t");
        ck_assert(rig.app.pen == pens[i] && rig.app.arrangement.focus == panes[i]);
    }
    rig_close(&rig);
}
END_TEST

START_TEST(the_help_and_the_menu_fit_80x24) {
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    const char *keys = rig_type(&rig, "?");
    for (size_t i = 0; binding_at(i) != NULL; i++)
        assert_contains(keys, binding_at(i)->help);
    const char *more = rig_press(&rig, INPUT_PAGE_DOWN);
    assert_contains(more, "wall that forced a search");
    assert_contains(more, "> ida: f is beyond the bound");
    const char *menu = rig_type(&rig, "\033m");
    for (size_t i = 0; i < algorithm_count(); i++) {
        assert_contains(more, text_of(" %s ", algorithm_at(i)->name));
        assert_contains(menu, text_of(" %s ", algorithm_at(i)->name));
    }
    assert_contains(rig_type(&rig, "lljj\r"), "paused   bfs");
    rig_close(&rig);
}
END_TEST

START_TEST(a_second_tab_lists_the_completions) {
    shell("touch 'my[1]a.txt' 'my[1]b.txt' other.txt; mkdir 'my[1]c'");
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    const char *once = rig_type(&rig, "Om\t");
    assert_contains(once, " my[1]_");
    ck_assert_ptr_null(strstr(once, "a.txt"));
    assert_contains(rig_type(&rig, "\t"), "my[1]a.txt  my[1]b.txt  my[1]c/");
    const char *chosen = rig_type(&rig, "b\t");
    assert_contains(chosen, " my[1]b.txt_");
    ck_assert_ptr_null(strstr(chosen, "a.txt"));
    rig_close(&rig);
}
END_TEST

START_TEST(a_place_can_be_named_by_row_and_column) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/ties.txt"), "forward", SMALL_WINDOW);
    assert_contains(rig_type(&rig, "gB3\r"), "2,1 untouched: g=inf h=5 ");
    assert_contains(rig_type(&rig, "g1 3\r"), "1,3 untouched");
    assert_contains(rig_type(&rig, "gF1\r"), "The map runs from 0,0 to 4,4.");
    rig_close(&rig);
    rig_open(&rig, rig_shipped("examples/trace.txt"), "theta", SMALL_WINDOW);
    assert_contains(rig_type(&rig, "gB3\r"), "3,2 untouched");
    rig_close(&rig);
}
END_TEST

static Input random_input(Random *random, const ScreenCanvas *canvas) {
    const Point at = {random_below(random, canvas->width), random_below(random, canvas->height)};
    const int32_t kind = random_below(random, 10);
    if (kind == 0)
        return (Input){random_chance(random, 0.5) ? INPUT_ESCAPE : INPUT_ENTER, at};
    if (kind <= 2)
        return (Input){INPUT_UP + random_below(random, INPUT_WHEEL_DOWN + 1 - INPUT_UP), at};
    /* No slash, so that every file stays in the test's own folder. */
    const int key = 1 + random_below(random, INPUT_BACKSPACE);
    return (Input){key == '/' ? ' ' : key, at};
}

START_TEST(thousands_of_random_keys_and_sizes_leave_it_sound) {
    Random random = {(uint64_t)_i};
    Rig rig;
    rig_open(&rig, random_map(&random, _i % 3 == 0 ? MAP_VERTEX : MAP_ASCII, 40, 0.2), "forward",
             SMALL_WINDOW);
    rig.canvas.ascii = _i % 2;
    rig.canvas.depth = (Depth)(_i / 2 % 3);
    rig.app.recipe.width = rig.app.recipe.height = 21;
    for (int i = 0; i < 3000; i++) {
        if (i % 25 == 0)
            ck_assert(canvas_resize(&rig.canvas, 1 + random_below(&random, i % 2 ? 12 : 140),
                                    1 + random_below(&random, i % 2 ? 6 : 50)));
        draw_app(&rig.app, &rig.canvas);
        dispatch(&rig.app, random_input(&random, &rig.canvas));
        playback_work(&rig.app.playback, 0);
        const Map *map = &rig.app.document.map;
        if (app_player(&rig.app)->run == NULL ||
            run_status(app_player(&rig.app)->run) == RUN_FAILED ||
            (map->format != MAP_VERTEX && grid_blocked(&map->walls, map->start)) ||
            !point_equal(rig.app.view.cursor, view_clamp(&rig.app.view, rig.app.view.cursor)))
            ck_abort_msg("unsound after %d keys", i);
    }
    rig_close(&rig);
}
END_TEST

START_TEST(the_menu_sums_up_each_algorithm_in_a_whole_line) {
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    rig_type(&rig, "m");
    MenuRow rows[MOST_ROWS];
    ck_assert_uint_eq(rig.app.dialog.menu->fill(&rig.app, rows), algorithm_count());
    for (size_t i = 0; i < algorithm_count(); i++, rig_type(&rig, "j")) {
        ck_assert_msg(strlen(rows[i].help) > 20, "%s has no summary", rows[i].label);
        assert_contains(rig_text(&rig), rows[i].help);
    }
    rig_close(&rig);
}
END_TEST

START_TEST(control_l_redraws_and_leaves_a_dialog_as_it_is) {
    static const char *const openings[] = {"g1,", "m", "?", "lwq"};
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    const char *before = rig_type(&rig, openings[_i]);
    ck_assert_str_eq(rig_press(&rig, CONTROL('L')), before);
    ck_assert(rig.app.wants_redraw);
    rig_close(&rig);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_menu_sums_up_each_algorithm_in_a_whole_line);
    tcase_add_loop_test(tests, control_l_redraws_and_leaves_a_dialog_as_it_is, 0, 4);
    tcase_add_test(tests, each_key_has_one_action_and_is_in_the_manual);
    tcase_add_test(tests, every_released_key_keeps_its_meaning);
    tcase_add_test(tests, the_help_and_the_menu_fit_80x24);
    tcase_add_test(tests, a_second_tab_lists_the_completions);
    tcase_add_test(tests, a_place_can_be_named_by_row_and_column);
    tcase_add_loop_test(tests, thousands_of_random_keys_and_sizes_leave_it_sound, 0, 6);
}
