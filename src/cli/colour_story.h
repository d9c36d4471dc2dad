/* Telling how a grid is coloured, as text or as a line of JSON for each event. */
#ifndef FOGPATH_CLI_COLOUR_STORY_H
#define FOGPATH_CLI_COLOUR_STORY_H

#include "colouring/arc_consistency.h"
#include "colouring/solutions.h"

#include <stdio.h>

typedef struct {
    FILE *out;
    bool json;
    bool letters; /* text names cells like B3 */
    const ArcConsistency *ac;
} Story;

/* These tell of the network at the start, the arc that was examined last, the domains as they
 * stand (which JSON leaves out), and the result. */
void story_network(const Story *story);
void story_revision(const Story *story);
void story_domains(const Story *story);
void story_end(const Story *story, const Solutions *solutions);

#endif
