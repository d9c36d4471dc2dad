/* What the judge knows of each algorithm: how it picks a node, and what it promises. */
#ifndef FOGPATH_JUDGE_METHOD_H
#define FOGPATH_JUDGE_METHOD_H

#include "search/spec.h"

typedef enum {
    PICK_UNKNOWN, /* its expansions cannot be judged, only its path or trail */
    PICK_SMALLEST_F,
    PICK_SMALLEST_G,
    PICK_SMALLEST_H,
    PICK_SHALLOWEST,
    PICK_NEWEST,
    PICK_LARGEST_F, /* these two only by mistake */
    PICK_LARGEST_G
} Pick;

typedef enum {
    PROMISE_NONE,
    PROMISE_CHEAPEST,    /* in the fog: of each plan, by the walls seen */
    PROMISE_ALONG_EDGES, /* no longer than the shortest path along grid edges */
    PROMISE_FEWEST_STEPS
} Promise;

typedef struct {
    Pick pick;
    Promise promise;
    bool learns;    /* as Adaptive A* does */
    bool shortcuts; /* as Theta* does */
} Method;

Method method_of_algorithm(const Algorithm *algorithm);

/* An h that can overestimate voids the promise. A weight above 1 only loosens it. */
Method method_of(const Spec *spec, const Map *map);

/* A legal path against the promise, on a known map. */
typedef struct {
    double measure, limit; /* the limit is INFINITY where nothing is promised */
    const char *unit;      /* "length", "cost" or "step count" */
} Promised;

bool promise_measure(const Spec *spec, const Map *map, const Path *path, Promised *promised,
                     Error *error);

/* Of a shortest path along grid edges; INFINITY if there is none. */
bool length_along_edges(const Rules *rules, double *length, Error *error);

#endif
