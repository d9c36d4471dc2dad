/* A search done by hand. Its maps are small, so the open list is simply the nodes that are marked
 * open, and finding the best means looking at them all. */
#include "practice/board.h"

#include "base/phrase.h"
#include "search/listing/pseudocode.h"

#include <assert.h>

size_t board_count(const Board *board) {
    return (size_t)board->size.x * (size_t)board->size.y;
}

Point board_point(const Board *board, size_t number) {
    return (Point){(int32_t)number % board->size.x, (int32_t)number / board->size.x};
}

bool board_has(const Board *board, Point at) {
    return world_has_node(board->rules.world, &board->known, at);
}

static BoardNode *node_at(const Board *board, Point at) {
    assert(board_has(board, at));
    return &board->nodes[at.y * board->size.x + at.x];
}

const BoardNode *board_node(const Board *board, Point at) {
    return node_at(board, at);
}

size_t board_open_count(const Board *board) {
    size_t count = 0;
    for (size_t i = 0; i < board_count(board); i++) {
        if (board->nodes[i].state == NODE_OPEN)
            count++;
    }
    return count;
}

bool board_is_over(const Board *board) {
    return board->stage == BOARD_REACHED || board->stage == BOARD_NO_PATH;
}

bool board_is_for(const Board *board, const Algorithm *algorithm) {
    return board->spec.algorithm == algorithm;
}

Cost board_h(const Board *board, Point at) {
    return distance(board->metric, at, board->target) + node_at(board, at)->learned;
}

Cost board_f(const Board *board, Point at) {
    if (board_is_for(board, &greedy_algorithm))
        return board_h(board, at);
    return node_at(board, at)->g + board_h(board, at);
}

bool costs_tie(Cost a, Cost b) {
    return llabs(a - b) <= COST_TOLERANCE;
}

static bool is_less(Cost a, Cost b) {
    return a < b && !costs_tie(a, b);
}

/* The order of the open list. */

bool board_goes_by_age(const Board *board) {
    return !spec_takes(&board->spec, OPTION_TIES) || board->spec.ties == TIES_FIFO;
}

/* Nodes that joined in one expansion are equally old, since neighbours may come in any order. */
Yielding board_yields(const Board *board, Point node, Point other) {
    const BoardNode *a = node_at(board, node);
    const BoardNode *b = node_at(board, other);
    const bool is_ranked = spec_takes(&board->spec, OPTION_TIES);
    if (is_ranked && !costs_tie(board_f(board, node), board_f(board, other)))
        return board_f(board, other) < board_f(board, node) ? YIELDS_BY_F : YIELDS_NOT;
    if (board_is_for(board, &dfs_algorithm))
        return b->joined > a->joined ? YIELDS_BY_AGE : YIELDS_NOT;
    if (board_goes_by_age(board))
        return b->joined < a->joined ? YIELDS_BY_AGE : YIELDS_NOT;
    if (board->spec.any_ties)
        return YIELDS_NOT;
    if (board->spec.ties == TIES_SMALLER_G)
        return is_less(b->g, a->g) ? YIELDS_BY_G : YIELDS_NOT;
    return is_less(a->g, b->g) ? YIELDS_BY_G : YIELDS_NOT;
}

/* The engine's total order, for a node that comes after `other` in the numbering. */
static bool goes_before(const Board *board, Point later, Point other) {
    if (board_yields(board, later, other) != YIELDS_NOT)
        return false;
    if (board_yields(board, other, later) != YIELDS_NOT || !board_goes_by_age(board))
        return true;
    const bool is_newer = node_at(board, later)->serial > node_at(board, other)->serial;
    return board_is_for(board, &dfs_algorithm) ? is_newer : !is_newer;
}

Point board_first(const Board *board) {
    Point first = {0, 0};
    bool found = false;
    for (size_t i = 0; i < board_count(board); i++) {
        if (board->nodes[i].state != NODE_OPEN)
            continue;
        if (!found || goes_before(board, board_point(board, i), first))
            first = board_point(board, i);
        found = true;
    }
    assert(found);
    return first;
}

bool board_may_choose(const Board *board, Point at) {
    return board_has(board, at) && node_at(board, at)->state == NODE_OPEN &&
           board_yields(board, at, board_first(board)) == YIELDS_NOT;
}

/* One search. */

static void open_node(Board *board, Point at, Point parent, Cost g) {
    BoardNode *node = node_at(board, at);
    node->state = NODE_OPEN;
    node->g = g;
    node->parent = parent;
    node->joined = board->step;
    node->serial = board->serial++;
}

/* The parents lead from the target to the root. Going backward, that is the agent's way. */
static void take_plan(Board *board) {
    size_t count = 1;
    for (Point at = board->target; !point_equal(at, board->root); at = node_at(board, at)->parent)
        count++;
    Point at = board->target;
    for (size_t i = 0; i < count; i++) {
        board->plan[board->spec.algorithm->searches_backward ? i : count - 1 - i] = at;
        at = node_at(board, at)->parent;
    }
    board->plan_count = count;
    if (!board->rules.world->has_agent || count == 1)
        board->stage = BOARD_REACHED;
    else
        board->stage = board->spec.algorithm->learns ? BOARD_LEARN : BOARD_WALK;
}

