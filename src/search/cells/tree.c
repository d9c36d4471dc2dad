/* A search tree over cells with its open list. */
#include "search/cells/tree.h"

#include <string.h>

/* So many cells with consecutive indexes are forgotten together. */
enum { BLOCK = 32 };

bool tree_init(Tree *tree, Search *search, OpenOrder order) {
    const SearchSetup *setup = &search->setup;
    *tree = (Tree){.search = search,
                   .heuristic = heuristic_metric(setup->spec.heuristic, setup->spec.weight),
                   .tolerance = search_rounds_costs(search) ? COST_TOLERANCE : 0,
                   .columns = setup->grid->width + 2,
                   .order = order,
                   .queue = {.meter = setup->meter},
                   .stack = {.meter = setup->meter}};
    const size_t blocks = (size_t)tree->columns * (size_t)(setup->grid->height + 2) / BLOCK + 1;
    const size_t count = blocks * BLOCK;
    tree->marks = memory_alloc(setup->meter, count, sizeof *tree->marks);
    tree->g = memory_alloc(setup->meter, count, sizeof *tree->g);
    tree->used = memory_alloc(setup->meter, blocks, sizeof *tree->used);
    tree->is_used = memory_alloc(setup->meter, blocks, sizeof *tree->is_used);
    if (tree->marks == NULL || tree->g == NULL || tree->used == NULL || tree->is_used == NULL)
        return false;
    if (!setup->spec.algorithm->is_uninformed) {
        tree->f = memory_alloc(setup->meter, count, sizeof *tree->f);
        if (tree->f == NULL)
            return false;
    }
    return order != SMALLEST_F_FIRST || heap_init(&tree->heap, search);
}

void tree_free(Tree *tree) {
    memory_free(tree->marks);
    memory_free(tree->g);
    memory_free(tree->f);
    memory_free(tree->used);
    memory_free(tree->is_used);
    queue_free(&tree->queue);
    stack_free(&tree->stack);
    heap_free(&tree->heap);
}

static void clear_open_list(Tree *tree) {
    queue_clear(&tree->queue);
    stack_clear(&tree->stack);
    heap_clear(&tree->heap);
}

void tree_begin_round(Tree *tree) {
    for (size_t i = 0; i < tree->used_count; i++) {
        CellMarks *marks = &tree->marks[tree->used[i] * BLOCK];
        for (size_t j = 0; j < BLOCK; j++) {
            marks[j].is_reached = false;
            marks[j].is_open = false;
        }
    }
    clear_open_list(tree);
}

void tree_begin_search(Tree *tree, Point root, Point target) {
    for (size_t i = 0; i < tree->used_count; i++) {
        const size_t block = tree->used[i];
        memset(&tree->marks[block * BLOCK], 0, BLOCK * sizeof *tree->marks);
        tree->is_used[block] = false;
    }
    tree->used_count = 0;
    clear_open_list(tree);
    tree->root = root;
    tree->target = target;
    tree->failure = SEARCH_RUNNING;
}

/* Asking all eight without a branch is quicker than a branch on each, which the processor could
 * not predict. */
Moves tree_unreached_around(const Tree *tree, Point s) {
    const CellMarks *marks = &tree->marks[tree_index(tree, s)];
    Moves reached = 0;
#pragma GCC unroll 8
    for (int d = EAST; d <= NORTH_EAST; d++) {
        const Point step = point_step((Point){0, 0}, (Direction)d);
        reached |= move_if(marks[step.y * tree->columns + step.x].is_reached, (Direction)d);
    }
    return ALL_MOVES & ~reached;
}

/* Not search_notify, which would not know which of two trees to ask. */
static void tell(const Tree *tree, NodeEvent event, Point s) {
    if (!search_wants(tree->search, event))
        return;
    Node node = {.at = s};
    tree_describe(tree, &node);
    const Watcher *watcher = &tree->search->setup.watcher;
    watcher->notify(watcher->context, event, &node);
}

/* An open cell that takes a new parent is pushed again, and its older entry is then stale. */
static bool is_stale(const Tree *tree, StackEntry entry) {
    const CellMarks marks = tree_marks(tree, stack_entry_cell(entry));
    return !marks.is_open || marks.move != entry.move;
}

/* Most entries of a deep stack are stale, so they are swept out before it may grow. It is left with
 * room in proportion to its size, which keeps the sweeps rare. False when memory runs out. */
static bool make_room_on_stack(Tree *tree) {
    CellStack *stack = &tree->stack;
    size_t kept = 0;
    for (size_t i = 0; i < stack->count; i++) {
        if (!is_stale(tree, stack->entries[i]))
            stack->entries[kept++] = stack->entries[i];
    }
    stack->count = kept;
    return stack_reserve(stack, kept / 4 + 1);
}

/* Returns false when memory runs out. */
static bool add_to_open_list(Tree *tree, Point s, Direction move, Cost g, Cost f) {
    if (tree->order == OLDEST_FIRST)
        return queue_add(&tree->queue, s);
    if (tree->order == SMALLEST_F_FIRST)
        return heap_insert(&tree->heap, s, f, g);
    if (stack_is_full(&tree->stack) && !make_room_on_stack(tree))
        return false;
    stack_push(&tree->stack, s, move);
    return true;
}

