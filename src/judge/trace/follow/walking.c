/* The moves of a trace. */
#include "judge/trace/follow/walking.h"

#include "judge/trace/follow/liberties.h"
#include "judge/trace/follow/plan.h"
#include "judge/trace/follow/searches.h"

enum { MOST_IDLE_LINES = 1000, MOST_MOVES_A_NODE = 64, SPARE_MOVES = 4096 };

/* Sets a move aside, to be judged at the end as part of a path. */
static bool extend_walk(Follower *follower, Point to) {
    const Grid *walls = &follower->map->walls;
    const double nodes = (double)(walls->width + 1) * (walls->height + 1);
    Path *walk = &follower->walk;
    /* No agent needs more moves than the square of the nodes. A real-time one may come near that,
     * which on a large map is too many to keep. */
    if ((double)walk->count > nodes * nodes)
        return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, to,
                              "the agent has made %zu moves, and is going round in circles",
                              walk->count);
    if ((double)walk->count > MOST_MOVES_A_NODE * nodes + SPARE_MOVES)
        return follower_doubt(follower, CAUSE_NONE,
                              "the agent has made %zu moves and not arrived, and was followed no "
                              "further; try a smaller map",
                              walk->count);
    uint32_t *lines = memory_grow(NULL, follower->walk_lines, &follower->walk_lines_capacity,
                                  walk->count + 2, sizeof *lines);
    if (lines == NULL) {
        follower->out_of_memory = true;
        return true;
    }
    follower->walk_lines = lines;
    if (walk->count == 0)
        follower_append(follower, walk, follower->start);
    lines[walk->count] = (uint32_t)follower->line;
    follower_append(follower, walk, to);
    return true;
}

/* Returns what is wrong with a move, or NULL. */
static const char *offence_of(const Grid *walls, Point from, Point to) {
    if (!grid_has_cell(walls, to))
        return "which is off the map";
    if (point_manhattan(from, to) > 1)
        return "which is not one move away";
    return grid_blocked(walls, to) ? "which is a wall" : NULL;
}

static bool judge_step(Follower *follower, Point to) {
    const Grid *walls = &follower->map->walls;
    const char *offence = offence_of(walls, follower->agent, to);
    if (offence == NULL)
        return true;
    if (follower->habits.moves == 0 && point_manhattan(follower->agent, to) > 1 &&
        point_manhattan(to, follower->goal) <= 1)
        return follower_blame(follower, SYMPTOM_ILLEGAL_STEP, CAUSE_WALKS_FROM_GOAL, to,
                              "its first move is to %s, at the goal's end of the way, but the "
                              "agent starts at %s",
                              show_place(follower, to).text,
                              show_place(follower, follower->agent).text);
    /* A trail alone is judged as a whole later, and must be legal for that. */
    const bool can_go_on = grid_has_cell(walls, to) && follower->habits.searches > 0;
    if (can_go_on && liberty_take(follower, LIBERTY_JUMP)) {
        grid_assign(&follower->may_know, walls); /* there is no telling what it saw on the way */
        return true;
    }
    follower_blame(follower, SYMPTOM_ILLEGAL_STEP, CAUSE_ILLEGAL_MOVE, to,
                   "moved from %s to %s, %s", show_place(follower, follower->agent).text,
                   show_place(follower, to).text, offence);
    if (grid_blocked(walls, to))
        follower_point_to_wall(follower, to);
    return false;
}

/* Parents that were kept wrongly, or an agent that jumps, lead off the plans too. */
static bool may_leave_plan(Follower *follower) {
    static const Liberty reasons[] = {LIBERTY_STRAY, LIBERTY_WORSE_WAY, LIBERTY_STALE,
                                      LIBERTY_STOP,  LIBERTY_G,         LIBERTY_JUMP};
    for (size_t i = 0; i < COUNT_OF(reasons); i++) {
        if (liberty_take(follower, reasons[i]))
            return true;
    }
    return false;
}

