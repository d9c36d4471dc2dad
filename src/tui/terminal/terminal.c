/* The real terminal: showing a canvas, waiting for input, and surviving signals. */
#include "tui/terminal/terminal.h"

#include "base/clock.h"
#include "tui/terminal/keyboard.h"
#include "tui/terminal/library.h"
#include "tui/terminal/painter.h"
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

enum { LARGEST_SIDE = 2000 };

/* The longest wait for receipts after a hangup, when there may be nobody to send them. */
static const double HANGUP_SECONDS = 0.5;

struct Terminal {
    SCREEN *screen;
    FILE *keys;
    int signals, exit_signal;
    bool taken;
    Painter *painter;
    Keyboard *keyboard;
    ScreenCanvas canvas;
    Pace pace;
};

static int milliseconds_of(double seconds) {
    return isinf(seconds) ? -1 : (int)ceil(fmax(seconds, 0) * 1e3);
}

static bool has_hung_up(const struct pollfd *keys) {
    return (keys->revents & (POLLHUP | POLLERR | POLLNVAL)) != 0;
}

/* Returns true if a receipt has come. */
static bool read_keyboard(Terminal *terminal) {
    const int receipts = keyboard_read(terminal->keyboard);
    for (int i = 0; i < receipts; i++)
        pace_note_receipt(&terminal->pace, clock_seconds());
    return receipts > 0;
}

/* A receipt that came after the program had gone would appear at the shell's prompt. The wait
 * costs little, since on a slow link that prompt is behind the last frame anyway. */
static void collect_receipts(Terminal *terminal) {
    double deadline = pace_given_up(&terminal->pace);
    if (terminal->exit_signal == SIGHUP)
        deadline = fmin(deadline, clock_seconds() + HANGUP_SECONDS);
    while (terminal->pace.owed > 0 && clock_seconds() < deadline) {
        if (keyboard_has_input(terminal->keyboard))
            keyboard_take(terminal->keyboard);
        if (read_keyboard(terminal) || keyboard_has_input(terminal->keyboard))
            continue;
        struct pollfd keys = {.fd = fileno(terminal->keys), .events = POLLIN};
        if (poll(&keys, 1, milliseconds_of(deadline - clock_seconds())) > 0 && has_hung_up(&keys))
            break;
    }
    terminal->pace.owed = 0;
}

/* Curses sets the modes and the alternate screen, and puts them back. */
static void take_over(Terminal *terminal) {
    refresh();
    keyboard_track_mouse(true);
    terminal->taken = true;
}

static void hand_back(Terminal *terminal) {
    if (terminal->taken) {
        keyboard_track_mouse(false);
        collect_receipts(terminal);
    }
    if (!isendwin())
        endwin();
    terminal->taken = false;
}

void terminal_forget(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(least(size.ws_row, LARGEST_SIDE), least(size.ws_col, LARGEST_SIDE));
    canvas_resize(&terminal->canvas, COLS, LINES);
    clearok(curscr, TRUE);
}

/* This is asked before newterm, which leaks what it had begun if it fails. */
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
    if (capability("cup") == NULL)
        return FAIL(error, "TERM=%s cannot move the cursor; use 'fogpath run'", termname());
    typeahead(-1);
    leaveok(stdscr, TRUE);
    curs_set(0);
    terminal->painter = painter_create();
    terminal->keyboard = keyboard_create();
    if (terminal->painter == NULL || terminal->keyboard == NULL)
        return FAIL_MEMORY(error);
    terminal->canvas.depth = painter_depth(terminal->painter);
    return true;
}

/* A VT100 and the Linux console have no Braille, whatever the locale says. */
static bool has_unicode_font(void) {
    return strncmp(termname(), "vt", 2) != 0 && strncmp(termname(), "linux", 5) != 0;
}

