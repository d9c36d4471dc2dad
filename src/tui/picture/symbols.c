/* Characters for a picture's pixels, and its symbols, values and marks. */
#include "tui/picture/symbols.h"

#include "tui/picture/glyphs.h"
#include "tui/picture/strokes.h"

#include <math.h>
#include <stdio.h>

/* The columns of a node's symbol and values together. */
enum { NARROW_VALUES = 6, WIDE_VALUES = 7 };

static Role role_at(const Picture *picture, Point character, int32_t half) {
    const Pixel *pixel = raster_pixel(picture, (Point){character.x, 2 * character.y + half});
    return pixel != NULL ? pixel->role : ROLE_PLAIN;
}

static Role top_role_at(const Picture *picture, Point character) {
    return (Role)most((int32_t)role_at(picture, character, 0),
                      (int32_t)role_at(picture, character, 1));
}

static int32_t arrow_toward(const Canvas *canvas, Point from, Point to) {
    static const int32_t arrows[3][3] = {
        {0x2196, 0x2191, 0x2197}, {0x2190, ' ', 0x2192}, {0x2199, 0x2193, 0x2198}};
    static const char ascii[3][4] = {"\\^/", "< >", "/v\\"};
    const int32_t column = 1 + sign_of(to.x - from.x);
    const int32_t row = 1 + sign_of(to.y - from.y);
    return either(canvas, arrows[row][column], ascii[row][column]);
}

static bool has_values(const Picture *picture, Point node) {
    const Run *run = picture->player->run;
    return picture->port.has_values && picture->shows_search && !run_node_is_wall(run, node) &&
           run_node(run, node).state != NODE_UNTOUCHED;
}

/* In a cell, the symbol makes way for the values. */
static Point symbol_place(const Picture *picture, Point node) {
    Point at = viewport_character(&picture->port, node);
    if (!picture->port.on_vertices && has_values(picture, node))
        at.x -= (picture->port.scale.x < VALUES_SCALE ? NARROW_VALUES - 1 : WIDE_VALUES) / 2;
    return at;
}

/* Text takes the colour that it lies on, so that it erases no wall and breaks no line. */
static void write_value(const Picture *picture, Area area, Point at, char name, double value) {
    const int decimals = value == floor(value) || value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2;
    const int room = (picture->port.scale.x < VALUES_SCALE ? NARROW_VALUES : WIDE_VALUES) - 2;
    char text[32];
    if (!isfinite(value))
        return;
    const int length = snprintf(text, sizeof text, "%c%.*f", name, decimals, value);
    for (const char *next = text + (length > room); *next != '\0'; next++, at.x++) {
        const Role under = top_role_at(picture, at);
        area_put(area, at.x, at.y, glyph_of(*next, under == ROLE_FREE ? ROLE_VALUE : under));
    }
}

static void write_values(const Picture *picture, Area area, Point at, Role role, Point place) {
    const Node node = run_node(picture->player->run, place);
    const bool below = picture->port.on_vertices;
    const int32_t top = below ? at.y + 1 : at.y - 1;
    write_value(picture, area, (Point){at.x + 2, top}, 'g', node.g);
    write_value(picture, area, (Point){at.x + 2, top + 1}, 'h', node.h);
    write_value(picture, area, (Point){at.x + 2, top + 2}, 'f', node.f);
    if (node.has_parent)
        area_put(area, at.x + below, at.y - !below,
                 glyph_of(arrow_toward(area.canvas, place, node.parent), role));
}

/* A line is left unbroken where it only passes a vertex, and so is a wall's corner. */
static Role vertex_role(const Picture *picture, Point at, Point node) {
    const Role under = top_role_at(picture, at);
    const Role state = raster_state(picture, node);
    const bool level = role_at(picture, at, 0) == role_at(picture, at, 1);
    if (has_values(picture, node))
        return under > ROLE_OPEN ? under : state;
    if (under > ROLE_OPEN || (under == ROLE_WALL && level))
        return ROLE_PLAIN;
    return state != ROLE_PLAIN ? state : level ? under : ROLE_PLAIN;
}

static void write_node(const Picture *picture, Area area, Point node) {
    const Viewport *port = &picture->port;
    const Point at = symbol_place(picture, node);
    const Role role = port->on_vertices ? vertex_role(picture, at, node) : top_role_at(picture, at);
    if (role != ROLE_PLAIN)
        area_put(area, at.x, at.y, glyph_symbol(area.canvas, role));
    if (has_values(picture, node))
        write_values(picture, area, at, role, node);
}

