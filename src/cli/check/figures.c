/* fogpath check on a file of results. */
#include "cli/check/figures.h"

#include "base/escape.h"
#include "base/phrase.h"
#include "cli/messages.h"
#include "judge/results/reported_file.h"

#include <string.h>

/* Taking the shortest trail on so many maps where a detour was due is more than luck. */
enum { SUSPICIOUS_RUNS = 10 };

bool is_results_text(Span text) {
    bool names_maze = false;
    for (Span rest = text; !span_empty(rest); rest.at++) {
        if (span_starts(rest, "\"path\""))
            return false;
        if (span_starts(rest, "maze_id"))
            names_maze = true;
    }
    return names_maze && reported_recognises(text);
}

static bool runs_corner_to_corner(const Map *map) {
    const Point last = {map->walls.width - 1, map->walls.height - 1};
    return point_equal(map->start, (Point){0, 0}) && point_equal(map->goal, last);
}

static bool load_one(FigureCheck *check, size_t index, bool *used_corners, Error *error) {
    Map map;
    Notice notice;
    Spec spec;
    if (!map_list_load_cornered(check->list, index, &map, &notice, error))
        return false;
    say_notice(&notice);
    if (runs_corner_to_corner(&map))
        *used_corners = true;
    AuditedMap *audited = &check->maps[index];
    audited->name = strdup(map.name);
    const bool ok = (audited->name != NULL || FAIL_MEMORY(error)) &&
                    args_spec_for_map(check->args, &map, &spec, error) &&
                    spec_suits_map(&spec, &map, error) &&
                    map_limits_of(&map, &spec, &audited->limits, error);
    map_free(&map);
    return ok;
}

static bool load_maps(FigureCheck *check, Error *error) {
    const size_t count = map_list_count(check->list);
    check->maps = memory_alloc(NULL, count, sizeof *check->maps);
    bool ok = check->maps != NULL || FAIL_MEMORY(error);
    bool used_corners = false;
    for (size_t i = 0; ok && i < count; i++)
        ok = load_one(check, i, &used_corners, error);
    const bool has_typed_ends = args_has(check->args, "start") && args_has(check->args, "goal");
    if (ok && used_corners && !has_typed_ends)
        say("%s: runs are taken to go from the top left to the bottom right, with both corners "
            "free (--start and --goal change that)",
            check->args->operands[0]);
    check->failed = !ok;
    return ok;
}

void figure_check_free(FigureCheck *check) {
    for (size_t i = 0; check->maps != NULL && i < map_list_count(check->list); i++)
        free(check->maps[i].name);
    memory_free(check->maps);
    check->maps = NULL;
}

static void write_run_record(RecordStyle style, const char *file, const ResultsAudit *audit,
                             const ReportedRun *run) {
    const AuditedMap *map = audit_map_of(audit, run);
    const Impossibilities found = audit_run(audit, run);
    Phrase fields = {""}, message = {""};
    for (size_t i = 0; i < found.count; i++) {
        phrase_add(&fields, "%s%s", i > 0 ? " " : "", found.at[i].field);
        phrase_add(&message, "%s%s", i > 0 ? ". " : "", found.at[i].text);
    }
    Record record = record_begin(stdout, style);
    record_text(&record, "map", map->name);
    record_text(&record, "file", file);
    record_count(&record, "line", run->line);
    record_text(&record, "maze_id", run->map);
    record_text(&record, "variant", run->variant);
    record_flag(&record, "possible", found.count == 0);
    record_real(&record, "optimal", map->limits.optimal);
    record_text(&record, "wrong", fields.text);
    record_text(&record, "message", message.text);
    record_end(&record);
}

static void print_line(const Phrase *phrase) {
    write_terminal(stdout, phrase->text);
    putchar('\n');
}

static void print_run(const char *file, const ReportedRun *run, const Impossibilities *found) {
    for (size_t i = 0; i < found->count; i++) {
        Phrase phrase = {""};
        phrase_add(&phrase, "%s:%zu: %s%s, %s: %s", file, run->line,
                   char_is_digit(run->map[0]) ? "maze " : "", run->map, run->variant,
                   found->at[i].text);
        print_line(&phrase);
    }
}

static void print_remark(const AuditedVariant *variant, const char *text) {
    Phrase phrase = {""};
    phrase_add(&phrase, "  %s: %s", variant->name, text);
    print_line(&phrase);
}

/* None of these is a fault, since a right program could be behind each. */
static void print_remarks(const ResultsAudit *audit, const AuditedVariant *variant) {
    if (variant->counting.length == COUNTS_CELLS)
        print_remark(variant, "its lengths are taken to count cells, one more than the moves");
    else if (variant->counting.length != COUNTS_MOVES)
        print_remark(variant, "its lengths are taken to count one more for each replan");
    if (variant->counting.omits[FIGURE_SEARCHES])
        print_remark(variant, "its replans are always 0, so they are not judged");
    if (variant->detours_due >= SUSPICIOUS_RUNS && variant->detours == 0)
        print_remark(variant, "every trail is a shortest path; in the fog, that suggests that it "
                              "sees hidden walls or does not report the moves that it made");
    if (variant->runs < audit->map_count) {
        Phrase phrase = {""};
        phrase_add(&phrase, "it has results for only %zu of the %zu maps", variant->runs,
                   audit->map_count);
        print_remark(variant, phrase.text);
    }
}

static void print_summary(const char *file, const ResultsAudit *audit, size_t impossible) {
    const size_t count = audit->reported->count;
    Phrase phrase = {""};
    if (impossible > 0)
        phrase_add(&phrase, "%s: %zu of %zu result%s cannot be right", file, impossible, count,
                   plural(count));
    else
        phrase_add(&phrase, "%s: nothing impossible in %zu result%s", file, count, plural(count));
    print_line(&phrase);
    if (audit->counts_from_one)
        puts("  the maps are taken to be numbered from 1");
    for (size_t i = 0; i < audit->variant_count; i++)
        print_remarks(audit, &audit->variants[i]);
    if (impossible == 0)
        puts("  figures cannot show that the searches are right; 'fogpath grade' can");
}

static ExitStatus write_audit(const char *file, const ResultsAudit *audit, ResultPrinter *printer) {
    size_t impossible = 0;
    for (size_t i = 0; i < audit->reported->count; i++) {
        const ReportedRun *run = &audit->reported->runs[i];
        const Impossibilities found = audit_run(audit, run);
        if (found.count > 0)
            impossible++;
        if (printer_owes_header(printer))
            write_run_record(RECORD_CSV_HEADER, file, audit, run);
        if (printer->format == FORMAT_TEXT)
            print_run(file, run, &found);
        else
            write_run_record(printer_style(printer), file, audit, run);
    }
    if (printer->format == FORMAT_TEXT)
        print_summary(file, audit, impossible);
    return impossible > 0 ? STATUS_NEGATIVE : STATUS_OK;
}

ExitStatus check_figures(FigureCheck *check, const char *file, Span text, ResultPrinter *printer) {
    if (check->failed)
        return STATUS_ERROR;
    Reported reported = {0};
    ResultsAudit audit;
    Notice notice;
    Error error;
    const bool ok =
        reported_parse(file, text, &reported, &notice, &error) &&
        (check->maps != NULL || load_maps(check, &error)) &&
        audit_init(&audit, check->maps, map_list_count(check->list), file, &reported, &error);
    if (ok)
        say_notice(&notice);
    const ExitStatus status = ok ? write_audit(file, &audit, printer) : say_error(&error);
    reported_free(&reported);
    return status;
}
