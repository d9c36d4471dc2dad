/* The table of causes. */
#include "judge/cause.h"

static const struct {
    const char *name, *meaning;
} CAUSES[CAUSE_COUNT] = {
    [CAUSE_NONE] = {"", ""},
    [CAUSE_SEES_HIDDEN_WALLS] = {"sees-hidden-walls", "plans with walls that it has not seen"},
    [CAUSE_DOES_NOT_SENSE] = {"does-not-sense",
                              "plans through a wall that it stood beside, or forgets one"},
    [CAUSE_EXPANDS_TWICE] = {"expands-twice", "expands a closed node again"},
    [CAUSE_WRONG_ORDER] = {"wrong-order", "passes over an open node that should come first"},
    [CAUSE_WRONG_TIES] = {"wrong-ties", "breaks ties in f the other way, or not at all"},
    [CAUSE_H_UNUSED] = {"h-unused", "orders its open list by g alone"},
    [CAUSE_WRONG_HEURISTIC] = {"wrong-heuristic", "uses another h"},
    [CAUSE_FORGETS_LEARNED_H] = {"forgets-learned-h",
                                 "does not keep what Adaptive A* learns, or learns it wrongly"},
    [CAUSE_WRONG_COST] = {"wrong-cost", "adds the wrong length for a step"},
    [CAUSE_KEEPS_WORSE_PARENT] = {"keeps-worse-parent",
                                  "does not keep the best way that it has found to an open node"},
    [CAUSE_WRONG_SIGHT] = {"wrong-sight",
                           "takes a line of sight that is blocked, or refuses a clear one"},
    [CAUSE_OUTSIDE_IS_FREE] = {"outside-is-free", "moves as though the outside were free"},
    [CAUSE_ILLEGAL_MOVE] = {"illegal-move", "enters a wall, jumps, or leaves the map"},
    [CAUSE_NOT_SHORTEST] = {"not-shortest", "takes a longer path than its algorithm promises"},
    [CAUSE_GIVES_UP] = {"gives-up", "says that there is no path when there is one, or stops short"},
    [CAUSE_STALE_G] = {"stale-g", "keeps g, or what is closed, from an earlier search"},
    [CAUSE_MISSING_NEIGHBOUR] = {"missing-neighbour", "leaves out a legal step to a neighbour"},
    [CAUSE_WALKS_FROM_GOAL] = {"walks-from-goal", "walks from the goal to the start"},
    [CAUSE_WRONG_PRIORITY] = {"wrong-priority", "orders its open list by f - c*g, not c*f - g"},
    [CAUSE_CRASHES] = {"crashes", "fails"},
    [CAUSE_TIMES_OUT] = {"times-out", "does not end"},
    [CAUSE_UNREADABLE] = {"unreadable", "prints nothing that can be judged"},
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
    if (!record_field(record, "causes"))
        return;
    if (record->style != RECORD_JSON) {
        causes_print(record->out, causes, " ");
        return;
    }
    putc('[', record->out);
    for (size_t i = 0; i < causes->count; i++)
        fprintf(record->out, "%s\"%s\"", i > 0 ? "," : "", cause_name(causes->list[i]));
    putc(']', record->out);
}
