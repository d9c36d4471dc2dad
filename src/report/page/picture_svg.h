/* Pictures as SVG: a panel at a time inside a web page, or whole in a file of their own. */
#ifndef FOGPATH_REPORT_PAGE_PICTURE_SVG_H
#define FOGPATH_REPORT_PAGE_PICTURE_SVG_H

#include "report/page/canvas.h"

/* An <svg> element with no ids, so that a page may hold any number. */
void picture_svg_panel(FILE *out, const Picture *picture, size_t panel);

/* With a title and a line under it, from `top` down. With no `out` it only measures. Returns the
 * far corner, margins included. */
Spot picture_svg_place(FILE *out, const Picture *picture, const char *title, const char *subtitle,
                       double top);

#endif
