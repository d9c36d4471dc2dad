/* fogpath render: a map and some runs on it, as an SVG figure. */
#include "base/outfile.h"
#include "base/parse.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "render/figure.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_RUNS = 16, TEXTBOOK_SIDE = 10 /* up to here, values are shown unasked */ };

typedef enum { LAYER_MAP, LAYER_PATHS, LAYER_EXPANDED, LAYER_SEEN, LAYER_VALUES, LAYERS } Layer;
#define LAYER_CHOICES "map|paths|expanded|seen|values"

static const Flag FLAGS[] = {
    {"output", 'o', "FILE", "write FILE, not standard output"},
    {"force", 'f', NULL, "replace it if it exists"},
    {"show", 0, "LAYER,...", "any of map, paths, expanded, seen, values"},
    {"after", 0, "N", "stop after N expansions"},
    {"search", 0, "K", "stop in search K: at its end, or --after N"},
    {"corner", 0, "X,Y", "draw only from this cell on"},
    {"size", 0, "WxH", "draw only so many cells"},
    {0},
};

typedef struct {
    const Args *args;
    Map map;
    bool show[LAYERS];
    uint64_t search, after; /* where to stop: 0 is no search, UINT64_MAX no expansion */
    FigureOptions figure;
    Grid ever_expanded;
    Run *runs[MOST_RUNS];
    size_t run_count;
} Drawing;

static bool stops_early(const Drawing *drawing) {
    return drawing->search > 0 || drawing->after != UINT64_MAX;
}

static bool read_view(Drawing *drawing, Error *error) {
    const Grid *walls = &drawing->map.walls;
    const int32_t origin = map_origin(&drawing->map);
    Point typed = {origin, origin};
    if (!args_point(drawing->args, "corner", &typed, error))
        return false;
    const Point corner = {typed.x - origin, typed.y - origin};
    if (!grid_has_cell(walls, corner))
        return FAIL(error, "--corner %d,%d is off the grid", typed.x, typed.y);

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

static bool read_layers(Drawing *drawing, Error *error) {
    const Point size = drawing->figure.size;
    const int32_t side = size.x > size.y ? size.x : size.y;
    bool *show = drawing->show;
    const char *list = args_text(drawing->args, "show");
    if (list == NULL) {
        const bool alone = args_count(drawing->args, "algorithm") <= 1;
        show[LAYER_PATHS] = true;
        show[LAYER_EXPANDED] = show[LAYER_SEEN] = alone;
        show[LAYER_VALUES] =
            alone && side <= (stops_early(drawing) ? FIGURE_VALUES_SIDE : TEXTBOOK_SIDE);
        return true;
    }
    do {
        char name[32];
        int layer = 0;
        snprintf(name, sizeof name, "%.*s", (int)strcspn(list, ","), list);
        if (!parse_choice("--show", name, LAYER_CHOICES, &layer, error))
            return false;
        show[layer] = true;
        show[LAYER_PATHS] |= layer != LAYER_MAP;
        list += strcspn(list, ",");
    } while (*list++ == ',');
    return !show[LAYER_VALUES] || side <= FIGURE_VALUES_SIDE ||
           FAIL(error, "values need at most %d cells a side; choose some with --corner and --size",
                FIGURE_VALUES_SIDE);
}

static bool read_options(Drawing *drawing, Error *error) {
    const Args *args = drawing->args;
    if (args_count(args, "algorithm") > MOST_RUNS)
        return FAIL(error, "a figure takes at most %d algorithms", MOST_RUNS);
    return args_whole(args, "search", 1, UINT32_MAX, &drawing->search, error) &&
           args_whole(args, "after", 0, INT64_MAX, &drawing->after, error) &&
           read_view(drawing, error) && read_layers(drawing, error);
}

static void note_expansion(void *context, NodeEvent event, const Node *node) {
    Grid *ever_expanded = context;
    if (event == NODE_EXPANDED && ever_expanded->words != NULL)
        grid_set(ever_expanded, node->at, true);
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

static bool add_run(Drawing *drawing, Error *error) {
    const Map *map = &drawing->map;
    const char *text = args_text_at(drawing->args, "algorithm", drawing->run_count);
    Spec spec;
    if (text != NULL ? !args_spec(drawing->args, text, &spec, error)
                     : !args_spec_for_map(drawing->args, map, &spec, error))
        return false;

    /* Only the first run's nodes are drawn. Anya keeps them all only while it is watched. */
    RunOptions options = {.remember = true, .expansions_only = true};
    if (drawing->run_count == 0 && (drawing->show[LAYER_EXPANDED] || drawing->show[LAYER_VALUES])) {
        options.watcher = (Watcher){note_expansion, &drawing->ever_expanded};

        /* A whole journey's last search tells little, so all of them are shown. */
        if (spec.algorithm->world->has_agent && !stops_early(drawing)) {
            if (!grid_init(&drawing->ever_expanded, map->walls.width, map->walls.height, NULL))
                return FAIL_MEMORY(error);
            drawing->figure.ever_expanded = &drawing->ever_expanded;
        }
    }
    Run *run = run_create(map, &spec, &options, error);
    if (run == NULL)
        return false;
    drawing->runs[drawing->run_count++] = run;
    const Notice moved = run_endpoint_notice(run);
    if (moved.text[0] != '\0')
        say("%s: %s", map->name, moved.text);
    advance(drawing, run);
    return run_status(run) != RUN_FAILED || FAIL(error, "%s", run_failure(run));
}

static bool draw(Drawing *drawing, Error *error) {
    const Args *args = drawing->args;
    const char *path = args_has(args, "output") ? args_text(args, "output") : "-";
    if (!outfile_may_write(path, args_has(args, "force"), error))
        return false;
    const size_t wanted = args_has(args, "algorithm") ? args_count(args, "algorithm") : 1;
    while (drawing->show[LAYER_PATHS] && drawing->run_count < wanted) {
        if (!add_run(drawing, error))
            return false;
    }
    drawing->figure.search = drawing->show[LAYER_EXPANDED];
    drawing->figure.seen = drawing->show[LAYER_SEEN];
    drawing->figure.values = drawing->show[LAYER_VALUES];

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
    grid_free(&drawing.ever_expanded);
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
               "small map g, h, f and parents. Repeat -a to see several paths.\n",
    .example = "fogpath render examples/trace.txt -a theta --after 3 -o trace.svg",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = render,
};
