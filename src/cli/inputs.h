/* The options that say how maps are read, shared by every command that takes a MAP. */
#ifndef FOGPATH_CLI_INPUTS_H
#define FOGPATH_CLI_INPUTS_H

#include "cli/args.h"
#include "formats/load.h"

bool inputs_options(const Args *args, LoadOptions *options, Error *error);

/* Lists the maps that `count` operands name, starting at operand `first`. NULL on failure. */
MapList *inputs_open(const Args *args, size_t first, size_t count, Error *error);

/* Loads a map, and says its notice or its error on standard error. */
bool inputs_load(const MapList *list, size_t index, Map *map);

#endif
