/* D* Lite (Koenig and Likhachev 2002): one backward search, repaired as the agent finds walls.
 *
 * g is a cell's distance to the goal when it was last expanded, and rhs is 1 more than the least g
 * of its neighbours. The open list holds the cells where the two differ. Among equal f, a cell
 * whose g is too small goes first, since others may be relying on it; the rest follow `ties`. */
#include "search/fog/dstar_open.h"
#include "search/fog/key.h"
#include "search/fog/planner.h"
#include "search/insight.h"

#include <math.h>

/* A key is | f + km: 36 bits | overconsistent: 1 | g or its complement: 27 |. */
enum { FAR = (1 << 27) - 1, KEY_OVERCONSISTENT = 1 << 27, KEY_F_SHIFT = 28 };
enum { NEIGHBOURS = 4, MOVE_BITS = 2 };

/* All zero is a cell with infinite g and rhs, so the system need not supply memory for the parts of
 * a map that no search reaches. */
typedef struct {
    uint32_t g_minus_far, rhs_minus_far;
    uint32_t generated_in; /* the number of a search */
    uint8_t move;          /* toward the neighbour that gives rhs */
    bool raised;           /* its last expansion, in that search, made g infinite */
} Cell;

typedef struct {
    Planner planner;
    Cell *cells;
    uint32_t stride;
    DstarOpen open;
    uint32_t search_number;

    /* h is the distance to the agent, so each move can lower any f by 1. Adding the distance moved
     * to all new keys, instead of lowering the old ones, leaves those as safe underestimates. */
    uint64_t km;
    Point agent;
} Dstar;

static uint32_t g_of(const Cell *cell) {
    return cell->g_minus_far + FAR;
}

static uint32_t rhs_of(const Cell *cell) {
    return cell->rhs_minus_far + FAR;
}

static void set_g(Cell *cell, uint32_t g) {
    cell->g_minus_far = g - FAR;
}

static void set_rhs(Cell *cell, uint32_t rhs) {
    cell->rhs_minus_far = rhs - FAR;
}

static Cell *cell_at(const Dstar *dstar, Point at) {
    return &dstar->cells[(uint32_t)(at.y + 1) * dstar->stride + (uint32_t)(at.x + 1)];
}

static bool prepare(Search *search) {
    Dstar *dstar = (Dstar *)search;
    const Grid *grid = search->setup.grid;
    dstar->stride = (uint32_t)(grid->width + 2) | 1;
    const size_t count = (size_t)dstar->stride * (size_t)(grid->height + 2);
    dstar->cells = memory_alloc(search->setup.meter, count, sizeof *dstar->cells);
    return dstar->cells != NULL && dstar_open_init(&dstar->open, count, search->setup.meter);
}

static void release(Search *search) {
    memory_free(((Dstar *)search)->cells);
    dstar_open_free(&((Dstar *)search)->open);
}

static uint32_t least_g(const Cell *cell) {
    return g_of(cell) < rhs_of(cell) ? g_of(cell) : rhs_of(cell);
}

static uint64_t key_of(const Dstar *dstar, const Cell *cell, Point at) {
    const uint32_t g = least_g(cell);
    const uint64_t f = g + (uint32_t)point_manhattan(at, dstar->agent) + dstar->km;
    if (g_of(cell) < rhs_of(cell))
        return f << KEY_F_SHIFT | g;
    const bool larger_g = dstar->planner.search.setup.spec.ties == TIES_LARGER_G;
    return f << KEY_F_SHIFT | KEY_OVERCONSISTENT | (larger_g ? FAR - g : g);
}

static KeyOrder order_of(const Dstar *dstar) {
    const Spec *spec = &dstar->planner.search.setup.spec;
    return (KeyOrder){.shuffled = spec->random_ties, .seed = spec->tie_seed};
}

static Point point_of(const Dstar *dstar, DstarEntry entry) {
    return place_point(key_place(order_of(dstar), entry.rank));
}

/* The paper's UpdateVertex: a cell is open exactly while g and rhs differ. */
static void update_vertex(Dstar *dstar, Point at) {
    Search *search = &dstar->planner.search;
    Cell *cell = cell_at(dstar, at);
    const uint32_t index = (uint32_t)(cell - dstar->cells);
    const bool was_open = dstar->open.slots[index] != 0;
    if (g_of(cell) == rhs_of(cell)) {
        if (was_open)
            dstar_open_remove(&dstar->open, index);
        return;
    }
    const uint32_t rank = (uint32_t)root_key(order_of(dstar), place_of(at));
    dstar_open_put(&dstar->open, (DstarEntry){key_of(dstar, cell, at), rank, index});
    const bool fresh = !was_open && cell->generated_in != dstar->search_number;
    if (fresh) {
        cell->generated_in = dstar->search_number;
        cell->raised = false;
        search->counts.generated++;
    }
    if (search_is_watched(search))
        search_notify(search, fresh ? NODE_GENERATED : NODE_IMPROVED, at);
}

