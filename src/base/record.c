/* One line of named values, as JSON or CSV. */
#include "base/record.h"

#include "base/escape.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

Record record_begin(FILE *out, RecordStyle style) {
    if (style == RECORD_JSON)
        putc('{', out);
    return (Record){.out = out, .style = style};
}

void record_end(const Record *record) {
    fputs(record->style == RECORD_JSON ? "}\n" : "\n", record->out);
}

bool record_field(Record *record, const char *name) {
    if (record->fields > 0)
        putc(',', record->out);
    record->fields++;
    if (record->style == RECORD_JSON)
        fprintf(record->out, "\"%s\":", name);
    else if (record->style == RECORD_CSV_HEADER)
        fputs(name, record->out);
    return record->style != RECORD_CSV_HEADER;
}

void record_text(Record *record, const char *name, const char *value) {
    if (!record_field(record, name))
        return;
    if (record->style == RECORD_JSON)
        write_json(record->out, value);
    else
        write_csv(record->out, value);
}

void record_count(Record *record, const char *name, uint64_t value) {
    if (record_field(record, name))
        fprintf(record->out, "%" PRIu64, value);
}

void record_flag(Record *record, const char *name, bool value) {
    if (record_field(record, name))
        fputs(value ? "true" : "false", record->out);
}

/* Writes enough digits to read back as the same double: 15 often are, and 17 always. */
static void write_real(const Record *record, double value) {
    if (!isfinite(value)) {
        fputs(record->style == RECORD_JSON ? "null" : "", record->out);
        return;
    }
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            break;
    }
    fputs(text, record->out);
}

void record_real(Record *record, const char *name, double value) {
    if (record_field(record, name))
        write_real(record, value);
}

void record_pair(Record *record, const char *name, double x, double y) {
    if (record->style == RECORD_JSON) {
        record_field(record, name);
        putc('[', record->out);
        write_real(record, x);
        putc(',', record->out);
        write_real(record, y);
        putc(']', record->out);
        return;
    }
    char column[64];
    snprintf(column, sizeof column, "%s_x", name);
    record_real(record, column, x);
    snprintf(column, sizeof column, "%s_y", name);
    record_real(record, column, y);
}
