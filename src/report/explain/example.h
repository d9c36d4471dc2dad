/* A small example that shows the reason for a result: a few variants, really run on one map. */
#ifndef FOGPATH_REPORT_EXPLAIN_EXAMPLE_H
#define FOGPATH_REPORT_EXPLAIN_EXAMPLE_H

#include "report/page/canvas.h"

enum { MOST_EXAMPLE_VARIANTS = 8 };

typedef struct {
    /* Rows of equal length, each ending in "/". A wall is # if the agent knows it and H if not. */
    const char *map;
    Point start, goal; /* from 0: vertices, if that is what the variants search */
    const char *variants[MOST_EXAMPLE_VARIANTS];
    bool shows_f; /* shade a node by its f, not by how often it was expanded */
    const char *caption;
} Example;

typedef struct ExampleRuns ExampleRuns;

/* NULL when memory runs out, which the other two accept. */
ExampleRuns *example_run(const Example *example);
void example_free(ExampleRuns *runs);

/* A panel for each variant. It borrows the runs. */
Picture example_picture(const ExampleRuns *runs);

#endif
