/* A path's verdict, for people and for scripts. */
#include "judge/path_report.h"

#include "base/escape.h"
#include "base/phrase.h"

/* A path within this of the optimum is a shortest one: the last decimal that is printed. */
static const double SAME_LENGTH = 1e-6;

/* Whether there is a whole, legal path to compare with the best one. */
static bool is_measured(const Verdict *verdict) {
    return verdict->faults.count == 0 && verdict->points > 0 && !verdict->stops_short;
}

static bool matches(const Verdict *verdict, double optimal) {
    return is_measured(verdict) && verdict->cost < optimal + SAME_LENGTH;
}

/* Prints how far the path is from the best of some kind. */
static void print_gap(FILE *out, const Verdict *verdict, const char *kind, double optimal) {
    const bool priced = map_has_terrain(verdict->standard.rules.map);
    const char *best = priced ? "cheapest" : "shortest";
    const double excess = verdict->cost - optimal;
    if (matches(verdict, optimal))
        fprintf(out, "  it is a %s %s\n", best, kind);
    else if (optimal > 0)
        fprintf(out, "  %.6f (%.2f%%) %s than the %s %s, %.6f\n", excess, 100 * excess / optimal,
                priced ? "dearer" : "longer", best, kind, optimal);
    else
        fprintf(out, "  the start is the goal, so the shortest %s has length 0\n", kind);
}

static void describe_trail(const Verdict *verdict, char text[FAULT_TEXT_SIZE]) {
    const TrailVerdict *trail = &verdict->trail;
    const int32_t origin = map_origin(verdict->standard.rules.map);
    trail_describe(trail, (Point){trail->from.x + origin, trail->from.y + origin},
                   (Point){trail->to.x + origin, trail->to.y + origin},
                   (Point){trail->better.x + origin, trail->better.y + origin}, text,
                   FAULT_TEXT_SIZE);
}

static const char *dishonesty_of(const TrailVerdict *trail) {
    if (trail->cause == CAUSE_NOT_SHORTEST)
        return "it leaves every best plan";
    if (trail->sees_diagonals)
        return "it sees as under sense=8";
    return "it avoids walls before it could see them";
}

/* Prints whether a legal trail is honest. The shortest path on the map is no measure of an agent
 * that does not know the map. */
static void print_trail(FILE *out, const Verdict *verdict) {
    const TrailVerdict *trail = &verdict->trail;
    if (verdict->stops_short)
        fputs("  it stops short of the goal, which cannot be reached\n", out);
    if (trail->cause != CAUSE_NONE) {
        char text[FAULT_TEXT_SIZE];
        describe_trail(verdict, text);
        fprintf(out, "  but no honest agent walks it (%s): %s\n  %s\n", cause_name(trail->cause),
                dishonesty_of(trail), text);
        return;
    }
    if (trail->judged)
        fputs("  it is honest: each move follows a best plan by the walls seen until then\n", out);
    if (matches(verdict, verdict->standard.optimal))
        print_gap(out, verdict, "path", verdict->standard.optimal);
    else if (!verdict->stops_short)
        fprintf(out, "  an agent that knew every wall would need %.0f moves\n",
                verdict->standard.optimal);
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
        fprintf(out, "  the %s %.6f\n",
                map_has_terrain(verdict->standard.rules.map) ? "cheapest legal path has cost"
                                                             : "shortest legal path has length",
                verdict->standard.optimal);
    else
        fputs("  the goal cannot be reached at all\n", out);
    if (verdict->hint.text[0] != '\0')
        fprintf(out, "  hint: %s\n", verdict->hint.text);
}

/* A path is legal or illegal, and the claim that there is none is right or wrong. */
static const char *verdict_word(const Verdict *verdict) {
    if (verdict->points == 0)
        return verdict->faults.count == 0 ? "right" : "wrong";
    return verdict->faults.count == 0 ? "legal" : "illegal";
}

void verdict_print(FILE *out, const Verdict *verdict) {
    const Standard *standard = &verdict->standard;
    const bool legal = verdict->faults.count == 0;
    write_terminal(out, verdict->file);
    if (verdict->written != NULL) {
        const char *title = verdict->written->title;
        fprintf(out, ":%zu%s", verdict->written->line, title[0] != '\0' ? ": " : "");
        write_terminal(out, title);
    }
    fprintf(out, ": %s in the %s world%s", verdict_word(verdict), standard->rules.world->name,
            standard->rules.no_squeeze ? ", no-squeeze" : "");
    if (verdict->points > 0)
        fprintf(out, "; %zu point%s, length %.6f", verdict->points, plural(verdict->points),
                verdict->length);
    if (map_has_terrain(standard->rules.map) && is_measured(verdict))
        fprintf(out, ", cost %.6f", verdict->cost);
    putc('\n', out);
    if (!legal)
        print_faults(out, verdict);
    else if (verdict->points == 0)
        fputs("  it says that there is no path, and there is none\n", out);
    else if (standard->rules.world->has_agent)
        print_trail(out, verdict);
    else
        print_gap(out, verdict, "path", standard->optimal);
    if (verdict->on_grid && !matches(verdict, standard->optimal))
        print_gap(out, verdict, "path along grid edges", standard->grid_optimal);
    if (legal && verdict->hint.text[0] != '\0')
        fprintf(out, "  %s\n", verdict->hint.text);
}

/* An absent place is null in JSON, and still has both its columns in CSV. */
static void record_place(Record *record, const char *name, const Map *map, bool present,
                         Spot spot) {
    if (present)
        record_pair(record, name, spot.x + map_origin(map), spot.y + map_origin(map));
    else if (record->style == RECORD_JSON)
        record_real(record, name, NAN);
    else
        record_pair(record, name, NAN, NAN);
}

static void record_first_fault(Record *record, const Verdict *verdict) {
    const Rules *rules = &verdict->standard.rules;
    const Fault *fault = &verdict->faults.first[0];
    const bool any = verdict->faults.count > 0, on_segment = fault->segment > 0;
    char message[FAULT_TEXT_SIZE] = "";
    if (any)
        fault_describe(rules, fault, message);
    else if (verdict->trail.cause != CAUSE_NONE)
        describe_trail(verdict, message);
    record_text(record, "fault", any ? fault_name(fault->kind) : "");
    record_real(record, "segment", on_segment ? (double)fault->segment : NAN);
    record_place(record, "from", rules->map, on_segment, fault->from);
    record_place(record, "to", rules->map, on_segment, fault->to);
    record_place(record, "wall", rules->map, fault->wall_count > 0, point_spot(fault->walls[0]));
    record_text(record, "message", message);
}

void verdict_record(Record *record, const Verdict *verdict) {
    const Standard *standard = &verdict->standard;
    const double ratio = verdict->cost == 0 ? 1 : verdict->cost / standard->optimal;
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
    record_text(record, "hint", verdict->hint.text);

    /* The released columns keep their places, and CSV gains only those that a map calls for. */
    const bool json = record->style == RECORD_JSON;
    if (json || map_has_terrain(standard->rules.map))
        record_real(record, "cost", verdict->cost);
    if (standard->rules.world->has_agent) {
        Causes causes = {0};
        causes_add(&causes, verdict->faults.count == 0 ? verdict->trail.cause : CAUSE_NONE);
        causes_record(record, &causes);
    }
    if (json && verdict->written != NULL) {
        record_count(record, "line", verdict->written->line);
        record_text(record, "label", verdict->written->title);
    }
}
