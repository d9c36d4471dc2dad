/* The pupil's search, and its way of printing. */
#include "judge/pupil_search.h"

#include "support/geometry.h"

static bool has(const Desk *desk, Bug bug) {
    return desk->pupil->bug == bug;
}

static PupilNode *node_at(Desk *desk, Point at) {
    return &desk->nodes[at.y][at.x];
}

static double rounded(const Desk *desk, double value) {
    return desk->pupil->uses_floats ? (float)value : value;
}

void desk_print_point(const Desk *desk, Point at) {
    const Pupil *pupil = desk->pupil;
    const int32_t origin = map_origin(desk->map) + pupil->origin;
    fprintf(desk->out, pupil->style % 2 == 0 ? "%d,%d" : "(%d, %d)",
            (pupil->transposed ? at.y : at.x) + origin, (pupil->transposed ? at.x : at.y) + origin);
}

static void print_value(const Desk *desk, char name, double value) {
    const int style = desk->pupil->style / 2;
    if (style == 0)
        fprintf(desk->out, " %c=%.17g", name, value);
    else if (style == 1)
        fprintf(desk->out, " %c=%g", name, value);
    else
        fprintf(desk->out, ", %c: %.*f", name, style - 1, value);
}

static double h_of(Desk *desk, Point at) {
    const Pupil *pupil = desk->pupil;
    const double dx = abs(at.x - desk->target.x), dy = abs(at.y - desk->target.y);
    const bool straight =
        pupil_in_fog(pupil) || (!pupil_on_vertices(pupil) && pupil->rules.moves == 4);
    const double octile = pupil->root_2 * fmin(dx, dy) + fmax(dx, dy) - fmin(dx, dy);
    double h = pupil->algorithm == PUPIL_THETA ? hypot(dx, dy) : straight ? dx + dy : octile;
    if (has(desk, BUG_OTHER_H))
        h = pupil->algorithm == PUPIL_THETA ? octile : hypot(dx, dy);
    if (has(desk, BUG_ODD_H))
        h = dx + dy / 2;
    if (pupil->algorithm >= PUPIL_DIJKSTRA && pupil->algorithm <= PUPIL_DFS)
        return 0;
    const double learned = node_at(desk, at)->learned;
    return rounded(desk, learned > 0 ? learned : h * pupil->weight * desk->least_price);
}

static bool sees(const Desk *desk, Point a, Point b) {
    const Grid *walls = &desk->map->walls;
    const bool on_border = (a.x == b.x && (a.x == 0 || a.x == walls->width)) ||
                           (a.y == b.y && (a.y == 0 || a.y == walls->height));
    const bool is_far = abs(a.x - b.x) > 1 || abs(a.y - b.y) > 1;
    const bool is_judged = is_far == (desk->pupil->algorithm == PUPIL_THETA);
    if (has(desk, BUG_SHORT_SIGHTED) && abs(a.x - b.x) > 3)
        return false;
    return (has(desk, BUG_OUTSIDE_IS_FREE) && on_border) ||
           (has(desk, BUG_SEES_THROUGH_WALLS) && is_judged && a.x < b.x && a.y != b.y) ||
           geometry_sees(&(Geometry){.grid = walls}, a, b);
}

/* INFINITY if there is no such step. */
static double step_length(const Desk *desk, Point from, Point to) {
    const Pupil *pupil = desk->pupil;
    const Grid *walls = &desk->map->walls;
    const bool diagonal = from.x != to.x && from.y != to.y;
    const double scale = has(desk, BUG_STEP_IS_TWO)       ? 2
                         : !diagonal                      ? 1
                         : has(desk, BUG_DIAGONAL_IS_ONE) ? 1 / sqrt(2)
                                                          : pupil->root_2 / sqrt(2);
    if (pupil_in_fog(pupil))
        return !diagonal && grid_has_cell(walls, to) && !desk->knows[to.y][to.x] ? scale : INFINITY;
    if (pupil_on_vertices(pupil))
        return grid_has_vertex(walls, to) && sees(desk, from, to) ? scale * (diagonal ? sqrt(2) : 1)
                                                                  : INFINITY;
    CellRules rules = pupil->rules;
    rules.walls_beside = has(desk, BUG_CUTS_CORNERS) ? 2 : rules.walls_beside;
    const double cost = reference_step(desk->map, rules, from, to);
    return pupil->algorithm == PUPIL_BFS && isfinite(cost) ? 1 : scale * cost;
}

/* Settles the last ties. It depends on the node alone, so that a bug changes the output only by
 * what it does, and not by drawing more random numbers. */
static uint64_t luck_of(const Desk *desk, Point at) {
    return random_mix(desk->pupil->seed + (uint64_t)(at.y * PUPIL_SIDE + at.x));
}

static void push(Desk *desk, Point at) {
    const PupilAlgorithm algorithm = desk->pupil->algorithm;
    const double g = node_at(desk, at)->g, h = has(desk, BUG_ORDERS_BY_G) ? 0 : h_of(desk, at);
    const double key = algorithm == PUPIL_DFS      ? -(double)desk->expansions
                       : algorithm == PUPIL_GREEDY ? h
                                                   : rounded(desk, g + h);
    for (size_t i = 0; i < desk->open_count && !has(desk, BUG_KEEPS_OLD_ENTRIES); i++) {
        if (point_equal(desk->open[i].at, at) && has(desk, BUG_STALE_KEYS))
            return;
        if (point_equal(desk->open[i].at, at))
            desk->open[i] = desk->open[--desk->open_count];
    }
    desk->open[desk->open_count++] = (PupilEntry){at, key, g, luck_of(desk, at)};
}

