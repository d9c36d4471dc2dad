/* Which part of the map a pane shows, and how large. */
#include "tui/picture/view.h"

#include <assert.h>
#include <math.h>

enum { EDGE_SHARE = 6, WHOLE_VALUES_SCALE = 6 };

/* A cell's middle that falls between two pixels belongs to the first. */
static const double HAIR = 1e-6;

static const Scale ONE_CHARACTER = {1, 2, 1};

static int32_t divide_down(int32_t dividend, int32_t divisor) {
    return (int32_t)floor((double)dividend / divisor);
}

static int32_t divide_up(int32_t dividend, int32_t divisor) {
    return (dividend + divisor - 1) / divisor;
}

bool view_has_values(const MapView *view, Scale scale) {
    if (view->world->on_vertices)
        return scale.wide >= VERTEX_VALUES_SCALE;
    /* With straight moves alone the values are whole numbers, and need less room. */
    return scale.wide >= (view->world->directions == ALL_MOVES ? VALUES_SCALE : WHOLE_VALUES_SCALE);
}

static Viewport viewport_at(const MapView *view, Scale scale) {
    assert(scale.wide >= 1 && scale.high >= 1 && scale.cells >= 1);
    const bool on_vertices = view->world->on_vertices;
    return (Viewport){.scale = scale,
                      .size = {divide_up(view->cells.x * scale.wide, scale.cells),
                               divide_up(view->cells.y * scale.high, scale.cells)},
                      .has_symbols = scale.high >= SYMBOL_SCALE,
                      .has_values = view_has_values(view, scale),
                      .on_vertices = on_vertices,
                      .on_lattice = on_vertices && scale.wide >= LATTICE_SCALE};
}

/* Returns the characters beyond the cells, which the outermost vertices need. */
static Point margins_of(const Viewport *port) {
    if (!port->on_vertices || !port->has_symbols)
        return (Point){0, 0};
    return port->has_values ? (Point){LABEL_WIDTH, LABEL_HEIGHT} : (Point){1, 1};
}

Point view_extent(const MapView *view, Scale scale) {
    const Viewport port = viewport_at(view, scale);
    const Point margins = margins_of(&port);
    return (Point){port.size.x + margins.x, divide_up(port.size.y, 2) + margins.y};
}

bool view_fits(const MapView *view, Scale scale, Point room) {
    const Point extent = view_extent(view, scale);
    return extent.x <= room.x && extent.y <= room.y;
}

/* Returns the largest exact scale at which the whole map fits in so many characters, or else the
 * one at which to scroll it. */
static Scale exact_scale_in(const MapView *view, Point room) {
    const bool on_vertices = view->world->on_vertices;
    const int32_t step = on_vertices ? 2 : 1; /* each vertex needs a whole row */
    for (int32_t pixels = LARGEST_SCALE; pixels >= SYMBOL_SCALE; pixels -= step) {
        if (view_fits(view, exact_scale(pixels), room))
            return exact_scale(pixels);
    }
    if (view->needs_symbols)
        return on_vertices ? exact_scale(SYMBOL_SCALE) : ONE_CHARACTER;
    /* A map that was drawn wide, to look right as text, is better in its symbols than square. */
    if (!on_vertices && view->cells.x >= 2 * view->cells.y && view_fits(view, ONE_CHARACTER, room))
        return ONE_CHARACTER;
    /* If even pixels would show little of the map, an agent's surroundings are clearer in symbols.
     */
    const int32_t in_sight = least(room.x, view->cells.x) * least(2 * room.y, view->cells.y);
    if (view->world->has_agent && 3 * in_sight < view->cells.x * view->cells.y)
        return exact_scale(SYMBOL_SCALE);
    return exact_scale(1);
}

Scale view_overview_scale(const MapView *view, Point room) {
    const int32_t across = divide_up(view->cells.x, most(room.x, 1));
    const int32_t down = divide_up(view->cells.y, 2 * most(room.y, 1));
    return (Scale){1, 1, most(across, down)};
}

Scale view_scale_in(const MapView *view, Point room) {
    if (view->zoom == ZOOM_CHOSEN)
        return view->scale;
    const Scale exact = exact_scale_in(view, room);
    if (view->zoom == ZOOM_WHOLE && !view_fits(view, exact, room))
        return view_overview_scale(view, room);
    return exact;
}

Viewport view_through(const MapView *view, Rect room) {
    const Point extent = view_extent(view, view->scale);
    const Point size = {clamp(room.width, 0, extent.x), clamp(room.height, 0, extent.y)};
    Viewport port = viewport_at(view, view->scale);
    const Point lead = {margins_of(&port).x / 2, margins_of(&port).y / 2};
    const Point centre = viewport_character(&port, view->centre);
    port.rect = (Rect){room.x + (room.width - size.x) / 2, room.y, size.x, size.y};
    /* A symbol is in its cell's first columns, so the left edge should not cut one. */
    const int32_t cell = view->scale.wide * EDGE_SHARE < size.x ? view->scale.wide : 1;
    const Point scrolled = {
        clamp((centre.x + lead.x - size.x / 2) / cell * cell, 0, extent.x - size.x),
        clamp(centre.y + lead.y - size.y / 2, 0, extent.y - size.y)};
    port.corner = (Point){scrolled.x - lead.x, 2 * (scrolled.y - lead.y)};
    port.is_whole = point_equal(size, extent);
    return port;
}

