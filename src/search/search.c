/* What all searches have in common; the rest is behind their SearchOps. */
#include "search/search.h"

#include "search/tie_order.h"

#include <math.h>

/* Values closer than this are called tied when a choice is explained. */
static const double TIE_TOLERANCE = 1e-7;

Search *search_create(const SearchSetup *setup) {
    const Algorithm *algorithm = setup->spec.algorithm;
    const SearchOps *ops = algorithm->ops;
    if (spec_is_plain(&setup->spec) ||
        (ops->suits != NULL && setup->map != NULL && !ops->suits(setup->map)))
        ops = algorithm->plain;
    Search *search = memory_alloc(setup->meter, 1, ops->size);
    if (search == NULL)
        return NULL;
    search->setup = *setup;
    search->ops = ops;
    search->rules = settled_rules(&setup->spec, setup->map);
    search->status = SEARCH_NO_PATH;
    if (search->ops->prepare(search))
        return search;
    search_destroy(search);
    return NULL;
}

void search_destroy(Search *search) {
    if (search != NULL)
        search->ops->release(search);
    memory_free(search);
}

SearchStatus search_start(Search *search, Point start, Point goal) {
    search->start = start;
    search->goal = goal;
    search->counts = (Counts){0};
    search->status = SEARCH_RUNNING;
    search->status = search->ops->start(search);
    return search->status;
}

SearchStatus search_advance(Search *search, uint64_t limit) {
    if (search->status == SEARCH_RUNNING)
        search->status = search->ops->advance(search, limit);
    return search->status;
}

bool search_path(Search *search, Path *path) {
    path->count = 0;
    return search->ops->path(search, path);
}

Node search_node(const Search *search, Point at) {
    Node node = {.at = at, .state = NODE_UNTOUCHED, .g = INFINITY, .f = INFINITY};
    if (world_has_node(search->rules.world, search->setup.grid, at))
        search->ops->inspect(search, &node);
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
        if (fabs(other->g - tally->node->g) < TIE_TOLERANCE)
            tally->counts.same_f_and_g++;
    }
}

TieCounts search_ties(const Search *search, const Node *node) {
    TieTally tally = {.node = node};
    search->ops->each_open(search, tally_tie, &tally);
    return tally.counts;
}

typedef struct {
    const Search *search;
    Node *best;
    size_t room, count;
    bool from_goal; /* the side that rank_node_of_side keeps to */
} BestNodes;

static bool goes_before(const Search *search, const Node *a, const Node *b) {
    const Spec *spec = &search->setup.spec;
    if (a->before_f != b->before_f)
        return a->before_f < b->before_f;
    if (fabs(a->f - b->f) >= TIE_TOLERANCE)
        return a->f < b->f;
    if (a->before_g != b->before_g)
        return a->before_g < b->before_g;
    if (fabs(a->g - b->g) >= TIE_TOLERANCE)
        return spec->ties == TIES_SMALLER_G ? a->g < b->g : a->g > b->g;
    if (a->last != b->last)
        return a->last < b->last;
    return search_rank(search, a->at) > search_rank(search, b->at);
}

/* Sorts a node into the best so far, of which the last drops out if there is no room. */
static void rank_node(void *context, const Node *node) {
    BestNodes *ranking = context;
    size_t hole = ranking->count < ranking->room ? ranking->count : ranking->room;
    ranking->count++;
    for (; hole > 0 && goes_before(ranking->search, node, &ranking->best[hole - 1]); hole--) {
        if (hole < ranking->room)
            ranking->best[hole] = ranking->best[hole - 1];
    }
    if (hole < ranking->room)
        ranking->best[hole] = *node;
}

size_t search_best_open(const Search *search, Node *best, size_t room) {
    BestNodes ranking = {.search = search, .best = best, .room = room};
    search->ops->each_open(search, rank_node, &ranking);
    return ranking.count;
}

static void rank_node_of_side(void *context, const Node *node) {
    const BestNodes *ranking = context;
    if (node->from_goal == ranking->from_goal)
        rank_node(context, node);
}

size_t search_best_open_of_side(const Search *search, bool from_goal, Node *best, size_t room) {
    BestNodes ranking = {.search = search, .best = best, .room = room, .from_goal = from_goal};
    search->ops->each_open(search, rank_node_of_side, &ranking);
    return ranking.count;
}

uint32_t search_rank(const Search *search, Point at) {
    const Spec *spec = &search->setup.spec;
    const int32_t frame = search->rules.world->has_agent ? 1 : 0; /* as in fog/key.h */
    const uint32_t number = (uint32_t)(at.y + frame) << RANK_HALF | (uint32_t)(at.x + frame);
    return spec->random_ties ? shuffled_rank(number, spec->tie_seed) : number;
}

void search_notify(const Search *search, NodeEvent event, Point at) {
    if (!search_wants(search, event))
        return;
    const Node node = search_node(search, at);
    search->setup.watcher.notify(search->setup.watcher.context, event, &node);
}
