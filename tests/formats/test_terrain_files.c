/* Prices, water, and the courses' formats that imply rules: read, searched, saved and read again.
 */
#include "formats/save.h"
#include "support/harness.h"
#include "support/loading.h"
#include "support/maps.h"

#include <stdlib.h>
#include <string.h>

#define TEN_PAIRS(start, goal) start "\n" goal "\n0 0\n0 0\n0 0\n0 0\n0 0\n0 0\n0 0\n0 0\n"

/* Each cost is worked by hand: a step costs its length times the mean of its two cells. */
static const struct {
    const char *text, *options;
    double cost;
} PRICED[] = {
    {"0rrf$", "--costs r=0.5,f=3", 0.75 + 0.5 + 1.75 + 2},
    {"Sww.\n###G", "--costs w=8,.=2", 4.5 + 8 + 5 + 1.5},
    {"SgstG", "--costs g=2,s=4,t=6", 1.5 + 3 + 5 + 3.5},
    {"S.G", "--costs S=3", 2 + 1},
    {"S 2 2\n1 1 G", "--costs 2=5", 3 + 5 + 3},
    {"S,mud,G\n#,#,#", "--costs mud=7", 4 + 4},
    {"SrrG", "--costs r=2 --legend highway=r", 1.5 + 0.5 + 1.5},
    {"1 2 3\n0 0 4\n7 6 5", "--costs value --start 0,0 --goal 0,2",
     1.5 + 2.5 + 3.5 + 4.5 + 5.5 + 6.5},
    {"1,2,3,4,5\n0,0,0,0,6", "--costs value --start 0,0 --goal 4,1", 1.5 + 2.5 + 3.5 + 4.5 + 5.5},
    {"1 0\n2 0\n3 0\n4 0\n5 0", "--costs value --start 0,0 --goal 0,4", 1.5 + 2.5 + 3.5 + 4.5},
    {"1191\n0002", "--costs value --start 0,0 --goal 3,1", 1 + 5 + 5 + 1.5},
    {"[[0.25, 120.5, 10], [0, 0, 0]]", "--costs value --start 0,0 --goal 2,0", 60.375 + 65.25},
    {",0,1,2\n0,S,12,G\n1,0,0,0", "--costs value", 13},
    {"S,inf,G\n2,30,2", "--costs value", 1.5 + 16 + 16 + 1.5},
    {"[[1, 9], [0, 7]]", "--costs value --start 0,0 --goal 1,1", 5 + 8},
    {"S -1 G\n2 30 2", "--costs value --legend wall=-1", 1.5 + 16 + 16 + 1.5},
    {"type octile\nheight 1\nwidth 4\nmap\n.SWT", "--costs S=3,W=5,T=7 --start 0,0 --goal 3,0",
     2 + 4 + 6},
    {"%%%%\n% P%\n%. %\n%%%%", "", 2},
    {"%%%%\n% P%\n%. %\n%%%%", "-a cell-astar,moves=8", 1.41421356},
    {"%%%%%%%\n%P G  %\n%%%%% %\n%     %\n%%%%%%%", "", 2},
    {"%%%%%%%\n%P o G%\n%%%%%%%", "--legend goal=o", 2},
    {"%%%%%%%\n%P   G%\n%%%%%%%\ngoal: 4,1", "", 3},
    {"%%%%%%%\n%P   G%\n%%%%%%%\n1 1\n2 1", "", 1},
    {"%%%%%%%\n%P G .%\n%%%%%%%", "", 4},
    {"%%%%%%\n%..oP%\n%%G%%%", "--goal 1,1", 3},
    {TEN_PAIRS("0 0", "4 0") "1ab21\n00000", "", 1 + 0.375 + 2 + 1.5},
    {TEN_PAIRS("(0, 0)", "(0, 4)") "1,a1,b1,2,1\n0,0,0,0,0", "", 1 + 0.375 + 2 + 1.5},
    {TEN_PAIRS("0,0", "2,2") "a00\n0a0\n002", "", 2.5 * 1.41421356},
};

static double cost_of(const char *arguments) {
    const Outcome outcome = shell("fogpath run %s --format json", arguments);
    ck_assert_msg(outcome.status == 0, "%s", outcome.err);
    return json_number(outcome.out, "cost");
}

