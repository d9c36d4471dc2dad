/* How each role looks. In colour every character has its own paper, so that the terminal's own
 * ground, light or dark, never shows. */
#include "tui/terminal/theme.h"

#include "base/compiler.h"

#include <stdlib.h>

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, DARKEST_GREY = 8, GREY_GAP = 10 };
enum { BOLD = STYLE_BOLD, LINED = STYLE_UNDERLINE, REVERSE = 1 };

static const double READABLE = 4.5;

/* Text, and the areas that no figure shares, in xterm's numbers. An ink of 0 follows the paper. */
static const Look OWN_COLOURS[ROLE_COUNT][THEME_COUNT] = {
    [ROLE_PLAIN] = {{252, 233, 0}, {235, 255, 0}},
    [ROLE_FAINT] = {{245, 233, 0}, {241, 255, 0}},
    [ROLE_STRONG] = {{231, 233, BOLD}, {16, 255, BOLD}},
    [ROLE_BAR] = {{231, 238, 0}, {16, 251, 0}},
    [ROLE_NOTICE] = {{187, 233, 0}, {94, 255, 0}},
    [ROLE_ALERT] = {{203, 233, BOLD}, {124, 255, BOLD}},
    [ROLE_SOME_UNSEEN] = {{0, 236, 0}, {0, 251, 0}},
    [ROLE_SOME_WALLS] = {{0, 238, 0}, {0, 248, 0}},
    [ROLE_CLOSED_UNSEEN] = {{0, 67, 0}, {0, 67, 0}},
    [ROLE_SEARCHED] = {{0, 17, 0}, {0, 189, 0}},
    [ROLE_SEARCHED + 1] = {{0, 18, 0}, {0, 147, 0}},
    [ROLE_SEARCHED + 2] = {{0, 20, 0}, {0, 105, 0}},
    [ROLE_OPEN_UNSEEN] = {{0, 38, 0}, {0, 32, 0}},
    [ROLE_PLAN_UNSEEN] = {{0, 178, 0}, {0, 172, 0}},
    [ROLE_SCAN_ROW] = {{0, 22, 0}, {0, 194, 0}},
    [ROLE_SCAN_COLUMN] = {{0, 28, 0}, {0, 151, 0}},
    [ROLE_SCAN_FALLING] = {{0, 76, 0}, {0, 71, 0}},
    [ROLE_SCAN_RISING] = {{0, 76, 0}, {0, 71, 0}},
    [ROLE_CLOSED_FROM_GOAL] = {{0, 89, 0}, {0, 218, 0}},
    [ROLE_OPEN_FROM_GOAL] = {{0, 205, 0}, {0, 198, 0}},
    [ROLE_BEYOND_BOUND] = {{0, 167, 0}, {0, 167, 0}},
    [ROLE_CONE] = {{0, 34, 0}, {0, 120, 0}},
    [ROLE_ROOT] = {{0, 208, BOLD}, {0, 202, BOLD}},
    [ROLE_MEETING] = {{0, 208, BOLD}, {0, 202, BOLD}},
    [ROLE_RIVAL] = {{0, 46, BOLD}, {0, 46, BOLD}},
    [ROLE_CURSOR] = {{0, 219, BOLD | LINED}, {0, 219, BOLD | LINED}},
};

