/* Making problems. A map is changed a cell at a time, and a change is kept unless it takes the map
 * further from what is wanted. */
#include "practice/problem.h"

#include "base/random.h"
#include "grid/generate.h"
#include "practice/question.h"

#include <inttypes.h>
#include <stdio.h>

/* The sizes leave room for each node's figures on a screen of 80x24, and for the open list. */
enum { COLUMNS = 6, ROWS_OF_CELLS = 4, ROWS_UNDER_VERTICES = 3, MOST_OPEN = 10 };
enum { LEAST_DISTANCE = 4, MOST_SEARCHES = 3, FEWEST_EXPANSIONS = 6, MOST_EXPANSIONS = 20 };
enum { FRESH_STARTS = 100, CHANGES_A_START = 150 };

/* A map's shortfall is counted in questions too many or too few. A missing feature counts as
 * FEATURE_WEIGHT of them, and a map without a path as HOPELESS. */
enum { FEATURE_WEIGHT = 10, HOPELESS = 1000 };

static const double WALL_CHANCE = 0.25;

/* With pencil and two decimals, unequal figures nearer than this could be taken for a tie. */
static const double NEAR_TIE = 0.04;

/* What can happen in a problem. */
enum {
    HAS_TAKEN_OFFER = 1 << 0,   /* an open node gets a new g */
    HAS_REFUSED_OFFER = 1 << 1, /* or keeps its own */
    HAS_CLEAR_SIGHT = 1 << 2,
    HAS_BLOCKED_SIGHT = 1 << 3,
    HAS_BLOCKED_PLAN = 1 << 4,
    HAS_TIE = 1 << 5,         /* that g settles, and the other rule would expand more or fewer */
    HAS_SAVING = 1 << 6,      /* of an expansion, by a learned h */
    HAS_LONGER_PATH = 1 << 7, /* than the shortest */
    HAS_WALL_IN_THE_WAY = 1 << 8,
    HAS_DEAD_END = 1 << 9, /* an expansion that is not on the path */

    /* Steps toward a saving, which is too rare to be hit upon without them. */
    HAS_LEARNING = 1 << 10,
    HAS_LEARNED_CELL_OPEN = 1 << 11
};

/* A student may settle the last ties in any way, so a map must be good under several. */
typedef enum { AS_THE_ENGINE, FIRST_BY_ROW, FIRST_BY_COLUMN, LAST_BY_COLUMN, HABIT_COUNT } TieHabit;

/* What one way of playing a map came to. */
typedef struct {
    unsigned features;
    uint32_t questions, expanded, searches, most_open;
    Cost cost;
    bool is_solved, has_near_tie;
} Rehearsal;

Spec problem_spec(const Spec *spec) {
    Spec settled = *spec;
    Error never;
    if (spec_takes(spec, OPTION_MOVES) && spec->algorithm != &cell_astar_algorithm &&
        spec->moves == MOVES_AUTO && spec->corners == CORNER_RULE_AUTO)
        spec_set(&settled, OPTION_MOVES, "4", &never);
    return settled;
}

static unsigned features_wanted(const Spec *spec) {
    const Algorithm *algorithm = spec->algorithm;
    const unsigned tie = spec->any_ties || spec->ties == TIES_FIFO ? 0 : HAS_TIE;
    if (algorithm == &bfs_algorithm)
        return HAS_REFUSED_OFFER | HAS_WALL_IN_THE_WAY;
    if (algorithm == &dfs_algorithm)
        return HAS_TAKEN_OFFER | HAS_LONGER_PATH;
    if (algorithm == &dijkstra_algorithm)
        return HAS_TAKEN_OFFER;
    if (algorithm == &greedy_algorithm)
        return HAS_LONGER_PATH | HAS_DEAD_END;
    if (algorithm == &theta_algorithm)
        return HAS_CLEAR_SIGHT | HAS_BLOCKED_SIGHT | HAS_WALL_IN_THE_WAY;
    if (algorithm->learns)
        return HAS_BLOCKED_PLAN | HAS_LEARNING | HAS_LEARNED_CELL_OPEN | HAS_SAVING;
    if (algorithm->world->has_agent)
        return HAS_BLOCKED_PLAN | tie;
    if (spec->moves == MOVES_4)
        return tie | HAS_WALL_IN_THE_WAY;
    return tie | HAS_TAKEN_OFFER | HAS_WALL_IN_THE_WAY;
}

