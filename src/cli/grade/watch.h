/* The warden, and the signals that concern the programs in its care. */
#ifndef FOGPATH_CLI_GRADE_WATCH_H
#define FOGPATH_CLI_GRADE_WATCH_H

#include "judge/grade/warden.h"

/* Opens the warden. Until watch_end, Ctrl-Z stops its programs along with us. Call watch_end after
 * a failure too. */
bool watch_begin(Warden *warden, Error *error);
void watch_end(Warden *warden);

#endif
