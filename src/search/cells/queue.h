/* A queue of cells: the first in is the first out.
 *
 * The cells wait in an array, from `head` up to but not including `tail`. They join at the tail
 * and leave at the head, so the queue creeps along the array until queue_make_room moves it back.
 */
#ifndef FOGPATH_SEARCH_CELLS_QUEUE_H
#define FOGPATH_SEARCH_CELLS_QUEUE_H

#include "base/compiler.h"
#include "base/memory.h"
#include "grid/point.h"

#include <assert.h>

/* All zero is an empty queue. */
typedef struct {
    Point *cells;
    size_t head, tail, capacity;
    Meter *meter;
} CellQueue;

/* Frees a place at the tail. It and queue_add return false when memory runs out. */
bool queue_make_room(CellQueue *queue);

static inline bool queue_add(CellQueue *queue, Point cell) {
    if (UNLIKELY(queue->tail == queue->capacity) && !queue_make_room(queue))
        return false;
    queue->cells[queue->tail++] = cell;
    return true;
}

static inline bool queue_is_empty(const CellQueue *queue) {
    return queue->head == queue->tail;
}

static inline Point queue_first(const CellQueue *queue) {
    assert(!queue_is_empty(queue));
    return queue->cells[queue->head];
}

static inline void queue_remove_first(CellQueue *queue) {
    assert(!queue_is_empty(queue));
    queue->head++;
}

static inline void queue_clear(CellQueue *queue) {
    queue->head = 0;
    queue->tail = 0;
}

static inline void queue_free(CellQueue *queue) {
    memory_free(queue->cells);
}

#endif
