/* Holding all of a program's reported results against the maps that it ran on. */
#ifndef FOGPATH_JUDGE_RESULTS_AUDIT_H
#define FOGPATH_JUDGE_RESULTS_AUDIT_H

#include "judge/results/run_bounds.h"

typedef struct {
    char *name; /* as it was loaded; the caller's to free */
    MapLimits limits;
} AuditedMap;

enum { MOST_AUDITED_VARIANTS = 64 };

typedef struct {
    const char *name; /* borrowed from its first run */
    Counting counting;
    size_t runs;
    size_t detours_due, detours; /* maps whose first plan must fail, and longer trails on those */
} AuditedVariant;

typedef struct {
    const AuditedMap *maps;
    size_t map_count;
    const Reported *reported;
    bool counts_from_one; /* the results call the first map of a file 1, not 0 */
    AuditedVariant variants[MOST_AUDITED_VARIANTS];
    size_t variant_count;
} ResultsAudit;

/* Matches the runs to the maps, and works out how each variant counts. The maps and the runs must
 * outlive the audit. It is an error for a run to name no map. `name` is for errors. */
bool audit_init(ResultsAudit *audit, const AuditedMap *maps, size_t map_count, const char *name,
                const Reported *reported, Error *error);

const AuditedMap *audit_map_of(const ResultsAudit *audit, const ReportedRun *run);
Impossibilities audit_run(const ResultsAudit *audit, const ReportedRun *run);

#endif
