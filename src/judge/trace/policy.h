/* How a program is supposed to work, in plain fields. A trace is followed under one policy.
 *
 * The fields are rules, which predict what the program prints. A liberty lets it break one rule now
 * and then, and the follower counts each time that it does. A correct program needs no liberty. */
#ifndef FOGPATH_JUDGE_TRACE_POLICY_H
#define FOGPATH_JUDGE_TRACE_POLICY_H

#include "judge/method.h"
#include "judge/trace/frame.h"

/* When a new way to an open node replaces the one that it has. */
typedef enum { UPDATE_IF_BETTER, UPDATE_NEVER, UPDATE_ALWAYS } Update;

/* Where that node then stands in the open list. */
typedef enum { RANK_BY_NEW_G, RANK_BY_FIRST_G, RANK_BY_LEAST_KEY } Rerank;

/* What a node keeps from earlier searches. */
typedef enum {
    LEFTOVER_NOTHING,
    LEFTOVER_G_BARS,  /* it is opened only by a way that beats its old g */
    LEFTOVER_G_WINS,  /* it is opened, but with its old g if that is smaller */
    LEFTOVER_CLOSED,  /* once closed, it is never opened again */
    LEFTOVER_TARGET_G /* the target alone keeps its g, and so seems reached from the beginning */
} Leftover;

/* The walls that an agent knows before it has looked. */
typedef enum { KNOWS_WHAT_MAP_SAYS, KNOWS_NO_WALL, KNOWS_EVERY_WALL } Foreknowledge;

/* The place to which h is the distance. */
typedef enum { AIM_AT_TARGET, AIM_AT_GOAL, AIM_AT_START } Aim;

/* Which of the agent's moves are printed. */
typedef enum { TELLS_EVERY_MOVE, TELLS_ALL_BUT_LAST, TELLS_NO_MOVE } Telling;

typedef enum {
    LIBERTY_NONE,
    LIBERTY_SEE,       /* to avoid a wall that it has not seen */
    LIBERTY_FORGET,    /* to expand a wall that it has seen */
    LIBERTY_BORDER,    /* to pass between a wall and the outside */
    LIBERTY_TIE,       /* to break a tie the other way */
    LIBERTY_REPEAT,    /* to expand a closed node */
    LIBERTY_WORSE_WAY, /* to keep a way although it found a better one */
    LIBERTY_SIGHT,     /* to misjudge a line of sight */
    LIBERTY_CROSS,     /* to search on by a step that walls block */
    LIBERTY_SHUN,      /* to leave out a step beside a wall */
    LIBERTY_STALE,     /* to leave out a node that an earlier search reached */
    LIBERTY_STRAY,     /* to move off its plan */
    LIBERTY_ORDER,     /* to pass over a better node */
    LIBERTY_LEARNED_H, /* to have another h after the first search */
    LIBERTY_MISS,      /* to leave out any step */
    LIBERTY_H,         /* to have any h */
    LIBERTY_STOP,      /* to stop too soon */
    LIBERTY_G,         /* to have any g */
    LIBERTY_JUMP,      /* to make an illegal move */
    LIBERTY_COUNT
} Liberty;

typedef struct {
    Spec spec;
    Rules rules;
    Method method;
    bool is_faulty; /* it includes a mistake, so its searches promise nothing */

    /* What it prints. */
    Frame frame;
    Telling telling;
    bool omits_root;  /* a search has no line for its first node */
    double unit;      /* its number for a length of 1 */
    bool g_from_root; /* g counts on from whatever the root has */
    bool g_matters;   /* false where a right program may print any g */

    /* Its agent. */
    Foreknowledge knows;
    bool backward; /* it searches from the goal */
    bool walks_from_goal;

    /* Its g. */
    double step_scale, diagonal; /* a diagonal of 0 is the exact square root of 2 */
    bool hugs_border;            /* the outside is free */
    Moves missing_moves;         /* the directions in which it never steps */
    Update update;
    Leftover leftover;
    bool reopens;
    bool rounds_g;            /* the costs of its steps do not add up exactly in floating point */
    bool reopens_by_rounding; /* with no closed set, an equal way may seem shorter */

    /* Its h. */
    Heuristic heuristic;
    Aim aim;
    double h_scale, h_diagonal;

    /* Its open list. */
    Rerank rerank;
    Ties ties;
    bool ties_bind;
    bool folds_ties; /* its key is c*f - g, so a larger g also wins where f is nearly equal */

    bool allows[LIBERTY_COUNT];
} Policy;

/* The policy of a program that does just what the SPEC says. */
Policy policy_of(const Spec *spec, const Map *map, Frame frame);

/* Changes what its open list is ordered by, with what follows from that. */
void policy_set_pick(Policy *policy, Pick pick);

Metric policy_metric(const Policy *policy);

/* The share by which a sum in floating point may be off; 0 where every sum is exact. */
double policy_rounding(const Policy *policy);

static inline bool policy_in_fog(const Policy *policy) {
    return policy->rules.world->has_agent;
}

static inline bool policy_on_vertices(const Policy *policy) {
    return policy->rules.world->on_vertices;
}

/* Depth-first and greedy search do not order by g, so it is up to them which way they keep. */
static inline bool policy_keeps_any_way(const Policy *policy) {
    return policy->method.pick == PICK_NEWEST || policy->method.pick == PICK_SMALLEST_H;
}

#endif
