/* The real terminal: showing a canvas, waiting for input, and surviving signals. */
#include "tui/terminal/terminal.h"

#include "tui/terminal/palette.h"
#include "tui/terminal/signals.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Clicks and drags, reported in the form that has no limit on the column. */
static const char MOUSE_ON[] = "\033[?1000h\033[?1002h\033[?1006h";
static const char MOUSE_OFF[] = "\033[?1006l\033[?1002l\033[?1000l";

/* The rest of an escape sequence follows at once; after this long, it was the Esc key. */
enum { ESCAPE_MILLISECONDS = 30, LARGEST_SIDE = 2000 };

/* The most that curses sends to reach a cell, to change the look, and for one character. */
enum { BYTES_TO_MOVE = 10, BYTES_TO_RESTYLE = 36, BYTES_A_CHARACTER = 3 };

struct Terminal {
    SCREEN *screen;
    FILE *keys;
    int signals, exit_signal;
    bool mouse;
    Palette palette;
    Canvas canvas, shown;
    uint8_t pending[256]; /* read, and not yet decoded */
    size_t pending_count;
};

static bool has_capability(const char *name) {
    const char *value = tigetstr(name);
    return value != NULL && (intptr_t)value != -1;
}

static void send_mouse(const Terminal *terminal, const char *sequence) {
    if (terminal->mouse) {
        fputs(sequence, stdout);
        fflush(stdout);
    }
}

static void adopt_size(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(least(size.ws_row, LARGEST_SIDE), least(size.ws_col, LARGEST_SIDE));
    if (canvas_resize(&terminal->shown, COLS, LINES) &&
        !canvas_resize(&terminal->canvas, COLS, LINES))
        canvas_free(&terminal->canvas);
    terminal_forget();
}

/* Asking first, because a newterm that fails leaks what it had begun. */
static bool is_known_type(const char *type) {
    int found = 0;
    if (type == NULL || type[0] == '\0' || setupterm(type, STDOUT_FILENO, &found) != OK)
        return false;
    del_curterm(cur_term);
    return true;
}

/* A server often lacks the entry for a new terminal, and all of those behave like an xterm. */
static bool start_curses(Terminal *terminal, Error *error) {
    const char *const types[] = {getenv("TERM"), "xterm-256color", "xterm", "vt100"};
    for (size_t i = 0; terminal->screen == NULL && i < COUNT_OF(types); i++) {
        if (is_known_type(types[i]))
            terminal->screen = newterm(types[i], stdout, terminal->keys);
    }
    if (terminal->screen == NULL)
        return FAIL(error, "no terminfo entry found; set TERMINFO, or use 'fogpath run'");
    if (!has_capability("cup"))
        return FAIL(error, "TERM=%s cannot move the cursor; use 'fogpath run'", termname());
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    leaveok(stdscr, TRUE);
    curs_set(0);
    terminal->palette = palette_create();
    terminal->mouse = has_capability("kmous") && strncmp(termname(), "linux", 5) != 0;
    return true;
}

/* A VT100 and the Linux console have no Braille, whatever the locale says. */
static bool can_show_unicode(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0 && strncmp(termname(), "vt", 2) != 0 &&
           strncmp(termname(), "linux", 5) != 0;
}

Terminal *terminal_open(bool ascii, bool keys_from_tty, Error *error) {
    Terminal *terminal = calloc(1, sizeof *terminal);
    if (terminal == NULL) {
        error_set(error, "out of memory");
        return NULL;
    }
    setlocale(LC_CTYPE, "");
    terminal->keys = keys_from_tty ? fopen("/dev/tty", "r") : stdin;
    terminal->signals = signals_catch(); /* first, so that curses installs no handlers of its own */
    bool ok = terminal->signals >= 0 || FAIL(error, "cannot make a pipe: %s", strerror(errno));
    if (ok && (terminal->keys == NULL || !isatty(fileno(terminal->keys)) || !isatty(STDOUT_FILENO)))
        ok = FAIL(error, "the screen needs a terminal (with ssh, add -t); "
                         "'fogpath run MAP' works without one");
    if (!ok || !start_curses(terminal, error)) {
        terminal_close(terminal);
        return NULL;
    }
    terminal->canvas.ascii = ascii || !can_show_unicode();
    adopt_size(terminal);
    send_mouse(terminal, MOUSE_ON);
    return terminal;
}

