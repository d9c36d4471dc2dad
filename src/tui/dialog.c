/* Opening menus, prompts and questions, and typing in a prompt. */
#include "tui/dialog.h"

#include "formats/folder.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

enum { MENU_COLUMNS = 58, MENU_TRIM_ROWS = 3 };

void dialog_menu(Dialog *dialog, const Menu *menu, size_t row) {
    dialog->menu = menu;
    dialog->row = row;
}

void dialog_prompt(Dialog *dialog, const char *label, const char *suggestion, Answer *answer) {
    dialog->answer = answer;
    dialog->is_question = dialog->is_file_name = false;
    dialog->is_suggestion = true;
    snprintf(dialog->label, sizeof dialog->label, "%s", label);
    snprintf(dialog->text, sizeof dialog->text, "%s", suggestion);
}

void dialog_file_prompt(Dialog *dialog, const char *label, const char *suggestion, Answer *answer) {
    dialog_prompt(dialog, label, suggestion, answer);
    dialog->is_file_name = true;
}

void dialog_ask(Dialog *dialog, const char *question, const char *text, Answer *answer) {
    dialog_prompt(dialog, question, text, answer);
    dialog->is_question = true;
}

void dialog_answer(const Dialog *dialog, char text[PATH_SIZE]) {
    const char *home = getenv("HOME");
    const bool tilde = dialog->is_file_name && home != NULL && strncmp(dialog->text, "~/", 2) == 0;
    if (snprintf(text, PATH_SIZE, "%s%s", tilde ? home : "", dialog->text + tilde) >= PATH_SIZE)
        text[0] = '\0'; /* half a name would be another file's */
}

/* Extends the text to what all the names in `folder` that start with it have in common. */
static bool complete_in(Dialog *dialog, const char *folder) {
    char typed[PATH_SIZE];
    dialog_answer(dialog, typed);
    Phrase pattern = {""};
    phrase_add(&pattern, "%s%s*", folder, typed);
    glob_t found = {0};
    const bool any = glob(pattern.text, GLOB_MARK, NULL, &found) == 0;
    if (any) {
        const char *first = found.gl_pathv[0];
        const char *last = found.gl_pathv[found.gl_pathc - 1];
        int length = 0;
        while (first[length] != '\0' && first[length] == last[length])
            length++;
        const int skipped = least((int)strlen(folder), length);
        snprintf(dialog->text, sizeof dialog->text, "%.*s", length - skipped, first + skipped);
    }
    globfree(&found);
    return any;
}

static void complete(Dialog *dialog) {
    char *shipped = folder_shipped();
    if (!complete_in(dialog, "") && shipped != NULL)
        complete_in(dialog, shipped);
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
    if (key == INPUT_TAB && dialog->is_file_name)
        complete(dialog);
}

Rect dialog_menu_rect(size_t rows, Point screen) {
    const int32_t width = least(MENU_COLUMNS, screen.x);
    const int32_t height = least((int32_t)rows + MENU_TRIM_ROWS, screen.y);
    return (Rect){(screen.x - width) / 2, (screen.y - height) / 2, width, height};
}

size_t dialog_menu_top(const Dialog *dialog, Rect menu) {
    return (size_t)most((int32_t)dialog->row + 1 - most(menu.height - MENU_TRIM_ROWS, 1), 0);
}
