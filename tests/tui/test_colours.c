/* The colours, by computation: contrast, the order of brightness, and colour blindness. */
#include "support/harness.h"
#include "tui/picture/glyphs.h"

#include <math.h>

typedef struct {
    double v[3];
} Triple;

static Triple times(const double matrix[3][3], Triple in) {
    Triple out = {{0}};
    for (int i = 0; i < 9; i++)
        out.v[i / 3] += matrix[i / 3][i % 3] * in.v[i % 3];
    return out;
}

static Triple linear_of(Rgb colour) {
    Triple out = {{colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0}};
    for (int i = 0; i < 3; i++)
        out.v[i] = out.v[i] <= 0.04045 ? out.v[i] / 12.92 : pow((out.v[i] + 0.055) / 1.055, 2.4);
    return out;
}

/* Normal sight, then protanopia, deuteranopia and tritanopia: Machado, Oliveira and Fernandes
 * (2009), at full severity. */
static const double SIGHTS[][3][3] = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                                      {{0.152286, 1.052583, -0.204868},
                                       {0.114503, 0.786281, 0.099216},
                                       {-0.003882, -0.048116, 1.051998}},
                                      {{0.367322, 0.860646, -0.227968},
                                       {0.280085, 0.672501, 0.047413},
                                       {-0.011820, 0.042940, 0.968881}},
                                      {{1.255528, -0.076749, -0.178779},
                                       {-0.078411, 0.930809, 0.147602},
                                       {0.004733, 0.691367, 0.303900}}};

/* CIE L*a*b*, under D65. */
static Triple lab_of(Rgb colour, int sight) {
    static const double to_xyz[3][3] = {
        {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}};
    Triple seen = times(SIGHTS[sight], linear_of(colour));
    for (int i = 0; i < 3; i++)
        seen.v[i] = fmin(fmax(seen.v[i], 0), 1);
    Triple f = times(to_xyz, seen);
    for (int i = 0; i < 3; i++)
        f.v[i] = f.v[i] > 0.008856 ? cbrt(f.v[i]) : 7.787 * f.v[i] + 16 / 116.0;
    return (Triple){{116 * f.v[1] - 16, 500 * (f.v[0] - f.v[1]), 200 * (f.v[1] - f.v[2])}};
}

static Triple area_of_role(Theme theme, ColourRole role, int sight) {
    return lab_of(theme_rgb(theme_look(theme, MANY_COLOURS, role).paper), sight);
}

static double ratio_of(Rgb a, Rgb b) {
    const Triple x = linear_of(a);
    const Triple y = linear_of(b);
    const double ratio = (0.2126 * x.v[0] + 0.7152 * x.v[1] + 0.0722 * x.v[2] + 0.05) /
                         (0.2126 * y.v[0] + 0.7152 * y.v[1] + 0.0722 * y.v[2] + 0.05);
    return ratio < 1 ? 1 / ratio : ratio;
}

/* No role leaves its paper to the terminal, so this holds on a dark one and a light one alike. */
START_TEST(all_text_has_a_contrast_of_four_and_a_half) {
    const Depth depth = _i % 2 == 0 ? MANY_COLOURS : EIGHT_COLOURS;
    ck_assert_double_eq_tol(ratio_of((Rgb){0x76, 0x76, 0x76}, (Rgb){255, 255, 255}), 4.54, 0.01);
    for (ColourRole role = 0; role < ROLE_COUNT; role++) {
        const Look look = theme_look((Theme)(_i / 2), depth, role);
        const bool bright = depth == EIGHT_COLOURS && (look.style & STYLE_BOLD) != 0;
        const double ratio =
            ratio_of(theme_rgb((uint8_t)(look.ink + 8 * bright)), theme_rgb(look.paper));
        ck_assert_msg(ratio >= 4.5, "role %d has %.2f", role, ratio);
        ck_assert(depth == MANY_COLOURS ? look.ink >= 16 && look.paper >= 16
                                        : look.ink < 8 && look.paper < 8);
    }
}
END_TEST

static Rgb paper_of(Theme theme, ColourRole role) {
    return theme_rgb(theme_look(theme, MANY_COLOURS, role).paper);
}

START_TEST(walls_stand_at_three_to_one_against_every_floor) {
    const Theme theme = (Theme)_i;
    for (ColourRole floor = ROLE_FOG; floor <= ROLE_FREE; floor++) {
        for (ColourRole wall = ROLE_UNSEEN_WALL; wall <= ROLE_WALL; wall++)
            ck_assert_double_ge(ratio_of(paper_of(theme, wall), paper_of(theme, floor)), 3);
    }
}
END_TEST

/* In the order of the palette. */
static const ColourRole STATES[] = {ROLE_AGENT, ROLE_GOAL, ROLE_PLAN,   ROLE_OPEN,
                                    ROLE_TRAIL, ROLE_WALL, ROLE_CLOSED, ROLE_UNSEEN_WALL,
                                    ROLE_FREE,  ROLE_FOG};

