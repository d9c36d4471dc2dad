/* The legend: what the colours and symbols in the pictures mean, or the scale of a heat map. */
#include "search/algorithms.h"
#include "tui/panes/panes.h"
#include "tui/picture/glyphs.h"
#include "tui/picture/strokes.h"

#include <string.h>

typedef enum {
    FOR_ALL,
    FOR_FOG,
    FOR_KNOWN,
    FOR_TERRAIN,
    FOR_WATER,
    FOR_CURSOR,
    FOR_RIVAL,
    FOR_FAULTY_WALL,
    FOR_WALLED_RIVAL,
    FOR_OVERVIEW,
    FOR_BIDIRECTIONAL,
    FOR_IDA,
    FOR_JPS,
    FOR_ANYA,
    FOR_HELP
} Occasion;

/* Where there is no room for all, the last go first. */
static const struct {
    ColourRole role;
    Occasion occasion;
    const char *word, *meaning;
} ENTRIES[] = {
    {ROLE_RIVAL, FOR_RIVAL, "right choice", "at a trace's fault, the right choice"},
    {ROLE_NEW_WALL, FOR_WALLED_RIVAL, "unseen wall at the right choice", NULL},
    {ROLE_NEW_WALL, FOR_FAULTY_WALL, "wall in question", NULL},
    {ROLE_AGENT, FOR_FOG, "agent", "agent or start"},
    {ROLE_AGENT, FOR_KNOWN, "start", NULL},
    {ROLE_GOAL, FOR_ALL, "goal", "goal"},
    {ROLE_PLAN, FOR_FOG, "plan", "plan; + at a turning point"},
    {ROLE_PLAN, FOR_KNOWN, "path", NULL},
    {ROLE_OPEN, FOR_ALL, "open", "open"},
    {ROLE_CLOSED, FOR_ALL, "closed", "closed"},
    {ROLE_OPEN_FROM_GOAL, FOR_BIDIRECTIONAL, "goal's open", "bidirectional: goal's open; z closed"},
    {ROLE_CLOSED_FROM_GOAL, FOR_BIDIRECTIONAL, "goal's closed", NULL},
    {ROLE_MEETING, FOR_BIDIRECTIONAL, "meeting", "bidirectional: the best meeting"},
    {ROLE_BEYOND_BOUND, FOR_IDA, "beyond the bound", "ida: f is beyond the bound"},
    {ROLE_SCAN_ROW, FOR_JPS, "scan", "jps: scanned; also | \\ /"},
    {ROLE_SCAN_COLUMN, FOR_JPS, "scan", NULL},
    {ROLE_SCAN_FALLING, FOR_JPS, "diagonal", NULL},
    {ROLE_ROOT, FOR_ANYA, "root", "anya: the root"},
    {ROLE_CONE, FOR_ANYA, "cone", "anya: the cone that the root sees"},
    {ROLE_INTERVAL, FOR_ANYA, "interval", "anya: the interval just expanded"},
    {ROLE_SEARCHED + 1, FOR_OVERVIEW, "earlier", "in an overview, expanded earlier"},
    {ROLE_TRAIL, FOR_FOG, "trail", "trail"},
    {ROLE_CHAIN, FOR_CURSOR, "parents", "parents of the cursor's node"},
    {ROLE_WALL, FOR_ALL, "wall", "known wall"},
    {ROLE_UNSEEN_WALL, FOR_FOG, "unseen", "wall not yet seen"},
    {ROLE_NEW_WALL, FOR_FOG, "new", "wall that forced a search"},
    {ROLE_TERRAIN, FOR_TERRAIN, "price <1", "price below 1"},
    {ROLE_TERRAIN + 1, FOR_TERRAIN, "to 2", "price above 1, up to 2"},
    {ROLE_TERRAIN + 2, FOR_TERRAIN, "to 5", "price up to 5"},
    {ROLE_TERRAIN + 3, FOR_TERRAIN, ">5", "price above 5"},
    {ROLE_WATER, FOR_WATER, "water", "water: a journey is all afloat or dry"},
    {ROLE_FOG, FOR_FOG, "fog", "fog: not yet seen"},
    {ROLE_PLAN_UNSEEN, FOR_HELP, NULL, "plan, through a wall not yet seen"},
    {ROLE_OPEN_UNSEEN, FOR_HELP, NULL, "open, on a wall not yet seen"},
    {ROLE_CLOSED_UNSEEN, FOR_HELP, NULL, "closed, on a wall not yet seen"},
    {ROLE_FREE, FOR_HELP, NULL, "free"},
    {ROLE_EXPANDING, FOR_ALL, "expanding", "just expanded"},
};

static bool is_running(const App *app, const Algorithm *algorithm) {
    for (size_t i = 0; i < app->playback.count; i++) {
        if (app->playback.players[i].spec.algorithm == algorithm)
            return true;
    }
    return false;
}

