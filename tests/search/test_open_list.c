/* Whole-number costs against exact arithmetic, and both open lists against a plain array. */
#include "search/open_list.h"
#include "support/harness.h"
#include "support/maps.h"

/* The closest calls are m straight steps against n diagonal ones where m^2 - 2 n^2 is 1 or -1. */
START_TEST(octile_costs_compare_exactly_on_the_largest_grid) {
    const int64_t vertices = (int64_t)(GRID_MAX_SIDE + 1) * (GRID_MAX_SIDE + 1);
    for (int64_t m = 1, n = 1; n <= vertices; m += 2 * n, n = m - n) {
        const Cost difference = m * COST_STRAIGHT - n * COST_DIAGONAL;
        ck_assert(difference != 0 && (difference > 0) == (m * m > 2 * n * n));
    }
    ck_assert_int_le(vertices, COST_INFINITE / 2 / COST_DIAGONAL);
}
END_TEST

START_TEST(a_straight_line_costs_what_its_steps_do) {
    const Point origin = {0, 0};
    for (int32_t n = 0; n <= GRID_MAX_SIDE; n++) {
        if (distance(EUCLID, origin, (Point){n, 0}) != n * COST_STRAIGHT ||
            distance(EUCLID, origin, (Point){n, n}) != n * COST_DIAGONAL)
            ck_abort_msg("%d steps", n);
    }
    for (Cost percent = 0; percent <= 10000; percent++) {
        const Metric metric = heuristic_metric(HEURISTIC_OCTILE, (double)percent / 100);
        if (metric.straight != COST_STRAIGHT / 100 * percent ||
            metric.diagonal != COST_DIAGONAL / 100 * percent)
            ck_abort_msg("a weight of %d%%", (int)percent);
    }
}
END_TEST

enum { MOST_ITEMS = 1500 };

typedef struct {
    uint32_t node;
    Cost f, g;
} Item;

static bool goes_before(const Spec *spec, Item a, Item b) {
    if (a.f != b.f)
        return a.f < b.f;
    if (a.g != b.g)
        return (a.g > b.g) == (spec->ties == TIES_LARGER_G);
    if (spec->random_ties)
        return shuffled_rank(a.node, spec->tie_seed) > shuffled_rank(b.node, spec->tie_seed);
    return a.node > b.node;
}

static void count_entry(void *context, uint32_t node, uint64_t key) {
    *(size_t *)context += node <= RANK_MASK && key > 0;
}

static Item take_first(const Spec *spec, Item *items, size_t *count) {
    size_t first = 0;
    for (size_t i = 1; i < *count; i++)
        first = goes_before(spec, items[i], items[first]) ? i : first;
    const Item item = items[first];
    items[first] = items[--*count];
    return item;
}

/* Each f is the last one taken plus up to 40 times `step`; now and then it falls instead. */
static void compare_orders(Random *random, const Spec *spec, OpenList *open, Cost step) {
    static Item items[MOST_ITEMS];
    size_t count = 0;
    Cost last_f = 30000 * COST_STRAIGHT + 1000 * step;
    for (uint32_t i = 0; i < MOST_ITEMS; i++) {
        const Cost f = last_f + (random_below(random, 42) - 1) * step;
        const Cost h = random_below(random, 4) * (10000 * COST_STRAIGHT);
        items[count++] = (Item){(i * 7919 * 7919) & RANK_MASK, f, f - h};
        open_push(open, items[count - 1].node, f - h, h);
        while (count > 0 && random_chance(random, i / 250 % 2 == 0 ? 0.2 : 0.6)) {
            const Item expected = take_first(spec, items, &count);
            uint32_t node = 0;
            if (!open_first(open, &node) || node != expected.node)
                ck_abort_msg("wrong node after push %u", i);
            open_pop(open);
            last_f = expected.f;
        }
    }
    size_t listed = 0;
    open_each(open, count_entry, &listed);
    ck_assert_uint_eq(listed, count);
}

START_TEST(nodes_come_out_in_order_whatever_the_pattern_of_f) {
    static const char *const ties[] = {"ties=larger-g", "ties=smaller-g", "tie-seed=5"};
    const Spec spec =
        spec_of(text_of("astar,queue=%s,%s", _i % 2 ? "heap" : "buckets", ties[_i / 2]));
    Random random = {3};
    static OpenList open;
    ck_assert(open_init(&open, &spec, true, NULL));
    for (Cost step = 0; step < 100 * COST_STRAIGHT; step = step * 2 + 1) {
        compare_orders(&random, &spec, &open, step);
        open_clear(&open);
        ck_assert(!open_first(&open, &(uint32_t){0}));
    }
    open_free(&open);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, octile_costs_compare_exactly_on_the_largest_grid);
    tcase_add_test(tests, a_straight_line_costs_what_its_steps_do);
    tcase_add_loop_test(tests, nodes_come_out_in_order_whatever_the_pattern_of_f, 0, 6);
}
