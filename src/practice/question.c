/* Which questions are worth asking: every real choice, and a sample of the arithmetic. */
#include "practice/question.h"

static const uint32_t QUOTAS[TOPIC_COUNT] = {
    [TOPIC_FIRST_NEIGHBOUR] = 1, [TOPIC_DEARER_STEP] = 1, [TOPIC_TAKEN] = 2,
    [TOPIC_REFUSED] = 2,         [TOPIC_SIGHT_CLEAR] = 2, [TOPIC_SIGHT_BLOCKED] = 2,
    [TOPIC_H_CHANGES] = 2,       [TOPIC_H_STAYS] = 1,
};

const char *question_name(QuestionKind kind) {
    static const char *const names[ASK_KINDS] = {
        [ASK_NEXT] = "next",     [ASK_SIGHT] = "sight", [ASK_G] = "g",
        [ASK_PARENT] = "parent", [ASK_H] = "h",         [ASK_STOP] = "stop"};
    return names[kind];
}

/* Counts a topic as raised, or returns false if it has been raised often enough. */
static bool raise_topic(Examiner *examiner, QuestionTopic topic) {
    if (examiner->raised[topic] == QUOTAS[topic])
        return false;
    examiner->raised[topic]++;
    return true;
}

static QuestionTopic topic_of(const Examiner *examiner, const Board *board, const Offer *offer) {
    if (offer->outcome != OFFER_NEW)
        return offer->outcome == OFFER_TAKEN ? TOPIC_TAKEN : TOPIC_REFUSED;
    if (board_is_for(board, &theta_algorithm))
        return offer->is_path_2 ? TOPIC_SIGHT_CLEAR : TOPIC_SIGHT_BLOCKED;
    const bool costs_one = board->neighbours[board->neighbour].cost == COST_STRAIGHT;
    if (costs_one || examiner->raised[TOPIC_FIRST_NEIGHBOUR] == 0)
        return TOPIC_FIRST_NEIGHBOUR;
    return TOPIC_DEARER_STEP;
}

/* Says whether a line of sight takes any thought: a clear one runs at an odd angle, and a blocked
 * one is longer than a step. */
static bool is_worth_sighting(const Offer *offer) {
    const Fault *line = &offer->sight;
    if (offer->is_path_2)
        return !is_run_of_moves(line->from, line->to, true);
    return fabs(line->to.x - line->from.x) > 1 || fabs(line->to.y - line->from.y) > 1;
}

static size_t ask_about_neighbour(Examiner *examiner, const Board *board, Question *questions) {
    const Offer offer = board_offer(board);

    /* With reopening, even the root gets offers, and so does a parent from itself. The root has no
     * parent to name, and a way of no length teaches nothing. */
    if (point_equal(offer.to, board->root) || point_equal(offer.to, offer.from))
        return 0;

    const QuestionTopic topic = topic_of(examiner, board, &offer);
    const bool is_about_sight = topic == TOPIC_SIGHT_CLEAR || topic == TOPIC_SIGHT_BLOCKED;
    if (is_about_sight && !is_worth_sighting(&offer))
        return 0;

    /* The root's neighbours are too easy. The common topics are spread over the expansions, and
     * the rare ones are taken when they come. */
    const bool is_rare = topic == TOPIC_TAKEN || topic == TOPIC_SIGHT_BLOCKED;
    if (board->step == 1 || (!is_rare && examiner->last_expansion == board->expanded) ||
        !raise_topic(examiner, topic))
        return 0;
    examiner->last_expansion = board->expanded;

    /* The parent comes before g, whose working would give it away. A neighbour that keeps its
     * parent plainly keeps its g too. */
    const bool is_first = examiner->raised[topic] == 1;
    size_t count = 0;
    if (is_about_sight)
        questions[count++] = (Question){ASK_SIGHT, offer.to};
    if (is_about_sight && !is_first)
        return count;
    if (is_first && topic != TOPIC_DEARER_STEP)
        questions[count++] = (Question){ASK_PARENT, offer.to};
    if (!is_first || topic != TOPIC_REFUSED)
        questions[count++] = (Question){ASK_G, offer.to};
    return count;
}

/* It asks only after a search from which something is learned. */
static size_t ask_about_learning(Examiner *examiner, const Board *board, Question *questions) {
    size_t count = 0;
    for (size_t i = 0; i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (board_learned_h(board, at) != board_h(board, at) &&
            raise_topic(examiner, TOPIC_H_CHANGES))
            questions[count++] = (Question){ASK_H, at};
    }
    for (size_t i = 0; count > 0 && i < board_count(board); i++) {
        const Point at = board_point(board, i);
        if (board->nodes[i].state == NODE_OPEN && !point_equal(at, board->target) &&
            raise_topic(examiner, TOPIC_H_STAYS))
            questions[count++] = (Question){ASK_H, at};
    }
    return count;
}

size_t examiner_pick(Examiner *examiner, const Board *board,
                     Question questions[MOST_QUESTIONS_A_STEP]) {
    if (board->stage == BOARD_CHOOSE && (examiner->only_next || board_open_count(board) > 1)) {
        questions[0] = (Question){.kind = ASK_NEXT};
        return 1;
    }
    if (examiner->only_next)
        return 0;
    /* Adaptive A* updates its neighbours as forward A* does, and has enough questions without. */
    if (board->stage == BOARD_UPDATE && !board->spec.algorithm->learns)
        return ask_about_neighbour(examiner, board, questions);
    if (board->stage == BOARD_LEARN)
        return ask_about_learning(examiner, board, questions);
    if (board->stage == BOARD_WALK && board->spec.replan == REPLAN_BLOCKED) {
        questions[0] = (Question){.kind = ASK_STOP};
        return 1;
    }
    return 0;
}
