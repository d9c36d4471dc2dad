/* Where an input goes: to the dialog in front, or else to its action. */
#include "tui/actions/keys.h"

enum { PAGE_STEP = 10 };

/* The answer may open another prompt, so this one closes first. */
static void submit(App *app) {
    Dialog *dialog = &app->dialog;
    Answer *answer = dialog->answer;
    char text[PATH_SIZE];
    dialog_answer(dialog, text);
    dialog->answer = NULL;
    Error error;
    if ((text[0] == '\0' && !dialog->is_question) || answer(app, text, &error))
        return;
    app_complain(app, &error);
    if (!dialog->is_question)
        dialog->answer = answer;
}

static void handle_prompt(App *app, int key) {
    Dialog *dialog = &app->dialog;
    if (dialog->is_question ? key == 'y' || key == 'Y' : key == INPUT_ENTER)
        submit(app);
    else if (key == INPUT_ESCAPE || (dialog->is_question && (key == 'n' || key == 'N')))
        dialog->answer = NULL;
    else if (dialog->is_question)
        app_say(app, "Press y or n.");
    else
        dialog_type(dialog, key);
}

static int vertical(int key) {
    return (key == INPUT_DOWN || key == 'j' || key == INPUT_WHEEL_DOWN) -
           (key == INPUT_UP || key == 'k' || key == INPUT_WHEEL_UP);
}

static void handle_page(Dialog *dialog, int key) {
    const int rows =
        vertical(key) + PAGE_STEP * ((key == INPUT_PAGE_DOWN) - (key == INPUT_PAGE_UP));
    dialog->page_scroll = most(dialog->page_scroll + rows, 0);
    if (rows == 0 && key != INPUT_CLICK && key != INPUT_DRAG)
        dialog->page = PAGE_NONE;
}

static void handle_menu(App *app, Input input) {
    Dialog *dialog = &app->dialog;
    MenuRow rows[MOST_ROWS];
    const int32_t count = (int32_t)dialog->menu->fill(app, rows);
    const int key = input.key;
    const int sideways = (key == INPUT_RIGHT || key == 'l') - (key == INPUT_LEFT || key == 'h');
    dialog->row = (size_t)(((int32_t)dialog->row + vertical(key) + count) % count);

    const Rect rect = dialog_menu_rect((size_t)count, app->arrangement.screen);
    const int32_t clicked = (int32_t)dialog_menu_top(dialog, rect) + input.at.y - rect.y - 1;
    const bool hit = key == INPUT_CLICK && rect_has(pane_inside(rect), input.at) && clicked < count;
    if (hit)
        dialog->row = (size_t)clicked;
    if (hit || key == INPUT_ENTER || key == ' ' || sideways != 0)
        dialog->menu->choose(app, dialog->row, sideways);
    else if (key == INPUT_ESCAPE || key == 'q' || key == INPUT_CLICK)
        dialog->menu = NULL;
}

void dispatch(App *app, Input input) {
    Dialog *dialog = &app->dialog;
    const Shortcut *shortcut = shortcut_for(input.key);
    if (input.key == INPUT_NONE)
        return;
    if (input.key != INPUT_DRAG)
        app->message.text[0] = '\0';
    if (dialog->answer != NULL)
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
