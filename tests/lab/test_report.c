/* fogpath report: merging shards, noticing what is wrong with them, and reading old files. */
#include "lab/saved_studies.h"
#include "support/harness.h"
#include "support/names.h"

#include <string.h>

#define STUDY "fogpath experiment adaptive --count 10 --low-memory "
#define UNTIMED " --format csv | grep -v ^seconds"
#define DATA "\"$FOGPATH_SOURCE\"/tests/data"

static void make_shards(void) {
    ck_assert_int_eq(shell("for k in 1 2 3 4; do " STUDY "--shard $k/4 > $k.csv; done").status, 0);
}

static void assert_same_as_whole(const char *command) {
    const Outcome merged = shell("%s" UNTIMED, command);
    ck_assert_str_eq(merged.err, "");
    assert_contains(merged.out, "adaptive-maze");
    ck_assert(strcmp(merged.out, shell(STUDY UNTIMED).out) == 0);
}

START_TEST(shards_merge_in_any_order) {
    make_shards();
    assert_same_as_whole("fogpath report 3.csv 1.csv 4.csv 2.csv");
    assert_same_as_whole("cat 4.csv 2.csv 1.csv 3.csv | fogpath report -");
    ck_assert_int_eq(shell("fogpath report ?.csv").status, 0);
}
END_TEST

/* There are more shards than maps, so two are empty. */
START_TEST(shards_run_under_gnu_parallel) {
    if (!have_program("parallel"))
        return;
    ck_assert_int_eq(shell("seq 12 | parallel -j 3 " STUDY "--shard {}/12 -o parts").status, 0);
    assert_same_as_whole("fogpath report parts/*");
}
END_TEST

START_TEST(saved_rows_give_the_same_files_again) {
    const Outcome outcome =
        shell("fogpath experiment q11 -o first && "
              "fogpath report first/*-rows.csv -o second && diff -r first second");
    ck_assert_msg(outcome.status == 0, "%.2000s%s", outcome.out, outcome.err);
}
END_TEST

static const struct {
    const char *damage, *says;
} FAULTS[] = {
    {"rm 3.csv", "adaptive-maze: shard 3/4 is missing"},
    {"rm 2.csv 3.csv 4.csv", "adaptive-random: shards 2/4 to 4/4 are missing"},
    {"cp 2.csv 5.csv", "shard 2/4 is doubled, in 2.csv and 5.csv; 6 repeated rows left out"},
    {"sed -i '$d' 1.csv", "shard 1/4 is incomplete: 1.csv has all results for 2 of its 3 maps"},
    {"head -c -3 1.csv > x; mv x 1.csv", "1.csv:19: the row is cut short"},
    {"head -c -200 1.csv > x; mv x 1.csv", "1.csv:19: the row is cut short"},
    {": > 4.csv", "4.csv: is empty"},
    {"sed -i /maze/d ?.csv",
     "only 2 of the 3 studies of 'fogpath experiment adaptive --count 10 --low-memory'"},
    {STUDY "--shard 2/3 > 2.csv", "2.csv:2: this study is in 3 parts here, but in 4"},
    {STUDY "--seed 2 --shard 2/4 > 2.csv", "adaptive-random: shard 2/4 is missing"},
    {"sed -i 's/,fogpath [0-9.]*,/,fogpath 99,/' 2.csv", "2.csv:2: this row is from fogpath 99"},
    {"sed -i s/rows-1/rows-2/ 2.csv", "2.csv:2: the layout 'rows-2' is damaged, or from a later"},
    {"sed -i s,adaptive-maze,../maze, 2.csv", "2.csv:8: a study's name has letters"},
    {"sed -i 3s/true/maybe/ 2.csv", "2.csv:3: reached must be true or false, not 'maybe'"},
    {"sed -i '3s/true,[0-9]*/true,\"1,234\"/' 2.csv", "2.csv:3: length is '1,234'; save numbers"},
    {"sed -i '3s/true,/true,-/' 2.csv", "2.csv:3: length must be a plain number"},
    {"sed -i 1s/searches/plans/ 2.csv", "2.csv:1: there is no column named searches"},
    {STUDY "--format csv > 5.csv", "5.csv:1: these are means"},
};

START_TEST(what_is_wrong_is_named) {
    make_shards();
    ck_assert_int_eq(shell("%s", FAULTS[_i].damage).status, 0);
    const Outcome outcome = shell("fogpath report ?.csv");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, FAULTS[_i].says);
    assert_contains(outcome.out, "Compared with forward");
}
END_TEST

START_TEST(a_doubled_shard_counts_once) {
    make_shards();
    assert_same_as_whole("fogpath report ?.csv 2.csv 2> /dev/null");
}
END_TEST

/* These files were saved by version 0.1.0. Never write them again. */
START_TEST(the_first_release_s_files_still_open) {
    const Outcome rows = shell("fogpath report " DATA "/rows-1.csv --format csv");
    ck_assert_int_eq(rows.status, 0);
    assert_contains(rows.out, "\nexpanded,adaptive,forward,3,0,110940");
    assert_contains(rows.out,
                    ",3,7,fogpath 0.1.0,fogpath experiment adaptive --count 3 --seed 7\n");

    /* Two outputs of `run`, of which only one has the columns optimal and path. */
    const Outcome runs = shell("fogpath report " DATA "/run-1.csv --format csv");
    ck_assert_int_eq(runs.status, 0);
    assert_contains(runs.out, "\nexpanded,forward,forward,2,1,25.5,");
    assert_contains(runs.out, "\nexpanded,adaptive,forward,2,1,22.5,");
    assert_contains(runs.out, "\noptimal,forward,forward,2,1,,");
}
END_TEST

