/* Turning the names that a user gave into maps. */
#ifndef FOGPATH_FORMATS_LOAD_H
#define FOGPATH_FORMATS_LOAD_H

#include "base/error.h"
#include "base/notice.h"
#include "formats/load_options.h"
#include "grid/map.h"

/* Reads a map from bytes in memory; `name` is for the map and for errors. Of several grids it
 * takes the first. */
bool map_parse(const char *name, const char *bytes, size_t size, const LoadOptions *options,
               Map *map, Notice *notice, Error *error);

/* The maps behind some names: files, "-", folders, and files that hold several grids, which
 * are named FILE#1, FILE#2 and so on. A name that is not there is sought among the shipped maps. */
typedef struct MapList MapList;

/* A name that cannot be read still takes a place in the list, and fails when it is loaded. */
MapList *map_list_open(const char *const *names, size_t count, const LoadOptions *options,
                       Error *error);
void map_list_close(MapList *list);
size_t map_list_count(const MapList *list);

/* Loads one map of the list. Maps may be loaded in any order, any number of times, and from any
 * thread. */
bool map_list_load(const MapList *list, size_t index, Map *map, Notice *notice, Error *error);

/* The same, with the option corner_endpoints set for this one load. */
bool map_list_load_cornered(const MapList *list, size_t index, Map *map, Notice *notice,
                            Error *error);

#endif
