/* A small drawing of the place where a trace went wrong. */
#ifndef FOGPATH_JUDGE_TRACE_PICTURE_H
#define FOGPATH_JUDGE_TRACE_PICTURE_H

#include "base/phrase.h"
#include "judge/trace/follow/follower.h"

/* Lines of ASCII with a key beside them, for a follower that has a finding. */
void picture_draw(const Follower *follower, Phrase *picture);

#endif
