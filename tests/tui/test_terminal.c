/* The pace of frames and the colours of a glyph, without a terminal. */
#include "support/harness.h"
#include "tui/terminal/canvas.h"
#include "tui/terminal/pace.h"

#include <math.h>

/* Frames of one size go over a link that takes `_i` tenths of a second for each. */
START_TEST(a_slow_link_never_holds_more_than_one_unasked_frame) {
    const double frame_seconds = _i / 10.0;
    Pace pace = {0};
    pace_note_receipt(&pace, 0);
    double arrival = INFINITY;
    int frames = 0;
    for (int millisecond = 1; millisecond <= 30000; millisecond++) {
        const double now = millisecond / 1e3;
        if (now >= arrival) {
            pace_note_receipt(&pace, now);
            arrival = INFINITY;
        }
        if (now < pace_next_frame(&pace, FRAME_UNASKED))
            continue;
        ck_assert(isinf(arrival) && pace_note_frame(&pace, now, true));
        arrival = now + frame_seconds;
        frames++;
    }
    ck_assert_double_eq_tol(frames, 30 / fmax(frame_seconds, 1 / 30.0), 0.05 * frames + 1);
}
END_TEST

START_TEST(a_held_key_builds_no_backlog_and_a_lost_receipt_stops_nothing) {
    Pace pace = {0};
    pace_note_receipt(&pace, 1);
    for (int frame = 0; frame < 3; frame++) {
        ck_assert_double_le(pace_next_frame(&pace, FRAME_FOR_KEY), 1);
        ck_assert(pace_note_frame(&pace, 1, true));
    }
    const double given_up = pace_next_frame(&pace, FRAME_FOR_KEY);
    ck_assert(given_up > 2 && isfinite(given_up) && pace_note_frame(&pace, given_up, true));
    pace_note_receipt(&pace, given_up);
    ck_assert_double_lt(pace_next_frame(&pace, FRAME_UNASKED), given_up + 0.1);
}
END_TEST

START_TEST(a_terminal_that_never_answers_is_asked_once) {
    Pace pace = {0};
    ck_assert(pace_note_frame(&pace, 1, true));
    ck_assert_double_le(pace_next_frame(&pace, FRAME_FOR_KEY), 1);
    ck_assert(!pace_note_frame(&pace, 5, true));
    ck_assert_double_lt(pace_next_frame(&pace, FRAME_UNASKED), 5.1);
}
END_TEST

START_TEST(a_half_block_is_two_pixels_unless_it_is_text) {
    Look looks[ROLE_COUNT];
    for (ColourRole role = 0; role < ROLE_COUNT; role++)
        looks[role] = theme_look(THEME_DARK, MANY_COLOURS, role);
    const Look pixels =
        glyph_appearance((Glyph){LOWER_HALF, ROLE_WALL, ROLE_PLAN}, looks, MANY_COLOURS).look;
    ck_assert(pixels.ink == looks[ROLE_WALL].paper && pixels.paper == looks[ROLE_PLAN].paper);
    const Appearance bar = glyph_appearance(glyph_of(LOWER_HALF, ROLE_FAINT), looks, MANY_COLOURS);
    ck_assert(bar.character == LOWER_HALF && bar.look.ink != bar.look.paper);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_slow_link_never_holds_more_than_one_unasked_frame, 0, 20);
    tcase_add_test(tests, a_held_key_builds_no_backlog_and_a_lost_receipt_stops_nothing);
    tcase_add_test(tests, a_terminal_that_never_answers_is_asked_once);
    tcase_add_test(tests, a_half_block_is_two_pixels_unless_it_is_text);
}
