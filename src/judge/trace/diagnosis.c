/* Judging another program's trace. */
#include "judge/trace/diagnosis.h"

#include "judge/trace/decide.h"
#include "judge/trace/explain.h"
#include "judge/trace/nearest.h"

#include <assert.h>

static void add_explanation(Inquiry *inquiry, Diagnosis *diagnosis) {
    Attribution explanation;
    explain(inquiry, &explanation);
    diagnosis->best = explanation.best;
    diagnosis->causes = explanation.causes;
    diagnosis->alternatives = explanation.alternatives;
    diagnosis->close_rival = explanation.close_rival;
    assert(diagnosis->causes.count > 0);

    /* The first fault is told as the explanation reads the trace, and followed again to draw it. */
    diagnosis->plain = *inquiry_furthest_innocent(inquiry, &explanation.best.hypothesis);
    inquiry_try(inquiry, &diagnosis->plain, (PassLimits){UINT64_MAX, UINT64_MAX},
                &diagnosis->picture);
}

bool diagnose(const Map *map, const TraceClaim *claim, TraceFile *trace, Diagnosis *diagnosis,
              Error *error) {
    const TraceFacts *facts = trace_facts(trace);
    Inquiry inquiry = {.map = map, .claim = *claim, .trace = trace};
    *diagnosis = (Diagnosis){.map = map, .claimed = claim->spec};
    diagnosis->ruling = decide(&inquiry, &diagnosis->plain);
    diagnosis->best = diagnosis->plain;
    if (diagnosis->ruling == RULING_FAULTY)
        add_explanation(&inquiry, diagnosis);
    if (diagnosis->ruling == RULING_UNDECIDED)
        causes_add(&diagnosis->causes, diagnosis->plain.finding.cause);
    else
        nearest_spec(&inquiry, &diagnosis->best, diagnosis->nearest);
    diagnosis->skipped_lines = facts->skipped;
    diagnosis->first_skipped = facts->first_skipped;
    inquiry_free(&inquiry);
    if (facts->failed)
        return FAIL(error, "%s", facts->error.text);
    return !inquiry.out_of_memory || FAIL_AT(error, facts->name, 0, "out of memory");
}
