/* Whether a program's output says that there is no path. */
#ifndef FOGPATH_FORMATS_PATH_PATH_DENIAL_H
#define FOGPATH_FORMATS_PATH_PATH_DENIAL_H

#include "formats/path/path_token.h"

/* It may say so in words, or with an empty list where the path would be. A statistic, such as
 * "Cells not reached: 12", says nothing of the kind. */
bool says_no_path(PathLexer text);

#endif
