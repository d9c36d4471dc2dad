/* A student who is always right. It has searches of its own, in floating point, and takes nothing
 * from a quiz but the kind of its question and the node that this is about. */
#ifndef FOGPATH_TESTS_STUDENT_H
#define FOGPATH_TESTS_STUDENT_H

#include "practice/quiz.h"

/* How it settles the last ties, and in which order it takes neighbours. */
typedef enum { AS_ON_A_SHEET, THE_OTHER_WAY, AT_RANDOM } StudentHabit;

typedef struct {
    const Map *map;
    Spec spec; /* with no weight, and no rules but moves, ties, sense=4 and sense=8 */
    StudentHabit habit;
    uint64_t seed;
    Quiz *quiz;             /* to be answered; may be NULL */
    bool tries_wrong_first; /* and checks the verdict on every other reply that it can think of */
} Assignment;

typedef struct {
    bool reached;
    double cost; /* of the last plan */
    uint32_t expanded, searches, improved, sights_blocked, ties_settled_by_g;
    Phrase order; /* of the expansions, as in "0,0 1,0 " */
} Homework;

/* For maps of up to 12 cells a side. */
Homework student_solve(Assignment assignment);

#endif
