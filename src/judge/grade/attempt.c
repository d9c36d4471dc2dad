/* One run of another program on one map, and the verdict on it. */
#include "judge/grade/attempt.h"

#include "base/scratch.h"
#include "formats/path/path_denial.h"
#include "judge/trace/source.h"

#include <errno.h>
#include <string.h>

static bool run_on_map(const Exam *exam, size_t number, Attempt *attempt, Error *error) {
    attempt->output = scratch_file();
    if (attempt->output == NULL)
        return FAIL_AT(error, scratch_place(), 0, "cannot make a temporary file: %s; set TMPDIR",
                       strerror(errno));
    return exam_run(exam, &attempt->map, number, attempt->output, &attempt->run, error);
}

static bool judge_output(const Exam *exam, Attempt *attempt, Error *error) {
    TraceFile *trace = trace_for_map(attempt->output, "output", &attempt->map);
    if (trace == NULL)
        return FAIL_MEMORY(error);
    const bool ok = diagnose(&attempt->map, &exam->claim, trace, &attempt->diagnosis, error);
    trace_close(trace);
    return ok;
}

/* Whether the last line of standard error is one such as "Exception: no solution". */
static bool complains_of_no_path(const char *complaint) {
    Span text = span_trim(span_of(complaint)), line;
    return span_last_line(&text, &line) && denies_in_words((PathLexer){line.at, line.end, 1, NULL});
}

/* To exit with a failure is a fair way of saying that there is no path. */
static bool exit_is_answer(const Attempt *attempt) {
    const Diagnosis *diagnosis = &attempt->diagnosis;
    const char *complaint = attempt->run.complaint;
    if (!attempt->solvable && complains_of_no_path(complaint))
        return true;
    if (strstr(complaint, "Traceback") != NULL || strstr(complaint, "Exception") != NULL)
        return false;
    const bool left_quietly = complaint[0] == '\0' && diagnosis->best.habits.events > 0;
    if (!diagnosis->best.habits.says_no_path && !left_quietly)
        return false;
    return !attempt->solvable || causes_have(&diagnosis->causes, CAUSE_GIVES_UP);
}

/* Returns what was wrong with the way in which the program ended, or CAUSE_NONE. */
static Cause mishap_of(const Attempt *attempt) {
    const ProgramRun *run = &attempt->run;
    if (program_ran_on(run))
        return CAUSE_TIMES_OUT;
    if (run->ends != ENDS_BY_EXIT || (run->code != 0 && !exit_is_answer(attempt)))
        return CAUSE_CRASHES;
    return CAUSE_NONE;
}

/* Of output that was cut short, only a wrong line shows a fault. */
static bool has_wrong_line(const Diagnosis *diagnosis) {
    return diagnosis->ruling == RULING_FAULTY && diagnosis->plain.finding.line > 0;
}

static void give_ruling(const Exam *exam, Attempt *attempt) {
    const Diagnosis *diagnosis = &attempt->diagnosis;
    const bool output_decides = diagnosis->ruling == RULING_CORRECT || has_wrong_line(diagnosis);
    const Cause mishap = exam->ignores_ending && output_decides ? CAUSE_NONE : mishap_of(attempt);
    attempt->mishap = mishap;
    if (mishap == CAUSE_NONE) {
        attempt->ruling = diagnosis->ruling;
        attempt->causes = diagnosis->causes;
        attempt->output_is_faulty = diagnosis->ruling == RULING_FAULTY;
        return;
    }
    attempt->ruling = RULING_FAULTY;
    causes_add(&attempt->causes, mishap);
    attempt->output_is_faulty = has_wrong_line(diagnosis);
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
        !map_has_path(&attempt->map, &exam->claim.spec, &attempt->solvable, error) ||
        !run_on_map(exam, number, attempt, error) || !judge_output(exam, attempt, error)) {
        attempt_free(attempt);
        return NULL;
    }
    give_ruling(exam, attempt);
    if (attempt->mishap == CAUSE_TIMES_OUT && !exam_keep_beginning(attempt->output, error)) {
        attempt_free(attempt);
        return NULL;
    }
    if (attempt->ruling == RULING_CORRECT) {
        fclose(attempt->output);
        attempt->output = NULL;
    }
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
    if (attempt->mishap == CAUSE_NONE)
        return (Phrase){""};
    return program_ending(&attempt->run);
}

static int64_t count_vertices(const Map *map) {
    return (int64_t)(map->walls.width + 1) * (map->walls.height + 1);
}

bool map_is_simpler(const Map *a, const Map *b) {
    if (count_vertices(a) != count_vertices(b))
        return count_vertices(a) < count_vertices(b);
    const uint64_t walls_of_a = grid_count_blocked(&a->walls);
    const uint64_t walls_of_b = grid_count_blocked(&b->walls);
    if (walls_of_a != walls_of_b)
        return walls_of_a < walls_of_b;
    return point_manhattan(a->start, a->goal) < point_manhattan(b->start, b->goal);
}
