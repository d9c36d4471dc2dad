/* The table of causes. Line numbers are those of the course handouts' pseudocode: Figure 4 of the
 * replanning project, and Algorithms 1 to 3 of the any-angle project. */
#include "judge/cause.h"

#define FOG "Repeated A* (Figure 4), "
#define ASTAR "A* (Algorithm 1), "

static const struct {
    const char *name, *meaning;
    const char *in_fog, *on_known_map, *at_any_angle; /* the last where it differs */
} CAUSES[CAUSE_COUNT] = {
    [CAUSE_NONE] = {.name = "", ""},
    [CAUSE_SEES_HIDDEN_WALLS] = {.name = "sees-hidden-walls",
                                 "plans with walls that it has not seen",
                                 FOG "lines 5 and 32: search what the agent has seen, not the "
                                     "true map, and presume all else free"},
    [CAUSE_DOES_NOT_SENSE] = {.name = "does-not-sense",
                              "plans through a wall that it stood beside, or forgets one",
                              FOG "lines 30 to 32: look around after every move, and keep each "
                                  "wall for all later searches"},
    [CAUSE_EXPANDS_TWICE] = {.name = "expands-twice",
                             "expands a closed node again",
                             FOG "lines 4, 9 and 12: a state that gets a smaller g must lose its "
                                 "old entry in OPEN, or that entry be skipped",
                             ASTAR "lines 11, 13 and 25: a node that gets a smaller g must lose "
                                   "its old entry in open, or that entry be skipped"},
    [CAUSE_WRONG_ORDER] = {.name = "wrong-order",
                           "passes over an open node that should come first",
                           FOG "lines 3, 12 and 13: take the smallest g + h, and move a state in "
                               "the heap when its g falls",
                           ASTAR "lines 8, 25 and 26: take the smallest key, and move a node in "
                                 "the heap when its g falls"},
    [CAUSE_WRONG_TIES] = {.name = "wrong-ties",
                          "breaks ties in f the other way, or not at all",
                          FOG "lines 3 and 13: compare g when f is equal",
                          ASTAR "lines 8 and 26: apply the tie rule when f is equal"},
    [CAUSE_H_UNUSED] = {.name = "h-unused",
                        "orders its open list by g alone",
                        FOG "lines 13 and 25: the priority is g + h",
                        ASTAR "lines 5 and 26: the key is g + h",
                        "Theta* (Algorithm 2), lines 36 and 44: the key is g + h"},
    [CAUSE_WRONG_HEURISTIC] = {.name = "wrong-heuristic",
                               "uses another h",
                               FOG "lines 13 and 25: h is the distance to the end that this "
                                   "search heads for",
                               ASTAR "lines 5 and 26: h is the distance to the goal",
                               "Theta* (Algorithm 2), lines 36 and 44: h is the distance to the "
                               "goal"},
    [CAUSE_FORGETS_LEARNED_H] = {.name = "forgets-learned-h",
                                 "does not keep what Adaptive A* learns, or learns it wrongly",
                                 FOG "after line 26: set h(s) := g(goal) - g(s) for every "
                                     "expanded s, and use that in all later searches"},
    [CAUSE_WRONG_COST] = {.name = "wrong-cost",
                          "adds the wrong length for a step",
                          FOG "lines 7, 10 and 20: g starts afresh in each search, and grows by 1 "
                              "a move",
                          ASTAR "lines 21 and 22: g(s') is g(s) + c(s, s')",
                          "Theta* (Algorithm 2), lines 32 and 40: add the straight distance from "
                          "the parent that is chosen"},
    [CAUSE_KEEPS_WORSE_PARENT] = {.name = "keeps-worse-parent",
                                  "does not keep the best way that it has found to an open node",
                                  FOG "lines 9 to 13: update g, the tree-pointer and the priority "
                                      "together, and only if g falls",
                                  ASTAR "lines 14 to 17 and 21 to 26: update an open node too, in "
                                        "g, parent and key, and only if g falls",
                                  "Theta* (Algorithm 2), lines 31 to 36 and 39 to 44: update an "
                                  "open vertex too, and only if g falls"},
    [CAUSE_WRONG_SIGHT] = {.name = "wrong-sight",
                           "takes a line of sight that is blocked, or refuses a clear one",
                           NULL,
                           ASTAR "line 12: a diagonal needs its cell free, and a side needs one "
                                 "of its two cells free",
                           "Theta* (Algorithm 2), line 29, and LineOfSight (Algorithm 3), lines 46 "
                           "to 90"},
    [CAUSE_OUTSIDE_IS_FREE] = {.name = "outside-is-free",
                               "moves as though the outside were free",
                               FOG "line 5: no action leads off the grid",
                               ASTAR "line 12: the grid is surrounded by blocked cells",
                               ASTAR "line 12, and LineOfSight, lines 74 and 87: the grid is "
                                     "surrounded by blocked cells"},
    [CAUSE_ILLEGAL_MOVE] = {.name = "illegal-move",
                            "enters a wall, jumps, or leaves the map",
                            FOG "lines 30 and 31: walk the plan a cell at a time, stop before a "
                                "wall, and search from there",
                            ASTAR "line 12, and the walk from the goal along the parents"},
    [CAUSE_NOT_SHORTEST] = {.name = "not-shortest",
                            "takes a longer path than its algorithm promises",
                            FOG "lines 2 and 30: search until the goal is best, and follow the "
                                "tree-pointers",
                            ASTAR "lines 9 and 23: stop when the goal leaves open, not when it "
                                  "enters, and follow the parents"},
    [CAUSE_GIVES_UP] = {.name = "gives-up",
                        "says that there is no path when there is one, or stops short",
                        FOG "lines 18 and 27: go on until the agent is at the goal, or a search "
                            "fails to reach it",
                        ASTAR "lines 7 and 18: there is no path only when open is empty"},
    [CAUSE_STALE_G] = {.name = "stale-g", "keeps g from an earlier search"},
    [CAUSE_MISSING_NEIGHBOUR] = {.name = "missing-neighbour", "leaves out a legal step"},
    [CAUSE_WALKS_FROM_GOAL] = {.name = "walks-from-goal", "walks from the goal to the start"},
    [CAUSE_WRONG_PRIORITY] = {.name = "wrong-priority", "orders its open list by f - c*g"},
    [CAUSE_CRASHES] = {.name = "crashes", "fails"},
    [CAUSE_TIMES_OUT] = {.name = "times-out", "does not end"},
    [CAUSE_UNREADABLE] = {.name = "unreadable", "prints nothing that can be judged"},
};

