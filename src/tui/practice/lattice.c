/* A board as a picture. Its nodes stand a fixed pitch apart. A cell is a tile, with arrows to the
 * parents in the gaps between the tiles; a vertex is a label where two grid lines cross. */
#include "tui/practice/lattice.h"

#include <stdio.h>
#include <string.h>

/* In characters. */
enum { NARROWEST_PITCH = 4, WIDEST_PITCH = 12, PRICED_PITCH = 8, TALLEST_PITCH = 4 };
enum { TWO_ROW_PITCH = 3, LABEL_WIDTH = 4, RULER_WIDTH = 3 };

typedef struct {
    PracticeDesk *desk;
    const Board *board;
    PaneArea area;
    bool on_vertices;
    Point pitch;
    Point tile;         /* the size of a cell's tile, or of a vertex's label */
    Point first, count; /* of the nodes that are shown */
} Lattice;

static bool is_shown(const Lattice *lattice, Point at) {
    return rect_has((Rect){lattice->first.x, lattice->first.y, lattice->count.x, lattice->count.y},
                    at);
}

static Point corner_of(const Lattice *lattice, Point at) {
    return (Point){RULER_WIDTH + (at.x - lattice->first.x) * lattice->pitch.x,
                   1 + (at.y - lattice->first.y) * lattice->pitch.y};
}

static Point centre_of(const Lattice *lattice, Point at) {
    const Point corner = corner_of(lattice, at);
    return (Point){corner.x + (lattice->tile.x - 1) / 2, corner.y + (lattice->tile.y - 1) / 2};
}

static PaneArea tile_of(const Lattice *lattice, Point at) {
    const Point corner = corner_of(lattice, at);
    return area_part(lattice->area, (Rect){corner.x, corner.y, lattice->tile.x, lattice->tile.y});
}

static bool shows_plan(const Board *board) {
    return board->stage == BOARD_WALK || board->stage == BOARD_REACHED;
}

static bool is_about_a_node(const Board *board) {
    return board->stage == BOARD_UPDATE || board->stage == BOARD_LEARN;
}

static bool is_on_plan(const Board *board, Point at) {
    for (size_t i = 0; shows_plan(board) && i < board->plan_count; i++) {
        if (point_equal(board->plan[i], at))
            return true;
    }
    return false;
}

ColourRole lattice_node_role(const Quiz *quiz, Point at) {
    const Board *board = &quiz->board;
    const NodeState state = board_node(board, at)->state;
    if (is_about_a_node(board) && point_equal(at, quiz_question(quiz).about))
        return ROLE_CHAIN;
    if (is_on_plan(board, at))
        return ROLE_PLAN;
    if (board->stage == BOARD_UPDATE && point_equal(at, board->current))
        return ROLE_EXPANDING;
    if (state != NODE_UNTOUCHED)
        return state == NODE_OPEN ? ROLE_OPEN : ROLE_CLOSED;
    if (board->rules.world->on_vertices)
        return ROLE_FREE;
    if (cell_symbol(board, at) == '#')
        return ROLE_WALL;
    const double price = map_ground(board->map, at).price;
    return price == 1 ? ROLE_FREE : (ColourRole)(ROLE_TERRAIN + palette_terrain_step(price));
}

/* Where colours are few, the main screen's symbols tell the states apart. */
static char state_symbol(const ScreenCanvas *canvas, ColourRole role) {
    if (role == ROLE_CHAIN)
        return '?';
    if (canvas->depth == MANY_COLOURS)
        return ' ';
    if (role == ROLE_OPEN || role == ROLE_CLOSED)
        return role == ROLE_OPEN ? 'o' : 'x';
    if (role == ROLE_PLAN || role == ROLE_EXPANDING)
        return role == ROLE_PLAN ? '*' : '@';
    return '.';
}

/* Cells. */

/* Writes a figure at the right of a tile's row: with its name, or without, or not at all, as the
 * columns after the first `taken` allow. */
