/* Field D* (Ferguson and Stentz 2006): a vertex takes its g from any point on the far sides of its
 * cells, where g is interpolated between two vertices. Main() is best_first_advance.
 *
 * The map is known and all free cells cost the same, so this is the paper's first search, without
 * repairs. Like the other searches here it runs from the start and expands a vertex once. To make
 * up for that it interpolates with the g of open vertices too. */
#include "search/any_angle/field_crossing.h"
#include "search/any_angle/field_path.h"

/* Whether a way across one side of a cell can give `next` a smaller g; `near` and `far` are the g
 * at that side's ends. The best crossing costs near + sqrt(1 - fall^2), where g falls by `fall`
 * along the side, unless `far` itself is better. Squared, that needs no root and no division, and
 * most sides fail it. Half the tolerance is left for rounding. */
static ALWAYS_INLINE bool may_improve(Cost next, Cost near, Cost far) {
    const Cost bound = next - COST_TOLERANCE / 2, steepest = COST_DIAGONAL / 2;
    const Cost rise = bound > near ? bound - near : 0;
    const Cost fall = near < far ? 0 : near - far < steepest ? near - far : steepest;
    return (far + COST_DIAGONAL < bound) |
           ((double)rise * (double)rise + (double)fall * (double)fall >
            (double)COST_STRAIGHT * (double)COST_STRAIGHT);
}

/* The g of `next` by way of the side between s and `other`, unless that is no better. */
static ALWAYS_INLINE Cost g_across(const BestFirst *self, Point next, Point s, Point other,
                                   bool diagonal) {
    const Point near = diagonal ? other : s, far = diagonal ? s : other;
    const Point cell = {next.x < far.x ? next.x : far.x, next.y < far.y ? next.y : far.y};
    const Grid *grid = self->search.setup.grid;
    if (!may_improve(g_of(self, next), g_of(self, near), g_of(self, far)) ||
        grid_bit(grid, grid_index(grid, cell)))
        return COST_INFINITE;
    return cost_of_length(field_cross_from(self, cell, diagonal, 1, s, other).total);
}

/* ComputeCost, over the two of the eight sides around `next` that end at s. */
static ALWAYS_INLINE void update_vertex(BestFirst *self, Point s, Moves moves, Direction move) {
    const Point next = point_step(s, move);
    if ((moves >> move & 1) == 0 || is_closed(self, next))
        return;
    const bool diagonal = is_diagonal(move);
    const int32_t dx = next.x - s.x, dy = next.y - s.y;
    const Point one = diagonal ? (Point){next.x, s.y} : (Point){s.x + dy, s.y + dx};
    const Point two = diagonal ? (Point){s.x, next.y} : (Point){s.x - dy, s.y - dx};
    const Cost by_one = g_across(self, next, s, one, diagonal),
               by_two = g_across(self, next, s, two, diagonal);
    const Cost g = by_one < by_two ? by_one : by_two;
    if (improves(self, next, g))
        open_vertex(self, next, s, g, VIA_EDGE);
}

/* Each direction gets a copy of the code, in which its offsets are constants. */
static void expand(BestFirst *self, Point s) {
    const Moves moves = successors(self, s);
    update_vertex(self, s, moves, EAST);
    update_vertex(self, s, moves, SOUTH);
    update_vertex(self, s, moves, WEST);
    update_vertex(self, s, moves, NORTH);
    update_vertex(self, s, moves, SOUTH_EAST);
    update_vertex(self, s, moves, SOUTH_WEST);
    update_vertex(self, s, moves, NORTH_WEST);
    update_vertex(self, s, moves, NORTH_EAST);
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
