/* A figure's paths and plans, and the marks that stand on them. */
#include "render/figure/paths.h"

#include "base/compiler.h"

enum { STAR_POINTS = 5, POINTS_AN_ELEMENT = 20000 /* XML parsers limit an attribute's length */ };

/* Under arrows and numbers, a lone path is a broad pale band. */
static bool is_band(const Scene *scene) {
    return scene->options.values && scene->run_count == 1;
}

static double stroke_width(const Scene *scene) {
    return is_band(scene) ? 8 : fmin(fmax(scene->cell / 2.8, 2.4), 4);
}

/* Heat has the path's own hues, so there the first path is black. */
static Rgb line_colour(const Scene *scene, size_t run, bool plan) {
    static const Colour colours[] = {COLOUR_TRAIL, COLOUR_EXPANDING, COLOUR_NEW_WALL, COLOUR_GOAL,
                                     COLOUR_CHAIN, COLOUR_AGENT,     COLOUR_PLAN};
    if (run == 0 && !plan && scene_has_heat(scene) && !is_band(scene))
        return paper(COLOUR_AGENT);
    const Rgb colour = paper(plan && run == 0 ? COLOUR_PLAN : colours[run % COUNT_OF(colours)]);
    if (!is_band(scene))
        return colour;
    return mixed(colour, paper(COLOUR_FREE), plan ? 0.45 : 0.35);
}

/* Ends an open <path. */
static void stroke(const Scene *scene, size_t run, bool plan) {
    /* Dashes tell paths apart in grey, and let one show through another. In widths: on, off. */
    static const double dashes[][2] = {{1, 0}, {3, 2}, {1, 1.2}, {6, 4}, {2, 4}};
    static const double dots[2] = {0.01, 2};
    const bool dotted = plan && run > 0;
    const double *dash = dotted ? dots : dashes[run % COUNT_OF(dashes)];
    const double width = stroke_width(scene);
    fprintf(scene->out, " fill='none' stroke='%s' stroke-width='%.1f' stroke-linejoin='round'",
            svg_rgb(line_colour(scene, run, plan)).text, width);
    if (dash[1] > 0)
        fprintf(scene->out, " stroke-dasharray='%.2f %.2f'", dash[0] * width, dash[1] * width);
    fputs(dotted ? " stroke-linecap='round'/>\n" : "/>\n", scene->out);
}

/* A casing is an edge that keeps a line legible on walls and on any colour. The first plan is too
 * light for a white one. */
static void stroke_casing(const Scene *scene, size_t run, bool plan) {
    fprintf(scene->out, " fill='none' stroke='%s' stroke-width='%.1f' stroke-linejoin='round'/>\n",
            plan && run == 0 ? SVG_FAINT_INK : "white", stroke_width(scene) + 1.6);
}

void paths_draw_sample(const Scene *scene, size_t run, bool plan, Spot from, double length) {
    fprintf(scene->out, "<path d='M%.1f %.1fh%g'", from.x, from.y, length);
    stroke_casing(scene, run, plan);
    fprintf(scene->out, "<path d='M%.1f %.1fh%g'", from.x, from.y, length);
    stroke(scene, run, plan);
}

static bool goes_straight_on(Spot before, Spot at, Spot after) {
    const Spot in = {at.x - before.x, at.y - before.y}, out = {after.x - at.x, after.y - at.y};
    return in.x * out.y == in.y * out.x && in.x * out.x + in.y * out.y > 0;
}

/* Turns a path's places into pixels, and drops those that would add nothing to the picture. */
static void project(const Scene *scene, const World *world, Path *path) {
    size_t kept = 0;
    Spot last = {0, 0};
    for (size_t i = 0; i < path->count; i++) {
        const Spot at = path->spots[i];
        if (i > 0 && i + 1 < path->count &&
            (goes_straight_on(last, at, path->spots[i + 1]) ||
             hypot(at.x - last.x, at.y - last.y) * scene->cell < 0.75))
            continue;
        last = at;
        path->spots[kept++] = scene_pixel(scene, world_node_place(world, at));
    }
    path->count = kept;
}

static void draw_line(const Scene *scene, const Path *pixels, size_t run, bool plan, bool casing) {
    const char *kind = plan ? "plan" : "path";
    for (size_t first = 0; first + 1 < pixels->count; first += POINTS_AN_ELEMENT) {
        fprintf(scene->out, "<path class='%s' d='", casing ? "casing" : kind);
        for (size_t i = first; i < pixels->count && i <= first + POINTS_AN_ELEMENT; i++)
            fprintf(scene->out, "%c%.1f %.1f", i == first ? 'M' : 'L', pixels->spots[i].x,
                    pixels->spots[i].y);
        putc('\'', scene->out);
        if (casing)
            stroke_casing(scene, run, plan);
        else
            stroke(scene, run, plan);
    }
}

