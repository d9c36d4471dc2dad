/* Zeros and ones may be meant the other way round. */
#ifndef FOGPATH_FORMATS_SYMBOLS_INVERTED_H
#define FOGPATH_FORMATS_SYMBOLS_INVERTED_H

#include "formats/endpoints/pairs.h"

/* Whether reading->map, whose walls were written 1, may well have meant 1 for a free cell. */
bool looks_inverted(const MapReading *reading, const KnownEnds *marked, const Captions *captions);

/* Whether a refused endpoint is more likely to stand on a free 1 than to be a mistake. */
bool is_mostly_wall(const Grid *walls);

#endif
