/* The keys that leave this map: for another, for a generated one, or for good. */
#include "tui/actions/actions.h"

#include "base/parse.h"

#include <inttypes.h>
#include <string.h>

/* Runs `answer` now, or once the user has agreed to lose their edits. */
static bool unless_edited(App *app, const char *text, DialogAnswer *answer, Error *error) {
    if (!document_is_edited(&app->document))
        return answer(app, text, error);
    dialog_ask(&app->dialog, "Drop the unsaved edits? (y/n; S saves them)", text, answer);
    return true;
}

static void leave_map(App *app, const char *text, DialogAnswer *answer) {
    Error error;
    if (!unless_edited(app, text, answer, &error))
        app_complain(app, &error);
}

static bool quit_now(App *app, const char *text, Error *error) {
    (void)text;
    (void)error;
    app->wants_quit = true;
    return true;
}

void quit(App *app, int amount) {
    (void)amount;
    leave_map(app, "", quit_now);
}

/* The index moves on even past a bad file, so that the next key skips it. */
static bool turn_to_map(App *app, const char *direction, Error *error) {
    const size_t count = map_list_count(app->maps);
    app->map_index = (app->map_index + (direction[0] == '+' ? 1 : count - 1)) % count;
    Map map;
    Notice notice;
    if (!map_list_load(app->maps, app->map_index, &map, &notice, error))
        return false;
    app_set_map(app, &map, &notice);
    app->document.read_with = app->read_with;
    app->document.number = app->map_index + 1;
    return true;
}

void next_map(App *app, int amount) {
    if (app->maps == NULL || map_list_count(app->maps) < 2)
        app_say(app, "There is no other map. O opens a file or a folder, such as fog or vertex.");
    else
        leave_map(app, amount > 0 ? "+" : "-", turn_to_map);
}

static bool open_now(App *app, const char *name, Error *error) {
    if (strcmp(name, "-") == 0)
        return FAIL(error, "Standard input is the keyboard now; name a file.");
    MapList *maps = map_list_open(&name, 1, &(LoadOptions){0}, error);
    Map map;
    Notice notice;
    if (maps == NULL || !map_list_load(maps, 0, &map, &notice, error)) {
        map_list_close(maps);
        return false;
    }
    map_list_close(app->opened);
    app->maps = app->opened = maps;
    app->map_index = 0;
    app->read_with = "";
    app_set_map(app, &map, &notice);
    app->document.number = 1;
    return true;
}

static bool open_named(App *app, const char *name, Error *error) {
    return unless_edited(app, name, open_now, error);
}

void ask_to_open(App *app, int amount) {
    (void)amount;
    dialog_file_prompt(&app->dialog, "Open file or folder (Tab completes):", "", open_named);
}

typedef enum {
    ROW_MAKE,
    ROW_KIND,
    ROW_SIZE,
    ROW_DENSITY,
    ROW_SEED,
    ROW_ENDPOINTS,
    ROW_SOLVABLE
} GeneratorRow;

static size_t fill_recipe(const App *app, MenuRow rows[MOST_ROWS]) {
    static const MenuRow blank[] = {
        [ROW_MAKE] = {"Generate", "Make the map, and move on to the next seed.", "", NULL},
        [ROW_KIND] = {"kind", "Scattered walls, a depth-first world, a maze, vertices.", "", NULL},
        [ROW_SIZE] = {"size", "Columns x rows.", "", NULL},
        [ROW_DENSITY] = {"density", "The share of walls; a maze has its own.", "", NULL},
        [ROW_SEED] = {"seed", "The same seed gives the same map.", "", NULL},
        [ROW_ENDPOINTS] = {"endpoints", "Where the start and the goal go.", "", NULL},
        [ROW_SOLVABLE] = {"solvable", "Only a map whose goal can be reached.", "", NULL}};
    const Recipe *recipe = &app->recipe;
    const size_t size = sizeof rows->value;
    memcpy(rows, blank, sizeof blank);
    choice_name(TERRAIN_CHOICES, (int)recipe->terrain, rows[ROW_KIND].value, size);
    snprintf(rows[ROW_SIZE].value, size, "%dx%d", recipe->width, recipe->height);
    snprintf(rows[ROW_DENSITY].value, size, "%.15g", recipe->density);
    snprintf(rows[ROW_SEED].value, size, "%" PRIu64, recipe->seed);
    choice_name(ENDPOINTS_CHOICES, (int)recipe->endpoints, rows[ROW_ENDPOINTS].value, size);
    snprintf(rows[ROW_SOLVABLE].value, size, "%s", recipe->solvable ? "on" : "off");
    return COUNT_OF(blank);
}

static bool generate_now(App *app, const char *text, Error *error) {
    (void)text;
    Map map;
    if (!generate_map(&app->recipe, 1, &map, error))
        return false;
    app->dialog.menu = NULL;
    app_set_map(app, &map, &(Notice){""});
    app->document.source = SOURCE_GENERATED;
    app->document.recipe = app->recipe;
    app->recipe.seed++;
    return true;
}

static bool set_ingredient(App *app, const char *text, Error *error) {
    Recipe *recipe = &app->recipe;
    if (app->dialog.row == ROW_DENSITY)
        return parse_real("density", text, 0, 1, &recipe->density, error);
    if (app->dialog.row == ROW_SEED)
        return parse_whole("seed", text, 0, UINT64_MAX, &recipe->seed, error);
    Point size;
    if (!parse_pair(text, 'x', &size.x, &size.y))
        return FAIL(error, "Type a size as WxH, such as 40x10.");
    recipe->width = size.x;
    recipe->height = size.y;
    return true;
}

static void choose_ingredient(App *app, size_t row, int direction) {
    Recipe *recipe = &app->recipe;
    if (row == ROW_MAKE) {
        if (direction == 0)
            leave_map(app, "", generate_now);
    } else if (row == ROW_KIND) {
        const Recipe usual =
            recipe_default((Terrain)choice_turn(TERRAIN_CHOICES, (int)recipe->terrain, direction));
        if (recipe->density == recipe_default(recipe->terrain).density)
            recipe->density = usual.density;
        recipe->terrain = usual.terrain;
    } else if (row == ROW_ENDPOINTS) {
        recipe->endpoints =
            (Endpoints)choice_turn(ENDPOINTS_CHOICES, (int)recipe->endpoints, direction);
    } else if (row == ROW_SOLVABLE) {
        recipe->solvable = !recipe->solvable;
    } else {
        MenuRow rows[MOST_ROWS];
        Phrase label = {""};
        fill_recipe(app, rows);
        phrase_add(&label, "%s:", rows[row].label);
        dialog_prompt(&app->dialog, label.text, rows[row].value, set_ingredient);
    }
}

void open_generator_menu(App *app, int amount) {
    static const Menu menu = {"New map", fill_recipe, choose_ingredient};
    (void)amount;
    dialog_menu(&app->dialog, &menu, ROW_MAKE);
}
