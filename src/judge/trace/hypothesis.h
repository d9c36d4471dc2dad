/* A guess at how another program works: the algorithm that it claims, and how it departs from it.
 */
#ifndef FOGPATH_JUDGE_TRACE_HYPOTHESIS_H
#define FOGPATH_JUDGE_TRACE_HYPOTHESIS_H

#include "formats/path/trace_line.h"
#include "search/spec.h"

/* A quirk named ANY or MAY only widens what is accepted; the others replace one rule by another. */
typedef enum {
    QUIRK_MOVES_UNTOLD = 1 << 0,
    QUIRK_IGNORES_KNOWN_WALLS = 1 << 1,
    QUIRK_OTHER_DIRECTION = 1 << 2,
    QUIRK_REOPENS = 1 << 3,
    QUIRK_KEEPS_FIRST_WAY = 1 << 4,
    QUIRK_SEES_ALL = 1 << 5,
    QUIRK_ORDERS_BY_G = 1 << 6,
    QUIRK_ORDERS_BY_H = 1 << 7,
    QUIRK_OTHER_LEARNING = 1 << 8, /* learns if it should not, and the reverse */
    QUIRK_OTHER_SHORTCUTS = 1 << 9,
    QUIRK_H_TO_GOAL = 1 << 10,
    QUIRK_H_TO_START = 1 << 11,
    QUIRK_KEEPS_LAST_WAY = 1 << 12,
    QUIRK_HUGS_BORDER = 1 << 13,
    QUIRK_STALE_KEYS = 1 << 14, /* a node stays where its first g put it */
    QUIRK_MAY_SEE = 1 << 15,
    QUIRK_MAY_FORGET = 1 << 16,
    QUIRK_MAY_REPEAT = 1 << 17,
    QUIRK_MAY_HUG_BORDER = 1 << 18,
    QUIRK_MAY_CROSS_WALLS = 1 << 19,
    QUIRK_MAY_SHUN_WALLS = 1 << 20,
    QUIRK_ANY_TIES = 1 << 21,
    QUIRK_ANY_ORDER = 1 << 22,
    QUIRK_ANY_WAY = 1 << 23,
    QUIRK_ANY_SIGHT = 1 << 24,
    QUIRK_ANY_G = 1 << 25,
    QUIRK_ANY_H = 1 << 26,
    QUIRK_ANY_LEARNED_H = 1 << 27
} Quirk;

/* How its coordinates become ours: the shift is added, and then x and y may change places. */
typedef struct {
    bool transposed;
    int32_t shift;
} Frame;

typedef struct {
    Spec spec;
    Frame frame;
    uint32_t quirks;
    double diagonal, h_diagonal; /* what it takes for the square root of 2; 0 if that is exact */
    double h_scale;              /* in place of the weight and the terrain's scale; or 0 */
} Hypothesis;

static inline Point frame_read(Frame frame, PrintedPoint printed) {
    const Point at = {printed.x + frame.shift, printed.y + frame.shift};
    return frame.transposed ? (Point){at.y, at.x} : at;
}

static inline Point frame_write(Frame frame, Point at) {
    const Point shifted = {at.x - frame.shift, at.y - frame.shift};
    return frame.transposed ? (Point){shifted.y, shifted.x} : shifted;
}

enum { FRAME_COUNT = 6 };

/* The frames that programs use, beginning with the one expected. */
static inline Frame frame_near(Frame expected, int number) {
    static const int32_t shifts[] = {0, 1, -1};
    return (Frame){expected.transposed != (number % 2 == 1), expected.shift + shifts[number / 2]};
}

#endif
