/* What a study's variants and measures are called for readers. */
#ifndef FOGPATH_REPORT_LABELS_H
#define FOGPATH_REPORT_LABELS_H

#include "lab/study.h"

typedef enum {
    BY_NAME, /* as typed: "forward" */
    BY_TITLE /* as printed: "Repeated Forward A*" */
} Naming;

/* The algorithm, with just the options that tell it from the others: "forward (smaller-g)". */
Phrase label_variant(const Study *study, size_t variant, Naming naming);

/* By its title if that takes at most so many characters; otherwise by name, cut short if need be.
 */
Phrase label_variant_within(const Study *study, size_t variant, size_t room);

/* The changed options that those labels leave out because all variants have them; or "". */
Phrase label_shared_options(const Study *study);

/* A sweep's value: "density 0.05". */
Phrase label_setting(Setting setting);

/* A length is a number of moves where all variants walk. */
const char *label_measure(const Study *study, Measure measure);
const char *label_measure_briefly(const Study *study, Measure measure);

#endif
