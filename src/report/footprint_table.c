/* The memory experiment on a page, or in JSON or CSV. */
#include "report/footprint_table.h"

#include "base/phrase.h"

static double bytes_a_cell(const Probe *probe) {
    return (double)probe->metrics.peak_bytes / ((double)probe->side * probe->side);
}

static TableRow row_of(const Probe *probe, const char *group, const char *label) {
    const Metrics *metrics = &probe->metrics;
    TableRow row = {.group = group,
                    .label = label,
                    .cells = {{""},
                              numeral((double)metrics->peak_bytes, 0),
                              numeral(bytes_a_cell(probe), 2),
                              numeral((double)metrics->counts.expanded, 0),
                              numeral(metrics->seconds * measure_info(MEASURE_SECONDS)->scale, 1)}};
    snprintf(row.cells[0].text, sizeof row.cells[0].text, "%dx%d", probe->side, probe->side);
    return row;
}

/* Without a page, it only fits the table to the rows. */
static void put_rows(const Page *page, Table *table, const Study *study,
                     const Footprint *footprints) {
    static const char *const groups[] = {"Ten thousand cells", "A million cells",
                                         "Largest in 4 MiB"};
    for (ProbeKind kind = 0; kind < PROBE_COUNT; kind++) {
        const char *group = groups[kind];
        for (size_t i = 0; i < study->variant_count; i++) {
            if (footprints[i].probes[kind].side == 0)
                continue;
            const Phrase label = study_label(study, i);
            const TableRow row = row_of(&footprints[i].probes[kind], group, label.text);
            if (page == NULL)
                table_fit(table, &row);
            else
                page->style->row(page->out, table, &row);
            group = NULL;
        }
    }
}

void footprint_page(const Page *page, const Study *study, const Footprint *footprints) {
    Table table = {.group_heading = "size",
                   .label_heading = "variant",
                   .headings = {"world", "peak bytes", "a cell", "expanded", "ms"}};
    put_rows(NULL, &table, study, footprints);
    page->style->table_begin(page->out, &table);
    put_rows(page, &table, study, footprints);
    fputs(page->style->table_end, page->out);

    Phrase phrase = {""};
    phrase_add(&phrase,
               "The peak is of a whole journey, with the map, the open list and the path. The "
               "largest world was run within %s bytes, and the next was not; sides go up by %d, "
               "and from %d by %d.",
               numeral(MEMORY_BUDGET, 0).text, FINE_STEP, LARGE_SIDE, COARSE_STEP);
    bool partial = false;
    for (size_t i = 0; i < study->variant_count; i++)
        partial |= footprints[i].probes[PROBE_LARGEST].side == 0;
    if (partial)
        phrase_add(&phrase, " To measure a slow variant on large worlds too, name it with -a.");
    page->style->paragraph(page->out, phrase.text);
}

static void write_record(FILE *out, RecordStyle style, const Study *study, size_t variant,
                         const Probe *probe, ProbeKind kind) {
    char spec[SPEC_TEXT_SIZE];
    spec_format(&study->variants[variant], spec);
    Record record = record_begin(out, style);
    record_text(&record, "spec", spec);
    record_count(&record, "width", (uint64_t)probe->side);
    record_count(&record, "height", (uint64_t)probe->side);
    record_flag(&record, "largest", kind == PROBE_LARGEST);
    record_count(&record, "peak_bytes", probe->metrics.peak_bytes);
    record_real(&record, "bytes_per_cell", bytes_a_cell(probe));
    record_count(&record, "expanded", probe->metrics.counts.expanded);
    record_real(&record, "seconds", probe->metrics.seconds);
    study_record(&record, study);
    record_end(&record);
}

void footprint_records(FILE *out, RecordStyle style, const Study *study,
                       const Footprint *footprints) {
    if (style == RECORD_CSV)
        write_record(out, RECORD_CSV_HEADER, study, 0, &(Probe){.side = 1}, PROBE_SMALL);
    for (ProbeKind kind = 0; kind < PROBE_COUNT; kind++) {
        for (size_t i = 0; i < study->variant_count; i++) {
            if (footprints[i].probes[kind].side > 0)
                write_record(out, style, study, i, &footprints[i].probes[kind], kind);
        }
    }
}
