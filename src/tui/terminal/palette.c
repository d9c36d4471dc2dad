/* How each role looks on this terminal. */
#include "tui/terminal/palette.h"

#include <limits.h>

enum { DEFAULT = -1, INK = 16 };

/* The background stays the user's own, and so do the basic colours, which their terminal has tuned
 * to it. Yellow, blue, white and black each vanish on some background, so none is used. The ground
 * and the trail change at every move, where a colour would cost the most bytes. */
static const struct {
    short ink;
    attr_t in_colour, without_colour;
} LOOKS[ROLE_HEAT] = {
    [ROLE_PLAIN] = {DEFAULT, A_NORMAL, A_NORMAL},
    [ROLE_FAINT] = {DEFAULT, A_DIM, A_NORMAL},
    [ROLE_STRONG] = {DEFAULT, A_BOLD, A_BOLD},
    [ROLE_BAR] = {DEFAULT, A_REVERSE, A_REVERSE},
    [ROLE_ALERT] = {COLOR_RED, A_BOLD, A_BOLD},
    [ROLE_GROUND] = {DEFAULT, A_NORMAL, A_NORMAL},
    [ROLE_HIDDEN_WALL] = {COLOR_MAGENTA, A_NORMAL, A_NORMAL},
    [ROLE_AGENT] = {DEFAULT, A_REVERSE, A_REVERSE},
    [ROLE_GOAL] = {COLOR_GREEN, A_REVERSE, A_REVERSE},
    [ROLE_PATH] = {COLOR_RED, A_NORMAL, A_BOLD},
    [ROLE_TRAIL] = {DEFAULT, A_NORMAL, A_NORMAL},
    [ROLE_OPEN] = {COLOR_GREEN, A_NORMAL, A_BOLD},
    [ROLE_CLOSED] = {COLOR_CYAN, A_NORMAL, A_UNDERLINE},
    [ROLE_CURRENT] = {COLOR_RED, A_REVERSE, A_REVERSE},
    [ROLE_CHAIN] = {COLOR_MAGENTA, A_REVERSE, A_BOLD | A_UNDERLINE},
    [ROLE_CURSOR] = {COLOR_CYAN, A_REVERSE | A_UNDERLINE, A_REVERSE | A_UNDERLINE},
};

/* Backgrounds from pale yellow to red, under dark ink; with eight colours, inks from cool to hot.
 */
static const short HEAT_256[HEAT_SHADES] = {230, 222, 215, 209, 203};
static const short HEAT_8[HEAT_SHADES] = {COLOR_CYAN, COLOR_GREEN, DEFAULT, COLOR_MAGENTA,
                                          COLOR_RED};

static void set_colours(Palette *palette, int role, short ink, short paper) {
    if ((ink != DEFAULT || paper != DEFAULT) && init_pair((short)role, ink, paper) == OK)
        palette->pairs[role] = (short)role;
}

Palette palette_create(void) {
    const char *no_color = getenv("NO_COLOR");
    const bool colour = (no_color == NULL || no_color[0] == '\0') && has_colors() &&
                        start_color() == OK && use_default_colors() == OK;
    const bool rich = colour && COLORS >= 256 && COLORS <= SHRT_MAX;
    Palette palette = {{0}, {0}};
    for (int role = 0; role < ROLE_HEAT; role++) {
        palette.attributes[role] = colour ? LOOKS[role].in_colour : LOOKS[role].without_colour;
        if (colour)
            set_colours(&palette, role, LOOKS[role].ink, DEFAULT);
    }
    for (int shade = 0; shade < HEAT_SHADES; shade++) {
        if (rich)
            set_colours(&palette, ROLE_HEAT + shade, INK, HEAT_256[shade]);
        else if (colour)
            set_colours(&palette, ROLE_HEAT + shade, HEAT_8[shade], DEFAULT);
    }
    return palette;
}
