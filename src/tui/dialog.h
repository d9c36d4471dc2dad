/* What can stand in front of the panes and take the keys: a menu, a page, a prompt, a question. */
#ifndef FOGPATH_TUI_DIALOG_H
#define FOGPATH_TUI_DIALOG_H

#include "base/phrase.h"
#include "tui/document.h"
#include "tui/terminal/canvas.h"
#include "tui/terminal/input.h"

typedef struct App App;

enum { MOST_ROWS = 32 };

typedef struct {
    const char *label, *help;
    char value[48];
    const char *group; /* up to a colon, the heading of a column that starts here; or NULL */
} MenuRow;

typedef struct {
    const char *title;
    size_t (*fill)(const App *app, MenuRow rows[MOST_ROWS]);
    /* `direction` is 0 for Enter or a click, and -1 or 1 for Left or Right. */
    void (*choose)(App *app, size_t row, int direction);
} Menu;

/* Takes what was typed or agreed to. False, with the reason, keeps a prompt open. */
typedef bool DialogAnswer(App *app, const char *text, Error *error);

typedef enum { PAGE_NONE, PAGE_HELP, PAGE_TEXT, PAGE_VERDICT } DialogPage;

/* A prompt can stand over a menu. */
typedef struct {
    const Menu *menu;
    size_t row;

    DialogPage page;
    int32_t page_scroll;
    Phrase page_text;

    DialogAnswer *answer; /* NULL unless there is a prompt or a question */
    bool is_question, is_file_name;
    bool is_suggestion; /* the text has not been touched, so typing replaces it */
    bool was_completed; /* the last key was Tab */
    Phrase choices;     /* the names that the text could become, after a second Tab */
    char label[160];
    char text[PATH_SIZE];
} Dialog;

void dialog_menu(Dialog *dialog, const Menu *menu, size_t row);
void dialog_prompt(Dialog *dialog, const char *label, const char *suggestion, DialogAnswer *answer);
void dialog_file_prompt(Dialog *dialog, const char *label, const char *suggestion,
                        DialogAnswer *answer);

/* On "y", calls `answer` with `text`. */
void dialog_ask(Dialog *dialog, const char *question, const char *text, DialogAnswer *answer);

/* Applies a key to the text of a prompt. */
void dialog_type(Dialog *dialog, int key);

/* Gives the text of a prompt, with a file name's ~/ spelled out. */
void dialog_answer(const Dialog *dialog, char text[PATH_SIZE]);

/* Where a menu goes. */
typedef struct {
    Rect frame;
    Rect rows[MOST_ROWS]; /* empty for one that is scrolled away */
    bool in_columns;
} MenuPlaces;
MenuPlaces dialog_menu_places(const Dialog *dialog, const MenuRow *rows, size_t count,
                              Point screen);

#endif
