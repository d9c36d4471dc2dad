/* The files that a study records, as a shell reads them back. */
#include "support/harness.h"

#include <string.h>

/* Each prints a long list of names, one to a line. */
static const char *const LISTS[] = {
    "seq -f 'map-%g.txt' 100 -1 1",         /* not in a shell's order */
    "seq -f 'm%g' 200; echo m; echo m1",    /* one is just what all share, and one comes twice */
    "seq 1000 1100; echo x",                /* they share nothing */
    "seq -f 'my map %g' 50; echo \"it's\"", /* they need quotes */
    "yes aaaa | head -n 90; echo aaaaa",    /* the shared start and ending could overlap */
};

/* Studies a map of each name that `list` prints. Returns what was said on standard error. */
static const char *record_study(const char *list) {
    shell("{ %s; } >names; while read -r name; do echo '0.$' >\"./$name\"; done <names", list);
    return shell("tr '\\n' '\\0' <names | xargs -0 fogpath compare -a forward -- "
                 "| sed -n 's/^  fogpath compare -a forward/set --/p' >recorded")
        .err;
}

static const char *names_read_back(void) {
    return shell(". ./recorded; printf '%%s\\n' \"$@\"").out;
}

START_TEST(a_shell_gets_the_same_names_whatever_files_come_later) {
    record_study(LISTS[_i]);
    shell("touch map-0.txt m0 aaaaaa");
    ck_assert_str_eq(names_read_back(), read_file("names"));
}
END_TEST

/* Each has too many names to list. */
static const char *const RANGES[] = {"seq -f 'map-%02g.txt' 1100", "seq -f '%05g' 10000 11099"};
static const char *const NOT_RANGES[] = {
    "seq -f 'm%g' 1100 | grep -v m500",
    "seq -f 'm%g' 1100 | sed s/m500/m7/",
    "seq -f 'm%g' 1100 | sed s/m500/m0500/",
};

START_TEST(many_numbered_files_are_recorded_as_a_range) {
    ck_assert_str_eq(record_study(text_of("%s | sort -r", RANGES[_i])), "");
    ck_assert_uint_lt(strlen(read_file("recorded")), 100);
    ck_assert_str_eq(names_read_back(), shell("%s", RANGES[_i]).out);
}
END_TEST

START_TEST(what_is_nearly_a_range_is_cut_short_with_a_notice) {
    assert_contains(record_study(NOT_RANGES[_i]), "cut short");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_shell_gets_the_same_names_whatever_files_come_later, 0,
                        (int)COUNT_OF(LISTS));
    tcase_add_loop_test(tests, many_numbered_files_are_recorded_as_a_range, 0,
                        (int)COUNT_OF(RANGES));
    tcase_add_loop_test(tests, what_is_nearly_a_range_is_cut_short_with_a_notice, 0,
                        (int)COUNT_OF(NOT_RANGES));
}
