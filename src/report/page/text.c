/* Pages as aligned text for an 80-column terminal. */
#include "report/page/page.h"

#include "base/escape.h"

#include <math.h>
#include <string.h>

enum { LINE_WIDTH = 79, GAP = 2, SHORTEST_BAR = 5, LONGEST_BAR = 20, ESCAPED_SIZE = 4 * 4096 };

static void repeat(FILE *out, char character, long count) {
    for (long i = 0; i < count; i++)
        putc(character, out);
}

static void heading(FILE *out, const char *text) {
    write_terminal(out, text);
    putc('\n', out);
    repeat(out, '=', (long)strlen(text));
    fputs("\n\n", out);
}

/* "p < 0.05" counts as one word. */
static int word_length(const char *word) {
    const size_t length = strcspn(word, " ");
    const bool relation =
        strncmp(word + length, " < ", 3) == 0 || strncmp(word + length, " = ", 3) == 0;
    return (int)(relation ? length + 3 + strcspn(word + length + 3, " ") : length);
}

static void paragraph(FILE *out, const char *text) {
    char safe[ESCAPED_SIZE];
    escape_terminal(safe, sizeof safe, text, false);
    int column = 0;
    const char *word = safe;
    while (*word != '\0') {
        const int length = word_length(word);
        if (column > 0) {
            const bool fits = column + 1 + length <= LINE_WIDTH;
            putc(fits ? ' ' : '\n', out);
            column = fits ? column + 1 : 0;
        }
        column += fprintf(out, "%.*s", length, word);
        word += length;
        if (*word == ' ')
            word++;
    }
    fputs("\n\n", out);
}

/* A command is never wrapped, since the copy would be two commands. */
static void text(FILE *out, Role role, const char *words) {
    if (role == ROLE_HEADING) {
        heading(out, words);
    } else if (role == ROLE_COMMAND) {
        repeat(out, ' ', GAP);
        write_terminal(out, words);
        fputs("\n\n", out);
    } else {
        paragraph(out, words);
    }
}

static void table_begin(FILE *out, Table *table) {
    fprintf(out, "%*s", GAP + table->label_width, "");
    for (size_t i = 0; table->headings[i] != NULL; i++)
        fprintf(out, "%*s%*s", GAP, "", table->widths[i], table->headings[i]);
    putc('\n', out);
}

/* Padding is owed until something follows it, so that no line ends in spaces. */
static void row(FILE *out, Table *table, const TableRow *row) {
    if (row->group != NULL) {
        write_terminal(out, row->group);
        putc('\n', out);
    }
    int written = fprintf(out, "%*s%s", GAP, "", row->label);
    int column = GAP + table->label_width;
    for (size_t i = 0; table->headings[i] != NULL; i++) {
        const char *cell = row->cells[i].text;
        column += GAP + table->widths[i];
        if (cell[0] != '\0')
            written += fprintf(out, " %*s", column > written ? column - written - 1 : 0, cell);
    }
    const double room = fmin(fmax(LINE_WIDTH - column - GAP, SHORTEST_BAR), LONGEST_BAR);
    if (table->bars && row->bar > 0) {
        const long length = lround(row->bar * room);
        repeat(out, ' ', column - written + GAP);
        repeat(out, '#', length);
        if (length == 0)
            putc('|', out);
    }
    putc('\n', out);
}

const PageStyle TEXT_STYLE = {
    .end = "", .text = text, .table_begin = table_begin, .row = row, .table_end = "\n"};
