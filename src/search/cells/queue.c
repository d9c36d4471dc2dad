/* A queue of cells: what happens when it reaches the end of its array. */
#include "search/cells/queue.h"

#include <string.h>

/* Moving the cells back is worth it once more have left than are waiting. Each removal then pays
 * for at most one move, and the array stays within a few times the longest queue. */
bool queue_make_room(CellQueue *queue) {
    const size_t waiting = queue->tail - queue->head;
    if (queue->head > waiting) {
        memcpy(queue->cells, &queue->cells[queue->head], waiting * sizeof *queue->cells);
        queue->head = 0;
        queue->tail = waiting;
        return true;
    }
    Point *cells =
        memory_grow(queue->meter, queue->cells, &queue->capacity, queue->tail + 1, sizeof *cells);
    if (cells == NULL)
        return false;
    queue->cells = cells;
    return true;
}
