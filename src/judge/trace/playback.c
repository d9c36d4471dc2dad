/* A search that plays a trace, so that the screen can step through it like one of our own.
 *
 * Each `expand` line is one expansion of a shadow, whether it is right or not. In the fog, the
 * moves that follow a search become the beginning of its plan, and the agent walks just those. */
#include "judge/trace/playback.h"

#include "judge/trace/follow/searches.h"
#include "search/fog/planner.h"

/* A printed value beyond this is not believed, since it would not fit in a Cost. */
static const double LONGEST_VALUE = 1e7;

/* A place farther out than this is on no map, and might not fit in a Point. */
static const double FARTHEST_PLACE = 1e6;

/* A printed g or h that is this near to the shadow's only rounds it. */
static const double G_ROUNDING = 1e-4, H_ROUNDING = 1e-3;

typedef struct {
    Planner planner;
    Shadow shadow;
    float *printed_h; /* of each closed node */
    TraceCursor cursor;
    uint64_t played;
    double root_g;   /* as printed for the root of this search */
    bool lacks_root; /* the root has no line, and is yet to be expanded */
    bool is_over;    /* at a move that cannot be made */

    Path plan;       /* from the agent: the moves of the trace, and then what it would have done */
    uint32_t walked; /* how many of them it made */
} TracePlayer;

static const Recording *recording_of(const Search *search) {
    return (const Recording *)search->setup.spec.algorithm;
}

/* Returns the next event to play and gives its place, or returns NULL if there is none. */
static const TraceEvent *peek(TracePlayer *self, Point *at) {
    const Recording *recording = recording_of(&self->planner.search);
    if (self->played >= recording->events || self->is_over)
        return NULL;
    const TraceEvent *event = trace_peek(&self->cursor);
    if (event != NULL)
        *at = frame_read(recording->policy.frame, event->at);
    return event;
}

/* Moves on past the next event. */
static void pass(TracePlayer *self) {
    self->played++;
    trace_next(&self->cursor);
}

static bool prepare(Search *search) {
    TracePlayer *self = (TracePlayer *)search;
    const Recording *recording = recording_of(search);
    const Grid *grid = search->setup.grid;
    self->cursor.trace = recording->trace;
    self->printed_h =
        memory_alloc(NULL, (size_t)(grid->width + 1) * (size_t)(grid->height + 1), sizeof(float));
    const bool ok = shadow_init(&self->shadow, &recording->policy, grid, NULL);
    self->shadow.aim = search->setup.map->goal;
    return ok && self->printed_h != NULL;
}

static void release(Search *search) {
    TracePlayer *self = (TracePlayer *)search;
    shadow_free(&self->shadow);
    memory_free(self->printed_h);
    trace_cursor_free(&self->cursor);
    path_free(&self->plan);
}

/* Peeks at the next event that is neither a bump nor a move to where the agent stands already. */
static const TraceEvent *peek_past_standing(TracePlayer *self, Point *at) {
    for (;;) {
        const TraceEvent *event = peek(self, at);
        if (event == NULL || event->kind == EVENT_EXPAND)
            return event;
        if (event->kind == EVENT_MOVE && !point_equal(*at, self->planner.search.start))
            return event;
        pass(self);
    }
}

static SearchStatus start(Search *search) {
    TracePlayer *self = (TracePlayer *)search;
    Shadow *shadow = &self->shadow;
    if (!search->rules.world->has_agent) {
        trace_cursor_free(&self->cursor);
        self->played = 0;
    }
    const bool backward = search->setup.spec.algorithm->searches_backward;
    Point root = backward ? search->goal : search->start, first;
    const Point target = backward ? search->start : search->goal;
    const TraceEvent *event = peek_past_standing(self, &first);
    const bool expands = event != NULL && event->kind == EVENT_EXPAND;
    self->lacks_root =
        expands && shadow->policy->omits_root && could_follow_root(event, first, root);
    const bool prints_root = expands && !self->lacks_root;
    if (prints_root && shadow_has_node(shadow, first))
        root = first;
    self->root_g = prints_root && isfinite(event->g) ? event->g : 0;
    shadow_begin(shadow, root, target, target);
    search->counts.generated = 1;
    self->planner.h_before = (uint32_t)cost_length(shadow_h(shadow, root));
    self->planner.h_after = self->planner.h_before;
    search_notify(search, NODE_GENERATED, root);
    return SEARCH_RUNNING;
}

