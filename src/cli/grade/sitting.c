/* One program's turn: it is copied and built if need be, and then tried on all the maps. */
#include "cli/grade/sitting.h"

#include "base/outfile.h"
#include "base/scratch.h"
#include "cli/messages.h"
#include "judge/grade/grade_record.h"
#include "judge/grade/shrink.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* After waiting this long in all for runs that do not end, the other maps are left untried. Maps
 * without a path are counted apart, since many programs hang on those alone. */
static const double MOST_WAIT = 25;

typedef enum { TURN_TAKEN, TURN_LEFT_OUT, TURN_SKIPPED, TURN_FAILED } TurnKind;

/* What became of one map. */
typedef struct {
    TurnKind kind;
    Attempt *attempt; /* if it was taken */
    Notice notice;
    Error error;
} MapTurn;

static bool is_skipped(const Sitting *sitting, const Map *map) {
    bool has_path = true;
    Error unused;
    return sitting->skips_pathless &&
           map_has_path(map, &sitting->exam.claim.spec, &has_path, &unused) && !has_path;
}

static void work(const void *context, size_t index, void *item) {
    const Sitting *sitting = context;
    MapTurn *turn = item;
    Map map;
    const MapChoice choice = syllabus_map(&sitting->setup->syllabus, &sitting->exam.shape, index,
                                          &map, &turn->notice, &turn->error);
    if (choice == MAP_IS_REFUSED) {
        turn->kind = TURN_FAILED;
    } else if (choice == MAP_IS_LEFT_OUT) {
        turn->kind = TURN_LEFT_OUT;
    } else if (is_skipped(sitting, &map)) {
        turn->kind = TURN_SKIPPED;
    } else {
        turn->attempt = attempt_make(&sitting->exam, &map, index + 1, &turn->error);
        turn->kind = turn->attempt != NULL ? TURN_TAKEN : TURN_FAILED;
    }
    map_free(&map);
}

static void show_turn(const Sitting *sitting, const MapTurn *turn) {
    const bool has_record = sitting->setup->format == GRADE_AS_JSON && turn->attempt != NULL;
    if (turn->notice.text[0] != '\0' || has_record)
        jobs_hide_bar(sitting->jobs);
    say_notice(&turn->notice);
    if (has_record)
        attempt_record(stdout, RECORD_JSON, turn->attempt);
}

/* Notes in the grade if the turn shows that there is no use in going on. */
static void note_hindrance(Grade *grade, const MapTurn *turn) {
    if (turn->kind == TURN_FAILED) {
        grade->hindrance = HINDRANCE_OURS;
        grade->reason = turn->error;
    } else if (turn->attempt != NULL && turn->attempt->run.ends == ENDS_UNSTARTED) {
        grade->hindrance = HINDRANCE_ITS_OWN;
        error_set(&grade->reason, "%s", turn->attempt->run.complaint);
    }
}

static bool deliver(void *context, size_t index, void *item) {
    Sitting *sitting = context;
    MapTurn *turn = item;
    Grade *grade = &sitting->grade;
    (void)index;
    if (grade->hindrance == HINDRANCE_NONE)
        note_hindrance(grade, turn);
    if (grade->hindrance != HINDRANCE_NONE) {
        attempt_free(turn->attempt);
        return false;
    }
    if (sitting->jobs != NULL)
        show_turn(sitting, turn);
    if (turn->kind == TURN_LEFT_OUT) {
        sitting->left_out++;
    } else if (turn->kind == TURN_SKIPPED) {
        sitting->untried_pathless++;
    } else if (!score_add(&grade->score, turn->attempt)) {
        grade->hindrance = HINDRANCE_OURS;
        return FAIL_MEMORY(&grade->reason);
    }
    sitting->skips_pathless = grade->score.waited_pathless >= MOST_WAIT;
    return grade->score.waited_solvable < MOST_WAIT && !ferror(stdout);
}

static bool plan_desks(Sitting *sitting, DeskPlan *plan, Error *error) {
    Invocation *invocation = &sitting->exam.invocation;
    const size_t levels = invocation_levels_up(invocation);
    if (sitting->submission != NULL)
        return desk_plan_submission(plan, sitting->setup->each, sitting->submission, levels, error);
    Phrase *current = &sitting->current_folder;
    if (getcwd(current->text, sizeof current->text) == NULL)
        return FAIL(error, "cannot find the current folder: %s", strerror(errno));
    invocation->mirrored = current->text;
    return desk_plan_mirror(plan, current->text, levels, error);
}

