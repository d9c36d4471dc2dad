/* fogpath render: what a figure shows is what the run did. */
#include "base/random.h"
#include "render/figure.h"
#include "render/figure_reader.h"
#include "render/svg.h"
#include "report/plots/axis.h"
#include "search/algorithms.h"
#include "support/cheapest.h"
#include "support/harness.h"
#include "support/maps.h"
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

/* From 4,1 to 1,3, on vertices counted from 1. With a box of values or without. */
START_TEST(marks_stand_on_their_nodes) {
    static const char *const views[] = {"--after 0", "--after 2", "", "--show paths", "--show map"};
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        const char *svg = figure(text_of("trace.txt -a astar %s", views[i]));
        const Spot start = mark_in(svg, "start", 4), goal = mark_in(svg, "goal", 4);
        ck_assert_msg(hypot(start.x - 3, start.y) + hypot(goal.x, goal.y - 2) < 0.01, "%s",
                      views[i]);
    }
    const Spot goal = mark_in(figure("detour.txt --corner C2"), "goal", 4);
    ck_assert_double_lt(hypot(goal.x - 3.5, goal.y - 2.5), 0.01);
}
END_TEST

START_TEST(lines_have_casings_to_show_them_on_walls) {
    const char *svg = figure("trace.txt -a astar");
    const char *casings = layer(svg, "casings");
    ck_assert_int_eq(count_of(casings, "z'/>"), count_of(layer(svg, "parents"), "z'/>"));
    assert_contains(casings, "stroke='white'");
    ck_assert(strstr(svg, "id='walls'") < strstr(svg, "id='casings'"));
    ck_assert_int_eq(count_of(figure("detour.txt --search 2"), "class='casing'"), 2);
}
END_TEST

/* Without walls, h falls from 8 to 0 across the nine diagonals of the grid. */
START_TEST(a_heat_map_has_a_step_for_each_value_and_a_scale) {
    const char *svg = figure("ties.txt --show h");
    for (int h = 0; h <= 8; h++)
        ck_assert_int_eq(cells_in(svg, text_of("heat-%d", h + 1)), 5 - abs(h - 4));
    assert_contains(svg, ">h, the estimate<");
    assert_contains(svg, ">8<");
    assert_contains(figure("ties.txt --show learned"), "learned part of h: none");

    /* The handout's four cells: E3 rises by 6, E2 by 4, and D2 and E1 by 2. */
    svg = figure("detour.txt -a adaptive --search 1 --show learned");
    ck_assert(cells_in(svg, "heat-1") == 2 && cells_in(svg, "heat-5") == 1);
    ck_assert_int_eq(cells_in(svg, "heat-9"), 1);
    ck_assert_int_eq(cells_in(figure("ties.txt --show expansions"), "heat-1"), 8);
}
END_TEST

/* On grey paper the ramp keeps its order, and numbers can be read on every step. */
START_TEST(heat_is_legible_in_print) {
    const Rgb black = {0, 0, 0}, ink = {0x1a, 0x1a, 0x1a};
    for (int values = 0; values <= 1; values++) {
        const char *svg = figure(values ? "ties.txt --show h,values" : "ties.txt --show h");
        double before = 1.4 * palette_contrast(palette_colour(COLOUR_WALL, ON_PAPER), black);
        for (int step = 1; step <= HEAT_STEPS; step++) {
            const Rgb colour = colour_of(svg, text_of("heat-%d", step));
            ck_assert_double_gt(palette_contrast(colour, black), before);
            ck_assert(!values || palette_contrast(colour, ink) >= 4.5);
            before = palette_contrast(colour, black);
        }
    }
}
END_TEST

/* A ring of eight cells, and the handouts' grid of 4x2 with its two walls. */
START_TEST(graphs_have_the_edges_that_the_rules_allow) {
    write_file("ring", "0..\n.#.\n..$\n");
    const char *const rules[] = {"forward", "cell-astar", "cell-astar,corners=one"};
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        const char *svg = shell("fogpath render ring --show edges -a %s", rules[i]).out;
        ck_assert_int_eq(count_of(layer(svg, "edges"), "<path"), i < 2 ? 8 : 12);
    }
    /* 22 sides, but for three between a wall and the outside, and six cells' diagonals. */
    ck_assert_int_eq(count_of(layer(figure("trace.txt --show edges"), "edges"), "<path"), 19 + 12);

    /* Each endpoint sees three corners of the wall, and its sides join the four. */
    write_file("block", "1 1\n4 4\n3 3\n2 2 1\n");
    const char *svg = shell("fogpath render block --unlisted free -a visibility").out;
    ck_assert_int_eq(count_of(layer(svg, "visibility"), "<path"), 3 + 3 + 4);
    ck_assert_int_eq(count_of(layer(svg, "corners"), "<circle"), 6);
}
END_TEST

