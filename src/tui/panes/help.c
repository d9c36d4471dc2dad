/* The help page: every key, and the legend. */
#include "tui/actions/keys.h"
#include "tui/panes/paint.h"
#include "tui/panes/panes.h"

#include <string.h>

enum { COLUMN = 40, KEY_COLUMNS = 11, MOST_COLUMNS = 2 };

static void draw_binding(Area area, Point at, const Binding *binding) {
    int32_t x = at.x + 1;
    for (int i = 0; i < binding->named; i++) {
        char name[KEY_NAME_SIZE];
        input_name(binding->shortcuts[i].key, name);
        x = area_print(area, x, at.y, ROLE_STRONG, "%s ", name);
    }
    area_print(area, at.x + KEY_COLUMNS, at.y, ROLE_PLAIN, "%s", binding->help);
}

/* Each of these returns the row after its last. */
static int32_t draw_keys(Area area, int32_t y) {
    int32_t count = 0;
    while (binding_at((size_t)count) != NULL)
        count++;
    const int32_t columns = clamp(area.rect.width / COLUMN, 1, MOST_COLUMNS);
    const int32_t rows = (count + columns - 1) / columns;
    for (int32_t i = 0; i < count; i++)
        draw_binding(area, (Point){i / rows * COLUMN, y + i % rows}, binding_at((size_t)i));
    return y + rows;
}

static int32_t draw_legend(Area area, int32_t y) {
    const int32_t width = least(area.rect.width, MOST_COLUMNS * COLUMN);
    int32_t x = 1;
    for (Symbol symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
        if (x > 1 && x + 2 + (int32_t)strlen(symbol_meaning(symbol)) > width) {
            x = 1;
            y++;
        }
        area_put(area, x, y, symbol_glyph(area.canvas, symbol));
        x = area_print(area, x + 2, y, ROLE_PLAIN, "%s   ", symbol_meaning(symbol));
    }
    return y + 1;
}

static int32_t draw_page(Area area, int32_t y) {
    y = draw_keys(area, y);
    if (y >= 0)
        area_title(area_part(area, (Rect){0, y, area.rect.width, 1}), ROLE_STRONG, "Legend");
    return draw_legend(area, y + 1);
}

void draw_help(App *app, Area area) {
    const Area inside = area_of(area.canvas, pane_inside(area.rect));
    const int32_t rows = draw_page(area_part(inside, (Rect){0, 0, inside.rect.width, 0}), 0);
    const int32_t hidden = most(rows - inside.rect.height, 0);
    app->dialog.page_scroll = least(app->dialog.page_scroll, hidden);
    area_fill(area, (Glyph){' ', ROLE_PLAIN});
    area_title(area, ROLE_STRONG,
               hidden > 0 ? "Keys (arrows scroll, Esc closes)" : "Keys (Esc closes)");
    draw_page(inside, -app->dialog.page_scroll);
}
