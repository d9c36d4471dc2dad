/* Printing results one after another, as text, JSON or CSV. */
#include "cli/results.h"

#include "base/escape.h"

#include <inttypes.h>
#include <math.h>

static int decimals_for(double length) {
    return length == floor(length) ? 0 : 6;
}

/* `form` takes x and y. Twelve digits keep Field D*'s points, which lie between vertices. */
static void print_spots(const Path *path, int32_t origin, const char *form, const char *between) {
    for (size_t i = 0; i < path->count; i++) {
        fputs(i > 0 ? between : "", stdout);
        printf(form, path->spots[i].x + origin, path->spots[i].y + origin);
    }
}

static void print_counter(const Result *result, Measure counter) {
    if (counter_applies(counter, result->spec.algorithm->world))
        printf(", %s %" PRIu64, counter_info(counter)->label,
               counter_get(&result->metrics, counter));
}

static void print_text(const Result *result, const Path *path, int32_t origin) {
    const Metrics *metrics = &result->metrics;
    const World *world = result->spec.algorithm->world;
    char spec[SPEC_TEXT_SIZE];
    spec_format(&result->spec, spec);
    write_terminal(stdout, result->map);
    printf(": %s: %s", spec, result->reached ? "reached" : "unreachable");
    if (result->reached || world->has_agent)
        printf(", length %.*f", decimals_for(metrics->length), metrics->length);
    if (result->reached && metrics->cost != metrics->length)
        printf(", cost %.*f", decimals_for(metrics->cost), metrics->cost);
    if (result->has_optimal && result->reached)
        printf(", optimal %.*f, ratio %.4f", decimals_for(result->optimal), result->optimal,
               result_ratio(result));
    for (size_t i = 0; i < EARLY_COUNTER_COUNT; i++)
        print_counter(result, EARLY_COUNTERS[i]);
    printf(", %.3f ms, peak %zu bytes", metrics->seconds * 1e3, metrics->peak_bytes);
    for (Measure counter = FIRST_NEWER_COUNTER; counter < MEASURE_COUNT; counter++)
        print_counter(result, counter);
    putchar('\n');
    if (path != NULL && path->count > 0) {
        fputs("path: ", stdout);
        print_spots(path, origin, "(%.12g, %.12g)", " ");
        putchar('\n');
    }
}

static void print_record(RecordStyle style, const Result *result, const Path *path,
                         int32_t origin) {
    Record record = record_begin(stdout, style);
    result_record(&record, result);
    if (path != NULL && record_field(&record, "path")) {
        const char *quote = style == RECORD_CSV ? "\"" : "";
        printf("%s[", quote);
        print_spots(path, origin, "[%.12g,%.12g]", ",");
        printf("]%s", quote);
    }
    result_record_newer(&record, result);
    record_end(&record);
}

void print_result(ResultPrinter *printer, const Result *result, const Path *path, int32_t origin) {
    if (printer_owes_header(printer))
        print_record(RECORD_CSV_HEADER, result, path, origin);
    if (printer->format == FORMAT_TEXT)
        print_text(result, path, origin);
    else
        print_record(printer_style(printer), result, path, origin);
}
