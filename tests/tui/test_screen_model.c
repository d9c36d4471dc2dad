/* The screen's model, without a terminal: input decoding, replay, zoom, and random use. */
#include "support/harness.h"
#include "support/journeys.h"
#include "support/maps.h"
#include "tui/actions/keys.h"
#include "tui/panes/paint.h"
#include "tui/panes/panes.h"

#include <math.h>
#include <string.h>

static const struct {
    const char *bytes;
    size_t used;
    Input input;
} DECODED[] = {
    {"ab", 1, {'a', {0, 0}}},
    {"\n", 1, {INPUT_ENTER, {0, 0}}},
    {"\033", 0, {INPUT_NONE, {0, 0}}},
    {"\033q", 1, {INPUT_ESCAPE, {0, 0}}},
    {"\033[1;", 0, {INPUT_NONE, {0, 0}}},
    {"\033OD", 3, {INPUT_LEFT, {0, 0}}},
    {"\033[1;5A", 6, {INPUT_UP, {0, 0}}},
    {"\033[4~", 4, {INPUT_END, {0, 0}}},
    {"\033[15~", 5, {INPUT_NONE, {0, 0}}},
    {"\033[[A", 4, {INPUT_NONE, {0, 0}}},
    {"\033[<0;300;2M", 11, {INPUT_CLICK, {299, 1}}},
    {"\033[<0;300;2m", 11, {INPUT_NONE, {0, 0}}},
    {"\033[<65;1;1M", 10, {INPUT_WHEEL_DOWN, {0, 0}}},
    {"\033[M@\377!", 6, {INPUT_DRAG, {222, 0}}},
};

START_TEST(input_is_decoded) {
    Input input;
    const char *bytes = DECODED[_i].bytes;
    ck_assert_uint_eq(input_decode((const uint8_t *)bytes, strlen(bytes), &input),
                      DECODED[_i].used);
    ck_assert_int_eq(input.key, DECODED[_i].input.key);
    ck_assert(point_equal(input.at, DECODED[_i].input.at));
}
END_TEST

START_TEST(each_key_has_one_action_and_is_in_the_manual) {
    const char *listed =
        shell("sed -n '/^.SH KEYS/,/^.SH [^K]/p' \"$FOGPATH_SOURCE/man/fogpath-screen.1\" "
              "| grep -A1 '^.TP' | sed 's/\\\\-/-/g' | tr '\\n' ' '")
            .out;
    for (size_t i = 0; binding_at(i) != NULL; i++) {
        for (size_t j = 0; j < MOST_SHORTCUTS && binding_at(i)->shortcuts[j].action != NULL; j++) {
            const Shortcut *shortcut = &binding_at(i)->shortcuts[j];
            char name[KEY_NAME_SIZE];
            input_name(shortcut->key, name);
            ck_assert_ptr_eq(shortcut_for(shortcut->key), shortcut);
            assert_contains(listed, text_of(" %s ", name));
        }
    }
}
END_TEST

START_TEST(each_state_has_its_own_character) {
    const Canvas canvas = {.ascii = _i};
    for (Symbol a = 0; a < SYMBOL_COUNT; a++) {
        for (Symbol b = 0; b < a; b++)
            ck_assert_int_ne(symbol_glyph(&canvas, a).character,
                             symbol_glyph(&canvas, b).character);
    }
}
END_TEST

static void open_app(App *app, Map map, const char *spec) {
    ScreenSetup setup = {
        .map = map, .read_with = "", .spec = spec_of(spec), .spec_chosen = true, .rate = INFINITY};
    Error error;
    ck_assert(app_init(app, &setup, (Point){80, 24}, &error));
}

static void strike(App *app, int key) {
    dispatch(app, (Input){.key = key});
    while (playback_next_work(&app->playback) == 0)
        playback_work(&app->playback, 1);
}

/* Everything in the two map panes. */
static uint64_t picture(App *app, Canvas *canvas) {
    area_fill(area_of(canvas, (Rect){0, 0, canvas->width, canvas->height}),
              (Glyph){' ', ROLE_PLAIN});
    app->view.follow = false;
    app->message.text[0] = '\0';
    draw_app(app, canvas);
    uint64_t hash = run_metrics(app_player(app)->run).counts.expanded;
    for (int32_t i = canvas->width; i < canvas->width * app_layout(app).panes[PANE_STATS].y; i++)
        hash = random_mix(hash + (uint64_t)canvas->glyphs[i].character * ROLE_COUNT +
                          canvas->glyphs[i].role);
    return hash;
}

