/* Holding all of a program's reported results against the maps that it ran on.
 *
 * Right programs count in different ways, but each keeps to its own. So a variant is judged under
 * the way of counting that leaves the fewest of its results impossible. */
#include "judge/results/audit.h"

#include "judge/results/reported_file.h"

#include <math.h>
#include <string.h>

/* With fewer runs, a rare way of counting lengths could fit wrong ones by chance. */
enum { FEWEST_FOR_RARE_HABIT = 8 };

/* Returns the number that ends a name such as "maze_12", or -1. */
static double closing_number(Span name) {
    Span digits = {name.end, name.end};
    while (digits.at > name.at && char_is_digit(digits.at[-1]))
        digits.at--;
    Number number;
    return span_number(digits, &number) ? number.value : -1;
}

static bool is_one_of_a_file(const AuditedMap *map) {
    const char *mark = strrchr(map->name, '#');
    Number unused;
    return mark != NULL && span_number(span_of(mark + 1), &unused);
}

static bool is_named(const AuditedMap *map, const char *id) {
    if (is_one_of_a_file(map))
        return strcmp(map->name, id) == 0;
    const Span own = file_stem(map->name), given = file_stem(id);
    return span_size(own) == span_size(given) && memcmp(own.at, given.at, span_size(own)) == 0;
}

/* A run names a map by its file, by the number that ends the file's name, or by its place in a file
 * of several. */
const AuditedMap *audit_map_of(const ResultsAudit *audit, const ReportedRun *run) {
    const AuditedMap *maps = audit->maps;
    const double number = closing_number(file_stem(run->map));
    const bool by_place = audit->map_count == 1 || is_one_of_a_file(&maps[0]);
    if (!by_place || strchr(run->map, '#') != NULL || audit->map_count == 1) {
        for (size_t i = 0; i < audit->map_count; i++) {
            if (is_named(&maps[i], run->map))
                return &maps[i];
        }
    }
    for (size_t i = 0; number >= 0 && !is_one_of_a_file(&maps[0]) && i < audit->map_count; i++) {
        if (closing_number(file_stem(maps[i].name)) == number)
            return &maps[i];
    }
    const double place = audit->counts_from_one ? number - 1 : number;
    return by_place && place >= 0 && place < (double)audit->map_count ? &maps[(size_t)place] : NULL;
}

static size_t find_variant(const ResultsAudit *audit, const char *name) {
    size_t i = 0;
    while (i < audit->variant_count && strcmp(audit->variants[i].name, name) != 0)
        i++;
    return i;
}

Impossibilities audit_run(const ResultsAudit *audit, const ReportedRun *run) {
    const AuditedVariant *variant = &audit->variants[find_variant(audit, run->variant)];
    return run_impossibilities(run, &audit_map_of(audit, run)->limits, &variant->counting);
}

/* Returns the variant's next run after `run`, or its first if that is NULL; NULL after the last. */
static const ReportedRun *next_run(const ResultsAudit *audit, const AuditedVariant *variant,
                                   const ReportedRun *run) {
    const ReportedRun *end = audit->reported->runs + audit->reported->count;
    for (run = run == NULL ? audit->reported->runs : run + 1; run < end; run++) {
        if (strcmp(run->variant, variant->name) == 0)
            return run;
    }
    return NULL;
}

static size_t count_impossible(const ResultsAudit *audit, const AuditedVariant *variant) {
    size_t count = 0;
    for (const ReportedRun *run = NULL; (run = next_run(audit, variant, run)) != NULL;) {
        if (audit_run(audit, run).count > 0)
            count++;
    }
    return count;
}

/* Works out what a variant counts. Only the optional figures may be left at 0 throughout. */
static void learn_counts(const ResultsAudit *audit, AuditedVariant *variant) {
    Counting *counting = &variant->counting;
    *counting = (Counting){.omits = {[FIGURE_SEARCHES] = true, [FIGURE_GENERATED] = true}};
    for (const ReportedRun *run = NULL; (run = next_run(audit, variant, run)) != NULL;) {
        for (ReportedFigure figure = 0; figure < FIGURE_COUNT; figure++) {
            if (run->figures[figure] != 0)
                counting->omits[figure] = false;
        }
        if (run->found == FOUND_NO)
            counting->reports_failures = true;
        if (run->figures[FIGURE_EXPANDED] > audit_map_of(audit, run)->limits.cells)
            counting->sums_expansions = true;
    }
}

