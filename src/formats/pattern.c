/* Writing maps in the layout and symbols of a user's own file, for a program that reads only that.
 *
 * The file is cut up where its reader found the cells, and the pieces are put together round other
 * cells. No layout is known here: whether that works is found out by reading the result. */
#include "formats/pattern.h"

#include "formats/endpoints/outer_wall.h"
#include "formats/folder.h"
#include "formats/map_file.h"
#include "formats/write/margin.h"

#include <limits.h>
#include <string.h>

/* The user's file, as the sample to imitate. Every span points into the text of `file`. */
struct Pattern {
    MapFile file;
    LoadOptions options;
    Map map;
    FileLayout layout;
    Span above, below; /* the text before the first cell, and after the last */
    bool is_lay_file;
};

static Point size_of(const Map *map) {
    return (Point){map->walls.width, map->walls.height};
}

/* Returns the numbers that the text around the cells must show for this map. */
static Rewriting rewriting_for(const Pattern *pattern, const Map *map) {
    const int32_t origin = pattern->layout.origin;
    Rewriting rewriting = {&pattern->layout,
                           size_of(&pattern->map),
                           {map->start.x + origin, map->start.y + origin, map->goal.x + origin,
                            map->goal.y + origin, map->walls.width, map->walls.height}};
    for (size_t slot = SLOT_CENTRES; slot < SLOT_COUNT; slot++) {
        const bool is_x = (slot - SLOT_CENTRES) % 2 == 0;
        rewriting.numbers[slot] = (is_x ? map->walls.width : map->walls.height) / 2;
    }
    return rewriting;
}

/* Returns the text that the sample would have for a cell. */
static Span spell(const Pattern *pattern, const Map *map, Point cell) {
    const FileLayout *layout = &pattern->layout;
    const CellKind kind = map_cell(map, cell);
    if (point_equal(cell, map->start) && layout->counts[MEANS_START] > 0)
        return layout->spellings[MEANS_START];
    if (point_equal(cell, map->goal) && layout->counts[MEANS_GOAL] > 0)
        return layout->spellings[MEANS_GOAL];
    if (kind != CELL_FREE && pattern->map.format == MAP_ASCII && span_size(layout->first) == 1)
        return span_of(kind == CELL_KNOWN_WALL ? "#" : "H");
    const Span *ground = layout_ground_spelling(layout, map_ground(map, cell));
    if (kind == CELL_FREE && ground != NULL)
        return *ground;
    return layout->spellings[kind == CELL_FREE ? MEANS_FREE : MEANS_WALL];
}

static void write_rows(FILE *out, const Pattern *pattern, const Map *map) {
    const Rewriting rewriting = rewriting_for(pattern, map);
    const bool binary = pattern->layout.binary;
    for (Point cell = {0, 0}; cell.y < map->walls.height; cell.y++) {
        if (cell.y > 0 && !binary)
            margin_write(out, &rewriting, pattern->layout.row_gap);
        for (cell.x = 0; cell.x < map->walls.width; cell.x++) {
            if (cell.x > 0 && !binary)
                span_write(out, pattern->layout.gap);
            span_write(out, spell(pattern, map, cell));
        }
    }
}

static void write_vertex_cells(FILE *out, const FileLayout *layout, const Grid *walls) {
    const int gap = (int)span_size(layout->gap);
    bool begun = false;
    for (int32_t i = 0; i < walls->width * walls->height; i++) {
        const Point cell = layout->by_rows ? (Point){i % walls->width, i / walls->width}
                                           : (Point){i / walls->height, i % walls->height};
        if (layout->walls_only && !grid_blocked(walls, cell))
            continue;
        if (begun)
            span_write(out, layout->row_gap);
        fprintf(out, "%d%.*s%d%.*s%d", cell.x + 1, gap, layout->gap.at, cell.y + 1, gap,
                layout->gap.at, grid_blocked(walls, cell));
        begun = true;
    }
}

void pattern_write(FILE *out, const Pattern *pattern, const Map *map) {
    const Rewriting rewriting = rewriting_for(pattern, map);
    if (pattern->layout.binary)
        npy_write_header(out, pattern->file.text.bytes, size_of(map));
    margin_write(out, &rewriting, pattern->above);
    if (pattern->map.format == MAP_VERTEX)
        write_vertex_cells(out, &pattern->layout, &map->walls);
    else
        write_rows(out, pattern, map);
    margin_write(out, &rewriting, pattern->below);
}

