/* Driving the real program in a tmux server of the test's own. */
#ifndef FOGPATH_TESTS_TMUX_H
#define FOGPATH_TESTS_TMUX_H

#include "support/harness.h"

/* Runs a line of sh(1) in a UTF-8 locale, and then prints "exit N". The server goes away with the
 * test. False, and the test is skipped, without tmux. */
bool tmux_start(int width, int height, const char *line);

/* Any tmux command. */
const char *tmux(const char *format, ...) PRINTF_LIKE(1, 2);

/* Key names as send-keys takes them, and text to be typed as it is. */
void press(const char *keys);
void type(const char *text);

/* A press of the left button, a drag with it and its release, at a column and row from 0. They
 * are spelled as an xterm spells them, so the program needs TERM=xterm-256color. */
void click(int column, int row);
void drag(int column, int row);
void release(int column, int row);

/* Each waits for its condition, or fails with the screen. They return the screen. */
const char *await_text(const char *text);
const char *await_no_text(const char *text);
void await_success(const char *line);

#endif
