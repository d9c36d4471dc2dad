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
    const size_t sign = plain[0] == '-';
    const size_t point = sign + strspn(plain + sign, "0123456789");
    for (size_t i = 0, used = 0; plain[i] != '\0' && used + 2 < sizeof result.text; i++) {
        if (i > sign && i < point && (point - i) % 3 == 0)
            result.text[used++] = ',';
        result.text[used++] = plain[i];
    }
    return result;
}

static Numeral percent_after(const char *sign, double percent) {
    Numeral result = {""};
    /* Small differences keep two digits, so that none but 0 reads as 0. */
    const int decimals = percent >= 100 || percent == 0 ? 0
                         : percent >= 1                 ? 1
                                                        : 1 - (int)floor(log10(percent));
    snprintf(result.text, sizeof result.text, "%s%.29s%%", sign, numeral(percent, decimals).text);
    return result;
}

Numeral numeral_percent(double percent) {
    return isfinite(percent) ? percent_after("", fabs(percent)) : (Numeral){""};
}

Numeral numeral_change(double percent) {
    const char *sign = percent > 0 ? "+" : percent < 0 ? "-" : "";
    return isfinite(percent) ? percent_after(sign, fabs(percent)) : (Numeral){""};
}

Numeral numeral_p(double p) {
    return p < SMALLEST_P ? (Numeral){"<0.001"} : numeral(p, 3);
}
