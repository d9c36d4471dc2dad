/* A sweep for readers: its means against the value, and what they show. */
#ifndef FOGPATH_REPORT_SWEEP_TABLE_H
#define FOGPATH_REPORT_SWEEP_TABLE_H

#include "report/page/page.h"
#include "report/report.h"

void sweep_table(const Page *page, ReportSection sweep);
void sweep_findings(const Page *page, ReportSection sweep);

/* Which maps the means rest on. */
Phrase sweep_note(ReportSection sweep);

#endif
