/* fogpath grade: runs another program on many maps, judges it, and shrinks a failure. */
#include "base/parse.h"
#include "cli/grade/watch.h"
#include "cli/inputs.h"
#include "cli/jobs.h"
#include "cli/messages.h"
#include "cli/results.h"
#include "judge/grade/cases.h"
#include "judge/grade/grade_text.h"
#include "judge/grade/save_failure.h"
#include "judge/grade/shrink.h"

#include <string.h>
#include <unistd.h>

enum { USUAL_COUNT = 50, MOST_COUNT = 1000000, USUAL_TIMEOUT = 10, LONGEST_TIMEOUT = 86400 };

/* After waiting this long in all for runs that do not end, the other maps are left untried. */
static const double MOST_WAIT = 25;

typedef struct {
    Exam exam;
    Warden warden;
    Pattern *pattern;
    MapList *given;
    size_t given_count;
    Map first_given;
    size_t edge_cases[64], edge_count; /* those that the shape admits */
    uint64_t random_count, seed;
    const char *folder;
    bool force;
    Format format;
    Jobs jobs;

    Score score;
    bool failed;
    Error error;
} Grading;

typedef struct {
    Attempt *attempt;
    Notice notice;
    Error error;
} Outcome;

static bool make_map(const Grading *grading, size_t index, Map *map, Outcome *outcome) {
    const Shape *shape = &grading->exam.shape;
    if (index < grading->given_count)
        return map_list_load(grading->given, index, map, &outcome->notice, &outcome->error) &&
               shape_adopt(shape, map, &outcome->error);
    index -= grading->given_count;
    const bool ok = index < grading->edge_count
                        ? edge_case_map(shape, grading->edge_cases[index], map)
                        : random_case_map(shape, shape->size, grading->seed,
                                          (uint32_t)(index - grading->edge_count + 1), map);
    return ok ? shape_adopt(shape, map, &outcome->error) : FAIL_MEMORY(&outcome->error);
}

static void work(const void *context, size_t index, void *item) {
    const Grading *grading = context;
    Outcome *outcome = item;
    Map map = {0};
    if (make_map(grading, index, &map, outcome))
        outcome->attempt = attempt_make(&grading->exam, &map, index + 1, &outcome->error);
    map_free(&map);
}

static bool deliver(void *context, size_t index, void *item) {
    Grading *grading = context;
    Outcome *outcome = item;
    (void)index;
    if (outcome->attempt != NULL && outcome->attempt->run.ends == ENDS_UNSTARTED) {
        error_set(&outcome->error, "%s", outcome->attempt->run.complaint);
        attempt_free(outcome->attempt);
        outcome->attempt = NULL;
    }
    if (outcome->attempt == NULL && !grading->failed)
        grading->error = outcome->error;
    grading->failed |= outcome->attempt == NULL;
    if (grading->failed) {
        attempt_free(outcome->attempt);
        return false;
    }
    if (outcome->notice.text[0] != '\0' || grading->format == FORMAT_JSON)
        jobs_hide_bar(&grading->jobs);
    say_notice(&outcome->notice);
    if (grading->format == FORMAT_JSON) {
        Record record = record_begin(stdout, RECORD_JSON);
        attempt_record(&record, outcome->attempt);
        record_end(&record);
    }
    if (!score_add(&grading->score, outcome->attempt))
        grading->failed = !FAIL_MEMORY(&grading->error);
    return !grading->failed && grading->score.waited < MOST_WAIT && !ferror(stdout);
}

/* With NULL, it clears its line. */
static void show_shrinking(const Map *smallest, size_t runs) {
    char text[64] = "";
    if (smallest != NULL)
        snprintf(text, sizeof text, "shrinking: %dx%d after %zu runs", smallest->walls.width,
                 smallest->walls.height, runs);
    if (tcgetpgrp(STDERR_FILENO) == getpgrp())
        fprintf(stderr, "\r%-48s\r", text);
}

static bool shrink_example(Grading *grading, Grade *grade) {
    Attempt **example = score_example(&grading->score);
    Shrinking shrinking = {.smallest = *example,
                           .usual_seconds = grading->score.usual_seconds,
                           .progress = show_shrinking};
    fflush(stdout);
    const bool ok =
        grading->score.failed == 0 || shrink(&grading->exam, &shrinking, &grading->error);
    show_shrinking(NULL, 0);
    grade->smallest = *example = shrinking.smallest;
    grade->shrinking_runs = shrinking.runs;
    return ok && (grading->folder == NULL ||
                  save_failure(grading->folder, grading->force, &grading->exam, grade->smallest,
                               &grade->replay, &grading->error));
}

static void write_record(RecordStyle style, const Grade *grade) {
    Record record = record_begin(stdout, style);
    grade_record(&record, grade);
    record_end(&record);
}