/* Each role without colours and with eight, and its colour in the palette if it has none above. */
static const struct {
    Look without, eight;
    Colour colour;
} LOOKS[ROLE_COUNT] = {
    [ROLE_PLAIN] = {{0}, {WHITE, BLACK, 0}, 0},
    [ROLE_FAINT] = {{0}, {WHITE, BLACK, 0}, 0},
    [ROLE_STRONG] = {{0, 0, BOLD}, {WHITE, BLACK, BOLD}, 0},
    [ROLE_BAR] = {{0, REVERSE, 0}, {BLACK, WHITE, 0}, 0},
    [ROLE_NOTICE] = {{0}, {YELLOW, BLACK, 0}, 0},
    [ROLE_ALERT] = {{0, 0, BOLD}, {WHITE, RED, BOLD}, 0},
    [ROLE_FOG] = {{0}, {WHITE, BLACK, 0}, COLOUR_FOG},
    [ROLE_FREE] = {{0}, {WHITE, BLACK, 0}, COLOUR_FREE},
    [ROLE_SOME_UNSEEN] = {{0}, {WHITE, BLACK, 0}, 0},
    [ROLE_SOME_WALLS] = {{0}, {WHITE, BLACK, 0}, 0},
    [ROLE_TERRAIN] = {{0}, {GREEN, BLACK, 0}, 0},
    [ROLE_WATER] = {{0}, {CYAN, BLACK, 0}, COLOUR_WATER},
    [ROLE_UNSEEN_WALL] = {{0}, {WHITE, BLACK, 0}, COLOUR_UNSEEN_WALL},
    [ROLE_WALL] = {{0, 0, BOLD}, {WHITE, BLACK, BOLD}, COLOUR_WALL},
    [ROLE_CLOSED] = {{0}, {WHITE, BLUE, 0}, COLOUR_CLOSED},
    [ROLE_CLOSED_UNSEEN] = {{0}, {WHITE, BLUE, 0}, 0},
    [ROLE_SEARCHED] = {{0}, {WHITE, BLUE, 0}, 0},
    [ROLE_TRAIL] = {{0, 0, BOLD}, {WHITE, MAGENTA, BOLD}, COLOUR_TRAIL},
    [ROLE_OPEN_UNSEEN] = {{0, 0, BOLD}, {BLACK, CYAN, 0}, 0},
    [ROLE_OPEN] = {{0, 0, BOLD}, {BLACK, CYAN, 0}, COLOUR_OPEN},
    [ROLE_PLAN_UNSEEN] = {{0, REVERSE, LINED}, {BLACK, YELLOW, LINED}, 0},
    [ROLE_PLAN] = {{0, REVERSE, 0}, {BLACK, YELLOW, 0}, COLOUR_PLAN},
    [ROLE_SCAN_ROW] = {{0}, {GREEN, BLACK, 0}, 0},
    [ROLE_SCAN_COLUMN] = {{0}, {GREEN, BLACK, 0}, 0},
    [ROLE_SCAN_FALLING] = {{0, 0, BOLD}, {BLACK, GREEN, 0}, 0},
    [ROLE_SCAN_RISING] = {{0, 0, BOLD}, {BLACK, GREEN, 0}, 0},
    [ROLE_CLOSED_FROM_GOAL] = {{0}, {WHITE, MAGENTA, BOLD}, 0},
    [ROLE_OPEN_FROM_GOAL] = {{0, 0, BOLD}, {WHITE, RED, BOLD}, 0},
    [ROLE_BEYOND_BOUND] = {{0}, {WHITE, RED, BOLD}, 0},
    [ROLE_CONE] = {{0}, {BLACK, GREEN, 0}, 0},
    [ROLE_INTERVAL] = {{0, REVERSE, 0}, {BLACK, WHITE, 0}, COLOUR_EXPANDING},
    [ROLE_ROOT] = {{0, REVERSE, BOLD}, {WHITE, RED, BOLD}, 0},
    [ROLE_MEETING] = {{0, REVERSE, BOLD}, {BLACK, GREEN, 0}, 0},
    [ROLE_CHAIN] = {{0, 0, BOLD | LINED}, {BLACK, GREEN, 0}, COLOUR_CHAIN},
    [ROLE_RIVAL] = {{0, REVERSE, BOLD}, {BLACK, GREEN, 0}, 0},
    [ROLE_NEW_WALL] = {{0, REVERSE, BOLD}, {BLACK, WHITE, 0}, COLOUR_NEW_WALL},
    [ROLE_EXPANDING] = {{0, REVERSE, BOLD}, {BLACK, WHITE, 0}, COLOUR_EXPANDING},
    [ROLE_GOAL] = {{0, REVERSE, BOLD}, {BLACK, GREEN, 0}, COLOUR_GOAL},
    [ROLE_AGENT] = {{0, REVERSE, BOLD}, {BLACK, WHITE, 0}, COLOUR_AGENT},
    [ROLE_CURSOR] = {{0, REVERSE, LINED}, {BLACK, GREEN, LINED}, 0},
};

