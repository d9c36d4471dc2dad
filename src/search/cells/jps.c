/* Jump point search (Harabor and Grastien 2011, with the block scans and pruning of 2014).
 *
 * Of all the equally short ways across open ground, it follows only the one that takes its diagonal
 * steps first. Such a way turns only just past the end of a wall, at a jump point, so nothing else
 * goes on the open list. A node is reached from its parent by a diagonal run and a straight one. */
#include "search/best_first.h"
#include "search/cells/jps_view.h"
#include "search/insight.h"

typedef struct {
    BestFirst base;
    JpsView views[VIEW_COUNT];
    Cost g; /* of the node being expanded */
} Jps;

/* The scans of an expansion are made for real, or made again to show them. One of the last two is
 * NULL, and the compiler knows which, so a real expansion pays nothing for the other kind. */
typedef struct {
    const Jps *jps;
    Jps *opener;      /* opens the jump points that they find */
    Insight *insight; /* is told which cells they pass */
} Scanner;

/* Returns a bit for each of the 64 cells from an index on, which is set for a jump point: a free
 * cell that touches a wall at a corner, where the two cells between them are free. */
static uint64_t jump_points(const Grid *grid, uint32_t index) {
    const uint64_t level = grid_window(grid, index);
    if (level == UINT64_MAX)
        return 0; /* as in the frame, beyond which nothing may be read */
    const uint64_t west = ~grid_window(grid, index - 1), east = ~grid_window(grid, index + 1);
    uint64_t points = 0;
    for (uint32_t row = index - grid->stride; row <= index + grid->stride; row += 2 * grid->stride)
        points |= ~grid_window(grid, row) &
                  ((west & grid_window(grid, row - 1)) | (east & grid_window(grid, row + 1)));
    return points & ~level;
}

static ALWAYS_INLINE Vertex *node_at(const BestFirst *base, Point cell) {
    return find_vertex(base, true, cell);
}

static bool prepare(Search *search) {
    return views_init(((Jps *)search)->views, search->setup.grid, search->setup.meter) &&
           best_first_prepare_sparse(search, jump_points);
}

static void release(Search *search) {
    views_free(((Jps *)search)->views);
    best_first_release(search);
}

static SearchStatus start(Search *search) {
    views_set_goal(((Jps *)search)->views, search->goal);
    return best_first_start(search);
}

static Direction clockwise(Direction straight) {
    return (Direction)((straight + 1) % VIEW_COUNT);
}

static Direction anticlockwise(Direction straight) {
    return direction_opposite(clockwise(straight));
}

static inline Point moved(Point from, Direction direction, uint32_t steps) {
    const Point step = point_step((Point){0, 0}, direction);
    return (Point){from.x + (int32_t)steps * step.x, from.y + (int32_t)steps * step.y};
}

/* Does UpdateVertex for the cell that lies some diagonal and then some straight steps from s. */
static void reach(Jps *self, Point s, Point next, uint32_t diagonals, uint32_t straights) {
    const Cost g = self->g + diagonals * COST_DIAGONAL + straights * COST_STRAIGHT;
    Vertex *node = node_at(&self->base, next);
    if (g < vertex_g(node))
        open_found_vertex(&self->base, node, next, s, g, VIA_EDGE);
}

static ALWAYS_INLINE void tell_scan(Scanner scanner, Point from, Direction direction,
                                    uint32_t steps) {
    if (scanner.insight != NULL && steps > 0)
        insight_add_feature(
            scanner.insight,
            (Feature){.kind = FEATURE_SCAN, .from = from, .to = moved(from, direction, steps)});
}

/* Ends a straight scan that stopped so many steps from a cell, which has that index in its view.
 * Returns true if a jump point is to be opened there. */
static ALWAYS_INLINE bool end_scan(Scanner scanner, Point from, Direction direction, uint32_t index,
                                   uint32_t steps) {
    const bool is_wall = grid_bit(&scanner.jps->views[direction].walls, index + steps);
    tell_scan(scanner, from, direction, is_wall ? steps - 1 : steps);
    return scanner.opener != NULL && !is_wall;
}

static ALWAYS_INLINE void jump_straight(Scanner scanner, Point s, Direction direction) {
    const JpsView *view = &scanner.jps->views[direction];
    const uint32_t from = view_index(view, s);
    const uint32_t steps = scan(&view->stops, from);
    if (end_scan(scanner, s, direction, from, steps))
        reach(scanner.opener, s, moved(s, direction, steps), 0, steps);
}

