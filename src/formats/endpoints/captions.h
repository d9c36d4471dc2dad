/* The sizes and coordinates written around a grid: "84 91", "start: (3, 4)", "width 40". */
#ifndef FOGPATH_FORMATS_ENDPOINTS_CAPTIONS_H
#define FOGPATH_FORMATS_ENDPOINTS_CAPTIONS_H

#include "formats/load_options.h"
#include "formats/text/span.h"

/* What a label says that its numbers are. */
typedef enum {
    ABOUT_NOTHING,
    ABOUT_START,
    ABOUT_GOAL,
    ABOUT_SIZE,
    ABOUT_WIDTH,
    ABOUT_HEIGHT,
    ABOUT_COUNT
} About;

typedef enum { AXIS_UNNAMED, AXIS_X, AXIS_Y } CaptionAxis;

enum { MOST_NUMBERS = 8 };

/* The whole numbers of one line, each with the label that covers it. */
typedef struct {
    int32_t values[MOST_NUMBERS];
    const char *texts[MOST_NUMBERS]; /* where each begins */
    About about[MOST_NUMBERS];
    CaptionAxis axes[MOST_NUMBERS]; /* the first named since the number before */
    size_t count;
    bool labelled; /* some number has a label */
    bool pure;     /* the line has nothing but these numbers, labels and punctuation */
} Caption;

/* Reads the numbers and labels of a line, and stops at any other text. */
Caption caption_of(Span line);

/* Returns the order that "(row, col)" or "x y", anywhere in a line, gives to its pairs. With
 * `sides`, "rows cols" counts too. */
PairOrder line_axis_order(Span line, bool sides);

/* One pair of numbers that a file states. */
typedef struct {
    Point pair;           /* as written; a width or height is in x */
    size_t line;          /* 0 if the file has none */
    bool named;           /* the file named its axes, so the pair is in the order x y */
    const char *texts[2]; /* where pair.x and pair.y begin */
} Stated;

/* All that the text around a grid states. */
typedef struct {
    Stated labelled[ABOUT_COUNT];
    Stated bare[3]; /* pairs without a label: at most a size, a start and a goal */
    size_t bare_count;
    size_t surplus_line; /* of a pair too many, or a label that contradicts an earlier one */
    PairOrder order;     /* of the pairs whose own axes are not named */
} Captions;

void captions_read(Captions *captions, Lines text);

#endif
