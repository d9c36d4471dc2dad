/* The table of pseudocode. A listing is those of its rows that apply to a spec. */
#include "search/listing/pseudocode.h"

#include "base/compiler.h"
#include "search/algorithms.h"

#include <assert.h>

/* What can be true of a spec. It has exactly one of the first ten, if it has a listing. */
enum {
    FORWARD = 1 << 0,
    BACKWARD = 1 << 1,
    ADAPTIVE = 1 << 2,
    ASTAR = 1 << 3,
    THETA = 1 << 4,
    BFS = 1 << 5,
    DFS = 1 << 6,
    DIJKSTRA = 1 << 7,
    GREEDY = 1 << 8,
    CELL_ASTAR = 1 << 9,

    INFLATES_H = 1 << 10,
    REOPENS = 1 << 11,
    BUMPS = 1 << 12,
    PLANS_EVERY_MOVE = 1 << 13,

    FOG = FORWARD | BACKWARD | ADAPTIVE,
    VERTICES = ASTAR | THETA,
    RANKED_CELLS = DIJKSTRA | GREEDY | CELL_ASTAR,
    CELLS = BFS | DFS | RANKED_CELLS
};

/* A row applies to a spec that has any trait of `with`, and none of `without`. */
typedef struct {
    unsigned with, without;
    CodeLine line;
} CodeRow;

