/* The results of all of a program's attempts. */
#include "judge/grade/score.h"

#include <assert.h>

/* Keeps the better of two attempts, and frees the other. */
static void keep(Attempt **kept, Attempt *attempt, bool is_better) {
    if (is_better) {
        attempt_free(*kept);
        *kept = attempt;
    } else {
        attempt_free(attempt);
    }
}

static void keep_simpler(Attempt **kept, Attempt *attempt) {
    keep(kept, attempt, *kept == NULL || map_is_simpler(&attempt->map, &(*kept)->map));
}

static void add_pass(Score *score, Attempt *attempt) {
    const Habits *habits = &attempt->diagnosis.best.habits;
    score->passed++;
    keep(&score->fullest, attempt,
         score->fullest == NULL || habits->events > score->fullest->diagnosis.best.habits.events);
}

static void add_doubt(Score *score, Attempt *attempt) {
    score->undecided++;
    if (causes_have(&attempt->causes, CAUSE_UNREADABLE))
        score->unreadable++;
    keep_simpler(&score->doubt, attempt);
}

static bool add_failure(Score *score, Attempt *attempt) {
    assert(attempt->causes.count > 0);
    Failure *failures =
        memory_grow(NULL, score->failures, &score->capacity, score->failed + 1, sizeof *failures);
    if (failures == NULL) {
        attempt_free(attempt);
        return false;
    }
    score->failures = failures;
    failures[score->failed] = (Failure){.causes = attempt->causes};
    if (attempt->output_is_faulty)
        failures[score->failed].alternatives = attempt->diagnosis.alternatives;
    score->failed++;
    keep_simpler(&score->simplest[attempt->causes.list[0]], attempt);
    return true;
}

static void count_traits(Traits *traits, const Attempt *attempt) {
    const bool oblong = attempt->map.walls.width != attempt->map.walls.height;
    traits->all++;
    if (oblong)
        traits->oblong++;
    if (!attempt->solvable)
        traits->pathless++;
    if (oblong || !attempt->solvable)
        traits->either++;
}

/* A program that fails only after it has printed a whole, right run has shown what it can do. */
static bool got_to_its_end(const Attempt *attempt) {
    if (attempt->mishap != CAUSE_NONE)
        return attempt->diagnosis.ruling == RULING_CORRECT;
    return !causes_have(&attempt->causes, CAUSE_GIVES_UP);
}

static void count_evidence(Score *score, const Attempt *attempt) {
    count_traits(&score->tried, attempt);
    if (attempt->ruling != RULING_CORRECT)
        count_traits(&score->unpassed, attempt);
    if (attempt->mishap != CAUSE_NONE)
        count_traits(&score->mishaps, attempt);
    if (attempt->mishap != CAUSE_NONE && attempt->diagnosis.ruling == RULING_CORRECT)
        score->late_mishaps++;
    if (attempt->ruling == RULING_UNDECIDED)
        return;
    if (attempt->diagnosis.best.habits.expansions > 0)
        score->searched++;
    if (attempt->solvable)
        score->solvable++;
    if (attempt->solvable && got_to_its_end(attempt))
        score->finished++;
}

static void count_time(Score *score, const Attempt *attempt) {
    if (attempt->mishap != CAUSE_TIMES_OUT)
        score->usual_seconds = fmax(score->usual_seconds, attempt->run.seconds);
    else if (attempt->solvable)
        score->waited_solvable += attempt->run.seconds;
    else
        score->waited_pathless += attempt->run.seconds;
}

bool score_add(Score *score, Attempt *attempt) {
    count_evidence(score, attempt);
    count_time(score, attempt);
    if (attempt->ruling == RULING_FAULTY)
        return add_failure(score, attempt);
    if (attempt->ruling == RULING_CORRECT)
        add_pass(score, attempt);
    else
        add_doubt(score, attempt);
    return true;
}

void score_free(Score *score) {
    for (size_t i = 0; i < CAUSE_COUNT; i++)
        attempt_free(score->simplest[i]);
    attempt_free(score->doubt);
    attempt_free(score->fullest);
    memory_free(score->failures);
    *score = (Score){0};
}

