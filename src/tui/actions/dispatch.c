/* Where an input goes: to the dialog in front, or else to its action. */
#include "tui/actions/keys.h"

enum { PAGE_STEP = 23 };

/* The answer may open another prompt, so this one closes first. */
static void submit(App *app) {
    Dialog *dialog = &app->dialog;
    DialogAnswer *answer = dialog->answer;
    char text[PATH_SIZE];
    dialog_answer(dialog, text);
    dialog->answer = NULL;
    dialog->choices.text[0] = '\0';
    Error error;
    if ((text[0] == '\0' && !dialog->is_question) || answer(app, text, &error))
        return;
    app_complain(app, &error);
    if (!dialog->is_question)
        dialog->answer = answer;
}

static void handle_prompt(App *app, int key) {
    Dialog *dialog = &app->dialog;
    if (!dialog->is_question) {
        if (key == INPUT_ENTER)
            submit(app);
        else if (key == INPUT_ESCAPE)
            dialog->answer = NULL;
        else
            dialog_type(dialog, key);
    } else if (key == 'y' || key == 'Y') {
        submit(app);
    } else if (key == 'n' || key == 'N' || key == INPUT_ESCAPE) {
        dialog->answer = NULL;
    } else {
        app_say(app, "Press y or n.");
    }
}

/* Returns 1 for a key that means down, -1 for up, and otherwise 0. */
static int vertical(int key) {
    if (key == INPUT_DOWN || key == 'j' || key == INPUT_WHEEL_DOWN)
        return 1;
    if (key == INPUT_UP || key == 'k' || key == INPUT_WHEEL_UP)
        return -1;
    return 0;
}

/* Returns 1 for a key that means right, -1 for left, and otherwise 0. */
static int horizontal(int key) {
    if (key == INPUT_RIGHT || key == 'l')
        return 1;
    if (key == INPUT_LEFT || key == 'h')
        return -1;
    return 0;
}

/* Any key that does not scroll a page closes it. */
static void handle_page(Dialog *dialog, int key) {
    int rows = vertical(key);
    if (key == INPUT_PAGE_DOWN)
        rows = PAGE_STEP;
    else if (key == INPUT_PAGE_UP)
        rows = -PAGE_STEP;
    dialog->page_scroll = most(dialog->page_scroll + rows, 0);
    if (rows == 0 && key != INPUT_CLICK && key != INPUT_DRAG)
        dialog->page = PAGE_NONE;
}

/* Returns the row of the next column that is nearest to being level with this one. */
static size_t row_beside(const MenuPlaces *places, size_t count, size_t row, int direction) {
    const Rect from = places->rows[row];
    for (size_t i = 0; i < count; i++) {
        if (places->rows[i].x == from.x + direction * from.width && places->rows[i].y <= from.y)
            row = i;
    }
    return row;
}

static void handle_menu(App *app, Input input) {
    Dialog *dialog = &app->dialog;
    MenuRow rows[MOST_ROWS];
    const size_t count = dialog->menu->fill(app, rows);
    const int key = input.key;
    const int sideways = horizontal(key);
    const MenuPlaces places = dialog_menu_places(dialog, rows, count, app->arrangement.screen);
    if (key == INPUT_CLICK) {
        for (size_t i = 0; i < count; i++) {
            if (rect_has(places.rows[i], input.at)) {
                dialog->row = i;
                dialog->menu->choose(app, i, 0);
                return;
            }
        }
        dialog->menu = NULL;
    } else if (vertical(key) != 0) {
        dialog->row = (dialog->row + (vertical(key) > 0 ? 1 : count - 1)) % count;
    } else if (sideways != 0 && places.in_columns) {
        dialog->row = row_beside(&places, count, dialog->row, sideways);
    } else if (sideways != 0 || key == INPUT_ENTER || key == ' ') {
        dialog->menu->choose(app, dialog->row, sideways);
    } else if (key == INPUT_ESCAPE || key == 'q') {
        dialog->menu = NULL;
    }
}

void dispatch(App *app, Input input) {
    Dialog *dialog = &app->dialog;
    const Shortcut *shortcut = shortcut_for(input.key);
    if (input.key == INPUT_NONE)
        return;
    app_track(app); /* in a burst of keys, no frame has done so */
    if (input.key != INPUT_DRAG)
        app->message.text[0] = '\0';
    if (input.key != INPUT_DRAG && !app->past.awaits_review)
        past_free(&app->past);
    if (shortcut != NULL && shortcut->action == redraw)
        redraw(app, 0);
    else if (dialog->answer != NULL)
        handle_prompt(app, input.key);
    else if (dialog->page != PAGE_NONE)
        handle_page(dialog, input.key);
    else if (dialog->menu != NULL)
        handle_menu(app, input);
    else if (input.key >= INPUT_CLICK)
        handle_mouse(app, input);
    else if (shortcut != NULL)
        shortcut->action(app, shortcut->amount);
    else
        app_say(app, "That key does nothing here; ? lists the keys.");
}
