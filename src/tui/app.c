/* The screen's state, and the changes that touch several parts of it. */
#include "tui/app.h"

#include <stdarg.h>

void app_say(App *app, const char *format, ...) {
    va_list args;
    va_start(args, format);
    vsnprintf(app->message.text, sizeof app->message.text, format, args);
    va_end(args);
    app->message_is_error = false;
}

void app_complain(App *app, const Error *error) {
    app_say(app, "%s", error->text);
    app->message_is_error = true;
}

const Player *app_player(const App *app) {
    const bool second = app->playback.count > 1 && app->arrangement.focus == PANE_KNOWLEDGE;
    return &app->playback.players[second];
}

Layout app_layout(const App *app) {
    Arrangement arrangement = app->arrangement;
    arrangement.racing = app->playback.count > 1;
    return layout_of(&arrangement, &app->view);
}

void app_stop_runs(App *app) {
    Playback *playback = &app->playback;
    playback_pause(playback);
    playback->difference = 0;
    playback->never_differ = false;
    for (size_t i = 0; i < COUNT_OF(playback->players); i++) {
        if (playback->players[i].done[UNIT_TICK] > 0)
            log_note(&app->log, LINE_TOTALS, describe_totals(&playback->players[i]).text);
        player_stop(&playback->players[i]);
    }
    app->log.scroll = 0;
}

/* Cell maps open in their file's symbols. Between vertices, lines need all the room there is. */
static void choose_zoom(App *app) {
    View *view = &app->view;
    const int fitting = view_fitting_zoom(view, ZOOM_LARGE, app_layout(app).most_room);
    view->zoom = view->vertices ? least(fitting, ZOOM_NORMAL) : ZOOM_NORMAL;
}

void app_start_runs(App *app) {
    Playback *playback = &app->playback;
    Player *players = playback->players;
    const World *world = players[0].spec.algorithm->world;
    if (playback->count > 1 && players[1].spec.algorithm->world != world) {
        playback->count = 1;
        app_say(app, "The race is over: its algorithms must share a world.");
    }
    for (size_t i = 0; i < playback->count; i++) {
        const Spec spec = players[i].spec;
        Error error;
        if (!player_start(&players[i], &app->document.map, &spec, &error)) {
            app_complain(app, &error);
            playback->count = 1;
        }
    }
    if (players[0].run != NULL && run_endpoint_notice(players[0].run).text[0] != '\0')
        app_say(app, "%s", run_endpoint_notice(players[0].run).text);
    if (app->view.vertices != (world->on_vertices)) {
        app->view.vertices = world->on_vertices;
        choose_zoom(app);
    }
    app->view.cursor = view_clamp(&app->view, app->view.cursor);
}

Spec app_spec_for(App *app, const Algorithm *algorithm) {
    const Spec *old = &app_player(app)->spec;
    const Spec usual = spec_default(old->algorithm);
    Spec spec = spec_default(algorithm);
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        char *wish = app->wishes[option];
        Error refused;
        if (spec_takes(old, option) && !spec_differs(old, &usual, option, wish))
            wish[0] = '\0';
        if (wish[0] != '\0')
            spec_set(&spec, option, wish, &refused);
    }
    return spec;
}

void app_set_spec(App *app, const Spec *spec) {
    const bool playing = app->playback.mode == MODE_PLAYING;
    app_stop_runs(app);
    app->spec_chosen |= spec->algorithm != app_player(app)->spec.algorithm;
    /* A change of world ends a race, and then this is the one that goes on. */
    const bool same_world = spec->algorithm->world == app_player(app)->spec.algorithm->world;
    app->playback.players[same_world ? app_player(app) - app->playback.players : 0].spec = *spec;
    app_start_runs(app);
    app->watch = WATCH_RUN;
    if (playing)
        playback_play(&app->playback, app->playback.due);
}

void app_set_map(App *app, Map *map, const Notice *notice) {
    app_stop_runs(app);
    document_replace(&app->document, map);
    map = &app->document.map;
    if (app->log.count > 0) {
        Phrase heading = {""};
        phrase_add(&heading, "Opened %s", map->name);
        log_note(&app->log, LINE_NOTICE, heading.text);
    }
    log_note(&app->log, LINE_NOTICE, notice->text);

    if (!app->spec_chosen)
        app->playback.players[0].spec = app_spec_for(app, algorithm_for_format(map->format));
    app->view = (View){.cells = {map->walls.width, map->walls.height},
                       .zoom = ZOOM_NORMAL,
                       .centre = map->start,
                       .follow = true};
    app->watch = WATCH_RUN;
    app->pen = PEN_UP;
    app_start_runs(app);
}

bool app_init(App *app, ScreenSetup *setup, Point screen, Error *error) {
    *app = (App){.maps = setup->maps,
                 .read_with = setup->read_with,
                 .recipe = recipe_default(TERRAIN_DFS),
                 .playback = {.players = {{.spec = setup->spec}, {.spec = setup->rival}},
                              .count = setup->racing ? 2 : 1,
                              .confirm = setup->confirm,
                              .rate = setup->rate},
                 .spec_chosen = setup->spec_chosen || setup->racing,
                 .arrangement = {.screen = screen}};
    app->recipe.solvable = true;
    app_set_map(app, &setup->map, &setup->notice);
    app->document.read_with = setup->read_with;
    app->document.number = setup->maps != NULL;

    char rescued[PATH_SIZE];
    if (document_find_rescued(rescued)) {
        Phrase note = {""};
        phrase_add(&note, "Edits that were never saved are in %s (O opens it).", rescued);
        log_note(&app->log, LINE_NOTICE, note.text);
    }
    return !app->message_is_error || FAIL(error, "%s", app->message.text);
}

void app_free(App *app) {
    app_stop_runs(app);
    document_free(&app->document);
    log_free(&app->log);
    map_list_close(app->opened);
}

/* While a search is watched node by node, the action is at its frontier and not at the agent. */
static Point centre_of_action(const App *app) {
    const Player *player = app_player(app);
    const bool close_up = app->playback.mode == MODE_PAUSED
                              ? !playback_is_busy(&app->playback)
                              : playback_unit(&app->playback) == UNIT_TICK;
    const bool fog = player->spec.algorithm->world->has_agent;
    if (player->last.exists &&
        (!fog || (close_up && player->last.this_tick && !run_has_plan(player->run))))
        return player->last.node.at;
    return run_agent(player->run);
}

void app_track(App *app) {
    if (app->view.fitted)
        app->view.zoom = view_fitting_zoom(&app->view, ZOOM_VALUES, app_layout(app).most_room);
    if (app->watch == WATCH_CURSOR)
        view_reveal(&app->view, app_layout(app).room, app->view.cursor);
    else if (app->watch == WATCH_RUN && app->view.follow && app_player(app)->run != NULL)
        view_reveal(&app->view, app_layout(app).room, centre_of_action(app));
}
