/* The folder of a class's results: grades.csv, index.html and a folder for each submission.
 *
 * A class is graded again whenever late work comes in, so our own files are replaced unasked. One
 * that somebody has changed since is not, which the time of a hidden stamp file lets us tell. */
#ifndef FOGPATH_CLI_GRADE_CLASS_FOLDER_H
#define FOGPATH_CLI_GRADE_CLASS_FOLDER_H

#include "cli/grade/cohort.h"

/* Makes the folder. Without `force`, it refuses if a file that is not ours would be replaced. */
bool class_folder_open(const char *folder, const Cohort *cohort, bool force, Error *error);

/* Writes feedback.txt and the smallest failure, and sets the grade's replay. From any thread. */
bool class_folder_save_grade(const char *folder, Grade *grade, Error *error);

/* Writes grades.csv and index.html, once all the submissions are graded. */
bool class_folder_save_all(const char *folder, const Cohort *cohort, const Exam *exam,
                           const Rubric *rubric, Error *error);

/* Writes the line of names that goes above the submissions' rows. */
void class_write_csv_header(FILE *out, const Exam *exam);

#endif
