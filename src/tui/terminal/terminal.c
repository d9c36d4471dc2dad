/* The real terminal: showing a canvas, waiting for input, and surviving signals. */
#include "tui/terminal/terminal.h"

#include "config.h"
#include "tui/terminal/encoder.h"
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

#ifdef HAVE_NCURSESW_CURSES_H
#include <ncursesw/curses.h>
#include <ncursesw/term.h>
#else
#include <curses.h>
#include <term.h>
#endif

/* Clicks and drags, reported in the form that has no limit on the column. */
static const char MOUSE_ON[] = "\033[?1000h\033[?1002h\033[?1006h";
static const char MOUSE_OFF[] = "\033[?1006l\033[?1002l\033[?1000l";

/* Without wrapping, the last character of the last row cannot scroll the screen. */
static const char WRAP_OFF[] = "\033[?7l";
static const char BACK_TO_NORMAL[] = "\033[?7h\033[0m";

/* The rest of an escape sequence follows at once; after this long, it was the Esc key. */
enum { ESCAPE_MILLISECONDS = 30, LARGEST_SIDE = 2000 };

struct Terminal {
    SCREEN *screen;
    FILE *keys;
    int signals, exit_signal;
    bool mouse, taken;
    Encoder encoder;
    Canvas canvas;
    uint8_t pending[256]; /* read, and not yet decoded */
    size_t pending_count;
};

static bool has_capability(const char *name) {
    const char *value = tigetstr(name);
    return value != NULL && (intptr_t)value != -1;
}

/* Curses sets the modes and the alternate screen, and puts them back. */
static void take_over(Terminal *terminal) {
    refresh();
    printf("%s%s", WRAP_OFF, terminal->mouse ? MOUSE_ON : "");
    terminal->taken = true;
}

static void hand_back(Terminal *terminal) {
    if (terminal->taken)
        printf("%s%s\033[%dH", BACK_TO_NORMAL, terminal->mouse ? MOUSE_OFF : "", LINES);
    fflush(stdout);
    if (!isendwin())
        endwin();
    terminal->taken = false;
}

void terminal_forget(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(least(size.ws_row, LARGEST_SIDE), least(size.ws_col, LARGEST_SIDE));
    if (encoder_reset(&terminal->encoder, (Point){COLS, LINES}))
        canvas_resize(&terminal->canvas, COLS, LINES);
}

static Depth depth_of_colour(void) {
    const char *no_color = getenv("NO_COLOR");
    const int colours = no_color == NULL || no_color[0] == '\0' ? tigetnum("colors") : 0;
    return colours >= 256 ? MANY_COLOURS : colours >= 8 ? EIGHT_COLOURS : NO_COLOURS;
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
    if (!has_capability("cup") || strncmp(tigetstr("cup"), "\033[", 2) != 0)
        return FAIL(error, "TERM=%s cannot move the cursor as a VT100 does; use 'fogpath run'",
                    termname());
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    leaveok(stdscr, TRUE);
    curs_set(0);
    terminal->canvas.depth = depth_of_colour();
    encoder_init(&terminal->encoder, stdout, terminal->canvas.depth, tigetflag("bce") > 0);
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
    setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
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
    take_over(terminal);
    terminal_forget(terminal);
    return terminal;
}

int terminal_close(Terminal *terminal) {
    const int exit_signal = terminal->exit_signal;
    if (terminal->screen != NULL) {
        hand_back(terminal);
        delscreen(terminal->screen);
    }
    signals_release();
    if (terminal->keys != NULL && terminal->keys != stdin)
        fclose(terminal->keys);
    canvas_free(&terminal->canvas);
    encoder_free(&terminal->encoder);
    free(terminal);
    return exit_signal;
}

Canvas *terminal_canvas(Terminal *terminal) {
    return &terminal->canvas;
}

size_t terminal_show(Terminal *terminal, size_t budget, bool *whole) {
    const size_t before = terminal->encoder.sent;
    *whole = encoder_send(&terminal->encoder, &terminal->canvas, budget);
    return terminal->encoder.sent - before;
}

static bool is_in_background(const Terminal *terminal) {
    const pid_t foreground = tcgetpgrp(fileno(terminal->keys));
    return foreground > 0 && foreground != getpgrp();
}

/* Returns the signal that ends the program, or 0 once it is in the foreground again. A shell's
 * `kill` continues it in the background, where the terminal is not its to touch. */
static int suspend(Terminal *terminal) {
    hand_back(terminal);
    int ending = 0;
    do {
        signals_suspend();
        for (int number; (number = signals_next()) != 0;)
            ending = signal_ends(number) ? number : ending;
    } while (ending == 0 && is_in_background(terminal));
    if (ending == 0)
        take_over(terminal);
    return ending;
}

static Wakening answer_signal(Terminal *terminal, int number) {
    terminal->exit_signal = number == SIGTSTP ? suspend(terminal) : signal_ends(number) * number;
    if (terminal->exit_signal != 0)
        return WOKEN_TO_EXIT;
    terminal_forget(terminal);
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
