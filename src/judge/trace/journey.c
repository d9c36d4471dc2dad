/* A trace line by line: where its searches begin and end, and the moves between them. */
#include "judge/trace/journey.h"

#include "judge/trace/expansion.h"
#include "judge/trace/plan.h"
#include "judge/trace/ways.h"

/* A search from one place may find a wall on each side, or on each corner too, and no more. */
enum { SEARCHES_TO_LOOK_AROUND = 5, MOST_SEARCHES_IN_PLACE = 20, MOST_IDLE_LINES = 1000 };

static bool has_reached_target(const Shadow *shadow) {
    Ways ways;
    if (shadow_node(shadow, shadow->target) != NULL)
        return true;
    ways_find(shadow, shadow->target, NULL, &ways);
    return ways.count > 0;
}

/* Stopping at the first sight of the target is wrong only where that loses a promised length. */
static bool judge_early_stop(Follower *follower) {
    Shadow *shadow = &follower->shadow;
    ShadowNode *target = shadow_node(shadow, shadow->target);
    const uint32_t harmless = QUIRK_ANY_TIES | QUIRK_MOVES_UNTOLD | QUIRK_OTHER_DIRECTION;
    if (target == NULL || shadow->method.promise == PROMISE_NONE || shadow->method.shortcuts ||
        follower->hypothesis.spec.weight > 1 || shadow_has(shadow, ~harmless))
        return true;
    const Cost g = target->g;
    for (const ShadowEntry *best; (best = shadow_best(shadow)) != NULL && best->key < g;) {
        const Point at = shadow_point(shadow, best->index);
        const ShadowNode *node = &shadow->nodes[best->index];
        if (point_equal(at, shadow->target))
            break;
        shadow_expand(shadow, at, &(Way){shadow_point(shadow, node->parent), node->g, 0}, 1);
        Cost step;
        if (abs(at.x - shadow->target.x) <= 1 && abs(at.y - shadow->target.y) <= 1 &&
            ways_step(shadow, at, shadow->target, &step) &&
            node->g + step < g - shadow_tolerance(shadow, g))
            return follower_blame(
                follower, SYMPTOM_OUTCOME, CAUSE_NOT_SHORTEST, shadow->target,
                "the search stops with g=%s at %s, but going on would have "
                "found g=%s, by way of %s",
                show_number(cost_length(g)).text, show_place(follower, shadow->target).text,
                show_number(cost_length(node->g + step)).text, show_place(follower, at).text);
    }
    return true;
}

bool judge_end_of_search(Follower *follower) {
    Shadow *shadow = &follower->shadow;
    if (!follower->searching)
        return true;
    follower->searching = follower->has_plan = false;
    follower->found = follower->is_lost || has_reached_target(shadow);
    follower->abandoned = !follower->found && shadow_best(shadow) != NULL;
    if (!follower->found || follower->is_lost)
        return true;
    if (shadow->method.learns)
        shadow_learn(shadow);
    return shadow->method.learns || judge_early_stop(follower);
}

/* Before something else begins. */
static bool close_search(Follower *follower) {
    if (!judge_end_of_search(follower))
        return false;
    if (!follower->abandoned)
        return true;
    const Point open = shadow_point(&follower->shadow, shadow_best(&follower->shadow)->index);
    return follower_blame(follower, SYMPTOM_UNFINISHED, CAUSE_GIVES_UP, open,
                          "the search before this line ends without reaching %s, though %s was "
                          "still open",
                          show_place(follower, follower->shadow.target).text,
                          show_place(follower, open).text);
}

bool starts_afresh(Shadow *shadow, const TraceEvent *event, Point at) {
    const bool untold = shadow_has(shadow, QUIRK_MOVES_UNTOLD);
    const bool like_root =
        isnan(event->g) ? point_equal(at, shadow->root) || untold : event->g == 0;
    return like_root && shadow_was_expanded(shadow, at) &&
           (has_reached_target(shadow) || shadow_best(shadow) == NULL);
}

static bool begins_search(Follower *follower, const TraceEvent *event, Point at) {
    Shadow *shadow = &follower->shadow;
    return !follower->searching ||
           (follower->is_lost ? point_equal(at, shadow->root) : starts_afresh(shadow, event, at));
}

