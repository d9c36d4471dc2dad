/* The keys that take something away: the map, a figure, the log, a command line. */
#include "tui/actions/actions.h"

#include "base/outfile.h"
#include "base/parse.h"
#include "render/figure.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

/* Runs `write` now, or once the user has agreed to replace the file. */
static bool unless_taken(App *app, const char *path, DialogAnswer *write, Error *error) {
    if (strcmp(path, "-") == 0)
        return FAIL(error, "Standard output is the screen now; name a file.");
    if (access(path, F_OK) != 0)
        return write(app, path, error);
    dialog_ask(&app->dialog, "That file exists. Replace it? (y/n)", path, write);
    return true;
}

static bool save_now(App *app, const char *path, Error *error) {
    Notice notice;
    if (!document_save(&app->document, path, &notice, error))
        return false;
    app_say(app, "Saved %s. %s", path, notice.text);
    return true;
}

static bool save_named(App *app, const char *path, Error *error) {
    return unless_taken(app, path, save_now, error);
}

void ask_to_save(App *app, int amount) {
    (void)amount;
    /* Saving over a file of another format would change more than the edits. */
    const Map *map = &app->document.map;
    const bool own = app->document.source == SOURCE_FILE && access(map->name, W_OK) == 0 &&
                     (map->format == MAP_ASCII || map->format == MAP_VERTEX);
    dialog_file_prompt(&app->dialog, "Save the map as:", own ? map->name : "map.txt", save_named);
}

static FigureOptions figure_of_view(const App *app) {
    const MapView *view = &app->view;
    const Player *player = app_player(app);
    const Viewport port = view_through(view, app_room(app));
    const Rect nodes = viewport_nodes(&port, view);
    FigureOptions options = {
        .search = true,
        .seen = true,
        .values = port.has_values,
        .heat = {view->overlay, player_expansions, player},
        .just_expanded =
            player->last.expanded && player->last.step == STEP_SEARCHED ? &player->node.at : NULL};
    if (!port.is_whole && pane_is_shown(port.rect)) {
        options.corner =
            (Point){least(nodes.x, view->cells.x - 1), least(nodes.y, view->cells.y - 1)};
        options.size = (Point){least(nodes.width, view->cells.x - options.corner.x),
                               least(nodes.height, view->cells.y - options.corner.y)};
    }
    return options;
}

static bool commit(App *app, OutFile *file, const char *path, Error *error) {
    if (!outfile_commit(file, error))
        return false;
    app_say(app, "Wrote %s.", path);
    return true;
}

static bool export_figure_now(App *app, const char *path, Error *error) {
    const Player *players = app->playback.players;
    const Player *first = app_player(app);
    const Player *other = first == &players[0] ? &players[1] : &players[0];
    const Run *runs[] = {first->run, other->run};
    size_t count = 0;
    while (count < COUNT_OF(runs) && runs[count] != NULL)
        count++;
    const FigureOptions options = figure_of_view(app);
    OutFile file;
    if (!outfile_open(&file, path, true, error))
        return false;
    if (figure_write(file.stream, &app->document.map, runs, count, &options, error))
        return commit(app, &file, path, error);
    outfile_abandon(&file);
    return false;
}

static bool export_figure_named(App *app, const char *path, Error *error) {
    return unless_taken(app, path, export_figure_now, error);
}

void ask_to_export_figure(App *app, int amount) {
    (void)amount;
    dialog_file_prompt(&app->dialog, "Export this view as:", "view.svg", export_figure_named);
}

static bool export_log_now(App *app, const char *path, Error *error) {
    OutFile file;
    if (!outfile_open(&file, path, true, error))
        return false;
    const Playback *playback = &app->playback;
    for (size_t i = 0; i < playback->count; i++) {
        if (playback->count > 1)
            fputs(i == 0 ? "A\n" : "\nB\n", file.stream);
        log_write(file.stream, i == 0 ? &app->log : &(Log){0}, &playback->players[i]);
    }
    return commit(app, &file, path, error);
}

static bool export_log_named(App *app, const char *path, Error *error) {
    return unless_taken(app, path, export_log_now, error);
}

void ask_to_export_log(App *app, int amount) {
    (void)amount;
    dialog_file_prompt(&app->dialog, "Export the log as:", "log.txt", export_log_named);
}

static void add_generator(Phrase *phrase, const Recipe *recipe) {
    char kind[OPTION_TEXT_SIZE];
    char endpoints[OPTION_TEXT_SIZE];
    choice_name(TERRAIN_CHOICES, (int)recipe->terrain, kind, sizeof kind);
    choice_name(ENDPOINTS_CHOICES, (int)recipe->endpoints, endpoints, sizeof endpoints);
    phrase_add(phrase, "fogpath generate %s --size %dx%d", kind, recipe->width, recipe->height);
    if (recipe->terrain != TERRAIN_MAZE)
        phrase_add(phrase, " --density %.15g", recipe->density);
    phrase_add(phrase, " --seed %" PRIu64 " --endpoints %s%s | ", recipe->seed, endpoints,
               recipe->solvable ? " --solvable" : "");
}

void show_command(App *app, int amount) {
    (void)amount;
    const Document *document = &app->document;
    if (document_is_edited(document)) {
        app_say(app, "A command needs the edited map in a file: S saves it.");
        return;
    }
    const bool generated = document->source == SOURCE_GENERATED;
    Phrase *phrase = &app->dialog.page_text;
    *phrase = (Phrase){""};
    if (generated)
        add_generator(phrase, &document->recipe);
    const bool trace = app->replay != NULL;
    if (trace) {
        phrase_add(phrase, "fogpath check --trace -a ");
        phrase_add_spec(phrase, &app->claimed);
    } else {
        phrase_add(phrase, "fogpath %s", app->playback.count > 1 ? "compare" : "run");
        for (size_t i = 0; i < app->playback.count; i++) {
            phrase_add(phrase, " -a ");
            phrase_add_spec(phrase, &app->playback.players[i].spec);
        }
    }
    const char *name = generated ? "-" : document->map.name;
    phrase_add(phrase, "%s%s", document->read_with, name[0] == '-' && name[1] != '\0' ? " --" : "");
    phrase_add_argument(phrase, name);
    if (trace)
        phrase_add_argument(phrase, app->trace);
    app->dialog.page = PAGE_TEXT;
}
