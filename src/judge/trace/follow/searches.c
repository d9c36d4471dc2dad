/* Where the searches of a trace begin and end. */
#include "judge/trace/follow/searches.h"

#include "judge/trace/follow/expansion.h"
#include "judge/trace/follow/liberties.h"
#include "judge/trace/follow/plan.h"
#include "judge/trace/follow/ways.h"

/* A search from one place may find a wall on each side, or on each corner too, and no more. */
enum { SEARCHES_TO_LOOK_AROUND = 5, MOST_SEARCHES_IN_PLACE = 20 };

enum { MOST_LINES_PAST_GOAL_A_CELL = 64 };

/* The target of a search whose target is not known. */
static const Point NOWHERE = {-1, -1};

/* A target that is a wall in doubt is never opened, but the program may have reached it. */
static bool has_reached_target(const Shadow *shadow) {
    if (shadow_node(shadow, shadow->target) != NULL)
        return true;
    Ways ways = {.count = 0};
    if (shadow_has_node(shadow, shadow->target))
        ways_by_the_rules(shadow, shadow->target, NULL, &ways);
    return ways.count > 0;
}

static bool has_found_way(const Follower *follower) {
    return follower->is_lost ? whereabouts_are_reached(follower)
                             : has_reached_target(&follower->shadow);
}

/* A program need not print its target, so the last step there may be one that needs a liberty. */
static bool takes_liberty_to_target(Follower *follower) {
    Shadow *shadow = &follower->shadow;
    Ways ways;
    ways_conceivable(shadow, shadow->target, &ways);
    for (size_t i = 0; i < ways.count; i++) {
        if (liberty_take(follower, ways.list[i].needs)) {
            shadow_open(shadow, shadow->target, ways.list[i]);
            return true;
        }
    }
    return false;
}

/* Stopping at the first sight of the target is wrong only where that loses a promised length. So
 * the shadow searches on, to see whether it finds a shorter way. */
static bool judge_early_stop(Follower *follower) {
    Shadow *shadow = &follower->shadow;
    const Policy *policy = &follower->policy;
    const ShadowNode *target = shadow_node(shadow, shadow->target);
    if (target == NULL || policy->is_faulty || policy->method.promise == PROMISE_NONE ||
        policy->spec.weight > 1 || policy->diagonal > 0 || policy->folds_ties)
        return true;
    const Cost g = target->g;
    for (const ShadowEntry *best; (best = shadow_best(shadow)) != NULL && best->key < g;) {
        const Point at = shadow_point(shadow, best->index);
        if (point_equal(at, shadow->target))
            break;
        shadow_expand_best(shadow);
        Ways ways;
        ways_conceivable(shadow, shadow->target, &ways);
        for (size_t i = 0; i < ways.count; i++) {
            if (ways.list[i].g < g - shadow_tolerance(shadow, g))
                return follower_blame(
                    follower, SYMPTOM_OUTCOME, CAUSE_NOT_SHORTEST, shadow->target,
                    "the search stops with g=%s at %s, but going on would have found g=%s, by way "
                    "of %s",
                    show_cost(follower, g).text, show_place(follower, shadow->target).text,
                    show_cost(follower, ways.list[i].g).text, show_place(follower, at).text);
        }
    }
    return true;
}

/* Whether the open list is empty, or the policy allows that the program's own was. */
static bool has_run_dry(Follower *follower) {
    Shadow *shadow = &follower->shadow;
    for (const ShadowEntry *best; (best = shadow_best(shadow)) != NULL;) {
        if (!liberty_take_to_lack_way(follower, shadow_point(shadow, best->index)))
            return false;
    }
    return true;
}

bool end_search(Follower *follower) {
    Shadow *shadow = &follower->shadow;
    if (follower->stage != STAGE_SEARCHING)
        return true;
    const bool has_found =
        has_found_way(follower) || (!follower->is_lost && takes_liberty_to_target(follower));
    if (!has_found) {
        follower->stage = has_run_dry(follower) ? STAGE_EXHAUSTED : STAGE_ABANDONED;
        return true;
    }
    follower->stage = STAGE_FOUND;
    follower->has_marked_plans = false;
    if (!follower->policy.method.learns)
        return judge_early_stop(follower);
    shadow_learn(shadow);
    return true;
}

