/* The handouts' questions, each with the reason behind its answer. */
#ifndef FOGPATH_REPORT_EXPLAIN_HANDOUTS_H
#define FOGPATH_REPORT_EXPLAIN_HANDOUTS_H

#include "lab/comparison.h"
#include "report/explain/example.h"

typedef struct {
    Measure measure;
    unsigned is; /* any of these Differences; 0 asks nothing */
} Condition;

/* A claim about results, which is made only where they bear it out. In the text, these stand for
 * figures of the first condition's measure:
 *
 *     {mean} {base}       the means of the variant and of its baseline
 *     {higher} {lower}    on how many maps the variant was so, of {maps} */
typedef struct {
    Pair pair;
    Condition when[2];
    const char *text;
} Remark;

typedef struct {
    const char *experiment;
    const char *part; /* of the handout; may be "" */
    const char *question;
    const char *why[4]; /* paragraphs on the algorithms, which hold whatever the results */
    Remark remarks[8];
    Example example;
} ExperimentText;

typedef struct {
    const char *title;
    const ExperimentText *explanations;
    size_t count;
} Handout;

/* In fog.c, any_angle.c and beyond.c. */
extern const Handout REPLANNING_HANDOUT, SIMULATOR_HANDOUT, ANY_ANGLE_HANDOUT, BEYOND_THE_HANDOUTS;

#endif
