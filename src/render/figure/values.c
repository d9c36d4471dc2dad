/* A figure's nodes one by one: as dots, or with g, h and f. */
#include "render/figure/values.h"

#include "render/figure/ground.h"

/* In pixels. */
enum { VALUE_SIZE = 12, BOX_WIDTH = 57, BOX_HEIGHT = 46, MARK_ROOM = 15, PADDING = 4 };
enum { CELL_WITH_WHOLES = 72, CELL_WITH_FRACTIONS = 88, CELL_WITH_BOXES = 124 };

#define OUTLINE " stroke='" SVG_FAINT_INK "' stroke-width='0.7'"

static void note_h(void *context, NodeEvent event, const Node *node) {
    const Scene *scene = context;
    size_t number = 0;
    if (event == NODE_EXPANDED && scene_node_number(scene, node->at, &number))
        scene->used_h[number] = node->h;
}

static bool has_learned(const Scene *scene) {
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Node node = run_node(scene->run, scene_node(scene, i));
        if (node.state == NODE_CLOSED && node.learned > 0)
            return true;
    }
    return false;
}

/* Learning overwrites h, so the run is made again, and watched. */
bool values_recall(Scene *scene, Error *error) {
    if (isnan(run_search_summary(scene->run).plan_length) || !has_learned(scene))
        return true;
    scene->used_h = memory_alloc(NULL, scene_node_count(scene), sizeof *scene->used_h);
    if (scene->used_h == NULL)
        return FAIL_MEMORY(error);
    const RunOptions options = {
        .expansions_only = true, .no_trail = true, .watcher = {note_h, scene}};
    Run *again = run_create(scene->map, run_spec(scene->run), &options, error);
    if (again == NULL)
        return false;
    while (run_status(again) == RUN_ACTIVE &&
           run_metrics(again).searches < run_metrics(scene->run).searches)
        run_step(again, UINT64_MAX);
    bool ok = true;
    if (run_status(again) == RUN_FAILED)
        ok = FAIL(error, "%s", run_failure(again));
    run_destroy(again);
    return ok;
}

double values_cell_size(const Scene *scene) {
    if (scene->on_corners)
        return CELL_WITH_BOXES;
    const Rules rules = spec_rules(run_spec(scene->run), scene->map);
    const bool fractions = rules_have_diagonals(&rules) || map_has_terrain(scene->map) ||
                           run_spec(scene->run)->weight != floor(run_spec(scene->run)->weight);
    return fractions ? CELL_WITH_FRACTIONS : CELL_WITH_WHOLES;
}

/* Draws one of Anya's intervals: a stretch of a row, and the cone in which its root sees it. */
static void draw_interval(const Scene *scene, const Node *node, Rgb colour) {
    const Spot left = scene_pixel(scene, (Spot){node->left, node->at.y});
    const Spot right = scene_pixel(scene, (Spot){node->right, node->at.y});
    const Spot root = scene_node_pixel(scene, node->parent);
    const double thickness = sqrt(scene->cell);
    fprintf(scene->out,
            "<path d='M%.1f %.1fL%.1f %.1fH%.1fz'%s fill-opacity='0.2' stroke-opacity='0.3'/>\n",
            root.x, root.y, left.x, left.y, right.x, svg_fill(colour).text);
    fprintf(scene->out, "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='%.1f'%s/>\n",
            left.x - thickness / 2, left.y - thickness / 2, right.x - left.x + thickness, thickness,
            thickness / 2, svg_fill(colour).text);
}

static bool same_interval(const Node *a, const Node *b) {
    return a->is_interval && b->is_interval && a->at.y == b->at.y && a->left == b->left &&
           a->right == b->right && point_equal(a->parent, b->parent);
}

/* Dots on the four corners of a small wall must not hide it. */
static double dot_radius(const Scene *scene) {
    return scene->on_corners ? fmax(fmin(sqrt(scene->cell) * 0.9, scene->cell / 4), 2) : 3.4;
}

void values_draw_dots(const Scene *scene) {
    fputs("<g id='nodes'" OUTLINE ">\n", scene->out);
    Node before = {0};
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Node node = run_node(scene->run, scene_node(scene, i));
        const Spot pixel = scene_node_pixel(scene, node.at);
        Rgb colour;
        if (!ground_node_colour(scene, node.at, &colour) || same_interval(&node, &before))
            continue;
        if (node.is_interval)
            draw_interval(scene, &node, colour);
        else
            fprintf(scene->out, "<circle cx='%.1f' cy='%.1f' r='%.1f'%s/>\n", pixel.x, pixel.y,
                    dot_radius(scene), svg_fill(colour).text);
        before = node;
    }
    fputs("</g>\n", scene->out);
}

/* A cell's corner holds five characters. A vertex's box holds one more, and shows decimals even for
 * a whole number, so that its three values line up. */
static int decimals_of(const Scene *scene, double value) {
    if (!scene->on_corners && fabs(value - round(value)) < 1e-6)
        return 0;
    const double short_below = scene->on_corners ? 100 : 10;
    if (value < short_below)
        return 2;
    return value < 10 * short_below ? 1 : 0;
}

/* Draws nothing for a value that the node does not have. */
static void put_value(const Scene *scene, const char *name, double value, Spot at,
                      const char *attributes) {
    if (!isfinite(value))
        return;
    char text[48];
    snprintf(text, sizeof text, "%s%.*f", name, decimals_of(scene, value), value);
    svg_text(scene->out, at.x, at.y, value < 10000 ? VALUE_SIZE : VALUE_SIZE * 0.7, attributes,
             text);
}

