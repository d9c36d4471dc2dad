/* fogpath render: a map and some runs on it, as an SVG figure. */
#include "base/outfile.h"
#include "base/parse.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "render/figure.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    MOST_RUNS = 16,
    TEXTBOOK_SIDE = 10, /* up to here, values are shown unasked */
    SPARSE_SIDE = 20    /* and the graph of the algorithm visibility */
};

/* The heat maps follow, in the order of HeatKind. */
typedef enum {
    LAYER_MAP,
    LAYER_PATHS,
    LAYER_EXPANDED,
    LAYER_SEEN,
    LAYER_VALUES,
    LAYER_EDGES,
    LAYER_VISIBILITY,
    LAYERS
} Layer;
#define LAYER_CHOICES "map|paths|expanded|seen|values|edges|visibility|g|h|f|learned|expansions"

static const Flag FLAGS[] = {
    {"output", 'o', "FILE", "write FILE, not standard output"},
    {"force", 'f', NULL, "replace it if it exists"},
    {"show", 0, "LAYER,...", "what to draw; see above"},
    {"after", 0, "N", "stop after N expansions"},
    {"search", 0, "K", "stop in search K: at its end, or --after N"},
    {"corner", 0, "X,Y", "draw only from this cell on"},
    {"size", 0, "WxH", "draw only so many cells"},
    {"labels", 0, "numbers|letters", "with letters, rows are A, B, C and columns 1, 2, 3"},
    {0},
};

typedef struct {
    const Args *args;
    Map map;
    bool show[LAYERS];
    uint64_t search, after; /* where to stop: 0 is no search, UINT64_MAX no expansion */
    FigureOptions figure;
    Tally tally; /* of the first run, if the figure needs one */
    Spec specs[MOST_RUNS];
    Run *runs[MOST_RUNS];
    size_t spec_count, run_count;
} Drawing;

static bool stops_early(const Drawing *drawing) {
    return drawing->search > 0 || drawing->after != UINT64_MAX;
}

static bool read_view(Drawing *drawing, Error *error) {
    const Grid *walls = &drawing->map.walls;
    TypedPoint typed = {.written = {1, 1}, .is_name = true};
    int labels = 0;
    if (!args_typed_point(drawing->args, "corner", &typed, error) ||
        !args_choice(drawing->args, "labels", &labels, error))
        return false;
    drawing->figure.letters = labels == 1;
    const Point corner = typed_point_on(typed, map_origin(&drawing->map));
    if (!grid_has_cell(walls, corner))
        return FAIL(error, "--corner %s is off the grid", args_text(drawing->args, "corner"));

    const Point room = {walls->width - corner.x, walls->height - corner.y};
    Point size = room;
    const char *text = args_text(drawing->args, "size");
    if (text != NULL && (!parse_pair(text, 'x', &size.x, &size.y) || size.x < 1 || size.y < 1))
        return FAIL(error, "--size takes WxH, such as 20x10, not '%s'", text);
    drawing->figure.corner = corner;
    drawing->figure.size =
        (Point){size.x < room.x ? size.x : room.x, size.y < room.y ? size.y : room.y};
    return true;
}

static bool read_specs(Drawing *drawing, Error *error) {
    const Args *args = drawing->args;
    drawing->spec_count = args_count(args, "algorithm");
    if (drawing->spec_count > MOST_RUNS)
        return FAIL(error, "a figure takes at most %d algorithms", MOST_RUNS);
    if (drawing->spec_count <= 1) {
        drawing->spec_count = 1;
        return args_spec_for_map(args, &drawing->map, &drawing->specs[0], error);
    }
    for (size_t i = 0; i < drawing->spec_count; i++) {
        if (!args_spec(args, args_text_at(args, "algorithm", i), &drawing->specs[i], error))
            return false;
    }
    return true;
}

static int32_t longer_side(const Drawing *drawing) {
    const Point size = drawing->figure.size;
    return size.x > size.y ? size.x : size.y;
}

