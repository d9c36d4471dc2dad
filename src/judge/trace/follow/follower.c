/* The state of one pass over a trace, and what its agent knows. */
#include "judge/trace/follow/follower.h"

#include "grid/flood.h"

#include <stdarg.h>
#include <string.h>

/* No search but IDA* comes near eight expansions a node. That one may need their square, which on a
 * large map is too many to keep. */
uint64_t most_expansions_in_a_row(const Map *map) {
    const double nodes = (double)(map->walls.width + 1) * (map->walls.height + 1);
    return (uint64_t)(1e6 + fmax(8 * nodes, fmin(nodes * nodes, 5e7)));
}

bool follower_init(Follower *follower, const Policy *policy, TraceFile *trace) {
    const Map *map = policy->rules.map;
    const Point start = rules_endpoint(&policy->rules, map->start);
    const Point goal = rules_endpoint(&policy->rules, map->goal);
    *follower = (Follower){.map = map,
                           .policy = *policy,
                           .cursor = {.trace = trace},
                           .facts = trace_facts(trace),
                           .most_in_a_row = most_expansions_in_a_row(map),
                           .start = policy->walks_from_goal ? goal : start,
                           .goal = policy->walks_from_goal ? start : goal};
    follower->agent = follower->start;
    if (!policy_in_fog(policy))
        return shadow_init(&follower->shadow, &follower->policy, &map->walls, NULL);
    if (!grid_init(&follower->known, map->walls.width, map->walls.height, NULL) ||
        !grid_init(&follower->may_know, map->walls.width, map->walls.height, NULL))
        return false;
    follower_return_to_start(follower);
    return shadow_init(&follower->shadow, &follower->policy, &follower->known, &follower->may_know);
}

void follower_free(Follower *follower) {
    trace_cursor_free(&follower->cursor);
    grid_free(&follower->known);
    grid_free(&follower->may_know);
    shadow_free(&follower->shadow);
    path_free(&follower->whereabouts);
    path_free(&follower->walk);
    memory_free(follower->walk_lines);
}

void follower_return_to_start(Follower *follower) {
    const Map *map = follower->map;
    const Foreknowledge knows = follower->policy.knows;
    if (knows == KNOWS_EVERY_WALL)
        grid_assign(&follower->known, &map->walls);
    else if (knows == KNOWS_WHAT_MAP_SAYS && map->known.words != NULL)
        grid_assign(&follower->known, &map->known);
    else
        grid_fill(&follower->known, false);
    grid_assign(&follower->may_know, &follower->known);
    follower->agent = follower->start;
    /* Many programs sense only after a move, so the walls beside the start stay in doubt. */
    follower_look(follower, follower->start, LEARNS_PERHAPS);
}

void follower_learn(Follower *follower, Point cell, Learning how) {
    const Grid *walls = &follower->map->walls;
    if (!grid_has_cell(walls, cell) || !grid_blocked(walls, cell))
        return;
    grid_set(&follower->may_know, cell, true);
    if (how == LEARNS_SURELY)
        grid_set(&follower->known, cell, true);
}

void follower_look(Follower *follower, Point from, Learning how) {
    static const int neighbours[] = {[SENSE_4] = 4, [SENSE_8] = 8, [SENSE_BUMP] = 0};
    for (int i = 0; i < neighbours[follower->policy.spec.sense]; i++)
        follower_learn(follower, point_step(from, (Direction)i), how);
}

bool follower_is_shut_in(Follower *follower) {
    const Grid *walls = &follower->may_know;
    if (grid_blocked(walls, follower->goal))
        return true;
    if (grid_blocked(walls, follower->agent))
        return false; /* it has walked into a wall, and may as well walk out */
    double length = 0;
    if (!flood_distance(walls, FLOOD_STRAIGHT, follower->agent, follower->goal, &length))
        follower->out_of_memory = true;
    return !isfinite(length);
}

bool follower_has_proved_no_path(Follower *follower) {
    return follower->stage == STAGE_EXHAUSTED &&
           (!follower->policy.is_faulty || follower_is_shut_in(follower));
}

void follower_append(Follower *follower, Path *list, Point point) {
    if (!path_add(list, point_spot(point)))
        follower->out_of_memory = true;
}

bool follower_blame(Follower *follower, Symptom symptom, Cause cause, Point at, const char *format,
                    ...) {
    Finding *finding = &follower->finding;
    *finding = (Finding){.symptom = symptom, .cause = cause, .line = follower->line, .at = at};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(finding->message, sizeof finding->message, format, arguments);
    va_end(arguments);
    return false;
}

bool follower_doubt(Follower *follower, Cause cause, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return follower_blame(follower, SYMPTOM_DOUBT, cause, follower->agent, "%s", message);
}

void follower_point_to(Follower *follower, Point other) {
    follower->finding.other = other;
    follower->finding.has_other = true;
}

void follower_point_to_wall(Follower *follower, Point cell) {
    follower->finding.wall = cell;
    follower->finding.has_wall = grid_has_cell(&follower->map->walls, cell);
}

Shown show_place(const Follower *follower, Point at) {
    const Point printed = frame_write(follower->policy.frame, at);
    Shown shown;
    snprintf(shown.text, sizeof shown.text, "%d,%d", printed.x, printed.y);
    return shown;
}

/* To four decimals, without the zeros at the end. */
Shown show_number(double value) {
    Shown shown;
    if (!(fabs(value) < 1e15)) {
        snprintf(shown.text, sizeof shown.text, "%.4g", value);
        return shown;
    }
    snprintf(shown.text, sizeof shown.text, "%.4f", value);
    size_t length = strlen(shown.text);
    while (shown.text[length - 1] == '0')
        length--;
    if (shown.text[length - 1] == '.')
        length--;
    shown.text[length] = '\0';
    return shown;
}

Shown show_cost(const Follower *follower, Cost cost) {
    return show_number(cost_length(cost) * follower->policy.unit);
}