/* Playing a map through. */

static Point choose_by_habit(const Board *board, TieHabit habit) {
    const Point first = board_first(board);
    if (habit == AS_THE_ENGINE)
        return first;
    Point choice = first;
    for (size_t i = board_count(board); i-- > 0;) {
        const Point at = board_point(board, i);
        if (board->nodes[i].state != NODE_OPEN || board_yields(board, at, first) != YIELDS_NOT)
            continue;
        if (habit == FIRST_BY_ROW || (habit == FIRST_BY_COLUMN && at.x <= choice.x) ||
            (habit == LAST_BY_COLUMN && at.x >= choice.x))
            choice = at;
    }
    return choice;
}

static bool is_near_tie(Cost a, Cost b) {
    return !costs_tie(a, b) && fabs(cost_length(a) - cost_length(b)) < NEAR_TIE;
}

static void note_choice(const Board *board, Point choice, Rehearsal *rehearsal) {
    uint32_t open = 0;
    for (size_t i = 0; i < board_count(board); i++) {
        if (board->nodes[i].state != NODE_OPEN)
            continue;
        const Point other = board_point(board, i);
        open++;
        if (board->nodes[i].learned > 0)
            rehearsal->features |= HAS_LEARNED_CELL_OPEN;
        if (board_yields(board, other, choice) == YIELDS_BY_G)
            rehearsal->features |= HAS_TIE;
        const Cost f = board_f(board, other);
        const Cost least = board_f(board, choice);
        if (is_near_tie(f, least) ||
            (costs_tie(f, least) && is_near_tie(board->nodes[i].g, board_node(board, choice)->g)))
            rehearsal->has_near_tie = true;
    }
    if (open > rehearsal->most_open)
        rehearsal->most_open = open;
}

/* Only what the student is asked about counts as a feature. */
static void note_offer(const Board *board, const Question *asked, size_t count,
                       Rehearsal *rehearsal) {
    const Offer offer = board_offer(board);
    if (is_near_tie(offer.g, board_node(board, offer.to)->g))
        rehearsal->has_near_tie = true;
    if (count == 0)
        return;
    if (asked[0].kind == ASK_SIGHT)
        rehearsal->features |= offer.is_path_2 ? HAS_CLEAR_SIGHT : HAS_BLOCKED_SIGHT;
    if (offer.outcome != OFFER_NEW)
        rehearsal->features |= offer.outcome == OFFER_TAKEN ? HAS_TAKEN_OFFER : HAS_REFUSED_OFFER;
}

/* When memory runs out, the map counts as unsolved. */
static Rehearsal rehearse(const Map *map, const Spec *spec, TieHabit habit) {
    Rehearsal rehearsal = {0};
    Examiner examiner = {0};
    Board board;
    Error error;
    const bool ok = board_init(&board, map, spec, &error);
    while (ok && !board_is_over(&board)) {
        Question asked[MOST_QUESTIONS_A_STEP];
        const size_t count = examiner_pick(&examiner, &board, asked);
        rehearsal.questions += (uint32_t)count;
        if (board.stage == BOARD_CHOOSE) {
            const Point choice = choose_by_habit(&board, habit);
            note_choice(&board, choice, &rehearsal);
            board_choose(&board, choice);
            continue;
        }
        if (board.stage == BOARD_UPDATE)
            note_offer(&board, asked, count, &rehearsal);
        if (board.stage == BOARD_LEARN && count > 0)
            rehearsal.features |= HAS_LEARNING;
        if (board.stage == BOARD_WALK && board_halt(&board).is_blocked)
            rehearsal.features |= HAS_BLOCKED_PLAN;
        board_step(&board);
    }
    rehearsal.is_solved = ok && board.stage == BOARD_REACHED;
    rehearsal.expanded = board.expanded;
    rehearsal.searches = board.searches;
    if (rehearsal.is_solved)
        rehearsal.cost = board_node(&board, board.target)->g;
    if (board.expanded >= board.plan_count)
        rehearsal.features |= HAS_DEAD_END;
    board_free(&board);
    return rehearsal;
}