/* The agent may have walked into a wall on the plan, whether or not it says so. */
static void note_replanning(Follower *follower) {
    bool blocked = false;
    for (Direction move = EAST; move <= NORTH; move++) {
        const Point next = point_step(follower->agent, move);
        if (grid_blocked(&follower->map->walls, next) && plan_allows(follower, next)) {
            follower_learn(follower, next, false);
            blocked = true;
        }
    }
    follower->habits.early_searches += !blocked;
}

/* Brings the agent to where the new search shows it to be. A backward one does not show that. */
static void catch_up(Follower *follower, Point root) {
    if (follower_goes_backward(follower)) {
        follower->is_lost = true;
        grid_assign(&follower->doubtful, &follower->map->walls);
        return;
    }
    if (!point_equal(root, follower->agent) && plan_walk_to(follower, root)) {
        follower->agent = root;
        follower->searches_here = 0;
    }
    for (Direction move = EAST; move <= NORTH; move++)
        follower_learn(follower, point_step(follower->agent, move), false);
}

static bool begin_search(Follower *follower, Point at) {
    if (!close_search(follower))
        return false;
    if (follower->habits.searches > 0 && follower_has(follower, QUIRK_MOVES_UNTOLD))
        catch_up(follower, at);
    else if (follower->habits.searches > 0)
        note_replanning(follower);
    const bool backward = follower_goes_backward(follower);
    const Point root = backward ? follower->goal : follower->agent;
    const Point target = backward ? follower->agent : follower->goal;
    if (!point_equal(at, root)) {
        const bool first = follower->habits.searches == 0;
        follower_blame(follower, SYMPTOM_ROOT, first ? CAUSE_UNREADABLE : CAUSE_ILLEGAL_MOVE, at,
                       "a search begins at %s, but the %s is at %s%s",
                       show_place(follower, at).text,
                       backward ? "goal"
                       : first  ? "start"
                                : "agent",
                       show_place(follower, root).text,
                       first ? "; is this the map that the program ran on?" : "");
        follower_point_to(follower, root);
        return false;
    }
    follower->searches_here += !follower->is_lost;
    if (follower->searches_here == SEARCHES_TO_LOOK_AROUND)
        follower_look(follower, follower->agent, true);
    if (follower->searches_here > MOST_SEARCHES_IN_PLACE)
        return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, follower->agent,
                              "the agent has searched %d times from %s without moving",
                              MOST_SEARCHES_IN_PLACE, show_place(follower, follower->agent).text);
    const Point aim = follower_has(follower, QUIRK_H_TO_GOAL)    ? follower->goal
                      : follower_has(follower, QUIRK_H_TO_START) ? follower->start
                                                                 : target;
    shadow_begin(&follower->shadow, root, target, aim);
    follower->searching = true;
    follower->habits.searches++;
    return true;
}

static bool follow_expansion(Follower *follower, const TraceEvent *event, Point at) {
    Habits *habits = &follower->habits;
    const Shadow *shadow = &follower->shadow;
    const bool fog = follower_in_fog(follower);
    if (shadow->method.pick == PICK_UNKNOWN)
        return true;
    if (begins_search(follower, event, at)) {
        habits->runs_again = !fog && habits->searches > 0;
        if (habits->runs_again || !begin_search(follower, at))
            return habits->runs_again;
    }
    habits->expansions++;
    habits->lacks_g |= isnan(event->g);
    habits->lacks_h |= isnan(event->h);
    /* A search without h may well go on to find the way to every node. */
    if (!follower->is_lost && shadow_was_expanded(shadow, shadow->target) &&
        !point_equal(at, shadow->target) && !follower->hypothesis.spec.algorithm->is_uninformed &&
        !shadow_has(shadow, QUIRK_ANY_ORDER))
        return follower_blame(follower, SYMPTOM_ORDER, CAUSE_WRONG_ORDER, at,
                              "expanded %s after %s, where the search should have ended",
                              show_place(follower, at).text,
                              show_place(follower, shadow->target).text);
    if (!judge_expansion(follower, event))
        return false;
    habits->counts_goal |= !follower->is_lost && point_equal(at, shadow->target);
    habits->searches_before_sensing |= fog && habits->searches == 1 &&
                                       follower->hypothesis.spec.sense != SENSE_BUMP &&
                                       grid_blocked(&follower->doubtful, at);
    return true;
}

