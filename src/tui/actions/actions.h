/* What the keys do. `amount` comes from the key table: a direction, a unit or a choice. */
#ifndef FOGPATH_TUI_ACTIONS_ACTIONS_H
#define FOGPATH_TUI_ACTIONS_ACTIONS_H

#include "tui/sight.h"

typedef void Action(App *app, int amount);

/* run.c */
Action toggle_play, step_move, step_expansion, step_search, jump, run_to_cursor, restart,
    change_rate, toggle_rate_unit, toggle_confirm, toggle_race, find_difference;

/* code.c */
Action step_line, toggle_code;

/* spec.c */
Action next_algorithm, cycle_option, open_algorithm_menu, open_option_menu;

/* view.c */
Action move_cursor, ask_for_place, pan, zoom, fit_map, toggle_follow, cycle_overlay, next_pane,
    toggle_maximised, toggle_open_list, walk_open_list, scroll_log, show_help, cancel, redraw,
    toggle_theme;
void place_cursor(App *app, Point at);
void choose_open_entry(App *app, size_t entry);
void scroll_entries(App *app, int entries);

/* By a step, keeping the node in sight. `amount` is -1 for closer. */
void zoom_at(App *app, int amount, Point node);

/* mouse.c */
void handle_mouse(App *app, Input input);

/* edit.c */
Action toggle_wall, cycle_pen, ask_for_price, place_endpoint, undo;
void use_pen(App *app, Point from); /* after that cell and up to the cursor, or on the cursor */
void drag_endpoint(App *app);

/* open.c */
Action next_map, ask_to_open, open_generator_menu, quit;

/* save.c */
Action ask_to_save, ask_to_export_figure, ask_to_export_log, show_command;

#endif