/* Returns the features that a rehearsal has. Some show only beside another search of the map. */
static unsigned features_found(const Map *map, const Spec *spec, TieHabit habit,
                               const Rehearsal *own) {
    const unsigned wanted = features_wanted(spec);
    unsigned found = own->features;
    Spec other = *spec;
    if (wanted & found & HAS_TIE) {
        other.ties = spec->ties == TIES_LARGER_G ? TIES_SMALLER_G : TIES_LARGER_G;
        if (rehearse(map, &other, habit).expanded == own->expanded)
            found &= ~(unsigned)HAS_TIE;
    }
    if (wanted & found & HAS_LEARNED_CELL_OPEN) {
        other.algorithm = &forward_algorithm;
        if (rehearse(map, &other, habit).expanded > own->expanded)
            found |= HAS_SAVING;
    }
    /* How long a depth-first path is depends on the last ties alone, so one habit must do. */
    if (spec->algorithm == &dfs_algorithm && habit != AS_THE_ENGINE) {
        found |= HAS_LONGER_PATH;
    } else if (wanted & HAS_LONGER_PATH) {
        other = spec_switch(spec, &cell_astar_algorithm);
        if (rehearse(map, &other, habit).cost < own->cost)
            found |= HAS_LONGER_PATH;
    }
    const Heuristic open_ground = spec->moves == MOVES_4 ? HEURISTIC_MANHATTAN : HEURISTIC_OCTILE;
    const Metric metric =
        spec->algorithm == &theta_algorithm ? EUCLID : heuristic_metric(open_ground, 1);
    if (!costs_tie(own->cost, distance(metric, map->start, map->goal)))
        found |= HAS_WALL_IN_THE_WAY;
    return found;
}

/* Returns by how much a value lies outside a range. */
static uint32_t outside(uint32_t value, uint32_t low, uint32_t high) {
    if (value < low)
        return low - value;
    return value > high ? value - high : 0;
}

/* Returns how far a map is from what is wanted, which is 0 for a good one. It stops counting once
 * that is above `enough`. */
static uint32_t shortfall(const Map *map, const Spec *spec, uint32_t expansions, uint32_t enough) {
    uint32_t total = 0;
    for (TieHabit habit = 0; habit < HABIT_COUNT && total <= enough; habit++) {
        const Rehearsal own = rehearse(map, spec, habit);
        if (!own.is_solved)
            return HOPELESS;
        const unsigned missing = features_wanted(spec) & ~features_found(map, spec, habit, &own);
        total += FEATURE_WEIGHT * (uint32_t)count_bits(missing);
        total += own.has_near_tie ? FEATURE_WEIGHT : 0;
        total += outside(own.questions, FEWEST_QUESTIONS, MOST_QUESTIONS);
        total += outside(own.expanded, FEWEST_EXPANSIONS, MOST_EXPANSIONS);
        total += outside(own.searches, 1, MOST_SEARCHES) + outside(own.most_open, 1, MOST_OPEN);
        if (expansions > 0 && habit == AS_THE_ENGINE)
            total += FEATURE_WEIGHT * outside(own.expanded, expansions - 1, expansions + 1);
    }
    return total;
}

bool problem_is_good(const Spec *spec, uint32_t expansions, const Map *map) {
    return shortfall(map, spec, expansions, 0) == 0;
}

/* Drawing maps. */

typedef struct {
    bool is_wall;
    int32_t price;
} DraftCell;

/* A map as a plain value, which is easy to copy. */
typedef struct {
    int32_t rows;
    DraftCell cells[ROWS_OF_CELLS][COLUMNS];
    Point start, goal;
} MapDraft;

/* Prices are for Dijkstra's algorithm, which heeds them, and greedy search, which does not. They
 * are odd, so that the mean of two is whole. */
static DraftCell random_cell(Random *random, const Spec *spec) {
    static const int32_t prices[] = {1, 1, 1, 3, 5};
    DraftCell cell = {.is_wall = random_chance(random, WALL_CHANCE), .price = 1};
    const bool has_prices =
        spec->algorithm == &dijkstra_algorithm || spec->algorithm == &greedy_algorithm;
    if (has_prices && !cell.is_wall)
        cell.price = prices[random_below(random, COUNT_OF(prices))];
    return cell;
}