static bool gives_replans_with_lengths(const ResultsAudit *audit, const AuditedVariant *variant) {
    for (const ReportedRun *run = NULL; (run = next_run(audit, variant, run)) != NULL;) {
        if (run->figures[FIGURE_LENGTH] >= 0 && isnan(run->figures[FIGURE_SEARCHES]))
            return false;
    }
    return true;
}

/* Chooses the way of counting lengths that leaves the fewest runs impossible, and returns how many
 * that is. Of equally good ways, it chooses the commoner. */
static size_t learn_length_habit(const ResultsAudit *audit, AuditedVariant *variant) {
    const bool tries_rare =
        variant->runs >= FEWEST_FOR_RARE_HABIT && gives_replans_with_lengths(audit, variant);
    LengthHabit best = COUNTS_MOVES;
    size_t fewest = SIZE_MAX;
    for (LengthHabit habit = COUNTS_MOVES; habit < LENGTH_HABIT_COUNT; habit++) {
        variant->counting.length = habit;
        const size_t count = count_impossible(audit, variant);
        if (count < fewest && (habit <= COUNTS_CELLS || (tries_rare && count == 0))) {
            fewest = count;
            best = habit;
        }
    }
    variant->counting.length = best;
    return fewest;
}

static void count_detours(const ResultsAudit *audit, AuditedVariant *variant) {
    variant->detours_due = variant->detours = 0;
    for (const ReportedRun *run = NULL; (run = next_run(audit, variant, run)) != NULL;) {
        const MapLimits *limits = &audit_map_of(audit, run)->limits;
        const double moves = run_moves(run, &variant->counting);
        if (!limits->in_fog || isnan(moves) || limits->optimal <= limits->longest_first_plan)
            continue;
        variant->detours_due++;
        if (moves != limits->optimal)
            variant->detours++;
    }
}

static const ReportedRun *find_stray(const ResultsAudit *audit) {
    for (size_t i = 0; i < audit->reported->count; i++) {
        if (audit_map_of(audit, &audit->reported->runs[i]) == NULL)
            return &audit->reported->runs[i];
    }
    return NULL;
}

/* Returns how many runs are impossible with the maps numbered so; SIZE_MAX if some has no map. */
static size_t learn_all(ResultsAudit *audit, bool counts_from_one) {
    audit->counts_from_one = counts_from_one;
    if (find_stray(audit) != NULL)
        return SIZE_MAX;
    size_t count = 0;
    for (size_t i = 0; i < audit->variant_count; i++) {
        learn_counts(audit, &audit->variants[i]);
        count += learn_length_habit(audit, &audit->variants[i]);
        count_detours(audit, &audit->variants[i]);
    }
    return count;
}

bool audit_init(ResultsAudit *audit, const AuditedMap *maps, size_t map_count, const char *name,
                const Reported *reported, Error *error) {
    *audit = (ResultsAudit){.maps = maps, .map_count = map_count, .reported = reported};
    for (size_t i = 0; i < reported->count; i++) {
        const ReportedRun *run = &reported->runs[i];
        const size_t place = find_variant(audit, run->variant);
        if (place == MOST_AUDITED_VARIANTS)
            return FAIL_AT(error, name, run->line, "there are more than %d variants",
                           MOST_AUDITED_VARIANTS);
        if (place == audit->variant_count)
            audit->variants[audit->variant_count++].name = run->variant;
        audit->variants[place].runs++;
    }
    const size_t from_one = learn_all(audit, true), from_zero = learn_all(audit, false);
    if (from_one < from_zero)
        learn_all(audit, true);
    const ReportedRun *stray = find_stray(audit);
    return stray == NULL || FAIL_AT(error, name, stray->line, "'%s' is none of the %zu maps given",
                                    stray->map, map_count);
}
