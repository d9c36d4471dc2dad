/* AC-3 (Mackworth 1977), as a value that is advanced one arc at a time. */
#ifndef FOGPATH_COLOURING_ARC_CONSISTENCY_H
#define FOGPATH_COLOURING_ARC_CONSISTENCY_H

#include "colouring/network.h"

typedef enum {
    AC_RUNNING,
    AC_SOLVED,    /* each domain holds one colour */
    AC_UNDECIDED, /* every arc is consistent, and only search can go further */
    AC_WIPED_OUT  /* a domain is empty, so there is no solution */
} AcStatus;

/* What examining one arc did. */
typedef struct {
    const Arc *arc;
    Domain removed; /* from the domain of the arc's `from` */
    int requeued;   /* arcs that must be examined again because of that */
} Revision;

typedef struct {
    const Network *network;
    Domain domains[MOST_VARIABLES];
    AcStatus status;
    int examined;
    Revision last; /* once an arc has been examined */

    int queue[MOST_ARCS]; /* a ring, which holds no arc twice */
    int head, waiting;
    bool is_waiting[MOST_ARCS];
} ArcConsistency;

/* Queues every arc, in the network's order. The network must outlive `ac`, unchanged. */
void ac_start(ArcConsistency *ac, const Network *network);

/* While the status is AC_RUNNING: examines the arc that has waited longest. */
void ac_step(ArcConsistency *ac);

#endif
