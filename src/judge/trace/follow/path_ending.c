/* Judging the path or the trail that a trace closes with. */
#include "judge/trace/follow/path_ending.h"

#include "judge/trail.h"

/* The shares of the promised length that rounding, and a rough square root of 2, may account for.
 */
static const double SAME_LENGTH = 1e-6, ROUGH_LENGTH = 0.004;

/* A printed place may be any number, and a Point cannot hold them all. */
static Point on_any_grid(Spot spot) {
    return nearest_point((Spot){fmax(fmin(spot.x, GRID_MAX_SIDE + 1), -2),
                                fmax(fmin(spot.y, GRID_MAX_SIDE + 1), -2)});
}

bool blame_path(Follower *follower, const ClosingPath *closing) {
    const Fault *fault = &closing->fault;
    char text[FAULT_TEXT_SIZE];
    fault_describe(&follower->policy.rules, fault, text);
    follower->line = closing->line;
    follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_ILLEGAL_MOVE,
                   on_any_grid(fault->segment > 0 ? fault->to : fault->from), "in its path, %s",
                   text);
    Finding *finding = &follower->finding;
    if (fault->kind == FAULT_BETWEEN_WALLS && fault->wall_count == 1) {
        finding->cause = CAUSE_OUTSIDE_IS_FREE; /* the other wall is the outside */
        finding->also = CAUSE_ILLEGAL_MOVE;
    } else if (closing->kind == CLOSING_SHORT) {
        finding->cause = CAUSE_GIVES_UP;
    } else if (policy_on_vertices(&follower->policy) && fault->wall_count > 0) {
        finding->also = CAUSE_WRONG_SIGHT;
    }
    if (fault->wall_count > 0)
        follower_point_to_wall(follower, fault->walls[0]);
    return false;
}

bool judge_promise(Follower *follower, const ClosingPath *closing) {
    const Policy *policy = &follower->policy;
    if (policy->is_faulty)
        return true; /* a longer path follows from the mistake, and is no second one */
    Promised promised;
    Error unused;
    if (!promise_measure(&policy->spec, follower->map, &closing->path, &promised, &unused)) {
        follower->out_of_memory = true;
        return true;
    }
    const double rough = policy->diagonal > 0 ? fabs(policy->diagonal / sqrt(2) - 1) : 0;
    if (promised.measure <= promised.limit * (1 + SAME_LENGTH + fmin(rough, ROUGH_LENGTH)))
        return true;
    follower->line = closing->line;
    return follower_blame(follower, SYMPTOM_OUTCOME, CAUSE_NOT_SHORTEST, follower->goal,
                          "its path has a %s of %s, where %s promises %s", promised.unit,
                          show_number(promised.measure).text, policy->spec.algorithm->title,
                          show_number(promised.limit).text);
}

/* Takes the agent along a trail again for some moves, so that a picture shows what it knew then. */
static void walk_again(Follower *follower, const Path *trail, size_t moves) {
    follower_return_to_start(follower);
    follower_look(follower, follower->agent, LEARNS_SURELY);
    follower->habits.moves = 0;
    for (size_t i = 0; i < trail->count; i++) {
        const Point end = nearest_point(trail->spots[i]);
        while (follower->habits.moves < moves && !point_equal(follower->agent, end)) {
            follower->agent = point_toward(follower->agent, end);
            follower_look(follower, follower->agent, LEARNS_SURELY);
            follower->habits.moves++;
        }
    }
}

static bool blame_trail(Follower *follower, const ClosingPath *closing, const TrailVerdict *trail) {
    const Frame frame = follower->policy.frame;
    walk_again(follower, &closing->path, trail->move - 1);
    char text[MESSAGE_SIZE];
    trail_describe(trail, frame_write(frame, trail->from), frame_write(frame, trail->to),
                   frame_write(frame, trail->better), text, sizeof text);
    const bool has_line = trail->move < follower->walk.count;
    follower->line = has_line ? follower->walk_lines[trail->move] : closing->line;
    follower_blame(follower, SYMPTOM_OUTCOME, trail->cause, trail->to, "%s", text);
    follower->finding.sees_diagonals = trail->sees_diagonals;
    if (isfinite(trail->best_plan))
        follower_point_to(follower, trail->better);
    return false;
}

bool judge_trail(Follower *follower, const ClosingPath *closing, bool *is_stuck) {
    TrailVerdict trail;
    if (!trail_judge(follower->map, &follower->policy.spec, &closing->path, &trail))
        follower->out_of_memory = true;
    follower->habits.path_unjudged = !trail.judged;
    *is_stuck = trail.is_stuck;
    return trail.cause == CAUSE_NONE || blame_trail(follower, closing, &trail);
}
