/* Text, tables and pictures, written as plain text, Markdown, LaTeX or HTML.
 *
 * Nothing is stored: each row is written as it comes. A style escapes all the text it is given. */
#ifndef FOGPATH_REPORT_PAGE_PAGE_H
#define FOGPATH_REPORT_PAGE_PAGE_H

#include "base/numeral.h"
#include "report/page/canvas.h"

enum { MOST_COLUMNS = 8 };

typedef enum {
    ROLE_HEADING,
    ROLE_SUBHEADING,
    ROLE_QUESTION,
    ROLE_FINDING,
    ROLE_PARAGRAPH,
    ROLE_NOTE,    /* small print */
    ROLE_COMMAND, /* to be copied into a shell as it stands */
    ROLE_COUNT
} Role;

/* Each row has a group and a label, then numbers, then perhaps a bar. */
typedef struct {
    const char *group_heading, *label_heading;
    const char *headings[MOST_COLUMNS + 1]; /* a NULL ends them */
    bool bars;
    int label_width, widths[MOST_COLUMNS]; /* in characters; see table_fit */
    int lines;                             /* since its headings, for a style that repeats them */
} Table;

typedef struct {
    const char *group; /* in the first row of a group; otherwise NULL */
    const char *label;
    Numeral cells[MOST_COLUMNS];
    double bar;    /* from 0 to 1 */
    size_t series; /* whose colour the bar has */
} TableRow;

typedef struct {
    bool typeset; /* it is read from the top, like a paper, and calls algorithms by their titles */
    void (*begin)(FILE *out); /* NULL if nothing comes first */
    const char *end;
    void (*text)(FILE *out, Role role, const char *text);
    void (*table_begin)(FILE *out, Table *table);
    void (*row)(FILE *out, Table *table, const TableRow *row);
    const char *table_end;
    void (*picture)(FILE *out, const Picture *picture); /* NULL if it has none */
    const char *fold_begin, *fold_end; /* round the lesser measures; NULL if it cannot hide them */
} PageStyle;

extern const PageStyle TEXT_STYLE, MARKDOWN_STYLE, LATEX_STYLE, LATEX_FRAGMENT_STYLE, HTML_STYLE;

typedef struct {
    FILE *out;
    const PageStyle *style;
    bool beside_files; /* it lies in a folder, with its pictures and its data */
} Page;

/* Writes a heading or a paragraph, unless the text is empty. */
void page_text(const Page *page, Role role, const char *text);

/* Counts the columns of numbers. */
size_t table_columns(const Table *table);

/* If the text starts with - or +/-, writes a style's own symbol for that. Returns the rest. */
const char *write_sign(FILE *out, const char *text, const char *minus, const char *plus_minus);

/* Widens the columns to hold their headings and this row. */
void table_fit(Table *table, const TableRow *row);

/* A whole table. `rows` gives each row to page_row, and is called twice: the first time with no
 * page, to fit the columns. */
typedef void TableRows(const Page *page, Table *table, const void *subject);
void page_table(const Page *page, Table table, TableRows *rows, const void *subject);
void page_row(const Page *page, Table *table, const TableRow *row);

#endif
