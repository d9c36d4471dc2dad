/* Whether a path that some program found is legal under a world's rules, and where it is not. */
#ifndef FOGPATH_JUDGE_PATH_FAULTS_H
#define FOGPATH_JUDGE_PATH_FAULTS_H

#include "grid/map.h"
#include "grid/path.h"
#include "search/algorithms.h"

/* Places this close count as one, which forgives fractions rounded to six decimals. A segment
 * between two vertices that enters a wall at all enters it further, so those are judged exactly. */
#define JUDGE_TOLERANCE 1e-5

typedef struct {
    const Map *map;
    World world;
    bool no_squeeze;
} Rules;

typedef enum {
    FAULT_NO_PATH, /* the path is empty, which is right only if the goal cannot be reached */
    FAULT_WRONG_START,
    FAULT_WRONG_GOAL,
    FAULT_OFF_MAP,
    FAULT_NOT_A_CELL,
    FAULT_NOT_A_MOVE,
    FAULT_HITS_WALL,
    FAULT_BETWEEN_WALLS,
    FAULT_CUTS_CORNER,
    FAULT_SQUEEZES
} FaultKind;

typedef struct {
    FaultKind kind;
    size_t segment; /* from 1, or 0 if the fault is not a segment's */
    Spot from, to;  /* the segment; at a wrong endpoint, the path's point and the right one */
    size_t wall_count;
    Point walls[2];
} Fault;

enum { MAX_FAULTS_KEPT = 10 };

/* A segment has one fault at most: the first along it. */
typedef struct {
    size_t count;
    Fault first[MAX_FAULTS_KEPT];
    bool joins_endpoints;
} Faults;

/* A point may be repeated. In the cell worlds, a run of equal moves needs only its ends. */
Faults judge_path(const Rules *rules, const Path *path);

/* Where a path must begin or end: for a map's endpoint, the cell that stands for it if need be. */
Spot judge_endpoint(const Rules *rules, Point endpoint);

/* True if the path joins vertices along the edges of an eight-neighbour grid, as A*'s does. */
bool path_keeps_to_grid(const Path *path);

enum { FAULT_TEXT_SIZE = 256 };

/* A word for scripts, and a sentence with places numbered like the map's file. */
const char *fault_name(FaultKind kind);
void fault_describe(const Rules *rules, const Fault *fault, char text[FAULT_TEXT_SIZE]);

#endif
