/* Saved rows: writing them, and reading them back. */
#include "lab/rows.h"

#include "base/parse.h"
#include "formats/text/csv.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>
#include <strings.h>

enum { LATEST_HEADER_LINE = 100, NUMBER_SIZE = 64 };

static const double LARGEST_NUMBER = 0x1p53; /* up to here, a double holds every whole number */

/* Another program's results keep to the plain form in which they are read. */
static void write_reported(FILE *out, RecordStyle style, const Row *row) {
    static const Measure measures[] = {MEASURE_LENGTH, MEASURE_SEARCHES, MEASURE_EXPANDED,
                                       MEASURE_GENERATED, MEASURE_SECONDS};
    Record record = record_begin(out, style);
    record_text(&record, "map", row->result.map);
    record_text(&record, "variant", row->study->specs[row->variant]);
    record_flag(&record, "reached", row->result.reached);
    for (size_t i = 0; i < COUNT_OF(measures); i++)
        record_real(&record, measure_info(measures[i])->name,
                    measure_of(measures[i], &row->result));
    record_end(&record);
}

void row_write(FILE *out, RecordStyle style, const Row *row) {
    if (row->study->is_reported) {
        write_reported(out, style, row);
        return;
    }
    Result result = row->result;
    if (!result.has_optimal) /* the columns are always there */
        result.optimal = NAN;
    result.has_optimal = true;

    Record record = record_begin(out, style);
    result_record(&record, &result);
    record_count(&record, "map_number", row->map_number);
    record_count(&record, "shard", row->shard.number);
    record_count(&record, "shard_count", row->shard.count);
    record_count(&record, "study_number", row->study->number);
    record_count(&record, "study_count", row->study->series);
    record_text(&record, "variants", study_specs(row->study, " ").text);
    study_record(&record, row->study);
    if (study_is_swept(row->study))
        record_text(&record, "sweep", swept_name(row->study->setting.swept));
    record_text(&record, "pairs", study_pairs_text(row->study).text);
    record_text(&record, "clock", row->study->wall_time ? "wall" : "processor");
    result_record_newer(&record, &result);
    record_text(&record, "layout", ROWS_LAYOUT);
    record_end(&record);
}

/* The first fault in a row sticks, so that reading a row is a plain list of its fields. */
typedef struct {
    Csv csv, header;
    bool failed;
    Error cause;

    /* Row after row names the same variants, so the last list is kept. */
    Phrase variants_text;
    Study variants;
} Reader;

static bool refuse(Reader *reader, const char *format, ...) PRINTF_LIKE(2, 3);

static bool refuse(Reader *reader, const char *format, ...) {
    va_list args;
    va_start(args, format);
    if (!reader->failed)
        vsnprintf(reader->cause.text, sizeof reader->cause.text, format, args);
    va_end(args);
    reader->failed = true;
    return false;
}

/* Whether a heading names a column. Case does not matter and a space may stand for an underscore,
 * so "Sight Checks" names sight_checks. */
static bool is_named(const char *text, const char *name) {
    for (size_t i = 0; name[i] != '\0'; i++) {
        const int letter = text[i] == ' ' ? '_' : tolower((unsigned char)text[i]);
        if (letter != name[i])
            return false;
    }
    return text[strlen(name)] == '\0';
}

static size_t find_field(const Csv *csv, const char *name) {
    for (size_t i = 0; i < csv->count && i < MOST_FIELDS; i++) {
        if (is_named(csv_field(csv, i), name))
            return i;
    }
    return MOST_FIELDS;
}

static bool has_field(const Csv *csv, const char *name) {
    return find_field(csv, name) < MOST_FIELDS;
}

/* Returns a column's text in this row, or "" if there is no such column. A leading apostrophe was
 * put there by write_csv, and is dropped. */
static const char *text_in(const Reader *reader, const char *column) {
    const char *text = csv_field(&reader->csv, find_field(&reader->header, column));
    return text[0] == '\'' ? text + 1 : text;
}

static const char *needed_text(Reader *reader, const char *column) {
    const char *text = text_in(reader, column);
    if (text[0] == '\0')
        refuse(reader, "%s is missing; the row may have been cut short", column);
    return text;
}

