/* Zeros and ones may be meant the other way round. */
#ifndef FOGPATH_FORMATS_SYMBOLS_INVERTED_H
#define FOGPATH_FORMATS_SYMBOLS_INVERTED_H

#include "formats/endpoints/pairs.h"

/* Whether that is plausible of reading->map, whose walls were written 1. */
bool looks_inverted(const MapReading *reading, const KnownEnds *marked, const Captions *captions);

/* Whether a refused endpoint is more likely to stand on a free 1 than to be a mistake. */
bool is_mostly_wall(const Grid *walls);

#endif
