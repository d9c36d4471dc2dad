/* A search that follows another program's choices. */
#include "judge/trace/shadow.h"

/* A float loses about the first in a few long segments, and the second in many short steps. */
static const double SEGMENT_ROUNDING = 2e-6, STEP_ROUNDING = 2e-5;

static Method method_under(const Hypothesis *hypothesis, const Map *map) {
    const uint32_t quirks = hypothesis->quirks;
    Method method = method_of(&hypothesis->spec, map);
    method.learns ^= (quirks & QUIRK_OTHER_LEARNING) != 0;
    method.shortcuts ^= (quirks & QUIRK_OTHER_SHORTCUTS) != 0;
    if (quirks & QUIRK_ORDERS_BY_G)
        method.pick = PICK_SMALLEST_G;
    if (quirks & QUIRK_ORDERS_BY_H)
        method.pick = PICK_SMALLEST_H;
    return method;
}

static Metric metric_under(const Hypothesis *hypothesis, const Map *map) {
    const Spec scaled = spec_scaled(&hypothesis->spec, map);
    const double scale = hypothesis->h_scale > 0 ? hypothesis->h_scale : scaled.weight;
    Metric metric = heuristic_metric(scaled.heuristic, scaled.algorithm->is_uninformed ? 0 : scale);
    if (hypothesis->h_diagonal > 0 && scaled.heuristic == HEURISTIC_OCTILE)
        metric.diagonal = (Cost)((double)metric.straight * hypothesis->h_diagonal);
    return metric;
}

/* Whole numbers and quarters are exact in floating point. */
static bool sums_are_exact(const Shadow *shadow) {
    const Cost quarter = COST_STRAIGHT / 4;
    const Metric metric = shadow->metric;
    return !rules_have_diagonals(&shadow->rules) && !map_has_terrain(shadow->rules.map) &&
           !metric.euclid && metric.straight % quarter == 0 && metric.diagonal % quarter == 0;
}

bool shadow_init(Shadow *shadow, const Map *map, const Hypothesis *hypothesis, const Grid *walls,
                 const Grid *doubtful) {
    const Spec *spec = &hypothesis->spec;
    *shadow = (Shadow){.rules = spec_rules(spec, map),
                       .method = method_under(hypothesis, map),
                       .metric = metric_under(hypothesis, map),
                       .ties = spec->ties,
                       .quirks = hypothesis->quirks | (spec->reopen ? QUIRK_REOPENS : 0),
                       .diagonal_scale = hypothesis->diagonal / sqrt(2),
                       .walls = walls,
                       .doubtful = doubtful,
                       .columns = walls->width + 1,
                       .search = 1};
    if (!sums_are_exact(shadow))
        shadow->rounding = shadow->method.shortcuts ? SEGMENT_ROUNDING : STEP_ROUNDING;
    const size_t count = (size_t)shadow->columns * (size_t)(walls->height + 1);
    shadow->nodes = memory_alloc(NULL, count, sizeof *shadow->nodes);
    shadow->unsure = memory_alloc(NULL, count, sizeof *shadow->unsure);
    if (shadow->method.learns)
        shadow->learned = memory_alloc(NULL, count, sizeof *shadow->learned);
    return shadow->nodes != NULL && shadow->unsure != NULL &&
           (!shadow->method.learns || shadow->learned != NULL) &&
           (!shadow->method.shortcuts || sight_init(&shadow->sight, walls, spec->no_squeeze, NULL));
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
    switch (shadow->method.pick) {
    case PICK_SMALLEST_G:
    case PICK_SHALLOWEST:
        return g;
    case PICK_SMALLEST_H:
        return shadow_h(shadow, at);
    case PICK_NEWEST:
        return -(Cost)shadow->expansions;
    default:
        return g + shadow_h(shadow, at);
    }
}

Cost shadow_tie(const Shadow *shadow, Cost g, uint32_t opened) {
    return shadow->ties == TIES_FIFO ? opened : shadow->ties == TIES_SMALLER_G ? g : -g;
}

Cost shadow_step(const Shadow *shadow, Point from, Successor step) {
    if (shadow->method.pick == PICK_SHALLOWEST)
        return COST_STRAIGHT;
    const bool rough = shadow->diagonal_scale > 0 && from.x != step.to.x && from.y != step.to.y;
    return rough ? (Cost)((double)step.cost * shadow->diagonal_scale) : step.cost;
}

