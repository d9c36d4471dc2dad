/* The table of options, and the written form of a Spec. */
#include "search/spec.h"

#include "base/parse.h"
#include "base/phrase.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The type of an option's field in a Spec. */
typedef enum {
    FIELD_OTHER,  /* the option needs code of its own, below */
    FIELD_BOOL,   /* a switch */
    FIELD_ENUM,   /* a choice, whose names stand in the order of the enum */
    FIELD_UINT32, /* a whole number */
    FIELD_DOUBLE  /* a real number */
} OptionFieldType;

/* All that defines an option: what the user sees of it, and where a Spec keeps its value. */
typedef struct {
    OptionInfo info;
    OptionFieldType type;
    size_t offset, size;
    double least, most, usual; /* the range and the default of a whole or real number */
} OptionRow;

#define KEPT_IN(field, field_type)                                                                 \
    .type = (field_type), .offset = offsetof(Spec, field), .size = sizeof((Spec){0}.field)

static const OptionRow OPTIONS[OPTION_COUNT] = {
    [OPTION_TIES] = {{"ties", OPTION_IS_CHOICE, "larger-g|smaller-g|fifo",
                      "which node goes first when f is equal"},
                     KEPT_IN(ties, FIELD_ENUM)},
    [OPTION_TIE_SEED] = {{"tie-seed", OPTION_IS_NUMBER, "N",
                          "settle remaining ties in a random order"},
                         .type = FIELD_OTHER},
    [OPTION_QUEUE] = {{"queue", OPTION_IS_CHOICE, "heap|buckets", "the kind of open list"},
                      KEPT_IN(queue, FIELD_ENUM)},
    [OPTION_RULES] = {{"rules", OPTION_IS_CHOICE, "default|usc",
                       "usc is sense 8 and replan every-move"},
                      .type = FIELD_OTHER},
    [OPTION_SENSE] = {{"sense", OPTION_IS_CHOICE, "4|8|bump",
                       "the neighbours that the agent sees, or none"},
                      KEPT_IN(sense, FIELD_ENUM)},
    [OPTION_REPLAN] = {{"replan", OPTION_IS_CHOICE, "blocked|every-move",
                        "when the agent plans again"},
                       KEPT_IN(replan, FIELD_ENUM)},
    [OPTION_LOOKAHEAD] = {{"lookahead", OPTION_IS_NUMBER, "N", "the most expansions in one search"},
                          KEPT_IN(lookahead, FIELD_UINT32),
                          .least = 1,
                          .most = 1e9,
                          .usual = 32},
    [OPTION_LOW_MEMORY] = {{"low-memory", OPTION_IS_SWITCH, NULL,
                            "the same run from packed state, slower"},
                           KEPT_IN(low_memory, FIELD_BOOL)},
    [OPTION_MOVES] = {{"moves", OPTION_IS_CHOICE, "auto|4|8",
                       "between cells; auto is 8, or as the map says"},
                      KEPT_IN(moves, FIELD_ENUM)},
    [OPTION_CORNERS] = {{"corners", OPTION_IS_CHOICE, "auto|never|one|any",
                         "how many walls a diagonal step may brush past"},
                        KEPT_IN(corners, FIELD_ENUM)},
    [OPTION_STEP_COST] = {{"step-cost", OPTION_IS_CHOICE, "mean|enter",
                           "the price of both cells, or of the one entered"},
                          KEPT_IN(step_cost, FIELD_ENUM)},
    [OPTION_HEURISTIC] = {{"heuristic", OPTION_IS_CHOICE, "octile|euclid|zero|manhattan|chebyshev",
                           "the estimate h of the distance left"},
                          KEPT_IN(heuristic, FIELD_ENUM)},
    [OPTION_WEIGHT] = {{"weight", OPTION_IS_NUMBER, "W", "multiply h by W"},
                       KEPT_IN(weight, FIELD_DOUBLE),
                       .least = 0,
                       .most = MAX_WEIGHT,
                       .usual = 1},
    [OPTION_REOPEN] = {{"reopen", OPTION_IS_SWITCH, NULL, "expand a vertex again if its g falls"},
                       KEPT_IN(reopen, FIELD_BOOL)},
    [OPTION_ANCESTORS] = {{"ancestors", OPTION_IS_SWITCH, NULL, "try every ancestor as the parent"},
                          KEPT_IN(ancestors, FIELD_BOOL)},
    [OPTION_NO_SQUEEZE] = {{"no-squeeze", OPTION_IS_SWITCH, NULL,
                            "never pass where walls touch diagonally"},
                           KEPT_IN(no_squeeze, FIELD_BOOL)},
    [OPTION_TAUT] = {{"taut", OPTION_IS_SWITCH, NULL, "follow only edges that bend round a corner"},
                     KEPT_IN(taut, FIELD_BOOL)},
    [OPTION_PLAIN] = {{"plain", OPTION_IS_SWITCH, NULL,
                       "the same run from the pseudocode as written"},
                      KEPT_IN(plain, FIELD_BOOL)},
};

