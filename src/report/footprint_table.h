/* The memory experiment on a page, or in JSON or CSV. */
#ifndef FOGPATH_REPORT_FOOTPRINT_TABLE_H
#define FOGPATH_REPORT_FOOTPRINT_TABLE_H

#include "lab/footprint.h"
#include "report/page.h"

/* Each takes a footprint for every variant of the study. */
void footprint_page(const Page *page, const Study *study, const Footprint *footprints);
void footprint_records(FILE *out, RecordStyle style, const Study *study,
                       const Footprint *footprints);

#endif
