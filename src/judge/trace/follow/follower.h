/* The state of one pass over a trace, under one policy, up to the first line that belies it.
 *
 * A function of this folder that judges something returns true if it is acceptable. Otherwise it
 * leaves a finding, and the pass ends. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_FOLLOWER_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_FOLLOWER_H

#include "formats/path/trace_file.h"
#include "judge/trace/finding.h"
#include "judge/trace/follow/shadow.h"

typedef enum {
    STAGE_UNBEGUN,
    STAGE_SEARCHING,
    STAGE_FOUND,     /* the last search reached its target */
    STAGE_EXHAUSTED, /* it ran out of open nodes, which proves that there is no path */
    STAGE_ABANDONED  /* it ended in neither way */
} Stage;

/* Two things hold throughout a pass. The finding has no symptom until the line that ends the pass.
 * And in the fog, each wall in `known` is in `may_know`, and each of those is a wall of the map. */
typedef struct {
    const Map *map;
    Policy policy;
    TraceCursor cursor;
    const TraceFacts *facts;
    size_t line;

    Shadow shadow;
    Stage stage;
    bool has_marked_plans; /* of the last search */
    size_t lines_past_goal;
    uint64_t expansions_in_a_row, most_in_a_row; /* with no move and no new search among them */
    double root_g; /* as printed for the root of this search; 0 if none was */

    Point start, goal, agent;
    Grid known, may_know; /* in the fog: the walls that the agent must know, and that it may */
    unsigned searches_here, idle_lines;
    bool is_lost;     /* backward searches without moves do not show where the agent is */
    Path whereabouts; /* the cells where it then may be */

    Path walk; /* the moves that no search accounts for, from the start */
    uint32_t *walk_lines;
    size_t walk_lines_capacity;

    uint64_t choice_bits;   /* what the liberties taken so far have cost; see liberties.h */
    uint64_t covered_event; /* the last at which a liberty for g or h was paid for */
    Moves missed_moves;     /* the directions of the steps that it is supposed to lack */
    Habits habits;
    Finding finding;
    bool out_of_memory;
} Follower;

/* A search with more expansions than this is taken for one that may never end. */
uint64_t most_expansions_in_a_row(const Map *map);

/* False when memory runs out; free it either way. It must not move in memory. */
bool follower_init(Follower *follower, const Policy *policy, TraceFile *trace);
void follower_free(Follower *follower);

/* Forgets every wall that the agent did not know at first, and puts it on the start. */
void follower_return_to_start(Follower *follower);

typedef enum { LEARNS_PERHAPS, LEARNS_SURELY } Learning;

/* The agent learns of one cell, or of those around one, whether they are walls. */
void follower_learn(Follower *follower, Point cell, Learning how);
void follower_look(Follower *follower, Point from, Learning how);

/* Whether the walls that the agent may know prove that it cannot reach the goal. */
bool follower_is_shut_in(Follower *follower);

/* Whether the last search has shown that. One that a mistake has emptied shows nothing by itself.
 */
bool follower_has_proved_no_path(Follower *follower);

/* Adds a point to a list, or notes that memory has run out. */
void follower_append(Follower *follower, Path *list, Point point);

/* Each of these makes the finding, and returns false. A doubt says what to print to settle it. */
bool follower_blame(Follower *follower, Symptom symptom, Cause cause, Point at, const char *format,
                    ...) PRINTF_LIKE(5, 6);
bool follower_doubt(Follower *follower, Cause cause, const char *format, ...) PRINTF_LIKE(3, 4);

/* These add to the finding the place that would have been right, and the wall in question. */
void follower_point_to(Follower *follower, Point other);
void follower_point_to_wall(Follower *follower, Point cell);

/* For messages: a place as the program would print it, a number, and a length in its unit. */
typedef struct {
    char text[32];
} Shown;
Shown show_place(const Follower *follower, Point at);
Shown show_number(double value);
Shown show_cost(const Follower *follower, Cost cost);

#endif