Way shadow_way_from(const Shadow *shadow, Point parent, Cost step) {
    const uint32_t index = shadow_index(shadow, parent);
    const ShadowNode *node = &shadow->nodes[index];
    const Cost g = node->g < COST_INFINITE / 2 ? node->g + step : node->g;
    return (Way){parent, g, node->is_unsure ? shadow->unsure[index].slack : 0};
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

Seen shadow_sees(const Shadow *shadow, Point from, Point to) {
    if (shadow_has(shadow, QUIRK_ANY_SIGHT))
        return SIGHT_EITHER;
    const Rules *rules = &shadow->rules;
    bool clear = line_of_sight(&shadow->sight, from, to);
    /* Under no-squeeze, the world has a say in how a segment may begin and end. */
    if (clear && rules->no_squeeze &&
        (is_pinch(shadow->walls, from) || is_pinch(shadow->walls, to))) {
        Fault fault = {.from = point_spot(from), .to = point_spot(to)};
        clear = !rules->world->find_fault(rules, true, true, &fault);
    }
    if (!clear && shadow_has(shadow, HUGS_BORDER) && shadow_along_border(shadow, from, to))
        return shadow_has(shadow, QUIRK_HUGS_BORDER) ? SIGHT_CLEAR : SIGHT_EITHER;
    return clear ? SIGHT_CLEAR : SIGHT_BLOCKED;
}

static ShadowNode *touch(Shadow *shadow, Point at) {
    ShadowNode *node = &shadow->nodes[shadow_index(shadow, at)];
    if (node->search != shadow->search)
        *node = (ShadowNode){
            .g = COST_INFINITE, .search = shadow->search, .opened = shadow->expansions};
    return node;
}

static void open_node(Shadow *shadow, Point at, Way way) {
    ShadowNode *node = touch(shadow, at);
    node->state = NODE_OPEN;
    node->g = way.g;
    node->key = shadow_key(shadow, at, way.g);
    node->parent = shadow_index(shadow, way.parent);
    const ShadowEntry entry = {node->key, shadow_tie(shadow, way.g, shadow->expansions),
                               shadow_index(shadow, at)};
    shadow->out_of_memory |= !shadow_heap_push(&shadow->open, entry);
}

void shadow_begin(Shadow *shadow, Point root, Point target, Point aim) {
    shadow->search++;
    shadow->expansions = 0;
    shadow->open.count = shadow->closed_count = 0;
    shadow->root = root;
    shadow->target = target;
    shadow->aim = aim;
    open_node(shadow, root, (Way){.parent = root});
}

/* Whether the program must take a way of this g, for a node that it may have reached before. */
static bool must_take(const Shadow *shadow, const ShadowNode *node, Cost g) {
    if (node == NULL)
        return true;
    if (node->state == NODE_CLOSED)
        return shadow_has(shadow, QUIRK_REOPENS) && g < node->g - shadow_tolerance(shadow, g);
    if (shadow_has(shadow, QUIRK_KEEPS_FIRST_WAY | QUIRK_STALE_KEYS) ||
        shadow->method.pick == PICK_SMALLEST_H)
        return false;
    if (shadow_has(shadow, QUIRK_KEEPS_LAST_WAY) || shadow->method.pick == PICK_NEWEST)
        return true;
    return shadow_has(shadow, QUIRK_ANY_WAY) ? g > node->g : g < node->g;
}

/* Theta*'s UpdateVertex: the worst that it can offer, whichever parent `from` really has. */
static void offer_shortcut(Shadow *shadow, Point from, Point to, Way path_1) {
    const ShadowNode *node = shadow_node(shadow, to);
    Point parents[MOST_PARENTS];
    Way worst = {.g = -1};
    for (size_t i = 0, count = shadow_parents(shadow, from, parents); i < count; i++) {
        Way way = shadow_way_from(shadow, parents[i], distance(EUCLID, parents[i], to));
        if (!must_take(shadow, node, way.g) && !shadow_has(shadow, QUIRK_ANY_WAY))
            return;
        if (shadow_sees(shadow, parents[i], to) != SIGHT_CLEAR)
            way = path_1;
        worst = way.g > worst.g ? way : worst;
    }
    if (must_take(shadow, node, worst.g))
        open_node(shadow, to, worst);
}

/* A step that is there already does no harm by being offered again. */
static size_t add_border_steps(const Shadow *shadow, Point from, Successor *steps, size_t count) {
    for (Direction move = EAST; move <= NORTH && count < DIRECTION_COUNT; move++) {
        const Point to = point_step(from, move);
        if (shadow_has_node(shadow, to) && shadow_along_border(shadow, from, to))
            steps[count++] = (Successor){to, step_cost(move)};
    }
    return count;
}

void shadow_open_successors(Shadow *shadow, Point from) {
    if (shadow_has(shadow, QUIRK_MAY_SHUN_WALLS) && vertex_walls(shadow->walls, from) != 0)
        return;
    Successor steps[DIRECTION_COUNT];
    size_t count = rules_successors(&shadow->rules, shadow->walls, from, steps);
    if (shadow_has(shadow, QUIRK_HUGS_BORDER))
        count = add_border_steps(shadow, from, steps, count);
    for (size_t i = 0; i < count; i++) {
        const Point to = steps[i].to;
        if (shadow->doubtful != NULL && grid_blocked(shadow->doubtful, to) &&
            !shadow_was_expanded(shadow, to))
            continue;
        const Way way = shadow_way_from(shadow, from, shadow_step(shadow, from, steps[i]));
        const ShadowNode *node = &shadow->nodes[shadow_index(shadow, to)];
        if (shadow->method.shortcuts)
            offer_shortcut(shadow, from, to, way);
        else if (must_take(shadow, node->search == shadow->search ? node : NULL, way.g))
            open_node(shadow, to, way);
    }
}

static void take_ways(Shadow *shadow, ShadowNode *node, Unsure *unsure, const Way *ways,
                      size_t count) {
    node->g = ways[0].g;
    node->parent = shadow_index(shadow, ways[0].parent);
    node->is_unsure = count > 1 || ways[0].slack > 0;
    if (!node->is_unsure)
        return;
    Cost least = ways[0].g - ways[0].slack;
    unsure->count = 0;
    for (size_t i = 1; i < count; i++) {
        node->g = ways[i].g > node->g ? ways[i].g : node->g;
        least = ways[i].g - ways[i].slack < least ? ways[i].g - ways[i].slack : least;
        if (i < MOST_PARENTS)
            unsure->other_parents[unsure->count++] = shadow_index(shadow, ways[i].parent);
    }
    unsure->slack = node->g - least;
}

void shadow_close(Shadow *shadow, Point at, const Way *ways, size_t count) {
    const uint32_t index = shadow_index(shadow, at);
    ShadowNode *node = touch(shadow, at);
    take_ways(shadow, node, &shadow->unsure[index], ways, count);
    if (!node->was_expanded) {
        uint32_t *closed = memory_grow(NULL, shadow->closed, &shadow->closed_capacity,
                                       shadow->closed_count + 1, sizeof *closed);
        shadow->out_of_memory |= closed == NULL;
        if (closed != NULL) {
            shadow->closed = closed;
            closed[shadow->closed_count++] = index;
        }
    }
    node->state = NODE_CLOSED;
    node->was_expanded = true;
    shadow->expansions++;
}

const ShadowEntry *shadow_best(Shadow *shadow) {
    for (ShadowHeap *open = &shadow->open; open->count > 0; shadow_heap_pop(open)) {
        const ShadowNode *node = &shadow->nodes[open->entries[0].index];
        if (node->state == NODE_OPEN && node->key == open->entries[0].key)
            return &open->entries[0];
    }
    return NULL;
}

Cost shadow_solve(Shadow *shadow, Cost limit) {
    for (const ShadowEntry *best; (best = shadow_best(shadow)) != NULL && best->key <= limit;) {
        const ShadowNode *target = shadow_node(shadow, shadow->target);
        if (target != NULL && target->key <= best->key)
            return target->g;
        const ShadowNode *node = &shadow->nodes[best->index];
        const Way way = {shadow_point(shadow, node->parent), node->g, 0};
        shadow_expand(shadow, shadow_point(shadow, best->index), &way, 1);
    }
    return COST_INFINITE;
}

void shadow_learn(Shadow *shadow) {
    const Cost length = shadow_node(shadow, shadow->target)->g;
    for (size_t i = 0; i < shadow->closed_count; i++)
        shadow->learned[shadow->closed[i]] = length - shadow->nodes[shadow->closed[i]].g;
}