/* Returns the way to a node as the program printed it. Where its g only rounds the shadow's, the
 * shadow's is kept, or else ties would look like differences. */
static Way way_printed(const TracePlayer *self, const TraceEvent *event, Point at) {
    const Shadow *shadow = &self->shadow;
    const ShadowNode *node = shadow_node(shadow, at);
    const Policy *policy = shadow->policy;
    const Point parent = frame_read(policy->frame, event->parent);
    const double g = (event->g - (policy->g_from_root ? self->root_g : 0)) / policy->unit;
    Way way = node != NULL ? shadow_way_held(shadow, node) : (Way){.parent = at};
    if (shadow->expansions == 0)
        return way; /* whatever was printed for the root */
    if (event->has_parent && shadow_was_expanded(shadow, parent))
        way.parent = parent;
    if (g >= 0 && g < LONGEST_VALUE && fabs(g - cost_length(way.g)) > G_ROUNDING)
        way.g = cost_of_length(g);
    return way;
}

static void play_expansion(TracePlayer *self, const TraceEvent *event, Point at) {
    Search *search = &self->planner.search;
    Shadow *shadow = &self->shadow;
    search->counts.expanded++;
    if (!shadow_has_node(shadow, at))
        return;
    bool was_touched[DIRECTION_COUNT];
    for (int i = 0; i < DIRECTION_COUNT; i++)
        was_touched[i] = shadow_node(shadow, point_step(at, (Direction)i)) != NULL;
    if (shadow_was_expanded(shadow, at))
        search->counts.reexpanded++;
    const double h = event->h / shadow->policy->unit;
    self->printed_h[shadow_index(shadow, at)] = fabs(h) < LONGEST_VALUE ? (float)h : NAN;
    const Way way = way_printed(self, event, at);
    shadow_close(shadow, at, &way, 1);
    search_notify(search, NODE_EXPANDED, at);
    shadow_open_successors(shadow, at);
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        const Point next = point_step(at, (Direction)i);
        if (!was_touched[i] && shadow_node(shadow, next) != NULL) {
            search->counts.generated++;
            search_notify(search, NODE_GENERATED, next);
        }
    }
}

/* Appends a node and its ancestors. A wrong trace may have made a circle of them. */
static bool add_ancestors(const Shadow *shadow, Point at, Path *path) {
    for (size_t left = shadow->closed_count + 1; left > 0 && shadow_node(shadow, at) != NULL;
         left--) {
        const Point parent = shadow_point(shadow, shadow_node(shadow, at)->parent);
        if (!path_add(path, point_spot(at)))
            return false;
        if (point_equal(parent, at))
            break;
        at = parent;
    }
    return true;
}

/* Makes the path between the root and `end` along the parents, in the agent's direction. */
static bool tree_path(const TracePlayer *self, Point end, Path *path) {
    if (!add_ancestors(&self->shadow, end, path))
        return false;
    if (!self->planner.search.setup.spec.algorithm->searches_backward)
        path_reverse(path);
    return true;
}

static Point plan_end(const TracePlayer *self) {
    return nearest_point(self->plan.spots[self->plan.count - 1]);
}

static bool can_walk(const TracePlayer *self, Point to) {
    return point_manhattan(plan_end(self), to) == 1 &&
           !grid_blocked(&self->shadow.policy->rules.map->walls, to);
}

/* Adds the moves up to the next expansion to the plan, or up to one that cannot be made. */
static bool add_told_moves(TracePlayer *self) {
    Point to;
    for (;;) {
        const TraceEvent *event = peek(self, &to);
        if (event == NULL || event->kind == EVENT_EXPAND)
            break;
        if (event->kind == EVENT_MOVE && !point_equal(to, plan_end(self))) {
            if (!can_walk(self, to))
                self->is_over = true;
            else if (!path_add(&self->plan, point_spot(to)))
                return false;
        }
        pass(self);
    }
    /* A move that was left out leads to the root of the next search, or at last to the goal. */
    bool omits_last = self->shadow.policy->telling == TELLS_ALL_BUT_LAST;
    if (peek(self, &to) == NULL) {
        to = self->planner.search.goal;
        omits_last = omits_last || recording_of(&self->planner.search)->path_is_legal;
    }
    if (!omits_last || self->is_over || !can_walk(self, to))
        return true;
    return path_add(&self->plan, point_spot(to));
}

