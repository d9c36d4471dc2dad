/* Drawing what stands in front of the panes. */
#include "tui/panes/panes.h"

#include "base/escape.h"

#include <string.h>

enum { LABEL_COLUMNS = 14 };

static const Glyph BLANK = {' ', ROLE_PLAIN};

static void draw_frame(Area area, const char *title, const char *footer) {
    const Rect rect = area.rect;
    const Glyph side = {either(area.canvas, 0x2502, '|'), ROLE_FAINT};
    area_fill(area, side);
    area_fill(area_part(area, (Rect){1, 0, rect.width - 2, rect.height}), BLANK);
    area_title(area, ROLE_STRONG, title);
    area_title(area_part(area, (Rect){0, rect.height - 1, rect.width, 1}), ROLE_FAINT, footer);
    static const int32_t corners[] = {0x250c, 0x2510, 0x2514, 0x2518};
    for (int32_t i = 0; i < 4; i++)
        area_put(area, i % 2 * (rect.width - 1), i / 2 * (rect.height - 1),
                 (Glyph){either(area.canvas, corners[i], '+'), ROLE_FAINT});
}

static void draw_menu(const App *app, Canvas *canvas) {
    const Dialog *dialog = &app->dialog;
    MenuRow rows[MOST_ROWS];
    const size_t count = dialog->menu->fill(app, rows);
    const Area area = area_of(canvas, dialog_menu_rect(count, app->arrangement.screen));
    draw_frame(area, dialog->menu->title, "arrows and Enter choose, Esc closes");

    const Area inside = area_part(area, (Rect){1, 1, area.rect.width - 2, area.rect.height - 2});
    const size_t top = dialog_menu_top(dialog, area.rect);
    for (size_t i = top; i < count; i++) {
        const bool chosen = i == dialog->row;
        area_print(inside, 0, (int32_t)(i - top), chosen ? ROLE_BAR : ROLE_PLAIN, "%c %-*s%-*s",
                   chosen ? '>' : ' ', LABEL_COLUMNS, rows[i].label, inside.rect.width,
                   rows[i].value);
    }
    area_print(inside, 0, inside.rect.height - 1, ROLE_FAINT, " %-*s", inside.rect.width,
               rows[dialog->row].help);
}

/* Text that ends just above row `bottom`. Returns its top row. */
static int32_t draw_upward(Canvas *canvas, int32_t bottom, Role role, const char *text) {
    const int32_t rows = area_wrap(area_of(canvas, (Rect){0, 0, canvas->width, 0}), role, text);
    const int32_t top = most(bottom - rows, 0);
    const Area area = area_of(canvas, (Rect){0, top, canvas->width, bottom - top});
    area_fill(area, BLANK);
    area_wrap(area, role, text);
    return top;
}

/* With no frame, and a backslash at each break, so that it can be copied straight into a shell. */
static void draw_command(const App *app, Canvas *canvas) {
    char safe[sizeof app->dialog.page_text.text];
    escape_terminal(safe, sizeof safe, app->dialog.page_text.text, canvas->ascii);
    const Area area = area_of(canvas, (Rect){0, 1, canvas->width, canvas->height});
    area_fill(area, BLANK);
    area_title(area, ROLE_STRONG, "This command repeats the run (Esc closes)");
    int32_t y = 2;
    for (const char *rest = safe; *rest != '\0'; y++) {
        size_t length = wrap_length(rest, canvas->width - 2);
        length += rest[length] == ' ';
        area_print(area, 0, y, ROLE_PLAIN, "%.*s%s", (int)length, rest,
                   rest[length] != '\0' ? "\\" : "");
        rest += length;
    }
}

/* A long line slides left, so that its end stays in sight. */
static void draw_prompt(const Dialog *dialog, Area area) {
    const char *text = dialog->is_question ? "" : dialog->text;
    const Area nowhere = area_part(area, (Rect){0, 0, 0, 0});
    const int32_t length = area_print(nowhere, 0, 0, ROLE_PLAIN, "%s %s", dialog->label, text);
    area_fill(area, BLANK);
    int32_t x = least(area.rect.width - length - 1, 0);
    x = area_print(area, x, 0, ROLE_STRONG, "%s ", dialog->label);
    x = area_print(area, x, 0, dialog->is_suggestion ? ROLE_BAR : ROLE_PLAIN, "%s", text);
    area_put(area, x, 0, (Glyph){'_', ROLE_STRONG});
}

void draw_dialogs(App *app, Canvas *canvas) {
    const Dialog *dialog = &app->dialog;
    int32_t bottom = canvas->height;
    if (dialog->menu != NULL)
        draw_menu(app, canvas);
    if (dialog->page == PAGE_HELP)
        draw_help(app, area_of(canvas, (Rect){0, 0, canvas->width, canvas->height}));
    if (dialog->page == PAGE_TEXT)
        draw_command(app, canvas);
    if (dialog->answer != NULL)
        draw_prompt(dialog, area_of(canvas, (Rect){0, --bottom, canvas->width, 1}));
    draw_upward(canvas, bottom, app->message_is_error ? ROLE_ALERT : ROLE_STRONG,
                app->message.text);
}
