/* Files that are not maps, or not in a form that is read: what each is, and what to do. */
#ifndef FOGPATH_FORMATS_FOREIGN_H
#define FOGPATH_FORMATS_FOREIGN_H

#include "formats/reading.h"

/* Each refuses what it recognises, and is true of anything else. */
bool foreign_check_bytes(MapReading *reading, Span bytes);
bool foreign_check_scenario(MapReading *reading, Span text);

/* For a text that has failed as a map, since some that look like these are maps. */
bool foreign_check_text(MapReading *reading, Lines text);

/* Sets the error. */
void foreign_blame_pickle(MapReading *reading, bool in_npy);

#endif
