/* A run as a search trace for the Posthoc visualiser.
 *
 * Posthoc shows the way to an event by following pId, so ids must tell apart whatever has a parent
 * of its own. It ignores a null pId and keeps the parent that an id had before, so each search of a
 * journey has new ids. They count from 1, because it takes a parent of 0 for none. */
#include "render/posthoc.h"

#include "base/random.h"
#include "base/record.h"
#include "search/algorithms.h"

#include <math.h>

/* How to draw an event: a unit square around its node's place. Posthoc has a colour for each of the
 * search's events, and the path's take that of its end. */
static const char HEADER[] =
    "{\"version\":\"1.4.0\",\n"
    "\"views\":{\"main\":[{\"$\":\"rect\",\"x\":\"${{ $.x - %g }}\",\"y\":\"${{ $.y - %g }}\","
    "\"width\":1,\"height\":1,\"fill\":\"${{ color[$.type] || color.end }}\"}]},\n"
    "\"pivot\":{\"x\":\"${{ $.x + %g }}\",\"y\":\"${{ $.y + %g }}\",\"scale\":1},\n"
    "\"events\":[\n";

enum { NO_ID = 0, INTERVAL_ID_BITS = 50 /* which JavaScript holds exactly */ };

typedef struct {
    FILE *out;
    const Run *run;
    uint64_t columns, nodes;
    uint64_t events;
    uint64_t ids_taken;               /* by the searches and the path so far */
    uint64_t search_base;             /* the present search's ids come after this one */
    uint64_t last_link;               /* of the path, or NO_ID */
    Point expanded_root, newest_root; /* of the intervals, in the present expansion */
} TraceWriter;

static uint64_t node_id(const TraceWriter *trace, Point at) {
    return trace->search_base + 1 + (uint64_t)at.y * trace->columns + (uint64_t)at.x;
}

/* Many intervals lie at one vertex, so an interval's id is a hash of its root, row and ends. One
 * high bit is always set, which keeps it apart from the ids of nodes. */
static uint64_t interval_id(const TraceWriter *trace, const Node *node) {
    uint64_t bits = random_mix(node_id(trace, node->parent) * trace->nodes + (uint64_t)node->at.y);
    bits = random_mix(bits + (uint64_t)llround(ldexp(node->left, 32)));
    bits = random_mix(bits + (uint64_t)llround(ldexp(node->right, 32)));
    return UINT64_C(1) << INTERVAL_ID_BITS | bits >> (64 - INTERVAL_ID_BITS);
}

static Record begin_event(TraceWriter *trace, const char *type, uint64_t id, uint64_t parent,
                          Spot at) {
    if (trace->events > 0)
        putc(',', trace->out);
    trace->events++;
    Record record = record_begin(trace->out, RECORD_JSON);
    record_text(&record, "type", type);
    record_count(&record, "id", id);
    if (parent != NO_ID && parent != id)
        record_count(&record, "pId", parent);
    else if (record_field(&record, "pId"))
        fputs("null", trace->out);
    record_real(&record, "x", at.x);
    record_real(&record, "y", at.y);
    return record;
}

static void add_values(Record *record, double g, double h, double f) {
    record_real(record, "g", g);
    record_real(record, "h", h);
    record_real(record, "f", f);
}

/* D* Lite repairs one tree from search to search, so its nodes keep their ids. */
static bool keeps_its_tree(const TraceWriter *trace) {
    return run_spec(trace->run)->algorithm->repairs_its_tree;
}

static void write_node(TraceWriter *trace, const char *type, const Node *node) {
    const uint64_t half = node->from_goal ? trace->nodes : 0; /* a cell may be in both trees */
    uint64_t id = node->is_interval ? interval_id(trace, node) : half + node_id(trace, node->at);
    const bool has_parent = node->has_parent || node->is_interval;
    if (keeps_its_tree(trace) && !has_parent && !point_equal(node->at, run_goal(trace->run)))
        id = ++trace->ids_taken; /* under its own id it would show the parent that it has lost */
    Record record =
        begin_event(trace, type, id, has_parent ? half + node_id(trace, node->parent) : NO_ID,
                    point_spot(node->at));
    add_values(&record, node->g, node->h, node->f);
    if (node->is_interval)
        record_pair(&record, "interval", node->left, node->right);
    record_end(&record);
}

