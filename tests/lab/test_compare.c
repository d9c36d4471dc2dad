/* fogpath compare: its numbers, its sentences, its formats and how it runs. */
#include "support/harness.h"
#include "support/names.h"
#include "support/refusal.h"

#include <math.h>
#include <signal.h>
#include <string.h>

#define PAIR "fogpath compare -a forward -a adaptive "
#define EXAMPLES "\"$FOGPATH_SOURCE\"/maps/examples"

/* The JSON record of one measure and variant. */
static const char *record_of(const char *json, const char *measure, const char *spec) {
    const char *start = text_of("{\"measure\":\"%s\",\"spec\":\"%s\"", measure, spec);
    assert_contains(json, start);
    return strstr(json, start);
}

static const char *unwrapped(const char *command) {
    return shell("%s | tr '\\n' ' '", command).out;
}

START_TEST(means_are_those_of_the_runs) {
    static const char *const measures[] = {"expanded", "generated", "searches",
                                           "length",   "optimal",   "ratio"};
    const char *json = shell(PAIR "--set dfs --count 9 --format json").out;
    const char *runs =
        shell("fogpath run -a adaptive --optimal --format json \"$FOGPATH_SOURCE\"/maps/fog/dfs-0*")
            .out;
    for (size_t i = 0; i < COUNT_OF(measures); i++) {
        double sum = 0;
        for (const char *run = runs; *run != '\0'; run = strchr(run, '\n') + 1)
            sum += json_number(run, measures[i]);
        ck_assert_double_eq_tol(json_number(record_of(json, measures[i], "adaptive"), "mean"),
                                sum / 9, 1e-9);
    }
}
END_TEST

/* SciPy's ttest_rel and wilcoxon on the rows of the same command, then Holm's rule by hand. */
START_TEST(tests_are_paired_and_corrected) {
    const char *json = shell(PAIR "-a backward --set dfs --count 20 --format json").out;
    const char *record = record_of(json, "expanded", "adaptive");
    ck_assert_double_eq_tol(json_number(record, "change_percent"), -1.54426288, 1e-6);
    ck_assert_double_eq_tol(json_number(record, "t_p"), 0.04001672678, 1e-9);
    ck_assert_double_eq_tol(json_number(record, "t_p_holm"), 0.04001672678, 1e-9);
    record = record_of(json, "expanded", "backward");
    ck_assert_double_eq_tol(json_number(record, "wilcoxon_p"), 1.9073486328125e-06, 1e-15);
    ck_assert_double_eq_tol(json_number(record, "wilcoxon_p_holm"), 2 * 1.9073486328125e-06, 1e-15);
}
END_TEST

/* Four differences of one sign come by chance 2 times in 16. */
START_TEST(maps_without_a_difference_add_no_evidence) {
    const char *json = shell("for i in $(seq 46); do echo '0..$' > a$i; done;"
                             "for i in 1 2 3 4; do printf '0..\\n..$\\n' > b$i; done;"
                             "fogpath compare -a forward -a forward,ties=smaller-g a* b* "
                             "--format json")
                           .out;
    const char *record = record_of(json, "expanded", "forward,ties=smaller-g");
    ck_assert(json_number(record, "maps_higher") == 4);
    ck_assert(json_number(record, "wilcoxon_p") == 0.125);
}
END_TEST

START_TEST(a_named_pair_is_tested_as_if_it_stood_alone) {
    const char *alone =
        record_of(shell("fogpath compare -a backward -a adaptive --set dfs -n 9 --format json").out,
                  "expanded", "adaptive");
    const char *named = shell(PAIR "-a backward --versus 2v3 --set dfs -n 9 --format json").out;
    const char *start = "{\"measure\":\"expanded\",\"spec\":\"adaptive\",\"baseline\":\"backward\"";
    assert_contains(named, start);
    named = strstr(named, start);
    ck_assert(json_number(named, "difference") == json_number(alone, "difference"));
    ck_assert(json_number(named, "t_p") == json_number(alone, "t_p"));
    ck_assert(json_number(named, "t_p_holm") > json_number(alone, "t_p_holm"));
}
END_TEST

/* The values wait in blocks of 256 maps. */
START_TEST(means_span_the_blocks_of_the_temporary_file) {
    static const int counts[] = {255, 256, 257, 700};
    const char *command = text_of(PAIR "--set random --size 9x9 -n %d --format json", counts[_i]);
    double sum = 0;
    for (const char *row = shell("%s --per-map | grep '\"spec\":\"adaptive'", command).out;
         *row != '\0'; row = strchr(row, '\n') + 1)
        sum += json_number(row, "generated");
    ck_assert_double_eq_tol(
        json_number(record_of(shell("%s", command).out, "generated", "adaptive"), "mean"),
        sum / counts[_i], 1e-9);
}
END_TEST