Rgb theme_rgb(uint8_t number) {
    static const Rgb basic[FIRST_OF_CUBE] = {
        {0, 0, 0},     {205, 0, 0},     {0, 205, 0},     {205, 205, 0},  {0, 0, 238}, {205, 0, 205},
        {0, 205, 205}, {229, 229, 229}, {127, 127, 127}, {255, 0, 0},    {0, 255, 0}, {255, 255, 0},
        {92, 92, 255}, {255, 0, 255},   {0, 255, 255},   {255, 255, 255}};
    static const uint8_t levels[] = {0, 95, 135, 175, 215, 255};
    if (number < FIRST_OF_CUBE)
        return basic[number];
    if (number >= FIRST_GREY) {
        const uint8_t level = (uint8_t)(DARKEST_GREY + GREY_GAP * (number - FIRST_GREY));
        return (Rgb){level, level, level};
    }
    const int cube = number - FIRST_OF_CUBE;
    return (Rgb){levels[cube / 36], levels[cube / 6 % 6], levels[cube % 6]};
}

static uint8_t nearest_number(Rgb colour) {
    int best = 0;
    int best_gap = INT16_MAX;
    for (int number = FIRST_OF_CUBE; number <= UINT8_MAX; number++) {
        const Rgb other = theme_rgb((uint8_t)number);
        const int gap = abs(colour.red - other.red) + abs(colour.green - other.green) +
                        abs(colour.blue - other.blue);
        if (gap < best_gap) {
            best = number;
            best_gap = gap;
        }
    }
    return (uint8_t)best;
}

/* Returns the grey that is nearest to the paper and still reads on it, so that areas outshine
 * their symbols. On a bright colour that would look muddy, and the ink is black. */
static uint8_t ink_for(ColourRole role, uint8_t paper) {
    const Rgb ground = theme_rgb(paper);
    const bool wants_dark_ink = palette_ink(ground).red == 0;
    const int greys = UINT8_MAX + 1 - FIRST_GREY;
    for (int i = 0; i < greys && role <= ROLE_CLOSED_UNSEEN; i++) {
        const uint8_t grey = (uint8_t)(wants_dark_ink ? UINT8_MAX - i : FIRST_GREY + i);
        if (palette_contrast(theme_rgb(grey), ground) >= READABLE)
            return grey;
    }
    return nearest_number(palette_ink(ground));
}

/* The first of a range of roles, or the role itself. */
static ColourRole family_of(ColourRole role) {
    if (role >= ROLE_TERRAIN && role < ROLE_TERRAIN + TERRAIN_STEPS)
        return ROLE_TERRAIN;
    if (role_is_searched(role))
        return ROLE_SEARCHED;
    return role_is_heat(role) ? ROLE_HEAT : role;
}

static Rgb colour_of(Theme theme, ColourRole role) {
    const Medium medium = theme == THEME_DARK ? ON_SCREEN : ON_LIGHT_SCREEN;
    if (family_of(role) == ROLE_HEAT)
        return palette_heat((int)(role - ROLE_HEAT));
    if (family_of(role) == ROLE_TERRAIN)
        return palette_terrain((int)(role - ROLE_TERRAIN), medium);
    return palette_colour(LOOKS[role].colour, medium);
}

static Look look_in_eight(Theme theme, ColourRole role) {
    static const Look heat[] = {{WHITE, BLUE, 0}, {WHITE, MAGENTA, BOLD}, {BLACK, YELLOW, 0}};
    if (family_of(role) == ROLE_HEAT)
        return heat[(role - ROLE_HEAT) * COUNT_OF(heat) / HEAT_STEPS];
    const Look look = LOOKS[family_of(role)].eight;
    if (theme == THEME_LIGHT && look.paper == BLACK)
        return (Look){look.ink == WHITE ? BLACK : BLUE, WHITE, 0};
    if (theme == THEME_LIGHT && look.paper == WHITE)
        return (Look){WHITE, BLACK, look.style};
    return look;
}

Look theme_look(Theme theme, Depth depth, ColourRole role) {
    if (depth == NO_COLOURS)
        return LOOKS[family_of(role)].without;
    if (depth == EIGHT_COLOURS)
        return look_in_eight(theme, role);
    Look look = OWN_COLOURS[role][theme];
    if (look.paper == 0)
        look.paper = nearest_number(colour_of(theme, role));
    if (look.ink == 0)
        look.ink = ink_for(role, look.paper);
    if (role == ROLE_AGENT || role == ROLE_GOAL)
        look.style = STYLE_BOLD;
    return look;
}
