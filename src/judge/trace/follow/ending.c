/* The end of a trace: whether it shows that the job was done. */
#include "judge/trace/follow/ending.h"

#include "judge/trace/follow/liberties.h"
#include "judge/trace/follow/path_ending.h"
#include "judge/trace/follow/plan.h"
#include "judge/trace/follow/searches.h"
#include "sim/optimal.h"

#include <string.h>

static bool goal_is_reachable(Follower *follower) {
    double length = 0;
    Error unused;
    if (!optimal_length(follower->map, &follower->policy.spec, &length, &unused))
        follower->out_of_memory = true;
    return isfinite(length);
}

/* For a run that has shown a way to the goal, and so must not say that there is none. */
static bool judge_denial(Follower *follower, const ClosingPath *closing, const char *evidence) {
    if (!closing->says_no_path || closing->kind == CLOSING_LEGAL)
        return true;
    if (follower->policy.is_faulty && !goal_is_reachable(follower))
        return true; /* the way is our policy's, and the program's answer is right */
    if (!closing->denies_in_words && follower->habits.searches > 0)
        return follower_doubt(follower, CAUSE_NONE,
                              "it ends with None or an empty list, though %s; print the path, or "
                              "nothing",
                              evidence);
    if (!closing->denies_plainly && closing->denial_line > 0 && follower->habits.events > 0)
        return follower_doubt(follower, CAUSE_NONE,
                              "line %zu may mean that there is no path, though %s; if it is only "
                              "a remark, leave it out, or print the path too",
                              closing->denial_line, evidence);
    char where[32] = "it";
    if (closing->denial_line > 0)
        snprintf(where, sizeof where, "line %zu", closing->denial_line);
    return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_GIVES_UP, follower->goal,
                          "%s says that there is no path, though %s", where, evidence);
}

/* A path of the start alone is one more way to say that there is none. */
static bool answers_no_path(const ClosingPath *closing) {
    return closing->says_no_path || (closing->kind == CLOSING_SHORT && closing->path.count == 1);
}

/* For a run that stops with no proof where there is indeed no path. Silence could be a crash. */
static bool judge_unproved_answer(Follower *follower, const ClosingPath *closing) {
    return answers_no_path(closing) ||
           follower_doubt(
               follower, CAUSE_NONE,
               "there is no path here, but the output neither shows nor says so; "
               "print 'no path' when the program gives up (for fogpath run, add --path)");
}

static bool blame_stop(Follower *follower, const ClosingPath *closing, Point at) {
    /* An endpoint that is no free cell is part of the problem as it is given, not of the fog. */
    const Grid *walls = &follower->map->walls;
    if (grid_blocked(walls, follower->start) || grid_blocked(walls, follower->goal))
        return judge_unproved_answer(follower, closing);
    if (liberty_take(follower, LIBERTY_STOP))
        return true;
    const bool is_reachable = goal_is_reachable(follower);
    if (point_manhattan(at, follower->goal) == 1 && is_reachable && !closing->says_no_path)
        return follower_doubt(follower, CAUSE_NONE,
                              "the last move is to %s, beside the goal; if the agent does arrive, "
                              "print that last move too",
                              show_place(follower, at).text);
    return follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, at,
                          "the agent stops at %s, though by the walls that it has seen the goal %s",
                          show_place(follower, at).text,
                          is_reachable ? "can be reached, as in truth it can"
                                       : "might still be reached");
}

static bool doubt_for_want_of_events(Follower *follower, const ClosingPath *closing) {
    const Policy *policy = &follower->policy;
    const char *title = policy->spec.algorithm->title;
    if (follower->habits.events > 0 && policy_in_fog(policy))
        return follower_doubt(
            follower, CAUSE_UNREADABLE,
            "%s is judged by its moves, and none here leaves the start; print 'move to X,Y' "
            "after each (for fogpath run, add --path)",
            title);
    if (follower->habits.events > 0)
        return follower_doubt(follower, CAUSE_UNREADABLE,
                              "%s is judged by its path, and none is here; print 'path:' and its "
                              "points at the end (for fogpath run, add --path)",
                              title);
    char where[MESSAGE_SIZE] = "";
    /* The error reads "NAME: cause" or "NAME:LINE: cause", and is quoted only if it has a line. */
    const char *why = closing->unreadable.text + strlen(follower->facts->name) + strlen(":");
    if (why[0] != ' ')
        snprintf(where, sizeof where, " (line %s)", why);
    return follower_doubt(follower, CAUSE_UNREADABLE,
                          "no line says 'expand X,Y g=G h=H' or 'move to X,Y', and there is no "
                          "path to judge%s; print those lines (for fogpath run, add --path)",
                          where);
}