static Hindrance build(Sitting *sitting) {
    Grade *grade = &sitting->grade;
    ProgramRun run;
    if (!exam_build(&sitting->exam, &run, &grade->reason))
        return HINDRANCE_OURS;
    if (run.ends == ENDS_BY_EXIT && run.code == 0)
        return HINDRANCE_NONE;
    error_set(&grade->reason, "the build failed: %s", program_ending(&run).text);
    memcpy(grade->build_log, run.complaint, sizeof grade->build_log);
    return HINDRANCE_ITS_OWN;
}

/* Gives the program its scratch folder and, unless it can run where it is, its desks. */
static Hindrance prepare(Sitting *sitting) {
    Exam *exam = &sitting->exam;
    Error *error = &sitting->grade.reason;
    phrase_add(&sitting->folder, "%s/%zu", exam->warden->folder, sitting->number);
    exam->folder = sitting->folder.text;
    if (!make_folder(exam->folder, error))
        return HINDRANCE_OURS;
    if (sitting->submission == NULL && exam->invocation.map_name == NULL &&
        exam->invocation.build == NULL)
        return HINDRANCE_NONE;

    DeskPlan plan;
    exam->desks = &sitting->desks;
    if (!plan_desks(sitting, &plan, error) ||
        !desks_open(exam->desks, exam->folder, exam->warden->folder, &plan, error))
        return HINDRANCE_OURS;
    const Hindrance hindrance = exam->invocation.build != NULL ? build(sitting) : HINDRANCE_NONE;
    if (hindrance != HINDRANCE_NONE)
        return hindrance;
    if (!desks_multiply(exam->desks, sitting->threads, error))
        return HINDRANCE_OURS;
    sitting->threads = (unsigned)exam->desks->count;
    return HINDRANCE_NONE;
}

static void try_maps(Sitting *sitting) {
    const Tasks tasks = {.count = syllabus_count(&sitting->setup->syllabus),
                         .item_size = sizeof(MapTurn),
                         .context = sitting,
                         .work = work,
                         .deliver = deliver};
    Grade *grade = &sitting->grade;
    bool ok = false;
    if (sitting->jobs != NULL) {
        sitting->jobs->threads = sitting->threads;
        ok = jobs_run(sitting->jobs, &tasks, &grade->reason);
    } else {
        ok = pool_run(&tasks, sitting->threads, &grade->reason);
    }
    if (ok && jobs_interrupted())
        ok = FAIL(&grade->reason, "interrupted");
    if (!ok)
        grade->hindrance = HINDRANCE_OURS;
    grade->skipped = tasks.count - sitting->left_out - grade->score.tried.all;
}

void sitting_try(Sitting *sitting) {
    const Rubric *rubric = &sitting->setup->rubric;
    Grade *grade = &sitting->grade;
    sitting->exam = sitting->setup->exam;
    sitting->exam.invocation.submission = sitting->submission;
    grade->exam = &sitting->exam;
    grade->hindrance = prepare(sitting);
    if (grade->hindrance == HINDRANCE_NONE)
        try_maps(sitting);
    if (grade->hindrance != HINDRANCE_NONE) {
        score_free(&grade->score);
        grade->skipped = 0;
        grade->marks = marks_without_runs(rubric, grade->hindrance == HINDRANCE_ITS_OWN);
        return;
    }
    grade->reason = (Error){""};
    grade->marks = marks_award(rubric, &grade->score, grade->skipped > sitting->untried_pathless);
    grade->smallest = *score_example(&grade->score);
}

/* Shows how far the shrinking has got. Given no map, it clears its line. */
static void show_shrinking(const Map *smallest, size_t runs) {
    char text[64] = "";
    if (smallest != NULL)
        snprintf(text, sizeof text, "shrinking: %dx%d after %zu runs", smallest->walls.width,
                 smallest->walls.height, runs);
    if (owns_terminal())
        fprintf(stderr, "\r%-48s\r", text);
}

bool sitting_shrink(Sitting *sitting, Error *error) {
    Grade *grade = &sitting->grade;
    if (grade->score.failed == 0)
        return true;
    Attempt **example = score_example(&grade->score);
    Shrinking shrinking = {.smallest = *example,
                           .usual_seconds = grade->score.usual_seconds,
                           .progress = sitting->jobs != NULL ? show_shrinking : NULL};
    const bool ok = shrink(&sitting->exam, &shrinking, error);
    if (sitting->jobs != NULL)
        show_shrinking(NULL, 0);
    *example = shrinking.smallest;
    grade->smallest = shrinking.smallest;
    grade->shrinking_runs = shrinking.runs;
    return ok;
}

void sitting_close(Sitting *sitting) {
    score_free(&sitting->grade.score);
    scratch_remove(sitting->folder.text);
}
