/* The help: a page of keys in groups, and after it the legend and the algorithms by world. */
#include "tui/actions/keys.h"
#include "tui/panes/panes.h"

#include <string.h>

enum { COLUMN = 40, KEY_COLUMNS = 11, WORLD_COLUMNS = 12 };

static void draw_heading(PaneArea area, Point at, int32_t width, const char *heading) {
    if (at.y >= 0)
        area_title(area_part(area, (Rect){at.x, at.y, width, 1}), ROLE_NOTICE, heading);
}

static void draw_binding(PaneArea area, Point at, const Binding *binding) {
    int32_t x = at.x + 1;
    for (int i = 0; i < binding->named; i++) {
        char name[KEY_NAME_SIZE];
        input_name(binding->shortcuts[i].key, name);
        x = area_print(area, x, at.y, ROLE_STRONG, "%s ", name);
    }
    area_print(area, at.x + KEY_COLUMNS, at.y, ROLE_PLAIN, "%s", binding->help);
}

/* Each of these returns the row after its last. */
static int32_t draw_keys(PaneArea area, int32_t top) {
    int32_t count = 0;
    while (binding_at((size_t)count) != NULL)
        count++;
    Point at = {0, top};
    int32_t bottom = top;
    for (int32_t i = 0; i < count; i++, at.y++) {
        const Binding *binding = binding_at((size_t)i);
        /* The second column starts with the group that is nearest to the middle. */
        if (binding->named == 0 && at.x == 0 && 2 * (i + 1) >= count &&
            area.rect.width >= 2 * COLUMN)
            at = (Point){COLUMN, top};
        if (binding->named == 0)
            draw_heading(area, at, COLUMN - 1, binding->help);
        else
            draw_binding(area, at, binding);
        bottom = most(bottom, at.y + 1);
    }
    return bottom;
}

static int32_t draw_algorithms(PaneArea area, int32_t y) {
    const int32_t width = least(area.rect.width, 2 * COLUMN);
    int32_t x = 0;
    y--;
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Algorithm *algorithm = algorithm_at(i);
        const bool new_world = i == 0 || algorithm->world != algorithm_at(i - 1)->world;
        if (new_world || x + (int32_t)strlen(algorithm->name) > width) {
            y++;
            x = WORLD_COLUMNS;
        }
        if (new_world) {
            const char *summary = algorithm->world->summary;
            area_print(area, 1, y, ROLE_STRONG, "%.*s", (int)strcspn(summary, ":"), summary);
        }
        x = area_print(area, x, y, ROLE_PLAIN, "%s  ", algorithm->name);
    }
    return y + 1;
}

static int32_t draw_pages(PaneArea area, int32_t y) {
    const int32_t width = least(area.rect.width, 2 * COLUMN - 1);
    y = draw_keys(area, y);
    draw_heading(area, (Point){0, ++y}, width, "Legend");
    y = draw_whole_legend(area, y + 1);
    draw_heading(area, (Point){0, ++y}, width, "Algorithms, by world");
    return draw_algorithms(area, y + 1);
}

void draw_help(App *app, PaneArea area) {
    const PaneArea inside = area_below(area, 1);
    const int32_t hidden = most(draw_pages(area_nowhere(inside), 0) - inside.rect.height, 0);
    app->dialog.page_scroll = least(app->dialog.page_scroll, hidden);
    area_fill(area, glyph_of(' ', ROLE_PLAIN));
    const char *hint = "Esc closes";
    if (app->dialog.page_scroll < hidden)
        hint = "PgDn: Legend and algorithms   Esc closes";
    else if (hidden > 0)
        hint = "PgUp goes back   Esc closes";
    area_print(area, 0, 0, ROLE_BAR, " Keys   %-*s", area.rect.width, hint);
    draw_pages(inside, -app->dialog.page_scroll);
}
