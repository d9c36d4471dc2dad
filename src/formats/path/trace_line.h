/* One line of another program's trace: "expand 3,4 g=2 h=7 parent=3,3" or "move to 3,4". */
#ifndef FOGPATH_FORMATS_PATH_TRACE_LINE_H
#define FOGPATH_FORMATS_PATH_TRACE_LINE_H

#include "formats/path/lexeme.h"

typedef enum { EVENT_EXPAND, EVENT_MOVE, EVENT_BUMP } EventKind;

/* As it was printed. A huge coordinate is cut to one that is still off every grid. */
typedef struct {
    int16_t x, y;
} PrintedPoint;

/* Kept small, since there may be millions. */
typedef struct {
    double g, h; /* NAN if not printed */
    PrintedPoint at, parent;
    uint32_t line;
    uint8_t kind; /* an EventKind */
    bool has_parent;
} TraceEvent;

/* The most that the values were printed with. */
typedef struct {
    Precision g, h;
} TracePrecision;

typedef enum {
    LINE_OTHER,
    LINE_EVENT,
    LINE_DAMAGED /* it looks like an event, but its point cannot be read or it is taken back */
} LineKind;

/* An event may follow any prefix, such as a timestamp, but is not part of a sentence.
 * Fills all of the event but its line, and raises `precision` to that of its values. */
LineKind trace_line_read(Span line, TraceEvent *event, TracePrecision *precision);

#endif