static bool is_near_map(Spot spot) {
    return fabs(spot.x) + fabs(spot.y) < FARTHEST_PLACE;
}

/* Goes on along another path from where that meets the plan's end, a move at a time. */
static bool continue_plan(TracePlayer *self, const Path *path, bool may_meet_walls) {
    size_t i = 0;
    while (i < path->count && !spot_equal(path->spots[i], point_spot(plan_end(self))))
        i++;
    for (; i < path->count && is_near_map(path->spots[i]); i++) {
        const Point end = nearest_point(path->spots[i]);
        while (!point_equal(plan_end(self), end)) {
            const Point next = point_toward(plan_end(self), end);
            const bool is_move = point_manhattan(plan_end(self), next) == 1;
            if (!is_move || (!may_meet_walls && !can_walk(self, next)))
                return true;
            if (!path_add(&self->plan, point_spot(next)))
                return false;
        }
    }
    return true;
}

/* Goes on toward `end` along the parents of the last search. */
static bool continue_by_tree(TracePlayer *self, Point end, bool may_meet_walls) {
    const bool backward = self->planner.search.setup.spec.algorithm->searches_backward;
    Path path = {0};
    const bool ok = tree_path(self, backward ? plan_end(self) : end, &path) &&
                    continue_plan(self, &path, may_meet_walls);
    path_free(&path);
    return ok;
}

/* Adds the moves that the program made after a search. Those that were not printed lead to the root
 * of the next search, or else as far as they can. */
static bool add_moves_made(TracePlayer *self) {
    const Search *search = &self->planner.search;
    const Recording *recording = recording_of(search);
    if (recording->walks_path && !self->is_over) {
        self->is_over = true;
        return continue_plan(self, &recording->path, false);
    }
    if (recording->policy.telling != TELLS_NO_MOVE)
        return add_told_moves(self);
    Point next_root = search->goal;
    const TraceEvent *event = peek(self, &next_root);
    self->is_over = event == NULL || event->kind != EVENT_EXPAND;
    return continue_by_tree(self, self->is_over ? search->goal : next_root, false);
}

static bool make_plan(TracePlayer *self) {
    const Search *search = &self->planner.search;
    self->plan.count = 0;
    if (!path_add(&self->plan, point_spot(search->start)) || !add_moves_made(self))
        return false;
    self->walked = (uint32_t)self->plan.count - 1;
    if (!continue_by_tree(self, search->goal, true))
        return false;
    self->planner.plan_length = (uint32_t)self->plan.count - 1;
    return true;
}

static SearchStatus finish(TracePlayer *self) {
    const Search *search = &self->planner.search;
    Shadow *shadow = &self->shadow;
    const bool reached = shadow_node(shadow, shadow->target) != NULL;
    if (!search->rules.world->has_agent)
        return reached || recording_of(search)->path_is_legal ? SEARCH_FOUND : SEARCH_NO_PATH;
    if (!make_plan(self))
        return SEARCH_NO_MEMORY;
    if (reached && shadow->policy->method.learns) {
        shadow_learn(shadow);
        self->planner.h_after = (uint32_t)cost_length(shadow_h(shadow, shadow->root));
    }
    Point unused;
    return self->walked > 0 || peek(self, &unused) != NULL ? SEARCH_FOUND : SEARCH_NO_PATH;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    TracePlayer *self = (TracePlayer *)search;
    for (;; limit--) {
        Point at;
        const TraceEvent *event = peek(self, &at);
        if (self->shadow.out_of_memory)
            return SEARCH_NO_MEMORY;
        if (event == NULL || event->kind != EVENT_EXPAND ||
            starts_afresh(&self->shadow, event, self->root_g))
            return finish(self);
        if (limit == 0)
            return SEARCH_RUNNING;
        if (self->lacks_root) {
            play_expansion(self, &(TraceEvent){.g = NAN, .h = NAN}, self->shadow.root);
            self->lacks_root = false;
        } else {
            play_expansion(self, event, at);
            pass(self);
        }
    }
}

