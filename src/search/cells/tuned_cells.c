/* A* over cells, tuned: the same expansions as in cell_astar.c, from the loop of best_first.h. */
#include "search/cells/tuned_cells.h"

#include "search/edge_moves.h"
#include "world/cells.h"

typedef struct {
    BestFirst base;
    MoveTable table;
} TunedCells;

static ALWAYS_INLINE Moves moves_from(const BestFirst *self, Point s) {
    return move_table_at(&((const TunedCells *)self)->table, self->search.setup.grid, s);
}

static ALWAYS_INLINE void expand(BestFirst *self, Point s) {
    astar_update_vertices(self, s, moves_from(self, s));
}

static ALWAYS_INLINE void expand_on_terrain(BestFirst *self, Point s) {
    const Rules *rules = &self->search.rules;
    const Cost g = g_of(self, s);
    if (UNLIKELY(g > COST_MOST)) {
        self->search.status = SEARCH_TOO_COSTLY;
        return;
    }
    Cost costs[DIRECTION_COUNT];
    priced_steps(rules, s, costs);
    const Vertex *vertex = vertex_at(self, s);
    Moves moves = 0; /* gathered as in improving_moves */
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--) {
        const Vertex *next = neighbour_of(self, vertex, (Direction)d);
        moves = 2 * moves +
                (vertex->g_minus_infinity + self->tolerance + costs[d] < next->g_minus_infinity);
    }
    for (moves &= moves_from(self, s); moves != 0; moves &= moves - 1) {
        const Point next = point_step(s, first_move(moves));
        if (!is_closed(self, next))
            open_vertex(self, next, s, g + costs[first_move(moves)], VIA_EDGE);
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    const Rules *rules = &search->rules;
    if (rules_have_terrain(rules)) {
        const SearchStatus status = best_first_advance(search, limit, NULL, expand_on_terrain);
        return search->status == SEARCH_TOO_COSTLY ? SEARCH_TOO_COSTLY : status;
    }
    return best_first_advance(search, limit, NULL, expand);
}

static bool prepare(Search *search) {
    move_table_fill(&((TunedCells *)search)->table, &search->rules);
    return search_rounds_costs(search) ? best_first_prepare_any_angle(search)
                                       : best_first_prepare_edges(search);
}

const SearchOps TUNED_CELL_ASTAR_OPS =
    BEST_FIRST_OPS(TunedCells, prepare, advance, best_first_path);
