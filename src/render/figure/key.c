/* The key under a figure: a line for each run, then the symbols and scales in use. */
#include "render/figure/key.h"

#include "base/numeral.h"
#include "base/phrase.h"
#include "render/figure/arrows.h"
#include "render/figure/graph.h"
#include "render/figure/ground.h"
#include "render/figure/paths.h"
#include "render/figure/values.h"

/* In pixels. */
enum {
    KEY_SIZE = 13,
    LINE_HEIGHT = 22,
    SWATCH = 14,
    STROKE_LENGTH = 32,
    HEAT_SWATCH = 30,
    GAP = 6,
    NARROWEST = 480
};

#define OUTLINE " fill='none' stroke='" SVG_FAINT_INK "' stroke-width='0.7'"

/* Lays items out like words. */
typedef struct {
    const Scene *scene;
    double left;
    Spot at; /* the middle of the next item's left edge */
    double widest;
} KeyLayout;

static void new_line(KeyLayout *key) {
    if (key->at.x > key->left)
        key->at = (Spot){key->left, key->at.y + LINE_HEIGHT};
}

/* Writes the label, and leaves room before it. False if the key is only being measured. */
static bool add_item(KeyLayout *key, double symbol_width, const char *label, Spot *symbol) {
    const Scene *scene = key->scene;
    const double indent = symbol_width > 0 ? symbol_width + GAP : 0;
    const double width = indent + svg_text_width(label, KEY_SIZE);
    if (key->at.x + width > scene->origin.x + fmax(scene->options.size.x * scene->cell, NARROWEST))
        new_line(key);
    *symbol = key->at;
    key->widest = fmax(key->widest, key->at.x + width);
    key->at.x += width + 2.5 * GAP;
    if (scene->out != NULL)
        svg_text(scene->out, symbol->x + indent, symbol->y, KEY_SIZE, "", label);
    return scene->out != NULL;
}

static void add_text(KeyLayout *key, const char *text) {
    Spot unused;
    add_item(key, 0, text, &unused);
}

static void add_swatch(KeyLayout *key, Area area, const char *label) {
    Spot at;
    if (!add_item(key, SWATCH, label, &at))
        return;
    const double side = SWATCH * (area.side < 1 ? 0.6 : 1);
    svg_box(key->scene->out, at.x + (SWATCH - side) / 2, at.y - side / 2, side, side,
            svg_fill(area.colour).text);
    svg_box(key->scene->out, at.x, at.y - SWATCH / 2.0, SWATCH, SWATCH, OUTLINE);
}

static void add_area(KeyLayout *key, AreaKind kind, const char *label) {
    add_swatch(key, ground_area(key->scene, kind), label);
}

static Numeral amount(double value, int decimals) {
    return numeral(value, fabs(value - round(value)) < 1e-6 ? 0 : decimals);
}

static void describe_run(Phrase *phrase, const Run *run) {
    const Metrics metrics = run_metrics(run);
    const Numeral expanded = numeral((double)metrics.counts.expanded, 0);
    const bool journey = run_world(run)->has_agent;
    char spec[SPEC_TEXT_SIZE];
    spec_format(run_spec(run), spec);
    phrase_add(phrase, "%s: ", spec);
    if (run_status(run) == RUN_REACHED)
        phrase_add(phrase, "length %s, ", amount(metrics.length, 3).text);
    if (run_status(run) == RUN_REACHED && map_has_terrain(run_map(run)))
        phrase_add(phrase, "cost %s, ", amount(metrics.cost, 3).text);
    if (run_status(run) == RUN_UNREACHABLE)
        phrase_add(phrase, "no path, ");
    if (journey && run_status(run) == RUN_ACTIVE && metrics.searches > 1)
        phrase_add(phrase, "expanded %s in search %s, %s in all",
                   numeral((double)run_search_summary(run).counts.expanded, 0).text,
                   numeral((double)metrics.searches, 0).text, expanded.text);
    else
        phrase_add(phrase, "expanded %s%s", expanded.text,
                   run_status(run) == RUN_ACTIVE ? " so far" : "");
}

static void add_plan(KeyLayout *key, size_t index, const char *label) {
    Spot at;
    if (run_has_plan(key->scene->runs[index]) && add_item(key, STROKE_LENGTH, label, &at))
        paths_draw_sample(key->scene, index, true, at, STROKE_LENGTH);
}

static void add_run(KeyLayout *key, size_t index) {
    const Run *run = key->scene->runs[index];
    Phrase phrase = {""};
    describe_run(&phrase, run);
    Spot at;
    if (run_metrics(run).length == 0)
        add_text(key, phrase.text);
    else if (add_item(key, STROKE_LENGTH, phrase.text, &at))
        paths_draw_sample(key->scene, index, false, at, STROKE_LENGTH);
    if (key->scene->run_count > 1)
        add_plan(key, index, "its plan");
    new_line(key);
}

static void add_marks(KeyLayout *key) {
    static const char *const labels[MARKS] = {[MARK_START] = "start",
                                              [MARK_GOAL] = "goal",
                                              [MARK_AGENT] = "agent",
                                              [MARK_EXPANDED] = "just expanded",
                                              [MARK_OBSTACLE] = "blocked the plan"};
    for (FigureMark mark = 0; mark < MARKS; mark++) {
        Point place;
        Spot at;
        if (mark_place(key->scene, mark, &place) && add_item(key, SWATCH, labels[mark], &at))
            mark_draw(key->scene, mark, (Spot){at.x + SWATCH / 2.0, at.y},
                      SWATCH / 2.0 + (mark == MARK_EXPANDED ? -1 : 1));
    }
}

