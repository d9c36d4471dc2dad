/* The table of algorithms, which feeds the command line, the menus and the experiments. */
#ifndef FOGPATH_SEARCH_ALGORITHMS_H
#define FOGPATH_SEARCH_ALGORITHMS_H

#include "world/world.h"

typedef enum { QUEUE_HEAP, QUEUE_BUCKETS } Queue;

typedef enum {
    OPTION_TIES,
    OPTION_TIE_SEED,
    OPTION_QUEUE,
    OPTION_RULES,
    OPTION_SENSE,
    OPTION_REPLAN,
    OPTION_LOOKAHEAD,
    OPTION_LOW_MEMORY,
    OPTION_MOVES,
    OPTION_CORNERS,
    OPTION_STEP_COST,
    OPTION_HEURISTIC,
    OPTION_WEIGHT,
    OPTION_REOPEN,
    OPTION_ANCESTORS,
    OPTION_NO_SQUEEZE,
    OPTION_TAUT,
    OPTION_PLAIN,
    OPTION_COUNT
} OptionId;

#define TAKES(option) (UINT32_C(1) << (option))
#define TAKES_TIES (TAKES(OPTION_TIES) | TAKES(OPTION_TIE_SEED))
#define TAKES_ANY_H (TAKES(OPTION_HEURISTIC) | TAKES(OPTION_WEIGHT))

/* One that takes all these also honours terrain and ties=fifo. */
#define TAKES_CELL_RULES (TAKES(OPTION_MOVES) | TAKES(OPTION_CORNERS) | TAKES(OPTION_STEP_COST))

typedef struct SearchOps SearchOps;

/* Each algorithm's file defines its own row. */
typedef struct {
    const char *name;  /* as typed: "lazy-theta" */
    const char *title; /* as printed: "Lazy Theta*" */
    const World *world;
    uint32_t options;       /* TAKES() of each option that it honours */
    Queue queue;            /* its default, if it takes OPTION_QUEUE */
    bool keeps_to_edges;    /* at any angle it could do better; its default h is octile */
    bool searches_backward; /* from the goal, with h toward the agent */
    bool learns;            /* its h, as Adaptive A* does */
    bool is_uninformed;     /* its h is 0 */
    const char *alias;      /* another name, or NULL */

    /* How it chooses the next node, as in "the oldest on the open list"; NULL for the smallest f.
     */
    const char *picks;

    /* `plain` reads like the pseudocode and takes every option; it is NULL where `ops` does. */
    const SearchOps *ops, *plain;
} Algorithm;

extern const Algorithm forward_algorithm, backward_algorithm, adaptive_algorithm, rtaa_algorithm,
    mpaa_algorithm, dstar_lite_algorithm;
extern const Algorithm astar_algorithm, astar_smooth_algorithm, theta_algorithm,
    lazy_theta_algorithm, field_dstar_algorithm, visibility_algorithm, anya_algorithm;
extern const Algorithm cell_astar_algorithm, jps_algorithm, bfs_algorithm, dfs_algorithm,
    dijkstra_algorithm, greedy_algorithm, bidirectional_algorithm, ida_algorithm;

/* Grouped by world. NULL past the end, or for a name that is not there. */
const Algorithm *algorithm_at(size_t index);
const Algorithm *algorithm_find(const char *name);
size_t algorithm_count(void);

/* What runs on a map when the user has not chosen. */
const Algorithm *algorithm_for_map(const Map *map);
const Algorithm *algorithm_for_format(MapFormat format);

#endif