/* Whether two maps of one size have the same walls, and the same ground between them. */
static bool same_cells(const Map *a, const Map *b) {
    const bool priced = map_has_terrain(a) || map_has_terrain(b);
    for (Point cell = {0, 0}; priced && cell.y < a->walls.height; cell.y++) {
        for (cell.x = 0; cell.x < a->walls.width; cell.x++) {
            const Ground here = map_ground(a, cell), there = map_ground(b, cell);
            if (!grid_blocked(&a->walls, cell) &&
                (here.price != there.price || here.highway != there.highway))
                return false;
        }
    }
    return memcmp(a->walls.words, b->walls.words, grid_index_limit(&a->walls) / CHAR_BIT) == 0;
}

/* Whether a text reads as this map, with the reader and the legend that the sample needed. */
static bool reads_as(const Pattern *pattern, Span text, const Map *map) {
    Lines piece = {text, 0};
    const MapFile file = {.text.bytes = text,
                          .read = pattern->file.read,
                          .legend = pattern->file.legend,
                          .pieces = {&piece, 1, 1},
                          .count = 1};
    const bool ends = pattern_has_endpoints(pattern);
    const LoadOptions options = {.pairs = pattern->layout.order,
                                 .read_as = pattern->options.read_as,
                                 .any_endpoints = !ends,
                                 .columns = pattern->options.columns > 0 ? map->walls.width : 0};
    Map again;
    const bool same =
        map_file_read(&file, 0, "", &options, &again, &(Notice){""}, &(Error){""}) &&
        point_equal(size_of(&again), size_of(map)) && same_cells(&again, map) &&
        (!ends || (point_equal(again.start, map->start) && point_equal(again.goal, map->goal)));
    map_free(&again);
    return same;
}

bool pattern_can_write(const Pattern *pattern, const Map *map) {
    char *text = NULL;
    size_t size = 0;
    const bool marked =
        pattern->layout.counts[MEANS_START] > 0 && pattern->layout.counts[MEANS_GOAL] > 0;
    if ((pattern_needs_square(pattern) && map->walls.width != map->walls.height) ||
        (marked && point_equal(map->start, map->goal)))
        return false;
    FILE *out = open_memstream(&text, &size);
    if (out == NULL)
        return false;
    pattern_write(out, pattern, map);
    const bool same = fclose(out) == 0 && reads_as(pattern, (Span){text, text + size}, map);
    free(text);
    return same;
}

bool pattern_fit_endpoints(const Pattern *pattern, Map *map) {
    const size_t *marks = pattern->layout.counts;
    const Map *own = &pattern->map;
    if (marks[MEANS_START] > 0 && !map_set_ground(map, map->start, map_ground(own, own->start)))
        return false;
    return marks[MEANS_GOAL] == 0 || map_set_ground(map, map->goal, map_ground(own, own->goal));
}

/* Reads the sample, and notes where its pieces lie. The text below the cells comes from its last
 * grid, so that a list of many grids becomes a list of one. */
static bool take_sample(Pattern *pattern, const char *name, Notice *notice, Error *error) {
    MapFile *file = &pattern->file;
    FileLayout *layout = &pattern->layout;
    const bool binary = file->read == NULL;
    layout->binary = binary;
    FileLayout last = *layout;
    Map ignored;
    file->layout = &last;
    const bool ok =
        map_file_read(file, file->count - 1, name, &pattern->options, &ignored, notice, error);
    map_free(&ignored);
    file->layout = layout;
    if (!ok || !map_file_read(file, 0, name, &pattern->options, &pattern->map, notice, error))
        return false;
    if (file->read == drawn_read)
        return FAIL_AT(error, name, 0, "other maps cannot be written like a maze of lines");
    if (layout->ground_count == MOST_GROUNDS)
        return FAIL_AT(error, name, 0, "to be imitated it needs fewer than %d different prices",
                       MOST_GROUNDS);
    const bool spelled = layout->counts[MEANS_FREE] > 0 &&
                         (layout->counts[MEANS_WALL] > 0 || pattern->map.format == MAP_ASCII);
    if (layout->gap.at == NULL || layout->row_gap.at == NULL || last.last.at == NULL ||
        (!spelled && pattern->map.format != MAP_VERTEX))
        return FAIL_AT(error, name, 0,
                       "to be imitated it needs two rows, two columns, a wall and a free cell");
    for (Slot slot = 0; slot < SLOT_COUNT; slot++) {
        if (layout->slots[slot] != NULL && layout->slots[slot] > layout->first.at)
            layout->slots[slot] = last.slots[slot];
    }
    const Span bytes = file->text.bytes;
    pattern->above = (Span){bytes.at, binary ? bytes.at : layout->first.at};
    pattern->below = (Span){binary ? bytes.end : last.last.end, bytes.end};
    return true;
}