/* An endpoint's box reaches to one side, to leave the vertex itself to the mark. */
bool values_box(const Scene *scene, Point vertex, Box *box) {
    *box = (Box){-BOX_WIDTH / 2.0, -BOX_HEIGHT / 2.0, BOX_WIDTH / 2.0, BOX_HEIGHT / 2.0};
    if (point_equal(vertex, run_start(scene->run)) || point_equal(vertex, run_goal(scene->run))) {
        const bool leftward = vertex.x == scene->options.corner.x + scene->options.size.x;
        const double reach = MARK_ROOM + BOX_WIDTH - PADDING - 2;
        box->left = leftward ? -reach : -MARK_ROOM;
        box->right = leftward ? MARK_ROOM : reach;
    }
    return scene->on_corners && run_node(scene->run, vertex).state != NODE_UNTOUCHED;
}

static void draw_box(const Scene *scene, const Node *node, Point vertex) {
    Box box;
    if (!values_box(scene, vertex, &box))
        return;
    Rgb colour = paper(COLOUR_FREE);
    ground_node_colour(scene, vertex, &colour);
    const Point *ringed = scene->options.just_expanded;
    const Spot pixel = scene_node_pixel(scene, vertex);
    fprintf(scene->out, "<rect x='%.1f' y='%.1f' width='%g' height='%d' rx='5'%s",
            pixel.x + box.left, pixel.y + box.top, box.right - box.left, BOX_HEIGHT,
            svg_fill(colour).text);
    if (ringed != NULL && point_equal(*ringed, vertex))
        fprintf(scene->out, " class='just-expanded' stroke='%s' stroke-width='3.5'/>\n",
                svg_rgb(paper(COLOUR_EXPANDING)).text);
    else
        fputs(OUTLINE "/>\n", scene->out);

    const double line = VALUE_SIZE + 1;
    const double x = pixel.x + (box.right > MARK_ROOM ? box.right - PADDING - 1 : -MARK_ROOM);
    put_value(scene, "g ", node->g, (Spot){x, pixel.y - line}, SVG_RIGHT);
    put_value(scene, "h ", node->h, (Spot){x, pixel.y}, SVG_RIGHT);
    put_value(scene, "f ", node->f, (Spot){x, pixel.y + line}, SVG_RIGHT SVG_BOLD);
}

/* The values stand in the corners of a cell where textbooks put them. */
typedef enum { AT_G, AT_F, AT_H, AT_NEW_H } Corner;

static Spot corner_of(const Scene *scene, Spot middle, Corner corner) {
    const double side = scene->cell / 2.0 - PADDING, rise = side - VALUE_SIZE / 2.0;
    return (Spot){middle.x + (corner == AT_F || corner == AT_NEW_H ? side : -side),
                  middle.y + (corner == AT_H || corner == AT_NEW_H ? rise : -rise)};
}

#define NEW_H " class='new-h' font-style='italic'" SVG_RIGHT

/* Whether the search has an h. Without one, f would only repeat g, so neither is drawn. */
static bool has_h(const Scene *scene) {
    return !run_spec(scene->run)->algorithm->is_uninformed;
}

static void draw_cell(const Scene *scene, const Node *node, size_t number) {
    if (run_node_is_wall(scene->run, node->at))
        return;
    const Spot middle = scene_node_pixel(scene, node->at);
    const bool relearned = scene->used_h != NULL && node->state == NODE_CLOSED;
    const double h = relearned ? scene->used_h[number] : node->h;
    put_value(scene, "", node->g, corner_of(scene, middle, AT_G), "");
    if (!has_h(scene))
        return;
    put_value(scene, "", relearned ? node->g + h : node->f, corner_of(scene, middle, AT_F),
              SVG_RIGHT SVG_BOLD);
    put_value(scene, "", h, corner_of(scene, middle, AT_H), "");
    if (!relearned)
        return;
    const Spot at = corner_of(scene, middle, AT_NEW_H);
    if (node->h > h) {
        const double width = (floor(log10(node->h)) + 1) * VALUE_SIZE * 0.6 + PADDING;
        svg_box(scene->out, at.x + PADDING / 2.0 - width, at.y - 7, width, 14,
                " rx='3' fill='white'" OUTLINE);
    }
    put_value(scene, "", node->h, at, NEW_H);
}

void values_draw(const Scene *scene) {
    fputs("<g id='values'>\n", scene->out);
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Node node = run_node(scene->run, scene_node(scene, i));
        if (scene->on_corners)
            draw_box(scene, &node, scene_node(scene, i));
        else
            draw_cell(scene, &node, i);
    }
    fputs("</g>\n", scene->out);
}

static void put_name(const Scene *scene, Spot at, const char *attributes, const char *name) {
    svg_text(scene->out, at.x, at.y, VALUE_SIZE, attributes, name);
}

void values_draw_names(const Scene *scene, Spot middle) {
    svg_box(scene->out, middle.x - scene->cell / 2.0, middle.y - scene->cell / 2.0, scene->cell,
            scene->cell, " fill='none'" OUTLINE);
    put_name(scene, corner_of(scene, middle, AT_G), "", "g");
    if (!has_h(scene))
        return;
    put_name(scene, corner_of(scene, middle, AT_F), SVG_RIGHT SVG_BOLD, "f");
    put_name(scene, corner_of(scene, middle, AT_H), "", "h");
    if (scene->used_h != NULL)
        put_name(scene, corner_of(scene, middle, AT_NEW_H), NEW_H, "new h");
}
