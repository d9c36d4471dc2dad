/* Pictures in LaTeX's own picture environment, with PDF operators for the shapes. */
#ifndef FOGPATH_REPORT_PAGE_PICTURE_LATEX_H
#define FOGPATH_REPORT_PAGE_PICTURE_LATEX_H

#include "report/page/canvas.h"

/* Defines what the panels use. It needs no package, and may be repeated. */
void picture_latex_define(FILE *out);

/* A box, which a paragraph treats as a word. Three fit across the 345 points of an article. */
void picture_latex_panel(FILE *out, const Picture *picture, size_t panel);

/* The same for a picture of one panel that is large enough to write in: 242 points wide. */
void picture_latex_large(FILE *out, const Picture *picture);

#endif
