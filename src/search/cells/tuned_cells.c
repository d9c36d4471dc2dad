/* A* over cells, tuned: the same expansions as in cell_astar.c, from the loop of best_first.h. */
#include "search/cells/tuned_cells.h"

#include "search/edge_moves.h"
#include "world/cells.h"

static ALWAYS_INLINE void expand_usually(BestFirst *self, Point s) {
    astar_update_vertices(self, s, cell_moves(self->search.setup.grid, s));
}

static ALWAYS_INLINE void expand_by_rules(BestFirst *self, Point s) {
    astar_update_vertices(self, s, moves_on_cells(&self->search.rules, self->search.setup.grid, s));
}

/* A neighbour whose g is no larger than that of s cannot gain, whatever the step costs. */
static ALWAYS_INLINE Moves moves_to_larger_g(const BestFirst *self, Point s) {
    const Cost g = g_of(self, s);
    Moves moves = 0;
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--)
        moves = 2 * moves + (g < g_of(self, point_step(s, (Direction)d)));
    return moves;
}

static ALWAYS_INLINE void expand_on_terrain(BestFirst *self, Point s) {
    const Rules *rules = &self->search.rules;
    const Cost g = g_of(self, s);
    Moves moves = moves_on_cells(rules, self->search.setup.grid, s) & moves_to_larger_g(self, s);
    for (; moves != 0; moves &= moves - 1) {
        const Point next = point_step(s, first_move(moves));
        const Cost through_s = g + rules_step_cost(rules, s, first_move(moves));
        if (!improves(self, next, through_s) || is_closed(self, next))
            continue;
        if (UNLIKELY(through_s > COST_MOST))
            self->search.status = SEARCH_TOO_COSTLY;
        else
            open_vertex(self, next, s, through_s, VIA_EDGE);
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    const Rules *rules = &search->rules;
    if (rules_have_terrain(rules)) {
        const SearchStatus status = best_first_advance(search, limit, NULL, expand_on_terrain);
        return search->status == SEARCH_TOO_COSTLY ? SEARCH_TOO_COSTLY : status;
    }
    if (rules->four_moves || rules->corners != CORNERS_NEVER)
        return best_first_advance(search, limit, NULL, expand_by_rules);
    return best_first_advance(search, limit, NULL, expand_usually);
}

/* On terrain a step's cost is rounded, as a length at any angle is. */
static bool prepare(Search *search) {
    return rules_have_terrain(&search->rules) ? best_first_prepare_any_angle(search)
                                              : best_first_prepare_edges(search);
}

const SearchOps TUNED_CELL_ASTAR_OPS = BEST_FIRST_OPS(prepare, advance, best_first_path);
