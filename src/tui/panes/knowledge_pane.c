/* The knowledge pane: what the agent has seen, and what the search holds. */
#include "tui/panes/paint.h"
#include "tui/panes/panes.h"

#include <math.h>

enum { HEAT_DIGITS = 9, LONGEST_CHAIN = 100000, VALUE_COLUMNS = 4 };

typedef struct {
    Painter painter;
    double coolest, hottest; /* of the overlay, among the nodes in view */
} KnowledgePainter;

static bool is_wall(const Painter *painter, Point cell) {
    return run_knowledge(painter->player->run, cell) == KNOWN_WALL;
}

/* Not finite where the overlay has nothing to show. */
static double heat_at(const Painter *painter, Point at) {
    const Heat heat = {painter->view->overlay, player_expansions, painter->player};
    return heat_value(&heat, painter->player->run, at);
}

static void measure_heat(KnowledgePainter *knowledge) {
    const Painter *painter = &knowledge->painter;
    for (Point at = {0, 0}; at.y < painter->port.size.y; at.y++) {
        for (at.x = 0; at.x < painter->port.size.x; at.x++) {
            const double heat = heat_at(painter, viewport_cell(&painter->port, at));
            if (isfinite(heat)) {
                knowledge->coolest = fmin(knowledge->coolest, heat);
                knowledge->hottest = fmax(knowledge->hottest, heat);
            }
        }
    }
}

/* A digit as well as a shade, so that it reads without colour. 0 is the agent. */
static Glyph heat_glyph(const KnowledgePainter *knowledge, double heat) {
    const double range = knowledge->hottest - knowledge->coolest;
    const double share = range > 0 ? (heat - knowledge->coolest) / range : 0;
    const int32_t digit = clamp((int32_t)lround(share * (HEAT_DIGITS - 1)), 0, HEAT_DIGITS - 1);
    return (Glyph){'1' + digit, (Role)(ROLE_HEAT + digit * HEAT_SHADES / HEAT_DIGITS)};
}

static Symbol symbol_at(const Painter *painter, Point at) {
    const Player *player = painter->player;
    const Knowledge knowledge =
        painter->view->vertices ? KNOWN_FREE : run_knowledge(player->run, at);
    if (knowledge == KNOWN_WALL)
        return SYMBOL_WALL;
    /* The search covers the trail while it runs, and the trail covers it afterward. */
    const bool on_trail = run_visited(player->run, at);
    const NodeState state = run_node(player->run, at).state;
    if (state != NODE_UNTOUCHED && (!on_trail || player->last.this_tick))
        return state == NODE_OPEN ? SYMBOL_OPEN : SYMBOL_CLOSED;
    return on_trail ? SYMBOL_TRAIL : knowledge == KNOWN_FREE ? SYMBOL_FREE : SYMBOL_UNSEEN;
}

static Glyph look(const Painter *painter, Point node) {
    const double heat = heat_at(painter, node);
    if (isfinite(heat))
        return heat_glyph((const KnowledgePainter *)painter, heat);
    return symbol_glyph(painter->area.canvas, symbol_at(painter, node));
}

static int32_t arrow_to_parent(const Canvas *canvas, const Node *node) {
    static const int32_t arrows[3][3] = {
        {0x2196, 0x2191, 0x2197}, {0x2190, ' ', 0x2192}, {0x2199, 0x2193, 0x2198}};
    static const char ascii[3][4] = {"\\^/", "< >", "/v\\"};
    const int32_t column = 1 + clamp(node->parent.x - node->at.x, -1, 1);
    const int32_t row = 1 + clamp(node->parent.y - node->at.y, -1, 1);
    return either(canvas, arrows[row][column], ascii[row][column]);
}