const OptionInfo *option_info(OptionId option) {
    return &OPTIONS[option].info;
}

const char *option_choices(OptionId option) {
    const OptionInfo *info = option_info(option);
    return info->kind == OPTION_IS_SWITCH ? "off|on" : info->value;
}

/* Copies a value into the option's field, which must be of the same size. */
static void write_field(Spec *spec, OptionId option, const void *value, size_t size) {
    assert(size == OPTIONS[option].size);
    memcpy((char *)spec + OPTIONS[option].offset, value, size);
}

static void read_field(const Spec *spec, OptionId option, void *value, size_t size) {
    assert(size == OPTIONS[option].size);
    memcpy(value, (const char *)spec + OPTIONS[option].offset, size);
}

/* Stores a value in the option's field. A switch or a choice counts its names from 0. */
static void store(Spec *spec, OptionId option, double value) {
    if (OPTIONS[option].type == FIELD_BOOL) {
        const bool on = value != 0;
        write_field(spec, option, &on, sizeof on);
    } else if (OPTIONS[option].type == FIELD_DOUBLE) {
        write_field(spec, option, &value, sizeof value);
    } else {
        const uint32_t whole = (uint32_t)value;
        write_field(spec, option, &whole, sizeof whole);
    }
}

static double stored(const Spec *spec, OptionId option) {
    if (OPTIONS[option].type == FIELD_BOOL) {
        bool on = false;
        read_field(spec, option, &on, sizeof on);
        return on ? 1 : 0;
    }
    if (OPTIONS[option].type == FIELD_DOUBLE) {
        double real = 0;
        read_field(spec, option, &real, sizeof real);
        return real;
    }
    uint32_t whole = 0;
    read_field(spec, option, &whole, sizeof whole);
    return whole;
}

static Heuristic usual_heuristic(const Spec *spec) {
    if (spec->algorithm->is_uninformed)
        return HEURISTIC_ZERO;
    if (spec->algorithm->keeps_to_edges)
        return HEURISTIC_OCTILE;
    return spec->moves == MOVES_4 ? HEURISTIC_MANHATTAN : spec->algorithm->world->heuristic;
}

Spec spec_default(const Algorithm *algorithm) {
    Spec spec = {.algorithm = algorithm, .queue = algorithm->queue};
    spec.heuristic = usual_heuristic(&spec);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (OPTIONS[option].usual != 0)
            store(&spec, option, OPTIONS[option].usual);
    }
    return spec;
}

/* The choices of OPTION_RULES. */
enum { RULES_DEFAULT, RULES_USC };

static int get_choice(const Spec *spec, OptionId option) {
    if (option != OPTION_RULES)
        return (int)stored(spec, option);
    return spec->sense == SENSE_8 && spec->replan == REPLAN_EVERY_MOVE ? RULES_USC : RULES_DEFAULT;
}