static void draw_figure(PaneArea tile, int32_t row, int32_t taken, ColourRole role, char name,
                        Cost value) {
    const Numeral figure = length_text(value);
    const int32_t width = (int32_t)strlen(figure.text);
    const int32_t gap = tile.canvas->depth == MANY_COLOURS ? 0 : 1; /* after a state's symbol */
    if (taken + gap + width + 2 <= tile.rect.width)
        area_print(tile, tile.rect.width - width - 2, row, role, "%c=%s", name, figure.text);
    else if (taken + width <= tile.rect.width)
        area_print(tile, tile.rect.width - width, row, role, "%s", figure.text);
}

static void draw_symbol(const Board *board, PaneArea tile, Point at, ColourRole role) {
    const char symbol = cell_symbol(board, at);
    if (symbol == '0')
        area_put(tile, 0, 0, glyph_of(symbol, ROLE_AGENT));
    else if (symbol == '$')
        area_put(tile, 0, 0, glyph_of(symbol, ROLE_GOAL));
    else if (symbol == 'H')
        area_put(tile, 0, 0, glyph_of(symbol, ROLE_NEW_WALL));
    else
        area_put(tile, 0, 0, glyph_of(state_symbol(tile.canvas, role), role));
}

static int32_t wall_character(const ScreenCanvas *canvas) {
    return canvas->depth == MANY_COLOURS ? ' ' : '#';
}

static void draw_cell(const Lattice *lattice, Point at) {
    const Board *board = lattice->board;
    const BoardNode *node = board_node(board, at);
    const PaneArea tile = tile_of(lattice, at);
    const ColourRole role = lattice_node_role(&lattice->desk->practice->quiz, at);
    if (role == ROLE_WALL) {
        area_fill(tile, glyph_of(wall_character(tile.canvas), role));
        area_put(tile, 0, 0, glyph_of('#', role));
        return;
    }
    area_fill(tile, glyph_of(' ', role));
    draw_symbol(board, tile, at, role);
    const Ground ground = map_ground(board->map, at);
    int32_t taken = 0;
    if (ground.price != 1 || ground.highway)
        taken = area_print(tile, 0, 1, role, "%c%g ", ground.highway ? '=' : 'x', ground.price);
    if (node->state != NODE_UNTOUCHED)
        draw_figure(tile, 0, 1, role, 'g', node->g);
    if (figure_matters(board, FIGURE_H) && (node->state != NODE_UNTOUCHED || node->learned != 0))
        draw_figure(tile, 1, taken, role, 'h', board_h(board, at));
}

/* Draws an arrow in the gap between a cell and its neighbour. Diagonal ones keep to their own
 * corner of the gap, so that two which cross are both seen. */
static void draw_arrow(const Lattice *lattice, Point from, Point to, ColourRole role) {
    static const int32_t arrows[] = {0x2192, 0x2193, 0x2190, 0x2191,
                                     0x2198, 0x2199, 0x2196, 0x2197};
    static const char ascii_arrows[] = ">v<^\\/\\/";
    const Direction direction = direction_toward(from, to);
    if (!is_shown(lattice, from) || !is_shown(lattice, to) ||
        (to.y != from.y && lattice->pitch.y == 1))
        return;
    const Point corner = corner_of(lattice, from);
    Point at = centre_of(lattice, from);
    if (to.x != from.x)
        at.x = to.x < from.x ? corner.x - 1 : corner.x + lattice->tile.x;
    if (to.y != from.y)
        at.y = to.y < from.y ? corner.y - 1 : corner.y + lattice->tile.y;
    if (is_diagonal(direction))
        at.x -= (to.x - from.x) * (to.y < from.y ? 1 : 2);
    const ScreenCanvas *canvas = lattice->area.canvas;
    area_put(lattice->area, at.x, at.y,
             glyph_of(either(canvas, arrows[direction], ascii_arrows[direction]), role));
}

static void draw_arrows(const Lattice *lattice) {
    const Board *board = lattice->board;
    for (size_t i = 1; shows_plan(board) && i < board->plan_count; i++)
        draw_arrow(lattice, board->plan[i - 1], board->plan[i], ROLE_STRONG);
    for (size_t i = 0; !shows_plan(board) && i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (board->nodes[i].state != NODE_UNTOUCHED && !point_equal(at, board->root))
            draw_arrow(lattice, at, board->nodes[i].parent, ROLE_PLAIN);
    }
}

