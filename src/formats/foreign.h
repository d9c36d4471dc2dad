/* Files that are not maps, or not in a form that is read: what each is, and what to do. */
#ifndef FOGPATH_FORMATS_FOREIGN_H
#define FOGPATH_FORMATS_FOREIGN_H

#include "formats/reading.h"

/* Each of these refuses a file that it recognises, and returns true for any other. */
bool foreign_check_bytes(MapReading *reading, Span bytes);
bool foreign_check_scenario(MapReading *reading, Span text);

/* This one is asked only once a text has failed as a map, since some maps look like what it
 * refuses. */
bool foreign_check_text(MapReading *reading, Lines text);

/* Sets the error that says how to convert a Python pickle. */
void foreign_blame_pickle(MapReading *reading, bool in_npy);

#endif
