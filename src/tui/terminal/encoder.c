/* Turning the changes in a canvas into the bytes that show them. */
#include "tui/terminal/encoder.h"

#include <stdarg.h>
#include <wchar.h>

/* A gap this short costs no more to write again than to jump. */
enum { SHORT_GAP = 4, FIRST_WIDE = 0x1100, UNKNOWN = -1 };

void encoder_init(Encoder *encoder, FILE *out, Depth depth, bool erases_in_colour) {
    *encoder = (Encoder){.out = out, .depth = depth, .erases_in_colour = erases_in_colour};
    for (Role role = 0; role < ROLE_COUNT; role++)
        encoder->looks[role] = theme_look(depth, role);
}

void encoder_free(Encoder *encoder) {
    free(encoder->shown);
    encoder->shown = NULL;
}

PRINTF_LIKE(2, 3) static void emit(Encoder *encoder, const char *format, ...) {
    va_list args;
    va_start(args, format);
    encoder->sent += (size_t)most(vfprintf(encoder->out, format, args), 0);
    va_end(args);
}

static void emit_character(Encoder *encoder, int32_t character) {
    static const int32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    putc(leads[more] | character >> 6 * more, encoder->out);
    for (int i = more - 1; i >= 0; i--)
        putc(0x80 | (character >> 6 * i & 0x3f), encoder->out);
    encoder->sent += (size_t)more + 1;
}

/* A space shows no ink. */
static bool pen_suits(Look pen, Shown shown) {
    return pen.paper == shown.look.paper && pen.style == shown.look.style &&
           (pen.ink == shown.look.ink || shown.character == ' ');
}

static void set_pen(Encoder *encoder, Shown shown, bool afresh) {
    const Look look = shown.look;
    Look *pen = &encoder->pen;
    const bool many = encoder->depth == MANY_COLOURS;
    const bool colour = encoder->depth != NO_COLOURS;
    /* The oldest terminals can end a style only by ending them all. */
    afresh |= !colour;
    const int gained = afresh ? look.style : look.style & ~pen->style;
    const int lost = afresh ? 0 : pen->style & ~look.style;
    char codes[64];
    int length = snprintf(codes, sizeof codes, "%s%s%s%s%s%s", afresh ? ";0" : "",
                          lost & STYLE_BOLD ? ";22" : "", lost & STYLE_UNDERLINE ? ";24" : "",
                          gained & STYLE_BOLD ? ";1" : "", gained & STYLE_UNDERLINE ? ";4" : "",
                          !colour && look.paper ? ";7" : "");
    if (colour && (afresh || (pen->ink != look.ink && shown.character != ' '))) {
        length += sprintf(codes + length, many ? ";38;5;%d" : ";3%d", look.ink);
        pen->ink = look.ink;
    }
    if (colour && (afresh || pen->paper != look.paper))
        sprintf(codes + length, many ? ";48;5;%d" : ";4%d", look.paper);
    pen->paper = look.paper;
    pen->style = look.style;
    emit(encoder, "\033[%sm", codes + 1);
}

bool encoder_reset(Encoder *encoder, Point size) {
    const size_t count = (size_t)size.x * (size_t)size.y;
    Shown *shown = realloc(encoder->shown, (count + 1) * sizeof *shown);
    if (shown == NULL)
        return false;
    encoder->shown = shown;
    encoder->size = size;
    encoder->next_row = 0;
    encoder->cursor = (Point){UNKNOWN, UNKNOWN};
    Shown blank = encoder_resolve(encoder, glyph_of(' ', ROLE_PLAIN));
    set_pen(encoder, blank, true);
    emit(encoder, "\033[2J");
    if (!encoder->erases_in_colour && encoder->depth != NO_COLOURS)
        blank.character = UNKNOWN;
    for (size_t i = 0; i < count; i++)
        shown[i] = blank;
    return true;
}

