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
    static const int32_t arrows[3][3] = {{ARROW_NORTH_WEST, ARROW_NORTH, ARROW_NORTH_EAST},
                                         {ARROW_WEST, ' ', ARROW_EAST},
                                         {ARROW_SOUTH_WEST, ARROW_SOUTH, ARROW_SOUTH_EAST}};
    static const char ascii[3][4] = {"\\^/", "< >", "/v\\"};
    const int32_t column = 1 + sign_of(to.x - from.x);
    const int32_t row = 1 + sign_of(to.y - from.y);
    return either(canvas, arrows[row][column], ascii[row][column]);
}

/* Returns the columns of a node's symbol and values together. */
static int32_t label_width(const MapPicture *picture) {
    return picture->port.scale.wide < VALUES_SCALE ? LABEL_WIDTH - 1 : LABEL_WIDTH;
}

/* Returns the character for a node's symbol, which moves left to make way for its values. */
static Point symbol_place(const MapPicture *picture, Point node) {
    Point at = viewport_character(&picture->port, node);
    if (strokes_has_label(picture, node))
        at.x -= (label_width(picture) - 1) / 2;
    return at;
}

/* Returns the decimals that give a value three digits at most, once it is rounded. */
static int decimals_for(double value) {
    if (value == floor(value) || value >= 99.95)
        return 0;
    return value >= 9.995 ? 1 : 2;
}

/* Writes a value after its name. Short of room, the name is cut to a letter, or left out. */
static void write_value(const MapPicture *picture, PaneArea area, Point at, const char *name,
                        double value) {
    if (isnan(value))
        return;
    Numeral number;
    int32_t length = snprintf(number.text, sizeof number.text, "%.*f", decimals_for(value), value);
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

/* Returns the role whose symbol a vertex gets, or ROLE_PLAIN for none. It gets none where that
 * would break a line that passes it, or a wall. */
static ColourRole vertex_role(const MapPicture *picture, Point at, Point node) {
    const ColourRole under = top_role_at(picture, at);
    const ColourRole state = raster_state(picture, node);
    const bool level = role_at(picture, at, 0) == role_at(picture, at, 1);
    if (under > ROLE_OPEN || (under == ROLE_WALL && level))
        return ROLE_PLAIN;
    if (state != ROLE_PLAIN)
        return state;
    return level ? under : ROLE_PLAIN;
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

/* Whether a mark may have its symbol among bare pixels. Only the ends of the journey may, and only
 * if that hides no wall and no other mark. */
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

/* Returns the place for the symbol of a node that only shares the agent's character. It steps
 * aside, toward where the node lies if it can, so that both show. */
static Point beside_agent(PaneArea area, Point agent_place, Point agent, Point node) {
    Point at = within(area, (Point){agent_place.x + sign_of(node.x - agent.x),
                                    agent_place.y + sign_of(node.y - agent.y)});
    if (point_equal(at, agent_place))
        at.x += at.x > 0 ? -1 : 1;
    return at;
}

static void write_marks(const MapPicture *picture, PaneArea area) {
    const Point agent = run_agent(picture->player->run);
    const Point agent_place = symbol_place(picture, agent);
    NodeMark marks[MOST_MARKS];
    const size_t count = strokes_marks(picture, marks);
    for (size_t i = 0; i < count; i++) {
        const NodeMark mark = marks[i];
        Point at = symbol_place(picture, mark.node);
        if (picture->port.on_vertices && mark.role == ROLE_NEW_WALL)
            at = middle_of_cell(picture, mark.node);
        if (!point_equal(at, within(area, at)))
            continue;
        if (has_bare_pixels(picture, area.canvas) && !may_cover(picture, mark, at))
            continue;
        if (point_equal(at, agent_place) && !point_equal(mark.node, agent))
            at = beside_agent(area, agent_place, agent, mark.node);
        area_put(area, at.x, at.y, code_marks_glyph(picture, area.canvas, mark));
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
    static const int32_t corners[2][2] = {{THICK_TOP_LEFT, THICK_TOP_RIGHT},
                                          {THICK_BOTTOM_LEFT, THICK_BOTTOM_RIGHT}};
    const bool on_side = at.x == first.x || at.x == last.x;
    const bool on_end = at.y == first.y || at.y == last.y;
    if (on_side && on_end)
        return either(canvas, corners[at.y == first.y ? 0 : 1][at.x == first.x ? 0 : 1], '+');
    if (on_side)
        return either(canvas, THICK_DOWN, '|');
    return on_end ? either(canvas, THICK_ACROSS, '-') : 0;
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
