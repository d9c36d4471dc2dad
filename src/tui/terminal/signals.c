/* Signals as events. */
#include "tui/terminal/signals.h"

#include "base/compiler.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static const int CAUGHT[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH};

/* A handler can reach nothing but globals. */
static int pipe_ends[2] = {-1, -1};

static void on_signal(int number) {
    const int saved = errno;
    const unsigned char byte = (unsigned char)number;
    const ssize_t written = write(pipe_ends[1], &byte, 1);
    (void)written; /* a full pipe will wake the loop anyway */
    errno = saved;
}

static void set_handler(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

int signals_catch(void) {
    if (pipe(pipe_ends) != 0)
        return -1;
    fcntl(pipe_ends[0], F_SETFL, O_NONBLOCK);
    fcntl(pipe_ends[1], F_SETFL, O_NONBLOCK);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++)
        set_handler(CAUGHT[i], on_signal);
    return pipe_ends[0];
}

void signals_release(void) {
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++)
        set_handler(CAUGHT[i], SIG_DFL);
    close(pipe_ends[0]);
    close(pipe_ends[1]);
}

int signals_next(void) {
    unsigned char byte = 0;
    return read(pipe_ends[0], &byte, 1) == 1 ? byte : 0;
}

bool signal_ends(int number) {
    return number != SIGTSTP && number != SIGCONT && number != SIGWINCH;
}

void signals_suspend(void) {
    set_handler(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    set_handler(SIGTSTP, on_signal);
}
