/* The table of options, and the written form of a Spec: "theta,weight=0.5,reopen". */
#ifndef FOGPATH_SEARCH_SPEC_H
#define FOGPATH_SEARCH_SPEC_H

#include "base/error.h"
#include "base/notice.h"
#include "search/algorithms.h"

enum { MAX_WEIGHT = 100, SPEC_TEXT_SIZE = 192, OPTION_TEXT_SIZE = 32 };

typedef enum { OPTION_IS_SWITCH, OPTION_IS_CHOICE, OPTION_IS_NUMBER } OptionKind;

typedef struct {
    const char *name;
    OptionKind kind;
    const char *value; /* the choices "a|b", a number's placeholder, or NULL for a switch */
    const char *help;
} OptionInfo;

const OptionInfo *option_info(OptionId option);

/* Returns "a|b" for a choice, and "off|on" for a switch. */
const char *option_choices(OptionId option);

Spec spec_default(const Algorithm *algorithm);
bool spec_parse(const char *text, Spec *spec, Error *error);

/* The same for what another program claims to be, which may say ties=any. */
bool spec_parse_claim(const char *text, Spec *spec, Error *error);

/* Sets the options in the part of a written spec that follows the name. */
bool spec_add_options(Spec *spec, const char *text, Error *error);

/* Sets one option. A switch takes NULL or "on", and "off"; tie-seed takes "off" too. An option that
 * the algorithm cannot honour is an error, and an error leaves the spec as it was. */
bool spec_set(Spec *spec, OptionId option, const char *value, Error *error);

/* Fails with "NAME does not take WHAT, which is for" those that take all these options. */
bool spec_refuse(const Spec *spec, const char *what, uint32_t options, Error *error);

/* Sets a choice or a switch to the next value that can be honoured, or with -1 the one before. */
bool spec_turn(Spec *spec, OptionId option, int direction, Error *error);

/* Writes the option's value as spec_set takes it. */
void spec_get(const Spec *spec, OptionId option, char value[OPTION_TEXT_SIZE]);

/* Gives the same value, and says whether the spec takes the option and sets it unlike `base`. */
bool spec_differs(const Spec *spec, const Spec *base, OptionId option,
                  char value[OPTION_TEXT_SIZE]);

/* Writes the name and each option that is not at its default. spec_parse reads it back. */
void spec_format(const Spec *spec, char text[SPEC_TEXT_SIZE]);

/* Returns a spec for another algorithm, with those of the changed options that it takes. */
Spec spec_switch(const Spec *spec, const Algorithm *algorithm);

/* The rest is in spec_on_map.c. */

/* Returns the spec with what the map's file implies, for each option that it leaves at "auto". */
Spec spec_on_map(const Spec *spec, const Map *map);

/* False if the algorithm cannot honour the map's terrain or those rules. */
bool spec_suits_map(const Spec *spec, const Map *map, Error *error);

/* Returns a warning if its h can overestimate on that map, and otherwise an empty notice. */
Notice spec_warning(const Spec *spec, const Map *map);

/* Returns how a path may run under this spec. The map may be NULL for a bare grid. */
Rules spec_rules(const Spec *spec, const Map *map);

/* Returns what a search is given: spec_on_map, with the weight scaled so that h stays admissible on
 * terrain. That takes a pass over the map. */
Spec spec_scaled(const Spec *spec, const Map *map);

#endif
