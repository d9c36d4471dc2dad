/* fogpath check on a file of results: judges the figures that a program reports of many maps. */
#ifndef FOGPATH_CLI_CHECK_FIGURES_H
#define FOGPATH_CLI_CHECK_FIGURES_H

#include "cli/args.h"
#include "cli/results.h"
#include "formats/load.h"
#include "judge/results/audit.h"

/* `FigureCheck check = {.args = args, .list = list};` is ready. The maps load when first needed. */
typedef struct {
    const Args *args;
    const MapList *list;
    AuditedMap *maps;
    bool failed; /* to load them */
} FigureCheck;

void figure_check_free(FigureCheck *check);

/* Whether a text about a single map is a list of results, and not a path. */
bool is_results_text(Span text);

ExitStatus check_figures(FigureCheck *check, const char *file, Span text, ResultPrinter *printer);

#endif
