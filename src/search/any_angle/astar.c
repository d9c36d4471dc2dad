/* A* over vertices: a shortest path along the sides and diagonals of free cells. */
#include "search/any_angle/astar.h"

#include "search/edge_moves.h"

static ALWAYS_INLINE void expand(BestFirst *self, Point s) {
    astar_update_vertices(self, s, successors(self, s));
}

SearchStatus astar_advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS =
    BEST_FIRST_OPS(best_first_prepare_edges, astar_advance, best_first_path);

const Algorithm astar_algorithm = {.name = "astar",
                                   .title = "A*",
                                   .world = &any_angle_world,
                                   .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
                                   .queue = QUEUE_BUCKETS,
                                   .keeps_to_edges = true,
                                   .ops = &OPS};
