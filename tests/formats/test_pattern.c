/* Writing a map in the layout of a user's file. */
#include "formats/pattern.h"
#include "support/harness.h"
#include "support/loading.h"
#include "support/maps.h"

#include <stdlib.h>
#include <string.h>

static Pattern *open_sample(const char *path, Error *error) {
    Notice notice;
    return pattern_open(path, &(LoadOptions){0}, &notice, error);
}

/* Each sample, and the map "..H0 $..." in its layout; NULL where only a square would do. */
static const char *const LIKE[][2] = {
    {"S10\n00G", "001S\nG000"},
    {"2, 1, 0,\r\n0, 0, 3,\r\n", "0, 0, 1, 2,\r\n3, 0, 0, 0,\r\n"},
    {"width 3\nheight 3\n0#.\n..$\n...\n", "width 4\nheight 2\n..H0\n$...\n"},
    {"5 3\n0 4\n2 0\n010\n000\n000\n000\n000\n", "2 4\n3 0\n0 1\n0010\n0000\n"},
    {"0 0\n1 2\n0 1 0\n0 0 0\n", "0 3\n1 0\n0 0 1 0\n0 0 0 0\n"},
    {"U\tB\tU\nU\tU\tU\nstart y=0 x=0\ngoal y=1 x=2\n",
     "U\tU\tB\tU\nU\tU\tU\tU\nstart y=0 x=3\ngoal y=1 x=0\n"},
    {"A maze\n+---+\n|S# |\n|  E|\n+---+\n", "A maze\n+----+\n|  #S|\n|E   |\n+----+\n"},
    {"+---+---+\n| S | 1 |\n+---+---+\n| 0 | G |\n+---+---+\n",
     "+---+---+---+---+\n| 0 | 0 | 1 | S |\n+---+---+---+---+\n| G | 0 | 0 | 0 "
     "|\n+---+---+---+---+\n"},
    {"SX\n X\n  G\n", "  XS\nG   \n"},
    {"S⬛⬜\n⬜⬜G", "⬜⬜⬛S\nG⬜⬜⬜"},
    {"g = [['S', '#', ' '],\n     [' ', ' ', 'G']]",
     "g = [[' ', ' ', '#', 'S'],\n     ['G', ' ', ' ', ' ']]"},
    {"[\"S#.\", \"..G\"]", "[\"..#S\", \"G...\"]"},
    {"[{\"cols\":3,\"start\":[0,0],\"grid\":[[0,1,0],[0,0,0]],\"goal\":[2,1]},{\"cols\":3,"
     "\"start\":[0,1],\"grid\":[[0,0,0],[0,1,0]],\"goal\":[2,0]}]",
     "[{\"cols\":4,\"start\":[3,0],\"grid\":[[0,0,1,0],[0,0,0,0]],\"goal\":[0,1]}]"},
    {"%%%%\n%P.%\n%  %\n%%%%\n", "  %P\n.   \n"},
    {"type octile\nheight 3\nwidth 3\nmap\n.T.\n..T\n@..\n",
     "type octile\nheight 2\nwidth 4\nmap\n..T.\n....\n"},
    {"1,1\n2,2\n2,2\n1,1,0\n2,1,1\n1,2,0\n2,2,0\n",
     "4,1\n1,2\n4,2\n1,1,0\n2,1,0\n3,1,1\n4,1,0\n1,2,0\n2,2,0\n3,2,0\n4,2,0\n"},
    {"1 1\n2 2\n3 3\n1 2 1\n2 3 1\n", "4 1\n1 2\n4 2\n3 1 1\n"},
    {"3\nS10\n000\n00G\n", NULL},
    {"0100000000000010 0 0 3 3", NULL},
};

START_TEST(a_map_is_written_like_the_sample) {
    Error error = {""};
    write_file("sample", LIKE[_i][0]);
    Pattern *pattern = open_sample("sample", &error);
    ck_assert_msg(pattern != NULL, "%s", error.text);
    Loaded loaded = load_text("..H0\n$...", NULL);
    ck_assert(pattern_can_write(pattern, &loaded.map) == (LIKE[_i][1] != NULL));
    FILE *out = fopen("out", "w");
    pattern_write(out, pattern, &loaded.map);
    fclose(out);
    if (LIKE[_i][1] != NULL)
        ck_assert_str_eq(read_file("out"), LIKE[_i][1]);
    map_free(&loaded.map);
    pattern_close(pattern);
}
END_TEST

