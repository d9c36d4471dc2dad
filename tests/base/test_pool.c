/* The ordered thread pool. */
#include "base/pool.h"
#include "base/random.h"
#include "support/harness.h"

#include <stdatomic.h>

enum { ITEMS = 2000 };
static const unsigned THREADS[] = {1, 2, 7, 64};

typedef struct {
    atomic_size_t *begun;
    size_t delivered, most_waiting, stop_at;
} Tally;

/* Items take very different times, so they finish out of order. */
static uint64_t answer(size_t index) {
    uint64_t value = index;
    for (uint64_t rounds = random_mix(index) % 5000; rounds > 0; rounds--)
        value = random_mix(value);
    return value;
}

static void work(const void *context, size_t index, void *item) {
    ++*((const Tally *)context)->begun;
    *(uint64_t *)item += answer(index);
}

static bool deliver(void *context, size_t index, void *item) {
    Tally *tally = context;
    if (index != tally->delivered || *(uint64_t *)item != answer(index))
        ck_abort_msg("item %zu is wrong or out of turn", index);
    const size_t waiting = *tally->begun - tally->delivered++;
    if (waiting > tally->most_waiting)
        tally->most_waiting = waiting;
    return index != tally->stop_at;
}

static Tally run_items(size_t count, unsigned threads, size_t stop_at) {
    atomic_size_t begun = 0;
    Tally tally = {.begun = &begun, .stop_at = stop_at};
    Error error;
    ck_assert(pool_run(&(Tasks){count, sizeof(uint64_t), &tally, work, deliver}, threads, &error));
    ck_assert_uint_eq(tally.delivered, begun);
    tally.begun = NULL;
    return tally;
}

START_TEST(items_come_in_order_and_few_wait) {
    const Tally tally = run_items(ITEMS, THREADS[_i], SIZE_MAX);
    ck_assert_uint_eq(tally.delivered, ITEMS);
    ck_assert_uint_le(tally.most_waiting, 5UL * THREADS[_i]);
    ck_assert_uint_eq(run_items(0, THREADS[_i], SIZE_MAX).delivered, 0);
}
END_TEST

START_TEST(a_stop_still_delivers_what_has_begun) {
    const Tally tally = run_items(ITEMS, THREADS[_i], 100);
    ck_assert_uint_gt(tally.delivered, 100);
    ck_assert_uint_le(tally.delivered, 101 + 5UL * THREADS[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, items_come_in_order_and_few_wait, 0, COUNT_OF(THREADS));
    tcase_add_loop_test(tests, a_stop_still_delivers_what_has_begun, 0, COUNT_OF(THREADS));
}
