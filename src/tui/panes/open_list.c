/* The open list: its best entries in order, with those that tie in f bracketed together. */
#include "tui/panes/panes.h"
#include "tui/picture/glyphs.h"

#include <math.h>
#include <string.h>

typedef enum {
    FIELD_PLACE,
    FIELD_F,
    FIELD_G,
    FIELD_H,
    FIELD_KEY,
    FIELD_STORED_G,
    FIELD_RHS,
    FIELD_ROOT
} OpenField;

static const char *const FIELD_NAMES[] = {
    [FIELD_PLACE] = "",  [FIELD_F] = "f",        [FIELD_G] = "g",     [FIELD_H] = "h",
    [FIELD_KEY] = "key", [FIELD_STORED_G] = "g", [FIELD_RHS] = "rhs", [FIELD_ROOT] = "root"};

enum { MOST_FIELDS = 5, LEAST_PLACE = 7, PLACE_UNDER_SIDE = 12, WIDEST_GAP = 4 };

typedef struct {
    OpenField fields[MOST_FIELDS];
    int count;
    int needed; /* how many of them are worth losing decimals for */
    int decimals;
    int32_t ends[MOST_FIELDS]; /* the column after each */
} OpenTable;

/* Returns the fields that suit the kind of node on the list. */
static OpenTable table_for(const Survey *survey) {
    static const OpenTable usual = {
        .fields = {FIELD_PLACE, FIELD_F, FIELD_G, FIELD_H}, .count = 4, .needed = 4};
    static const OpenTable keyed = {
        .fields = {FIELD_PLACE, FIELD_KEY, FIELD_STORED_G, FIELD_RHS, FIELD_H},
        .count = 5,
        .needed = 4};
    static const OpenTable rooted = {
        .fields = {FIELD_PLACE, FIELD_ROOT, FIELD_F, FIELD_G, FIELD_H}, .count = 5, .needed = 3};
    if (survey->best_count > 0 && survey->best[0].has_rhs)
        return keyed;
    return survey->best_count > 0 && survey->best[0].is_interval ? rooted : usual;
}

static Numeral number_of_field(double value, int decimals) {
    Numeral text = describe_value(value);
    if (isfinite(value))
        snprintf(text.text, sizeof text.text, "%.*f", decimals, value);
    return text;
}

/* An interval is written as in a trace, but without the brackets. */
static Numeral place_of_node(const Map *map, const Node *node) {
    const int32_t origin = map_origin(map);
    Numeral text = describe_place(map, node->at);
    if (node->is_interval)
        snprintf(text.text, sizeof text.text, "%g..%g,%d", round(100 * node->left) / 100 + origin,
                 round(100 * node->right) / 100 + origin, node->at.y + origin);
    return text;
}

static Numeral text_of_field(const Map *map, const Node *node, OpenField field, int decimals) {
    switch (field) {
    case FIELD_F:
        return number_of_field(node->f, decimals);
    case FIELD_G:
        return number_of_field(node->g, decimals);
    case FIELD_H:
        return number_of_field(node->h, decimals);
    case FIELD_KEY:
        return describe_key(node);
    case FIELD_STORED_G:
        return number_of_field(node->stored_g, decimals);
    case FIELD_RHS:
        return number_of_field(node->rhs, decimals);
    case FIELD_ROOT:
        return describe_place(map, node->parent);
    default:
        return place_of_node(map, node);
    }
}

static bool are_tied(const Survey *survey, size_t a, size_t b) {
    return a < survey->best_count && b < survey->best_count &&
           survey->best[a].before_f == survey->best[b].before_f &&
           fabs(survey->best[a].f - survey->best[b].f) < 1e-6;
}

static int32_t bracket_of(const ScreenCanvas *canvas, const Survey *survey, size_t index) {
    const bool above = index > 0 && are_tied(survey, index - 1, index);
    const bool below = are_tied(survey, index, index + 1);
    if (!above && !below)
        return ' ';
    if (above && below)
        return either(canvas, THIN_DOWN, '=');
    return either(canvas, above ? THIN_BOTTOM_LEFT : THIN_TOP_LEFT, '=');
}

/* Sets the ends of the fields. The first column is kept for the brackets. */
static void measure(OpenTable *table, const Player *player, int32_t room) {
    const Survey *survey = &player->survey;
    int32_t widths[MOST_FIELDS];
    int32_t spare = room - 1;
    /* The title stands over the places, and that of a side is longer. */
    const int32_t least_place = survey->has_sides ? clamp(room - 22, LEAST_PLACE, PLACE_UNDER_SIDE)
                                                  : clamp(room - 10, 3, LEAST_PLACE);
    for (int column = 0; column < table->count; column++) {
        const OpenField field = table->fields[column];
        widths[column] = column == 0 ? least_place : most((int32_t)strlen(FIELD_NAMES[field]), 2);
        for (size_t i = 0; i < survey->best_count; i++) {
            const Numeral text =
                text_of_field(player->map, &survey->best[i], field, table->decimals);
            widths[column] = most(widths[column], (int32_t)strlen(text.text));
        }
        spare -= widths[column];
    }
    const int32_t gap = clamp(spare / (table->count - 1), 1, WIDEST_GAP);
    table->ends[0] = 1 + widths[0];
    for (int column = 1; column < table->count; column++)
        table->ends[column] = table->ends[column - 1] + gap + widths[column];
}