static const CodeRow ROWS[] = {
    /* Figure 4 of the replanning project, which fog/plain.c and sim/agent.c carry out. */
    {FOG, 0, {CODE_HEADING, 1, 1, 0, "Search():"}},
    {FOG, BACKWARD, {CODE_GOAL_TEST, 2, 2, 0, "while g(goal) > least f in OPEN"}},
    {BACKWARD, 0, {CODE_GOAL_TEST, 2, 2, 0, "while g(agent) > least f in OPEN"}},
    {FOG, 0, {CODE_CHOOSE, 3, 3, 1, "s := the node in OPEN of least f"}},
    {FOG, 0, {CODE_CLOSE, 4, 4, 1, "move s from OPEN to CLOSED"}},
    {FOG, 0, {CODE_EACH_NEIGHBOUR, 5, 5, 1, "for each neighbour n, not a wall"}},
    {INFLATES_H, 0, {CODE_SKIP_CLOSED, 0, 0, 2, "if n is in CLOSED: skip it"}},
    {FOG, 0, {CODE_FIRST_MET, 6, 8, 2, "if n is new: g(n) := infinity"}},
    {FOG, 0, {CODE_COMPARE, 9, 9, 2, "if g(s) + 1 < g(n)"}},
    {FOG, 0, {CODE_SET_G, 10, 10, 3, "g(n) := g(s) + 1"}},
    {FOG, 0, {CODE_SET_PARENT, 11, 11, 3, "parent(n) := s"}},
    {FOG, 0, {CODE_INSERT, 12, 13, 3, "put n in OPEN with f = g + h"}},
    {FOG, 0, {CODE_HEADING, 14, 17, 0, "Main():"}},
    {FOG, BUMPS, {CODE_FIRST_LOOK, 0, 0, 0, "look around, and note the walls"}},
    {FOG, 0, {CODE_UNTIL_ARRIVED, 18, 18, 0, "while the agent is not at the goal"}},
    {FOG, BACKWARD, {CODE_INITIALISE, 19, 23, 1, "forget every g; g(agent) := 0"}},
    {BACKWARD, 0, {CODE_INITIALISE, 19, 23, 1, "forget every g; g(goal) := 0"}},
    {FOG, BACKWARD, {CODE_OPEN_ROOT, 24, 25, 1, "OPEN := {agent}; CLOSED := {}"}},
    {BACKWARD, 0, {CODE_OPEN_ROOT, 24, 25, 1, "OPEN := {goal}; CLOSED := {}"}},
    {FOG, 0, {CODE_SEARCH, 26, 26, 1, "Search()"}},
    {FOG, 0, {CODE_NO_PATH, 27, 29, 1, "if OPEN is empty: stop, no path"}},
    {ADAPTIVE, 0, {CODE_EACH_CLOSED, 0, 0, 1, "for each s in CLOSED"}},
    {ADAPTIVE, 0, {CODE_LEARN, 0, 0, 2, "h(s) := g(goal) - g(s)"}},
    {FOG, 0, {CODE_FOLLOW_PLAN, 30, 30, 1, "for each cell n along the plan"}},
    {FOG, BUMPS, {CODE_MOVE, 31, 31, 2, "move to n, and look around"}},
    {BUMPS, 0, {CODE_MOVE, 31, 31, 2, "try to move to n"}},
    {FOG, BUMPS, {CODE_SENSE, 32, 32, 2, "note the walls in sight"}},
    {BUMPS, 0, {CODE_SENSE, 32, 32, 2, "if n is a wall: note it"}},
    {FOG, PLANS_EVERY_MOVE, {CODE_PLAN_AGAIN, 0, 0, 2, "drop the plan if it is blocked"}},
    {PLANS_EVERY_MOVE, 0, {CODE_PLAN_AGAIN, 0, 0, 2, "drop the plan, blocked or not"}},
    {FOG, 0, {CODE_ARRIVED, 33, 34, 0, "stop, arrived"}},

    /* Algorithms 1 and 2 of the any-angle project: best_first.h, any_angle/astar.c and theta.c. */
    {VERTICES, 0, {CODE_HEADING, 1, 1, 0, "Main():"}},
    {VERTICES, 0, {CODE_INITIALISE, 2, 3, 0, "g(start) := 0"}},
    {VERTICES, 0, {CODE_OPEN_ROOT, 4, 6, 0, "OPEN := {start}; CLOSED := {}"}},
    {VERTICES, 0, {CODE_WHILE_OPEN, 7, 7, 0, "while OPEN is not empty"}},
    {VERTICES, 0, {CODE_CHOOSE, 8, 8, 1, "s := the node in OPEN of least f"}},
    {VERTICES, 0, {CODE_GOAL_TEST, 9, 10, 1, "if s is the goal: stop, found"}},
    {VERTICES, 0, {CODE_CLOSE, 11, 11, 1, "move s from OPEN to CLOSED"}},
    {VERTICES, 0, {CODE_EACH_NEIGHBOUR, 12, 12, 1, "for each neighbour n in reach"}},
    {VERTICES, REOPENS, {CODE_SKIP_CLOSED, 13, 13, 2, "if n is in CLOSED: skip it"}},
    {VERTICES, 0, {CODE_FIRST_MET, 14, 16, 2, "if n is new: g(n) := infinity"}},
    {VERTICES, 0, {CODE_UPDATE, 17, 17, 2, "Update(s, n)"}},
    {VERTICES, 0, {CODE_NO_PATH, 18, 18, 0, "stop, no path"}},
    {ASTAR, 0, {CODE_HEADING, 20, 20, 0, "Update(s, n):"}},
    {ASTAR, 0, {CODE_COMPARE, 21, 21, 0, "if g(s) + c(s,n) < g(n)"}},
    {ASTAR, 0, {CODE_SET_G, 22, 22, 1, "g(n) := g(s) + c(s,n)"}},
    {ASTAR, 0, {CODE_SET_PARENT, 23, 23, 1, "parent(n) := s"}},
    {ASTAR, 0, {CODE_INSERT, 24, 26, 1, "put n in OPEN with f = g + h"}},
    {THETA, 0, {CODE_HEADING, 28, 28, 0, "Update(s, n), with p = parent(s):"}},
    {THETA, 0, {CODE_SIGHT, 29, 29, 0, "if p can see n"}},
    {THETA, 0, {CODE_PATH_2_COMPARE, 31, 31, 1, "if g(p) + c(p,n) < g(n) [path 2]"}},
    {THETA, 0, {CODE_PATH_2_SET_G, 32, 32, 2, "g(n) := g(p) + c(p,n)"}},
    {THETA, 0, {CODE_PATH_2_SET_PARENT, 33, 33, 2, "parent(n) := p"}},
    {THETA, 0, {CODE_PATH_2_INSERT, 34, 36, 2, "put n in OPEN with f = g + h"}},
    {THETA, 0, {CODE_ELSE, 37, 37, 0, "else"}},
    {THETA, 0, {CODE_COMPARE, 39, 39, 1, "if g(s) + c(s,n) < g(n) [path 1]"}},
    {THETA, 0, {CODE_SET_G, 40, 40, 2, "g(n) := g(s) + c(s,n)"}},
    {THETA, 0, {CODE_SET_PARENT, 41, 41, 2, "parent(n) := s"}},
    {THETA, 0, {CODE_INSERT, 42, 44, 2, "put n in OPEN with f = g + h"}},

    /* cells/graph_search.c and its users. No handout has these, so they are numbered in order. */
    {BFS | DFS, 0, {CODE_INITIALISE, 0, 0, 0, "g(start) := 0"}},
    {RANKED_CELLS, 0, {CODE_INITIALISE, 0, 0, 0, "g(start) := 0; other g := infinity"}},
    {CELLS, 0, {CODE_OPEN_ROOT, 0, 0, 0, "OPEN := {start}; CLOSED := {}"}},
    {CELLS, 0, {CODE_WHILE_OPEN, 0, 0, 0, "while OPEN is not empty"}},
    {BFS, 0, {CODE_CHOOSE, 0, 0, 1, "s := the oldest in OPEN"}},
    {DFS, 0, {CODE_CHOOSE, 0, 0, 1, "s := the newest in OPEN"}},
    {DIJKSTRA, 0, {CODE_CHOOSE, 0, 0, 1, "s := the node in OPEN of least g"}},
    {GREEDY, 0, {CODE_CHOOSE, 0, 0, 1, "s := the node in OPEN of least h"}},
    {CELL_ASTAR, 0, {CODE_CHOOSE, 0, 0, 1, "s := the node in OPEN of least f"}},
    {CELLS, 0, {CODE_GOAL_TEST, 0, 0, 1, "if s is the goal: stop, found"}},
    {CELLS, 0, {CODE_CLOSE, 0, 0, 1, "move s from OPEN to CLOSED"}},
    {CELLS, 0, {CODE_EACH_NEIGHBOUR, 0, 0, 1, "for each neighbour n in reach"}},
    {CELLS, 0, {CODE_SKIP_CLOSED, 0, 0, 2, "if n is in CLOSED: skip it"}},
    {BFS, 0, {CODE_SKIP_OPEN, 0, 0, 2, "if n is in OPEN: skip it"}},
    {BFS | DFS, 0, {CODE_SET_G, 0, 0, 2, "g(n) := g(s) + c(s,n)"}},
    {BFS | DFS, 0, {CODE_SET_PARENT, 0, 0, 2, "parent(n) := s"}},
    {BFS, 0, {CODE_INSERT, 0, 0, 2, "put n at the back of OPEN"}},
    {DFS, 0, {CODE_INSERT, 0, 0, 2, "put n on top of OPEN"}},
    {RANKED_CELLS, 0, {CODE_COMPARE, 0, 0, 2, "if g(s) + c(s,n) < g(n)"}},
    {RANKED_CELLS, 0, {CODE_SET_G, 0, 0, 3, "g(n) := g(s) + c(s,n)"}},
    {RANKED_CELLS, 0, {CODE_SET_PARENT, 0, 0, 3, "parent(n) := s"}},
    {DIJKSTRA, 0, {CODE_INSERT, 0, 0, 3, "put n in OPEN, ranked by g"}},
    {GREEDY, 0, {CODE_INSERT, 0, 0, 3, "put n in OPEN, ranked by h"}},
    {CELL_ASTAR, 0, {CODE_INSERT, 0, 0, 3, "put n in OPEN with f = g + h"}},
    {CELLS, 0, {CODE_NO_PATH, 0, 0, 0, "stop, no path"}},
};

