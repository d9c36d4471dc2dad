/* A score out of 100, from a few things that a program either does or does not do. */
#include "judge/grade/rubric.h"

#include "base/parse.h"
#include "judge/method.h"

#include <string.h>

enum { MOST_WEIGHT = 1000, ITEM_SIZE = 64 };

/* A program that gets to its end on fewer than one in this many maps has shown nothing. */
enum { FEWEST_FINISHED_ONE_IN = 4 };

static const struct {
    const char *name, *meaning;
    double weight;
} LINES[RUBRIC_COUNT] = {
    [RUBRIC_MOVES] = {"moves", "makes legal moves", 15},
    [RUBRIC_ANSWER] = {"answer", "ends with the right answer on whether there is a path", 15},
    [RUBRIC_SENSING] = {"sensing", "plans with just the walls that it has seen", 30},
    [RUBRIC_SHORTEST] = {"shortest", "finds plans as short as its algorithm promises", 20},
    [RUBRIC_ORDER] = {"order", "expands nodes in its algorithm's order", 15},
    [RUBRIC_TIES] = {"ties", "breaks ties by the rule", 5},
};

/* A set of lines has one bit for each. */
typedef unsigned LineSet;
enum {
    MOVES = 1 << RUBRIC_MOVES,
    ANSWER = 1 << RUBRIC_ANSWER,
    SENSING = 1 << RUBRIC_SENSING,
    SHORTEST = 1 << RUBRIC_SHORTEST,
    ORDER = 1 << RUBRIC_ORDER,
    TIES = 1 << RUBRIC_TIES
};

/* A cause loses its own line, and those that mean nothing without it. One that is not listed here
 * loses the order. */
static const LineSet LOSSES[CAUSE_COUNT] = {
    [CAUSE_ILLEGAL_MOVE] = MOVES | SHORTEST,
    [CAUSE_OUTSIDE_IS_FREE] = MOVES | SHORTEST,
    [CAUSE_WRONG_SIGHT] = MOVES | SHORTEST,
    [CAUSE_MISSING_NEIGHBOUR] = MOVES | SHORTEST,
    [CAUSE_WALKS_FROM_GOAL] = MOVES | SHORTEST,
    [CAUSE_GIVES_UP] = ANSWER,
    [CAUSE_CRASHES] = ANSWER,
    [CAUSE_TIMES_OUT] = ANSWER,
    [CAUSE_SEES_HIDDEN_WALLS] = SENSING | SHORTEST | ORDER | TIES,
    [CAUSE_DOES_NOT_SENSE] = SENSING,
    [CAUSE_NOT_SHORTEST] = SHORTEST,
    [CAUSE_WRONG_COST] = SHORTEST,
    [CAUSE_KEEPS_WORSE_PARENT] = SHORTEST,
    [CAUSE_STALE_G] = SHORTEST,
    [CAUSE_WRONG_PRIORITY] = SHORTEST | ORDER | TIES,
    [CAUSE_WRONG_ORDER] = ORDER | TIES,
    [CAUSE_H_UNUSED] = ORDER | TIES,
    [CAUSE_WRONG_TIES] = TIES,
};

static bool has_line(LineSet set, RubricLine line) {
    return (set & 1U << line) != 0;
}

const char *rubric_name(RubricLine line) {
    return LINES[line].name;
}

const char *rubric_meaning(RubricLine line) {
    return LINES[line].meaning;
}

/* Returns the lines that the judge can find a program of this algorithm to break. */
static LineSet lines_that_apply(const Spec *claimed, Method method) {
    const bool in_fog = claimed->algorithm->world->has_agent;
    LineSet lines = MOVES | ANSWER;
    if (in_fog)
        lines |= SENSING;
    if (method.promise != PROMISE_NONE || method.shortcuts)
        lines |= SHORTEST;
    if (method.pick != PICK_UNKNOWN)
        lines |= ORDER;
    if (method.pick != PICK_UNKNOWN && !claimed->any_ties && (in_fog || claimed->ties_stated))
        lines |= TIES;
    return lines;
}

Rubric rubric_default(const Spec *claimed, const Map *map) {
    Rubric rubric = {.applying = lines_that_apply(claimed, method_of(claimed, map))};
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++)
        rubric.weights[line] = LINES[line].weight;
    return rubric;
}

