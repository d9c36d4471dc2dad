/* How the coordinates that a program prints become ours. */
#ifndef FOGPATH_JUDGE_TRACE_FRAME_H
#define FOGPATH_JUDGE_TRACE_FRAME_H

#include "formats/path/trace_line.h"
#include "grid/point.h"

/* Reading a point takes these steps in this order. */
typedef struct {
    int32_t shift;    /* added to both numbers */
    bool transposed;  /* the row comes first */
    bool from_bottom; /* y counts upward from the last row */
    int32_t last_row;
} Frame;

static inline Point frame_read(Frame frame, PrintedPoint printed) {
    Point at = {printed.x + frame.shift, printed.y + frame.shift};
    if (frame.transposed)
        at = (Point){at.y, at.x};
    if (frame.from_bottom)
        at.y = frame.last_row - at.y;
    return at;
}

static inline Point frame_write(Frame frame, Point at) {
    if (frame.from_bottom)
        at.y = frame.last_row - at.y;
    if (frame.transposed)
        at = (Point){at.y, at.x};
    return (Point){at.x - frame.shift, at.y - frame.shift};
}

/* Two orders of the numbers, three origins, and two directions of y. */
enum { FRAME_COUNT = 2 * 3 * 2 };

/* Returns one of the frames that programs use. Number 0 is the expected one, and the less likely
 * ones come later. */
static inline Frame frame_near(Frame expected, int number) {
    static const int32_t shifts[] = {0, 1, -1};
    Frame frame = expected;
    if (number % 2 == 1)
        frame.transposed = !frame.transposed;
    frame.shift += shifts[number / 2 % 3];
    if (number / 6 == 1)
        frame.from_bottom = !frame.from_bottom;
    return frame;
}

#endif
