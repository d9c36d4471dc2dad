/* Values and places, as the sentences write them. */
#include "sim/lines/words.h"

#include "search/insight.h"

#include <string.h>

static bool is_whole(double number) {
    return fabs(number - round(number)) < 1e-9;
}

Numeral worded(double number) {
    if (!isfinite(number))
        return (Numeral){"infinity"};
    return numeral(number, is_whole(number) ? 0 : 2);
}

Numeral worded_beside(double number, double other) {
    const bool look_alike = strcmp(worded(number).text, worded(other).text) == 0;
    return look_alike && fabs(number - other) > 1e-6 ? numeral(number, 6) : worded(number);
}

Numeral worded_place(const LineWording *w, Point at) {
    return insight_place(run_map(w->run), at);
}
