/* Writing maps, and saying what a format cannot hold. */
#include "formats/save.h"

#include "base/outfile.h"
#include "formats/endpoints/endpoints.h"
#include "formats/write/ground_symbols.h"

/* By CellKind, and then for water. */
static const char ASCII_CELLS[] = ".H#~";
static const char MOVINGAI_CELLS[] = ".@@W";
enum { WATER = CELL_KNOWN_WALL + 1 };

static bool has_water(const Map *map) {
    return map->beyond.words != NULL;
}

/* Returns a cell's CellKind as a journey on land finds it, or WATER. The answer is the same whether
 * or not the map is afloat. */
static inline size_t kind_of(const Map *map, Point cell) {
    const CellKind kind = map_cell(map, cell);
    if (!has_water(map) || (kind != CELL_FREE && !map_is_beyond(map, cell)))
        return kind;
    const bool water = map->afloat ? kind == CELL_FREE : kind != CELL_FREE;
    return water ? WATER : CELL_FREE;
}

/* Puts the symbols of row `y` into `row`. A cell whose price has no symbol gets a NUL. */
static void spell_row(const Map *map, int32_t y, const char *cells, const GroundSymbols *grounds,
                      char *row) {
    for (Point cell = {0, y}; cell.x < map->walls.width; cell.x++) {
        const size_t kind = kind_of(map, cell);
        row[cell.x] = cells[kind];
        if (grounds != NULL && map_has_terrain(map) && kind == CELL_FREE &&
            !ground_is_plain(map_ground(map, cell)))
            row[cell.x] = ground_symbol(grounds, map_ground(map, cell));
    }
}

static void write_rows(FILE *out, const Map *map, const char *cells, const GroundSymbols *grounds,
                       KnownEnds marks) {
    char row[GRID_MAX_SIDE + 1];
    const int32_t width = map->walls.width;
    const bool spaced = grounds != NULL && grounds->by_value;
    for (int32_t y = 0; y < map->walls.height && !ferror(out); y++) {
        spell_row(map, y, cells, grounds, row);
        if (marks.has[END_GOAL] && marks.at[END_GOAL].y == y)
            row[marks.at[END_GOAL].x] = '$';
        if (marks.has[END_START] && marks.at[END_START].y == y)
            row[marks.at[END_START].x] = spaced ? 'O' : '0'; /* among prices, 0 is a wall */
        for (int32_t x = 0; spaced && x < width; x++) {
            fputs(x > 0 ? " " : "", out);
            if (row[x] != '\0')
                putc(row[x], out);
            else
                fprintf(out, "%.7g", map_ground(map, (Point){x, y}).price);
        }
        fwrite(row, 1, spaced ? 0 : (size_t)width, out);
        putc('\n', out);
    }
}

static bool cell_for_endpoint(const Map *map, Point endpoint, Point *cell) {
    *cell = endpoint;
    return map_is_beyond(map, endpoint) || map_cell_for_vertex(map, endpoint, cell);
}

/* An endpoint that touches no free cell is left out, because marking it would remove a wall. */
static KnownEnds cells_for_endpoints(const Map *map, Notice *notice) {
    const Point vertices[END_COUNT] = {map->start, map->goal};
    KnownEnds ends = {0};
    for (End end = END_START; end < END_COUNT; end++) {
        ends.has[end] = cell_for_endpoint(map, vertices[end], &ends.at[end]);
        if (!ends.has[end])
            notice_add(notice, map->name, "the %s touches no free cell, and is left out",
                       end_name(end));
        else if (map->format == MAP_VERTEX)
            notice_add(notice, map->name, "the %s, vertex %d,%d, becomes cell %d,%d", end_name(end),
                       vertices[end].x + 1, vertices[end].y + 1, ends.at[end].x, ends.at[end].y);
    }
    return ends;
}

