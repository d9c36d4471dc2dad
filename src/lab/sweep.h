/* A sweep: one study, repeated at each of several values of one setting. */
#ifndef FOGPATH_LAB_SWEEP_H
#define FOGPATH_LAB_SWEEP_H

#include "grid/generate.h"
#include "search/spec.h"

typedef enum { SWEPT_DENSITY, SWEPT_SIZE, SWEPT_WEIGHT, SWEPT_LOOKAHEAD, SWEPT_NOTHING } Swept;
#define SWEPT_CHOICES "density|size|weight|lookahead"

enum { MOST_SWEEP_VALUES = 200, LEAST_SIDE = 5 /* at which every built-in set has maps */ };

typedef struct {
    Swept swept;
    double values[MOST_SWEEP_VALUES]; /* rising */
    size_t count;
} Sweep;

/* One of those values. */
typedef struct {
    Swept swept;
    double value;
} Setting;

#define NO_SETTING ((Setting){SWEPT_NOTHING, 0})

/* "density=0:0.4:0.05" is from, to and step; "weight=1,1.5,2" is a list. */
bool sweep_parse(const char *text, Sweep *sweep, Error *error);

const char *swept_name(Swept swept);

/* The option of an algorithm that is swept, or OPTION_COUNT if there is none. */
OptionId swept_option(Swept swept);

static inline bool swept_is_of_maps(Swept swept) {
    return swept == SWEPT_DENSITY || swept == SWEPT_SIZE;
}

/* Gives the recipe the swept density or size; any other setting leaves it alone. A map that cannot
 * be solved is then kept, because the share of such maps is part of the answer. */
void setting_shape_recipe(Setting setting, Recipe *recipe);

/* Gives the spec the swept option's value, unless it has no such option. */
bool setting_shape_spec(Setting setting, Spec *spec, Error *error);

#endif
