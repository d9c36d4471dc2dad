/* Moving AI's .scen: queries on maps, each with the length of its shortest path. */
#ifndef FOGPATH_FORMATS_SCENARIO_H
#define FOGPATH_FORMATS_SCENARIO_H

#include "formats/text/decode.h"
#include "grid/point.h"

enum { QUERY_NAME_SIZE = 1024, MAP_PATH_SIZE = 4096 };

typedef struct {
    size_t line;
    int32_t bucket;
    char map[QUERY_NAME_SIZE];
    Point size; /* 0 by 0 in version 0, which leaves it out */
    Point start, goal;
    double length;    /* INFINITY if the file says that there is no path */
    double tolerance; /* how far the true length may be from it, given how the file rounds */
    int decimals;     /* as written */
} ScenarioQuery;

typedef struct {
    const char *name;
    Text text;
    Lines rest;
    int decimals, digits; /* the most in any length */
} Scenario;

/* Checks every line, so that a bad one is refused before any query runs. The name must outlive the
 * scenario. Close it in either case. */
bool scenario_open(Scenario *scenario, const char *name, Error *error);
void scenario_close(Scenario *scenario);

/* The part of scenario_open that follows reading the file, for a scenario that has only its name
 * and its text. */
bool scenario_examine(Scenario *scenario, Error *error);

/* Takes the next query, or returns false if there are no more. */
bool scenario_next(Scenario *scenario, ScenarioQuery *query);

bool scenario_find_map(const Scenario *scenario, const ScenarioQuery *query,
                       char path[MAP_PATH_SIZE], Error *error);

#endif
