/* What the studies of one command came to. */
#include "report/report.h"

#include <math.h>

bool report_add(Report *report, Comparison *comparison, Error *error) {
    Comparison **comparisons = memory_grow(NULL, report->comparisons, &report->capacity,
                                           report->count + 1, sizeof(Comparison *));
    if (comparisons == NULL) {
        comparison_destroy(comparison);
        return FAIL_MEMORY(error);
    }
    report->comparisons = comparisons;
    comparisons[report->count++] = comparison;
    return true;
}

void report_free(Report *report) {
    for (size_t i = 0; i < report->count; i++)
        comparison_destroy(report->comparisons[i]);
    memory_free(report->comparisons);
    *report = (Report){0};
}

ReportSection report_section(const Report *report, size_t first) {
    ReportSection section = {(const Comparison *const *)report->comparisons + first, 1};
    while (first + section.count < report->count && section.count < MOST_SWEEP_VALUES &&
           study_same_sweep(section_study(section), &section.at[section.count]->study))
        section.count++;
    return section;
}

double section_largest_mean(ReportSection section, Measure measure) {
    double largest = 0;
    for (size_t i = 0; i < section.count; i++)
        largest = fmax(largest, comparison_largest_mean(section.at[i], measure));
    return largest;
}

/* Outside the fog there is one search a map, and only any-angle paths are judged by their turns. */
static bool shows(const Comparison *comparison, Measure measure) {
    if (!comparison->known[measure])
        return false;
    const StudyWorlds worlds = study_worlds(&comparison->study);
    if (measure == MEASURE_SEARCHES || measure == MEASURE_EXPANDED_PER_SEARCH ||
        measure == MEASURE_GENERATED_PER_SEARCH)
        return worlds.have_agent;
    if (measure == MEASURE_TURNS)
        return worlds.have_vertices && comparison_largest_mean(comparison, measure) > 0;
    if (measure == MEASURE_SIGHT_CHECKS || measure == MEASURE_REEXPANDED ||
        measure >= FIRST_NEWER_COUNTER)
        return comparison_largest_mean(comparison, measure) > 0;
    return measure != MEASURE_COST || comparison->tally.priced > 0;
}

bool section_shows(ReportSection section, Measure measure) {
    for (size_t i = 0; i < section.count; i++) {
        if (shows(section.at[i], measure))
            return true;
    }
    return false;
}
