/* What the sentences for the lines of pseudocode are made from. */
#ifndef FOGPATH_SIM_LINES_WORDS_H
#define FOGPATH_SIM_LINES_WORDS_H

#include "base/numeral.h"
#include "sim/lines/script.h"

/* A sentence that is being written. */
typedef struct {
    Phrase *out;
    const Run *run;
    const LineStep *line;
    const Algorithm *algorithm;
} LineWording;

/* Writes a value as a whole number, with two decimals, or as "infinity". */
Numeral worded(double number);

/* Writes one of two values that are compared, with more decimals if they would look alike. */
Numeral worded_beside(double number, double other);

Numeral worded_place(const LineWording *w, Point at);

#endif