/* "9,429" in a comma-separated file could be a fraction, or thousands. */
static bool may_be_thousands(const char *text, char separator) {
    const size_t lead = strcspn(text, ",");
    return separator == ',' && text[lead] == ',' && text[0] != '0' && lead <= 3 &&
           strspn(text + lead + 1, "0123456789") == 3;
}

/* Returns a column's number, which may have a decimal comma, or NAN if the field is empty. */
static double real_in(Reader *reader, const char *column) {
    const char *text = text_in(reader, column);
    char plain[NUMBER_SIZE];
    const int length = snprintf(plain, sizeof plain, "%s", text);
    char *comma = strchr(plain, ',');
    if (comma != NULL)
        *comma = '.';
    double value = NAN;
    Error unused;
    if (may_be_thousands(text, reader->csv.separator))
        refuse(reader, "%s is '%s'; save numbers without thousands separators", column, text);
    else if (length > 0 && (length >= NUMBER_SIZE ||
                            !parse_real(column, plain, 0, LARGEST_NUMBER, &value, &unused)))
        refuse(reader, "%s must be a plain number from 0 up, not '%s'", column, text);
    return value;
}

/* With a `least` of 0, a column that the file lacks counts as 0. */
static uint64_t whole_in(Reader *reader, const char *column, double least, double most) {
    if (least == 0 && !has_field(&reader->header, column))
        return 0;
    const char *text = needed_text(reader, column);
    const double value = real_in(reader, column);
    if (value >= least && value <= most && value == floor(value))
        return (uint64_t)value;
    refuse(reader, "%s must be a whole number from %.0f to %.0f, not '%s'", column, least, most,
           text);
    return (uint64_t)least;
}

static uint64_t count_in(Reader *reader, const char *column) {
    return whole_in(reader, column, 0, LARGEST_NUMBER);
}

static int32_t coordinate_in(Reader *reader, const char *column) {
    return (int32_t)whole_in(reader, column, 0, GRID_MAX_SIDE + 1);
}

/* Reads true or false, which spreadsheets save in the user's language. */
static bool flag_in(Reader *reader, const char *column) {
    static const char *const words[][2] = {
        {"false", "true"}, {"0", "1"},        {"no", "yes"},          {"falsch", "wahr"},
        {"faux", "vrai"},  {"falso", "vero"}, {"falso", "verdadero"}, {"falso", "verdadeiro"}};
    const char *text = needed_text(reader, column);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(text, words[i][0]) == 0)
            return false;
        if (strcasecmp(text, words[i][1]) == 0)
            return true;
    }
    return refuse(reader, "%s must be true or false, not '%s'", column, text);
}

static Spec spec_in(Reader *reader, const char *text) {
    Spec spec = spec_default(algorithm_at(0));
    Error cause;
    if (!spec_parse(text, &spec, &cause))
        refuse(reader, "%s", cause.text);
    return spec;
}

static void read_counter(Reader *reader, Measure counter, Metrics *metrics) {
    counter_set(metrics, counter, count_in(reader, measure_info(counter)->name));
}

static Result read_result(Reader *reader) {
    Result result = {.map = needed_text(reader, "map")};
    const char *spec_column = has_field(&reader->header, "spec") ? "spec" : "algorithm";
    result.spec = spec_in(reader, needed_text(reader, spec_column));
    result.width = coordinate_in(reader, "width");
    result.height = coordinate_in(reader, "height");
    result.walls = count_in(reader, "walls");
    result.known_walls = count_in(reader, "known_walls");
    result.start = (Point){coordinate_in(reader, "start_x"), coordinate_in(reader, "start_y")};
    result.goal = (Point){coordinate_in(reader, "goal_x"), coordinate_in(reader, "goal_y")};
    result.reached = flag_in(reader, "reached");
    result.optimal = real_in(reader, "optimal");
    result.has_optimal = !isnan(result.optimal);

    Metrics *metrics = &result.metrics;
    if (result.reached)
        needed_text(reader, "length");
    metrics->length = real_in(reader, "length");
    const double cost = real_in(reader, "cost");
    metrics->cost = isnan(cost) ? metrics->length : cost; /* rows from before terrain have none */
    for (size_t i = 0; i < EARLY_COUNTER_COUNT; i++)
        read_counter(reader, EARLY_COUNTERS[i], metrics);
    for (Measure counter = FIRST_NEWER_COUNTER; counter < MEASURE_COUNT; counter++)
        read_counter(reader, counter, metrics);
    metrics->seconds = real_in(reader, "seconds");
    metrics->peak_bytes = (size_t)count_in(reader, "peak_bytes");
    return result;
}

