/* The text between a trace's events. */
#include "formats/path/interludes.h"

#include "base/memory.h"

#include <string.h>

struct Interlude {
    size_t event_line, line_before;
    char *text;
    size_t size;
};

bool interludes_add(Interludes *interludes, size_t event_line, Lines text) {
    Interlude *list = memory_grow(NULL, interludes->list, &interludes->capacity,
                                  interludes->count + 1, sizeof *list);
    if (list == NULL)
        return false;
    interludes->list = list;
    const size_t size = span_size(text.rest);
    char *copy = memory_alloc(NULL, size + 1, 1);
    if (copy == NULL)
        return false;
    memcpy(copy, text.rest.at, size);
    list[interludes->count++] = (Interlude){event_line, text.number, copy, size};
    interludes->size += size + sizeof *list;
    return true;
}

Lines interludes_find(const Interludes *interludes, size_t event_line) {
    for (size_t i = 0; i < interludes->count; i++) {
        const Interlude *kept = &interludes->list[i];
        if (kept->event_line == event_line)
            return (Lines){{kept->text, kept->text + kept->size}, kept->line_before};
    }
    static const char nothing[] = "";
    return (Lines){{nothing, nothing}, event_line};
}

void interludes_free(Interludes *interludes) {
    for (size_t i = 0; i < interludes->count; i++)
        memory_free(interludes->list[i].text);
    memory_free(interludes->list);
    *interludes = (Interludes){0};
}
