/* Writing maps, and saying what a format cannot hold. */
#include "formats/save.h"

#include "base/outfile.h"
#include "formats/endpoints/endpoints.h"

/* By CellKind. */
static const char ASCII_CELLS[] = ".H#";
static const char MOVINGAI_CELLS[] = ".@@";

static void write_rows(FILE *out, const Map *map, const char *symbols, Ends marks) {
    char row[GRID_MAX_SIDE + 1];
    const int32_t width = map->walls.width;
    for (int32_t y = 0; y < map->walls.height && !ferror(out); y++) {
        for (int32_t x = 0; x < width; x++)
            row[x] = symbols[map_cell(map, (Point){x, y})];
        if (marks.has[END_GOAL] && marks.at[END_GOAL].y == y)
            row[marks.at[END_GOAL].x] = '$';
        if (marks.has[END_START] && marks.at[END_START].y == y)
            row[marks.at[END_START].x] = '0';
        row[width] = '\n';
        fwrite(row, 1, (size_t)width + 1, out);
    }
}

/* An endpoint that touches no free cell is left out, because marking it would remove a wall. */
static Ends cells_for_endpoints(const Map *map, Notice *notice) {
    const Point vertices[END_COUNT] = {map->start, map->goal};
    Ends ends = {0};
    for (End end = END_START; end < END_COUNT; end++) {
        ends.has[end] = map_cell_for_vertex(map, vertices[end], &ends.at[end]);
        if (!ends.has[end])
            notice_add(notice, map->name, "the %s touches no free cell, and is left out",
                       end_name(end));
        else if (map->format == MAP_VERTEX)
            notice_add(notice, map->name, "the %s, vertex %d,%d, becomes cell %d,%d", end_name(end),
                       vertices[end].x + 1, vertices[end].y + 1, ends.at[end].x, ends.at[end].y);
    }
    return ends;
}

static void write_ascii(FILE *out, const Map *map, Notice *notice) {
    const Ends ends = cells_for_endpoints(map, notice);
    write_rows(out, map, ASCII_CELLS, ends);
    const Point goal = ends.at[END_GOAL];
    if (ends.has[END_GOAL] && point_equal(ends.at[END_START], goal)) /* one cell shows one symbol */
        fprintf(out, "goal x=%d y=%d\n", goal.x, goal.y);
}

static void write_vertex(FILE *out, const Map *map, Notice *notice) {
    const Grid *walls = &map->walls;
    fprintf(out, "%d %d\n%d %d\n%d %d\n", map->start.x + 1, map->start.y + 1, map->goal.x + 1,
            map->goal.y + 1, walls->width, walls->height);
    for (int32_t x = 0; x < walls->width && !ferror(out); x++) {
        for (int32_t y = 0; y < walls->height; y++)
            fprintf(out, "%d %d %d\n", x + 1, y + 1, grid_blocked(walls, (Point){x, y}));
    }
    if (map->format != MAP_VERTEX)
        notice_add(notice, map->name,
                   "the endpoints become their cells' top-left corners, counted from 1");
}

static void write_movingai(FILE *out, const Map *map, Notice *notice) {
    fprintf(out, "type octile\nheight %d\nwidth %d\nmap\n", map->walls.height, map->walls.width);
    write_rows(out, map, MOVINGAI_CELLS, (Ends){0});
    Point start;
    Point goal;
    map_cell_for_vertex(map, map->start, &start);
    map_cell_for_vertex(map, map->goal, &goal);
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
    (format == MAP_VERTEX ? write_vertex : write_movingai)(out, map, notice);
    if (map->known.words != NULL && grid_count_blocked(&map->known) > 0)
        notice_add(notice, map->name,
                   "the format cannot say which walls are known, so all will start unseen");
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