static void choose_layers(Drawing *drawing) {
    const bool alone = drawing->spec_count == 1;
    const int32_t side = longer_side(drawing);
    bool *show = drawing->show;
    show[LAYER_PATHS] = true;
    show[LAYER_EXPANDED] = show[LAYER_SEEN] = alone;
    show[LAYER_VALUES] =
        alone && side <= (stops_early(drawing) ? FIGURE_VALUES_SIDE : TEXTBOOK_SIDE);
    show[LAYER_VISIBILITY] =
        alone && side <= SPARSE_SIDE && drawing->specs[0].algorithm == &visibility_algorithm;
}

static bool add_layer(Drawing *drawing, const char *name, Error *error) {
    int layer = 0;
    if (!parse_choice("--show", name, LAYER_CHOICES, &layer, error))
        return false;
    drawing->show[LAYER_PATHS] |= layer != LAYER_MAP;
    if (layer >= LAYERS) {
        const HeatKind kind = (HeatKind)(HEAT_G + layer - LAYERS);
        const HeatKind earlier = drawing->figure.heat.kind;
        drawing->figure.heat = tally_heat(&drawing->tally, kind);
        return earlier == HEAT_NONE || earlier == kind ||
               FAIL(error, "a figure has one heat map: choose %s or %s", heat_name(earlier), name);
    }
    drawing->show[layer] = true;
    if (layer == LAYER_VISIBILITY && drawing->specs[0].algorithm->world != &any_angle_world)
        return FAIL(error, "--show visibility needs an any-angle algorithm, such as -a visibility");
    return layer < LAYER_VALUES || longer_side(drawing) <= FIGURE_VALUES_SIDE ||
           FAIL(error, "%s need%s at most %d cells a side; choose some with --corner and --size",
                name, layer == LAYER_VISIBILITY ? "s" : "", FIGURE_VALUES_SIDE);
}

static bool read_layers(Drawing *drawing, Error *error) {
    const char *list = args_text(drawing->args, "show");
    if (list == NULL) {
        choose_layers(drawing);
        return true;
    }
    do {
        char name[32];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(list, ","), list);
        if (!add_layer(drawing, name, error))
            return false;
        list += strcspn(list, ",");
    } while (*list++ == ',');
    return true;
}

static bool read_options(Drawing *drawing, Error *error) {
    const Args *args = drawing->args;
    return args_whole(args, "search", 1, UINT32_MAX, &drawing->search, error) &&
           args_whole(args, "after", 0, INT64_MAX, &drawing->after, error) &&
           read_view(drawing, error) && read_specs(drawing, error) && read_layers(drawing, error);
}

static void advance(const Drawing *drawing, Run *run) {
    /* --after counts from the start of search K, or of the first. */
    const uint64_t first = drawing->search > 0 ? drawing->search : 1;
    while (run_status(run) == RUN_ACTIVE && run_metrics(run).searches + 1 < first)
        run_step(run, UINT64_MAX);
    while (run_has_plan(run))
        run_step(run, 1);

    const uint64_t before = run_metrics(run).counts.expanded;
    uint64_t left = drawing->after;
    while (run_status(run) == RUN_ACTIVE && left > 0) {
        if (run_step(run, left) == STEP_PLANNED && drawing->search > 0)
            break;
        left = drawing->after - (run_metrics(run).counts.expanded - before);
    }
    if (run_metrics(run).searches < drawing->search)
        say("%s ended after search %" PRIu64 "; the figure shows that end",
            run_spec(run)->algorithm->name, run_metrics(run).searches);
}

static bool shows_nodes(const Drawing *drawing) {
    return drawing->show[LAYER_EXPANDED] || drawing->show[LAYER_VALUES] ||
           drawing->figure.heat.kind != HEAT_NONE;
}

