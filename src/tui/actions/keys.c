/* The one table of keys. A test checks that fogpath-screen(1) lists each of them. */
#include "tui/actions/keys.h"

static const Binding BINDINGS[] = {
    {.help = "Running"},
    {"run or pause", 1, {{toggle_play, ' ', 0}}},
    {"a move or the rest; or back",
     2,
     {{step_move, INPUT_ENTER, 1}, {step_move, 'b', -1}, {step_move, INPUT_BACKSPACE, -1}}},
    {"one expansion, or back", 2, {{step_expansion, 'e', 1}, {step_expansion, 'E', -1}}},
    {"a line, or back; pseudocode",
     3,
     {{step_line, '.', 1}, {step_line, ',', -1}, {toggle_code, ';', 0}}},
    {"one search, or back", 2, {{step_search, 'n', 1}, {step_search, 'N', -1}}},
    {"jump to the start or end",
     2,
     {{jump, INPUT_HOME, -1}, {jump, INPUT_END, 1}, {jump, '<', -1}, {jump, '>', 1}}},
    {"run until cursor is expanded", 1, {{run_to_cursor, 'x', 0}}},
    {"faster, slower", 2, {{change_rate, '+', 1}, {change_rate, '-', -1}, {change_rate, '=', 1}}},
    {"rate in moves or expansions", 1, {{toggle_rate_unit, 'R', 0}}},
    {"confirm after each move", 1, {{toggle_confirm, 'c', 0}}},
    {"restart", 1, {{restart, 'r', 0}}},

    {.help = "Choosing"},
    {"next, previous algorithm", 2, {{next_algorithm, 'a', 1}, {next_algorithm, 'A', -1}}},
    {"ties: larger or smaller g", 1, {{cycle_option, 't', OPTION_TIES}}},
    {"sensing, replanning",
     2,
     {{cycle_option, 's', OPTION_SENSE}, {cycle_option, 'p', OPTION_REPLAN}}},
    {"menus: algorithm, options", 2, {{open_algorithm_menu, 'm', 0}, {open_option_menu, 'o', 0}}},
    {"race another variant", 1, {{toggle_race, 'v', 0}}},
    {"first difference, or fault", 1, {{find_difference, 'd', 0}}},

    {.help = "At any time"},
    {"cancel; hide cursor or heat", 1, {{cancel, INPUT_ESCAPE, 0}}},
    {"redraw", 1, {{redraw, CONTROL('L'), 0}}},
    {"this page; quit", 2, {{show_help, '?', 0}, {quit, 'q', 0}}},

    {.help = "Looking"},
    {"cursor (also arrows, click)",
     4,
     {{move_cursor, 'h', WEST},
      {move_cursor, 'j', SOUTH},
      {move_cursor, 'k', NORTH},
      {move_cursor, 'l', EAST},
      {move_cursor, INPUT_LEFT, WEST},
      {move_cursor, INPUT_DOWN, SOUTH},
      {move_cursor, INPUT_UP, NORTH},
      {move_cursor, INPUT_RIGHT, EAST}}},
    {"cursor to a typed x,y or B3", 1, {{ask_for_place, 'g', 0}}},
    {"pan", 4, {{pan, 'H', WEST}, {pan, 'J', SOUTH}, {pan, 'K', NORTH}, {pan, 'L', EAST}}},
    {"zoom in to symbols; zoom out", 2, {{zoom, 'z', -1}, {zoom, 'Z', 1}}},
    {"follow; see the whole map", 2, {{toggle_follow, 'f', 0}, {fit_map, 'F', 0}}},
    {"next, previous heat map", 2, {{cycle_overlay, 'i', 1}, {cycle_overlay, 'I', -1}}},
    {"dark or light ground", 1, {{toggle_theme, 'B', 0}}},
    {"show or hide the open list", 1, {{toggle_open_list, 'Q', 0}}},
    {"cursor down, up that list", 2, {{walk_open_list, '}', 1}, {walk_open_list, '{', -1}}},
    {"next pane; maximise it", 2, {{next_pane, INPUT_TAB, 0}, {toggle_maximised, 'M', 0}}},
    {"scroll the log", 2, {{scroll_log, INPUT_PAGE_UP, 1}, {scroll_log, INPUT_PAGE_DOWN, -1}}},

    {.help = "Editing"},
    {"hidden, known wall on/off",
     2,
     {{toggle_wall, 'w', CELL_HIDDEN_WALL}, {toggle_wall, 'W', CELL_KNOWN_WALL}}},
    {"pen for cursor and mouse", 1, {{cycle_pen, 'D', 0}}},
    {"pen for terrain, at a price", 1, {{ask_for_price, 'T', 0}}},
    {"start, goal here (or drag)",
     2,
     {{place_endpoint, '0', HOLDING_START}, {place_endpoint, '$', HOLDING_GOAL}}},
    {"undo an edit; save the map", 2, {{undo, 'u', 0}, {ask_to_save, 'S', 0}}},

    {.help = "Maps and files"},
    {"next, previous map", 2, {{next_map, ']', 1}, {next_map, '[', -1}}},
    {"open a map; generate one", 2, {{ask_to_open, 'O', 0}, {open_generator_menu, 'G', 0}}},
    {"export SVG; export the log",
     2,
     {{ask_to_export_figure, 'X', 0}, {ask_to_export_log, 'P', 0}}},
    {"command line for this run", 1, {{show_command, 'C', 0}}},
};

static const Reminder REMINDERS[] = {
    {"Space", "run", "run", 0, 0},
    {"Enter", "move", "finish", 1, 5},
    {"b", "back", NULL, 3, 7},
    {"e", "expand", "expand", 2, 8},
    {"E", NULL, "back", 3, 7},
    {".", "line", "line", 2, 12},
    {"n", "search", NULL, 11, 11},
    {"+", "rate", "rate", 6, 1},
    {"a", "algo", "algo", 4, 3},
    {"t", "ties", "ties", 5, 4},
    {"c", "confirm", NULL, 7, 2},
    {"m", "menu", "menu", 8, 9},
    {"z", "zoom", "zoom", 9, 6},
    {"F", "whole map", "whole map", 10, 10},
    {"Q", "open list", "open list", 12, 12},
    {"?", "help", "help", 0, 0},
    {"q", "quit", "quit", 0, 0},
};

static const Reminder REMINDERS_WITH_CODE[] = {
    {"Space", "run", "run", 0, 0},     {".", "next line", "next line", 0, 0},
    {",", "back", "back", 0, 0},       {"e", "expand", "expand", 2, 2},
    {"Enter", "move", "finish", 4, 4}, {";", "hide code", "hide code", 1, 1},
    {"+", "rate", "rate", 7, 3},       {"a", "algo", "algo", 3, 5},
    {"t", "ties", "ties", 5, 6},       {"z", "zoom", "zoom", 6, 7},
    {"?", "help", "help", 0, 0},       {"q", "quit", "quit", 0, 0},
};

const Reminder *reminder_with_code_at(size_t index) {
    return index < COUNT_OF(REMINDERS_WITH_CODE) ? &REMINDERS_WITH_CODE[index] : NULL;
}

const Reminder *reminder_at(size_t index) {
    return index < COUNT_OF(REMINDERS) ? &REMINDERS[index] : NULL;
}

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
