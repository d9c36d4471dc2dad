/* A figure's layout, its frame, and the layers that fill whole cells. */
#include "config.h"

#include "render/scene.h"

#include <math.h>

/* In pixels. */
enum {
    MAP_SIDE = 808, /* what the longer side aims for */
    LARGEST_CELL = 48,
    CELL_WITH_VALUES = 64,
    CELL_WITH_VERTEX_VALUES = 108,
    SMALLEST_RULED_CELL = 7,
    SMALLEST_DOTTED_CELL = 12,
    TICK_SPACING = 32,
    TITLE_HEIGHT = 32,
    TITLE_SIZE = 14,
    LABEL_SIZE = 11,
    MARGIN = 16
};

typedef bool CellTest(const Scene *scene, Point at);

static bool is_wall(const Scene *scene, Point at) {
    return grid_blocked(&scene->map->walls, at);
}

static bool is_unseen(const Scene *scene, Point at) {
    return run_knowledge(scene->runs[0], at) == KNOWN_NOTHING;
}

static bool is_unseen_floor(const Scene *scene, Point at) {
    return !is_wall(scene, at) && is_unseen(scene, at);
}

static bool is_hidden_wall(const Scene *scene, Point at) {
    return scene->options.seen && is_wall(scene, at) && is_unseen(scene, at);
}

static bool is_plain_wall(const Scene *scene, Point at) {
    return is_wall(scene, at) && !is_hidden_wall(scene, at);
}

static bool is_open(const Scene *scene, Point at) {
    return run_node(scene->runs[0], at).state == NODE_OPEN;
}

static bool is_closed(const Scene *scene, Point at) {
    return run_node(scene->runs[0], at).state == NODE_CLOSED;
}

static bool was_expanded(const Scene *scene, Point at) {
    return grid_blocked(scene->options.ever_expanded, at);
}

/* A rectangle for each stretch of a row keeps a large map's file small. A vertex is drawn as the
 * square around it. XML parsers limit an attribute's length, so each row has its own element. */
static void fill(const Scene *scene, const char *id, CellTest *test, bool vertices,
                 const char *style) {
    const Point near = scene->options.corner;
    const Point far = scene_far_corner(scene);
    const Spot zero = scene_pixel(scene, vertices ? (Spot){-0.5, -0.5} : (Spot){0, 0});
    fprintf(scene->out, "<g id='%s' transform='translate(%.2f %.2f) scale(%g)'%s%s>\n", id, zero.x,
            zero.y, scene->cell, style, scene->cell >= 1 ? " shape-rendering='crispEdges'" : "");
    for (int32_t y = near.y; y < far.y + vertices; y++) {
        bool begun = false;
        for (int32_t x = near.x; x < far.x + vertices; x++) {
            const int32_t first = x;
            while (x < far.x + vertices && test(scene, (Point){x, y}))
                x++;
            if (x == first)
                continue;
            fprintf(scene->out, "%sM%d %dh%dv1H%dz", begun ? "" : "<path d='", first, y, x - first,
                    first);
            begun = true;
        }
        fputs(begun ? "'/>\n" : "", scene->out);
    }
    fputs("</g>\n", scene->out);
}

static void draw_rules(const Scene *scene) {
    const Point size = scene->options.size;
    fputs("<path stroke='#808080' stroke-opacity='0.3' stroke-width='0.5' d='", scene->out);
    for (int32_t x = 1; x < size.x; x++)
        fprintf(scene->out, "M%g %gv%g", scene->origin.x + x * scene->cell, scene->origin.y,
                size.y * scene->cell);
    for (int32_t y = 1; y < size.y; y++)
        fprintf(scene->out, "M%g %gh%g", scene->origin.x, scene->origin.y + y * scene->cell,
                size.x * scene->cell);
    fputs("'/>\n", scene->out);
}

/* How far what is drawn on the outermost vertices reaches past the map. */
static double overhang(const Scene *scene) {
    return scene->on_vertices && scene->options.values ? scene->cell / 3 : MARGIN * 0.75;
}

/* Numbered like the map's file. */
static void draw_coordinates(const Scene *scene) {
    const int32_t step = (int32_t)svg_tick_step(fmax(1, TICK_SPACING / scene->cell));
    const Point near = scene->options.corner;
    const Point far = scene_far_corner(scene);
    const int32_t last = (far.x > far.y ? far.x : far.y) + 1;
    for (int32_t number = 0; number <= last; number += step) {
        const int32_t at = number - map_origin(scene->map);
        const Spot pixel = scene_node_pixel(scene, scene->on_vertices, (Spot){at, at});
        char label[16];
        snprintf(label, sizeof label, "%d", number);
        if (at >= near.x && at < far.x + scene->on_vertices)
            svg_text(scene->out, pixel.x, scene->origin.y - overhang(scene) - LABEL_SIZE / 2.0,
                     LABEL_SIZE, SVG_CENTRED SVG_FAINT, label);
        if (at >= near.y && at < far.y + scene->on_vertices)
            svg_text(scene->out, scene->origin.x - overhang(scene) - 2, pixel.y, LABEL_SIZE,
                     SVG_RIGHT SVG_FAINT, label);
    }
}

