/* One problem as a student works through it: the question that is open, and the score so far.
 * Nothing here prints, so the screen and the plain lines ask the same questions. */
#ifndef FOGPATH_PRACTICE_QUIZ_H
#define FOGPATH_PRACTICE_QUIZ_H

#include "practice/marking.h"

typedef enum {
    FEEDBACK_NONE,
    FEEDBACK_RIGHT,
    FEEDBACK_WRONG,
    FEEDBACK_SHOWN,
    FEEDBACK_UNREAD /* the text was no reply, which costs nothing */
} FeedbackKind;

typedef struct {
    FeedbackKind kind;
    Phrase why;
    Phrase line;    /* of the pseudocode, quoted, after a reply that is wrong or shown */
    Numeral answer; /* the one that was shown */
} Feedback;

typedef struct {
    Board board;
    Examiner examiner;
    Question questions[MOST_QUESTIONS_A_STEP]; /* about the board's next step */
    size_t question_count, question_index;

    uint32_t number; /* of the open question, from 1 */
    bool was_missed; /* it has had a wrong reply */

    /* A question scores only at the first try, and is counted once it has had one. */
    uint32_t score, out_of;
    uint32_t missed[ASK_KINDS];
    CodeRole missed_line[ASK_KINDS];

    Feedback feedback; /* on the last reply */
    Phrase news;       /* what has happened since, without a question */
    uint32_t forced;   /* how many nodes were expanded in that time, for want of any other */
    Point last_forced;
} Quiz;

/* The map must outlive the quiz. quiz_free is safe after a failure. */
bool quiz_init(Quiz *quiz, const Map *map, const Spec *spec, bool only_next, Error *error);
void quiz_free(Quiz *quiz);

bool quiz_is_over(const Quiz *quiz);

/* These need a quiz that is not over. After a right or a shown reply it goes on. */
Question quiz_question(const Quiz *quiz);
void quiz_answer(Quiz *quiz, const char *text);
void quiz_show(Quiz *quiz);

/* Says what to revise about one kind of question. It is empty if none of them was missed. */
Phrase quiz_advice(const Quiz *quiz, QuestionKind kind);

#endif