/* Vertices. */

/* Returns what the ground looks like at some columns and rows from the first vertex. A grid line is
 * wall only where all the cells that it touches are. */
static Glyph ground_glyph(const Lattice *lattice, Point offset) {
    const ScreenCanvas *canvas = lattice->area.canvas;
    const Grid *walls = &lattice->board->known;
    const bool on_column = offset.x % lattice->pitch.x == 0;
    const bool on_row = offset.y % lattice->pitch.y == 0;
    const Point cell = {lattice->first.x + offset.x / lattice->pitch.x,
                        lattice->first.y + offset.y / lattice->pitch.y};
    const Point other = {on_column ? cell.x - 1 : cell.x, on_row ? cell.y - 1 : cell.y};
    if (grid_blocked(walls, cell) && grid_blocked(walls, other) &&
        grid_blocked(walls, (Point){cell.x, other.y}) &&
        grid_blocked(walls, (Point){other.x, cell.y}))
        return glyph_of(wall_character(canvas), ROLE_WALL);
    if (on_column && on_row)
        return glyph_of(either(canvas, 0x253c, '+'), ROLE_FREE);
    if (on_column)
        return glyph_of(either(canvas, 0x2502, '|'), ROLE_FREE);
    return glyph_of(on_row ? either(canvas, 0x2500, '-') : ' ', ROLE_FREE);
}

static void draw_ground(const Lattice *lattice) {
    const Point origin = centre_of(lattice, lattice->first);
    for (int32_t y = 0; y <= (lattice->count.y - 1) * lattice->pitch.y; y++) {
        for (int32_t x = 0; x <= (lattice->count.x - 1) * lattice->pitch.x; x++)
            area_put(lattice->area, origin.x + x, origin.y + y,
                     ground_glyph(lattice, (Point){x, y}));
    }
}

/* Colours the upper or the lower half of a character, where the terminal can. */
static void draw_dot(PaneArea area, Point at, bool is_upper, ColourRole role) {
    if (area.canvas->ascii || area.canvas->depth != MANY_COLOURS) {
        area_put(area, at.x, at.y, glyph_of('*', role));
        return;
    }
    Glyph glyph = area_get(area, at.x, at.y);
    if (is_upper)
        glyph.upper = role;
    else
        glyph.role = role;
    glyph.character = glyph.role == glyph.upper ? ' ' : LOWER_HALF;
    area_put(area, at.x, at.y, glyph);
}

/* Each dot is rounded to a place in its own cell or on that cell's edge, so a line that is clear
 * never seems to enter a wall. */
