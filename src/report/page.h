/* Headings, paragraphs and tables, written as plain text, Markdown or LaTeX.
 *
 * Nothing is stored: each row is written as it comes. A style escapes all the text it is given. */
#ifndef FOGPATH_REPORT_PAGE_H
#define FOGPATH_REPORT_PAGE_H

#include "base/numeral.h"

#include <stdbool.h>
#include <stdio.h>

enum { MOST_COLUMNS = 8 };

/* Each row has a group and a label, then numbers, then perhaps a bar. */
typedef struct {
    const char *group_heading, *label_heading;
    const char *headings[MOST_COLUMNS + 1]; /* a NULL ends them */
    bool bars;
    int label_width, widths[MOST_COLUMNS]; /* for plain text; see table_fit */
} Table;

typedef struct {
    const char *group; /* in the first row of a group; otherwise NULL */
    const char *label;
    Numeral cells[MOST_COLUMNS];
    double bar; /* from 0 to 1 */
} TableRow;

/* Widens the columns to hold their headings and this row. */
void table_fit(Table *table, const TableRow *row);

typedef struct {
    const char *opening, *closing; /* of the whole document */
    void (*heading)(FILE *out, const char *text);
    void (*paragraph)(FILE *out, const char *text);
    void (*table_begin)(FILE *out, const Table *table);
    void (*row)(FILE *out, const Table *table, const TableRow *row);
    const char *table_end;
} PageStyle;

extern const PageStyle TEXT_STYLE, MARKDOWN_STYLE, LATEX_STYLE;

typedef struct {
    FILE *out;
    const PageStyle *style;
} Page;

#endif
