/* The small parts under everything: escaping, records, counted memory, whole files. */
#include "base/escape.h"
#include "base/memory.h"
#include "base/outfile.h"
#include "base/random.h"
#include "base/record.h"
#include "search/tie_order.h"
#include "support/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    void (*write)(FILE *, const char *);
    const char *text, *expected;
} ESCAPES[] = {
    {write_terminal, "a\033[2Jb\n", "a\\x1b[2Jb\\x0a"},
    {write_terminal, "caf\xc3\xa9 \xc2\x9b \xff", "caf\xc3\xa9 \\xc2\\x9b \\xff"},
    {write_terminal, "\xc0\x9b\xed\xa0\x80\xe2\x80", "\\xc0\\x9b\\xed\\xa0\\x80\\xe2\\x80"},
    {write_json, "a\"b\\c\td\xff", "\"a\\\"b\\\\c\\u0009d\\ufffd\""},
    {write_csv, "plain", "plain"},
    {write_csv, "a,\"b\"", "\"a,\"\"b\"\"\""},
    {write_csv, "\t=a\n", "\\x09=a\\x0a"},
    {write_csv, "=1+1", "\"'=1+1\""},
    {write_csv, "'x", "\"''x\""},
    {write_xml, "<a&\"\001", "&#60;a&#38;&#34;\\x01"},
};

START_TEST(text_stays_text) {
    FILE *out = fopen("out", "w");
    ESCAPES[_i].write(out, ESCAPES[_i].text);
    fclose(out);
    ck_assert_str_eq(read_file("out"), ESCAPES[_i].expected);
}
END_TEST

START_TEST(a_short_buffer_never_splits_a_character) {
    char out[5];
    escape_terminal(out, sizeof out, "abc\xc3\xa9", false);
    ck_assert_str_eq(out, "abc");
    escape_terminal(out, sizeof out, "\xc3\xa9", true);
    ck_assert_str_eq(out, "");
}
END_TEST

START_TEST(one_description_gives_json_and_csv) {
    FILE *out = fopen("out", "w");
    for (RecordStyle style = RECORD_JSON; style <= RECORD_CSV_HEADER; style++) {
        Record record = record_begin(out, style);
        record_pair(&record, "at", 1, 2.5);
        record_real(&record, "sum", 0.1 + 0.2);
        record_real(&record, "far", INFINITY);
        record_flag(&record, "ok", true);
        record_end(&record);
    }
    fclose(out);
    ck_assert_str_eq(read_file("out"),
                     "{\"at\":[1,2.5],\"sum\":0.30000000000000004,\"far\":null,\"ok\":true}\n"
                     "1,2.5,0.30000000000000004,,true\n"
                     "at_x,at_y,sum,far,ok\n");
}
END_TEST

START_TEST(a_meter_follows_growth_and_release) {
    Meter meter = {0};
    size_t capacity = 0;
    char *block = memory_grow(&meter, NULL, &capacity, 100, 1);
    block = memory_grow(&meter, block, &capacity, 5000, 1);
    ck_assert(block != NULL && capacity >= 5000 && meter.now == memory_size(block));
    ck_assert_ptr_null(memory_grow(&meter, block, &capacity, SIZE_MAX / 2, 8));
    memory_free(block);
    ck_assert(meter.now == 0 && meter.peak >= 5000 && meter.peak < 5100);
}
END_TEST

/* The first outputs of the published SplitMix64 for seed 0. */
START_TEST(random_numbers_are_splitmix64) {
    Random random = {0};
    ck_assert_uint_eq(random_next(&random), UINT64_C(0xe220a8397b1dcdaf));
    ck_assert_uint_eq(random_next(&random), UINT64_C(0x6e789e6aa1b965f4));
}
END_TEST

START_TEST(shuffled_ranks_can_be_undone) {
    Random random = {1};
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const uint32_t index = (uint32_t)random_below(&random, RANK_MASK);
        const uint32_t rank = shuffled_rank(index, seed);
        ck_assert(rank <= RANK_MASK && unshuffled_rank(rank, seed) == index);
    }
}
END_TEST

START_TEST(a_file_appears_whole_or_not_at_all) {
    OutFile file;
    Error error;
    ck_assert(outfile_open(&file, "out", false, &error));
    fputs("half", file.stream);
    outfile_abandon(&file);
    ck_assert_str_eq(shell("ls -A").out, "");

    ck_assert(outfile_open(&file, "out", false, &error));
    write_file("out", "came first");
    ck_assert(!outfile_commit(&file, &error));
    assert_contains(error.text, "already exists");
    ck_assert(!outfile_open(&file, "out", false, &error));
    ck_assert_str_eq(read_file("out"), "came first");

    shell("chmod 600 out; ln -s out link");
    ck_assert(outfile_open(&file, "link", true, &error));
    fputs("forced", file.stream);
    ck_assert(outfile_commit(&file, &error));
    ck_assert_str_eq(shell("cat out; ls -A; ls -l out | cut -c1-10").out,
                     "forcedlink\nout\n-rw-------\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, text_stays_text, 0, (int)COUNT_OF(ESCAPES));
    tcase_add_test(tests, a_short_buffer_never_splits_a_character);
    tcase_add_test(tests, one_description_gives_json_and_csv);
    tcase_add_test(tests, a_meter_follows_growth_and_release);
    tcase_add_test(tests, random_numbers_are_splitmix64);
    tcase_add_test(tests, shuffled_ranks_can_be_undone);
    tcase_add_test(tests, a_file_appears_whole_or_not_at_all);
}
