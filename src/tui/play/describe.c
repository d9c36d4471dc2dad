/* Saying in plain words what a run is doing. */
#include "tui/play/describe.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

Numeral describe_value(double value) {
    return insight_value(value);
}

Numeral describe_exactly(double value) {
    return value != floor(value) && isfinite(value) ? numeral(value, 6) : describe_value(value);
}

const char *describe_file(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

Numeral describe_count(uint64_t count) {
    return numeral((double)count, 0);
}

Numeral describe_place(const Map *map, Point at) {
    return insight_place(map, at);
}

Numeral describe_key(const Node *node) {
    Numeral key;
    snprintf(key.text, sizeof key.text, "[%.0f,%.0f]", node->f + node->km, node->g);
    return key;
}

void phrase_add_spec(Phrase *phrase, const Spec *spec) {
    char text[SPEC_TEXT_SIZE];
    spec_format(spec, text);
    /* A trace is named after its file, and has no options of its own. */
    const bool is_listed = algorithm_find(spec->algorithm->name) == spec->algorithm;
    phrase_add(phrase, "%s", is_listed ? text : describe_file(spec->algorithm->name));
}

static void add_count(Phrase *phrase, uint64_t count, const char *one, const char *many) {
    phrase_add(phrase, "%s %s", describe_count(count).text, count == 1 ? one : many);
}

/* Says why the last node was the one to expand. At full speed or at the end of a run its ties are
 * not known, and then this gives no reason rather than half of one. */
static void add_reason(Phrase *phrase, const Player *player) {
    const TieCounts ties = player->last.ties;
    const Spec *spec = &player->spec;
    if (spec->algorithm->picks != NULL && !player_follows_trace(player)) {
        phrase_add(phrase, ", %s", spec->algorithm->picks);
        return;
    }
    const Node *node = &player->node;
    if (node->has_rhs)
        phrase_add(phrase, ": key %s", describe_key(node).text);
    else
        phrase_add(phrase, ": f=%s", describe_value(node->f).text);
    if (!player->last.in_full || player_is_over(player) || player_follows_trace(player))
        return;
    if (ties.same_f == 0) {
        phrase_add(phrase, ", the smallest");
        return;
    }
    if (node->has_rhs)
        phrase_add(phrase, ", tied at %s with ", describe_value(node->f + node->km).text);
    else
        phrase_add(phrase, ", tied with ");
    add_count(phrase, ties.same_f, "other", "others");
    if (spec->ties == TIES_FIFO) {
        phrase_add(phrase, "; first in");
        return;
    }
    if (node->has_rhs && node->stored_g < node->rhs) {
        phrase_add(phrase, "; g < rhs goes first");
        return;
    }
    const char *value = node->has_rhs ? "rhs" : "g";
    if (ties.same_f_and_g < ties.same_f)
        phrase_add(phrase, "; %s %s", spec->ties == TIES_LARGER_G ? "largest" : "smallest", value);
    else
        phrase_add(phrase, "; equal %s", value);
    if (ties.same_f_and_g > 0)
        phrase_add(phrase, spec->random_ties ? ", then by lot" : ", then by index");
}

static void add_expansion(Phrase *phrase, const Player *player) {
    static const char *const ways[] = {[VIA_PATH_1] = "path 1 from",
                                       [VIA_PATH_2] = "path 2 from",
                                       [VIA_ANCESTOR] = "a line from ancestor"};
    const Node *node = &player->node;
    const int32_t origin = map_origin(player->map);
    if (node->is_interval)
        phrase_add(phrase, "Expanded x=%s..%s of row %d", describe_value(node->left + origin).text,
                   describe_value(node->right + origin).text, node->at.y + origin);
    else
        phrase_add(phrase, "Expanded %s", describe_place(player->map, node->at).text);
    add_reason(phrase, player);
    phrase_add(phrase, ".");
    if (node->has_parent && node->via != VIA_EDGE)
        phrase_add(phrase, " Took %s %s.", ways[node->via],
                   describe_place(player->map, node->parent).text);
    const char *remark = player->survey.insight.remark.text;
    if (remark[0] != '\0')
        phrase_add(phrase, " %s", remark);
}

static void add_step(Phrase *phrase, const Player *player) {
    const Run *run = player->run;
    const Obstacle obstacle = run_obstacle(run);
    const Numeral wall = describe_place(player->map, obstacle.wall);
    if (player->last.step == STEP_BUMPED) {
        phrase_add(phrase, "Bumped into a wall at %s, and must search again.", wall.text);
        return;
    }
    if (player->last.step == STEP_MOVED)
        phrase_add(phrase, "Moved to %s", describe_place(player->map, run_agent(run)).text);
    else
        phrase_add(phrase, "The search is over");
    if (obstacle.exists) {
        phrase_add(phrase, " and saw a wall on its plan, at %s.", wall.text);
    } else if (run_has_plan(run) && player->survey.route.count > 0) {
        phrase_add(phrase, "; ");
        add_count(phrase, player->survey.route.count - 1, "move of its plan is left.",
                  "moves of its plan are left.");
    } else {
        phrase_add(phrase, ", and will search again.");
    }
}

Phrase describe_progress(const Player *player) {
    const RunStatus status = run_status(player->run);
    const Metrics metrics = run_metrics(player->run);
    Phrase phrase = {""};
    if (status == RUN_REACHED && player->last.expanded) {
        add_expansion(&phrase, player);
        phrase_add(&phrase, " ");
    }
    if (status == RUN_FAILED)
        phrase_add(&phrase, "%s", run_failure(player->run));
    else if (status == RUN_UNREACHABLE)
        phrase_add(&phrase, player_follows_trace(player) ? "The trace goes no further."
                                                         : "The goal cannot be reached.");
    else if (status == RUN_REACHED)
        phrase_add(&phrase, "%s: length %s",
                   player_walks(player) ? "Reached the goal" : "Found a path",
                   describe_value(metrics.length).text);
    else if (player->done[UNIT_TICK] == 0)
        phrase_add(&phrase, "It has not started.");
    else if (player->last.expanded)
        add_expansion(&phrase, player);
    else if (player->last.step == STEP_SEARCHED)
        phrase_add(&phrase, "The search goes on.");
    else
        add_step(&phrase, player);
    if (status == RUN_REACHED && map_has_terrain(player->map))
        phrase_add(&phrase, ", cost %s", describe_value(metrics.cost).text);
    phrase_add(&phrase, "%s", status == RUN_REACHED ? "." : "");
    if (player_optimum(player) > 0)
        phrase_add(&phrase, " Optimum %s, ratio %.3f.", describe_value(player_optimum(player)).text,
                   metrics.cost / player_optimum(player));
    return phrase;
}

static void add_values(Phrase *phrase, const Node *node) {
    const Numeral h = describe_value(node->h);
    if (node->has_rhs) {
        phrase_add(phrase, ": g=%s rhs=%s h=%s", describe_value(node->stored_g).text,
                   describe_value(node->rhs).text, h.text);
        if (node->state == NODE_OPEN)
            phrase_add(phrase, " key=%s", describe_key(node).text);
    } else if (node->f_beyond > 0) {
        phrase_add(phrase, ": h=%s; passed over, as f=%s is beyond the bound", h.text,
                   describe_value(node->f_beyond).text);
    } else {
        phrase_add(phrase, ": g=%s h=%s f=%s", describe_value(node->g).text, h.text,
                   describe_value(node->f).text);
    }
}

Phrase describe_node(const Player *player, Point at) {
    static const char *const states[] = {"untouched", "open", "closed"};
    const Map *map = player->map;
    const Node node = run_node(player->run, at);
    Phrase phrase = {""};
    phrase_add(&phrase, "%s ", describe_place(map, at).text);
    if (run_node_is_wall(player->run, at)) {
        phrase_add(&phrase, "wall");
        return phrase;
    }
    phrase_add(&phrase, "%s", states[node.state]);
    if (player->survey.has_sides && node.state != NODE_UNTOUCHED)
        phrase_add(&phrase, " from the %s", node.from_goal ? "goal" : "start");
    add_values(&phrase, &node);
    if (node.learned > 0)
        phrase_add(&phrase, ", learned h +%s", describe_value(node.learned).text);
    if (node.has_parent)
        phrase_add(&phrase, ", parent %s", describe_place(map, node.parent).text);
    if (node.has_parent && (node.via == VIA_PATH_1 || node.via == VIA_PATH_2))
        phrase_add(&phrase, " (path %d)", node.via == VIA_PATH_1 ? 1 : 2);
    if (map_has_terrain(map) && grid_has_cell(&map->walls, at))
        phrase_add(&phrase, ", price %g%s", map_ground(map, at).price,
                   map_ground(map, at).highway ? " on a highway" : "");
    if (player_walks(player) && grid_blocked(&map->walls, at))
        phrase_add(&phrase, "; a wall not yet seen");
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
    const bool terrain = map_has_terrain(player->map);
    Phrase phrase = {""};
    phrase_add_spec(&phrase, &player->spec);
    RunStatus status = run_status(player->run);
    if (status == RUN_UNREACHABLE && player_follows_trace(player))
        status = RUN_ACTIVE; /* the trace has merely stopped */
    phrase_add(&phrase, " %s: ", endings[status]);
    if (player_walks(player)) {
        add_count(&phrase, metrics.moves, "move, ", "moves, ");
        add_count(&phrase, metrics.searches, "search, ", "searches, ");
    } else if (run_status(player->run) == RUN_REACHED) {
        phrase_add(&phrase, "%s %s, ", terrain ? "cost" : "length",
                   describe_exactly(terrain ? metrics.cost : metrics.length).text);
    }
    phrase_add(&phrase, "%s expanded", describe_count(metrics.counts.expanded).text);
    return phrase;
}

/* Each degree of brevity drops a little more, and the last fits 30 columns on a course world. */
typedef enum {
    SEARCH_IN_FULL,
    SEARCH_WITHOUT_H,
    SEARCH_WITHOUT_LENGTH, /* after a wall, it gives only how much longer the plan is */
    SEARCH_WITHOUT_NAME,
    SEARCH_ABBREVIATED,
    SEARCH_IN_SYMBOLS
} SearchBrevity;

static Phrase describe_search(const Player *player, const Milestone *search,
                              SearchBrevity brevity) {
    const Obstacle *obstacle = &search->obstacle;
    const bool terse = brevity >= SEARCH_WITHOUT_LENGTH && obstacle->exists;
    const char *wall_word = terse ? "wall " : "wall at ";
    if (brevity == SEARCH_IN_SYMBOLS)
        wall_word = "#";
    Phrase phrase = {""};
    phrase_add(&phrase, "%s%" PRIu64 ": ", brevity >= SEARCH_WITHOUT_NAME ? "" : "search ",
               search->first);
    if (obstacle->exists)
        phrase_add(&phrase, "%s%s; ", wall_word, describe_place(player->map, obstacle->wall).text);
    phrase_add(&phrase, "%s %s; ", describe_count(search->expanded).text,
               brevity >= SEARCH_ABBREVIATED ? "exp." : "expanded");
    if (isnan(search->plan)) {
        phrase_add(&phrase, player_follows_trace(player) ? "no plan" : "no path");
        return phrase;
    }
    if (!terse || brevity < SEARCH_IN_SYMBOLS)
        phrase_add(&phrase, player_walks(player) ? "plan " : "length ");
    if (!terse)
        phrase_add(&phrase, "%s", describe_value(search->plan).text);
    if (obstacle->exists)
        phrase_add(&phrase, terse ? "%+.0f" : " (%+.0f)", search->plan - obstacle->moves_left);
    if (search->learned > 0 && brevity == SEARCH_IN_FULL)
        phrase_add(&phrase, "; h +%s", describe_value(search->learned).text);
    return phrase;
}

Phrase describe_milestone(const Player *player, const Milestone *milestone, size_t columns) {
    if (milestone->is_search) {
        SearchBrevity brevity = SEARCH_IN_FULL;
        while (brevity < SEARCH_IN_SYMBOLS &&
               strlen(describe_search(player, milestone, brevity).text) > columns)
            brevity++;
        return describe_search(player, milestone, brevity);
    }
    Phrase phrase = {""};
    if (milestone->first < milestone->last)
        phrase_add(&phrase, "moves %" PRIu64 "-%" PRIu64, milestone->first, milestone->last);
    else
        phrase_add(&phrase, "move %" PRIu64, milestone->first);
    phrase_add(&phrase, " to %s", describe_place(player->map, milestone->at).text);
    return phrase;
}
