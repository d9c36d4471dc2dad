/* Heat maps: one number for each node of a run. */
#include "render/heat.h"

#include <math.h>

static const struct {
    const char *name, *title;
} KINDS[HEAT_KINDS] = {
    [HEAT_NONE] = {"", ""},
    [HEAT_G] = {"g", "g, the cost so far"},
    [HEAT_H] = {"h", "h, the estimate"},
    [HEAT_F] = {"f", "f, the priority"},
    [HEAT_LEARNED] = {"learned", "learned part of h"},
    [HEAT_EXPANSIONS] = {"expansions", "times expanded"},
};

const char *heat_name(HeatKind kind) {
    return KINDS[kind].name;
}

const char *heat_title(HeatKind kind) {
    return KINDS[kind].title;
}

double heat_value(const Heat *heat, const Run *run, Point at) {
    if (heat->kind == HEAT_NONE || run_node_is_wall(run, at))
        return NAN;
    if (heat->kind == HEAT_EXPANSIONS) {
        const uint32_t count = heat->expansions(heat->context, at);
        return count > 0 ? (double)count : NAN;
    }
    const Node node = run_node(run, at);
    if (heat->kind == HEAT_LEARNED)
        return node.learned > 0 ? node.learned : NAN;
    if (heat->kind == HEAT_G)
        return node.g;
    return heat->kind == HEAT_H ? node.h : node.f;
}
