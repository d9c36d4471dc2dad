/* Anya (Harabor, Grastien, Oz and Aksakalli 2016): A* whose nodes are intervals of a row, each seen
 * whole from a root where the path last turned. It finds shortest any-angle paths.
 *
 * This is the main loop and the stores. The successors are in anya_expand.c. */
#include "search/any_angle/anya.h"

static const uint32_t NO_NODE = UINT32_MAX;

static bool append_root(Anya *self, Root root) {
    if (self->root_count == self->root_capacity) {
        Root *roots = memory_grow(self->search.setup.meter, self->roots, &self->root_capacity,
                                  self->root_count + 1, sizeof root);
        self->failed |= roots == NULL;
        if (roots == NULL)
            return false;
        self->roots = roots;
    }
    self->root_at[vertex_number(self->search.setup.grid, root.at)] = (uint32_t)self->root_count;
    self->roots[self->root_count++] = root;
    return true;
}

bool anya_add_root(Anya *self, Point corner, uint32_t parent, uint32_t *root) {
    const Cost g = anya_g_via(self, parent, corner);
    Root *known = anya_root_at(self, corner);
    if (known != NULL && g + COST_TOLERANCE >= known->g) {
        /* One path may turn both ways at a pinch. */
        *root = (uint32_t)(known - self->roots);
        return known->parent == parent;
    }
    if (known != NULL)
        known->outdone = true;
    *root = (uint32_t)self->root_count;
    return append_root(self, (Root){.at = corner, .g = g, .parent = parent});
}

static uint32_t take_node(Anya *self) {
    const uint32_t spare = self->spare_node;
    if (spare != NO_NODE) {
        self->spare_node = self->nodes[spare].root;
        return spare;
    }
    if (self->node_count == self->node_capacity) {
        AnyaNode *nodes = memory_grow(self->search.setup.meter, self->nodes, &self->node_capacity,
                                      self->node_count + 1, sizeof *nodes);
        if (nodes == NULL)
            return NO_NODE;
        self->nodes = nodes;
    }
    return self->node_count <= RANK_MASK ? (uint32_t)self->node_count++ : NO_NODE;
}

static void give_back_node(Anya *self, uint32_t number) {
    self->nodes[number].root = self->spare_node;
    self->spare_node = number;
}

void anya_open(Anya *self, const AnyaNode *node) {
    const uint32_t number = take_node(self);
    self->failed |= number == NO_NODE;
    if (self->failed)
        return;
    self->nodes[number] = *node;
    open_push(&self->open, number, self->roots[node->root].g, anya_h(self, &node->interval));
    self->search.counts.generated++;
    if (UNLIKELY(search_is_watched(&self->search)))
        anya_notify(self, NODE_GENERATED, node);
}

/* The goal becomes the last root, whose parents are the path. */
static SearchStatus finish(Anya *self, uint32_t parent) {
    const Point goal = self->search.goal;
    const Cost g = anya_g_via(self, parent, goal);
    const bool added = append_root(self, (Root){.at = goal, .g = g, .parent = parent});
    return added ? SEARCH_FOUND : SEARCH_NO_MEMORY;
}

static void expand(Anya *self, const AnyaNode *node) {
    self->search.counts.expanded++;
    if (UNLIKELY(search_is_watched(&self->search)))
        anya_notify(self, NODE_EXPANDED, node);
    anya_expand(self, node);
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Anya *self = (Anya *)search;
    for (uint32_t number = 0; !self->failed && !self->open.failed;) {
        if (!open_first(&self->open, &number))
            return self->open.failed ? SEARCH_NO_MEMORY : SEARCH_NO_PATH;
        const AnyaNode node = self->nodes[number];
        const bool wanted = !self->roots[node.root].outdone;
        if (wanted && anya_sees_goal(self, &node.interval))
            return finish(self, node.root);
        if (wanted && limit-- == 0)
            return SEARCH_RUNNING;

        open_pop(&self->open);
        give_back_node(self, number);
        if (wanted)
            expand(self, &node);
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
    if (append_root(self, (Root){.at = s}))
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
    self->root_at = memory_alloc(setup->meter, vertex_count(setup->grid), sizeof *self->root_at);
    return self->root_at != NULL && open_init(&self->open, &setup->spec, false, setup->meter) &&
           (!search_is_watched(search) || anya_prepare_marks(self));
}

static void release(Search *search) {
    Anya *self = (Anya *)search;
    open_free(&self->open);
    memory_free(self->nodes);
    memory_free(self->roots);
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
                              .path = path_of_roots};

const Algorithm anya_algorithm = {.name = "anya",
                                  .title = "Anya",
                                  .world = &any_angle_world,
                                  .options =
                                      TAKES_TIES | TAKES(OPTION_QUEUE) | TAKES(OPTION_NO_SQUEEZE),
                                  .queue = QUEUE_BUCKETS,
                                  .ops = &OPS};
