/* The successors of an Anya node: what its root sees of the next row, and what a corner in it sees
 * that the root does not. A shortest path turns nowhere else.
 *
 * A successor that leads nowhere is dropped, and a cone that leads to one place only moves on there
 * without a stay on the open list: the paper's cul-de-sac and intermediate pruning. */
#include "search/any_angle/anya_expand.h"

#include "search/any_angle/anya_inspect.h"

/* Where a cone can turn as it passes into a gap: round a wall at that end of the gap, or round one
 * that it has just passed, beside that end of its own. */
typedef struct {
    bool left_ahead, right_ahead, left_behind, right_behind;
} Turns;

static const Grid *grid_of(const Anya *self) {
    return self->search.setup.grid;
}

static bool is_wall(const Anya *self, int32_t x, int32_t row) {
    return grid_bit(grid_of(self), grid_index(grid_of(self), (Point){x, row}));
}

void anya_open(Anya *self, const AnyaNode *node) {
    const uint32_t number = anya_take_node(self);
    if (number == NO_NODE)
        self->failed = true;
    if (self->failed)
        return;
    self->nodes[number] = *node;
    open_push(&self->open, number, self->roots[node->root].g, anya_h(self, &node->interval));
    self->search.counts.generated++;
    if (UNLIKELY(search_is_watched(&self->search)))
        anya_notify(self, NODE_GENERATED, node);
}

static ALWAYS_INLINE Turns turns_into(const Anya *self, const Interval *cone, Heading heading,
                                      Gap gap) {
    const int32_t behind = cell_row(cone->y - heading, heading);
    return (Turns){.left_ahead = gap.left >= cone->first && gap.left > cone->root.x,
                   .right_ahead = gap.right <= cone->last && gap.right < cone->root.x,
                   .left_behind = gap.left < cone->first && is_wall(self, cone->first - 1, behind),
                   .right_behind = gap.right > cone->last && is_wall(self, cone->last, behind)};
}

static bool any_turn(Turns turns) {
    return turns.left_ahead | turns.right_ahead | turns.left_behind | turns.right_behind;
}

/* True if the cone meets the gap only at a pinch. */
static bool is_squeeze(const Interval *cone, Gap gap, Turns turns) {
    return (turns.left_behind && gap.right == cone->first) ||
           (turns.right_behind && gap.left == cone->last);
}

/* Moves a cone on for as long as no wall is in it or beside it, short of the goal's row. It has
 * then one successor, between the same rays, and nobody need know where the gap ends. */
static ALWAYS_INLINE void coast(Anya *self, AnyaNode *node, Heading heading) {
    Interval *cone = &node->interval;
    const int32_t behind = cell_row(cone->y - heading, heading);
    if (is_wall(self, cone->first - 1, behind) || is_wall(self, cone->last, behind))
        return;
    while (cone->y != self->search.goal.y) {
        Interval next = *cone;
        cone_move_to(&next, cone->y + heading);
        const int32_t left = (next.first < cone->first ? next.first : cone->first) - 1;
        const int32_t width = (next.last > cone->last ? next.last : cone->last) + 1 - left;
        if (left < 0 || run_length(grid_of(self), left, cell_row(cone->y, heading), RIGHTWARD,
                                   false, width) < width)
            return;
        if (UNLIKELY(search_is_watched(&self->search)))
            anya_mark(self, node, NODE_CLOSED);
        *cone = next;
    }
}

/* Moves a new cone on until it sees the goal or has a choice, and opens it there. */
static void add_cone(Anya *self, AnyaNode *node, Heading heading) {
    Interval *cone = &node->interval;
    while (!anya_sees_goal(self, cone)) {
        Gap gap, other;
        if (!find_gap(grid_of(self), cone, heading, cone->first - 1, &gap))
            return;
        if (any_turn(turns_into(self, cone, heading, gap)) ||
            find_gap(grid_of(self), cone, heading, gap.right + 1, &other))
            break;
        if (UNLIKELY(search_is_watched(&self->search)))
            anya_mark(self, node, NODE_CLOSED);
        if (!cone_project(cone, heading, gap))
            return;
        coast(self, node, heading);
    }
    anya_open(self, node);
}

/* Opens what a root sees through a gap beside it, between two rays. */
static void add_first_cone(Anya *self, uint32_t root, Heading heading, Gap gap, Ray left,
                           Ray right) {
    const Point at = self->roots[root].at;
    AnyaNode node = {.interval = {.root = at, .y = at.y, .left = left, .right = right},
                     .root = root};
    if (cone_project(&node.interval, heading, gap))
        add_cone(self, &node, heading);
}