Ruling score_ruling(const Score *score) {
    if (score->failed > 0)
        return RULING_FAULTY;
    return score->undecided > 0 || score->passed == 0 ? RULING_UNDECIDED : RULING_CORRECT;
}

size_t score_count(const Score *score, Cause cause) {
    size_t count = 0;
    for (size_t i = 0; i < score->failed; i++) {
        if (causes_have(&score->failures[i].causes, cause))
            count++;
    }
    return count;
}

/* Whether one of these causes would account for the failure too. */
static bool has_alternative_among(const Failure *failure, const Causes *causes) {
    for (size_t i = 0; i < causes->count; i++) {
        if (causes_have(&failure->alternatives, causes->list[i]))
            return true;
    }
    return false;
}

/* Whether some failure has this cause, and none of those already kept would do instead. */
static bool is_needed(const Score *score, Cause cause, const Causes *kept) {
    for (size_t i = 0; i < score->failed; i++) {
        const Failure *failure = &score->failures[i];
        if (causes_have(&failure->causes, cause) && !has_alternative_among(failure, kept))
            return true;
    }
    return false;
}

Causes score_causes(const Score *score) {
    size_t counts[CAUSE_COUNT];
    for (size_t i = 0; i < CAUSE_COUNT; i++)
        counts[i] = score_count(score, (Cause)i);
    /* An open list that is out of order shows it only in ties on some maps. */
    if (counts[CAUSE_WRONG_ORDER] > 0)
        counts[CAUSE_WRONG_TIES] = 0;
    Causes kept = {0};
    for (;;) {
        size_t commonest = CAUSE_NONE;
        for (size_t i = 0; i < CAUSE_COUNT; i++) {
            if (counts[i] > counts[commonest])
                commonest = i;
        }
        if (commonest == CAUSE_NONE)
            return kept;
        if (is_needed(score, (Cause)commonest, &kept))
            causes_add(&kept, (Cause)commonest);
        counts[commonest] = 0;
    }
}

Attempt **score_example(Score *score) {
    if (score->failed == 0)
        return &score->doubt;
    const Causes causes = score_causes(score);
    for (size_t i = 0; i < causes.count; i++) {
        if (score->simplest[causes.list[i]] != NULL)
            return &score->simplest[causes.list[i]];
    }
    return &score->simplest[score->failures[0].causes.list[0]];
}

/* Says that the maps of `some` share a trait, if they do and other maps were tried too. Where two
 * traits would do, the rarer says more. */
static bool hint_at_trait(Phrase *hint, const char *subject, const Traits *some,
                          const Traits *tried) {
    if (some->all == 0)
        return false;
    const bool oblong = some->oblong == some->all && tried->oblong < tried->all;
    const bool pathless = some->pathless == some->all && tried->pathless < tried->all;
    if (pathless && (!oblong || tried->pathless <= tried->oblong))
        phrase_add(hint, "%s on maps that have no path; --solvable leaves those out.", subject);
    else if (oblong)
        phrase_add(hint, "%s on maps that are not square; --square leaves those out.", subject);
    else if (some->either == some->all && tried->either < tried->all)
        phrase_add(hint,
                   "%s on maps that are not square or have no path; --square and --solvable leave "
                   "those out.",
                   subject);
    return hint->text[0] != '\0';
}

Phrase score_hint(const Score *score) {
    Phrase hint = {""};
    const char *subject =
        score->undecided > 0 ? "All runs that did not pass are" : "All failures are";
    if (!hint_at_trait(&hint, subject, &score->unpassed, &score->tried))
        hint_at_trait(&hint, "All crashes and timeouts are", &score->mishaps, &score->tried);
    if (hint.text[0] == '\0' && 2 * score->late_mishaps > score->tried.all)
        phrase_add(&hint, "It mostly crashes or hangs after a whole, right run. If it opens a "
                          "window then, add --any-ending.");
    return hint;
}
