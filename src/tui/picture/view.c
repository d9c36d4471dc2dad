/* Which part of the map a pane shows, and how large. */
#include "tui/picture/view.h"

#include <math.h>

enum { EDGE_SHARE = 6, WHOLE_VALUES_SCALE = 6 };

/* A cell's middle that falls between two pixels belongs to the first. */
static const double HAIR = 1e-6;

/* Up to this, a pixel a cell is better than the odd row and column of double width. */
static const double BARELY_LARGER = 1.15;

static const Scale NARROW = {1, 2};

static int32_t floor_of(double value) {
    return (int32_t)floor(value);
}

static Viewport viewport_at(const View *view, Scale scale) {
    const bool on_vertices = view->world->on_vertices;
    /* With straight moves alone the values are whole numbers, and need less room. */
    const int values = view->world->directions == ALL_MOVES ? VALUES_SCALE : WHOLE_VALUES_SCALE;
    return (Viewport){.scale = scale,
                      .has_symbols = scale.y >= SYMBOL_SCALE,
                      .has_values = scale.x >= values,
                      .on_vertices = on_vertices,
                      .on_lattice = on_vertices && scale.x >= LATTICE_SCALE};
}

/* The pixels after the last cell: for the last vertices, and for their values. */
static Point tail_of(const Viewport *port) {
    if (!port->on_vertices || !port->has_symbols)
        return (Point){0, 0};
    return port->has_values ? (Point){VALUES_SCALE - 1, VALUES_SCALE} : (Point){1, 2};
}

Point view_extent(const View *view, Scale scale) {
    const Viewport port = viewport_at(view, scale);
    const Point tail = tail_of(&port);
    const Point pixels = {(int32_t)ceil(view->cells.x * scale.x - 2 * HAIR) + tail.x,
                          (int32_t)ceil(view->cells.y * scale.y - 2 * HAIR) + tail.y};
    return (Point){pixels.x, (pixels.y + 1) / 2};
}

static bool fits(const View *view, Scale scale, Point room) {
    const Point extent = view_extent(view, scale);
    return extent.x <= room.x && extent.y <= room.y;
}

Scale view_fitting_scale(const View *view, Point room) {
    const bool on_vertices = viewport_at(view, NARROW).on_vertices;
    for (int pixels = LARGEST_SCALE; pixels >= SYMBOL_SCALE; pixels -= 1 + on_vertices) {
        if (fits(view, square_scale(pixels), room))
            return square_scale(pixels);
    }
    /* A map that was drawn wide, to look right as text, is better in its symbols than square. */
    if (!on_vertices && (view->likes_symbols || view->cells.x >= 2 * view->cells.y) &&
        fits(view, NARROW, room))
        return NARROW;
    const double across = most(room.x, 1) / (double)view->cells.x;
    const double down = most(2 * room.y, 1) / (double)view->cells.y;
    const double pixels = fmin(fmin(across, down), SYMBOL_SCALE - HAIR);
    return square_scale(pixels > 1 && pixels < BARELY_LARGER ? 1 : pixels);
}

Viewport view_through(const View *view, Rect room) {
    const Point extent = view_extent(view, view->scale);
    const Point size = {clamp(room.width, 0, extent.x), clamp(room.height, 0, extent.y)};
    Viewport port = viewport_at(view, view->scale);
    const Point centre = viewport_character(&port, view->centre);
    port.rect = (Rect){room.x + (room.width - size.x) / 2, room.y, size.x, size.y};
    /* A symbol is in its cell's first columns, so the left edge should not cut one. */
    const int32_t cell =
        port.has_symbols && view->scale.x * EDGE_SHARE < size.x ? floor_of(view->scale.x) : 1;
    port.corner = (Point){clamp((centre.x - size.x / 2) / cell * cell, 0, extent.x - size.x),
                          2 * clamp(centre.y - size.y / 2, 0, extent.y - size.y)};
    port.is_whole = point_equal(size, extent);
    return port;
}

static int32_t snap(int32_t value, double cells_in_sight) {
    const int32_t step = most(floor_of(cells_in_sight / 2), 1);
    return (value + step / 2) / step * step;
}

void view_follow(View *view, Rect room, Point node) {
    view->centre = (Point){snap(node.x, room.width / view->scale.x - 1),
                           snap(node.y, 2 * room.height / view->scale.y - 1)};
}

