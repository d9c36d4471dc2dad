/* Field D* (Ferguson and Stentz 2006): a vertex takes its g from any point on the far sides of its
 * cells, where g is interpolated between two vertices. Main() is best_first_advance.
 *
 * The map is known and all free cells cost the same, so this is the paper's first search, without
 * repairs. Like the other searches here it runs from the start and expands a vertex once. To make
 * up for that it interpolates with the g of open vertices too. */
#include "search/any_angle/field_crossing.h"
#include "search/any_angle/field_path.h"
#include "search/best_first.h"

/* A side of a cell, as seen from the vertex s at one end of it. */
typedef struct {
    Direction end;  /* the step along it */
    Direction cell; /* the diagonal across the cell */
} CellSide;

/* Of the eight sides around the neighbour in each direction, the two that end at s. */
static const CellSide SIDES[DIRECTION_COUNT][2] = {
    [EAST] = {{NORTH, NORTH_EAST}, {SOUTH, SOUTH_EAST}},
    [SOUTH] = {{EAST, SOUTH_EAST}, {WEST, SOUTH_WEST}},
    [WEST] = {{NORTH, NORTH_WEST}, {SOUTH, SOUTH_WEST}},
    [NORTH] = {{EAST, NORTH_EAST}, {WEST, NORTH_WEST}},
    [SOUTH_EAST] = {{EAST, SOUTH_EAST}, {SOUTH, SOUTH_EAST}},
    [SOUTH_WEST] = {{WEST, SOUTH_WEST}, {SOUTH, SOUTH_WEST}},
    [NORTH_WEST] = {{WEST, NORTH_WEST}, {NORTH, NORTH_WEST}},
    [NORTH_EAST] = {{EAST, NORTH_EAST}, {NORTH, NORTH_EAST}}};

/* Returns the g at the other end of a side, or COST_INFINITE unless `ways` has both the step along
 * the side and the diagonal across its cell. */
static ALWAYS_INLINE Cost g_at_end(const BestFirst *self, const Vertex *vertex, Moves ways,
                                   CellSide side) {
    const Moves needed = move_if(true, side.end) | move_if(true, side.cell);
    const Cost g = vertex_g(neighbour_of(self, vertex, side.end));
    return (ways & needed) == needed ? g : COST_INFINITE;
}

/* Whether a way across one side of a cell can give `next` a smaller g; `near` and `far` are the g
 * at that side's ends. The best crossing costs near + sqrt(1 - fall^2), where g falls by `fall`
 * along the side, unless `far` itself is better. Squared, that needs no root and no division, and
 * most sides fail it. Half the tolerance is left for rounding. */
static ALWAYS_INLINE bool may_improve(Cost next, Cost near, Cost far) {
    const Cost bound = next - COST_TOLERANCE / 2, steepest = COST_DIAGONAL / 2;
    const Cost rise = bound > near ? bound - near : 0;
    const Cost drop = near - far < steepest ? near - far : steepest;
    const Cost fall = near < far ? 0 : drop;
    return (far + COST_DIAGONAL < bound) |
           ((double)rise * (double)rise + (double)fall * (double)fall >
            (double)COST_STRAIGHT * (double)COST_STRAIGHT);
}

/* ComputeCost for one neighbour of s, over its two sides that end at s. They are alike but for the
 * g at their other ends, so only the one with the smaller need be tried. */
static ALWAYS_INLINE void update_vertex(BestFirst *self, Point s, const Vertex *vertex, Moves ways,
                                        Direction move) {
    const Vertex *next = neighbour_of(self, vertex, move);
    if (next->state == NODE_CLOSED)
        return;
    const Cost one = g_at_end(self, vertex, ways, SIDES[move][0]);
    const Cost two = g_at_end(self, vertex, ways, SIDES[move][1]);
    const Cost g_end = one < two ? one : two;
    const Cost g_s = vertex_g(vertex);

    /* A straight neighbour faces s itself, and a diagonal one the other end. */
    const bool diagonal = is_diagonal(move);
    if (!may_improve(vertex_g(next), diagonal ? g_end : g_s, diagonal ? g_s : g_end))
        return;
    const double along = diagonal ? 1 : 0;
    const Cost g = cost_of_length(cross_side(cost_length(g_s), cost_length(g_end), along, 1).total);
    if (g + self->tolerance < vertex_g(next))
        open_vertex(self, point_step(s, move), s, g, VIA_EDGE);
}

/* Each direction gets a copy of the code, in which its offsets are constants. */
static void expand(BestFirst *self, Point s) {
    const Vertex *vertex = vertex_at(self, s);
    const Moves steps = successors(self, s);

    /* No-squeeze may forbid the step across a free cell, but not the ways to its sides. */
    const Moves free_cells = vertex_moves(self->search.setup.grid, s) & ~(Moves)STRAIGHT_MOVES;
#pragma GCC unroll 8
    for (int d = EAST; d <= NORTH_EAST; d++) {
        if ((steps & move_if(true, (Direction)d)) != 0)
            update_vertex(self, s, vertex, steps | free_cells, (Direction)d);
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS =
    BEST_FIRST_OPS(BestFirst, best_first_prepare_any_angle, advance, field_path);

const Algorithm field_dstar_algorithm = {
    .name = "field-dstar",
    .title = "Field D*",
    .summary = "Interpolates g along the sides of cells. Not always shortest.",
    .world = &any_angle_world,
    .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
    .queue = QUEUE_BUCKETS,
    .ops = &OPS,
};
