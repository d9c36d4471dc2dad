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
    MEBIBYTE = 1 << 20,
    SHARED_ROOM = 96 * MEBIBYTE,
    ENDLESS_PART = MEBIBYTE, /* what is judged of a program that had to be ended */
    MOST_TRIES = 8
};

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

/* Runs the program until there is a run that is fair to judge. */
static bool run_fairly(Errand *errand, ProgramRun *run, Error *error) {
    for (int tries = 1;; tries++) {
        if (!program_run(errand, run, error))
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
    if (program_ran_on(run))
        return keep_whole_lines(errand->out, ENDLESS_PART, error);
    return run->ends != ENDS_BY_SIGNAL || keep_whole_lines(errand->out, run->printed, error);
}

/* Returns the word with the map's file in place of each {}, or NULL when memory runs out. */
static char *fill_in(const char *word, const char *map_file) {
    char *filled = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&filled, &size);
    if (out == NULL)
        return NULL;
    for (const char *mark; (mark = strstr(word, "{}")) != NULL; word = mark + 2)
        fprintf(out, "%.*s%s", (int)(mark - word), word, map_file);
    fputs(word, out);
    fclose(out);
    return filled;
}

static void free_words(char **words) {
    for (size_t i = 0; words != NULL && words[i] != NULL; i++)
        free(words[i]);
    free(words);
}

/* Returns the command for one map, with a NULL at its end; or NULL when memory runs out. */
static char **fill_in_words(const Exam *exam, const char *map_file) {
    char **words = calloc(exam->word_count + 1, sizeof *words);
    for (size_t i = 0; words != NULL && i < exam->word_count; i++) {
        words[i] = fill_in(exam->words[i], map_file);
        if (words[i] == NULL) {
            free_words(words);
            return NULL;
        }
    }
    return words;
}

/* Whether the program is told where the map is. Otherwise it gets the map on standard input. */
static bool names_map(const Exam *exam) {
    for (size_t i = 0; i < exam->word_count; i++) {
        if (strstr(exam->words[i], "{}") != NULL)
            return true;
    }
    return false;
}

static bool write_map(const Exam *exam, const Map *map, const char *path, Error *error) {
    FILE *out = fopen(path, "wb");
    if (out != NULL)
        shape_write(out, &exam->shape, map);
    if (out == NULL || (ferror(out) | fclose(out)) != 0)
        return FAIL_AT(error, path, 0, "cannot write: %s", strerror(errno));
    return true;
}

bool exam_run(const Exam *exam, const Map *map, size_t number, FILE *output, ProgramRun *run,
              Error *error) {
    Phrase map_file = {""};
    phrase_add(&map_file, "%s/map-%zu%s", exam->folder, number, exam->suffix);
    char **words = fill_in_words(exam, map_file.text);
    if (words == NULL)
        return FAIL_MEMORY(error);
    const uint64_t share = SHARED_ROOM / exam->threads;
    Errand errand = {.launch = {.words = words,
                                .input = names_map(exam) ? "/dev/null" : map_file.text,
                                .timeout = exam->timeout,
                                .warden = exam->warden},
                     .is_cancelled = exam->is_cancelled,
                     .most_printed = most_output(map),
                     .most_kept = share > ENDLESS_PART ? share : ENDLESS_PART,
                     .out = output};
    const bool ok = write_map(exam, map, map_file.text, error) && run_fairly(&errand, run, error);
    remove(map_file.text);
    free_words(words);
    return ok;
}
