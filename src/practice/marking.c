/* Marking a reply. The reason for a wrong one speaks of that reply, and of the mistake that would
 * lead to it. The reason for a right one is the working. */
#include "practice/marking.h"

#include <stdio.h>

/* Two figures that were each rounded to two decimals add up to within this of the truth. */
static const double ROUNDING = 0.0151;
static const double HAIR = 1e-6;

/* Numbers. */

/* Says whether a reply is a length to two decimals, or is that rounded or cut to one decimal. */
static bool stands_for(Reply reply, Cost cost) {
    const double length = cost_length(cost);
    if (fabs(reply.number - length) < ROUNDING)
        return true;
    return reply.is_decimal && (fabs(reply.number - round(length * 10) / 10) < HAIR ||
                                fabs(reply.number - floor(length * 10 + HAIR) / 10) < HAIR);
}

/* Says whether a number is a wrong length to two decimals, and not the right one. Such a number is
 * no rough figure for the right length, however near: 7.0 is not 7.07 if the old g was 7. */
static bool is_rather(double number, Cost wrong, Cost right) {
    return fabs(number - cost_length(wrong)) < ROUNDING / 2 &&
           fabs(number - cost_length(right)) >= ROUNDING;
}

/* The next node. */

static void say_why_it_waits(const Board *board, Point at, Phrase *why) {
    const Point first = board_first(board);
    const BoardNode *node = board_node(board, at);
    const BoardNode *rival = board_node(board, first);
    const Cost f = board_f(board, at);
    const Cost least = board_f(board, first);
    const Numeral name = node_text(board, at);
    const Numeral other = node_text(board, first);
    const char *rank = rank_name(board);
    const Yielding reason = board_yields(board, at, first);
    if (reason == YIELDS_BY_F) {
        phrase_add(why, "%s has %s=%s, but %s has %s=%s.", name.text, rank,
                   length_text_beside(f, least).text, other.text, rank,
                   length_text_beside(least, f).text);
    } else if (reason == YIELDS_BY_G) {
        phrase_add(
            why, "%s ties with %s at %s=%s, but has g=%s against %s, and the %s g wins.", name.text,
            other.text, rank, length_text(f).text, length_text_beside(node->g, rival->g).text,
            length_text_beside(rival->g, node->g).text, rival->g > node->g ? "larger" : "smaller");
    } else {
        phrase_add(why, "%s joined the open list in step %u, but %s joined %s, in step %u.",
                   name.text, node->joined, other.text,
                   rival->joined < node->joined ? "earlier" : "later", rival->joined);
    }
}

static void say_why_it_goes(const Board *board, Point at, Phrase *why) {
    size_t tied = 0;
    Yielding closest = YIELDS_BY_F;
    for (size_t i = 0; i < board_count(board); i++) {
        const Point other = board_point(board, i);
        if (board->nodes[i].state != NODE_OPEN || point_equal(other, at))
            continue;
        const Yielding reason = board_yields(board, other, at);
        if (reason == YIELDS_NOT)
            tied++;
        else if (reason != YIELDS_BY_F)
            closest = reason;
    }
    phrase_add(why, "%s ", node_text(board, at).text);
    if (board_open_count(board) == 1)
        phrase_add(why, "was the only open node");
    else if (!spec_takes(&board->spec, OPTION_TIES))
        phrase_add(why, "was the %s on the open list",
                   board_is_for(board, &dfs_algorithm) ? "newest" : "oldest");
    else
        phrase_add(why, "had the least %s, %s", rank_name(board),
                   length_text(board_f(board, at)).text);
    if (closest == YIELDS_BY_G)
        phrase_add(why, ", and of those the %s g",
                   board->spec.ties == TIES_SMALLER_G ? "smallest" : "largest");
    else if (closest == YIELDS_BY_AGE && spec_takes(&board->spec, OPTION_TIES))
        phrase_add(why, ", and of those was the oldest");
    if (tied > 0)
        phrase_add(why, " (tied with %zu other%s)", tied, plural(tied));
    phrase_add(why, ".");
}

