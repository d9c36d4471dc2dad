/* Whether a path that some program found is legal under a world's rules, and where it is not. */
#ifndef FOGPATH_JUDGE_PATH_FAULTS_H
#define FOGPATH_JUDGE_PATH_FAULTS_H

#include "grid/path.h"
#include "world/world.h"

enum { MAX_FAULTS_KEPT = 10 };

/* A segment has one fault at most: the first along it. */
typedef struct {
    size_t count;
    Fault first[MAX_FAULTS_KEPT];
    bool joins_endpoints;
} Faults;

/* Finds the faults of a path. A point may be repeated. In the cell worlds, a run of equal moves
 * needs only its ends. */
Faults judge_path(const Rules *rules, const Path *path);

/* True if the path joins vertices along the edges of an eight-neighbour grid, as A*'s does. */
bool path_keeps_to_grid(const Path *path);

enum { FAULT_TEXT_SIZE = 256 };

/* The name is a word for scripts. The description is a sentence for people, whose places are
 * numbered like the map's file. */
const char *fault_name(FaultKind kind);
void fault_describe(const Rules *rules, const Fault *fault, char text[FAULT_TEXT_SIZE]);

#endif
