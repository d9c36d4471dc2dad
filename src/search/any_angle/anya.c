/* Anya (Harabor, Grastien, Oz and Aksakalli 2016): A* whose nodes are intervals of a row, each seen
 * whole from a root where the path last turned. It finds shortest any-angle paths. */
#include "search/any_angle/anya_expand.h"
#include "search/any_angle/anya_inspect.h"
#include "search/any_angle/corners.h"

/* The goal becomes the last root, whose parents are the path. */
static SearchStatus finish(Anya *self, uint32_t parent) {
    const Point goal = self->search.goal;
    const Cost g = anya_g_via(self, parent, goal);
    const bool added = anya_append_root(self, (Root){.at = goal, .g = g, .parent = parent});
    return added ? SEARCH_FOUND : SEARCH_NO_MEMORY;
}

/* open_sort_due, which also asks for the roots that the expansions will read. On a large map they
 * have left the cache, and fetching them all at once is quicker than waiting for each. */
static void sort_due(Anya *self) {
    OpenEntry due[SORTED_MAX];
    const uint32_t *slots[SORTED_MAX];
    for (;;) {
        size_t count = open_take_due(&self->open, due);
        if (count == 0)
            return;
        for (size_t i = 0; i < count; i++) {
            const AnyaNode *node = &self->nodes[entry_node(&self->open, due[i])];
            const Point left = {node->interval.first, node->interval.y};
            slots[i] = &self->root_at[number_near(&self->corners, left)];
            PREFETCH(slots[i]);
            PREFETCH(&self->roots[node->root]);
        }
        while (count-- > 0) {
            if (*slots[count] < self->root_count)
                PREFETCH(&self->roots[*slots[count]]);
            open_sort_in(&self->open, due[count]);
        }
    }
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Anya *self = (Anya *)search;
    while (!self->failed && !self->open.failed) {
        uint32_t number = 0;
        if (self->open.sorted_count == 0)
            sort_due(self);
        if (!open_first(&self->open, &number))
            return self->open.failed ? SEARCH_NO_MEMORY : SEARCH_NO_PATH;
        const AnyaNode node = self->nodes[number];
        const bool wanted = !self->roots[node.root].outdone;
        if (wanted && anya_sees_goal(self, &node.interval))
            return finish(self, node.root);
        if (wanted && limit-- == 0)
            return SEARCH_RUNNING;

        open_pop(&self->open);
        anya_give_back_node(self, number);
        if (wanted)
            anya_expand(self, &node);
        else if (UNLIKELY(search_is_watched(search)))
            anya_mark(self, &node, NODE_CLOSED);
    }
    return SEARCH_NO_MEMORY;
}

/* The first node is the start alone, as its own root. */
static SearchStatus start(Search *search) {
    Anya *self = (Anya *)search;
    const Point s = search->start;
    open_clear(&self->open);
    self->node_count = self->root_count = 0;
    self->spare_node = NO_NODE;
    self->failed = false;
    self->query++;
    if (anya_append_root(self, (Root){.at = s}))
        anya_open(self, &(AnyaNode){.interval = {.root = s, .y = s.y, .first = s.x, .last = s.x}});
    if (self->failed || self->open.failed)
        return SEARCH_NO_MEMORY;
    return point_equal(s, search->goal) ? SEARCH_FOUND : SEARCH_RUNNING;
}

static bool path_of_roots(Search *search, Path *path) {
    const Anya *self = (const Anya *)search;
    for (size_t root = self->root_count - 1;; root = self->roots[root].parent) {
        if (!path_add(path, point_spot(self->roots[root].at)))
            return false;
        if (root == 0)
            break;
    }
    path_reverse(path);
    return true;
}

static bool prepare(Search *search) {
    Anya *self = (Anya *)search;
    const SearchSetup *setup = &search->setup;
    if (!numbering_init(&self->corners, setup->grid, corner_bits, setup->meter))
        return false;
    self->root_at =
        memory_alloc(setup->meter, numbering_limit(&self->corners), sizeof *self->root_at);
    if (search_is_watched(search))
        self->marks = memory_alloc(setup->meter, vertex_count(setup->grid), sizeof *self->marks);
    return self->root_at != NULL && open_init(&self->open, &setup->spec, false, setup->meter) &&
           (!search_is_watched(search) || self->marks != NULL);
}

static void release(Search *search) {
    Anya *self = (Anya *)search;
    open_free(&self->open);
    memory_free(self->nodes);
    memory_free(self->roots);
    numbering_free(&self->corners);
    memory_free(self->root_at);
    memory_free(self->marks);
}

static const SearchOps OPS = {.size = sizeof(Anya),
                              .prepare = prepare,
                              .release = release,
                              .start = start,
                              .advance = advance,
                              .inspect = anya_inspect,
                              .each_open = anya_each_open,
                              .path = path_of_roots,
                              .explain = anya_explain};

const Algorithm anya_algorithm = {
    .name = "anya",
    .title = "Anya",
    .summary = "Searches stretches of rows, each seen from one root. Always shortest.",
    .world = &any_angle_world,
    .options = TAKES_TIES | TAKES(OPTION_QUEUE) | TAKES(OPTION_NO_SQUEEZE),
    .queue = QUEUE_BUCKETS,
    .promise = PROMISE_CHEAPEST,
    .ops = &OPS,
};
