/* A search that follows another program's choices. */
#include "judge/trace/follow/shadow.h"

#include <assert.h>

/* The c of the key f - c*g. Any that is large gives nearly the same order. */
enum { SOME_LARGE_C = 1024 };

bool shadow_init(Shadow *shadow, const Policy *policy, const Grid *walls, const Grid *may_know) {
    *shadow = (Shadow){.policy = policy,
                       .metric = policy_metric(policy),
                       .rounding = policy_rounding(policy),
                       .walls = walls,
                       .may_know = may_know,
                       .columns = walls->width + 1,
                       .search = 1}; /* so that a zeroed node belongs to no search */
    const size_t count = (size_t)shadow->columns * (size_t)(walls->height + 1);
    shadow->nodes = memory_alloc(NULL, count, sizeof *shadow->nodes);
    shadow->unsure = memory_alloc(NULL, count, sizeof *shadow->unsure);
    if (shadow->nodes == NULL || shadow->unsure == NULL)
        return false;
    if (policy->method.learns) {
        shadow->learned = memory_alloc(NULL, count, sizeof *shadow->learned);
        if (shadow->learned == NULL)
            return false;
    }
    return !policy->method.shortcuts ||
           sight_init(&shadow->sight, walls, policy->rules.no_squeeze, NULL);
}

void shadow_free(Shadow *shadow) {
    memory_free(shadow->nodes);
    memory_free(shadow->unsure);
    memory_free(shadow->learned);
    memory_free(shadow->open.entries);
    memory_free(shadow->closed);
    sight_free(&shadow->sight);
    *shadow = (Shadow){0};
}

Cost shadow_h(const Shadow *shadow, Point at) {
    const Cost learned = shadow->learned != NULL ? shadow->learned[shadow_index(shadow, at)] : 0;
    return learned > 0 ? learned : distance(shadow->metric, at, shadow->aim);
}

Cost shadow_key(const Shadow *shadow, Point at, Cost g) {
    switch (shadow->policy->method.pick) {
    case PICK_SMALLEST_G:
    case PICK_SHALLOWEST:
        return g;
    case PICK_LARGEST_F:
        return -(g + shadow_h(shadow, at));
    case PICK_LARGEST_G:
        return shadow_h(shadow, at) / SOME_LARGE_C - g; /* f - c*g, divided by c */
    case PICK_SMALLEST_H:
        return shadow_h(shadow, at);
    case PICK_NEWEST:
        return -(Cost)shadow->expansions;
    default:
        return g + shadow_h(shadow, at);
    }
}

Cost shadow_tie(const Shadow *shadow, Cost g, uint32_t opened) {
    switch (shadow->policy->ties) {
    case TIES_FIFO:
        return opened;
    case TIES_SMALLER_G:
        return g;
    default:
        return -g;
    }
}

/* A wrong trace can make g grow without end, so it stops growing before it could overflow. */
static Way way_from(const Shadow *shadow, Point parent, Cost length) {
    const uint32_t index = shadow_index(shadow, parent);
    const ShadowNode *node = &shadow->nodes[index];
    const double scale = shadow->policy->step_scale;
    if (scale != 1)
        length = (Cost)((double)length * scale);
    return (Way){.parent = parent,
                 .g = node->g < COST_MOST ? node->g + length : node->g,
                 .slack = node->is_unsure ? shadow->unsure[index].slack : 0};
}

Way shadow_way_by_step(const Shadow *shadow, Point from, Successor step) {
    const Policy *policy = shadow->policy;
    if (policy->method.pick == PICK_SHALLOWEST)
        return way_from(shadow, from, COST_STRAIGHT);
    if (policy->diagonal > 0 && from.x != step.to.x && from.y != step.to.y)
        return way_from(shadow, from, (Cost)((double)step.cost * policy->diagonal / sqrt(2)));
    return way_from(shadow, from, step.cost);
}

Way shadow_way_by_sight(const Shadow *shadow, Point from, Point to) {
    return way_from(shadow, from, distance(EUCLID, from, to));
}

