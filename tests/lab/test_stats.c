/* The statistics, against values from SciPy and NumPy. */
#include "base/numeral.h"
#include "base/phrase.h"
#include "base/random.h"
#include "lab/stats.h"
#include "lab/t_distribution.h"
#include "support/harness.h"

#include <math.h>

enum { MOST_VALUES = 400 };

static void assert_close(double value, double expected) {
    ck_assert_double_eq_tol(value, expected, 1e-7 * fabs(expected) + 1e-300);
}

/* From scipy.stats: t.ppf times sem, ttest_rel and wilcoxon. For the small sample with ties, the
 * Wilcoxon p is permutation_test's over all signs. */
typedef struct {
    double mean, margin, t, t_p, wilcoxon, wilcoxon_p;
} Answer;

static void assert_answer(double *values, size_t count, Answer answer) {
    assert_close(stats_mean(values, count).mean, answer.mean);
    assert_close(stats_mean(values, count).margin, answer.margin);
    assert_close(stats_t_test(values, count).statistic, answer.t);
    assert_close(stats_t_test(values, count).p, answer.t_p);
    assert_close(stats_wilcoxon(values, count, 0).statistic, answer.wilcoxon);
    assert_close(stats_wilcoxon(values, count, 0).p, answer.wilcoxon_p);
}

START_TEST(small_samples_match_scipy) {
    assert_answer(
        (double[]){6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75}, 15,
        (Answer){20.9333333333, 20.9021400149, 2.14798746133, 0.0497029440218, 24, 0.041259765625});
    assert_answer((double[]){1, -1, 2, 2, 0, 3, 3, -3, 4, 5, 0, 2}, 12,
                  (Answer){1.5, 1.42072981171, 2.32379000772, 0.0403077816143, 8.5, 0.0546875});
    assert_answer((double[]){3, 5}, 2, (Answer){4, 12.7062047364, 4, 0.155958260755, 0, 0.5});
    assert_answer(
        (double[]){1, -1, 2, -2.5, 3, -3.5}, 6,
        (Answer){-0.166666666667, 2.70963117185, -0.158113883008, 0.880554455436, 9.5, 0.875});
}
END_TEST

static double *scramble(double *values, int count, int modulus, int offset) {
    for (int i = 0; i < count; i++)
        values[i] = (i * i * 37 + i * 11) % modulus - offset;
    return values;
}

START_TEST(samples_with_ties_and_zeros_match_scipy) {
    double values[MOST_VALUES];
    assert_answer(
        scramble(values, 400, 1009, 470), 400,
        (Answer){23.19, 29.6627068639, 1.53694179704, 0.125100155254, 36559, 0.125910126975});
}
END_TEST

/* From the definition: every way to sign the ranks, with each rank counted out afresh. */
static double enumerated_p(const double *values, size_t count) {
    double ranks[MOST_VALUES];
    size_t ranked = 0;
    double observed = 0;
    for (size_t i = 0; i < count; i++) {
        if (values[i] == 0)
            continue;
        double rank = 0.5;
        for (size_t j = 0; j < count; j++) {
            if (values[j] != 0 && fabs(values[j]) <= fabs(values[i]))
                rank += fabs(values[j]) < fabs(values[i]) ? 1 : 0.5;
        }
        ranks[ranked++] = rank;
        observed += copysign(rank, values[i]);
    }
    double as_extreme = 0;
    for (uint32_t signs = 0; signs < 1U << ranked; signs++) {
        double sum = 0;
        for (size_t i = 0; i < ranked; i++)
            sum += signs >> i & 1 ? ranks[i] : -ranks[i];
        as_extreme += fabs(sum) >= fabs(observed);
    }
    return ldexp(as_extreme, -(int)ranked);
}

START_TEST(wilcoxon_matches_enumeration_among_any_number_of_zeros) {
    Random random = {14};
    for (int trial = 0; trial < 300; trial++) {
        double values[MOST_VALUES] = {0};
        const int32_t differing = 1 + trial % 16;
        const int32_t sizes = 1 + random_below(&random, 12); /* the fewer, the more ties */
        for (int32_t i = 0; i < differing; i++)
            values[i] = (1 + random_below(&random, sizes)) * (random_chance(&random, 0.3) ? -1 : 1);
        const size_t count = (size_t)differing + (size_t)random_below(&random, 100);
        const double expected = enumerated_p(values, count);
        assert_close(stats_wilcoxon(values, count, 0).p, expected);
    }
}
END_TEST

/* With all sizes tied it is the sign test: twice the binomial tail of 17 in 50. */
START_TEST(wilcoxon_is_exact_for_fifty_ties) {
    double values[MOST_VALUES] = {0};
    double ways = 1;
    double tail = 1;
    for (int k = 1; k <= 17; k++) {
        ways = ways * (51 - k) / k;
        tail += ways;
    }
    for (int i = 0; i < 50; i++)
        values[i] = i < 17 ? -3 : 3;
    assert_close(stats_wilcoxon(values, MOST_VALUES, 0).p, ldexp(2 * tail, -50));
}
END_TEST