static const struct {
    const Algorithm *algorithm;
    unsigned trait;
    const char *source;
} LISTED[] = {
    {&forward_algorithm, FORWARD, "Figure 4"},
    {&backward_algorithm, BACKWARD, "Figure 4"},
    {&adaptive_algorithm, ADAPTIVE, "Figure 4"},
    {&astar_algorithm, ASTAR, "Algorithm 1"},
    {&theta_algorithm, THETA, "Algorithms 1 and 2"},
    {&bfs_algorithm, BFS, NULL},
    {&dfs_algorithm, DFS, NULL},
    {&dijkstra_algorithm, DIJKSTRA, NULL},
    {&greedy_algorithm, GREEDY, NULL},
    {&cell_astar_algorithm, CELL_ASTAR, NULL},
};

/* Returns the traits that come from options. Figure 4 needs no test for closed cells unless h is
 * inflated, since no way to one can then be shorter. */
static unsigned traits_of_options(const Spec *spec) {
    unsigned traits = spec->reopen ? REOPENS : 0;
    if (!spec->algorithm->world->has_agent)
        return traits;
    if (spec->weight > 1)
        traits |= INFLATES_H;
    if (spec->sense == SENSE_BUMP)
        traits |= BUMPS;
    if (spec->replan == REPLAN_EVERY_MOVE)
        traits |= PLANS_EVERY_MOVE;
    return traits;
}