/* In the fog a search ends when no f is below the target's g. On a known map it ends when the
 * target goes next, and while that is tied with another node the choice is left open. */
static bool has_found_target(const Board *board) {
    const BoardNode *target = node_at(board, board->target);
    if (target->state != NODE_OPEN)
        return false;
    if (board->rules.world->has_agent)
        return !is_less(board_f(board, board_first(board)), target->g);
    for (size_t i = 0; i < board_count(board); i++) {
        const Point other = board_point(board, i);
        if (board->nodes[i].state == NODE_OPEN && !point_equal(other, board->target) &&
            board_yields(board, other, board->target) == YIELDS_NOT)
            return false;
    }
    return true;
}

/* Goes on to the next neighbour that is not to be skipped, or else to the top of the loop. */
static void find_next_task(Board *board) {
    for (; board->neighbour < board->neighbour_count; board->neighbour++) {
        const Point next = board->neighbours[board->neighbour].to;
        if (board->spec.reopen || node_at(board, next)->state != NODE_CLOSED) {
            board->stage = BOARD_UPDATE;
            return;
        }
    }
    if (board_open_count(board) == 0)
        board->stage = BOARD_NO_PATH;
    else if (has_found_target(board))
        take_plan(board);
    else
        board->stage = BOARD_CHOOSE;
}

static void begin_search(Board *board) {
    const bool backward = board->spec.algorithm->searches_backward;
    board->root = backward ? board->goal : board->agent;
    board->target = backward ? board->agent : board->goal;
    for (size_t i = 0; i < board_count(board); i++)
        board->nodes[i] = (BoardNode){.g = COST_INFINITE, .learned = board->nodes[i].learned};
    board->searches++;
    board->step = 0;
    board->serial = 0;
    board->plan_count = 0;
    open_node(board, board->root, board->root, 0);
    find_next_task(board);
}

void board_choose(Board *board, Point at) {
    assert(board->stage == BOARD_CHOOSE && board_may_choose(board, at));
    if (point_equal(at, board->target)) {
        take_plan(board);
        return;
    }
    node_at(board, at)->state = NODE_CLOSED;
    board->current = at;
    board->step++;
    board->expanded++;
    board->neighbour = 0;
    board->neighbour_count = rules_successors(&board->rules, &board->known, at, board->neighbours);
    find_next_task(board);
}

static void try_path_2(const Board *board, Offer *offer) {
    const Point parent = node_at(board, board->current)->parent;
    offer->sight = (Fault){.from = point_spot(parent), .to = point_spot(offer->to)};
    if (board->rules.world->find_fault(&board->rules, point_equal(parent, board->root),
                                       point_equal(offer->to, board->target), &offer->sight))
        return;
    offer->is_path_2 = true;
    offer->from = parent;
    offer->g = node_at(board, parent)->g + distance(EUCLID, parent, offer->to);
}

static OfferOutcome outcome_of(const Board *board, const Offer *offer) {
    const BoardNode *node = node_at(board, offer->to);
    if (node->state == NODE_UNTOUCHED)
        return OFFER_NEW;
    if (board_is_for(board, &bfs_algorithm))
        return OFFER_REFUSED;
    if (board_is_for(board, &dfs_algorithm) || is_less(offer->g, node->g))
        return OFFER_TAKEN;
    return OFFER_REFUSED;
}

Offer board_offer(const Board *board) {
    assert(board->stage == BOARD_UPDATE);
    const Successor next = board->neighbours[board->neighbour];
    const Cost g = node_at(board, board->current)->g + next.cost;
    Offer offer = {.to = next.to, .from = board->current, .g = g, .g_by_step = g};
    if (board_is_for(board, &theta_algorithm))
        try_path_2(board, &offer);
    offer.outcome = outcome_of(board, &offer);
    return offer;
}

static void update_neighbour(Board *board) {
    const Offer offer = board_offer(board);
    if (offer.outcome != OFFER_REFUSED)
        open_node(board, offer.to, offer.from, offer.g);
    board->neighbour++;
    find_next_task(board);
}

/* The agent in the fog. */

Cost board_learned_h(const Board *board, Point at) {
    if (node_at(board, at)->state != NODE_CLOSED)
        return board_h(board, at);
    return node_at(board, board->target)->g - node_at(board, at)->g;
}

static void learn(Board *board) {
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        board->nodes[i].learned += board_learned_h(board, at) - board_h(board, at);
    }
    board->stage = BOARD_WALK;
}

static bool agent_sees(const Board *board, Point from, Point cell) {
    if (board->spec.sense == SENSE_8)
        return point_touches(from, cell);
    return board->spec.sense == SENSE_4 && point_manhattan(from, cell) == 1;
}