bool end_search_and_go_on(Follower *follower) {
    if (!end_search(follower))
        return false;
    if (follower->stage != STAGE_ABANDONED || liberty_take(follower, LIBERTY_STOP))
        return true;
    Shadow *shadow = &follower->shadow;
    const Point open = shadow_point(shadow, shadow_best(shadow)->index);
    return follower_blame(follower, SYMPTOM_UNFINISHED, CAUSE_GIVES_UP, open,
                          "the search before this line ends without reaching %s, though %s was "
                          "still open",
                          follower->is_lost ? "the agent"
                                            : show_place(follower, shadow->target).text,
                          show_place(follower, open).text);
}

void move_agent(Follower *follower, Point to) {
    follower->agent = to;
    follower->searches_here = follower->idle_lines = 0;
    follower->expansions_in_a_row = 0;
    follower->habits.moves++;
    follower_look(follower, to, LEARNS_SURELY);
}

bool starts_afresh(Shadow *shadow, const TraceEvent *event, double root_g) {
    const Policy *policy = shadow->policy;
    const Point at = frame_read(policy->frame, event->at);
    const bool agent_may_have_moved = policy->telling != TELLS_EVERY_MOVE;
    const bool could_be_root = point_equal(at, shadow->root) || agent_may_have_moved;
    const bool has_g_of_root = event->g == 0 || (event->g == root_g && could_be_root);
    const bool looks_like_root = isnan(event->g) ? could_be_root : has_g_of_root;
    return looks_like_root && shadow_was_expanded(shadow, at) &&
           (has_reached_target(shadow) || shadow_best(shadow) == NULL);
}

static bool is_at_an_end(const Follower *follower, Point at) {
    return point_equal(at, follower->start) || point_equal(at, follower->goal);
}

/* No line need stand between the last search of one run and the root of the next, if that search
 * fails or no moves are printed. The root is at an end of the map, which may not be closed yet. */
static bool is_root_of_next_run(Follower *follower, const TraceEvent *event, Point at) {
    if (!is_at_an_end(follower, at))
        return false;
    const Point target = follower->shadow.target;
    const bool is_past_target =
        shadow_was_expanded(&follower->shadow, target) && !point_equal(at, target);
    const bool looks_like_root = isnan(event->g) ? is_past_target : event->g == 0;
    if (!looks_like_root)
        return false;
    if (has_found_way(follower))
        return follower->policy.telling == TELLS_NO_MOVE;
    return shadow_best(&follower->shadow) == NULL;
}

static bool begins_search(Follower *follower, const TraceEvent *event, Point at) {
    if (follower->stage != STAGE_SEARCHING || is_root_of_next_run(follower, event, at))
        return true;
    if (follower->is_lost)
        return point_equal(at, follower->shadow.root);
    return starts_afresh(&follower->shadow, event, follower->root_g);
}

/* The agent may have walked into a wall on the plan, whether or not it says so. */
static void note_replanning(Follower *follower) {
    bool is_blocked = false;
    for (Direction move = EAST; move <= NORTH; move++) {
        const Point next = point_step(follower->agent, move);
        if (grid_blocked(&follower->map->walls, next) && plan_allows(follower, next)) {
            follower_learn(follower, next, LEARNS_PERHAPS);
            is_blocked = true;
        }
    }
    if (!is_blocked)
        follower->habits.early_searches++;
}

/* Where no moves are printed, brings the agent to where the new search shows it to be. A backward
 * search does not show that, and then any wall may have been seen. */
