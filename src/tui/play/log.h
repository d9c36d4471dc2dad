/* The log: notices and the totals of earlier runs, then the milestones and totals of this one. */
#ifndef FOGPATH_TUI_PLAY_LOG_H
#define FOGPATH_TUI_PLAY_LOG_H

#include "tui/play/describe.h"

#include <stdio.h>

typedef enum { ENTRY_NOTICE, ENTRY_TOTALS, ENTRY_SEARCH, ENTRY_MOVES, ENTRY_ERROR } EntryKind;

typedef struct {
    EntryKind kind;
    char *text;
} LogNote;

typedef struct {
    LogNote *notes;
    size_t count, capacity;
    size_t scroll; /* entries back from the newest */
} Log;

typedef struct {
    EntryKind kind;
    Phrase phrase;
} LogEntry;

/* A note is dropped if it is empty, or if there is no memory for it. */
void log_note(Log *log, EntryKind kind, const char *text);
void log_free(Log *log);

size_t log_entry_count(const Log *log, const Player *player);

/* A search is worded to fit that many columns, if it can be. */
LogEntry log_entry(const Log *log, const Player *player, size_t index, size_t columns);

void log_write(FILE *out, const Log *log, const Player *player);

#endif
