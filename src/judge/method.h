/* What the judge knows of each algorithm: how it picks a node, and what it promises. */
#ifndef FOGPATH_JUDGE_METHOD_H
#define FOGPATH_JUDGE_METHOD_H

#include "search/spec.h"

/* The judge has its own copy of these facts, which it varies to try out mistakes. */
typedef struct {
    Pick pick;
    Promise promise;
    bool learns;    /* as Adaptive A* does */
    bool shortcuts; /* as Theta* does */
} Method;

Method method_of_algorithm(const Algorithm *algorithm);

/* Returns the method as the options leave it. An h that can overestimate voids the promise, and a
 * weight above 1 only loosens it. */
Method method_of(const Spec *spec, const Map *map);

/* How a legal path on a known map measures up to the promise. */
typedef struct {
    double measure, limit; /* the limit is INFINITY where nothing is promised */
    const char *unit;      /* "length", "cost" or "step count" */
} Promised;

bool promise_measure(const Spec *spec, const Map *map, const Path *path, Promised *promised,
                     Error *error);

/* Finds the length of a shortest path along grid edges, or INFINITY if there is none. */
bool length_along_edges(const Rules *rules, double *length, Error *error);

#endif
