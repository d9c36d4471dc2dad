/* Heat maps: one number for each node of a run, which the screen and figures show as a colour. */
#ifndef FOGPATH_RENDER_HEAT_H
#define FOGPATH_RENDER_HEAT_H

#include "sim/run.h"

typedef enum {
    HEAT_NONE,
    HEAT_G,
    HEAT_H,
    HEAT_F,
    HEAT_LEARNED,
    HEAT_EXPANSIONS,
    HEAT_KINDS
} HeatKind;

typedef struct {
    HeatKind kind;

    /* For HEAT_EXPANSIONS. A run keeps no count for each node, so whoever watched it answers. */
    uint32_t (*expansions)(const void *context, Point at);
    const void *context;
} Heat;

/* A word, as typed: "g". And what that is, for a scale: "g, the cost so far". */
const char *heat_name(HeatKind kind);
const char *heat_title(HeatKind kind);

/* Not finite where there is nothing to show, as on a known wall. */
double heat_value(const Heat *heat, const Run *run, Point at);

#endif
