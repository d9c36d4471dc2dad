/* Opening and expanding Anya's nodes. */
#ifndef FOGPATH_SEARCH_ANY_ANGLE_ANYA_EXPAND_H
#define FOGPATH_SEARCH_ANY_ANGLE_ANYA_EXPAND_H

#include "search/any_angle/anya_store.h"

void anya_open(Anya *self, const AnyaNode *node);

/* Tries the successors of a node that has left the open list. */
void anya_expand(Anya *self, const AnyaNode *node);

#endif
