/* What every style of page does in the same way. */
#include "report/page/page.h"

#include <string.h>

void page_text(const Page *page, Role role, const char *text) {
    if (text[0] != '\0')
        page->style->text(page->out, role, text);
}

static void widen(int *width, const char *text) {
    if (*width < (int)strlen(text))
        *width = (int)strlen(text);
}

size_t table_columns(const Table *table) {
    size_t count = 0;
    while (table->headings[count] != NULL)
        count++;
    return count;
}

const char *write_sign(FILE *out, const char *text, const char *minus, const char *plus_minus) {
    if (strncmp(text, "+/-", strlen("+/-")) == 0) {
        fputs(plus_minus, out);
        return text + strlen("+/-");
    }
    if (text[0] == '-') {
        fputs(minus, out);
        return text + 1;
    }
    return text;
}

void table_fit(Table *table, const TableRow *row) {
    widen(&table->label_width, row->label);
    for (size_t i = 0; table->headings[i] != NULL; i++) {
        widen(&table->widths[i], table->headings[i]);
        widen(&table->widths[i], row->cells[i].text);
    }
}

void page_table(const Page *page, Table table, TableRows *rows, const void *subject) {
    rows(NULL, &table, subject);
    page->style->table_begin(page->out, &table);
    rows(page, &table, subject);
    fputs(page->style->table_end, page->out);
}

void page_row(const Page *page, Table *table, const TableRow *row) {
    if (page == NULL)
        table_fit(table, row);
    else
        page->style->row(page->out, table, row);
}
