/* Showing that one long run is getting on. */
#include "cli/progress.h"

#include "base/numeral.h"
#include "cli/jobs.h"

#include <stdio.h>

static const double QUIET_SECONDS = 1;
static const double REDRAW_SECONDS = 0.2;

/* An expansion takes nanoseconds in the fog and milliseconds in a visibility graph, so a slice of
 * work grows or shrinks until it lasts about this long. */
static const double SLICE_SECONDS = 0.02;

/* Draws the line of progress, and returns its width. */
static int draw(const Run *run, const Metrics *metrics) {
    int width = fprintf(stderr, "\r%s: %s expanded", run_spec(run)->algorithm->name,
                        numeral((double)metrics->counts.expanded, 0).text);
    if (run_world(run)->has_agent)
        width += fprintf(stderr, ", %s moves", numeral((double)metrics->moves, 0).text);
    return width + fprintf(stderr, ", %.0f s ", metrics->seconds);
}

RunStatus finish_with_progress(Run *run) {
    if (!owns_terminal())
        return run_finish(run);
    int width = 0;
    double before = 0, next_drawing = QUIET_SECONDS;
    uint64_t work = 1;
    while (run_advance(run, work) == RUN_ACTIVE) {
        const Metrics metrics = run_metrics(run);
        if (metrics.seconds - before < SLICE_SECONDS)
            work *= 2;
        else
            work = (work + 1) / 2;
        before = metrics.seconds;
        if (metrics.seconds >= next_drawing && owns_terminal()) {
            width = draw(run, &metrics);
            next_drawing = metrics.seconds + REDRAW_SECONDS;
        }
    }
    if (width > 0)
        fprintf(stderr, "\r%*s\r", width, "");
    return run_status(run);
}
