/* Theta* (Nash, Daniel, Koenig and Felner 2007): A* in which a vertex may take as its parent the
 * parent of the vertex that reached it, if it can see that. Main() is best_first_advance. */
#include "search/any_angle/theta_shortcuts.h"

/* g(from) + c(from, to) */
static inline Cost cost_through(const BestFirst *self, Point from, Point to) {
    return g_of(self, from) + distance(EUCLID, from, to);
}

/* UpdateVertex(s, s'). Path 1 is never shorter than path 2. So where path 2 would not lower g,
 * neither would, and the pseudocode's line-of-sight check can be left out. */
static ALWAYS_INLINE void update_vertex(BestFirst *self, Point s, Point next) {
    const Point parent = parent_of(self, s);
    const Cost path_2 = cost_through(self, parent, next);
    if (!improves(self, next, path_2))
        return;
    if (parent_sees(self, parent, next, NODE_OPEN)) {
        open_vertex(self, next, parent, path_2, VIA_PATH_2);
        return;
    }
    const Cost path_1 = cost_through(self, s, next);
    if (improves(self, next, path_1))
        open_vertex(self, next, s, path_1, VIA_PATH_1);
}

static void expand(BestFirst *self, Point s) {
    for (Moves moves = successors_to_update(self, s); moves != 0; moves &= moves - 1)
        update_vertex(self, s, point_step(s, first_move(moves)));
}

/* The rest is for the options. By the triangle inequality, the oldest ancestor in sight is best. */
static void update_vertex_from_ancestors(BestFirst *self, Point s, Point next) {
    Point best = s;
    for (Point ancestor = s; !point_equal(ancestor, self->search.start);) {
        ancestor = parent_of(self, ancestor);
        if (improves(self, next, cost_through(self, ancestor, next)) &&
            best_first_sees(self, ancestor, next))
            best = ancestor;
    }
    const Cost g = cost_through(self, best, next);
    const Via via = point_equal(best, parent_of(self, s)) ? VIA_PATH_2
                    : point_equal(best, s)                ? VIA_PATH_1
                                                          : VIA_ANCESTOR;
    if (improves(self, next, g))
        open_vertex(self, next, best, g, via);
}

static void expand_with_options(BestFirst *self, Point s) {
    const Spec *spec = &self->search.setup.spec;
    for (Moves moves = successors(self, s); moves != 0; moves &= moves - 1) {
        const Point next = point_step(s, first_move(moves));
        if (is_closed(self, next) && !spec->reopen)
            continue;
        if (spec->ancestors)
            update_vertex_from_ancestors(self, s, next);
        else
            update_vertex(self, s, next);
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    const Spec *spec = &search->setup.spec;
    if (spec->reopen || spec->ancestors)
        return best_first_advance(search, limit, NULL, expand_with_options);
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS = BEST_FIRST_OPS(best_first_prepare_any_angle, advance, best_first_path);

const Algorithm theta_algorithm = {.name = "theta",
                                   .title = "Theta*",
                                   .world = &any_angle_world,
                                   .options = BEST_FIRST_OPTIONS | TAKES(OPTION_REOPEN) |
                                              TAKES(OPTION_ANCESTORS) | TAKES(OPTION_NO_SQUEEZE),
                                   .queue = QUEUE_BUCKETS,
                                   .ops = &OPS};
