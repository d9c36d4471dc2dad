/* The cells of a line of sight, and what blocks it, against exact geometry. */
#include "sim/lines/walkthrough.h"
#include "support/geometry.h"
#include "support/harness.h"
#include "support/maps.h"

enum { SIDE = 7 };

typedef struct {
    int visits[SIDE][SIDE];
    Point last;
} Tested;

static void note(void *context, Point cell) {
    Tested *tested = context;
    tested->visits[cell.y][cell.x]++;
    tested->last = cell;
}

/* Whether a piece of the segment, longer than a point, lies in the cell or on its side. Sampling is
 * exact here: no piece is shorter than one part in SIDE * SIDE, and no sample is on a crossing. */
static bool touches(Point from, Point to, Point cell) {
    enum { PARTS = 2 * 53 };
    for (int i = 1; i < PARTS; i += 2) {
        const int x = PARTS * from.x + i * (to.x - from.x) - PARTS * cell.x;
        const int y = PARTS * from.y + i * (to.y - from.y) - PARTS * cell.y;
        if (i != PARTS / 2 && x >= 0 && x <= PARTS && y >= 0 && y <= PARTS)
            return true;
    }
    return false;
}

static bool is_right(const Rules *rules, Point from, Point to) {
    const Grid *walls = &rules->map->walls;
    const Geometry geometry = {.grid = walls, .no_squeeze = rules->no_squeeze};
    Tested tested = {0};
    const Barrier barrier = sight_walk(rules, from, to, note, &tested);
    if ((barrier.kind == BARRIER_NONE) != geometry_sees(&geometry, from, to))
        return false;
    const bool is_slanted = from.x != to.x && from.y != to.y;
    for (int i = 0; i < walls->width * walls->height; i++) {
        const Point cell = {i % walls->width, i / walls->width};
        const int visits = tested.visits[cell.y][cell.x];
        const int due = touches(from, to, cell) ? 1 : 0;
        if (visits > due || (barrier.kind == BARRIER_NONE && visits != due))
            return false;
        /* The first wall that it enters ends the walk. */
        if (is_slanted && visits > 0 && grid_blocked(walls, cell) &&
            !(point_equal(cell, barrier.walls[0]) && point_equal(cell, tested.last)))
            return false;
    }
    return barrier.kind == BARRIER_NONE ||
           (grid_blocked(walls, barrier.walls[0]) && grid_blocked(walls, barrier.walls[1]) &&
            (barrier.kind == BARRIER_PINCH || touches(from, to, barrier.walls[0])));
}

START_TEST(the_cells_tested_are_those_on_the_line) {
    Random random = {5};
    for (int i = 0; i < 3000; i++) {
        Map map = random_map(&random, MAP_VERTEX, SIDE, i % 3 * 0.15);
        const Rules rules = {.map = &map, .world = &any_angle_world, .no_squeeze = _i == 1};
        if (!point_equal(map.start, map.goal) && !is_right(&rules, map.start, map.goal))
            ck_abort_msg("%s", geometry_describe(&map.walls, map.start, map.goal));
        map_free(&map);
    }
}
END_TEST

/* Under no-squeeze it also matters where a line ends, and whether the endpoints stand for cells. */
START_TEST(every_refusal_of_the_search_has_its_barrier) {
    const Spec spec = spec_of("theta,no-squeeze");
    Random random = {6};
    int pinches = 0;
    for (int i = 0; i < 300; i++) {
        Map map = random_map(&random, i % 2 == 0 ? MAP_VERTEX : MAP_ASCII, SIDE, 0.35);
        Error error;
        Walkthrough *walkthrough = walkthrough_create(&map, &spec, &error);
        const Script *script = walkthrough_script(walkthrough);
        while (run_status(walkthrough_run(walkthrough)) == RUN_ACTIVE) {
            ck_assert(walkthrough_tell(walkthrough));
            for (size_t j = 0; j < script->step_count; j++) {
                const LineStep *line = &script->steps[j];
                if (!line->has_looked ||
                    (line->role != CODE_SIGHT && line->role != CODE_EACH_NEIGHBOUR))
                    continue;
                if (line->holds != (line->barrier.kind == BARRIER_NONE))
                    ck_abort_msg("%s", geometry_describe(&map.walls, map.start, map.goal));
                if (line->barrier.kind == BARRIER_PINCH)
                    pinches++;
            }
        }
        walkthrough_destroy(walkthrough);
        map_free(&map);
    }
    ck_assert_int_gt(pinches, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_cells_tested_are_those_on_the_line, 0, 2);
    tcase_add_test(tests, every_refusal_of_the_search_has_its_barrier);
}
