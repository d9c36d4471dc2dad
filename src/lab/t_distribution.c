/* Student's t distribution, by way of the incomplete beta function. */
#include "lab/t_distribution.h"

#include <math.h>

enum { MOST_TERMS = 10000, HALVINGS = 60, LARGEST_CRITICAL = 1000 };

static double away_from_zero(double value) {
    return fabs(value) < 1e-300 ? 1e-300 : value;
}

/* Evaluates the continued fraction 1 + d1 / (1 + d2 / (1 + ...)) of Abramowitz and Stegun 26.5.8.
 * Lentz's method (1976) takes it from the front, until a term no longer changes the value. */
static double beta_fraction(double a, double b, double x) {
    double value = 1;
    double numerators = 1; /* each is the ratio of two successive ones */
    double denominators = INFINITY;
    for (int term = 1; term < MOST_TERMS; term++) {
        const double m = floor(term / 2.0);
        const double top = term % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m);
        const double d = top * x / ((a + term - 1) * (a + term));
        numerators = away_from_zero(1 + d / numerators);
        denominators = away_from_zero(1 + d / denominators);
        value *= numerators / denominators;
        if (fabs(numerators / denominators - 1) < 1e-15)
            break;
    }
    return value;
}

/* Returns the regularised function I_x(a, b). The caller gives y = 1 - x, since it can work that
 * out with less rounding. */
static double incomplete_beta(double a, double b, double x, double y) {
    const double front = exp(a * log(x) + b * log(y) + lgamma(a + b) - lgamma(a) - lgamma(b));
    /* The fraction converges quickly only below the peak; symmetry covers the rest. */
    if (x < (a + 1) / (a + b + 2))
        return front / (a * beta_fraction(a, b, x));
    return 1 - front / (b * beta_fraction(b, a, y));
}

double student_tails(double t, double degrees) {
    const double sum = degrees + t * t;
    if (!isfinite(sum))
        return isnan(sum) ? NAN : 0;
    return incomplete_beta(degrees / 2, 0.5, degrees / sum, t * t / sum);
}

double student_critical(double chance, double degrees) {
    double low = 0;
    double high = LARGEST_CRITICAL;
    for (int i = 0; i < HALVINGS; i++) {
        const double middle = (low + high) / 2;
        if (student_tails(middle, degrees) > chance)
            low = middle;
        else
            high = middle;
    }
    return high;
}