/* Returns a table that fits in so many columns, with fewer decimals or fields if need be. */
static OpenTable fitted_table(const Player *player, int32_t room) {
    const Survey *survey = &player->survey;
    OpenTable table = table_for(survey);
    for (size_t i = 0; i < survey->best_count; i++) {
        const Node *node = &survey->best[i];
        if (node->g != floor(node->g) || node->f != floor(node->f))
            table.decimals = 2;
    }
    measure(&table, player, room);
    while (table.decimals > 0 && table.ends[table.needed - 1] > room) {
        table.decimals--;
        measure(&table, player, room);
    }
    while (table.count > 2 && table.ends[table.count - 1] > room)
        table.count--;
    return table;
}

/* Returns the fullest title that fits in so many columns. */
static Phrase title_of(const App *app, const OpenSection *section, int32_t room) {
    const Player *player = app_player(app);
    const char *name = "Open";
    if (player->survey.has_sides)
        name = section->from_goal ? "From goal" : "From start";
    Phrase brief = {""};
    Phrase whose = {""};
    Phrase counted = {""};
    phrase_add(&brief, "%s", name);
    phrase_add(&whose, "%s%s", name, app_racer_name(app, player, true));
    phrase_add(&counted, "%s (%s)", whose.text, describe_count(section->open_count).text);
    if (player->survey.has_open && (int32_t)strlen(counted.text) <= room)
        return counted;
    return (int32_t)strlen(whose.text) <= room ? whose : brief;
}

static void draw_heading(const App *app, PaneArea area, const OpenTable *table,
                         const OpenSection *section) {
    /* No rule runs between the names of the columns, where it would read as a minus sign. */
    area_title(area, ROLE_PLAIN, "");
    area_print(area, 0, 0, ROLE_PLAIN, "%*s", table->ends[table->count - 1] + 1, "");
    int32_t x = 0;
    if (app_player(app)->survey.has_sides) {
        area_put(area, 0, 0,
                 glyph_symbol(area.canvas, section->from_goal ? ROLE_OPEN_FROM_GOAL : ROLE_OPEN));
        x = 2;
    }
    const int32_t room = table->ends[1] - (int32_t)strlen(FIELD_NAMES[table->fields[1]]) - 1 - x;
    area_print(area, x, 0, ROLE_PLAIN, "%s", title_of(app, section, room).text);
    for (int column = 1; column < table->count; column++) {
        const char *name = FIELD_NAMES[table->fields[column]];
        area_print(area, table->ends[column] - (int32_t)strlen(name), 0, ROLE_FAINT, "%s", name);
    }
}

static void draw_entry(const Player *player, PaneArea row, const OpenTable *table, size_t entry,
                       ColourRole role) {
    if (player->spec.algorithm->picks == NULL)
        area_put(row, 0, 0, glyph_of(bracket_of(row.canvas, &player->survey, entry), ROLE_PLAIN));
    for (int column = 0; column < table->count && table->ends[column] <= row.rect.width; column++) {
        const Numeral text = text_of_field(player->map, &player->survey.best[entry],
                                           table->fields[column], table->decimals);
        if (column == 0)
            area_print(row, 1, 0, role, "%-*s", table->ends[0] - 1, text.text);
        else
            area_print(row, table->ends[column - 1], 0, role, "%*s",
                       table->ends[column] - table->ends[column - 1], text.text);
    }
}

static void draw_section(const App *app, PaneArea area, const OpenTable *table,
                         const OpenSection *section) {
    const Player *player = app_player(app);
    const Survey *survey = &player->survey;
    draw_heading(app, area, table, section);
    if (!survey->has_open)
        area_wrap(area_below(area, 1), ROLE_FAINT, "It is long: pause to see it.");
    for (size_t i = section->top; i < section->end; i++) {
        ColourRole role = i == survey->next_entry ? ROLE_STRONG : ROLE_PLAIN;
        if (i == app_open_entry(app))
            role = ROLE_CURSOR;
        const Rect row = {0, (int32_t)(i - section->top) + 1, area.rect.width, 1};
        draw_entry(player, area_part(area, row), table, i, role);
    }
}

void draw_open_list(const App *app, PaneArea area) {
    const OpenTable table = fitted_table(app_player(app), area.rect.width);
    OpenSection sections[MOST_OPEN_SECTIONS];
    const size_t count = app_open_sections(app, area.rect, sections);
    for (size_t i = 0; i < count; i++)
        draw_section(app, area_of(area.canvas, sections[i].rect), &table, &sections[i]);
}
