/* A board in words. */
#include "practice/wording.h"

#include <stdio.h>
#include <string.h>

enum { USUAL_DECIMALS = 2, MOST_DECIMALS = 8 };

Numeral node_text(const Board *board, Point at) {
    const int32_t origin = map_origin(board->map);
    Numeral written;
    snprintf(written.text, sizeof written.text, "%d,%d", at.x + origin, at.y + origin);
    return written;
}

static Numeral with_decimals(Cost cost, int decimals) {
    const double length = cost_length(cost);
    const bool is_whole = costs_tie(cost, llround(length) * COST_STRAIGHT);
    Numeral written;
    snprintf(written.text, sizeof written.text, "%.*f", is_whole ? 0 : decimals, length);
    return written;
}

static int decimals_to_tell_apart(Cost a, Cost b) {
    int decimals = USUAL_DECIMALS;
    while (!costs_tie(a, b) && decimals < MOST_DECIMALS &&
           fabs(cost_length(a) - cost_length(b)) < pow(10, -decimals))
        decimals++;
    return decimals;
}

Numeral length_text(Cost cost) {
    return with_decimals(cost, USUAL_DECIMALS);
}

Numeral length_text_beside(Cost cost, Cost other) {
    return with_decimals(cost, decimals_to_tell_apart(cost, other));
}

const char *rank_name(const Board *board) {
    if (board->spec.algorithm->is_uninformed)
        return "g";
    return board_is_for(board, &greedy_algorithm) ? "h" : "f";
}

bool figure_matters(const Board *board, NodeFigure figure) {
    if (figure == FIGURE_H)
        return !board->spec.algorithm->is_uninformed;
    if (figure == FIGURE_F)
        return strcmp(rank_name(board), "f") == 0;
    return figure == FIGURE_G || board_goes_by_age(board);
}

const char *figure_name(NodeFigure figure) {
    static const char *const names[FIGURE_COUNT] = {"g", "h", "f", "joined"};
    return names[figure];
}

static Cost figure_cost(const Board *board, Point at, NodeFigure figure) {
    if (figure == FIGURE_G)
        return board_node(board, at)->g;
    if (figure == FIGURE_H)
        return board_h(board, at);
    if (figure == FIGURE_F)
        return board_f(board, at);
    return board_node(board, at)->joined * COST_STRAIGHT;
}

double figure_value(const Board *board, Point at, NodeFigure figure) {
    return cost_length(figure_cost(board, at, figure));
}

Numeral figure_text(const Board *board, Point at, NodeFigure figure) {
    const Cost cost = figure_cost(board, at, figure);
    const bool is_rank = strcmp(figure_name(figure), rank_name(board)) == 0;
    int decimals = USUAL_DECIMALS;
    for (size_t i = 0; i < board_count(board); i++) {
        const Point other = board_point(board, i);
        if (board->nodes[i].state != NODE_OPEN)
            continue;
        /* Any other figure can decide only between nodes of equal rank. */
        if (!is_rank && !costs_tie(board_f(board, at), board_f(board, other)))
            continue;
        const int needed = decimals_to_tell_apart(cost, figure_cost(board, other, figure));
        if (needed > decimals)
            decimals = needed;
    }
    return with_decimals(cost, decimals);
}

char cell_symbol(const Board *board, Point cell) {
    const bool holds_endpoints = !board->rules.world->on_vertices;
    if (holds_endpoints && point_equal(cell, board->agent))
        return '0';
    if (holds_endpoints && point_equal(cell, board->goal))
        return '$';
    if (grid_blocked(&board->known, cell))
        return '#';
    return grid_blocked(&board->map->walls, cell) ? 'H' : '.';
}

Phrase plan_text(const Board *board) {
    Phrase plan = {""};
    for (size_t i = 0; i < board->plan_count; i++)
        phrase_add(&plan, "%s%s", i > 0 ? " " : "", node_text(board, board->plan[i]).text);
    return plan;
}

Phrase question_text(const Board *board, Question question) {
    const Numeral about = node_text(board, question.about);
    const Numeral current = node_text(board, board->current);
    Phrase text = {""};
    if (question.kind == ASK_NEXT)
        phrase_add(&text, "Which %s is expanded next?",
                   board->rules.world->on_vertices ? "vertex" : "cell");
    else if (question.kind == ASK_SIGHT)
        phrase_add(&text, "Expanding %s: can its parent %s see %s?", current.text,
                   node_text(board, board_node(board, board->current)->parent).text, about.text);
    else if (question.kind == ASK_G)
        phrase_add(&text, "Expanding %s: what is the g of %s afterwards?", current.text,
                   about.text);
    else if (question.kind == ASK_PARENT)
        phrase_add(&text, "Expanding %s: what is the parent of %s afterwards?", current.text,
                   about.text);
    else if (question.kind == ASK_H)
        phrase_add(&text, "What is the h of %s after learning?", about.text);
    else
        phrase_add(&text, "The agent walks this plan. Where does it stop?");
    return text;
}

