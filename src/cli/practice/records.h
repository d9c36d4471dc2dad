/* The JSON records of practice, each a line on standard output. */
#ifndef FOGPATH_CLI_PRACTICE_RECORDS_H
#define FOGPATH_CLI_PRACTICE_RECORDS_H

#include "practice/course.h"

/* A question's record holds all that its answer depends on, so a reader needs no memory. */
void write_question_record(const Practice *practice);

/* For the reply that the quiz has just had to the question of that number. */
void write_answer_record(const Quiz *quiz, uint32_t number);

void write_score_record(const Quiz *quiz);

#endif
