/* One run on the screen. */
#include "tui/play/player.h"

#include <string.h>

enum { LONGEST_HISTORY = 1 << 20 };

static size_t node_index(const Player *player, Point at) {
    return (size_t)at.y * (size_t)(player->map->walls.width + 1) + (size_t)at.x;
}

static void on_expanded(void *context, NodeEvent event, const Node *node) {
    Player *player = context;
    Target *target = &player->target;
    if (event != NODE_EXPANDED)
        return;
    if (player->expansions != NULL)
        player->expansions[node_index(player, node->at)]++;
    if (target->stop_at_cell && point_equal(node->at, target->cell))
        target->active = false;

    const bool stops_here =
        !target->active || (target->unit == UNIT_TICK && player->done[UNIT_TICK] == target->count);
    player->last = (LastExpansion){
        .exists = true, .this_tick = true, .ties_counted = stops_here, .node = *node};
    if (stops_here)
        player->last.ties = run_ties(player->run, node);
}

static void forget_progress(Player *player) {
    memset(player->done, 0, sizeof player->done);
    memset(player->done_at, 0, sizeof player->done_at);
    player->last = (LastExpansion){0};
    player->history_count = 0;
    const Grid *walls = &player->map->walls;
    free(player->expansions);
    player->expansions = calloc(node_index(player, (Point){walls->width, walls->height}) + 1,
                                sizeof *player->expansions);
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
    memory_free(player->history);
    *player = (Player){.spec = player->spec};
}

bool player_is_over(const Player *player) {
    return player->run == NULL || run_status(player->run) != RUN_ACTIVE;
}

bool player_is_past(const Player *player, Unit unit, uint64_t count) {
    return player->done[unit] > count ||
           (player->done[unit] == count && player->done[UNIT_TICK] > player->done_at[unit]);
}

void player_aim(Player *player, Target target) {
    const bool past = player_is_past(player, target.unit, target.count);
    target.behind = past || (player->target.active && player->target.behind);
    if (past) {
        run_restart(player->run, player->map->start, player->map->goal);
        forget_progress(player);
    }
    player->target = target;
    player->target.active = !player_is_over(player) && player->done[target.unit] < target.count;
}

static void remember(Player *player, Milestone milestone) {
    Milestone *history = NULL;
    if (player->history_count < LONGEST_HISTORY)
        history = memory_grow(NULL, player->history, &player->history_capacity,
                              player->history_count + 1, sizeof *history);
    if (history == NULL && player->history_count == 0)
        return;
    if (history == NULL) {
        const size_t kept = player->history_count / 2;
        history = memmove(player->history, player->history + player->history_count - kept,
                          kept * sizeof *history);
        player->history_count = kept;
    }
    player->history = history;
    history[player->history_count++] = milestone;
}

static uint64_t count_one(Player *player, Unit unit) {
    player->done_at[unit] = player->done[UNIT_TICK] + (unit == UNIT_TICK);
    return ++player->done[unit];
}

static void note_search(Player *player) {
    const SearchSummary summary = run_search_summary(player->run);
    player->chart[player->done[UNIT_SEARCH] % CHART_SEARCHES] = (uint32_t)summary.counts.expanded;
    remember(player, (Milestone){.number = count_one(player, UNIT_SEARCH),
                                 .at = summary.from,
                                 .is_search = true,
                                 .expanded = (uint32_t)summary.counts.expanded,
                                 .plan = (float)summary.plan_length,
                                 .h_before = (float)summary.h_before,
                                 .h_after = (float)summary.h_after});
}

void player_tick(Player *player) {
    Target *target = &player->target;
    if (!target->active)
        return;
    count_one(player, UNIT_TICK);
    player->last.this_tick = false;
    const Step step = run_step(player->run, 1);
    if (step == STEP_PLANNED)
        note_search(player);
    if (step == STEP_MOVED)
        remember(player,
                 (Milestone){.number = count_one(player, UNIT_MOVE), .at = run_agent(player->run)});
    if (player_is_over(player) || player->done[target->unit] >= target->count ||
        (target->stop_at_move && step == STEP_MOVED))
        target->active = false;
}

uint32_t player_expansions(const void *context, Point at) {
    const Player *player = context;
    const bool known = player->expansions != NULL && grid_has_vertex(&player->map->walls, at);
    return known ? player->expansions[node_index(player, at)] : 0;
}