#define CENTRES(pair) pair pair pair pair pair pair pair pair

/* Each sample, its --costs, and the map "0.2H ..2$" in its layout. */
static const char *const PRICED[][3] = {
    {"S.m\n#.G\n", "m=2", "S.m#\n..mG\n"},
    {"start: 0 0\ngoal: 2 1\n1.0,2.0,0.0\n7.5,1.0,1.0\n", "value",
     "start: 0 0\ngoal: 3 1\n1.0,1.0,2.0,0.0\n1.0,1.0,2.0,1.0\n"},
    {"0 0\n1 2\n" CENTRES("0 1\n") "1a0\n2b1\n", NULL,
     "0 0\n1 3\n" CENTRES("1 2\n") "1120\n1121\n"},
};

START_TEST(terrain_is_written_like_the_sample) {
    Error error = {""};
    write_file("sample", PRICED[_i][0]);
    Pattern *pattern =
        pattern_open("sample", &(LoadOptions){.costs = PRICED[_i][1]}, &(Notice){""}, &error);
    ck_assert_msg(pattern != NULL, "%s", error.text);
    Loaded loaded = load_text("0.2H\n..2$", &(LoadOptions){.costs = "2=2"});
    ck_assert(pattern_can_write(pattern, &loaded.map));
    FILE *out = fopen("out", "w");
    pattern_write(out, pattern, &loaded.map);
    fclose(out);
    ck_assert_str_eq(read_file("out"), PRICED[_i][2]);
    map_set_ground(&loaded.map, (Point){1, 1}, (Ground){3, false});
    ck_assert(!pattern_can_write(pattern, &loaded.map));
    map_free(&loaded.map);
    pattern_close(pattern);
}
END_TEST

static const char *const UNLIKE[][2] = {
    {"S00\n00G", "needs two rows, two columns, a wall"},
    {"S1G", "needs two rows"},
    {",0,1,2\n0,S,1,0\n1,0,0,G", "numbered"},
    {"+-+-+\n|S|G|\n+ +-+", "a maze of lines"},
    {"S?G", "sample:1: "},
};

START_TEST(what_cannot_be_imitated_is_refused) {
    Error error;
    write_file("sample", UNLIKE[_i][0]);
    ck_assert_ptr_null(open_sample("sample", &error));
    assert_contains(error.text, UNLIKE[_i][1]);
}
END_TEST

START_TEST(students_files_can_be_imitated) {
    const char *folder = shared_file("data/matrix");
    Random random = {6};
    size_t count = 0;
    for (const char *names = folder != NULL ? shell("ls %s/m*", folder).out : ""; *names != '\0';
         count++) {
        const char *path = text_of("%.*s", (int)strcspn(names, "\n"), names);
        names += strlen(path) + 1;
        Error error = {""};
        Pattern *pattern = open_sample(path, &error);
        ck_assert_msg(pattern != NULL, "%s", error.text);
        Map map;
        ck_assert(map_init(&map, "m", MAP_ASCII, 12, 12));
        map.goal = (Point){11, 11};
        for (int32_t i = 1; i < 12 * 12 - 1; i++)
            grid_set(&map.walls, (Point){i % 12, i / 12}, random_chance(&random, 0.3));
        ck_assert_msg(pattern_can_write(pattern, &map) &&
                          pattern_can_write(pattern, pattern_map(pattern)),
                      "%s", path);
        map_free(&map);
        pattern_close(pattern);
    }
    ck_assert(folder == NULL || count > 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_map_is_written_like_the_sample, 0, COUNT_OF(LIKE));
    tcase_add_loop_test(tests, what_cannot_be_imitated_is_refused, 0, COUNT_OF(UNLIKE));
    tcase_add_loop_test(tests, terrain_is_written_like_the_sample, 0, COUNT_OF(PRICED));
    tcase_add_test(tests, students_files_can_be_imitated);
}