static Setting setting_in(Reader *reader) {
    const char *name = text_in(reader, "sweep");
    int swept = SWEPT_NOTHING;
    Error cause;
    if (name[0] != '\0' && !parse_choice("sweep", name, SWEPT_CHOICES, &swept, &cause))
        refuse(reader, "%s", cause.text);
    if (swept == SWEPT_NOTHING)
        return NO_SETTING;
    needed_text(reader, swept_name((Swept)swept));
    return (Setting){(Swept)swept, real_in(reader, swept_name((Swept)swept))};
}

static void read_variants(Reader *reader) {
    const char *rest = needed_text(reader, "variants");
    if (strcmp(rest, reader->variants_text.text) == 0)
        return;
    snprintf(reader->variants_text.text, sizeof reader->variants_text.text, "%s", rest);
    Study *study = &reader->variants;
    *study = study_named("");
    while (*rest != '\0' && !reader->failed) {
        char text[SPEC_TEXT_SIZE];
        snprintf(text, sizeof text, "%.*s", (int)strcspn(rest, " "), rest);
        const Spec spec = spec_in(reader, text);
        Error cause;
        if (!study_add(study, &spec, &cause))
            refuse(reader, "%s", cause.text);
        rest += strcspn(rest, " ");
        rest += strspn(rest, " ");
    }
}

static void read_study(Reader *reader, Study *study) {
    read_variants(reader);
    *study = reader->variants;
    snprintf(study->name, sizeof study->name, "%s", needed_text(reader, "study"));
    for (const char *at = study->name; *at != '\0'; at++) {
        if (!isalnum((unsigned char)*at) && *at != '-')
            refuse(reader, "a study's name has letters, digits and dashes, unlike '%s'",
                   study->name);
    }
    study->series = (size_t)whole_in(reader, "study_count", 1, MOST_MAPS);
    study->number = (size_t)whole_in(reader, "study_number", 1, (double)study->series);
    study->map_count = (size_t)whole_in(reader, "map_count", 1, MOST_MAPS);
    Error cause;
    if (!study_name_pairs(study, text_in(reader, "pairs"), &cause))
        refuse(reader, "%s", cause.text);
    study->setting = setting_in(reader);
    study->wall_time = strcasecmp(text_in(reader, "clock"), "processor") != 0;
    snprintf(study->maps, sizeof study->maps, "%s", text_in(reader, "map_set"));
    snprintf(study->version, sizeof study->version, "%s", text_in(reader, "version"));
    phrase_add(&study->command, "%s", text_in(reader, "command"));

    /* A spreadsheet rounds a long seed, but map_set has it in words too. */
    const char *seed = text_in(reader, "seed");
    char *end = NULL;
    study->seed = strtoull(seed, &end, 10);
    study->has_seed = isdigit((unsigned char)seed[0]) && end[strspn(end, ".,0")] == '\0';
}

/* Reads which study the row belongs to, and which of its maps and shards. */
static void read_place(Reader *reader, Study *study, Row *row) {
    read_study(reader, study);
    row->study = study;
    row->map_number = (size_t)whole_in(reader, "map_number", 1, (double)study->map_count);
    row->shard.count = (size_t)whole_in(reader, "shard_count", 1, MOST_SHARDS);
    row->shard.number = (size_t)whole_in(reader, "shard", 1, (double)row->shard.count);
    if (study_find(study, &row->result.spec) == study->variant_count)
        refuse(reader, "the row's spec is not among its variants");
}