static void draw_line(const Lattice *lattice, Point from, Point to, ColourRole role) {
    const Point a = centre_of(lattice, from);
    const Point b = centre_of(lattice, to);
    const Point origin = centre_of(lattice, lattice->first);
    const Rect ground = {origin.x, origin.y, (lattice->count.x - 1) * lattice->pitch.x + 1,
                         (lattice->count.y - 1) * lattice->pitch.y + 1};
    const int32_t steps = most(abs(b.x - a.x), 2 * abs(b.y - a.y));
    for (int32_t i = 0; i < steps; i++) {
        const double share = (i + 0.5) / steps;
        const Spot exact = {a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
        const Point at = nearest_point(exact);
        if (rect_has(ground, at))
            draw_dot(lattice->area, at, exact.y < at.y, role);
    }
}

static void draw_lines(const Lattice *lattice) {
    const Board *board = lattice->board;
    for (size_t i = 1; shows_plan(board) && i < board->plan_count; i++)
        draw_line(lattice, board->plan[i - 1], board->plan[i], ROLE_PLAN);
    if (board->stage == BOARD_UPDATE && board_is_for(board, &theta_algorithm))
        draw_line(lattice, board_node(board, board->current)->parent, board_offer(board).to,
                  ROLE_CHAIN);
}

static void draw_vertex(const Lattice *lattice, Point at) {
    const Board *board = lattice->board;
    const BoardNode *node = board_node(board, at);
    const Point centre = centre_of(lattice, at);
    const PaneArea label = tile_of(lattice, at);
    const ColourRole role = lattice_node_role(&lattice->desk->practice->quiz, at);
    if (point_equal(at, board->goal) || point_equal(at, board->agent)) {
        const bool is_goal = point_equal(at, board->goal);
        area_print(lattice->area, centre.x - 1, centre.y, is_goal ? ROLE_GOAL : ROLE_AGENT, " %c ",
                   is_goal ? '$' : '0');
    } else if (role != ROLE_FREE) {
        const Numeral g = node->state == NODE_UNTOUCHED ? (Numeral){"?"} : length_text(node->g);
        const int32_t spare = label.rect.width - (int32_t)strlen(g.text);
        area_fill(label, glyph_of(' ', role));
        if (spare >= 0)
            area_print(label, spare / 2, 0, role, "%s", g.text);
        if (label.canvas->depth == NO_COLOURS)
            area_put(lattice->area, centre.x - 2, centre.y,
                     glyph_of(state_symbol(label.canvas, role), role));
    }
}

/* The whole picture. */

/* An arrow stays where it is, if the cursor has other rows to be seen in. */
static void draw_bracket(const Lattice *lattice, int32_t x, int32_t y, char bracket) {
    if (lattice->tile.y == 1 || area_get(lattice->area, x, y).character == ' ')
        area_put(lattice->area, x, y, glyph_of(bracket, ROLE_CURSOR));
}

/* The cursor is a bracket on each side of a node, which leaves its colour to be seen. */
static void draw_cursor(const Lattice *lattice, Point at) {
    const Point corner = corner_of(lattice, at);
    for (int32_t row = 0; is_shown(lattice, at) && row < lattice->tile.y; row++) {
        draw_bracket(lattice, corner.x - 1, corner.y + row, '[');
        draw_bracket(lattice, corner.x + lattice->tile.x, corner.y + row, ']');
    }
}

/* A ruler's first or last number has a + if the map goes on beyond it. */
static void draw_rulers(const Lattice *lattice) {
    const Board *board = lattice->board;
    const int32_t origin = map_origin(board->map);
    const Point last = {lattice->first.x + lattice->count.x - 1,
                        lattice->first.y + lattice->count.y - 1};
    for (int32_t x = lattice->first.x; x <= last.x; x++) {
        const bool is_cut =
            (x == lattice->first.x && x > 0) || (x == last.x && x + 1 < board->size.x);
        area_print(lattice->area, centre_of(lattice, (Point){x, 0}).x, 0, ROLE_FAINT, "%d%s",
                   x + origin, is_cut ? "+" : "");
    }
    for (int32_t y = lattice->first.y; y <= last.y; y++) {
        const bool is_cut =
            (y == lattice->first.y && y > 0) || (y == last.y && y + 1 < board->size.y);
        area_print(lattice->area, 0, centre_of(lattice, (Point){0, y}).y, ROLE_FAINT, "%2d%s",
                   y + origin, is_cut ? "+" : "");
    }
}

/* Chooses the pitch that shows the most of the map in the area, and then the largest. */
static void choose_pitch(Lattice *lattice, Point room) {
    const Point size = lattice->board->size;
    Point *pitch = &lattice->pitch;
    if (lattice->on_vertices) {
        pitch->x = clamp((room.x - LABEL_WIDTH) / (size.x - 1), LABEL_WIDTH + 1, WIDEST_PITCH);
        pitch->y = clamp((room.y - 1) / (size.y - 1), 2, TALLEST_PITCH);
    } else {
        const bool priced = map_has_terrain(lattice->board->map);
        pitch->x =
            clamp((room.x + 1) / size.x, priced ? PRICED_PITCH : NARROWEST_PITCH, WIDEST_PITCH);
        pitch->y = clamp((room.y + 1) / size.y, priced ? TWO_ROW_PITCH : 1, TALLEST_PITCH);
    }
    /* A character is about twice as tall as it is wide, and a cell should look nearly square. */
    pitch->x = least(pitch->x, 3 * pitch->y + 1);
    lattice->tile = lattice->on_vertices ? (Point){LABEL_WIDTH, 1}
                                         : (Point){pitch->x - 1, most(pitch->y - 1, 1)};
}

static Lattice lay_out(PracticeDesk *desk, PaneArea area) {
    const Board *board = &desk->practice->quiz.board;
    const Point room = {area.rect.width - RULER_WIDTH - 1, area.rect.height - 1};
    Lattice lattice = {desk, board, area, .on_vertices = board->rules.world->on_vertices};
    choose_pitch(&lattice, room);
    lattice.count =
        (Point){clamp((room.x - lattice.tile.x) / lattice.pitch.x + 1, 1, board->size.x),
                clamp((room.y - lattice.tile.y) / lattice.pitch.y + 1, 1, board->size.y)};
    lattice.first =
        (Point){clamp(desk->cursor.x - lattice.count.x / 2, 0, board->size.x - lattice.count.x),
                clamp(desk->cursor.y - lattice.count.y / 2, 0, board->size.y - lattice.count.y)};
    return lattice;
}

/* A vertex's label is one row high, so a click just above or below it counts too. */
static PaneArea clickable_area(const Lattice *lattice, Point at) {
    const Point corner = corner_of(lattice, at);
    if (!lattice->on_vertices || lattice->pitch.y < TWO_ROW_PITCH)
        return tile_of(lattice, at);
    return area_part(lattice->area, (Rect){corner.x - 1, corner.y - 1, LABEL_WIDTH + 1, 3});
}

Point lattice_draw(PracticeDesk *desk, PaneArea area) {
    const Lattice lattice = lay_out(desk, area);
    const Board *board = lattice.board;
    draw_rulers(&lattice);
    if (lattice.on_vertices) {
        draw_ground(&lattice);
        draw_lines(&lattice);
    }
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (!is_shown(&lattice, at))
            continue;
        if (lattice.on_vertices)
            draw_vertex(&lattice, at);
        else
            draw_cell(&lattice, at);
        desk_add_hotspot(desk, clickable_area(&lattice, at), INPUT_NONE, at);
    }
    if (!lattice.on_vertices)
        draw_arrows(&lattice);
    if (desk_awaits(desk, REPLY_NODE))
        draw_cursor(&lattice, desk->cursor);
    const Point end = corner_of(&lattice, (Point){lattice.first.x + lattice.count.x - 1,
                                                  lattice.first.y + lattice.count.y - 1});
    return (Point){end.x + lattice.tile.x + 1, end.y + lattice.tile.y};
}

