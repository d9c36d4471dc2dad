/* A figure's paths, plans and endpoints. */
#include "render/scene.h"

#include <math.h>

enum { STAR_POINTS = 5 };

void scene_stroke(const Scene *scene, size_t run, bool plan, double width) {
    /* Dashes tell paths apart in grey, and let one show through another. In widths: on, off. */
    static const double dashes[][2] = {{1, 0}, {3, 1.5}, {1, 1}, {6, 2}, {2, 3}};
    static const double dots[2] = {0.01, 2};
    const double *dash = plan ? dots : dashes[run % COUNT_OF(dashes)];
    fprintf(scene->out, " fill='none' stroke='%s' stroke-width='%g' stroke-linejoin='round'",
            svg_colour(run), width);
    if (dash[1] > 0)
        fprintf(scene->out, " stroke-dasharray='%g %g'", dash[0] * width, dash[1] * width);
    fputs(plan ? " stroke-linecap='round'/>\n" : "/>\n", scene->out);
}

void scene_mark(const Scene *scene, Mark mark, Spot pixel, double radius) {
    if (mark != MARK_GOAL) {
        fprintf(scene->out, "<circle cx='%.1f' cy='%.1f' r='%g' fill='%s'", pixel.x, pixel.y,
                radius * 0.75, mark == MARK_START ? "white" : svg_colour(0));
    } else {
        fputs("<polygon fill='#f0e442' points='", scene->out);
        for (int i = 0; i < 2 * STAR_POINTS; i++) {
            const double reach = radius * (i % 2 == 0 ? 1.2 : 0.55);
            const double angle = i * M_PI / STAR_POINTS;
            fprintf(scene->out, "%.1f,%.1f ", pixel.x + reach * sin(angle),
                    pixel.y - reach * cos(angle));
        }
        putc('\'', scene->out);
    }
    fputs(" stroke='" SVG_INK "' stroke-width='1.3' stroke-linejoin='round'/>\n", scene->out);
}

static void draw_path(const Scene *scene, size_t run, const Path *path, bool plan) {
    if (path->count < 2)
        return;
    const bool on_vertices = run_world(scene->runs[run])->on_vertices;
    fprintf(scene->out, "<path class='%s' d='", plan ? "plan" : "path");
    for (size_t i = 0; i < path->count; i++) {
        const Spot pixel = scene_node_pixel(scene, on_vertices, path->spots[i]);
        fprintf(scene->out, "%c%.1f %.1f", i == 0 ? 'M' : 'L', pixel.x, pixel.y);
    }
    putc('\'', scene->out);
    scene_stroke(scene, run, plan, fmin(fmax(scene->cell / 3, 1.8), 3.5));
}

static void draw_mark(const Scene *scene, Mark mark, Point at) {
    Spot pixel = scene_node_pixel(scene, scene->on_vertices, point_spot(at));
    if (scene->on_vertices && scene->options.values) { /* on the corner of the vertex's box */
        pixel.x += scene->cell / 4;
        pixel.y -= scene->cell / 4;
    }
    scene_mark(scene, mark, pixel, fmin(fmax(scene->cell / 2, 7), 9));
}

bool scene_paths(const Scene *scene) {
    Path path = {0};
    bool ok = true;
    for (size_t run = 0; ok && run < scene->run_count; run++) {
        ok = run_path(scene->runs[run], &path);
        draw_path(scene, run, &path, false);
        ok = ok && run_plan(scene->runs[run], &path);
        draw_path(scene, run, &path, true);
    }
    path_free(&path);
    return ok;
}

void scene_endpoints(const Scene *scene) {
    const Run *first = scene->run_count > 0 ? scene->runs[0] : NULL;
    draw_mark(scene, MARK_START, first != NULL ? run_start(first) : scene->map->start);
    draw_mark(scene, MARK_GOAL, first != NULL ? run_goal(first) : scene->map->goal);
    if (scene_has_agent(scene))
        draw_mark(scene, MARK_AGENT, run_agent(first));
}

bool scene_has_agent(const Scene *scene) {
    const Run *first = scene->run_count > 0 ? scene->runs[0] : NULL;
    return first != NULL && run_status(first) != RUN_REACHED && run_metrics(first).moves > 0;
}