/* An agent that has come this far has been on some cell too often to be going anywhere. */
static bool extend_walk(Follower *follower, Point to) {
    const Grid *walls = &follower->map->walls;
    const double cells = (double)(walls->width + 1) * (walls->height + 1);
    Path *walk = &follower->walk;
    if ((double)walk->count > fmin(cells * cells, 64 * cells + 4096))
        return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, to,
                              "the agent has made %zu moves, and is going round in circles",
                              walk->count);
    uint32_t *lines = memory_grow(NULL, follower->walk_lines, &follower->walk_lines_capacity,
                                  walk->count + 2, sizeof *lines);
    if (lines != NULL)
        follower->walk_lines = lines;
    follower->out_of_memory |= lines == NULL ||
                               (walk->count == 0 && !path_add(walk, point_spot(follower->start))) ||
                               !path_add(walk, point_spot(to));
    if (!follower->out_of_memory)
        lines[walk->count - 1] = (uint32_t)follower->line;
    return true;
}

static bool judge_step(Follower *follower, Point from, Point to) {
    const Grid *walls = &follower->map->walls;
    const char *offence = !grid_has_cell(walls, to)       ? "which is off the map"
                          : point_manhattan(from, to) > 1 ? "which is not one move away"
                          : grid_blocked(walls, to)       ? "which is a wall"
                                                          : NULL;
    return offence == NULL ||
           follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_ILLEGAL_MOVE, to,
                          "moved from %s to %s, %s", show_place(follower, from).text,
                          show_place(follower, to).text, offence);
}

static bool judge_plan(Follower *follower, Point to) {
    if (follower_has(follower, QUIRK_ANY_G | QUIRK_ANY_WAY) || plan_allows(follower, to))
        return true;
    follower_blame(follower, SYMPTOM_OFF_PLAN, CAUSE_NOT_SHORTEST, to, "moved from %s to %s, %s",
                   show_place(follower, follower->agent).text, show_place(follower, to).text,
                   follower->found ? "which is not on a plan that its last search had found"
                                   : "though its last search had found no path");
    for (Direction move = EAST; move <= NORTH; move++) {
        if (plan_allows(follower, point_step(follower->agent, move)))
            follower_point_to(follower, point_step(follower->agent, move));
    }
    return false;
}

static bool stand_still(Follower *follower) {
    return ++follower->idle_lines < MOST_IDLE_LINES ||
           follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, follower->agent,
                          "the agent has stayed at %s for %d moves",
                          show_place(follower, follower->agent).text, MOST_IDLE_LINES);
}

static bool follow_move(Follower *follower, const TraceEvent *event, Point to) {
    Habits *habits = &follower->habits;
    const Grid *walls = &follower->map->walls;
    const bool bumps = follower->hypothesis.spec.sense == SENSE_BUMP && grid_blocked(walls, to) &&
                       point_manhattan(follower->agent, to) == 1;
    if (event->kind == EVENT_BUMP || bumps) {
        if (point_manhattan(follower->agent, to) == 1)
            follower_learn(follower, to, true);
        return stand_still(follower);
    }
    if (point_equal(to, follower->agent))
        return stand_still(follower);
    habits->moves_unplanned += !follower->searching;
    if (!close_search(follower) || !judge_step(follower, follower->agent, to) ||
        !(habits->searches > 0 ? judge_plan(follower, to) : extend_walk(follower, to)))
        return false;
    follower->agent = to;
    follower->searches_here = follower->idle_lines = 0;
    habits->moves++;
    follower_look(follower, to, true);
    return true;
}

bool judge_event(Follower *follower, const TraceEvent *event) {
    const Point at = frame_read(follower->hypothesis.frame, event->at);
    const bool fog = follower_in_fog(follower);
    follower->line = event->line;
    if (fog && point_equal(follower->agent, follower->goal)) {
        follower->habits.runs_again = !point_equal(at, follower->goal);
        return true;
    }
    if (event->kind == EVENT_EXPAND)
        return follow_expansion(follower, event, at);
    /* Moves that come after all the searches are only a way to print the path. */
    if (fog && !follower_has(follower, QUIRK_MOVES_UNTOLD))
        return follow_move(follower, event, at);
    return event->kind == EVENT_BUMP || extend_walk(follower, at);
}