/* An interval's parent is its root, which no search event names. A successor with another root than
 * the expanded interval's has turned there. */
static void write_turn(TraceWriter *trace, NodeEvent event, const Node *interval) {
    const Point root = interval->parent;
    if (event == NODE_EXPANDED) {
        trace->expanded_root = root;
    } else if (!point_equal(root, trace->expanded_root) && !point_equal(root, trace->newest_root)) {
        Record record = begin_event(trace, "turning", node_id(trace, root),
                                    node_id(trace, trace->expanded_root), point_spot(root));
        record_real(&record, "g", interval->g);
        record_end(&record);
    }
    trace->newest_root = root;
}

static void on_node(void *context, NodeEvent event, const Node *node) {
    static const char *const types[] = {[NODE_GENERATED] = "generating",
                                        [NODE_IMPROVED] = "updating",
                                        [NODE_EXPANDED] = "expanding"};
    if (node->is_interval)
        write_turn(context, event, node);
    write_node(context, types[event], node);
}

/* The path is a chain of its own, numbered after the nodes. No search tree need hold it: a trail
 * crosses itself, a smoothed path skips nodes, and a backward search points the other way. */
static void write_link(TraceWriter *trace, Spot at, bool last) {
    const char *type = run_world(trace->run)->has_agent ? "moving" : "path";
    const uint64_t id = ++trace->ids_taken;
    Record record = begin_event(trace, last ? "end" : type, id, trace->last_link, at);
    trace->last_link = id;
    if (last) {
        const double total = run_metrics(trace->run).cost;
        add_values(&record, total, 0, total);
    }
    record_end(&record);
}

static void write_beginning(TraceWriter *trace) {
    const Run *run = trace->run;
    const Spot place = world_node_place(run_world(run), (Spot){0, 0});
    fprintf(trace->out, HEADER, 0.5 - place.x, 0.5 - place.y, place.x, place.y);
    const Node start = run_node(run, run_start(run));
    const Node goal = run_node(run, run_goal(run));
    write_node(trace, "source", &start);
    write_node(trace, "destination", &goal);
}

/* An agent's moves stand between its searches, as they happened. */
static void write_journey(TraceWriter *trace, Run *run) {
    write_link(trace, point_spot(run_agent(run)), run_status(run) == RUN_REACHED);
    while (run_status(run) == RUN_ACTIVE) {
        const Step step = run_step(run, UINT64_MAX);
        if (step == STEP_MOVED) {
            write_link(trace, point_spot(run_agent(run)), run_status(run) == RUN_REACHED);
        } else if (step == STEP_PLANNED && !keeps_its_tree(trace)) {
            trace->search_base = trace->ids_taken;
            trace->ids_taken += trace->nodes;
        }
    }
}

static bool write_search(TraceWriter *trace, Run *run) {
    Path path = {0};
    bool ok = true;
    if (run_finish(run) == RUN_REACHED)
        ok = run_path(run, &path);
    for (size_t i = 0; i < path.count; i++)
        write_link(trace, path.spots[i], i + 1 == path.count);
    path_free(&path);
    return ok;
}

bool posthoc_write(FILE *out, const Map *map, const Spec *spec, Error *error) {
    TraceWriter trace = {.out = out};
    const RunOptions options = {.no_trail = true, .watcher = {on_node, &trace}};
    Run *run = run_create(map, spec, &options, error);
    if (run == NULL)
        return false;
    const Point cells = {map->walls.width, map->walls.height};
    const uint64_t far_edge = world_has_node(run_world(run), &map->walls, cells) ? 1 : 0;
    trace.run = run;
    trace.columns = (uint64_t)cells.x + far_edge;
    trace.nodes = trace.columns * ((uint64_t)cells.y + far_edge);
    trace.ids_taken = 2 * trace.nodes; /* the first search may have two trees */
    trace.expanded_root = trace.newest_root = run_start(run);

    write_beginning(&trace);
    bool ok = true;
    if (run_world(run)->has_agent)
        write_journey(&trace, run);
    else if (!write_search(&trace, run))
        ok = FAIL_MEMORY(error);
    fputs("]}\n", out);
    if (ok && run_status(run) == RUN_FAILED)
        ok = FAIL(error, "%s", run_failure(run));
    run_destroy(run);
    return ok;
}
