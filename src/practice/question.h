/* The questions about a board, and which of them are worth asking. */
#ifndef FOGPATH_PRACTICE_QUESTION_H
#define FOGPATH_PRACTICE_QUESTION_H

#include "practice/board.h"

typedef enum {
    ASK_NEXT,   /* which node is expanded next */
    ASK_SIGHT,  /* whether a line of sight is clear */
    ASK_G,      /* a neighbour's g after its update */
    ASK_PARENT, /* and its parent */
    ASK_H,      /* a cell's h after learning */
    ASK_STOP,   /* where the agent stops */
    ASK_KINDS
} QuestionKind;

typedef struct {
    QuestionKind kind;
    Point about; /* the neighbour, or the cell that learns */
} Question;

/* Returns the kind's name in JSON. */
const char *question_name(QuestionKind kind);

/* The situations that are asked about only so often, lest a problem take all day. */
typedef enum {
    TOPIC_FIRST_NEIGHBOUR,
    TOPIC_DEARER_STEP, /* one that does not cost 1 */
    TOPIC_TAKEN,
    TOPIC_REFUSED,
    TOPIC_SIGHT_CLEAR,
    TOPIC_SIGHT_BLOCKED,
    TOPIC_H_CHANGES,
    TOPIC_H_STAYS,
    TOPIC_COUNT
} QuestionTopic;

enum { MOST_QUESTIONS_A_STEP = 3 };

/* Picks the questions of one problem. All zero is ready, and asks every kind. */
typedef struct {
    bool only_next;
    uint32_t raised[TOPIC_COUNT];
    uint32_t last_expansion; /* the latest about whose neighbours it has asked */
} Examiner;

/* Picks what to ask before the board's next step, and returns how many questions that is. */
size_t examiner_pick(Examiner *examiner, const Board *board,
                     Question questions[MOST_QUESTIONS_A_STEP]);

#endif