const char *ruling_name(Ruling ruling) {
    static const char *const names[] = {
        [RULING_CORRECT] = "correct", [RULING_FAULTY] = "faulty", [RULING_UNDECIDED] = "undecided"};
    return names[ruling];
}

const char *cause_name(Cause cause) {
    return CAUSES[cause].name;
}

const char *cause_meaning(Cause cause) {
    return CAUSES[cause].meaning;
}

const char *cause_advice(Cause cause, const World *world, bool any_angle) {
    if (world->has_agent)
        return CAUSES[cause].in_fog;
    return any_angle && CAUSES[cause].at_any_angle != NULL ? CAUSES[cause].at_any_angle
                                                           : CAUSES[cause].on_known_map;
}

bool causes_have(const Causes *causes, Cause cause) {
    for (size_t i = 0; i < causes->count; i++) {
        if (causes->list[i] == cause)
            return true;
    }
    return false;
}

void causes_add(Causes *causes, Cause cause) {
    if (cause != CAUSE_NONE && !causes_have(causes, cause))
        causes->list[causes->count++] = cause;
}

void causes_print(FILE *out, const Causes *causes, const char *separator) {
    for (size_t i = 0; i < causes->count; i++)
        fprintf(out, "%s%s", i > 0 ? separator : "", cause_name(causes->list[i]));
}

void causes_record(Record *record, const Causes *causes) {
    const bool json = record->style == RECORD_JSON;
    if (!record_field(record, "causes"))
        return;
    fputs(!json ? "" : causes->count > 0 ? "[\"" : "[", record->out);
    causes_print(record->out, causes, json ? "\",\"" : " ");
    fputs(!json ? "" : causes->count > 0 ? "\"]" : "]", record->out);
}