/* Runs between `left` and the next direction clockwise, scanning along both at every step. */
static ALWAYS_INLINE void jump_diagonally(Scanner scanner, Point s, Direction left) {
    const Direction right = clockwise(left);
    const Direction diagonal = (Direction)(SOUTH_EAST + left);
    const JpsView *a = &scanner.jps->views[left];
    const JpsView *b = &scanner.jps->views[right];
    uint32_t in_a = view_index(a, s);
    uint32_t in_b = view_index(b, s);
    uint32_t run = 0;
    while (!diagonal_is_blocked(a, in_a)) {
        run++;
        in_a += 1 + a->walls.stride;
        in_b += 1 - b->walls.stride;
        if (in_a == a->goal) {
            if (scanner.opener != NULL)
                reach(scanner.opener, s, scanner.jps->base.search.goal, run, 0);
            break;
        }
        const uint32_t steps_a = scan(&a->stops, in_a);
        const uint32_t steps_b = scan(&b->stops, in_b);
        const Point here = moved(s, diagonal, run);
        if (end_scan(scanner, here, left, in_a, steps_a))
            reach(scanner.opener, s, moved(here, left, steps_a), run, steps_a);
        if (end_scan(scanner, here, right, in_b, steps_b))
            reach(scanner.opener, s, moved(here, right, steps_b), run, steps_b);
    }
    tell_scan(scanner, s, diagonal, run);
}

/* Returns the direction of the straight run that ends a jump. */
static Direction arrival(Point from, Point to) {
    const bool upright = abs(to.y - from.y) >= abs(to.x - from.x);
    const bool backward = upright ? to.y < from.y : to.x < from.x;
    /* EAST, SOUTH, WEST and NORTH are 0 to 3. Sums spare branches that could not be predicted. */
    return (Direction)((upright ? 1 : 0) + (backward ? 2 : 0));
}

/* Returns the straight direction that has the diagonal toward the goal on its clockwise side. */
static Direction left_of_goal(Point s, Point goal) {
    if (goal.y > s.y)
        return goal.x > s.x ? EAST : SOUTH;
    return goal.x < s.x ? WEST : NORTH;
}

/* Tries to reach the goal in one jump. Nothing is shorter, so the other scans can be spared. */
static ALWAYS_INLINE bool jump_to_goal(Scanner scanner, Point s) {
    const Jps *self = scanner.jps;
    const Point goal = self->base.search.goal;
    const uint32_t dx = (uint32_t)abs(goal.x - s.x);
    const uint32_t dy = (uint32_t)abs(goal.y - s.y);
    const uint32_t diagonals = dx < dy ? dx : dy;
    const uint32_t straights = dx + dy - 2 * diagonals;
    const Direction left = left_of_goal(s, goal);

    const JpsView *last = &self->views[arrival(s, goal)];
    if (scan(&last->walls, last->goal - straights) <= straights)
        return false;
    const JpsView *first = &self->views[left];
    for (uint32_t i = 0; i < diagonals; i++) {
        if (diagonal_is_blocked(first, view_index(first, s) + i * (1 + first->walls.stride)))
            return false;
    }
    const Direction diagonal = (Direction)(SOUTH_EAST + left);
    tell_scan(scanner, s, diagonal, diagonals);
    tell_scan(scanner, moved(s, diagonal, diagonals), arrival(s, goal), straights);
    if (scanner.opener != NULL)
        reach(scanner.opener, s, goal, diagonals, straights);
    return true;
}

static ALWAYS_INLINE void jump_from_start(Scanner scanner, Point s) {
    if (grid_blocked(scanner.jps->base.search.setup.grid, s) || jump_to_goal(scanner, s))
        return;
    for (Direction direction = EAST; direction <= NORTH; direction++) {
        jump_straight(scanner, s, direction);
        jump_diagonally(scanner, s, direction);
    }
}

