/* A* over cells, with eight moves and no corner cutting: the Moving AI benchmarks' rules. */
#include "search/edge_moves.h"

static ALWAYS_INLINE void expand(BestFirst *self, Point s) {
    astar_update_vertices(self, s, cell_moves(self->search.setup.grid, s));
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS = BEST_FIRST_OPS(best_first_prepare_edges, advance, best_first_path);

const Algorithm cell_astar_algorithm = {.name = "cell-astar",
                                        .title = "A* on cells",
                                        .world = &cells_world,
                                        .options = BEST_FIRST_OPTIONS,
                                        .queue = QUEUE_BUCKETS,
                                        .ops = &OPS};
