/* The table of advice. Line numbers are those of the course handouts' pseudocode: Figure 4 of the
 * replanning project, and Algorithms 1 to 3 of the any-angle project. An algorithm that is in
 * neither is advised in words alone. */
#include "judge/advice.h"

#include "judge/method.h"

typedef enum {
    FOR_ANY,
    FOR_REPEATED_ASTAR, /* forward, backward and adaptive */
    FOR_OTHER_AGENT,
    FOR_VERTEX_ASTAR,
    FOR_THETA,
    FOR_BFS,
    FOR_DFS,
    FOR_GREEDY,
    FOR_DIJKSTRA
} Audience;

#define FOG "Repeated A* (Figure 4), "
#define ASTAR "A* (Algorithm 1), "
#define THETA "Theta* (Algorithm 2), "

/* Of the rows for a cause, the first that is for the algorithm counts. */
static const struct {
    Cause cause;
    Audience audience;
    const char *text;
} ADVICE[] = {
    {CAUSE_SEES_HIDDEN_WALLS, FOR_REPEATED_ASTAR,
     FOG "lines 5 and 32: search what the agent has seen, not the true map, and presume all else "
         "free"},
    {CAUSE_SEES_HIDDEN_WALLS, FOR_ANY,
     "the map that it plans on: that holds only the walls seen, and all else is presumed free"},

    {CAUSE_DOES_NOT_SENSE, FOR_REPEATED_ASTAR,
     FOG "lines 30 to 32: look around after every move, and keep each wall for all later searches"},

    {CAUSE_EXPANDS_TWICE, FOR_REPEATED_ASTAR,
     FOG "lines 4, 9 and 12: a state that gets a smaller g must lose its old entry in OPEN, or "
         "that entry be skipped before the print"},
    {CAUSE_EXPANDS_TWICE, FOR_VERTEX_ASTAR,
     ASTAR "lines 11, 13 and 25: a vertex that gets a smaller g must lose its old entry in open, "
           "or that entry be skipped before the print"},
    {CAUSE_EXPANDS_TWICE, FOR_THETA,
     THETA "lines 35 and 43, and line 13 of Main(): a vertex that gets a smaller g must lose its "
           "old entry in open, and a closed one is never updated"},
    {CAUSE_EXPANDS_TWICE, FOR_BFS,
     "the visited set: mark a node when it joins the queue, the start too, or skip one that has "
     "left the queue before"},
    {CAUSE_EXPANDS_TWICE, FOR_DFS,
     "the pop: a node can be on the stack twice, so skip one that is already expanded, before the "
     "print"},
    {CAUSE_EXPANDS_TWICE, FOR_ANY,
     "the closed set: the start belongs in it too, and a node can be in the queue twice, so skip "
     "one that is already expanded, before the print. A test of g alone is not enough, since "
     "rounding can make an equal way seem shorter"},

    {CAUSE_WRONG_ORDER, FOR_REPEATED_ASTAR,
     FOG "lines 3, 12 and 13: take the smallest g + h, and move a state in the heap when its g "
         "falls"},
    {CAUSE_WRONG_ORDER, FOR_VERTEX_ASTAR,
     ASTAR "lines 8, 25 and 26: take the smallest key, and move a vertex in the heap when its g "
           "falls"},
    {CAUSE_WRONG_ORDER, FOR_THETA,
     THETA "lines 35, 36, 43 and 44, and line 8 of Main(): take the smallest key, and move a "
           "vertex in the heap when its g falls"},
    {CAUSE_WRONG_ORDER, FOR_BFS, "the queue: add at one end, and take from the other"},
    {CAUSE_WRONG_ORDER, FOR_DFS, "the stack: take the node that was pushed last"},
    {CAUSE_WRONG_ORDER, FOR_GREEDY, "the priority queue: take the smallest h, whatever g is"},
    {CAUSE_WRONG_ORDER, FOR_DIJKSTRA,
     "the priority queue: take the smallest g, and move a node up when its g falls"},
    {CAUSE_WRONG_ORDER, FOR_ANY,
     "the priority queue: take the smallest g + h, and move a node up when its g falls"},

    {CAUSE_WRONG_TIES, FOR_REPEATED_ASTAR,
     FOG "lines 3 and 13: compare g when f is equal. If your course sets no rule, add ties=any to "
         "the SPEC"},
    {CAUSE_WRONG_TIES, FOR_ANY,
     "the comparison in the priority queue: apply the rule for ties when the priorities are equal"},

    {CAUSE_H_UNUSED, FOR_REPEATED_ASTAR, FOG "lines 13 and 25: the priority is g + h"},
    {CAUSE_H_UNUSED, FOR_VERTEX_ASTAR, ASTAR "lines 5 and 26: the key is g + h"},
    {CAUSE_H_UNUSED, FOR_THETA, THETA "lines 36 and 44: the key is g + h"},
    {CAUSE_H_UNUSED, FOR_ANY, "the priority that a node is queued with: it is g + h"},

    {CAUSE_WRONG_PRIORITY, FOR_ANY,
     "the key that is meant to break ties. Both any-angle handouts recommend f - c*g by mistake, "
     "which orders by g and gives longer paths. Use c*f - g, or compare f and then g"},

    {CAUSE_WRONG_HEURISTIC, FOR_REPEATED_ASTAR,
     FOG "lines 13 and 25: h is the distance to the end that this search heads for"},
    {CAUSE_WRONG_HEURISTIC, FOR_VERTEX_ASTAR,
     ASTAR "lines 5 and 26: h is the distance to the goal"},
    {CAUSE_WRONG_HEURISTIC, FOR_THETA, THETA "lines 36 and 44: h is the distance to the goal"},
    {CAUSE_WRONG_HEURISTIC, FOR_ANY,
     "the heuristic: h is the distance from the successor to the goal"},

    {CAUSE_FORGETS_LEARNED_H, FOR_REPEATED_ASTAR,
     FOG "after line 26: set h(s) := g(goal) - g(s) for every expanded s, and use that in all "
         "later searches"},

    {CAUSE_WRONG_COST, FOR_REPEATED_ASTAR,
     FOG "lines 7, 10 and 20: g starts afresh in each search, and grows by 1 a move"},
    {CAUSE_WRONG_COST, FOR_VERTEX_ASTAR, ASTAR "lines 21 and 22: g(s') is g(s) + c(s, s')"},
    {CAUSE_WRONG_COST, FOR_THETA,
     THETA "lines 32 and 40: add the straight distance from the parent that is chosen"},
    {CAUSE_WRONG_COST, FOR_BFS, "the depth of a successor: it is its parent's plus 1"},
    {CAUSE_WRONG_COST, FOR_ANY,
     "the g of a successor: it is its parent's g, without h, plus the cost of the step"},

    {CAUSE_KEEPS_WORSE_PARENT, FOR_REPEATED_ASTAR,
     FOG "lines 9 to 13: update g, the tree-pointer and the priority together, and only if g "
         "falls"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_VERTEX_ASTAR,
     ASTAR "lines 14 to 17 and 21 to 26: update an open vertex too, in g, parent and key, and only "
           "if g falls"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_THETA,
     THETA "lines 31 to 36 and 39 to 44: update an open vertex too, and only if g falls"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_BFS,
     "a successor that is already in the queue: it keeps its first parent"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_ANY,
     "a successor that is already in the queue: update its g, parent and priority together, and "
     "only if g falls"},

    {CAUSE_STALE_G, FOR_REPEATED_ASTAR,
     FOG "lines 6 to 8 and 19 to 24: each search starts with OPEN and CLOSED empty, and a state's "
         "g is infinite until this search reaches it"},

    {CAUSE_MISSING_NEIGHBOUR, FOR_REPEATED_ASTAR,
     FOG "line 5: a state has four neighbours, and those in the first and last rows and columns "
         "count"},
    {CAUSE_MISSING_NEIGHBOUR, FOR_VERTEX_ASTAR,
     ASTAR "line 12: a vertex has eight neighbours, and there is one more row and column of "
           "vertices than of cells"},
    {CAUSE_MISSING_NEIGHBOUR, FOR_THETA,
     "line 12 of Main(): a vertex has eight neighbours, and there is one more row and column of "
     "vertices than of cells"},
    {CAUSE_MISSING_NEIGHBOUR, FOR_ANY,
     "the successors: list every direction, and check the bounds in the first and last rows and "
     "columns"},

    {CAUSE_WRONG_SIGHT, FOR_VERTEX_ASTAR,
     ASTAR "line 12: a diagonal needs its cell free, and a side needs one of its two cells free"},
    {CAUSE_WRONG_SIGHT, FOR_THETA, THETA "line 29, and LineOfSight (Algorithm 3), lines 46 to 90"},
    {CAUSE_WRONG_SIGHT, FOR_ANY,
     "the line of sight: a segment may touch a wall, but not enter one or pass between two"},

    {CAUSE_OUTSIDE_IS_FREE, FOR_REPEATED_ASTAR, FOG "line 5: no action leads off the grid"},
    {CAUSE_OUTSIDE_IS_FREE, FOR_VERTEX_ASTAR,
     ASTAR "line 12: the grid is surrounded by blocked cells"},
    {CAUSE_OUTSIDE_IS_FREE, FOR_THETA,
     "line 12 of Main(), and LineOfSight (Algorithm 3), lines 74 and 87: the grid is surrounded "
     "by blocked cells"},
    {CAUSE_OUTSIDE_IS_FREE, FOR_ANY,
     "the bounds of the successors: all beyond the grid is wall, at index -1 too"},

    {CAUSE_WALKS_FROM_GOAL, FOR_REPEATED_ASTAR,
     FOG "lines 20 to 25 and 30: the agent begins on the start, and walks its plan from there. "
         "The tree-pointers of a forward search must be reversed, and those of a backward one not"},
    {CAUSE_WALKS_FROM_GOAL, FOR_ANY, "where the agent begins: it walks from the start to the goal"},

    {CAUSE_ILLEGAL_MOVE, FOR_REPEATED_ASTAR,
     FOG "lines 30 and 31: walk the plan a cell at a time, stop before a wall, and search from "
         "there"},
    {CAUSE_ILLEGAL_MOVE, FOR_OTHER_AGENT,
     "the walk: go a cell at a time, stop before a wall, and plan again from there"},
    {CAUSE_ILLEGAL_MOVE, FOR_VERTEX_ASTAR,
     ASTAR "line 12, and the walk from the goal along the parents"},
    {CAUSE_ILLEGAL_MOVE, FOR_ANY, "the successors, and the walk from the goal along the parents"},

    {CAUSE_NOT_SHORTEST, FOR_REPEATED_ASTAR,
     FOG "lines 2 and 30: search until the goal is best, and follow the tree-pointers"},
    {CAUSE_NOT_SHORTEST, FOR_OTHER_AGENT,
     "the plan: each move must lie on a shortest path by the walls seen until then"},
    {CAUSE_NOT_SHORTEST, FOR_VERTEX_ASTAR,
     ASTAR "lines 9 and 23: stop when the goal leaves open, not when it enters, and follow the "
           "parents"},
    {CAUSE_NOT_SHORTEST, FOR_BFS,
     "the path: follow each node's first parent from the goal, and leave out the other nodes that "
     "were visited"},
    {CAUSE_NOT_SHORTEST, FOR_ANY,
     "the goal test: stop when the goal leaves the queue, not when it enters, and follow the "
     "parents"},

    {CAUSE_GIVES_UP, FOR_REPEATED_ASTAR,
     FOG "lines 18 and 27: go on until the agent is at the goal, or a search fails to reach it"},
    {CAUSE_GIVES_UP, FOR_OTHER_AGENT,
     "the main loop: go on until the agent is at the goal, or a search fails to reach it"},
    {CAUSE_GIVES_UP, FOR_VERTEX_ASTAR,
     ASTAR "lines 7, 9 and 18: there is no path only when open is empty, and the start may be the "
           "goal"},
    {CAUSE_GIVES_UP, FOR_ANY,
     "the main loop: there is no path only when no node is left to take, and the start may be the "
     "goal"},
};

static Audience audience_of(const Spec *spec) {
    const World *world = spec->algorithm->world;
    const Method method = method_of_algorithm(spec->algorithm);
    if (world->has_agent)
        return method.pick == PICK_UNKNOWN ? FOR_OTHER_AGENT : FOR_REPEATED_ASTAR;
    if (world->on_vertices && method.pick != PICK_UNKNOWN)
        return method.shortcuts ? FOR_THETA : FOR_VERTEX_ASTAR;
    switch (method.pick) {
    case PICK_SHALLOWEST:
        return FOR_BFS;
    case PICK_NEWEST:
        return FOR_DFS;
    case PICK_SMALLEST_H:
        return FOR_GREEDY;
    case PICK_SMALLEST_G:
        return FOR_DIJKSTRA;
    default:
        return FOR_ANY;
    }
}

const char *cause_advice(Cause cause, const Spec *spec) {
    const Audience audience = audience_of(spec);
    for (size_t i = 0; i < COUNT_OF(ADVICE); i++) {
        if (ADVICE[i].cause == cause &&
            (ADVICE[i].audience == audience || ADVICE[i].audience == FOR_ANY))
            return ADVICE[i].text;
    }
    return NULL;
}