static bool read_row(Reader *reader, RowVisitor *visit, void *context) {
    const Csv *csv = &reader->csv;
    const bool in_study = has_field(&reader->header, "layout");
    const char *layout = in_study ? text_in(reader, "layout") : ROWS_LAYOUT;
    if (csv->count > reader->header.count && csv_field(csv, reader->header.count)[0] != '\0')
        return refuse(reader, "the row has %zu fields, but the header has %zu", csv->count,
                      reader->header.count);
    if ((csv->count < reader->header.count && !csv->ended) ||
        (strlen(layout) < strlen(ROWS_LAYOUT)))
        return refuse(reader, "the row is cut short");
    if (strcasecmp(layout, ROWS_LAYOUT) != 0)
        return refuse(reader, "the layout '%s' is damaged, or from a later fogpath", layout);

    Study study;
    Row row = {.result = read_result(reader), .shard = {1, 1}};
    if (in_study)
        read_place(reader, &study, &row);
    if (reader->failed)
        return false;
    return visit(context, &row, &reader->cause);
}

static bool is_header(const Csv *csv) {
    return has_field(csv, "map") && has_field(csv, "expanded");
}

static void need_column(Reader *reader, const char *column) {
    if (!has_field(&reader->header, column))
        refuse(reader, "there is no column named %s", column);
}

/* Makes the record that was just read the header, since joined files have one each. The old
 * header's buffer serves the next record. */
static bool adopt_header(Reader *reader) {
    const Csv old = reader->header;
    reader->header = reader->csv;
    reader->csv.text = old.text;
    reader->csv.capacity = old.capacity;
    need_column(reader, "reached");
    need_column(reader, "length");
    for (size_t i = 0; i < EARLY_COUNTER_COUNT; i++)
        need_column(reader, measure_info(EARLY_COUNTERS[i])->name);
    return !reader->failed;
}

/* The separator is whichever makes a header of a line. A title may stand above it. */
static bool find_header(Reader *reader, Span rest) {
    Csv *csv = &reader->csv;
    Span line;
    for (size_t above = 0; above < LATEST_HEADER_LINE && span_next_line(&rest, &line); above++) {
        for (const char *separator = ",;\t|"; *separator != '\0'; separator++) {
            csv->rest = line;
            csv->separator = *separator;
            csv->lines_read = above;
            if (!csv_next(csv))
                return refuse(reader, "out of memory");
            csv->rest = rest;
            if (is_header(csv))
                return adopt_header(reader);
            if (has_field(csv, "measure") && has_field(csv, "mean"))
                return refuse(reader, "these are means; a report needs the rows of --per-map");
        }
    }
    if (csv->line == 0)
        return refuse(reader, "is empty");
    csv->line = 0; /* no one line is at fault */
    return refuse(
        reader, "no header names the columns map and expanded; expected the "
                "CSV of --shard, --per-map or run, or your own with a map, a variant and measures");
}

static bool read_rows(Reader *reader, RowVisitor *visit, void *context) {
    Csv *csv = &reader->csv;
    while (csv->rest.at < csv->rest.end) {
        if (!csv_next(csv))
            return refuse(reader, "out of memory");
        const bool blank_or_note = csv->filled == 0 || (csv->filled == 1 && csv->ended);
        if (blank_or_note)
            continue;
        const bool ok = is_header(csv) ? adopt_header(reader) : read_row(reader, visit, context);
        if (!ok)
            return false;
    }
    return true;
}

bool rows_parse(const char *name, const char *bytes, size_t size, RowVisitor *visit, void *context,
                Error *error) {
    Text text = {.bytes = {bytes, bytes + size}};
    if (!text_decode(&text, name, error))
        return false;
    Reader reader = {.variants = study_named("")};
    const bool ok = find_header(&reader, text.bytes) && read_rows(&reader, visit, context);
    if (!ok)
        error_set_at(error, name, reader.csv.line, "%s", reader.cause.text);
    csv_free(&reader.csv);
    csv_free(&reader.header);
    text_close(&text);
    return ok;
}