/* With no search to go by, the path or the answer is all. */
static bool judge_answer(Follower *follower, const ClosingPath *closing) {
    const bool in_fog = policy_in_fog(&follower->policy);
    if (closing->kind == CLOSING_LEGAL && !in_fog)
        return judge_promise(follower, closing);
    if (in_fog && (closing->kind == CLOSING_LEGAL || closing->kind == CLOSING_SHORT)) {
        bool is_stuck = false;
        if (!judge_trail(follower, closing, &is_stuck))
            return false;
        const Point end = nearest_point(closing->path.spots[closing->path.count - 1]);
        if (closing->kind == CLOSING_LEGAL && follower->walk.count > 1 && closing->denies_plainly)
            return follower_blame(
                follower, SYMPTOM_OUTCOME, CAUSE_GIVES_UP, follower->goal,
                "line %zu says that there is no path, though the agent has arrived",
                closing->denial_line);
        return closing->kind == CLOSING_LEGAL || is_stuck || blame_stop(follower, closing, end);
    }
    const bool is_reachable = goal_is_reachable(follower);
    if (!is_reachable && (answers_no_path(closing) || closing->kind == CLOSING_SHORT))
        return judge_unproved_answer(follower, closing);
    if (closing->kind != CLOSING_ABSENT)
        return blame_path(follower, closing);
    if (is_reachable && point_equal(follower->start, follower->goal))
        return !closing->denies_in_words ||
               judge_denial(follower, closing, "the start is the goal");
    if (closing->says_no_path)
        return judge_denial(follower, closing, "there is one");
    if (!is_reachable && follower->habits.events > 0)
        return judge_unproved_answer(follower, closing);
    return doubt_for_want_of_events(follower, closing);
}

/* Whether the moves, or where they are not printed the last search, bring the agent to the goal. */
static bool has_arrived(Follower *follower, const ClosingPath *closing) {
    const Policy *policy = &follower->policy;
    if (point_equal(follower->agent, follower->goal))
        return true;
    if (policy->telling == TELLS_NO_MOVE) {
        if (closing->denies_plainly || follower->stage != STAGE_FOUND ||
            (follower->walk.count > 1 && closing->kind != CLOSING_LEGAL))
            return false;
        return policy->backward ? whereabouts_walk_on(follower)
                                : plan_walk_to(follower, follower->goal);
    }
    const bool may_omit_last =
        policy->telling == TELLS_ALL_BUT_LAST || closing->kind == CLOSING_LEGAL;
    return may_omit_last && point_manhattan(follower->agent, follower->goal) == 1 &&
           !grid_blocked(&follower->map->walls, follower->goal) &&
           plan_allows(follower, follower->goal);
}

/* For an agent that has not arrived, and whose moves are not printed: it may know any wall. */
static bool judge_unseen_stop(Follower *follower, const ClosingPath *closing) {
    if (!goal_is_reachable(follower))
        return judge_unproved_answer(follower, closing);
    if (liberty_take(follower, LIBERTY_STOP))
        return true;
    if (closing->says_no_path)
        return follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, follower->goal,
                              "it says that there is no path, though there is one");
    return follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, follower->goal,
                          "it ends though its last search had found no way to the goal that is "
                          "free of walls, and there is a path");
}

/* Searches without moves leave open how the agent walked, and the closing path may tell. After one
 * search it can only be the trail. After several it may have been tidied, or be the last plan. */
static bool judge_untold_walk(Follower *follower, const ClosingPath *closing) {
    const Habits *habits = &follower->habits;
    const bool is_trail = habits->searches == 1 || follower->walk.count > 1;
    bool is_stuck = false;
    if (closing->kind != CLOSING_LEGAL || habits->moves > 0 || !is_trail ||
        follower->policy.is_faulty || judge_trail(follower, closing, &is_stuck))
        return true;
    if (habits->searches == 1)
        return false;
    return follower_doubt(follower, CAUSE_NONE,
                          "its searches are right, but no honest agent makes the moves that follow "
                          "them; print each 'move to' when the move is made");
}

/* Whether a path claims to join the endpoints, where the search has shown that none can. */
static bool claims_path(const ClosingPath *closing) {
    return closing->joins_endpoints && closing->path.count > 2 && !closing->says_no_path;
}

static bool judge_agent_end(Follower *follower, const ClosingPath *closing) {
    const bool was_seen_to_arrive = point_equal(follower->agent, follower->goal);
    if (was_seen_to_arrive)
        return !closing->denies_in_words ||
               judge_denial(follower, closing, "the agent has arrived");
    if (has_arrived(follower, closing))
        return judge_denial(follower, closing, "its last plan reaches the goal") &&
               judge_untold_walk(follower, closing);
    if (follower->stage == STAGE_EXHAUSTED)
        return !claims_path(closing) ||
               follower_doubt(follower, CAUSE_NONE,
                              "its last search shows that there is no path, but line %zu gives "
                              "one; if that is only an old plan, print 'no path' too",
                              closing->line);
    if (closing->kind == CLOSING_LEGAL)
        return judge_untold_walk(follower, closing) &&
               follower_doubt(follower, CAUSE_NONE,
                              "its path reaches the goal, but its searches and moves do not; print "
                              "every expansion and every move, to the end");
    if (follower->policy.telling == TELLS_NO_MOVE)
        return judge_unseen_stop(follower, closing);
    /* It need not print the search that fails. */
    if (follower_is_shut_in(follower))
        return true;
    if (follower->policy.allows[LIBERTY_SEE] && !goal_is_reachable(follower))
        return liberty_take(follower, LIBERTY_SEE);
    return blame_stop(follower, closing, follower->agent);
}