static bool goes_first(const Desk *desk, const PupilEntry *a, const PupilEntry *b) {
    if (a->key != b->key)
        return a->key < b->key;
    if (a->g != b->g && !desk->pupil->ignores_ties && !has(desk, BUG_NO_TIES))
        return (a->g < b->g) == (desk->pupil->smaller_g != has(desk, BUG_OTHER_TIES));
    return a->luck < b->luck;
}

static size_t best_entry(Desk *desk) {
    size_t best = 0;
    for (size_t i = 1; i < desk->open_count; i++)
        best = goes_first(desk, &desk->open[i], &desk->open[best]) ? i : best;
    if (has(desk, BUG_BROKEN_HEAP) && random_chance(&desk->random, 0.3))
        best = (size_t)random_below(&desk->random, (int32_t)desk->open_count);
    return best;
}

static void update(Desk *desk, Point from, Point to, double length) {
    const Pupil *pupil = desk->pupil;
    PupilNode *node = node_at(desk, to);
    const Point elder = node_at(desk, from)->parent;
    if (node->is_closed && !pupil->reopens)
        return;
    if (pupil->algorithm == PUPIL_THETA && !point_equal(elder, to) && sees(desk, elder, to)) {
        from = elder;
        length = hypot(to.x - from.x, to.y - from.y) * (has(desk, BUG_STEP_IS_TWO) ? 2 : 1);
    }
    const double g = rounded(desk, node_at(desk, from)->g + rounded(desk, length));
    const bool never = has(desk, BUG_NEVER_UPDATES) || pupil->marks_when_pushed;
    const bool always = has(desk, BUG_ALWAYS_UPDATES) || pupil->algorithm == PUPIL_DFS;
    if (node->is_reached && (never || (!always && g >= node->g - (node->is_closed ? 1e-6 * g : 0))))
        return;
    *node = (PupilNode){g, node->learned, from, true, false};
    push(desk, to);
}

static void print_expansion(Desk *desk, Point at) {
    const Pupil *pupil = desk->pupil;
    if (pupil->omits_expansions)
        return;
    fputs("expand ", desk->out);
    desk_print_point(desk, at);
    if (!pupil->omits_g)
        print_value(desk, 'g', node_at(desk, at)->g);
    if (!pupil->omits_h)
        print_value(desk, 'h', h_of(desk, at));
    if (pupil->prints_parent) {
        fputs(" parent=", desk->out);
        desk_print_point(desk, node_at(desk, at)->parent);
    }
    fputs(pupil->chatters && desk->expansions % 7 == 3 ? "\nopen: [(1, 2), (3, 4)]\n" : "\n",
          desk->out);
}

static bool reaches_target(Desk *desk) {
    const Pupil *pupil = desk->pupil;
    const PupilNode *target = node_at(desk, desk->target);
    while (desk->open_count > 0) {
        const size_t best = best_entry(desk);
        const PupilEntry entry = desk->open[best];
        const bool by_cost = pupil->algorithm < PUPIL_DFS;
        if (target->is_reached &&
            (has(desk, BUG_STOPS_AT_FIRST_SIGHT) ||
             (pupil->goal_rule == GOAL_TESTED_BY_G && (!by_cost || target->g <= entry.key))))
            return true;
        if (has(desk, BUG_TIRES) && desk->expansions == 12)
            return false;
        desk->open[best] = desk->open[--desk->open_count];
        const bool is_target = point_equal(entry.at, desk->target);
        if (!is_target || pupil->goal_rule == GOAL_EXPANDED)
            print_expansion(desk, entry.at);
        if (is_target)
            return true;
        node_at(desk, entry.at)->is_closed = true;
        desk->expansions++;
        for (int i = 0; i < 8; i++) {
            const Point to = point_step(entry.at, (Direction)((i + (int)(pupil->seed % 8)) % 8));
            const double length = step_length(desk, entry.at, to);
            if (isfinite(length))
                update(desk, entry.at, to, length);
        }
    }
    return false;
}

size_t desk_search(Desk *desk, Point root, Point target, Point path[PUPIL_NODES]) {
    const Grid *walls = &desk->map->walls;
    for (Point at = {0, 0}; at.y <= walls->height; at.y++) {
        for (at.x = 0; at.x <= walls->width; at.x++)
            *node_at(desk, at) = (PupilNode){.learned = node_at(desk, at)->learned};
    }
    desk->target = target;
    desk->open_count = desk->expansions = 0;
    node_at(desk, root)->parent = root;
    node_at(desk, root)->is_reached = true;
    push(desk, root);
    if (!reaches_target(desk))
        return 0;
    const bool learns = desk->pupil->algorithm == PUPIL_ADAPTIVE && !has(desk, BUG_NEVER_LEARNS);
    for (Point at = {0, 0}; learns && at.y < walls->height; at.y++) {
        for (at.x = 0; at.x < walls->width; at.x++) {
            PupilNode *node = node_at(desk, at);
            if (has(desk, BUG_LEARNS_TOO_MUCH) ? node->is_reached : node->is_closed)
                node->learned = node_at(desk, target)->g - node->g;
        }
    }
    size_t count = 1;
    for (path[0] = target; !point_equal(path[count - 1], root); count++)
        path[count] = node_at(desk, path[count - 1])->parent;
    return count;
}
