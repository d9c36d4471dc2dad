/* One run on the screen: it can be sent to any point, forward by stepping and back by replaying.
 *
 * Time is counted in ticks. A tick is one expansion, move or bump, or the end of a search that
 * needed no more expansions. */
#ifndef FOGPATH_TUI_PLAY_PLAYER_H
#define FOGPATH_TUI_PLAY_PLAYER_H

#include "sim/lines/script.h"
#include "tui/play/history.h"
#include "tui/play/optimum.h"
#include "tui/play/pyramid.h"
#include "tui/play/survey.h"

typedef enum { UNIT_TICK, UNIT_MOVE, UNIT_SEARCH, UNIT_COUNT } Unit;

/* Where a player is heading: until it has done `count` of a unit, or sooner for the reasons set. */
typedef struct {
    bool active, stop_at_move, stop_at_cell;
    bool behind; /* it lay behind, so the player is replaying */
    Unit unit;
    uint64_t count;
    uint64_t searching; /* and then so many ticks more, but no move */
    Point cell;

    /* Optional: a reason to stop that only the caller knows. */
    bool (*until)(const void *context, const Run *run);
    const void *context;
} PlayTarget;

/* Some facts about a tick can be had only before or during it, and cost a pass over the open list
 * or the plan. They are gathered where the player expects to stop. */
typedef struct {
    Step step;
    bool expanded;
    bool in_full; /* with `ties` for an expansion, and `plan` for a move or a bump */
    TieCounts ties;
    Path plan;
} LastTick;

typedef struct {
    const Map *map;
    Spec spec;
    Run *run; /* NULL if it could not be made */
    PlayTarget target;

    uint64_t done[UNIT_COUNT];    /* ticks, moves, and searches ended */
    uint64_t done_at[UNIT_COUNT]; /* the tick of the last of each */
    LastTick last;
    bool has_expanded;
    Node node;            /* the last that it expanded */
    const LineStep *line; /* of the pseudocode, while the run shows the moment after one */
    uint64_t fingerprint; /* a hash of all that it expanded, in order */

    uint32_t *expansions; /* how often each node was expanded; NULL if memory was short */
    Pyramid trail;
    History history;
    Survey survey;
    bool surveyed;
    Optimum optimum; /* looked for once the run has reached its goal */
} Player;

/* Starts at tick 0. The player must not move in memory, nor its map change, until player_stop. */
bool player_start(Player *player, const Map *map, const Spec *spec, Error *error);
void player_stop(Player *player);

bool player_is_over(const Player *player);

/* True in the fog, where an agent moves; otherwise the run is one search. */
bool player_walks(const Player *player);

/* True if its choices are another program's, and so need not be an algorithm's. */
bool player_follows_trace(const Player *player);

/* True if it has gone beyond the moment when it had done `count` of the unit. */
bool player_is_past(const Player *player, Unit unit, uint64_t count);

/* Rewinds if the target lies behind. */
void player_aim(Player *player, PlayTarget target);

/* One tick toward the target, if it has one. If it then stops where it had not expected to, it
 * goes there again for the facts that it missed, so that no moment depends on the way there. */
void player_tick(Player *player);

/* Stops as soon as it can do so with all the facts: after at most one more tick. */
void player_halt(Player *player);

/* Where it is, or is replaying to, in terms that still hold when the map is edited. */
PlayTarget player_bookmark(const Player *player, bool playing);

/* Whether the run has reached its goal, and the optimum is still to be found. */
bool player_needs_optimum(const Player *player);

/* Returns the optimum once the run has reached its goal and that is known; otherwise NAN. */
double player_optimum(const Player *player);

/* Brings `survey` up to date. */
void player_survey(Player *player, bool at_rest);

/* The wall that has just spoiled the plan, or that forced the last search. */
Obstacle player_obstacle(const Player *player);

/* The node that a line is about, the node being expanded while a search goes on, and otherwise the
 * agent. */
Point player_focus(const Player *player);

/* Returns how often a Player has expanded a node. It has the form that a Heat asks for. */
uint32_t player_expansions(const void *context, Point at);

#endif
