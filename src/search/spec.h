/* An algorithm with its options, and their written form: "theta,weight=0.5,reopen". */
#ifndef FOGPATH_SEARCH_SPEC_H
#define FOGPATH_SEARCH_SPEC_H

#include "base/error.h"
#include "search/algorithms.h"

typedef enum { TIES_LARGER_G, TIES_SMALLER_G } Ties;
typedef enum { SENSE_4, SENSE_8 } Sense;
typedef enum { REPLAN_BLOCKED, REPLAN_EVERY_MOVE } Replan;

typedef struct {
    const Algorithm *algorithm;
    Ties ties;
    bool random_ties; /* ties left after g follow tie_seed, not the row-major index */
    uint64_t tie_seed;
    Queue queue;
    Sense sense;
    Replan replan;
    uint32_t lookahead;
    bool low_memory;
    Heuristic heuristic;
    double weight;
    bool reopen, ancestors, no_squeeze;
} Spec;

enum { SPEC_TEXT_SIZE = 192, OPTION_TEXT_SIZE = 32 };

typedef enum { OPTION_IS_SWITCH, OPTION_IS_CHOICE, OPTION_IS_NUMBER } OptionKind;

typedef struct {
    const char *name;
    OptionKind kind;
    const char *value; /* the choices "a|b", a number's placeholder, or NULL for a switch */
    const char *help;
} OptionInfo;

const OptionInfo *option_info(OptionId option);

/* "a|b" for a choice, and "off|on" for a switch. */
const char *option_choices(OptionId option);

Spec spec_default(const Algorithm *algorithm);
bool spec_parse(const char *text, Spec *spec, Error *error);

/* How a path may run on a map under this spec, and how its h is measured there, weight included. */
Rules spec_rules(const Spec *spec, const Map *map);
Metric spec_metric(const Spec *spec, const Map *map);

/* The part of a SPEC after the name. */
bool spec_add_options(Spec *spec, const char *text, Error *error);

static inline bool spec_takes(const Spec *spec, OptionId option) {
    return (spec->algorithm->options & TAKES(option)) != 0;
}

/* A switch takes NULL or "on", and "off"; tie-seed takes "off" too. An option that the algorithm
 * cannot honour is an error, and an error leaves the spec as it was. */
bool spec_set(Spec *spec, OptionId option, const char *value, Error *error);

/* The option's value, written as spec_set takes it. */
void spec_get(const Spec *spec, OptionId option, char value[OPTION_TEXT_SIZE]);

/* Gives the same value, and says whether the spec takes the option and sets it unlike `base`. */
bool spec_differs(const Spec *spec, const Spec *base, OptionId option,
                  char value[OPTION_TEXT_SIZE]);

/* The name and each option that is not at its default. spec_parse reads it back. */
void spec_format(const Spec *spec, char text[SPEC_TEXT_SIZE]);

/* Another algorithm, keeping those of the changed options that it takes. */
Spec spec_switch(const Spec *spec, const Algorithm *algorithm);

#endif
