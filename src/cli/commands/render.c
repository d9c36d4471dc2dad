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

/* These are the first choices of --show. The heat maps follow them, in the order of HeatKind. */
typedef enum {
    LAYER_MAP,
    LAYER_PATHS,
    LAYER_EXPANDED,
    LAYER_SEEN,
    LAYER_VALUES,
    LAYER_EDGES,
    LAYER_VISIBILITY,
    LAYERS
} ShownLayer;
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
} Rendering;

static bool stops_early(const Rendering *rendering) {
    return rendering->search > 0 || rendering->after != UINT64_MAX;
}

/* Reads which part of the map to draw, and how to label it. It starts at A1 unless told. */
static bool read_view(Rendering *rendering, Error *error) {
    const Grid *walls = &rendering->map.walls;
    TypedPoint typed = {.written = {1, 1}, .is_name = true};
    enum { BY_NUMBERS, BY_LETTERS };
    int labels = BY_NUMBERS;
    if (!args_typed_point(rendering->args, "corner", &typed, error) ||
        !args_choice(rendering->args, "labels", &labels, error))
        return false;
    rendering->figure.letters = labels == BY_LETTERS;
    const Point corner = typed_point_on(typed, map_origin(&rendering->map));
    if (!grid_has_cell(walls, corner))
        return FAIL(error, "--corner %s is off the grid", args_text(rendering->args, "corner"));

    const Point room = {walls->width - corner.x, walls->height - corner.y};
    Point size = room;
    const char *text = args_text(rendering->args, "size");
    if (text != NULL && (!parse_pair(text, 'x', &size.x, &size.y) || size.x < 1 || size.y < 1))
        return FAIL(error, "--size takes WxH, such as 20x10, not '%s'", text);
    rendering->figure.corner = corner;
    rendering->figure.size =
        (Point){size.x < room.x ? size.x : room.x, size.y < room.y ? size.y : room.y};
    return true;
}

static bool read_specs(Rendering *rendering, Error *error) {
    const Args *args = rendering->args;
    rendering->spec_count = args_count(args, "algorithm");
    if (rendering->spec_count > MOST_RUNS)
        return FAIL(error, "a figure takes at most %d algorithms", MOST_RUNS);
    if (rendering->spec_count <= 1) {
        rendering->spec_count = 1;
        return args_spec_for_map(args, &rendering->map, &rendering->specs[0], error);
    }
    for (size_t i = 0; i < rendering->spec_count; i++) {
        if (!args_spec(args, args_text_at(args, "algorithm", i), &rendering->specs[i], error))
            return false;
    }
    return true;
}

static int32_t longer_side(const Rendering *rendering) {
    const Point size = rendering->figure.size;
    return size.x > size.y ? size.x : size.y;
}

/* Chooses what to draw when --show does not say. */
static void choose_layers(Rendering *rendering) {
    const bool alone = rendering->spec_count == 1;
    const int32_t side = longer_side(rendering);
    bool *show = rendering->show;
    show[LAYER_PATHS] = true;
    show[LAYER_EXPANDED] = alone;
    show[LAYER_SEEN] = alone;
    show[LAYER_VALUES] =
        alone && side <= (stops_early(rendering) ? FIGURE_VALUES_SIDE : TEXTBOOK_SIDE);
    show[LAYER_VISIBILITY] =
        alone && side <= SPARSE_SIDE && rendering->specs[0].algorithm == &visibility_algorithm;
}

static bool add_layer(Rendering *rendering, const char *name, Error *error) {
    int layer = 0;
    if (!parse_choice("--show", name, LAYER_CHOICES, &layer, error))
        return false;
    if (layer != LAYER_MAP)
        rendering->show[LAYER_PATHS] = true;
    if (layer >= LAYERS) {
        const HeatKind kind = (HeatKind)(HEAT_G + layer - LAYERS);
        const HeatKind earlier = rendering->figure.heat.kind;
        rendering->figure.heat = tally_heat(&rendering->tally, kind);
        if (earlier != HEAT_NONE && earlier != kind)
            return FAIL(error, "a figure has one heat map: choose %s or %s", heat_name(earlier),
                        name);
        return true;
    }
    rendering->show[layer] = true;
    if (layer == LAYER_VISIBILITY && rendering->specs[0].algorithm->world != &any_angle_world)
        return FAIL(error, "--show visibility needs an any-angle algorithm, such as -a visibility");
    if (layer < LAYER_VALUES || longer_side(rendering) <= FIGURE_VALUES_SIDE)
        return true;
    return FAIL(error, "%s need%s at most %d cells a side; choose some with --corner and --size",
                name, layer == LAYER_VISIBILITY ? "s" : "", FIGURE_VALUES_SIDE);
}

static bool read_layers(Rendering *rendering, Error *error) {
    const char *list = args_text(rendering->args, "show");
    if (list == NULL) {
        choose_layers(rendering);
        return true;
    }
    while (true) {
        const size_t length = strcspn(list, ",");
        char name[32];
        snprintf(name, sizeof name, "%.*s", (int)length, list);
        if (!add_layer(rendering, name, error))
            return false;
        if (list[length] == '\0')
            return true;
        list += length + 1;
    }
}

