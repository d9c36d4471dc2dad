/* The tables of advice: which line of the pseudocode each cause leads back to, and what that line
 * must do. An algorithm with no such line is advised in words alone. */
#include "judge/advice.h"

#include "judge/method.h"
#include "search/listing/pseudocode.h"

enum { MOST_ROLES = 3 };

/* The first of the roles that a listing has is quoted. The words serve where it has none. */
static const struct {
    CodeRole roles[MOST_ROLES]; /* CODE_HEADING, which is 0, ends the list */
    const char *words;
} PLACES[CAUSE_COUNT] = {
    [CAUSE_SEES_HIDDEN_WALLS] = {{CODE_EACH_NEIGHBOUR}, "the map that it plans on"},
    [CAUSE_DOES_NOT_SENSE] = {{CODE_SENSE}, "the sensing"},
    [CAUSE_EXPANDS_TWICE] = {{CODE_CLOSE}, "the closed set"},
    [CAUSE_WRONG_ORDER] = {{CODE_CHOOSE}, "the priority queue"},
    [CAUSE_WRONG_TIES] = {{CODE_CHOOSE}, "the comparison in the priority queue"},
    [CAUSE_H_UNUSED] = {{CODE_INSERT}, "the priority that a node is queued with"},
    [CAUSE_WRONG_PRIORITY] = {{CODE_INSERT}, "the key that is meant to break ties"},
    [CAUSE_WRONG_HEURISTIC] = {{CODE_INSERT}, "the heuristic"},
    [CAUSE_FORGETS_LEARNED_H] = {{CODE_LEARN}, "what it learns"},
    [CAUSE_WRONG_COST] = {{CODE_PATH_2_SET_G, CODE_SET_G}, "the g of a successor"},
    [CAUSE_KEEPS_WORSE_PARENT] = {{CODE_COMPARE, CODE_SKIP_OPEN, CODE_SET_PARENT},
                                  "a successor that is open"},
    [CAUSE_STALE_G] = {{CODE_INITIALISE}, "the beginning of each search"},
    [CAUSE_MISSING_NEIGHBOUR] = {{CODE_EACH_NEIGHBOUR}, "the successors"},
    [CAUSE_WRONG_SIGHT] = {{CODE_SIGHT, CODE_EACH_NEIGHBOUR}, "the line of sight"},
    [CAUSE_OUTSIDE_IS_FREE] = {{CODE_EACH_NEIGHBOUR}, "the bounds of the successors"},
    [CAUSE_WALKS_FROM_GOAL] = {{CODE_FOLLOW_PLAN}, "the walk"},
    [CAUSE_ILLEGAL_MOVE] = {{CODE_MOVE, CODE_EACH_NEIGHBOUR}, "each step"},
    [CAUSE_NOT_SHORTEST] = {{CODE_GOAL_TEST}, "the end of a search"},
    [CAUSE_GIVES_UP] = {{CODE_NO_PATH}, "the main loop"},
};

typedef enum {
    FOR_ANY,
    FOR_AGENT,
    FOR_VERTEX_ASTAR,
    FOR_THETA,
    FOR_BFS,
    FOR_DFS,
    FOR_GREEDY,
    FOR_DIJKSTRA
} Audience;

