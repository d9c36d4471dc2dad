/* The refusal of a text that no reader could take: what was understood, and what to try. */
#ifndef FOGPATH_FORMATS_ADVICE_ADVICE_H
#define FOGPATH_FORMATS_ADVICE_ADVICE_H

#include "formats/reading.h"

/* Improves on reading->error, where it can. A cause that comes only of the lines round the grid is
 * replaced, and any other is kept. */
void advice_give(MapReading *reading, Lines text);

#endif