/* Finds the best neighbour anew. A way has its length above the two bits of its move, so that the
 * least of the ways gives both. */
static void recompute_rhs(Dstar *dstar, Point at) {
    uint32_t best = FAR << MOVE_BITS;
    for (Direction move = EAST; move <= NORTH; move++) {
        const uint32_t way = (g_of(cell_at(dstar, point_step(at, move))) + 1) << MOVE_BITS | move;
        best = way < best ? way : best;
    }
    Cell *cell = cell_at(dstar, at);
    cell->move = best % NEIGHBOURS;
    if (rhs_of(cell) != best >> MOVE_BITS) {
        set_rhs(cell, best >> MOVE_BITS);
        update_vertex(dstar, at);
    }
}

static ALWAYS_INLINE void offer(Dstar *dstar, Point from, Direction move, uint32_t rhs) {
    const Grid *walls = dstar->planner.search.setup.grid;
    Cell *next = cell_at(dstar, point_step(from, move));
    if (rhs_of(next) > rhs && !grid_bit(walls, grid_index(walls, point_step(from, move)))) {
        set_rhs(next, rhs);
        next->move = (uint8_t)direction_opposite(move);
        update_vertex(dstar, point_step(from, move));
    }
}

/* A cell whose g was too large settles it, and offers its neighbours a way. */
static void lower(Dstar *dstar, Point at) {
    Cell *cell = cell_at(dstar, at);
    set_g(cell, rhs_of(cell));
    offer(dstar, at, NORTH, g_of(cell) + 1); /* by rising rank, as the open list likes them */
    offer(dstar, at, WEST, g_of(cell) + 1);
    offer(dstar, at, EAST, g_of(cell) + 1);
    offer(dstar, at, SOUTH, g_of(cell) + 1);
}

/* A cell whose g was too small forgets it, and the neighbours that relied on it look elsewhere. */
static void raise_g(Dstar *dstar, Point at) {
    Cell *cell = cell_at(dstar, at);
    const uint32_t offered = g_of(cell) + 1;
    set_g(cell, FAR);
    update_vertex(dstar, at);
    for (Direction move = EAST; move <= NORTH; move++) {
        const Cell *next = cell_at(dstar, point_step(at, move));
        if (rhs_of(next) == offered && next->move == direction_opposite(move))
            recompute_rhs(dstar, point_step(at, move));
    }
}

static SearchStatus start(Search *search) {
    Dstar *dstar = (Dstar *)search;
    Planner *planner = &dstar->planner;
    const size_t room = 1 + NEIGHBOURS * planner->new_wall_count;
    if (!dstar_open_reserve(&dstar->open, room, search->setup.meter))
        return SEARCH_NO_MEMORY;
    if (dstar->search_number > 0)
        dstar->km += (uint64_t)point_manhattan(dstar->agent, search->start);
    dstar->agent = search->start;
    planner->h_before = planner->h_after = (uint32_t)point_manhattan(search->start, search->goal);

    if (dstar->search_number++ == 0) {
        set_rhs(cell_at(dstar, search->goal), 0);
        update_vertex(dstar, search->goal);
    }
    for (size_t i = 0; i < planner->new_wall_count; i++) {
        Cell *cell = cell_at(dstar, planner->new_walls[i]);
        set_rhs(cell, FAR);
        raise_g(dstar, planner->new_walls[i]);
    }
    return SEARCH_RUNNING;
}

static void expand(Dstar *dstar, DstarEntry entry, Point at) {
    Search *search = &dstar->planner.search;
    Cell *cell = &dstar->cells[entry.cell];
    const bool overconsistent = g_of(cell) > rhs_of(cell);
    dstar_open_remove(&dstar->open, entry.cell);
    search->counts.expanded++;
    if (cell->raised && cell->generated_in == dstar->search_number)
        search->counts.reexpanded++;
    if (search_is_watched(search))
        search_notify(search, NODE_EXPANDED, at);
    if (overconsistent)
        lower(dstar, at);
    else
        raise_g(dstar, at);
    cell->raised = !overconsistent;
}

