/* All that is known of one program once it has been tried. */
#include "judge/grade/grade.h"

Ruling grade_ruling(const Grade *grade) {
    if (grade->hindrance == HINDRANCE_NONE)
        return score_ruling(&grade->score);
    return grade->hindrance == HINDRANCE_ITS_OWN ? RULING_FAULTY : RULING_UNDECIDED;
}

Causes grade_causes(const Grade *grade) {
    Causes causes = score_causes(&grade->score);
    if (grade->hindrance == HINDRANCE_ITS_OWN)
        causes_add(&causes, CAUSE_CRASHES);
    return causes;
}
