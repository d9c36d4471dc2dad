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

static bool skip(Csv *csv, char character) {
    const bool there = comes(csv, character);
    csv->rest.at += there;
    return there;
}

/* From after the opening quote to after the closing one. A doubled quote is a quote. */
static bool read_quoted(Csv *csv) {
    while (csv->rest.at < csv->rest.end) {
        const char character = *csv->rest.at++;
        if (character == '"' && !skip(csv, '"'))
            break;
        csv->lines_read += character == '\n' || (character == '\r' && !comes(csv, '\n'));
        if (!put(csv, character))
            return false;
    }
    return true;
}

static bool read_field(Csv *csv) {
    const size_t start = csv->used;
    while (comes(csv, ' '))
        csv->rest.at++;
    if (skip(csv, '"') && !read_quoted(csv))
        return false;
    const size_t quoted_end = csv->used;
    while (csv->rest.at < csv->rest.end && !comes(csv, csv->separator) && !comes(csv, '\n') &&
           !comes(csv, '\r')) {
        if (!put(csv, *csv->rest.at++))
            return false;
    }
    while (csv->used > quoted_end && csv->text[csv->used - 1] == ' ')
        csv->used--;
    csv->filled += csv->used > start;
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
    } while (skip(csv, csv->separator));
    csv->ended = skip(csv, '\r');
    csv->ended |= skip(csv, '\n');
    return true;
}

void csv_free(Csv *csv) {
    memory_free(csv->text);
    csv->text = NULL;
}

const char *csv_field(const Csv *csv, size_t index) {
    return index < csv->count && index < MOST_FIELDS ? csv->text + csv->starts[index] : "";
}
