/* Whether a program's output says that there is no path. */
#ifndef FOGPATH_FORMATS_PATH_PATH_DENIAL_H
#define FOGPATH_FORMATS_PATH_PATH_DENIAL_H

#include "formats/path/path_token.h"

/* Whether it says so in words. A statistic, such as "Cells not reached: 12", does not. */
bool denies_in_words(PathLexer text);

/* The same, or with "None" or an empty list where the path would be. */
bool says_no_path(PathLexer text);

#endif
