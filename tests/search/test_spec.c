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

/* A row that named another option's field, or no field, would fail this. */
START_TEST(setting_a_number_changes_that_option_and_no_other) {
    const OptionId changed = (OptionId)_i;
    if (option_info(changed)->kind != OPTION_IS_NUMBER)
        return;
    Algorithm takes_all = theta_algorithm;
    takes_all.options = UINT32_MAX;
    const Spec usual = spec_default(&takes_all);
    Spec spec = usual;
    Error error;
    ck_assert_msg(spec_set(&spec, changed, "7", &error), "%s", error.text);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char value[OPTION_TEXT_SIZE];
        ck_assert(spec_differs(&spec, &usual, option, value) == (option == changed));
        if (option == changed)
            ck_assert_str_eq(value, "7");
    }
}
END_TEST

START_TEST(an_algorithm_has_the_fields_that_all_must_have) {
    const Algorithm *algorithm = algorithm_at((size_t)_i);
    ck_assert(algorithm->title != NULL && algorithm->summary != NULL);
    ck_assert(algorithm->world != NULL && algorithm->ops != NULL);
    ck_assert_ptr_eq(algorithm_find(algorithm->name), algorithm);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, setting_a_number_changes_that_option_and_no_other, 0, OPTION_COUNT);
    tcase_add_loop_test(tests, an_algorithm_has_the_fields_that_all_must_have, 0,
                        (int)algorithm_count());
    tcase_add_loop_test(tests, a_spec_has_one_written_form, 0, (int)COUNT_OF(CANONICAL));
    tcase_add_loop_test(tests, a_bad_spec_says_why, 0, (int)COUNT_OF(REFUSED));
    tcase_add_test(tests, switching_keeps_the_options_that_fit);
}
