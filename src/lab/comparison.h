/* What a study's measurements come to: means, spreads, and tests on pairs of variants. */
#ifndef FOGPATH_LAB_COMPARISON_H
#define FOGPATH_LAB_COMPARISON_H

#include "lab/samples.h"
#include "lab/stats.h"

enum { MOST_DOTS = 200 };

/* With fewer maps, the signed-rank test cannot reach the level of 0.05. */
enum { FEWEST_MAPS = 6 };

typedef enum { TEST_T, TEST_WILCOXON, TEST_COUNT } Test;

/* One measure of one variant. */
typedef struct {
    Mean mean;
    Quartiles quartiles;
    float dots[MOST_DOTS]; /* the values on the first maps, for plots */
} Estimate;

/* Bits, so that several can be asked for at once. A difference is lower or higher only if both
 * tests find it, or if it is of an exact measure and there are too few maps to test. */
typedef enum { IS_SAME = 1, IS_UNCLEAR = 2, IS_LOWER = 4, IS_HIGHER = 8 } Difference;

/* One measure of a variant against its baseline. */
typedef struct {
    Difference is;
    Mean difference;
    double change;        /* of the mean, in percent; NAN from a mean of 0 */
    size_t higher, lower; /* on how many maps */
    Significance tests[TEST_COUNT];
    double corrected[TEST_COUNT]; /* each p, for the number of pairs tested on this measure */
} Contrast;

typedef struct {
    Study study;
    MapCounts tally;
    Pairs pairs;               /* study_tested_pairs */
    bool known[MEASURE_COUNT]; /* false if no map was measured, or some result lacks it */
    Contrast (*contrasts)[MEASURE_COUNT]; /* by pair */
    Estimate estimates[][MEASURE_COUNT];  /* by variant */
} Comparison;

/* NULL on failure. */
Comparison *comparison_create(const Study *study, Samples *samples, Error *error);
void comparison_destroy(Comparison *comparison);

/* Returns NULL unless the measure is known and the pair was tested. */
const Contrast *comparison_contrast(const Comparison *comparison, Pair pair, Measure measure);

double comparison_largest_mean(const Comparison *comparison, Measure measure);

/* Of the maps with results, the share on which some variant reached the goal; NAN if none has. */
double comparison_solvable(const Comparison *comparison);

/* Whether a test's corrected p is under 0.05. */
bool contrast_passes(const Contrast *contrast, Test test);

#endif
