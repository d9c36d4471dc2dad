/* The state of one pass over a trace, under one hypothesis, up to the first line that belies it. */
#ifndef FOGPATH_JUDGE_TRACE_FOLLOWER_H
#define FOGPATH_JUDGE_TRACE_FOLLOWER_H

#include "formats/path/trace_file.h"
#include "judge/cause.h"
#include "judge/trace/shadow.h"

/* In the order in which a line is checked, so that a later one means that more of it was right. */
typedef enum {
    SYMPTOM_NONE,
    SYMPTOM_UNFINISHED, /* the search before this line */
    SYMPTOM_ROOT,
    SYMPTOM_OFF_MAP,
    SYMPTOM_CLOSED,
    SYMPTOM_WALL,
    SYMPTOM_UNREACHED,
    SYMPTOM_G,
    SYMPTOM_PARENT,
    SYMPTOM_H,
    SYMPTOM_ORDER,
    SYMPTOM_TIE,
    SYMPTOM_OFF_PLAN,
    SYMPTOM_STOPS,
    SYMPTOM_OUTCOME, /* a move or a path that is wrong, however it was come by */
    SYMPTOM_COUNT
} Symptom;

enum { MESSAGE_SIZE = 320 };

typedef struct {
    Symptom symptom;
    Cause cause, also; /* as far as this line alone can tell; `also` may be CAUSE_NONE */
    size_t line;       /* 0 at the end of the trace */
    Point at, other;   /* the place at fault, and the one that would have been right */
    bool has_other;
    double h_scale; /* of a wrong h, to the one expected at weight 1; or 0 */
    bool sees_diagonals;
    char message[MESSAGE_SIZE];
} Finding;

/* What the program did, and which of the accepted conventions it kept. */
typedef struct {
    uint64_t events, expansions, searches, moves;
    uint64_t ties_broken;
    uint64_t g_falls, f_falls; /* from one expansion to the next, where any order is accepted */
    uint64_t moves_unplanned;  /* with no search since the move before */
    uint64_t early_searches;   /* though the next step of the plan was free */
    bool lacks_g, lacks_h, counts_goal, searches_before_sensing, runs_again;
    bool has_ended, has_path, path_unjudged, says_no_path;
} Habits;

typedef struct {
    const Map *map;
    Hypothesis hypothesis;
    TraceCursor cursor;
    const TraceFacts *facts;
    size_t line;

    Grid known, doubtful; /* in the fog: the walls that the agent must know, and that it may */
    Shadow shadow;
    Point start, goal, agent;
    bool searching, found, abandoned, has_plan;
    bool is_lost; /* the agent's place is not known */
    Cost last_g, last_f;
    unsigned searches_here, idle_lines;
    Path walk; /* the moves that no search accounts for, from the start */
    uint32_t *walk_lines;
    size_t walk_lines_capacity;

    Habits habits;
    Finding finding;
    bool out_of_memory;
} Follower;

/* False when memory runs out; free it either way. It must not move in memory. */
bool follower_init(Follower *follower, const Map *map, const Hypothesis *hypothesis, Trace *trace);
void follower_free(Follower *follower);

static inline bool follower_has(const Follower *follower, uint32_t quirks) {
    return (follower->hypothesis.quirks & quirks) != 0;
}

static inline bool follower_in_fog(const Follower *follower) {
    return follower->shadow.rules.world->has_agent;
}

static inline bool follower_goes_backward(const Follower *follower) {
    return follower->hypothesis.spec.algorithm->searches_backward !=
           follower_has(follower, QUIRK_OTHER_DIRECTION);
}

/* Forgets every wall that the agent did not know at first, and puts it on the start. */
void follower_return_to_start(Follower *follower);

/* The agent learns, or may have learned, one wall or those around a cell. */
void follower_learn(Follower *follower, Point cell, bool surely);
void follower_look(Follower *follower, Point from, bool surely);

/* Makes the finding, and returns false: a function that judges says so if the trace is wrong. */
bool follower_blame(Follower *follower, Symptom symptom, Cause cause, Point at, const char *format,
                    ...) PRINTF_LIKE(5, 6);
void follower_point_to(Follower *follower, Point other);

/* For messages: a place as the program would print it, and a length. */
typedef struct {
    char text[32];
} Shown;
Shown show_place(const Follower *follower, Point at);
Shown show_number(double value);

#endif
