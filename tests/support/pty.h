/* A program on a pseudo-terminal of its own, as sshd would run it. */
#ifndef FOGPATH_TESTS_PTY_H
#define FOGPATH_TESTS_PTY_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

typedef struct {
    int master;
    pid_t child;
    size_t received;           /* bytes in all */
    size_t questions, answers; /* about the cursor's position, which the program paces itself by */
    bool holds_answers;        /* otherwise each is answered as it is read */
    size_t matched;            /* bytes of a question that the output so far ends with */
    char recent[1 << 17]; /* the output since the last pty_send, or as much of its end as fits */
} Pty;

/* Runs a line of sh(1), with TERM=xterm-256color and a UTF-8 locale. */
bool pty_start(Pty *pty, int width, int height, const char *line);

bool pty_send(Pty *pty, const char *bytes);
/* Answers the oldest question that is still open. */
void pty_answer(Pty *pty);

void pty_resize(const Pty *pty, int width, int height);

/* Reads until `text` has come, or for that long if it is NULL. False if it does not come. */
bool pty_await(Pty *pty, const char *text, double seconds);

/* Reads until the program ends. Its wait status, or -1 if it had to be killed. */
int pty_finish(Pty *pty, double seconds);

/* Drops the connection. */
void pty_hang_up(Pty *pty);

#endif