const char *letters_text(const Board *board) {
    if (board->stage != BOARD_UPDATE)
        return "";
    if (board_is_for(board, &theta_algorithm))
        return "s is expanding, p its parent, n the neighbour. ";
    return "s is expanding, and n is the neighbour. ";
}

/* The rules. Each function adds one to a text. */

/* The root of 2 has three decimals here. With two, a dear step or a run of diagonals would come out
 * further from the truth than a reply may be. */
static void state_costs(const Board *board, Phrase *text) {
    const Map *map = board->map;
    const bool diagonals = rules_have_diagonals(&board->rules);
    if (!map_has_terrain(map)) {
        phrase_add(text, diagonals ? " It costs 1, or 1.414 (sqrt 2) diagonally." : " It costs 1.");
        return;
    }
    phrase_add(text, " It costs the %s%s.",
               board->rules.step_cost == STEP_COST_MEAN ? "mean of its two cells' prices"
                                                        : "price of the cell that it enters",
               diagonals ? ", times 1.414 diagonally" : "");
    for (size_t i = 0; i < board_count(board); i++) {
        if (map_ground(map, board_point(board, i)).highway) {
            phrase_add(text, " A straight step between highway cells (=) costs a quarter.");
            return;
        }
    }
}

static void state_moves(const Board *board, Phrase *text) {
    static const char *const corners[] = {
        [CORNERS_NEVER] = "but never diagonally past a wall's corner",
        [CORNERS_ONE] = "even past a wall's corner, but never diagonally between two walls",
        [CORNERS_ANY] = "even diagonally between two walls"};
    if (board->rules.world->on_vertices)
        phrase_add(text, "A step follows a side or diagonal of a free cell%s.",
                   board->spec.no_squeeze ? ", never to where two walls touch" : "");
    else if (rules_have_diagonals(&board->rules))
        phrase_add(text, "A step goes in 8 directions, %s.", corners[board->rules.corners]);
    else
        phrase_add(text, "A step goes north, south, east or west.");
    state_costs(board, text);
}

static void state_h(const Board *board, Phrase *text) {
    static const char *const distances[] = {
        [HEURISTIC_OCTILE] = "octile distance, max(dx,dy) + 0.414 min(dx,dy),",
        [HEURISTIC_EUCLID] = "straight-line distance",
        [HEURISTIC_MANHATTAN] = "Manhattan distance, dx + dy,",
        [HEURISTIC_CHEBYSHEV] = "Chebyshev distance, max(dx,dy),"};
    const Spec *spec = &board->spec;
    if (spec->heuristic == HEURISTIC_ZERO) {
        phrase_add(text, "h is 0");
    } else {
        phrase_add(text, "h is ");
        if (spec->weight != 1)
            phrase_add(text, "%g times ", spec->weight);
        phrase_add(text, "the %s to the %s", distances[spec->heuristic],
                   spec->algorithm->searches_backward ? "agent" : "goal");
    }
    phrase_add(text, spec->algorithm->learns ? ", until one is learned." : ".");
}

static void state_age_order(const Board *board, LastTies ties, Phrase *text) {
    phrase_add(text, "the one that joined the open list %s.",
               board_is_for(board, &dfs_algorithm) ? "last" : "first");
    if (spec_takes(&board->spec, OPTION_TIES))
        phrase_add(text, " A node whose g falls joins anew.");
    if (ties == LAST_TIES_FREE)
        phrase_add(text, " Neighbours may join in any order, so of those that joined in the same "
                         "step, take any.");
    else
        phrase_add(text, " Neighbours join in the order north, south, east, west%s.",
                   rules_have_diagonals(&board->rules)
                       ? ", north-east, north-west, south-east, south-west"
                       : "");
}

static void state_order(const Board *board, LastTies ties, Phrase *text) {
    const Spec *spec = &board->spec;
    phrase_add(text, "Of the open nodes, expand ");
    if (spec_takes(spec, OPTION_TIES))
        phrase_add(text, "the one with the least %s; of equals, ",
                   figure_matters(board, FIGURE_F) ? "f = g + h" : rank_name(board));
    if (board_goes_by_age(board)) {
        state_age_order(board, ties, text);
        return;
    }
    if (!spec->any_ties && !spec->algorithm->is_uninformed)
        phrase_add(text, "the one with the %s g; if still tied, ",
                   spec->ties == TIES_SMALLER_G ? "smaller" : "larger");
    phrase_add(text, ties == LAST_TIES_FREE ? "any."
                                            : "the one with the larger y, and then the larger x.");
}