static bool draw_layers(const Scene *scene) {
    const FigureOptions *options = &scene->options;
    const bool dotted = scene->on_vertices && scene->cell >= SMALLEST_DOTTED_CELL;
    if (options->ever_expanded != NULL)
        fill(scene, "expanded", was_expanded, false, CLOSED_FILL);
    if (options->search && !dotted) {
        fill(scene, "open", is_open, scene->on_vertices, OPEN_FILL);
        fill(scene, "expanded", is_closed, scene->on_vertices, CLOSED_FILL);
    }
    if (options->seen) {
        fill(scene, "unseen", is_unseen_floor, false, UNSEEN_FILL);
        fill(scene, "hidden-walls", is_hidden_wall, false, HIDDEN_WALL_FILL);
    }
    fill(scene, "walls", is_plain_wall, false, WALL_FILL);
    if (scene->cell >= SMALLEST_RULED_CELL)
        draw_rules(scene);
    svg_box(scene->out, scene->origin.x, scene->origin.y, options->size.x * scene->cell,
            options->size.y * scene->cell, " fill='none' stroke='" SVG_INK "'");
    if (options->search && dotted && !options->values)
        scene_dots(scene);
    const bool ok = scene_paths(scene);
    if (options->values)
        scene_values(scene);
    scene_endpoints(scene);
    return ok;
}

/* Cuts a stretch of cells down to those that the map has. */
static void crop(int32_t *first, int32_t *count, int32_t side) {
    *first = *first < 0 || *count <= 0 ? 0 : *first < side ? *first : side - 1;
    if (*count <= 0 || *count > side - *first)
        *count = side - *first;
}

static void choose_layers(Scene *scene) {
    FigureOptions *options = &scene->options;
    const bool any = scene->run_count > 0;
    const World *world = any ? run_world(scene->runs[0]) : &cells_world;
    scene->on_vertices = any ? world->on_vertices : scene->map->format == MAP_VERTEX;
    options->values &=
        any && options->size.x <= FIGURE_VALUES_SIDE && options->size.y <= FIGURE_VALUES_SIDE;
    if (options->values)
        options->ever_expanded = NULL;
    options->search = options->values || (options->search && any && !options->ever_expanded);
    /* A search may pass through a hidden wall, whose values must stay legible. */
    options->seen = (options->seen || options->values) && world->has_agent;
}

static void choose_scale(Scene *scene) {
    const double fitting = MAP_SIDE / fmax(scene->options.size.x, scene->options.size.y);
    if (scene->options.values)
        scene->cell = scene->on_vertices ? CELL_WITH_VERTEX_VALUES : CELL_WITH_VALUES;
    else
        scene->cell = fitting < 1 ? fitting : fmin(ceil(fitting), LARGEST_CELL);
    scene->origin = (Spot){2 * MARGIN + overhang(scene), TITLE_HEIGHT + MARGIN + overhang(scene)};
}

/* Paths and arrows may lead out of the part that is drawn. */
static void begin_clip(const Scene *scene) {
    const double extra = overhang(scene);
    fputs("<clipPath id='view'>", scene->out);
    svg_box(scene->out, scene->origin.x - extra, scene->origin.y - extra,
            scene->options.size.x * scene->cell + 2 * extra,
            scene->options.size.y * scene->cell + 2 * extra, "");
    fputs("</clipPath>\n<g clip-path='url(#view)'>\n", scene->out);
}

bool figure_write(FILE *out, const Map *map, const Run *const *runs, size_t run_count,
                  const FigureOptions *options, Error *error) {
    Scene scene = {.map = map, .runs = runs, .run_count = run_count, .options = *options};
    crop(&scene.options.corner.x, &scene.options.size.x, map->walls.width);
    crop(&scene.options.corner.y, &scene.options.size.y, map->walls.height);
    choose_layers(&scene);
    choose_scale(&scene);

    const Spot far = scene_pixel(&scene, point_spot(scene_far_corner(&scene)));
    const double key_top = far.y + overhang(&scene) + MARGIN / 2.0;
    const Spot key = scene_key(&scene, key_top);
    const double title_end = scene.origin.x + svg_text_width(map->name, TITLE_SIZE);
    scene.out = out;
    svg_begin(out, fmax(fmax(far.x + overhang(&scene), title_end), key.x) + MARGIN,
              key.y + MARGIN / 2.0, map->name, "Drawn by " PACKAGE_STRING);
    svg_text(out, scene.origin.x, TITLE_HEIGHT / 2.0, TITLE_SIZE, SVG_BOLD, map->name);
    draw_coordinates(&scene);
    begin_clip(&scene);
    const bool ok = draw_layers(&scene);
    fputs("</g>\n", out);
    scene_key(&scene, key_top);
    svg_end(out);
    return ok || FAIL_MEMORY(error);
}
