/* Field D*'s path, for SearchOps. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_FIELD_PATH_H
#define FOGPATH_SEARCH_ANY_ANGLE_FIELD_PATH_H

#include "search/search.h"

bool field_path(Search *search, Path *path);

#endif
