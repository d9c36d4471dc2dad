/* Stepping a player through its pseudocode. */
#include "tui/play/stepper.h"

#include <assert.h>

static const Script *script_of(const Stepper *stepper) {
    return walkthrough_script(stepper->cursor.walkthrough);
}

void stepper_leave(Stepper *stepper, Player *player) {
    assert((stepper->phase == STEPPER_SHOWING) == (player->line != NULL));
    if (stepper->phase == STEPPER_SHOWING) {
        run_stand_in(player->run, NULL);
        player->line = NULL;
        player->surveyed = false;
    }
    stepper->phase = STEPPER_IDLE;
}

void stepper_free(Stepper *stepper, Player *player) {
    stepper_leave(stepper, player);
    walkthrough_destroy(stepper->cursor.walkthrough);
    *stepper = (Stepper){.phase = STEPPER_IDLE};
}

void stepper_move(Stepper *stepper, Player *player, int direction) {
    LineCursor *cursor = &stepper->cursor;
    Error error;
    if (cursor->walkthrough == NULL)
        cursor->walkthrough = walkthrough_create(player->map, &player->spec, &error);
    stepper->has_failed = cursor->walkthrough == NULL;
    if (stepper->has_failed)
        return;
    if (stepper->phase == STEPPER_IDLE)
        line_cursor_place(cursor, player->done[UNIT_TICK], direction);
    else
        line_cursor_move(cursor, direction);
    stepper_leave(stepper, player);
    stepper->phase = STEPPER_SEEKING;
}

static void seek(Stepper *stepper, Player *player) {
    const LineCursor *cursor = &stepper->cursor;
    const SeekStatus status = line_cursor_seek(&stepper->cursor);
    if (status == SEEK_FAILED) {
        stepper_free(stepper, player);
        stepper->has_failed = true;
    } else if (status == SEEK_BEFORE_START) {
        player_aim(player, (PlayTarget){.count = 0});
        stepper->phase = STEPPER_IDLE;
    } else if (status == SEEK_AT_LINE) {
        stepper->line = script_line(script_of(stepper), (size_t)cursor->line);
        const uint64_t tick = stepper->line.follows_step ? cursor->step : cursor->step - 1;
        player_aim(player, (PlayTarget){.count = tick});
        stepper->phase = STEPPER_AWAITING_PLAYER;
    }
}

static void show(Stepper *stepper, Player *player) {
    if (run_status(player->run) == RUN_FAILED) {
        stepper->phase = STEPPER_IDLE;
        return;
    }
    if (!stepper->line.follows_step)
        midway_show(&stepper->midway, player->run, stepper->cursor.walkthrough,
                    (size_t)stepper->cursor.line);
    player->line = &stepper->line;
    player->surveyed = false;
    stepper->phase = STEPPER_SHOWING;
}

void stepper_work(Stepper *stepper, Player *player) {
    if (stepper->phase == STEPPER_SEEKING)
        seek(stepper, player);
    else if (player->target.active)
        player_tick(player);
    else
        show(stepper, player);
}

bool stepper_is_at_end(const Stepper *stepper, const Player *player) {
    return stepper->phase == STEPPER_SHOWING && player_is_over(player) &&
           (size_t)stepper->cursor.line + 1 == script_length(script_of(stepper));
}
