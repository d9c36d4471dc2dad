/* What the practice screen keeps besides the quiz: its page, its cursor and what has been typed. */
#ifndef FOGPATH_TUI_PRACTICE_DESK_H
#define FOGPATH_TUI_PRACTICE_DESK_H

#include "practice/course.h"
#include "tui/terminal/canvas.h"
#include "tui/terminal/input.h"

typedef enum {
    DESK_MENU,
    DESK_LESSON,  /* its text, above the problem's map */
    DESK_PROBLEM, /* a question, or after the last, the score */
    DESK_RULES
} DeskPage;

/* A part of the screen that answers to a click: as a key would, or by naming a node. */
typedef struct {
    Rect rect;
    int key; /* INPUT_NONE for a node */
    Point node;
} Hotspot;

enum { TYPED_SIZE = 24, MOST_HOTSPOTS = (BOARD_MAX_SIDE + 2) * (BOARD_MAX_SIDE + 2) };

typedef struct {
    Practice *practice;
    DeskPage page;
    size_t menu_choice;               /* a lesson's number */
    Numeral scores[LESSON_COUNT + 1]; /* by that number; empty until a problem of it is done */
    Point cursor;
    bool has_aimed; /* the cursor has moved since the last answer */
    char typed[TYPED_SIZE];
    bool wants_quit;

    Hotspot hotspots[MOST_HOTSPOTS]; /* of the last frame */
    size_t hotspot_count;
} PracticeDesk;

void desk_init(PracticeDesk *desk, Practice *practice);

/* Returns false if a new problem could not be made. */
bool desk_take_input(PracticeDesk *desk, Input input, Error *error);

/* Says whether the page shows a question whose reply has this form. */
bool desk_awaits(const PracticeDesk *desk, ReplyForm form);

/* Says whether Enter would answer with the node under the cursor. */
bool desk_cursor_is_ready(const PracticeDesk *desk);

/* For drawing: makes an area answer to clicks. */
void desk_add_hotspot(PracticeDesk *desk, PaneArea area, int key, Point node);

#endif
