/* The agent in the fog: where it stands, what it has seen, and how far along its plan it is.
 *
 * Its belief only gains walls, and each one that it finds is in `news` until the next search. It
 * moves only while it has a plan, and drops a plan that meets a wall it has found, so it never
 * stands on a wall that it knows. A planner with `keeps_plan`, which replays another program, may
 * overrule that. */
#ifndef FOGPATH_SIM_AGENT_H
#define FOGPATH_SIM_AGENT_H

#include "grid/map.h"
#include "search/fog/planner.h"

/* A wall that the agent found on its plan. */
typedef struct {
    bool exists;
    Point wall;
    uint32_t moves_left; /* of the plan that it spoiled */
} Obstacle;

typedef enum { KEEP_NOTHING, KEEP_TRAIL, KEEP_EVERYTHING /* what it saw and visited too */ } Recall;

typedef struct {
    const Grid *walls; /* the truth */
    Grid belief;       /* the walls that it knows; it presumes all else free */
    Sense sense;
    Replan replan;
    Meter *meter;

    Point start, at;
    bool has_plan;
    uint32_t plan_step;
    bool plans_are_shortest;
    Obstacle obstacle; /* on the plan, since it was made */

    Point *news; /* walls found since the last search */
    size_t news_count, news_capacity;

    uint8_t *trail; /* a Direction for each move, if it keeps them */
    Recall recall;
    Direction heading;
    size_t moves, trail_capacity;
    uint64_t turns;

    Grid seen, visited; /* no words, unless it keeps everything */
} Agent;

/* Puts the agent on its start cell, where it senses. Every bool here is false when memory runs
 * out, and agent_free is safe after that. */
bool agent_init(Agent *agent, const Map *map, const Spec *spec, Point start, Recall recall,
                Meter *meter);
void agent_free(Agent *agent);

/* Hands the planner the walls found since it last searched. */
void agent_report(Agent *agent, Planner *planner);

/* Starts on the plan that the last search found. */
void agent_take_plan(Agent *agent, const Planner *planner);

/* Makes the plan's next move, senses, and drops the plan if it is time for a new one. One that
 * senses by bumping may find a wall there instead, and stay where it is. */
bool agent_move(Agent *agent, const Planner *planner);

/* Appends every cell that it has stood on, in order. */
bool agent_trail(const Agent *agent, Path *path);

#endif
