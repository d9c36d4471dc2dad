/* A run as a search trace for the Posthoc visualiser. */
#include "render/posthoc.h"

#include "base/record.h"

/* How to draw an event: a unit square on a cell, or one centred on a vertex. */
static const char HEADER[] =
    "{\"version\":\"1.4.0\",\n"
    "\"views\":{\"main\":[{\"$\":\"rect\",\"x\":\"${{ $.x - %g }}\",\"y\":\"${{ $.y - %g }}\","
    "\"width\":1,\"height\":1,\"fill\":\"${{ color[$.type] }}\"}]},\n"
    "\"pivot\":{\"x\":\"${{ $.x + %g }}\",\"y\":\"${{ $.y + %g }}\",\"scale\":1},\n"
    "\"events\":[\n";

static uint64_t id_of(const Posthoc *trace, Point at) {
    return (uint64_t)at.y * (uint64_t)trace->columns + (uint64_t)at.x;
}

static void write_event(const Posthoc *trace, const char *type, const Node *node) {
    Record record = record_begin(trace->out, RECORD_JSON);
    record_text(&record, "type", type);
    record_count(&record, "id", id_of(trace, node->at));
    if (node->has_parent)
        record_count(&record, "pId", id_of(trace, node->parent));
    else if (record_field(&record, "pId"))
        fputs("null", trace->out);
    record_real(&record, "x", node->at.x);
    record_real(&record, "y", node->at.y);
    record_real(&record, "g", node->g);
    record_real(&record, "h", node->h);
    record_real(&record, "f", node->f);
    if (node->is_interval)
        record_pair(&record, "interval", node->left, node->right);
    record_end(&record);
}

static void add_event(const Posthoc *trace, const char *type, const Node *node) {
    putc(',', trace->out);
    write_event(trace, type, node);
}

Posthoc posthoc_begin(FILE *out, const Run *run) {
    const bool vertices = run_world(run)->on_vertices;
    const Posthoc trace = {out, run_map(run)->walls.width + vertices};
    const double shift = 0.5 - world_node_place(run_world(run), (Spot){0, 0}).x;
    fprintf(out, HEADER, shift, shift, 0.5 - shift, 0.5 - shift);
    const Node start = run_node(run, run_start(run));
    const Node goal = run_node(run, run_goal(run));
    write_event(&trace, "source", &start);
    add_event(&trace, "destination", &goal);
    return trace;
}

void posthoc_node(const Posthoc *trace, NodeEvent event, const Node *node) {
    static const char *const types[] = {[NODE_GENERATED] = "generating",
                                        [NODE_IMPROVED] = "updating",
                                        [NODE_EXPANDED] = "expanding"};
    add_event(trace, types[event], node);
}

void posthoc_end(const Posthoc *trace, const Run *run) {
    const Node goal = run_node(run, run_goal(run));
    if (run_status(run) == RUN_REACHED)
        add_event(trace, "end", &goal);
    fputs("]}\n", trace->out);
}
