/* Results for a reader at a terminal, aligned and within 80 columns. */
#ifndef FOGPATH_CLI_RESULT_TABLE_H
#define FOGPATH_CLI_RESULT_TABLE_H

#include "lab/result.h"

/* `ResultTable table = {0};` is ready. A lone result stands in a column with all its figures;
 * several have a row each, under headings that return when the algorithm changes. */
typedef struct {
    bool lone;
    char spec[SPEC_TEXT_SIZE]; /* of the last heading */
    bool priced;               /* likewise: the map has terrain */
} ResultTable;

/* To standard output. `path` may be NULL. */
void result_table_add(ResultTable *table, const Map *map, const Result *result, const Path *path);

#endif
