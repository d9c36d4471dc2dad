/* A search as it stands in the middle of a step. */
#include "sim/lines/midway.h"

#include <stdlib.h>

/* Later than the turn of any node that is on an open list already. */
static const int64_t LATEST_TURN = INT64_C(1) << 60;

/* Returns the node as the lines so far have left it, or NULL if none has dealt with it. */
static const Node *latest_node(const Midway *self, Point at) {
    for (size_t i = self->steps_done; i-- > 0;) {
        const LineStep *line = &self->script->steps[i];
        if (line->has_n && point_equal(line->n.at, at))
            return &line->n;
        if (line->has_s && point_equal(line->s.at, at))
            return &line->s;
    }
    return NULL;
}

static void apply_rise(const Midway *self, Node *node) {
    const Rise key = {.at = node->at};
    const Rise *rise =
        bsearch(&key, self->script->rises, self->rises_done, sizeof key, rise_compare);
    if (rise == NULL)
        return;
    node->learned += rise->new_h - rise->old_h;
    node->h = rise->new_h;
    node->f = node->g + node->h;
}

static void inspect(const Search *search, Node *node) {
    const Midway *self = (const Midway *)search;
    const Node *latest = latest_node(self, node->at);
    if (latest != NULL) {
        *node = *latest;
    } else if (self->before != NULL) {
        *node = search_node(self->before, node->at);
    } else { /* Going backward, a new search has a new h too. */
        const Node later = run_node(walkthrough_run(self->walkthrough), node->at);
        node->h = later.h;
        node->learned = later.learned;
    }
    if (self->rises_done > 0)
        apply_rise(self, node);
}

static bool opens_n(const LineStep *line) {
    return line->role == CODE_OPEN_ROOT || line->role == CODE_INSERT ||
           line->role == CODE_PATH_2_INSERT;
}

/* Whether a line, from the given one on, has moved a node into the open list or out of it. */
static bool has_moved(const Midway *self, size_t first, Point at) {
    for (size_t i = first; i < self->steps_done; i++) {
        const LineStep *line = &self->script->steps[i];
        if (opens_n(line) && point_equal(line->n.at, at))
            return true;
        if (line->role == CODE_CLOSE && point_equal(line->s.at, at))
            return true;
    }
    return false;
}

typedef struct {
    const Midway *self;
    NodeVisitor *visit;
    void *context;
} MidwayVisit;

static void visit_if_unmoved(void *context, const Node *node) {
    const MidwayVisit *visit = context;
    if (!has_moved(visit->self, 0, node->at))
        visit->visit(visit->context, node);
}

/* Where the order of arrival counts, a node that a line has just opened is the latest. */
static void set_turn(const Spec *spec, size_t line, Node *node) {
    const int64_t turn = LATEST_TURN + (int64_t)line;
    if (spec->algorithm->pick == PICK_SHALLOWEST)
        node->before_f = turn;
    else if (spec->algorithm->pick == PICK_NEWEST)
        node->before_f = -turn;
    else if (spec->ties == TIES_FIFO)
        node->before_g = turn;
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Midway *self = (const Midway *)search;
    if (self->before != NULL)
        self->before->ops->each_open(self->before, visit_if_unmoved,
                                     &(MidwayVisit){self, visit, context});
    for (size_t i = 0; i < self->steps_done; i++) {
        const LineStep *line = &self->script->steps[i];
        if (!opens_n(line) || has_moved(self, i + 1, line->n.at))
            continue;
        Node node = line->n;
        set_turn(&search->setup.spec, i, &node);
        visit(context, &node);
    }
}

static const SearchOps OPS = {.inspect = inspect, .each_open = each_open};

/* Whether the lines so far have left the run's own search as it is. */
static bool is_unchanged(const Script *script, size_t steps_done) {
    const CodeRole role = script->steps[steps_done - 1].role;
    return role == CODE_FIRST_LOOK || role == CODE_UNTIL_ARRIVED || role == CODE_FOLLOW_PLAN;
}

void midway_show(Midway *midway, Run *run, const Walkthrough *walkthrough, size_t index) {
    const Script *script = walkthrough_script(walkthrough);
    *midway = (Midway){.search = *run_search(run),
                       .before = script->begins_search ? NULL : run_search(run),
                       .walkthrough = walkthrough,
                       .script = script,
                       .steps_done = script_steps_done(script, index),
                       .rises_done = script_rises_done(script, index)};
    midway->search.ops = &OPS;
    midway->search.start = run_agent(run);
    midway->search.status = SEARCH_RUNNING;
    midway->search.counts = script->steps[midway->steps_done - 1].counts;
    run_stand_in(run, is_unchanged(script, midway->steps_done) ? NULL : &midway->search);
}
