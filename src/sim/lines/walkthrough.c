/* Watching a plain search, and writing down the lines that it went through. */
#include "sim/lines/walkthrough.h"

#include "sim/lines/expansion.h"

#include <assert.h>
#include <stdlib.h>

struct Walkthrough {
    Run *run;
    uint64_t steps;
    bool is_out_of_memory;

    /* The cells that the search of Adaptive A* has closed. When it ends, those whose h rose. */
    Rise *closed;
    size_t closed_count, closed_capacity;

    bool is_telling;
    bool has_expanded; /* in this step */
    SeenExpansion expansion;
    Script script;
    LineStep now; /* the values that the next line starts from */
};

static void tell(Walkthrough *self, CodeRole role, bool holds) {
    script_add(&self->script, &self->now, role, holds);
}

static bool has_agent(const Walkthrough *self) {
    return run_world(self->run)->has_agent;
}

/* Returns the node that the search heads for. */
static Node target_of(const Run *run) {
    const bool backward = run_spec(run)->algorithm->searches_backward;
    return run_node(run, backward ? run_agent(run) : run_goal(run));
}

static void tell_beginning(Walkthrough *self, const Node *root) {
    LineStep *now = &self->now;
    self->script.begins_search = true;
    now->counts = (Counts){0};
    if (has_agent(self))
        tell(self, CODE_UNTIL_ARRIVED, true);
    now->has_n = true;
    now->n = *root;
    now->n.state = NODE_UNTOUCHED;
    now->n.f = INFINITY;
    tell(self, CODE_INITIALISE, true);
    now->n = *root;
    now->counts.generated = 1;
    tell(self, CODE_OPEN_ROOT, true);
    now->has_n = false;
    if (has_agent(self))
        tell(self, CODE_SEARCH, true);
}

/* Tells the lines from the head of the loop until s is chosen, and found to be the goal or not. */
static void tell_choice(Walkthrough *self, const Node *s, bool is_goal) {
    LineStep *now = &self->now;
    now->has_s = false;
    now->goal_g = target_of(self->run).g;
    now->least_f = s->f;
    tell(self, has_agent(self) ? CODE_GOAL_TEST : CODE_WHILE_OPEN, true);
    now->has_s = true;
    now->s = *s;
    now->s.state = NODE_OPEN;
    now->ties = run_ties(self->run, s);
    if (is_goal) { /* it is still open, and does not tie with itself */
        now->ties.same_f--;
        now->ties.same_f_and_g--;
    }
    tell(self, CODE_CHOOSE, true);
    if (!has_agent(self))
        tell(self, CODE_GOAL_TEST, is_goal);
}

static void tell_closing(Walkthrough *self, const Node *s) {
    tell_choice(self, s, false);
    self->now.s = *s;
    self->now.counts = run_search_summary(self->run).counts;
    tell(self, CODE_CLOSE, true);
}

static void remember_closed(Walkthrough *self, const Node *s) {
    Rise *closed = memory_grow(NULL, self->closed, &self->closed_capacity, self->closed_count + 1,
                               sizeof *closed);
    if (closed == NULL) {
        self->is_out_of_memory = true;
        return;
    }
    self->closed = closed;
    closed[self->closed_count++] = (Rise){.at = s->at, .g = s->g, .old_h = s->h};
}

static void watch(void *context, NodeEvent event, const Node *node) {
    Walkthrough *self = context;
    const bool is_root = event == NODE_GENERATED && !node->has_parent;
    if (is_root)
        self->closed_count = 0;
    if (event == NODE_EXPANDED && run_spec(self->run)->algorithm->learns)
        remember_closed(self, node);
    if (!self->is_telling)
        return;

    if (is_root) {
        tell_beginning(self, node);
    } else if (event == NODE_EXPANDED) {
        tell_closing(self, node);
        seen_expansion_begin(&self->expansion, self->run, node);
        self->has_expanded = true;
    } else {
        seen_expansion_add(&self->expansion, node);
    }
}

static void tell_learning(Walkthrough *self) {
    size_t rises = 0;
    for (size_t i = 0; i < self->closed_count; i++) {
        Rise rise = self->closed[i];
        rise.new_h = run_node(self->run, rise.at).h;
        if (rise.new_h > rise.old_h)
            self->closed[rises++] = rise;
    }
    if (rises > 0)
        qsort(self->closed, rises, sizeof *self->closed, rise_compare);
    self->now.closed_count = self->closed_count;
    self->now.count = rises;
    self->script.rises = self->closed;
    self->script.rise_count = rises;
    if (rises > 0)
        tell(self, CODE_EACH_CLOSED, true);
    tell(self, CODE_EACH_CLOSED, false);
}

static void tell_ending_in_fog(Walkthrough *self) {
    Node best;
    const bool found = run_best_open(self->run, &best, 1) > 0;
    self->now.goal_g = target_of(self->run).g;
    self->now.least_f = found ? best.f : INFINITY;
    tell(self, CODE_GOAL_TEST, false);
    tell(self, CODE_NO_PATH, !found);
    if (found && run_spec(self->run)->algorithm->learns)
        tell_learning(self);
}

