/* The colours of the screen and of the figures, by role. */
#ifndef FOGPATH_RENDER_PALETTE_H
#define FOGPATH_RENDER_PALETTE_H

#include <stdint.h>

typedef struct {
    uint8_t red, green, blue;
} Rgb;

/* A role keeps its hue on each. The screen has a dark ground, and the others a white one. */
typedef enum { ON_SCREEN, ON_PAPER, ON_LIGHT_SCREEN, MEDIUM_COUNT } Medium;

typedef enum {
    /* In the order in which the eye should find them. */
    COLOUR_AGENT,
    COLOUR_GOAL,
    COLOUR_PLAN,
    COLOUR_OPEN,
    COLOUR_TRAIL,
    COLOUR_WALL,
    COLOUR_CLOSED,
    COLOUR_UNSEEN_WALL,
    COLOUR_FREE,
    COLOUR_FOG,

    /* Marks, which always carry a symbol too. */
    COLOUR_EXPANDING,
    COLOUR_NEW_WALL, /* the one that forced a search */
    COLOUR_CHAIN,    /* of parents */

    COLOUR_WATER,
    COLOUR_COUNT
} Colour;

enum { HEAT_STEPS = 9, TERRAIN_STEPS = 4 };

Rgb palette_colour(Colour colour, Medium medium);

/* The step of the heat ramp for a value in a range, and its colour: the hotter, the lighter. */
int palette_heat_step(double value, double least, double greatest);
Rgb palette_heat(int step);

/* Likewise for ground whose price is not 1: below it, up to 2, up to 5, and above. */
int palette_terrain_step(double price);
Rgb palette_terrain(int step, Medium medium);

/* WCAG 2's ratio, from 1 to 21. Text needs 4.5. */
double palette_contrast(Rgb a, Rgb b);

/* Black or white, whichever reads better on that ground: always 4.5 or more. */
Rgb palette_ink(Rgb ground);

#endif
