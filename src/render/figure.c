/* A figure's layout and frame, and the order of its layers. */
#include "config.h"

#include "render/figure.h"

#include "grid/typed_point.h"
#include "render/figure/arrows.h"
#include "render/figure/graph.h"
#include "render/figure/ground.h"
#include "render/figure/key.h"
#include "render/figure/paths.h"
#include "render/figure/survey.h"
#include "render/figure/values.h"

/* In pixels. */
enum {
    MAP_SIDE = 808, /* what the longer side aims for */
    LARGEST_CELL = 96,
    SMALLEST_RULED_CELL = 10,
    TICK_SPACING = 36,
    LETTER_SPACING = 18,
    TITLE_HEIGHT = 34,
    TITLE_SIZE = 15,
    LABEL_SIZE = 12,
    MARGIN = 16
};

/* How far what is drawn on the outermost nodes reaches past the map. */
static double overhang(const Scene *scene) {
    if (scene->on_corners && scene->options.values)
        return scene->cell / 4;
    return fmax(mark_radius(scene) * 1.3 - (scene->on_corners ? 0 : scene->cell / 2), 3);
}

static void draw_frame(const Scene *scene) {
    const Point size = scene->options.size;
    const bool parts_numbers = scene->options.values && !scene->on_corners;
    const bool under_lines =
        scene->on_corners &&
        (scene->options.values || scene->options.visibility || scene->options.edges);
    if (scene->cell >= SMALLEST_RULED_CELL) {
        fprintf(scene->out, "<path stroke='#808080' stroke-opacity='%g' stroke-width='%g' d='",
                parts_numbers ? 0.9 : 0.4, parts_numbers ? 1 : 0.6);
        for (int32_t x = 1; x < size.x; x++)
            fprintf(scene->out, "M%g %gv%g", scene->origin.x + x * scene->cell, scene->origin.y,
                    size.y * scene->cell);
        for (int32_t y = 1; y < size.y; y++)
            fprintf(scene->out, "M%g %gh%g", scene->origin.x, scene->origin.y + y * scene->cell,
                    size.x * scene->cell);
        fputs("'/>\n", scene->out);
    }
    svg_box(scene->out, scene->origin.x, scene->origin.y, size.x * scene->cell,
            size.y * scene->cell,
            under_lines ? " fill='none' stroke='#b0b0b0'" : " fill='none' stroke='" SVG_INK "'");
}

/* Numbered like the map's file, or named like the handouts. */
static void draw_coordinates(const Scene *scene) {
    const bool letters = scene->options.letters;
    const double spacing = letters && scene->cell >= LETTER_SPACING ? 0 : TICK_SPACING;
    const int32_t step = (int32_t)svg_tick_step(fmax(1, spacing / scene->cell));
    const int32_t origin = letters ? 1 : map_origin(scene->map);
    const Point near = scene->options.corner, nodes = scene_nodes(scene);
    const double gap = overhang(scene) + 3;
    for (int32_t number = 0; number <= GRID_MAX_SIDE + 1; number += step) {
        const int32_t at = number - origin;
        const Spot pixel = scene_node_pixel(scene, (Point){at, at});
        char label[16];
        snprintf(label, sizeof label, "%d", number);
        if (at >= near.x && at < near.x + nodes.x)
            svg_text(scene->out, pixel.x, scene->origin.y - gap - LABEL_SIZE / 2.0, LABEL_SIZE,
                     SVG_CENTRED SVG_FAINT, label);
        if (at >= near.y && at < near.y + nodes.y)
            svg_text(scene->out, scene->origin.x - gap - 2, pixel.y, LABEL_SIZE,
                     SVG_RIGHT SVG_FAINT, letters ? point_name((Point){0, at}).row : label);
    }
}

static void draw_marks(const Scene *scene) {
    for (FigureMark mark = 0; mark < MARKS; mark++) {
        Point at;
        size_t number = 0;
        const bool is_box = mark == MARK_EXPANDED && scene->on_corners && scene->options.values;
        if (!is_box && mark_place(scene, mark, &at) && scene_node_number(scene, at, &number))
            mark_draw(scene, mark, scene_node_pixel(scene, at), mark_radius(scene));
    }
}

/* Squares around vertices reach past the map, and paths may lead out of the part that is drawn. */
static void begin_clip(const Scene *scene, const char *id, double extra) {
    fprintf(scene->out, "<clipPath id='%s'>", id);
    svg_box(scene->out, scene->origin.x - extra, scene->origin.y - extra,
            scene->options.size.x * scene->cell + 2 * extra,
            scene->options.size.y * scene->cell + 2 * extra, "");
    fprintf(scene->out, "</clipPath>\n<g clip-path='url(#%s)'>\n", id);
}

