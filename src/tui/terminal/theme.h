/* What a character can mean, and how that looks in 256 colours, in 8, and in none. */
#ifndef FOGPATH_TUI_TERMINAL_THEME_H
#define FOGPATH_TUI_TERMINAL_THEME_H

#include "render/palette.h"

#include <stdbool.h>

enum { GREY_STEPS = 14 };

typedef enum {
    ROLE_PLAIN,
    ROLE_FAINT,
    ROLE_STRONG,
    ROLE_BAR,
    ROLE_NOTICE,
    ROLE_ALERT,
    ROLE_VALUE, /* on free ground */

    /* Areas of a picture. Where two must share a character, the later wins. */
    ROLE_FOG,
    ROLE_FREE,
    ROLE_GREY, /* several cells averaged: xterm's greys, from the darkest */
    ROLE_TERRAIN = ROLE_GREY + GREY_STEPS,
    ROLE_WATER = ROLE_TERRAIN + TERRAIN_STEPS,
    ROLE_UNSEEN_WALL,
    ROLE_WALL,
    ROLE_CLOSED,
    ROLE_HEAT,
    ROLE_TRAIL = ROLE_HEAT + HEAT_STEPS,
    ROLE_OPEN,
    ROLE_PLAN,
    ROLE_CHAIN,
    ROLE_NEW_WALL,
    ROLE_EXPANDING,
    ROLE_GOAL,
    ROLE_AGENT,
    ROLE_CURSOR,
    ROLE_COUNT
} Role;

typedef enum { NO_COLOURS, EIGHT_COLOURS, MANY_COLOURS } Depth;

enum { STYLE_BOLD = 1, STYLE_UNDERLINE = 2 };

/* Colours are xterm's numbers. With NO_COLOURS, a paper of 1 stands for reverse video. */
typedef struct {
    uint8_t ink, paper, style;
} Look;

Look theme_look(Depth depth, Role role);

/* What xterm shows for a number, unless its user has changed the first sixteen. */
Rgb theme_rgb(uint8_t number);

/* The step of ROLE_GREY that is nearest to one of the palette's greys. */
int32_t theme_grey_step(Colour colour);

#endif
