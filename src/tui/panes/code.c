/* The pseudocode with its current line marked, and what goes with it: the neighbours so far, and
 * the legend of the line's marks. */
#include "search/algorithms.h"
#include "sim/lines/wording.h"
#include "tui/panes/panes.h"
#include "tui/picture/code_marks.h"
#include "tui/picture/glyphs.h"
#include "tui/picture/symbols.h"

enum { MARKER_COLUMN = 2, TEXT_COLUMN = 3 };

/* Whether a line is one of those that the player's last whole tick may have run. */
static bool is_in_last_tick(const Player *player, CodeRole role) {
    if (player->last.step == STEP_MOVED || player->last.step == STEP_BUMPED)
        return role >= CODE_FOLLOW_PLAN && role <= CODE_PLAN_AGAIN;
    if (!player->last.expanded || role == CODE_NO_PATH)
        return false;
    return role == CODE_ELSE || (role >= CODE_WHILE_OPEN && role <= CODE_PATH_2_INSERT);
}

static int32_t row_of(const Pseudocode *code, CodeRole role) {
    int32_t row = 0;
    while (row + 1 < (int32_t)code->count && code->lines[row].role != role)
        row++;
    return row;
}

/* Returns the row that must be in sight. */
static int32_t anchor_of(const Player *player, const Pseudocode *code) {
    if (player->line != NULL)
        return row_of(code, player->line->role);
    if (is_in_last_tick(player, CODE_MOVE))
        return row_of(code, CODE_MOVE);
    return row_of(code, player->last.expanded ? CODE_CHOOSE : CODE_INITIALISE);
}

/* Returns the first row to show. A listing that is too long has a first page and a last, which
 * overlap. It turns as seldom as it can, and so stays on the last if that has the whole loop. */
static int32_t top_row(const Pseudocode *code, int32_t anchor, int32_t rows) {
    const int32_t last_page = most((int32_t)code->count - rows, 0);
    bool is_in_first_procedure = true;
    for (int32_t row = 1; row <= anchor; row++) {
        if (code->lines[row].role == CODE_HEADING)
            is_in_first_procedure = false;
    }
    const bool has_loop = last_page <= row_of(code, CODE_EACH_NEIGHBOUR);
    if (anchor >= last_page && (has_loop || !is_in_first_procedure))
        return last_page;
    return anchor < rows ? 0 : least(anchor - rows / 2, last_page);
}

static void draw_line(const Player *player, PaneArea row, const CodeLine *line) {
    const bool is_current = player->line != NULL && player->line->role == line->role;
    ColourRole role = line->role == CODE_HEADING ? ROLE_NOTICE : ROLE_PLAIN;
    if (is_current) {
        role = ROLE_PLAN;
        area_fill(row, glyph_of(' ', role));
        area_put(row, MARKER_COLUMN, 0, glyph_of('>', role));
    } else if (player->line == NULL && is_in_last_tick(player, line->role)) {
        area_put(row, MARKER_COLUMN, 0, glyph_of(either(row.canvas, THIN_DOWN, '|'), ROLE_STRONG));
    }
    if (line->number > 0)
        area_print(row, 0, 0, is_current ? role : ROLE_FAINT, "%2d", line->number);
    area_print(row, TEXT_COLUMN + CODE_INDENT * line->depth, 0, role, "%s", line->text);
}

void draw_code(const App *app, PaneArea area) {
    const Player *player = app_player(app);
    const Pseudocode code = pseudocode_of(&player->spec);
    const int32_t rows = area.rect.height - 1;
    const int32_t top = top_row(&code, anchor_of(player, &code), rows);
    Phrase title = {"Pseudocode"};
    if (code.source != NULL)
        phrase_add(&title, " (%s)", code.source);
    area_title(area, ROLE_PLAIN, title.text);
    if (top > 0)
        area_put(area, area.rect.width - 2, 0,
                 glyph_of(either(area.canvas, ARROW_NORTH, '^'), ROLE_STRONG));
    if (top + rows < (int32_t)code.count)
        area_put(area, area.rect.width - 1, 0,
                 glyph_of(either(area.canvas, ARROW_SOUTH, 'v'), ROLE_STRONG));
    for (int32_t y = 0; y < rows && top + y < (int32_t)code.count; y++)
        draw_line(player, area_part(area, (Rect){0, y + 1, area.rect.width, 1}),
                  &code.lines[top + y]);
}

