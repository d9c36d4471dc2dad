/* The known worlds' pseudocode, written plainly. */
#include "support/plain_search.h"

#include "search/tie_order.h"

#include <math.h>

static const double TOLERANCE = 1e-9;

static bool wall(const Grid *grid, int32_t x, int32_t y) {
    return grid_blocked(grid, (Point){x, y});
}

static bool walls_touch(const Grid *grid, Point v) {
    const bool south_east = wall(grid, v.x, v.y);
    return wall(grid, v.x - 1, v.y - 1) == south_east && wall(grid, v.x - 1, v.y) != south_east &&
           wall(grid, v.x, v.y - 1) != south_east;
}

/* Which side of the line through a and b a vertex is on: -1, 0 or 1. */
static int side(Point a, Point b, int32_t x, int32_t y) {
    const int32_t cross = (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
    return (cross > 0) - (cross < 0);
}

static bool line_splits_cell(Point a, Point b, int32_t x, int32_t y) {
    return side(a, b, x, y) * side(a, b, x + 1, y + 1) < 0 ||
           side(a, b, x + 1, y) * side(a, b, x, y + 1) < 0;
}

bool plain_sight(const Grid *grid, bool no_squeeze, Point a, Point b) {
    const Point low = {a.x < b.x ? a.x : b.x, a.y < b.y ? a.y : b.y};
    const Point high = {a.x + b.x - low.x, a.y + b.y - low.y};
    for (int32_t y = low.y; y <= high.y; y++) {
        for (int32_t x = low.x; x <= high.x; x++) {
            const Point v = {x, y};
            const bool enters = x < high.x && y < high.y && line_splits_cell(a, b, x, y);
            const bool between = (a.y == b.y && x < high.x && wall(grid, x, y - 1)) ||
                                 (a.x == b.x && y < high.y && wall(grid, x - 1, y));
            const bool passes = side(a, b, x, y) == 0 && !point_equal(v, a) && !point_equal(v, b);
            if (((enters || between) && wall(grid, x, y)) ||
                (no_squeeze && passes && walls_touch(grid, v)))
                return false;
        }
    }
    return true;
}

static bool may_end_at(const PlainSearch *plain, Point end, Point other) {
    const Grid *grid = plain->setup.grid;
    if (!plain->setup.spec.no_squeeze || !walls_touch(grid, end))
        return true;
    if (!point_equal(end, plain->start) && !point_equal(end, plain->goal))
        return false;
    return !plain->setup.cell_endpoints || wall(grid, end.x, end.y) ||
           (other.x >= end.x && other.y >= end.y);
}

bool plain_segment_is_legal(const PlainSearch *plain, Point a, Point b) {
    const Grid *grid = plain->setup.grid;
    if (plain->setup.spec.algorithm->world == &cells_world)
        return abs(a.x - b.x) <= 1 && abs(a.y - b.y) <= 1 && !wall(grid, a.x, a.y) &&
               !wall(grid, a.x, b.y) && !wall(grid, b.x, a.y) && !wall(grid, b.x, b.y);
    return plain_sight(grid, plain->setup.spec.no_squeeze, a, b) && may_end_at(plain, a, b) &&
           may_end_at(plain, b, a);
}

static Node *node_at(PlainSearch *plain, Point at) {
    return &plain->nodes[at.y][at.x];
}

static double estimate(const Spec *spec, Point from, Point goal) {
    const double dx = abs(from.x - goal.x);
    const double dy = abs(from.y - goal.y);
    const double octile = sqrt(2) * fmin(dx, dy) + fabs(dx - dy);
    const double h[] = {[HEURISTIC_OCTILE] = octile, hypot(dx, dy), 0};
    return spec->weight * h[spec->heuristic];
}

static double through(const Node *from, const Node *to) {
    return from->g + hypot(from->at.x - to->at.x, from->at.y - to->at.y);
}

static void take_if_shorter(PlainSearch *plain, const Node *parent, Node *node, Via via) {
    if (through(parent, node) > node->g - TOLERANCE)
        return;
    plain->counts.generated += node->state == NODE_UNTOUCHED;
    node->g = through(parent, node);
    node->f = node->g + node->h;
    node->state = NODE_OPEN;
    node->has_parent = true;
    node->parent = parent->at;
    node->via = via;
}

void plain_start(PlainSearch *plain, const SearchSetup *setup, Point start, Point goal) {
    *plain = (PlainSearch){.setup = *setup, .start = start, .goal = goal, .counts.generated = 1};
    for (int32_t y = 0; y <= PLAIN_MAX_SIDE; y++) {
        for (int32_t x = 0; x <= PLAIN_MAX_SIDE; x++) {
            const double h = estimate(&setup->spec, (Point){x, y}, goal);
            plain->nodes[y][x] = (Node){.at = {x, y}, .g = INFINITY, .h = h, .f = INFINITY};
        }
    }
    const double h = node_at(plain, start)->h;
    *node_at(plain, start) =
        (Node){.at = start, .state = NODE_OPEN, .h = h, .f = h, .parent = start};
}

static uint32_t rank_of(const Spec *spec, Point at) {
    const uint32_t number = (uint32_t)(at.y << RANK_BITS / 2 | at.x);
    return spec->random_ties ? shuffled_rank(number, spec->tie_seed) : number;
}

static bool goes_before(const Spec *spec, const Node *a, const Node *b) {
    if (fabs(a->f - b->f) > TOLERANCE)
        return a->f < b->f;
    if (fabs(a->g - b->g) > TOLERANCE)
        return (a->g > b->g) == (spec->ties == TIES_LARGER_G);
    return rank_of(spec, a->at) > rank_of(spec, b->at);
}

static Node *first_open(PlainSearch *plain) {
    Node *first = NULL;
    for (int32_t y = 0; y <= plain->setup.grid->height; y++) {
        for (int32_t x = 0; x <= plain->setup.grid->width; x++) {
            Node *node = &plain->nodes[y][x];
            if (node->state == NODE_OPEN &&
                (first == NULL || goes_before(&plain->setup.spec, node, first)))
                first = node;
        }
    }
    return first;
}

static Node *successor(PlainSearch *plain, const Node *s, Direction direction) {
    const Point at = point_step(s->at, direction);
    return grid_has_vertex(plain->setup.grid, at) && plain_segment_is_legal(plain, s->at, at)
               ? node_at(plain, at)
               : NULL;
}

static void theta_update(PlainSearch *plain, const Node *s, Node *next) {
    const Node *best = s;
    Via via = VIA_PATH_1;
    const Node *ancestor = s;
    do {
        ancestor = node_at(plain, ancestor->parent);
        if (plain_segment_is_legal(plain, ancestor->at, next->at)) {
            best = ancestor;
            via = point_equal(best->at, s->parent) ? VIA_PATH_2 : VIA_ANCESTOR;
        }
    } while (plain->setup.spec.ancestors && ancestor->has_parent);
    take_if_shorter(plain, best, next, via);
}

static void lazy_set_vertex(PlainSearch *plain, Node *s) {
    if (plain_segment_is_legal(plain, s->parent, s->at))
        return;
    s->g = INFINITY;
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        const Node *neighbour = successor(plain, s, direction);
        if (neighbour != NULL && neighbour->state == NODE_CLOSED)
            take_if_shorter(plain, neighbour, s, VIA_PATH_1);
    }
}

SearchStatus plain_step(PlainSearch *plain) {
    const Spec *spec = &plain->setup.spec;
    Node *s = first_open(plain);
    if (s == NULL)
        return SEARCH_NO_PATH;
    if (spec->algorithm == &lazy_theta_algorithm)
        lazy_set_vertex(plain, s);
    if (point_equal(s->at, plain->goal))
        return SEARCH_FOUND;
    s->state = NODE_CLOSED;
    plain->expanding = s->at;
    plain->counts.expanded++;
    plain->counts.reexpanded += plain->was_expanded[s->at.y][s->at.x];
    plain->was_expanded[s->at.y][s->at.x] = true;
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        Node *next = successor(plain, s, direction);
        if (next == NULL || (next->state == NODE_CLOSED && !spec->reopen))
            continue;
        if (spec->algorithm == &theta_algorithm)
            theta_update(plain, s, next);
        else if (spec->algorithm == &lazy_theta_algorithm)
            take_if_shorter(plain, node_at(plain, s->parent), next, VIA_PATH_2);
        else
            take_if_shorter(plain, s, next, VIA_EDGE);
    }
    return SEARCH_RUNNING;
}