/* A program that says that there is no path may lack every way to its target. */
static bool may_lack_target(Follower *follower) {
    const Shadow *shadow = &follower->shadow;
    for (const ShadowNode *target; (target = shadow_node(shadow, shadow->target)) != NULL;) {
        if (target->state != NODE_OPEN || !liberty_take_to_lack_way(follower, shadow->target))
            return false;
    }
    return true;
}

static bool judge_search_end(Follower *follower, const ClosingPath *closing) {
    Shadow *shadow = &follower->shadow;
    if (follower->stage == STAGE_EXHAUSTED)
        return true;
    if (follower->stage == STAGE_FOUND && closing->kind == CLOSING_LEGAL)
        return judge_promise(follower, closing);
    if (follower->stage == STAGE_FOUND)
        return (closing->says_no_path && may_lack_target(follower)) ||
               judge_denial(follower, closing, "its search had reached the goal");
    if (!goal_is_reachable(follower))
        return judge_unproved_answer(follower, closing);
    if (closing->kind == CLOSING_LEGAL)
        return judge_promise(follower, closing) &&
               follower_doubt(follower, CAUSE_NONE,
                              "its path reaches the goal, but its expansions do not; print every "
                              "expansion, to the end");
    const Point open = shadow_point(shadow, shadow_best(shadow)->index);
    return liberty_take(follower, LIBERTY_STOP) ||
           follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, open,
                          "the search ends without reaching %s, though %s was still open and "
                          "there is a path",
                          show_place(follower, shadow->target).text,
                          show_place(follower, open).text);
}

/* Whether the policy's searches take steps that the path check would call illegal. */
static bool searches_illegally(const Policy *policy) {
    return policy->hugs_border || policy->allows[LIBERTY_BORDER] || policy->allows[LIBERTY_CROSS] ||
           policy->allows[LIBERTY_SIGHT] || policy->allows[LIBERTY_JUMP] || policy->walks_from_goal;
}

/* Whether a path from start to goal must be the agent's trail, and cannot be a plan that it gave
 * up: it has arrived, or has printed no moves after its only search. */
static bool is_whole_journey(const Follower *follower) {
    return point_equal(follower->agent, follower->goal) ||
           (follower->habits.searches == 1 && follower->habits.moves == 0);
}

/* Where the search found nothing, a path may be anything that does not claim to join the endpoints.
 * In the fog it may be only the last plan, which need not begin at the start. */
static bool path_is_wrong(const Follower *follower, const ClosingPath *closing) {
    if (closing->kind == CLOSING_ABSENT || closing->kind == CLOSING_LEGAL ||
        closing->may_be_last_plan || searches_illegally(&follower->policy))
        return false;
    const bool in_fog = policy_in_fog(&follower->policy);
    if (follower->stage != STAGE_FOUND)
        return !in_fog && claims_path(closing);
    if (!in_fog)
        return true;
    return closing->kind == CLOSING_ILLEGAL &&
           (follower->walk.count > 1 ||
            (closing->joins_endpoints && !closing->says_no_path && is_whole_journey(follower)));
}

static bool judge_closing(Follower *follower, const ClosingPath *closing) {
    if (closing->is_drawn)
        return judge_answer(follower, closing) ||
               follower_doubt(follower, CAUSE_NONE,
                              "its drawing does not show a right path, but may not be meant as "
                              "one; print the path as points, or the 'expand' and 'move to' lines");
    if (follower->habits.searches == 0)
        return judge_answer(follower, closing);
    if (point_equal(follower->start, follower->goal) && closing->kind == CLOSING_ABSENT &&
        !closing->denies_in_words)
        return true; /* an empty list is the right path */
    if (path_is_wrong(follower, closing))
        return blame_path(follower, closing);
    return policy_in_fog(&follower->policy) ? judge_agent_end(follower, closing)
                                            : judge_search_end(follower, closing);
}

bool judge_ending(Follower *follower) {
    const Policy *policy = &follower->policy;
    Habits *habits = &follower->habits;
    follower->line = 0;
    if (follower->facts->is_cut_short && !habits->runs_again)
        return follower_doubt(follower, CAUSE_NONE,
                              "it prints on and on with no 'expand' or 'move to', and was read no "
                              "further than line %zu; make it end, or print less",
                              follower->facts->lines);
    if (!end_search(follower))
        return false;
    /* The moves before a first search have been judged as they came. */
    if (policy_in_fog(policy) && habits->searches > 0 && policy->telling != TELLS_NO_MOVE)
        follower->walk.count = 0;
    ClosingPath closing;
    closing_path_read(follower, &closing);
    habits->has_path = closing.kind >= CLOSING_SHORT;
    habits->says_no_path = closing.says_no_path;
    habits->has_arrived = point_equal(follower->agent, follower->goal);
    const bool is_right = judge_closing(follower, &closing);
    path_free(&closing.path);
    return is_right;
}
