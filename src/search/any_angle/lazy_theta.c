/* Lazy Theta* (Nash, Koenig and Tovey 2010): Theta* that takes path 2 on trust, and checks the line
 * of sight only once a vertex leaves the open list. Main() is best_first_advance. */
#include "search/any_angle/theta_shortcuts.h"

/* If the trust was misplaced, path 1 from the best closed neighbour takes its place. There is one:
 * the vertex that reached s. */
static void set_vertex(BestFirst *self, Point s) {
    if (point_equal(s, self->search.start) || parent_sees(self, parent_of(self, s), s, NODE_CLOSED))
        return;
    Cost best = COST_INFINITE;
    for (Moves moves = successors(self, s); moves != 0; moves &= moves - 1) {
        const Point neighbour = point_step(s, first_move(moves));
        const Cost g = g_of(self, neighbour) + step_cost(first_move(moves));
        if (is_closed(self, neighbour) && g + self->tolerance < best) {
            best = g;
            set_parent(vertex_at(self, s), neighbour, g, VIA_PATH_1);
        }
    }
}

static void expand(BestFirst *self, Point s) {
    const Point parent = parent_of(self, s);
    for (Moves moves = successors_to_update(self, s); moves != 0; moves &= moves - 1) {
        const Point next = point_step(s, first_move(moves));
        const Cost path_2 = g_of(self, parent) + distance(EUCLID, parent, next);
        if (improves(self, next, path_2))
            open_vertex(self, next, parent, path_2, VIA_PATH_2);
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, set_vertex, expand);
}

static const SearchOps OPS =
    BEST_FIRST_OPS(BestFirst, best_first_prepare_any_angle, advance, best_first_path);

const Algorithm lazy_theta_algorithm = {
    .name = "lazy-theta",
    .title = "Lazy Theta*",
    .summary = "Theta* with one test of sight an expansion. Not always shortest.",
    .world = &any_angle_world,
    .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
    .queue = QUEUE_BUCKETS,
    .ops = &OPS,
};
