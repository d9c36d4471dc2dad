/* The character for a role, and for two pixels, on a terminal of any ability. */
#ifndef FOGPATH_TUI_PICTURE_GLYPHS_H
#define FOGPATH_TUI_PICTURE_GLYPHS_H

#include "tui/picture/raster.h"

/* Each state has a symbol of its own, so that none depends on colour. */
Glyph glyph_symbol(const ScreenCanvas *canvas, ColourRole role);

/* With `has_symbols`, the cells are large enough for those to follow. */
Glyph glyph_of_pixels(const ScreenCanvas *canvas, Pixel upper, Pixel lower, bool has_symbols);

/* Whether colour alone can carry a picture. */
static inline bool has_good_pixels(const ScreenCanvas *canvas) {
    return canvas->depth == MANY_COLOURS && !canvas->ascii;
}

#endif