/* Straight through the forest is 4 moves at a cost of 20; round it, 6 moves at 1 each. */
START_TEST(on_terrain_the_sentence_and_the_ratio_go_by_cost) {
    write_file("wood", "SfffG\n.....\n");
    const char *command = "fogpath compare -a cell-astar -a bfs --moves 4 --step-cost enter "
                          "--costs f=6.333333333333333 wood";
    const char *json = shell("%s --format json", command).out;
    ck_assert(json_number(record_of(json, "length", "bfs,moves=4,step-cost=enter"), "mean") == 4);
    ck_assert_double_eq_tol(
        json_number(record_of(json, "cost", "bfs,moves=4,step-cost=enter"), "mean"), 20, 1e-4);
    ck_assert_double_eq_tol(
        json_number(record_of(json, "ratio", "bfs,moves=4,step-cost=enter"), "mean"), 20.0 / 6,
        1e-4);
    assert_contains(unwrapped(command), "found paths 3.3 times as dear");
    assert_contains(unwrapped(text_of("%s --shard 1/1 | fogpath report -", command)),
                    "3.3 times as dear");
    ck_assert(strstr(shell(PAIR "--set dfs -n 2").out, "Cost") == NULL);
}
END_TEST

/* Each makes some maps, and then names them. */
static const struct {
    const char *files, *arguments;
} REPRODUCED[] = {
    {"true", "compare -a forward -a adaptive --set dfs -n 3 --seed 5 --size 21x15 -j 2"},
    {"cp " EXAMPLES "/detour.txt \"it's a map\"",
     "compare -a 'forward, ties=smaller-g' --start '(0, 1)' it*"},
    {"cp " EXAMPLES "/detour.txt ./-x; cp ./-x '$(y)*'", "experiment ties -- -x \\$*"},
    {"fogpath generate random --size 9x9 -n 400 -o maps", "compare -a forward maps/*"},
    {"fogpath generate random --size 9x9 -n 400 -o maps",
     "compare -a forward $(ls maps/* | sed '7d; 333,$d') maps/random-01.txt"},
    {"fogpath run --format csv " EXAMPLES "/detour.txt > 'my runs.csv'", "report my*"},
};

START_TEST(the_recorded_command_gives_the_report_again) {
    ck_assert_int_eq(shell("%s", REPRODUCED[_i].files).status, 0);
    const char *untimed = "grep -v '\"measure\":\"seconds'";
    write_file("run.sh",
               "fogpath() { name=$1; shift; command fogpath $name $as \"$@\"; }\n. ./line\n");
    write_file("line", text_of("fogpath %s\n", REPRODUCED[_i].arguments));
    const char *first = shell("as='--format json' sh run.sh | %s", untimed).out;
    assert_contains(first, "\"mean\"");
    write_file("line", shell("as= sh run.sh | sed -n '/^  fogpath /p'").out);
    ck_assert_uint_lt(strlen(read_file("line")), 1700); /* 400 names in full take 8,000 */
    const char *again = shell("as='--format json' sh run.sh | %s", untimed).out;
    ck_assert_msg(strcmp(first, again) == 0, "%s%.900s\n%.900s", read_file("line"), first, again);
}
END_TEST

START_TEST(rounding_error_is_no_difference) {
    const char *json =
        shell("fogpath compare -a visibility -a anya --set vertex --format json").out;
    const char *record = record_of(json, "length", "anya");
    ck_assert(json_number(record, "maps_higher") == 0 && json_number(record, "maps_lower") == 0);
    ck_assert(json_number(record, "t_p") == 1 && json_number(record, "wilcoxon_p") == 1);
}
END_TEST

static const struct {
    const char *options, *says;
} SENTENCES[] = {
    {"-a forward -a forward,ties=smaller-g --set random",
     "Compared with forward (larger-g) over 50 maps, forward (smaller-g) expanded 26.5 times as "
     "many nodes (p < 0.001) and showed no clear difference in moves (+0.43%, p = 0.628)."},
    {"-a forward -a forward,queue=heap --set dfs -n 6",
     "forward (heap) expanded equally many nodes on every map and made equally many moves on"},
    {"-a forward -a adaptive " EXAMPLES "/detour.txt", /* 43 and 37 */
     "over 1 map, adaptive expanded 14.0% fewer nodes and made equally many moves; it takes 6"},
    {"-a theta -a theta,no-squeeze --set vertex",
     "showed no clear difference in expansions (+6.3%, p = 0.761) or in path length (+0.21%,"},
    {"-a forward -a adaptive --rules usc --set dfs", "significant by the Wilcoxon test alone"},
    {"-a forward -a jps --set dfs -n 2", "different worlds"},
    {"-a forward -a adaptive " EXAMPLES "/walled-in.txt", "There is nothing to average."},
};

