/* Turning the changes in a canvas into the bytes that show them.
 *
 * These are the ANSI sequences that every terminal in use obeys. Curses would need a colour pair
 * for each two pixels that meet, would send both colours when one changes, and cannot say how many
 * bytes it sent or stop after so many. */
#ifndef FOGPATH_TUI_TERMINAL_ENCODER_H
#define FOGPATH_TUI_TERMINAL_ENCODER_H

#include "tui/terminal/canvas.h"

#include <stdio.h>

/* A character as the terminal holds it. */
typedef struct {
    int32_t character;
    Look look;
} Shown;

typedef struct {
    FILE *out;
    Depth depth;
    bool erases_in_colour;
    Look looks[ROLE_COUNT];

    Point size;
    Shown *shown;
    Look pen;
    Point cursor;
    int32_t next_row; /* where a frame that ran out of bytes goes on */
    size_t sent;      /* bytes in all */
} Encoder;

void encoder_init(Encoder *encoder, FILE *out, Depth depth, bool erases_in_colour);
void encoder_free(Encoder *encoder);

/* Clears a screen of this size, whatever it held. False when memory runs out. */
bool encoder_reset(Encoder *encoder, Point size);

/* Sends what differs, or about `budget` bytes of it. True if the screen is then up to date. */
bool encoder_send(Encoder *encoder, const Canvas *canvas, size_t budget);

/* The character and colours for a glyph. */
Shown encoder_resolve(const Encoder *encoder, Glyph glyph);

#endif
