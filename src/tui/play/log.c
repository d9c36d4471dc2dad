/* The log. */
#include "tui/play/log.h"

#include "base/escape.h"

#include <string.h>

void log_note(Log *log, EntryKind kind, const char *text) {
    LogNote *notes = memory_grow(NULL, log->notes, &log->capacity, log->count + 1, sizeof *notes);
    if (notes == NULL)
        return;
    log->notes = notes;
    char *copy = text[0] != '\0' ? strdup(text) : NULL;
    if (copy != NULL)
        notes[log->count++] = (LogNote){kind, copy};
}

void log_free(Log *log) {
    for (size_t i = 0; i < log->count; i++)
        free(log->notes[i].text);
    memory_free(log->notes);
    *log = (Log){0};
}

size_t log_entry_count(const Log *log, const Player *player) {
    const bool has_totals = player->run != NULL && player_is_over(player);
    return log->count + player->history.count + (has_totals ? 1 : 0);
}

LogEntry log_entry(const Log *log, const Player *player, size_t index, size_t columns) {
    if (index < log->count) {
        LogEntry entry = {log->notes[index].kind, {""}};
        phrase_add(&entry.phrase, "%s", log->notes[index].text);
        return entry;
    }
    if (index - log->count >= player->history.count)
        return (LogEntry){run_status(player->run) == RUN_FAILED ? ENTRY_ERROR : ENTRY_TOTALS,
                          describe_totals(player)};
    const Milestone *milestone = &player->history.milestones[index - log->count];
    return (LogEntry){milestone->is_search ? ENTRY_SEARCH : ENTRY_MOVES,
                      describe_milestone(player, milestone, columns)};
}

void log_write(FILE *out, const Log *log, const Player *player) {
    for (size_t i = 0; i < log_entry_count(log, player); i++) {
        write_terminal(out, log_entry(log, player, i, SIZE_MAX).phrase.text);
        putc('\n', out);
    }
}
