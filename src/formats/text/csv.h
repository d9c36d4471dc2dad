/* Splitting CSV into fields, as we write it and as spreadsheets save it again. */
#ifndef FOGPATH_FORMATS_TEXT_CSV_H
#define FOGPATH_FORMATS_TEXT_CSV_H

#include "formats/text/decode.h"

enum { MOST_FIELDS = 256 };

/* Set `rest` and `separator`, and leave all else zero. */
typedef struct {
    Span rest;
    char separator;
    size_t lines_read;

    /* The last record. */
    size_t line;
    size_t count;  /* of its fields, of which the first MOST_FIELDS are kept */
    size_t filled; /* how many of them are not empty */
    bool ended;    /* by a line's end, outside quotes */
    size_t starts[MOST_FIELDS];
    char *text;
    size_t used, capacity;
} Csv;

/* Takes a record off the front of `rest`. False when memory runs out. */
bool csv_next(Csv *csv);
void csv_free(Csv *csv);

/* Without quotes or the spaces around it; empty past the last. */
const char *csv_field(const Csv *csv, size_t index);

#endif
