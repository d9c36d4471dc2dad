/* One run on the screen. */
#include "tui/play/player.h"

#include "base/random.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static size_t node_index(const Player *player, Point at) {
    return (size_t)at.y * (size_t)(player->map->walls.width + 1) + (size_t)at.x;
}

bool player_walks(const Player *player) {
    return player->spec.algorithm->world->has_agent;
}

bool player_follows_trace(const Player *player) {
    return algorithm_find(player->spec.algorithm->name) != player->spec.algorithm;
}

/* Guesses, during a tick, whether the player will stop after it. If it is to stop at the end of
 * this search, the guess is that a search ends beside the node that it is looking for. */
static bool may_stop_after(const Player *player, const Node *node) {
    const PlayTarget *target = &player->target;
    const uint64_t done = player->done[target->unit];
    bool stops_with_search = done >= target->count && target->searching > 1;
    if (target->unit == UNIT_SEARCH)
        stops_with_search = done + 1 == target->count;
    if (stops_with_search) {
        const Run *run = player->run;
        const bool backward = player->spec.algorithm->searches_backward;
        return point_manhattan(node->at, backward ? run_agent(run) : run_goal(run)) <= 1;
    }
    return !target->active || done >= target->count;
}

static void on_expanded(void *context, NodeEvent event, const Node *node) {
    Player *player = context;
    PlayTarget *target = &player->target;
    if (event != NODE_EXPANDED)
        return;
    if (player->expansions != NULL && grid_has_vertex(&player->map->walls, node->at))
        player->expansions[node_index(player, node->at)]++;
    if (target->stop_at_cell && point_equal(node->at, target->cell))
        target->active = false;
    player->node = *node;
    player->fingerprint = random_mix(player->fingerprint + node_index(player, node->at) + 1);
    player->has_expanded = player->last.expanded = true;
    player->last.in_full = may_stop_after(player, node);
    if (player->last.in_full)
        player->last.ties = run_ties(player->run, node);
}

static void forget_progress(Player *player) {
    const Grid *walls = &player->map->walls;
    memset(player->done, 0, sizeof player->done);
    memset(player->done_at, 0, sizeof player->done_at);
    player->last = (LastTick){.step = STEP_NOTHING, .plan = player->last.plan};
    player->has_expanded = player->surveyed = false;
    player->history.count = 0;
    player->fingerprint = 0;
    free(player->expansions);
    player->expansions = calloc(node_index(player, (Point){walls->width, walls->height}) + 1,
                                sizeof *player->expansions);
    pyramid_free(&player->trail);
    if (player_walks(player)) {
        pyramid_init(&player->trail, walls->width, walls->height);
        pyramid_add(&player->trail, run_agent(player->run));
    }
}

bool player_start(Player *player, const Map *map, const Spec *spec, Error *error) {
    *player = (Player){.map = map, .spec = *spec};
    const RunOptions options = {
        .remember = true, .expansions_only = true, .watcher = {on_expanded, player}};
    player->run = run_create(map, spec, &options, error);
    if (player->run != NULL)
        forget_progress(player);
    return player->run != NULL;
}

void player_stop(Player *player) {
    run_destroy(player->run);
    free(player->expansions);
    path_free(&player->last.plan);
    pyramid_free(&player->trail);
    history_free(&player->history);
    survey_free(&player->survey);
    optimum_free(&player->optimum);
    *player = (Player){.spec = player->spec};
}

bool player_is_over(const Player *player) {
    return player->run == NULL || run_status(player->run) != RUN_ACTIVE;
}

bool player_is_past(const Player *player, Unit unit, uint64_t count) {
    return player->done[unit] > count ||
           (player->done[unit] == count && player->done[UNIT_TICK] > player->done_at[unit]);
}

static bool has_arrived(const Player *player) {
    const PlayTarget *target = &player->target;
    return player_is_over(player) || (player->done[target->unit] >= target->count &&
                                      (target->searching == 0 || run_has_plan(player->run)));
}

static void rewind_run(Player *player) {
    run_restart(player->run, player->map->start, player->map->goal);
    forget_progress(player);
}

void player_aim(Player *player, PlayTarget target) {
    if (player_is_past(player, target.unit, target.count)) {
        rewind_run(player);
        target.behind = true;
    }
    player->target = target;
    player->target.active = !has_arrived(player);
}

/* Counts one more of a unit, done in the present tick, and returns the new count. */
static uint64_t count_one(Player *player, Unit unit) {
    player->done[unit]++;
    player->done_at[unit] = player->done[UNIT_TICK];
    return player->done[unit];
}

static bool has_stepped(const LastTick *last) {
    return last->step == STEP_MOVED || last->step == STEP_BUMPED;
}

