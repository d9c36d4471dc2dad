/* A folder of sheets for a class: different problems of like difficulty, and their answers. */
#ifndef FOGPATH_PRACTICE_SHEETS_H
#define FOGPATH_PRACTICE_SHEETS_H

#include "base/error.h"
#include "search/algorithm.h"

enum { MOST_SHEETS = 500 };

typedef struct {
    Spec spec;
    uint64_t seed, count;
    const char *folder;
    bool force;
} SheetOrder;

/* Writes sheet-01.tex and so on with their maps, all-sheets.tex and answers.tex. Without `force` it
 * writes nothing if any of them exists. */
bool sheets_write(const SheetOrder *order, Error *error);

#endif