Way shadow_way_held(const Shadow *shadow, const ShadowNode *node) {
    Way way = way_from(shadow, shadow_point(shadow, node->parent), 0);
    way.g = node->g;
    return way;
}

size_t shadow_parents(const Shadow *shadow, Point at, Point parents[MOST_PARENTS]) {
    const uint32_t index = shadow_index(shadow, at);
    const size_t others = shadow->nodes[index].is_unsure ? shadow->unsure[index].count : 0;
    parents[0] = shadow_point(shadow, shadow->nodes[index].parent);
    for (size_t i = 0; i < others; i++)
        parents[i + 1] = shadow_point(shadow, shadow->unsure[index].other_parents[i]);
    return others + 1;
}

bool shadow_along_border(const Shadow *shadow, Point a, Point b) {
    return (a.x == b.x && (a.x == 0 || a.x == shadow->walls->width)) ||
           (a.y == b.y && (a.y == 0 || a.y == shadow->walls->height));
}

bool shadow_sees(const Shadow *shadow, Point from, Point to) {
    const Rules *rules = &shadow->policy->rules;
    if (shadow->policy->hugs_border && shadow_along_border(shadow, from, to))
        return true;
    if (!line_of_sight(&shadow->sight, from, to))
        return false;
    /* Under no-squeeze, the world has a say in how a segment may begin and end. */
    if (rules->no_squeeze && (is_pinch(shadow->walls, from) || is_pinch(shadow->walls, to))) {
        Fault fault = {.from = point_spot(from), .to = point_spot(to)};
        return !rules->world->find_fault(rules, true, true, &fault);
    }
    return true;
}

/* Returns a node's record, cleared of what earlier searches left in it. */
static ShadowNode *touch(Shadow *shadow, Point at) {
    assert(shadow_has_node(shadow, at));
    ShadowNode *node = &shadow->nodes[shadow_index(shadow, at)];
    if (node->search != shadow->search)
        *node = (ShadowNode){.g = COST_INFINITE,
                             .search = shadow->search,
                             .opened = shadow->expansions,
                             .was_reached_before = node->search != 0};
    return node;
}

void shadow_open(Shadow *shadow, Point at, Way way) {
    ShadowNode *node = touch(shadow, at);
    const Rerank rerank = shadow->policy->rerank;
    const Cost key = shadow_key(shadow, at, way.g);
    const bool keeps_its_place =
        node->state == NODE_OPEN &&
        (rerank == RANK_BY_FIRST_G || (rerank == RANK_BY_LEAST_KEY && key >= node->key));
    node->state = NODE_OPEN;
    node->g = way.g;
    node->parent = shadow_index(shadow, way.parent);
    if (keeps_its_place)
        return;
    node->key = key;
    const ShadowEntry entry = {key, shadow_tie(shadow, way.g, shadow->expansions),
                               shadow_index(shadow, at)};
    if (!shadow_heap_push(&shadow->open, entry))
        shadow->out_of_memory = true;
}

void shadow_lose_way(Shadow *shadow, Point at, const Way *worse) {
    ShadowNode *node = shadow_node(shadow, at);
    assert(node != NULL && node->state == NODE_OPEN);
    node->has_lost_a_way = true;
    node->state = node->was_expanded ? NODE_CLOSED : NODE_UNTOUCHED;
    if (worse != NULL)
        shadow_open(shadow, at, *worse);
}

/* Whether the lists are as they should be, for assertions. */
static bool lists_are_sound(const Shadow *shadow) {
    for (size_t i = 0; i < shadow->closed_count; i++) {
        if (!shadow_was_expanded(shadow, shadow_point(shadow, shadow->closed[i])))
            return false;
    }
    return shadow->closed_count <= shadow->expansions && shadow_heap_is_ordered(&shadow->open);
}

