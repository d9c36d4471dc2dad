/* The course of lessons, and a student's way from one problem to the next. */
#ifndef FOGPATH_PRACTICE_COURSE_H
#define FOGPATH_PRACTICE_COURSE_H

#include "practice/quiz.h"

enum { LESSON_COUNT = 8 };

typedef struct {
    const char *title;
    const char *summary; /* a few words, for the menu */
    const char *spec;
    const char *text;
} Lesson;

/* Lessons are numbered from 1. */
const Lesson *lesson_at(size_t number);

/* The caller sets the first group of fields, and leaves the others zero. */
typedef struct {
    bool is_course; /* otherwise it keeps to `spec` */
    size_t lesson;  /* in a course; 0 until one is chosen */
    Spec spec;
    const Map *given; /* the user's map for the first problem, or NULL */
    uint64_t seed;
    bool only_next;

    Map made;
    Quiz quiz;
} Practice;

/* Each of these sets a problem: the first, one for the next seed, or that of a lesson. */
bool practice_begin(Practice *practice, Error *error);
bool practice_another(Practice *practice, Error *error);
bool practice_take_lesson(Practice *practice, size_t lesson, Error *error);

void practice_free(Practice *practice);

bool practice_has_next_lesson(const Practice *practice);

/* Names the lesson, or else the algorithm. */
Phrase practice_title(const Practice *practice);

#endif
