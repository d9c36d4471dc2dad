/* How each role looks. In colour every character has its own paper, so that the terminal's own
 * ground, light or dark, never shows. */
#include "tui/terminal/theme.h"

#include <stdlib.h>

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, DARKEST_GREY = 8, GREY_GAP = 10 };
enum { BOLD = STYLE_BOLD, LINED = STYLE_UNDERLINE, REVERSE = 1 };

static const double READABLE = 4.5;

/* With 256 colours an area's paper is in the palette, and its ink follows from that. */
static const struct {
    Look without, eight, many;
    Colour colour;
} LOOKS[ROLE_COUNT] = {
    [ROLE_PLAIN] = {{0}, {WHITE, BLACK, 0}, {252, 16, 0}, 0},
    [ROLE_FAINT] = {{0}, {WHITE, BLACK, 0}, {245, 16, 0}, 0},
    [ROLE_STRONG] = {{0, 0, BOLD}, {WHITE, BLACK, BOLD}, {231, 16, BOLD}, 0},
    [ROLE_BAR] = {{0, REVERSE, 0}, {BLACK, WHITE, 0}, {231, 238, 0}, 0},
    [ROLE_NOTICE] = {{0}, {YELLOW, BLACK, 0}, {187, 16, 0}, 0},
    [ROLE_ALERT] = {{0, 0, BOLD}, {WHITE, RED, BOLD}, {203, 16, BOLD}, 0},
    [ROLE_VALUE] = {{0}, {WHITE, BLACK, 0}, {252, 0, 0}, COLOUR_FREE},
    [ROLE_FOG] = {{0}, {WHITE, BLACK, 0}, {0}, COLOUR_FOG},
    [ROLE_FREE] = {{0}, {WHITE, BLACK, 0}, {0}, COLOUR_FREE},
    [ROLE_GREY] = {{0}, {WHITE, BLACK, 0}, {0}, 0},
    [ROLE_TERRAIN] = {{0}, {GREEN, BLACK, 0}, {0}, 0},
    [ROLE_WATER] = {{0}, {CYAN, BLACK, 0}, {0}, COLOUR_WATER},
    [ROLE_UNSEEN_WALL] = {{0}, {WHITE, BLACK, 0}, {0}, COLOUR_UNSEEN_WALL},
    [ROLE_WALL] = {{0}, {WHITE, BLACK, BOLD}, {0}, COLOUR_WALL},
    [ROLE_CLOSED] = {{0}, {WHITE, BLUE, 0}, {0}, COLOUR_CLOSED},
    [ROLE_TRAIL] = {{0, 0, BOLD}, {WHITE, MAGENTA, BOLD}, {0}, COLOUR_TRAIL},
    [ROLE_OPEN] = {{0, 0, BOLD}, {BLACK, CYAN, 0}, {0}, COLOUR_OPEN},
    [ROLE_PLAN] = {{0, REVERSE, 0}, {BLACK, YELLOW, 0}, {0}, COLOUR_PLAN},
    [ROLE_CHAIN] = {{0, 0, BOLD | LINED}, {BLACK, GREEN, 0}, {0}, COLOUR_CHAIN},
    [ROLE_NEW_WALL] = {{0, REVERSE, BOLD}, {BLACK, WHITE, 0}, {0}, COLOUR_NEW_WALL},
    [ROLE_EXPANDING] = {{0, REVERSE, BOLD}, {BLACK, WHITE, 0}, {0}, COLOUR_EXPANDING},
    [ROLE_GOAL] = {{0, REVERSE, BOLD}, {BLACK, GREEN, 0}, {0, 0, BOLD}, COLOUR_GOAL},
    [ROLE_AGENT] = {{0, REVERSE, BOLD}, {BLACK, WHITE, 0}, {0, 0, BOLD}, COLOUR_AGENT},
    [ROLE_CURSOR] = {{0, REVERSE, LINED}, {BLACK, GREEN, LINED}, {0, 219, BOLD | LINED}, 0},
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

int32_t theme_grey_step(Colour colour) {
    return (palette_colour(colour, ON_SCREEN).red - DARKEST_GREY + GREY_GAP / 2) / GREY_GAP;
}

static uint8_t nearest_number(Rgb colour) {
    int best = 0;
    int best_gap = INT16_MAX;
    for (int number = FIRST_OF_CUBE; number <= UINT8_MAX; number++) {
        const Rgb other = theme_rgb((uint8_t)number);
        const int gap = abs(colour.red - other.red) + abs(colour.green - other.green) +
                        abs(colour.blue - other.blue);
        best = gap < best_gap ? number : best;
        best_gap = gap < best_gap ? gap : best_gap;
    }
    return (uint8_t)best;
}

/* Black if it reads, or else the dimmest grey that does, so that areas outshine their symbols. */
static uint8_t ink_for(uint8_t paper) {
    const Rgb ground = theme_rgb(paper);
    if (palette_ink(ground).red == 0)
        return FIRST_OF_CUBE;
    for (int grey = FIRST_GREY; grey <= UINT8_MAX; grey++) {
        if (palette_contrast(theme_rgb((uint8_t)grey), ground) >= READABLE)
            return (uint8_t)grey;
    }
    return FIRST_GREY - 1;
}

/* The first of a range of roles, or the role itself. */
static Role family_of(Role role) {
    if (role >= ROLE_GREY && role < ROLE_WATER)
        return role < ROLE_TERRAIN ? ROLE_GREY : ROLE_TERRAIN;
    return role >= ROLE_HEAT && role < ROLE_TRAIL ? ROLE_HEAT : role;
}

static uint8_t paper_of(Role role) {
    const Role family = family_of(role);
    const int step = (int)(role - family);
    if (family == ROLE_GREY)
        return (uint8_t)(FIRST_GREY + step);
    return nearest_number(family == ROLE_HEAT      ? palette_heat(step)
                          : family == ROLE_TERRAIN ? palette_terrain(step, ON_SCREEN)
                                                   : palette_colour(LOOKS[role].colour, ON_SCREEN));
}

Look theme_look(Depth depth, Role role) {
    static const Look heat[] = {{WHITE, BLUE, 0}, {WHITE, MAGENTA, BOLD}, {BLACK, YELLOW, 0}};
    const Role family = family_of(role);
    if (depth == NO_COLOURS)
        return LOOKS[family].without;
    if (depth == EIGHT_COLOURS)
        return family == ROLE_HEAT ? heat[(role - family) * 3 / HEAT_STEPS] : LOOKS[family].eight;
    Look look = LOOKS[family].many;
    look.paper = look.paper != 0 ? look.paper : paper_of(role);
    look.ink = look.ink != 0 ? look.ink : ink_for(look.paper);
    return look;
}
