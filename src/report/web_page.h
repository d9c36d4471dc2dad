/* A whole report as one web page, in the order of the handouts' questions. */
#ifndef FOGPATH_REPORT_WEB_PAGE_H
#define FOGPATH_REPORT_WEB_PAGE_H

#include "report/report.h"

/* If it lies `beside_files`, it links to each study's data. */
void web_page_write(FILE *out, const Report *report, bool beside_files);

#endif
