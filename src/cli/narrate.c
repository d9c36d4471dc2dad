/* Telling a run's story as it happens. */
#include "cli/narrate.h"

#include "base/record.h"
#include "cli/progress.h"

#include <inttypes.h>
#include <math.h>

static const char *const STATE_NAMES[] = {"untouched", "open", "closed"};
static const char *const VIA_NAMES[] = {"edge", "path 1", "path 2", "ancestor"};

/* Numbered like the file. */
static Point shown(const Narrator *narrator, Point point) {
    const int32_t origin = map_origin(run_map(narrator->run));
    return (Point){point.x + origin, point.y + origin};
}

static const char *state_of(const Narrator *narrator, const Node *node) {
    const bool wall = run_node_is_wall(narrator->run, node->at);
    return wall && node->state == NODE_UNTOUCHED ? "wall" : STATE_NAMES[node->state];
}

static Record begin_event(const Narrator *narrator, const char *event, Point at) {
    Record record = record_begin(narrator->out, RECORD_JSON);
    record_text(&record, "event", event);
    record_count(&record, "search", run_metrics(narrator->run).searches);
    record_pair(&record, "at", shown(narrator, at).x, shown(narrator, at).y);
    return record;
}

static void node_as_json(const Narrator *narrator, const char *event, const Node *node) {
    const int32_t origin = map_origin(run_map(narrator->run));
    Record record = begin_event(narrator, event, node->at);
    if (node->is_interval)
        record_pair(&record, "interval", node->left + origin, node->right + origin);
    record_text(&record, "state", state_of(narrator, node));
    record_real(&record, "g", node->g);
    record_real(&record, "h", node->h);
    record_real(&record, "f", node->f);
    record_real(&record, "learned", node->learned);
    if (node->has_parent) {
        record_pair(&record, "parent", node->parent.x + origin, node->parent.y + origin);
        record_text(&record, "via", VIA_NAMES[node->via]);
    }
    if (node->has_rhs) {
        record_real(&record, "rhs", node->rhs);
        record_pair(&record, "key", node->f + node->km, node->g);
        record_real(&record, "km", node->km);
        record_real(&record, "stored_g", node->stored_g);
    }
    record_end(&record);
}

static void print_value(FILE *out, const char *name, double value) {
    if (isnan(value))
        fprintf(out, " %s=?", name);
    else
        fprintf(out, " %s=%.*f", name, value == floor(value) ? 0 : 6, value);
}

static void node_as_text(const Narrator *narrator, const char *event, const Node *node,
                         bool with_state) {
    FILE *out = narrator->out;
    const int32_t origin = map_origin(run_map(narrator->run));
    const Point at = shown(narrator, node->at);
    if (node->is_interval)
        fprintf(out, "%s [%g..%g],%d", event, node->left + origin, node->right + origin, at.y);
    else
        fprintf(out, "%s %d,%d", event, at.x, at.y);
    print_value(out, "g", node->g);
    print_value(out, "h", node->h);
    print_value(out, "f", node->f);
    if (node->learned > 0)
        print_value(out, "learned", node->learned);
    if (with_state)
        fprintf(out, " state=%s", state_of(narrator, node));
    if (node->has_parent)
        fprintf(out, " parent=%d,%d", node->parent.x + origin, node->parent.y + origin);
    if (node->has_parent && node->via != VIA_EDGE)
        fprintf(out, " (%s)", VIA_NAMES[node->via]);
    if (node->has_rhs)
        fprintf(out, " rhs=%.0f key=[%.0f,%.0f] km=%.0f stored-g=%.0f", node->rhs,
                node->f + node->km, node->g, node->km, node->stored_g);
    putc('\n', out);
}

void narrate_node(const Narrator *narrator, Point at) {
    Node node = run_node(narrator->run, at);
    node.at = at;
    node.is_interval = false; /* Anya answers with the values at that vertex */
    if (narrator->json)
        node_as_json(narrator, "inspect", &node);
    else
        node_as_text(narrator, "inspect", &node, true);
}

static void on_node(void *context, NodeEvent event, const Node *node) {
    const Narrator *narrator = context;
    if (!narrator->trace || event != NODE_EXPANDED)
        return;
    if (narrator->json)
        node_as_json(narrator, "expand", node);
    else
        node_as_text(narrator, "expand", node, false);
}

Watcher narrator_watcher(Narrator *narrator) {
    /* Anya keeps values for every vertex only while it is watched. */
    const bool wanted = narrator->trace || narrator->inspect;
    return wanted ? (Watcher){on_node, narrator} : (Watcher){0};
}

static void tell_search(const Narrator *narrator) {
    const SearchSummary summary = run_search_summary(narrator->run);
    if (narrator->json) {
        Record record = begin_event(narrator, "search", summary.from);
        record_count(&record, "expanded", summary.counts.expanded);
        record_count(&record, "generated", summary.counts.generated);
        record_real(&record, "plan", summary.plan_length);
        record_real(&record, "h_before", summary.h_before);
        record_real(&record, "h_after", summary.h_after);
        record_end(&record);
        return;
    }
    const Point from = shown(narrator, summary.from);
    fprintf(narrator->out, "search %" PRIu64 " at %d,%d expanded=%" PRIu64 " generated=%" PRIu64,
            run_metrics(narrator->run).searches, from.x, from.y, summary.counts.expanded,
            summary.counts.generated);
    if (isnan(summary.plan_length))
        fputs(" plan=none", narrator->out);
    else
        print_value(narrator->out, "plan", summary.plan_length);
    print_value(narrator->out, "h", summary.h_before);
    if (summary.h_after > summary.h_before)
        print_value(narrator->out, "new-h", summary.h_after);
    putc('\n', narrator->out);
}

static void tell_move(const Narrator *narrator) {
    const uint64_t moves = run_metrics(narrator->run).moves;
    const Point at = run_agent(narrator->run);
    if (narrator->json) {
        Record record = begin_event(narrator, "move", at);
        record_count(&record, "move", moves);
        record_end(&record);
    } else {
        fprintf(narrator->out, "move %" PRIu64 " to %d,%d\n", moves, shown(narrator, at).x,
                shown(narrator, at).y);
    }
}

static void tell_bump(const Narrator *narrator) {
    const Point wall = run_obstacle(narrator->run).wall;
    if (narrator->json) {
        const Record record = begin_event(narrator, "bump", wall);
        record_end(&record);
    } else {
        fprintf(narrator->out, "bump into %d,%d\n", shown(narrator, wall).x,
                shown(narrator, wall).y);
    }
}

RunStatus narrate_run(Narrator *narrator, Run *run) {
    enum { BETWEEN_CHECKS = 4096 }; /* expansions, before asking whether anyone still listens */
    narrator->run = run;
    const bool fog = run_world(run)->has_agent;
    const bool telling = narrator->log || narrator->trace;
    while (telling && run_status(run) == RUN_ACTIVE && !ferror(narrator->out)) {
        const Step step = run_step(run, BETWEEN_CHECKS);
        /* In the fog, a trace needs the search lines to tell one search from the next. */
        if (step == STEP_PLANNED && (narrator->log || fog))
            tell_search(narrator);
        if (step == STEP_MOVED && narrator->log)
            tell_move(narrator);
        if (step == STEP_BUMPED && narrator->log)
            tell_bump(narrator);
    }
    /* With nobody to tell, the rest of the run is silent. */
    narrator->trace = narrator->trace && !ferror(narrator->out);
    return narrator->progress ? finish_with_progress(run) : run_finish(run);
}
