/* Results for a reader at a terminal. */
#include "cli/result_table.h"

#include "base/escape.h"
#include "base/numeral.h"

#include <string.h>

enum { LINE_COLUMNS = 80, LEAST_NAME = 17, LABEL_WIDTH = 16, VALUE_WIDTH = 15, DOTS_WIDTH = 3 };

/* Each figure is a measure, but for the peak bytes. */
enum { MOST_FIGURES = MEASURE_COUNT + 1 };

typedef struct {
    const char *label, *heading;
    int width; /* in a row */
    Numeral value;
} RunFigure;

typedef struct {
    RunFigure items[MOST_FIGURES];
    size_t count;
} RunFigures;

static void add(RunFigures *figures, const char *label, const char *heading, int width,
                double value, int decimals) {
    const Numeral written = isfinite(value) ? numeral(value, decimals) : (Numeral){"-"};
    figures->items[figures->count++] = (RunFigure){label, heading, width, written};
}

static void add_counter(RunFigures *figures, const Metrics *metrics, Measure counter) {
    const CounterInfo *info = counter_info(counter);
    add(figures, info->label, info->heading, info->width, (double)counter_get(metrics, counter), 0);
}

/* Lists a result's figures. The most telling come first, since a row has no room for them all. */
static RunFigures figures_of(const ResultTable *table, const Result *result, int decimals) {
    const Metrics *metrics = &result->metrics;
    const World *world = result->spec.algorithm->world;
    const int places = world->has_agent ? 0 : decimals;
    const int width = world->has_agent ? 9 : 10;
    RunFigures figures = {.count = 0};
    add(&figures, "length", "length", width,
        result->reached || world->has_agent ? metrics->length : NAN, places);
    if (table->priced)
        add(&figures, "cost", "cost", width, result->reached ? metrics->cost : NAN, places);
    if (result->has_optimal) {
        add(&figures, "optimal", "optimal", width, result->optimal, places);
        add(&figures, "ratio", "ratio", 7, result_ratio(result), 4);
    }
    if (counter_applies(MEASURE_SEARCHES, world))
        add_counter(&figures, metrics, MEASURE_SEARCHES);
    add_counter(&figures, metrics, MEASURE_EXPANDED);
    add(&figures, "time, ms", "ms", 9, metrics->seconds * 1e3, metrics->seconds < 1 ? 3 : 0);
    add_counter(&figures, metrics, MEASURE_GENERATED);
    if (counter_applies(MEASURE_SIGHT_CHECKS, world))
        add_counter(&figures, metrics, MEASURE_SIGHT_CHECKS);
    add_counter(&figures, metrics, MEASURE_TURNS);
    add_counter(&figures, metrics, MEASURE_REEXPANDED);
    add(&figures, "peak bytes", "bytes", 13, (double)metrics->peak_bytes, 0);
    for (Measure counter = FIRST_NEWER_COUNTER; counter < MEASURE_COUNT; counter++) {
        if (counter_applies(counter, world))
            add_counter(&figures, metrics, counter);
    }
    return figures;
}

/* Returns the most columns that a terminal may need for the text. From Hangul on, a character may
 * take two. A wrong guess can spoil a column, but never makes the line too long. */
static int text_columns(const char *text) {
    enum { FIRST_WIDE = 0x1100 };
    int columns = 0;
    while (*text != '\0')
        columns += utf8_next(&text) >= FIRST_WIDE ? 2 : 1;
    return columns;
}

/* A long name loses its folders, and then its front. */
static void print_name(const char *name, int width, bool pad) {
    char safe[4 * LINE_COLUMNS * 4];
    const size_t length = strlen(name), most = (size_t)2 * LINE_COLUMNS;
    escape_terminal(safe, sizeof safe, name + (length > most ? length - most : 0), false);
    const char *tail = safe;
    while (text_columns(tail) > width && strchr(tail, '/') != NULL)
        tail = strchr(tail, '/') + 1;
    int columns = text_columns(tail);
    if (columns > width) {
        while (text_columns(tail) > width - DOTS_WIDTH)
            utf8_next(&tail);
        fputs("...", stdout);
        columns = DOTS_WIDTH + text_columns(tail);
    }
    printf("%s%*s", tail, pad ? width - columns : 0, "");
}

static void print_lone(const ResultTable *table, const Result *result) {
    print_name(result->map, LINE_COLUMNS, false);
    printf("\n%s: %s\n", table->spec, result->reached ? "reached" : "unreachable");
    const RunFigures figures = figures_of(table, result, 6);
    for (const RunFigure *figure = figures.items; figure < figures.items + figures.count; figure++)
        printf("  %-*s %*s\n", LABEL_WIDTH, figure->label, VALUE_WIDTH, figure->value.text);
}

static void print_row(const ResultTable *table, const Result *result, bool with_heading) {
    RunFigures figures = figures_of(table, result, 3);
    int name_width = LINE_COLUMNS - 1;
    size_t count = 0;
    while (count < figures.count && name_width - figures.items[count].width > LEAST_NAME) {
        name_width -= 1 + figures.items[count].width;
        count++;
    }
    if (with_heading) {
        printf("%s\n%-*s", table->spec, name_width, "map");
        for (size_t i = 0; i < count; i++)
            printf(" %*s", figures.items[i].width, figures.items[i].heading);
        putchar('\n');
    }
    if (!result->reached)
        figures.items[0].value = (Numeral){"no path"};
    /* A figure that outgrows its column takes its room from the name. */
    for (size_t i = 0; i < count; i++) {
        const int excess = (int)strlen(figures.items[i].value.text) - figures.items[i].width;
        if (excess > 0 && name_width - excess > DOTS_WIDTH)
            name_width -= excess;
    }
    print_name(result->map, name_width, true);
    for (size_t i = 0; i < count; i++)
        printf(" %*s", figures.items[i].width, figures.items[i].value.text);
    putchar('\n');
}

static void print_path(const Path *path, int32_t origin) {
    int column = printf("path:");
    for (size_t i = 0; i < path->count; i++) {
        char point[64];
        const int length = snprintf(point, sizeof point, " (%.12g, %.12g)",
                                    path->spots[i].x + origin, path->spots[i].y + origin);
        if (column + length >= LINE_COLUMNS) {
            putchar('\n');
            column = printf("     ");
        }
        column += printf("%s", point);
    }
    putchar('\n');
}

void result_table_add(ResultTable *table, const Map *map, const Result *result, const Path *path) {
    char spec[SPEC_TEXT_SIZE];
    spec_format(&result->spec, spec);
    const bool changed = strcmp(spec, table->spec) != 0 || table->priced != map_has_terrain(map);
    if (changed && table->spec[0] != '\0')
        putchar('\n');
    memcpy(table->spec, spec, sizeof spec);
    table->priced = map_has_terrain(map);
    if (table->lone)
        print_lone(table, result);
    else
        print_row(table, result, changed);
    if (path != NULL && path->count > 0)
        print_path(path, map_origin(map));
}
