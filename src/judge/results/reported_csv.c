/* Another program's results in CSV.
 *
 * A row is one run, with a column for its variant. Or it holds all the runs on one map, and then
 * the names of the columns include the variants, as "fwd_expanded" and "expanded (bwd)" do. */
#include "judge/results/reported_csv.h"

#include "formats/text/csv.h"

#include <stdio.h>
#include <string.h>

enum { LATEST_HEADER_LINE = 100 };

typedef struct {
    FieldMeaning meaning;
    Span name;
    Span variant; /* empty, unless the name includes one */
} CsvColumn;

typedef struct {
    Csv header, row;
    CsvColumn columns[MOST_FIELDS];
    size_t column_count;
    bool is_ours;
} CsvTable;

static bool tells_outcome(FieldMeaning meaning) {
    return meaning.role == FIELD_FIGURE || meaning.role == FIELD_FOUND;
}

/* Looks for the longest end or beginning of a column's name that is a figure's. */
static void split_name(CsvColumn *column) {
    static const char JOINTS[] = "_ .-:()";
    const Span name = column->name;
    size_t longest = 0;
    for (const char *cut = name.at; cut < name.end; cut++) {
        const Span parts[2] = {{name.at, cut}, {cut, name.end}};
        for (size_t i = 0; i < 2 && char_in(*cut, JOINTS); i++) {
            const FieldMeaning meaning = field_meaning(parts[i]);
            if (!tells_outcome(meaning) || span_size(parts[i]) <= longest)
                continue;
            longest = span_size(parts[i]);
            column->meaning = meaning;
            column->variant = span_strip(parts[1 - i], JOINTS);
        }
    }
}

static bool has_role(const CsvTable *table, FieldRole role) {
    for (size_t i = 0; i < table->column_count; i++) {
        if (table->columns[i].meaning.role == role)
            return true;
    }
    return false;
}

/* Takes the header's fields for the names of columns, and returns whether they are enough. */
static bool read_columns(CsvTable *table) {
    table->column_count = table->header.count < MOST_FIELDS ? table->header.count : MOST_FIELDS;
    table->is_ours = false;
    for (size_t i = 0; i < table->column_count; i++) {
        const Span name = span_of(csv_field(&table->header, i));
        table->columns[i] = (CsvColumn){field_meaning(name), name, {name.at, name.at}};
        if (name_is_among(name, "sightchecks|headingchanges"))
            table->is_ours = true;
    }
    if (!has_role(table, FIELD_MAP))
        return false;
    for (size_t i = 0; i < table->column_count && !has_role(table, FIELD_VARIANT); i++) {
        if (table->columns[i].meaning.role == FIELD_UNKNOWN)
            split_name(&table->columns[i]);
    }
    return has_role(table, FIELD_FIGURE) || has_role(table, FIELD_FOUND);
}

/* The separator is whichever makes a header of a line. A title may stand above it. */
static bool find_header(CsvTable *table, Span text) {
    Lines lines = {text, 0};
    for (Span line; lines.number < LATEST_HEADER_LINE && lines_next(&lines, &line);) {
        if (span_has_any(line, "{}"))
            continue; /* it is JSON, whose keys could pass for the names of columns */
        for (const char *separator = ",;\t|"; *separator != '\0'; separator++) {
            table->header.rest = line;
            table->header.separator = *separator;
            if (!csv_next(&table->header) || !read_columns(table))
                continue;
            table->row =
                (Csv){.rest = lines.rest, .separator = *separator, .lines_read = lines.number};
            return true;
        }
    }
    return false;
}

ResultsHeader reported_csv_header(Span text) {
    CsvTable table = {0};
    const bool found = find_header(&table, text);
    csv_free(&table.header);
    if (!found)
        return HEADER_ABSENT;
    return table.is_ours ? HEADER_OURS : HEADER_REPORTED;
}

static bool spans_equal(Span a, Span b) {
    return span_size(a) == span_size(b) && memcmp(a.at, b.at, span_size(a)) == 0;
}

/* Whether a number such as "9,429" could be thousands as well as a fraction. */
static bool may_be_thousands(const CsvColumn *column, const char *text, char separator) {
    const size_t lead = strcspn(text, ",.");
    if (column->meaning.role != FIELD_FIGURE || text[lead] == '\0' || text[0] == '0' || lead > 3 ||
        strspn(text + lead + 1, "0123456789") != 3)
        return false;
    const ReportedFigure figure = column->meaning.figure;
    if (figure == FIGURE_LENGTH || figure == FIGURE_SECONDS)
        return text[lead] == ',' && separator == ',';
    return text[lead] == ',' || separator == ';'; /* a count is seldom a fraction */
}

/* Adds the row's run of one variant, from that variant's columns and those that all share. */
static bool read_run(const CsvTable *table, Span variant, Reported *reported, Error *error) {
    ReportedRun run = reported_blank(table->row.line);
    snprintf(run.variant, sizeof run.variant, "%.*s", (int)span_size(variant), variant.at);
    for (size_t i = 0; i < table->column_count; i++) {
        const CsvColumn *column = &table->columns[i];
        const char *text = csv_field(&table->row, i);
        if (!span_empty(column->variant) && !spans_equal(column->variant, variant))
            continue;
        if (text[0] == '\'') /* it keeps a spreadsheet from running the rest */
            text++;
        if (may_be_thousands(column, text, table->row.separator))
            return FAIL(error, "%s is '%s'; save numbers without thousands separators",
                        column->name.at, text);
        if (!reported_set(reported, &run, column->meaning, column->name, span_of(text), error))
            return false;
    }
    return !reported_has_outcome(&run) || reported_add(reported, &run) || FAIL_MEMORY(error);
}

static bool is_first_of_variant(const CsvTable *table, size_t column) {
    const Span variant = table->columns[column].variant;
    for (size_t i = 0; i < column; i++) {
        if (spans_equal(table->columns[i].variant, variant))
            return false;
    }
    return !span_empty(variant);
}

/* Joined files have a header each, and a note under the table has one field. */
static bool holds_runs(const CsvTable *table) {
    for (size_t i = 0; i < table->column_count && table->row.filled > 1; i++) {
        if (strcmp(csv_field(&table->row, i), table->columns[i].name.at) != 0)
            return true;
    }
    return false;
}

static bool read_row(const CsvTable *table, Reported *reported, Error *error) {
    const Csv *row = &table->row;
    if (!holds_runs(table))
        return true;
    if (row->count > table->header.count && csv_field(row, table->header.count)[0] != '\0')
        return FAIL(error, "the row has %zu fields, but the header has %zu", row->count,
                    table->header.count);
    if (row->count < table->header.count && !row->ended)
        return FAIL(error, "the row is cut short");
    bool is_wide = false;
    for (size_t i = 0; i < table->column_count; i++) {
        if (!is_first_of_variant(table, i))
            continue;
        is_wide = true;
        if (!read_run(table, table->columns[i].variant, reported, error))
            return false;
    }
    return is_wide || read_run(table, span_of(""), reported, error);
}

bool reported_read_csv(const char *name, Span text, Reported *reported, Error *error) {
    CsvTable table = {0};
    Error cause;
    bool ok = find_header(&table, text) ||
              FAIL(&cause, "no header names a column such as map and one such as expanded");
    while (ok && !span_empty(table.row.rest))
        ok = (csv_next(&table.row) || FAIL_MEMORY(&cause)) && read_row(&table, reported, &cause);
    if (!ok)
        error_set_at(error, name, table.row.line, "%s", cause.text);
    csv_free(&table.header);
    csv_free(&table.row);
    return ok;
}