static double lightness_of(Theme theme, ColourRole role) {
    return area_of_role(theme, role, 0).v[0];
}

/* The goal is one cell with a symbol, so it need not be far from the plan. */
START_TEST(no_two_states_differ_by_hue_alone) {
    for (size_t i = 0; i < COUNT_OF(STATES); i++) {
        for (size_t j = 0; j < i; j++) {
            const double gap =
                fabs(lightness_of((Theme)_i, STATES[i]) - lightness_of((Theme)_i, STATES[j]));
            const bool goal_and_plan = STATES[j] == ROLE_GOAL && STATES[i] == ROLE_PLAN;
            ck_assert_msg(gap > (goal_and_plan ? 0 : 4.5), "%zu and %zu: %.1f", i, j, gap);
        }
    }
}
END_TEST

START_TEST(on_the_dark_ground_brightness_follows_importance) {
    static const ColourRole orders[][8] = {
        {ROLE_AGENT, ROLE_GOAL, ROLE_PLAN, ROLE_OPEN, ROLE_TRAIL, ROLE_CLOSED, ROLE_FREE, ROLE_FOG},
        {ROLE_OPEN, ROLE_WALL, ROLE_UNSEEN_WALL, ROLE_FREE}};
    for (size_t i = 1; i < COUNT_OF(orders[_i]) && orders[_i][i] != ROLE_PLAIN; i++)
        ck_assert_double_gt(lightness_of(THEME_DARK, orders[_i][i - 1]),
                            lightness_of(THEME_DARK, orders[_i][i]));
}
END_TEST

/* A distance of 2.3 is just noticeable. */
START_TEST(the_colour_blind_can_tell_the_states_apart) {
    const Theme theme = (Theme)(_i % THEME_COUNT);
    for (size_t i = 0; i < COUNT_OF(STATES); i++) {
        for (size_t j = 0; j < i; j++) {
            const Triple a = area_of_role(theme, STATES[i], _i / THEME_COUNT);
            const Triple b = area_of_role(theme, STATES[j], _i / THEME_COUNT);
            const double distance = hypot(a.v[0] - b.v[0], hypot(a.v[1] - b.v[1], a.v[2] - b.v[2]));
            const bool plan_and_trail = STATES[j] == ROLE_PLAN && STATES[i] == ROLE_TRAIL;
            const double least = plan_and_trail ? 30 : STATES[j] == ROLE_FREE ? 9 : 15;
            ck_assert_msg(distance >= least, "%zu and %zu: %.1f", i, j, distance);
        }
    }
}
END_TEST

START_TEST(the_screen_shows_the_palette_exactly) {
    const Theme theme = (Theme)_i;
    for (Colour colour = 0; colour <= COLOUR_FOG; colour++) {
        const Rgb wanted =
            palette_colour(colour, theme == THEME_DARK ? ON_SCREEN : ON_LIGHT_SCREEN);
        const Rgb shown = paper_of(theme, STATES[colour]);
        ck_assert_mem_eq(&wanted, &shown, sizeof wanted);
    }
    for (ColourRole role = ROLE_HEAT + 1; role_is_heat(role); role++)
        ck_assert_double_gt(lightness_of(theme, role), lightness_of(theme, role - 1) + 4);
}
END_TEST

/* A plan is one line, whatever it passes through; and earlier searches are one state. */
static bool are_one_state(ColourRole a, ColourRole b) {
    return (a == ROLE_PLAN && b == ROLE_PLAN_UNSEEN) ||
           (role_is_searched(a) && role_is_searched(b));
}

START_TEST(without_colour_each_state_has_its_own_character) {
    const ScreenCanvas canvas = {.ascii = _i, .depth = NO_COLOURS};
    for (ColourRole a = ROLE_TERRAIN; a < ROLE_COUNT; a++) {
        for (ColourRole b = ROLE_FOG; b < a; b++)
            ck_assert(are_one_state(a, b) ||
                      glyph_symbol(&canvas, a).character != glyph_symbol(&canvas, b).character);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, all_text_has_a_contrast_of_four_and_a_half, 0, 2 * THEME_COUNT);
    tcase_add_loop_test(tests, walls_stand_at_three_to_one_against_every_floor, 0, THEME_COUNT);
    tcase_add_loop_test(tests, no_two_states_differ_by_hue_alone, 0, THEME_COUNT);
    tcase_add_loop_test(tests, on_the_dark_ground_brightness_follows_importance, 0, 2);
    tcase_add_loop_test(tests, the_colour_blind_can_tell_the_states_apart, 0,
                        THEME_COUNT * (int)COUNT_OF(SIGHTS));
    tcase_add_loop_test(tests, the_screen_shows_the_palette_exactly, 0, THEME_COUNT);
    tcase_add_loop_test(tests, without_colour_each_state_has_its_own_character, 0, 2);
}
