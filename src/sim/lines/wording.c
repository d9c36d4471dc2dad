/* The sentences for the lines of pseudocode. They use the listing's own names: s, n and p. */
#include "sim/lines/wording.h"

#include "sim/lines/agent_wording.h"

#include <inttypes.h>

static void add_sum(const LineWording *w, double first, double total) {
    phrase_add(w->out, "%s + %s = %s", worded(first).text, worded(total - first).text,
               worded(total).text);
}

static const char *compass(const LineStep *line) {
    static const char *const NAMES[] = {"east",       "south",      "west",       "north",
                                        "south-east", "south-west", "north-west", "north-east"};
    return NAMES[direction_toward(line->s.at, line->n.at)];
}

/* Whether the open list is a queue or a stack, in which no value ranks the nodes. */
static bool goes_by_arrival(const Algorithm *algorithm) {
    return algorithm->pick == PICK_SHALLOWEST || algorithm->pick == PICK_NEWEST;
}

/* Adds what the open list ranks a node by, such as "f = 3 + 4 = 7". */
static void add_rank(const LineWording *w, const Node *node) {
    if (w->algorithm->pick == PICK_SMALLEST_H) {
        phrase_add(w->out, "h = %s", worded(node->h).text);
    } else if (w->algorithm->is_uninformed) {
        phrase_add(w->out, "g = %s", worded(node->g).text);
    } else {
        phrase_add(w->out, "f = ");
        add_sum(w, node->g, node->f);
    }
}

static void add_ties(const LineWording *w) {
    const TieCounts ties = w->line->ties;
    const Spec *spec = run_spec(w->run);
    const char *last = spec->random_ties ? "by lot" : "by index";
    phrase_add(w->out, " It ties with %" PRIu64 " other%s", ties.same_f, plural(ties.same_f));
    if (spec->ties == TIES_FIFO) {
        phrase_add(w->out, ", and came first.");
    } else if (ties.same_f_and_g == ties.same_f) {
        phrase_add(w->out, "%s, and wins %s.", w->algorithm->is_uninformed ? "" : ", in g too",
                   last);
    } else {
        phrase_add(w->out, ", and wins by its %s g",
                   spec->ties == TIES_LARGER_G ? "larger" : "smaller");
        if (ties.same_f_and_g > 0)
            phrase_add(w->out, ", then %s", last);
        phrase_add(w->out, ".");
    }
}

static void add_choice(const LineWording *w) {
    phrase_add(w->out, "s = %s ", worded_place(w, w->line->s.at).text);
    if (goes_by_arrival(w->algorithm)) {
        phrase_add(w->out, "is %s.", w->algorithm->picks);
        return;
    }
    phrase_add(w->out, "comes first in OPEN, with ");
    add_rank(w, &w->line->s);
    phrase_add(w->out, ".");
    if (w->line->ties.same_f > 0)
        add_ties(w);
}

static void add_goal_test_in_fog(const LineWording *w) {
    const LineStep *line = w->line;
    if (isinf(line->least_f)) {
        phrase_add(w->out, "OPEN is empty, so the search is over.");
        return;
    }
    phrase_add(
        w->out, "g(%s) = %s is %s the least f in OPEN, %s, so the search %s.",
        w->algorithm->searches_backward ? "agent" : "goal",
        worded_beside(line->goal_g, line->least_f).text, line->holds ? "above" : "no more than",
        worded_beside(line->least_f, line->goal_g).text, line->holds ? "goes on" : "is over");
}

static void add_goal_test(const LineWording *w) {
    const Node *s = &w->line->s;
    if (run_world(w->run)->has_agent)
        add_goal_test_in_fog(w);
    else if (w->line->holds)
        phrase_add(w->out,
                   "s = %s is the goal. Its parents lead back to the start: a path of cost %s.",
                   worded_place(w, s->at).text, worded(s->g).text);
    else
        phrase_add(w->out, "s = %s is not the goal.", worded_place(w, s->at).text);
}

static void add_barrier(const LineWording *w) {
    const Barrier *barrier = &w->line->barrier;
    const Grid *walls = &run_map(w->run)->walls;
    const Point first = barrier->walls[0], second = barrier->walls[1];
    if (barrier->kind == BARRIER_WALL)
        phrase_add(w->out, "enters the wall at %s", worded_place(w, first).text);
    else if (!grid_has_cell(walls, first) || !grid_has_cell(walls, second))
        phrase_add(w->out, "%s between the wall at %s and the edge",
                   barrier->kind == BARRIER_SEAM ? "runs" : "squeezes",
                   worded_place(w, grid_has_cell(walls, first) ? first : second).text);
    else
        phrase_add(w->out, "%s between the walls at %s and %s",
                   barrier->kind == BARRIER_SEAM ? "runs" : "squeezes", worded_place(w, first).text,
                   worded_place(w, second).text);
}

