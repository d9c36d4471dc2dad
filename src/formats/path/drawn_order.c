/* Putting the marked cells of a drawing in the order of a path.
 *
 * A shortest path never touches itself, so each of its cells has one way on. Other paths do, and
 * then this is a depth-first search. It goes first to the cell with the fewest ways on, as in
 * Warnsdorff's rule for a knight's tour, and gives up after a bounded number of steps. */
#include "formats/path/drawn_order.h"

enum { SPARE_STEPS = 20000 };

typedef struct {
    Point at;
    uint8_t tried; /* a bit for each Direction */
} Visit;

typedef struct {
    const Map *map;
    Grid *marks; /* those not yet visited */
    StepKind steps;
} Ordering;

static bool allows_step(const Ordering *ordering, Point from, Direction direction) {
    if (direction <= NORTH || ordering->steps == STEPS_ANY)
        return true;
    const Point to = point_step(from, direction);
    const Grid *walls = &ordering->map->walls;
    return ordering->steps == STEPS_CLEAR_DIAGONALS &&
           !grid_blocked(walls, (Point){from.x, to.y}) &&
           !grid_blocked(walls, (Point){to.x, from.y});
}

static bool leads_to_mark(const Ordering *ordering, Point from, Direction direction) {
    const Point to = point_step(from, direction);
    return grid_has_cell(ordering->marks, to) && grid_blocked(ordering->marks, to) &&
           allows_step(ordering, from, direction);
}

static bool leads_to_goal(const Ordering *ordering, Point from) {
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        if (point_equal(point_step(from, direction), ordering->map->goal))
            return allows_step(ordering, from, direction);
    }
    return false;
}

static int count_ways_on(const Ordering *ordering, Point from) {
    int ways = leads_to_goal(ordering, from) ? 1 : 0;
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        if (leads_to_mark(ordering, from, direction))
            ways++;
    }
    return ways;
}

/* Picks the next mark to try from a cell; of equal ones, a straight step. False if none is left. */
static bool choose_step(const Ordering *ordering, Visit *visit, Point *next) {
    int fewest = INT32_MAX;
    Direction best = EAST;
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        if ((visit->tried & 1U << direction) != 0 || !leads_to_mark(ordering, visit->at, direction))
            continue;
        const int ways = count_ways_on(ordering, point_step(visit->at, direction));
        if (ways < fewest) {
            fewest = ways;
            best = direction;
        }
    }
    visit->tried |= (uint8_t)(1U << best);
    *next = point_step(visit->at, best);
    return fewest != INT32_MAX;
}

/* Fills visits[1] to visits[count] with the marks in order, and returns whether it could. */
static bool visit_all(const Ordering *ordering, Visit *visits, size_t count) {
    size_t depth = 0;
    visits[0] = (Visit){.at = ordering->map->start};
    for (size_t budget = 2 * count + SPARE_STEPS; budget > 0; budget--) {
        if (depth == count && leads_to_goal(ordering, visits[depth].at))
            return true;
        Point next;
        if (choose_step(ordering, &visits[depth], &next)) {
            grid_set(ordering->marks, next, false);
            visits[++depth] = (Visit){.at = next};
        } else if (depth > 0) {
            grid_set(ordering->marks, visits[depth--].at, true);
        } else {
            break;
        }
    }
    return false;
}

bool marks_order(const Map *map, Grid *marks, StepKind steps, Path *path) {
    const Ordering ordering = {map, marks, steps};
    const size_t count = grid_count_blocked(marks);
    Visit *visits = memory_alloc(NULL, count + 1, sizeof *visits);
    bool ok = visits != NULL;
    path->count = 0;
    if (ok && visit_all(&ordering, visits, count)) {
        for (size_t i = 0; ok && i <= count; i++)
            ok = path_add(path, point_spot(visits[i].at));
        ok = ok && path_add(path, point_spot(map->goal));
    }
    memory_free(visits);
    return ok;
}
