/* What a character can mean, and how that looks in 256 colours, in 8, and in none. */
#ifndef FOGPATH_TUI_TERMINAL_THEME_H
#define FOGPATH_TUI_TERMINAL_THEME_H

#include "render/palette.h"

#include <stdbool.h>

enum { SEARCHED_STEPS = 3 };

typedef enum {
    ROLE_PLAIN,
    ROLE_FAINT,
    ROLE_STRONG,
    ROLE_BAR,
    ROLE_NOTICE,
    ROLE_ALERT,

    /* Areas of a picture. Where two must share a character, the later wins. */
    ROLE_FOG,
    ROLE_FREE,
    ROLE_SOME_UNSEEN, /* in an overview, a pixel whose cells are partly walls not yet seen */
    ROLE_SOME_WALLS,  /* or partly known walls */
    ROLE_TERRAIN,
    ROLE_WATER = ROLE_TERRAIN + TERRAIN_STEPS,
    ROLE_UNSEEN_WALL,
    ROLE_WALL,
    ROLE_SEARCHED, /* in an overview, what earlier searches expanded: a little, or again and again
                    */
    ROLE_SCAN_ROW = ROLE_SEARCHED + SEARCHED_STEPS, /* what jump point search has just scanned */
    ROLE_SCAN_COLUMN,
    ROLE_SCAN_FALLING, /* a diagonal, as it runs from left to right */
    ROLE_SCAN_RISING,
    ROLE_CLOSED,
    ROLE_CLOSED_FROM_GOAL, /* in a bidirectional search */
    ROLE_CLOSED_UNSEEN, /* each _UNSEEN is that state, on a wall that the search takes to be free */
    ROLE_HEAT,
    ROLE_TRAIL = ROLE_HEAT + HEAT_STEPS,
    ROLE_BEYOND_BOUND, /* passed over by IDA* */
    ROLE_OPEN_UNSEEN,
    ROLE_OPEN_FROM_GOAL,
    ROLE_OPEN,
    ROLE_CONE, /* Anya's, from a root to an interval */
    ROLE_INTERVAL,
    ROLE_PLAN_UNSEEN,
    ROLE_PLAN,
    ROLE_CHAIN,
    ROLE_RIVAL, /* at a trace's fault, the node that should have gone first */
    ROLE_NEW_WALL,
    ROLE_EXPANDING,
    ROLE_ROOT,
    ROLE_MEETING,
    ROLE_GOAL,
    ROLE_AGENT,
    ROLE_CURSOR,
    ROLE_COUNT
} ColourRole;

static inline bool role_is_searched(ColourRole role) {
    return role >= ROLE_SEARCHED && role < ROLE_SEARCHED + SEARCHED_STEPS;
}

static inline bool role_is_heat(ColourRole role) {
    return role >= ROLE_HEAT && role < ROLE_HEAT + HEAT_STEPS;
}

typedef enum { NO_COLOURS, EIGHT_COLOURS, MANY_COLOURS } Depth;

typedef enum { THEME_DARK, THEME_LIGHT, THEME_COUNT } Theme;

enum { STYLE_BOLD = 1, STYLE_UNDERLINE = 2 };

/* Colours are xterm's numbers. With NO_COLOURS, a paper of 1 stands for reverse video. */
typedef struct {
    uint8_t ink, paper, style;
} Look;

Look theme_look(Theme theme, Depth depth, ColourRole role);

/* What xterm shows for a number, unless its user has changed the first sixteen. */
Rgb theme_rgb(uint8_t number);

#endif
