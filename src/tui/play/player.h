/* One run on the screen: it can be sent to any point, forward by stepping and back by replaying.
 *
 * Time is counted in ticks. A tick is one expansion or one move, or the end of a search that needed
 * no more expansions. */
#ifndef FOGPATH_TUI_PLAY_PLAYER_H
#define FOGPATH_TUI_PLAY_PLAYER_H

#include "sim/run.h"

typedef enum { UNIT_TICK, UNIT_MOVE, UNIT_SEARCH, UNIT_COUNT } Unit;

/* Where a player is heading: until it has done `count` of a unit, or sooner for the reasons set. */
typedef struct {
    bool active, stop_at_move, stop_at_cell;
    bool behind; /* it lay behind, so the player is replaying */
    Unit unit;
    uint64_t count;
    Point cell;
} Target;

/* A line of the log. */
typedef struct {
    uint64_t number;
    Point at;
    bool is_search;
    uint32_t expanded;
    float plan, h_before, h_after;
} Milestone;

typedef struct {
    bool exists, this_tick;
    bool ties_counted; /* they cost a pass over the open list, so only where the player stops */
    Node node;
    TieCounts ties;
} LastExpansion;

enum { CHART_SEARCHES = 128 };

typedef struct {
    const Map *map;
    Spec spec;
    Run *run; /* NULL if it could not be made */
    Target target;

    uint64_t done[UNIT_COUNT];    /* ticks, moves, and searches ended */
    uint64_t done_at[UNIT_COUNT]; /* the tick of the last of each */
    LastExpansion last;
    uint32_t *expansions;           /* how often each node was expanded; NULL if memory was short */
    uint32_t chart[CHART_SEARCHES]; /* the expansions of search i, at i % CHART_SEARCHES */

    Milestone *history; /* the oldest are dropped from a very long run */
    size_t history_count, history_capacity;
} Player;

/* Starts at tick 0. The player must not move in memory, nor its map change, until player_stop. */
bool player_start(Player *player, const Map *map, const Spec *spec, Error *error);
void player_stop(Player *player);

bool player_is_over(const Player *player);

/* True if it has gone beyond the moment when it had done `count` of the unit. */
bool player_is_past(const Player *player, Unit unit, uint64_t count);

/* Rewinds if the target lies behind. */
void player_aim(Player *player, Target target);

/* One tick toward the target, if it has one. */
void player_tick(Player *player);

/* Of a Player, in the form that a Heat asks for. */
uint32_t player_expansions(const void *context, Point at);

#endif
