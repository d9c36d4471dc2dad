/* The character for a role, and for two pixels, on a terminal of any ability. */
#ifndef FOGPATH_TUI_PICTURE_GLYPHS_H
#define FOGPATH_TUI_PICTURE_GLYPHS_H

#include "tui/picture/raster.h"

/* Returns a role's symbol. Each state has one of its own, so that none depends on colour. */
Glyph glyph_symbol(const ScreenCanvas *canvas, ColourRole role);

/* Returns the glyph for the two pixels of a character. `has_symbols` says that the cells are large
 * enough for each node's symbol to be written over this afterward. */
Glyph glyph_of_pixels(const ScreenCanvas *canvas, Pixel upper, Pixel lower, bool has_symbols);

/* Whether colour alone can carry a picture. */
static inline bool has_good_pixels(const ScreenCanvas *canvas) {
    return canvas->depth == MANY_COLOURS && !canvas->ascii;
}

#endif