START_TEST(prices_and_rules_are_read_and_survive_convert) {
    write_file("f", PRICED[_i].text);
    const char *options = PRICED[_i].options;
    const bool picks = strstr(options, "-a ") != NULL;
    ck_assert_double_eq_tol(cost_of(text_of("f %s", options)), PRICED[_i].cost, 1e-6);
    ck_assert_int_eq(shell("fogpath convert f %s --to ascii -o saved", picks ? "" : options).status,
                     0);
    ck_assert_double_eq_tol(cost_of(text_of("saved %s", picks ? options : "")), PRICED[_i].cost,
                            1e-6);
}
END_TEST

START_TEST(a_table_of_prices_is_told_the_rules_taken) {
    write_file("f", "156\n719\n381");
    const char *silent = shell("fogpath run f --costs value").err;
    assert_contains(silent, "eight moves (--moves 4 changes that)");
    assert_contains(silent, "mean price of its two cells (--step-cost enter");
    const char *table = "f --costs value --start 0,0 --goal 2,2";
    ck_assert_double_eq(cost_of(text_of("%s --moves 4 --step-cost enter", table)), 15);
    ck_assert_str_eq(shell("fogpath run %s -a dijkstra,moves=4 --step-cost mean", table).err, "");
    ck_assert_str_eq(shell("fogpath convert %s --to ascii", table).err, "");
}
END_TEST

START_TEST(the_cost_of_a_straight_path_is_not_rounded) {
    write_file("f", TEN_PAIRS("0 0", "7 0") "abababab\n00000000");
    ck_assert_double_eq(cost_of("f"), 7 * 0.375);
    write_file("g", "S 0.0003 0.0003 0.0003 G");
    ck_assert_double_eq(cost_of("g --costs value"), 1.0009);
}
END_TEST

/* With prices eight times as high no step is rounded, and nothing else has changed. */
START_TEST(rounded_steps_break_no_ties) {
    static const char *const specs[] = {"dijkstra", "dijkstra,plain", "cell-astar,heuristic=zero"};
    Random random = {3};
    for (int round = 0; round < 5; round++) {
        char rows[20 * 21 + 1] = "";
        for (size_t i = 0; i + 1 < sizeof rows; i++)
            rows[i] = "aabb12\n"[i % 21 == 20 ? 6 : random_below(&random, 6)];
        write_file("f", rows);
        const char *run = text_of("fogpath run f -a %s,moves=4 --legend highway=a,b --start 0,0 "
                                  "--goal 15,12 --format json",
                                  specs[_i]);
        const char *rounded = shell("%s --costs a=1,b=2,1=1,2=2", run).out;
        const char *whole = shell("%s --costs a=8,b=16,1=8,2=16", run).out;
        ck_assert_double_eq(json_number(rounded, "expanded"), json_number(whole, "expanded"));
        ck_assert_double_eq(json_number(rounded, "generated"), json_number(whole, "generated"));
    }
}
END_TEST

#define HEADER(lines) "width 3\nheight 1\n" lines "\nmap\n"

