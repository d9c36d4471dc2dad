/* The table of options, and the written form of a Spec. */
#include "search/spec.h"

#include "base/parse.h"
#include "base/phrase.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_LOOKAHEAD = 32, MAX_LOOKAHEAD = 1000000000 };

/* The choices stand in the order of their enums. */
static const OptionInfo OPTIONS[OPTION_COUNT] = {
    [OPTION_TIES] = {"ties", OPTION_IS_CHOICE, "larger-g|smaller-g|fifo",
                     "which node goes first when f is equal"},
    [OPTION_TIE_SEED] = {"tie-seed", OPTION_IS_NUMBER, "N",
                         "settle remaining ties in a random order"},
    [OPTION_QUEUE] = {"queue", OPTION_IS_CHOICE, "heap|buckets", "the kind of open list"},
    [OPTION_RULES] = {"rules", OPTION_IS_CHOICE, "default|usc",
                      "usc is sense 8 and replan every-move"},
    [OPTION_SENSE] = {"sense", OPTION_IS_CHOICE, "4|8|bump",
                      "the neighbours that the agent sees, or none"},
    [OPTION_REPLAN] = {"replan", OPTION_IS_CHOICE, "blocked|every-move",
                       "when the agent plans again"},
    [OPTION_LOOKAHEAD] = {"lookahead", OPTION_IS_NUMBER, "N", "the most expansions in one search"},
    [OPTION_LOW_MEMORY] = {"low-memory", OPTION_IS_SWITCH, NULL,
                           "the same run from packed state, slower"},
    [OPTION_MOVES] = {"moves", OPTION_IS_CHOICE, "auto|4|8",
                      "between cells; auto is 8, or as the map says"},
    [OPTION_CORNERS] = {"corners", OPTION_IS_CHOICE, "auto|never|one|any",
                        "how many walls a diagonal step may brush past"},
    [OPTION_STEP_COST] = {"step-cost", OPTION_IS_CHOICE, "mean|enter",
                          "the price of both cells, or of the one entered"},
    [OPTION_HEURISTIC] = {"heuristic", OPTION_IS_CHOICE, "octile|euclid|zero|manhattan|chebyshev",
                          "the estimate h of the distance left"},
    [OPTION_WEIGHT] = {"weight", OPTION_IS_NUMBER, "W", "multiply h by W"},
    [OPTION_REOPEN] = {"reopen", OPTION_IS_SWITCH, NULL, "expand a vertex again if its g falls"},
    [OPTION_ANCESTORS] = {"ancestors", OPTION_IS_SWITCH, NULL, "try every ancestor as the parent"},
    [OPTION_NO_SQUEEZE] = {"no-squeeze", OPTION_IS_SWITCH, NULL,
                           "never pass where walls touch diagonally"},
    [OPTION_TAUT] = {"taut", OPTION_IS_SWITCH, NULL, "follow only edges that bend round a corner"},
    [OPTION_PLAIN] = {"plain", OPTION_IS_SWITCH, NULL,
                      "the same run from the pseudocode as written"},
};

static const char SWITCH_CHOICES[] = "off|on";

const OptionInfo *option_info(OptionId option) {
    return &OPTIONS[option];
}

static Heuristic usual_heuristic(const Spec *spec) {
    const Algorithm *algorithm = spec->algorithm;
    return algorithm->is_uninformed    ? HEURISTIC_ZERO
           : algorithm->keeps_to_edges ? HEURISTIC_OCTILE
           : spec->moves == MOVES_4    ? HEURISTIC_MANHATTAN
                                       : algorithm->world->heuristic;
}

Spec spec_default(const Algorithm *algorithm) {
    Spec spec = {.algorithm = algorithm,
                 .queue = algorithm->queue,
                 .lookahead = DEFAULT_LOOKAHEAD,
                 .weight = 1};
    spec.heuristic = usual_heuristic(&spec);
    return spec;
}

