/* What a run had done before an edit. */
#include "tui/play/past.h"

#include "tui/play/describe.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

void past_keep(Past *past, const Player *player) {
    const History *history = &player->history;
    past->awaits_review = true;
    if (past->is_kept || player->run == NULL)
        return;
    *past = (Past){.is_kept = true,
                   .awaits_review = true,
                   .ticks = player->done[UNIT_TICK],
                   .fingerprint = player->fingerprint};
    if (!player_walks(player))
        return;
    run_path(player->run, &past->trail);
    past->milestones = history->count > 0 ? calloc(history->count, sizeof(Milestone)) : NULL;
    if (past->milestones != NULL) {
        memcpy(past->milestones, history->milestones, history->count * sizeof(Milestone));
        past->milestone_count = history->count;
    }
}

void past_free(Past *past) {
    path_free(&past->trail);
    free(past->milestones);
    *past = (Past){0};
}

/* Returns the number of the first old move that the agent no longer makes, or 0. */
static size_t first_changed_move(const Past *past, const Player *player) {
    const Path *old = &past->trail;
    Path trail = {0};
    size_t same = 0;
    const bool known = run_path(player->run, &trail);
    while (same < old->count && same < trail.count && old->spots[same].x == trail.spots[same].x &&
           old->spots[same].y == trail.spots[same].y)
        same++;
    path_free(&trail);
    if (!known || same == old->count || old->count < 2)
        return 0;
    return same > 0 ? same : 1;
}

static bool are_alike(const Milestone *a, const Milestone *b) {
    const bool same_plan = a->plan == b->plan || (isnan(a->plan) && isnan(b->plan));
    return b->is_search && point_equal(a->at, b->at) && a->expanded == b->expanded && same_plan;
}

/* The moves are the same, but the searches between them may not be. */
static void add_changed_search(Phrase *phrase, const Past *past, const History *history) {
    uint64_t moves = 0;
    for (size_t i = 0; i < past->milestone_count && i < history->count; i++) {
        const Milestone *old = &past->milestones[i];
        const Milestone *now = &history->milestones[i];
        if (!old->is_search)
            moves = old->last < now->last ? old->last : now->last;
        if (old->is_search && !are_alike(old, now)) {
            phrase_add(phrase,
                       "This changes the past: the searches differ from before move %" PRIu64 ".",
                       moves + 1);
            return;
        }
    }
}

Phrase past_compare(const Past *past, const Player *player) {
    Phrase phrase = {""};
    if (past->ticks == 0 || player->run == NULL)
        return phrase;
    if (!player_walks(player)) {
        if (player->fingerprint != past->fingerprint)
            phrase_add(&phrase, "This changes the past: the search has run again from its start.");
        return phrase;
    }
    const size_t move = first_changed_move(past, player);
    if (move > 0)
        phrase_add(&phrase, "This changes the past from move %zu on; the agent is now at %s.", move,
                   describe_place(player->map, run_agent(player->run)).text);
    else
        add_changed_search(&phrase, past, &player->history);
    return phrase;
}
