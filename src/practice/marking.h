/* Marking a reply: whether it is right, why, and which line of the pseudocode decides that. */
#ifndef FOGPATH_PRACTICE_MARKING_H
#define FOGPATH_PRACTICE_MARKING_H

#include "practice/reply.h"
#include "practice/wording.h"
#include "search/listing/pseudocode.h"

typedef struct {
    bool is_right;
    Phrase why;
    CodeRole line;
} Marking;

/* The board must be at the step that the question is about. */
Marking mark_reply(const Board *board, Question question, Reply reply);

/* Returns a right reply: of several, the engine's. */
Reply model_reply(const Board *board, Question question);

Numeral reply_text(const Board *board, QuestionKind kind, Reply reply);

#endif