START_TEST(stepping_back_retraces_every_step) {
    enum { STEPS = 12 };
    static const int keys[][2] = {{'e', 'E'}, {INPUT_ENTER, 'b'}, {'n', 'N'}};
    Random random = {(uint64_t)_i};
    Canvas canvas = {0};
    ck_assert(canvas_resize(&canvas, 80, 24));
    for (size_t trial = 0; trial < 4 * COUNT_OF(keys); trial++) {
        App app;
        open_app(&app, random_fog_map(&random), algorithm_at((size_t)_i)->name);
        uint64_t pictures[STEPS];
        int steps = 0;
        for (; steps < STEPS && !playback_is_over(&app.playback); steps++) {
            pictures[steps] = picture(&app, &canvas);
            strike(&app, keys[trial % COUNT_OF(keys)][0]);
        }
        while (steps-- > 0) {
            strike(&app, keys[trial % COUNT_OF(keys)][1]);
            ck_assert_uint_eq(picture(&app, &canvas), pictures[steps]);
        }
        strike(&app, INPUT_END);
        ck_assert_uint_eq(run_metrics(app_player(&app)->run).counts.expanded,
                          journey_of(&app.document.map, algorithm_at((size_t)_i)->name).expanded);
        app_free(&app);
    }
    canvas_free(&canvas);
}
END_TEST

START_TEST(a_key_during_a_replay_does_not_lose_the_place) {
    App app;
    open_app(&app, map_of("..... ..H.. ..HH. ..HH. ..0H$"), "forward");
    strike(&app, INPUT_END);
    for (const char *key = "be nbx"; *key != '\0'; key++)
        dispatch(&app, (Input){.key = *key});
    strike(&app, 'f');
    ck_assert_uint_eq(run_metrics(app_player(&app)->run).moves, 10);
    app_free(&app);
}
END_TEST

static int count_role(const Canvas *canvas, Role role) {
    int count = 0;
    for (int32_t i = 0; i < canvas->width * canvas->height; i++)
        count += canvas->glyphs[i].role == role;
    return count;
}

START_TEST(the_largest_map_fits_one_pane_with_its_endpoints_and_path) {
    Map map;
    ck_assert(map_init(&map, "huge", MAP_ASCII, GRID_MAX_SIDE, GRID_MAX_SIDE));
    map.goal = (Point){GRID_MAX_SIDE - 1, GRID_MAX_SIDE - 1};
    App app;
    Canvas canvas = {.ascii = _i};
    ck_assert(canvas_resize(&canvas, 80, 24));
    open_app(&app, map, "forward,low-memory");
    for (const char *key = "FMn"; *key != '\0'; key++)
        strike(&app, *key);
    draw_app(&app, &canvas);
    ck_assert(count_role(&canvas, ROLE_AGENT) == 1 && count_role(&canvas, ROLE_GOAL) == 1);
    ck_assert_int_gt(count_role(&canvas, ROLE_PATH), 30);
    app_free(&app);
    canvas_free(&canvas);
}
END_TEST

static Input random_input(Random *random, const Canvas *canvas) {
    const Point at = {random_below(random, canvas->width), random_below(random, canvas->height)};
    const int32_t kind = random_below(random, 10);
    if (kind == 0)
        return (Input){random_chance(random, 0.5) ? INPUT_ESCAPE : INPUT_ENTER, at};
    if (kind <= 2)
        return (Input){INPUT_UP + random_below(random, INPUT_WHEEL_DOWN + 1 - INPUT_UP), at};
    /* No slash, so that every file stays in the test's own folder. */
    const int key = 1 + random_below(random, INPUT_BACKSPACE);
    return (Input){key == '/' ? ' ' : key, at};
}

START_TEST(thousands_of_random_keys_and_sizes_leave_it_sound) {
    Random random = {(uint64_t)_i};
    Canvas canvas = {.ascii = _i % 2};
    App app;
    open_app(&app, random_map(&random, _i % 3 == 0 ? MAP_VERTEX : MAP_ASCII, 40, 0.2), "forward");
    app.recipe.width = app.recipe.height = 21;
    for (int i = 0; i < 3000; i++) {
        if (i % 25 == 0)
            ck_assert(canvas_resize(&canvas, 1 + random_below(&random, i % 2 ? 12 : 140),
                                    1 + random_below(&random, i % 2 ? 6 : 50)));
        draw_app(&app, &canvas);
        dispatch(&app, random_input(&random, &canvas));
        playback_work(&app.playback, 0);
        const Map *map = &app.document.map;
        if (app_player(&app)->run == NULL || run_status(app_player(&app)->run) == RUN_FAILED ||
            (map->format != MAP_VERTEX && grid_blocked(&map->walls, map->start)) ||
            !point_equal(app.view.cursor, view_clamp(&app.view, app.view.cursor)))
            ck_abort_msg("unsound after %d keys", i);
    }
    app_free(&app);
    canvas_free(&canvas);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, input_is_decoded, 0, (int)COUNT_OF(DECODED));
    tcase_add_test(tests, each_key_has_one_action_and_is_in_the_manual);
    tcase_add_loop_test(tests, each_state_has_its_own_character, 0, 2);
    tcase_add_loop_test(tests, stepping_back_retraces_every_step, 0, (int)algorithm_count());
    tcase_add_test(tests, a_key_during_a_replay_does_not_lose_the_place);
    tcase_add_loop_test(tests, the_largest_map_fits_one_pane_with_its_endpoints_and_path, 0, 2);
    tcase_add_loop_test(tests, thousands_of_random_keys_and_sizes_leave_it_sound, 0, 6);
}