/* Checks that a map of another size, with some scattered walls, can be written too. A layout with
 * numbered rows or columns, for one, fits no other size. */
static bool check_other_size(const Pattern *pattern, const char *name, Error *error) {
    const int32_t side = pattern->map.walls.width == 7 ? 8 : 7;
    Map probe;
    if (!map_init(&probe, name, pattern->map.format, side, side))
        return FAIL_MEMORY(error);
    probe.start = (Point){1, 0};
    probe.goal = (Point){2, 0};
    bool ok = true;
    for (int32_t i = 0; ok && i < side * side; i++) {
        const Point cell = {i % side, i / side};
        grid_set(&probe.walls, cell, i % 3 == 0 || i % 5 == 3);
        if (pattern->layout.ground_count > 0)
            ok = map_set_ground(&probe, cell, pattern->layout.grounds[0]);
    }
    ok = ok && pattern_fit_endpoints(pattern, &probe) && pattern_can_write(pattern, &probe);
    map_free(&probe);
    if (!ok)
        return FAIL_AT(
            error, name, 0,
            "another map in its layout would not read back; are its rows or columns numbered?");
    return true;
}

Pattern *pattern_open(const char *name, const LoadOptions *options, Notice *notice, Error *error) {
    Pattern *pattern = calloc(1, sizeof *pattern);
    char *path = folder_locate(name);
    bool ok = (pattern != NULL && path != NULL) || FAIL_MEMORY(error);
    notice->text[0] = '\0';
    if (ok) {
        pattern->is_lay_file = span_ends(span_of(name), ".lay");
        pattern->options = *options;
        pattern->options.has_start = false;
        /* A layout with many dots cannot be read until one is chosen. */
        pattern->options.has_goal = options->has_goal && pattern->is_lay_file;
        ok = text_open(&pattern->file.text, path, error) &&
             map_file_examine(&pattern->file, name, &pattern->options, error) &&
             take_sample(pattern, name, notice, error) && check_other_size(pattern, name, error);
    }
    free(path);
    if (ok)
        return pattern;
    pattern_close(pattern);
    return NULL;
}

void pattern_close(Pattern *pattern) {
    if (pattern == NULL)
        return;
    map_file_close(&pattern->file);
    map_free(&pattern->map);
    free(pattern);
}

const Map *pattern_map(const Pattern *pattern) {
    return &pattern->map;
}

bool pattern_has_endpoints(const Pattern *pattern) {
    const FileLayout *layout = &pattern->layout;
    return (layout->counts[MEANS_START] > 0 || layout->slots[SLOT_START_X] != NULL) &&
           (layout->counts[MEANS_GOAL] > 0 || layout->slots[SLOT_GOAL_X] != NULL);
}

bool pattern_needs_square(const Pattern *pattern) {
    const Rewriting rewriting = rewriting_for(pattern, &pattern->map);
    const bool folded =
        pattern->file.read == matrix_read && !span_has_any(pattern->layout.row_gap, "\r\n");
    return folded || margin_needs_square(&rewriting, pattern->above) ||
           margin_needs_square(&rewriting, pattern->below);
}

bool pattern_has_outer_wall(const Pattern *pattern) {
    const OuterWall wall = outer_wall_of(&pattern->map.walls, true);
    return wall.stands && wall.gap_count == 0;
}

/* Illinois has the same symbols, but puts its goal anywhere, in files that end in .txt. */
bool pattern_is_berkeley(const Pattern *pattern) {
    const Point bottom_left = {1, pattern->map.walls.height - 2};
    return pattern->file.read == pacman_read && pattern_has_outer_wall(pattern) &&
           (pattern->is_lay_file || point_equal(pattern->map.goal, bottom_left));
}
