/* A class's results as one HTML page, which links to the files beside it. */
#ifndef FOGPATH_CLI_GRADE_CLASS_PAGE_H
#define FOGPATH_CLI_GRADE_CLASS_PAGE_H

#include "cli/grade/cohort.h"

#define CLASS_INDEX "index.html"
#define CLASS_GRADES "grades.csv"
#define CLASS_FEEDBACK "feedback.txt"

/* The folder of a submission's feedback has its name, unless one of our files does. */
Phrase class_page_folder_name(const char *submission);

void class_page_write(FILE *out, const Cohort *cohort, const Exam *exam, const Rubric *rubric);

#endif