static MapDraft random_draft(Random *random, const Spec *spec) {
    const bool on_vertices = spec->algorithm->world->on_vertices;
    const int32_t far_edge = on_vertices ? 1 : 0;
    MapDraft draft = {.rows = on_vertices ? ROWS_UNDER_VERTICES : ROWS_OF_CELLS};
    for (int32_t y = 0; y < draft.rows; y++) {
        for (int32_t x = 0; x < COLUMNS; x++)
            draft.cells[y][x] = random_cell(random, spec);
    }
    while (point_manhattan(draft.start, draft.goal) < LEAST_DISTANCE) {
        draft.start = random_point(random, COLUMNS + far_edge, draft.rows + far_edge);
        draft.goal = random_point(random, COLUMNS + far_edge, draft.rows + far_edge);
    }
    return draft;
}

static void change_a_cell(Random *random, const Spec *spec, MapDraft *draft) {
    const Point at = random_point(random, COLUMNS, draft->rows);
    DraftCell *cell = &draft->cells[at.y][at.x];
    const DraftCell old = *cell;
    while (cell->is_wall == old.is_wall && cell->price == old.price)
        *cell = random_cell(random, spec);
}

/* Returns false when memory runs out. The map must be freed either way. */
static bool build_map(const MapDraft *draft, const Spec *spec, const char *name, Map *map) {
    const World *world = spec->algorithm->world;
    bool ok =
        map_init(map, name, world->on_vertices ? MAP_VERTEX : MAP_ASCII, COLUMNS, draft->rows);
    map->start = draft->start;
    map->goal = draft->goal;
    if (spec->moves == MOVES_4)
        snprintf(map->rules, sizeof map->rules, "moves=4"); /* for when it is saved */
    for (int32_t i = 0; ok && i < COLUMNS * draft->rows; i++) {
        const Point at = {i % COLUMNS, i / COLUMNS};
        const DraftCell cell = draft->cells[at.y][at.x];
        if (!world->on_vertices && (point_equal(at, map->start) || point_equal(at, map->goal)))
            continue;
        if (cell.is_wall)
            ok = map_set_cell(map, at, world->has_agent ? CELL_HIDDEN_WALL : CELL_KNOWN_WALL);
        else
            ok = map_set_ground(map, at, (Ground){.price = cell.price});
    }
    return ok;
}

/* Improves a draft for a while, and returns its shortfall. */
static uint32_t improve(Random *random, const Spec *spec, uint32_t expansions, MapDraft *draft) {
    uint32_t least = HOPELESS;
    for (int i = 0; i < CHANGES_A_START && least > 0; i++) {
        MapDraft changed = least == HOPELESS ? random_draft(random, spec) : *draft;
        change_a_cell(random, spec, &changed);
        Map map;
        const bool built = build_map(&changed, spec, "", &map);
        const uint32_t gap = built ? shortfall(&map, spec, expansions, least) : HOPELESS;
        map_free(&map);
        if (gap <= least) {
            least = gap;
            *draft = changed;
        }
    }
    return least;
}

bool problem_make(const Spec *spec, uint64_t seed, uint32_t expansions, Map *map, Error *error) {
    /* The name goes into the seed, lest every lesson have the same start and goal. */
    Random random = {seed};
    for (const char *letter = spec->algorithm->name; *letter != '\0'; letter++)
        random.state = random_mix(random.state + (unsigned char)*letter);
    MapDraft best = {0};
    uint32_t least = HOPELESS;
    for (int i = 0; i < FRESH_STARTS && least > 0; i++) {
        MapDraft draft = {0};
        const uint32_t gap = improve(&random, spec, expansions, &draft);
        if (gap < least) {
            least = gap;
            best = draft;
        }
    }
    char name[sizeof "seed 18446744073709551615"];
    snprintf(name, sizeof name, "seed %" PRIu64, seed);
    *map = (Map){0};
    if (least < HOPELESS && build_map(&best, spec, name, map))
        return true;
    map_free(map);
    return FAIL_MEMORY(error);
}
