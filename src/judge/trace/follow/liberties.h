/* Taking a liberty: accepting a line that the policy's rules do not predict, at a price.
 *
 * The price is in bits, roughly the logarithm of how many things the liberty would have let the
 * program do there. So the sum measures how many choices a policy left to the program. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_LIBERTIES_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_LIBERTIES_H

#include "judge/trace/follow/follower.h"

/* Pays for a liberty and returns true, if the policy allows it. */
bool liberty_take(Follower *follower, Liberty liberty);

/* The same for a liberty that concerns the way to an open node. */
bool liberty_take_at(Follower *follower, Liberty liberty, Point at);

/* The same for whichever liberty lets the program pass over the best open node, and keep it. */
bool liberty_take_to_pass_over(Follower *follower, Point passed, bool is_tie);

/* The same for whichever liberty lets the program have an h that the shadow cannot predict. */
bool liberty_take_for_h(Follower *follower);

/* Returns the liberty by which the program could lack the way that the shadow holds for an open
 * node, or LIBERTY_NONE. `has_another` says whether the node would still have a way. */
Liberty liberty_to_lack_way(const Follower *follower, Point at, bool has_another);

/* Supposes that the program lacks the way to an open node that it has passed over, if a liberty
 * allows that. The node then has its next best way, or is no longer open. */
bool liberty_take_to_lack_way(Follower *follower, Point at);

#endif
