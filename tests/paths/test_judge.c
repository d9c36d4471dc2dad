/* The judge of paths, against exact geometry and against the paths of every algorithm. */
#include "grid/moves.h"
#include "judge/path_faults.h"
#include "sim/run.h"
#include "support/answers.h"
#include "support/cheapest.h"
#include "support/harness.h"

static void add(Path *path, Spot spot) {
    if (!path_add(path, spot))
        abort();
}

/* Up to two points lie between the endpoints: vertices, or quarters of a cell. */
static void draw_path(Random *random, const Map *map, Path *path) {
    const int32_t parts = random_chance(random, 0.5) ? 1 : 4;
    path->count = 0;
    add(path, point_spot(map->start));
    for (int32_t left = random_below(random, 3); left >= 0; left--) {
        Spot spot = point_spot(map->goal);
        if (left > 0) {
            spot.x = (double)random_below(random, parts * map->walls.width + 1) / parts;
            spot.y = (double)random_below(random, parts * map->walls.height + 1) / parts;
        }
        const Spot last = path->spots[path->count - 1];
        if (spot.x != last.x || spot.y != last.y)
            add(path, spot);
    }
}

static bool blames_real_walls(const Map *map, const Fault *fault) {
    bool real = fault->wall_count > 0;
    for (size_t i = 0; i < fault->wall_count; i++)
        real &= grid_has_cell(&map->walls, fault->walls[i]) &&
                grid_blocked(&map->walls, fault->walls[i]);
    return real;
}

START_TEST(any_angle_verdicts_equal_exact_geometry) {
    Random random = {(uint64_t)_i};
    Path path = {0};
    int legal = 0;
    for (int number = 0; number < 3000; number++) {
        Map map = numbered_map(&random, number, 6);
        const Geometry geometry = rules_for(&map, _i);
        const Rules rules = {
            .map = &map, .world = &any_angle_world, .no_squeeze = geometry.no_squeeze};
        map.format = geometry.cell_endpoints ? MAP_ASCII : MAP_VERTEX;
        for (int trial = 0; trial < 30; trial++) {
            map.start = any_vertex(&random, &map.walls);
            draw_path(&random, &map, &path);
            const Faults faults = judge_path(&rules, &path);
            if ((faults.count == 0) != (geometry_fault(&geometry, &path) == NULL) ||
                (faults.count > 0 && !blames_real_walls(&map, &faults.first[0])))
                ck_abort_msg("%s", geometry_describe(&map.walls, map.start, map.goal));
            legal += faults.count == 0;
        }
        map_free(&map);
    }
    ck_assert(legal > 20000 && legal < 70000);
    path_free(&path);
}
END_TEST

START_TEST(a_step_between_cells_is_legal_just_if_it_is_a_move) {
    Random random = {1};
    const CellRules reference = cell_rules_at(_i);
    const Spec spec = spec_of(text_of("cell-astar,%s", reference.options));
    for (int number = 0; number < 300; number++) {
        Map map = random_map(&random, MAP_ASCII, 4, 0.3);
        const Rules rules = spec_rules(&spec, &map), fog = {.map = &map, .world = &fog_world};
        for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
            map.goal = point_step(map.start, direction);
            Spot spots[] = {point_spot(map.start), point_spot(map.goal)};
            const Path path = {.spots = spots, .count = COUNT_OF(spots)};
            const bool move = isfinite(reference_step(&map, reference, map.start, map.goal));
            if ((judge_path(&rules, &path).count == 0) != move ||
                (judge_path(&fog, &path).count == 0) != (move && !is_diagonal(direction)))
                ck_abort_msg("%s", geometry_describe(&map.walls, map.start, map.goal));
        }
        map_free(&map);
    }
}
END_TEST

static void judge_run(const Map *map, const Spec *spec) {
    Error error;
    Path path = {0};
    Run *run = run_create(map, spec, &(RunOptions){.remember = true}, &error);
    if (run == NULL)
        abort();
    const Rules rules = spec_rules(spec, map);
    if (run_finish(run) == RUN_REACHED &&
        !(run_path(run, &path) && judge_path(&rules, &path).count == 0 &&
          same_length(run_metrics(run).length, path_length(&path))))
        ck_abort_msg("%s on %s", spec->algorithm->name,
                     geometry_describe(&map->walls, map->start, map->goal));
    path_free(&path);
    run_destroy(run);
}

START_TEST(every_algorithm_reports_the_length_of_a_legal_path) {
    Random random = {2};
    for (int number = 0; number < 1000; number++) {
        Map map = random_map(&random, number % 2 ? MAP_VERTEX : MAP_ASCII, 12, 0.05 * (number % 9));
        for (size_t i = 0; i < algorithm_count(); i++) {
            Spec spec = spec_default(algorithm_at(i));
            spec.no_squeeze = spec_takes(&spec, OPTION_NO_SQUEEZE) && random_chance(&random, 0.5);
            judge_run(&map, &spec);
        }
        map_free(&map);
    }
}
END_TEST

/* The tolerance for fractions must not let a segment between vertices clip a wall. */
START_TEST(the_smallest_cut_on_the_largest_grid_is_seen) {
    enum { N = GRID_MAX_SIDE };
    Map map;
    ck_assert(map_init(&map, "large", MAP_VERTEX, N, N));
    grid_set(&map.walls, (Point){N - 2, N - 2}, true);
    map.goal = (Point){N, N - 1};
    for (map.start.x = 0; map.start.x <= 2; map.start.x++) {
        Spot spots[] = {point_spot(map.start), point_spot(map.goal)};
        const Path path = {.spots = spots, .count = COUNT_OF(spots)};
        const Faults faults = judge_path(&(Rules){.map = &map, .world = &any_angle_world}, &path);
        ck_assert_uint_eq(faults.count, map.start.x == 0);
    }
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, any_angle_verdicts_equal_exact_geometry, 0, RULE_COUNT);
    tcase_add_loop_test(tests, a_step_between_cells_is_legal_just_if_it_is_a_move, 0,
                        CELL_RULE_COUNT);
    tcase_add_test(tests, every_algorithm_reports_the_length_of_a_legal_path);
    tcase_add_test(tests, the_smallest_cut_on_the_largest_grid_is_seen);
}