/* Of a file with no quotes. */
static const char *const RESAVINGS[] = {
    "sed 's/,/;/g; s/\\([0-9]\\)\\.\\([0-9]\\)/\\1,\\2/g; s/true/WAHR/'",
    "tr , '\\t' | iconv -t UTF-16",
    "sed 's/[^,]*/\"&\"/g; s/true/TRUE/; s/$/\\r/; 1s/^/\\xef\\xbb\\xbf/'",
    "sed '1s/^/My results,,\\n\\n/; 3s/$/\\n,,,,/; $s/$/\\nSaved on Monday/'",
    "sed 's/^/1,/; s/$/,,/'",
    "sed '1s/sight_checks/Sight Checks/; s/true,\\([^,]*\\),1,/True, \\1 ,1.0,/'",
};

START_TEST(a_spreadsheet_may_save_the_rows_again) {
    shell("fogpath experiment q12 -n 4 --per-map --format csv | cut -d, -f1-22 > plain.csv");
    const Outcome again =
        shell("cat plain.csv | %s | fogpath report - --format csv", RESAVINGS[_i]);
    ck_assert_msg(again.status == 0, "%s", again.err);
    ck_assert(strcmp(again.out, shell("fogpath report - --format csv < plain.csv").out) == 0);
}
END_TEST

START_TEST(runs_are_paired_by_map) {
    write_file("a", "0.\n.$\n");
    write_file("b", "0..\n..$\n");
    write_file("shut", "0H.\nHH$\n");
    shell("fogpath run -a astar a b shut --format csv > 1.csv;"
          "fogpath run -a theta shut b --format csv > 2.csv");
    assert_contains(read_file("2.csv"), ",false,,1,");
    const Outcome outcome = shell("fogpath report 1.csv 2.csv --format csv");
    assert_contains(outcome.err, "has all results for 2 of its 3 maps");
    assert_contains(outcome.out, "\nlength,astar,astar,1,1,2.41421356237309");
}
END_TEST

START_TEST(runs_under_other_conditions_are_not_paired) {
    write_file("a", ".0H\n..$\n");
    const Outcome outcome = shell("fogpath run a --format csv >a.csv; "
                                  "fogpath run a -a adaptive %s --format csv "
                                  ">b.csv; fogpath report a.csv b.csv",
                                  _i == 0 ? "--walls known" : "--goal 0,0");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "runs on a differ");
}
END_TEST

START_TEST(file_names_come_back_as_they_were) {
    const int count = write_hostile_maps();
    const Outcome outcome =
        shell("fogpath compare -a forward --shard 1/1 -- *.map > rows.csv && "
              "fogpath report rows.csv --per-map --format csv | cmp - rows.csv");
    ck_assert_int_eq(outcome.status, 0);
    const char *json = shell("fogpath report rows.csv --format json").out;
    ck_assert(json_number(json, "n") + json_number(json, "unreachable") == count);
}
END_TEST

static void count_complaint(void *count, const char *text) {
    *(int *)count += text[0] != '\0';
}

static void skip_map(void *context, size_t map_number, const Result *results) {
    (void)context, (void)map_number, (void)results;
}

static bool seems_whole(const char *bytes, size_t size) {
    SavedStudies saved = {0};
    Error error;
    int faults = !saved_read(&saved, "rows", bytes, size, &error);
    const Complaints complaints = {count_complaint, &faults};
    saved_sort(&saved, &complaints);
    for (size_t i = 0; i < saved.count; i++)
        faults += !saved_replay(&saved, i, skip_map, NULL, &complaints, &error);
    faults += saved.count == 0;
    saved_free(&saved);
    return faults == 0;
}

START_TEST(a_cut_at_any_byte_is_noticed) {
    const char *rows = shell("cat " DATA "/rows-1.csv").out;
    const size_t whole = strlen(rows) - 1; /* the last newline holds nothing */
    ck_assert(seems_whole(rows, whole));
    for (size_t size = 0; size < whole; size++) {
        if (seems_whole(rows, size))
            ck_abort_msg("a cut after %zu bytes went unnoticed", size);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, shards_merge_in_any_order);
    tcase_add_test(tests, shards_run_under_gnu_parallel);
    tcase_add_test(tests, saved_rows_give_the_same_files_again);
    tcase_add_loop_test(tests, what_is_wrong_is_named, 0, COUNT_OF(FAULTS));
    tcase_add_test(tests, a_doubled_shard_counts_once);
    tcase_add_test(tests, the_first_release_s_files_still_open);
    tcase_add_loop_test(tests, a_spreadsheet_may_save_the_rows_again, 0, COUNT_OF(RESAVINGS));
    tcase_add_test(tests, runs_are_paired_by_map);
    tcase_add_loop_test(tests, runs_under_other_conditions_are_not_paired, 0, 2);
    tcase_add_test(tests, file_names_come_back_as_they_were);
    tcase_add_test(tests, a_cut_at_any_byte_is_noticed);
}