/* A cell shows one symbol, so an endpoint on anything but plain land is written as a line. */
static KnownEnds write_header(FILE *out, const Map *map, const GroundSymbols *grounds,
                              KnownEnds ends) {
    fprintf(out, "width %d\nheight %d\n", map->walls.width, map->walls.height);
    if (map->rules[0] != '\0')
        fprintf(out, "rules %s\n", map->rules);
    ground_symbols_write(out, grounds, has_water(map));
    for (End end = END_START; end < END_COUNT; end++) {
        const Point at = ends.at[end];
        const bool shared = end == END_GOAL && point_equal(ends.at[END_START], at);
        if (ends.has[end] &&
            (shared || kind_of(map, at) == WATER || !ground_is_plain(map_ground(map, at)))) {
            fprintf(out, "%s x=%d y=%d\n", end_name(end), at.x, at.y);
            ends.has[end] = false;
        }
    }
    fputs("map\n", out);
    return ends;
}

static void write_ascii(FILE *out, const Map *map, Notice *notice) {
    const KnownEnds ends = cells_for_endpoints(map, notice);
    const GroundSymbols grounds = ground_symbols_of(map);
    const bool headed =
        grounds.count > 0 || grounds.by_value || has_water(map) || map->rules[0] != '\0';
    write_rows(out, map, ASCII_CELLS, &grounds,
               headed ? write_header(out, map, &grounds, ends) : ends);
    const Point goal = ends.at[END_GOAL];
    if (!headed && ends.has[END_GOAL] && point_equal(ends.at[END_START], goal))
        fprintf(out, "goal x=%d y=%d\n", goal.x, goal.y);
    if (grounds.lost_highways)
        notice_add(notice, map->name,
                   "highways of more than %d prices cannot be written, so some become plain ground",
                   MOST_GROUND_SYMBOLS);
}

static void write_vertex(FILE *out, const Map *map, Notice *notice) {
    const Grid *walls = &map->walls;
    fprintf(out, "%d %d\n%d %d\n%d %d\n", map->start.x + 1, map->start.y + 1, map->goal.x + 1,
            map->goal.y + 1, walls->width, walls->height);
    for (int32_t x = 0; x < walls->width && !ferror(out); x++) {
        for (int32_t y = 0; y < walls->height; y++)
            fprintf(out, "%d %d %d\n", x + 1, y + 1, grid_blocked(walls, (Point){x, y}));
    }
    if (has_water(map))
        notice_add(notice, map->name, "the format has no water, so the %s becomes walls",
                   map->afloat ? "land" : "water");
    if (map->format != MAP_VERTEX)
        notice_add(notice, map->name,
                   "the endpoints become their cells' top-left corners, counted from 1");
}

static void write_movingai(FILE *out, const Map *map, Notice *notice) {
    fprintf(out, "type octile\nheight %d\nwidth %d\nmap\n", map->walls.height, map->walls.width);
    write_rows(out, map, MOVINGAI_CELLS, NULL, (KnownEnds){0});
    Point start;
    Point goal;
    cell_for_endpoint(map, map->start, &start);
    cell_for_endpoint(map, map->goal, &goal);
    notice_add(notice, map->name,
               "a Moving AI map cannot hold the endpoints: pass --start %d,%d --goal %d,%d",
               start.x, start.y, goal.x, goal.y);
}

void map_write(FILE *out, const Map *map, MapFormat format, Notice *notice) {
    notice->text[0] = '\0';
    if (format != MAP_VERTEX && format != MAP_MOVINGAI) {
        write_ascii(out, map, notice);
        return;
    }
    if (format == MAP_VERTEX)
        write_vertex(out, map, notice);
    else
        write_movingai(out, map, notice);
    if (map->known.words != NULL && grid_count_blocked(&map->known) > 0)
        notice_add(notice, map->name,
                   "the format cannot say which walls are known, so all will start unseen");
    const PriceRange prices = map_price_range(map);
    if (prices.least_step != 1 || prices.greatest != 1)
        notice_add(notice, map->name,
                   "the format has no terrain, so every cell will cost 1 (--to ascii keeps it)");
    if (map->rules[0] != '\0')
        notice_add(notice, map->name, "the format cannot imply %s (--to ascii keeps that)",
                   map->rules);
}

bool map_save(const char *path, bool force, const Map *map, MapFormat format, Notice *notice,
              Error *error) {
    OutFile file;
    notice->text[0] = '\0';
    if (!outfile_open(&file, path, force, error))
        return false;
    map_write(file.stream, map, format, notice);
    return outfile_commit(&file, error);
}
