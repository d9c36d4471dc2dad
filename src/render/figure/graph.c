/* The graphs that searches run on. */
#include "render/figure/graph.h"

enum { MOST_NODES = (FIGURE_VALUES_SIDE + 1) * (FIGURE_VALUES_SIDE + 1) };

/* Opens a group of edges. They have a middle lightness, so that one along a wall shows on both
 * sides. Smaller cells mean more edges, which are then drawn fainter. */
static void begin_edges(const Scene *scene, const char *id) {
    const double strength = fmin(scene->cell / 36, 1);
    fprintf(scene->out, "<g id='%s' stroke='%s' stroke-width='%.2f' stroke-opacity='%.2f'>\n", id,
            svg_rgb(paper(COLOUR_CHAIN)).text, 0.3 + strength, 0.2 + 0.7 * strength);
}

void graph_draw_sample(const Scene *scene, Spot from, double length) {
    begin_edges(scene, "sample-edge");
    svg_line(scene->out, from.x, from.y, from.x + length, from.y, "");
    fputs("</g>\n", scene->out);
}

static void draw_edge(const Scene *scene, Point from, Point to) {
    const Spot a = scene_node_pixel(scene, from), b = scene_node_pixel(scene, to);
    svg_line(scene->out, a.x, a.y, b.x, b.y, "");
}

void graph_draw_steps(const Scene *scene) {
    const Rules rules = spec_rules(run_spec(scene->run), scene->map);
    begin_edges(scene, "edges");
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Point from = scene_node(scene, i);
        if (!scene->on_corners && grid_blocked(&scene->map->walls, from))
            continue;
        Successor next[DIRECTION_COUNT];
        const size_t count = rules_successors(&rules, &scene->map->walls, from, next);
        for (size_t j = 0; j < count; j++) {
            size_t other = 0; /* an edge is drawn once, from its earlier end */
            if (!scene_node_number(scene, next[j].to, &other) || other > i)
                draw_edge(scene, from, next[j].to);
        }
    }
    fputs("</g>\n", scene->out);
}

static bool is_endpoint(const Scene *scene, Point vertex) {
    return point_equal(vertex, run_start(scene->run)) || point_equal(vertex, run_goal(scene->run));
}

/* Whether a wall's outline turns at the vertex, judged by the four cells round it. The vertices
 * along a wall's side would only bury the graph in edges. */
static bool is_corner_of_wall(const Grid *walls, Point vertex) {
    bool wall[4];
    for (int i = 0; i < 4; i++) {
        const Point cell = {vertex.x - i % 2, vertex.y - i / 2};
        wall[i] = grid_has_cell(walls, cell) && grid_blocked(walls, cell);
    }
    const bool rows_even = wall[0] == wall[1] && wall[2] == wall[3];
    const bool columns_even = wall[0] == wall[2] && wall[1] == wall[3];
    return !rows_even && !columns_even;
}

static bool is_joined(const Scene *scene, const Rules *rules, Point a, Point b) {
    Fault forth = {.from = point_spot(a), .to = point_spot(b)};
    Fault back = {.from = forth.to, .to = forth.from};
    return !scene->world->find_fault(rules, is_endpoint(scene, a), is_endpoint(scene, b), &forth) &&
           !scene->world->find_fault(rules, is_endpoint(scene, b), is_endpoint(scene, a), &back);
}

void graph_draw_visibility(const Scene *scene) {
    Point nodes[MOST_NODES];
    size_t count = 0;
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Point vertex = scene_node(scene, i);
        if (is_endpoint(scene, vertex) || is_corner_of_wall(&scene->map->walls, vertex))
            nodes[count++] = vertex;
    }
    const Rules rules = spec_rules(run_spec(scene->run), scene->map);
    begin_edges(scene, "visibility");
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (is_joined(scene, &rules, nodes[i], nodes[j]))
                draw_edge(scene, nodes[i], nodes[j]);
        }
    }
    fprintf(scene->out, "</g>\n<g id='corners'%s>\n", svg_fill(paper(COLOUR_CHAIN)).text);
    for (size_t i = 0; i < count; i++) {
        const Spot pixel = scene_node_pixel(scene, nodes[i]);
        fprintf(scene->out, "<circle cx='%.1f' cy='%.1f' r='%.1f'/>\n", pixel.x, pixel.y,
                sqrt(scene->cell) / 2.5);
    }
    fputs("</g>\n", scene->out);
}
