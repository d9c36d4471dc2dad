/* The report as a student hands it in: its prose, its figures, its web page and its LaTeX. */
#include "lab/experiments.h"
#include "report/explain/explanation.h"
#include "support/harness.h"
#include "support/names.h"

#include <string.h>

/* Eight maps on which forward expands about 1,000 cells in 1 ms, and adaptive as given. */
static const char *report_on(int expanded, double milliseconds, const char *spec) {
    const char *rows =
        "map,spec,reached,length,searches,expanded,generated,reexpanded,sight_checks,"
        "heading_changes,seconds,map_number,shard,shard_count,study_number,study_count,variants,"
        "study,map_count,layout\n";
    for (int i = 1; i <= 16; i++) {
        const bool second = i > 8;
        rows = text_of(
            "%sm,%s,true,9,1,%d,0,0,0,0,%g,%d,1,1,1,1,\"forward %s\",adaptive,8,rows-1\n", rows,
            second ? text_of("\"%s\"", spec) : "forward", (second ? expanded : 1000) + i % 8,
            ((second ? milliseconds : 1) + (second ? i % 2 : 1 - i % 2) * 0.01) / 1000, i % 8 + 1,
            spec);
    }
    write_file("rows.csv", rows);
    const Outcome outcome = shell("fogpath report rows.csv | tr '\\n' ' '");
    ck_assert_str_eq(outcome.err, "");
    return outcome.out;
}

static const struct {
    int expanded;
    double milliseconds;
    const char *spec, *says, *never;
} CLAIMS[] = {
    {900, 1.2, "adaptive", "It took 19.9% more time (p = 0.008).", "more than paid"},
    {900, 1.2, "adaptive", "did not pay for its bookkeeping: it took 1.2050 ms", "no clear saving"},
    {900, 0.8, "adaptive", "more than paid for the bookkeeping", "did not pay"},
    {900, 1.0, "adaptive", "It showed no clear difference in time", "ms a map"},
    {1000, 1.2, "adaptive", "With no clear saving", "fewer cells on"},
    {900, 1.2, "adaptive,sense=8", "It took 19.9% more time", "did not pay"},
    {900, 1.2, "backward", "Time is wall time", "did not pay"},
};

START_TEST(a_claim_is_made_only_where_the_results_bear_it_out) {
    const char *page = report_on(CLAIMS[_i].expanded, CLAIMS[_i].milliseconds, CLAIMS[_i].spec);
    assert_contains(page, CLAIMS[_i].says);
    ck_assert_msg(strstr(page, CLAIMS[_i].never) == NULL, "%.3000s", page);
}
END_TEST

START_TEST(other_studies_speak_of_time_only_where_it_differs) {
    const char *again =
        "sed 's/,adaptive,8,/,compare,8,/' rows.csv | fogpath report - --format json";
    report_on(900, 1.2, "adaptive");
    assert_contains(shell("%s", again).out, "over 8 maps, adaptive took 19.9% more time");
    report_on(900, 1.0, "adaptive");
    ck_assert(strstr(shell("%s", again).out, "time") == NULL);
}
END_TEST

START_TEST(every_remark_is_of_a_pair_that_is_tested) {
    for (size_t i = 0; experiment_at(i) != NULL; i++) {
        const Experiment *experiment = experiment_at(i);
        const ExperimentText *explanation = explanation_find(experiment->name);
        ck_assert_msg(explanation != NULL && explanation->why[0] != NULL, "%s", experiment->name);
        Study study = study_named(experiment->name);
        Error error;
        while (experiment->variants[study.variant_count] != NULL)
            study.variant_count++;
        ck_assert(
            study_name_pairs(&study, experiment->pairs != NULL ? experiment->pairs : "", &error));
        const Pairs pairs = study_tested_pairs(&study);
        for (size_t j = 0; j < COUNT_OF(explanation->remarks); j++) {
            const Remark *remark = &explanation->remarks[j];
            ck_assert_msg(remark->text == NULL || pairs_find(&pairs, remark->pair) < pairs.count,
                          "%s", remark->text);
        }
    }
}
END_TEST

/* What each caption says of its figure, in the numbers under the panels. On the empty grids they
 * follow from the sizes: 8 is the path's cells and 24 the parallelogram's, less the goal. */
static const struct {
    const char *name, *panels;
} FIGURES[] = {
    {"ties", "8 8 moves/23 8 moves/"},
    {"direction", "22 22 moves/116 22 moves/"},
    {"adaptive", "257 31 moves/129 31 moves/"},
    {"simulator", "36 8 moves/72 8 moves/36 8 moves/72 8 moves/"},
    {"q1", "8 length 9.657/24 length 9.657/"},
    {"q6", "23 length 9.819/24 length 9.537/"},
    {"q9", "9 length 9.487/85 length 9.487/210 length 9.487/"},
    {"q10", "3 length 9.083/9 length 9.414/"},
    {"q12", "7 length 7.616/11 length 7.621/"},
    {"q13", "5 length 5.842/5 length 5.886/"},
    {"q14", "6 length 6.325/18 length 7.768/"},
};