static bool examine(Grading *grading) {
    const Tasks tasks = {.count = grading->given_count + grading->edge_count +
                                  (size_t)grading->random_count,
                         .item_size = sizeof(Outcome),
                         .context = grading,
                         .work = work,
                         .deliver = deliver};
    const Score *score = &grading->score;
    if (!watch_begin(&grading->warden, &grading->error))
        return false;
    grading->exam.warden = &grading->warden;
    grading->exam.folder = grading->warden.folder;
    grading->exam.threads = grading->jobs.threads;
    if (!jobs_run(&grading->jobs, &tasks, &grading->error) || grading->failed || jobs_interrupted())
        return false;
    Grade grade = {
        .exam = &grading->exam, .score = score, .skipped = tasks.count - score_tried(score)};
    if (grading->format == FORMAT_TEXT)
        grade_print_score(stdout, &grade);
    if (score_ruling(score) != RULING_CORRECT && !shrink_example(grading, &grade))
        return false;
    if (grading->format == FORMAT_CSV)
        write_record(RECORD_CSV_HEADER, &grade);
    if (grading->format != FORMAT_TEXT)
        write_record(grading->format == FORMAT_CSV ? RECORD_CSV : RECORD_JSON, &grade);
    else
        grade_print_smallest(stdout, &grade);
    return true;
}

static bool read_size(const Args *args, Shape *shape, Error *error) {
    const char *text = args_text(args, "size");
    Point *size = &shape->size;
    shape->fixed_size = args_has(args, "fixed-size");
    *size = shape->format == MAP_VERTEX ? (Point){20, 10} : (Point){21, 21};
    if (shape->fixed_size && shape->pattern != NULL)
        *size = (Point){pattern_map(shape->pattern)->walls.width,
                        pattern_map(shape->pattern)->walls.height};
    if (text == NULL)
        return !shape->fixed_size || shape->pattern != NULL ||
               FAIL(error, "--fixed-size needs a size, from --size or --like");
    if (!parse_pair(text, 'x', &size->x, &size->y) || size->x < 1 || size->y < 1 ||
        size->x > GRID_MAX_SIDE || size->y > GRID_MAX_SIDE || size->x * size->y < 2)
        return FAIL(error, "--size takes WxH, from 2x1 to %dx%d, not '%s'", GRID_MAX_SIDE,
                    GRID_MAX_SIDE, text);
    return !shape->square || size->x == size->y ||
           FAIL(error, "--size must be square for maps like this file");
}

static bool read_options(const Args *args, Grading *grading, Error *error) {
    Exam *exam = &grading->exam;
    if (args->dashes_at >= args->operand_count)
        return FAIL(error, "give the program's command after --");
    if (!args_has(args, "algorithm"))
        return FAIL(error, "name the program's algorithm with -a");
    if (args_has(args, "costs") && !args_has(args, "like") && args->dashes_at == 0)
        return FAIL(error, "--costs prices the symbols of a MAP, or of the file of --like");
    exam->words = args->operands + args->dashes_at;
    exam->word_count = args->operand_count - args->dashes_at;
    exam->timeout = USUAL_TIMEOUT;
    exam->is_cancelled = jobs_interrupted;
    grading->random_count = args->dashes_at == 0 ? USUAL_COUNT : 0;
    grading->seed = 1;
    grading->folder = args_text(args, "output");
    grading->force = args_has(args, "force");
    int format = FORMAT_TEXT;
    const bool ok = args_spec_for_map(args, NULL, &exam->claim.spec, error) &&
                    args_whole(args, "count", 0, MOST_COUNT, &grading->random_count, error) &&
                    args_whole(args, "seed", 0, UINT64_MAX, &grading->seed, error) &&
                    args_real(args, "timeout", 0.01, LONGEST_TIMEOUT, &exam->timeout, error) &&
                    args_choice(args, "format", &format, error) &&
                    jobs_read(args, &grading->jobs, error);
    grading->format = (Format)format;
    grading->jobs.label = "grade";
    return ok;
}

/* Where the file has no endpoints, those that a reader would assume are of no interest. */
static Pattern *open_pattern(const Args *args, const char *like, Error *error) {
    LoadOptions options;
    Notice notice = {""};
    Pattern *pattern =
        inputs_options(args, &options, error) ? pattern_open(like, &options, &notice, error) : NULL;
    if (pattern != NULL && !pattern_has_endpoints(pattern)) {
        pattern_close(pattern);
        options.any_endpoints = true;
        notice = (Notice){""};
        pattern = pattern_open(like, &options, &notice, error);
        notice_add(&notice, like, "it has no endpoints, so maps run from top left to bottom right");
    }
    if (pattern != NULL)
        say_notice(&notice);
    return pattern;
}

