/* Heap blocks that are counted, so that a run can report its peak. */
#include "base/memory.h"

#include <stdalign.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

/* A header stands just before every block. A meter's `now` is the sum of `bytes` over the headers
 * that name it, and `bytes` includes the header. */
typedef struct {
    alignas(max_align_t) size_t bytes;
    Meter *meter;
} Header;

static bool total_bytes(size_t count, size_t size, size_t *bytes) {
    if (size != 0 && count > (SIZE_MAX / 2 - sizeof(Header)) / size)
        return false;
    *bytes = sizeof(Header) + count * size;
    return true;
}

/* Fills in the header of what the system has just given us, and returns the block behind it. */
static void *record(Header *header, Meter *meter, size_t old_bytes, size_t bytes) {
    if (header == NULL)
        return NULL;
    *header = (Header){.bytes = bytes, .meter = meter};
    if (meter != NULL) {
        meter->now += bytes - old_bytes;
        if (meter->now > meter->peak)
            meter->peak = meter->now;
    }
    return header + 1;
}

void *memory_alloc(Meter *meter, size_t count, size_t size) {
    size_t bytes = 0;
    if (!total_bytes(count, size, &bytes))
        return NULL;
    return record(calloc(1, bytes), meter, 0, bytes);
}

void *memory_grow(Meter *meter, void *block, size_t *capacity, size_t needed, size_t size) {
    if (block != NULL && needed <= *capacity)
        return block;
    /* Growing by half wastes less than doubling, and appending stays constant on average. */
    size_t count = *capacity + *capacity / 2 + 16;
    if (count < needed)
        count = needed;
    size_t bytes = 0;
    if (!total_bytes(count, size, &bytes))
        return NULL;
    const size_t old_bytes = memory_size(block);
    Header *old = block != NULL ? (Header *)block - 1 : NULL;
    void *grown = record(realloc(old, bytes), meter, old_bytes, bytes);
    if (grown != NULL)
        *capacity = count;
    return grown;
}

size_t memory_size(const void *block) {
    return block != NULL ? ((const Header *)block - 1)->bytes : 0;
}

void memory_free(void *block) {
    if (block == NULL)
        return;
    Header *header = (Header *)block - 1;
    if (header->meter != NULL)
        header->meter->now -= header->bytes;
    free(header);
}
