/* A small drawing of the place where a trace went wrong. */
#include "judge/trace/picture.h"

#include <string.h>

/* How many nodes are shown. Between two rows of vertices goes a row of cells. */
enum { COLUMNS = 9, CELL_ROWS = 7, VERTEX_ROWS = 5 };

/* The room for them, in characters. */
enum { NODE_WIDTH = 4, MOST_LINES = 12 };

static const struct {
    char symbol;
    const char *meaning;
} KEY[] = {{'!', "at fault"}, {'?', "the right one"}, {'A', "agent"},
           {'S', "start"},    {'G', "goal"},          {'x', "closed"},
           {'o', "open"},     {'#', "wall"},          {'H', "unseen wall"}};

typedef struct {
    char lines[MOST_LINES][(COLUMNS + 2) * NODE_WIDTH + 1];
    size_t count;             /* of finished lines; the next is being drawn */
    bool used[COUNT_OF(KEY)]; /* which entries of the key are needed */
} Sketch;

static char cell_symbol(const Follower *follower, Point cell) {
    if (!grid_has_cell(&follower->map->walls, cell) || !grid_blocked(&follower->map->walls, cell))
        return ' ';
    const bool beside_start =
        point_manhattan(cell, follower->start) == 1 && follower->policy.spec.sense != SENSE_BUMP;
    return grid_blocked(follower->shadow.walls, cell) || beside_start ? '#' : 'H';
}

static char node_symbol(const Follower *follower, Point at) {
    const ShadowNode *node = shadow_node(&follower->shadow, at);
    if (point_equal(at, follower->agent) && !follower->is_lost)
        return policy_in_fog(&follower->policy) ? 'A' : 'S';
    if (point_equal(at, follower->goal))
        return 'G';
    if (!policy_on_vertices(&follower->policy) && cell_symbol(follower, at) != ' ')
        return cell_symbol(follower, at);
    if (node == NULL)
        return '.';
    return node->state == NODE_CLOSED ? 'x' : 'o';
}

static void put(Sketch *drawing, int32_t column, char symbol) {
    drawing->lines[drawing->count][column] = symbol;
    for (size_t i = 0; i < COUNT_OF(KEY); i++) {
        if (KEY[i].symbol == symbol)
            drawing->used[i] = true;
    }
}

static void begin_line(Sketch *drawing) {
    memset(drawing->lines[drawing->count], ' ', sizeof drawing->lines[0] - 1);
}

static void put_number(Sketch *drawing, int32_t last_column, int32_t number) {
    char text[16];
    const int size = snprintf(text, sizeof text, "%d", number);
    memcpy(&drawing->lines[drawing->count][last_column + 1 - size], text, (size_t)size);
}

/* Chooses `room` rows or columns out of `count`, around one place and if possible around another
 * too. Returns the first of them. */
static int32_t first_shown(int32_t at, int32_t other, int32_t room, int32_t count) {
    const int32_t middle = abs(at - other) < room - 1 ? (at + other) / 2 : at;
    const int32_t first = middle - (room - 1) / 2;
    if (first < 0 || count <= room)
        return 0;
    return first > count - room ? count - room : first;
}

/* The numbers that the program gives to a place's column and row. */
static Point label_of(const Follower *follower, Point at) {
    Frame frame = follower->policy.frame;
    frame.transposed = false;
    return frame_write(frame, at);
}

/* Returns where in a line the nodes of column x are drawn. The row's number comes before them. */
static int32_t column_of(int32_t x, Point corner) {
    return (x - corner.x + 2) * NODE_WIDTH - 1;
}

/* Draws a row of nodes, and under a row of vertices the cells. The part of the map that is shown
 * runs from `corner` to just before `end`. */
static void draw_row(Sketch *drawing, const Follower *follower, int32_t y, Point corner,
                     Point end) {
    const Finding *finding = &follower->finding;
    begin_line(drawing);
    put_number(drawing, NODE_WIDTH, label_of(follower, (Point){0, y}).y);
    for (Point at = {corner.x, y}; at.x < end.x; at.x++) {
        put(drawing, column_of(at.x, corner), node_symbol(follower, at));
        if (point_equal(at, finding->at))
            put(drawing, column_of(at.x, corner) + 1, '!');
        else if (finding->has_other && point_equal(at, finding->other))
            put(drawing, column_of(at.x, corner) + 1, '?');
    }
    drawing->count++;
    if (!policy_on_vertices(&follower->policy) || y + 1 == end.y)
        return;
    begin_line(drawing);
    for (Point cell = {corner.x, y}; cell.x + 1 < end.x; cell.x++) {
        for (int32_t i = 1; i < NODE_WIDTH; i++)
            put(drawing, column_of(cell.x, corner) + i, cell_symbol(follower, cell));
    }
    drawing->count++;
}

/* Returns the first entry of the key from this one on that is needed, or the count of entries. */
static size_t next_used(const Sketch *drawing, size_t entry) {
    while (entry < COUNT_OF(KEY) && !drawing->used[entry])
        entry++;
    return entry;
}

/* Writes out the lines, each with an entry of the key beside it for as long as those last. */
static void write_with_key(const Sketch *drawing, int width, Phrase *picture) {
    size_t entry = next_used(drawing, 0);
    for (size_t line = 0; line < drawing->count || entry < COUNT_OF(KEY); line++) {
        const char *text = line < drawing->count ? drawing->lines[line] : "";
        if (entry < COUNT_OF(KEY)) {
            phrase_add(picture, "%-*.*s   %c %s\n", width, width, text, KEY[entry].symbol,
                       KEY[entry].meaning);
            entry = next_used(drawing, entry + 1);
        } else {
            int length = width;
            while (length > 0 && text[length - 1] == ' ')
                length--;
            phrase_add(picture, "%.*s\n", length, text);
        }
    }
}

void picture_draw(const Follower *follower, Phrase *picture) {
    const Finding *finding = &follower->finding;
    const bool on_vertices = policy_on_vertices(&follower->policy);
    const int32_t margin = on_vertices ? 1 : 0;
    const Point size = {follower->map->walls.width + margin, follower->map->walls.height + margin};
    const Point room = {COLUMNS, on_vertices ? VERTEX_ROWS : CELL_ROWS};
    const Point other = finding->has_other ? finding->other : finding->at;
    const Point corner = {first_shown(finding->at.x, other.x, room.x, size.x),
                          first_shown(finding->at.y, other.y, room.y, size.y)};
    const Point end = {corner.x + (size.x < room.x ? size.x : room.x),
                       corner.y + (size.y < room.y ? size.y : room.y)};
    Sketch drawing = {0};
    begin_line(&drawing);
    for (int32_t x = corner.x; x < end.x; x++) {
        /* Numbers of four digits would run together, so then only every other one is shown. */
        if (end.x < 1000 || (x - corner.x) % 2 == 0)
            put_number(&drawing, column_of(x, corner), label_of(follower, (Point){x, 0}).x);
    }
    drawing.count++;
    for (int32_t y = corner.y; y < end.y; y++)
        draw_row(&drawing, follower, y, corner, end);
    write_with_key(&drawing, column_of(end.x, corner) - 1, picture);
}