/* Opens all that a root sees of the row above or below it. */
static void add_whole_cone(Anya *self, uint32_t root, Heading heading) {
    const Point at = self->roots[root].at;
    const Gap gap = gap_at(grid_of(self), at.x, cell_row(at.y, heading));
    if (gap.left < gap.right)
        add_first_cone(self, root, heading, gap, ray_along_row(LEFTWARD), ray_along_row(RIGHTWARD));
}

/* Opens the root's row from x on, up to the far end of the first wall beside it: the next place to
 * turn. A wall on the other side too makes a dead end, or a pinch if it begins just there. */
static void add_flat(Anya *self, uint32_t root, int32_t x, Side side) {
    const Grid *grid = grid_of(self);
    const Point at = self->roots[root].at;
    const int32_t above = free_length(grid, x, at.y - 1, side);
    const int32_t below = free_length(grid, x, at.y, side);
    const int32_t near = above < below ? above : below, far = above + below - near;
    const int32_t wall = run_length(grid, x + side * near, above < below ? at.y - 1 : at.y, side,
                                    true, far - near + 1);
    const bool dead_end =
        self->search.setup.spec.no_squeeze ? near + wall >= far : near + wall > far;
    const int32_t length = dead_end ? far : near + wall;
    const AnyaNode node = {.interval = {.root = at,
                                        .y = at.y,
                                        .first = side == RIGHTWARD ? x + 1 : x - length,
                                        .last = side == RIGHTWARD ? x + length : x - 1},
                           .root = root};
    if (!dead_end || anya_sees_goal(self, &node.interval))
        anya_open(self, &node);
}

/* Turns at vertex x into the shadow of the wall on one side, and along it too if it is behind. The
 * ray that goes straight on stays with the old root. */
static void turn(Anya *self, const AnyaNode *node, int32_t x, Side side, Gap gap, bool behind) {
    const Interval *cone = &node->interval;
    uint32_t root = 0;
    if (!anya_add_root(self, (Point){x, cone->y}, node->root, &root))
        return;
    const Ray straight = {.run = x - cone->root.x, .rise = interval_depth(cone), .open = true};
    add_first_cone(self, root, cone_heading(cone), gap,
                   side == LEFTWARD ? ray_along_row(side) : straight,
                   side == LEFTWARD ? straight : ray_along_row(side));
    if (behind)
        add_flat(self, root, x, side);
}

static void expand_cone(Anya *self, const AnyaNode *node) {
    const Interval *cone = &node->interval;
    const Heading heading = cone_heading(cone);
    Gap gap;
    for (int32_t x = cone->first - 1; find_gap(grid_of(self), cone, heading, x, &gap);
         x = gap.right + 1) {
        const Turns turns = turns_into(self, cone, heading, gap);
        if (self->search.setup.spec.no_squeeze && is_squeeze(cone, gap, turns))
            continue;
        AnyaNode next = *node;
        if (cone_project(&next.interval, heading, gap))
            add_cone(self, &next, heading);
        if (turns.left_ahead)
            turn(self, node, gap.left, LEFTWARD, gap, false);
        if (turns.right_ahead)
            turn(self, node, gap.right, RIGHTWARD, gap, false);
        if (turns.left_behind)
            turn(self, node, cone->first, LEFTWARD, gap, true);
        if (turns.right_behind)
            turn(self, node, cone->last, RIGHTWARD, gap, true);
    }
}

static void expand_flat(Anya *self, const AnyaNode *node) {
    const Point end = flat_end(&node->interval);
    const Side side = flat_side(&node->interval);
    const int32_t passed = side == RIGHTWARD ? end.x - 1 : end.x;

    uint32_t root = 0;
    if (anya_add_root(self, end, node->root, &root))
        add_whole_cone(self, root, is_wall(self, passed, end.y - 1) ? UPWARD : DOWNWARD);
    add_flat(self, node->root, end.x, side);
}

static void expand_start(Anya *self) {
    const SearchSetup *setup = &self->search.setup;
    const Point s = self->search.start;
    add_flat(self, 0, s.x, RIGHTWARD);
    add_whole_cone(self, 0, DOWNWARD);
    if (setup->spec.no_squeeze && setup->cell_endpoints &&
        !cell_endpoint_admits(setup->grid, s, point_spot(point_step(s, NORTH_WEST))))
        return;
    add_flat(self, 0, s.x, LEFTWARD);
    add_whole_cone(self, 0, UPWARD);
}

void anya_expand(Anya *self, const AnyaNode *node) {
    const Interval *interval = &node->interval;
    self->search.counts.expanded++;
    if (UNLIKELY(search_is_watched(&self->search)))
        anya_notify(self, NODE_EXPANDED, node);
    if (!interval_is_flat(interval))
        expand_cone(self, node);
    else if (interval->first == interval->root.x)
        expand_start(self);
    else
        expand_flat(self, node);
}