static void state_update(const Board *board, Phrase *text) {
    if (board_is_for(board, &bfs_algorithm)) {
        phrase_add(text, "A neighbour that is open or closed stays as it is.");
    } else if (board_is_for(board, &dfs_algorithm)) {
        phrase_add(text, "A neighbour that is not closed takes the new g and parent, better or "
                         "not, and joins the open list anew.");
    } else {
        if (board_is_for(board, &theta_algorithm))
            phrase_add(text, "If the expanded vertex's parent sees the neighbour, the new way is "
                             "that line, at its length (path 2); if not, a step (path 1). ");
        phrase_add(text, "A neighbour takes a new g and parent only if that g is smaller%s.",
                   board->spec.reopen ? ", and is then open again" : " and it is not closed");
    }
}

static void state_sight(const Board *board, Phrase *text) {
    phrase_add(text, "A line of sight may touch a wall or run along one, but not enter one, nor "
                     "run between two that share a side; all outside the map is wall. ");
    phrase_add(text, "It may %spass where two walls touch at a corner.",
               board->spec.no_squeeze ? "not " : "");
}

static void state_end(const Board *board, Phrase *text) {
    if (!board->rules.world->has_agent)
        phrase_add(text, "The search ends when the goal would be expanded next.");
    else if (board->spec.algorithm->searches_backward)
        phrase_add(text, "A search starts afresh at the goal, and ends as soon as no open f is "
                         "below the g of the agent's cell.");
    else
        phrase_add(text, "A search starts afresh at the agent, and ends as soon as no open f is "
                         "below the goal's g.");
}

static void state_walk(const Board *board, Phrase *text) {
    static const char *const senses[] = {
        [SENSE_4] = "sees the 4 cells beside it, wherever it stands",
        [SENSE_8] = "sees the 8 cells around it, wherever it stands",
        [SENSE_BUMP] = "finds a wall only by trying to step into it"};
    phrase_add(text, "The agent %s, and forgets no wall. ", senses[board->spec.sense]);
    if (board->spec.replan == REPLAN_EVERY_MOVE)
        phrase_add(text, "It plans again after every move.");
    else
        phrase_add(text, "It stops at the goal, or as soon as it knows of a wall on its plan, and "
                         "then plans again.");
}

Phrase rule_text(const Board *board, PracticeRule rule, LastTies ties) {
    const bool in_fog = board->rules.world->has_agent;
    Phrase text = {""};
    if (rule == RULE_MOVES)
        state_moves(board, &text);
    else if (rule == RULE_H && figure_matters(board, FIGURE_H))
        state_h(board, &text);
    else if (rule == RULE_ORDER)
        state_order(board, ties, &text);
    else if (rule == RULE_UPDATE)
        state_update(board, &text);
    else if (rule == RULE_SIGHT && board_is_for(board, &theta_algorithm))
        state_sight(board, &text);
    else if (rule == RULE_END)
        state_end(board, &text);
    else if (rule == RULE_FOG && in_fog)
        phrase_add(&text, "A search takes an unseen wall (H) to be free.");
    else if (rule == RULE_LEARNING && board->spec.algorithm->learns)
        phrase_add(&text, "After a search, each closed cell s learns h(s) = g(goal) - g(s). The "
                          "other cells keep their h.");
    else if (rule == RULE_WALK && in_fog)
        state_walk(board, &text);
    return text;
}

static void add_rule(const Board *board, PracticeRule rule, Phrase *rules) {
    const Phrase text = rule_text(board, rule, LAST_TIES_FREE);
    if (text.text[0] != '\0')
        phrase_add(rules, "%s%s", rules->text[0] != '\0' ? " " : "", text.text);
}

Phrase all_rules(const Board *board) {
    Phrase rules = {""};
    for (PracticeRule rule = 0; rule < RULE_COUNT; rule++)
        add_rule(board, rule, &rules);
    return rules;
}

Phrase question_rules(const Board *board, QuestionKind kind) {
    static const bool depends[ASK_KINDS][RULE_COUNT] = {
        [ASK_NEXT] = {[RULE_H] = true, [RULE_ORDER] = true, [RULE_FOG] = true},
        [ASK_SIGHT] = {[RULE_SIGHT] = true},
        [ASK_G] = {[RULE_MOVES] = true, [RULE_UPDATE] = true, [RULE_FOG] = true},
        [ASK_PARENT] = {[RULE_MOVES] = true, [RULE_UPDATE] = true, [RULE_FOG] = true},
        [ASK_H] = {[RULE_LEARNING] = true},
        [ASK_STOP] = {[RULE_WALK] = true}};
    Phrase rules = {""};
    for (PracticeRule rule = 0; rule < RULE_COUNT; rule++) {
        if (depends[kind][rule])
            add_rule(board, rule, &rules);
    }
    return rules;
}
