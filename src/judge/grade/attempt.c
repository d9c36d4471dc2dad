/* One run of another program on one map, and the verdict on it. */
#include "judge/grade/attempt.h"

#include "sim/optimal.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <string.h>
#include <unistd.h>

bool exam_open(Exam *exam, Error *error) {
    const char *parent = getenv("TMPDIR");
    Phrase name = {""};
    phrase_add(&name, "%s/fogpath-XXXXXX", parent != NULL && parent[0] != '\0' ? parent : "/tmp");
    if (mkdtemp(name.text) == NULL)
        return FAIL_AT(error, name.text, 0, "cannot make a temporary folder: %s", strerror(errno));
    exam->folder = strdup(name.text);
    if (exam->folder == NULL)
        rmdir(name.text);
    return exam->folder != NULL || FAIL_MEMORY(error);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

void exam_close(Exam *exam) {
    enum { MOST_OPEN_FOLDERS = 16 };
    if (exam->folder != NULL)
        nftw(exam->folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    free(exam->folder);
    exam->folder = NULL;
}

/* Room for a search of the whole map from every cell, and for whatever else a program says. */
static uint64_t most_output(const Map *map) {
    const double cells = (double)map->walls.width * map->walls.height;
    return (uint64_t)fmin(0x1p25 + 32 * cells * cells, 0x1p30);
}

static bool run_on_map(const Exam *exam, size_t number, Attempt *attempt, Error *error) {
    Phrase map_file = {""}, output_file = {""};
    phrase_add(&map_file, "%s/map-%zu%s", exam->folder, number, exam->suffix);
    phrase_add(&output_file, "%s/output-%zu", exam->folder, number);
    FILE *out = fopen(map_file.text, "wb");
    if (out != NULL)
        shape_write(out, &exam->shape, &attempt->map);
    if (out == NULL || (ferror(out) | fclose(out)) != 0)
        return FAIL_AT(error, map_file.text, 0, "cannot write: %s", strerror(errno));
    attempt->output = fopen(output_file.text, "w+b");
    if (attempt->output == NULL)
        return FAIL_AT(error, output_file.text, 0, "cannot write: %s", strerror(errno));
    fcntl(fileno(attempt->output), F_SETFD, FD_CLOEXEC);
    remove(output_file.text);
    const bool ok = program_run(&exam->program, map_file.text, most_output(&attempt->map),
                                attempt->output, &attempt->run, error);
    remove(map_file.text);
    return ok;
}

/* A program that was ended may have been in the middle of a line. */
static bool judge_output(const Exam *exam, Attempt *attempt, Error *error) {
    if (attempt->run.ends != ENDS_BY_EXIT &&
        ftruncate(fileno(attempt->output), (off_t)attempt->run.whole_lines_size) != 0)
        return FAIL(error, "cannot cut the program's output: %s", strerror(errno));
    rewind(attempt->output);
    Trace *trace = trace_for_map(attempt->output, "output", &attempt->map);
    const bool ok = trace != NULL
                        ? diagnose(&attempt->map, &exam->claim, trace, &attempt->diagnosis, error)
                        : FAIL_MEMORY(error);
    trace_close(trace);
    return ok;
}

/* To exit with a failure is a fair way of saying that there is no path. */
static bool exit_is_answer(const Exam *exam, const Attempt *attempt) {
    const Diagnosis *diagnosis = &attempt->diagnosis;
    double length = 0;
    Error unused;
    return (diagnosis->best.habits.says_no_path ||
            (attempt->run.complaint[0] == '\0' && diagnosis->best.habits.events > 0)) &&
           strstr(attempt->run.complaint, "Traceback") == NULL &&
           strstr(attempt->run.complaint, "Exception") == NULL &&
           optimal_length(&attempt->map, &exam->claim.spec, &length, &unused) &&
           (!isfinite(length) || causes_have(&diagnosis->causes, CAUSE_GIVES_UP));
}

static void name_causes(const Exam *exam, Attempt *attempt) {
    const ProgramRun *run = &attempt->run;
    const Diagnosis *diagnosis = &attempt->diagnosis;
    if (run->ends == ENDS_BY_TIMEOUT || run->ends == ENDS_BY_FLOOD)
        causes_add(&attempt->causes, CAUSE_TIMES_OUT);
    else if (run->ends == ENDS_BY_SIGNAL || (run->code != 0 && !exit_is_answer(exam, attempt)))
        causes_add(&attempt->causes, CAUSE_CRASHES);
    /* Of output that was cut short, only a wrong line says anything. */
    attempt->output_is_faulty =
        diagnosis->causes.count > 0 &&
        (attempt->causes.count == 0 ||
         (diagnosis->plain.finding.line > 0 && diagnosis->causes.list[0] != CAUSE_UNREADABLE));
    for (size_t i = 0; attempt->output_is_faulty && i < diagnosis->causes.count; i++)
        causes_add(&attempt->causes, diagnosis->causes.list[i]);
}

Attempt *attempt_make(const Exam *exam, Map *map, size_t number, Error *error) {
    Attempt *attempt = memory_alloc(NULL, 1, sizeof *attempt);
    if (attempt == NULL) {
        error_set_at(error, map->name, 0, "out of memory");
        map_free(map);
        return NULL;
    }
    attempt->map = *map;
    *map = (Map){0};
    if (!spec_suits_map(&exam->claim.spec, &attempt->map, error) ||
        !run_on_map(exam, number, attempt, error) ||
        !(attempt->run.ends != ENDS_BY_CANCEL || FAIL(error, "interrupted")) ||
        !judge_output(exam, attempt, error)) {
        attempt_free(attempt);
        return NULL;
    }
    name_causes(exam, attempt);
    return attempt;
}

void attempt_free(Attempt *attempt) {
    if (attempt == NULL)
        return;
    if (attempt->output != NULL)
        fclose(attempt->output);
    map_free(&attempt->map);
    memory_free(attempt);
}

Phrase attempt_mishap(const Attempt *attempt) {
    const ProgramRun *run = &attempt->run;
    Phrase phrase = {""};
    if (run->ends == ENDS_BY_TIMEOUT)
        phrase_add(&phrase, "it was still running after %.1f s, and was ended", run->seconds);
    else if (run->ends == ENDS_BY_FLOOD)
        phrase_add(&phrase, "it was still printing after %.0f MiB, and was ended",
                   (double)most_output(&attempt->map) / 0x1p20);
    else if (run->ends == ENDS_BY_SIGNAL)
        phrase_add(&phrase, "it died of signal %d (%s)", run->code, strsignal(run->code));
    else if (causes_have(&attempt->causes, CAUSE_CRASHES))
        phrase_add(&phrase, "it exited with status %d", run->code);
    return phrase;
}

bool map_is_simpler(const Map *a, const Map *b) {
    const int64_t sizes[2][3] = {
        {(int64_t)(a->walls.width + 1) * (a->walls.height + 1),
         (int64_t)grid_count_blocked(&a->walls), point_manhattan(a->start, a->goal)},
        {(int64_t)(b->walls.width + 1) * (b->walls.height + 1),
         (int64_t)grid_count_blocked(&b->walls), point_manhattan(b->start, b->goal)}};
    size_t i = 0;
    while (i + 1 < COUNT_OF(sizes[0]) && sizes[0][i] == sizes[1][i])
        i++;
    return sizes[0][i] < sizes[1][i];
}
