/* The end of a trace. */
#include "judge/trace/ending.h"

#include "judge/trace/closing_path.h"
#include "judge/trace/journey.h"
#include "judge/trace/plan.h"
#include "judge/trail.h"
#include "sim/optimal.h"

#include <string.h>

/* A share of the promised length that rounding may account for. */
static const double SAME_LENGTH = 1e-6;

static bool goal_is_reachable(Follower *follower) {
    double length = 0;
    Error unused;
    follower->out_of_memory |=
        !optimal_length(follower->map, &follower->hypothesis.spec, &length, &unused);
    return isfinite(length);
}

static Point on_any_grid(Spot spot) {
    return nearest_point((Spot){fmax(fmin(spot.x, GRID_MAX_SIDE + 1), -2),
                                fmax(fmin(spot.y, GRID_MAX_SIDE + 1), -2)});
}

static bool blame_path(Follower *follower, const ClosingPath *closing) {
    const Fault *fault = &closing->fault;
    const Shadow *shadow = &follower->shadow;
    char text[FAULT_TEXT_SIZE];
    fault_describe(&shadow->rules, fault, text);
    const bool hugs = fault->kind == FAULT_BETWEEN_WALLS && fault->wall_count == 1;
    const bool blind = shadow->rules.world->on_vertices && fault->wall_count > 0;
    const Cause cause = hugs                             ? CAUSE_OUTSIDE_IS_FREE
                        : closing->kind == CLOSING_SHORT ? CAUSE_GIVES_UP
                                                         : CAUSE_ILLEGAL_MOVE;
    follower->line = closing->line;
    follower_blame(follower, SYMPTOM_OUTCOME, cause,
                   on_any_grid(fault->segment > 0 ? fault->to : fault->from), "in its path, %s",
                   text);
    follower->finding.also = hugs ? CAUSE_ILLEGAL_MOVE : blind ? CAUSE_WRONG_SIGHT : CAUSE_NONE;
    return false;
}

static bool judge_promise(Follower *follower, const ClosingPath *closing) {
    Promised promised;
    Error unused;
    if (!promise_measure(&follower->hypothesis.spec, follower->map, &closing->path, &promised,
                         &unused)) {
        follower->out_of_memory = true;
        return true;
    }
    /* With a rough square root of 2, a program may prefer a path that is slightly longer. */
    const Hypothesis *hypothesis = &follower->hypothesis;
    const double rough = hypothesis->diagonal > 0 ? fabs(hypothesis->diagonal / sqrt(2) - 1) : 0;
    if (promised.measure <= promised.limit * (1 + SAME_LENGTH + fmin(rough, 0.004)))
        return true;
    follower->line = closing->line;
    return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_NOT_SHORTEST, follower->goal,
                          "its path has a %s of %s, where %s promises %s", promised.unit,
                          show_number(promised.measure).text, hypothesis->spec.algorithm->title,
                          show_number(promised.limit).text);
}

/* Takes the agent back to the move at fault, so that the picture shows what it knew then. */
static bool blame_trail(Follower *follower, const ClosingPath *closing, const TrailVerdict *trail) {
    const Frame frame = follower->hypothesis.frame;
    const Path *path = &closing->path;
    follower_return_to_start(follower);
    follower_look(follower, follower->agent, true);
    for (size_t i = 0, moves = 0; i < path->count; i++) {
        for (const Point end = nearest_point(path->spots[i]);
             moves + 1 < trail->move && !point_equal(follower->agent, end); moves++) {
            follower->agent = point_toward(follower->agent, end);
            follower_look(follower, follower->agent, true);
        }
    }
    char text[MESSAGE_SIZE];
    trail_describe(trail, frame_write(frame, trail->from), frame_write(frame, trail->to),
                   frame_write(frame, trail->better), text, sizeof text);
    follower->line = follower->walk.count > 1 ? follower->walk_lines[trail->move] : closing->line;
    follower->habits.moves = trail->move - 1;
    follower_blame(follower, SYMPTOM_OUTCOME, trail->cause, trail->to, "%s", text);
    follower->finding.sees_diagonals = trail->sees_diagonals;
    if (isfinite(trail->best_plan))
        follower_point_to(follower, trail->better);
    return false;
}

static bool blame_stop(Follower *follower, Point at) {
    return follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, at,
                          "the agent stops at %s, though by the walls that it has seen the goal "
                          "%s%s",
                          show_place(follower, at).text,
                          goal_is_reachable(follower) ? "can be reached, as in truth it can"
                                                      : "might still be reached",
                          point_manhattan(at, follower->goal) == 1
                              ? "; if it does arrive, print that last move too"
                              : "");
}

static bool judge_trail(Follower *follower, const ClosingPath *closing) {
    TrailVerdict trail;
    follower->out_of_memory |=
        !trail_judge(follower->map, &follower->hypothesis.spec, &closing->path, &trail);
    follower->habits.path_unjudged = !trail.judged;
    if (trail.cause != CAUSE_NONE)
        return blame_trail(follower, closing, &trail);
    return closing->kind == CLOSING_LEGAL || trail.is_stuck ||
           blame_stop(follower, nearest_point(closing->path.spots[closing->path.count - 1]));
}