static SearchStatus advance(Search *search, uint64_t limit) {
    Dstar *dstar = (Dstar *)search;
    const Cell *agent = cell_at(dstar, dstar->agent);
    while (!dstar_open_is_empty(&dstar->open)) {
        /* Done when no cell could offer the agent a shorter way, or spoil the one that it has. */
        DstarEntry best = dstar_open_best(&dstar->open);
        if (best.key >= ((rhs_of(agent) + dstar->km) << KEY_F_SHIFT | KEY_OVERCONSISTENT))
            break;
        const Point at = point_of(dstar, best);
        const uint64_t key = key_of(dstar, &dstar->cells[best.cell], at);
        if (!dstar_open_reserve(&dstar->open, NEIGHBOURS + 1, search->setup.meter))
            return SEARCH_NO_MEMORY;
        if (best.key < key) {
            best.key = key; /* it was made before the agent moved */
            dstar_open_put(&dstar->open, best);
            continue;
        }
        if (limit-- == 0)
            return SEARCH_RUNNING;
        expand(dstar, best, at);
    }
    dstar->planner.plan_length = rhs_of(agent);
    return rhs_of(agent) < FAR ? SEARCH_FOUND : SEARCH_NO_PATH;
}

static Direction next_move(const Planner *planner, Point from, uint32_t step) {
    (void)step;
    return (Direction)cell_at((const Dstar *)planner, from)->move;
}

static double length_of(uint32_t moves) {
    return moves == FAR ? INFINITY : (double)moves;
}

/* The tree outlives each search, so a cell stays closed for as long as its g stands. */
static void inspect(const Search *search, Node *node) {
    const Dstar *dstar = (const Dstar *)search;
    const Cell *cell = cell_at(dstar, node->at);
    node->h = point_manhattan(node->at, dstar->agent);
    node->has_rhs = true;
    node->stored_g = length_of(g_of(cell));
    node->rhs = length_of(rhs_of(cell));
    node->km = (double)dstar->km;
    if (least_g(cell) == FAR)
        return;
    node->state = dstar->open.slots[cell - dstar->cells] != 0 ? NODE_OPEN : NODE_CLOSED;
    node->g = least_g(cell);
    node->f = node->g + node->h;
    /* Where g is out of date the moves can run in a circle, so only the others are parents. */
    node->has_parent = rhs_of(cell) > 0 && rhs_of(cell) <= g_of(cell);
    if (node->has_parent)
        node->parent = point_step(node->at, (Direction)cell->move);
}

static void each_open(const Search *search, NodeVisitor *visit, void *context) {
    const Dstar *dstar = (const Dstar *)search;
    for (uint32_t i = 0; i < dstar->open.heap.count + dstar->open.stack.count; i++) {
        const DstarEntry *entry = dstar_open_at(&dstar->open, i);
        if (entry == NULL)
            continue;
        const Cell *cell = &dstar->cells[entry->cell];
        Node node = search_node(search, point_of(dstar, *entry));
        node.before_g = g_of(cell) < rhs_of(cell) ? g_of(cell) : FAR; /* as in key_of */
        visit(context, &node);
    }
}

static void explain(const Search *search, const Node *expanded, Insight *insight) {
    insight_add_gauge(insight, "km", (double)((const Dstar *)search)->km);
    if (expanded == NULL)
        return;
    const bool was_too_large = expanded->stored_g > expanded->rhs;
    Phrase *remark = &insight->remark;
    if (was_too_large)
        phrase_add(remark, "Its g falls from %s to its rhs. ",
                   insight_value(expanded->stored_g).text);
    else
        phrase_add(remark, "Its g is below its rhs (%s), so it rises to inf. ",
                   insight_value(expanded->rhs).text);
    phrase_add(remark, "Key %s = %s %s + h %s + km %s.",
               insight_value(expanded->f + expanded->km).text, was_too_large ? "rhs" : "g",
               insight_value(expanded->g).text, insight_value(expanded->h).text,
               insight_value(expanded->km).text);
}

static const PlannerOps OPS = {
    .search = {.size = sizeof(Dstar),
               .prepare = prepare,
               .release = release,
               .start = start,
               .advance = advance,
               .inspect = inspect,
               .each_open = each_open,
               .path = planner_path,
               .explain = explain},
    .next_move = next_move,
};

const Algorithm dstar_lite_algorithm = {
    .name = "dstar-lite",
    .title = "D* Lite",
    .summary = "Repairs one backward search at new walls. Shortest for what it knows.",
    .world = &fog_world,
    .options = TAKES_TIES | TAKES_FOG_RULES,
    .promise = PROMISE_CHEAPEST,
    .searches_backward = true,
    .repairs_its_tree = true,
    .ops = &OPS.search,
};