Shown encoder_resolve(const Encoder *encoder, Glyph glyph) {
    Shown shown = {glyph.character, encoder->looks[glyph.role]};
    if (glyph.character == LOWER_HALF && glyph.role != glyph.upper) {
        const uint8_t lower = shown.look.paper;
        shown.look = (Look){.ink = encoder->depth == NO_COLOURS ? 0 : lower,
                            .paper = encoder->looks[glyph.upper].paper};
        shown.character = shown.look.paper == lower ? ' ' : LOWER_HALF;
    }
    if (shown.character == ' ')
        shown.look = (Look){.paper = shown.look.paper};
    return shown;
}

static bool is_wide(int32_t character) {
    return character >= FIRST_WIDE && character != LOWER_HALF && wcwidth((wchar_t)character) == 2;
}

/* Something may have been drawn over one half of a wide character. */
static Shown wanted_at(const Encoder *encoder, const Glyph *row, int32_t x) {
    Glyph glyph = row[x];
    if (glyph.character == 0 && (x == 0 || !is_wide(row[x - 1].character)))
        glyph.character = ' ';
    if (is_wide(glyph.character) && (x + 1 == encoder->size.x || row[x + 1].character != 0))
        glyph.character = '?';
    return encoder_resolve(encoder, glyph);
}

static void move_to(Encoder *encoder, const Shown *row, Point at) {
    const Point from = encoder->cursor;
    if (at.y != from.y || at.x < from.x) {
        emit(encoder, at.x == 0 ? "\033[%dH" : "\033[%d;%dH", at.y + 1, at.x + 1);
        return;
    }
    bool rewrite = at.x - from.x <= SHORT_GAP;
    for (int32_t x = from.x; rewrite && x < at.x; x++)
        rewrite =
            row[x].character >= ' ' && row[x].character < 0x80 && pen_suits(encoder->pen, row[x]);
    for (int32_t x = from.x; rewrite && x < at.x; x++)
        emit_character(encoder, row[x].character);
    if (!rewrite)
        emit(encoder, "\033[%dC", at.x - from.x);
}

static bool send_row(Encoder *encoder, const Glyph *glyphs, int32_t y, size_t limit) {
    Shown *row = &encoder->shown[(size_t)y * (size_t)encoder->size.x];
    for (int32_t x = 0; x < encoder->size.x; x++) {
        const Shown wanted = wanted_at(encoder, glyphs, x);
        if (wanted.character == row[x].character && pen_suits(row[x].look, wanted))
            continue;
        if (encoder->sent >= limit)
            return false;
        /* In xterm a half block leaves a sliver on the next character, until that is drawn. */
        if (row[x].character == LOWER_HALF && x + 1 < encoder->size.x &&
            row[x + 1].character == ' ')
            row[x + 1].character = UNKNOWN;
        row[x] = wanted;
        if (wanted.character == 0)
            continue;
        move_to(encoder, row, (Point){x, y});
        if (!pen_suits(encoder->pen, wanted))
            set_pen(encoder, wanted, false);
        emit_character(encoder, wanted.character);
        encoder->cursor = (Point){x + 1, is_wide(wanted.character) ? UNKNOWN : y};
    }
    return true;
}

bool encoder_send(Encoder *encoder, const Canvas *canvas, size_t budget) {
    const size_t limit = budget < SIZE_MAX - encoder->sent ? encoder->sent + budget : SIZE_MAX;
    const Point size = encoder->size;
    const int32_t rows = size.x == canvas->width && size.y == canvas->height ? size.y : 0;
    bool whole = true;
    int32_t y = 0;
    for (int32_t i = 0; whole && i < rows; i++) {
        y = (encoder->next_row + i) % rows;
        whole = send_row(encoder, &canvas->glyphs[(size_t)y * (size_t)size.x], y, limit);
    }
    /* Past the unfinished row if that was the first, so that a busy one cannot starve the rest. */
    encoder->next_row = whole ? 0 : y + (y == encoder->next_row);
    fflush(encoder->out);
    return whole;
}
