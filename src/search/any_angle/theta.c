/* Theta* (Nash, Daniel, Koenig and Felner 2007): A* in which a vertex may take as its parent the
 * parent of the vertex that reached it, if it can see that. Main() is best_first_advance. */
#include "search/any_angle/theta_shortcuts.h"

/* g(from) + c(from, to) */
static inline Cost cost_through(const BestFirst *self, Point from, Point to) {
    return g_of(self, from) + distance(EUCLID, from, to);
}

/* A vertex that may become a parent, with its g. */
typedef struct {
    Point at;
    Cost g;
} Origin;

static inline Origin origin_at(const BestFirst *self, Point s) {
    return (Origin){s, g_of(self, s)};
}

/* UpdateVertex(s, s'). Path 1 is never shorter than path 2. So where path 2 would not lower g,
 * neither would, and the pseudocode's line-of-sight check can be left out. */
static ALWAYS_INLINE void update_vertex(BestFirst *self, Origin parent, Origin s, Direction move) {
    const Point next = point_step(s.at, move);
    Vertex *vertex = vertex_at(self, next);
    const Cost to_beat = vertex_g(vertex) - self->tolerance;
    const Cost path_2 = parent.g + distance(EUCLID, parent.at, next);
    if (path_2 >= to_beat)
        return;
    if (parent_sees(self, parent.at, next, NODE_OPEN)) {
        open_found_vertex(self, vertex, next, parent.at, path_2, VIA_PATH_2);
        return;
    }
    const Cost path_1 = s.g + step_cost(move);
    if (path_1 < to_beat)
        open_found_vertex(self, vertex, next, s.at, path_1, VIA_PATH_1);
}

static void expand(BestFirst *self, Point s) {
    const Origin parent = origin_at(self, parent_of(self, s)), here = origin_at(self, s);
    for (Moves moves = successors_to_update(self, s); moves != 0; moves &= moves - 1)
        update_vertex(self, parent, here, first_move(moves));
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
    Via via = VIA_ANCESTOR;
    if (point_equal(best, parent_of(self, s)))
        via = VIA_PATH_2;
    else if (point_equal(best, s))
        via = VIA_PATH_1;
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
            update_vertex(self, origin_at(self, parent_of(self, s)), origin_at(self, s),
                          first_move(moves));
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    const Spec *spec = &search->setup.spec;
    if (spec->reopen || spec->ancestors)
        return best_first_advance(search, limit, NULL, expand_with_options);
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS =
    BEST_FIRST_OPS(BestFirst, best_first_prepare_any_angle, advance, best_first_path);

const Algorithm theta_algorithm = {
    .name = "theta",
    .title = "Theta*",
    .summary = "Links a vertex to any parent in sight. Short, but not always shortest.",
    .world = &any_angle_world,
    .options = BEST_FIRST_OPTIONS | TAKES(OPTION_REOPEN) | TAKES(OPTION_ANCESTORS) |
               TAKES(OPTION_NO_SQUEEZE),
    .queue = QUEUE_BUCKETS,
    .pick = PICK_SMALLEST_F,
    .takes_shortcuts = true,
    .ops = &OPS,
};