/* With no search to go by. */
static bool judge_result(Follower *follower, const ClosingPath *closing) {
    const bool fog = follower_in_fog(follower);
    if (closing->kind == CLOSING_LEGAL || (fog && closing->kind == CLOSING_SHORT))
        return fog ? judge_trail(follower, closing) : judge_promise(follower, closing);
    if (point_equal(follower->start, follower->goal) && closing->kind == CLOSING_ABSENT)
        return true;
    const bool reachable = goal_is_reachable(follower);
    const bool silent = closing->is_blank || follower->habits.events > 0;
    if (!reachable && (closing->says_no_path || closing->path.count == 1 ||
                       (closing->kind == CLOSING_ABSENT && silent)))
        return true;
    if (closing->kind != CLOSING_ABSENT)
        return blame_path(follower, closing);
    if (closing->says_no_path)
        return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_GIVES_UP, follower->start,
                              "it says that there is no path, but there is one");
    if (follower->habits.events > 0)
        return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_UNREADABLE, follower->start,
                              "%s is judged by its %s, and none is here",
                              follower->hypothesis.spec.algorithm->title, fog ? "moves" : "path");
    const char *why = closing->unreadable.text + strlen(follower->facts->name);
    return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_UNREADABLE, follower->start,
                          "no line says 'expand X,Y g=G h=H' or 'move to X,Y', and there is no "
                          "path to judge%s%s%s",
                          why[1] == ' ' ? "" : " (line ", why[1] == ' ' ? "" : why + 1,
                          why[1] == ' ' ? "" : ")");
}

static bool judge_agent_end(Follower *follower, const ClosingPath *closing) {
    Shadow *shadow = &follower->shadow;
    const bool untold = follower_has(follower, QUIRK_MOVES_UNTOLD);
    if (point_equal(follower->agent, follower->goal) || closing->kind == CLOSING_LEGAL)
        return true;
    if (follower->is_lost)
        return (!closing->says_no_path && closing->kind == CLOSING_ABSENT) ||
               !goal_is_reachable(follower) ||
               follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, follower->goal,
                              "it ends without reaching the goal, but there is a path");
    if (untold && !closing->says_no_path && follower->walk.count <= 1 &&
        plan_walk_to(follower, shadow->target))
        return true;
    /* It need not print the search that fails. Without its moves, it may know any wall. */
    if (untold && !goal_is_reachable(follower))
        return true;
    shadow_begin(shadow, follower->agent, follower->goal, follower->goal);
    const bool stuck = shadow_solve(shadow, COST_INFINITE) == COST_INFINITE;
    shadow->search++; /* that search was ours, and is not to be drawn */
    return stuck || blame_stop(follower, follower->agent);
}

static bool judge_search_end(Follower *follower, const ClosingPath *closing) {
    Shadow *shadow = &follower->shadow;
    if (follower->abandoned && goal_is_reachable(follower)) {
        const Point open = shadow_point(shadow, shadow_best(shadow)->index);
        return follower_blame(follower, SYMPTOM_STOPS, CAUSE_GIVES_UP, open,
                              "the search ends without reaching %s, though %s was still open and "
                              "there is a path",
                              show_place(follower, shadow->target).text,
                              show_place(follower, open).text);
    }
    if (closing->kind == CLOSING_LEGAL)
        return judge_promise(follower, closing);
    return !follower->found || !closing->says_no_path ||
           follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_GIVES_UP, shadow->target,
                          "it says that there is no path, though its search had reached %s",
                          show_place(follower, shadow->target).text);
}

/* In the fog a path may be only the last plan, and where there is none it may be anything. */
static bool path_is_wrong(const Follower *follower, const ClosingPath *closing) {
    if (closing->kind == CLOSING_ABSENT || closing->kind == CLOSING_LEGAL || !follower->found)
        return false;
    if (!follower_in_fog(follower))
        return true;
    return closing->kind == CLOSING_ILLEGAL &&
           (follower->walk.count > 1 || point_equal(follower->agent, follower->goal));
}

bool judge_ending(Follower *follower) {
    const bool fog = follower_in_fog(follower);
    follower->line = 0;
    if (!judge_end_of_search(follower))
        return false;
    if (follower->habits.runs_again && follower->habits.searches > 0)
        return true;
    /* The moves before a first search have been judged as they came. */
    if (fog && follower->habits.searches > 0 && !follower_has(follower, QUIRK_MOVES_UNTOLD))
        follower->walk.count = 0;
    ClosingPath closing;
    closing_path_read(follower, &closing);
    follower->habits.has_path = closing.kind >= CLOSING_SHORT;
    follower->habits.says_no_path = closing.says_no_path;
    const bool right = follower->habits.searches == 0      ? judge_result(follower, &closing)
                       : path_is_wrong(follower, &closing) ? blame_path(follower, &closing)
                       : fog                               ? judge_agent_end(follower, &closing)
                                                           : judge_search_end(follower, &closing);
    path_free(&closing.path);
    return right;
}