static void mark_next(const Board *board, Point at, Marking *marking) {
    const Numeral name = node_text(board, at);
    const NodeState state = board_node(board, at)->state;
    Phrase *why = &marking->why;
    marking->is_right = board_may_choose(board, at);
    if (marking->is_right)
        say_why_it_goes(board, at, why);
    else if (state == NODE_OPEN)
        say_why_it_waits(board, at, why);
    else if (state == NODE_CLOSED)
        phrase_add(why, "%s is already closed.", name.text);
    else if (!board->rules.world->on_vertices && grid_blocked(&board->known, at))
        phrase_add(why, "%s is a wall.", name.text);
    else
        phrase_add(why, "%s is not on the open list: this search has not reached it.", name.text);
}

/* A neighbour's update. */

static void say_sight(const Board *board, const Offer *offer, Phrase *why) {
    const Fault *fault = &offer->sight;
    const Numeral wall = node_text(board, fault->walls[0]);
    phrase_add(why, "The line from %s to %s ", node_text(board, nearest_point(fault->from)).text,
               node_text(board, offer->to).text);
    if (offer->is_path_2)
        phrase_add(why, "is clear: it enters no wall.");
    else if (fault->kind == FAULT_SQUEEZES)
        phrase_add(why, "squeezes between two walls that touch.");
    else if (fault->kind == FAULT_HITS_WALL)
        phrase_add(why, "enters the wall whose top left corner is %s.", wall.text);
    else if (fault->wall_count == 2)
        phrase_add(why, "runs between two walls.");
    else
        phrase_add(why, "runs between a wall and the edge of the map.");
}

/* Returns the line that decides what becomes of an offer. `taking` is the one that takes it. */
static CodeRole deciding_line(const Board *board, const Offer *offer, CodeRole taking) {
    if (offer->outcome == OFFER_NEW || board_is_for(board, &dfs_algorithm)) {
        if (!offer->is_path_2)
            return taking;
        return taking == CODE_SET_G ? CODE_PATH_2_SET_G : CODE_PATH_2_SET_PARENT;
    }
    if (board_is_for(board, &bfs_algorithm))
        return CODE_SKIP_OPEN;
    return offer->is_path_2 ? CODE_PATH_2_COMPARE : CODE_COMPARE;
}

static Cost g_after(const Board *board, const Offer *offer) {
    return offer->outcome == OFFER_REFUSED ? board_node(board, offer->to)->g : offer->g;
}

static Point parent_after(const Board *board, const Offer *offer) {
    return offer->outcome == OFFER_REFUSED ? board_node(board, offer->to)->parent : offer->from;
}

/* Says which of the two ways Theta* tries. For the other algorithms it says nothing. */
static void say_path(const Board *board, const Offer *offer, Phrase *why) {
    if (board_is_for(board, &theta_algorithm))
        phrase_add(why, "%s %s see %s. ",
                   node_text(board, board_node(board, board->current)->parent).text,
                   offer->is_path_2 ? "can" : "cannot", node_text(board, offer->to).text);
}

static void say_working(const Board *board, const Offer *offer, Phrase *why) {
    const Numeral to = node_text(board, offer->to);
    const Cost g_from = board_node(board, offer->from)->g;
    const Cost old = board_node(board, offer->to)->g;
    if (offer->outcome == OFFER_REFUSED && board_is_for(board, &bfs_algorithm)) {
        phrase_add(why, "%s is already open, so it keeps its parent and g=%s.", to.text,
                   length_text(old).text);
        return;
    }
    say_path(board, offer, why);
    phrase_add(why, "Through %s, the g of %s is %s + %s = %s", node_text(board, offer->from).text,
               to.text, length_text(g_from).text, length_text(offer->g - g_from).text,
               length_text_beside(offer->g, old).text);
    if (offer->outcome == OFFER_NEW)
        phrase_add(why, ".");
    else if (offer->outcome == OFFER_REFUSED)
        phrase_add(why, ", no less than the %s that it has and keeps.",
                   length_text_beside(old, offer->g).text);
    else
        phrase_add(why, ", which %s its %s.",
                   board_is_for(board, &dfs_algorithm) ? "replaces" : "beats",
                   length_text_beside(old, offer->g).text);
}

static void say_why_it_changes(const Board *board, const Offer *offer, Phrase *why) {
    if (board_is_for(board, &dfs_algorithm))
        phrase_add(why, "but depth-first search always takes the newest way.");
    else
        phrase_add(why, "but the way from %s is shorter.", node_text(board, offer->from).text);
}