static bool parse_item(char *item, Rubric *rubric, Error *error) {
    Phrase names = {""};
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++)
        phrase_add(&names, "%s%s", line > 0 ? "|" : "", LINES[line].name);
    char *equals = strchr(item, '=');
    if (equals == NULL)
        return FAIL(error, "--rubric takes a list such as ties=0,sensing=40, not '%s'", item);
    *equals = '\0';
    int line = 0;
    return parse_choice("--rubric", item, names.text, &line, error) &&
           parse_real(item, equals + 1, 0, MOST_WEIGHT, &rubric->weights[line], error);
}

bool rubric_parse(const char *text, Rubric *rubric, Error *error) {
    do {
        char item[ITEM_SIZE];
        text += strspn(text, " ");
        const size_t length = strcspn(text, ",");
        snprintf(item, sizeof item, "%.*s", (int)length, text);
        if (!parse_item(item, rubric, error))
            return false;
        text += length;
    } while (*text++ == ',');
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (has_line(rubric->applying, line) && rubric->weights[line] > 0)
            return true;
    }
    return FAIL(error, "--rubric leaves no weight on any line that applies to this algorithm");
}

/* A fault is never free just because its own line does not apply. */
static LineSet lines_lost_to(Cause cause, LineSet applying) {
    if ((LOSSES[cause] & applying) != 0)
        return LOSSES[cause];
    return has_line(applying, RUBRIC_ORDER) ? ORDER : MOVES;
}

static Marks marks_all(const Rubric *rubric, Credit credit) {
    Marks marks = {.score = NAN};
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (has_line(rubric->applying, line) && rubric->weights[line] > 0)
            marks.credits[line] = credit;
    }
    return marks;
}

static bool is_decided(Credit credit) {
    return credit == CREDIT_EARNED || credit == CREDIT_LOST;
}

static double to_hundredths(double value) {
    return round(value * 100) / 100;
}

/* Shares out the 100 points among the lines that are decided. */
static void add_up(const Rubric *rubric, Marks *marks) {
    double decided = 0, earned = 0;
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (is_decided(marks->credits[line]))
            decided += rubric->weights[line];
        if (marks->credits[line] == CREDIT_EARNED)
            earned += rubric->weights[line];
    }
    if (decided == 0)
        return;
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (is_decided(marks->credits[line]))
            marks->worth[line] = to_hundredths(100 * rubric->weights[line] / decided);
    }
    marks->score = to_hundredths(100 * earned / decided);
}

static void take_off_for_causes(const Score *score, LineSet applying, Marks *marks) {
    const Causes causes = score_causes(score);
    for (size_t i = 0; i < causes.count; i++) {
        const LineSet lost = lines_lost_to(causes.list[i], applying);
        for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
            if (has_line(lost, line) && marks->credits[line] == CREDIT_EARNED) {
                marks->credits[line] = CREDIT_LOST;
                marks->lost_to[line] = causes.list[i];
            }
        }
    }
}

/* A path alone says nothing of the search that found it. */
static void doubt_the_search(Marks *marks) {
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (has_line(ORDER | TIES, line) && marks->credits[line] == CREDIT_EARNED) {
            marks->credits[line] = CREDIT_UNKNOWN;
            marks->review = "it prints no expansions, so their order is not scored";
        }
    }
}

Marks marks_award(const Rubric *rubric, const Score *score, bool cut_short) {
    Marks marks;
    if (score->undecided > score->passed + score->failed) {
        marks = marks_all(rubric, CREDIT_UNKNOWN);
        marks.review = "most runs are undecided";
    } else if (score->finished * FEWEST_FINISHED_ONE_IN < score->solvable) {
        marks = marks_all(rubric, CREDIT_LOST);
        marks.forfeit = "it crashes, hangs or gives up on nearly every map that has a path";
    } else {
        marks = marks_all(rubric, CREDIT_EARNED);
        take_off_for_causes(score, rubric->applying, &marks);
        if (score->searched == 0)
            doubt_the_search(&marks);
        if (cut_short)
            marks.review = "it so often did not end that some maps were not tried";
    }
    if (marks.review == NULL && score->undecided > 0)
        marks.review = "some runs are undecided, and are not scored";
    add_up(rubric, &marks);
    return marks;
}

Marks marks_without_runs(const Rubric *rubric, bool is_at_fault) {
    Marks marks = marks_all(rubric, is_at_fault ? CREDIT_LOST : CREDIT_UNKNOWN);
    if (is_at_fault)
        marks.forfeit = "it does not start";
    else
        marks.review = "it could not be graded";
    add_up(rubric, &marks);
    return marks;
}

double marks_points(const Marks *marks, RubricLine line) {
    if (!is_decided(marks->credits[line]))
        return NAN;
    return marks->credits[line] == CREDIT_EARNED ? marks->worth[line] : 0;
}
