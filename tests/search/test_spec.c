/* The written form of an algorithm and its options. */
#include "support/harness.h"
#include "support/maps.h"

static const char *formatted(const Spec *spec) {
    char text[SPEC_TEXT_SIZE];
    spec_format(spec, text);
    return text_of("%s", text);
}

static const char *const CANONICAL[][2] = {
    {"forward,ties=larger-g", "forward"},
    {"forward,replan=every-move,sense=8", "forward,rules=usc"},
    {"forward,rules=usc,sense=4", "forward,replan=every-move"},
    {"theta,reopen,weight=0.50", "theta,weight=0.5,reopen"},
    {"theta,reopen,reopen=off", "theta"},
    {"adaptive,tie-seed=0", "adaptive,tie-seed=0"},
    {"rtaa,lookahead=7,tie-seed=18446744073709551615",
     "rtaa,tie-seed=18446744073709551615,lookahead=7"},
};

START_TEST(a_spec_has_one_written_form) {
    Spec spec = spec_of(CANONICAL[_i][0]);
    ck_assert_str_eq(formatted(&spec), CANONICAL[_i][1]);
    spec = spec_of(CANONICAL[_i][1]);
    ck_assert_str_eq(formatted(&spec), CANONICAL[_i][1]);
}
END_TEST

static const char *const REFUSED[][2] = {
    {"", "unknown algorithm ''"},
    {"foward", "choose from: forward backward"},
    {"forward,tie=1", "unknown option 'tie'"},
    {"forward,reopen", "forward does not take the option reopen"},
    {"forward,ties", "ties needs a value"},
    {"forward,ties=big", "larger-g|smaller-g|fifo, not 'big'"},
    {"forward,tie-seed=-1", "not '-1'"},
    {"theta,weight=nan", "not 'nan'"},
    {"rtaa,lookahead=0", "from 1 to"},
};

START_TEST(a_bad_spec_says_why) {
    Spec spec;
    Error error;
    ck_assert(!spec_parse(REFUSED[_i][0], &spec, &error));
    assert_contains(error.text, REFUSED[_i][1]);
}
END_TEST

START_TEST(switching_keeps_the_options_that_fit) {
    const Spec forward = spec_of("forward,ties=smaller-g,rules=usc");
    const Spec adaptive = spec_switch(&forward, &adaptive_algorithm);
    const Spec theta = spec_switch(&forward, &theta_algorithm);
    ck_assert_str_eq(formatted(&adaptive), "adaptive,ties=smaller-g,rules=usc");
    ck_assert_str_eq(formatted(&theta), "theta,ties=smaller-g");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_spec_has_one_written_form, 0, (int)COUNT_OF(CANONICAL));
    tcase_add_loop_test(tests, a_bad_spec_says_why, 0, (int)COUNT_OF(REFUSED));
    tcase_add_test(tests, switching_keeps_the_options_that_fit);
}
