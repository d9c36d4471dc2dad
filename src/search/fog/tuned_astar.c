/* The tuned A* of the fog world: plain.c's ComputePath(), expansion for expansion, in five steps.
 *
 * 1. A move costs 1 and changes h by exactly 1. So a successor's f is its parent's or 2 more, and
 *    OPEN never holds more than two values of f: the level being expanded, and the next.
 * 2. So f need not be computed. It stays on a move toward the target, and rises on a move away. A
 *    learned h is Manhattan distance plus twice a "lift"; where two neighbours' lifts differ they
 *    differ by 1, and toward and away change places. The lifts' lowest bits are enough to tell.
 * 3. So no heap is needed. Within a level the larger g goes first, and a successor that stays has
 *    a larger g than all there: the level is a stack. (If smaller g goes first, a queue.) Those
 *    that rise wait in a list, which is sorted once, when their turn comes (open_levels.h).
 * 4. "Remove it from OPEN" can go too. A cell's g falls only when it comes from the next level to
 *    this one, so the entry that it leaves behind can be dropped before that sorting.
 * 5. With the counter above g in one word, "search(s) < counter" and "g(s) > the new g" are one
 *    comparison, which a wall's word always fails (store.h).
 *
 * The rest is bookkeeping: expansions run in bursts, for which the lists are known to have room,
 * and in the commonest case, a straight line across open ground, as a dash (tuned_expand.h). */
#include "search/fog/tuned_astar.h"

#include "search/fog/tuned_expand.h"

/* One expansion adds at most this many entries to a list. */
enum { MOST_SUCCESSORS = 4, LEAST_BURST = 64 };

/* Among walls a dash seldom gets anywhere, so it is tried only once in this many expansions. */
enum { DASH_PERIOD = 8 };

static Mode mode_of(const TunedAstar *astar) {
    return (Mode){astar->kind, astar->store.packed, astar->learns, astar->order};
}

/* The target's neighbours have h = 1, so it is generated with the f being expanded, the smallest.
 * That is the pseudocode's test, g(goal) <= min f. */
static ALWAYS_INLINE bool found_target(const Store *store, bool packed) {
    return store_touched(store, packed, store_index(store, place_of(store->target)));
}

static ALWAYS_INLINE Point best_open(const OpenLevels *open, Mode mode) {
    return place_point(key_place(mode.order, levels_peek(open, mode.kind)));
}

/* Expands until the level or the search ends, or `limit` is used up; the lists have room. */
static ALWAYS_INLINE void expand_burst(TunedAstar *astar, Mode mode, uint64_t limit,
                                       EndTest *is_end) {
    Work work = {astar->store, astar->open, 0};
    const bool dashes =
        mode.kind == OPEN_STACK && !mode.packed && !mode.order.shuffled && is_end == NULL;
    uint64_t left = limit;
    int until_dash = DASH_PERIOD;
    do {
        if (dashes && --until_dash == 0) {
            left -= dash(&work, mode.learns, left - 1);
            until_dash = DASH_PERIOD;
        }
        const FogKey key = levels_pop(&work.open, mode.kind);
        const size_t index = store_index(&work.store, key_place(mode.order, key));
        if (mode.kind == OPEN_HEAP && !store_holds(&work.store, mode.packed, mode.order, key))
            continue;
        store_close(&work.store, mode.packed, mode.learns, index, key);
        if (mode.learns && !mode.packed && wide_lifts_are_even(&work.store, index))
            try_successors(&work, (Mode){mode.kind, false, false, mode.order}, key);
        else
            try_successors(&work, mode, key);
        left--;
    } while (left > 0 && !level_is_empty(&work.open, mode.kind) &&
             !found_target(&work.store, mode.packed) &&
             (is_end == NULL || !is_end(astar, best_open(&work.open, mode))));

    astar->store.closed.end = work.store.closed.end;
    astar->open.now.end = work.open.now.end;
    astar->open.queue.first = work.open.queue.first;
    astar->open.queue.end = work.open.queue.end;
    astar->open.later.end = work.open.later.end;
    astar->planner.search.counts.expanded += limit - left;
    astar->planner.search.counts.generated += work.generated;
}

static ALWAYS_INLINE void expand_burst_with(TunedAstar *astar, OpenKind kind, bool packed,
                                            bool smaller_g, uint64_t limit) {
    const KeyOrder order = {.smaller_g = smaller_g};
    if (astar->learns)
        expand_burst(astar, (Mode){kind, packed, true, order}, limit, NULL);
    else
        expand_burst(astar, (Mode){kind, packed, false, order}, limit, NULL);
}

/* The usual choices each get a copy of the loop; the others share one that tests as it goes. */
static void expand_unwatched(TunedAstar *astar, uint64_t limit, EndTest *is_end) {
    const bool packed = astar->store.packed;
    if (astar->order.shuffled || ((packed || is_end != NULL) && astar->kind != OPEN_STACK))
        expand_burst(astar, mode_of(astar), limit, is_end);
    else if (is_end != NULL)
        expand_burst(astar, (Mode){.kind = OPEN_STACK, .learns = true}, limit, is_end);
    else if (packed)
        expand_burst_with(astar, OPEN_STACK, true, false, limit);
    else if (astar->kind == OPEN_STACK)
        expand_burst_with(astar, OPEN_STACK, false, false, limit);
    else if (astar->kind == OPEN_QUEUE)
        expand_burst_with(astar, OPEN_QUEUE, false, true, limit);
    else
        expand_burst_with(astar, OPEN_HEAP, false, astar->order.smaller_g, limit);
}

