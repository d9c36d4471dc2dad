/* The colours of the screen and of the figures. The screen's are all among xterm's 256. */
#include "render/palette.h"

#include <math.h>

static Rgb rgb(uint32_t hex) {
    return (Rgb){(uint8_t)(hex >> 16), (uint8_t)(hex >> 8), (uint8_t)hex};
}

Rgb palette_colour(Colour colour, Medium medium) {
    static const uint32_t colours[COLOUR_COUNT][MEDIUM_COUNT] = {
        [COLOUR_AGENT] = {0xffffff, 0x000000, 0x000000},
        [COLOUR_GOAL] = {0x5fff87, 0x00875f, 0x008700},
        [COLOUR_PLAN] = {0xffd700, 0xd7a000, 0xffaf00},
        [COLOUR_OPEN] = {0x5fd7ff, 0x5fafff, 0x00afff},
        [COLOUR_TRAIL] = {0xd75f00, 0xc04f10, 0xff5f5f},
        [COLOUR_WALL] = {0xa8a8a8, 0x444444, 0x4e4e4e},
        [COLOUR_UNSEEN_WALL] = {0x767676, 0x9e9e9e, 0x808080},
        [COLOUR_CLOSED] = {0x005f87, 0xc3dff0, 0xafd7ff},
        [COLOUR_FREE] = {0x262626, 0xffffff, 0xffffff},
        [COLOUR_FOG] = {0x000000, 0xeeeeee, 0xe4e4e4},
        [COLOUR_EXPANDING] = {0xd7ffff, 0x005f87, 0x0000af},
        [COLOUR_NEW_WALL] = {0xff5fd7, 0xd700af, 0xff00ff},
        [COLOUR_CHAIN] = {0xd7afff, 0x875fd7, 0xaf87ff},
        [COLOUR_WATER] = {0x5f5f87, 0xafafd7, 0xafafd7}};
    return rgb(colours[colour][medium]);
}

int palette_heat_step(double value, double least, double greatest) {
    const double share = greatest > least ? (value - least) / (greatest - least) : 0;
    return (int)lround(fmin(fmax(share, 0), 1) * (HEAT_STEPS - 1));
}

Rgb palette_heat(int step) {
    static const uint32_t ramp[HEAT_STEPS] = {0x5f0087, 0x870087, 0xaf0087, 0xd70087, 0xd75f5f,
                                              0xff5f5f, 0xff875f, 0xffaf5f, 0xffd7af};
    return rgb(ramp[step]);
}

int palette_terrain_step(double price) {
    if (price < 1)
        return 0;
    if (price <= 2)
        return 1;
    return price <= 5 ? 2 : 3;
}

Rgb palette_terrain(int step, Medium medium) {
    static const uint32_t shades[TERRAIN_STEPS][MEDIUM_COUNT] = {{0x0000af, 0xdcd7ff, 0xd7afff},
                                                                 {0x005f00, 0xd7ebc3, 0xd7ffaf},
                                                                 {0x5f5f00, 0xc3c387, 0xd7d787},
                                                                 {0x875f00, 0xb9965f, 0xd7af5f}};
    return rgb(shades[step][medium]);
}

/* This undoes sRGB's curve. Its numbers, and those of the next two functions, are WCAG 2's. */
static double linear(uint8_t channel) {
    const double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(Rgb colour) {
    return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) +
           0.0722 * linear(colour.blue);
}

double palette_contrast(Rgb a, Rgb b) {
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return fmax(ratio, 1 / ratio);
}

Rgb palette_ink(Rgb ground) {
    const Rgb black = rgb(0x000000);
    const Rgb white = rgb(0xffffff);
    return palette_contrast(ground, black) > palette_contrast(ground, white) ? black : white;
}