static bool applies(const App *app, Occasion occasion) {
    const bool has_overview =
        occasion == FOR_OVERVIEW &&
        (scale_is_overview(app->view.scale) || pane_is_shown(app_layout(app).panes[PANE_OVERVIEW]));
    const bool walks = player_walks(app_player(app));
    const ReplayFault *fault = app_fault_in_view(app);
    const bool has_rival = fault != NULL && fault->has_rival;
    const bool has_wall = fault != NULL && fault->has_wall;
    const bool are_one = fault != NULL && strokes_wall_is_rival(fault, &app->view);
    const bool answers[] = {[FOR_ALL] = true,
                            [FOR_FOG] = walks,
                            [FOR_KNOWN] = !walks,
                            [FOR_TERRAIN] = map_has_terrain(&app->document.map),
                            [FOR_WATER] = app->document.map.beyond.words != NULL,
                            [FOR_CURSOR] = app->view.has_cursor,
                            [FOR_RIVAL] = has_rival,
                            [FOR_FAULTY_WALL] = has_wall && !are_one,
                            [FOR_WALLED_RIVAL] = are_one,
                            [FOR_OVERVIEW] =
                                has_overview && (walks || is_running(app, &ida_algorithm)),
                            [FOR_BIDIRECTIONAL] = is_running(app, &bidirectional_algorithm),
                            [FOR_IDA] = is_running(app, &ida_algorithm),
                            [FOR_JPS] = is_running(app, &jps_algorithm),
                            [FOR_ANYA] = is_running(app, &anya_algorithm),
                            [FOR_HELP] = false};
    return answers[occasion];
}

/* Returns a role as it looks in the pictures just now. */
static Glyph swatch_of(const App *app, const ScreenCanvas *canvas, ColourRole role) {
    const Pixel wall = {.role = role, .walls = ALL_WALL};
    if (role == ROLE_WALL && app->view.scale.high < SYMBOL_SCALE && !has_good_pixels(canvas))
        return glyph_of_pixels(canvas, wall, wall, false);
    return glyph_symbol(canvas, role);
}

/* Returns false if some entries did not fit. */
static bool draw_entries(const App *app, PaneArea area, Point room, int32_t swatch, int32_t gap) {
    Point at = {0, 0};
    for (size_t i = 0; i < COUNT_OF(ENTRIES); i++) {
        if (!applies(app, ENTRIES[i].occasion))
            continue;
        /* A line of pseudocode has its own uses for these two, and its own legend. */
        if (app_player(app)->line != NULL &&
            (ENTRIES[i].role == ROLE_EXPANDING || ENTRIES[i].role == ROLE_NEW_WALL))
            continue;
        if (at.x + swatch + 1 + (int32_t)strlen(ENTRIES[i].word) > room.x)
            at = (Point){0, at.y + 1};
        if (at.y >= room.y)
            return false;
        area_put(area, at.x + swatch - 1, at.y, glyph_of(' ', ENTRIES[i].role));
        area_put(area, at.x, at.y, swatch_of(app, area.canvas, ENTRIES[i].role));
        at.x = area_print(area, at.x + swatch + 1, at.y, ROLE_PLAIN, "%s", ENTRIES[i].word) + gap;
    }
    return true;
}

static void draw_heat_scale(HeatKind kind, PaneArea area, HeatRange heat) {
    const int32_t y = area.rect.height - 1;
    int32_t x = area_print(area, 0, 0, ROLE_STRONG, "%s: ", heat_title(kind));
    if (y > 0) /* the scale has a row of its own */
        x = 0;
    if (heat.least > heat.greatest) {
        area_print(area, x, y, ROLE_PLAIN, "none in view");
        return;
    }
    x = area_print(area, x, y, ROLE_PLAIN, "from %s ", describe_value(heat.least).text);
    for (int step = 0; step < (heat.least < heat.greatest ? HEAT_STEPS : 1); step++) {
        area_put(area, x++, y, glyph_symbol(area.canvas, (ColourRole)(ROLE_HEAT + step)));
        area_put(area, x++, y, glyph_of(' ', (ColourRole)(ROLE_HEAT + step)));
    }
    area_print(area, x, y, ROLE_PLAIN, " to %s", describe_value(heat.greatest).text);
}

void draw_legend(const App *app, PaneArea area, HeatRange heat) {
    const Point room = {area.rect.width, area.rect.height};
    if (app->view.overlay != HEAT_NONE) {
        draw_heat_scale(app->view.overlay, area, heat);
        return;
    }
    /* Short of room, the swatches narrow to one column, and then the gaps do. */
    if (draw_entries(app, area_nowhere(area), room, 2, 2))
        draw_entries(app, area, room, 2, 2);
    else if (draw_entries(app, area_nowhere(area), room, 1, 2))
        draw_entries(app, area, room, 1, 2);
    else
        draw_entries(app, area, room, 1, 1);
}

int32_t draw_whole_legend(PaneArea area, int32_t y) {
    enum { COLUMN = 40 };
    const int32_t columns = clamp(area.rect.width / COLUMN, 1, 2);
    int32_t count = 0;
    for (size_t i = 0; i < COUNT_OF(ENTRIES); i++) {
        if (ENTRIES[i].meaning == NULL)
            continue;
        const Point at = {count % columns * COLUMN + 1, y + count / columns};
        area_put(area, at.x, at.y, glyph_symbol(area.canvas, ENTRIES[i].role));
        area_print(area, at.x + 2, at.y, ROLE_PLAIN, "%s", ENTRIES[i].meaning);
        count++;
    }
    return y + (count + columns - 1) / columns;
}