static void say_why_it_stays(const Board *board, const Offer *offer, Phrase *why) {
    const Numeral to = node_text(board, offer->to);
    say_path(board, offer, why);
    if (board_is_for(board, &bfs_algorithm))
        phrase_add(why, "%s is already open, so it stays as it is.", to.text);
    else
        phrase_add(why, "The way from %s does not lower the g of %s.",
                   node_text(board, offer->from).text, to.text);
}

static void mark_g(const Board *board, Reply reply, Marking *marking) {
    const double number = reply.number;
    const Offer offer = board_offer(board);
    const Cost right = g_after(board, &offer);
    const Point parent = board_node(board, board->current)->parent;
    const Cost g_by_sight = board_node(board, parent)->g + distance(EUCLID, parent, offer.to);
    const bool is_refused_way = is_rather(number, offer.g, right);
    const bool is_other_path =
        board_is_for(board, &theta_algorithm) &&
        (is_rather(number, offer.g_by_step, right) || is_rather(number, g_by_sight, right));
    Phrase *why = &marking->why;
    marking->line = deciding_line(board, &offer, CODE_SET_G);
    if (is_rather(number, board_node(board, offer.to)->g, right)) {
        phrase_add(why, "That was the g of %s, ", node_text(board, offer.to).text);
        say_why_it_changes(board, &offer, why);
    } else if (is_other_path && !is_refused_way) {
        phrase_add(why, "That is path %d. ", offer.is_path_2 ? 1 : 2);
        say_sight(board, &offer, why);
        marking->line = CODE_SIGHT;
    } else if (stands_for(reply, right) && !is_refused_way) {
        marking->is_right = true;
        say_working(board, &offer, why);
    } else if (is_rather(number, right + board_h(board, offer.to), right) && !is_refused_way) {
        phrase_add(why, "That is g + h. The g is only the cost of the way so far.");
    } else if (offer.outcome == OFFER_REFUSED) {
        say_why_it_stays(board, &offer, why);
    } else {
        const Cost g_from = board_node(board, offer.from)->g;
        say_path(board, &offer, why);
        phrase_add(why, "%s has g=%s, and from there to %s costs %s.",
                   node_text(board, offer.from).text, length_text(g_from).text,
                   node_text(board, offer.to).text, length_text(offer.g - g_from).text);
    }
}

static void mark_parent(const Board *board, Point at, Marking *marking) {
    const Offer offer = board_offer(board);
    const Numeral name = node_text(board, at);
    const Numeral to = node_text(board, offer.to);
    const bool is_a_path = point_equal(at, board->current) ||
                           point_equal(at, board_node(board, board->current)->parent);
    Phrase *why = &marking->why;
    marking->line = deciding_line(board, &offer, CODE_SET_PARENT);
    marking->is_right = point_equal(at, parent_after(board, &offer));
    if (marking->is_right && offer.outcome == OFFER_REFUSED) {
        say_working(board, &offer, why);
    } else if (marking->is_right) {
        phrase_add(why, "The new way to %s comes from %s.", to.text, name.text);
    } else if (offer.outcome == OFFER_REFUSED) {
        say_why_it_stays(board, &offer, why);
    } else if (offer.outcome == OFFER_TAKEN &&
               point_equal(at, board_node(board, offer.to)->parent)) {
        phrase_add(why, "%s was the parent of %s, ", name.text, to.text);
        say_why_it_changes(board, &offer, why);
    } else if (board_is_for(board, &theta_algorithm) && is_a_path) {
        phrase_add(why, "That is path %d. ", offer.is_path_2 ? 1 : 2);
        say_sight(board, &offer, why);
        marking->line = CODE_SIGHT;
    } else {
        phrase_add(why, "A parent is the node from which the g came, and %s gets none from %s.",
                   to.text, name.text);
    }
}

/* The agent in the fog. */

