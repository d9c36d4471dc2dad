/* Paths that are drawn on a copy of the maze. */
#ifndef FOGPATH_FORMATS_PATH_DRAWN_PATH_H
#define FOGPATH_FORMATS_PATH_DRAWN_PATH_H

#include "formats/path/drawn_sheet.h"
#include "formats/path/written_path.h"
#include "grid/map.h"

/* One copy of the maze in a program's output. */
typedef struct {
    Span text;           /* its lines */
    bool has_marks;      /* it shows more than the maze */
    WrittenPath written; /* the caller's to free; empty if the marks make no single path */
} MazeDrawing;

typedef struct {
    const Map *map;
    OutputSheet columns, fields;
    size_t lines_before, next_row;
    bool out_of_memory;
} DrawingFinder;

/* The map and the text must outlive the finder. */
void drawings_open(DrawingFinder *finder, const Map *map, Lines text);
void drawings_close(DrawingFinder *finder);

/* Finds the next drawing. False when none is left, or when memory has run out. */
bool drawings_next(DrawingFinder *finder, MazeDrawing *drawing);

#endif
