/* A sequence of places joined by straight segments. */
#include "grid/path.h"

#include <math.h>

/* Headings whose angle has a smaller sine are one heading. Distinct headings between the vertices
 * of the largest grid differ by more than 7e-9. */
static const double SAME_HEADING = 1e-9;

bool path_add(Path *path, Spot spot) {
    if (path->count == path->capacity) {
        Spot *spots =
            memory_grow(path->meter, path->spots, &path->capacity, path->count + 1, sizeof spot);
        if (spots == NULL)
            return false;
        path->spots = spots;
    }
    path->spots[path->count++] = spot;
    return true;
}

bool path_assign(Path *path, const Path *source) {
    path->count = 0;
    for (size_t i = 0; i < source->count; i++) {
        if (!path_add(path, source->spots[i]))
            return false;
    }
    return true;
}

void path_reverse(Path *path) {
    for (size_t i = 0; i < path->count / 2; i++) {
        const Spot spot = path->spots[i];
        path->spots[i] = path->spots[path->count - 1 - i];
        path->spots[path->count - 1 - i] = spot;
    }
}

void path_free(Path *path) {
    memory_free(path->spots);
    *path = (Path){.meter = path->meter};
}

/* The segment that ends at spots[i], as a vector. */
static Spot segment(const Path *path, size_t i) {
    return (Spot){path->spots[i].x - path->spots[i - 1].x, path->spots[i].y - path->spots[i - 1].y};
}

static double dot(Spot a, Spot b) {
    return a.x * b.x + a.y * b.y;
}

double path_length(const Path *path) {
    double length = 0;
    for (size_t i = 1; i < path->count; i++)
        length += sqrt(dot(segment(path, i), segment(path, i)));
    return length;
}

uint64_t path_turns(const Path *path) {
    uint64_t turns = 0;
    Spot heading = {0, 0};
    for (size_t i = 1; i < path->count; i++) {
        const Spot next = segment(path, i);
        if (next.x == 0 && next.y == 0)
            continue;
        const double cross = heading.x * next.y - heading.y * next.x;
        const double limit = SAME_HEADING * SAME_HEADING * dot(heading, heading) * dot(next, next);
        const bool turns_back = dot(heading, next) < 0;
        if (cross * cross > limit || turns_back)
            turns++;
        heading = next;
    }
    return turns;
}
