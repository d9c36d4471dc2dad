/* What the two map panes share: the symbols, and drawing cells, lines and marks at any zoom. */
#ifndef FOGPATH_TUI_PANES_PAINT_H
#define FOGPATH_TUI_PANES_PAINT_H

#include "tui/play/player.h"
#include "tui/view.h"

typedef enum {
    SYMBOL_AGENT,
    SYMBOL_GOAL,
    SYMBOL_WALL,
    SYMBOL_HIDDEN_WALL,
    SYMBOL_FREE,
    SYMBOL_UNSEEN,
    SYMBOL_PLAN,
    SYMBOL_TRAIL,
    SYMBOL_OPEN,
    SYMBOL_CLOSED,
    SYMBOL_EXPANDING,
    SYMBOL_TURN,
    SYMBOL_COUNT
} Symbol;

Glyph symbol_glyph(const Canvas *canvas, Symbol symbol);
const char *symbol_meaning(Symbol symbol);

/* One pane being drawn. */
typedef struct Painter Painter;
struct Painter {
    Area area;
    Viewport port;
    const View *view;
    const Player *player;

    /* What this pane shows of a cell: whether as a wall, and otherwise or at its corner, how. */
    bool (*is_wall)(const Painter *painter, Point cell);
    Glyph (*look)(const Painter *painter, Point node);
};

void paint_ground(const Painter *painter);
void paint_mark(const Painter *painter, Spot spot, Symbol symbol);

/* A straight segment in the characters - | / and \, or in `glyph` if it has a character. */
void paint_segment(const Painter *painter, Spot from, Spot to, Glyph glyph);

/* The trail, the plan or the path found, whichever the world and the zoom call for. */
void paint_route(const Painter *painter, bool with_plan);

/* The goal, the agent and the cursor, which go over everything else. */
void paint_landmarks(const Painter *painter);

#endif
