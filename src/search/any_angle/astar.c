/* A* over vertices: a shortest path along the sides and diagonals of free cells, or that smoothed.
 */
#include "search/edge_moves.h"

static ALWAYS_INLINE void expand(BestFirst *self, Point s) {
    astar_update_vertices(self, s, successors(self, s));
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS =
    BEST_FIRST_OPS(BestFirst, best_first_prepare_edges, advance, best_first_path);

const Algorithm astar_algorithm = {
    .name = "astar",
    .title = "A*",
    .summary = "Keeps to the edges and diagonals of cells. Shortest only among such paths.",
    .world = &any_angle_world,
    .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .promise = PROMISE_ALONG_EDGES,
    .keeps_to_edges = true,
    .ops = &OPS,
};

static Point vertex_of(Spot spot) {
    return (Point){(int32_t)spot.x, (int32_t)spot.y};
}

/* Post-smoothing drops each vertex which the last one kept can see past. */
static bool smoothed_path(Search *search, Path *path) {
    if (!best_first_path(search, path))
        return false;
    Spot *spots = path->spots;
    size_t kept = 1;
    for (size_t i = 1; i < path->count; i++) {
        if (i + 1 == path->count ||
            !best_first_sees((BestFirst *)search, vertex_of(spots[kept - 1]),
                             vertex_of(spots[i + 1])))
            spots[kept++] = spots[i];
    }
    path->count = kept;
    return true;
}

static const SearchOps SMOOTH_OPS =
    BEST_FIRST_OPS(BestFirst, best_first_prepare_edges, advance, smoothed_path);

const Algorithm astar_smooth_algorithm = {
    .name = "astar-smooth",
    .title = "A* with smoothing",
    .summary = "Runs A*, then cuts corners by sight. Never longer than A*; not shortest.",
    .world = &any_angle_world,
    .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .promise = PROMISE_ALONG_EDGES,
    .keeps_to_edges = true,
    .ops = &SMOOTH_OPS,
};
