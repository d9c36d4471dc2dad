/* Query after query on one map, from any thread, without setting up a search for each. */
#ifndef FOGPATH_CLI_QUERY_RUNS_H
#define FOGPATH_CLI_QUERY_RUNS_H

#include "lab/result.h"

typedef struct QueryRuns QueryRuns;

/* Takes the map over, and leaves it empty. NULL on failure. */
QueryRuns *query_runs_open(Map *map, const Spec *spec, Error *error);
void query_runs_close(QueryRuns *runs);

/* Searches from one cell to another, by water if the start is on water. It fails once `cancelled`
 * says so. The result is valid while `runs` is. */
bool query_runs_answer(QueryRuns *runs, Point start, Point goal, bool (*cancelled)(void),
                       Result *result, Error *error);

#endif