static void inspect(const Search *search, Node *node) {
    const TracePlayer *self = (const TracePlayer *)search;
    const Shadow *shadow = &self->shadow;
    const ShadowNode *held = shadow_node(shadow, node->at);
    const Cost h = shadow_h(shadow, node->at);
    node->h = cost_length(h);
    node->learned = cost_length(h - distance(shadow->metric, node->at, shadow->aim));
    if (held == NULL)
        return;
    const double printed = self->printed_h[shadow_index(shadow, node->at)];
    if (held->state == NODE_CLOSED && fabs(printed - node->h) > H_ROUNDING) {
        node->h = printed;
        node->learned = 0;
    }
    node->state = (NodeState)held->state;
    node->g = cost_length(held->g);
    node->f = shadow->policy->method.pick == PICK_SMALLEST_H ? node->h : node->g + node->h;
    node->parent = shadow_point(shadow, held->parent);
    node->has_parent = !point_equal(node->parent, node->at);
    if (shadow->policy->method.shortcuts && node->has_parent)
        node->via =
            distance(OCTILE, node->parent, node->at) > COST_DIAGONAL ? VIA_PATH_2 : VIA_EDGE;
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Shadow *shadow = &((const TracePlayer *)search)->shadow;
    for (size_t i = 0; i < shadow->open.count; i++) {
        const ShadowEntry *entry = &shadow->open.entries[i];
        const ShadowNode *held = &shadow->nodes[entry->index];
        if (held->state != NODE_OPEN || held->key != entry->key)
            continue;
        Node node = search_node(search, shadow_point(shadow, entry->index));
        node.before_f = shadow->policy->method.pick == PICK_NEWEST ? entry->key : 0;
        visit(context, &node);
    }
}

static bool path(Search *search, Path *found) {
    const TracePlayer *self = (const TracePlayer *)search;
    const Recording *recording = recording_of(search);
    if (search->rules.world->has_agent)
        return planner_path(search, found);
    return recording->path_is_legal ? path_assign(found, &recording->path)
                                    : tree_path(self, self->shadow.target, found);
}

static Direction next_move(const Planner *planner, Point from, uint32_t step) {
    return direction_toward(from,
                            nearest_point(((const TracePlayer *)planner)->plan.spots[step + 1]));
}

/* The agent walks only the moves that the program made. One that only feels its way takes one step
 * more, into the wall. */
static bool keeps_plan(const Planner *planner, uint32_t step) {
    const TracePlayer *self = (const TracePlayer *)planner;
    const SearchSetup *setup = &planner->search.setup;
    if (step < self->walked)
        return true;
    if (setup->spec.sense != SENSE_BUMP || step >= planner->plan_length)
        return false;
    const Point next = nearest_point(self->plan.spots[step + 1]);
    return grid_blocked(&setup->map->walls, next) && !grid_blocked(setup->grid, next);
}

static const PlannerOps OPS = {
    .search = {.size = sizeof(TracePlayer),
               .prepare = prepare,
               .release = release,
               .start = start,
               .advance = advance,
               .inspect = inspect,
               .each_open = each_open,
               .path = path},
    .next_move = next_move,
    .keeps_plan = keeps_plan,
};

void recording_init(Recording *recording, const char *name, const Policy *policy,
                    TraceFile *trace) {
    *recording =
        (Recording){.algorithm = *policy->spec.algorithm, .policy = *policy, .trace = trace};
    Algorithm *algorithm = &recording->algorithm;
    algorithm->name = algorithm->title = name;
    algorithm->alias = NULL;
    algorithm->options &= TAKES_CELL_RULES; /* without them, a run would refuse terrain */
    algorithm->searches_backward = policy->backward;
    algorithm->ops = &OPS.search;
    algorithm->plain = NULL;
    algorithm->has_sparse_nodes = false; /* a shadow opens every neighbour */
}
