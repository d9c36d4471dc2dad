/* Characters for a picture's pixels, and its symbols, values and marks. */
#include "tui/picture/symbols.h"

#include "base/escape.h"
#include "tui/picture/glyphs.h"
#include "tui/picture/strokes.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static ColourRole role_at(const MapPicture *picture, Point character, int32_t half) {
    const Pixel *pixel = raster_pixel(picture, (Point){character.x, 2 * character.y + half});
    return pixel != NULL ? pixel->role : ROLE_PLAIN;
}

static ColourRole top_role_at(const MapPicture *picture, Point character) {
    return (ColourRole)most((int32_t)role_at(picture, character, 0),
                            (int32_t)role_at(picture, character, 1));
}

int32_t symbols_arrow(const ScreenCanvas *canvas, Point from, Point to) {
    static const int32_t arrows[3][3] = {
        {0x2196, 0x2191, 0x2197}, {0x2190, ' ', 0x2192}, {0x2199, 0x2193, 0x2198}};
    static const char ascii[3][4] = {"\\^/", "< >", "/v\\"};
    const int32_t column = 1 + sign_of(to.x - from.x);
    const int32_t row = 1 + sign_of(to.y - from.y);
    return either(canvas, arrows[row][column], ascii[row][column]);
}

/* Returns the columns of a node's symbol and values together. */
static int32_t label_width(const MapPicture *picture) {
    return picture->port.scale.wide < VALUES_SCALE ? LABEL_WIDTH - 1 : LABEL_WIDTH;
}

/* The symbol makes way for the values. */
static Point symbol_place(const MapPicture *picture, Point node) {
    Point at = viewport_character(&picture->port, node);
    if (strokes_has_label(picture, node))
        at.x -= (label_width(picture) - 1) / 2;
    return at;
}

/* A long value loses decimals, then all of its name but a letter, and then that. */
static void write_value(const MapPicture *picture, PaneArea area, Point at, const char *name,
                        double value) {
    const int decimals = value == floor(value) || value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2;
    if (isnan(value))
        return;
    Numeral number;
    int32_t length = snprintf(number.text, sizeof number.text, "%.*f", decimals, value);
    if (isinf(value) && !area.canvas->ascii) {
        number = (Numeral){u8"\u221e"};
        length = 1;
    }
    const int32_t room = label_width(picture) - 2 - length;
    const int32_t letters = (int32_t)strlen(name) <= room ? room : clamp(room, 0, 1);
    char text[2 * sizeof number.text];
    snprintf(text, sizeof text, "%.*s%s", letters, name, number.text);
    for (const char *next = text; *next != '\0'; at.x++)
        area_put(area, at.x, at.y, glyph_of(utf8_next(&next), top_role_at(picture, at)));
}

static void write_values(const MapPicture *picture, PaneArea area, Point at, ColourRole role,
                         Point place) {
    const Node node = run_node(picture->player->run, place);
    const Point rows[] = {{at.x + 2, at.y - 1}, {at.x + 2, at.y}, {at.x + 2, at.y + 1}};
    if (node.has_rhs) {
        write_value(picture, area, rows[0], "g", node.stored_g);
        write_value(picture, area, rows[1], "rhs", node.rhs);
        write_value(picture, area, rows[2], "h", node.h);
    } else {
        write_value(picture, area, rows[0], "g", node.g);
        write_value(picture, area, rows[1], "h", node.h);
        /* Between two lines of the pseudocode, a new node has a g and no f yet. */
        if (isfinite(node.f))
            write_value(picture, area, rows[2], "f", node.f);
    }
    if (node.has_parent)
        area_put(area, at.x, at.y - 1,
                 glyph_of(symbols_arrow(area.canvas, place, node.parent), role));
}

/* Writes a heat map's own value in the node, if that leaves a gap before the next. */
static void write_heat(const MapPicture *picture, PaneArea area, Point at, ColourRole role,
                       Point node) {
    const int32_t room = most(picture->port.scale.wide - 1, 1);
    const double value = raster_heat(picture, node);
    char text[32];
    const int length = snprintf(text, sizeof text, "%.*f", value == floor(value) ? 0 : 2, value);
    if (isfinite(value) && length <= room)
        area_print(area, at.x - (length - 1) / 2, at.y, role, "%s", text);
}

