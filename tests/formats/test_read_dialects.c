/* Random grids in random dialects read back as they were written, and damaged ones are refused. */
#include "formats/save.h"
#include "support/harness.h"
#include "support/loading.h"
#include "support/maps.h"

#include <stdio.h>
#include <string.h>

enum { ROUNDS = 4000, LONGEST_SIDE = 12, SHORTEST_SIDE = 3, TEXT_SIZE = 1 << 14 };

#define PICK(random, array) (array)[random_below(random, COUNT_OF(array))]

typedef struct {
    const char *free, *wall, *start, *goal;
} Spelling;

/* Those of one character come first: only they can be packed. */
static const Spelling SPELLINGS[] = {
    {"0", "1", "S", "G"},
    {"0", "1", "2", "3"},
    {".", "#", "S", "E"},
    {"-", "x", "A", "G"},
    {"_", "X", "A", "T"},
    {"U", "B", "s", "g"},
    {".", "H", "0", "$"},
    {"□", "■", "S", "G"},
    {"0", "1", "10", "5"},
    {"0.0", "1.0", "2.0", "-1.0"},
    {"0.000e+00", "1.000e+00", "2.000e+00", "3.000e+00"},
    {"False", "True", "S", "G"},
    {"\"0\"", "\"1\"", "\"S\"", "\"G\""},
};
enum { PACKABLE = 8 };

static const char *const SEPARATORS[] = {"", "", " ", "  ", "\t", ",", ", ", ";", "|"};
static const char *const NEWLINES[] = {"\n", "\n", "\r\n", "\r", " \n", "\n\n"};
static const char *const REMARKS[] = {
    NULL,
    NULL,
    "Maze 10",
    "# grid 1 of 50",
    "// 0 = free, 1 = wall",
    "Generated 2024-01-10",
    "==========",
    "",
    "Лабиринт 1",
    "Best test",
    "density: 0.3, seed: 110",
    "(made by hand)",
};

typedef enum { PLAIN, FRAMED, NUMBERED, ROW_LISTS, NESTED, LAYOUT_COUNT } Layout;
typedef enum { INTACT, CELL_LOST, CELL_ADDED, CELL_UNKNOWN } Damage;

typedef struct {
    Spelling spelling;
    const char *separator, *newline, *title, *note;
    Layout layout;
    Damage damage;
    Point damaged;
} Style;

static Style random_style(Random *random) {
    const int32_t spelling = random_below(random, COUNT_OF(SPELLINGS));
    Style style = {.spelling = SPELLINGS[spelling]};
    style.newline = PICK(random, NEWLINES);
    style.title = PICK(random, REMARKS);
    style.note = PICK(random, REMARKS);
    style.layout = (Layout)random_below(random, LAYOUT_COUNT);
    do
        style.separator = PICK(random, SEPARATORS);
    while ((style.separator[0] == '\0' && (spelling >= PACKABLE || style.layout > FRAMED)) ||
           (style.layout >= ROW_LISTS && strpbrk(style.separator, ";|") != NULL));
    return style;
}

static const char *spell(const Style *style, const Map *map, Point cell) {
    if (style->damage == CELL_UNKNOWN && point_equal(cell, style->damaged))
        return "?";
    if (point_equal(cell, map->start) || point_equal(cell, map->goal))
        return point_equal(cell, map->start) ? style->spelling.start : style->spelling.goal;
    return grid_blocked(&map->walls, cell) ? style->spelling.wall : style->spelling.free;
}

static void write_row(FILE *out, const Style *style, const Map *map, int32_t y) {
    int32_t width = map->walls.width;
    if (y == style->damaged.y)
        width += (style->damage == CELL_ADDED) - (style->damage == CELL_LOST);
    if (style->layout == NUMBERED)
        fprintf(out, "%d%s", y, style->separator);
    fputs(style->layout == FRAMED ? "|" : style->layout >= ROW_LISTS ? "[" : "", out);
    for (int32_t x = 0; x < width; x++)
        fprintf(out, "%s%s", x > 0 ? style->separator : "", spell(style, map, (Point){x, y}));
    fputs(style->layout == FRAMED ? "|" : style->layout >= ROW_LISTS ? "]" : "", out);
}

static void write_text(char text[TEXT_SIZE], const Style *style, const Map *map) {
    FILE *out = fmemopen(text, TEXT_SIZE, "w");
    if (style->title != NULL)
        fprintf(out, "%s%s", style->title, style->newline);
    for (int32_t x = 0; style->layout == NUMBERED && x < map->walls.width; x++)
        fprintf(out, "%s%d", style->separator, x);
    fputs(style->layout == FRAMED ? "+-------+" : style->layout == NESTED ? "[" : "", out);
    for (int32_t y = 0; y < map->walls.height; y++) {
        if (y > 0 || style->layout == FRAMED || style->layout == NUMBERED)
            fprintf(out, "%s%s", style->layout == NESTED ? "," : "", style->newline);
        write_row(out, style, map, y);
    }
    if (style->layout == FRAMED)
        fprintf(out, "%s+-------+", style->newline);
    fputs(style->layout == NESTED ? "]" : "", out);
    if (style->note != NULL)
        fprintf(out, "%s%s%s", style->newline, style->note, style->newline);
    fclose(out);
}

static Map two_ended_map(Random *random) {
    for (;;) {
        Map map = random_map(random, MAP_MATRIX, LONGEST_SIDE, 0.1 * random_below(random, 7));
        if (map.walls.width >= SHORTEST_SIDE && map.walls.height >= SHORTEST_SIDE &&
            !point_equal(map.start, map.goal))
            return map;
        map_free(&map);
    }
}