static void tell_ending(Walkthrough *self) {
    self->now.has_s = false;
    if (has_agent(self)) {
        tell_ending_in_fog(self);
    } else if (run_status(self->run) == RUN_REACHED) {
        const Node goal = target_of(self->run);
        tell_choice(self, &goal, true);
    } else {
        tell(self, CODE_WHILE_OPEN, false);
        tell(self, CODE_NO_PATH, true);
    }
}

/* Returns the directions in which the agent knows of a wall beside a cell. */
static Moves walls_around(const Run *run, Point cell) {
    const Grid *known = run_known_walls(run);
    Moves walls = 0;
    for (Direction side = EAST; side <= NORTH_EAST; side++) {
        const Point next = point_step(cell, side);
        walls |= move_if(grid_has_cell(known, next) && grid_blocked(known, next), side);
    }
    return walls;
}

static void note_walls(LineStep *now, Point cell, Moves walls) {
    for (now->count = 0; walls != 0; walls &= walls - 1)
        now->walls[now->count++] = point_step(cell, first_move(walls));
}

/* The agent looked around when the run was made. Walls that the map says it knows are no news. */
static void tell_first_look(Walkthrough *self) {
    const Grid *given = &run_map(self->run)->known;
    const Point agent = run_agent(self->run);
    Moves seen = walls_around(self->run, agent);
    for (Direction side = EAST; side <= NORTH_EAST && given->words != NULL; side++)
        seen &= ~move_if(grid_blocked(given, point_step(agent, side)), side);
    note_walls(&self->now, agent, seen);
    tell(self, CODE_FIRST_LOOK, seen != 0);
}

static void tell_search_step(Walkthrough *self) {
    if (self->steps == 0 && has_agent(self) && run_spec(self->run)->sense != SENSE_BUMP)
        tell_first_look(self);
    self->has_expanded = false;
    self->is_telling = true;
    const Step step = run_step(self->run, 1);
    self->is_telling = false;
    if (step == STEP_NOTHING)
        return;
    if (self->has_expanded)
        script_add_neighbours(&self->script, &self->now, self->run, &self->expansion);
    if (step == STEP_PLANNED)
        tell_ending(self);
    self->script.steps[self->script.step_count - 1].follows_step = true;
}

static void tell_move(Walkthrough *self, const Path *plan) {
    Run *run = self->run;
    LineStep *now = &self->now;
    const Point n = nearest_point(plan->spots[1]);
    const Moves known = walls_around(run, n);
    now->has_n = true;
    now->n = run_node(run, n);
    now->count = plan->count - 1;
    tell(self, CODE_FOLLOW_PLAN, true);

    const bool moved = run_step(run, 1) == STEP_MOVED;
    now->follows_step = true;
    tell(self, CODE_MOVE, moved);
    note_walls(now, n, walls_around(run, n) & ~known);
    if (!moved)
        now->walls[now->count++] = n;
    tell(self, CODE_SENSE, now->count > 0);

    const Obstacle obstacle = run_obstacle(run);
    now->has_n = false;
    now->walls[0] = obstacle.wall;
    now->count = plan->count - (moved ? 2 : 1);
    tell(self, CODE_PLAN_AGAIN, obstacle.exists);
    if (run_status(run) == RUN_REACHED) {
        tell(self, CODE_UNTIL_ARRIVED, false);
        tell(self, CODE_ARRIVED, true);
    }
}

static bool count_step(Walkthrough *self) {
    self->steps++;
    return !self->is_out_of_memory && run_status(self->run) != RUN_FAILED;
}

bool walkthrough_skip(Walkthrough *self) {
    assert(run_status(self->run) == RUN_ACTIVE);
    run_step(self->run, 1);
    return count_step(self);
}

bool walkthrough_tell(Walkthrough *self) {
    assert(run_status(self->run) == RUN_ACTIVE);
    self->script.begins_search = false;
    self->script.step_count = self->script.rise_count = 0;
    self->now = (LineStep){.counts = run_search_summary(self->run).counts};
    Path plan = {0};
    if (!run_has_plan(self->run))
        tell_search_step(self);
    else if (run_plan(self->run, &plan))
        tell_move(self, &plan);
    else
        self->is_out_of_memory = true;
    path_free(&plan);
    return count_step(self);
}

Walkthrough *walkthrough_create(const Map *map, const Spec *spec, Error *error) {
    assert(pseudocode_of(spec).count > 0);
    Walkthrough *self = calloc(1, sizeof *self);
    if (self == NULL) {
        error_set_at(error, map->name, 0, "out of memory");
        return NULL;
    }
    Spec plain = *spec;
    plain.plain = true;
    const RunOptions options = {.no_trail = true, .watcher = {watch, self}};
    self->run = run_create(map, &plain, &options, error);
    if (self->run != NULL)
        return self;
    free(self);
    return NULL;
}

void walkthrough_destroy(Walkthrough *self) {
    if (self == NULL)
        return;
    run_destroy(self->run);
    memory_free(self->closed);
    free(self);
}

void walkthrough_restart(Walkthrough *self) {
    const Map *map = run_map(self->run);
    run_restart(self->run, map->start, map->goal);
    self->steps = 0;
}

const Script *walkthrough_script(const Walkthrough *self) {
    return &self->script;
}

const Run *walkthrough_run(const Walkthrough *self) {
    return self->run;
}

uint64_t walkthrough_steps(const Walkthrough *self) {
    return self->steps;
}
