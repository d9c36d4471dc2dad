/* Work shared among threads, with the results handed back in order.
 *
 * Order makes the output the same for any number of threads. Only a few results may wait for their
 * turn, so memory does not depend on how many there are. */
#ifndef FOGPATH_BASE_POOL_H
#define FOGPATH_BASE_POOL_H

#include "base/error.h"

typedef struct {
    size_t count, item_size;
    void *context;

    /* On any thread: fills in `item`, which arrives zeroed. */
    void (*work)(const void *context, size_t index, void *item);

    /* On the caller's thread, usually in order of index. After it returns false no more work
     * begins, but what has begun is still delivered, so this is the one place to free an item. */
    bool (*deliver)(void *context, size_t index, void *item);
} Tasks;

/* Where the system refuses threads it makes do with fewer. False when memory runs out. */
bool pool_run(const Tasks *tasks, unsigned threads, Error *error);

/* The same, but each item is delivered as soon as it is done, so that a slow one holds up no other.
 * This takes room for all the items. */
bool pool_run_any_order(const Tasks *tasks, unsigned threads, Error *error);

#endif