static bool read_shape(const Args *args, Grading *grading, Error *error) {
    Exam *exam = &grading->exam;
    const char *like = args_text(args, "like");
    exam->suffix = ".txt";
    exam->shape.format = exam->claim.spec.algorithm->world->on_vertices ? MAP_VERTEX : MAP_ASCII;
    if (like != NULL) {
        grading->pattern = open_pattern(args, like, error);
        if (grading->pattern == NULL)
            return false;
        exam->shape = (Shape){.format = pattern_map(grading->pattern)->format,
                              .pattern = grading->pattern,
                              .corner_to_corner = !pattern_has_endpoints(grading->pattern),
                              .walled = pattern_has_outer_wall(grading->pattern),
                              .model = pattern_map(grading->pattern)};
        exam->shape.square =
            !args_has(args, "fixed-size") &&
            (exam->shape.corner_to_corner || pattern_needs_square(grading->pattern));
        const char *dot = strrchr(like, '.');
        if (dot != NULL && strpbrk(dot, "/#") == NULL)
            exam->suffix = dot;
    }
    return read_size(args, &exam->shape, error);
}

/* Maps that are named take the place of ours, unless a count asks for those too. */
static bool choose_maps(const Args *args, Grading *grading, Error *error) {
    if (args->dashes_at > 0) {
        grading->given = inputs_open(args, 0, args->dashes_at, error);
        if (grading->given == NULL)
            return false;
        grading->given_count = map_list_count(grading->given);
        Notice unused; /* it is said when the map has its turn */
        if (grading->pattern == NULL && grading->given_count > 0) {
            if (!map_list_load(grading->given, 0, &grading->first_given, &unused, error))
                return false;
            grading->exam.shape.model = &grading->first_given;
        }
    }
    const bool wants_ours = args->dashes_at == 0 || grading->random_count > 0;
    for (size_t i = 0; wants_ours && i < edge_case_count() && i < COUNT_OF(grading->edge_cases);
         i++) {
        Map map;
        const bool ok = edge_case_map(&grading->exam.shape, i, &map);
        if (ok && shape_admits(&grading->exam.shape, &map))
            grading->edge_cases[grading->edge_count++] = i;
        map_free(&map);
        if (!ok)
            return FAIL_MEMORY(error);
    }
    return grading->given_count + grading->edge_count + grading->random_count > 0 ||
           FAIL(error, "there is no map to try");
}

static ExitStatus handle(const Args *args) {
    Grading grading = {0};
    Error *error = &grading.error;
    if (!read_options(args, &grading, error))
        return say_usage(args->command, "%s", error->text);
    const bool ok =
        read_shape(args, &grading, error) && choose_maps(args, &grading, error) &&
        (grading.folder == NULL || may_save_failure(grading.folder, grading.force, error)) &&
        examine(&grading);
    const bool passed = score_ruling(&grading.score) == RULING_CORRECT;
    watch_end(&grading.warden);
    score_free(&grading.score);
    map_free(&grading.first_given);
    if (grading.given != NULL)
        map_list_close(grading.given);
    if (grading.pattern != NULL)
        pattern_close(grading.pattern);
    jobs_end();
    return !ok ? say_error(error) : passed ? STATUS_OK : STATUS_NEGATIVE;
}

static const Flag FLAGS[] = {
    {"count", 'n', "N", "how many random maps (50; none if a MAP is named)"},
    {"size", 0, "WxH", "of those, in cells (21x21; vertex: 20x10)"},
    {"seed", 0, "N", "which random maps (1)"},
    {"like", 0, "FILE", "write maps in the layout and symbols of this one"},
    {"fixed-size", 0, NULL, "make every map of that size, or of that file's"},
    {"timeout", 0, "SECONDS", "end a run after this long (10)"},
    {"output", 'o', "DIR", "save smallest.txt and smallest.trace there"},
    {"force", 'f', NULL, "replace those files"},
    {"format", 0, FORMAT_CHOICES, "how to print the results (text)"},
    JOBS_FLAG,
    {0},
};

const Command grade_command = {
    .name = "grade",
    .operands = "-a SPEC [MAP...] -- COMMAND [ARG...]",
    .summary = "Test your own planner, and shrink its failure.",
    .details = "Runs COMMAND on edge cases and random maps, judges what it prints as\n"
               "'check --trace' does, and shrinks a failure to a map to check by hand.\n"
               "{} stands for the map's file; without it the map comes on standard input.\n"
               "The program runs with all your rights: this is no sandbox.\n",
    .example = "fogpath grade -a forward -o bug -- python3 planner.py {}",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .is_new = true,
    .judges = true,
    .handler = handle,
};