START_TEST(the_sentence_says_what_the_data_show) {
    assert_contains(unwrapped(text_of("fogpath compare %s", SENTENCES[_i].options)),
                    SENTENCES[_i].says);
}
END_TEST

START_TEST(unreachable_maps_are_kept_apart) {
    write_file("open", "0.\n.$\n");
    write_file("shut", "0H.\nHH$\n");
    write_file("tight", "0H.\nH..\n..$\n");
    const char *command = "fogpath compare -a theta -a theta,no-squeeze open shut tight";
    assert_contains(unwrapped(command),
                    "unreachable on 2 maps (shut, tight), on 1 of them for some "
                    "variants only. The figures are for the other 1.");
    const Outcome outcome = shell("%s --format json", command);
    const char *record = record_of(outcome.out, "length", "theta");
    ck_assert_int_eq(outcome.status, 0);
    ck_assert(json_number(record, "n") == 1 && json_number(record, "unreachable") == 2);
    ck_assert_double_eq_tol(json_number(record, "mean"), sqrt(2), 1e-12);
    assert_contains(shell("%s --per-map", command).out, "no path");
}
END_TEST

START_TEST(a_bad_map_does_not_stop_the_rest) {
    const Outcome outcome = shell(PAIR "absent " EXAMPLES "/detour.txt");
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, "absent");
    assert_contains(outcome.out, "Incomplete: only 1 of the 2 maps have results.");
}
END_TEST

START_TEST(a_moved_endpoint_is_told) {
    assert_contains(shell(PAIR EXAMPLES "/trace.txt").err,
                    "trace.txt: forward moves between cells");
}
END_TEST

START_TEST(any_number_of_threads_gives_the_same) {
    static const char *const ways[] = {"--per-map --format json | sed 's/\"seconds\":[^,]*//'",
                                       "--format csv | grep -v ^seconds"};
    const char *alone = shell(PAIR "--set maze -n 24 -j 1 %s", ways[_i]).out;
    ck_assert_uint_gt(strlen(alone), 1000);
    ck_assert(strcmp(alone, shell(PAIR "--set maze -n 24 -j 7 %s", ways[_i]).out) == 0);
}
END_TEST

/* Runs a batch that would take hours, and interrupts it once three lines are out. */
static Outcome interrupt(const char *options, const char *signal_name) {
    signal(SIGINT, SIG_DFL); /* in case the tests were started in the background */
    return shell("{ sh -c 'echo $$ > pid; exec " PAIR
                 "--set maze -n 9000000 %s'; echo $? > status; }"
                 "| { for i in 1 2 3; do IFS= read -r line; printf '%%s\\n' \"$line\"; done;"
                 "    kill -%s $(cat pid); cat; } | tee kept",
                 options, signal_name);
}

START_TEST(an_interruption_keeps_the_finished_rows) {
    assert_contains(interrupt("--shard 1/2", "TERM").err, "interrupted; kept the results of");
    ck_assert_str_eq(read_file("status"), "143\n");
    const Outcome report = shell("fogpath report kept");
    assert_contains(report.err, "shard 1/2 is incomplete");
    ck_assert(strstr(report.err, "cut short") == NULL);
    assert_contains(report.out, "Compared with forward");

    const Outcome text = interrupt("--per-map", "INT");
    ck_assert_str_eq(read_file("status"), "130\n");
    assert_contains(text.out, "Incomplete: only");
    assert_contains(text.out, "Compared with forward");
}
END_TEST

START_TEST(a_terminal_gets_a_progress_bar) {
    if (!have_program("script"))
        return;
    const Outcome outcome =
        shell("script -qec 'echo $$ > pid; exec " PAIR "--set maze -n 9000000' /dev/null"
              "| { head -c 600; kill $(cat pid); cat > /dev/null; }");
    assert_contains(outcome.out, "compare [....................] ");
}
END_TEST

START_TEST(file_names_stay_text) {
    write_hostile_maps();
    ck_assert_int_eq(shell(PAIR "--per-map -o out -- *.map").status, 0);
    ck_assert_int_eq(shell("grep \"$(printf '\\033')\" out/*.txt out/*.md out/*.tex out/*.json "
                           "out/*.svg out/*.html")
                         .status,
                     1);
    assert_contains(read_file("out/compare-rows.csv"), "\n\"'=1+2.map\",3,2,");
    assert_contains(read_file("out/compare.md"), "| \\[3pt\\]\\*\\`\\|\\`.map | forward |");
    assert_contains(read_file("out/compare.md"), "\\<b\\>\\&amp;");
    assert_contains(shell(PAIR "--per-map --format json -- *.map").out,
                    "red\\u001b[31m\\u000aline");
    if (have_program("xmllint"))
        ck_assert_int_eq(shell("xmllint --noout out/compare.svg").status, 0);
    if (have_program("pdflatex")) {
        const Outcome latex = shell("pdflatex -halt-on-error out/compare.tex");
        ck_assert_msg(latex.status == 0, "%.3000s", latex.out);
    }
}
END_TEST