const char *option_choices(OptionId option) {
    return OPTIONS[option].kind == OPTION_IS_SWITCH ? SWITCH_CHOICES : OPTIONS[option].value;
}

/* Where a switch's bool or a choice's enum is kept; 0 for the other options. */
static const size_t FIELDS[OPTION_COUNT] = {
    [OPTION_TIES] = offsetof(Spec, ties),
    [OPTION_QUEUE] = offsetof(Spec, queue),
    [OPTION_SENSE] = offsetof(Spec, sense),
    [OPTION_REPLAN] = offsetof(Spec, replan),
    [OPTION_LOW_MEMORY] = offsetof(Spec, low_memory),
    [OPTION_MOVES] = offsetof(Spec, moves),
    [OPTION_CORNERS] = offsetof(Spec, corners),
    [OPTION_STEP_COST] = offsetof(Spec, step_cost),
    [OPTION_HEURISTIC] = offsetof(Spec, heuristic),
    [OPTION_REOPEN] = offsetof(Spec, reopen),
    [OPTION_ANCESTORS] = offsetof(Spec, ancestors),
    [OPTION_NO_SQUEEZE] = offsetof(Spec, no_squeeze),
    [OPTION_TAUT] = offsetof(Spec, taut),
    [OPTION_PLAIN] = offsetof(Spec, plain),
};
_Static_assert(sizeof(Ties) == sizeof(int), "a choice is copied to and from an int");

static void set_choice(Spec *spec, OptionId option, int choice) {
    char *field = (char *)spec + FIELDS[option];
    if (option == OPTION_RULES) {
        spec->sense = (Sense)choice;
        spec->replan = (Replan)choice;
    } else if (OPTIONS[option].kind == OPTION_IS_SWITCH) {
        *(bool *)field = choice;
    } else if (OPTIONS[option].kind == OPTION_IS_CHOICE) {
        memcpy(field, &choice, sizeof choice);
    }
    if (option == OPTION_TIES) {
        spec->ties_stated = spec->is_claim;
        spec->any_ties = false;
    }
    spec->heuristic_chosen |= option == OPTION_HEURISTIC;
    if (option == OPTION_MOVES && !spec->heuristic_chosen)
        spec->heuristic = usual_heuristic(spec);
}

static int get_choice(const Spec *spec, OptionId option) {
    const char *field = (const char *)spec + FIELDS[option];
    if (option == OPTION_RULES)
        return spec->sense == SENSE_8 && spec->replan == REPLAN_EVERY_MOVE;
    if (OPTIONS[option].kind == OPTION_IS_SWITCH)
        return *(const bool *)field;
    int choice = 0;
    memcpy(&choice, field, sizeof choice);
    return choice;
}

static bool set_number(Spec *spec, OptionId option, const char *value, Error *error) {
    const char *name = OPTIONS[option].name;
    if (option == OPTION_WEIGHT)
        return parse_real(name, value, 0, MAX_WEIGHT, &spec->weight, error);
    uint64_t number = 0;
    if (option == OPTION_LOOKAHEAD) {
        if (!parse_whole(name, value, 1, MAX_LOOKAHEAD, &number, error))
            return false;
        spec->lookahead = (uint32_t)number;
        return true;
    }
    const bool off = strcmp(value, "off") == 0;
    if (!off && !parse_whole(name, value, 0, UINT64_MAX, &number, error))
        return false;
    spec->random_ties = !off;
    spec->tie_seed = number;
    return true;
}

/* The names of the algorithms that take all these options. */
static Phrase takers_of(uint32_t options, const char *between) {
    Phrase takers = {""};
    for (size_t i = 0; i < algorithm_count(); i++) {
        if ((algorithm_at(i)->options & options) == options)
            phrase_add(&takers, "%s%s", takers.text[0] != '\0' ? between : "",
                       algorithm_at(i)->name);
    }
    return takers;
}

bool spec_refuse(const Spec *spec, const char *what, uint32_t options, Error *error) {
    return FAIL(error, "%s does not take %s, which is for %s", spec->algorithm->name, what,
                takers_of(options, ", ").text);
}