/* A line is left unbroken where it only passes a vertex, and so is a wall's corner. */
static ColourRole vertex_role(const MapPicture *picture, Point at, Point node) {
    const ColourRole under = top_role_at(picture, at);
    const ColourRole state = raster_state(picture, node);
    const bool level = role_at(picture, at, 0) == role_at(picture, at, 1);
    if (under > ROLE_OPEN || (under == ROLE_WALL && level))
        return ROLE_PLAIN;
    return state != ROLE_PLAIN ? state : level ? under : ROLE_PLAIN;
}

static void write_node(const MapPicture *picture, PaneArea area, Point node) {
    const Point at = symbol_place(picture, node);
    const bool has_label = strokes_has_label(picture, node);
    const ColourRole role = picture->port.on_vertices && !has_label ? vertex_role(picture, at, node)
                                                                    : top_role_at(picture, at);
    if (role != ROLE_PLAIN)
        area_put(area, at.x, at.y, glyph_symbol(area.canvas, role));
    if (has_label)
        write_values(picture, area, at, role, node);
    else if (role == ROLE_BEYOND_BOUND && picture->port.has_values)
        write_value(picture, area, (Point){at.x - 2, at.y + 1}, "f",
                    run_node(picture->player->run, node).f_beyond);
    else if (role_is_heat(role))
        write_heat(picture, area, at, role, node);
}

static Point middle_of_cell(const MapPicture *picture, Point cell) {
    const Rect pixels = viewport_pixels(&picture->port, cell);
    return (Point){pixels.x + pixels.width / 2,
                   (int32_t)floor((pixels.y + pixels.height / 2.0) / 2)};
}

/* Between vertices a wall is no node, but has its symbol all the same. */
static void write_wall(const MapPicture *picture, PaneArea area, Point cell) {
    const Point at = middle_of_cell(picture, cell);
    if (top_role_at(picture, at) == ROLE_WALL)
        area_put(area, at.x, at.y, glyph_symbol(area.canvas, ROLE_WALL));
}

static void write_nodes(const MapPicture *picture, PaneArea area) {
    const Rect nodes = viewport_nodes(&picture->port, picture->view);
    for (Point node = {0, nodes.y}; node.y < nodes.y + nodes.height; node.y++) {
        for (node.x = nodes.x; node.x < nodes.x + nodes.width; node.x++) {
            if (picture->port.on_vertices)
                write_wall(picture, area, node);
            write_node(picture, area, node);
        }
    }
}

static void write_turns(const MapPicture *picture, PaneArea area) {
    const Path *route = &picture->player->survey.route;
    for (size_t i = 1; i + 1 < route->count; i++) {
        const Spot place = viewport_place(&picture->port, route->spots[i]);
        const Point vertex = {(int32_t)route->spots[i].x, (int32_t)route->spots[i].y};
        const bool is_vertex = vertex.x == route->spots[i].x && vertex.y == route->spots[i].y;
        const Point at = is_vertex ? symbol_place(picture, vertex)
                                   : (Point){(int32_t)floor(place.x), (int32_t)floor(place.y / 2)};
        if (top_role_at(picture, at) == ROLE_PLAN &&
            path_turns(&(Path){.spots = &route->spots[i - 1], .count = 3}) > 0)
            area_put(area, at.x, at.y, glyph_of('+', ROLE_PLAN));
    }
}

static Point within(PaneArea area, Point at) {
    return (Point){clamp(at.x, 0, area.rect.width - 1), clamp(at.y, 0, area.rect.height - 1)};
}

/* Whether each cell is one pixel, so that a symbol would cover the cell above or below too. */
static bool has_bare_pixels(const MapPicture *picture, const ScreenCanvas *canvas) {
    const Viewport *port = &picture->port;
    return !port->has_symbols && !scale_is_overview(port->scale) && !port->on_vertices &&
           has_good_pixels(canvas);
}

/* There, only the ends of the journey have their symbols, and only if no wall is lost to them. */
static bool may_cover(const MapPicture *picture, NodeMark mark, Point at) {
    const bool is_end = mark.role == ROLE_GOAL ||
                        (mark.role == ROLE_AGENT && picture->player->done[UNIT_MOVE] == 0);
    for (int32_t half = 0; half < 2; half++) {
        const Pixel *pixel = raster_pixel(picture, (Point){at.x, 2 * at.y + half});
        if (pixel != NULL &&
            (pixel->walls > 0 || (pixel->role > ROLE_PLAN && pixel->role != mark.role)))
            return false;
    }
    return is_end;
}

