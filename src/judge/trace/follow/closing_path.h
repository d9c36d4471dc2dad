/* The path that a program prints after its trace, or instead of one. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOW_CLOSING_PATH_H
#define FOGPATH_JUDGE_TRACE_FOLLOW_CLOSING_PATH_H

#include "judge/path_faults.h"
#include "judge/trace/follow/follower.h"

/* From the least to the most that can be said for a path. */
typedef enum {
    CLOSING_ABSENT,  /* or it is not sure that these numbers are one */
    CLOSING_ASTRAY,  /* it does not begin at the start */
    CLOSING_ILLEGAL, /* it does */
    CLOSING_SHORT,   /* legal, but it ends before the goal */
    CLOSING_LEGAL
} ClosingKind;

typedef struct {
    ClosingKind kind;
    Path path; /* in our numbering, from the start */
    Fault fault;
    size_t line;
    bool joins_endpoints;
    bool may_be_last_plan; /* as printed, it runs from where the agent last searched to the goal */
    bool is_drawn;         /* it was read from marks on a drawing of the map */
    bool says_no_path;     /* in words, or with None or an empty list */
    bool denies_in_words;  /* the others may be only what a function returned */
    size_t denial_line;    /* of those words; 0 if they run over several lines */
    bool denies_plainly;   /* that line cannot be a statistic, or the heading of another run */
    Error unreadable;      /* why there is none */
} ClosingPath;

/* The best that any accepted convention makes of the moves that were set aside, or else of the text
 * after the run's last event. Free its path. */
void closing_path_read(Follower *follower, ClosingPath *closing);

#endif
