/* Running an example, and drawing what each variant expanded and found. */
#include "report/explain/example.h"

#include "report/labels.h"

#include <math.h>
#include <string.h>

enum { MOST_SIDE = 32 /* nodes */, SHADE_STEPS = 16 };

/* In pixels. */
enum { TOP = 29, BOTTOM = 26, INSET = 6 };

enum { WALL = 0x3d3d3d, UNSEEN_WALL = 0xb8b8b8, LEAST_SHADE = 0xf9dca4, MOST_SHADE = 0xc8500a };
enum { LEAST_DOT = 0xf2b040, MOST_DOT = 0x992800 }; /* darker, since a dot is small */

static const double TALLEST = 0.72; /* of a panel's width */

typedef struct {
    Run *run;
    Path path;
    bool shows_f;
    double shades[MOST_SIDE][MOST_SIDE]; /* f, or a count; 0 where nothing was expanded */
} VariantRun;

struct ExampleRuns {
    const Example *example;
    Study study; /* for its labels */
    Map map;
    VariantRun traces[MOST_EXAMPLE_VARIANTS];
    double least, most; /* of the shades of all traces, 0 aside */
};

static void note(void *context, NodeEvent event, const Node *node) {
    VariantRun *trace = context;
    if (event != NODE_EXPANDED || node->at.x >= MOST_SIDE || node->at.y >= MOST_SIDE)
        return;
    double *shade = &trace->shades[node->at.y][node->at.x];
    *shade = trace->shows_f ? node->f : *shade + 1;
}

static bool make_map(const Example *example, bool on_vertices, Map *map) {
    const int32_t width = (int32_t)strcspn(example->map, "/");
    const int32_t height = (int32_t)strlen(example->map) / (width + 1);
    bool ok = map_init(map, "example", on_vertices ? MAP_VERTEX : MAP_ASCII, width, height);
    for (int32_t i = 0; ok && example->map[i] != '\0'; i++) {
        const char symbol = example->map[i];
        if (symbol == '#' || symbol == 'H')
            ok = map_set_cell(map, (Point){i % (width + 1), i / (width + 1)},
                              symbol == '#' ? CELL_KNOWN_WALL : CELL_HIDDEN_WALL);
    }
    map->start = example->start;
    map->goal = example->goal;
    return ok;
}

static bool run_variant(ExampleRuns *runs, size_t variant) {
    VariantRun *trace = &runs->traces[variant];
    Error error;
    trace->shows_f = runs->example->shows_f;
    trace->run = run_create(&runs->map, &runs->study.variants[variant],
                            &(RunOptions){.remember = true, .watcher = {note, trace}}, &error);
    if (trace->run == NULL || run_finish(trace->run) != RUN_REACHED)
        return false;
    for (size_t i = 0; i < (size_t)MOST_SIDE * MOST_SIDE; i++) {
        const double shade = trace->shades[i / MOST_SIDE][i % MOST_SIDE];
        if (shade > 0)
            runs->least = fmin(runs->least, shade);
        runs->most = fmax(runs->most, shade);
    }
    return run_path(trace->run, &trace->path);
}

ExampleRuns *example_run(const Example *example) {
    ExampleRuns *runs = calloc(1, sizeof *runs);
    if (runs == NULL)
        return NULL;
    runs->example = example;
    runs->study = study_named("example");
    runs->least = INFINITY;
    bool ok = true;
    for (size_t i = 0; ok && i < MOST_EXAMPLE_VARIANTS && example->variants[i] != NULL; i++) {
        Spec spec;
        Error error;
        ok = spec_parse(example->variants[i], &spec, &error) &&
             study_add(&runs->study, &spec, &error);
    }
    ok = ok && make_map(example, study_worlds(&runs->study).have_vertices, &runs->map);
    for (size_t i = 0; ok && i < runs->study.variant_count; i++)
        ok = run_variant(runs, i);
    if (ok)
        return runs;
    example_free(runs);
    return NULL;
}

