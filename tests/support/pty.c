/* A program on a pseudo-terminal of its own. */
#include "support/pty.h"

#include "base/clock.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

static void become_child(const Pty *pty, const char *line) {
    setsid();
    const int slave = open(ptsname(pty->master), O_RDWR);
    close(pty->master);
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        dup2(slave, descriptor);
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    unsetenv("NO_COLOR");
    execl("/bin/sh", "sh", "-c", line, (char *)NULL);
    _exit(127);
}

bool pty_start(Pty *pty, int width, int height, const char *line) {
    pty->received = pty->questions = pty->answers = pty->matched = 0;
    pty->holds_answers = false;
    pty->recent[0] = '\0';
    pty->master = posix_openpt(O_RDWR | O_NOCTTY);
    if (pty->master < 0 || grantpt(pty->master) != 0 || unlockpt(pty->master) != 0)
        return false;
    fcntl(pty->master, F_SETFD, FD_CLOEXEC);
    pty_resize(pty, width, height);
    pty->child = fork();
    if (pty->child == 0)
        become_child(pty, line);
    return pty->child > 0;
}

bool pty_send(Pty *pty, const char *bytes) {
    pty->recent[0] = '\0';
    return write(pty->master, bytes, strlen(bytes)) == (ssize_t)strlen(bytes);
}

void pty_resize(const Pty *pty, int width, int height) {
    const struct winsize size = {.ws_row = (unsigned short)height, .ws_col = (unsigned short)width};
    ioctl(pty->master, TIOCSWINSZ, &size);
}

void pty_answer(Pty *pty) {
    static const char corner[] = "\033[1;1R";
    if (write(pty->master, corner, strlen(corner)) > 0)
        pty->answers++;
}

static void count_questions(Pty *pty, const char *output) {
    static const char question[] = "\033[6n";
    for (; *output != '\0'; output++) {
        if (*output != question[pty->matched])
            pty->matched = 0;
        if (*output == question[pty->matched])
            pty->matched++;
        if (pty->matched < strlen(question))
            continue;
        pty->matched = 0;
        pty->questions++;
        if (!pty->holds_answers)
            pty_answer(pty);
    }
}

/* Waits a millisecond at most. */
static void read_some(Pty *pty) {
    const size_t half = sizeof pty->recent / 2;
    size_t length = strlen(pty->recent);
    if (length >= half) {
        memmove(pty->recent, pty->recent + half / 2, length - half / 2 + 1);
        length -= half / 2;
    }
    struct pollfd source = {.fd = pty->master, .events = POLLIN};
    const ssize_t got =
        poll(&source, 1, 1) > 0 ? read(pty->master, pty->recent + length, half / 2) : 0;
    if (got < 0)
        poll(NULL, 0, 1); /* the other end is closed */
    if (got > 0) {
        pty->recent[length + (size_t)got] = '\0';
        pty->received += (size_t)got;
        count_questions(pty, pty->recent + length);
    }
}

bool pty_await(Pty *pty, const char *text, double seconds) {
    const double deadline = clock_seconds() + seconds;
    while (text == NULL || strstr(pty->recent, text) == NULL) {
        read_some(pty);
        if (clock_seconds() > deadline)
            return text == NULL;
    }
    return true;
}

int pty_finish(Pty *pty, double seconds) {
    const double deadline = clock_seconds() + seconds;
    int status = 0;
    while (waitpid(pty->child, &status, WNOHANG) == 0) {
        read_some(pty);
        if (clock_seconds() > deadline) {
            kill(pty->child, SIGKILL);
            waitpid(pty->child, NULL, 0);
            return -1;
        }
    }
    for (size_t before = SIZE_MAX; before != pty->received; read_some(pty))
        before = pty->received;
    return status;
}

void pty_hang_up(Pty *pty) {
    close(pty->master);
    pty->master = -1;
}
