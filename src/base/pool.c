/* Work shared among threads, with the results handed back in order. */
#include "base/pool.h"

#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* Enough that one slow item seldom leaves the other threads idle. */
enum { SLOTS_PER_THREAD = 4 };

/* The default is 128 KiB with musl, and with glibc 8 MiB, all of which `ulimit -v` counts. */
enum { STACK_BYTES = 2 << 20 };

/* Item i lives in slot i % slots, so delivered <= begun <= delivered + slots. Out of order,
 * each item has a slot of its own. */
typedef struct {
    const Tasks *tasks;
    bool in_order;
    size_t slots;
    char *items;

    pthread_mutex_t lock; /* guards all below */
    pthread_cond_t slot_filled, slot_emptied;
    bool *filled;
    size_t begun, delivered, end;
} Pool;

static void *item_at(const Pool *pool, size_t index) {
    return pool->items + index % pool->slots * pool->tasks->item_size;
}

static void work_on(const Pool *pool, size_t index) {
    memset(item_at(pool, index), 0, pool->tasks->item_size);
    pool->tasks->work(pool->tasks->context, index, item_at(pool, index));
}

static bool deliver(const Pool *pool, size_t index) {
    return pool->tasks->deliver(pool->tasks->context, index, item_at(pool, index));
}

static void *worker(void *argument) {
    Pool *pool = argument;
    pthread_mutex_lock(&pool->lock);
    while (pool->begun < pool->end) {
        if (pool->begun == pool->delivered + pool->slots) {
            pthread_cond_wait(&pool->slot_emptied, &pool->lock);
            continue;
        }
        const size_t index = pool->begun++;
        pthread_mutex_unlock(&pool->lock);
        work_on(pool, index);
        pthread_mutex_lock(&pool->lock);
        assert(!pool->filled[index % pool->slots]);
        pool->filled[index % pool->slots] = true;
        pthread_cond_signal(&pool->slot_filled);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

/* Finds an item that may be delivered now. The caller holds the lock. */
static bool find_ready(const Pool *pool, size_t *index) {
    if (pool->in_order) {
        *index = pool->delivered;
        return pool->filled[*index % pool->slots];
    }
    for (*index = 0; *index < pool->begun; (*index)++) {
        if (pool->filled[*index])
            return true;
    }
    return false;
}

/* The caller's thread delivers the items, while the workers make them. */
static void collect(Pool *pool) {
    pthread_mutex_lock(&pool->lock);
    while (pool->delivered < pool->end) {
        size_t index = 0;
        if (!find_ready(pool, &index)) {
            pthread_cond_wait(&pool->slot_filled, &pool->lock);
            continue;
        }
        pthread_mutex_unlock(&pool->lock);
        const bool go_on = deliver(pool, index);
        pthread_mutex_lock(&pool->lock);
        pool->filled[index % pool->slots] = false;
        pool->delivered++;
        assert(pool->delivered <= pool->begun && pool->begun <= pool->delivered + pool->slots);
        if (!go_on)
            pool->end = pool->begun;
        pthread_cond_broadcast(&pool->slot_emptied);
    }
    pthread_mutex_unlock(&pool->lock);
}

static void work_alone(const Pool *pool) {
    for (size_t index = 0; index < pool->end; index++) {
        work_on(pool, index);
        if (!deliver(pool, index))
            break;
    }
}

static void work_together(Pool *pool, pthread_t *workers, size_t wanted) {
    size_t started = 0;
    pthread_attr_t attributes;
    if (wanted > 1 && pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_BYTES);
        while (started < wanted &&
               pthread_create(&workers[started], &attributes, worker, pool) == 0)
            started++;
        pthread_attr_destroy(&attributes);
    }
    if (started > 0)
        collect(pool);
    else
        work_alone(pool);
    for (size_t i = 0; i < started; i++)
        pthread_join(workers[i], NULL);
}

static bool run(const Tasks *tasks, unsigned threads, bool in_order, Error *error) {
    const size_t wanted = threads < tasks->count ? threads : tasks->count;
    Pool pool = {.tasks = tasks,
                 .in_order = in_order,
                 .slots = (in_order ? wanted * SLOTS_PER_THREAD : tasks->count) + 1,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .slot_filled = PTHREAD_COND_INITIALIZER,
                 .slot_emptied = PTHREAD_COND_INITIALIZER,
                 .end = tasks->count};
    pool.items = calloc(pool.slots, tasks->item_size);
    pool.filled = calloc(pool.slots, sizeof *pool.filled);
    pthread_t *workers = calloc(wanted + 1, sizeof *workers);
    const bool ok = pool.items != NULL && pool.filled != NULL && workers != NULL;
    if (ok)
        work_together(&pool, workers, wanted);
    free(workers);
    free(pool.filled);
    free(pool.items);
    if (!ok)
        return FAIL_MEMORY(error);
    return true;
}

bool pool_run(const Tasks *tasks, unsigned threads, Error *error) {
    return run(tasks, threads, true, error);
}

bool pool_run_any_order(const Tasks *tasks, unsigned threads, Error *error) {
    return run(tasks, threads, false, error);
}