/* Any notice will do. */
static void expect_same(const char *text, const Map *map) {
    expect_case(&(LoadCase){text, picture_of(map).text, "", {0}});
}

START_TEST(every_dialect_reads_back) {
    Random random = {1};
    char text[TEXT_SIZE];
    for (int round = 0; round < ROUNDS; round++) {
        Map map = two_ended_map(&random);
        const Style style = random_style(&random);
        write_text(text, &style, &map);
        expect_same(text, &map);
        map_free(&map);
    }
}
END_TEST

/* Most of the damage is to the first and last rows, where it could pass for a title or a note. */
START_TEST(a_damaged_row_is_never_dropped) {
    Random random = {2};
    char text[TEXT_SIZE];
    for (int round = 0; round < ROUNDS; round++) {
        Map map = two_ended_map(&random);
        Style style = random_style(&random);
        const int32_t rows[] = {0, map.walls.height - 1, random_below(&random, map.walls.height)};
        style.damage = (Damage)(CELL_LOST + random_below(&random, 3));
        style.damaged.x = random_below(&random, map.walls.width);
        style.damaged.y = PICK(&random, rows);
        write_text(text, &style, &map);
        expect_case(&(LoadCase){text, NULL, "f:", {0}});
        map_free(&map);
    }
}
END_TEST

/* A blank edge cannot be seen, so the endpoints stand in two corners. */
START_TEST(blank_cells_read_back_trimmed_or_not) {
    Random random = {3};
    char text[TEXT_SIZE];
    static const char *const separators[] = {"", "", ",", "\t"};
    for (int round = 0; round < ROUNDS; round++) {
        Map map = two_ended_map(&random);
        map.start = (Point){0, 0};
        map.goal = (Point){map.walls.width - 1, map.walls.height - 1};
        grid_set(&map.walls, (Point){1, 0}, true);
        grid_set(&map.walls, (Point){0, 1}, true);
        grid_set(&map.walls, (Point){map.goal.x, 1}, false);
        grid_set(&map.walls, point_step(map.goal, WEST), false);
        grid_set(&map.walls, map.start, false);
        grid_set(&map.walls, map.goal, false);
        Style style = {{" ", round % 2 ? "X" : "#", "S", "E"}, .newline = "\n"};
        style.separator = PICK(&random, separators);
        style.title = PICK(&random, REMARKS);
        write_text(text, &style, &map);
        const bool trim = random_chance(&random, 0.5) && style.separator[0] == '\0';
        for (char *blank; trim && (blank = strstr(text, " \n")) != NULL;)
            memmove(blank, blank + 1, strlen(blank));
        expect_same(text, &map);
        map_free(&map);
    }
}
END_TEST

START_TEST(what_is_saved_reads_back) {
    Random random = {4};
    char text[TEXT_SIZE];
    for (int round = 0; round < ROUNDS; round++) {
        const MapFormat format = (MapFormat)(round % MAP_MATRIX);
        Map map = random_map(&random, format, 1 + round % 7, 0.1 * random_below(&random, 11));
        for (int32_t y = 0; format == MAP_ASCII && y < map.walls.height; y++) {
            for (int32_t x = 0; x < map.walls.width; x++) {
                if (grid_blocked(&map.walls, (Point){x, y}) && random_chance(&random, 0.7))
                    map_set_cell(&map, (Point){x, y}, CELL_KNOWN_WALL);
            }
        }
        Notice notice;
        FILE *out = fmemopen(text, sizeof text, "w");
        map_write(out, &map, format, &notice);
        fclose(out);
        const bool lost = format == MAP_MOVINGAI;
        const LoadOptions options = {
            .start = map.start, .goal = map.goal, .has_start = lost, .has_goal = lost};
        const Loaded loaded = load_text(text, &options);
        if (loaded.ok && (!point_equal(loaded.map.start, map.start) ||
                          !point_equal(loaded.map.goal, map.goal) || loaded.map.format != format))
            ck_abort_msg("the endpoints or the format changed in:\n%s", text);
        expect_loaded(loaded, &(LoadCase){text, picture_of(&map).text, NULL, {0}});
        map_free(&map);
    }
}
END_TEST

/* `unit` bytes for each character of an ASCII text, after a byte-order mark or none. */
START_TEST(every_encoding_reads_alike) {
    static const char text[] = "A title\r\nS 1 0\r\n0 0 G";
    const size_t unit = _i & 1 ? 4 : 2;
    const size_t low = _i & 2 ? unit - 1 : 0;
    char bytes[4 * sizeof text] = {0};
    size_t size = 0;
    if (_i & 4) {
        bytes[low] = '\xff';
        bytes[low > 0 ? low - 1 : 1] = '\xfe';
        size = unit;
    }
    for (const char *at = text; *at != '\0'; at++, size += unit)
        bytes[size + low] = *at;
    expect_loaded(load_bytes(bytes, size, NULL), &(LoadCase){text, "0H. ..$", NULL, {0}});
    expect_loaded(load_bytes(bytes, size - 1, NULL), &(LoadCase){text, NULL, "in the middle", {0}});
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_dialect_reads_back);
    tcase_add_test(tests, a_damaged_row_is_never_dropped);
    tcase_add_test(tests, blank_cells_read_back_trimmed_or_not);
    tcase_add_test(tests, what_is_saved_reads_back);
    tcase_add_loop_test(tests, every_encoding_reads_alike, 0, 8);
}
