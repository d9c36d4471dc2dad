/* The character for a role, and for two pixels. */
#include "tui/picture/glyphs.h"

Glyph glyph_symbol(const ScreenCanvas *canvas, ColourRole role) {
    static const char symbols[ROLE_COUNT] = {
        [ROLE_FREE] = '.',           [ROLE_WATER] = 'w',
        [ROLE_UNSEEN_WALL] = 'H',    [ROLE_WALL] = '#',
        [ROLE_CLOSED] = 'x',         [ROLE_OPEN] = 'o',
        [ROLE_PLAN] = '*',           [ROLE_CHAIN] = '&',
        [ROLE_NEW_WALL] = '!',       [ROLE_EXPANDING] = '@',
        [ROLE_GOAL] = '$',           [ROLE_AGENT] = '0',
        [ROLE_CURSOR] = '+',         [ROLE_RIVAL] = '?',
        [ROLE_CLOSED_UNSEEN] = 'X',  [ROLE_OPEN_UNSEEN] = 'O',
        [ROLE_PLAN_UNSEEN] = '*',    [ROLE_SCAN_ROW] = '-',
        [ROLE_SCAN_COLUMN] = '|',    [ROLE_SCAN_FALLING] = '\\',
        [ROLE_SCAN_RISING] = '/',    [ROLE_CLOSED_FROM_GOAL] = 'z',
        [ROLE_OPEN_FROM_GOAL] = 'q', [ROLE_BEYOND_BOUND] = '>',
        [ROLE_CONE] = ';',           [ROLE_INTERVAL] = '%',
        [ROLE_ROOT] = 'R',           [ROLE_MEETING] = 'M'};
    static const char terrain[TERRAIN_STEPS] = {'=', ',', '"', '^'};
    if (role_is_searched(role))
        return glyph_of(has_good_pixels(canvas) ? ' ' : '_', role);
    if (role == ROLE_TRAIL)
        return glyph_of(either(canvas, 0x2022, ':'), role);
    if (role == ROLE_FOG && canvas->depth != MANY_COLOURS)
        return glyph_of('~', role);
    /* A digit for a step of the heat map would be read as the value. */
    if (role_is_heat(role) && canvas->depth != MANY_COLOURS)
        return glyph_of('a' + (int32_t)(role - ROLE_HEAT), role);
    if (role >= ROLE_TERRAIN && role < ROLE_TERRAIN + TERRAIN_STEPS)
        return glyph_of(terrain[role - ROLE_TERRAIN], role);
    return glyph_of(symbols[role] != 0 ? symbols[role] : ' ', role);
}

/* Without greys, walls are shown by how much ink they take: in Braille, a dot for each quarter. */
static int32_t density_of(const ScreenCanvas *canvas, int32_t upper, int32_t lower) {
    static const int32_t upper_dots[] = {0, 0x01, 0x11, 0x13, 0x1b};
    static const int32_t lower_dots[] = {0, 0x04, 0x84, 0xc4, 0xe4};
    if (upper + lower == 0)
        return ' ';
    if (!canvas->ascii)
        return 0x2800 + (upper_dots[upper] | lower_dots[lower]);
    if (abs(upper - lower) >= 3)
        return upper > lower ? '\'' : ',';
    return " ...;;%%#"[upper + lower];
}

/* Whether a role can be told from the ground by its paper. */
static bool is_solid(const ScreenCanvas *canvas, ColourRole role) {
    return !canvas->ascii &&
           (canvas->depth == EIGHT_COLOURS ? role > ROLE_WALL : role == ROLE_PLAN);
}

/* Whether a role is drawn between nodes too, so that its symbol has to fill it. */
static bool is_stroke(ColourRole role) {
    return role >= ROLE_CONE && role <= ROLE_CHAIN;
}

Glyph glyph_of_pixels(const ScreenCanvas *canvas, Pixel upper, Pixel lower, bool has_symbols) {
    const ColourRole top = upper.role > lower.role ? upper.role : lower.role;
    const Glyph halves =
        upper.role == lower.role ? glyph_of(' ', top) : (Glyph){LOWER_HALF, lower.role, upper.role};
    if (has_good_pixels(canvas))
        return halves;
    const bool is_wall = top == ROLE_WALL || top == ROLE_UNSEEN_WALL;
    if (!has_symbols && top <= ROLE_WALL && upper.walls + lower.walls > 0)
        return glyph_of(density_of(canvas, upper.walls, lower.walls), is_wall ? ROLE_FREE : top);
    if (is_solid(canvas, top))
        return halves;
    const bool fills = has_symbols ? is_wall || is_stroke(top) : top >= ROLE_TERRAIN;
    return fills ? glyph_symbol(canvas, top) : glyph_of(' ', top);
}
