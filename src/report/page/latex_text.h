/* A user's text in LaTeX, where it stays text and needs no package. */
#ifndef FOGPATH_REPORT_PAGE_LATEX_TEXT_H
#define FOGPATH_REPORT_PAGE_LATEX_TEXT_H

#include <stdio.h>

void write_latex(FILE *out, const char *text);

/* For the typewriter font, in which a copy from the PDF gives the same characters back. */
void write_latex_code(FILE *out, const char *text);

#endif
