/* The folder of a class's results. */
#include "cli/grade/class_folder.h"

#include "base/outfile.h"
#include "cli/grade/class_page.h"
#include "judge/grade/grade_record.h"
#include "judge/grade/grade_text.h"
#include "judge/grade/save_failure.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char STAMP[] = ".fogpath-grade";

static Phrase path_in(const char *folder, const char *name) {
    Phrase path = {""};
    const bool has_slash = folder[0] == '\0' || folder[strlen(folder) - 1] == '/';
    phrase_add(&path, "%s%s%s", folder, has_slash ? "" : "/", name);
    return path;
}

static Phrase submission_folder(const char *folder, const char *name) {
    return path_in(folder, class_page_folder_name(name).text);
}

/* Records that every file of ours in the folder was written by now. Each submission's folder has a
 * stamp of its own, so that grading others does not hide an edit there. */
static bool stamp(const char *folder, Error *error) {
    const Phrase path = path_in(folder, STAMP);
    const int file = open(path.text, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0)
        return FAIL_AT(error, path.text, 0, "cannot write: %s", strerror(errno));
    futimens(file, NULL);
    close(file);
    return true;
}

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

static bool is_newer(const struct stat *a, const struct stat *b) {
    if (a->st_mtim.tv_sec != b->st_mtim.tv_sec)
        return a->st_mtim.tv_sec > b->st_mtim.tv_sec;
    return a->st_mtim.tv_nsec > b->st_mtim.tv_nsec;
}

static bool may_replace(const char *folder, const char *path, Error *error) {
    struct stat file, ours;
    if (stat(path, &file) != 0)
        return true;
    if (stat(path_in(folder, STAMP).text, &ours) != 0)
        return FAIL_AT(error, path, 0, "already exists; --force replaces it");
    if (is_newer(&file, &ours))
        return FAIL_AT(error, path, 0, "has been changed since it was graded; --force replaces it");
    return true;
}

static bool may_replace_all(const char *folder, const Cohort *cohort, Error *error) {
    bool ok = may_replace(folder, path_in(folder, CLASS_GRADES).text, error) &&
              may_replace(folder, path_in(folder, CLASS_INDEX).text, error);
    for (size_t i = 0; ok && i < cohort->count; i++) {
        const Phrase own = submission_folder(folder, cohort->list[i].name);
        ok = may_replace(own.text, path_in(own.text, CLASS_FEEDBACK).text, error);
        for (size_t j = 0; ok && j < FAILURE_FILE_COUNT; j++)
            ok = may_replace(own.text, failure_file(own.text, j).text, error);
    }
    return ok;
}

bool class_folder_open(const char *folder, const Cohort *cohort, bool force, Error *error) {
    if (!force && !may_replace_all(folder, cohort, error))
        return false;
    return make_folder(folder, error);
}

/* A student gets the folder alone, so the feedback's replay starts from there. */
bool class_folder_save_grade(const char *folder, Grade *grade, Error *error) {
    const Phrase own = submission_folder(folder, grade->exam->invocation.submission);
    OutFile file;
    if (!make_folder(own.text, error) ||
        !save_failure(own.text, true, grade->exam, grade->smallest, error) ||
        !outfile_open(&file, path_in(own.text, CLASS_FEEDBACK).text, true, error))
        return false;
    if (grade->smallest != NULL)
        grade->replay = replay_command(own.text, "", grade->exam);
    grade_print_feedback(file.stream, grade);
    if (grade->smallest != NULL)
        grade->replay = replay_command(own.text, own.text, grade->exam);
    return outfile_commit(&file, error) && stamp(own.text, error);
}

void class_write_csv_header(FILE *out, const Exam *exam) {
    Exam anybody = *exam;
    anybody.invocation.submission = "";
    grade_record(out, RECORD_CSV_HEADER, &(Grade){.exam = &anybody});
}

bool class_folder_save_all(const char *folder, const Cohort *cohort, const Exam *exam,
                           const Rubric *rubric, Error *error) {
    OutFile file;
    if (!outfile_open(&file, path_in(folder, CLASS_GRADES).text, true, error))
        return false;
    class_write_csv_header(file.stream, exam);
    for (size_t i = 0; i < cohort->count; i++)
        fputs(cohort->list[i].csv, file.stream);
    if (!outfile_commit(&file, error) || !stamp(folder, error) ||
        !outfile_open(&file, path_in(folder, CLASS_INDEX).text, true, error))
        return false;
    class_page_write(file.stream, cohort, exam, rubric);
    return outfile_commit(&file, error) && stamp(folder, error);
}
