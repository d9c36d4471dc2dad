/* The screen on a canvas, with no terminal: press keys, and read what it then shows. */
#ifndef FOGPATH_TESTS_TUI_RIG_H
#define FOGPATH_TESTS_TUI_RIG_H

#include "support/harness.h"
#include "tui/actions/keys.h"
#include "tui/panes/panes.h"

#define SMALL_WINDOW ((Point){80, 24})
#define LARGE_WINDOW ((Point){160, 50})

typedef struct {
    App app;
    ScreenCanvas canvas;
} Rig;

Map rig_shipped(const char *name);

/* Takes the map over, and draws it in 256 colours. */
void rig_open(Rig *rig, Map map, const char *spec, Point window);
void rig_close(Rig *rig);

/* Gives an input, waits for the work that it starts unless that is to play on, and draws. */
void rig_give(Rig *rig, Input input);

/* These return the screen as text, with % for each character beyond ASCII. */
const char *rig_text(Rig *rig);
const char *rig_press(Rig *rig, int key);
const char *rig_type(Rig *rig, const char *keys);

/* Of every character and colour. */
uint64_t rig_hash(const Rig *rig);

Viewport rig_viewport(const Rig *rig, Pane pane);

/* Where a node is on the screen. */
Point rig_place(const Rig *rig, Pane pane, Point node);

Glyph rig_glyph(const Rig *rig, Point at);
int rig_count(const Rig *rig, Pane pane, ColourRole role);

#endif
