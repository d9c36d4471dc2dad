/* The shortest length on a map, found a little at a time so that no key waits for it. */
#ifndef FOGPATH_TUI_PLAY_OPTIMUM_H
#define FOGPATH_TUI_PLAY_OPTIMUM_H

#include "sim/run.h"

/* `Optimum optimum = {0};` is ready. */
typedef struct {
    Run *run; /* of an exact algorithm, while that is under way */
    bool is_settled;
    double cost; /* once it is settled; NAN if it could not be found */
} Optimum;

/* Does a little of the work, under the spec's world and rules of movement. */
void optimum_advance(Optimum *optimum, const Map *map, const Spec *spec);
void optimum_free(Optimum *optimum);

#endif
