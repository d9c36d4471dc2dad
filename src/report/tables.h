/* A study's tables: of its runs, of its means, and of its named pairs. */
#ifndef FOGPATH_REPORT_TABLES_H
#define FOGPATH_REPORT_TABLES_H

#include "report/labels.h"
#include "report/page/page.h"
#include "report/report.h"

static inline Naming page_naming(const Page *page) {
    return page->style->typeset ? BY_TITLE : BY_NAME;
}

Table tables_begin_maps(const Page *page, const Study *study);
void tables_add_map(const Page *page, Table *table, const Study *study, const Result *results);
void tables_end_maps(const Page *page);

/* The main ones are those that the sentences speak of. */
typedef enum { ALL_MEASURES, MAIN_MEASURES, OTHER_MEASURES } MeasureChoice;

/* Means, and tests against the first variant. Some map must have been measured. */
void tables_means(const Page *page, const Comparison *comparison, MeasureChoice choice);

/* Writes a table of the pairs whose baseline is not the first variant, if there are any. */
void tables_pairs(const Page *page, const Comparison *comparison);

/* Which maps the tables rest on, and what their columns are. */
Phrase tables_note(const Comparison *comparison);

#endif
