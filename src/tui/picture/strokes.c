/* The thin things of a picture. */
#include "tui/picture/strokes.h"

#include "tui/picture/features.h"
#include "tui/picture/line.h"

#include <math.h>

enum { LONGEST_CHAIN = 100000 };

/* Between cells a segment goes diagonally and then straight, as a jump does from its parent. */
static void paint_segment(const MapPicture *picture, Spot from, Spot to, ColourRole role) {
    if (picture->port.on_vertices) {
        line_draw(picture, from, to, role);
        return;
    }
    const Point end = {(int32_t)to.x, (int32_t)to.y};
    Point cell = {(int32_t)from.x, (int32_t)from.y};
    for (; !point_equal(cell, end); cell = point_step(cell, direction_toward(cell, end)))
        raster_paint_cell(picture, cell, role);
    raster_paint_cell(picture, end, role);
}

/* Returns how many steps of the route from here cannot matter, because they stay out of sight or
 * within one pixel. */
static size_t steps_to_skip(const MapPicture *picture, Spot spot) {
    const Viewport *port = &picture->port;
    const Spot at = viewport_place(port, spot);
    const double outside =
        fmax(fmax(-at.x, at.x - port->rect.width), fmax(-at.y, at.y - 2 * port->rect.height));
    const double pixels_a_cell = (double)port->scale.high / port->scale.cells;
    const double pixels = fmax(outside - pixels_a_cell, 0.5);
    return (size_t)(pixels / pixels_a_cell / picture->player->survey.longest_step);
}

static void paint_route(const MapPicture *picture) {
    const Path *route = &picture->player->survey.route;
    for (size_t i = 0; i + 1 < route->count;) {
        paint_segment(picture, route->spots[i], route->spots[i + 1], ROLE_PLAN);
        const size_t skipped = steps_to_skip(picture, route->spots[i]);
        i += skipped > 1 ? skipped : 1;
    }
}

static bool is_untouched(const MapPicture *picture, Point at) {
    const Pixel *pixel = raster_pixel(picture, at);
    if (pixel == NULL || pixel->walls >= 2)
        return false;
    return role_is_searched(pixel->role) || (pixel->role >= ROLE_FOG && pixel->role < ROLE_WATER);
}

/* Without the open list, the frontier is taken to be where the closed area meets open ground. */
static void outline_closed_area(const MapPicture *picture) {
    const Rect rect = picture->port.rect;
    for (int32_t i = 0; i < 2 * rect.height * rect.width; i++) {
        const Point at = {i % rect.width, i / rect.width};
        const ColourRole role = picture->pixels[i].role;
        if (role != ROLE_CLOSED && role != ROLE_CLOSED_FROM_GOAL)
            continue;
        for (Direction side = EAST; side <= NORTH; side++) {
            if (is_untouched(picture, point_step(at, side)))
                picture->pixels[i].role = role == ROLE_CLOSED ? ROLE_OPEN : ROLE_OPEN_FROM_GOAL;
        }
    }
}

/* Paints every open node in an overview, where sampling would leave gaps in a thin frontier. */
static void paint_frontier(const MapPicture *picture) {
    const Survey *survey = &picture->player->survey;
    const bool searching = picture->player->last.step == STEP_SEARCHED;
    if (!survey->has_open)
        outline_closed_area(picture);
    for (size_t i = 0; i < survey->frontier_count; i++) {
        const FrontierNode node = survey->frontier[i];
        Pixel *pixel = raster_pixel(picture, viewport_pixel(&picture->port, node.at));
        if (pixel != NULL && pixel->walls <= 2 && (searching || pixel->role != ROLE_TRAIL))
            pixel->role = node.from_goal ? ROLE_OPEN_FROM_GOAL : ROLE_OPEN;
    }
}

static void paint_parents(const MapPicture *picture) {
    const Run *run = picture->player->run;
    Node node = run_node(run, picture->view->cursor);
    for (int i = 0; node.has_parent && i < LONGEST_CHAIN; i++) {
        paint_segment(picture, point_spot(node.parent), point_spot(node.at), ROLE_CHAIN);
        if (point_equal(node.at, node.parent))
            break;
        node = run_node(run, node.parent);
    }
}

/* Whether the story names the last expansion. */
static bool is_expanding(const MapPicture *picture) {
    const Player *player = picture->player;
    return picture->shows_search && player->last.expanded &&
           (run_status(player->run) == RUN_ACTIVE || run_status(player->run) == RUN_REACHED ||
            picture->fault != NULL);
}

bool strokes_wall_is_rival(const ReplayFault *fault, const MapView *view) {
    return fault->has_wall && fault->has_rival && !view->world->on_vertices &&
           point_equal(fault->wall, fault->rival);
}