static void look_around(Board *board, Point from) {
    for (Direction direction = EAST; direction <= NORTH_EAST; direction++) {
        const Point cell = point_step(from, direction);
        if (board_has(board, cell) && agent_sees(board, from, cell))
            grid_set(&board->known, cell, grid_blocked(&board->map->walls, cell));
    }
}

/* Returns the state of the walk after so many moves. A wall straight ahead is found even by an
 * agent that sees nothing, which bumps into it. */
static Halt halt_after(const Board *board, size_t moves) {
    const Point at = board->plan[moves];
    const bool walks_on = moves == 0 || board->spec.replan == REPLAN_BLOCKED;
    for (size_t i = moves + 1; i < board->plan_count; i++) {
        const Point cell = board->plan[i];
        const bool is_found = agent_sees(board, at, cell) || (walks_on && i == moves + 1);
        if (is_found && grid_blocked(&board->map->walls, cell))
            return (Halt){moves, at, true, cell};
    }
    return (Halt){.moves = moves, .at = at};
}

Halt board_halt(const Board *board) {
    assert(board->stage == BOARD_WALK);
    const size_t most_moves = board->spec.replan == REPLAN_BLOCKED ? board->plan_count - 1 : 1;
    Halt halt = halt_after(board, 0);
    while (!halt.is_blocked && halt.moves < most_moves)
        halt = halt_after(board, halt.moves + 1);
    return halt;
}

static void walk(Board *board) {
    const Halt halt = board_halt(board);
    for (size_t i = 1; i <= halt.moves; i++)
        look_around(board, board->plan[i]);
    if (halt.is_blocked)
        grid_set(&board->known, halt.wall, true);
    board->agent = halt.at;
    board->moves += (uint32_t)halt.moves;
    if (point_equal(board->agent, board->goal))
        board->stage = BOARD_REACHED;
    else
        begin_search(board);
}

void board_step(Board *board) {
    assert(!board_is_over(board));
    if (board->stage == BOARD_CHOOSE)
        board_choose(board, board_first(board));
    else if (board->stage == BOARD_UPDATE)
        update_neighbour(board);
    else if (board->stage == BOARD_LEARN)
        learn(board);
    else
        walk(board);
}

/* Setting up. */

bool board_takes_spec(const Spec *spec, Error *error) {
    const Spec usual = spec_default(spec->algorithm);
    if (pseudocode_of(&usual).count > 0) {
        if (spec->ancestors || spec->random_ties)
            return FAIL(error, "practice does not take the option %s",
                        option_info(spec->ancestors ? OPTION_ANCESTORS : OPTION_TIE_SEED)->name);
        return true;
    }
    Phrase names = {""};
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Spec other = spec_default(algorithm_at(i));
        if (pseudocode_of(&other).count > 0)
            phrase_add(&names, " %s", other.algorithm->name);
    }
    return FAIL(error, "there is no practice for %s; choose from:%s", spec->algorithm->name,
                names.text);
}

static bool check_problem(const Map *map, const Spec *spec, Error *error) {
    if (map->walls.width > BOARD_MAX_SIDE || map->walls.height > BOARD_MAX_SIDE)
        return FAIL_AT(error, map->name, 0,
                       "%dx%d is too large to search by hand; practice takes up to %dx%d, and "
                       "makes a small map if it is given none",
                       map->walls.width, map->walls.height, BOARD_MAX_SIDE, BOARD_MAX_SIDE);
    return board_takes_spec(spec, error) && spec_suits_map(spec, map, error);
}

bool board_init(Board *board, const Map *map, const Spec *spec, Error *error) {
    *board = (Board){.map = map, .spec = spec_scaled(spec, map), .rules = spec_rules(spec, map)};
    if (!check_problem(map, spec, error))
        return false;
    if (!rules_place_endpoint(&board->rules, map->start, &board->agent) ||
        !rules_place_endpoint(&board->rules, map->goal, &board->goal))
        return FAIL_AT(error, map->name, 0, "the start or the goal has no free cell to stand on");

    const World *world = board->rules.world;
    const int32_t far_edge = world->on_vertices ? 1 : 0;
    board->metric = heuristic_metric(board->spec.heuristic, board->spec.weight);
    board->size = (Point){map->walls.width + far_edge, map->walls.height + far_edge};
    board->nodes = memory_alloc(NULL, board_count(board), sizeof *board->nodes);
    board->plan = memory_alloc(NULL, board_count(board), sizeof *board->plan);
    if (board->nodes == NULL || board->plan == NULL || !grid_copy(&board->known, &map->walls, NULL))
        return FAIL_MEMORY(error);
    if (world->has_agent) {
        grid_fill(&board->known, false);
        if (map->known.words != NULL)
            grid_assign(&board->known, &map->known);
        look_around(board, board->agent);
    }
    begin_search(board);
    return true;
}

void board_free(Board *board) {
    memory_free(board->nodes);
    memory_free(board->plan);
    grid_free(&board->known);
    *board = (Board){0};
}