static void add_neighbour(const LineWording *w) {
    const LineStep *line = w->line;
    phrase_add(w->out, "%s%s, to the %s", line->holds ? "n = " : "",
               worded_place(w, line->n.at).text, compass(line));
    if (line->holds && run_world(w->run)->has_agent) {
        const bool is_seen = run_knowledge(w->run, line->n.at) == KNOWN_FREE;
        phrase_add(w->out, is_seen ? ", is free." : ", is not yet seen, and so presumed free.");
    } else if (line->holds) {
        phrase_add(w->out, ", is in reach: c(s,n) = %s.", worded(line->path_1 - line->s.g).text);
    } else if (line->fate == FATE_CORNER) {
        phrase_add(w->out, ", is out of reach: the step would cut the corner of a wall.");
    } else if (line->has_looked) {
        phrase_add(w->out, ", is out of reach: the step ");
        add_barrier(w);
        phrase_add(w->out, ".");
    } else {
        phrase_add(w->out, ", is a wall.");
    }
}

static void add_update(const LineWording *w) {
    const LineStep *line = w->line;
    if (!w->algorithm->takes_shortcuts) {
        phrase_add(w->out, "Update() tries the way to n = %s through s = %s.",
                   worded_place(w, line->n.at).text, worded_place(w, line->s.at).text);
        return;
    }
    if (point_equal(line->p.at, line->s.at))
        phrase_add(w->out, "The start is its own parent, so p = s. ");
    phrase_add(w->out, "Path 1, through s = %s, costs ", worded_place(w, line->s.at).text);
    add_sum(w, line->s.g, line->path_1);
    phrase_add(w->out, ". Path 2, straight from p = %s, costs ", worded_place(w, line->p.at).text);
    add_sum(w, line->p.g, line->path_2);
    phrase_add(w->out, ".");
}

static void add_sight(const LineWording *w) {
    const LineStep *line = w->line;
    if (!line->has_looked) {
        phrase_add(w->out,
                   "No better: even path 2, at %s, would not lower g(%s) = %s. So the line of "
                   "sight need not be tested.",
                   worded_beside(line->path_2, line->n.g).text, worded_place(w, line->n.at).text,
                   worded_beside(line->n.g, line->path_2).text);
        return;
    }
    phrase_add(w->out, "p = %s %s see n = %s: the line ", worded_place(w, line->p.at).text,
               line->holds ? "can" : "cannot", worded_place(w, line->n.at).text);
    if (line->holds)
        phrase_add(w->out, "is clear");
    else
        add_barrier(w);
    phrase_add(w->out, " (%zu cell%s tested). So it is path %d, at %s.", line->barrier.tested,
               plural(line->barrier.tested), line->holds ? 2 : 1,
               worded(line->holds ? line->path_2 : line->path_1).text);
}

static void add_comparison(const LineWording *w) {
    const LineStep *line = w->line;
    const bool is_path_2 = line->role == CODE_PATH_2_COMPARE;
    const double way = is_path_2 ? line->path_2 : line->path_1;
    const double base = is_path_2 ? line->p.g : line->s.g;
    if (!line->holds)
        phrase_add(w->out, line->fate == FATE_CLOSED ? "Closed, and no better. " : "No better. ");
    if (w->algorithm->takes_shortcuts)
        phrase_add(w->out, "Path %d", is_path_2 ? 2 : 1);
    else
        phrase_add(w->out, "The way through s");
    phrase_add(w->out, " costs %s + %s = %s, which is %s g(%s) = %s.", worded(base).text,
               worded(way - base).text, worded_beside(way, line->n.g).text,
               line->holds ? "below" : "not below", worded_place(w, line->n.at).text,
               worded_beside(line->n.g, way).text);
}

static void add_new_g(const LineWording *w) {
    const LineStep *line = w->line;
    phrase_add(w->out, "g(%s) is now %s", worded_place(w, line->n.at).text,
               worded_beside(line->n.g, line->old.g).text);
    if (isfinite(line->old.g))
        phrase_add(w->out, "; it was %s", worded_beside(line->old.g, line->n.g).text);
    phrase_add(w->out, ".");
}

static void add_new_parent(const LineWording *w) {
    const LineStep *line = w->line;
    phrase_add(w->out, "The parent of %s is now %s", worded_place(w, line->n.at).text,
               worded_place(w, line->n.parent).text);
    if (line->old.has_parent)
        phrase_add(w->out, "; it was %s", worded_place(w, line->old.parent).text);
    phrase_add(w->out, ".");
}

static void add_insertion(const LineWording *w) {
    const LineStep *line = w->line;
    phrase_add(w->out, "%s is ", worded_place(w, line->n.at).text);
    if (line->fate == FATE_PUSHED_AGAIN) {
        phrase_add(w->out, "open already, and moves to the top: the latest way to it counts.");
        return;
    }
    if (line->fate == FATE_NEW)
        phrase_add(w->out, "new, and joins OPEN");
    else
        phrase_add(w->out, "improved from %s to %s, and %s OPEN",
                   worded_beside(line->old.g, line->n.g).text,
                   worded_beside(line->n.g, line->old.g).text,
                   line->old.state == NODE_CLOSED ? "goes from CLOSED back to" : "stays in");
    if (goes_by_arrival(w->algorithm)) {
        phrase_add(w->out, w->algorithm->pick == PICK_SHALLOWEST ? " at the back." : " on top.");
        return;
    }
    phrase_add(w->out, " with ");
    add_rank(w, &line->n);
    phrase_add(w->out, ".");
}

