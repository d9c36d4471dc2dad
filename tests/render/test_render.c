/* fogpath render: what a figure shows is what the run did. */
#include "base/random.h"
#include "report/axis.h"
#include "search/algorithms.h"
#include "support/harness.h"
#include "support/names.h"
#include "support/refusal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define EXAMPLES "\"$FOGPATH_SOURCE\"/maps/examples/"

static const char *figure(const char *options) {
    const Outcome outcome = shell("fogpath render " EXAMPLES "%s", options);
    ck_assert_msg(outcome.status == 0, "%s", outcome.err);
    return outcome.out;
}

static const char *layer(const char *svg, const char *id) {
    const char *opening = text_of("<g id='%s'", id);
    assert_contains(svg, opening);
    const char *start = strstr(svg, opening);
    return text_of("%.*s", (int)(strstr(start, "</g>") - start), start);
}

/* A layer's cells are stretches of rows, each with its length after an h. */
static long cells_in(const char *svg, const char *id) {
    long cells = 0;
    for (const char *at = strchr(layer(svg, id), '>'); (at = strchr(at + 1, 'h')) != NULL;)
        cells += strtol(at + 1, NULL, 10);
    return cells;
}

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

/* The handout's example: 6 walls, and first two searches of 23 expansions, or 20 if adaptive. */
START_TEST(a_figure_stops_where_it_is_told) {
    const long first = cells_in(figure("detour.txt --search 1"), "expanded");
    ck_assert_int_eq(first + cells_in(figure("detour.txt --search 2"), "expanded"), 23);
    ck_assert_int_eq(first + cells_in(figure("detour.txt --search 2 -a adaptive"), "expanded"), 20);
    for (int after = 1; after <= 23; after++) {
        const char *svg = figure(text_of("detour.txt --after %d", after));
        ck_assert_int_eq(cells_in(svg, "expanded"), after <= first ? after : after - first);
    }
    ck_assert_int_eq(cells_in(figure("detour.txt --search 2 --after 3"), "expanded"), 3);
    assert_contains(shell("fogpath render " EXAMPLES "detour.txt --search 9").err,
                    "ended after search 4");
}
END_TEST

START_TEST(a_figure_shows_what_the_agent_saw) {
    const char *before = figure("detour.txt --after 0");
    ck_assert_int_eq(cells_in(before, "walls"), 2); /* north and east of the start */
    ck_assert_int_eq(cells_in(before, "hidden-walls"), 4);
    ck_assert_int_eq(cells_in(before, "unseen"),
                     25 - 4); /* it sees those, its own cell and one more */
    ck_assert_int_eq(cells_in(figure("detour.txt --show map"), "walls"), 6);
    ck_assert_int_eq(cells_in(figure("detour.txt --show map --corner 3,2 --size 9x2"), "walls"), 2);
    ck_assert_int_eq(cells_in(figure("ties.txt --ties smaller-g --show expanded"), "expanded"), 23);
}
END_TEST

/* From 4,1 to 1,3. The first expansion opens five neighbours, each with the start as its parent. */
START_TEST(small_maps_get_values_and_arrows) {
    const char *svg = figure("trace.txt --after 1");
    ck_assert_int_eq(count_of(layer(svg, "values"), "<rect"), 6);
    ck_assert_int_eq(count_of(layer(svg, "parents"), "z'/>"), 5);
    assert_contains(svg, ">h 3.61<");
    assert_contains(svg, ">f 3.65<"); /* at 3,2: sqrt 2 + sqrt 5 */
    assert_contains(figure("trace.txt --ties smaller-g"), "theta,ties=smaller-g: length 3.650,");
}
END_TEST

START_TEST(paths_differ_in_colour_and_in_dashes) {
    const char *svg = figure("trace.txt -a astar -a anya -a forward");
    ck_assert_int_eq(count_of(svg, "class='path'"), 3);
    ck_assert_int_eq(count_of(svg, "stroke-dasharray"), 4); /* two, and again in the key */
    ck_assert_int_eq(count_of(svg, "stroke='#005f87'"), 2);
}
END_TEST

START_TEST(every_algorithm_draws_well_formed_svg) {
    if (!have_program("xmllint"))
        return;
    write_hostile_maps();
    ck_assert_int_eq(shell("for map in *.map; do fogpath render -- \"$map\" | xmllint --noout - || "
                           "exit; done")
                         .status,
                     0);
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Outcome outcome = shell(
            "for map in detour walled-in squeeze; do for more in '' '--after 2' --show=expanded; do"
            "  fogpath render " EXAMPLES "$map.txt -a %s $more -fo \"$map$more.svg\" || exit;"
            "done; done; xmllint --noout ./*.svg && ! grep -E '[^a-z](nan|inf)[^a-z]' ./*.svg",
            algorithm_at(i)->name);
        ck_assert_msg(outcome.status == 0, "%s: %s", algorithm_at(i)->name, outcome.err);
    }
}
END_TEST

START_TEST(an_axis_holds_its_values_in_order) {
    Random random = {1};
    for (int i = 0; i < 10000; i++) {
        const double min = random_below(&random, 50) * pow(10, random_below(&random, 12) - 5);
        const double max = min + random_below(&random, 50) * pow(10, random_below(&random, 12) - 5);
        const Axis axis = axis_for(min, max, 100, 200);
        const double low = axis.logarithmic ? pow(10, axis.low) : axis.low;
        const double high = axis.logarithmic ? pow(10, axis.high) : axis.high;
        const double steps = (axis.high - axis.low) / axis.step;
        if (!(low <= min * (1 + 1e-8) && high >= max * (1 - 1e-8) && steps >= 1 && steps < 6.01 &&
              axis_pixel(&axis, min) <= axis_pixel(&axis, max)))
            ck_abort_msg("%g to %g gives %g to %g by %g", min, max, low, high, axis.step);
    }
}
END_TEST

static const Refusal MISTAKES[] = {
    {"", "name exactly one map"},
    {"small small", "name exactly one map"},
    {"small --show paths,walls", "--show takes map|paths|expanded|seen|values|"},
    {"large --show values", "values need at most 40 cells a side"},
    {"small --corner 2,0", "--corner 2,0 is off the grid"},
    {"small --size 0x3", "--size takes WxH"},
    {"small -o large", "large: already exists"},
    {"small -a nothing -o new", "unknown algorithm"},
};

START_TEST(mistakes_are_explained) {
    write_file("small", "0.\n.$\n");
    shell("fogpath generate random > large");
    assert_refused("render", MISTAKES[_i]);
    ck_assert_str_eq(shell("ls -A").out, "large\nsmall\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_figure_stops_where_it_is_told);
    tcase_add_test(tests, a_figure_shows_what_the_agent_saw);
    tcase_add_test(tests, small_maps_get_values_and_arrows);
    tcase_add_test(tests, paths_differ_in_colour_and_in_dashes);
    tcase_add_test(tests, every_algorithm_draws_well_formed_svg);
    tcase_add_test(tests, an_axis_holds_its_values_in_order);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(MISTAKES));
}
