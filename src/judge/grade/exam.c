/* How a program is run on a map.
 *
 * Until a program has ended, a long trace cannot be told from an endless one. So a run keeps only
 * its share of a fixed room, and counts the rest. The rare program that prints more and then ends
 * by itself is run again, with all the room that it has shown it needs. */
#include "judge/grade/exam.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum {
    SHARED_ROOM = 96 * MEBIBYTE,
    ENDLESS_PART = MEBIBYTE, /* what is judged of a program that had to be ended */
    MOST_TRIES = 8
};

/* A build may take this long, or as long as a run if that is longer. */
static const double BUILD_SECONDS = 120;

/* Room for a search of the whole map from every cell, and for whatever else a program says. */
static uint64_t most_output(const Map *map) {
    const double cells = (double)map->walls.width * map->walls.height;
    return (uint64_t)fmin(32.0 * MEBIBYTE + 32 * cells * cells, 1024.0 * MEBIBYTE);
}

static bool cut_output(FILE *output, off_t size, Error *error) {
    rewind(output);
    return ftruncate(fileno(output), size) == 0 ||
           FAIL(error, "cannot cut the program's output: %s", strerror(errno));
}

/* Keeps the whole lines among the first `most` bytes, since a program that is killed may be in the
 * middle of a line. */
static bool keep_whole_lines(FILE *output, uint64_t most, Error *error) {
    char bytes[BUFSIZ];
    for (off_t end = (off_t)most; end > 0;) {
        const off_t first = end > BUFSIZ ? end - BUFSIZ : 0;
        ssize_t size = pread(fileno(output), bytes, (size_t)(end - first), first);
        while (size > 0 && bytes[size - 1] != '\n')
            size--;
        if (size > 0)
            return cut_output(output, first + size, error);
        end = first;
    }
    return cut_output(output, 0, error);
}

bool exam_keep_beginning(FILE *output, Error *error) {
    return keep_whole_lines(output, ENDLESS_PART, error);
}

/* Where one run takes place. */
typedef struct {
    Phrase working;       /* its folder; empty for ours */
    Phrase map_file;      /* as we find it */
    const char *map_name; /* as the program finds it */
    Phrase input_file;    /* of the answers to its prompts */
} Places;

static FILE *create(const char *path, Error *error) {
    FILE *out = fopen(path, "wbx");
    if (out == NULL)
        error_set_at(error, path, 0, "cannot write: %s", strerror(errno));
    return out;
}

static bool close_written(FILE *out, const char *path, Error *error) {
    const bool failed = ferror(out);
    if (fclose(out) != 0 || failed)
        return FAIL_AT(error, path, 0, "cannot write: %s", strerror(errno));
    return true;
}

/* Writes the map, and the answers if there are any. A map that has no other way in follows them. */
static bool write_files(const Exam *exam, const Map *map, const Places *places, Error *error) {
    const Invocation *invocation = &exam->invocation;
    if (invocation->map_name != NULL)
        desk_make_way(places->working.text, invocation->map_name);
    else
        unlink(places->map_file.text);
    FILE *out = create(places->map_file.text, error);
    if (out == NULL)
        return false;
    shape_write(out, &exam->shape, map);
    if (!close_written(out, places->map_file.text, error))
        return false;
    if (invocation->input == NULL)
        return true;

    unlink(places->input_file.text);
    out = create(places->input_file.text, error);
    if (out == NULL)
        return false;
    invocation_write_input(out, invocation, places->map_name);
    if (!invocation_names_map(invocation))
        shape_write(out, &exam->shape, map);
    return close_written(out, places->input_file.text, error);
}

/* Runs the program until there is a run that is fair to judge. The files are written for each try,
 * since a program may change them. */
