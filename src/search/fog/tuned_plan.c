/* Around the tuned A*: setting it up, starting it, and reading its plan. */
#include "search/fog/tuned_astar.h"

bool tuned_prepare(Search *search) {
    TunedAstar *astar = (TunedAstar *)search;
    const SearchSetup *setup = &search->setup;
    const Spec *spec = &setup->spec;
    astar->learns = spec->algorithm->learns;
    astar->order = (KeyOrder){spec->ties == TIES_SMALLER_G, spec->random_ties, spec->tie_seed};
    /* A queue holds a whole diagonal of equal g, and shuffled keys would be sorted into it. */
    if (spec->queue == QUEUE_HEAP || (astar->order.smaller_g && astar->order.shuffled))
        astar->kind = OPEN_HEAP;
    else
        astar->kind = astar->order.smaller_g ? OPEN_QUEUE : OPEN_STACK;
    return store_init(&astar->store, setup->grid, spec->low_memory, astar->learns, setup->meter) &&
           levels_init(&astar->open, setup->meter);
}

void tuned_release(Search *search) {
    TunedAstar *astar = (TunedAstar *)search;
    store_free(&astar->store);
    levels_free(&astar->open);
    memory_free(astar->moves);
}

SearchStatus tuned_begin(TunedAstar *astar, Point root, Point target) {
    Planner *planner = &astar->planner;
    for (size_t i = 0; i < planner->new_wall_count; i++)
        store_add_wall(&astar->store, planner->new_walls[i]);
    store_begin(&astar->store, root, target);
    levels_clear(&astar->open);
    *astar->open.now.end++ = root_key(astar->order, place_of(root));
    planner->search.counts = (Counts){.generated = 1};
    planner->h_before = planner->h_after = store_h(&astar->store, root);
    search_notify(&planner->search, NODE_GENERATED, root);
    return SEARCH_RUNNING;
}

SearchStatus tuned_start_forward(Search *search) {
    return tuned_begin((TunedAstar *)search, search->start, search->goal);
}

/* Follows the parents back from `end`. Plans are mostly straight, and the inner loop lets the
 * processor run ahead along a straight stretch without waiting for each parent to load. */
static ALWAYS_INLINE void read_moves(const Store *shared, bool packed, Point end, uint8_t *moves,
                                     uint32_t count) {
    const Store store = *shared;
    size_t index = store_index(&store, place_of(end));
    while (count > 0) {
        const Direction move = store_move(&store, packed, index);
        const size_t offset = store_step(&store, 0, move);
        do {
            moves[--count] = (uint8_t)move;
            index -= offset;
        } while (count > 0 && store_move(&store, packed, index) == move);
    }
}

SearchStatus tuned_plan_to(TunedAstar *astar, Point end) {
    Planner *planner = &astar->planner;
    const uint32_t length = store_g(&astar->store, end);
    uint8_t *moves =
        memory_grow(planner->search.setup.meter, astar->moves, &astar->moves_capacity, length, 1);
    if (moves == NULL)
        return SEARCH_NO_MEMORY;
    astar->moves = moves;
    planner->plan_length = length;
    if (astar->store.packed)
        read_moves(&astar->store, true, end, moves, length);
    else
        read_moves(&astar->store, false, end, moves, length);

    if (astar->learns) {
        planner->h_after = length + store_h(&astar->store, end);
        store_learn(&astar->store, astar->order, planner->h_after);
    }
    return SEARCH_FOUND;
}

Direction tuned_next_move(const Planner *planner, Point from, uint32_t step) {
    (void)from;
    return (Direction)((const TunedAstar *)planner)->moves[step];
}

void tuned_inspect(const Search *search, Node *node) {
    store_describe(&((const TunedAstar *)search)->store, node);
}

void tuned_each_open(const Search *search, NodeVisitor *visit, void *context) {
    const TunedAstar *astar = (const TunedAstar *)search;
    const KeyList *lists[] = {&astar->open.now, &astar->open.queue, &astar->open.later};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (const FogKey *key = lists[i]->first; key < lists[i]->end; key++) {
            if (!store_holds(&astar->store, astar->store.packed, astar->order, *key))
                continue;
            const Node node = search_node(search, place_point(key_place(astar->order, *key)));
            visit(context, &node);
        }
    }
}
