/* Driving one player, or two in lockstep. */
#include "tui/play/playback.h"

#include "base/clock.h"

#include <math.h>

/* After a slow step, at most this much lost time is made up. */
static const double CATCH_UP_SECONDS = 0.1;

static const double RATES[] = {0.25, 0.5, 1,   2,   5,    10,    20,
                               50,   100, 200, 500, 1000, 10000, INFINITY};

double rate_beyond(double rate, int direction) {
    if (direction > 0) {
        for (size_t i = 0; i < COUNT_OF(RATES); i++) {
            if (RATES[i] > rate)
                return RATES[i];
        }
    } else {
        for (size_t i = COUNT_OF(RATES); i > 0; i--) {
            if (RATES[i - 1] < rate)
                return RATES[i - 1];
        }
    }
    return rate;
}

/* A search may expand every cell, and an agent walks a few times across the map. */
double rate_for_map(const Map *map, const World *world) {
    enum { LEAST_RATE = 10, SECONDS = 100, CROSSINGS = 4 };
    const Grid *walls = &map->walls;
    const double steps = world->has_agent ? CROSSINGS * (double)(walls->width + walls->height)
                                          : (double)grid_cell_count(walls);
    return fmax(rate_beyond(steps / SECONDS, 1), LEAST_RATE);
}

bool playback_is_busy(const Playback *playback) {
    return playback->players[0].target.active || playback->players[1].target.active ||
           stepper_is_busy(&playback->stepper);
}

bool playback_is_replaying(const Playback *playback) {
    const PlayTarget *a = &playback->players[0].target;
    const PlayTarget *b = &playback->players[1].target;
    return (a->active && a->behind) || (b->active && b->behind) ||
           stepper_is_busy(&playback->stepper);
}

bool playback_is_over(const Playback *playback) {
    return player_is_over(&playback->players[0]) && player_is_over(&playback->players[1]);
}

Unit playback_unit(const Playback *playback) {
    return player_walks(&playback->players[0]) && !playback->by_expansion ? UNIT_MOVE : UNIT_TICK;
}

static void aim_all(Playback *playback, PlayTarget target) {
    stepper_leave(&playback->stepper, playback->players);
    for (size_t i = 0; i < playback->count; i++)
        player_aim(&playback->players[i], target);
}

void playback_pause(Playback *playback) {
    stepper_leave(&playback->stepper, playback->players);
    playback->mode = MODE_PAUSED;
    for (size_t i = 0; i < playback->count; i++)
        player_halt(&playback->players[i]);
}

void playback_play(Playback *playback, double now) {
    playback_pause(playback);
    playback->mode = MODE_PLAYING;
    playback->due = now;
}

void playback_aim(Playback *playback, PlayTarget target) {
    /* A key that comes during a replay only moves its end. */
    if (target.count != UINT64_MAX && playback_is_replaying(playback))
        target.behind = true;
    playback->mode = MODE_PAUSED;
    playback->resumed = 0;
    aim_all(playback, target);
}

Bookmark playback_bookmark(const Playback *playback) {
    const Player *players = playback->players;
    const bool playing = playback->mode == MODE_PLAYING;
    Bookmark bookmark = {.mode = playback->mode == MODE_COMPARING ? MODE_PAUSED : playback->mode};
    for (size_t i = 0; i < playback->count; i++)
        bookmark.targets[i] = player_bookmark(&players[i], playing);
    return bookmark;
}

void playback_resume(Playback *playback, Bookmark bookmark, double now) {
    playback->mode = bookmark.mode;
    playback->resumed = now;
    for (size_t i = 0; i < playback->count; i++) {
        bookmark.targets[i].behind = true;
        player_aim(&playback->players[i], bookmark.targets[i]);
    }
}

void playback_compare(Playback *playback) {
    playback_aim(playback, (PlayTarget){.count = 0});
    playback_aim(playback, (PlayTarget){.count = UINT64_MAX});
    playback->mode = MODE_COMPARING;
}

static const Player *leader(const Playback *playback, Unit unit) {
    const Player *players = playback->players;
    return players[1].done[unit] > players[0].done[unit] ? &players[1] : &players[0];
}

