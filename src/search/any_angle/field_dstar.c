/* Field D* (Ferguson and Stentz 2006): a vertex takes its g from any point on the far sides of its
 * cells, where g is interpolated between two vertices. Main() is best_first_advance.
 *
 * The map is known and all free cells cost the same, so this is the paper's first search, without
 * repairs. Like the other searches here it runs from the start and expands a vertex once. To make
 * up for that it interpolates with the g of open vertices too. */
#include "search/any_angle/field_crossing.h"
#include "search/any_angle/field_path.h"

static int32_t least(int32_t a, int32_t b, int32_t c) {
    const int32_t ab = a < b ? a : b;
    return ab < c ? ab : c;
}

/* The g of `next` by way of the side between s and `other`. */
static Cost g_across(const BestFirst *self, Point next, Point s, Point other) {
    const Point cell = {least(next.x, s.x, other.x), least(next.y, s.y, other.y)};
    if (grid_blocked(self->search.setup.grid, cell))
        return COST_INFINITE;
    return cost_of_length(field_cross(self, cell, point_spot(next), s, other).total);
}

/* ComputeCost, over the two of the eight sides around `next` that end at s. */
static void update_vertex(BestFirst *self, Point s, Direction move) {
    const Point next = point_step(s, move);
    if (is_closed(self, next))
        return;
    const int32_t dx = next.x - s.x, dy = next.y - s.y;
    const Point one = is_diagonal(move) ? (Point){next.x, s.y} : (Point){s.x + dy, s.y + dx};
    const Point two = is_diagonal(move) ? (Point){s.x, next.y} : (Point){s.x - dy, s.y - dx};
    const Cost by_one = g_across(self, next, s, one), by_two = g_across(self, next, s, two);
    const Cost g = by_one < by_two ? by_one : by_two;
    if (improves(self, next, g))
        open_vertex(self, next, s, g, VIA_EDGE);
}

static void expand(BestFirst *self, Point s) {
    for (Moves moves = successors(self, s); moves != 0; moves &= moves - 1)
        update_vertex(self, s, first_move(moves));
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS = BEST_FIRST_OPS(best_first_prepare_any_angle, advance, field_path);

const Algorithm field_dstar_algorithm = {.name = "field-dstar",
                                         .title = "Field D*",
                                         .world = &any_angle_world,
                                         .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
                                         .queue = QUEUE_BUCKETS,
                                         .ops = &OPS};