START_TEST(a_file_s_ending_chooses_its_format) {
    assert_contains(shell(PAIR "--set dfs -n 2 -o one.tex && tail -n 1 one.tex").out,
                    "\\end{document}");
    assert_contains(shell(PAIR "--set dfs -n 2 -o one.svg && cat one.svg").out,
                    ">Ratio to optimum<");
    assert_contains(shell(PAIR "--set dfs --shard 2/50 -o one.csv && cat one.csv").out,
                    "\ndfs-02,");
}
END_TEST

START_TEST(files_are_replaced_only_by_force) {
    ck_assert_int_eq(shell("mkdir out && echo mine > out/compare.tex").status, 0);
    assert_contains(shell(PAIR "--set dfs -n 2 -o out").err, "out/compare.tex: already exists");
    ck_assert_str_eq(shell("ls -A out; cat out/*").out, "compare.tex\nmine\n");
    assert_contains(shell(PAIR "--set dfs -n 2 -o out --force").err, "wrote 8 files in out");
    assert_contains(shell(PAIR "--set dfs -n 2 -o out/compare.tex").err, "already exists");
    ck_assert_int_eq(shell(PAIR "--set dfs -n 2 > /dev/full").status, 2);
    assert_contains(shell("TMPDIR=absent " PAIR "--set dfs").err,
                    "absent: cannot make a temporary");
}
END_TEST

static const Refusal MISTAKES[] = {
    {"--set dfs", "name the variants"},
    {"-a forward", "name some maps"},
    {"-a forward -a forward,ties=larger-g --set dfs", "two of the variants are the same"},
    {"-a forward -a theta --reopen --set dfs", "forward does not take the option reopen"},
    {"-a forward --count 5 map", "--count is for built-in maps"},
    {"-a forward --set dfs --start 1,1", "--start is for maps from files"},
    {"-a forward --set dfs --shard 0/4", "K from 1 to N"},
    {"-a forward --set dfs --shard 5/4", "K from 1 to N"},
    {"-a forward --set dfs --shard 1/4 --format json", "a shard is always CSV"},
    {"-a forward --set dfs --format csv -o out", "-o DIR writes every format"},
    {"-a forward --set dfs --size 3x9", "--size takes WxH, each from 5"},
    {"-a forward --set maze --density 0.2", "a maze has no density"},
    {"-a forward --size 9x9 map", "--size is for built-in maps"},
    {"-a forward -a adaptive --set dfs --versus 3v1", "two of the variants 1 to 2"},
    {"-a forward --set dfs --per-map --format html", "a web page has no --per-map rows"},
    {"-a forward --set dfs --jobs 0", "--jobs takes"},
};

START_TEST(mistakes_are_explained) {
    assert_refused("compare", MISTAKES[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, means_are_those_of_the_runs);
    tcase_add_test(tests, tests_are_paired_and_corrected);
    tcase_add_test(tests, maps_without_a_difference_add_no_evidence);
    tcase_add_test(tests, a_named_pair_is_tested_as_if_it_stood_alone);
    tcase_add_loop_test(tests, means_span_the_blocks_of_the_temporary_file, 0, 4);
    tcase_add_test(tests, on_terrain_the_sentence_and_the_ratio_go_by_cost);
    tcase_add_loop_test(tests, the_recorded_command_gives_the_report_again, 0,
                        COUNT_OF(REPRODUCED));
    tcase_add_test(tests, rounding_error_is_no_difference);
    tcase_add_loop_test(tests, the_sentence_says_what_the_data_show, 0, COUNT_OF(SENTENCES));
    tcase_add_test(tests, unreachable_maps_are_kept_apart);
    tcase_add_test(tests, a_bad_map_does_not_stop_the_rest);
    tcase_add_loop_test(tests, any_number_of_threads_gives_the_same, 0, 2);
    tcase_add_test(tests, an_interruption_keeps_the_finished_rows);
    tcase_add_test(tests, a_terminal_gets_a_progress_bar);
    tcase_add_test(tests, file_names_stay_text);
    tcase_add_test(tests, a_moved_endpoint_is_told);
    tcase_add_test(tests, a_file_s_ending_chooses_its_format);
    tcase_add_test(tests, files_are_replaced_only_by_force);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(MISTAKES));
}
