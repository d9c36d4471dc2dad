/* Driving the real program in tmux. */
#include "support/tmux.h"

#include "base/clock.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 60, POLL_NANOSECONDS = 10000000 };

const char *tmux(const char *format, ...) {
    char command[1024];
    va_list args;
    va_start(args, format);
    vsnprintf(command, sizeof command, format, args);
    va_end(args);
    const Outcome outcome =
        shell("LC_ALL=C.UTF-8 SHELL=/bin/sh tmux -u -S socket -f tmux.conf %s", command);
    ck_assert_msg(outcome.status == 0, "tmux %s: %s", command, outcome.err);
    return outcome.out;
}

bool tmux_start(int width, int height, const char *line) {
    if (!have_program("tmux"))
        return false;
    write_file("tmux.conf", "set -g status off\nset -s escape-time 0\n");
    write_file(
        "pane.sh",
        text_of("unset NO_COLOR\nexport HOME=\"$PWD\"\n%s\necho \"exit $?\"\nexec cat\n", line));
    tmux("new-session -d -x %d -y %d 'sh pane.sh'", width, height);
    /* Check ends the test's whole process group, but a tmux server leaves the group. */
    tmux("run-shell -b 'while kill -0 %ld; do sleep 0.2; done; kill #{pid}'", (long)getpid());
    return true;
}

void press(const char *keys) {
    tmux("send-keys %s", keys);
}

void type(const char *text) {
    tmux("send-keys -l -- '%s'", text);
}

void click(int column, int row) {
    type(text_of("\033[<0;%d;%dM", column + 1, row + 1));
}

void drag(int column, int row) {
    type(text_of("\033[<32;%d;%dM", column + 1, row + 1));
}

void release(int column, int row) {
    type(text_of("\033[<0;%d;%dm", column + 1, row + 1));
}

static bool pause_until(double deadline) {
    nanosleep(&(struct timespec){.tv_nsec = POLL_NANOSECONDS}, NULL);
    return clock_seconds() < deadline;
}

static const char *await_screen(const char *text, bool present) {
    const double deadline = clock_seconds() + PATIENCE_SECONDS;
    const char *screen = NULL;
    do {
        screen = tmux("capture-pane -p");
    } while ((strstr(screen, text) != NULL) != present && pause_until(deadline));
    ck_assert_msg((strstr(screen, text) != NULL) == present, "%s '%s' on:\n%.3500s",
                  present ? "no" : "still", text, screen);
    return screen;
}

const char *await_text(const char *text) {
    return await_screen(text, true);
}

const char *await_no_text(const char *text) {
    return await_screen(text, false);
}

void await_success(const char *line) {
    const double deadline = clock_seconds() + PATIENCE_SECONDS;
    while (shell("%s", line).status != 0)
        ck_assert_msg(pause_until(deadline), "never true: %s", line);
}