static Pseudocode select_rows(unsigned traits, const char *source) {
    Pseudocode code = {.source = source};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        if ((traits & ROWS[i].with) == 0 || (traits & ROWS[i].without) != 0)
            continue;
        assert(code.count < MOST_CODE_LINES);
        CodeLine *line = &code.lines[code.count++];
        *line = ROWS[i].line;
        if (source == NULL)
            line->number = line->last = (int)code.count;
    }
    return code;
}

Pseudocode pseudocode_of(const Spec *spec) {
    for (size_t i = 0; i < COUNT_OF(LISTED); i++) {
        if (LISTED[i].algorithm == spec->algorithm && !spec->ancestors)
            return select_rows(LISTED[i].trait | traits_of_options(spec), LISTED[i].source);
    }
    return (Pseudocode){.count = 0};
}

Phrase pseudocode_names(void) {
    Phrase names = {""};
    for (size_t i = 0; i < COUNT_OF(LISTED); i++) {
        const char *joint = i + 1 < COUNT_OF(LISTED) ? ", " : " and ";
        phrase_add(&names, "%s%s", i == 0 ? "" : joint, LISTED[i].algorithm->name);
    }
    return names;
}

bool pseudocode_find(const Spec *spec, CodeRole role, CodeLine *line) {
    const Pseudocode code = pseudocode_of(spec);
    for (size_t i = 0; i < code.count; i++) {
        if (code.lines[i].role == role) {
            *line = code.lines[i];
            return true;
        }
    }
    return false;
}

Phrase pseudocode_quote(const Spec *spec, CodeRole role) {
    Phrase quote = {""};
    CodeLine line;
    if (!pseudocode_find(spec, role, &line))
        return quote;
    if (line.number == 0)
        phrase_add(&quote, "the line");
    else if (line.last == line.number)
        phrase_add(&quote, "line %d,", line.number);
    else if (line.last == line.number + 1)
        phrase_add(&quote, "lines %d and %d,", line.number, line.last);
    else
        phrase_add(&quote, "lines %d to %d,", line.number, line.last);
    phrase_add(&quote, " \"%s\"", line.text);
    return quote;
}
