/* The sentences for what an agent does between its searches: learning, walking and looking. */
#ifndef FOGPATH_SIM_LINES_AGENT_WORDING_H
#define FOGPATH_SIM_LINES_AGENT_WORDING_H

#include "sim/lines/words.h"

void word_agent_line(const LineWording *w);

#endif
