/* fogpath grade --each: every submission of a class, side by side.
 *
 * Each thread takes the next submission as soon as it is free, so one that hangs holds up no other.
 * The rows are still printed in order of name. */
#include "cli/grade/class.h"

#include "base/escape.h"
#include "cli/grade/class_folder.h"
#include "cli/grade/sitting.h"
#include "cli/messages.h"
#include "judge/grade/grade_record.h"
#include "judge/trace/diagnosis_text.h"

#include <stdlib.h>
#include <sys/stat.h>

enum { NAME_COLUMNS = 24, NAME_SIZE = 1024, SHOWN_MISTAKES = 5 };

typedef struct {
    GradeSetup *setup;
    Cohort cohort;
    size_t printed; /* how many rows */
    bool failed;
    Error *error;
} ClassRun;

/* What a thread hands back, besides the submission that it has filled in. */
typedef struct {
    bool failed; /* in a way that stops the whole class */
    Error error;
    Notice notice;
} Handback;

/* Returns the grade's record, which the caller frees; or NULL when memory runs out. */
static char *record_of(const Grade *grade, GradeFormat format) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (out == NULL)
        return NULL;
    bool ok = true;
    if (format == GRADE_AS_GRADESCOPE)
        ok = grade_write_gradescope(out, grade);
    else
        grade_record(out, format == GRADE_AS_JSON ? RECORD_JSON : RECORD_CSV, grade);
    if (fclose(out) == 0 && ok)
        return text;
    free(text);
    return NULL;
}

/* Keeps what the rows and the page need, so that the maps and traces can be freed. */
static bool keep_grade(Submission *submission, const Grade *grade, GradeFormat format) {
    submission->ruling = grade_ruling(grade);
    submission->marks = grade->marks;
    submission->causes = grade_causes(grade);
    submission->passed = grade->score.passed;
    submission->tried = grade->score.tried.all;
    submission->has_started = grade->hindrance == HINDRANCE_NONE;
    submission->csv = record_of(grade, GRADE_AS_CSV);
    if (format == GRADE_AS_TEXT)
        return submission->csv != NULL;
    submission->printed = record_of(grade, format);
    return submission->csv != NULL && submission->printed != NULL;
}

static bool grade_submission(Sitting *sitting, Submission *submission, Handback *handback) {
    const GradeSetup *setup = sitting->setup;
    Grade *grade = &sitting->grade;
    Error *error = &handback->error;
    sitting_try(sitting);
    if (grade->hindrance == HINDRANCE_OURS)
        notice_add(&handback->notice, submission->name, "not graded: %s", grade->reason.text);

    /* Shrinking takes many runs, and is only worth them if a student will see the map. */
    const bool has_feedback = setup->output != NULL || setup->format == GRADE_AS_GRADESCOPE;
    if (has_feedback && !sitting_shrink(sitting, error))
        notice_add(&handback->notice, submission->name, "not shrunk: %s", error->text);
    if (jobs_interrupted())
        return FAIL(error, "interrupted");
    if (setup->output != NULL && !class_folder_save_grade(setup->output, grade, error))
        return false;
    return keep_grade(submission, grade, setup->format) || FAIL_MEMORY(error);
}

static void work(const void *context, size_t index, void *item) {
    const ClassRun *run = context;
    Handback *handback = item;
    Submission *submission = &run->cohort.list[index];
    const unsigned share = (unsigned)(run->setup->jobs.threads / run->cohort.count);
    Sitting sitting = {.setup = run->setup,
                       .submission = submission->name,
                       .number = index,
                       .threads = share > 1 ? share : 1};
    handback->failed = !grade_submission(&sitting, submission, handback);
    sitting_close(&sitting);
}

static void print_text_row(const Submission *submission) {
    char name[NAME_SIZE], score[16] = "-", passed[48];
    escape_terminal(name, sizeof name, submission->name, false);
    int columns = 0;
    for (const char *rest = name; *rest != '\0'; columns++)
        utf8_next(&rest);
    if (!isnan(submission->marks.score))
        snprintf(score, sizeof score, "%g", submission->marks.score);
    snprintf(passed, sizeof passed, "%zu/%zu", submission->passed, submission->tried);
    const Phrase remark = submission_remark(submission);
    printf("%s%*s %5s %7s%s%s\n", name, columns < NAME_COLUMNS ? NAME_COLUMNS - columns : 0, "",
           score, passed, remark.text[0] != '\0' ? "  " : "", remark.text);
}