/* Sets a switch or a choice, and whatever else follows from it. */
static bool set_choice(Spec *spec, OptionId option, const char *text, Error *error) {
    int choice = 0;
    if (!parse_choice(option_info(option)->name, text, option_choices(option), &choice, error))
        return false;
    if (option == OPTION_RULES) {
        spec->sense = choice == RULES_USC ? SENSE_8 : SENSE_4;
        spec->replan = choice == RULES_USC ? REPLAN_EVERY_MOVE : REPLAN_BLOCKED;
        return true;
    }
    store(spec, option, choice);
    if (option == OPTION_TIES) {
        spec->ties_stated = spec->is_claim;
        spec->any_ties = false;
    }
    if (option == OPTION_HEURISTIC)
        spec->heuristic_chosen = true;
    if (option == OPTION_MOVES && !spec->heuristic_chosen)
        spec->heuristic = usual_heuristic(spec);
    return true;
}

static bool set_tie_seed(Spec *spec, const char *text, Error *error) {
    spec->random_ties = strcmp(text, "off") != 0;
    spec->tie_seed = 0;
    if (!spec->random_ties)
        return true;
    return parse_whole(option_info(OPTION_TIE_SEED)->name, text, 0, UINT64_MAX, &spec->tie_seed,
                       error);
}

static bool set_number(Spec *spec, OptionId option, const char *text, Error *error) {
    const OptionRow *row = &OPTIONS[option];
    double number = 0;
    if (row->type == FIELD_DOUBLE) {
        if (!parse_real(row->info.name, text, row->least, row->most, &number, error))
            return false;
    } else {
        uint64_t whole = 0;
        if (!parse_whole(row->info.name, text, (uint64_t)row->least, (uint64_t)row->most, &whole,
                         error))
            return false;
        number = (double)whole;
    }
    store(spec, option, number);
    return true;
}

static bool set_value(Spec *spec, OptionId option, const char *text, Error *error) {
    if (option == OPTION_TIE_SEED)
        return set_tie_seed(spec, text, error);
    if (option_info(option)->kind == OPTION_IS_NUMBER)
        return set_number(spec, option, text, error);
    return set_choice(spec, option, text, error);
}

/* Returns the names of the algorithms that take all these options. */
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
                    option_choices(OPTION_TIES));
    spec->ties = TIES_LARGER_G;
    spec->ties_stated = false;
    spec->any_ties = true;
    return true;
}

bool spec_set(Spec *spec, OptionId option, const char *value, Error *error) {
    const OptionInfo *info = option_info(option);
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
    if (!set_value(&changed, option, value != NULL ? value : "on", error))
        return false;
    if (!check_values(&changed, error))
        return false;
    *spec = changed;
    return true;
}

bool spec_turn(Spec *spec, OptionId option, int direction, Error *error) {
    const char *choices = option_choices(option);
    const int now = get_choice(spec, option);
    int choice = choice_turn(choices, now, direction);
    while (choice != now) {
        char value[OPTION_TEXT_SIZE];
        choice_name(choices, choice, value, sizeof value);
        if (spec_set(spec, option, value, error))
            return true;
        choice = choice_turn(choices, choice, direction);
    }
    return false;
}

void spec_get(const Spec *spec, OptionId option, char value[OPTION_TEXT_SIZE]) {
    if (option == OPTION_TIES && spec->any_ties)
        snprintf(value, OPTION_TEXT_SIZE, "any");
    else if (option_info(option)->kind != OPTION_IS_NUMBER)
        choice_name(option_choices(option), get_choice(spec, option), value, OPTION_TEXT_SIZE);
    else if (option != OPTION_TIE_SEED)
        snprintf(value, OPTION_TEXT_SIZE, "%.15g", stored(spec, option));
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
        const char *format = option_info(option)->kind == OPTION_IS_SWITCH ? ",%s" : ",%s=%s";
        used += (size_t)snprintf(text + used, SPEC_TEXT_SIZE - used, format,
                                 option_info(option)->name, value);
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

/* Sets one option from its written form, "name" or "name=value". */
static bool parse_option(char *item, Spec *spec, Error *error) {
    char *value = strchr(item, '=');
    if (value != NULL)
        *value++ = '\0';
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (strcmp(option_info(option)->name, item) == 0)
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
