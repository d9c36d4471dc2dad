/* Descriptive statistics, and two-sided tests on paired differences. */
#include "lab/stats.h"

#include "lab/t_distribution.h"

#include <assert.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

/* Wilcoxon's p is exact up to this many differences, and a normal approximation beyond. Zeros have
 * no rank, so they do not count: four differences among fifty maps are a sample of four. */
enum { MOST_EXACT = 50 };

Mean stats_mean(const double *values, size_t count) {
    assert(count > 0);
    const double n = (double)count;
    double sum = 0; /* of distances from the first value, so equal values have no rounding error */
    for (size_t i = 0; i < count; i++)
        sum += values[i] - values[0];
    const double mean = values[0] + sum / n;
    if (count < 2)
        return (Mean){mean, NAN, NAN};
    double squares = 0;
    for (size_t i = 0; i < count; i++)
        squares += (values[i] - mean) * (values[i] - mean);
    const double deviation = sqrt(squares / (n - 1));
    return (Mean){mean, deviation, student_critical(0.05, n - 1) * deviation / sqrt(n)};
}

static int by_value(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    if (a < b)
        return -1;
    return a > b ? 1 : 0;
}

static int by_size(const void *left, const void *right) {
    const double a = fabs(*(const double *)left);
    const double b = fabs(*(const double *)right);
    return by_value(&a, &b);
}

static double quantile(const double *sorted, size_t count, double share) {
    const double place = share * (double)(count - 1);
    const double below = sorted[(size_t)floor(place)];
    return below + (sorted[(size_t)ceil(place)] - below) * (place - floor(place));
}

Quartiles stats_quartiles(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_value);
    return (Quartiles){values[0], quantile(values, count, 0.25), quantile(values, count, 0.5),
                       quantile(values, count, 0.75), values[count - 1]};
}

Significance stats_t_test(const double *differences, size_t count) {
    const Mean mean = stats_mean(differences, count);
    if (mean.mean == 0)
        return (Significance){0, 1};
    const double n = (double)count;
    const double t =
        mean.deviation == 0 ? copysign(INFINITY, mean.mean) : mean.mean / mean.deviation * sqrt(n);
    return (Significance){t, student_tails(t, n - 1)};
}

/* A shared rank may end in a half, so ranks are kept doubled. */
typedef struct {
    double positive, total; /* sums of ranks */
    double squares;
    size_t doubled[MOST_EXACT];
} RankSums;

/* Ranks differences that are sorted by size, from 1. A stretch of equal sizes would have the ranks
 * first + 1 to end, and each of them gets the mean of those. */
static RankSums rank(const double *sorted, size_t count, double tolerance) {
    RankSums ranking = {0};
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && fabs(sorted[end]) - fabs(sorted[first]) <= tolerance)
            end++;
        const double shared = (double)(first + 1 + end) / 2;
        for (size_t i = first; i < end; i++) {
            ranking.positive += sorted[i] > 0 ? shared : 0;
            ranking.total += shared;
            ranking.squares += shared * shared;
            if (i < MOST_EXACT)
                ranking.doubled[i] = first + 1 + end;
        }
    }
    return ranking;
}

/* Of all ways to give signs to the ranks, the share whose positive sum is at most `sum`. */
static double exact_tail(const RankSums *ranking, size_t count, double sum) {
    assert(count <= MOST_EXACT);

    /* ways[s] counts the subsets of the ranks so far whose doubled sum is s. The sums are gone
     * through downwards, so that no subset takes the new rank twice. */
    double ways[MOST_EXACT * (MOST_EXACT + 1) + 1] = {1};
    const size_t limit = (size_t)(2 * sum);
    for (size_t i = 0; i < count; i++) {
        const size_t doubled = ranking->doubled[i];
        assert(doubled > 0);
        for (size_t to = limit; to >= doubled; to--)
            ways[to] += ways[to - doubled];
    }
    double total = 0;
    for (size_t i = 0; i <= limit; i++)
        total += ways[i];
    return total / pow(2, (double)count);
}

Significance stats_wilcoxon(double *differences, size_t count, double tolerance) {
    qsort(differences, count, sizeof *differences, by_size);
    size_t zeros = 0;
    while (zeros < count && differences[zeros] == 0)
        zeros++;
    if (zeros == count)
        return (Significance){0, 1};
    const RankSums ranking = rank(differences + zeros, count - zeros, tolerance);
    const double smaller = fmin(ranking.positive, ranking.total - ranking.positive);
    if (count - zeros <= MOST_EXACT)
        return (Significance){smaller, fmin(1, 2 * exact_tail(&ranking, count - zeros, smaller))};

    /* Each rank is in the sum with chance 1/2, so it adds a quarter of its square to the variance.
     */
    const double z = (ranking.total / 2 - smaller) / sqrt(ranking.squares / 4);
    return (Significance){smaller, erfc(z / M_SQRT2)};
}

/* Holm multiplies the smallest p by the number of tests, the next by one fewer, and so on. The
 * order must stay, so a p is then raised to the product of any smaller one, if that is more. */
double stats_holm(const double *p, size_t count, size_t which) {
    double corrected = p[which];
    for (size_t i = 0; i < count; i++) {
        double no_smaller = 0;
        for (size_t j = 0; j < count; j++) {
            if (p[j] >= p[i])
                no_smaller++;
        }
        if (p[i] <= p[which])
            corrected = fmax(corrected, fmin(1, p[i] * no_smaller));
    }
    return corrected;
}