/* Prints the rows that no longer wait for an earlier one. */
static void print_ready_rows(ClassRun *run) {
    const Cohort *cohort = &run->cohort;
    for (; run->printed < cohort->count && cohort->list[run->printed].is_graded; run->printed++) {
        const Submission *submission = &cohort->list[run->printed];
        jobs_hide_bar(&run->setup->jobs);
        if (submission->printed != NULL)
            fputs(submission->printed, stdout);
        else
            print_text_row(submission);
    }
    fflush(stdout);
}

static bool deliver(void *context, size_t index, void *item) {
    ClassRun *run = context;
    const Handback *handback = item;
    if (handback->failed && !run->failed) {
        *run->error = handback->error;
        run->failed = true;
    }
    if (run->failed)
        return false;
    if (handback->notice.text[0] != '\0')
        jobs_hide_bar(&run->setup->jobs);
    say_notice(&handback->notice);
    run->cohort.list[index].is_graded = true;
    print_ready_rows(run);
    return !ferror(stdout);
}

/* A bad map is the teacher's to mend, so it is found, and its notice given, before any grading. */
static bool check_given_maps(const GradeSetup *setup, Error *error) {
    bool ok = true;
    for (size_t i = 0; ok && i < setup->syllabus.given_count; i++) {
        Map map;
        Notice notice;
        const MapChoice choice =
            syllabus_map(&setup->syllabus, &setup->exam.shape, i, &map, &notice, error);
        say_notice(&notice);
        ok = choice == MAP_IS_LEFT_OUT ||
             (choice == MAP_IS_SET && spec_suits_map(&setup->exam.claim.spec, &map, error));
        map_free(&map);
    }
    return ok;
}

static bool is_same_folder(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool open_class(ClassRun *run) {
    const GradeSetup *setup = run->setup;
    if (!cohort_list(&run->cohort, setup->each, setup->output, run->error) ||
        !check_given_maps(setup, run->error))
        return false;
    if (setup->output == NULL)
        return true;
    if (is_same_folder(setup->each, setup->output))
        return FAIL_AT(run->error, setup->output, 0,
                       "holds the submissions; give -o a folder of its own");
    return class_folder_open(setup->output, &run->cohort, setup->force, run->error);
}

static void print_summary(const ClassRun *run, const CohortSummary *summary) {
    putchar('\n');
    print_paragraph(stdout, cohort_headline(&run->cohort, summary).text);
    for (size_t i = 0; i < summary->mistake_count && i < SHOWN_MISTAKES; i++) {
        const Mistake *mistake = &summary->mistakes[i];
        printf("  %4zu %s: it %s\n", mistake->count, cause_name(mistake->cause),
               cause_meaning(mistake->cause));
    }
    if (run->setup->output == NULL) {
        puts("\nWith -o DIR, each submission's feedback and smallest failure are saved.");
        return;
    }
    fputs("\nThe feedback, grades.csv and index.html are in ", stdout);
    write_terminal(stdout, run->setup->output);
    putchar('\n');
}

static bool grade_all(ClassRun *run) {
    GradeSetup *setup = run->setup;
    if (setup->format == GRADE_AS_CSV)
        class_write_csv_header(stdout, &setup->exam);
    if (setup->format == GRADE_AS_TEXT)
        printf("%-*s %5s %7s  %s\n", NAME_COLUMNS, "submission", "score", "passed", "found");
    const Tasks tasks = {.count = run->cohort.count,
                         .item_size = sizeof(Handback),
                         .context = run,
                         .work = work,
                         .deliver = deliver};
    setup->jobs.any_order = true;
    if (!jobs_run(&setup->jobs, &tasks, run->error) || run->failed)
        return false;
    if (run->printed < run->cohort.count)
        return FAIL(run->error, "stopped before every submission was graded");
    return setup->output == NULL || class_folder_save_all(setup->output, &run->cohort, &setup->exam,
                                                          &setup->rubric, run->error);
}

bool grade_class(GradeSetup *setup, bool *all_correct, Error *error) {
    ClassRun run = {.setup = setup, .error = error};
    const bool ok = open_class(&run) && grade_all(&run);
    if (ok) {
        const CohortSummary summary = cohort_summary(&run.cohort);
        *all_correct = summary.correct == run.cohort.count;
        if (setup->format == GRADE_AS_TEXT)
            print_summary(&run, &summary);
    }
    cohort_free(&run.cohort);
    return ok;
}