/* Some values suit fewer algorithms than their options do, and some do not suit each other. */
static bool check_values(const Spec *spec, Error *error) {
    const bool any_rules = spec_takes(spec, OPTION_STEP_COST);
    if (spec->ties == TIES_FIFO && !any_rules)
        return spec_refuse(spec, "ties=fifo", TAKES_CELL_RULES | TAKES_TIES, error);
    if (spec->moves == MOVES_4 && !any_rules)
        return spec_refuse(spec, "moves=4", TAKES_CELL_RULES, error);
    if (spec->corners > CORNER_RULE_NEVER && !any_rules)
        return spec_refuse(spec, spec->corners == CORNER_RULE_ONE ? "corners=one" : "corners=any",
                           TAKES_CELL_RULES, error);
    if (spec->heuristic == HEURISTIC_MANHATTAN && spec_takes(spec, OPTION_MOVES) && !any_rules)
        return FAIL(error, "%s needs an h that never overestimates, and manhattan does",
                    spec->algorithm->name);
    if (spec->ties == TIES_FIFO && spec->random_ties)
        return FAIL(error, "ties=fifo leaves no tie for tie-seed to settle");
    if (spec->low_memory && spec_is_plain(spec))
        return FAIL(error, "low-memory goes with none of plain, heuristic and weight");
    if (spec->replan == REPLAN_EVERY_MOVE && spec->weight > 1)
        return FAIL(error, "with a weight above 1, an agent that plans before every move can walk "
                           "in circles for ever");
    return true;
}

static bool set_any_ties(Spec *spec, Error *error) {
    if (!spec->is_claim)
        return FAIL(error, "ties=any is for judging your own program; a search needs one of %s",
                    OPTIONS[OPTION_TIES].value);
    spec->ties = TIES_LARGER_G;
    spec->ties_stated = false;
    spec->any_ties = true;
    return true;
}

bool spec_set(Spec *spec, OptionId option, const char *value, Error *error) {
    const OptionInfo *info = &OPTIONS[option];
    if (!spec_takes(spec, option)) {
        Phrase what = {"the option "};
        phrase_add(&what, "%s", info->name);
        return spec_refuse(spec, what.text, TAKES(option), error);
    }
    if (value == NULL && info->kind != OPTION_IS_SWITCH)
        return FAIL(error, "%s needs a value: %s=%s", info->name, info->name, info->value);
    if (option == OPTION_TIES && value != NULL && strcmp(value, "any") == 0)
        return set_any_ties(spec, error);
    Spec changed = *spec;
    int choice = 0;
    if (info->kind == OPTION_IS_NUMBER ? !set_number(&changed, option, value, error)
                                       : !parse_choice(info->name, value != NULL ? value : "on",
                                                       option_choices(option), &choice, error))
        return false;
    set_choice(&changed, option, choice);
    if (!check_values(&changed, error))
        return false;
    *spec = changed;
    return true;
}

bool spec_turn(Spec *spec, OptionId option, int direction, Error *error) {
    const char *choices = option_choices(option);
    const int now = get_choice(spec, option);
    for (int choice = now; (choice = choice_turn(choices, choice, direction)) != now;) {
        char value[OPTION_TEXT_SIZE];
        choice_name(choices, choice, value, sizeof value);
        if (spec_set(spec, option, value, error))
            return true;
    }
    return false;
}

void spec_get(const Spec *spec, OptionId option, char value[OPTION_TEXT_SIZE]) {
    if (option == OPTION_TIES && spec->any_ties)
        snprintf(value, OPTION_TEXT_SIZE, "any");
    else if (OPTIONS[option].kind != OPTION_IS_NUMBER)
        choice_name(option_choices(option), get_choice(spec, option), value, OPTION_TEXT_SIZE);
    else if (option == OPTION_WEIGHT)
        snprintf(value, OPTION_TEXT_SIZE, "%.15g", spec->weight);
    else if (option == OPTION_LOOKAHEAD)
        snprintf(value, OPTION_TEXT_SIZE, "%" PRIu32, spec->lookahead);
    else if (spec->random_ties)
        snprintf(value, OPTION_TEXT_SIZE, "%" PRIu64, spec->tie_seed);
    else
        snprintf(value, OPTION_TEXT_SIZE, "off");
}