/* Goes on straight ahead, and turns only to a side where a wall has just ended. */
static ALWAYS_INLINE void jump_onward(Scanner scanner, Point parent, Point s) {
    const Direction ahead = arrival(parent, s);
    const JpsView *view = &scanner.jps->views[ahead];
    const uint32_t index = view_index(view, s);
    jump_straight(scanner, s, ahead);
    Moves sides = move_if(is_wall_end(view, index + view->walls.stride), clockwise(ahead)) |
                  move_if(is_wall_end(view, index - view->walls.stride), anticlockwise(ahead));
    for (; sides != 0; sides &= sides - 1) {
        const Direction side = first_move(sides);
        jump_straight(scanner, s, side);
        jump_diagonally(scanner, s, side == clockwise(ahead) ? ahead : side);
    }
}

static ALWAYS_INLINE void expand(BestFirst *base, Point s) {
    Jps *self = (Jps *)base;
    const Scanner scanner = {.jps = self, .opener = self};
    const Vertex *node = node_at(base, s);
    self->g = vertex_g(node);
    if (UNLIKELY(point_equal(s, base->search.start)))
        jump_from_start(scanner, s);
    else
        jump_onward(scanner, vertex_parent(node), s);
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_loop((BestFirst *)search, true, limit, NULL, expand);
}

static int32_t steps_between(Point a, Point b) {
    return abs(a.x - b.x) > abs(a.y - b.y) ? abs(a.x - b.x) : abs(a.y - b.y);
}

static void explain(const Search *search, const Node *expanded, Insight *insight) {
    if (expanded == NULL)
        return;
    const Scanner scanner = {.jps = (const Jps *)search, .insight = insight};
    if (point_equal(expanded->at, search->start))
        jump_from_start(scanner, expanded->at);
    else
        jump_onward(scanner, expanded->parent, expanded->at);
    size_t cells = 0;
    for (size_t i = 0; i < insight->feature_count; i++)
        cells += (size_t)steps_between(insight->features[i].from, insight->features[i].to);
    phrase_add(&insight->remark,
               "Scanned %s cell%s for the goal, or a jump point just past a wall's end.",
               insight_value((double)cells).text, plural(cells));
}

/* Writes the cells of a jump, without its first. */
static void spell_out(Point from, Point to, Spot *spots) {
    const int32_t steps = steps_between(from, to);
    const int32_t diagonals = point_manhattan(from, to) - steps;
    const Point straight = point_step((Point){0, 0}, arrival(from, to));
    const Spot diagonal = {sign_of(to.x - from.x), sign_of(to.y - from.y)};
    Spot at = point_spot(from);
    for (int32_t i = 0; i < diagonals; i++)
        spots[i] = at = (Spot){at.x + diagonal.x, at.y + diagonal.y};
    for (int32_t i = diagonals; i < steps; i++)
        spots[i] = at = (Spot){at.x + straight.x, at.y + straight.y};
}

static bool path_of_cells(Search *search, Path *path) {
    const BestFirst *base = (const BestFirst *)search;
    size_t count = 1;
    for (Point s = search->goal, parent; !point_equal(s, search->start); s = parent) {
        parent = vertex_parent(node_at(base, s));
        count += (size_t)steps_between(parent, s);
    }
    Spot *spots = memory_grow(path->meter, path->spots, &path->capacity, count, sizeof *spots);
    if (spots == NULL)
        return false;
    path->spots = spots;
    path->count = count;
    for (Point s = search->goal, parent; !point_equal(s, search->start); s = parent) {
        parent = vertex_parent(node_at(base, s));
        count -= (size_t)steps_between(parent, s);
        spell_out(parent, s, &spots[count]);
    }
    spots[0] = point_spot(search->start);
    return true;
}

static const SearchOps OPS = {.size = sizeof(Jps),
                              .prepare = prepare,
                              .release = release,
                              .start = start,
                              .advance = advance,
                              .inspect = best_first_inspect,
                              .each_open = best_first_each_open,
                              .path = path_of_cells,
                              .explain = explain};

/* No weight: the pruning is sound only if each node is expanded with its smallest g. */
const Algorithm jps_algorithm = {
    .name = "jps",
    .title = "Jump point search",
    .summary = "Jumps over open ground, and opens only turning points. Always shortest.",
    .world = &cells_world,
    .options =
        (BEST_FIRST_OPTIONS & ~TAKES(OPTION_WEIGHT)) | TAKES(OPTION_MOVES) | TAKES(OPTION_CORNERS),
    .queue = QUEUE_BUCKETS,
    .promise = PROMISE_CHEAPEST,
    .has_sparse_nodes = true,
    .ops = &OPS,
};
