/* A path's faults in words. */
#include "judge/path_faults.h"

#include <stdio.h>

typedef struct {
    char text[48];
} PlaceText;

/* Writes a place as the map's own file numbers it. */
static PlaceText place(const Rules *rules, Spot spot) {
    const int32_t origin = map_origin(rules->map);
    PlaceText written;
    snprintf(written.text, sizeof written.text, "(%.10g, %.10g)", spot.x + origin, spot.y + origin);
    return written;
}

const char *fault_name(FaultKind kind) {
    static const char *const names[] = {
        [FAULT_NO_PATH] = "no-path",         [FAULT_WRONG_START] = "wrong-start",
        [FAULT_WRONG_GOAL] = "wrong-goal",   [FAULT_OFF_MAP] = "off-map",
        [FAULT_NOT_A_CELL] = "not-a-cell",   [FAULT_NOT_A_MOVE] = "not-a-move",
        [FAULT_HITS_WALL] = "hits-wall",     [FAULT_BETWEEN_WALLS] = "between-walls",
        [FAULT_CUTS_CORNER] = "cuts-corner", [FAULT_SQUEEZES] = "squeezes"};
    return names[kind];
}

/* Returns what is wrong with a segment, as a format with a %s for each wall that it names. */
static const char *segment_offence(const Rules *rules, const Fault *fault) {
    switch (fault->kind) {
    case FAULT_OFF_MAP:
        return "ends off the map";
    case FAULT_NOT_A_CELL:
        return "does not join two cells";
    case FAULT_NOT_A_MOVE:
        return rules_have_diagonals(rules) ? "is not along a row, a column or a diagonal"
                                           : "is not along a row or a column";
    case FAULT_BETWEEN_WALLS:
        return fault->wall_count == 2 ? "runs between the walls at %s and %s"
                                      : "runs between the wall at %s and the edge of the map";
    case FAULT_CUTS_CORNER:
        return "cuts the corner of the wall at %s";
    case FAULT_SQUEEZES:
        return "squeezes between the walls at %s and %s";
    default:
        return "enters the wall at %s";
    }
}

void fault_describe(const Rules *rules, const Fault *fault, char text[FAULT_TEXT_SIZE]) {
    const PlaceText from = place(rules, fault->from), to = place(rules, fault->to);
    if (fault->kind == FAULT_NO_PATH) {
        snprintf(text, FAULT_TEXT_SIZE, "it says that there is no path, but there is one");
    } else if (fault->kind == FAULT_WRONG_START) {
        snprintf(text, FAULT_TEXT_SIZE, "it begins at %s, but the start is %s", from.text, to.text);
    } else if (fault->kind == FAULT_WRONG_GOAL) {
        snprintf(text, FAULT_TEXT_SIZE, "it ends at %s, but the goal is %s", from.text, to.text);
    } else {
        const int used = snprintf(text, FAULT_TEXT_SIZE, "segment %zu, %s to %s, ", fault->segment,
                                  from.text, to.text);
        const PlaceText wall = place(rules, point_spot(fault->walls[0]));
        const PlaceText other = place(rules, point_spot(fault->walls[1]));
        snprintf(text + used, FAULT_TEXT_SIZE - (size_t)used, segment_offence(rules, fault),
                 wall.text, other.text);
    }
}
