/* Drawing cells, lines and marks at any zoom. */
#include "tui/panes/paint.h"

/* Each state has a character of its own, so none depends on colour. */
static const struct {
    const char *meaning;
    int32_t unicode;
    char ascii;
    Role role;
} SYMBOLS[SYMBOL_COUNT] = {
    [SYMBOL_AGENT] = {"agent or start", '0', '0', ROLE_AGENT},
    [SYMBOL_GOAL] = {"goal", '$', '$', ROLE_GOAL},
    [SYMBOL_WALL] = {"known wall", '#', '#', ROLE_PLAIN},
    [SYMBOL_HIDDEN_WALL] = {"wall not yet seen", 'H', 'H', ROLE_HIDDEN_WALL},
    [SYMBOL_FREE] = {"free", '.', '.', ROLE_GROUND},
    [SYMBOL_UNSEEN] = {"unseen", 0x2591, '~', ROLE_GROUND},
    [SYMBOL_PLAN] = {"plan", '*', '*', ROLE_PATH},
    [SYMBOL_TRAIL] = {"trail", 0x2022, ':', ROLE_TRAIL},
    [SYMBOL_OPEN] = {"open", 'o', 'o', ROLE_OPEN},
    [SYMBOL_CLOSED] = {"closed", 'x', 'x', ROLE_CLOSED},
    [SYMBOL_EXPANDING] = {"being expanded", '@', '@', ROLE_CURRENT},
    [SYMBOL_TURN] = {"turning point", '+', '+', ROLE_PATH},
};

Glyph symbol_glyph(const Canvas *canvas, Symbol symbol) {
    return (Glyph){either(canvas, SYMBOLS[symbol].unicode, SYMBOLS[symbol].ascii),
                   SYMBOLS[symbol].role};
}

const char *symbol_meaning(Symbol symbol) {
    return SYMBOLS[symbol].meaning;
}

/* Between vertices, a character on a grid line is wall only if the cells on both sides are. */
static Glyph between_vertices(const Painter *painter, Point cell, Point offset) {
    const Point size = painter->port.scale.characters;
    const bool on_vertex = offset.x == 0 && offset.y == 0;
    const int32_t left = cell.x - (offset.x == 0 && size.y > 1);
    const int32_t above = cell.y - (offset.y == 0 && size.y > 1);
    const Glyph node = on_vertex ? painter->look(painter, cell) : (Glyph){' ', ROLE_PLAIN};
    const bool wall = grid_has_cell(&painter->player->map->walls, cell) &&
                      painter->is_wall(painter, cell) &&
                      painter->is_wall(painter, (Point){left, above}) &&
                      painter->is_wall(painter, (Point){left, cell.y}) &&
                      painter->is_wall(painter, (Point){cell.x, above});
    /* Where a vertex has a character of its own, its state shows even beside a wall. */
    const bool state_wins = on_vertex && size.x > 1 && node.role != ROLE_GROUND;
    return wall && !state_wins ? symbol_glyph(painter->area.canvas, SYMBOL_WALL) : node;
}

static Glyph close_glyph(const Painter *painter, Point at) {
    const Viewport *port = &painter->port;
    const Point cell = viewport_cell(port, at);
    const Point offset = {(at.x + port->corner.x) % port->scale.characters.x,
                          (at.y + port->corner.y) % port->scale.characters.y};
    if (painter->view->vertices)
        return between_vertices(painter, cell, offset);
    if ((offset.x == 0 && offset.y == 0) || painter->is_wall(painter, cell))
        return painter->look(painter, cell);
    return (Glyph){' ', ROLE_PLAIN};
}

static int32_t dots_character(const Canvas *canvas, uint32_t dots, Point grid) {
    static const int32_t half_blocks[] = {' ', 0x2580, 0x2584, 0x2588};
    /* Dots come in column by column, but Braille numbers its bottom row last. */
    const uint32_t braille = (dots & 0x87) | (dots & 0x70) >> 1 | (dots & 0x08) << 3;
    if (canvas->ascii)
        return "',;%#"[count_bits(dots) * 4 / (grid.x * grid.y)];
    return grid.x == 1 ? half_blocks[dots % COUNT_OF(half_blocks)] : 0x2800 + (int32_t)braille;
}