static const LoadCase SAID[] = {
    {"%%%%\n%.P%\n%%%%", "HHHH H$0H HHHH", "f: a Pac-Man maze implies moves=4", {0}},
    {"%%%%%%\n%...P%\n%%%%%%", NULL, "f:2: '.' marks 3 goals; choose one, as in --goal 1,1", {0}},
    {"%%%%%%%%\n% Part 1 %\n%%%%%%%%\n1 1\n2 1\n2 1", "0$", "not listed", {0}},
    {TEN_PAIRS("0 0", "0 2") "1a2\n000", "0.$ HHH", "corners=any for searches of cells", {0}},
    {TEN_PAIRS("0 0", "0 1") "1a2\n111", "0$. ...", "implies", {.pairs = PAIRS_ROW_COL}},
    {"0 0\n0 1\n0 16\n0 16\n0 16\n0 16\n0 16\n0 16\n0 16\n0 "
     "16\n11111111111111122\n11111111111111122",
     "0$............... .................",
     "read as row col",
     {0}},
    {TEN_PAIRS("0 0", "1 1") "1a2\n000", NULL, "f:2: the goal, 1 1, is inside a wall", {0}},
    {"0r#\n.H$", "0.# .H$", NULL, {.costs = "r=2"}},
    {"#DIV/0!,2.5,1\n1,2,3\n2,2,1.5", NULL, "f:1: unknown symbol '#div/0!'", {.costs = "value"}},
    {"width 3\nheight 2\ncosts value\ngoal x=2 y=0\nmap\n1 0 1\n2 2 2",
     "0H$ ...",
     "no start is given",
     {0}},
    {HEADER("costs value") "0 2.5 $", "0.$", "the only 0 is taken for the start", {0}},
    {HEADER("costs value") "O 0 $", "0H$", NULL, {0}},
    {"2024-01-10\nS 2.5 3\n2.5 10 G",
     "0.. ..$",
     "line 1 is taken for a remark",
     {.costs = "value"}},
    {"2.5 3.5\nS 2.5 3\n2.5 10 G", NULL, "f:1: ragged", {.costs = "value"}},
    {"1,,3\n4,5,6", NULL, "f:1: cell 1,0 is empty", {.costs = "value"}},
    {"1 -3 1\n1 1 1", NULL, "f:1: -3 in cell 1,0 is no price", {.costs = "value"}},
    {"1 1 1\n1 12345678 1", NULL, "in cell 1,1 is no price", {.costs = "value"}},
    {"1 5 1\n7 1 5\n9 9 1\n0 0 0", NULL, "--costs value takes numbers for prices", {0}},
    {"1 1\n3 2\n3 2\n2 1 1", NULL, "no symbols for --costs", {.costs = "value"}},
    {HEADER("rules moves=6") "0.$", NULL, "f:3: the rules are", {0}},
    {HEADER("costs a=free") "0a$", NULL, "f:3: --costs takes", {0}},
    {HEADER("costs a=2") "0b$", NULL, "f:5: unknown symbol 'b'", {0}},
    {HEADER("costs a=2") "0a$", "0H$", NULL, {.legend = "wall=a"}},
};

START_TEST(what_is_assumed_or_refused_is_said) {
    expect_case(&SAID[_i]);
}
END_TEST

static const char WATER[] = "type octile\nheight 3\nwidth 4\nmap\nWWWW\n.@@.\n....\n";

static double length_of(const char *arguments) {
    return json_number(shell("fogpath run %s --format json", arguments).out, "length");
}

START_TEST(water_is_crossed_from_water_to_water) {
    static const char *const algorithms[] = {"jps", "cell-astar", "forward", "bfs"};
    write_file("w.map", WATER);
    const char *map = text_of("w.map -a %s", algorithms[_i]);
    ck_assert_double_eq(length_of(text_of("%s --start 0,0 --goal 3,0", map)), 3);
    ck_assert_double_eq(length_of(text_of("%s --start 0,1 --goal 3,1", map)), 5);
    ck_assert_int_eq(shell("fogpath run %s --start 0,1 --goal 0,0", map).status, 1);
    ck_assert_int_eq(shell("fogpath run %s --start 0,0 --goal 0,1", map).status, 1);
    write_file("s", "0 w.map 0 0 3 0 3\n0 w.map 0 1 3 1 5\n0 w.map 3 0 1 0 2\n0 w.map 0 1 0 0 "
                    "-1\n0 w.map 0 0 0 1 -1\n");
    const Outcome outcome = shell("fogpath scen s --check -a %s", algorithms[_i]);
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.err, "answered 5 of 5, 0 mismatches");
}
END_TEST

START_TEST(water_survives_convert_and_other_losses_are_told) {
    write_file("w.map", WATER);
    ck_assert_str_eq(shell("fogpath convert w.map --to movingai").out, WATER);
    ck_assert_str_eq(
        shell("fogpath convert w.map --start 1,0 --to ascii | fogpath convert - --to movingai").out,
        WATER);
    assert_contains(shell("fogpath convert w.map --to vertex").err, "the water becomes walls");
    assert_contains(shell("echo '0r$' | fogpath convert - --costs r=2 --to movingai").err,
                    "every cell will cost 1");
    assert_contains(
        shell("printf '%%s\\n' %%%%%%%% %%.P%% %%%%%%%% | fogpath convert - --to vertex").err,
        "cannot imply moves=4");
}
END_TEST

