/* fogpath check --trace: judges one saved run, and prints the verdict. */
#include "cli/check/trace.h"

#include "base/escape.h"
#include "cli/messages.h"
#include "judge/trace/diagnosis_text.h"

static void write_diagnosis_record(RecordStyle style, const char *file,
                                   const Diagnosis *diagnosis) {
    Record record = record_begin(stdout, style);
    record_text(&record, "map", diagnosis->map->name);
    record_text(&record, "file", file);
    diagnosis_record(&record, diagnosis);
    record_end(&record);
}

/* A script gets a row even for a trace that is unreadable, so that none goes missing. */
static ExitStatus write_diagnosis(ResultPrinter *printer, const char *file,
                                  const Diagnosis *diagnosis) {
    const bool readable = !causes_have(&diagnosis->causes, CAUSE_UNREADABLE);
    if (printer_owes_header(printer))
        write_diagnosis_record(RECORD_CSV_HEADER, file, diagnosis);
    if (printer->format != FORMAT_TEXT) {
        write_diagnosis_record(printer_style(printer), file, diagnosis);
    } else if (readable) {
        write_terminal(stdout, file);
        fputs(": ", stdout);
        diagnosis_headline(stdout, diagnosis);
        putchar('\n');
        diagnosis_explain(stdout, diagnosis, true);
    }
    if (diagnosis->ruling == RULING_CORRECT)
        return STATUS_OK;
    if (diagnosis->ruling == RULING_FAULTY)
        return STATUS_NEGATIVE;
    if (readable)
        return STATUS_ERROR;
    Error error;
    const Finding *finding = &diagnosis->plain.finding;
    error_set_at(&error, file, finding->line, "%s", finding->message);
    if (diagnosis->skipped_lines > 1)
        error_set_at(&error, file, finding->line, "%s; %zu lines like this were skipped",
                     finding->message, diagnosis->skipped_lines);
    return say_error(&error);
}

ExitStatus check_trace(const Map *map, const TraceClaim *claim, const char *file,
                       ResultPrinter *printer) {
    TraceSource source;
    Diagnosis diagnosis;
    Error error;
    const bool ok = trace_source_open(&source, file, map, &error) &&
                    diagnose(map, claim, source.trace, &diagnosis, &error);
    trace_source_close(&source);
    return ok ? write_diagnosis(printer, file, &diagnosis) : say_error(&error);
}
