/* Driving one player, or two in lockstep, by key or by the clock. */
#ifndef FOGPATH_TUI_PLAY_PLAYBACK_H
#define FOGPATH_TUI_PLAY_PLAYBACK_H

#include "tui/play/stepper.h"

typedef enum {
    MODE_PAUSED,
    MODE_PLAYING,
    MODE_CONFIRMING, /* playing, but waiting for leave to make the next move */
    MODE_COMPARING   /* looking for the first difference in a race */
} PlayMode;

typedef struct {
    Player players[2];
    size_t count;    /* 2 in a race */
    Stepper stepper; /* of the first player, and never in a race */
    PlayMode mode;
    bool confirm;
    bool by_expansion;   /* in the fog, the rate counts expansions and not moves */
    double rate;         /* steps a second; INFINITY is unlimited */
    double due;          /* the clock at the next step */
    uint64_t difference; /* the tick at which the racers first differ, once it is found */
    bool never_differ;
    double resumed; /* the clock at which an edit started the replay under way; otherwise 0 */
} Playback;

/* A place in the runs that outlasts an edit of the map. */
typedef struct {
    PlayMode mode;
    PlayTarget targets[2];
} Bookmark;

/* Returns the next of the rates that the keys offer: faster (1) or slower (-1). */
double rate_beyond(double rate, int direction);

/* Returns a rate at which a run on the map takes a minute or so at most. */
double rate_for_map(const Map *map, const World *world);

void playback_pause(Playback *playback);
void playback_play(Playback *playback, double now);

/* One unit forward (1) or back (-1). */
void playback_step(Playback *playback, Unit unit, int direction);
void playback_aim(Playback *playback, PlayTarget target);
void playback_compare(Playback *playback);

/* Take one before the runs stop, and resume from it when they have started again. */
Bookmark playback_bookmark(const Playback *playback);
void playback_resume(Playback *playback, Bookmark bookmark, double now);

/* Works toward the targets, and then on the optimum, for about that long. True if anything changed.
 */
bool playback_work(Playback *playback, double seconds);

/* The clock at which there is more to do; INFINITY if never. */
double playback_next_work(const Playback *playback);

bool playback_is_busy(const Playback *playback);
bool playback_is_replaying(const Playback *playback);
bool playback_is_over(const Playback *playback);

/* What the rate counts. */
Unit playback_unit(const Playback *playback);

#endif