/* Draws two lines for each run: its path, and then its plan. */
static bool draw_lines(const Scene *scene, bool casing) {
    Path path = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < 2 * scene->run_count; i++) {
        const Run *run = scene->runs[i / 2];
        const bool plan = i % 2 == 1;
        ok = plan ? run_plan(run, &path) : run_path(run, &path);
        project(scene, run_world(run), &path);
        draw_line(scene, &path, i / 2, plan, casing);
    }
    path_free(&path);
    return ok;
}

bool paths_draw(const Scene *scene) {
    return draw_lines(scene, true) && draw_lines(scene, false);
}

/* The wall that has just spoiled the plan, or the one that made this search necessary. */
static Obstacle obstacle_of(const Run *run) {
    const SearchSummary search = run_search_summary(run);
    if (run_obstacle(run).exists || !point_equal(search.from, run_agent(run)))
        return run_obstacle(run);
    return search.obstacle;
}

bool mark_place(const Scene *scene, FigureMark mark, Point *at) {
    const Run *run = scene->run;
    if (mark == MARK_START || mark == MARK_GOAL) {
        const Point start = run != NULL ? run_start(run) : scene->map->start;
        const Point goal = run != NULL ? run_goal(run) : scene->map->goal;
        *at = mark == MARK_START ? start : goal;
        return true;
    }
    if (run == NULL || run_status(run) == RUN_REACHED)
        return false;
    if (mark == MARK_AGENT) {
        *at = run_agent(run);
        return run_metrics(run).moves > 0;
    }
    if (mark == MARK_OBSTACLE) {
        *at = obstacle_of(run).wall;
        return obstacle_of(run).exists;
    }
    if (scene->options.just_expanded != NULL)
        *at = *scene->options.just_expanded;
    return scene->options.just_expanded != NULL;
}

double mark_radius(const Scene *scene) {
    return fmin(fmax(scene->cell * 0.45, 8), 11);
}

static void begin_shape(FILE *out, FigureMark mark, Spot at, double radius) {
    if (mark == MARK_GOAL) {
        fputs("<polygon points='", out);
        for (int i = 0; i < 2 * STAR_POINTS; i++) {
            const double reach = radius * (i % 2 == 0 ? 1.15 : 0.52);
            const double angle = i * M_PI / STAR_POINTS;
            fprintf(out, "%.1f,%.1f ", at.x + reach * sin(angle), at.y - reach * cos(angle));
        }
        putc('\'', out);
    } else if (mark == MARK_OBSTACLE) {
        const double arm = radius * 0.6;
        fprintf(out, "<path d='M%.1f %.1fl%.1f %.1fm0 %.1fl%.1f %.1f'", at.x - arm, at.y - arm,
                2 * arm, 2 * arm, -2 * arm, -2 * arm, 2 * arm);
    } else {
        fprintf(out, "<circle cx='%.1f' cy='%.1f' r='%.1f'", at.x, at.y,
                radius * (mark == MARK_EXPANDED ? 1 : 0.68));
    }
}

void mark_draw(const Scene *scene, FigureMark mark, Spot pixel, double radius) {
    static const struct {
        const char *name;
        Colour ink;
        bool filled;
        double width;
    } LOOKS[MARKS] = {[MARK_START] = {"start", COLOUR_AGENT, false, 2},
                      [MARK_GOAL] = {"goal", COLOUR_GOAL, true, 1},
                      [MARK_AGENT] = {"agent", COLOUR_AGENT, true, 1},
                      [MARK_EXPANDED] = {"just-expanded", COLOUR_EXPANDING, false, 2.5},
                      [MARK_OBSTACLE] = {"obstacle", COLOUR_NEW_WALL, false, 2.5}};
    const SvgPaint ink = svg_rgb(paper(LOOKS[mark].ink));
    const char *hollow = mark == MARK_START ? "white" : "none";
    const char *fill = LOOKS[mark].filled ? ink.text : hollow;
    begin_shape(scene->out, mark, pixel, radius);
    fprintf(scene->out,
            " fill='none' stroke='white' stroke-width='%g' stroke-linejoin='round'"
            " stroke-linecap='round'/>\n",
            LOOKS[mark].width + 2.5);
    begin_shape(scene->out, mark, pixel, radius);
    fprintf(scene->out, " class='%s' fill='%s' stroke='%s' stroke-width='%g'/>\n", LOOKS[mark].name,
            fill, ink.text, LOOKS[mark].width);
}