static const char *figure_of(const Map *map, const char *spec_text, FigureOptions options) {
    const Spec spec = spec_of(spec_text);
    Error error;
    Run *run = run_create(map, &spec, &(RunOptions){.remember = true}, &error);
    ck_assert_msg(run != NULL, "%s", error.text);
    run_finish(run);
    FILE *file = fopen("figure.svg", "w");
    ck_assert(figure_write(file, map, (const Run *[]){run}, 1, &options, &error));
    fclose(file);
    run_destroy(run);
    return read_file("figure.svg");
}

/* One row, so that the cost is the sum of the prices, with half of each end's. */
START_TEST(terrain_has_a_shade_and_a_place_in_the_key_for_each_price) {
    Map map = map_of("0............$");
    const double prices[] = {0.5, 3, 3, 4, 8};
    for (int32_t i = 0; i < 5; i++)
        ck_assert(map_set_ground(&map, (Point){i + 1, 0}, (Ground){prices[i], i == 4}));
    const char *svg = figure_of(&map, "dijkstra", (FigureOptions){.search = true});
    assert_contains(svg, "length 13, cost 26.500,");
    ck_assert(cells_in(svg, "price-3") == 2 && cells_in(svg, "price-0.5") == 1);
    ck_assert_int_eq(cells_in(svg, "highways"), 1);
    ck_assert_double_gt(palette_contrast(colour_of(svg, "price-3"), colour_of(svg, "price-4")),
                        1.1);
    assert_contains(layer(svg, "expanded"), "stroke-dasharray"); /* squares, which hide no ground */
    assert_contains(svg, ">0.5<");

    /* Too many prices to tell apart fall into the palette's steps. */
    for (int32_t x = 1; x <= 12; x++)
        ck_assert(map_set_ground(&map, (Point){x, 0}, (Ground){x + 1, false}));
    svg = figure_of(&map, "dijkstra", (FigureOptions){0});
    assert_contains(svg, ">6 to 13<");
    ck_assert_int_eq(cells_in(svg, "price-6"), 8);
    map_free(&map);
}
END_TEST

/* The map is 6x3. W is water, and @ a wall that is neither water nor land. */
static const char *figure_of_lake(const char *endpoints) {
    write_file("lake.map", "type octile\nheight 3\nwidth 6\nmap\n"
                           ".WWW.W\n"
                           ".@WW.@\n"
                           "......\n");
    const Outcome outcome =
        shell("fogpath render lake.map -a cell-astar --show paths %s", endpoints);
    ck_assert_msg(outcome.status == 0, "%s", outcome.err);
    return outcome.out;
}

START_TEST(water_and_land_are_drawn_as_what_the_journey_cannot_enter) {
    const Point size = {6, 3};
    const char *on_foot = figure_of_lake("--start 0,0 --goal 4,0");
    ck_assert_str_eq(cell_rows(on_foot, "beyond", size), ".xxx.x/..xx../....../");
    ck_assert_str_eq(cell_rows(on_foot, "walls", size), ".xxx.x/.xxx.x/....../");
    ck_assert_int_eq(count_of(on_foot, ">water<"), 1);
    ck_assert_int_eq(count_of(on_foot, ">land<"), 0);

    const char *afloat = figure_of_lake("--start 1,0 --goal 3,1");
    ck_assert_str_eq(cell_rows(afloat, "beyond", size), "x...x./x...x./xxxxxx/");
    ck_assert_int_eq(count_of(afloat, ">water<"), 0);
    ck_assert_int_eq(count_of(afloat, ">land<"), 1);

    /* Each is drawn over the walls, in a colour of its own that the key repeats. */
    const Rgb water = colour_of(on_foot, "beyond"), land = colour_of(afloat, "beyond");
    ck_assert(water.blue > water.red && land.red > land.blue);
    ck_assert(strstr(on_foot, "id='walls'") < strstr(on_foot, "id='beyond'"));
    assert_contains(strstr(on_foot, ">water<"), svg_fill(water).text);
    assert_contains(strstr(afloat, ">land<"), svg_fill(land).text);
    ck_assert_int_eq(count_of(figure("detour.txt"), "id='beyond'"), 0);
}
END_TEST

/* Its sides take turns. */
START_TEST(a_bidirectional_search_has_two_shades) {
    const char *svg = figure("tour.txt -a bidirectional --after 21");
    ck_assert_int_eq(cells_in(svg, "expanded"), 11);
    ck_assert_int_eq(cells_in(svg, "expanded-from-goal"), 10);
    assert_contains(svg, ">from the goal<");
}
END_TEST

START_TEST(rows_have_letters_on_request) {
    const char *svg = figure("detour.txt --show map --labels letters --corner B2");
    ck_assert(strstr(svg, ">A<") == NULL && strstr(svg, ">1<") == NULL);
    ck_assert(strstr(svg, ">B<") != NULL && strstr(svg, ">E<") != NULL &&
              strstr(svg, ">5<") != NULL);
    ck_assert_str_eq(figure("trace.txt --corner B3"), figure("trace.txt --corner 3,2"));
}
END_TEST

