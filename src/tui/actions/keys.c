/* The one table of keys. A test checks that fogpath-screen(1) lists each of them. */
#include "tui/actions/keys.h"

static const Binding BINDINGS[] = {
    {.help = "Running"},
    {"run or pause", "run", 1, {{toggle_play, ' ', 0}}},
    {"one move, or back",
     "move",
     2,
     {{step_move, INPUT_ENTER, 1}, {step_move, 'b', -1}, {step_move, INPUT_BACKSPACE, -1}}},
    {"one expansion, or back", "expand", 2, {{step_expansion, 'e', 1}, {step_expansion, 'E', -1}}},
    {"one search, or back", NULL, 2, {{step_search, 'n', 1}, {step_search, 'N', -1}}},
    {"jump to the start or end",
     NULL,
     2,
     {{jump, INPUT_HOME, -1}, {jump, INPUT_END, 1}, {jump, '<', -1}, {jump, '>', 1}}},
    {"run until cursor is expanded", NULL, 1, {{run_to_cursor, 'x', 0}}},
    {"faster, slower",
     NULL,
     2,
     {{change_rate, '+', 1}, {change_rate, '-', -1}, {change_rate, '=', 1}}},
    {"rate in moves or expansions", NULL, 1, {{toggle_rate_unit, 'R', 0}}},
    {"confirm after each move", NULL, 1, {{toggle_confirm, 'c', 0}}},
    {"restart", NULL, 1, {{restart, 'r', 0}}},

    {.help = "Choosing"},
    {"next, previous algorithm", "algo", 2, {{next_algorithm, 'a', 1}, {next_algorithm, 'A', -1}}},
    {"ties: larger or smaller g", NULL, 1, {{cycle_option, 't', OPTION_TIES}}},
    {"sensing, replanning",
     NULL,
     2,
     {{cycle_option, 's', OPTION_SENSE}, {cycle_option, 'p', OPTION_REPLAN}}},
    {"menus: algorithm, options",
     "menu",
     2,
     {{open_algorithm_menu, 'm', 0}, {open_option_menu, 'o', 0}}},
    {"race another variant", NULL, 1, {{toggle_race, 'v', 0}}},
    {"first difference, or fault", NULL, 1, {{find_difference, 'd', 0}}},

    {.help = "At any time"},
    {"cancel; hide cursor or heat", NULL, 1, {{cancel, INPUT_ESCAPE, 0}}},
    {"redraw", NULL, 1, {{redraw, CONTROL('L'), 0}}},
    {"this page", "help", 1, {{show_help, '?', 0}}},
    {"quit", "quit", 1, {{quit, 'q', 0}}},

    {.help = "Looking"},
    {"cursor (also arrows, click)",
     NULL,
     4,
     {{move_cursor, 'h', WEST},
      {move_cursor, 'j', SOUTH},
      {move_cursor, 'k', NORTH},
      {move_cursor, 'l', EAST},
      {move_cursor, INPUT_LEFT, WEST},
      {move_cursor, INPUT_DOWN, SOUTH},
      {move_cursor, INPUT_UP, NORTH},
      {move_cursor, INPUT_RIGHT, EAST}}},
    {"cursor to a typed x,y or B3", NULL, 1, {{ask_for_place, 'g', 0}}},
    {"pan", NULL, 4, {{pan, 'H', WEST}, {pan, 'J', SOUTH}, {pan, 'K', NORTH}, {pan, 'L', EAST}}},
    {"zoom in to symbols; zoom out", "zoom", 2, {{zoom, 'z', -1}, {zoom, 'Z', 1}}},
    {"follow; see the whole map", NULL, 2, {{toggle_follow, 'f', 0}, {fit_map, 'F', 0}}},
    {"next, previous heat map", NULL, 2, {{cycle_overlay, 'i', 1}, {cycle_overlay, 'I', -1}}},
    {"show or hide the open list", "open list", 1, {{toggle_open_list, 'Q', 0}}},
    {"cursor down, up that list", NULL, 2, {{walk_open_list, '}', 1}, {walk_open_list, '{', -1}}},
    {"next pane; maximise it", NULL, 2, {{next_pane, INPUT_TAB, 0}, {toggle_maximised, 'M', 0}}},
    {"scroll the log",
     NULL,
     2,
     {{scroll_log, INPUT_PAGE_UP, 1}, {scroll_log, INPUT_PAGE_DOWN, -1}}},

    {.help = "Editing"},
    {"hidden, known wall on/off",
     NULL,
     2,
     {{toggle_wall, 'w', CELL_HIDDEN_WALL}, {toggle_wall, 'W', CELL_KNOWN_WALL}}},
    {"pen for cursor and mouse", NULL, 1, {{cycle_pen, 'D', 0}}},
    {"pen for terrain, at a price", NULL, 1, {{ask_for_price, 'T', 0}}},
    {"start, goal here (or drag)",
     NULL,
     2,
     {{place_endpoint, '0', HOLDING_START}, {place_endpoint, '$', HOLDING_GOAL}}},
    {"undo an edit; save the map", NULL, 2, {{undo, 'u', 0}, {ask_to_save, 'S', 0}}},

    {.help = "Maps and files"},
    {"next, previous map", NULL, 2, {{next_map, ']', 1}, {next_map, '[', -1}}},
    {"open a map; generate one", NULL, 2, {{ask_to_open, 'O', 0}, {open_generator_menu, 'G', 0}}},
    {"export SVG; export the log",
     NULL,
     2,
     {{ask_to_export_figure, 'X', 0}, {ask_to_export_log, 'P', 0}}},
    {"command line for this run", NULL, 1, {{show_command, 'C', 0}}},
};

const Binding *binding_at(size_t index) {
    return index < COUNT_OF(BINDINGS) ? &BINDINGS[index] : NULL;
}

const Shortcut *shortcut_for(int key) {
    for (size_t i = 0; i < COUNT_OF(BINDINGS); i++) {
        for (size_t j = 0; j < MOST_SHORTCUTS && BINDINGS[i].shortcuts[j].action != NULL; j++) {
            if (BINDINGS[i].shortcuts[j].key == key)
                return &BINDINGS[i].shortcuts[j];
        }
    }
    return NULL;
}
