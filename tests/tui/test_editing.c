/* Edits keep the result, and terrain can be painted. */
#include "support/journeys.h"
#include "support/maps.h"
#include "tui/rig.h"

#include <string.h>

static Metrics metrics_of(const Rig *rig) {
    return run_metrics(app_player(&rig->app)->run);
}

START_TEST(dragging_the_goal_recomputes_a_finished_search) {
    Rig rig;
    rig_open(&rig, rig_shipped(_i ? "vertex/vertex-22.txt" : "examples/ties.txt"), "theta",
             SMALL_WINDOW);
    rig_type(&rig, ">");
    const Map *map = &rig.app.document.map;
    const Point goal = map->goal;
    const Point from = rig_place(&rig, PANE_MAP, goal);
    rig_give(&rig, (Input){INPUT_CLICK, from});
    ck_assert(!document_is_edited(&rig.app.document));
    for (int32_t up = 1; up <= 3; up++) {
        rig_give(&rig, (Input){INPUT_DRAG, {from.x, from.y - up}});
        assert_contains(rig_text(&rig), "Found a path");
        ck_assert_uint_eq(metrics_of(&rig).counts.expanded, journey_of(map, "theta").expanded);
    }
    ck_assert(!point_equal(map->goal, goal));
    assert_contains(rig_type(&rig, "u"), "Found a path");
    ck_assert(point_equal(map->goal, goal));
    rig_close(&rig);
}
END_TEST

START_TEST(a_wall_dropped_ahead_of_the_agent_leaves_it_where_it_was) {
    Rig rig;
    rig_open(&rig, map_of("0.......$ ........."), "forward", LARGE_WINDOW);
    assert_contains(rig_type(&rig, "\r\r\rg6,0\rw"), "Moved to 3,0; 5 moves of its plan are left.");
    assert_contains(rig_type(&rig, "g4,0\rw"), "search 2: wall at 4,0");
    ck_assert(metrics_of(&rig).moves == 3 && run_has_plan(app_player(&rig.app)->run));
    rig_type(&rig, " w");
    ck_assert(rig.app.playback.mode == MODE_PLAYING && metrics_of(&rig).moves == 3);
    assert_contains(rig_type(&rig, ">"), "Reached the goal: length 10.");
    assert_contains(rig_type(&rig, "uuu"), "Reached the goal: length 8.");
    rig_close(&rig);
}
END_TEST

START_TEST(a_search_under_way_comes_back_to_the_same_expansion) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/ties.txt"), _i ? "bfs" : "forward,ties=smaller-g",
             SMALL_WINDOW);
    rig_type(&rig, "eeeeeg4,2\rW");
    ck_assert_uint_eq(metrics_of(&rig).counts.expanded, 5);
    rig_close(&rig);
}
END_TEST

START_TEST(edits_that_outrun_the_replay_keep_the_place) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "backward", SMALL_WINDOW);
    rig_type(&rig, "v\rnnnnnnnng90,3\rD");
    const uint64_t moves = metrics_of(&rig).moves;
    for (int i = 0; i < 5; i++) {
        dispatch(&rig.app, (Input){.key = 'l'});
        playback_work(&rig.app.playback, 0);
    }
    assert_contains(rig_type(&rig, "l"), "B: ");
    ck_assert(document_is_edited(&rig.app.document) && metrics_of(&rig).moves == moves);
    rig_close(&rig);
}
END_TEST

START_TEST(terrain_is_painted_undone_and_saved) {
    Rig rig;
    rig_open(&rig, map_of("0...$"), "forward", SMALL_WINDOW);
    assert_contains(rig_type(&rig, ">g1,0\rT4\r"), "forward cannot honour this map's terrain");
    assert_contains(rig_type(&rig, "l"), "length 4, cost 10.");
    assert_contains(rig_text(&rig), "cost             10");
    assert_contains(rig_text(&rig), "price 4");
    assert_contains(rig_type(&rig, "\033a"), "paused   bfs");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, (ColourRole)(ROLE_TERRAIN + 2)), 0);
    assert_contains(rig_type(&rig, "mh\r"), "does not take terrain");
    assert_contains(rig_type(&rig, "v\r>"),
                    "B: Expanded 3,0: f=10. Found a path: length 4, cost 10.");
    assert_contains(rig_type(&rig, "Ssaved.txt\r"), "Saved saved.txt");
    ck_assert_double_eq(json_number(shell("fogpath run saved.txt --format json").out, "cost"), 10);
    assert_contains(rig_type(&rig, "u"), "Found a path: length 4.");
    ck_assert(!map_has_terrain(&rig.app.document.map));
    rig_close(&rig);
}
END_TEST

START_TEST(an_opened_map_brings_its_rules) {
    write_file("maze.lay", "%%%%%\n%P  %\n%   %\n%  .%\n%%%%%\n");
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", LARGE_WINDOW);
    rig.app.spec_chosen = false;
    const char *screen = rig_type(&rig, "Omaze.lay\r>");
    assert_contains(screen, "cell-astar  larger-g  moves 4  heuristic manhattan");
    assert_contains(screen, "Found a path: length 4.");
    rig_close(&rig);
}
END_TEST

