/* The scans and the cone of a search, as pixels. */
#include "tui/picture/features.h"

#include "tui/picture/line.h"

#include <math.h>

static ColourRole scan_role(Point step) {
    if (step.y == 0)
        return ROLE_SCAN_ROW;
    if (step.x == 0)
        return ROLE_SCAN_COLUMN;
    return step.x == step.y ? ROLE_SCAN_FALLING : ROLE_SCAN_RISING;
}

/* Paints what is in sight of the cells between two corners. A scan hides no node and no wall. */
static void paint_scanned(const MapPicture *picture, Point a, Point b, ColourRole role) {
    const Viewport *port = &picture->port;
    const Rect first = viewport_pixels(port, (Point){least(a.x, b.x), least(a.y, b.y)});
    const Rect last = viewport_pixels(port, (Point){most(a.x, b.x), most(a.y, b.y)});
    const Point end = {least(last.x + last.width, port->rect.width),
                       least(last.y + last.height, 2 * port->rect.height)};
    for (Point at = {0, most(first.y, 0)}; at.y < end.y; at.y++) {
        for (at.x = most(first.x, 0); at.x < end.x; at.x++) {
            Pixel *pixel = raster_pixel(picture, at);
            if (pixel->role < role && pixel->role != ROLE_WALL)
                pixel->role = role;
        }
    }
}

static void paint_scan(const MapPicture *picture, const Feature *scan) {
    const Direction direction = direction_toward(scan->from, scan->to);
    const Point step = point_step((Point){0, 0}, direction);
    if (step.x == 0 || step.y == 0) {
        paint_scanned(picture, point_step(scan->from, direction), scan->to, scan_role(step));
        return;
    }
    for (Point cell = scan->from; !point_equal(cell, scan->to);) {
        cell = point_step(cell, direction);
        paint_scanned(picture, cell, cell, scan_role(step));
    }
}

/* Fills the pixels whose middles are in the triangle. Its sides keep a thin cone in one piece. */
static void paint_cone(const MapPicture *picture, const Feature *cone) {
    const Viewport *port = &picture->port;
    const Spot ends[] = {{cone->left, cone->to.y}, {cone->right, cone->to.y}};
    const Spot root = viewport_place(port, point_spot(cone->from));
    const Spot left = viewport_place(port, ends[0]);
    const Spot right = viewport_place(port, ends[1]);
    for (int32_t y = 0; y < 2 * port->rect.height && left.y != root.y; y++) {
        const double depth = (y + 0.5 - root.y) / (left.y - root.y);
        if (depth < 0 || depth > 1)
            continue;
        const int32_t first = (int32_t)ceil(root.x + depth * (left.x - root.x) - 0.5);
        const int32_t last = (int32_t)floor(root.x + depth * (right.x - root.x) - 0.5);
        for (int32_t x = most(first, 0); x <= least(last, port->rect.width - 1); x++)
            raster_paint(picture, (Point){x, y}, ROLE_CONE);
    }
    line_draw(picture, point_spot(cone->from), ends[0], ROLE_CONE);
    line_draw(picture, point_spot(cone->from), ends[1], ROLE_CONE);
    if (!port->has_symbols || port->on_lattice) {
        line_draw(picture, ends[0], ends[1], ROLE_INTERVAL);
        return;
    }
    /* Here a line that dodged a wall would run through the characters of the row above. */
    for (int32_t x = (int32_t)floor(left.x); x <= (int32_t)floor(right.x); x++)
        raster_paint(picture, (Point){x, (int32_t)left.y}, ROLE_INTERVAL);
}

void features_draw(const MapPicture *picture) {
    const Insight *insight = &picture->player->survey.insight;
    /* There the symbols of the features would be taken for the frame and for walls. */
    if (picture->view->needs_symbols && scale_is_overview(picture->port.scale))
        return;
    for (size_t i = 0; i < insight->feature_count; i++) {
        const Feature *feature = &insight->features[i];
        if (feature->kind == FEATURE_SCAN)
            paint_scan(picture, feature);
        else if (feature->kind == FEATURE_CONE)
            paint_cone(picture, feature);
    }
}