static void note_used(Tree *tree, size_t block) {
    if (tree->is_used[block])
        return;
    tree->is_used[block] = true;
    tree->used[tree->used_count++] = block;
}

void tree_open(Tree *tree, Point s, Point parent, Cost g, Cost f) {
    const int32_t index = tree_index(tree, s);
    const CellMarks before = tree->marks[index];
    const Direction move = direction_toward(parent, s);
    assert(tree->order != OLDEST_FIRST || !before.is_open); /* a queue cannot move a cell */
    tree->marks[index] = (CellMarks){.is_reached = true,
                                     .is_open = true,
                                     .has_g = true,
                                     .was_expanded = before.was_expanded,
                                     .move = move % DIRECTION_COUNT};
    tree->g[index] = g;
    if (tree->f != NULL)
        tree->f[index] = f;
    if (!before.has_g) {
        note_used(tree, (size_t)index / BLOCK);
        tree->search->counts.generated++;
    }
    if (!add_to_open_list(tree, s, move, g, f))
        tree->failure = SEARCH_NO_MEMORY;
    else if (g > COST_MOST)
        tree->failure = SEARCH_TOO_COSTLY;
    if (search_is_watched(tree->search))
        tell(tree, before.has_g ? NODE_IMPROVED : NODE_GENERATED, s);
}

bool tree_find_first(Tree *tree, Point *s) {
    if (tree->order == OLDEST_FIRST) {
        if (queue_is_empty(&tree->queue))
            return false;
        *s = queue_first(&tree->queue);
    } else if (tree->order == NEWEST_FIRST) {
        while (tree->stack.count > 0 && is_stale(tree, stack_top(&tree->stack)))
            stack_pop(&tree->stack);
        if (tree->stack.count == 0)
            return false;
        *s = stack_entry_cell(stack_top(&tree->stack));
    } else {
        if (tree->heap.count == 0)
            return false;
        *s = heap_first(&tree->heap);
    }
    return true;
}

void tree_drop_first(Tree *tree, Point s) {
    if (tree->order == OLDEST_FIRST)
        queue_remove_first(&tree->queue);
    else if (tree->order == NEWEST_FIRST)
        stack_pop(&tree->stack);
    else
        heap_remove_first(&tree->heap);
    tree->marks[tree_index(tree, s)].is_open = false;
}

void tree_close_first(Tree *tree, Point s) {
    tree_drop_first(tree, s);
    CellMarks *marks = &tree->marks[tree_index(tree, s)];
    tree->search->counts.expanded++;
    if (marks->was_expanded)
        tree->search->counts.reexpanded++;
    marks->was_expanded = true;
    if (search_is_watched(tree->search))
        tell(tree, NODE_EXPANDED, s);
}

/* The root is its own parent. */
static Point parent_of(const Tree *tree, Point s) {
    if (point_equal(s, tree->root))
        return s;
    return point_step(s, direction_opposite((Direction)tree_marks(tree, s).move));
}

bool tree_path_back(const Tree *tree, Point s, Path *path) {
    while (path_add(path, point_spot(s))) {
        if (point_equal(s, tree->root))
            return true;
        s = parent_of(tree, s);
    }
    return false;
}

void tree_describe(const Tree *tree, Node *node) {
    const Point s = node->at;
    node->h = cost_length(tree_h(tree, s));
    if (!tree_has_reached(tree, s))
        return;
    node->from_goal = !point_equal(tree->root, tree->search->start);
    node->state = tree_is_closed(tree, s) ? NODE_CLOSED : NODE_OPEN;
    node->g = cost_length(tree_g(tree, s));
    node->f = cost_length(tree_f(tree, s));
    node->parent = parent_of(tree, s);
    node->has_parent = !point_equal(s, tree->root);
}

static Node node_at(const Tree *tree, Point s) {
    Node node = {.at = s};
    tree_describe(tree, &node);
    return node;
}

/* Two of the three lists are empty. In a queue or a stack, a cell's place alone gives its turn. */
void tree_each_open(const Tree *tree, NodeVisitor *visit, void *context) {
    for (size_t i = tree->queue.head; i < tree->queue.tail; i++) {
        Node node = node_at(tree, tree->queue.cells[i]);
        node.before_f = (int64_t)i;
        visit(context, &node);
    }
    for (size_t i = 0; i < tree->stack.count; i++) {
        if (is_stale(tree, tree->stack.entries[i]))
            continue;
        Node node = node_at(tree, stack_entry_cell(tree->stack.entries[i]));
        node.before_f = -(int64_t)i;
        visit(context, &node);
    }
    for (size_t i = 1; i <= tree->heap.count; i++) {
        Node node = node_at(tree, tree->heap.entries[i].s);
        heap_describe_turn(&tree->heap, i, &node);
        visit(context, &node);
    }
}
