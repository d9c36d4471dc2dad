/* A student's reply, read in any of the ways that people type one. */
#ifndef FOGPATH_PRACTICE_REPLY_H
#define FOGPATH_PRACTICE_REPLY_H

#include "practice/question.h"

typedef enum { REPLY_NODE, REPLY_NUMBER, REPLY_YES_OR_NO } ReplyForm;

/* Only the field for the question's form counts. */
typedef struct {
    Point node; /* in our own numbering; it may be off the map */
    double number;
    bool is_decimal; /* that number has a point, so it may have been rounded */
    bool yes;
} Reply;

ReplyForm reply_form(QuestionKind kind);

/* Reads "3,2", "3 2", "(3, 2)" or "C4"; "2.41", "g=2.4" or "1+sqrt2"; "y" or "no". Returns false
 * for text that is no reply of that form. Coordinates count from `origin`. */
bool reply_parse(const char *text, ReplyForm form, int32_t origin, Reply *reply);

/* Says whether the text is one of the words "a|b", leaving aside case and the spaces around it. */
bool reply_is(const char *text, const char *words);

#endif
