/* The log. */
#include "tui/play/log.h"

#include "base/escape.h"
#include "tui/play/describe.h"

#include <inttypes.h>
#include <math.h>

/* Fills a line from the front of the text, and returns the rest. */
static const char *take_line(const char *text, LogLine *line) {
    const size_t length = wrap_length(text, LOG_WIDTH - (line->continues ? 2 : 0));
    snprintf(line->text, sizeof line->text, "%s%.*s", line->continues ? "  " : "", (int)length,
             text);
    return text + length + (text[length] == ' ');
}

void log_note(Log *log, LineKind kind, const char *text) {
    for (bool continues = false; *text != '\0'; continues = true) {
        LogLine *notes =
            memory_grow(NULL, log->notes, &log->capacity, log->count + 1, sizeof *notes);
        if (notes == NULL)
            return;
        log->notes = notes;
        notes[log->count] = (LogLine){.kind = kind, .continues = continues};
        text = take_line(text, &notes[log->count++]);
    }
}

void log_free(Log *log) {
    memory_free(log->notes);
    *log = (Log){0};
}

/* A run that is over ends with its totals. Gives line `index` of them, and how many there are. */
static size_t closing_line(const Player *player, size_t index, LogLine *line) {
    if (player->run == NULL || !player_is_over(player))
        return 0;
    const Phrase totals = describe_totals(player);
    size_t count = 0;
    for (const char *text = totals.text; *text != '\0'; count++) {
        LogLine next = {.kind = LINE_TOTALS, .continues = count > 0};
        text = take_line(text, &next);
        if (count == index)
            *line = next;
    }
    return count;
}

size_t log_line_count(const Log *log, const Player *player) {
    LogLine unused;
    return log->count + player->history_count + closing_line(player, 0, &unused);
}

static Phrase describe_milestone(const Player *player, const Milestone *milestone) {
    Phrase phrase = {""};
    if (!milestone->is_search) {
        phrase_add(&phrase, "move %" PRIu64 " to ", milestone->number);
        phrase_add_place(&phrase, player->map, milestone->at);
        return phrase;
    }
    phrase_add(&phrase, "search %" PRIu64 ": %" PRIu32 " expanded, ", milestone->number,
               milestone->expanded);
    if (isnan(milestone->plan))
        phrase_add(&phrase, "no path");
    else
        phrase_add_value(&phrase, player->spec.algorithm->world->has_agent ? "plan " : "length ",
                         milestone->plan);
    if (milestone->h_after > milestone->h_before)
        phrase_add_value(&phrase, ", h+", milestone->h_after - milestone->h_before);
    return phrase;
}

LogLine log_line(const Log *log, const Player *player, size_t index) {
    if (index < log->count)
        return log->notes[index];
    index -= log->count;
    LogLine line = {.kind = LINE_MOVE};
    if (index >= player->history_count) {
        closing_line(player, index - player->history_count, &line);
        return line;
    }
    line.kind = player->history[index].is_search ? LINE_SEARCH : LINE_MOVE;
    snprintf(line.text, sizeof line.text, "%.*s", LINE_SIZE - 1,
             describe_milestone(player, &player->history[index]).text);
    return line;
}

void log_write(FILE *out, const Log *log, const Player *player) {
    const size_t count = log_line_count(log, player);
    for (size_t i = 0; i < count; i++) {
        const LogLine line = log_line(log, player, i);
        if (i > 0 && !line.continues)
            putc('\n', out);
        write_terminal(out, line.text + line.continues);
    }
    putc('\n', out);
}
