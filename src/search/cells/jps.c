/* Jump point search (Harabor and Grastien 2011, with the block scans and pruning of 2014).
 *
 * Of all the equally short ways across open ground, it follows only the one that takes its diagonal
 * steps first. Such a way turns only just past the end of a wall, at a jump point, so nothing else
 * goes on the open list. A node is reached from its parent by a diagonal run and a straight one. */
#include "search/best_first.h"
#include "search/cells/jps_view.h"

typedef struct {
    BestFirst base;
    View views[VIEW_COUNT];
    Cost g; /* of the node being expanded */
} Jps;

/* A jump point touches a wall at a corner, and the two cells between them are free. */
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

/* UpdateVertex for the cell that lies some diagonal steps and then some straight ones from s. */
static void reach(Jps *self, Point s, Point next, uint32_t diagonals, uint32_t straights) {
    const Cost g = self->g + diagonals * COST_DIAGONAL + straights * COST_STRAIGHT;
    Vertex *node = node_at(&self->base, next);
    if (g < vertex_g(node))
        open_found_vertex(&self->base, node, next, s, g, VIA_EDGE);
}

static ALWAYS_INLINE void jump_straight(Jps *self, Point s, Direction direction) {
    const View *view = &self->views[direction];
    const uint32_t from = view_index(view, s);
    const uint32_t steps = scan(&view->stops, from);
    if (!grid_bit(&view->walls, from + steps))
        reach(self, s, moved(s, direction, steps), 0, steps);
}

/* Runs between `left` and the next direction clockwise, scanning along both at every step. */
static ALWAYS_INLINE void jump_diagonally(Jps *self, Point s, Direction left) {
    const Direction right = clockwise(left);
    const Direction diagonal = (Direction)(SOUTH_EAST + left);
    const View *a = &self->views[left];
    const View *b = &self->views[right];
    uint32_t in_a = view_index(a, s);
    uint32_t in_b = view_index(b, s);
    for (uint32_t run = 1; !diagonal_is_blocked(a, in_a); run++) {
        in_a += 1 + a->walls.stride;
        in_b += 1 - b->walls.stride;
        if (in_a == a->goal) {
            reach(self, s, self->base.search.goal, run, 0);
            return;
        }
        const uint32_t steps_a = scan(&a->stops, in_a);
        const uint32_t steps_b = scan(&b->stops, in_b);
        if (!grid_bit(&a->walls, in_a + steps_a))
            reach(self, s, moved(moved(s, diagonal, run), left, steps_a), run, steps_a);
        if (!grid_bit(&b->walls, in_b + steps_b))
            reach(self, s, moved(moved(s, diagonal, run), right, steps_b), run, steps_b);
    }
}

/* The direction of the straight run that ends a jump. */
static Direction arrival(Point from, Point to) {
    const bool upright = abs(to.y - from.y) >= abs(to.x - from.x);
    const bool backward = upright ? to.y < from.y : to.x < from.x;
    return (Direction)(upright + 2 * backward);
}

/* If one jump reaches the goal, nothing is shorter, and the scans on the way can be spared. */
static bool jump_to_goal(Jps *self, Point s) {
    const Point goal = self->base.search.goal;
    const uint32_t dx = (uint32_t)abs(goal.x - s.x);
    const uint32_t dy = (uint32_t)abs(goal.y - s.y);
    const uint32_t diagonals = dx < dy ? dx : dy;
    const uint32_t straights = dx + dy - 2 * diagonals;
    const Direction left =
        goal.y > s.y ? (goal.x > s.x ? EAST : SOUTH) : (goal.x < s.x ? WEST : NORTH);

    const View *last = &self->views[arrival(s, goal)];
    if (scan(&last->walls, last->goal - straights) <= straights)
        return false;
    const View *first = &self->views[left];
    for (uint32_t i = 0; i < diagonals; i++) {
        if (diagonal_is_blocked(first, view_index(first, s) + i * (1 + first->walls.stride)))
            return false;
    }
    reach(self, s, goal, diagonals, straights);
    return true;
}

static void expand_start(Jps *self, Point s) {
    if (grid_blocked(self->base.search.setup.grid, s) || jump_to_goal(self, s))
        return;
    for (Direction direction = EAST; direction <= NORTH; direction++) {
        jump_straight(self, s, direction);
        jump_diagonally(self, s, direction);
    }
}

/* Goes on straight ahead, and turns only to a side where a wall has just ended. */
static ALWAYS_INLINE void expand(BestFirst *base, Point s) {
    Jps *self = (Jps *)base;
    const Vertex *node = node_at(base, s);
    self->g = vertex_g(node);
    if (point_equal(s, base->search.start)) {
        expand_start(self, s);
        return;
    }
    const Direction ahead = arrival(vertex_parent(node), s);
    const View *view = &self->views[ahead];
    const uint32_t index = view_index(view, s);
    jump_straight(self, s, ahead);
    Moves sides = move_if(is_wall_end(view, index + view->walls.stride), clockwise(ahead)) |
                  move_if(is_wall_end(view, index - view->walls.stride), anticlockwise(ahead));
    for (; sides != 0; sides &= sides - 1) {
        const Direction side = first_move(sides);
        jump_straight(self, s, side);
        jump_diagonally(self, s, side == clockwise(ahead) ? ahead : side);
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_loop((BestFirst *)search, true, limit, NULL, expand);
}

static int32_t steps_between(Point a, Point b) {
    return abs(a.x - b.x) > abs(a.y - b.y) ? abs(a.x - b.x) : abs(a.y - b.y);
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
                              .path = path_of_cells};

/* No weight: the pruning is sound only if each node is expanded with its smallest g. */
const Algorithm jps_algorithm = {.name = "jps",
                                 .title = "Jump point search",
                                 .world = &cells_world,
                                 .options = (BEST_FIRST_OPTIONS & ~TAKES(OPTION_WEIGHT)) |
                                            TAKES(OPTION_MOVES) | TAKES(OPTION_CORNERS),
                                 .queue = QUEUE_BUCKETS,
                                 .ops = &OPS};
