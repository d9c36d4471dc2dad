/* An agent's trail alone: could an honest agent have walked it?
 *
 * Such an agent follows a shortest path by the walls that it has seen, so its trail may be far
 * longer than the shortest on the map, and the shortest may be one that it cannot have walked. */
#ifndef FOGPATH_JUDGE_TRAIL_H
#define FOGPATH_JUDGE_TRAIL_H

#include "judge/cause.h"
#include "search/spec.h"

typedef struct {
    bool judged;   /* false if nothing is promised that a trail can show, or it is too long */
    bool is_stuck; /* the walls seen along it prove that the goal cannot be reached */
    Cause cause;   /* CAUSE_NONE if it is honest; the rest is for one that is not */

    size_t move; /* the first that is on no shortest plan, from 1 */
    Point from, to, better;
    double plan, best_plan; /* the moves to the goal by way of `to` and of `better` */
    bool sees_diagonals;    /* it would be honest under sense=8 */
} TrailVerdict;

/* Judges a trail, which must be legal and begin at the start. False when memory runs out. */
bool trail_judge(const Map *map, const Spec *spec, const Path *trail, TrailVerdict *verdict);

/* Says which move makes a trail dishonest. `from`, `to` and `better` are the verdict's places,
 * numbered as the user should see them. */
void trail_describe(const TrailVerdict *verdict, Point from, Point to, Point better, char *text,
                    size_t size);

#endif
