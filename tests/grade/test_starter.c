/* Each skeleton builds, reads every kind of map that grade gives, and prints what is judged. */
#include "formats/load.h"
#include "support/grading.h"

#include <stdio.h>
#include <stdlib.h>

/* In place of the search, `probe` writes all that was read to standard error, with prices in
 * hundredths and one more for a highway, and then makes the two prints. */
static const struct {
    const char *language, *file, *tool, *build, *run, *probe;
} STARTERS[] = {
    {"python", "planner.py", "python3", "true", "python3 planner.py",
     "cells = [(x, y) for y in range(height) for x in range(width)]; "
     "print(width, height, *start, *goal, *[-1 if c in walls else round(100 * prices[c]) "
     "+ int(c in highways) for c in cells], file=sys.stderr); print_expand(start, 0, 1.5); "
     "print_move(goal)"},
    {"java", "Planner.java", "javac", "javac Planner.java", "java -XX:TieredStopAtLevel=1 Planner",
     "System.err.printf(\"%d %d %d %d %d %d\", width, height, startX, startY, goalX, goalY);"
     "for (int y = 0; y < height; y++) for (int x = 0; x < width; x++)"
     "System.err.print(\" \" + (wall[y][x] ? -1 : Math.round(100 * price[y][x])"
     "+ (highway[y][x] ? 1 : 0)));"
     "System.err.println(); printExpand(startX, startY, 0, 1.5); printMove(goalX, goalY);"},
    {"cpp", "planner.cpp", "c++", "c++ -Wall -Wextra -Werror -o planner planner.cpp", "./planner",
     "for (int n : {width, height, start_x, start_y, goal_x}) std::cerr << n << ' ';\n"
     "std::cerr << goal_y; for (int y = 0; y < height; y++) for (int x = 0; x < width; x++)"
     "std::cerr << ' ' << (wall[y][x] ? -1 : int(100 * price[y][x] + 0.5) + highway[y][x]);\n"
     "std::cerr << '\\n'; print_expand(start_x, start_y, 0, 1.5); print_move(goal_x, goal_y);"},
    {"c", "planner.c", "cc", "cc -Wall -Wextra -Werror -o planner planner.c", "./planner",
     "fprintf(stderr, \"%d %d %d %d %d %d\", width, height, start_x, start_y, goal_x, goal_y);"
     "for (int y = 0; y < height; y++) for (int x = 0; x < width; x++)"
     "fprintf(stderr, \" %d\", wall[y][x] ? -1 : (int)(100 * price[y][x] + 0.5) + highway[y][x]);\n"
     "fputc('\\n', stderr); print_expand(start_x, start_y, 0, 1.5); print_move(goal_x, goal_y);"},
};

/* Options of grade, and a map to name. They give plain drawings down to one column, known walls, a
 * vertex file, and headers with rules, endpoints, lettered prices, prices as numbers with the
 * endpoints in the header and in the rows, highways, and water seen from both sides. */
static const char *const KINDS[][2] = {
    {"-a forward", "0.H\n.#$\n"},
    {"-a forward", "0\n.\n$\n"},
    {"-a theta", "1 3\n4 1\n3 2\n1 1 0\n1 2 0\n2 1 1\n2 2 0\n3 1 0\n3 2 0\n"},
    {"-a bfs", "%%%%\n%P.%\n% %%\n%%%%\n"},
    {"-a dijkstra --costs w=2.5,f=3 --start 2,0 --goal 0,1", "..w#\nf.w.\n"},
    {"-a dijkstra --costs value --start 0,0 --goal 9,3",
     "1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 2.1\n2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3.1 3.2\n"
     "3.3 3.4 3.5 3.6 3.7 3.8 3.9 4.1 4.2 4.3\n0.5 1.0 4.4 4.5 4.6 4.7 4.8 4.9 5.1 12.5\n"},
    {"-a dijkstra --costs value --start 1,3 --goal 2,3",
     "1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 2.1\n2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3.1 3.2\n"
     "3.3 3.4 3.5 3.6 3.7 3.8 3.9 4.1 4.2 4.3\n0.5 1.0 1.0 0.0 4.6 4.7 4.8 4.9 5.1 12.5\n"},
    {"-a dijkstra",
     "width 4\nheight 2\nlegend water=~,highway=a\ncosts a=2,b=2\nmap\n.0a~\nbH.$\n"},
    {"-a dijkstra --start 1,0 --goal 2,0", "type octile\nheight 2\nwidth 3\nmap\n.WW\n.T.\n"},
};

static Map load_given(void) {
    const char *name = "given";
    Notice notice;
    Error error;
    Map map;
    MapList *list = map_list_open(&name, 1, &(LoadOptions){0}, &error);
    ck_assert_msg(list != NULL && map_list_load(list, 0, &map, &notice, &error), "%s", error.text);
    map_list_close(list);
    return map;
}

static double number_for(const Map *map, Point cell) {
    if (grid_blocked(&map->walls, cell))
        return -1;
    const Ground ground = map_ground(map, cell);
    return 100 * ground.price + (ground.highway ? 1 : 0);
}

/* What the probe should write, by fogpath's own reading of the map. */
static const char *describe(const Map *map) {
    const char *text = text_of("%d %d %d %d %d %d", map->walls.width, map->walls.height,
                               map->start.x, map->start.y, map->goal.x, map->goal.y);
    for (Point at = {0, 0}; at.y < map->walls.height; at.y++) {
        for (at.x = 0; at.x < map->walls.width; at.x++)
            text = text_of("%s %.0f", text, number_for(map, at));
    }
    return text_of("%s\n", text);
}

static void assert_reads(const char *command) {
    Map map = load_given();
    const int32_t origin = map_origin(&map);
    const Outcome outcome = shell("%s", command);
    ck_assert_str_eq(outcome.err, describe(&map));
    assert_contains(outcome.out,
                    text_of("expand %d,%d g=0", map.start.x + origin, map.start.y + origin));
    assert_contains(outcome.out, text_of(" h=1.5\nmove to %d,%d\n", map.goal.x, map.goal.y));
    map_free(&map);
}

START_TEST(a_starter_builds_and_reads_every_kind_of_map) {
    if (!have_program(STARTERS[_i].tool))
        return;
    const char *text = shell("fogpath starter %s", STARTERS[_i].language).out;
    const char *gap = strstr(text, "YOUR SEARCH GOES HERE");
    ck_assert_ptr_nonnull(gap);
    while (gap[-1] != '\n')
        gap--;
    write_file(STARTERS[_i].file,
               text_of("%.*s    %s\n%s", (int)(gap - text), text, STARTERS[_i].probe, gap));
    const Outcome built = shell("%s", STARTERS[_i].build);
    ck_assert_msg(built.status == 0, "%s", built.err);

    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        write_file("named", KINDS[i][1]);
        const Outcome given =
            grade(text_of("%s named -- sh -c 'test -e given || cat > given'", KINDS[i][0]));
        ck_assert_msg(given.status < 2, "%s", given.err);
        assert_reads(text_of(i % 2 == 0 ? "%s given" : "%s < given", STARTERS[_i].run));
        remove("given");
    }
}
END_TEST

START_TEST(another_language_is_refused) {
    const Outcome outcome = shell("fogpath starter rust");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "python");
    ck_assert_int_eq(shell("fogpath starter").status, 2);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_starter_builds_and_reads_every_kind_of_map, 0, COUNT_OF(STARTERS));
    tcase_add_test(tests, another_language_is_refused);
}