static void mark_h(const Board *board, Point at, Reply reply, Marking *marking) {
    const Numeral name = node_text(board, at);
    const Cost right = board_learned_h(board, at);
    const bool is_old = is_rather(reply.number, board_h(board, at), right);
    const Numeral goal_g = length_text(board_node(board, board->target)->g);
    const Numeral own_g = length_text(board_node(board, at)->g);
    Phrase *why = &marking->why;
    marking->is_right = !is_old && stands_for(reply, right);
    marking->line = CODE_LEARN;
    if (board_node(board, at)->state != NODE_CLOSED) {
        marking->line = CODE_EACH_CLOSED;
        phrase_add(why, "%s was not expanded, so it keeps its h.", name.text);
    } else if (marking->is_right) {
        phrase_add(why, "The h of %s goes from %s to %s - %s = %s.", name.text,
                   length_text(board_h(board, at)).text, goal_g.text, own_g.text,
                   length_text(right).text);
    } else {
        phrase_add(why, "%s%s is closed with g=%s, and the goal has g=%s.",
                   is_old ? "That is its old h. " : "", name.text, own_g.text, goal_g.text);
    }
}

static void mark_stop(const Board *board, Point at, Marking *marking) {
    const Halt halt = board_halt(board);
    const Numeral name = node_text(board, at);
    const Numeral wall = node_text(board, halt.wall);
    size_t moves = 0;
    while (moves < board->plan_count && !point_equal(board->plan[moves], at))
        moves++;
    Phrase *why = &marking->why;
    marking->is_right = moves == halt.moves;
    if (moves == board->plan_count)
        phrase_add(why, "%s is not on the plan.", name.text);
    else if (moves < halt.moves)
        phrase_add(why, "At %s the agent knows of no wall on its plan, so it walks on.", name.text);
    else if (moves > halt.moves)
        phrase_add(why, "The agent finds the wall at %s before it gets to %s.", wall.text,
                   name.text);
    else if (halt.is_blocked)
        phrase_add(why, "At %s the agent finds the wall at %s, on its plan.", name.text, wall.text);
    else
        phrase_add(why, "No wall lies on this plan.");
}

Marking mark_reply(const Board *board, Question question, Reply reply) {
    static const CodeRole usual_lines[ASK_KINDS] = {[ASK_NEXT] = CODE_CHOOSE,
                                                    [ASK_SIGHT] = CODE_SIGHT,
                                                    [ASK_PARENT] = CODE_SET_PARENT,
                                                    [ASK_STOP] = CODE_PLAN_AGAIN};
    Marking marking = {.line = usual_lines[question.kind]};
    if (reply_form(question.kind) == REPLY_NODE && !board_has(board, reply.node)) {
        phrase_add(&marking.why, "%s is off the map, which runs from %s to %s, the column first.",
                   node_text(board, reply.node).text, node_text(board, (Point){0, 0}).text,
                   node_text(board, board_point(board, board_count(board) - 1)).text);
    } else if (question.kind == ASK_NEXT) {
        mark_next(board, reply.node, &marking);
    } else if (question.kind == ASK_SIGHT) {
        const Offer offer = board_offer(board);
        marking.is_right = reply.yes == offer.is_path_2;
        say_sight(board, &offer, &marking.why);
    } else if (question.kind == ASK_G) {
        mark_g(board, reply, &marking);
    } else if (question.kind == ASK_PARENT) {
        mark_parent(board, reply.node, &marking);
    } else if (question.kind == ASK_H) {
        mark_h(board, question.about, reply, &marking);
    } else {
        mark_stop(board, reply.node, &marking);
    }
    return marking;
}

Reply model_reply(const Board *board, Question question) {
    if (question.kind == ASK_NEXT)
        return (Reply){.node = board_first(board)};
    if (question.kind == ASK_H)
        return (Reply){.number = cost_length(board_learned_h(board, question.about))};
    if (question.kind == ASK_STOP)
        return (Reply){.node = board_halt(board).at};
    const Offer offer = board_offer(board);
    return (Reply){.node = parent_after(board, &offer),
                   .number = cost_length(g_after(board, &offer)),
                   .yes = offer.is_path_2};
}

Numeral reply_text(const Board *board, QuestionKind kind, Reply reply) {
    if (reply_form(kind) == REPLY_NODE)
        return node_text(board, reply.node);
    if (reply_form(kind) == REPLY_NUMBER)
        return length_text(cost_of_length(reply.number));
    return reply.yes ? (Numeral){"yes"} : (Numeral){"no"};
}