void view_reveal(View *view, Rect room, Point node) {
    const Viewport port = view_through(view, room);
    const Point at = viewport_character(&port, node);
    const Point edge = {most(port.rect.width / EDGE_SHARE, floor_of(view->scale.x)),
                        most(port.rect.height / EDGE_SHARE, floor_of(view->scale.y / 2))};
    if (at.x < edge.x || at.x >= port.rect.width - edge.x)
        view->centre.x = node.x;
    if (at.y < edge.y || at.y >= port.rect.height - edge.y)
        view->centre.y = node.y;
}

Point view_clamp(const View *view, Point node) {
    const int32_t short_of_edge = !viewport_at(view, view->scale).on_vertices;
    return (Point){clamp(node.x, 0, view->cells.x - short_of_edge),
                   clamp(node.y, 0, view->cells.y - short_of_edge)};
}

Spot viewport_place(const Viewport *port, Spot node) {
    Scale scale = port->scale;
    if (port->on_vertices && !port->has_symbols) /* so that the last vertex is on the last pixel */
        scale = square_scale(scale.x * (1 - HAIR));
    const Spot shift = port->on_lattice    ? (Spot){0.5, 1}
                       : port->on_vertices ? (Spot){0, 0}
                                           : (Spot){scale.x / 2 - HAIR, scale.y / 2 - HAIR};
    return (Spot){node.x * scale.x + shift.x - port->corner.x,
                  node.y * scale.y + shift.y - port->corner.y};
}

Point viewport_pixel(const Viewport *port, Point node) {
    const Spot place = viewport_place(port, point_spot(node));
    return (Point){floor_of(place.x), floor_of(place.y)};
}

Point viewport_character(const Viewport *port, Point node) {
    const Point pixel = viewport_pixel(port, node);
    return (Point){pixel.x, floor_of(pixel.y / 2.0)};
}

/* Along one axis. A small cell belongs to the pixel that holds its middle, and the reverse. */
static int32_t first_cell(int32_t pixel, double scale) {
    return scale < 1 ? (int32_t)ceil((pixel + HAIR) / scale - 0.5)
                     : floor_of((pixel + 0.5) / scale);
}

static int32_t first_pixel(int32_t cell, double scale) {
    return scale < 1 ? floor_of((cell + 0.5) * scale - HAIR) : (int32_t)ceil(cell * scale - 0.5);
}

Rect viewport_cells(const Viewport *port, Point pixel) {
    const Scale scale = port->scale;
    const Point at = {pixel.x + port->corner.x, pixel.y + port->corner.y - port->on_lattice};
    const Point first = {first_cell(at.x, scale.x), first_cell(at.y, scale.y)};
    if (scale.x >= 1)
        return (Rect){first.x, first.y, 1, 1};
    return (Rect){first.x, first.y, first_cell(at.x + 1, scale.x) - first.x,
                  first_cell(at.y + 1, scale.y) - first.y};
}

Point viewport_node(const Viewport *port, Point pixel) {
    const int32_t reach = port->on_lattice ? floor_of(port->scale.x / 2) : 0;
    const Rect cells = viewport_cells(port, (Point){pixel.x + reach, pixel.y + reach});
    return (Point){cells.x + cells.width / 2, cells.y + cells.height / 2};
}

Rect viewport_pixels(const Viewport *port, Point cell) {
    const Scale scale = port->scale;
    const Point first = {first_pixel(cell.x, scale.x), first_pixel(cell.y, scale.y)};
    return (Rect){first.x - port->corner.x, first.y - port->corner.y + port->on_lattice,
                  most(first_pixel(cell.x + 1, scale.x) - first.x, 1),
                  most(first_pixel(cell.y + 1, scale.y) - first.y, 1)};
}

Rect viewport_nodes(const Viewport *port, const View *view) {
    const Rect near = viewport_cells(port, (Point){0, 0});
    const Rect far = viewport_cells(port, (Point){port->rect.width - 1, 2 * port->rect.height - 1});
    const Point first = view_clamp(view, (Point){near.x, near.y});
    const Point last = view_clamp(view, (Point){far.x + far.width - 1, far.y + far.height - 1});
    return (Rect){first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}
