/* The results that other programs report, put together as studies. */
#include "lab/reported_studies.h"

#include "search/algorithms.h"

#include <math.h>
#include <string.h>

struct ReportedStudy {
    Study study;
    Reported reported; /* in the order of their maps */
    const char *file;  /* the first */
};

static const Measure MEASURE_OF_FIGURE[FIGURE_COUNT] = {[FIGURE_LENGTH] = MEASURE_LENGTH,
                                                        [FIGURE_EXPANDED] = MEASURE_EXPANDED,
                                                        [FIGURE_GENERATED] = MEASURE_GENERATED,
                                                        [FIGURE_SEARCHES] = MEASURE_SEARCHES,
                                                        [FIGURE_SECONDS] = MEASURE_SECONDS};

/* Shorter names come first, so that map 2 is before map 10. */
static int compare_map_names(const void *left, const void *right) {
    const char *a = ((const ReportedRun *)left)->map, *b = ((const ReportedRun *)right)->map;
    if (strlen(a) != strlen(b))
        return strlen(a) < strlen(b) ? -1 : 1;
    return strcmp(a, b);
}

static int compare_runs(const void *left, const void *right) {
    const ReportedRun *a = left, *b = right;
    const int by_map = compare_map_names(a, b);
    return by_map != 0 ? by_map : strcmp(a->variant, b->variant);
}

static int compare_runs_and_lines(const void *left, const void *right) {
    const ReportedRun *a = left, *b = right;
    const int order = compare_runs(a, b);
    if (order != 0 || a->line == b->line)
        return order;
    return a->line < b->line ? -1 : 1;
}

static size_t find_name(const Study *study, const char *variant) {
    size_t i = 0;
    while (i < study->variant_count && strcmp(study->specs[i], variant) != 0)
        i++;
    return i;
}

/* Returns the first run of the next map. */
static size_t end_of_map(const Reported *reported, size_t first) {
    size_t end = first + 1;
    while (end < reported->count && strcmp(reported->runs[end].map, reported->runs[first].map) == 0)
        end++;
    return end;
}

/* Whether more runs belong to a study that is kept. They must repeat none of its runs, and either
 * bring no new variant or be all of one variant. */
static bool completes(const ReportedStudy *kept, const Reported *more) {
    bool has_one_variant = true, has_new_variant = false;
    for (size_t i = 0; i < more->count; i++) {
        const ReportedRun *run = &more->runs[i];
        if (bsearch(run, kept->reported.runs, kept->reported.count, sizeof *run, compare_runs) !=
            NULL)
            return false;
        if (strcmp(run->variant, more->runs[0].variant) != 0)
            has_one_variant = false;
        if (find_name(&kept->study, run->variant) == kept->study.variant_count)
            has_new_variant = true;
    }
    return has_one_variant || !has_new_variant;
}

/* A study's files are named after it. The number keeps them apart from any other study's. */
static Study next_study(const ReportedStudies *all) {
    Study study = study_named("reported");
    if (all->count > 0)
        snprintf(study.name, sizeof study.name, "reported-%zu", all->count + 1);
    study.is_reported = true;
    study.asks_time = true;
    phrase_add(&study.command, "%s", all->command);
    return study;
}

/* Counts the study's maps, and guesses its world. Runs that report their searches are an agent's,
 * whose lengths are moves. Of other runs we do not know the world. */
static void describe(ReportedStudy *kept, bool has_several_files) {
    Study *study = &kept->study;
    const Reported *reported = &kept->reported;
    bool replans = false;
    for (size_t i = 0; i < reported->count; i++) {
        if (!isnan(reported->runs[i].figures[FIGURE_SEARCHES]))
            replans = true;
    }
    for (size_t i = 0; i < study->variant_count; i++)
        study->variants[i] = spec_default(algorithm_find(replans ? "forward" : "cell-astar"));
    study->map_count = 0;
    for (size_t first = 0; first < reported->count; first = end_of_map(reported, first))
        study->map_count++;
    snprintf(study->maps, sizeof study->maps, "%zu, as reported in %s%s", study->map_count,
             kept->file, has_several_files ? " and other files" : "");
}

/* Adds the runs' variants to the study, and refuses a negative figure, which would spoil a mean.
 * Beside "no path" one is allowed, since there it only fills its place. */
static bool check_runs(Study *study, const char *file, const Reported *reported, Error *error) {
    for (size_t i = 0; i < reported->count; i++) {
        const ReportedRun *run = &reported->runs[i];
        for (ReportedFigure figure = 0; run->found != FOUND_NO && figure < FIGURE_COUNT; figure++) {
            if (run->figures[figure] < 0)
                return FAIL_AT(error, file, run->line, "%s is negative, though a path was found",
                               measure_info(MEASURE_OF_FIGURE[figure])->name);
        }
        if (find_name(study, run->variant) < study->variant_count)
            continue;
        if (study->variant_count == MOST_VARIANTS)
            return FAIL_AT(error, file, run->line, "a comparison takes at most %d variants",
                           MOST_VARIANTS);
        snprintf(study->specs[study->variant_count++], SPEC_TEXT_SIZE, "%s", run->variant);
    }
    return true;
}