void example_free(ExampleRuns *runs) {
    if (runs == NULL)
        return;
    for (size_t i = 0; i < MOST_EXAMPLE_VARIANTS; i++) {
        run_destroy(runs->traces[i].run);
        path_free(&runs->traces[i].path);
    }
    map_free(&runs->map);
    free(runs);
}

typedef struct {
    const Canvas *canvas;
    const ExampleRuns *runs;
    const VariantRun *trace;
    Point size; /* in cells */
    Spot origin;
    double cell;
} Panel;

static Spot pixel_at(const Panel *panel, Spot corner) {
    return (Spot){panel->origin.x + corner.x * panel->cell,
                  panel->origin.y + corner.y * panel->cell};
}

static Spot node_pixel(const Panel *panel, Spot node) {
    return pixel_at(panel, world_node_place(run_world(panel->trace->run), node));
}

static void fill_cell(const Panel *panel, Point cell, Ink ink) {
    panel->canvas->box(panel->canvas, pixel_at(panel, point_spot(cell)),
                       (Spot){panel->cell, panel->cell}, ink);
}

/* Places a shade on a logarithmic scale, from 0 for the least to 1 for the most. */
static double share_of(const ExampleRuns *runs, double shade) {
    return runs->most > runs->least ? log(shade / runs->least) / log(runs->most / runs->least) : 0;
}

/* The dots of one shade go together, which keeps a page small. */
static void draw_shade(const Panel *panel, int step) {
    const bool on_vertices = run_world(panel->trace->run)->on_vertices;
    const double share = (double)step / SHADE_STEPS;
    Spot dots[MOST_SIDE * MOST_SIDE];
    size_t count = 0;
    for (int32_t i = 0; i < MOST_SIDE * MOST_SIDE; i++) {
        const Point at = {i % MOST_SIDE, i / MOST_SIDE};
        const double shade = panel->trace->shades[at.y][at.x];
        if (shade == 0 || lround(share_of(panel->runs, shade) * SHADE_STEPS) != step)
            continue;
        if (on_vertices)
            dots[count++] = node_pixel(panel, point_spot(at));
        else
            fill_cell(panel, at, ink_mix(LEAST_SHADE, MOST_SHADE, share));
    }
    if (count > 0)
        panel->canvas->dots(panel->canvas, dots, count, fmin(panel->cell / 3.6, 5),
                            ink_mix(LEAST_DOT, MOST_DOT, share));
}

static void draw_rules(const Panel *panel) {
    const Spot far = point_spot(panel->size);
    const Pen rule = {0xd4d4d4, 0.5, 0};
    for (int32_t x = 1; x < panel->size.x; x++)
        canvas_segment(panel->canvas, pixel_at(panel, (Spot){x, 0}),
                       pixel_at(panel, (Spot){x, far.y}), rule);
    for (int32_t y = 1; y < panel->size.y; y++)
        canvas_segment(panel->canvas, pixel_at(panel, (Spot){0, y}),
                       pixel_at(panel, (Spot){far.x, y}), rule);
}

static void draw_walls(const Panel *panel) {
    const Spot far = point_spot(panel->size);
    for (int32_t i = 0; i < panel->size.x * panel->size.y; i++) {
        const Point cell = {i % panel->size.x, i / panel->size.x};
        if (grid_blocked(&panel->runs->map.walls, cell))
            fill_cell(panel, cell,
                      run_knowledge(panel->trace->run, cell) == KNOWN_WALL ? WALL : UNSEEN_WALL);
    }
    const Spot frame[] = {panel->origin, pixel_at(panel, (Spot){far.x, 0}), pixel_at(panel, far),
                          pixel_at(panel, (Spot){0, far.y}), panel->origin};
    panel->canvas->line(panel->canvas, frame, COUNT_OF(frame), (Pen){INK_FAINT, 0.8, 0});
}

