/* Splitting CSV into fields. */
#include "formats/text/csv.h"

#include "base/memory.h"

static bool put(Csv *csv, char character) {
    char *text = memory_grow(NULL, csv->text, &csv->capacity, csv->used + 1, 1);
    if (text == NULL)
        return false;
    csv->text = text;
    text[csv->used++] = character;
    return true;
}

static bool comes(const Csv *csv, char character) {
    return csv->rest.at < csv->rest.end && *csv->rest.at == character;
}

/* Reads from after the opening quote to after the closing one. Two quotes stand for one. */
static bool read_quoted(Csv *csv) {
    while (csv->rest.at < csv->rest.end) {
        const char character = *csv->rest.at++;
        if (character == '"' && !span_skip(&csv->rest, '"'))
            break;
        if (character == '\n' || (character == '\r' && !comes(csv, '\n')))
            csv->lines_read++;
        if (!put(csv, character))
            return false;
    }
    return true;
}

static bool read_field(Csv *csv) {
    const size_t start = csv->used;
    while (comes(csv, ' '))
        csv->rest.at++;
    if (span_skip(&csv->rest, '"') && !read_quoted(csv))
        return false;
    const size_t quoted_end = csv->used;
    while (csv->rest.at < csv->rest.end && !comes(csv, csv->separator) && !comes(csv, '\n') &&
           !comes(csv, '\r')) {
        if (!put(csv, *csv->rest.at++))
            return false;
    }
    while (csv->used > quoted_end && csv->text[csv->used - 1] == ' ')
        csv->used--;
    if (csv->used > start)
        csv->filled++;
    if (csv->count < MOST_FIELDS)
        csv->starts[csv->count] = start;
    csv->count++;
    return put(csv, '\0');
}

bool csv_next(Csv *csv) {
    csv->line = ++csv->lines_read;
    csv->count = csv->filled = csv->used = 0;
    do {
        if (!read_field(csv))
            return false;
    } while (span_skip(&csv->rest, csv->separator));
    const bool cr = span_skip(&csv->rest, '\r');
    const bool lf = span_skip(&csv->rest, '\n');
    csv->ended = cr || lf;
    return true;
}

void csv_free(Csv *csv) {
    memory_free(csv->text);
    csv->text = NULL;
}

const char *csv_field(const Csv *csv, size_t index) {
    return index < csv->count && index < MOST_FIELDS ? csv->text + csv->starts[index] : "";
}