int terminal_close(Terminal *terminal) {
    const int exit_signal = terminal->exit_signal;
    if (terminal->screen != NULL) {
        send_mouse(terminal, MOUSE_OFF);
        endwin();
        delscreen(terminal->screen);
    }
    signals_release();
    if (terminal->keys != NULL && terminal->keys != stdin)
        fclose(terminal->keys);
    canvas_free(&terminal->canvas);
    canvas_free(&terminal->shown);
    free(terminal);
    return exit_signal;
}

Canvas *terminal_canvas(Terminal *terminal) {
    Canvas *canvas = &terminal->canvas;
    area_fill(area_of(canvas, (Rect){0, 0, canvas->width, canvas->height}),
              (Glyph){' ', ROLE_PLAIN});
    return canvas;
}

void terminal_forget(void) {
    clearok(curscr, TRUE);
}

static void put_glyph(const Terminal *terminal, int32_t x, int32_t y, Glyph glyph) {
    const wchar_t text[] = {glyph.character != 0 ? (wchar_t)glyph.character : L' ', 0};
    cchar_t cell;
    setcchar(&cell, text, terminal->palette.attributes[glyph.role],
             terminal->palette.pairs[glyph.role], NULL);
    mvadd_wch(y, x, &cell);
}

/* Curses works out the shortest way to send the changes, but does not say how long it was. */
size_t terminal_show(Terminal *terminal) {
    const Canvas *canvas = &terminal->canvas;
    size_t bytes = 0;
    int32_t last_sent = -2;
    Role role = ROLE_COUNT;
    for (int32_t i = 0; i < canvas->width * canvas->height; i++) {
        const Glyph glyph = canvas->glyphs[i];
        Glyph *shown = &terminal->shown.glyphs[i];
        if (glyph.character == shown->character && glyph.role == shown->role)
            continue;
        *shown = glyph;
        if (glyph.character != 0 || last_sent != i - 1)
            put_glyph(terminal, i % canvas->width, i / canvas->width, glyph);
        bytes += BYTES_A_CHARACTER + (last_sent != i - 1 ? BYTES_TO_MOVE : 0U) +
                 (glyph.role != role ? BYTES_TO_RESTYLE : 0U);
        last_sent = i;
        role = glyph.role;
    }
    refresh();
    return bytes;
}

static Wakening answer_signal(Terminal *terminal, int number) {
    if (number == SIGTSTP) {
        send_mouse(terminal, MOUSE_OFF);
        endwin();
        signals_suspend();
        refresh();
        send_mouse(terminal, MOUSE_ON);
    } else if (number != SIGWINCH && number != SIGCONT) {
        terminal->exit_signal = number;
        return WOKEN_TO_EXIT;
    }
    adopt_size(terminal);
    return WOKEN_TO_REDRAW;
}

static void consume(Terminal *terminal, size_t count) {
    terminal->pending_count -= count;
    memmove(terminal->pending, terminal->pending + count, terminal->pending_count);
}

/* The end of input is a hangup, whether or not a SIGHUP comes with it. */
static bool read_more(Terminal *terminal) {
    const ssize_t got = read(fileno(terminal->keys), terminal->pending + terminal->pending_count,
                             sizeof terminal->pending - terminal->pending_count);
    if (got > 0)
        terminal->pending_count += (size_t)got;
    else if (got == 0 || (errno != EINTR && errno != EAGAIN))
        terminal->exit_signal = SIGHUP;
    return terminal->exit_signal == 0;
}

Wakening terminal_wait(Terminal *terminal, double seconds, Input *input) {
    for (;;) {
        const size_t used = input_decode(terminal->pending, terminal->pending_count, input);
        if (used > 0) {
            consume(terminal, used);
            return WOKEN_BY_INPUT;
        }
        const bool unfinished = terminal->pending_count > 0;
        const int milliseconds = isinf(seconds) ? -1 : (int)ceil(fmax(seconds, 0) * 1e3);
        struct pollfd sources[] = {{.fd = terminal->signals, .events = POLLIN},
                                   {.fd = fileno(terminal->keys), .events = POLLIN}};
        const int ready =
            poll(sources, COUNT_OF(sources), unfinished ? ESCAPE_MILLISECONDS : milliseconds);
        const int number = ready != 0 ? signals_next() : 0;
        if (number != 0)
            return answer_signal(terminal, number);
        if (ready == 0 && unfinished) {
            input->key = terminal->pending_count == 1 ? INPUT_ESCAPE : INPUT_NONE;
            consume(terminal, terminal->pending_count);
            return WOKEN_BY_INPUT;
        }
        if (ready <= 0)
            return WOKEN_BY_TIME;
        if (!read_more(terminal))
            return WOKEN_TO_EXIT;
    }
}

bool terminal_has_input(const Terminal *terminal) {
    return terminal->pending_count > 0;
}