static void draw_path(const Panel *panel) {
    const Path *path = &panel->trace->path;
    const Ink ink = ink_of_series(0);
    const double radius = fmin(fmax(panel->cell / 3.5, 3.5), 6);
    for (size_t i = 1; i < path->count; i++)
        canvas_segment(panel->canvas, node_pixel(panel, path->spots[i - 1]),
                       node_pixel(panel, path->spots[i]), (Pen){ink, radius / 2.2, 0});
    const Spot start = node_pixel(panel, point_spot(run_start(panel->trace->run)));
    const Spot goal = node_pixel(panel, point_spot(run_goal(panel->trace->run)));
    canvas_marker(panel->canvas, goal, radius, ink);
    canvas_marker(panel->canvas, start, radius, ink);
    panel->canvas->dots(panel->canvas, &start, 1, radius / 2, INK_PAPER);
}

static Phrase counts_of(const Run *run) {
    const Metrics metrics = run_metrics(run);
    Phrase phrase = {""};
    phrase_add(&phrase, "%s expansions, ", numeral((double)metrics.counts.expanded, 0).text);
    phrase_add(&phrase, run_world(run)->has_agent ? "%.0f moves" : "length %.3f", metrics.length);
    return phrase;
}

static double shape_of(const Map *map) {
    return fmin((double)map->walls.height / map->walls.width, TALLEST);
}

static void draw(const void *subject, size_t variant, const Canvas *canvas) {
    const ExampleRuns *runs = subject;
    Panel panel = {canvas, runs, &runs->traces[variant],
                   .size = {runs->map.walls.width, runs->map.walls.height}};
    panel.cell = (canvas->width - 2 * INSET) * shape_of(&runs->map) / panel.size.y;
    panel.origin = (Spot){(canvas->width - panel.cell * panel.size.x) / 2, TOP};
    const bool on_vertices = run_world(panel.trace->run)->on_vertices;
    if (on_vertices) /* the rules go under dots, but over whole cells */
        draw_rules(&panel);
    for (int step = 0; step <= SHADE_STEPS; step++)
        draw_shade(&panel, step);
    if (!on_vertices)
        draw_rules(&panel);
    draw_walls(&panel);
    draw_path(&panel);
    canvas->text(canvas, (Spot){canvas->width / 2, TEXT_SIZE}, TEXT_TITLE, ALIGN_CENTRE,
                 label_variant_within(&runs->study, variant, canvas_letters(canvas->width)).text);
    canvas->text(canvas, (Spot){canvas->width / 2, TOP + panel.cell * panel.size.y + TEXT_SIZE + 6},
                 TEXT_LABEL, ALIGN_CENTRE, counts_of(panel.trace->run).text);
}

static bool leaves_walls_unseen(const ExampleRuns *runs) {
    for (size_t i = 0; i < runs->study.variant_count; i++) {
        if (run_world(runs->traces[i].run)->has_agent &&
            grid_count_blocked(run_known_walls(runs->traces[i].run)) <
                grid_count_blocked(&runs->map.walls))
            return true;
    }
    return false;
}

Picture example_picture(const ExampleRuns *runs) {
    if (runs == NULL)
        return (Picture){.caption = {"There was not enough memory to run the example."}};
    const double shape = shape_of(&runs->map);
    Picture picture = {runs, runs->study.variant_count, TOP + BOTTOM - 2 * INSET * shape, shape,
                       .draw = draw};
    phrase_add(
        &picture.caption,
        "%s The line runs from the start (a ring) to the goal (a disc). Orange %s were expanded",
        runs->example->caption, study_worlds(&runs->study).have_vertices ? "vertices" : "cells");
    if (runs->example->shows_f)
        phrase_add(&picture.caption, ", with f from %.1f (light) to %.1f (dark)", runs->least,
                   runs->most);
    else if (runs->most > 1)
        phrase_add(&picture.caption, ", the darkest %.0f times", runs->most);
    phrase_add(&picture.caption, ".%s",
               leaves_walls_unseen(runs) ? " The agent never saw the light grey walls." : "");
    return picture;
}
