/* Saying in plain words what a run is doing. */
#include "tui/play/describe.h"

#include <inttypes.h>
#include <math.h>

void phrase_add_value(Phrase *phrase, const char *prefix, double value) {
    if (isfinite(value))
        phrase_add(phrase, "%s%.*f", prefix, value == floor(value) ? 0 : 2, value);
    else
        phrase_add(phrase, "%s%s", prefix, isnan(value) ? "-" : "inf");
}

void phrase_add_place(Phrase *phrase, const Map *map, Point at) {
    phrase_add(phrase, "%d,%d", at.x + map_origin(map), at.y + map_origin(map));
}

void phrase_add_spec(Phrase *phrase, const Spec *spec) {
    char text[SPEC_TEXT_SIZE];
    spec_format(spec, text);
    phrase_add(phrase, "%s", text);
}

static void add_count(Phrase *phrase, uint64_t count, const char *one, const char *many) {
    phrase_add(phrase, "%" PRIu64 " %s", count, count == 1 ? one : many);
}

static void add_reason(Phrase *phrase, const Player *player) {
    const LastExpansion *last = &player->last;
    if (!last->ties_counted || last->ties.same_f == 0) {
        phrase_add(phrase, ", the smallest.");
        return;
    }
    phrase_add(phrase, ", tied with ");
    add_count(phrase, last->ties.same_f, "other", "others");
    if (last->ties.same_f_and_g < last->ties.same_f)
        phrase_add(phrase, "; %s g", player->spec.ties == TIES_LARGER_G ? "largest" : "smallest");
    else
        phrase_add(phrase, "; equal g");
    if (last->ties.same_f_and_g > 0)
        phrase_add(phrase, player->spec.random_ties ? ", then by lot" : ", then by index");
    phrase_add(phrase, ".");
}

static void add_parent(Phrase *phrase, const Player *player, const Node *node) {
    static const char *const ways[] = {[VIA_EDGE] = "parent",
                                       [VIA_PATH_1] = "path 1 from",
                                       [VIA_PATH_2] = "path 2 from",
                                       [VIA_ANCESTOR] = "from ancestor"};
    phrase_add(phrase, "%s ", ways[node->via]);
    phrase_add_place(phrase, player->map, node->parent);
}

static void add_expansion(Phrase *phrase, const Player *player) {
    const Node *node = &player->last.node;
    const int32_t origin = map_origin(player->map);
    phrase_add(phrase, "Expanded ");
    if (node->is_interval) {
        phrase_add_value(phrase, "x=", node->left + origin);
        phrase_add_value(phrase, "..", node->right + origin);
        phrase_add(phrase, " of row %d", node->at.y + origin);
    } else {
        phrase_add_place(phrase, player->map, node->at);
    }
    phrase_add_value(phrase, ": f=", node->f);
    add_reason(phrase, player);
    if (node->has_parent && node->via != VIA_EDGE) {
        phrase_add(phrase, " Took ");
        add_parent(phrase, player, node);
        phrase_add(phrase, ".");
    }
}

static void add_outcome(Phrase *phrase, const Player *player) {
    const SearchSummary summary = run_search_summary(player->run);
    const bool fog = player->spec.algorithm->world->has_agent;
    if (run_status(player->run) == RUN_UNREACHABLE) {
        phrase_add(phrase, "The goal cannot be reached.");
    } else if (run_status(player->run) == RUN_REACHED) {
        phrase_add_value(phrase, fog ? "Reached the goal: length " : "Found a path: length ",
                         run_metrics(player->run).length);
        phrase_add(phrase, ".");
    } else if (!run_has_plan(player->run)) {
        phrase_add(phrase, "The agent will plan again.");
    } else {
        phrase_add(phrase, "Following a plan of ");
        add_count(phrase, (uint64_t)summary.plan_length, "move.", "moves.");
    }
}

Phrase describe_progress(const Player *player) {
    Phrase phrase = {""};
    if (run_status(player->run) == RUN_FAILED)
        phrase_add(&phrase, "%s", run_failure(player->run));
    else if (player->done[UNIT_TICK] == 0 && !player_is_over(player))
        phrase_add(&phrase, "Space runs, e expands one node, ? explains the symbols.");
    else if (player->last.this_tick && (player->last.ties_counted || !player_is_over(player)))
        add_expansion(&phrase, player);
    else
        add_outcome(&phrase, player);
    return phrase;
}

Phrase describe_node(const Player *player, Point at) {
    static const char *const states[] = {"untouched", "open", "closed"};
    const Node node = run_node(player->run, at);
    const bool wall = run_node_is_wall(player->run, at);
    Phrase phrase = {""};
    phrase_add_place(&phrase, player->map, at);
    phrase_add(&phrase, " %s:", wall ? "wall" : states[node.state]);
    phrase_add_value(&phrase, " g=", node.g);
    phrase_add_value(&phrase, " h=", node.h);
    phrase_add_value(&phrase, " f=", node.f);
    if (node.learned > 0)
        phrase_add_value(&phrase, ", learned h +", node.learned);
    if (node.has_parent) {
        phrase_add(&phrase, ", parent ");
        phrase_add_place(&phrase, player->map, node.parent);
    }
    if (node.has_parent && (node.via == VIA_PATH_1 || node.via == VIA_PATH_2))
        phrase_add(&phrase, " (path %d)", node.via == VIA_PATH_1 ? 1 : 2);
    if (player_expansions(player, at) > 1)
        phrase_add(&phrase, "; %" PRIu32 " expansions so far", player_expansions(player, at));
    return phrase;
}

Phrase describe_totals(const Player *player) {
    static const char *const endings[] = {[RUN_ACTIVE] = "stopped",
                                          [RUN_REACHED] = "reached",
                                          [RUN_UNREACHABLE] = "unreachable",
                                          [RUN_FAILED] = "failed"};
    const Metrics metrics = run_metrics(player->run);
    Phrase phrase = {""};
    phrase_add_spec(&phrase, &player->spec);
    phrase_add(&phrase, " %s: ", endings[run_status(player->run)]);
    if (player->spec.algorithm->world->has_agent) {
        add_count(&phrase, metrics.moves, "move, ", "moves, ");
        add_count(&phrase, metrics.searches, "search, ", "searches, ");
    } else if (run_status(player->run) == RUN_REACHED) {
        phrase_add(&phrase, "length %.6f, ", metrics.length);
    }
    phrase_add(&phrase, "%" PRIu64 " expanded", metrics.counts.expanded);
    return phrase;
}