static void scatter(Random *random, Map *map, int32_t prices, bool water) {
    if (water)
        ck_assert(grid_init(&map->beyond, map->walls.width, map->walls.height, NULL));
    for (Point cell = {0, 0}; cell.y < map->walls.height; cell.y++) {
        for (cell.x = 0; cell.x < map->walls.width; cell.x++) {
            const bool highway = random_chance(random, 0.1);
            const double price = 0.25 * (1 + random_below(random, highway ? 4 : prices));
            if (!grid_blocked(&map->walls, cell))
                map_set_ground(map, cell, (Ground){price, highway});
            else if (water && random_chance(random, 0.5))
                grid_set(&map->beyond, cell, true);
            else if (random_chance(random, 0.5))
                map_set_cell(map, cell, CELL_KNOWN_WALL);
        }
    }
}

static bool same_cell(const Map *a, const Map *b, Point cell) {
    return map_cell(a, cell) == map_cell(b, cell) &&
           map_is_beyond(a, cell) == map_is_beyond(b, cell) &&
           map_ground(a, cell).price == map_ground(b, cell).price &&
           map_ground(a, cell).highway == map_ground(b, cell).highway;
}

START_TEST(any_terrain_reads_back) {
    static const char *const rules[] = {"", "moves=4", "moves=8,corners=one"};
    Random random = {5};
    for (int round = 0; round < 1500; round++) {
        Map map = random_map(&random, MAP_ASCII, 12, 0.3);
        scatter(&random, &map, round % 2 ? 12 : 4000, round % 5 == 0);
        snprintf(map.rules, sizeof map.rules, "%s", rules[round % 3]);
        char text[4096];
        Notice notice;
        FILE *out = fmemopen(text, sizeof text, "w");
        map_write(out, &map, MAP_ASCII, &notice);
        fclose(out);
        Loaded loaded = load_text(text, NULL);
        bool same =
            loaded.ok && notice.text[0] == '\0' && strcmp(loaded.map.rules, map.rules) == 0 &&
            point_equal(loaded.map.start, map.start) && point_equal(loaded.map.goal, map.goal);
        for (int32_t i = 0; same && i < map.walls.width * map.walls.height; i++)
            same = same_cell(&map, &loaded.map, (Point){i % map.walls.width, i / map.walls.width});
        if (!same)
            ck_abort_msg("%s\n%s", loaded.ok ? "changed:" : loaded.error.text, text);
        map_free(&loaded.map);
        map_free(&map);
    }
}
END_TEST

START_TEST(other_courses_files_give_the_right_answers) {
    const char *folder = shared_file("data/courses");
    if (folder == NULL)
        return;
    FILE *table = fopen(text_of("%s/expected.tsv", folder), "r");
    ck_assert_ptr_nonnull(table);
    char name[64], width[16], height[16], walls[16], start[16], goal[16], moves[16], cheapest[32];
    size_t rows = 0;
    while (fscanf(table, "%63s %15s %15s %15s %15s %15s %15s %31s", name, width, height, walls,
                  start, goal, moves, cheapest) == 8) {
        if (rows++ == 0)
            continue;
        const char *options = strstr(name, "cs50") != NULL ? "-a bfs,moves=4" : "";
        const char *json = shell("fogpath run %s/%s %s --format json", folder, name, options).out;
        assert_contains(json,
                        text_of("\"width\":%s,\"height\":%s,\"walls\":%s,", width, height, walls));
        assert_contains(json, text_of("\"start\":[%s],\"goal\":[%s]", start, goal));
        ck_assert_double_eq_tol(json_number(json, "cost"),
                                strtod(moves[0] == '-' ? cheapest : moves, NULL), 1e-5);
    }
    fclose(table);
    ck_assert_uint_gt(rows, 1);
    assert_contains(shell("fogpath run %s/mediumClassic.lay", folder).err, "--goal");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, prices_and_rules_are_read_and_survive_convert, 0, COUNT_OF(PRICED));
    tcase_add_loop_test(tests, what_is_assumed_or_refused_is_said, 0, COUNT_OF(SAID));
    tcase_add_loop_test(tests, water_is_crossed_from_water_to_water, 0, 4);
    tcase_add_test(tests, a_table_of_prices_is_told_the_rules_taken);
    tcase_add_test(tests, the_cost_of_a_straight_path_is_not_rounded);
    tcase_add_loop_test(tests, rounded_steps_break_no_ties, 0, 3);
    tcase_add_test(tests, water_survives_convert_and_other_losses_are_told);
    tcase_add_test(tests, any_terrain_reads_back);
    tcase_add_test(tests, other_courses_files_give_the_right_answers);
}