/* Lists the latest of the rises so far. */
static void draw_rises(const Player *player, PaneArea area, const Script *script, size_t done) {
    area_title(area, ROLE_PLAIN, "Learned h");
    const size_t rows = (size_t)most(area.rect.height - 1, 0);
    const size_t first = done > rows ? done - rows : 0;
    for (size_t i = first; i < done; i++) {
        const Rise *rise = &script->rises[i];
        const bool is_current = i + 1 == done && player->line->role == CODE_LEARN;
        area_print(area, 2, (int32_t)(i - first) + 1, is_current ? ROLE_STRONG : ROLE_PLAIN,
                   "%s  h from %s to %s", describe_place(player->map, rise->at).text,
                   describe_value(rise->old_h).text, describe_value(rise->new_h).text);
    }
}

static void draw_neighbour(const Player *player, PaneArea row, const LineStep *line,
                           ColourRole role) {
    area_put(row, 0, 0, glyph_of(symbols_arrow(row.canvas, line->s.at, line->n.at), ROLE_FAINT));
    area_print(row, 2, 0, role, "%s  %s", describe_place(player->map, line->n.at).text,
               line_fate(line).text);
}

void draw_neighbours(const App *app, PaneArea area) {
    const Player *player = app_player(app);
    const LineCursor *cursor = &app->playback.stepper.cursor;
    Phrase title = {"Neighbours"};
    if (player->line == NULL) {
        area_title(area, ROLE_PLAIN, title.text);
        area_wrap(area_below(area, 1), ROLE_FAINT, "Step with . to see what becomes of each.");
        return;
    }
    const Script *script = walkthrough_script(cursor->walkthrough);
    if (player->line->role == CODE_LEARN || player->line->role == CODE_EACH_CLOSED) {
        draw_rises(player, area, script, script_rises_done(script, (size_t)cursor->line));
        return;
    }
    const size_t done = script_steps_done(script, (size_t)cursor->line);
    int32_t y = 0;
    for (size_t i = 0; i < done; i++) {
        const LineStep *line = &script->steps[i];
        const bool is_current = i + 1 == done;
        if (line->role == CODE_CLOSE)
            phrase_add(&title, " of %s", describe_place(player->map, line->s.at).text);
        if (line->has_s && line->has_n && (line->fate != FATE_PENDING || is_current)) {
            y++;
            draw_neighbour(player, area_below(area, y), line,
                           is_current ? ROLE_STRONG : ROLE_PLAIN);
        }
    }
    area_title(area, ROLE_PLAIN, title.text);
}

int32_t draw_code_legend(const App *app, PaneArea area) {
    static const struct {
        ColourRole role;
        char symbol; /* 0 for a line or an area, which has one only for want of colours */
        bool is_for_theta;
        const char *word;
    } ENTRIES[] = {{ROLE_OF_S, 's', false, "chosen"},        {ROLE_OF_N, 'n', false, "neighbour"},
                   {ROLE_OF_P, 'p', true, "parent"},         {ROLE_OF_PATH_1, 0, true, "path 1"},
                   {ROLE_OF_PATH_2, 0, true, "path 2"},      {ROLE_OF_TESTED, 0, true, "tested"},
                   {ROLE_NEW_WALL, '!', false, "wall found"}};
    const bool is_theta = app_player(app)->spec.algorithm == &theta_algorithm;
    int32_t x = 0;
    for (size_t i = 0; i < COUNT_OF(ENTRIES); i++) {
        if (ENTRIES[i].is_for_theta && !is_theta)
            continue;
        Glyph glyph = glyph_symbol(area.canvas, ENTRIES[i].role);
        if (ENTRIES[i].symbol == 0 && has_good_pixels(area.canvas))
            glyph.character = ' ';
        if (ENTRIES[i].symbol != 0)
            glyph.character = (unsigned char)ENTRIES[i].symbol;
        area_put(area, x, 0, glyph);
        x = area_print(area, x + 2, 0, ROLE_PLAIN, "%s", ENTRIES[i].word) + 2;
    }
    return x;
}