/* Returns the nearest of some places that are half a view apart. */
static int32_t snap(int32_t value, int32_t cells_in_sight) {
    const int32_t step = most((cells_in_sight - 1) / 2, 1);
    return (value + step / 2) / step * step;
}

void view_follow(MapView *view, Rect room, Point node) {
    const Scale scale = view->scale;
    view->centre = (Point){snap(node.x, room.width * scale.cells / scale.wide),
                           snap(node.y, 2 * room.height * scale.cells / scale.high)};
}

void view_reveal(MapView *view, Rect room, Point node) {
    const Viewport port = view_through(view, room);
    const Point at = viewport_character(&port, node);
    const Point edge = {most(port.rect.width / EDGE_SHARE, view->scale.wide),
                        most(port.rect.height / EDGE_SHARE, view->scale.high / 2)};
    if (at.x < edge.x || at.x >= port.rect.width - edge.x)
        view->centre.x = node.x;
    if (at.y < edge.y || at.y >= port.rect.height - edge.y)
        view->centre.y = node.y;
}

Point view_clamp(const MapView *view, Point node) {
    const int32_t short_of_edge = view->world->on_vertices ? 0 : 1;
    return (Point){clamp(node.x, 0, view->cells.x - short_of_edge),
                   clamp(node.y, 0, view->cells.y - short_of_edge)};
}

Spot viewport_place(const Viewport *port, Spot node) {
    const Spot cell = {(double)port->scale.wide / port->scale.cells,
                       (double)port->scale.high / port->scale.cells};
    Spot place = {node.x * cell.x + HAIR, node.y * cell.y + HAIR};
    if (!port->on_vertices)
        place = (Spot){(node.x + 0.5) * cell.x - HAIR, (node.y + 0.5) * cell.y - HAIR};
    else if (port->on_lattice)
        place = (Spot){node.x * cell.x + 0.5, node.y * cell.y + 1};
    else if (!port->has_symbols) /* the last vertices share the last pixels */
        place = (Spot){fmin(place.x, port->size.x - HAIR), fmin(place.y, port->size.y - HAIR)};
    else
        place = (Spot){node.x * cell.x, node.y * cell.y};
    return (Spot){place.x - port->corner.x, place.y - port->corner.y};
}

Point viewport_pixel(const Viewport *port, Point node) {
    const Spot place = viewport_place(port, point_spot(node));
    return (Point){(int32_t)floor(place.x), (int32_t)floor(place.y)};
}

Point viewport_character(const Viewport *port, Point node) {
    const Point pixel = viewport_pixel(port, node);
    return (Point){pixel.x, divide_down(pixel.y, 2)};
}

bool viewport_shows(const Viewport *port, Point node) {
    return rect_has((Rect){0, 0, port->rect.width, port->rect.height},
                    viewport_character(port, node));
}

/* Returns where the first cell begins. On a lattice that is half a row below the first vertex. */
static Point origin_of(const Viewport *port) {
    return (Point){-port->corner.x, (port->on_lattice ? 1 : 0) - port->corner.y};
}

Rect viewport_cells(const Viewport *port, Point pixel) {
    const Scale scale = port->scale;
    const Point origin = origin_of(port);
    return (Rect){divide_down(pixel.x - origin.x, scale.wide) * scale.cells,
                  divide_down(pixel.y - origin.y, scale.high) * scale.cells, scale.cells,
                  scale.cells};
}

Point viewport_node(const Viewport *port, Point pixel) {
    const int32_t reach = port->on_lattice ? port->scale.wide / 2 : 0;
    const Rect cells = viewport_cells(port, (Point){pixel.x + reach, pixel.y + reach});
    return (Point){cells.x + cells.width / 2, cells.y + cells.height / 2};
}

Rect viewport_pixels(const Viewport *port, Point cell) {
    const Scale scale = port->scale;
    const Point origin = origin_of(port);
    return (Rect){origin.x + divide_down(cell.x, scale.cells) * scale.wide,
                  origin.y + divide_down(cell.y, scale.cells) * scale.high, scale.wide, scale.high};
}

Rect viewport_nodes(const Viewport *port, const MapView *view) {
    const Rect near = viewport_cells(port, (Point){0, 0});
    const Rect far = viewport_cells(port, (Point){port->rect.width - 1, 2 * port->rect.height - 1});
    const Point first = view_clamp(view, (Point){near.x, near.y});
    const Point last = view_clamp(view, (Point){far.x + far.width - 1, far.y + far.height - 1});
    return (Rect){first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}