/* For the lines that ask about the state of n. */
static void add_state(const LineWording *w) {
    const LineStep *line = w->line;
    phrase_add(w->out, "%s ", worded_place(w, line->n.at).text);
    if (line->role == CODE_SKIP_CLOSED)
        phrase_add(w->out, line->holds
                               ? "is closed: it has been expanded already, so it is skipped."
                               : "is not closed.");
    else if (line->role == CODE_SKIP_OPEN)
        phrase_add(w->out, line->holds
                               ? "is open already, and keeps its first way: none has fewer moves."
                               : "is not open either, so it is new.");
    else if (line->holds)
        phrase_add(w->out, "is new to this search: no way to it is known, so its g is infinite.");
    else
        phrase_add(w->out, "is not new: it is %s, with g = %s.",
                   line->n.state == NODE_OPEN ? "open" : "closed", worded(line->n.g).text);
}

static void add_line(const LineWording *w) {
    const LineStep *line = w->line;
    switch (line->role) {
    case CODE_INITIALISE:
        phrase_add(w->out, "The search starts from %s, so its g is 0.",
                   worded_place(w, line->n.at).text);
        if (run_metrics(w->run).searches > 1)
            phrase_add(w->out, " The last search is forgotten%s.",
                       w->algorithm->learns ? ", but not the h that was learned" : "");
        break;
    case CODE_OPEN_ROOT:
        phrase_add(w->out, "OPEN holds only %s, with ", worded_place(w, line->n.at).text);
        add_rank(w, &line->n);
        phrase_add(w->out, ".");
        break;
    case CODE_WHILE_OPEN:
        phrase_add(w->out, line->holds ? "OPEN is not empty, so the search goes on."
                                       : "OPEN is empty, so the search is over.");
        break;
    case CODE_NO_PATH:
        if (line->holds)
            phrase_add(w->out, "All that can be reached has been expanded, so there is no path.");
        else
            phrase_add(w->out, "OPEN is not empty, so the parents give a plan, of %s move%s.",
                       worded(line->goal_g).text, plural((size_t)line->goal_g));
        break;
    case CODE_CHOOSE:
        add_choice(w);
        break;
    case CODE_GOAL_TEST:
        add_goal_test(w);
        break;
    case CODE_CLOSE:
        phrase_add(w->out, "s = %s is closed, with g = %s. Its neighbours come next.",
                   worded_place(w, line->s.at).text, worded(line->s.g).text);
        break;
    case CODE_EACH_NEIGHBOUR:
        add_neighbour(w);
        break;
    case CODE_SKIP_CLOSED:
    case CODE_SKIP_OPEN:
    case CODE_FIRST_MET:
        add_state(w);
        break;
    case CODE_UPDATE:
        add_update(w);
        break;
    case CODE_SIGHT:
        add_sight(w);
        break;
    case CODE_COMPARE:
    case CODE_PATH_2_COMPARE:
        add_comparison(w);
        break;
    case CODE_SET_G:
    case CODE_PATH_2_SET_G:
        add_new_g(w);
        break;
    case CODE_SET_PARENT:
    case CODE_PATH_2_SET_PARENT:
        add_new_parent(w);
        break;
    case CODE_INSERT:
    case CODE_PATH_2_INSERT:
        add_insertion(w);
        break;
    default:
        word_agent_line(w);
    }
}

Phrase line_sentence(const Run *run, const LineStep *line) {
    Phrase sentence = {""};
    add_line(&(LineWording){&sentence, run, line, run_spec(run)->algorithm});
    return sentence;
}

Phrase line_fate(const LineStep *line) {
    static const char *const WORDS[] = {[FATE_PENDING] = "...",
                                        [FATE_WALL] = "a wall",
                                        [FATE_CORNER] = "cuts a corner",
                                        [FATE_CLOSED] = "closed",
                                        [FATE_WAITING] = "open already",
                                        [FATE_NO_BETTER] = "no better than ",
                                        [FATE_NEW] = "new, g = ",
                                        [FATE_IMPROVED] = "improved, ",
                                        [FATE_PUSHED_AGAIN] = "on top again, g = "};
    Phrase fate = {""};
    const bool is_barred = line->fate == FATE_WALL && line->has_looked;
    phrase_add(&fate, "%s", is_barred ? "a wall in the way" : WORDS[line->fate]);
    if (line->fate == FATE_IMPROVED)
        phrase_add(&fate, "%s to ", worded(line->old.g).text);
    const bool has_new_g =
        line->fate == FATE_NEW || line->fate == FATE_IMPROVED || line->fate == FATE_PUSHED_AGAIN;
    if (has_new_g || line->fate == FATE_NO_BETTER)
        phrase_add(&fate, "%s", worded(line->n.g).text);
    if (has_new_g && line->n.via != VIA_EDGE)
        phrase_add(&fate, ", path %d", line->n.via == VIA_PATH_1 ? 1 : 2);
    return fate;
}
