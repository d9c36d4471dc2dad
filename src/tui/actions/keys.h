/* The one table of keys, which feeds dispatch and the help page; and the key bar's choice. */
#ifndef FOGPATH_TUI_ACTIONS_KEYS_H
#define FOGPATH_TUI_ACTIONS_KEYS_H

#include "tui/actions/actions.h"

enum { MOST_SHORTCUTS = 8 };

typedef struct {
    Action *action;
    int key, amount;
} Shortcut;

/* A line of the help page. One that names no key is the heading of a group. */
typedef struct {
    const char *help;
    int named; /* how many of the keys the help page names; the rest are synonyms */
    Shortcut shortcuts[MOST_SHORTCUTS];
} Binding;

enum { LAST_RANK = 12 };

/* An entry of the key bar. Where there is no room for all, the highest ranks go first. */
typedef struct {
    const char *keys;
    const char *in_fog, *on_known_map; /* what they do there; NULL leaves them out */
    int32_t rank_paused, rank_playing;
} Reminder;

/* NULL past the end, or for a key that does nothing. */
const Binding *binding_at(size_t index);
const Reminder *reminder_at(size_t index);
const Reminder *reminder_with_code_at(size_t index); /* while the pseudocode shows */
const Shortcut *shortcut_for(int key);

/* dispatch.c */
void dispatch(App *app, Input input);

#endif
