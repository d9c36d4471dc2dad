/* One file's content: which format it is in, and the grids that it holds. */
#ifndef FOGPATH_FORMATS_MAP_FILE_H
#define FOGPATH_FORMATS_MAP_FILE_H

#include "formats/readers/readers.h"
#include "formats/text/decode.h"

typedef struct {
    Text text;
    bool (*read)(MapReading *reading, Lines text); /* NULL for .npy */
    SymbolLegend legend;                           /* the user's, then the file's own */
    Notice legend_notice;                          /* without the name */
    Votes votes;
    Pieces pieces;
    size_t count;
    size_t cleared_grids; /* see map_file_count_cleared */
    FileLayout *layout;   /* set it to have map_file_read fill it in */
} MapFile;

/* Finds a file's format and counts its grids. The MapFile must be all zero but for its text. Close
 * it whether or not this succeeds. */
bool map_file_examine(MapFile *file, const char *name, const LoadOptions *options, Error *error);

/* Counts the grids in which --clear-endpoints frees a wall, so that the caller can give one notice
 * for them all. From then on a grid that is read says nothing of it. */
void map_file_count_cleared(MapFile *file, const LoadOptions *options);

bool map_file_read(const MapFile *file, size_t index, const char *name, const LoadOptions *options,
                   Map *map, Notice *notice, Error *error);

void map_file_close(MapFile *file);

#endif
