/* What the command line of fogpath grade asks for. It is the same for every program of a class. */
#ifndef FOGPATH_CLI_GRADE_SETUP_H
#define FOGPATH_CLI_GRADE_SETUP_H

#include "cli/jobs.h"
#include "judge/grade/rubric.h"
#include "judge/grade/syllabus.h"

typedef enum { GRADE_AS_TEXT, GRADE_AS_JSON, GRADE_AS_CSV, GRADE_AS_GRADESCOPE } GradeFormat;
#define GRADE_FORMAT_CHOICES "text|json|csv|gradescope"

/* It points into itself, so it must not be copied. */
typedef struct {
    Exam exam; /* but for the folder and the desks, which each program has to itself */
    Syllabus syllabus;
    Rubric rubric;
    const char *each;   /* the folder of submissions; NULL for one program */
    const char *output; /* the folder for what is saved; or NULL */
    bool force;
    GradeFormat format;
    Jobs jobs;
    Warden warden;

    Pattern *pattern;
    Map first_given;
    Phrase map_name;
} GradeSetup;

/* The first reads what needs no file, so its errors are errors of usage. The setup starts as all
 * zero, and is freed whatever they return. */
bool setup_read_options(const Args *args, GradeSetup *setup, Error *error);
bool setup_read_maps(const Args *args, GradeSetup *setup, Error *error);
void setup_free(GradeSetup *setup);

#endif