bool spec_differs(const Spec *spec, const Spec *base, OptionId option,
                  char value[OPTION_TEXT_SIZE]) {
    char usual[OPTION_TEXT_SIZE];
    spec_get(base, option, usual);
    spec_get(spec, option, value);
    /* On a known map, a claim that names the usual rule for ties says more than a silent one. */
    const bool says_more = option == OPTION_TIES && spec->ties_stated && !base->ties_stated &&
                           !spec->algorithm->world->has_agent;
    return spec_takes(spec, option) && (says_more || strcmp(value, usual) != 0);
}

void spec_format(const Spec *spec, char text[SPEC_TEXT_SIZE]) {
    /* Applying each option as it is written keeps "rules=usc" from being spelled out again. */
    Spec written = spec_default(spec->algorithm);
    written.is_claim = spec->is_claim;
    size_t used = (size_t)snprintf(text, SPEC_TEXT_SIZE, "%s", spec->algorithm->name);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char value[OPTION_TEXT_SIZE];
        Error unused;
        if (!spec_differs(spec, &written, option, value) ||
            !spec_set(&written, option, value, &unused))
            continue;
        const char *format = OPTIONS[option].kind == OPTION_IS_SWITCH ? ",%s" : ",%s=%s";
        used += (size_t)snprintf(text + used, SPEC_TEXT_SIZE - used, format, OPTIONS[option].name,
                                 value);
    }
}

Spec spec_switch(const Spec *spec, const Algorithm *algorithm) {
    Spec base = spec_default(spec->algorithm); /* follows along, as in spec_format */
    Spec next = spec_default(algorithm);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char value[OPTION_TEXT_SIZE];
        Error refused;
        if (spec_differs(spec, &base, option, value) && spec_set(&base, option, value, &refused))
            spec_set(&next, option, value, &refused);
    }
    return next;
}

static bool parse_name(const char *name, Spec *spec, Error *error) {
    const Algorithm *algorithm = algorithm_find(name);
    if (algorithm != NULL) {
        *spec = spec_default(algorithm);
        return true;
    }
    return FAIL(error, "unknown algorithm '%s'; choose from: %s", name, takers_of(0, " ").text);
}

/* "name" or "name=value". */
static bool parse_option(char *item, Spec *spec, Error *error) {
    char *value = strchr(item, '=');
    if (value != NULL)
        *value++ = '\0';
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (strcmp(OPTIONS[option].name, item) == 0)
            return spec_set(spec, option, value, error);
    }
    return FAIL(error, "unknown option '%s' after %s", item, spec->algorithm->name);
}

bool spec_add_options(Spec *spec, const char *text, Error *error) {
    char *copy = strdup(text);
    if (copy == NULL)
        return FAIL_MEMORY(error);
    char *rest = NULL;
    char *item = strtok_r(copy, ", ", &rest);
    while (item != NULL && parse_option(item, spec, error))
        item = strtok_r(NULL, ", ", &rest);
    const bool ok = item == NULL;
    free(copy);
    return ok;
}

static bool parse(const char *text, bool is_claim, Spec *spec, Error *error) {
    const size_t length = strcspn(text, ",");
    char name[SPEC_TEXT_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)length, text);
    Spec parsed = {0};
    if (!parse_name(name, &parsed, error))
        return false;
    parsed.is_claim = is_claim;
    if (!spec_add_options(&parsed, text + length, error))
        return false;
    *spec = parsed;
    return true;
}

bool spec_parse(const char *text, Spec *spec, Error *error) {
    return parse(text, false, spec, error);
}

bool spec_parse_claim(const char *text, Spec *spec, Error *error) {
    return parse(text, true, spec, error);
}
