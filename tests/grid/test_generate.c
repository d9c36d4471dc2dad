/* The map generators, and the shipped maps that came from them. */
#include "grid/generate.h"
#include "support/harness.h"
#include "support/journeys.h"

static Map make(const Recipe *recipe, uint32_t number) {
    Map map;
    Error error;
    const bool ok = generate_map(recipe, number, &map, &error);
    ck_assert_msg(ok, "%s", error.text);
    return map;
}

/* A connected graph with one edge fewer than it has nodes is a tree. */
START_TEST(a_maze_has_one_way_between_any_two_places) {
    Random random = {1};
    for (uint32_t number = 1; number <= 40; number++) {
        Recipe recipe = recipe_default(TERRAIN_MAZE);
        recipe.width = 5 + random_below(&random, REFERENCE_SIDE - 4);
        recipe.height = 3 + random_below(&random, REFERENCE_SIDE - 2);
        Map map = make(&recipe, number);
        int32_t cells = 0;
        int32_t edges = 0;
        for (int32_t i = 0; i < recipe.width * recipe.height; i++) {
            map.goal = (Point){i % recipe.width, i / recipe.width};
            if (grid_blocked(&map.walls, map.goal))
                continue;
            cells++;
            edges += !grid_blocked(&map.walls, point_step(map.goal, EAST)) +
                     !grid_blocked(&map.walls, point_step(map.goal, SOUTH));
            if (reference_distance(&map) < 0)
                ck_abort_msg("maze %u is not connected", number);
        }
        ck_assert_int_eq(edges, cells - 1);
        ck_assert_int_eq(cells, 2 * ((recipe.width - 1) / 2) * ((recipe.height - 1) / 2) - 1);
        map_free(&map);
    }
}
END_TEST

START_TEST(walls_come_in_the_share_asked_for) {
    static const double least[] = {0.28, 0.28, 0, 0.1};
    static const double most[] = {0.32, 0.32, 1, 0.1};
    const Recipe recipe = recipe_default((Terrain)_i);
    Map map = make(&recipe, 1);
    const double share = (double)grid_count_blocked(&map.walls) / (recipe.width * recipe.height);
    ck_assert_msg(share >= least[_i] && share <= most[_i], "%g", share);
    map_free(&map);
}
END_TEST

START_TEST(solvable_maps_can_be_solved) {
    int unsolvable = 0;
    for (uint32_t number = 1; number <= 200; number++) {
        const bool solvable = number % 2 == 0;
        const Recipe recipe = {(Terrain)_i, 12, 9, 0.45, (Endpoints)(number % 3), solvable, 5};
        Map map = make(&recipe, number);
        const bool reached =
            _i == TERRAIN_VERTEX ? journey_of(&map, "astar").reached : reference_distance(&map) > 0;
        ck_assert(reached || !solvable);
        unsolvable += !reached;
        map_free(&map);
    }
    ck_assert((unsolvable == 0) == (_i == TERRAIN_MAZE));
}
END_TEST

START_TEST(a_seed_always_gives_the_shipped_maps) {
    const Outcome outcome = shell("fogpath generate dfs -n 50 --solvable -o fog && "
                                  "fogpath generate vertex -n 50 --solvable -o vertex && "
                                  "diff -r fog \"$FOGPATH_SOURCE/maps/fog\" && "
                                  "diff -r vertex \"$FOGPATH_SOURCE/maps/vertex\"");
    ck_assert_msg(outcome.status == 0, "%.300s%s", outcome.out, outcome.err);
    ck_assert_str_ne(shell("fogpath generate dfs --solvable --seed 2").out,
                     read_file("fog/dfs-01.txt"));
    ck_assert_str_eq(shell("for kind in random maze; do fogpath generate $kind; done | cksum").out,
                     "1405796512 20604\n");
}
END_TEST

START_TEST(a_series_is_refused_before_any_of_it_is_written) {
    shell("mkdir out; echo mine > out/maze-03.txt");
    const Outcome outcome = shell("fogpath generate maze -n 4 -o out");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "out/maze-03.txt: already exists");
    ck_assert_str_eq(shell("cat out/*").out, "mine\n");
    ck_assert_int_eq(shell("fogpath generate maze -n 4 -o out --force && fogpath run out/*").status,
                     0);
}
END_TEST

static const char *const REFUSED[][2] = {
    {"cave", "random|dfs|maze|vertex, not 'cave'"},
    {"dfs --size 9", "--size takes WxH"},
    {"dfs --size 8193x2", "1 to 8192 cells a side"},
    {"dfs --size 1x1", "at least two cells"},
    {"maze --size 3x3", "at least 5x3"},
    {"maze --density 0.2", "no --density"},
    {"random --density 30", "from 0 to 1"},
    {"random --size 4x4 --density 1 --solvable", "lower the density"},
    {"random -n 2", "-o DIR"},
};

START_TEST(a_bad_order_says_why) {
    const Outcome outcome = shell("fogpath generate %s", REFUSED[_i][0]);
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, REFUSED[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_maze_has_one_way_between_any_two_places);
    tcase_add_loop_test(tests, walls_come_in_the_share_asked_for, 0, TERRAIN_VERTEX + 1);
    tcase_add_loop_test(tests, solvable_maps_can_be_solved, 0, TERRAIN_VERTEX + 1);
    tcase_add_test(tests, a_seed_always_gives_the_shipped_maps);
    tcase_add_test(tests, a_series_is_refused_before_any_of_it_is_written);
    tcase_add_loop_test(tests, a_bad_order_says_why, 0, (int)COUNT_OF(REFUSED));
}