START_TEST(a_figure_shows_what_its_caption_says) {
    ck_assert_str_eq(
        shell(
            "fogpath experiment %s --set random --size 9x9 -n 1 -o out && "
            "sed -n 's/.*>\\([0-9]*\\) expansions,\\(.*\\)<.*/\\1\\2/p' out/*-why.svg | tr '\\n' /",
            FIGURES[_i].name)
            .out,
        FIGURES[_i].panels);
}
END_TEST

START_TEST(the_web_page_is_whole_and_file_names_stay_text) {
    write_hostile_maps();
    write_file("'><script>x()<img src=y onerror=z>.map", "0H\nH$\n");
    ck_assert_int_eq(shell("fogpath experiment ties -o out -- *.map").status, 0);
    const char *page = read_file("out/index.html");
    assert_contains(page, "&#60;script&#62;x()&#60;img");
    assert_contains(page, "&#60;b&#62;&#38;amp;");
    ck_assert_str_eq(shell("grep -o '<[a-z0-9]*[ >]' out/index.html | tr -d '<> ' | LC_ALL=C sort "
                           "-u | grep -Ex 'b|script|img|link|iframe|object'")
                         .out,
                     "");
    ck_assert(strstr(page, "url(") == NULL && strstr(page, "http") == NULL);
    if (have_program("xmllint"))
        ck_assert_str_eq(shell("sed '/^<meta/d' out/index.html | xmllint --noout -").err, "");
}
END_TEST

START_TEST(an_index_does_not_keep_later_studies_out) {
    ck_assert_int_eq(shell("fogpath experiment q1 -n 2 -o out").status, 0);
    const char *index = read_file("out/index.html");
    const Outcome second = shell("fogpath experiment q6 -n 2 -o out");
    ck_assert_int_eq(second.status, 0);
    assert_contains(second.err, "index.html is left as it was");
    ck_assert(strcmp(index, read_file("out/index.html")) == 0);
    ck_assert_int_eq(shell("fogpath report out/*-rows.csv -o out --force").status, 0);
    assert_contains(read_file("out/index.html"), "<a href='#q6'>");
    assert_contains(read_file("out/index.html"), "<pre>fogpath experiment q1 --count 2</pre>");
}
END_TEST

START_TEST(one_svg_holds_the_plots_of_all_sets) {
    const char *svg = shell("fogpath experiment ties -n 2 --format svg").out;
    assert_contains(svg, "Maps: 2 random worlds");
    assert_contains(svg, "Maps: 2 depth-first worlds");
    ck_assert(strstr(strstr(svg, "<svg") + 1, "<svg") == NULL);
}
END_TEST

START_TEST(fragments_fit_any_document_without_a_package) {
    static const char *const classes[] = {"{article}", "[12pt]{report}", "[twocolumn]{article}"};
    write_hostile_maps();
    ck_assert_int_eq(
        shell("fogpath experiment simulator -n 6 --fragment > a.tex && "
              "fogpath compare -a forward -a dstar-lite --per-map --fragment -o b.tex -- *.map && "
              "fogpath compare -a theta --sweep size=20,40 -n 3 --fragment -o c")
            .status,
        0);
    assert_contains(read_file("a.tex"), "Repeated Forward A* (smaller-g) & ");
    ck_assert_int_eq(
        shell("grep -E 'documentclass|usepackage|{document}' a.tex b.tex c/*.tex").status, 1);
    if (!have_program("pdflatex"))
        return;
    write_file("main.tex", text_of("\\documentclass%s\\begin{document}\\input{a}\\input{b}\\input{"
                                   "c/compare}\\end{document}\n",
                                   classes[_i]));
    const Outcome latex = shell("pdflatex -halt-on-error main.tex");
    ck_assert_msg(latex.status == 0 && strstr(latex.out, "Overfull") == NULL, "%.3000s", latex.out);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_claim_is_made_only_where_the_results_bear_it_out, 0,
                        COUNT_OF(CLAIMS));
    tcase_add_test(tests, other_studies_speak_of_time_only_where_it_differs);
    tcase_add_test(tests, every_remark_is_of_a_pair_that_is_tested);
    tcase_add_loop_test(tests, a_figure_shows_what_its_caption_says, 0, COUNT_OF(FIGURES));
    tcase_add_test(tests, the_web_page_is_whole_and_file_names_stay_text);
    tcase_add_test(tests, an_index_does_not_keep_later_studies_out);
    tcase_add_test(tests, one_svg_holds_the_plots_of_all_sets);
    tcase_add_loop_test(tests, fragments_fit_any_document_without_a_package, 0, 3);
}
