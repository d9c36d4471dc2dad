/* What a run has done. */
#include "tui/play/history.h"

#include <string.h>

enum { LONGEST_HISTORY = 1 << 19 };

/* Appends a milestone. If the history is full or memory is short, it first drops the older half. */
static void remember(History *history, Milestone milestone) {
    Milestone *all = NULL;
    if (history->count < LONGEST_HISTORY)
        all = memory_grow(NULL, history->milestones, &history->capacity, history->count + 1,
                          sizeof *all);
    if (all == NULL && history->count == 0)
        return;
    if (all == NULL) {
        const size_t kept = history->count / 2;
        all = memmove(history->milestones, history->milestones + history->count - kept,
                      kept * sizeof *all);
        history->count = kept;
    }
    history->milestones = all;
    all[history->count++] = milestone;
}

void history_add_search(History *history, const Run *run, uint64_t number) {
    const SearchSummary summary = run_search_summary(run);
    history->chart[(number - 1) % CHART_SEARCHES] = summary.counts.expanded;
    remember(history, (Milestone){.first = number,
                                  .last = number,
                                  .at = summary.from,
                                  .is_search = true,
                                  .obstacle = summary.obstacle,
                                  .expanded = summary.counts.expanded,
                                  .plan = summary.plan_length,
                                  .learned = summary.h_after - summary.h_before});
}

void history_add_move(History *history, const Run *run, uint64_t number) {
    uint64_t first = number;
    if (history->count > 0 && !history->milestones[history->count - 1].is_search)
        first = history->milestones[--history->count].first;
    remember(history, (Milestone){.first = first, .last = number, .at = run_agent(run)});
}

void history_free(History *history) {
    memory_free(history->milestones);
    *history = (History){0};
}
