/* The open list: its best entries in order, with those that tie in f bracketed together. */
#include "tui/panes/panes.h"

#include <math.h>
#include <string.h>

enum { COLUMN_PLACE, COLUMN_F, COLUMN_G, COLUMN_H, COLUMNS, LEAST_PLACE = 7 };

static Numeral cell_of(const Player *player, const Node *node, int column, int decimals) {
    const double value = column == COLUMN_F ? node->f : column == COLUMN_G ? node->g : node->h;
    Numeral cell = describe_place(player->map, node->at);
    if (column != COLUMN_PLACE)
        snprintf(cell.text, sizeof cell.text, isfinite(value) ? "%.*f" : "-", decimals, value);
    return cell;
}

static bool are_tied(const Survey *survey, size_t a, size_t b) {
    return a < survey->best_count && b < survey->best_count &&
           survey->best[a].before_f == survey->best[b].before_f &&
           fabs(survey->best[a].f - survey->best[b].f) < 1e-6;
}

static int32_t bracket_of(const Canvas *canvas, const Survey *survey, size_t index) {
    static const int32_t brackets[2][2] = {{' ', 0x250c}, {0x2514, 0x2502}};
    const bool above = index > 0 && are_tied(survey, index, index - 1);
    const bool below = are_tied(survey, index, index + 1);
    return either(canvas, brackets[above][below], above || below ? '=' : ' ');
}

/* The column after each field. */
static void measure(const Player *player, int decimals, int32_t room, int32_t ends[COLUMNS]) {
    int32_t widths[COLUMNS] = {clamp(room - 10, 3, LEAST_PLACE), 2, 2, 2};
    int32_t spare = room - 1;
    for (int column = 0; column < COLUMNS; column++) {
        for (size_t i = 0; i < player->survey.best_count; i++) {
            const Numeral cell = cell_of(player, &player->survey.best[i], column, decimals);
            widths[column] = most(widths[column], (int32_t)strlen(cell.text));
        }
        spare -= widths[column];
    }
    const int32_t gap = clamp(spare / (COLUMNS - 1), 1, 4);
    for (int column = 0; column < COLUMNS; column++)
        ends[column] = (column == 0 ? 1 : ends[column - 1] + gap) + widths[column];
}

static void draw_heading(const App *app, Area area, const int32_t ends[COLUMNS]) {
    const Player *player = app_player(app);
    Phrase title = {""};
    phrase_add(&title, "Open%s (%s)", app_racer_name(app, player, true),
               describe_count(player->survey.open_count).text);
    if (!player->survey.has_open || (int32_t)strlen(title.text) + 2 > ends[COLUMN_F])
        strchr(title.text, '(')[-1] = '\0';
    if ((int32_t)strlen(title.text) + 2 > ends[COLUMN_F])
        title.text[strlen("Open")] = '\0';
    /* No rule runs between the names of the columns, where it would read as a minus sign. */
    area_title(area, ROLE_PLAIN, "");
    area_print(area, 0, 0, ROLE_PLAIN, "%-*s", ends[COLUMN_H] + 1, title.text);
    for (int column = COLUMN_F; column < COLUMNS && ends[column] <= area.rect.width; column++)
        area_print(area, ends[column] - 1, 0, ROLE_FAINT, "%c", " fgh"[column]);
}

void draw_open_list(const App *app, Area area) {
    const Player *player = app_player(app);
    const Survey *survey = &player->survey;
    int decimals = 0;
    for (size_t i = 0; i < survey->best_count; i++) {
        if (survey->best[i].g != floor(survey->best[i].g) ||
            survey->best[i].f != floor(survey->best[i].f))
            decimals = 2;
    }
    int32_t ends[COLUMNS];
    measure(player, decimals, area.rect.width, ends);
    while (decimals > 0 && ends[COLUMN_H] > area.rect.width)
        measure(player, --decimals, area.rect.width, ends);
    draw_heading(app, area, ends);
    if (!survey->has_open)
        area_wrap(area_below(area, 1), ROLE_FAINT, "It is long: pause to see it.");

    const size_t top = app_open_list_top(app, area.rect);
    for (size_t i = top; i < survey->best_count; i++) {
        const Area row = area_part(area, (Rect){0, (int32_t)(i - top) + 1, area.rect.width, 1});
        const Role role = i == app_open_entry(app) ? ROLE_CURSOR
                          : i == 0                 ? ROLE_STRONG
                                                   : ROLE_PLAIN;
        if (player->spec.algorithm->picks == NULL)
            area_put(row, 0, 0, glyph_of(bracket_of(area.canvas, survey, i), ROLE_PLAIN));
        for (int column = 0; column < COLUMNS && ends[column] <= area.rect.width; column++) {
            const int32_t x = column == 0 ? 1 : ends[column - 1];
            area_print(row, x, 0, role, "%*s", column == 0 ? x - ends[0] : ends[column] - x,
                       cell_of(player, &survey->best[i], column, decimals).text);
        }
    }
}