/* Whether the last tick lacks the facts that the screen needs to explain it: see LastTick. */
static bool lacks_facts(const Player *player) {
    const LastTick *last = &player->last;
    return !last->in_full && !player_is_over(player) &&
           (last->expanded || (has_stepped(last) && !run_has_plan(player->run)));
}

void player_tick(Player *player) {
    PlayTarget *target = &player->target;
    LastTick *last = &player->last;
    if (!target->active)
        return;
    assert(player->line == NULL); /* a run that stands in for a line cannot step */
    const bool beyond = player->done[target->unit] >= target->count;
    const bool final = target->stop_at_move || (target->unit != UNIT_SEARCH &&
                                                player->done[target->unit] + 1 >= target->count);
    count_one(player, UNIT_TICK);
    player->surveyed = last->expanded = false;
    last->in_full = final && run_has_plan(player->run);
    if (last->in_full)
        run_plan(player->run, &last->plan);

    last->step = run_step(player->run, 1);
    if (last->step == STEP_PLANNED)
        history_add_search(&player->history, player->run, count_one(player, UNIT_SEARCH));
    if (last->step == STEP_MOVED) {
        history_add_move(&player->history, player->run, count_one(player, UNIT_MOVE));
        pyramid_add(&player->trail, run_agent(player->run));
    }
    if (beyond && target->searching > 0)
        target->searching--;
    if (has_arrived(player) || (target->stop_at_move && last->step == STEP_MOVED) ||
        (target->until != NULL && target->until(target->context, player->run)))
        target->active = false;
    if (!target->active && lacks_facts(player)) {
        const PlayTarget here = {.active = true,
                                 .behind = true,
                                 .count = player->done[UNIT_TICK],
                                 .until = target->until,
                                 .context = target->context};
        rewind_run(player);
        *target = here;
    }
}

void player_halt(Player *player) {
    player->target.active = false;
    if (lacks_facts(player)) {
        player_aim(player, (PlayTarget){.count = player->done[UNIT_TICK] + 1});
        player_tick(player);
    }
}

PlayTarget player_bookmark(const Player *player, bool playing) {
    const PlayTarget *target = &player->target;
    if (player->run == NULL)
        return (PlayTarget){.count = 0};
    if (target->active && (target->behind || (!playing && target->count == UINT64_MAX)))
        return *target;
    if (player_is_over(player))
        return (PlayTarget){.count = UINT64_MAX};
    /* An agent that had a plan is to have one again. */
    return (PlayTarget){.unit = UNIT_MOVE,
                        .count = player->done[UNIT_MOVE],
                        .searching = run_has_plan(player->run)
                                         ? UINT64_MAX
                                         : player->done[UNIT_TICK] - player->done_at[UNIT_MOVE]};
}

static bool has_reached_goal(const Player *player) {
    return player->run != NULL && run_status(player->run) == RUN_REACHED;
}

bool player_needs_optimum(const Player *player) {
    return has_reached_goal(player) && !player->optimum.is_settled;
}

double player_optimum(const Player *player) {
    return has_reached_goal(player) && player->optimum.is_settled ? player->optimum.cost : NAN;
}

void player_survey(Player *player, bool at_rest) {
    const LastTick *last = &player->last;
    if (player->run == NULL || (player->surveyed && (player->survey.has_open || !at_rest)))
        return;
    const bool has_gone_on = player->line != NULL && !player->line->follows_step;
    const bool spoiled =
        last->in_full && has_stepped(last) && !player_is_over(player) && !has_gone_on;
    survey_take(&player->survey, player->run, spoiled ? &last->plan : NULL,
                last->expanded ? &player->node : NULL, at_rest);
    player->surveyed = true;
}

Obstacle player_obstacle(const Player *player) {
    const Obstacle fresh = run_obstacle(player->run);
    return fresh.exists || run_status(player->run) == RUN_REACHED
               ? fresh
               : run_search_summary(player->run).obstacle;
}

Point player_focus(const Player *player) {
    const LineStep *line = player->line;
    if (line != NULL && line->has_n)
        return line->n.at;
    if (line != NULL && line->has_s)
        return line->s.at;
    const bool searching = player->last.expanded && player->last.step == STEP_SEARCHED;
    if (run_status(player->run) == RUN_REACHED)
        return run_goal(player->run);
    return searching || (player->has_expanded && !player_walks(player)) ? player->node.at
                                                                        : run_agent(player->run);
}

uint32_t player_expansions(const void *context, Point at) {
    const Player *player = context;
    const bool known = player->expansions != NULL && grid_has_vertex(&player->map->walls, at);
    return known ? player->expansions[node_index(player, at)] : 0;
}
