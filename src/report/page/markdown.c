/* Pages as Markdown, with GitHub's tables. */
#include "report/page/page.h"

#include "base/escape.h"

#include <math.h>
#include <string.h>

enum { BAR_BLOCKS = 10, ESCAPED_SIZE = 4 * 4096 };

static const char FULL_BLOCK[] = "\xe2\x96\x88";

static void write_text(FILE *out, const char *text) {
    char safe[ESCAPED_SIZE];
    escape_terminal(safe, sizeof safe, text, false);
    for (const char *at = safe; *at != '\0'; at++) {
        const bool is_p_value = strncmp(at, "<0.", 3) == 0 || strncmp(at, "< 0.", 4) == 0;
        if (strchr("\\`*_[]<>|#&~$", *at) != NULL && !is_p_value)
            putc('\\', out);
        putc(*at, out);
    }
}

static void text(FILE *out, Role role, const char *words) {
    static const char *const before[ROLE_COUNT] = {[ROLE_HEADING] = "## ",
                                                   [ROLE_SUBHEADING] = "### ",
                                                   [ROLE_QUESTION] = "> ",
                                                   [ROLE_COMMAND] = "    "};
    if (before[role] != NULL)
        fputs(before[role], out);
    if (role == ROLE_COMMAND)
        write_terminal(out, words);
    else
        write_text(out, words);
    fputs("\n\n", out);
}

/* Markdown cannot hold a picture, only point to one. */
static void picture(FILE *out, const Picture *picture) {
    if (picture->file.text[0] == '\0')
        return;
    fputs("![", out);
    write_text(out, picture->caption.text);
    fprintf(out, "](%s)\n\n", picture->file.text);
}

static void cell(FILE *out, const char *text) {
    fputs("| ", out);
    write_text(out, text);
    putc(' ', out);
}

static void table_begin(FILE *out, Table *table) {
    cell(out, table->group_heading);
    cell(out, table->label_heading);
    for (size_t i = 0; table->headings[i] != NULL; i++)
        cell(out, table->headings[i]);
    fputs(table->bars ? "| |\n|:--|:--|" : "|\n|:--|:--|", out);
    for (size_t i = 0; table->headings[i] != NULL; i++)
        fputs("--:|", out);
    fputs(table->bars ? ":--|\n" : "\n", out);
}

static void row(FILE *out, Table *table, const TableRow *row) {
    cell(out, row->group != NULL ? row->group : "");
    cell(out, row->label);
    for (size_t i = 0; table->headings[i] != NULL; i++)
        cell(out, row->cells[i].text);
    if (table->bars) {
        fputs("| ", out);
        for (long i = lround(row->bar * BAR_BLOCKS); i > 0; i--)
            fputs(FULL_BLOCK, out);
        putc(' ', out);
    }
    fputs("|\n", out);
}

const PageStyle MARKDOWN_STYLE = {.end = "",
                                  .text = text,
                                  .table_begin = table_begin,
                                  .row = row,
                                  .table_end = "\n",
                                  .picture = picture};