static bool run_fairly(const Exam *exam, const Map *map, const Places *places, Errand *errand,
                       ProgramRun *run, Error *error) {
    for (int tries = 1;; tries++) {
        if (!write_files(exam, map, places, error) || !program_run(errand, run, error))
            return false;
        const bool lost_output = !program_ran_on(run) && run->printed > errand->most_kept;
        const bool lost_time = run->ends == ENDS_BY_TIMEOUT && run->was_held_up;
        if (!lost_output && !lost_time)
            break;
        if (tries == MOST_TRIES)
            break;
        if (lost_output)
            errand->most_kept = 2 * run->printed;
        if (!cut_output(errand->out, 0, error))
            return false;
    }
    rewind(errand->out);
    if (!program_ran_on(run) && run->ends != ENDS_BY_SIGNAL)
        return true;

    /* A program that waits for its window to be closed may have printed a long, whole run. */
    const bool may_be_waiting =
        exam->ignores_ending && run->ends == ENDS_BY_TIMEOUT && run->printed <= errand->most_kept;
    if (program_ran_on(run) && !may_be_waiting)
        return exam_keep_beginning(errand->out, error);
    return keep_whole_lines(errand->out, run->printed, error);
}

static const char *standard_input(const Invocation *invocation, const Places *places) {
    if (invocation->input != NULL)
        return places->input_file.text;
    return invocation_names_map(invocation) ? "/dev/null" : places->map_file.text;
}

static bool run_at(const Exam *exam, const Map *map, const Places *places, FILE *output,
                   ProgramRun *run, Error *error) {
    char **words = invocation_words(&exam->invocation, places->map_name);
    if (words == NULL)
        return FAIL_MEMORY(error);
    const uint64_t share = SHARED_ROOM / exam->threads;
    Errand errand = {.launch = {.words = words,
                                .folder = exam->desks != NULL ? places->working.text : NULL,
                                .input = standard_input(&exam->invocation, places),
                                .timeout = exam->timeout,
                                .warden = exam->warden},
                     .is_cancelled = exam->is_cancelled,
                     .most_printed = most_output(map),
                     .most_kept = share > ENDLESS_PART ? share : ENDLESS_PART,
                     .out = output};
    const bool ok = run_fairly(exam, map, places, &errand, run, error);
    invocation_free_words(words);
    return ok;
}

bool exam_run(const Exam *exam, const Map *map, size_t number, FILE *output, ProgramRun *run,
              Error *error) {
    Places places = {.map_name = exam->invocation.map_name};
    size_t desk = 0;
    if (exam->desks != NULL) {
        desk = desks_take(exam->desks);
        places.working = desks_working_folder(exam->desks, desk);
    }
    if (places.map_name != NULL) {
        phrase_add(&places.map_file, "%s/%s", places.working.text, places.map_name);
    } else {
        phrase_add(&places.map_file, "%s/map-%zu%s", exam->folder, number, exam->suffix);
        places.map_name = places.map_file.text;
    }
    phrase_add(&places.input_file, "%s/input-%zu", exam->folder, number);

    const bool ok = run_at(exam, map, &places, output, run, error);

    if (exam->invocation.map_name == NULL)
        unlink(places.map_file.text);
    if (exam->invocation.input != NULL)
        unlink(places.input_file.text);
    if (exam->desks != NULL)
        desks_leave(exam->desks, desk);
    return ok;
}

bool exam_build(const Exam *exam, ProgramRun *run, Error *error) {
    const Phrase working = desks_working_folder(exam->desks, 0);
    char **words = invocation_build_words(&exam->invocation);
    if (words == NULL)
        return FAIL_MEMORY(error);
    const Errand errand = {.launch = {.words = words,
                                      .folder = working.text,
                                      .input = "/dev/null",
                                      .timeout = fmax(BUILD_SECONDS, exam->timeout),
                                      .warden = exam->warden},
                           .is_cancelled = exam->is_cancelled,
                           .most_printed = UINT64_MAX};
    bool ok = program_run(&errand, run, error);
    if (ok && run->ends == ENDS_BY_TIMEOUT && run->was_held_up)
        ok = program_run(&errand, run, error);
    invocation_free_words(words);
    return ok;
}
