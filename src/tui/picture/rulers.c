/* The coordinates above a picture and to its left. */
#include "tui/picture/rulers.h"

/* Returns the first of 1, 2, 5, 10, 20 and so on that is at least so many cells. */
static int32_t round_step(double cells) {
    for (int32_t power = 1;; power *= 10) {
        if (power >= cells)
            return power;
        if (2 * power >= cells)
            return 2 * power;
        if (5 * power >= cells)
            return 5 * power;
    }
}

/* Returns the column of a node, counted from the start of the row. */
static int32_t column_of(const MapPicture *picture, PaneArea row, int32_t x) {
    const Viewport *port = &picture->port;
    return port->rect.x + viewport_character(port, (Point){x, 0}).x - row.rect.x;
}

void rulers_draw_x(const MapPicture *picture, PaneArea row, NodeMark pointed) {
    const Viewport *port = &picture->port;
    const Rect nodes = viewport_nodes(port, picture->view);
    const int32_t origin = map_origin(picture->player->map);
    const int32_t spacing = digits_of(nodes.x + nodes.width) + 2;
    const int32_t step = round_step((double)spacing * port->scale.cells / port->scale.wide);
    const int32_t picked = column_of(picture, row, pointed.node.x);
    const int32_t picked_end = picked + digits_of(pointed.node.x + origin);
    const bool picks = viewport_shows(port, pointed.node) && picked >= 0;
    for (int32_t x = nodes.x; x < nodes.x + nodes.width; x++) {
        const int32_t column = column_of(picture, row, x);
        const int32_t end = column + digits_of(x + origin);
        const bool is_crowded = picks && column <= picked_end && end >= picked;
        const bool is_shown = column >= 0 && row.rect.x + column >= port->rect.x &&
                              row.rect.x + column < port->rect.x + port->rect.width;
        if ((x + origin) % step == 0 && is_shown && end <= row.rect.width && !is_crowded)
            area_print(row, column, 0, ROLE_FAINT, "%d", x + origin);
    }
    if (picks)
        area_print(row, picked - most(picked_end - row.rect.width, 0), 0, pointed.role, "%d",
                   pointed.node.x + origin);
}

void rulers_draw_y(const MapPicture *picture, PaneArea columns, NodeMark pointed) {
    enum { PIXELS_APART = 8 };
    const Viewport *port = &picture->port;
    const Rect nodes = viewport_nodes(port, picture->view);
    const int32_t origin = map_origin(picture->player->map);
    const int32_t step = port->has_symbols ? 1 : round_step(PIXELS_APART * port->scale.cells);
    for (int32_t y = nodes.y; y < nodes.y + nodes.height; y++) {
        if ((y + origin) % step == 0)
            area_print(columns, 0, viewport_character(port, (Point){0, y}).y, ROLE_FAINT, "%*d",
                       columns.rect.width - 1, y + origin);
    }
    if (viewport_shows(port, pointed.node))
        area_print(columns, 0, viewport_character(port, pointed.node).y, pointed.role, "%*d",
                   columns.rect.width - 1, pointed.node.y + origin);
}
