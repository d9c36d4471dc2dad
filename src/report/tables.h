/* A study on a page, for readers. Call these in order; the three for maps are optional. */
#ifndef FOGPATH_REPORT_TABLES_H
#define FOGPATH_REPORT_TABLES_H

#include "lab/comparison.h"
#include "report/page.h"

/* The title, and how the study was made. */
void tables_introduce(const Page *page, const Study *study);

Table tables_begin_maps(const Page *page, const Study *study);
void tables_add_map(const Page *page, const Table *table, const Study *study,
                    const Result *results);
void tables_end_maps(const Page *page);

/* The means and tests, and what they show. */
void tables_conclude(const Page *page, const Comparison *comparison);

#endif