static bool add_run(Drawing *drawing, Error *error) {
    const Map *map = &drawing->map;
    const Spec *spec = &drawing->specs[drawing->run_count];

    /* Only the first run's nodes are drawn. Anya keeps them all only while it is watched. */
    RunOptions options = {.remember = true, .expansions_only = true};
    if (drawing->run_count == 0 && shows_nodes(drawing)) {
        const bool counted = drawing->figure.heat.kind == HEAT_EXPANSIONS;
        if (!(counted ? tally_init : tally_init_marks)(&drawing->tally, map))
            return FAIL_MEMORY(error);
        options.watcher = tally_watcher(&drawing->tally);
    }
    Run *run = run_create(map, spec, &options, error);
    if (run == NULL)
        return false;
    drawing->runs[drawing->run_count++] = run;
    const Notice moved = run_endpoint_notice(run), warning = spec_warning(spec, map);
    if (moved.text[0] != '\0')
        say("%s: %s", map->name, moved.text);
    say_notice(&warning);
    advance(drawing, run);
    return run_status(run) != RUN_FAILED || FAIL(error, "%s", run_failure(run));
}

static void complete_figure(Drawing *drawing) {
    FigureOptions *figure = &drawing->figure;
    figure->search = drawing->show[LAYER_EXPANDED];
    figure->seen = drawing->show[LAYER_SEEN];
    figure->values = drawing->show[LAYER_VALUES];
    figure->edges = drawing->show[LAYER_EDGES];
    figure->visibility = drawing->show[LAYER_VISIBILITY];
    if (!shows_nodes(drawing))
        return;

    /* A whole journey's last search tells little, so all of them are shown. */
    const Run *run = drawing->runs[0];
    if (figure->search && run_world(run)->has_agent && !stops_early(drawing))
        figure->ever_expanded = &drawing->tally;
    if (run_status(run) == RUN_ACTIVE && run_search_summary(run).counts.expanded > 0 &&
        isnan(run_search_summary(run).plan_length))
        figure->just_expanded = &drawing->tally.latest;
}

static bool draw(Drawing *drawing, Error *error) {
    const Args *args = drawing->args;
    const char *path = args_has(args, "output") ? args_text(args, "output") : "-";
    if (!outfile_may_write(path, args_has(args, "force"), error))
        return false;
    while (drawing->show[LAYER_PATHS] && drawing->run_count < drawing->spec_count) {
        if (!add_run(drawing, error))
            return false;
    }
    complete_figure(drawing);

    OutFile file;
    if (!outfile_open(&file, path, args_has(args, "force"), error))
        return false;
    if (figure_write(file.stream, &drawing->map, (const Run *const *)drawing->runs,
                     drawing->run_count, &drawing->figure, error))
        return outfile_commit(&file, error);
    outfile_abandon(&file);
    return false;
}

static ExitStatus render_map(const Args *args, const MapList *maps) {
    Drawing drawing = {.args = args, .after = UINT64_MAX};
    if (!inputs_load(maps, 0, &drawing.map))
        return STATUS_ERROR;
    Error error;
    ExitStatus status = STATUS_OK;
    if (!read_options(&drawing, &error))
        status = say_usage(args->command, "%s", error.text);
    else if (!draw(&drawing, &error))
        status = say_error(&error);
    for (size_t i = 0; i < drawing.run_count; i++)
        run_destroy(drawing.runs[i]);
    tally_free(&drawing.tally);
    map_free(&drawing.map);
    return status;
}

static ExitStatus render(const Args *args) {
    Error error;
    MapList *maps = inputs_open(args, 0, args->operand_count, &error);
    if (maps == NULL)
        return say_usage(args->command, "%s", error.text);
    const ExitStatus status = map_list_count(maps) == 1
                                  ? render_map(args, maps)
                                  : say_usage(args->command, "name exactly one map");
    map_list_close(maps);
    return status;
}

const Command render_command = {
    .name = "render",
    .operands = "MAP",
    .summary = "Draw a map and the paths found on it as SVG.",
    .details = "With one algorithm the figure also shows what it expanded and saw, and on a\n"
               "small map g, h, f and parents. Repeat -a to see several paths.\n"
               "Layers: map, paths, expanded, seen, values, edges, visibility; and one heat map\n"
               "of g, h, f, learned or expansions.\n",
    .example = "fogpath render examples/trace.txt -a theta --after 3 -o trace.svg",
    .flags = FLAGS,
    .omits = "queue|low-memory|plain",
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = render,
};