/* One expansion, with a pause to tell the watcher before its successors and after. */
static void expand_watched(TunedAstar *astar) {
    Search *search = &astar->planner.search;
    const Mode mode = mode_of(astar);
    const FogKey key = levels_pop(&astar->open, mode.kind);
    const Point at = place_point(key_place(mode.order, key));
    store_close(&astar->store, mode.packed, mode.learns, store_index(&astar->store, place_of(at)),
                key);
    search->counts.expanded++;
    search_notify(search, NODE_EXPANDED, at);

    Node before[MOST_SUCCESSORS];
    const int reported = search->setup.expansions_only ? 0 : MOST_SUCCESSORS;
    for (int move = 0; move < reported; move++)
        before[move] = search_node(search, point_step(at, (Direction)move));
    Work work = {astar->store, astar->open, 0};
    try_successors(&work, mode, key);
    astar->open = work.open;
    search->counts.generated += work.generated;
    for (const Node *old = before; old < before + reported; old++) {
        if (search_node(search, old->at).g < old->g)
            search_notify(search, old->state == NODE_OPEN ? NODE_IMPROVED : NODE_GENERATED,
                          old->at);
    }
}

/* Drops the stale keys of a list. Each is written, and kept only if live, which saves a branch. */
static ALWAYS_INLINE void keep_live(const Store *store, Mode mode, KeyList *list) {
    const Store local = *store;
    FogKey *kept = list->first;
    for (const FogKey *key = list->first, *end = list->end; key < end; key++) {
        const bool live = store_holds(&local, mode.packed, mode.order, *key);
        *kept = *key;
        kept += live;
    }
    list->end = kept;
}

static void drop_stale(const TunedAstar *astar, KeyList *list) {
    const Mode usual = {.order = {.smaller_g = astar->order.smaller_g}};
    if (astar->store.packed || astar->order.shuffled)
        keep_live(&astar->store, mode_of(astar), list);
    else
        keep_live(&astar->store, usual, list);
}

/* Brings a live entry to the front of the open list, if there is one. */
static SearchStatus settle(TunedAstar *astar) {
    OpenLevels *open = &astar->open;
    if (astar->kind == OPEN_HEAP) {
        while (!level_is_empty(open, OPEN_HEAP) &&
               !store_holds(&astar->store, astar->store.packed, astar->order,
                            levels_peek(open, OPEN_HEAP)))
            levels_pop(open, OPEN_HEAP);
    } else if (level_is_empty(open, astar->kind)) {
        drop_stale(astar, &open->later);
        if (!levels_promote(open, astar->planner.search.setup.meter))
            return SEARCH_NO_MEMORY;
    }
    return level_is_empty(open, astar->kind) ? SEARCH_NO_PATH : SEARCH_RUNNING;
}

/* Stale entries go before a list grows. Crossing open ground leaves one for nearly every cell, so
 * this keeps the open list in proportion to the frontier and not to the area behind it. */
static bool make_room(TunedAstar *astar, KeyList *list) {
    if (list == &astar->open.later) {
        drop_stale(astar, list);
    } else if (list == &astar->open.now && astar->kind == OPEN_HEAP) {
        drop_stale(astar, list);
        levels_reheap(&astar->open);
    }
    const size_t room = (size_t)2 * LEAST_BURST * MOST_SUCCESSORS;
    return key_list_reserve(list, room, astar->planner.search.setup.meter);
}

/* Lowers *limit to what surely fits in the list, so that a burst need not check. */
static ALWAYS_INLINE bool fit_burst(TunedAstar *astar, KeyList *list, uint64_t *limit) {
    if (key_list_room(list) / MOST_SUCCESSORS < LEAST_BURST && !make_room(astar, list))
        return false;
    const uint64_t fits = key_list_room(list) / MOST_SUCCESSORS;
    *limit = fits < *limit ? fits : *limit;
    return true;
}

SearchStatus tuned_advance_until(TunedAstar *astar, uint64_t limit, EndTest *is_end) {
    const Search *search = &astar->planner.search;
    const uint64_t first = search->counts.expanded;
    while (!found_target(&astar->store, astar->store.packed)) {
        const SearchStatus status = settle(astar);
        uint64_t burst = limit - (search->counts.expanded - first);
        if (status == SEARCH_RUNNING && is_end != NULL && is_end(astar, tuned_best(astar)))
            return SEARCH_FOUND;
        if (status != SEARCH_RUNNING || burst == 0)
            return status;
        if (!fit_burst(astar, &astar->open.now, &burst) ||
            !fit_burst(astar, &astar->open.queue, &burst) ||
            !fit_burst(astar, &astar->open.later, &burst) ||
            (astar->store.lifts != NULL && !fit_burst(astar, &astar->store.closed, &burst)))
            return SEARCH_NO_MEMORY;
        if (search_is_watched(search))
            expand_watched(astar);
        else
            expand_unwatched(astar, burst, is_end);
    }
    return SEARCH_FOUND;
}

SearchStatus tuned_advance(TunedAstar *astar, uint64_t limit) {
    return tuned_advance_until(astar, limit, NULL);
}

Point tuned_best(const TunedAstar *astar) {
    return best_open(&astar->open, mode_of(astar));
}
