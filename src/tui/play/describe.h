/* Saying in plain words what a run is doing. */
#ifndef FOGPATH_TUI_PLAY_DESCRIBE_H
#define FOGPATH_TUI_PLAY_DESCRIBE_H

#include "base/numeral.h"
#include "base/phrase.h"
#include "tui/play/player.h"

/* Whole, or with two decimals; "-" if it is not known. */
Numeral describe_value(double value);
Numeral describe_exactly(double value);      /* with six */
const char *describe_file(const char *path); /* without its folder */
Numeral describe_count(uint64_t count);
Numeral describe_place(const Map *map, Point at);

/* Returns the two-part key of a node that has an rhs. */
Numeral describe_key(const Node *node);

void phrase_add_spec(Phrase *phrase, const Spec *spec);

/* What the last tick did, and why. */
Phrase describe_progress(const Player *player);

Phrase describe_node(const Player *player, Point at);
Phrase describe_totals(const Player *player);

/* In full if that takes no more columns than these, and otherwise briefly. */
Phrase describe_milestone(const Player *player, const Milestone *milestone, size_t columns);

#endif