void shadow_begin(Shadow *shadow, Point root, Point target, Point aim) {
    if (CHECKS_COSTLY_INVARIANTS)
        assert(lists_are_sound(shadow));
    shadow->search++;
    shadow->expansions = 0;
    shadow->open.count = shadow->closed_count = 0;
    shadow->root = root;
    shadow->target = target;
    shadow->aim = aim;
    shadow_open(shadow, root, (Way){.parent = root});
    if (shadow->policy->leftover == LEFTOVER_TARGET_G && shadow_has_node(shadow, target)) {
        const ShadowNode *old = &shadow->nodes[shadow_index(shadow, target)];
        if (old->search != 0 && old->search != shadow->search && old->g < COST_MOST)
            shadow_open(shadow, target, (Way){.parent = root, .g = old->g});
    }
}

/* Whether the program must take a way of this g. The node is NULL if it has none yet. */
static bool must_take(const Shadow *shadow, const ShadowNode *node, Cost g) {
    const Policy *policy = shadow->policy;
    if (node == NULL)
        return true;
    if (node->state == NODE_CLOSED)
        return policy->reopens && g < node->g - shadow_tolerance(shadow, g);
    if (policy->update == UPDATE_IF_BETTER)
        return g < node->g;
    return policy->update == UPDATE_ALWAYS;
}

/* Applies what an earlier search left in a node to a new way. False if that keeps the node shut. */
static bool survives_leftovers(const Shadow *shadow, Point at, Way *way) {
    const Leftover leftover = shadow->policy->leftover;
    if (leftover == LEFTOVER_NOTHING || leftover == LEFTOVER_TARGET_G)
        return true;
    const ShadowNode *old = &shadow->nodes[shadow_index(shadow, at)];
    if (old->search == 0 || old->search == shadow->search || point_equal(at, shadow->target))
        return true;
    if (leftover == LEFTOVER_CLOSED)
        return !old->was_expanded;
    if (way->g < old->g)
        return true;
    way->g = old->g;
    return leftover == LEFTOVER_G_WINS;
}

/* Theta*'s UpdateVertex: the worst that it can offer, whichever parent `from` really has. */
static void offer_shortcut(Shadow *shadow, Point from, Point to, Way path_1) {
    const ShadowNode *node = shadow_node(shadow, to);
    Point parents[MOST_PARENTS];
    const size_t count = shadow_parents(shadow, from, parents);
    Way worst = {.g = -1};
    for (size_t i = 0; i < count; i++) {
        const Way path_2 = shadow_way_by_sight(shadow, parents[i], to);
        if (!must_take(shadow, node, path_2.g))
            return; /* path 1 is no shorter, so the line of sight does not matter */
        const Way way = shadow_sees(shadow, parents[i], to) ? path_2 : path_1;
        if (way.g > worst.g)
            worst = way;
    }
    if (must_take(shadow, node, worst.g))
        shadow_open(shadow, to, worst);
}

/* Notes that a way which is as long as a closed node's own may seem shorter to the program. A way
 * of straight steps that each cost 1 is summed exactly, and so cannot. */
static void offer_equal_way(Shadow *shadow, Point to, Cost g) {
    const Policy *policy = shadow->policy;
    if (g % COST_STRAIGHT == 0 && policy->diagonal == 0 && !map_has_terrain(policy->rules.map))
        return;
    ShadowNode *node = shadow_node(shadow, to);
    if (node != NULL && node->state == NODE_CLOSED &&
        llabs(g - node->g) <= shadow_tolerance(shadow, g))
        node->may_repeat = true;
}

static void offer_step(Shadow *shadow, Point from, Successor step) {
    if (shadow_lacks_step(shadow, from, step.to))
        return;
    if (shadow_doubts(shadow, step.to) && !shadow_was_expanded(shadow, step.to))
        return;
    Way way = shadow_way_by_step(shadow, from, step);
    if (shadow->policy->reopens_by_rounding)
        offer_equal_way(shadow, step.to, way.g);
    if (shadow->policy->method.shortcuts)
        offer_shortcut(shadow, from, step.to, way);
    else if (must_take(shadow, shadow_node(shadow, step.to), way.g) &&
             survives_leftovers(shadow, step.to, &way))
        shadow_open(shadow, step.to, way);
}