/* Four times the cells of a map that already has one to a pixel. */
START_TEST(a_file_grows_with_the_picture_and_not_with_the_map) {
    long bytes[2];
    for (int i = 0; i < 2; i++) {
        const int side = 1100 << i;
        const char *size =
            shell("fogpath generate random --size %dx%d | fogpath render - --show map"
                  " | wc -c",
                  side, side)
                .out;
        bytes[i] = strtol(size, NULL, 10);
    }
    ck_assert(bytes[0] > 100000 && bytes[1] < 2 * bytes[0]);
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
            "for map in detour walled-in squeeze; do for more in '' '--after 2' --show=expanded "
            "--show=f,edges; do"
            "  fogpath render " EXAMPLES "$map.txt -a %s $more -fo \"$map$more.svg\" || exit;"
            "done; done; xmllint --noout ./*.svg && ! grep -E '[^a-z](nan|inf)[^a-z]' ./*.svg",
            algorithm_at(i)->name);
        ck_assert_msg(outcome.status == 0, "%s: %s", algorithm_at(i)->name, outcome.err);
    }
}
END_TEST

static FigureOptions random_options(Random *random, const Tally *tally) {
    const uint64_t bits = random_next(random);
    return (FigureOptions){
        .search = bits & 1,
        .seen = bits & 2,
        .values = bits & 4,
        .edges = bits & 8,
        .visibility = bits & 16,
        .letters = bits & 32,
        .heat =
            tally_heat(tally, bits & 64 ? (HeatKind)random_below(random, HEAT_KINDS) : HEAT_NONE),
        .corner = {random_below(random, 6) - 1, random_below(random, 6) - 1},
        .size = {random_below(random, 9), random_below(random, 9)},
        .ever_expanded = bits & 128 ? tally : NULL,
        .just_expanded = bits & 256 ? &tally->latest : NULL};
}

/* The screen may ask for any view of any moment. */
START_TEST(any_layers_at_any_moment_have_finite_places_and_closed_groups) {
    Random random = {11};
    for (size_t i = 0; i < 40 * algorithm_count(); i++) {
        const Spec spec = spec_default(algorithm_at(i % algorithm_count()));
        Map map = random_priced_map(&random, 8, spec_takes(&spec, OPTION_STEP_COST));
        Tally tally;
        Error error;
        ck_assert(tally_init(&tally, &map));
        Run *run = run_create(
            &map, &spec, &(RunOptions){.remember = true, .watcher = tally_watcher(&tally)}, &error);
        for (int steps = random_below(&random, 30); steps > 0; steps--)
            run_step(run, 2);
        const FigureOptions options = random_options(&random, &tally);
        char *svg = NULL;
        size_t size = 0;
        FILE *file = open_memstream(&svg, &size);
        ck_assert(figure_write(file, &map, (const Run *[]){run, run}, i % 5 % 3, &options, &error));
        fclose(file);
        ck_assert_msg(strstr(svg, "nan") == NULL && strstr(svg, "inf") == NULL, "figure %zu", i);
        ck_assert_int_eq(count_of(svg, "<g"), count_of(svg, "</g>"));
        free(svg);
        run_destroy(run);
        tally_free(&tally);
        map_free(&map);
    }
}
END_TEST

START_TEST(an_axis_holds_its_values_in_order) {
    Random random = {1};
    for (int i = 0; i < 10000; i++) {
        const double min = random_below(&random, 50) * pow(10, random_below(&random, 12) - 5);
        const double max = min + random_below(&random, 50) * pow(10, random_below(&random, 12) - 5);
        const PlotAxis axis = axis_for(min, max, 100, 200);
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
    {"small --corner C1", "--corner C1 is off the grid"},
    {"small --show g,h", "one heat map: choose g or h"},
    {"small --show visibility", "needs an any-angle algorithm"},
    {"large --show edges", "edges need at most 40 cells a side"},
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
    tcase_add_test(tests, marks_stand_on_their_nodes);
    tcase_add_test(tests, lines_have_casings_to_show_them_on_walls);
    tcase_add_test(tests, a_heat_map_has_a_step_for_each_value_and_a_scale);
    tcase_add_test(tests, heat_is_legible_in_print);
    tcase_add_test(tests, graphs_have_the_edges_that_the_rules_allow);
    tcase_add_test(tests, terrain_has_a_shade_and_a_place_in_the_key_for_each_price);
    tcase_add_test(tests, water_and_land_are_drawn_as_what_the_journey_cannot_enter);
    tcase_add_test(tests, a_bidirectional_search_has_two_shades);
    tcase_add_test(tests, rows_have_letters_on_request);
    tcase_add_test(tests, a_file_grows_with_the_picture_and_not_with_the_map);
    tcase_add_test(tests, every_algorithm_draws_well_formed_svg);
    tcase_add_test(tests, any_layers_at_any_moment_have_finite_places_and_closed_groups);
    tcase_add_test(tests, an_axis_holds_its_values_in_order);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(MISTAKES));
}