static bool judge_plan(Follower *follower, Point to) {
    const bool is_jump = point_manhattan(follower->agent, to) > 1; /* which has been paid for */
    if (is_jump || plan_allows(follower, to) || may_leave_plan(follower))
        return true;
    follower_blame(follower, SYMPTOM_OFF_PLAN, CAUSE_NOT_SHORTEST, to, "moved from %s to %s, %s",
                   show_place(follower, follower->agent).text, show_place(follower, to).text,
                   follower->stage == STAGE_FOUND
                       ? "which is not on a plan that its last search had found"
                       : "though its last search had found no path");
    for (Direction move = EAST; move <= NORTH; move++) {
        if (plan_allows(follower, point_step(follower->agent, move)))
            follower_point_to(follower, point_step(follower->agent, move));
    }
    return false;
}

static bool stand_still(Follower *follower) {
    follower->idle_lines++;
    return follower->idle_lines < MOST_IDLE_LINES ||
           follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, follower->agent,
                          "the agent has stayed at %s for %d moves",
                          show_place(follower, follower->agent).text, MOST_IDLE_LINES);
}

/* An agent that has shown that there is no path may be put back on the start for another run. */
static bool begins_another_run(Follower *follower, Point to) {
    if (!point_equal(to, follower->start))
        return false;
    if (follower_has_proved_no_path(follower))
        return true;
    return point_manhattan(follower->agent, to) > 1 && follower_is_shut_in(follower);
}

static bool follow_agent(Follower *follower, const TraceEvent *event, Point to) {
    Habits *habits = &follower->habits;
    const bool is_beside = point_manhattan(follower->agent, to) == 1;
    const bool feels_wall = follower->policy.spec.sense == SENSE_BUMP && is_beside &&
                            grid_blocked(&follower->map->walls, to);
    if (event->kind == EVENT_BUMP || feels_wall) {
        if (is_beside)
            follower_learn(follower, to, LEARNS_SURELY);
        return stand_still(follower);
    }
    if (point_equal(to, follower->agent))
        return stand_still(follower);
    if (follower->stage != STAGE_SEARCHING)
        habits->moves_unplanned++;
    if (!end_search_and_go_on(follower))
        return false;
    habits->runs_again = begins_another_run(follower, to);
    if (habits->runs_again)
        return true;
    if (!judge_step(follower, to))
        return false;
    const bool is_accepted =
        habits->searches > 0 ? judge_plan(follower, to) : extend_walk(follower, to);
    if (!is_accepted)
        return false;
    move_agent(follower, to);
    return true;
}

bool follow_move(Follower *follower, const TraceEvent *event) {
    const Policy *policy = &follower->policy;
    const Point to = frame_read(policy->frame, event->at);
    if (policy_in_fog(policy) && policy->telling != TELLS_NO_MOVE)
        return follow_agent(follower, event, to);
    /* Moves that come after all the searches are only a way to print the path. */
    return event->kind == EVENT_BUMP ? stand_still(follower) : extend_walk(follower, to);
}

bool follow_after_arrival(Follower *follower, const TraceEvent *event) {
    const Point at = frame_read(follower->policy.frame, event->at);
    const Grid *walls = &follower->map->walls;
    const bool walks_on = event->kind == EVENT_MOVE && point_manhattan(follower->goal, at) == 1;
    if (walks_on && grid_blocked(walls, at))
        return judge_step(follower, at);
    if (walks_on && point_manhattan(follower->start, at) > 1)
        return may_leave_plan(follower) ||
               follower_doubt(follower, CAUSE_NONE,
                              "the agent has arrived, and then moves on to %s; if that is no part "
                              "of its run, print 'move to' only until the goal",
                              show_place(follower, at).text);
    follower->idle_lines++;
    follower->habits.runs_again =
        !point_equal(at, follower->goal) || follower->idle_lines >= MOST_IDLE_LINES;
    return true;
}
