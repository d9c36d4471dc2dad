/* What all searches have in common; the rest is behind their SearchOps. */
#include "search/search.h"

#include <math.h>

/* Values closer than this are called tied when a choice is explained. */
static const double TIE_TOLERANCE = 1e-7;

static const SearchOps *ops_of(const Search *search) {
    return search->setup.spec.algorithm->ops;
}

Search *search_create(const SearchSetup *setup) {
    Search *search = memory_alloc(setup->meter, 1, setup->spec.algorithm->ops->size);
    if (search == NULL)
        return NULL;
    search->setup = *setup;
    search->status = SEARCH_NO_PATH;
    if (ops_of(search)->prepare(search))
        return search;
    search_destroy(search);
    return NULL;
}

void search_destroy(Search *search) {
    if (search != NULL)
        ops_of(search)->release(search);
    memory_free(search);
}

SearchStatus search_start(Search *search, Point start, Point goal) {
    search->start = start;
    search->goal = goal;
    search->counts = (Counts){0};
    search->status = SEARCH_RUNNING;
    search->status = ops_of(search)->start(search);
    return search->status;
}

SearchStatus search_advance(Search *search, uint64_t limit) {
    if (search->status == SEARCH_RUNNING)
        search->status = ops_of(search)->advance(search, limit);
    return search->status;
}

bool search_path(Search *search, Path *path) {
    path->count = 0;
    return ops_of(search)->path(search, path);
}

Node search_node(const Search *search, Point at) {
    Node node = {.at = at, .state = NODE_UNTOUCHED, .g = INFINITY, .f = INFINITY};
    if (world_has_node(search->setup.spec.algorithm->world, search->setup.grid, at))
        ops_of(search)->inspect(search, &node);
    return node;
}

typedef struct {
    const Node *node;
    TieCounts counts;
} TieTally;

static void tally_tie(void *context, const Node *other) {
    TieTally *tally = context;
    if (fabs(other->f - tally->node->f) < TIE_TOLERANCE) {
        tally->counts.same_f++;
        tally->counts.same_f_and_g += fabs(other->g - tally->node->g) < TIE_TOLERANCE;
    }
}

TieCounts search_ties(const Search *search, const Node *node) {
    TieTally tally = {.node = node};
    ops_of(search)->each_open(search, tally_tie, &tally);
    return tally.counts;
}

void search_notify(const Search *search, NodeEvent event, Point at) {
    if (!search_is_watched(search) || (search->setup.expansions_only && event != NODE_EXPANDED))
        return;
    const Node node = search_node(search, at);
    search->setup.watcher.notify(search->setup.watcher.context, event, &node);
}
