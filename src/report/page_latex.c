/* Pages as a LaTeX document that needs only the packages that every installation has. */
#include "report/page.h"

#include "base/escape.h"

#include <string.h>

enum { BAR_POINTS = 36, LONGEST_UNBROKEN = 24 };

/* Those of Latin-1 that the default fonts can build: all but eth and thorn. */
static bool is_accented_letter(int32_t character) {
    const int32_t small = character | 0x20;
    return character >= 0xc0 && character <= 0xff && small != 0xf0 && small != 0xf7 &&
           small != 0xfe;
}

static void write_character(FILE *out, int32_t character, const char *bytes, int length) {
    if (character == UTF8_INVALID)
        fprintf(out, "\\texttt{<%02X>}", (unsigned char)bytes[0]);
    else if (character < ' ' || (character > '~' && !is_accented_letter(character)))
        fprintf(out, "\\texttt{<U+%04X>}", (unsigned)character);
    else if (character == '%' || character == '&' || character == '#')
        fprintf(out, "\\%c", *bytes);
    else if (character == '<' || character == '>')
        fprintf(out, "$%c$", *bytes);
    else if (strchr("\\{}$_^~|\"`", *bytes) != NULL) /* the typewriter font has all of ASCII */
        fprintf(out, "\\texttt{\\char%d}", *bytes);
    else if (strchr("-[*", *bytes) != NULL) /* so as not to join a dash or a command before it */
        fprintf(out, "{}%c", *bytes);
    else
        fprintf(out, "%.*s", length, bytes);
}

static void write_text(FILE *out, const char *text) {
    int unbroken = 0;
    while (*text != '\0') {
        const char *bytes = text;
        const int32_t character = utf8_next(&text);
        write_character(out, character, bytes, (int)(text - bytes));
        unbroken = character == ' ' ? 0 : unbroken + 1;
        if (character == '/' || unbroken > LONGEST_UNBROKEN)
            fputs("\\allowbreak{}", out);
    }
}

static void heading(FILE *out, const char *text) {
    fputs("\\section*{", out);
    write_text(out, text);
    fputs("}\n\n", out);
}

static void paragraph(FILE *out, const char *text) {
    write_text(out, text);
    fputs("\n\n", out);
}

static void table_begin(FILE *out, const Table *table) {
    fputs("{\\footnotesize\n\\begin{longtable}{@{}>{\\raggedright}p{33mm}l", out);
    for (size_t i = 0; table->headings[i] != NULL; i++)
        putc('r', out);
    fprintf(out, "%s@{}}\n\\hline\n%s & %s", table->bars ? "l" : "", table->group_heading,
            table->label_heading);
    for (size_t i = 0; table->headings[i] != NULL; i++) {
        const bool margin = strncmp(table->headings[i], "+/-", 3) == 0;
        fputs(margin ? " & $\\pm$" : " & ", out);
        write_text(out, table->headings[i] + (margin ? 3 : 0));
    }
    fputs(" \\\\\n\\hline\n\\endhead\n", out);
}

static void row(FILE *out, const Table *table, const TableRow *row) {
    if (row->group != NULL) {
        fputs("\\noalign{\\smallskip}\n", out);
        write_text(out, row->group);
    }
    fputs(" & ", out);
    write_text(out, row->label);
    for (size_t i = 0; table->headings[i] != NULL; i++) {
        const bool negative = row->cells[i].text[0] == '-';
        fputs(negative ? " & $-$" : " & ", out);
        write_text(out, row->cells[i].text + negative);
    }
    if (table->bars)
        fprintf(out, " & \\rule{%.1fpt}{1ex}", row->bar * BAR_POINTS);
    fputs(" \\\\\n", out);
}

const PageStyle LATEX_STYLE = {
    .opening = "\\documentclass{article}\n"
               "\\usepackage[utf8]{inputenc}\n"
               "\\usepackage{array,longtable}\n"
               "\\setlength{\\textwidth}{170mm}\n"
               "\\setlength{\\oddsidemargin}{-4mm}\n"
               "\\setlength{\\textheight}{230mm}\n"
               "\\setlength{\\topmargin}{-15mm}\n"
               "\\setlength{\\parskip}{1ex}\n"
               "\\begin{document}\n"
               "\\raggedright\n\n",
    .closing = "\\end{document}\n",
    .heading = heading,
    .paragraph = paragraph,
    .table_begin = table_begin,
    .row = row,
    .table_end = "\\hline\n\\end{longtable}}\n\n",
};