static void add_layers(KeyLayout *key) {
    const Scene *scene = key->scene;
    const FigureOptions *options = &scene->options;
    add_area(key, AREA_WALL, "wall");
    if (scene->map->beyond.words != NULL)
        add_area(key, AREA_BEYOND, scene->map->afloat ? "land" : "water");
    if (options->seen) {
        add_area(key, AREA_HIDDEN_WALL, "wall, not seen");
        add_area(key, AREA_FOG, "not seen");
    }
    if (options->search && scene->has_two_sides) {
        add_area(key, AREA_CLOSED, "expanded from the start");
        add_area(key, AREA_CLOSED_FROM_GOAL, "from the goal");
    } else if (options->search) {
        add_area(key, AREA_CLOSED, options->ever_expanded ? "expanded in some search" : "expanded");
    }
    if (options->search && options->ever_expanded == NULL)
        add_area(key, AREA_OPEN, "open");
    Spot at;
    if ((options->edges || options->visibility) &&
        add_item(key, STROKE_LENGTH, options->visibility ? "visibility graph" : "edge", &at))
        graph_draw_sample(scene, at, STROKE_LENGTH);
    if (options->values && add_item(key, STROKE_LENGTH * 0.75, "to parent", &at))
        arrows_draw_one(scene, at, (Spot){at.x + STROKE_LENGTH * 0.75, at.y});
    new_line(key);
}

static void add_band(KeyLayout *key, const Band *band) {
    Phrase label = {""};
    phrase_add(&label, "%g", band->least);
    if (band->least < band->greatest)
        phrase_add(&label, " to %g", band->greatest);
    add_swatch(key, (Area){.colour = band->colour, .side = 1}, label.text);
}

/* The prices go in rising order. Plain ground, at 1, has no band and is put in among them. */
static void add_terrain(KeyLayout *key) {
    const Scene *scene = key->scene;
    if (!map_has_terrain(scene->map))
        return;
    add_text(key, "price");
    size_t cheaper = 0;
    while (cheaper < scene->band_count && scene->bands[cheaper].greatest < 1)
        cheaper++;
    for (size_t i = 0; i < cheaper; i++)
        add_band(key, &scene->bands[i]);
    add_band(key, &(Band){1, 1, paper(COLOUR_FREE)});
    for (size_t i = cheaper; i < scene->band_count; i++)
        add_band(key, &scene->bands[i]);
    if (scene->has_highways)
        add_area(key, AREA_HIGHWAY, "highway");
    new_line(key);
}

static int decimals_for_range(double range) {
    if (range < 10)
        return 2;
    return range < 100 ? 1 : 0;
}

/* The ramp, with the value that every other step stands for written under it. */
static void add_heat(KeyLayout *key) {
    const Scene *scene = key->scene;
    if (!scene_has_heat(scene))
        return;
    const double range = scene->hottest - scene->coolest;
    int steps = HEAT_STEPS;
    if (range == 0) /* every node has the same value */
        steps = 1;
    else if (range < 0) /* no node has any */
        steps = 0;
    Phrase title = {""};
    phrase_add(&title, "%s%s", heat_title(scene->options.heat.kind), steps == 0 ? ": none" : "");
    Spot at;
    const bool drawing = add_item(key, steps * HEAT_SWATCH, title.text, &at);
    for (int step = 0; drawing && step < steps; step++) {
        const double left = at.x + step * HEAT_SWATCH;
        const double value = scene->coolest + range * step / (HEAT_STEPS - 1);
        svg_box(scene->out, left, at.y - SWATCH / 2.0, HEAT_SWATCH, SWATCH,
                svg_fill(ground_heat_colour(scene, step)).text);
        if (step % 2 == 0)
            svg_text(scene->out, left + HEAT_SWATCH / 2.0, at.y + SWATCH + 1, KEY_SIZE - 2,
                     SVG_CENTRED, amount(value, decimals_for_range(range)).text);
    }
    key->at.y += steps > 0 ? SWATCH : 0;
    new_line(key);
}

Spot key_draw(const Scene *scene, double top) {
    KeyLayout key = {.scene = scene, .left = scene->origin.x};
    key.at = (Spot){key.left, top + LINE_HEIGHT / 2.0};
    for (size_t run = 0; run < scene->run_count; run++)
        add_run(&key, run);
    add_heat(&key);
    add_terrain(&key);

    /* The symbols stand beside a cell that names its values. */
    double bottom = 0;
    if (scene->options.values && !scene->on_corners) {
        bottom = key.at.y - GAP + scene->cell;
        if (scene->out != NULL)
            values_draw_names(scene,
                              (Spot){key.left + scene->cell / 2.0, bottom - scene->cell / 2.0});
        key.left += scene->cell + 3 * GAP;
        key.at.x = key.left;
    }
    if (scene->run_count == 1)
        add_plan(&key, 0, "plan");
    add_marks(&key);
    add_layers(&key);
    if (scene->used_h != NULL) {
        add_text(&key, "h was used, new h learned: framed where it rose.");
        new_line(&key);
    }
    return (Spot){key.widest, fmax(bottom, key.at.y - LINE_HEIGHT / 2.0)};
}