static void paint_value(const Painter *painter, Point at, Role role, char name, double value) {
    const int decimals = value == floor(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2;
    if (isfinite(value))
        area_print(painter->area, at.x + 2, at.y, role, "%c%-*.*f", name, VALUE_COLUMNS, decimals,
                   value);
}

/* Beside each node that the search has touched: g, h, f, and an arrow toward its parent. */
static void paint_values(const Painter *painter) {
    const Point first = viewport_cell(&painter->port, (Point){0, 0});
    const Point last = viewport_cell(&painter->port, painter->port.size);
    for (Point cell = first; cell.y <= last.y; cell.y++) {
        for (cell.x = first.x; cell.x <= last.x; cell.x++) {
            const Node node = run_node(painter->player->run, cell);
            if (node.state == NODE_UNTOUCHED ||
                (!painter->view->vertices && is_wall(painter, cell)))
                continue;
            const Point at = viewport_project(&painter->port, point_spot(cell));
            const Role role = node.state == NODE_OPEN ? ROLE_OPEN : ROLE_CLOSED;
            paint_value(painter, at, role, 'g', node.g);
            paint_value(painter, (Point){at.x, at.y + 1}, role, 'h', node.h);
            paint_value(painter, (Point){at.x, at.y + 2}, role, 'f', node.f);
            if (node.has_parent)
                area_put(painter->area, at.x, at.y + 1,
                         (Glyph){arrow_to_parent(painter->area.canvas, &node), ROLE_PLAIN});
        }
    }
}

static void paint_parents(const Painter *painter) {
    Node node = run_node(painter->player->run, painter->view->cursor);
    for (int i = 0; node.has_parent && i < LONGEST_CHAIN; i++) {
        const Spot from = point_spot(node.at);
        const Point at = viewport_project(&painter->port, point_spot(node.parent));
        if (painter->view->vertices && painter->view->zoom != ZOOM_VALUES) {
            paint_segment(painter, from, point_spot(node.parent), (Glyph){0, ROLE_CHAIN});
            paint_mark(painter, point_spot(node.parent), SYMBOL_CLOSED);
        }
        area_restyle(painter->area, at.x, at.y, ROLE_CHAIN);
        node = run_node(painter->player->run, node.parent);
    }
}

static void paint_expanding(const Painter *painter) {
    const Node *node = &painter->player->last.node;
    if (node->is_interval) {
        const Spot left = {node->left, node->at.y};
        const Glyph glyph = symbol_glyph(painter->area.canvas, SYMBOL_EXPANDING);
        paint_segment(painter, left, (Spot){node->right, node->at.y}, glyph);
    }
    paint_mark(painter, point_spot(node->at), SYMBOL_EXPANDING);
}

static Phrase title_of(const App *app, const KnowledgePainter *knowledge) {
    const Player *player = knowledge->painter.player;
    Phrase title = {""};
    if (app->playback.count > 1) {
        phrase_add(&title, "%c: ", player == app->playback.players ? 'A' : 'B');
        phrase_add_spec(&title, &player->spec);
    } else {
        phrase_add(&title, player->spec.algorithm->world->has_agent ? "Knowledge" : "Search");
    }
    if (app->view.overlay != HEAT_NONE)
        phrase_add(&title, ": %s", heat_name(app->view.overlay));
    if (knowledge->coolest <= knowledge->hottest) {
        phrase_add_value(&title, " 1=", knowledge->coolest);
        phrase_add_value(&title, " 9=", knowledge->hottest);
    } else if (app->view.overlay != HEAT_NONE) {
        phrase_add(&title, " (none in view)");
    }
    return title;
}

void draw_knowledge_pane(const App *app, const Player *player, Area area, Role title) {
    const View *view = &app->view;
    const Area inside = area_of(area.canvas, pane_inside(area.rect));
    KnowledgePainter knowledge = {.painter = {.area = inside,
                                              .port = view_through(view, app_layout(app).room),
                                              .view = view,
                                              .player = player,
                                              .is_wall = is_wall,
                                              .look = look},
                                  .coolest = INFINITY,
                                  .hottest = -INFINITY};
    const Painter *painter = &knowledge.painter;
    measure_heat(&knowledge);
    area_title(area, title, title_of(app, &knowledge).text);

    paint_ground(painter);
    /* Up close on a known map the path would hide the nodes, and the map pane has it. */
    const bool map_pane_shown = app->playback.count == 1 && !app->arrangement.maximised;
    const bool in_the_way =
        view->overlay != HEAT_NONE ||
        (!player->spec.algorithm->world->has_agent && view->zoom <= ZOOM_NORMAL);
    if (!in_the_way || !map_pane_shown)
        paint_route(painter, true);
    if (view->zoom == ZOOM_VALUES)
        paint_values(painter);
    if (view->has_cursor)
        paint_parents(painter);
    if (player->last.this_tick && !player_is_over(player))
        paint_expanding(painter);
    paint_landmarks(painter);
}
