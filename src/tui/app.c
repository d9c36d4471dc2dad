/* The screen's state, and the changes that touch several parts of it. */
#include "tui/app.h"

#include <stdarg.h>
#include <string.h>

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
    return &app->playback.players[second ? 1 : 0];
}

const char *app_racer_name(const App *app, const Player *player, bool of) {
    if (app->playback.count == 1)
        return "";
    if (player == &app->playback.players[0])
        return of ? " of A" : "A";
    return of ? " of B" : "B";
}

void app_stop_runs(App *app, bool keep_totals) {
    Playback *playback = &app->playback;
    playback->mode = MODE_PAUSED;
    playback->resumed = 0;
    playback->difference = 0;
    playback->never_differ = false;
    stepper_free(&playback->stepper, playback->players);
    for (size_t i = 0; i < COUNT_OF(playback->players); i++) {
        if (keep_totals && playback->players[i].done[UNIT_TICK] > 0)
            log_note(&app->log, ENTRY_TOTALS, describe_totals(&playback->players[i]).text);
        player_stop(&playback->players[i]);
    }
    app->log.scroll = 0;
}

/* A new map, or terrain painted on this one, may be more than an algorithm can honour. */
static void suit_map(App *app, Spec *spec) {
    const Map *map = &app->document.map;
    Error error;
    if (spec_suits_map(spec, map, &error))
        return;
    const char *name = spec->algorithm->name;
    *spec = spec_default(algorithm_for_map(map));
    app_say(app, "%s cannot honour this map's %s, so %s runs.", name,
            map_has_terrain(map) ? "terrain" : "rules", spec->algorithm->name);
}

void app_start_runs(App *app) {
    Playback *playback = &app->playback;
    Player *players = playback->players;
    for (size_t i = 0; i < playback->count; i++)
        suit_map(app, &players[i].spec);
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
    if (!app->rate_chosen)
        playback->rate = rate_for_map(&app->document.map, world);
    app->view.world = world;
    app->view.cursor = view_clamp(&app->view, app->view.cursor);
}

void app_review_edit(App *app) {
    Past *past = &app->past;
    if (!past->awaits_review || playback_is_replaying(&app->playback))
        return;
    past->awaits_review = false;
    const bool came_back = app->playback.resumed > 0; /* no key has sent the run elsewhere */
    const bool has_other_news = app->message.text[0] != '\0' && !past->was_told;
    if (!came_back || has_other_news || (app->message_is_error && app->message.text[0] != '\0'))
        return;
    app_say(app, "%s", past_compare(past, app_player(app)).text);
    past->was_told = app->message.text[0] != '\0';
}

bool app_may_change(const App *app, Error *error) {
    if (app->replay == NULL)
        return true;
    return FAIL(error, "A trace keeps its map and its algorithm. v races it; O opens another map.");
}

static void end_replay(App *app) {
    if (app->replay != NULL)
        app->playback.players[0].spec = app->claimed;
    replay_close(app->replay);
    app->replay = NULL;
}

static bool begin_replay(App *app, const char *trace, Error *error) {
    Player *player = &app->playback.players[0];
    app->claimed = player->spec;
    app->trace = trace;
    app->replay = replay_open(trace, &app->document.map, &app->claimed, error);
    if (app->replay == NULL)
        return false;
    app_stop_runs(app, false);
    player->spec = replay_spec(app->replay);
    app_start_runs(app);
    log_note(&app->log, ENTRY_NOTICE,
             replay_fault(app->replay) != NULL ? "This trace has a fault: d goes to it."
                                               : "d shows the verdict on this trace.");
    return true;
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

bool app_set_spec(App *app, const Spec *spec, Error *error) {
    const bool playing = app->playback.mode == MODE_PLAYING;
    const Notice warned = spec_warning(&app_player(app)->spec, &app->document.map);
    const Notice warning = spec_warning(spec, &app->document.map);
    /* A change of world ends a race, and then this is the one that goes on. */
    const bool same_world = spec->algorithm->world == app_player(app)->spec.algorithm->world;
    const ptrdiff_t changed = same_world ? app_player(app) - app->playback.players : 0;
    if (changed == 0 && !app_may_change(app, error))
        return false;
    if (!spec_suits_map(spec, &app->document.map, error))
        return false;
    app_stop_runs(app, true);
    if (strcmp(warning.text, warned.text) != 0)
        log_note(&app->log, ENTRY_NOTICE, warning.text);
    if (spec->algorithm != app_player(app)->spec.algorithm)
        app->spec_chosen = true;
    app->playback.players[changed].spec = *spec;
    app_start_runs(app);
    app->watch = WATCH_RUN;
    if (playing)
        playback_play(&app->playback, app->playback.due);
    return true;
}

void app_set_map(App *app, Map *map, const Notice *notice) {
    app_stop_runs(app, true);
    end_replay(app);
    document_replace(&app->document, map);
    map = &app->document.map;
    if (app->log.count > 0) {
        Phrase heading = {""};
        phrase_add(&heading, "Opened %s", map->name);
        log_note(&app->log, ENTRY_NOTICE, heading.text);
    }
    /* A notice starts with the file's name, whose folder would fill a narrow pane. */
    const size_t folder = (size_t)(describe_file(map->name) - map->name);
    log_note(&app->log, ENTRY_NOTICE,
             notice->text + (strncmp(notice->text, map->name, folder) == 0 ? folder : 0));

    if (!app->spec_chosen)
        app->playback.players[0].spec = app_spec_for(app, algorithm_for_map(map));
    app->view = (MapView){.cells = {map->walls.width, map->walls.height},
                          .zoom = ZOOM_FITTED,
                          .scale = exact_scale(1),
                          .centre = map->start,
                          .follow = true};
    app->watch = WATCH_RUN;
    app->pen = PEN_UP;
    app_start_runs(app);
    for (size_t i = 0; i < app->playback.count; i++)
        log_note(&app->log, ENTRY_NOTICE, spec_warning(&app->playback.players[i].spec, map).text);
}

bool app_init(App *app, ScreenSetup *setup, Error *error) {
    *app = (App){.maps = setup->maps,
                 .read_with = setup->read_with,
                 .recipe = recipe_default(TERRAIN_DFS),
                 .playback = {.players = {{.spec = setup->spec}, {.spec = setup->rival}},
                              .count = setup->racing ? 2 : 1,
                              .confirm = setup->confirm,
                              .rate = setup->rate},
                 .spec_chosen = setup->spec_chosen || setup->racing || setup->trace != NULL,
                 .rate_chosen = setup->rate > 0,
                 .theme = setup->theme,
                 .price = 3};
    app->recipe.solvable = true;
    app_set_map(app, &setup->map, &setup->notice);
    app->document.read_with = setup->read_with;
    app->document.number = setup->maps != NULL ? 1 : 0;

    char rescued[PATH_SIZE];
    if (document_find_rescued(rescued)) {
        Phrase note = {""};
        phrase_add(&note, "Edits that were never saved are in %s (O opens it).", rescued);
        log_note(&app->log, ENTRY_NOTICE, note.text);
    }
    if (setup->trace != NULL && !begin_replay(app, setup->trace, error))
        return false;
    if (app->message_is_error)
        return FAIL(error, "%s", app->message.text);
    return true;
}

void app_free(App *app) {
    app_stop_runs(app, false);
    end_replay(app);
    past_free(&app->past);
    canvas_free(&app->still);
    document_free(&app->document);
    log_free(&app->log);
    map_list_close(app->opened);
}