static int32_t draw_key(PaneArea area, int32_t x, int32_t character, ColourRole role,
                        const char *meaning) {
    area_put(area, x, 0, glyph_of(character, role));
    return area_print(area, x + 2, 0, ROLE_FAINT, "%s  ", meaning);
}

static int32_t draw_state_key(PaneArea area, int32_t x, ColourRole role, const char *meaning) {
    return draw_key(area, x, state_symbol(area.canvas, role), role, meaning);
}

void lattice_draw_legend(const PracticeDesk *desk, PaneArea area) {
    const Board *board = &desk->practice->quiz.board;
    const World *world = board->rules.world;
    int32_t x = draw_key(area, 1, '0', ROLE_AGENT, world->has_agent ? "agent" : "start");
    x = draw_key(area, x, '$', ROLE_GOAL, "goal");
    x = draw_key(area, x, '#', ROLE_WALL, "wall");
    if (world->has_agent)
        x = draw_key(area, x, 'H', ROLE_NEW_WALL, "unseen");
    if (map_has_terrain(board->map))
        x = area_print(area, x, 0, ROLE_FAINT, "x3 price  ");
    x = draw_state_key(area, x, ROLE_OPEN, "open");
    x = draw_state_key(area, x, ROLE_CLOSED, "closed");
    if (shows_plan(board))
        draw_state_key(area, x, ROLE_PLAN, world->has_agent ? "plan" : "path");
    else if (world->on_vertices)
        area_print(area, x, 0, ROLE_FAINT, "a number is g");
    else
        draw_key(area, x, either(area.canvas, 0x2192, '>'), ROLE_PLAIN, "parent");
}