/* Between vertices a wall is no node, but has its symbol all the same. */
static void write_wall(const Picture *picture, Area area, Point cell) {
    const Rect pixels = viewport_pixels(&picture->port, cell);
    const Point at = {pixels.x + pixels.width / 2, (pixels.y + pixels.height / 2) / 2};
    if (top_role_at(picture, at) == ROLE_WALL)
        area_put(area, at.x, at.y, glyph_symbol(area.canvas, ROLE_WALL));
}

static void write_nodes(const Picture *picture, Area area) {
    const Rect nodes = viewport_nodes(&picture->port, picture->view);
    for (Point node = {0, nodes.y}; node.y < nodes.y + nodes.height; node.y++) {
        for (node.x = nodes.x; node.x < nodes.x + nodes.width; node.x++) {
            if (picture->port.on_vertices)
                write_wall(picture, area, node);
            write_node(picture, area, node);
        }
    }
}

static void write_turns(const Picture *picture, Area area) {
    const Path *route = &picture->player->survey.route;
    for (size_t i = 1; i + 1 < route->count; i++) {
        const Spot place = viewport_place(&picture->port, route->spots[i]);
        const Point at = {(int32_t)floor(place.x), (int32_t)floor(place.y / 2)};
        if (top_role_at(picture, at) == ROLE_PLAN &&
            path_turns(&(Path){.spots = &route->spots[i - 1], .count = 3}) > 0)
            area_put(area, at.x, at.y, glyph_of('+', ROLE_PLAN));
    }
}

static Point within(Area area, Point at) {
    return (Point){clamp(at.x, 0, area.rect.width - 1), clamp(at.y, 0, area.rect.height - 1)};
}

/* On the edge nearest to a mark that is out of sight: its symbol, and an arrow that way. */
static void write_pointer(Area area, Point at, Role role) {
    const Point edge = within(area, at);
    const Point left = {clamp(edge.x, 0, area.rect.width - 2), edge.y};
    at.y = area.canvas->ascii && at.x != edge.x ? edge.y : at.y; /* a slash points nowhere */
    const bool westward = at.x < 0;
    area_put(area, left.x + westward, left.y, glyph_symbol(area.canvas, role));
    area_put(area, left.x + !westward, left.y, glyph_of(arrow_toward(area.canvas, edge, at), role));
}

static void write_marks(const Picture *picture, Area area) {
    const Point agent = symbol_place(picture, run_agent(picture->player->run));
    Mark marks[MOST_MARKS];
    for (size_t i = 0, count = strokes_marks(picture, marks); i < count; i++) {
        Point at = symbol_place(picture, marks[i].node);
        const Point step = {sign_of(marks[i].node.x - run_agent(picture->player->run).x),
                            sign_of(marks[i].node.y - run_agent(picture->player->run).y)};
        const bool seen = point_equal(at, within(area, at));
        /* One that only shares the agent's character steps aside, so that both show. */
        if (seen && point_equal(at, agent) && (step.x != 0 || step.y != 0)) {
            at = within(area, (Point){at.x + step.x, at.y + step.y});
            at.x += point_equal(at, agent) ? (at.x > 0 ? -1 : 1) : 0;
        }
        if (seen)
            area_put(area, at.x, at.y, glyph_symbol(area.canvas, marks[i].role));
        else if (marks[i].role >= ROLE_GOAL)
            write_pointer(area, at, marks[i].role);
    }
}

static void write_cursor(const Picture *picture, Area area) {
    const Point at = symbol_place(picture, picture->view->cursor);
    const Glyph under = area_get(area, at.x, at.y);
    const bool is_symbol = under.character != ' ' && under.character != LOWER_HALF &&
                           (picture->port.has_symbols || under.role >= ROLE_NEW_WALL);
    area_put(area, at.x, at.y,
             is_symbol ? glyph_of(under.character, ROLE_CURSOR)
                       : glyph_symbol(area.canvas, ROLE_CURSOR));
}

void symbols_write(const Picture *picture, Canvas *canvas) {
    const Viewport *port = &picture->port;
    const Area area = area_of(canvas, port->rect);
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
    write_marks(picture, area);
    if (picture->view->has_cursor)
        write_cursor(picture, area);
}
