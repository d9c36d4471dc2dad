/* Pages as LaTeX that needs no package, and keeps within whatever width the text has. */
#include "report/page/page.h"

#include "report/page/latex_text.h"
#include "report/page/picture_latex.h"

/* A tabular cannot break across pages, so a long one ends after this many lines, at the end of a
 * group if one comes soon enough, and the next has the headings again. */
enum { ENOUGH_LINES = 25, MOST_LINES = 36 };

/* In ems: a digit, the least gap between columns, and the least room for labels. */
static const double DIGIT = 0.5, GAP = 1.15, LEAST_LABEL = 8;

static void begin_fragment(FILE *out) {
    fputs("% Results from fogpath, to \\input into a document. They need no package.\n", out);
    picture_latex_define(out);
    putc('\n', out);
}

static void begin_document(FILE *out) {
    fputs("\\documentclass{article}\n"
          "\\usepackage[utf8]{inputenc}\n"
          "\\addtolength{\\textheight}{30mm}\n"
          "\\addtolength{\\topmargin}{-15mm}\n"
          "\\begin{document}\n",
          out);
    picture_latex_define(out);
    putc('\n', out);
}

static void text(FILE *out, Role role, const char *words) {
    static const char *const around[ROLE_COUNT][2] = {
        [ROLE_HEADING] = {"\\section*{\\raggedright ", "}"},
        [ROLE_SUBHEADING] = {"\\subsubsection*{\\raggedright ", "}"},
        [ROLE_QUESTION] = {"{\\sloppy\\noindent\\itshape ", "\\par}\\medskip"},
        [ROLE_FINDING] = {"{\\sloppy\\noindent ", "\\par}\\medskip"},
        [ROLE_PARAGRAPH] = {"{\\sloppy\\noindent ", "\\par}\\medskip"},
        [ROLE_NOTE] = {"{\\footnotesize\\raggedright ", "\\par}\\smallskip"},
        [ROLE_COMMAND] = {"{\\footnotesize\\raggedright\\ttfamily ", "\\par}\\medskip"},
    };
    fputs(around[role][0], out);
    if (role == ROLE_COMMAND)
        write_latex_code(out, words);
    else
        write_latex(out, words);
    fprintf(out, "%s\n\n", around[role][1]);
}

static void write_cell(FILE *out, const char *cell) {
    fputs(" & \\hfill\\llap{", out);
    write_latex(out, write_sign(out, cell, "$-$", "$\\pm$"));
    putc('}', out);
}

/* The numbers have fixed widths, so that the parts of a table line up. The labels get the rest of
 * the line, and wrap within it. In a narrow column all of it shrinks. There is no room for bars. */
static void table_begin(FILE *out, Table *table) {
    double ems = 0;
    for (size_t i = 0; i < table_columns(table); i++)
        ems += table->widths[i] * DIGIT + GAP;
    fprintf(out,
            "{\\footnotesize\\setlength{\\tabcolsep}{0pt}\\setlength{\\unitlength}{1em}%%\n"
            "\\ifdim\\linewidth<%.1fem\\tiny\\setlength{\\unitlength}{%.4f\\linewidth}\\fi\n"
            "\\noindent\\begin{tabular}{p{\\dimexpr\\linewidth-%.2f\\unitlength\\relax}",
            ems + LEAST_LABEL, 1 / (ems + LEAST_LABEL), ems + 0.01);
    for (size_t i = 0; i < table_columns(table); i++)
        fprintf(out, "p{%.2f\\unitlength}", table->widths[i] * DIGIT + GAP);
    fputs("}\n\\hline\n\\rule{0pt}{2.6ex}", out);
    for (size_t i = 0; i < table_columns(table); i++)
        write_cell(out, table->headings[i]);
    fputs(" \\\\[0.3ex]\n\\hline\n", out);
    table->lines = 0;
}

static const char TABLE_END[] = "\\noalign{\\smallskip}\\hline\n\\end{tabular}\\par}\\medskip\n\n";

static void row(FILE *out, Table *table, const TableRow *row) {
    if (table->lines >= (row->group != NULL ? ENOUGH_LINES : MOST_LINES)) {
        fputs(TABLE_END, out);
        table_begin(out, table);
    }
    table->lines += row->group != NULL ? 2 : 1;
    if (row->group != NULL) {
        fprintf(out,
                "\\noalign{\\smallskip}\\multicolumn{%zu}{p{\\linewidth}}{\\raggedright\\bfseries ",
                table_columns(table) + 1);
        write_latex(out, row->group);
        fputs("} \\\\\n", out);
    }
    fputs("\\raggedright\\leftskip=1em\\relax ", out);
    write_latex(out, row->label);
    for (size_t i = 0; i < table_columns(table); i++)
        write_cell(out, row->cells[i].text);
    fputs(" \\\\\n", out);
}

static void picture(FILE *out, const Picture *picture) {
    fputs("\\smallskip{\\centering\\lineskip=6pt\n", out);
    for (size_t i = 0; i < picture->panel_count; i++) {
        if (i > 0)
            fputs(picture->panel_count == 4 && i == 2 ? "\\par\n" : "\\hspace{7pt}%\n", out);
        picture_latex_panel(out, picture, i);
    }
    fputs("\\par}\\nopagebreak\\smallskip\n", out);
    text(out, ROLE_NOTE, picture->caption.text);
    fputs("\\medskip\n\n", out);
}

#define LATEX_BODY                                                                                 \
    .typeset = true, .text = text, .table_begin = table_begin, .row = row, .table_end = TABLE_END, \
    .picture = picture

const PageStyle LATEX_STYLE = {LATEX_BODY, .begin = begin_document, .end = "\\end{document}\n"};
const PageStyle LATEX_FRAGMENT_STYLE = {LATEX_BODY, .begin = begin_fragment, .end = ""};
