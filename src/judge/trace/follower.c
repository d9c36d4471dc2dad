/* The state of one pass over a trace, and what its agent knows. */
#include "judge/trace/follower.h"

#include <stdarg.h>
#include <string.h>

bool follower_init(Follower *follower, const Map *map, const Hypothesis *hypothesis, Trace *trace) {
    const Rules rules = spec_rules(&hypothesis->spec, map);
    *follower = (Follower){.map = map,
                           .hypothesis = *hypothesis,
                           .cursor = {.trace = trace},
                           .facts = trace_facts(trace),
                           .start = rules_endpoint(&rules, map->start),
                           .goal = rules_endpoint(&rules, map->goal)};
    follower->agent = follower->start;
    if (!rules.world->has_agent)
        return shadow_init(&follower->shadow, map, hypothesis, &map->walls, NULL);
    if (!grid_init(&follower->known, map->walls.width, map->walls.height, NULL) ||
        !grid_init(&follower->doubtful, map->walls.width, map->walls.height, NULL))
        return false;
    follower_return_to_start(follower);
    return shadow_init(&follower->shadow, map, hypothesis, &follower->known, &follower->doubtful);
}

void follower_free(Follower *follower) {
    trace_cursor_free(&follower->cursor);
    grid_free(&follower->known);
    grid_free(&follower->doubtful);
    shadow_free(&follower->shadow);
    path_free(&follower->walk);
    memory_free(follower->walk_lines);
}

/* Many programs sense only after a move, so the walls beside the start stay in doubt. */
void follower_return_to_start(Follower *follower) {
    const Map *map = follower->map;
    grid_fill(&follower->known, false);
    grid_fill(&follower->doubtful, false);
    if (follower_has(follower, QUIRK_SEES_ALL))
        grid_assign(&follower->known, &map->walls);
    else if (map->known.words != NULL && !follower_has(follower, QUIRK_IGNORES_KNOWN_WALLS))
        grid_assign(&follower->known, &map->known);
    if (follower_has(follower, QUIRK_MAY_SEE))
        grid_assign(&follower->doubtful, &map->walls);
    follower->agent = follower->start;
    follower_look(follower, follower->start, false);
}

void follower_learn(Follower *follower, Point cell, bool surely) {
    const Grid *walls = &follower->map->walls;
    surely &= !follower_has(follower, QUIRK_MAY_FORGET);
    if (grid_has_cell(walls, cell) && grid_blocked(walls, cell))
        grid_set(surely ? &follower->known : &follower->doubtful, cell, true);
}

void follower_look(Follower *follower, Point from, bool surely) {
    static const int neighbours[] = {[SENSE_4] = 4, [SENSE_8] = 8, [SENSE_BUMP] = 0};
    for (int i = 0; i < neighbours[follower->hypothesis.spec.sense]; i++)
        follower_learn(follower, point_step(from, (Direction)i), surely);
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

void follower_point_to(Follower *follower, Point other) {
    follower->finding.other = other;
    follower->finding.has_other = true;
}

Shown show_place(const Follower *follower, Point at) {
    const Point printed = frame_write(follower->hypothesis.frame, at);
    Shown shown;
    snprintf(shown.text, sizeof shown.text, "%d,%d", printed.x, printed.y);
    return shown;
}

Shown show_number(double value) {
    Shown shown;
    snprintf(shown.text, sizeof shown.text, fabs(value) < 1e15 ? "%.4f" : "%.4g", value);
    char *end = shown.text + strlen(shown.text);
    while (fabs(value) < 1e15 && end[-1] == '0')
        *--end = '\0';
    if (end[-1] == '.')
        end[-1] = '\0';
    return shown;
}
