/* The processor time of a frame, by the size of the map and of the window. */
#include "tui/actions/keys.h"
#include "tui/panes/panes.h"
#include "tui/terminal/library.h"
#include "tui/terminal/painter.h"

#include <locale.h>
#include <math.h>
#include <time.h>

enum { FRAMES = 30, TICKS_A_SIDE = 300 };

static void require(bool ok, const Error *error) {
    if (!ok) {
        fprintf(stderr, "frames: %s\n", error->text);
        exit(EXIT_FAILURE);
    }
}

static void advance(App *app, uint64_t ticks) {
    Player *player = app->playback.players;
    player_aim(player, (PlayTarget){.count = player->done[UNIT_TICK] + ticks});
    while (player->target.active)
        player_tick(player);
}

/* While it plays, and with a tick between frames, so that none can use what the last one found. */
static double milliseconds_a_frame(App *app, Point window, Painter *painter) {
    ScreenCanvas canvas = {.depth = MANY_COLOURS};
    resize_term(window.y, window.x);
    require(canvas_resize(&canvas, window.x, window.y), &(Error){"out of memory"});
    app->playback.mode = MODE_PLAYING;
    clock_t spent = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        advance(app, 1);
        const clock_t began = clock();
        draw_app(app, &canvas);
        painter_show(painter, &canvas);
        spent += clock() - began;
    }
    canvas_free(&canvas);
    return (double)spent * 1e3 / CLOCKS_PER_SEC / FRAMES;
}

static void measure(const char *spec, int32_t side, Painter *painter) {
    Recipe recipe = recipe_default(TERRAIN_RANDOM);
    recipe.width = recipe.height = side;
    recipe.density = 0.2;
    recipe.solvable = true;
    ScreenSetup setup = {.read_with = "", .spec_chosen = true, .rate = INFINITY};
    App app;
    Error error;
    require(spec_parse(spec, &setup.spec, &error) && generate_map(&recipe, 1, &setup.map, &error) &&
                app_init(&app, &setup, &error),
            &error);
    advance(&app, (uint64_t)side * (uint64_t)least(side / 10, TICKS_A_SIDE));
    const double small = milliseconds_a_frame(&app, (Point){80, 24}, painter);
    const double large = milliseconds_a_frame(&app, (Point){200, 60}, painter);
    dispatch(&app, (Input){.key = 'z'});
    printf("%-10s %5d %8.2f %8.2f %8.2f\n", spec, side, small, large,
           milliseconds_a_frame(&app, (Point){200, 60}, painter));
    app_free(&app);
}

int main(void) {
    static const int32_t sides[] = {101, 1001, GRID_MAX_SIDE};
    static const char *const specs[] = {"forward", "theta"};
    FILE *nowhere = fopen("/dev/null", "w");
    require(nowhere != NULL, &(Error){"cannot open /dev/null"});
    setlocale(LC_CTYPE, "C.UTF-8");
    SCREEN *screen = newterm("xterm-256color", nowhere, stdin);
    Painter *painter = screen != NULL ? painter_create() : NULL;
    require(painter != NULL, &(Error){"cannot start curses"});
    printf("\nProcessor ms a frame, in the middle of a run on a random map.\n");
    printf("%-10s %5s %8s %8s %8s\n", "", "side", "80x24", "200x60", "zoomed");
    for (size_t i = 0; i < COUNT_OF(specs) * COUNT_OF(sides); i++)
        measure(specs[i / COUNT_OF(sides)], sides[i % COUNT_OF(sides)], painter);
    endwin();
    painter_destroy(painter);
    delscreen(screen);
    fclose(nowhere);
    return EXIT_SUCCESS;
}
