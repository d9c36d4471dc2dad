/* The keys and menus that choose the algorithm and its options, all built from their tables. */
#include "tui/actions/actions.h"

#include "base/parse.h"

static const Spec *spec_in_use(const App *app) {
    return &app_player(app)->spec;
}

static size_t algorithm_index(const App *app) {
    size_t index = 0;
    while (algorithm_at(index) != spec_in_use(app)->algorithm)
        index++;
    return index;
}

static void switch_to(App *app, size_t index) {
    const Spec spec = app_spec_for(app, algorithm_at(index));
    app_set_spec(app, &spec);
}

/* Racers keep to their world. */
void next_algorithm(App *app, int amount) {
    const size_t count = algorithm_count();
    const World *world = spec_in_use(app)->algorithm->world;
    size_t index = algorithm_index(app);
    do {
        index = (index + (amount > 0 ? 1 : count - 1)) % count;
    } while (app->playback.count > 1 && algorithm_at(index)->world != world);
    switch_to(app, index);
}

static bool set_option(App *app, OptionId option, const char *value, Error *error) {
    Spec spec = *spec_in_use(app);
    if (!spec_set(&spec, option, value, error))
        return false;
    app_set_spec(app, &spec);
    return true;
}

static void turn_option(App *app, OptionId option, int direction) {
    const char *choices = option_choices(option);
    char value[OPTION_TEXT_SIZE];
    int index = 0;
    Error error;
    spec_get(spec_in_use(app), option, value);
    parse_choice("", value, choices, &index, &error);
    choice_name(choices, choice_turn(choices, index, direction), value, sizeof value);
    if (!set_option(app, option, value, &error))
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
        rows[count] = (MenuRow){.label = algorithm->name, .help = algorithm->world->summary};
        snprintf(rows[count].value, sizeof rows[count].value, "%-28s %s", algorithm->title,
                 algorithm->world->name);
    }
    return count;
}

static void choose_algorithm(App *app, size_t row, int direction) {
    if (direction != 0)
        return;
    app->dialog.menu = NULL;
    switch_to(app, row);
}

void open_algorithm_menu(App *app, int amount) {
    static const Menu menu = {"Algorithm", fill_algorithms, choose_algorithm};
    (void)amount;
    dialog_menu(&app->dialog, &menu, algorithm_index(app));
}

/* The row-th of the options that the algorithm takes; OPTION_COUNT past the last. */
static OptionId option_in_row(const App *app, size_t row) {
    OptionId option = 0;
    while (option < OPTION_COUNT && !(spec_takes(spec_in_use(app), option) && row-- == 0))
        option++;
    return option;
}

static size_t fill_options(const App *app, MenuRow rows[MOST_ROWS]) {
    size_t count = 0;
    for (OptionId option; (option = option_in_row(app, count)) < OPTION_COUNT; count++) {
        rows[count] =
            (MenuRow){.label = option_info(option)->name, .help = option_info(option)->help};
        spec_get(spec_in_use(app), option, rows[count].value);
    }
    return count;
}

static bool set_number(App *app, const char *text, Error *error) {
    return set_option(app, option_in_row(app, app->dialog.row), text, error);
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
    dialog_menu(&app->dialog, &menu, 0);
}
