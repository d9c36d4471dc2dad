/* Opening menus, prompts and questions, and typing in a prompt. */
#include "tui/dialog.h"

#include "formats/folder.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

enum { MENU_COLUMNS = 58, MENU_TRIM_ROWS = 4, GROUP_COLUMNS = 26 };

void dialog_menu(Dialog *dialog, const Menu *menu, size_t row) {
    dialog->menu = menu;
    dialog->row = row;
}

void dialog_prompt(Dialog *dialog, const char *label, const char *suggestion,
                   DialogAnswer *answer) {
    dialog->answer = answer;
    dialog->is_question = dialog->is_file_name = false;
    dialog->is_suggestion = true;
    dialog->was_completed = false;
    dialog->choices.text[0] = '\0';
    snprintf(dialog->label, sizeof dialog->label, "%s", label);
    snprintf(dialog->text, sizeof dialog->text, "%s", suggestion);
}

void dialog_file_prompt(Dialog *dialog, const char *label, const char *suggestion,
                        DialogAnswer *answer) {
    dialog_prompt(dialog, label, suggestion, answer);
    dialog->is_file_name = true;
}

void dialog_ask(Dialog *dialog, const char *question, const char *text, DialogAnswer *answer) {
    dialog_prompt(dialog, question, text, answer);
    dialog->is_question = true;
}

void dialog_answer(const Dialog *dialog, char text[PATH_SIZE]) {
    const char *home = getenv("HOME");
    const bool tilde = dialog->is_file_name && home != NULL && strncmp(dialog->text, "~/", 2) == 0;
    const char *rest = tilde ? dialog->text + 1 : dialog->text;
    if (snprintf(text, PATH_SIZE, "%s%s", tilde ? home : "", rest) >= PATH_SIZE)
        text[0] = '\0'; /* half a name would be another file's */
}

static void list_choices(Dialog *dialog, const glob_t *found) {
    for (size_t i = 0; i < found->gl_pathc; i++) {
        const char *path = found->gl_pathv[i];
        const char *name = path + strlen(path) - 1; /* a folder's ends in a slash */
        while (name > path && name[-1] != '/')
            name--;
        phrase_add(&dialog->choices, "%s%s", dialog->choices.text[0] != '\0' ? "  " : "", name);
    }
}

/* Finds the names in `folder` that start with the text, taken literally. */
static bool find_names(const Dialog *dialog, const char *folder, glob_t *found) {
    char typed[PATH_SIZE];
    dialog_answer(dialog, typed);
    Phrase path = {""};
    Phrase pattern = {""};
    phrase_add(&path, "%s%s", folder, typed);
    for (const char *next = path.text; *next != '\0'; next++)
        phrase_add(&pattern, "%s%c", strchr("*?[\\", *next) != NULL ? "\\" : "", *next);
    phrase_add(&pattern, "*");
    *found = (glob_t){0};
    return glob(pattern.text, GLOB_MARK, NULL, found) == 0;
}

/* Extends the text to what all the names have in common. */
static void extend(Dialog *dialog, const glob_t *found, size_t skipped) {
    const char *first = found->gl_pathv[0];
    size_t length = strlen(first);
    for (size_t i = 1; i < found->gl_pathc; i++) {
        while (strncmp(first, found->gl_pathv[i], length) != 0)
            length--;
    }
    snprintf(dialog->text, sizeof dialog->text, "%.*s", (int)(length - skipped), first + skipped);
}

/* A shipped map's name is completed only if no file's here is, but a list has both. */
static void complete(Dialog *dialog) {
    char *shipped = folder_shipped();
    const char *const folders[] = {"", shipped};
    const size_t count = shipped != NULL && shipped[0] != '\0' && dialog->text[0] != '/' ? 2 : 1;
    bool done = false;
    for (size_t i = 0; i < count && !done; i++) {
        glob_t found;
        const bool any = find_names(dialog, folders[i], &found);
        done = any && !dialog->was_completed;
        if (done)
            extend(dialog, &found, strlen(folders[i]));
        else if (any)
            list_choices(dialog, &found);
        globfree(&found);
    }
    free(shipped);
}

void dialog_type(Dialog *dialog, int key) {
    size_t length = strlen(dialog->text);
    const bool typed = key >= ' ' && key <= UINT8_MAX && key != INPUT_BACKSPACE;
    if (key == CONTROL('U') || (typed && dialog->is_suggestion))
        length = 0;
    if (typed && length + 1 < sizeof dialog->text)
        dialog->text[length++] = (char)key;
    if (key == INPUT_BACKSPACE && length > 0) {
        length--;
        while (length > 0 && continues_character(dialog->text[length]))
            length--;
    }
    dialog->text[length] = '\0';
    dialog->is_suggestion = false;
    dialog->choices.text[0] = '\0';
    if (key == INPUT_TAB && dialog->is_file_name)
        complete(dialog);
    dialog->was_completed = key == INPUT_TAB;
}

MenuPlaces dialog_menu_places(const Dialog *dialog, const MenuRow *rows, size_t count,
                              Point screen) {
    MenuPlaces places = {.in_columns = count > 0 && rows[0].group != NULL};
    /* First each row gets its column and its line in the menu. A group's heading takes line 0. */
    Point cells[MOST_ROWS] = {{0, 0}};
    int32_t longest = 0;
    int32_t columns = places.in_columns ? 0 : 1;
    int32_t line = 0;
    for (size_t i = 0; i < count; i++) {
        if (rows[i].group != NULL) {
            columns++;
            line = 1;
        }
        cells[i] = (Point){columns - 1, line};
        line++;
        longest = most(longest, line);
    }

    const int32_t width =
        least(places.in_columns ? columns * GROUP_COLUMNS + 2 : MENU_COLUMNS, screen.x);
    const int32_t height = least(longest + MENU_TRIM_ROWS, screen.y);
    places.frame = (Rect){(screen.x - width) / 2, (screen.y - height) / 2, width, height};

    /* A menu that is too long scrolls, so that the chosen row is in sight. */
    const int32_t shown = most(height - MENU_TRIM_ROWS, 1);
    const int32_t top = most(cells[dialog->row].y + 1 - shown, 0);
    const int32_t column_width = (width - 2) / columns;
    for (size_t i = 0; i < count; i++) {
        const bool is_shown = cells[i].y >= top && cells[i].y < top + shown;
        places.rows[i] =
            (Rect){places.frame.x + 1 + cells[i].x * column_width,
                   places.frame.y + 1 + cells[i].y - top, column_width, is_shown ? 1 : 0};
    }
    return places;
}
