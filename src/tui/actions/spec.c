/* The keys and menus that choose the algorithm and its options, all built from their tables. */
#include "tui/actions/actions.h"

static const Spec *spec_in_use(const App *app) {
    return &app_player(app)->spec;
}

static size_t algorithm_index(const App *app) {
    const Spec *spec = player_follows_trace(app_player(app)) ? &app->claimed : spec_in_use(app);
    size_t index = 0;
    while (algorithm_at(index) != spec->algorithm)
        index++;
    return index;
}

static void use_spec(App *app, const Spec *spec) {
    Error error;
    if (!app_set_spec(app, spec, &error))
        app_complain(app, &error);
}

/* It passes over those that cannot honour the map, and racers keep to their world. */
void next_algorithm(App *app, int amount) {
    const size_t count = algorithm_count();
    const World *world = spec_in_use(app)->algorithm->world;
    size_t index = algorithm_index(app);
    Error refused = {""};
    for (size_t tried = 0; tried < count; tried++) {
        index = (index + (amount > 0 ? 1 : count - 1)) % count;
        const Spec spec = app_spec_for(app, algorithm_at(index));
        if ((app->playback.count == 1 || spec.algorithm->world == world) &&
            app_set_spec(app, &spec, &refused))
            return;
    }
    app_complain(app, &refused);
}

static void turn_option(App *app, OptionId option, int direction) {
    Spec spec = *spec_in_use(app);
    Error error;
    if ((!player_follows_trace(app_player(app)) || app_may_change(app, &error)) &&
        spec_turn(&spec, option, direction, &error))
        use_spec(app, &spec);
    else
        app_complain(app, &error);
}

void cycle_option(App *app, int amount) {
    turn_option(app, (OptionId)amount, 1);
}

static size_t fill_algorithms(const App *app, MenuRow rows[MOST_ROWS]) {
    (void)app;
    size_t count = 0;
    for (; count < algorithm_count() && count < MOST_ROWS; count++) {
        const Algorithm *algorithm = algorithm_at(count);
        const World *world = algorithm->world;
        const bool first = count == 0 || algorithm_at(count - 1)->world != world;
        rows[count] = (MenuRow){.label = algorithm->name,
                                .help = algorithm->summary,
                                .group = first ? world->summary : NULL};
        snprintf(rows[count].value, sizeof rows[count].value, "%s", algorithm->title);
    }
    return count;
}

static void choose_algorithm(App *app, size_t row, int direction) {
    (void)direction;
    const Spec spec = app_spec_for(app, algorithm_at(row));
    app->dialog.menu = NULL;
    use_spec(app, &spec);
}

void open_algorithm_menu(App *app, int amount) {
    static const Menu menu = {"Algorithm", fill_algorithms, choose_algorithm};
    (void)amount;
    dialog_menu(&app->dialog, &menu, algorithm_index(app));
}

/* Returns the option in a row of the menu, which has those that the algorithm takes. Past the last
 * row it returns OPTION_COUNT. */
static OptionId option_in_row(const App *app, size_t row) {
    size_t rows_before = 0;
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        if (!spec_takes(spec_in_use(app), option))
            continue;
        if (rows_before == row)
            return option;
        rows_before++;
    }
    return OPTION_COUNT;
}

static size_t fill_options(const App *app, MenuRow rows[MOST_ROWS]) {
    size_t count = 0;
    for (; option_in_row(app, count) < OPTION_COUNT; count++) {
        const OptionId option = option_in_row(app, count);
        rows[count] =
            (MenuRow){.label = option_info(option)->name, .help = option_info(option)->help};
        spec_get(spec_in_use(app), option, rows[count].value);
    }
    return count;
}

static bool set_number(App *app, const char *text, Error *error) {
    Spec spec = *spec_in_use(app);
    return spec_set(&spec, option_in_row(app, app->dialog.row), text, error) &&
           app_set_spec(app, &spec, error);
}

static void choose_option(App *app, size_t row, int direction) {
    const OptionId option = option_in_row(app, row);
    if (option_info(option)->kind != OPTION_IS_NUMBER) {
        turn_option(app, option, direction);
        return;
    }
    char value[OPTION_TEXT_SIZE];
    Phrase label = {""};
    spec_get(spec_in_use(app), option, value);
    phrase_add(&label, "%s:", option_info(option)->name);
    dialog_prompt(&app->dialog, label.text, value, set_number);
}

void open_option_menu(App *app, int amount) {
    static const Menu menu = {"Options", fill_options, choose_option};
    (void)amount;
    if (option_in_row(app, 0) == OPTION_COUNT)
        app_say(app, "%s has no options.", spec_in_use(app)->algorithm->name);
    else
        dialog_menu(&app->dialog, &menu, 0);
}
