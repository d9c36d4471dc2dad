/* A study on a page, in the order in which it is read: the question, the results, the reason. */
#ifndef FOGPATH_REPORT_STUDY_PAGE_H
#define FOGPATH_REPORT_STUDY_PAGE_H

#include "report/page/page.h"
#include "report/report.h"

/* After a study's name, for its pictures in a folder. */
#define PLOT_ENDING ".svg"
#define EXAMPLE_ENDING "-why.svg"

/* The title and the question. The studies of one experiment may share these, and the reason. */
void study_page_ask(const Page *page, const Study *study);

/* The maps and the variants. */
void study_page_introduce(const Page *page, const Study *study);
void study_page_command(const Page *page, const Study *study);

/* The sentences, the plot and the tables. */
void study_page_results(const Page *page, ReportSection section);
void study_page_memory(const Page *page, const MemoryResults *memory);

/* Writes the reason behind an experiment's results. Any other study has none. */
void study_page_explain(const Page *page, const Study *study);

#endif