/* Of the rows for a cause, the first that is for the algorithm counts. */
static const struct {
    Cause cause;
    Audience audience;
    const char *text;
} RULES[] = {
    {CAUSE_SEES_HIDDEN_WALLS, FOR_AGENT,
     "search what the agent has seen, not the true map, and presume all else free"},
    {CAUSE_DOES_NOT_SENSE, FOR_AGENT,
     "look around after every move, and keep each wall for all later searches"},

    {CAUSE_EXPANDS_TWICE, FOR_BFS,
     "mark a node when it joins the queue, the start too, or skip one that has left the queue "
     "before"},
    {CAUSE_EXPANDS_TWICE, FOR_DFS,
     "a node can be on the stack twice, so skip one that is already expanded, before the print"},
    {CAUSE_EXPANDS_TWICE, FOR_THETA,
     "a closed vertex is never updated, and an open one that gets a smaller g must lose its old "
     "entry in the queue, or that entry be skipped before the print"},
    {CAUSE_EXPANDS_TWICE, FOR_ANY,
     "the first node is closed too, and an open one that gets a smaller g must lose its old "
     "entry in the queue, or that entry be skipped before the print"},

    {CAUSE_WRONG_ORDER, FOR_BFS, "add at one end of the queue, and take from the other"},
    {CAUSE_WRONG_ORDER, FOR_DFS, "take the node that was pushed last"},
    {CAUSE_WRONG_ORDER, FOR_GREEDY, "take the smallest h, whatever g is"},
    {CAUSE_WRONG_ORDER, FOR_DIJKSTRA, "take the smallest g, and move a node up when its g falls"},
    {CAUSE_WRONG_ORDER, FOR_ANY, "take the smallest g + h, and move a node up when its g falls"},

    {CAUSE_WRONG_TIES, FOR_AGENT,
     "compare g when f is equal. If your course sets no rule, add ties=any to the SPEC"},
    {CAUSE_WRONG_TIES, FOR_ANY, "apply the rule for ties when the priorities are equal"},

    {CAUSE_H_UNUSED, FOR_ANY, "the priority is g + h, and not g alone"},
    {CAUSE_WRONG_PRIORITY, FOR_ANY,
     "both any-angle handouts recommend the key f - c*g by mistake, which orders by g and gives "
     "longer paths. Use c*f - g, or compare f and then g"},

    {CAUSE_WRONG_HEURISTIC, FOR_AGENT,
     "h is the distance from the neighbour to the end that this search heads for"},
    {CAUSE_WRONG_HEURISTIC, FOR_ANY, "h is the distance from the neighbour to the goal"},
    {CAUSE_FORGETS_LEARNED_H, FOR_AGENT,
     "set h after each search for every cell that it expanded, and use that in all later searches"},

    {CAUSE_WRONG_COST, FOR_AGENT, "g starts afresh in each search, and grows by 1 a move"},
    {CAUSE_WRONG_COST, FOR_THETA,
     "on path 2 as on path 1, add the straight distance from the parent that is chosen"},
    {CAUSE_WRONG_COST, FOR_BFS, "the start's depth is 0, and a neighbour's is its parent's plus 1"},
    {CAUSE_WRONG_COST, FOR_ANY,
     "the start's g is 0, and a neighbour's is its parent's g, without h, plus the cost of the "
     "step"},

    {CAUSE_KEEPS_WORSE_PARENT, FOR_BFS, "a node in the queue keeps its first parent"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_DFS, "a node's parent is the one that pushed it"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_THETA,
     "on path 1 as on path 2, update an open vertex too, and only if its g falls"},
    {CAUSE_KEEPS_WORSE_PARENT, FOR_ANY,
     "update an open node too, in g, parent and priority together, and only if its g falls"},

    {CAUSE_STALE_G, FOR_AGENT,
     "each search starts with OPEN and CLOSED empty, and a cell's g is infinite until this search "
     "reaches it"},

    {CAUSE_MISSING_NEIGHBOUR, FOR_VERTEX_ASTAR,
     "a vertex has eight, and there is one more row and column of vertices than of cells"},
    {CAUSE_MISSING_NEIGHBOUR, FOR_THETA,
     "a vertex has eight, and there is one more row and column of vertices than of cells"},
    {CAUSE_MISSING_NEIGHBOUR, FOR_ANY,
     "list every direction, and check the bounds in the first and last rows and columns"},

    {CAUSE_WRONG_SIGHT, FOR_VERTEX_ASTAR,
     "a diagonal needs its cell free, and a side needs one of its two cells free"},
    {CAUSE_WRONG_SIGHT, FOR_THETA,
     "a segment may touch a wall, but not enter one or run along a side that two share; see "
     "LineOfSight (Algorithm 3)"},
    {CAUSE_WRONG_SIGHT, FOR_ANY,
     "a segment may touch a wall, but not enter one or run along a side that two share"},

    {CAUSE_OUTSIDE_IS_FREE, FOR_THETA,
     "all beyond the grid is wall, here and in lines 74 and 87 of LineOfSight (Algorithm 3)"},
    {CAUSE_OUTSIDE_IS_FREE, FOR_ANY, "all beyond the grid is wall, at index -1 too"},

    {CAUSE_WALKS_FROM_GOAL, FOR_AGENT,
     "the agent begins on the start, and walks its plan from there. The parents of a forward "
     "search must be reversed, and those of a backward one not"},

    {CAUSE_ILLEGAL_MOVE, FOR_AGENT,
     "walk the plan a cell at a time, stop before a wall, and plan again from there"},
    {CAUSE_ILLEGAL_MOVE, FOR_ANY,
     "take only legal steps, in the search and in the walk from the goal along the parents"},

    {CAUSE_NOT_SHORTEST, FOR_AGENT,
     "search until no open cell can lead to a shorter plan, and then walk that plan. Each move "
     "must lie on a shortest path by the walls seen until then"},
    {CAUSE_NOT_SHORTEST, FOR_BFS,
     "the path follows each node's first parent from the goal, and leaves out the other nodes "
     "that were visited"},
    {CAUSE_NOT_SHORTEST, FOR_ANY,
     "stop when the goal leaves the queue, not when it enters, and follow the parents"},

    {CAUSE_GIVES_UP, FOR_AGENT,
     "go on until the agent is at the goal, or a search fails to reach it"},
    {CAUSE_GIVES_UP, FOR_ANY,
     "there is no path only when no node is left to take, and the start may be the goal"},
};

static Audience audience_of(const Spec *spec) {
    const World *world = spec->algorithm->world;
    const Method method = method_of_algorithm(spec->algorithm);
    if (world->has_agent)
        return FOR_AGENT;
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

/* Returns what the algorithm must do so as not to have this fault, or NULL. */
static const char *find_rule(Cause cause, const Spec *spec) {
    const Audience audience = audience_of(spec);
    for (size_t i = 0; i < COUNT_OF(RULES); i++) {
        if (RULES[i].cause == cause &&
            (RULES[i].audience == audience || RULES[i].audience == FOR_ANY))
            return RULES[i].text;
    }
    return NULL;
}

static void add_place(Phrase *advice, Cause cause, const Spec *spec) {
    const CodeRole *roles = PLACES[cause].roles;
    for (size_t i = 0; i < MOST_ROLES && roles[i] != CODE_HEADING; i++) {
        const Phrase quote = pseudocode_quote(spec, roles[i]);
        if (quote.text[0] == '\0')
            continue;
        const char *source = pseudocode_of(spec).source;
        phrase_add(advice, "%s (%s), %s", spec->algorithm->title,
                   source != NULL ? source : "as the screen lists it", quote.text);
        return;
    }
    phrase_add(advice, "%s", PLACES[cause].words);
}

Phrase cause_advice(Cause cause, const Spec *spec) {
    Phrase advice = {""};
    const char *rule = find_rule(cause, spec);
    if (rule != NULL) {
        add_place(&advice, cause, spec);
        phrase_add(&advice, ": %s", rule);
    }
    return advice;
}
