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
    if (snprintf(text, PATH_SIZE, "%s%s", tilde ? home : "", dialog->text + tilde) >= PATH_SIZE)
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

/* The names in `folder` that start with the text, taken literally. */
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
    /* The later bytes of a UTF-8 character go with its first. */
    for (bool more = key == INPUT_BACKSPACE; more && length > 0;)
        more = (dialog->text[--length] & 0xc0) == 0x80;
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
    Point at = {-places.in_columns, 0};
    int32_t longest = 0;
    for (size_t i = 0; i < count; i++, at.y++) {
        if (rows[i].group != NULL)
            at = (Point){at.x + 1, 1};
        places.rows[i] = (Rect){at.x, at.y, 0, 0};
        longest = most(longest, at.y + 1);
    }
    const int32_t width =
        least(places.in_columns ? (at.x + 1) * GROUP_COLUMNS + 2 : MENU_COLUMNS, screen.x);
    const int32_t height = least(longest + MENU_TRIM_ROWS, screen.y);
    const int32_t shown = most(height - MENU_TRIM_ROWS, 1);
    const int32_t top = most(places.rows[dialog->row].y + 1 - shown, 0);
    const int32_t column = (width - 2) / (at.x + 1);
    places.frame = (Rect){(screen.x - width) / 2, (screen.y - height) / 2, width, height};
    for (Rect *row = places.rows; row < places.rows + count; row++)
        *row = (Rect){places.frame.x + 1 + row->x * column, places.frame.y + 1 + row->y - top,
                      column, row->y >= top && row->y < top + shown};
    return places;
}