static bool has_unicode_locale(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

bool terminal_is_limited_by_locale(void) {
    return has_unicode_font() && !has_unicode_locale();
}

static bool check_streams(const Terminal *terminal, Error *error) {
    if (terminal->signals < 0)
        return FAIL(error, "cannot make a pipe: %s", strerror(errno));
    if (terminal->keys == NULL || !isatty(fileno(terminal->keys)) || !isatty(STDOUT_FILENO))
        return FAIL(error, "the screen needs a terminal (with ssh, add -t); "
                           "'fogpath run MAP' works without one");
    return true;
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
    if (!check_streams(terminal, error) || !start_curses(terminal, error)) {
        terminal_close(terminal);
        return NULL;
    }
    terminal->canvas.ascii = ascii || !has_unicode_font() || !has_unicode_locale();
    take_over(terminal);
    terminal_forget(terminal);
    return terminal;
}

int terminal_close(Terminal *terminal) {
    const int exit_signal = terminal->exit_signal;
    if (terminal->screen != NULL) {
        hand_back(terminal);
        painter_destroy(terminal->painter);
        keyboard_destroy(terminal->keyboard);
        delscreen(terminal->screen);
    }
    signals_release();
    if (terminal->keys != NULL && terminal->keys != stdin)
        fclose(terminal->keys);
    canvas_free(&terminal->canvas);
    free(terminal);
    return exit_signal;
}

ScreenCanvas *terminal_canvas(Terminal *terminal) {
    return &terminal->canvas;
}

/* In terminfo, u7 asks where the cursor is, and u6 describes the answer. */
void terminal_show(Terminal *terminal) {
    const char *question = capability("u7");
    const char *answer = capability("u6");
    const bool can_answer = question != NULL && answer != NULL && strchr(answer, 'R') != NULL;
    painter_show(terminal->painter, &terminal->canvas);
    if (pace_note_frame(&terminal->pace, clock_seconds(), can_answer)) {
        /* From the corner the answer is always the same, and is not that of a function key. */
        mvcur(-1, -1, 0, 0);
        doupdate();
        putp(question);
        fflush(stdout);
    }
}

double terminal_next_frame(const Terminal *terminal, FrameCause cause) {
    return pace_next_frame(&terminal->pace, cause);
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
        for (int number = signals_next(); number != 0; number = signals_next()) {
            if (signal_ends(number))
                ending = number;
        }
    } while (ending == 0 && is_in_background(terminal));
    if (ending == 0)
        take_over(terminal);
    return ending;
}

static Wakening answer_signal(Terminal *terminal, int number) {
    if (number == SIGTSTP)
        terminal->exit_signal = suspend(terminal);
    else if (signal_ends(number))
        terminal->exit_signal = number;
    if (terminal->exit_signal != 0)
        return WOKEN_TO_EXIT;
    terminal_forget(terminal);
    return WOKEN_TO_REDRAW;
}

Wakening terminal_wait(Terminal *terminal, double seconds, Input *input) {
    /* Curses may hold keys that it has read already, which poll() would not see. */
    const bool has_news = read_keyboard(terminal) || keyboard_has_input(terminal->keyboard);
    struct pollfd sources[] = {{.fd = terminal->signals, .events = POLLIN},
                               {.fd = fileno(terminal->keys), .events = POLLIN}};
    poll(sources, COUNT_OF(sources), has_news ? 0 : milliseconds_of(seconds));
    const int number = signals_next();
    if (number != 0)
        return answer_signal(terminal, number);
    if (has_hung_up(&sources[1])) { /* whether or not a SIGHUP comes with it */
        terminal->exit_signal = SIGHUP;
        return WOKEN_TO_EXIT;
    }
    read_keyboard(terminal);
    if (!keyboard_has_input(terminal->keyboard))
        return WOKEN_BY_TIME;
    *input = keyboard_take(terminal->keyboard);
    read_keyboard(terminal);
    return WOKEN_BY_INPUT;
}

bool terminal_has_input(const Terminal *terminal) {
    return keyboard_has_input(terminal->keyboard);
}