void playback_step(Playback *playback, Unit unit, int direction) {
    const Player *player = leader(playback, unit);
    /* Keys can come faster than a replay, so count from where it is heading. */
    const PlayTarget *heading = &player->target;
    const bool under_way = heading->active && heading->unit == unit && heading->count != UINT64_MAX;
    uint64_t count = under_way ? heading->count : player->done[unit];
    const bool is_past =
        player_is_past(player, unit, count) || stepper_is_midway(&playback->stepper);
    if (direction > 0)
        count++;
    else if (count > 0 && !is_past)
        count--;
    playback_aim(playback, (PlayTarget){.unit = unit, .count = count});
}

static void aim_at_steps_due(Playback *playback, double now) {
    const Unit unit = playback_unit(playback);
    PlayTarget target = {.unit = unit, .count = UINT64_MAX, .stop_at_move = playback->confirm};
    if (isfinite(playback->rate)) {
        playback->due = fmax(playback->due, now - CATCH_UP_SECONDS);
        const double steps = floor((now - playback->due) * playback->rate) + 1;
        playback->due += steps / playback->rate;
        target.count = leader(playback, unit)->done[unit] + (uint64_t)steps;
    }
    aim_all(playback, target);
}

static bool racers_differ(const Player *a, const Player *b) {
    return a->last.expanded != b->last.expanded ||
           (a->last.expanded && !point_equal(a->node.at, b->node.at)) ||
           !point_equal(run_agent(a->run), run_agent(b->run)) ||
           player_is_over(a) != player_is_over(b);
}

static void tick_all(Playback *playback) {
    Player *players = playback->players;
    player_tick(&players[0]);
    player_tick(&players[1]);
    if (playback->mode == MODE_COMPARING && racers_differ(&players[0], &players[1])) {
        /* Coming here again with this as the target lets both explain their choice. */
        playback->difference = leader(playback, UNIT_TICK)->done[UNIT_TICK];
        playback_aim(playback, (PlayTarget){.count = 0});
        playback_aim(playback, (PlayTarget){.behind = true, .count = playback->difference});
    }
}

static bool has_just_moved(const Player *player) {
    return player->done[UNIT_MOVE] > 0 && player->done_at[UNIT_MOVE] == player->done[UNIT_TICK];
}

/* Returns the clock at which the runs have a step to take. */
static double next_step(const Playback *playback) {
    if (playback_is_busy(playback) || playback->mode == MODE_COMPARING)
        return 0;
    return playback->mode == MODE_PLAYING ? playback->due : INFINITY;
}

static void take_steps(Playback *playback, double now, double seconds) {
    const bool replaying = playback_is_replaying(playback);
    if (playback->mode == MODE_PLAYING && !playback_is_busy(playback))
        aim_at_steps_due(playback, now);
    do {
        tick_all(playback);
    } while (playback_is_busy(playback) && clock_seconds() < now + seconds);

    if (playback_is_over(playback)) {
        if (playback->mode == MODE_COMPARING)
            playback->never_differ = true;
        playback->mode = MODE_PAUSED;
    } else if (playback->mode == MODE_PLAYING && playback->confirm && !replaying &&
               !playback_is_busy(playback) && has_just_moved(leader(playback, UNIT_TICK))) {
        playback->mode = MODE_CONFIRMING;
    }
}

static void seek_line(Playback *playback, double deadline) {
    do {
        stepper_work(&playback->stepper, playback->players);
    } while (stepper_is_busy(&playback->stepper) && clock_seconds() < deadline);
}

/* Returns true if an optimum has been found. */
static bool look_for_optima(Playback *playback, double deadline) {
    bool found = false;
    for (size_t i = 0; i < playback->count; i++) {
        Player *player = &playback->players[i];
        while (player_needs_optimum(player)) {
            optimum_advance(&player->optimum, player->map, &player->spec);
            if (player->optimum.is_settled)
                found = true;
            if (clock_seconds() >= deadline)
                break;
        }
    }
    return found;
}

bool playback_work(Playback *playback, double seconds) {
    const double now = clock_seconds();
    const bool is_due = now >= next_step(playback);
    if (stepper_is_busy(&playback->stepper))
        seek_line(playback, now + seconds);
    else if (is_due)
        take_steps(playback, now, seconds);
    const bool found_optimum = look_for_optima(playback, now + seconds);
    return found_optimum || is_due;
}

double playback_next_work(const Playback *playback) {
    if (player_needs_optimum(&playback->players[0]) || player_needs_optimum(&playback->players[1]))
        return 0;
    return next_step(playback);
}