/* Walls become dots, one sampled cell each, in the colour of the search's state there. */
static Glyph far_glyph(const Painter *painter, Point at) {
    const Point first = viewport_cell(&painter->port, at);
    const Point cells = painter->port.scale.cells;
    const Point grid = {least(cells.x, 2), least(cells.y, 4)};
    uint32_t dots = 0;
    Point sample = first;
    for (int32_t i = 0; i < grid.x * grid.y; i++) {
        const Point cell = {first.x + i / grid.y * (cells.x / grid.x),
                            first.y + i % grid.y * (cells.y / grid.y)};
        if (!grid_has_cell(&painter->player->map->walls, cell))
            continue;
        if (painter->is_wall(painter, cell))
            dots |= 1U << i;
        else
            sample = cell;
    }
    const Glyph state = painter->look(painter, sample);
    const bool plain = state.role == ROLE_GROUND || state.role == ROLE_HIDDEN_WALL;
    if (dots == 0 || state.role >= ROLE_HEAT)
        return state.character == '.' ? (Glyph){' ', ROLE_PLAIN} : state;
    return (Glyph){dots_character(painter->area.canvas, dots, grid),
                   plain ? ROLE_PLAIN : state.role};
}

void paint_ground(const Painter *painter) {
    const bool far = painter->view->zoom > ZOOM_NORMAL;
    for (Point at = {0, 0}; at.y < painter->port.size.y; at.y++) {
        for (at.x = 0; at.x < painter->port.size.x; at.x++)
            area_put(painter->area, at.x, at.y,
                     far ? far_glyph(painter, at) : close_glyph(painter, at));
    }
}

void paint_mark(const Painter *painter, Spot spot, Symbol symbol) {
    const Point at = viewport_project(&painter->port, spot);
    area_put(painter->area, at.x, at.y, symbol_glyph(painter->area.canvas, symbol));
}

static int32_t share(int32_t whole, int32_t step, int32_t steps) {
    const int64_t twice = 2 * (int64_t)whole * step;
    return (int32_t)((twice + (whole < 0 ? -steps : steps)) / (2 * (int64_t)steps));
}

void paint_segment(const Painter *painter, Spot from, Spot to, Glyph glyph) {
    const Point first = viewport_project(&painter->port, from);
    const Point last = viewport_project(&painter->port, to);
    const Point span = {last.x - first.x, last.y - first.y};
    const int32_t steps = most(most(abs(span.x), abs(span.y)), 1);
    const int32_t slant = (span.x > 0) == (span.y > 0) ? '\\' : '/';
    Point previous = first;
    for (int32_t step = 1; step <= steps; step++) {
        const Point at = {first.x + share(span.x, step, steps),
                          first.y + share(span.y, step, steps)};
        const int32_t stroke = at.y == previous.y ? '-' : at.x == previous.x ? '|' : slant;
        area_put(painter->area, at.x, at.y,
                 (Glyph){glyph.character != 0 ? glyph.character : stroke, glyph.role});
        previous = at;
    }
}

static void paint_marks(const Painter *painter, const Path *path, Symbol symbol) {
    for (size_t i = 0; i < path->count; i++)
        paint_mark(painter, path->spots[i], symbol);
}

static void paint_lines(const Painter *painter, const Path *path) {
    for (size_t i = 1; i < path->count; i++)
        paint_segment(painter, path->spots[i - 1], path->spots[i], (Glyph){0, ROLE_PATH});
    for (size_t i = 1; i + 1 < path->count; i++) {
        if (path_turns(&(Path){.spots = &path->spots[i - 1], .count = 3}) > 0)
            paint_mark(painter, path->spots[i], SYMBOL_TURN);
    }
}

/* If memory is short, as much of a path is drawn as could be had. */
void paint_route(const Painter *painter, bool with_plan) {
    const Run *run = painter->player->run;
    const bool far = painter->view->zoom > ZOOM_NORMAL;
    Path path = {0};
    if (!run_world(run)->has_agent) {
        run_path(run, &path);
        paint_lines(painter, &path);
    } else if (far) { /* closer in, the ground shows the trail */
        run_path(run, &path);
        paint_marks(painter, &path, SYMBOL_TRAIL);
    }
    if (with_plan || far) {
        run_plan(run, &path);
        paint_marks(painter, &path, SYMBOL_PLAN);
    }
    path_free(&path);
}

void paint_landmarks(const Painter *painter) {
    const Run *run = painter->player->run;
    const Point agent = viewport_project(&painter->port, point_spot(run_agent(run)));
    paint_mark(painter, point_spot(run_goal(run)), SYMBOL_GOAL);
    /* When they only share a character, the goal steps aside so that both stay visible. */
    if (point_equal(agent, viewport_project(&painter->port, point_spot(run_goal(run)))) &&
        !point_equal(run_agent(run), run_goal(run)))
        area_put(painter->area, agent.x > 0 ? agent.x - 1 : 1, agent.y,
                 symbol_glyph(painter->area.canvas, SYMBOL_GOAL));
    paint_mark(painter, point_spot(run_agent(run)), SYMBOL_AGENT);
    if (painter->view->has_cursor) {
        const Point at = viewport_project(&painter->port, point_spot(painter->view->cursor));
        area_restyle(painter->area, at.x, at.y, ROLE_CURSOR);
    }
}
