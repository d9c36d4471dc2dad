/* Saying in plain words what a run is doing. */
#ifndef FOGPATH_TUI_PLAY_DESCRIBE_H
#define FOGPATH_TUI_PLAY_DESCRIBE_H

#include "base/phrase.h"
#include "tui/play/player.h"

void phrase_add_value(Phrase *phrase, const char *prefix, double value);
void phrase_add_place(Phrase *phrase, const Map *map, Point at);
void phrase_add_spec(Phrase *phrase, const Spec *spec);

/* Why the last node was expanded, or else what the last search found. */
Phrase describe_progress(const Player *player);

Phrase describe_node(const Player *player, Point at);
Phrase describe_totals(const Player *player);

#endif