static bool read_options(Rendering *rendering, Error *error) {
    const Args *args = rendering->args;
    return args_whole(args, "search", 1, UINT32_MAX, &rendering->search, error) &&
           args_whole(args, "after", 0, INT64_MAX, &rendering->after, error) &&
           read_view(rendering, error) && read_specs(rendering, error) &&
           read_layers(rendering, error);
}

/* Takes the run to where --search and --after ask it to stop, or else to its end. */
static void advance(const Rendering *rendering, Run *run) {
    /* --after counts from the start of search K, or of the first. */
    const uint64_t first = rendering->search > 0 ? rendering->search : 1;
    while (run_status(run) == RUN_ACTIVE && run_metrics(run).searches + 1 < first)
        run_step(run, UINT64_MAX);
    while (run_has_plan(run))
        run_step(run, 1);

    const uint64_t before = run_metrics(run).counts.expanded;
    uint64_t left = rendering->after;
    while (run_status(run) == RUN_ACTIVE && left > 0) {
        if (run_step(run, left) == STEP_PLANNED && rendering->search > 0)
            break;
        left = rendering->after - (run_metrics(run).counts.expanded - before);
    }
    if (run_metrics(run).searches < rendering->search)
        say("%s ended after search %" PRIu64 "; the figure shows that end",
            run_spec(run)->algorithm->name, run_metrics(run).searches);
}

static bool shows_nodes(const Rendering *rendering) {
    return rendering->show[LAYER_EXPANDED] || rendering->show[LAYER_VALUES] ||
           rendering->figure.heat.kind != HEAT_NONE;
}

static bool add_run(Rendering *rendering, Error *error) {
    const Map *map = &rendering->map;
    const Spec *spec = &rendering->specs[rendering->run_count];

    /* Only the first run's nodes are drawn. Anya keeps them all only while it is watched. */
    RunOptions options = {.remember = true, .expansions_only = true};
    if (rendering->run_count == 0 && shows_nodes(rendering)) {
        const bool counted = rendering->figure.heat.kind == HEAT_EXPANSIONS;
        const bool ok =
            counted ? tally_init(&rendering->tally, map) : tally_init_marks(&rendering->tally, map);
        if (!ok)
            return FAIL_MEMORY(error);
        options.watcher = tally_watcher(&rendering->tally);
    }
    Run *run = run_create(map, spec, &options, error);
    if (run == NULL)
        return false;
    rendering->runs[rendering->run_count++] = run;
    const Notice moved = run_endpoint_notice(run), warning = spec_warning(spec, map);
    if (moved.text[0] != '\0')
        say("%s: %s", map->name, moved.text);
    say_notice(&warning);
    advance(rendering, run);
    if (run_status(run) == RUN_FAILED)
        return FAIL(error, "%s", run_failure(run));
    return true;
}

static void complete_figure(Rendering *rendering) {
    FigureOptions *figure = &rendering->figure;
    figure->search = rendering->show[LAYER_EXPANDED];
    figure->seen = rendering->show[LAYER_SEEN];
    figure->values = rendering->show[LAYER_VALUES];
    figure->edges = rendering->show[LAYER_EDGES];
    figure->visibility = rendering->show[LAYER_VISIBILITY];
    if (!shows_nodes(rendering))
        return;

    /* A whole journey's last search tells little, so all of them are shown. */
    const Run *run = rendering->runs[0];
    if (figure->search && run_world(run)->has_agent && !stops_early(rendering))
        figure->ever_expanded = &rendering->tally;
    if (run_status(run) == RUN_ACTIVE && run_search_summary(run).counts.expanded > 0 &&
        isnan(run_search_summary(run).plan_length))
        figure->just_expanded = &rendering->tally.latest;
}

static bool draw(Rendering *rendering, Error *error) {
    const Args *args = rendering->args;
    const char *path = args_has(args, "output") ? args_text(args, "output") : "-";
    if (!outfile_may_write(path, args_has(args, "force"), error))
        return false;
    while (rendering->show[LAYER_PATHS] && rendering->run_count < rendering->spec_count) {
        if (!add_run(rendering, error))
            return false;
    }
    complete_figure(rendering);

    OutFile file;
    if (!outfile_open(&file, path, args_has(args, "force"), error))
        return false;
    if (figure_write(file.stream, &rendering->map, (const Run *const *)rendering->runs,
                     rendering->run_count, &rendering->figure, error))
        return outfile_commit(&file, error);
    outfile_abandon(&file);
    return false;
}

static ExitStatus render_map(const Args *args, const MapList *maps) {
    Rendering rendering = {.args = args, .after = UINT64_MAX};
    if (!inputs_load(maps, 0, &rendering.map))
        return STATUS_ERROR;
    Error error;
    ExitStatus status = STATUS_OK;
    if (!read_options(&rendering, &error))
        status = say_usage(args->command, "%s", error.text);
    else if (!draw(&rendering, &error))
        status = say_error(&error);
    for (size_t i = 0; i < rendering.run_count; i++)
        run_destroy(rendering.runs[i]);
    tally_free(&rendering.tally);
    map_free(&rendering.map);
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