START_TEST(a_start_moved_onto_water_goes_afloat) {
    write_file("lake.map", "type octile\nheight 3\nwidth 4\nmap\nWWWW\n.@@.\n....\n");
    Rig rig;
    rig_open(&rig, map_of("0.$"), "cell-astar", SMALL_WINDOW);
    assert_contains(rig_type(&rig, "Olake.map\r>"), "Found a path: length 5.");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_WATER), 0);
    assert_contains(rig_type(&rig, "g0,0\r0"), "The goal cannot be reached.");
    assert_contains(rig_type(&rig, "g3,0\r$"), "Found a path: length 3.");
    assert_contains(rig_type(&rig, "uu"), "Found a path: length 5.");
    rig_close(&rig);
}
END_TEST

/* The move is found here from the trails before and after the edit. */
START_TEST(an_edit_that_changes_the_past_says_from_which_move) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/tour.txt"), "forward", SMALL_WINDOW);
    for (int move = 0; move < 45; move++)
        rig_press(&rig, INPUT_ENTER);
    Path trails[2] = {{0}, {0}};
    ck_assert(run_path(app_player(&rig.app)->run, &trails[0]));
    const char *screen = rig_type(&rig, "g25,3\rW");
    ck_assert(run_path(app_player(&rig.app)->run, &trails[1]));
    size_t move = 0;
    while (move < 45 && trails[0].spots[move].x == trails[1].spots[move].x &&
           trails[0].spots[move].y == trails[1].spots[move].y)
        move++;
    ck_assert_uint_lt(move, 45);
    assert_contains(screen, text_of("changes the past from move %zu on", move));
    assert_contains(rig_type(&rig, "u"), text_of("changes the past from move %zu on", move));
    ck_assert_ptr_null(strstr(rig_type(&rig, "g38,1\rw"), "the past"));
    path_free(&trails[0]);
    path_free(&trails[1]);
    rig_close(&rig);
}
END_TEST

START_TEST(so_does_one_that_changes_only_the_searches) {
    Rig rig;
    rig_open(&rig, map_of("0.......$ ........."), _i ? "bfs" : "forward", SMALL_WINDOW);
    assert_contains(rig_type(&rig, _i ? "eeeeeg1,0\rW" : "\r\rg6,0\rW"),
                    _i ? "has run again from its start" : "searches differ from before move 1");
    rig_close(&rig);
}
END_TEST

/* From the top: Generate, kind, size, density, seed, endpoints, solvable. It opens on dfs. */
START_TEST(the_generator_makes_the_map_that_its_menu_shows) {
    Rig rig;
    rig_open(&rig, map_of("0.$"), "forward", SMALL_WINDOW);
    assert_contains(rig_type(&rig, "Gjhj\r12\r"), "Type a size as WxH");
    rig_type(&rig, "\02512x7\rj\r0.25\rj\r41\rjlj\r");
    assert_contains(rig_type(&rig, "j\rC"), "fogpath generate random --size 12x7 --density 0.25");

    const Recipe recipe = {.terrain = TERRAIN_RANDOM,
                           .width = 12,
                           .height = 7,
                           .density = 0.25,
                           .endpoints = ENDPOINTS_INSET,
                           .solvable = false,
                           .seed = 41};
    Map expected;
    Error error;
    ck_assert(generate_map(&recipe, 1, &expected, &error));
    const Map *made = &rig.app.document.map;
    ck_assert(made->walls.width == 12 && made->walls.height == 7);
    ck_assert(point_equal(made->start, (Point){1, 1}) && point_equal(made->goal, (Point){10, 5}));
    for (Point cell = {0, 0}; cell.y < 7; cell.y++) {
        for (cell.x = 0; cell.x < 12; cell.x++)
            ck_assert_int_eq(map_cell(made, cell), map_cell(&expected, cell));
    }
    ck_assert(!rig.app.document.recipe.solvable);
    assert_contains(rig_type(&rig, "\033G"), "seed          42");
    map_free(&expected);
    rig_close(&rig);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_generator_makes_the_map_that_its_menu_shows);
    tcase_add_test(tests, an_edit_that_changes_the_past_says_from_which_move);
    tcase_add_loop_test(tests, so_does_one_that_changes_only_the_searches, 0, 2);
    tcase_add_test(tests, a_start_moved_onto_water_goes_afloat);
    tcase_add_loop_test(tests, dragging_the_goal_recomputes_a_finished_search, 0, 2);
    tcase_add_test(tests, a_wall_dropped_ahead_of_the_agent_leaves_it_where_it_was);
    tcase_add_loop_test(tests, a_search_under_way_comes_back_to_the_same_expansion, 0, 2);
    tcase_add_test(tests, edits_that_outrun_the_replay_keep_the_place);
    tcase_add_test(tests, terrain_is_painted_undone_and_saved);
    tcase_add_test(tests, an_opened_map_brings_its_rules);
}