void shadow_open_successors(Shadow *shadow, Point from) {
    Successor steps[DIRECTION_COUNT];
    const size_t count = rules_successors(&shadow->policy->rules, shadow->walls, from, steps);
    for (size_t i = 0; i < count; i++)
        offer_step(shadow, from, steps[i]);
    if (!shadow->policy->hugs_border)
        return;
    /* A step that was among those does no harm by being offered again. */
    for (Direction move = EAST; move <= NORTH; move++) {
        const Point to = point_step(from, move);
        if (shadow_has_node(shadow, to) && shadow_along_border(shadow, from, to))
            offer_step(shadow, from, (Successor){to, step_cost(move)});
    }
}

/* Gives a node the first of its possible ways, with the range of g and the parents of them all. */
static void take_ways(Shadow *shadow, uint32_t index, const Way *ways, size_t count) {
    ShadowNode *node = &shadow->nodes[index];
    node->g = ways[0].g;
    node->parent = shadow_index(shadow, ways[0].parent);
    node->is_unsure = count > 1 || ways[0].slack > 0;
    if (!node->is_unsure)
        return;
    Unsure *unsure = &shadow->unsure[index];
    Cost least = ways[0].g - ways[0].slack;
    unsure->count = 0;
    for (size_t i = 1; i < count; i++) {
        if (ways[i].g > node->g)
            node->g = ways[i].g;
        if (ways[i].g - ways[i].slack < least)
            least = ways[i].g - ways[i].slack;
        if (i < MOST_PARENTS)
            unsure->other_parents[unsure->count++] = shadow_index(shadow, ways[i].parent);
    }
    unsure->slack = node->g - least;
}

static void add_to_closed(Shadow *shadow, uint32_t index) {
    uint32_t *closed = memory_grow(NULL, shadow->closed, &shadow->closed_capacity,
                                   shadow->closed_count + 1, sizeof *closed);
    if (closed == NULL) {
        shadow->out_of_memory = true;
        return;
    }
    shadow->closed = closed;
    closed[shadow->closed_count++] = index;
}

void shadow_close(Shadow *shadow, Point at, const Way *ways, size_t count) {
    assert(count > 0);
    ShadowNode *node = touch(shadow, at);
    take_ways(shadow, shadow_index(shadow, at), ways, count);
    if (!node->was_expanded)
        add_to_closed(shadow, shadow_index(shadow, at));
    node->state = NODE_CLOSED;
    node->was_expanded = true;
    node->may_repeat = false;
    shadow->last_key = node->key;
    shadow->expansions++;
}

const ShadowEntry *shadow_best(Shadow *shadow) {
    ShadowHeap *open = &shadow->open;
    while (open->count > 0) {
        const ShadowEntry *top = &open->entries[0];
        const ShadowNode *node = &shadow->nodes[top->index];
        if (node->state == NODE_OPEN && node->key == top->key)
            return top;
        shadow_heap_pop(open);
    }
    return NULL;
}

void shadow_expand_best(Shadow *shadow) {
    const ShadowEntry *best = shadow_best(shadow);
    assert(best != NULL);
    const Point at = shadow_point(shadow, best->index);
    const Way way = shadow_way_held(shadow, &shadow->nodes[best->index]);
    shadow_close(shadow, at, &way, 1);
    shadow_open_successors(shadow, at);
}

Cost shadow_solve(Shadow *shadow, Cost limit) {
    for (const ShadowEntry *best; (best = shadow_best(shadow)) != NULL && best->key <= limit;) {
        const ShadowNode *target = shadow_node(shadow, shadow->target);
        if (target != NULL && target->key <= best->key)
            return target->g;
        shadow_expand_best(shadow);
    }
    return COST_INFINITE;
}

void shadow_learn(Shadow *shadow) {
    const ShadowNode *target = shadow_node(shadow, shadow->target);
    if (target == NULL)
        return;
    for (size_t i = 0; i < shadow->closed_count; i++)
        shadow->learned[shadow->closed[i]] = target->g - shadow->nodes[shadow->closed[i]].g;
}
