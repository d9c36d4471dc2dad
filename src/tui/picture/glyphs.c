/* The character for a role, and for two pixels.
 *
 * A character is twice as high as it is wide, so it holds an upper and a lower pixel. With 256
 * colours and Unicode, each pixel simply has the colour of its role. A poorer terminal cannot tell
 * all the roles apart that way, and there symbols and dots do what colour cannot. */
#include "tui/picture/glyphs.h"

#include <assert.h>

/* A Braille character is BLANK_BRAILLE plus a bit for each of its dots: two columns, four rows. */
enum {
    DOT_LEFT_1 = 0x01,
    DOT_LEFT_2 = 0x02,
    DOT_LEFT_3 = 0x04,
    DOT_LEFT_4 = 0x40,
    DOT_RIGHT_1 = 0x08,
    DOT_RIGHT_2 = 0x10,
    DOT_RIGHT_3 = 0x20,
    DOT_RIGHT_4 = 0x80
};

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
        return glyph_of(either(canvas, BULLET, ':'), role);
    if (role == ROLE_FOG && canvas->depth != MANY_COLOURS)
        return glyph_of('~', role);
    /* A digit for a step of the heat map would be read as the value. */
    if (role_is_heat(role) && canvas->depth != MANY_COLOURS)
        return glyph_of('a' + (int32_t)(role - ROLE_HEAT), role);
    if (role >= ROLE_TERRAIN && role < ROLE_TERRAIN + TERRAIN_STEPS)
        return glyph_of(terrain[role - ROLE_TERRAIN], role);
    return glyph_of(symbols[role] != 0 ? symbols[role] : ' ', role);
}

/* Returns a Braille character with a dot for each quarter of its two pixels that is wall. */
static int32_t braille_for_walls(int32_t upper_quarters, int32_t lower_quarters) {
    /* The first two dots of each half lie on a diagonal, so that they make no line. */
    static const int32_t upper_dots[ALL_WALL] = {DOT_LEFT_1, DOT_RIGHT_2, DOT_LEFT_2, DOT_RIGHT_1};
    static const int32_t lower_dots[ALL_WALL] = {DOT_LEFT_3, DOT_RIGHT_4, DOT_LEFT_4, DOT_RIGHT_3};
    int32_t character = BLANK_BRAILLE;
    for (int32_t i = 0; i < upper_quarters; i++)
        character += upper_dots[i];
    for (int32_t i = 0; i < lower_quarters; i++)
        character += lower_dots[i];
    return character;
}

/* Returns an ASCII character that has more ink the more of its two pixels is wall. If nearly all of
 * that is in one pixel, the character sits high or low to show which. */
static int32_t ascii_for_walls(int32_t upper_quarters, int32_t lower_quarters) {
    enum { LOPSIDED = 3 };
    static const char by_quarters[] = " ...;;%%#";
    if (upper_quarters - lower_quarters >= LOPSIDED)
        return '\'';
    if (lower_quarters - upper_quarters >= LOPSIDED)
        return ',';
    return by_quarters[upper_quarters + lower_quarters];
}

static bool is_wall(ColourRole role) {
    return role == ROLE_WALL || role == ROLE_UNSEEN_WALL;
}

/* Returns a glyph that shows walls by its amount of ink, for a terminal that has no greys. */
static Glyph stippled(const ScreenCanvas *canvas, Pixel upper, Pixel lower, ColourRole role) {
    assert(upper.walls <= ALL_WALL && lower.walls <= ALL_WALL);
    const ColourRole ground = is_wall(role) ? ROLE_FREE : role;
    if (canvas->ascii)
        return glyph_of(ascii_for_walls(upper.walls, lower.walls), ground);
    return glyph_of(braille_for_walls(upper.walls, lower.walls), ground);
}

/* Returns a glyph that gives each of the two pixels its own colour. */
static Glyph two_colours(Pixel upper, Pixel lower) {
    if (upper.role == lower.role)
        return glyph_of(' ', upper.role);
    return (Glyph){.character = LOWER_HALF, .role = lower.role, .upper = upper.role};
}

/* Whether colour alone shows a role on this terminal. Eight colours are enough for the states of
 * nodes, which come after ROLE_WALL. With none, reverse video is kept for the plan. */
static bool shows_by_colour(const ScreenCanvas *canvas, ColourRole role) {
    if (has_good_pixels(canvas))
        return true;
    if (canvas->ascii) /* it has no half block */
        return false;
    if (canvas->depth == EIGHT_COLOURS)
        return role > ROLE_WALL;
    return role == ROLE_PLAN;
}

/* Whether a role is drawn as a line or a cone, and so between the nodes too. */
static bool is_stroke(ColourRole role) {
    return role >= ROLE_CONE && role <= ROLE_CHAIN;
}

Glyph glyph_of_pixels(const ScreenCanvas *canvas, Pixel upper, Pixel lower, bool has_symbols) {
    /* If only one of the two roles can show, it is the later in ColourRole. */
    const ColourRole role = upper.role > lower.role ? upper.role : lower.role;
    if (shows_by_colour(canvas, role))
        return two_colours(upper, lower);

    /* Each node will get its own symbol afterward, so only what lies between them needs one. */
    if (has_symbols)
        return is_wall(role) || is_stroke(role) ? glyph_symbol(canvas, role) : glyph_of(' ', role);

    const bool is_ground = role <= ROLE_WALL;
    if (is_ground && upper.walls + lower.walls > 0)
        return stippled(canvas, upper, lower, role);
    const bool is_plain_ground = role < ROLE_TERRAIN;
    return is_plain_ground ? glyph_of(' ', role) : glyph_symbol(canvas, role);
}
