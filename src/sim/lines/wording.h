/* Saying in plain words what a line of pseudocode did, and why. */
#ifndef FOGPATH_SIM_LINES_WORDING_H
#define FOGPATH_SIM_LINES_WORDING_H

#include "sim/lines/script.h"

/* A sentence or two. The run must be showing the moment after that line. */
Phrase line_sentence(const Run *run, const LineStep *line);

/* What became of the line's neighbour, in a few words: "improved, 7 to 5". */
Phrase line_fate(const LineStep *line);

#endif
