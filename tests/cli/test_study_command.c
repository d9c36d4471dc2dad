/* The files that a study records, as a shell reads them back. */
#include "support/harness.h"

/* Each prints a long list of names, one to a line. */
static const char *const LISTS[] = {
    "seq -f 'map-%g.txt' 100 -1 1",         /* not in a shell's order */
    "seq -f 'm%g' 200; echo m; echo m1",    /* one is just what all share, and one comes twice */
    "seq 1000 1100; echo x",                /* they share nothing */
    "seq -f 'my map %g' 50; echo \"it's\"", /* they need quotes */
    "yes aaaa | head -n 90; echo aaaaa",    /* the shared start and ending could overlap */
};

START_TEST(a_shell_gets_the_same_names_whatever_files_come_later) {
    shell("{ %s; } >names; while read -r name; do echo '0.$' >\"$name\"; done <names", LISTS[_i]);
    shell("tr '\\n' '\\0' <names | xargs -0 fogpath compare -a forward -- "
          "| sed -n 's/^  fogpath compare -a forward/set --/p' >recorded");
    shell("touch map-0.txt m0 aaaaaa");
    ck_assert_str_eq(shell(". ./recorded; printf '%%s\\n' \"$@\"").out, read_file("names"));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_shell_gets_the_same_names_whatever_files_come_later, 0,
                        (int)COUNT_OF(LISTS));
}
