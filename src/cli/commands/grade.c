/* fogpath grade: runs another program on many maps, judges it, and shrinks a failure. */
#include "base/outfile.h"
#include "cli/grade/class.h"
#include "cli/grade/sitting.h"
#include "cli/grade/watch.h"
#include "cli/messages.h"
#include "judge/grade/grade_record.h"
#include "judge/grade/grade_text.h"
#include "judge/grade/save_failure.h"

/* Refuses before any work is done. */
static bool may_save_failure(const GradeSetup *setup, Error *error) {
    for (size_t i = 0; setup->output != NULL && i < FAILURE_FILE_COUNT; i++) {
        if (!outfile_may_write(failure_file(setup->output, i).text, setup->force, error))
            return false;
    }
    return true;
}

static bool print_grade(const Grade *grade, GradeFormat format, Error *error) {
    switch (format) {
    case GRADE_AS_TEXT:
        grade_print_smallest(stdout, grade);
        break;
    case GRADE_AS_JSON:
        grade_record(stdout, RECORD_JSON, grade);
        break;
    case GRADE_AS_CSV:
        grade_record(stdout, RECORD_CSV_HEADER, grade);
        grade_record(stdout, RECORD_CSV, grade);
        break;
    case GRADE_AS_GRADESCOPE:
        return grade_write_gradescope(stdout, grade) || FAIL_MEMORY(error);
    }
    return true;
}

static bool examine(Sitting *sitting, Error *error) {
    const GradeSetup *setup = sitting->setup;
    Grade *grade = &sitting->grade;
    sitting_try(sitting);

    /* To its author, a program that does not start is an error; Gradescope needs a score for it. */
    if (grade->hindrance == HINDRANCE_OURS ||
        (grade->hindrance == HINDRANCE_ITS_OWN && setup->format != GRADE_AS_GRADESCOPE)) {
        grade_print_complaint(stderr, "The end of what the build printed", grade->build_log);
        *error = grade->reason;
        return false;
    }
    if (setup->format == GRADE_AS_TEXT)
        grade_print_score(stdout, grade);
    fflush(stdout);
    if (!sitting_shrink(sitting, error))
        return false;
    if (setup->output != NULL) {
        if (!save_failure(setup->output, setup->force, grade->exam, grade->smallest, error))
            return false;
        if (grade->smallest != NULL)
            grade->replay = replay_command(setup->output, setup->output, grade->exam);
    }
    return print_grade(grade, setup->format, error);
}

static bool grade_program(GradeSetup *setup, bool *is_correct, Error *error) {
    if (!may_save_failure(setup, error))
        return false;
    Sitting sitting = {.setup = setup, .threads = setup->jobs.threads, .jobs = &setup->jobs};
    const bool ok = examine(&sitting, error);
    *is_correct = grade_ruling(&sitting.grade) == RULING_CORRECT;
    sitting_close(&sitting);
    return ok;
}

static ExitStatus handle(const Args *args) {
    GradeSetup setup = {0};
    Error error;
    if (!setup_read_options(args, &setup, &error))
        return say_usage(args->command, "%s", error.text);
    bool correct = false;
    bool ok = setup_read_maps(args, &setup, &error) && watch_begin(&setup.warden, &error);
    if (ok && setup.each != NULL)
        ok = grade_class(&setup, &correct, &error);
    else if (ok)
        ok = grade_program(&setup, &correct, &error);
    watch_end(&setup.warden);
    setup_free(&setup);
    jobs_end();
    if (!ok)
        return say_error(&error);
    return correct ? STATUS_OK : STATUS_NEGATIVE;
}

static const Flag FLAGS[] = {
    {"like", 0, "FILE", "write maps in the layout and symbols of this one"},
    {"as", 0, "NAME", "give the map this name, in a copy of the folder"},
    {"input", 0, "TEXT", "answer its prompts; \\n and {} work in this"},
    {"count", 'n', "N", "how many random maps (50; none if a MAP is named)"},
    {"size", 0, "WxH", "of those, in cells (21x21; vertex: 20x10)"},
    {"seed", 0, "N", "which random maps (1)"},
    {"fixed-size", 0, NULL, "make every map of that size, or of that file's"},
    {"square", 0, NULL, "try only square maps"},
    {"solvable", 0, NULL, "try only maps that have a path"},
    {"timeout", 0, "SECONDS", "end a run after this long (10)"},
    {"any-ending", 0, NULL, "allow a crash or a hang after a whole run"},
    {"each", 0, "DIR", "grade each file or folder there, as {submission}"},
    {"build", 0, "COMMAND", "run this line first, in a copy of the folder"},
    {"rubric", 0, "LIST", "change the score's weights, as in ties=0,order=20"},
    {"output", 'o', "DIR", "save the smallest failure, or a class's feedback"},
    {"force", 'f', NULL, "replace those files"},
    {"format", 0, GRADE_FORMAT_CHOICES, "how to print the results (text)"},
    JOBS_FLAG,
    {0},
};

const Command grade_command = {
    .name = "grade",
    .operands = "-a SPEC [MAP...] -- COMMAND [ARG...]",
    .summary = "Test your own planner, or grade a whole class.",
    .details = "Runs COMMAND on many maps, judges what it prints, and shrinks a failure.\n"
               "{} stands for the map's file; without it the map comes on standard input.\n"
               "The program runs with all your rights: this is no sandbox.\n",
    .example = "fogpath grade -a forward -o bug -- python3 planner.py {}",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .omits = OPTIONS_OF_OUR_SEARCH,
    .is_new = true,
    .judges = true,
    .handler = handle,
};
