/* The log: notices and the totals of earlier runs, then each search and move of this one. */
#ifndef FOGPATH_TUI_PLAY_LOG_H
#define FOGPATH_TUI_PLAY_LOG_H

#include "tui/play/player.h"

#include <stdio.h>

enum { LOG_WIDTH = 39, LINE_SIZE = 4 * LOG_WIDTH + 1 };

typedef enum { LINE_NOTICE, LINE_TOTALS, LINE_SEARCH, LINE_MOVE } LineKind;

typedef struct {
    char text[LINE_SIZE];
    LineKind kind;
    bool continues; /* the line before */
} LogLine;

typedef struct {
    LogLine *notes;
    size_t count, capacity;
    size_t scroll; /* lines back from the newest */
} Log;

/* A note is dropped if there is no memory for it. */
void log_note(Log *log, LineKind kind, const char *text);
void log_free(Log *log);

size_t log_line_count(const Log *log, const Player *player);
LogLine log_line(const Log *log, const Player *player, size_t index);

void log_write(FILE *out, const Log *log, const Player *player);

#endif
