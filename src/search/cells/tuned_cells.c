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

static ALWAYS_INLINE void expand_on_terrain(BestFirst *self, Point s) {
    const Rules *rules = &self->search.rules;
    const Cost g = g_of(self, s);
    if (UNLIKELY(g > COST_MOST)) {
        self->search.status = SEARCH_TOO_COSTLY;
        return;
    }
    Cost costs[DIRECTION_COUNT];
    priced_steps(rules, s, costs);
    Moves moves = 0;
#pragma GCC unroll 8
    for (int d = NORTH_EAST; d >= EAST; d--)
        moves = 2 * moves + improves(self, point_step(s, (Direction)d), g + costs[d]);
    for (moves &= moves_on_cells(rules, self->search.setup.grid, s); moves != 0;
         moves &= moves - 1) {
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
    if (rules->four_moves || rules->corners != CORNERS_NEVER)
        return best_first_advance(search, limit, NULL, expand_by_rules);
    return best_first_advance(search, limit, NULL, expand_usually);
}

static bool prepare(Search *search) {
    return search_rounds_costs(search) ? best_first_prepare_any_angle(search)
                                       : best_first_prepare_edges(search);
}

const SearchOps TUNED_CELL_ASTAR_OPS = BEST_FIRST_OPS(prepare, advance, best_first_path);