static void catch_up(Follower *follower, Point root) {
    if (follower->policy.backward) {
        whereabouts_walk_on(follower);
        follower->is_lost = true;
        grid_assign(&follower->may_know, &follower->map->walls);
        return;
    }
    if (!point_equal(root, follower->agent) && plan_walk_to(follower, root)) {
        follower->agent = root;
        follower->searches_here = 0;
    }
    for (Direction move = EAST; move <= NORTH; move++)
        follower_learn(follower, point_step(follower->agent, move), LEARNS_PERHAPS);
}

/* Accounts for what the agent did between its last line and a search from this root. */
static void follow_untold_moves(Follower *follower, Point root) {
    const Telling telling = follower->policy.telling;
    if (telling == TELLS_NO_MOVE) {
        catch_up(follower, root);
        return;
    }
    if (telling == TELLS_ALL_BUT_LAST && point_manhattan(follower->agent, root) == 1 &&
        !grid_blocked(&follower->map->walls, root) && plan_allows(follower, root))
        move_agent(follower, root);
    note_replanning(follower);
}

/* Whether the first run has done its job, so that a search from an end of the map begins another.
 */
static bool begins_another_run(Follower *follower, Point at) {
    if (!policy_in_fog(&follower->policy))
        return true;
    if (!is_at_an_end(follower, at))
        return false;
    if (follower_has_proved_no_path(follower))
        return true;
    const Point usual_root = follower->policy.backward ? follower->goal : follower->agent;
    if (point_equal(at, usual_root))
        return false;
    /* No backward search begins on the start, so the ending can judge whether it had arrived. */
    if (follower->policy.telling == TELLS_NO_MOVE)
        return follower->policy.backward || plan_walk_to(follower, follower->goal);
    return follower_is_shut_in(follower);
}

static bool blame_root(Follower *follower, const TraceEvent *event, Point at, Point root) {
    const bool is_first = follower->habits.searches == 0;
    const char *owner = is_first ? "start" : "agent";
    if (follower->policy.backward)
        owner = "goal";
    /* Where the ends are neighbours, a search with no line for its root begins at the other one. */
    const bool may_be_second_node =
        policy_in_fog(&follower->policy) && point_manhattan(at, root) == 1 && event->g != 0;
    if (is_first && (!is_at_an_end(follower, at) || may_be_second_node))
        return follower_blame(follower, SYMPTOM_NO_ROOT, CAUSE_UNREADABLE, at,
                              "a search begins at %s, but the %s is at %s; is this the map that "
                              "the program ran on? If so, print the first node of each search too",
                              show_place(follower, at).text, owner,
                              show_place(follower, root).text);
    follower_blame(follower, SYMPTOM_ROOT, is_first ? CAUSE_WRONG_ORDER : CAUSE_ILLEGAL_MOVE, at,
                   "a search begins at %s, but the %s is at %s", show_place(follower, at).text,
                   owner, show_place(follower, root).text);
    follower_point_to(follower, root);
    return false;
}

static bool judge_searching_in_place(Follower *follower) {
    if (!policy_in_fog(&follower->policy))
        return true;
    follower->searches_here++;
    if (follower->is_lost) {
        /* Each search follows a move or a new wall, and a right agent has only so many of those. */
        const double cells = (double)grid_cell_count(&follower->map->walls);
        return follower->searches_here < MOST_SEARCHES_IN_PLACE + cells * cells ||
               follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, follower->goal,
                              "it has searched %u times, and gets nowhere",
                              follower->searches_here);
    }
    if (follower->searches_here == SEARCHES_TO_LOOK_AROUND)
        follower_look(follower, follower->agent, LEARNS_SURELY);
    return follower->searches_here <= MOST_SEARCHES_IN_PLACE ||
           follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, follower->agent,
                          "the agent has searched %d times from %s without moving",
                          MOST_SEARCHES_IN_PLACE, show_place(follower, follower->agent).text);
}

bool could_follow_root(const TraceEvent *event, Point at, Point root) {
    return point_touches(at, root) && !point_equal(at, root) && event->g != 0;
}

