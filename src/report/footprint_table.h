/* The memory experiment on a page, or in JSON or CSV. */
#ifndef FOGPATH_REPORT_FOOTPRINT_TABLE_H
#define FOGPATH_REPORT_FOOTPRINT_TABLE_H

#include "lab/footprint.h"
#include "report/page/page.h"

void footprint_findings(const Page *page, const MemoryResults *memory);

/* The bits of a cell, item by item, and then the measured worlds. */
void footprint_tables(const Page *page, const MemoryResults *memory);

void footprint_records(FILE *out, RecordStyle style, const MemoryResults *memory);

#endif
