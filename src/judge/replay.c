/* Another program's trace as an algorithm: its verdict, and the row that makes it one. */
#include "judge/replay.h"

#include "judge/trace/diagnosis_text.h"
#include "judge/trace/follow/closing_path.h"
#include "judge/trace/follow/walking.h"
#include "judge/trace/playback.h"

#include <string.h>

/* Nobody steps this far; a program that never ends is read no further. */
enum { MOST_EVENTS = 20000000 };

struct Replay {
    Recording recording;
    char *name;
    TraceSource source;
    Diagnosis diagnosis;
    ReplayFault fault;
    char *explanation;
};

/* Counts the events of the first run, however wrong they are, and sets aside those moves that are
 * only a way to print the path. */
static void count_events(Replay *replay, Follower *follower) {
    Recording *recording = &replay->recording;
    const Habits *judged = &replay->diagnosis.plain.habits;
    while (recording->events < MOST_EVENTS) {
        const TraceEvent *event = trace_next(&follower->cursor);
        if (event == NULL)
            return;
        follower->line = follower->habits.last_line = event->line;
        follower->habits.runs_again = judged->runs_again && event->line == judged->last_line;
        if (follower->habits.runs_again)
            return;
        follower->habits.events = ++recording->events;
        if (event->kind != EVENT_EXPAND && !policy_in_fog(&recording->policy))
            follow_move(follower, event);
    }
}

static bool read_to_end(Replay *replay) {
    Recording *recording = &replay->recording;
    const Habits *judged = &replay->diagnosis.plain.habits;
    Follower follower;
    bool ok = follower_init(&follower, &recording->policy, recording->trace);
    if (ok) {
        count_events(replay, &follower);
        recording->walks_path = judged->searches == 0 && judged->moves == 0;
        ClosingPath closing;
        closing_path_read(&follower, &closing);
        recording->path = closing.path;
        recording->path_is_legal = closing.kind == CLOSING_LEGAL;
        ok = !follower.out_of_memory;
    }
    follower_free(&follower);
    return ok;
}

static bool write_explanation(Replay *replay) {
    size_t size = 0;
    FILE *out = open_memstream(&replay->explanation, &size);
    if (out == NULL)
        return false;
    fputs("This is ", out);
    diagnosis_headline(out, &replay->diagnosis);
    fputs(".\n", out);
    diagnosis_explain(out, &replay->diagnosis, false);
    return fclose(out) == 0;
}

/* Returns the number from 0 to count - 1 that is nearest to the value. */
static int32_t within(int32_t value, int32_t count) {
    if (value < 0)
        return 0;
    return value < count ? value : count - 1;
}

static void note_fault(Replay *replay) {
    const Diagnosis *diagnosis = &replay->diagnosis;
    const Finding *finding = &diagnosis->plain.finding;
    const Grid *walls = &diagnosis->map->walls;
    const int32_t margin = diagnosis->claimed.algorithm->world->on_vertices ? 1 : 0;
    replay->fault = (ReplayFault){.line = finding->line,
                                  .at = {within(finding->at.x, walls->width + margin),
                                         within(finding->at.y, walls->height + margin)},
                                  .has_rival = finding->has_other,
                                  .rival = finding->other,
                                  .has_wall = finding->has_wall,
                                  .wall = finding->wall,
                                  .cause = cause_name(diagnosis->causes.list[0]),
                                  .brief = finding->message};
}

static bool load(Replay *replay, const Map *map, const Spec *claimed, Error *error) {
    const Diagnosis *diagnosis = &replay->diagnosis;
    const Finding *finding = &diagnosis->plain.finding;
    if (!spec_suits_map(claimed, map, error) ||
        !trace_source_open(&replay->source, replay->name, map, error) ||
        !diagnose(map, &(TraceClaim){.spec = *claimed}, replay->source.trace, &replay->diagnosis,
                  error))
        return false;
    if (causes_have(&diagnosis->causes, CAUSE_UNREADABLE))
        return FAIL_AT(error, replay->name, finding->line, "%s", finding->message);
    recording_init(&replay->recording, replay->name, &diagnosis->plain.policy,
                   replay->source.trace);
    note_fault(replay);
    if (!read_to_end(replay) || !write_explanation(replay))
        return FAIL_AT(error, replay->name, 0, "out of memory");
    return true;
}

Replay *replay_open(const char *file, const Map *map, const Spec *claimed, Error *error) {
    Replay *replay = memory_alloc(NULL, 1, sizeof *replay);
    if (replay != NULL)
        replay->name = strdup(file);
    if (replay == NULL || replay->name == NULL)
        error_set_at(error, file, 0, "out of memory");
    else if (load(replay, map, claimed, error))
        return replay;
    replay_close(replay);
    return NULL;
}

void replay_close(Replay *replay) {
    if (replay == NULL)
        return;
    trace_source_close(&replay->source);
    path_free(&replay->recording.path);
    free(replay->explanation);
    free(replay->name);
    memory_free(replay);
}

Spec replay_spec(const Replay *replay) {
    Spec spec = replay->diagnosis.claimed;
    spec.algorithm = &replay->recording.algorithm;
    return spec;
}

const ReplayFault *replay_fault(const Replay *replay) {
    return replay->diagnosis.ruling == RULING_FAULTY ? &replay->fault : NULL;
}

bool replay_has_shown_fault(const Replay *replay, const Run *run) {
    const Account *plain = &replay->diagnosis.plain;
    const Metrics played = run_metrics(run);
    const Symptom symptom = plain->finding.symptom;
    if (run_status(run) != RUN_ACTIVE)
        return true;
    if (symptom == SYMPTOM_NONE || plain->finding.line == 0)
        return false;
    /* The habits have counted the line at fault, unless it begins a search or is a move. */
    uint64_t expansions = plain->habits.expansions, moves = plain->habits.moves;
    if (symptom <= SYMPTOM_ROOT)
        expansions++;
    if (symptom >= SYMPTOM_ILLEGAL_STEP)
        moves++;
    return played.counts.expanded >= expansions && played.moves >= moves;
}

const char *replay_explanation(const Replay *replay) {
    return replay->explanation;
}
