/* Drawing what stands in front of the panes. */
#include "tui/panes/panes.h"

#include "base/escape.h"

#include <string.h>

enum { LABEL_COLUMNS = 14 };

static const Glyph BLANK = {' ', ROLE_PLAIN, ROLE_PLAIN};

static void draw_frame(PaneArea area, const char *title, const char *footer) {
    static const int32_t corners[] = {THIN_TOP_LEFT, THIN_TOP_RIGHT, THIN_BOTTOM_LEFT,
                                      THIN_BOTTOM_RIGHT};
    const Rect rect = area.rect;
    area_fill(area, glyph_of(either(area.canvas, THIN_DOWN, '|'), ROLE_FAINT));
    const PaneArea inside = area_part(area, (Rect){1, 0, rect.width - 2, rect.height});
    area_fill(inside, BLANK);
    Phrase padded = {""};
    phrase_add(&padded, " %s", title);
    area_title(inside, ROLE_STRONG, padded.text);
    area_title(area_below(inside, rect.height - 1), ROLE_FAINT, footer);
    const int32_t right = rect.width - 1;
    const int32_t bottom = rect.height - 1;
    const Point places[] = {{0, 0}, {right, 0}, {0, bottom}, {right, bottom}};
    for (size_t i = 0; i < COUNT_OF(corners); i++)
        area_put(area, places[i].x, places[i].y,
                 glyph_of(either(area.canvas, corners[i], '+'), ROLE_FAINT));
}

static void draw_menu(const App *app, ScreenCanvas *canvas) {
    const Dialog *dialog = &app->dialog;
    MenuRow rows[MOST_ROWS];
    const size_t count = dialog->menu->fill(app, rows);
    const MenuPlaces places = dialog_menu_places(dialog, rows, count, app->arrangement.screen);
    const Rect frame = places.frame;
    draw_frame(canvas_window(canvas, frame), dialog->menu->title,
               " arrows and Enter choose, Esc closes");
    for (size_t i = 0; i < count; i++) {
        const Rect row = places.rows[i];
        const bool chosen = i == dialog->row;
        if (rows[i].group != NULL && row.y > frame.y + 1)
            area_print(area_of(canvas, (Rect){row.x, row.y - 1, row.width, 1}), 2, 0, ROLE_NOTICE,
                       "%.*s", (int)strcspn(rows[i].group, ":"), rows[i].group);
        area_print(area_of(canvas, row), 0, 0, chosen ? ROLE_BAR : ROLE_PLAIN, "%c %-*s%-*s",
                   chosen ? '>' : ' ', LABEL_COLUMNS, rows[i].label, row.width,
                   places.in_columns ? "" : rows[i].value);
    }
    const MenuRow *chosen = &rows[dialog->row];
    const PaneArea notes =
        area_of(canvas, (Rect){frame.x + 2, frame.y + frame.height - 3, frame.width - 3, 2});
    if (places.in_columns)
        area_print(notes, 0, 0, ROLE_STRONG, "%s", chosen->value);
    area_print(notes, 0, 1, ROLE_PLAIN, "%s", chosen->help);
}

/* Draws text so that it ends just above row `bottom`, and returns its top row. */
static int32_t draw_upward(ScreenCanvas *canvas, int32_t bottom, ColourRole role,
                           const char *text) {
    const int32_t rows = area_wrap(area_of(canvas, (Rect){0, 0, canvas->width, 0}), role, text);
    const int32_t top = most(bottom - rows, 0);
    const PaneArea area = canvas_window(canvas, (Rect){0, top, canvas->width, bottom - top});
    area_wrap(area, role, text);
    return top;
}

/* The command has no frame, and a backslash at each break, so that a shell can take it. */
static void draw_command(const App *app, ScreenCanvas *canvas) {
    char safe[sizeof app->dialog.page_text.text];
    escape_terminal(safe, sizeof safe, app->dialog.page_text.text, canvas->ascii);
    const PaneArea area = canvas_window(canvas, (Rect){0, 1, canvas->width, canvas->height});
    area_title(area, ROLE_STRONG, "This command repeats the run (Esc closes)");
    int32_t y = 2;
    for (const char *rest = safe; *rest != '\0'; y++) {
        size_t length = wrap_length(rest, canvas->width - 2);
        if (rest[length] == ' ')
            length++;
        area_print(area, 0, y, ROLE_PLAIN, "%.*s%s", (int)length, rest,
                   rest[length] != '\0' ? "\\" : "");
        rest += length;
    }
}

/* Draws paragraphs from row `y`, which may lie above the area. Returns the row after the last. */
static int32_t draw_lines(PaneArea area, int32_t y, const char *text) {
    while (*text != '\0') {
        Phrase line = {""};
        phrase_add(&line, "%.*s", (int)strcspn(text, "\n"), text);
        const size_t length = wrap_length(line.text, area.rect.width);
        area_print(area, 0, y++, ROLE_PLAIN, "%.*s", (int)length, line.text);
        text += length;
        if (*text == '\n')
            y++;
        if (*text == ' ' || *text == '\n')
            text++;
    }
    return y;
}

static void draw_verdict(App *app, PaneArea area) {
    const char *text = replay_explanation(app->replay);
    const PaneArea inside = area_below(area, 1);
    const int32_t hidden = most(draw_lines(area_nowhere(inside), 0, text) - inside.rect.height, 0);
    app->dialog.page_scroll = least(app->dialog.page_scroll, hidden);
    area_title(area, ROLE_STRONG,
               hidden > 0 ? "Verdict (arrows scroll, Esc closes)" : "Verdict (Esc closes)");
    draw_lines(inside, -app->dialog.page_scroll, text);
}

/* A long line slides left, so that its end stays in sight. */
static void draw_prompt(const Dialog *dialog, PaneArea area) {
    const char *text = dialog->is_question ? "" : dialog->text;
    const PaneArea nowhere = area_nowhere(area);
    const int32_t length = area_print(nowhere, 0, 0, ROLE_PLAIN, "%s %s", dialog->label, text);
    int32_t x = least(area.rect.width - length - 1, 0);
    x = area_print(area, x, 0, ROLE_STRONG, "%s ", dialog->label);
    x = area_print(area, x, 0, dialog->is_suggestion ? ROLE_BAR : ROLE_PLAIN, "%s", text);
    area_put(area, x, 0, glyph_of('_', ROLE_STRONG));
}

void draw_dialogs(App *app, ScreenCanvas *canvas) {
    const Dialog *dialog = &app->dialog;
    int32_t bottom = canvas->height;
    if (dialog->menu != NULL)
        draw_menu(app, canvas);
    if (dialog->page == PAGE_HELP)
        draw_help(app, canvas_window(canvas, (Rect){0, 0, canvas->width, canvas->height}));
    if (dialog->page == PAGE_VERDICT)
        draw_verdict(app, canvas_window(canvas, (Rect){0, 1, canvas->width, canvas->height}));
    if (dialog->page == PAGE_TEXT)
        draw_command(app, canvas);
    if (dialog->answer != NULL) {
        draw_prompt(dialog, canvas_window(canvas, (Rect){0, --bottom, canvas->width, 1}));
        bottom = draw_upward(canvas, bottom, ROLE_NOTICE, dialog->choices.text);
    }
    draw_upward(canvas, bottom, app->message_is_error ? ROLE_ALERT : ROLE_STRONG,
                app->message.text);
}
