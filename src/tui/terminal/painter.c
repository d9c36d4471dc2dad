/* Showing a canvas through curses. */
#include "tui/terminal/painter.h"

#include "tui/terminal/library.h"

#include <string.h>
#include <wchar.h>

enum { XTERM_COLOURS = 256, ANSI_COLOURS = 8 };

/* Any two areas of a picture may share a character, and each such meeting needs a pair. */
enum { PAIRS_FOR_PIXELS = ROLE_COUNT * ROLE_COUNT };

struct Painter {
    Depth depth;
    Look looks[THEME_COUNT][ROLE_COUNT];
    short pairs[XTERM_COLOURS][XTERM_COLOURS]; /* by ink and paper; 0 until it is needed */
    int pairs_taken;
    WINDOW *windows[MOST_WINDOWS];
};

/* A terminal of more than 256 colours reads their numbers as RGB, all but the first eight. */
static Depth start_colours(void) {
    const char *no_color = getenv("NO_COLOR");
    if ((no_color != NULL && no_color[0] != '\0') || !has_colors() || start_color() != OK)
        return NO_COLOURS;
    if (COLORS == XTERM_COLOURS && COLOR_PAIRS > PAIRS_FOR_PIXELS)
        return MANY_COLOURS;
    if (COLORS >= ANSI_COLOURS && COLOR_PAIRS >= ANSI_COLOURS * ANSI_COLOURS)
        return EIGHT_COLOURS;
    return NO_COLOURS;
}

Painter *painter_create(void) {
    Painter *painter = calloc(1, sizeof *painter);
    if (painter == NULL)
        return NULL;
    painter->depth = start_colours();
    for (Theme theme = 0; theme < THEME_COUNT; theme++) {
        for (ColourRole role = 0; role < ROLE_COUNT; role++)
            painter->looks[theme][role] = theme_look(theme, painter->depth, role);
    }
    return painter;
}

void painter_destroy(Painter *painter) {
    for (size_t i = 0; painter != NULL && i < MOST_WINDOWS; i++) {
        if (painter->windows[i] != NULL)
            delwin(painter->windows[i]);
    }
    free(painter);
}

Depth painter_depth(const Painter *painter) {
    return painter->depth;
}

/* Returns the pair for a look's colours, and defines it the first time. */
static short pair_for(Painter *painter, Look look) {
    short *pair = &painter->pairs[look.ink][look.paper];
    if (*pair == 0 && painter->pairs_taken + 1 < least(COLOR_PAIRS, INT16_MAX)) {
        *pair = (short)++painter->pairs_taken;
        init_pair(*pair, look.ink, look.paper);
    }
    return *pair;
}

/* Returns a glyph in the form that curses draws. */
static cchar_t render(Painter *painter, Theme theme, Glyph glyph) {
    const Appearance appearance = glyph_appearance(glyph, painter->looks[theme], painter->depth);
    const Look look = appearance.look;
    attr_t attributes = A_NORMAL;
    short pair = 0;
    if ((look.style & STYLE_BOLD) != 0)
        attributes |= A_BOLD;
    if ((look.style & STYLE_UNDERLINE) != 0)
        attributes |= A_UNDERLINE;
    if (painter->depth != NO_COLOURS)
        pair = pair_for(painter, look);
    else if (look.paper != 0)
        attributes |= A_REVERSE;
    const wchar_t text[] = {(wchar_t)appearance.character, L'\0'};
    cchar_t rendered;
    setcchar(&rendered, text, attributes, pair, NULL);
    return rendered;
}

static bool is_wide(Glyph glyph) {
    return glyph.character >= 0x80 && wcwidth((wchar_t)glyph.character) == 2;
}

/* Copies a row of glyphs. Something may have been drawn over one half of a wide character, and
 * then the other half becomes a blank. */
static void paint_row(Painter *painter, Theme theme, WINDOW *window, int y, const Glyph *row) {
    const int width = getmaxx(window);
    for (int x = 0; x < width;) {
        Glyph glyph = row[x];
        const bool has_both_halves = is_wide(glyph) && x + 1 < width && row[x + 1].character == 0;
        if (glyph.character == 0 || (is_wide(glyph) && !has_both_halves))
            glyph.character = ' ';
        const cchar_t rendered = render(painter, theme, glyph);
        mvwadd_wchnstr(window, y, x, &rendered, 1);
        x += has_both_halves ? 2 : 1;
    }
}

/* Curses moves and resizes windows when the terminal changes size, so it has to be asked. */
static Rect place_of(const WINDOW *window) {
    return (Rect){getbegx(window), getbegy(window), getmaxx(window), getmaxy(window)};
}

/* Returns the window of the canvas's pane with that index, which is made anew if that has moved. */
static WINDOW *window_for(Painter *painter, size_t index, Rect place) {
    WINDOW **window = &painter->windows[index];
    if (*window != NULL && rect_equal(place, place_of(*window)))
        return *window;
    if (*window != NULL)
        delwin(*window);
    *window = newwin(place.height, place.width, place.y, place.x);
    if (*window != NULL)
        leaveok(*window, TRUE);
    return *window;
}

void painter_show(Painter *painter, const ScreenCanvas *canvas) {
    const cchar_t ground = render(painter, canvas->theme, glyph_of(' ', ROLE_PLAIN));
    wbkgrndset(stdscr, &ground);
    werase(stdscr);
    wnoutrefresh(stdscr);
    for (size_t i = 0; i < canvas->window_count; i++) {
        const Rect place = canvas->windows[i];
        WINDOW *window = window_for(painter, i, place);
        if (window == NULL)
            continue;
        for (int y = 0; y < place.height; y++)
            paint_row(painter, canvas->theme, window, y,
                      &canvas->glyphs[(place.y + y) * canvas->width + place.x]);
        touchwin(window);
        wnoutrefresh(window);
    }
    doupdate();
}