START_TEST(wilcoxon_is_exact_up_to_fifty) {
    double values[51];
    for (int i = 0; i < 51; i++)
        values[i] = i % 3 == 0 ? -(i + 1) : i + 1;
    assert_answer(
        values, 50,
        (Answer){8.5, 8.04982722579, 2.12195728107, 0.0389218722984, 425, 0.0399683465284});
    assert_answer(values, 51,
                  (Answer){9.33333333333, 8.06208482891, 2.3252734359, 0.0241557999295, 425,
                           0.0256887399937});
}
END_TEST

START_TEST(student_matches_scipy_far_into_the_tail) {
    static const double answers[][3] = {{0.5, 1, 0.704832764699},      {2, 3, 0.139325968559},
                                        {2.0096, 49, 0.0499972856967}, {26, 49, 2.51611026269e-30},
                                        {0.001, 10, 0.999221783375},   {1.96, 1e6, 0.0499960675853},
                                        {-5, 1e7, 5.73312807501e-07}};
    for (size_t i = 0; i < COUNT_OF(answers); i++)
        assert_close(student_tails(answers[i][0], answers[i][1]), answers[i][2]);
}
END_TEST

/* SciPy has no number for the first of these: its t is 0/0. */
START_TEST(differences_without_spread_have_an_answer) {
    double zeros[20] = {0};
    ck_assert(stats_t_test(zeros, 20).p == 1);
    ck_assert(stats_wilcoxon(zeros, 20, 0).p == 1);
    double tenths[] = {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1};
    ck_assert(stats_mean(tenths, 7).margin == 0);
    ck_assert(stats_t_test(tenths, 7).p == 0);
    assert_close(stats_wilcoxon(tenths, 7, 0).p, 2.0 / 128);
    ck_assert(isnan(stats_mean(tenths, 1).margin) && isnan(stats_t_test(tenths, 1).p));
}
END_TEST

START_TEST(sizes_within_the_tolerance_share_a_rank) {
    assert_close(stats_wilcoxon((double[]){-1, 1 + 1e-13, 2}, 3, 1e-12).statistic, 1.5);
    assert_close(stats_wilcoxon((double[]){-1, 1 + 1e-13, 2}, 3, 0).statistic, 1);
}
END_TEST

START_TEST(quartiles_match_numpy) {
    const Quartiles found = stats_quartiles((double[]){1, -1, 2, -2.5, 3, -3.5}, 6);
    ck_assert(found.min == -3.5 && found.lower == -2.125 && found.median == 0 &&
              found.upper == 1.75 && found.max == 3);
}
END_TEST

/* In order, 0.005 * 5, 0.01 * 4, 0.03 * 3, then 0.04 * 2 raised to 0.09, and 0.7 * 1. */
START_TEST(holm_steps_down) {
    static const double p[] = {0.01, 0.04, 0.03, 0.005, 0.7};
    static const double corrected[] = {0.04, 0.09, 0.09, 0.025, 0.7};
    for (size_t i = 0; i < COUNT_OF(p); i++)
        assert_close(stats_holm(p, COUNT_OF(p), i), corrected[i]);
    assert_close(stats_holm((double[]){0.02, 0.02}, 2, 1), 0.04);
    assert_close(stats_holm((double[]){0.6, 0.9}, 2, 0), 1);
}
END_TEST

START_TEST(numbers_read_well) {
    const struct {
        Numeral found;
        const char *expected;
    } cases[] = {{numeral(1234567.89, 1), "1,234,567.9"},
                 {numeral(-999.6, 0), "-1,000"},
                 {numeral(NAN, 0), ""},
                 {numeral_change(2546.2), "+2,546%"},
                 {numeral_change(-0.00456), "-0.0046%"},
                 {numeral_change(0), "0%"},
                 {numeral_p(0.00099), "<0.001"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(cases[i].found.text, cases[i].expected);

    char text[8];
    Phrase phrase = {"far too"};
    phrase_add(&phrase, " long");
    phrase_copy(text, sizeof text, &phrase);
    ck_assert_str_eq(text, "far ...");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, small_samples_match_scipy);
    tcase_add_test(tests, samples_with_ties_and_zeros_match_scipy);
    tcase_add_test(tests, wilcoxon_matches_enumeration_among_any_number_of_zeros);
    tcase_add_test(tests, wilcoxon_is_exact_for_fifty_ties);
    tcase_add_test(tests, wilcoxon_is_exact_up_to_fifty);
    tcase_add_test(tests, student_matches_scipy_far_into_the_tail);
    tcase_add_test(tests, differences_without_spread_have_an_answer);
    tcase_add_test(tests, sizes_within_the_tolerance_share_a_rank);
    tcase_add_test(tests, quartiles_match_numpy);
    tcase_add_test(tests, holm_steps_down);
    tcase_add_test(tests, numbers_read_well);
}
