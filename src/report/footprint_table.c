/* The memory experiment on a page, or in JSON or CSV. */
#include "report/footprint_table.h"

#include "lab/cell_bits.h"
#include "report/tables.h"

#include <limits.h>
#include <math.h>

typedef struct {
    const MemoryResults *memory;
    Naming naming;
} MemoryTable;

static TableRow row_of(const Probe *probe, const char *group, const char *label) {
    const Metrics *metrics = &probe->metrics;
    TableRow row = {.group = group,
                    .label = label,
                    .cells = {{""},
                              numeral((double)metrics->peak_bytes, 0),
                              numeral(probe_bytes_a_cell(probe), 2),
                              numeral((double)metrics->counts.expanded, 0),
                              numeral(metrics->seconds * measure_info(MEASURE_SECONDS)->scale, 1)}};
    snprintf(row.cells[0].text, sizeof row.cells[0].text, "%dx%d", probe->side, probe->side);
    return row;
}

static void world_rows(const Page *page, Table *table, const void *context) {
    static const char *const groups[] = {"Ten thousand cells", "A million cells",
                                         "Largest in 4 MiB"};
    const MemoryTable *subject = context;
    const MemoryResults *memory = subject->memory;
    for (ProbeKind kind = 0; kind < PROBE_COUNT; kind++) {
        const char *group = groups[kind];
        for (size_t i = 0; i < memory->study.variant_count; i++) {
            if (memory->footprints[i].probes[kind].side == 0)
                continue;
            const Phrase label = label_variant(&memory->study, i, subject->naming);
            const TableRow row = row_of(&memory->footprints[i].probes[kind], group, label.text);
            page_row(page, table, &row);
            group = NULL;
        }
    }
}

/* On a small world the open list would swamp the cells, so only those run on a large one count. */
static bool is_itemised(const MemoryResults *memory, size_t variant) {
    return cell_bits(&memory->study.variants[variant]).total > 0 &&
           memory->footprints[variant].probes[PROBE_LARGE].side > 0;
}

static void put_bits(const Page *page, Table *table, const char *group, const char *label,
                     double bits, int decimals) {
    const double bytes = bits / CHAR_BIT * LARGE_SIDE * LARGE_SIDE;
    page_row(page, table,
             &(TableRow){.group = group,
                         .label = label,
                         .cells = {numeral(bits, decimals), numeral(bytes, 0)}});
}

static void bit_rows(const Page *page, Table *table, const void *context) {
    const MemoryTable *subject = context;
    const MemoryResults *memory = subject->memory;
    for (size_t i = 0; i < memory->study.variant_count; i++) {
        if (!is_itemised(memory, i))
            continue;
        const CellBits bits = cell_bits(&memory->study.variants[i]);
        const double measured =
            CHAR_BIT * probe_bytes_a_cell(&memory->footprints[i].probes[PROBE_LARGE]);
        const Phrase name = label_variant(&memory->study, i, subject->naming);
        for (BitsUse use = 0; use < BITS_USES; use++) {
            if (bits.of[use] > 0)
                put_bits(page, table, use == 0 ? name.text : NULL, bits_info(use)->title,
                         bits.of[use], 0);
        }
        put_bits(page, table, NULL, "open list, path and borders", measured - bits.total, 1);
        put_bits(page, table, NULL, "in all, as measured", measured, 1);
    }
}

void footprint_findings(const Page *page, const MemoryResults *memory) {
    for (size_t i = 0; i < memory->study.variant_count; i++) {
        const Probe *probes = memory->footprints[i].probes;
        const unsigned bits = cell_bits(&memory->study.variants[i]).total;
        if (probes[PROBE_LARGEST].side == 0)
            continue;
        Phrase phrase = {""};
        if (bits > 0)
            phrase_add(&phrase, "At %u bits a cell, ", bits);
        else
            phrase_add(&phrase, "In all, ");
        phrase_add(&phrase,
                   "%s needed %s bytes at %dx%d, and the largest world that it crossed in 4 MiB "
                   "was %dx%d.",
                   label_variant(&memory->study, i, page_naming(page)).text,
                   numeral((double)probes[PROBE_LARGE].metrics.peak_bytes, 0).text, LARGE_SIDE,
                   LARGE_SIDE, probes[PROBE_LARGEST].side, probes[PROBE_LARGEST].side);
        page_text(page, ROLE_FINDING, phrase.text);
    }
}

void footprint_tables(const Page *page, const MemoryResults *memory) {
    const MemoryTable subject = {memory, page_naming(page)};
    page_table(page,
               (Table){.group_heading = "variant",
                       .label_heading = "use",
                       .headings = {"bits a cell", "bytes at 1001x1001"}},
               bit_rows, &subject);
    page_table(page,
               (Table){.group_heading = "size",
                       .label_heading = "variant",
                       .headings = {"world", "peak bytes", "a cell", "expanded", "ms"}},
               world_rows, &subject);

    Phrase phrase = {""};
    phrase_add(&phrase,
               "The peak is of a whole journey, with the map, the open list and the path. The "
               "largest world was run within %s bytes, and the next was not; sides go up by %d, "
               "and from %d by %d.",
               numeral(MEMORY_BUDGET, 0).text, FINE_STEP, LARGE_SIDE, COARSE_STEP);
    bool partial = false;
    for (size_t i = 0; i < memory->study.variant_count; i++) {
        if (memory->footprints[i].probes[PROBE_LARGEST].side == 0)
            partial = true;
    }
    if (partial)
        phrase_add(&phrase, " To measure a slow variant on large worlds too, name it with -a.");
    page_text(page, ROLE_NOTE, phrase.text);
}

static void write_record(FILE *out, RecordStyle style, const Study *study, size_t variant,
                         const Probe *probe, ProbeKind kind) {
    const CellBits bits = cell_bits(&study->variants[variant]);
    Record record = record_begin(out, style);
    record_text(&record, "spec", study->specs[variant]);
    record_count(&record, "width", (uint64_t)probe->side);
    record_count(&record, "height", (uint64_t)probe->side);
    record_flag(&record, "largest", kind == PROBE_LARGEST);
    record_count(&record, "peak_bytes", probe->metrics.peak_bytes);
    record_real(&record, "bytes_per_cell", probe_bytes_a_cell(probe));
    record_count(&record, "expanded", probe->metrics.counts.expanded);
    record_real(&record, "seconds", probe->metrics.seconds);
    study_record(&record, study);
    record_real(&record, "bits_per_cell", bits.total > 0 ? (double)bits.total : NAN);
    for (BitsUse use = 0; use < BITS_USES; use++)
        record_real(&record, bits_info(use)->name, bits.total > 0 ? (double)bits.of[use] : NAN);
    record_end(&record);
}

void footprint_records(FILE *out, RecordStyle style, const MemoryResults *memory) {
    const Study *study = &memory->study;
    const Footprint *footprints = memory->footprints;
    if (style == RECORD_CSV)
        write_record(out, RECORD_CSV_HEADER, study, 0, &(Probe){.side = 1}, PROBE_SMALL);
    for (ProbeKind kind = 0; kind < PROBE_COUNT; kind++) {
        for (size_t i = 0; i < study->variant_count; i++) {
            if (footprints[i].probes[kind].side > 0)
                write_record(out, style, study, i, &footprints[i].probes[kind], kind);
        }
    }
}
