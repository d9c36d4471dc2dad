/* A straight line in pixels.
 *
 * At each step along its longer axis a line passes between two pixels. Any-angle paths graze walls
 * all the time, so the nearer of the two is often a wall; and dodging each wall as it comes would
 * make the line wobble. So the choices are made together, as the cheapest way through them. */
#include "tui/picture/line.h"

#include <math.h>

enum { MOST_STEPS = 4096 };

/* These are relative to a cost of 1 for each pixel of distance from the true line. */
static const double WALL_COST = 100;
static const double OUTSIDE_COST = 200; /* of a pixel that is not in the picture at all */
static const double SIDESTEP_COST = 2;
static const double END_WEIGHT = 10; /* of that distance, where it meets a vertex */

/* A line is measured along its longer axis, from `low` to `high`, and across it. Those are x and y,
 * unless the line is steep. */
typedef struct {
    const MapPicture *picture;
    bool steep;
    double low, high, across_at_low, slope;
} Line;

static Point pixel_of(const Line *line, int32_t along, int32_t across) {
    return line->steep ? (Point){across, along} : (Point){along, across};
}

/* Returns how far across the true line is, in the middle of a step. */
static double exact_at(const Line *line, int32_t along) {
    return line->across_at_low +
           line->slope * (fmin(fmax(along + 0.5, line->low), line->high) - line->low);
}

/* Returns one of the two pixels that the line passes between at a step. `side` is 0 or 1. */
static int32_t choice_at(const Line *line, int32_t along, int side) {
    return (int32_t)floor(exact_at(line, along) - 0.5) + side;
}

static double obstacle_cost(const Line *line, int32_t along, int32_t across) {
    const Pixel *pixel = raster_pixel(line->picture, pixel_of(line, along, across));
    if (pixel == NULL)
        return OUTSIDE_COST;
    return 2 * pixel->walls >= ALL_WALL ? WALL_COST : 0;
}

static bool is_free(const Line *line, int32_t along, int32_t across) {
    return obstacle_cost(line, along, across) == 0;
}

static double distance_from_line(const Line *line, int32_t along, int32_t across) {
    return fabs(across + 0.5 - exact_at(line, along));
}

/* Finds the cheapest way through the steps by dynamic programming. came_from[step][side] becomes
 * the side that the best way to that pixel took a step earlier. Returns the last step's side. */
static int choose(const Line *line, int32_t first, int32_t steps, uint8_t came_from[][2]) {
    double costs[2] = {0, 0};
    for (int32_t step = 0; step < steps; step++) {
        const int32_t along = first + step;
        const double before[2] = {costs[0], costs[1]};
        const double weight = step == 0 || step == steps - 1 ? END_WEIGHT : 1;
        for (int side = 0; side < 2; side++) {
            const int32_t across = choice_at(line, along, side);
            double ways[2];
            for (int from = 0; from < 2; from++)
                ways[from] =
                    before[from] + SIDESTEP_COST * abs(across - choice_at(line, along - 1, from));
            came_from[step][side] = ways[1] < ways[0] ? 1 : 0;
            costs[side] = fmin(ways[0], ways[1]) +
                          weight * distance_from_line(line, along, across) +
                          obstacle_cost(line, along, across);
        }
    }
    return costs[1] < costs[0] ? 1 : 0;
}

static Line line_between(const MapPicture *picture, Spot a, Spot b) {
    const bool steep = fabs(b.y - a.y) > fabs(b.x - a.x);
    const Spot p = steep ? (Spot){a.y, a.x} : a;
    const Spot q = steep ? (Spot){b.y, b.x} : b;
    return (Line){.picture = picture,
                  .steep = steep,
                  .low = fmin(p.x, q.x),
                  .high = fmax(p.x, q.x),
                  .across_at_low = p.x < q.x ? p.y : q.y,
                  .slope = p.x != q.x ? (q.y - p.y) / (q.x - p.x) : 0};
}

/* Pixels that meet only at a corner look like beads, so this fills in a sidestep from `before` to
 * `after`. The filling can stand in this step or the one before: whichever is nearer to the true
 * line, unless that is a wall. A leap of two pixels is filled even across a wall. */
static void join(const Line *line, int32_t along, int32_t before, int32_t after, ColourRole role) {
    if (before == after)
        return;
    const bool is_leap = abs(after - before) > 1;
    const int32_t middle = (before + after) / 2;
    const Point late = {along, is_leap ? middle : before};
    const Point early = {along - 1, is_leap ? middle : after};
    const bool early_is_nearer =
        distance_from_line(line, early.x, early.y) < distance_from_line(line, late.x, late.y);
    const Point nearer = early_is_nearer ? early : late;
    const Point farther = early_is_nearer ? late : early;
    const Point filling = is_free(line, nearer.x, nearer.y) ? nearer : farther;
    if (is_leap || is_free(line, filling.x, filling.y))
        raster_paint(line->picture, pixel_of(line, filling.x, filling.y), role);
}

void line_draw(const MapPicture *picture, Spot from, Spot to, ColourRole role) {
    const Viewport *port = &picture->port;
    const Line line = line_between(picture, viewport_place(port, from), viewport_place(port, to));
    const int32_t first = most((int32_t)floor(line.low), -1);
    const int32_t last = least(most((int32_t)ceil(line.high) - 1, (int32_t)floor(line.low)),
                               line.steep ? 2 * port->rect.height : port->rect.width);
    const int32_t steps = least(last - first + 1, MOST_STEPS);
    /* The vertices' own pixels join one line to the next, whichever sides those take. */
    for (int end = 0; !port->has_symbols && end < 2; end++) {
        const Spot place = viewport_place(port, end == 0 ? from : to);
        raster_paint(picture, (Point){(int32_t)floor(place.x), (int32_t)floor(place.y)}, role);
    }
    uint8_t came_from[MOST_STEPS][2];
    int side = choose(&line, first, steps, came_from);
    for (int32_t step = steps - 1; step >= 0; step--) {
        const int32_t along = first + step;
        const int32_t across = choice_at(&line, along, side);
        raster_paint(picture, pixel_of(&line, along, across), role);
        side = came_from[step][side];
        if (step > 0)
            join(&line, along, choice_at(&line, along - 1, side), across, role);
    }
}
