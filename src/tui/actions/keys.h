/* The one table of keys, which feeds dispatch, the key bar and the help page. */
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
    const char *bar; /* the first key's word in the key bar, or NULL */
    int named;       /* how many of the keys the help page names; the rest are synonyms */
    Shortcut shortcuts[MOST_SHORTCUTS];
} Binding;

/* NULL past the end, or for a key that does nothing. */
const Binding *binding_at(size_t index);
const Shortcut *shortcut_for(int key);

/* dispatch.c */
void dispatch(App *app, Input input);

#endif