static bool draw_layers(const Scene *scene) {
    const FigureOptions *options = &scene->options;
    begin_clip(scene, "cells", 0);
    bool ok = ground_draw(scene);
    fputs("</g>\n", scene->out);
    draw_frame(scene);

    begin_clip(scene, "view", overhang(scene));
    if (options->edges)
        graph_draw_steps(scene);
    if (options->visibility)
        graph_draw_visibility(scene);
    if (options->values)
        arrows_draw_casings(scene);
    else if (options->search && ground_leaves_nodes(scene))
        values_draw_dots(scene);
    ok = ok && paths_draw(scene);
    if (options->values) {
        arrows_draw(scene);
        values_draw(scene);
    }
    fputs("</g>\n", scene->out);
    draw_marks(scene);
    return ok;
}

/* Cuts a stretch of cells down to those that the map has. */
static void crop(int32_t *first, int32_t *count, int32_t side) {
    if (*first < 0 || *count <= 0)
        *first = 0;
    else if (*first >= side)
        *first = side - 1;
    if (*count <= 0 || *count > side - *first)
        *count = side - *first;
}

/* Turns off the layers that cannot be drawn, and turns on those that others depend on. */
static void choose_layers(Scene *scene) {
    FigureOptions *options = &scene->options;
    const Grid *walls = &scene->map->walls;
    crop(&options->corner.x, &options->size.x, walls->width);
    crop(&options->corner.y, &options->size.y, walls->height);
    scene->on_corners = world_has_node(scene->world, walls, (Point){walls->width, walls->height});
    if (scene->run == NULL)
        *options = (FigureOptions){
            .letters = options->letters, .corner = options->corner, .size = options->size};

    if (options->size.x > FIGURE_VALUES_SIDE || options->size.y > FIGURE_VALUES_SIDE)
        options->values = options->edges = options->visibility = false;
    if (scene->world != &any_angle_world)
        options->visibility = false;
    if (options->values)
        options->ever_expanded = NULL;
    options->search = (options->search || options->values || options->ever_expanded != NULL) &&
                      !scene_has_heat(scene);
    /* A search may pass through a hidden wall, whose values must stay legible. */
    options->seen = (options->seen || options->values) && scene->world->has_agent;
}

static void choose_scale(Scene *scene) {
    const Point size = scene->options.size;
    const double fitting = MAP_SIDE / fmax(size.x, size.y);
    if (scene->options.values)
        scene->cell = values_cell_size(scene);
    else
        scene->cell = fitting < 1 ? fitting : fmin(ceil(fitting), LARGEST_CELL);
    const double digits = floor(log10(scene->options.corner.y + size.y + 1)) + 1;
    scene->origin = (Spot){ceil(MARGIN + digits * LABEL_SIZE * 0.6 + overhang(scene)),
                           ceil(TITLE_HEIGHT + MARGIN + overhang(scene))};
}

static bool write_scene(FILE *out, Scene *scene) {
    const char *title = scene->map->name;
    const Spot far = {scene->origin.x + scene->options.size.x * scene->cell + overhang(scene),
                      scene->origin.y + scene->options.size.y * scene->cell + overhang(scene)};
    const double key_top = far.y + MARGIN / 2.0;
    const Spot key = key_draw(scene, key_top);
    const double title_end = scene->origin.x + svg_text_width(title, TITLE_SIZE);
    scene->out = out;
    svg_begin(out, fmax(fmax(far.x, title_end), key.x) + MARGIN, key.y + MARGIN * 0.75, title,
              "Drawn by " PACKAGE_STRING);
    svg_text(out, scene->origin.x, TITLE_HEIGHT / 2.0, TITLE_SIZE, SVG_BOLD, title);
    draw_coordinates(scene);
    const bool ok = draw_layers(scene);
    key_draw(scene, key_top);
    svg_end(out);
    return ok;
}

bool figure_write(FILE *out, const Map *map, const Run *const *runs, size_t run_count,
                  const FigureOptions *options, Error *error) {
    Scene scene = {.map = map, .runs = runs, .run_count = run_count, .options = *options};
    scene.run = run_count > 0 ? runs[0] : NULL;
    scene.world = run_count > 0 ? run_world(runs[0]) : algorithm_for_map(map)->world;
    choose_layers(&scene);
    choose_scale(&scene);
    survey_scene(&scene);
    bool ok = true;
    if (scene.options.values)
        ok = values_recall(&scene, error);
    if (ok && !write_scene(out, &scene))
        ok = FAIL_MEMORY(error);
    memory_free(scene.used_h);
    return ok;
}
