/* A problem as a page of LaTeX, blank or worked. It needs no package. */
#ifndef FOGPATH_PRACTICE_SHEET_H
#define FOGPATH_PRACTICE_SHEET_H

#include "practice/board.h"

#include <stdio.h>

typedef struct {
    const Map *map;
    const Spec *spec;
    size_t number;
    bool is_worked;

    /* The rows of the blank tables: as many on every sheet, lest they hint at the answer. */
    uint32_t expansion_rows, search_rows;
} SheetPage;

/* A document is its beginning, any number of pages, and its end. */
void sheet_begin_document(FILE *out);
bool sheet_write_page(FILE *out, const SheetPage *page, Error *error);
void sheet_end_document(FILE *out);

#endif