size_t strokes_marks(const MapPicture *picture, NodeMark marks[MOST_MARKS]) {
    if (picture->player->line != NULL)
        return code_marks(picture, marks);
    const Player *player = picture->player;
    const Node *node = &player->node;
    const ReplayFault *fault = picture->fault;
    const Obstacle obstacle = player_obstacle(player);
    size_t count = 0;
    if (picture->shows_search && obstacle.exists && fault == NULL && picture->frame.width == 0)
        marks[count++] = (NodeMark){obstacle.wall, ROLE_NEW_WALL};
    if (is_expanding(picture) && node->has_parent && node->via != VIA_EDGE)
        marks[count++] = (NodeMark){node->parent, ROLE_CHAIN};
    if (is_expanding(picture))
        marks[count++] = (NodeMark){node->at, ROLE_EXPANDING};
    if (picture->shows_search && player->survey.insight.feature_count > 0) {
        const Feature *feature = &player->survey.insight.features[0];
        if (feature->kind != FEATURE_SCAN)
            marks[count++] =
                (NodeMark){feature->from, feature->kind == FEATURE_CONE ? ROLE_ROOT : ROLE_MEETING};
    }
    marks[count++] = (NodeMark){run_goal(player->run), ROLE_GOAL};
    marks[count++] = (NodeMark){run_agent(player->run), ROLE_AGENT};
    if (fault != NULL && fault->has_rival)
        marks[count++] = (NodeMark){fault->rival, ROLE_RIVAL};
    /* One cell may be both. Then the truth shows it as a wall, and the knowledge as the choice. */
    if (fault != NULL && fault->has_wall &&
        (picture->shows_truth || !strokes_wall_is_rival(fault, picture->view)))
        marks[count++] = (NodeMark){fault->wall, ROLE_NEW_WALL};
    return count;
}

bool strokes_has_label(const MapPicture *picture, Point node) {
    const Run *run = picture->player->run;
    return picture->port.has_values && picture->shows_search && !run_node_is_wall(run, node) &&
           (run_node(run, node).state != NODE_UNTOUCHED || code_marks_is_n(picture, node));
}

/* A vertex's values stand in a box of its own, which lines run up to and never across. */
static void paint_label(const MapPicture *picture, Point vertex, ColourRole role) {
    const Point middle = viewport_character(&picture->port, vertex);
    const Point first = {middle.x - LABEL_WIDTH / 2, 2 * (middle.y - LABEL_HEIGHT / 2)};
    for (int32_t y = 0; y < 2 * LABEL_HEIGHT; y++) {
        for (int32_t x = 0; x < LABEL_WIDTH; x++) {
            Pixel *pixel = raster_pixel(picture, (Point){first.x + x, first.y + y});
            if (pixel != NULL)
                *pixel = (Pixel){.role = role};
        }
    }
}

static void paint_labels(const MapPicture *picture) {
    const Rect nodes = viewport_nodes(&picture->port, picture->view);
    for (Point node = {0, nodes.y}; node.y <= nodes.y + nodes.height; node.y++) {
        for (node.x = nodes.x; node.x <= nodes.x + nodes.width; node.x++) {
            if (!strokes_has_label(picture, node))
                continue;
            const Pixel *under = raster_pixel(picture, viewport_pixel(&picture->port, node));
            const bool is_on_line =
                under != NULL && under->role > ROLE_CONE && under->role != ROLE_NEW_WALL;
            const ColourRole role = is_on_line ? under->role : raster_state(picture, node);
            paint_label(picture, node, role != ROLE_PLAIN ? role : ROLE_FREE);
        }
    }
}

static void paint_marks(const MapPicture *picture) {
    NodeMark marks[MOST_MARKS];
    const size_t count = strokes_marks(picture, marks);
    for (size_t i = 0; i < count; i++) {
        if (!picture->port.on_vertices || marks[i].role == ROLE_NEW_WALL)
            raster_paint_cell(picture, marks[i].node, marks[i].role);
    }
    /* The values of a vertex stand in front of a marked wall, and a marked vertex colours them. */
    if (picture->port.on_vertices && picture->port.has_values) {
        paint_labels(picture);
        for (size_t i = 0; i < count; i++) {
            if (marks[i].role != ROLE_NEW_WALL && strokes_has_label(picture, marks[i].node))
                paint_label(picture, marks[i].node, marks[i].role);
        }
    }
    Pixel *cursor = raster_pixel(picture, viewport_pixel(&picture->port, picture->view->cursor));
    if (picture->view->has_cursor && !picture->port.has_symbols && cursor != NULL)
        cursor->role = ROLE_CURSOR;
}

/* Clears the last row and column of each large cell, or cells of one colour would run together. The
 * gutter around the cursor is its frame. */
static void paint_gutters(const MapPicture *picture) {
    const Viewport *port = &picture->port;
    const int32_t side = port->scale.wide;
    const Rect cell = viewport_pixels(port, picture->view->cursor);
    Rect frame = {0};
    if (picture->view->has_cursor)
        frame = (Rect){cell.x - 1, cell.y - 1, side + 1, side + 1};
    for (Point at = {0, 0}; at.y < 2 * port->rect.height; at.y++) {
        for (at.x = 0; at.x < port->rect.width; at.x++) {
            if ((at.x + port->corner.x + 1) % side == 0 || (at.y + port->corner.y + 1) % side == 0)
                *raster_pixel(picture, at) =
                    (Pixel){.role = rect_has(frame, at) ? ROLE_CURSOR : ROLE_PLAIN};
        }
    }
}

void strokes_draw(const MapPicture *picture) {
    const Viewport *port = &picture->port;
    const bool bare = picture->shows_search && picture->view->overlay == HEAT_NONE;
    if (bare && scale_is_overview(port->scale))
        paint_frontier(picture);
    if (bare)
        features_draw(picture);
    /* A path found is part of the truth, but an agent's plan is only its belief. */
    if (bare || (!picture->shows_search && !player_walks(picture->player)))
        paint_route(picture);
    if (picture->shows_search && picture->view->has_cursor)
        paint_parents(picture);
    code_marks_draw_ways(picture);
    paint_marks(picture);
    if (!port->on_vertices && port->scale.wide >= VALUES_SCALE)
        paint_gutters(picture);
}