static bool begin_search(Follower *follower, const TraceEvent *event, Point at) {
    const Policy *policy = &follower->policy;
    if (follower->habits.searches > 0)
        follow_untold_moves(follower, at);
    const Point root = policy->backward ? follower->goal : follower->agent;
    const Point target = policy->backward ? follower->agent : follower->goal;
    const bool lacks_root = policy->omits_root && could_follow_root(event, at, root);
    if (!point_equal(at, root) && !lacks_root)
        return blame_root(follower, event, at, root);
    if (!judge_searching_in_place(follower))
        return false;
    const Point aims[] = {
        [AIM_AT_TARGET] = target, [AIM_AT_GOAL] = follower->goal, [AIM_AT_START] = follower->start};
    shadow_begin(&follower->shadow, root, follower->is_lost ? NOWHERE : target, aims[policy->aim]);
    if (lacks_root)
        shadow_expand_best(&follower->shadow);
    follower->root_g = isfinite(event->g) && !lacks_root ? event->g : 0;
    follower->expansions_in_a_row = 0;
    follower->stage = STAGE_SEARCHING;
    follower->habits.searches++;
    return true;
}

/* Whether the finding is only that the goal came first, which may have been taken with no line. */
static bool passes_over_goal(const Follower *follower) {
    const Finding *finding = &follower->finding;
    return finding->symptom == SYMPTOM_ORDER && finding->has_other &&
           point_equal(finding->other, follower->shadow.target);
}

/* A search without h may well go on after it has taken the goal, say to find the way to every node.
 * Nothing that it does then can affect its answer, so its lines are only counted. */
static bool judge_line_past_goal(Follower *follower, Point at) {
    const size_t most_lines = MOST_LINES_PAST_GOAL_A_CELL * grid_cell_count(&follower->map->walls);
    follower->finding = (Finding){.symptom = SYMPTOM_NONE};
    follower->lines_past_goal++;
    return follower->lines_past_goal <= most_lines ||
           follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_TIMES_OUT, at,
                          "it has expanded %zu nodes since the goal, and does not stop",
                          most_lines);
}

static bool judge_going_on(Follower *follower, Point at) {
    const Shadow *shadow = &follower->shadow;
    if (!shadow_was_expanded(shadow, shadow->target) || point_equal(at, shadow->target) ||
        liberty_take(follower, LIBERTY_ORDER))
        return true;
    return follower_blame(follower, SYMPTOM_ORDER, CAUSE_WRONG_ORDER, at,
                          "expanded %s after %s, where the search should have ended",
                          show_place(follower, at).text, show_place(follower, shadow->target).text);
}

bool follow_expansion(Follower *follower, const TraceEvent *event) {
    const Policy *policy = &follower->policy;
    const Shadow *shadow = &follower->shadow;
    Habits *habits = &follower->habits;
    const Point at = frame_read(policy->frame, event->at);
    follower->expansions_in_a_row++;
    if (follower->expansions_in_a_row > follower->most_in_a_row)
        return follower_doubt(follower, CAUSE_NONE,
                              "its search goes on and on, and was followed no further; make it "
                              "end, or try a smaller map");
    if (policy->method.pick == PICK_UNKNOWN)
        return true;
    if (begins_search(follower, event, at)) {
        if (!end_search_and_go_on(follower))
            return false;
        habits->runs_again = habits->searches > 0 && begins_another_run(follower, at);
        if (habits->runs_again)
            return true;
        if (!begin_search(follower, event, at))
            return false;
    }
    habits->expansions++;
    const bool may_go_on = policy->spec.algorithm->is_uninformed;
    if (follower->lines_past_goal > 0 || (may_go_on && shadow_was_expanded(shadow, shadow->target)))
        return judge_line_past_goal(follower, at);
    if (!judge_going_on(follower, at) || !judge_expansion(follower, event)) {
        if (may_go_on && passes_over_goal(follower))
            return judge_line_past_goal(follower, at);
        return false;
    }
    if (point_equal(at, shadow->target))
        habits->counts_goal = true;
    if (habits->searches == 1 && shadow_doubts(shadow, at))
        habits->searches_before_sensing = true;
    return true;
}
