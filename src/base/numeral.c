/* Writing numbers for readers. */
#include "base/numeral.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const double LARGEST_PLAIN = 1e15;
static const double SMALLEST_P = 0.001;

Numeral numeral(double value, int decimals) {
    Numeral result = {""};
    if (!isfinite(value))
        return result;
    char plain[sizeof result.text];
    snprintf(plain, sizeof plain, fabs(value) < LARGEST_PLAIN ? "%.*f" : "%.*e", decimals, value);

    /* The whole digits stand between `sign` and `point`. Commas part them into groups of three. */
    const size_t sign = strspn(plain, "-");
    const size_t point = sign + strspn(plain + sign, "0123456789");
    for (size_t i = 0, used = 0; plain[i] != '\0' && used + 2 < sizeof result.text; i++) {
        if (i > sign && i < point && (point - i) % 3 == 0)
            result.text[used++] = ',';
        result.text[used++] = plain[i];
    }
    return result;
}

/* A small percentage keeps two digits, so that none but 0 reads as 0. */
static int decimals_of_percent(double percent) {
    if (percent >= 100 || percent == 0)
        return 0;
    if (percent >= 1)
        return 1;
    return 1 - (int)floor(log10(percent));
}

/* Writes the sign that it is given, and then the size of the percentage. */
static Numeral percent_after(const char *sign, double percent) {
    Numeral result = {""};
    const double size = fabs(percent);
    if (isfinite(size))
        snprintf(result.text, sizeof result.text, "%s%.29s%%", sign,
                 numeral(size, decimals_of_percent(size)).text);
    return result;
}

Numeral numeral_percent(double percent) {
    return percent_after("", percent);
}

Numeral numeral_change(double percent) {
    if (percent == 0)
        return numeral_percent(percent);
    return percent_after(percent > 0 ? "+" : "-", percent);
}

Numeral numeral_p(double p) {
    return p < SMALLEST_P ? (Numeral){"<0.001"} : numeral(p, 3);
}
