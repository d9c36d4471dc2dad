/* Anya's intervals, described as nodes and as vertices.
 *
 * The search itself remembers only its roots. A watched one also marks each vertex with the
 * interval that reaches it by the shortest way, so that the screen can show what was swept. */
#include "search/any_angle/anya_inspect.h"

#include "search/insight.h"

static double end_of(const Interval *interval, Side side) {
    if (interval_is_flat(interval))
        return side == LEFTWARD ? interval->first : interval->last;
    const Ray ray = side == LEFTWARD ? interval->left : interval->right;
    return interval->root.x + cone_offset(interval, ray);
}

/* Returns the vertex nearest to where the estimate crosses the interval. */
static Point vertex_for(const Anya *self, const Interval *interval) {
    const Point root = interval->root, goal = self->search.goal;
    if (interval_is_flat(interval))
        return anya_sees_goal(self, interval) ? goal : flat_end(interval);
    const double straight = root.x + cone_offset(interval, cone_ray_to(interval, goal));
    const double x = fmin(fmax(straight, end_of(interval, LEFTWARD)), end_of(interval, RIGHTWARD));
    return (Point){(int32_t)lround(x), interval->y};
}

/* Makes a Node of an interval. As in the paper, its g is its root's, and h is all the rest. */
static Node describe(const Anya *self, const AnyaNode *node, NodeState state) {
    const Interval *interval = &node->interval;
    const Cost g = self->roots[node->root].g, h = anya_h(self, interval);
    const Point at = vertex_for(self, interval);
    return (Node){.at = at,
                  .state = state,
                  .g = cost_length(g),
                  .h = cost_length(h),
                  .f = cost_length(g + h),
                  .has_parent = !point_equal(at, interval->root),
                  .parent = interval->root,
                  .is_interval = true,
                  .left = end_of(interval, LEFTWARD),
                  .right = end_of(interval, RIGHTWARD)};
}

void anya_mark(Anya *self, const AnyaNode *node, NodeState state) {
    const Interval *interval = &node->interval;
    const AnyaMark mark = {.query = self->query,
                           .root = node->root,
                           .left = (float)end_of(interval, LEFTWARD),
                           .right = (float)end_of(interval, RIGHTWARD),
                           .state = state};
    for (Point s = {interval->first, interval->y}; s.x <= interval->last; s.x++) {
        if (point_equal(s, self->search.goal) && !anya_sees_goal(self, interval))
            continue;
        AnyaMark *old = &self->marks[vertex_number(self->search.setup.grid, s)];
        if (old->query != mark.query || old->root == mark.root ||
            anya_g_via(self, mark.root, s) + COST_TOLERANCE < anya_g_via(self, old->root, s))
            *old = mark;
    }
}

void anya_notify(Anya *self, NodeEvent event, const AnyaNode *node) {
    const Watcher *watcher = &self->search.setup.watcher;
    const Node described = describe(self, node, event == NODE_EXPANDED ? NODE_CLOSED : NODE_OPEN);
    anya_mark(self, node, described.state);
    watcher->notify(watcher->context, event, &described);
}

/* Gives a vertex the values of the straight way to it from a root. */
static void set_way(const Anya *self, Node *node, uint32_t root, NodeState state) {
    node->state = state;
    node->g = cost_length(anya_g_via(self, root, node->at));
    node->f = node->g + node->h;
    node->parent = self->roots[root].at;
    node->has_parent = !point_equal(node->parent, node->at);
}

void anya_inspect(const Search *search, Node *node) {
    const Anya *self = (const Anya *)search;
    node->h = cost_length(distance(EUCLID, node->at, search->goal));
    if (self->root_count == 0)
        return;
    const AnyaMark *mark =
        self->marks != NULL ? &self->marks[vertex_number(search->setup.grid, node->at)] : NULL;
    const Root *root = anya_root_at(self, node->at);
    if (mark != NULL && mark->query == self->query) {
        set_way(self, node, mark->root, mark->state);
        node->is_interval = true;
        node->left = mark->left;
        node->right = mark->right;
    } else if (root != NULL) {
        const bool waits = point_equal(node->at, search->goal) || search->counts.expanded == 0;
        set_way(self, node, root->parent, waits ? NODE_OPEN : NODE_CLOSED);
    }
}

typedef struct {
    const Anya *self;
    NodeVisitor *visit;
    void *context;
} IntervalVisit;

static void visit_if_wanted(void *context, uint32_t number, uint64_t key) {
    (void)key;
    const IntervalVisit *visit = context;
    const AnyaNode *node = &visit->self->nodes[number];
    if (visit->self->roots[node->root].outdone)
        return;
    const OpenList *open = &visit->self->open;
    Node described = describe(visit->self, node, NODE_OPEN);
    /* On the open list the higher rank wins the last tie, but among Nodes the lower `last`. */
    described.last = NO_NODE - (open->shuffled ? shuffled_rank(number, open->seed) : number);
    visit->visit(visit->context, &described);
}

void anya_each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Anya *self = (const Anya *)search;
    open_each(&self->open, visit_if_wanted, &(IntervalVisit){self, visit, context});
}

void anya_explain(const Search *search, const Node *expanded, Insight *insight) {
    if (expanded == NULL)
        return;
    const Point root = expanded->parent;
    insight_add_feature(insight, (Feature){.kind = FEATURE_CONE,
                                           .from = root,
                                           .to = expanded->at,
                                           .left = expanded->left,
                                           .right = expanded->right});
    if (search->counts.expanded == 1)
        phrase_add(&insight->remark, "That is the start, which is the first root.");
    else
        phrase_add(&insight->remark, "Its root, %s at %s, sees all of it.",
                   point_equal(root, search->start) ? "the start" : "the corner",
                   insight_place(search->setup.map, root).text);
}