static void write_marks(const MapPicture *picture, PaneArea area) {
    const Point agent = symbol_place(picture, run_agent(picture->player->run));
    NodeMark marks[MOST_MARKS];
    for (size_t i = 0, count = strokes_marks(picture, marks); i < count; i++) {
        Point at = symbol_place(picture, marks[i].node);
        if (picture->port.on_vertices && marks[i].role == ROLE_NEW_WALL)
            at = middle_of_cell(picture, marks[i].node);
        if (has_bare_pixels(picture, area.canvas) && !may_cover(picture, marks[i], at))
            continue;
        const Point step = {sign_of(marks[i].node.x - run_agent(picture->player->run).x),
                            sign_of(marks[i].node.y - run_agent(picture->player->run).y)};
        const bool seen = point_equal(at, within(area, at));
        /* One that only shares the agent's character steps aside, so that both show. */
        if (seen && point_equal(at, agent) && (step.x != 0 || step.y != 0)) {
            at = within(area, (Point){at.x + step.x, at.y + step.y});
            at.x += point_equal(at, agent) ? (at.x > 0 ? -1 : 1) : 0;
        }
        if (seen)
            area_put(area, at.x, at.y, code_marks_glyph(picture, area.canvas, marks[i]));
    }
}

static void write_cursor(const MapPicture *picture, PaneArea area) {
    const Point at = symbol_place(picture, picture->view->cursor);
    const Glyph under = area_get(area, at.x, at.y);
    const bool is_symbol = under.character != ' ' && under.character != LOWER_HALF &&
                           (picture->port.has_symbols || under.role >= ROLE_NEW_WALL);
    area_put(area, at.x, at.y,
             is_symbol ? glyph_of(under.character, ROLE_CURSOR)
                       : glyph_symbol(area.canvas, ROLE_CURSOR));
}

/* Returns the piece of a frame, from `first` to `last`, that belongs at a place; 0 inside it. */
static int32_t frame_piece(const ScreenCanvas *canvas, Point at, Point first, Point last) {
    static const int32_t corners[2][2] = {{0x250f, 0x2513}, {0x2517, 0x251b}};
    const bool on_side = at.x == first.x || at.x == last.x;
    const bool on_end = at.y == first.y || at.y == last.y;
    if (on_side && on_end)
        return either(canvas, corners[at.y != first.y][at.x != first.x], '+');
    if (on_side)
        return either(canvas, 0x2503, '|');
    return on_end ? either(canvas, 0x2501, '-') : 0;
}

/* Draws a line round the part in view. It passes under the plan. */
static void write_frame(const MapPicture *picture, PaneArea area) {
    const Rect cells = picture->frame;
    Point first = viewport_character(&picture->port, (Point){cells.x, cells.y});
    Point last = viewport_character(&picture->port,
                                    (Point){cells.x + cells.width - 1, cells.y + cells.height - 1});
    /* However little is in view, a frame needs two rows and two columns to look like one. */
    last = within(area, (Point){most(last.x, first.x + 1), most(last.y, first.y + 1)});
    first = within(area, (Point){least(first.x, last.x - 1), least(first.y, last.y - 1)});
    for (Point at = first; at.y <= last.y; at.y++) {
        for (at.x = first.x; at.x <= last.x; at.x++) {
            const int32_t piece = frame_piece(area.canvas, at, first, last);
            const ColourRole under = top_role_at(picture, at);
            if (piece != 0 && under < ROLE_PLAN)
                area_put(area, at.x, at.y, glyph_of(piece, under));
        }
    }
}

void symbols_write(const MapPicture *picture, ScreenCanvas *canvas) {
    const Viewport *port = &picture->port;
    const PaneArea area = area_of(canvas, port->rect);
    for (int32_t y = 0; y < port->rect.height; y++) {
        const Pixel *upper = raster_pixel(picture, (Point){0, 2 * y});
        for (int32_t x = 0; x < port->rect.width; x++)
            area_put(
                area, x, y,
                glyph_of_pixels(canvas, upper[x], upper[x + port->rect.width], port->has_symbols));
    }
    if (port->has_symbols)
        write_nodes(picture, area);
    if (port->has_symbols && port->on_vertices)
        write_turns(picture, area);
    if (picture->frame.width > 0)
        write_frame(picture, area);
    write_marks(picture, area);
    if (picture->view->has_cursor && !has_bare_pixels(picture, canvas))
        write_cursor(picture, area);
}
