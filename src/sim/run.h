/* One algorithm on one map, from start to goal, in any of the three worlds.
 *
 * In the fog world a run is an agent that senses, plans and moves until it arrives or gives up.
 * In the known worlds it is a single search. Runs are deterministic: to go back, restart and
 * replay. */
#ifndef FOGPATH_SIM_RUN_H
#define FOGPATH_SIM_RUN_H

#include "base/notice.h"
#include "search/spec.h"
#include "sim/agent.h"

typedef struct Run Run;

typedef struct {
    bool verify;   /* check the algorithm's promises as it goes; a broken one fails the run */
    bool remember; /* keep what run_knowledge and run_visited need */
    bool expansions_only; /* the other events may be left out, which is faster */
    bool no_trail;        /* run_path will not be asked for an agent's, which takes a byte a move */
    Watcher watcher;
} RunOptions;

typedef enum { RUN_ACTIVE, RUN_REACHED, RUN_UNREACHABLE, RUN_FAILED } RunStatus;

/* Totals so far, the search in progress included. */
typedef struct {
    Counts counts;
    uint64_t searches; /* begun */
    uint64_t moves;    /* 0 in the known worlds */
    uint64_t turns;    /* heading changes */
    double length;     /* the distance travelled, or the path's length; 0 without a path */
    double cost;       /* of that length on terrain; the same on a map without */
    double seconds;    /* inside run_step, run_advance and run_finish */
    size_t peak_bytes; /* of the map and everything that the run allocates */
} Metrics;

/* The search in progress, or the last one. */
typedef struct {
    Counts counts;
    Point from;               /* where the agent stood */
    double plan_length;       /* NAN while searching, or if there is no plan */
    double h_before, h_after; /* the estimate from there to the goal, before and after learning */
    double seconds;
    Obstacle obstacle; /* that made this search necessary */
} SearchSummary;

/* What one run_step did. The run may have ended with it: ask run_status. */
typedef enum {
    STEP_SEARCHED, /* used up its expansions, and the search goes on */
    STEP_PLANNED,  /* ended a search, with or without a plan */
    STEP_MOVED,    /* made one move and sensed */
    STEP_BUMPED,   /* under sense=bump: tried to enter run_obstacle, and stayed */
    STEP_NOTHING   /* the run had ended, or has just failed */
} Step;

typedef enum { KNOWN_NOTHING, KNOWN_FREE, KNOWN_WALL } Knowledge;

/* The map must outlive the run, unchanged. No search has begun yet. NULL on failure, which
 * includes an algorithm that cannot honour the map's terrain or rules. */
Run *run_create(const Map *map, const Spec *spec, const RunOptions *options, Error *error);
void run_destroy(Run *run);

/* Starts afresh, between any endpoints that the map could have. In the known worlds this costs
 * nothing, whatever the map's size. */
void run_restart(Run *run, Point start, Point goal);

/* Moves if there is a plan to follow; otherwise searches, for up to `expansions` (at least 1). */
Step run_step(Run *run, uint64_t expansions);

/* Steps on for about so many expansions and moves together, or to the end. */
RunStatus run_advance(Run *run, uint64_t work);
RunStatus run_finish(Run *run);

RunStatus run_status(const Run *run);
const char *run_failure(const Run *run); /* the reason for RUN_FAILED */
Metrics run_metrics(const Run *run);
SearchSummary run_search_summary(const Run *run);

/* True if the next step is a move. */
bool run_has_plan(const Run *run);

/* The wall that has just spoiled the plan, until the next search begins. */
Obstacle run_obstacle(const Run *run);

const Map *run_map(const Run *run);
const Spec *run_spec(const Run *run);
const World *run_world(const Run *run);

/* The endpoints in use: in the cell worlds, a vertex map's endpoints become map_cell_for_vertex. */
Point run_start(const Run *run);
Point run_goal(const Run *run);
Point run_agent(const Run *run); /* the start, in the known worlds */

/* Says so if an endpoint had to change its coordinates for that, or has no free cell. */
Notice run_endpoint_notice(const Run *run);

/* The estimate from where the agent now stands to the goal, with what it has learned. */
double run_agent_h(const Run *run);

/* A node of the current or last search; before the first, everything is untouched. */
Node run_node(const Run *run, Point at);
void run_each_open(const Run *run, NodeVisitor *visit, void *context);
TieCounts run_ties(const Run *run, const Node *node);
size_t run_best_open(const Run *run, Node *best, size_t room); /* see search_best_open */

/* For showing the middle of a step. Until this is called with NULL, all that is asked about nodes
 * and counts is answered by the stand-in, and the run must not step. If no search is under way, the
 * stand-in counts as the next one. */
void run_stand_in(Run *run, const Search *stand_in);
const Search *run_search(const Run *run); /* its own */

/* In the known worlds every cell is known and none is visited. */
const Grid *run_known_walls(const Run *run);
Knowledge run_knowledge(const Run *run, Point cell);
bool run_visited(const Run *run, Point cell);

/* Whether a node is a cell that is known to be a wall. */
bool run_node_is_wall(const Run *run, Point at);

/* These replace the content of `path`, and return false when memory runs out. The plan is what is
 * left of it, from the agent on. The path is the trail so far, or the path found. */
bool run_plan(const Run *run, Path *path);
bool run_path(const Run *run, Path *path);

#endif
