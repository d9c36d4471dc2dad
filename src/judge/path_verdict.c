/* All that there is to say of a path from another program. */
#include "judge/path_verdict.h"

#include "base/escape.h"
#include "sim/optimal.h"
#include "sim/run.h"

#include <math.h>

/* A path within this of the optimum is a shortest one: the last decimal that is printed. */
static const double SAME_LENGTH = 1e-6;

bool standard_init(Standard *standard, const Map *map, const Spec *spec, Error *error) {
    *standard = (Standard){.rules = spec_rules(spec, map), .grid_optimal = NAN};
    return optimal_length(map, spec, &standard->optimal, error);
}

static bool find_grid_optimal(Standard *standard, Error *error) {
    if (!isnan(standard->grid_optimal))
        return true;
    Spec astar = spec_default(&astar_algorithm);
    astar.no_squeeze = standard->rules.no_squeeze;
    Run *run = run_create(standard->rules.map, &astar, &(RunOptions){0}, error);
    if (run == NULL)
        return false;
    const bool ok = run_finish(run) != RUN_FAILED || FAIL(error, "%s", run_failure(run));
    if (ok)
        standard->grid_optimal = run_metrics(run).length;
    run_destroy(run);
    return ok;
}

bool verdict_of(Standard *standard, const char *file, const Path *written, Reading reading,
                Verdict *verdict, Error *error) {
    const Rules *rules = &standard->rules;
    *verdict = (Verdict){.file = file, .points = written->count, .length = NAN};
    Path path = {0};
    bool ok = reading_apply(rules->map, reading, written, &path);
    if (ok && (path.count > 0 || isfinite(standard->optimal)))
        verdict->faults = judge_path(rules, &path);
    if (ok && path.count > 0) {
        verdict->length = path_length(&path);
        verdict->on_grid =
            rules->world->on_vertices && verdict->faults.count == 0 && path_keeps_to_grid(&path);
    }
    path_free(&path);
    if (!ok || (verdict->faults.count > 0 && !hint_find(rules, reading, written, verdict->hint)))
        return FAIL_AT(error, file, 0, "out of memory");
    ok = !verdict->on_grid || find_grid_optimal(standard, error);
    verdict->standard = *standard;
    return ok;
}

static bool is_measured(const Verdict *verdict) {
    return verdict->faults.count == 0 && verdict->points > 0;
}

static bool matches(const Verdict *verdict, double optimal) {
    return is_measured(verdict) && verdict->length < optimal + SAME_LENGTH;
}

static void print_gap(FILE *out, const Verdict *verdict, const char *kind, double optimal) {
    const double excess = verdict->length - optimal;
    if (matches(verdict, optimal))
        fprintf(out, "  it is a shortest %s\n", kind);
    else if (optimal > 0)
        fprintf(out, "  %.6f (%.2f%%) longer than the shortest %s, %.6f\n", excess,
                100 * excess / optimal, kind, optimal);
    else
        fprintf(out, "  the start is the goal, so the shortest %s has length 0\n", kind);
}

static void print_faults(FILE *out, const Verdict *verdict) {
    const Faults *faults = &verdict->faults;
    for (size_t i = 0; i < faults->count && i < MAX_FAULTS_KEPT; i++) {
        char text[FAULT_TEXT_SIZE];
        fault_describe(&verdict->standard.rules, &faults->first[i], text);
        fprintf(out, "  %s\n", text);
    }
    if (faults->count > MAX_FAULTS_KEPT)
        fprintf(out, "  and %zu more\n", faults->count - MAX_FAULTS_KEPT);
    if (isfinite(verdict->standard.optimal))
        fprintf(out, "  the shortest legal path has length %.6f\n", verdict->standard.optimal);
    else
        fputs("  the goal cannot be reached at all\n", out);
    if (verdict->hint[0] != '\0')
        fprintf(out, "  hint: %s\n", verdict->hint);
}

void verdict_print(FILE *out, const Verdict *verdict) {
    const Standard *standard = &verdict->standard;
    const bool legal = verdict->faults.count == 0;
    write_terminal(out, verdict->file);
    fprintf(out, ": %s in the %s world%s",
            verdict->points > 0 ? (legal ? "legal" : "illegal") : (legal ? "right" : "wrong"),
            standard->rules.world->name, standard->rules.no_squeeze ? ", no-squeeze" : "");
    if (verdict->points > 0)
        fprintf(out, "; %zu point%s, length %.6f", verdict->points, verdict->points == 1 ? "" : "s",
                verdict->length);
    putc('\n', out);
    if (!legal)
        print_faults(out, verdict);
    else if (verdict->points == 0)
        fputs("  it says that there is no path, and there is none\n", out);
    else
        print_gap(out, verdict, "path", standard->optimal);
    if (verdict->on_grid && !matches(verdict, standard->optimal))
        print_gap(out, verdict, "path along grid edges", standard->grid_optimal);
}

/* An absent place is null in JSON, and still has both its columns in CSV. */
static void record_place(Record *record, const char *name, const Map *map, bool present,
                         Spot spot) {
    const double origin = present ? (double)map_origin(map) : NAN;
    if (present || record->style != RECORD_JSON)
        record_pair(record, name, spot.x + origin, spot.y + origin);
    else
        record_real(record, name, NAN);
}

static void record_first_fault(Record *record, const Verdict *verdict) {
    const Rules *rules = &verdict->standard.rules;
    const Fault *fault = &verdict->faults.first[0];
    const bool any = verdict->faults.count > 0, on_segment = fault->segment > 0;
    char message[FAULT_TEXT_SIZE] = "";
    if (any)
        fault_describe(rules, fault, message);
    record_text(record, "fault", any ? fault_name(fault->kind) : "");
    record_real(record, "segment", on_segment ? (double)fault->segment : NAN);
    record_place(record, "from", rules->map, on_segment, fault->from);
    record_place(record, "to", rules->map, on_segment, fault->to);
    record_place(record, "wall", rules->map, fault->wall_count > 0, point_spot(fault->walls[0]));
    record_text(record, "message", message);
}

void verdict_record(Record *record, const Verdict *verdict) {
    const Standard *standard = &verdict->standard;
    const double ratio = verdict->length == 0 ? 1 : verdict->length / standard->optimal;
    record_text(record, "map", standard->rules.map->name);
    record_text(record, "file", verdict->file);
    record_text(record, "world", standard->rules.world->name);
    record_flag(record, "no_squeeze", standard->rules.no_squeeze);
    record_flag(record, "legal", verdict->faults.count == 0);
    record_flag(record, "shortest", matches(verdict, standard->optimal));
    record_count(record, "points", verdict->points);
    record_real(record, "length", verdict->length);
    record_real(record, "optimal", standard->optimal);
    record_real(record, "ratio", is_measured(verdict) ? ratio : NAN);
    record_real(record, "grid_optimal", verdict->on_grid ? standard->grid_optimal : NAN);
    record_count(record, "faults", verdict->faults.count);
    record_first_fault(record, verdict);
    record_text(record, "hint", verdict->hint);
}