bool reported_studies_add(ReportedStudies *all, const char *file, const Reported *reported,
                          Error *error) {
    const bool joins = all->count > 0 && completes(&all->studies[all->count - 1], reported);
    Study study = joins ? all->studies[all->count - 1].study : next_study(all);
    if (!check_runs(&study, file, reported, error))
        return false;
    if (!joins) {
        ReportedStudy *studies =
            memory_grow(NULL, all->studies, &all->capacity, all->count + 1, sizeof *studies);
        if (studies == NULL)
            return FAIL_MEMORY(error);
        all->studies = studies;
        studies[all->count++] = (ReportedStudy){.file = file};
    }
    ReportedStudy *kept = &all->studies[all->count - 1];
    kept->study = study;
    bool ok = true;
    for (size_t i = 0; ok && i < reported->count; i++)
        ok = reported_add(&kept->reported, &reported->runs[i]);
    if (kept->reported.count > 0)
        qsort(kept->reported.runs, kept->reported.count, sizeof(ReportedRun),
              compare_runs_and_lines);
    describe(kept, joins);
    if (!ok)
        return FAIL_MEMORY(error);
    return true;
}

void reported_studies_free(ReportedStudies *all) {
    for (size_t i = 0; i < all->count; i++)
        reported_free(&all->studies[i].reported);
    memory_free(all->studies);
    *all = (ReportedStudies){0};
}

const Study *reported_study(const ReportedStudies *all, size_t index) {
    return &all->studies[index].study;
}

/* How often something was left out for one reason, and the first run that was. */
typedef struct {
    size_t count;
    const ReportedRun *first;
} Omission;

static void note_omission(Omission *omission, const ReportedRun *run) {
    if (omission->count == 0)
        omission->first = run;
    omission->count++;
}

/* What has been left out of a study so far. */
typedef struct {
    Omission doubled, partial; /* runs that repeat another, and maps that lack a variant */
    size_t given[FIGURE_COUNT], absent[FIGURE_COUNT]; /* among the runs that found a path */
} Omissions;

static Result result_of_run(const ReportedRun *run, const Spec *spec,
                            double measures[MEASURE_COUNT], Omissions *omissions) {
    const bool reached = run->found != FOUND_NO;
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
        measures[measure] = NAN;
    for (ReportedFigure figure = 0; figure < FIGURE_COUNT; figure++) {
        if (run->figures[figure] >= 0)
            measures[MEASURE_OF_FIGURE[figure]] = run->figures[figure];
        if (reached && isnan(run->figures[figure]))
            omissions->absent[figure]++;
        else if (reached)
            omissions->given[figure]++;
    }
    return (Result){.map = run->map, .spec = *spec, .reached = reached, .reported = measures};
}

static void tell_omissions(const ReportedStudy *kept, const Omissions *omissions,
                           const Complaints *complaints, Notice *notice) {
    const Omission doubled = omissions->doubled, partial = omissions->partial;
    if (doubled.count > 0)
        complain(complaints,
                 "%s:%zu: map %s has a result for %s already; %zu such result%s left out",
                 kept->file, doubled.first->line, doubled.first->map, doubled.first->variant,
                 doubled.count, plural(doubled.count));
    if (partial.count > 0)
        complain(complaints, "%s: map %s lacks a result for some variant; %zu such map%s left out",
                 kept->file, partial.first->map, partial.count, plural(partial.count));
    notice->text[0] = '\0';
    for (ReportedFigure figure = 0; figure < FIGURE_COUNT; figure++) {
        const size_t absent = omissions->absent[figure];
        if (absent > 0 && omissions->given[figure] > 0)
            notice_add(notice, kept->file, "%s is not compared, since it is absent from %zu run%s",
                       measure_info(MEASURE_OF_FIGURE[figure])->name, absent, plural(absent));
    }
}

void reported_replay(const ReportedStudies *all, size_t index, MapVisitor *visit, void *context,
                     const Complaints *complaints, Notice *notice) {
    const ReportedStudy *kept = &all->studies[index];
    const Study *study = &kept->study;
    const ReportedRun *runs = kept->reported.runs;
    Omissions omissions = {0};
    size_t first = 0;
    for (size_t number = 1; first < kept->reported.count; number++) {
        const size_t end = end_of_map(&kept->reported, first);
        Result results[MOST_VARIANTS];
        double measures[MOST_VARIANTS][MEASURE_COUNT];
        size_t found = 0;
        for (size_t i = first; i < end; i++) {
            const size_t variant = find_name(study, runs[i].variant);
            if (i == first || compare_runs(&runs[i - 1], &runs[i]) != 0) {
                results[variant] = result_of_run(&runs[i], &study->variants[variant],
                                                 measures[variant], &omissions);
                found++;
            } else {
                note_omission(&omissions.doubled, &runs[i]);
            }
        }
        if (found == study->variant_count)
            visit(context, number, results);
        else
            note_omission(&omissions.partial, &runs[first]);
        first = end;
    }
    tell_omissions(kept, &omissions, complaints, notice);
}
