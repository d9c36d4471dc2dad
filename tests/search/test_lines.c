/* The lines that a walkthrough tells, carried out by a small interpreter with a state of its own.
 * It decides each condition and works out each value itself. After every line, a tuned run that
 * shows that moment must agree with it on every node, and on the open list. */
#include "sim/lines/midway.h"
#include "sim/lines/wording.h"
#include "support/cheapest.h"
#include "support/geometry.h"
#include "support/harness.h"
#include "support/maps.h"

#include <string.h>

enum { SIDE = 7, MAPS = 40, MOST_NODES = (SIDE + 1) * (SIDE + 1) };
static const double NEAR = 1e-6;

typedef struct {
    double g, learned;
    double key; /* with which it was put in OPEN */
    int turn;   /* at which it was */
    Point parent;
    NodeState state;
} Cell;

typedef struct {
    const Map *map;
    Spec spec;
    CellRules rules;
    Geometry geometry;
    Cell cells[SIDE + 1][SIDE + 1];
    bool knows_wall[SIDE][SIDE];
    Point agent, goal, target, s;
    int turns;
    Moves untried; /* the neighbours of s that no line has taken up */
    uint64_t expanded, generated;
} Machine;

/* Check's own assertions write to a pipe even when they hold, which is too slow here. */
#define EXPECT(condition)                                                                          \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg("%s: %s", #condition,                                                     \
                         geometry_describe(&m->map->walls, m->map->start, m->map->goal));          \
    } while (0)

static bool is(const Machine *m, const char *name) {
    return strcmp(m->spec.algorithm->name, name) == 0;
}

static const World *world_of(const Machine *m) {
    return m->spec.algorithm->world;
}

static Cell *cell(Machine *m, Point at) {
    return &m->cells[at.y][at.x];
}

static bool same(double a, double b) {
    return a == b || fabs(a - b) < NEAR;
}

static double straight(Point a, Point b) {
    return hypot(a.x - b.x, a.y - b.y);
}

static double h_of(Machine *m, Point at) {
    const double dx = abs(at.x - m->target.x), dy = abs(at.y - m->target.y);
    const double by_kind[] = {[HEURISTIC_OCTILE] = fabs(dx - dy) + sqrt(2) * fmin(dx, dy),
                              [HEURISTIC_EUCLID] = hypot(dx, dy),
                              [HEURISTIC_ZERO] = 0,
                              [HEURISTIC_MANHATTAN] = dx + dy};
    return m->spec.weight * by_kind[m->spec.heuristic] + cell(m, at)->learned;
}

/* INFINITY for a step that is not allowed. */
static double step_to(const Machine *m, Point n) {
    if (world_of(m)->has_agent)
        return m->knows_wall[n.y][n.x] ? INFINITY : 1;
    if (world_of(m)->on_vertices)
        return geometry_sees(&m->geometry, m->s, n) ? straight(m->s, n) : INFINITY;
    return reference_step(m->map, m->rules, m->s, n);
}

static double least_key(Machine *m) {
    double least = INFINITY;
    for (int i = 0; i < MOST_NODES; i++) {
        const Cell *other = &m->cells[i / (SIDE + 1)][i % (SIDE + 1)];
        if (other->state == NODE_OPEN)
            least = fmin(least, other->key);
    }
    return least;
}

static void put_in_open(Machine *m, Point at) {
    Cell *n = cell(m, at);
    if (n->state == NODE_UNTOUCHED)
        m->generated++;
    n->state = NODE_OPEN;
    n->turn = ++m->turns;
    n->key = n->g + h_of(m, at);
    if (is(m, "greedy"))
        n->key = h_of(m, at);
    if (is(m, "bfs") || is(m, "dfs"))
        n->key = is(m, "bfs") ? n->turn : -n->turn;
}

static void initialise(Machine *m, Point root) {
    const bool backward = is(m, "backward");
    EXPECT(point_equal(root, backward ? m->goal : m->agent));
    m->target = backward ? m->agent : m->goal;
    for (int i = 0; i < MOST_NODES; i++) {
        Cell *each = &m->cells[i / (SIDE + 1)][i % (SIDE + 1)];
        *each = (Cell){.g = INFINITY, .learned = each->learned};
    }
    cell(m, root)->g = 0;
    cell(m, root)->parent = root;
}

static void close_s(Machine *m) {
    cell(m, m->s)->state = NODE_CLOSED;
    m->expanded++;
    const int count = world_of(m)->has_agent ? 4 : m->rules.moves;
    for (int d = 0; d < count; d++) {
        if (world_has_node(world_of(m), &m->map->walls, point_step(m->s, (Direction)d)))
            m->untried |= 1U << d;
    }
}

/* Returns how many walls are news. */
static size_t look_around(Machine *m) {
    size_t news = 0;
    for (int d = 0; d < (m->spec.sense == SENSE_8 ? 8 : 4); d++) {
        const Point at = point_step(m->agent, (Direction)d);
        if (!grid_has_cell(&m->map->walls, at) || !grid_blocked(&m->map->walls, at) ||
            m->knows_wall[at.y][at.x])
            continue;
        m->knows_wall[at.y][at.x] = true;
        news++;
    }
    return news;
}

static void sense(Machine *m, const LineStep *line) {
    if (m->spec.sense != SENSE_BUMP) {
        EXPECT(line->count == look_around(m));
    } else if (!point_equal(m->agent, line->n.at)) {
        EXPECT(line->count == 1 && point_equal(line->walls[0], line->n.at));
        m->knows_wall[line->n.at.y][line->n.at.x] = true;
    }
}

static void run_agent_line(Machine *m, const LineStep *line) {
    switch (line->role) {
    case CODE_FIRST_LOOK:
    case CODE_SENSE:
        sense(m, line);
        break;
    case CODE_UNTIL_ARRIVED:
        EXPECT(line->holds == !point_equal(m->agent, m->goal));
        break;
    case CODE_LEARN:
        EXPECT(cell(m, line->s.at)->state == NODE_CLOSED && line->s.h > line->old.h);
        EXPECT(same(line->old.h, h_of(m, line->s.at)));
        cell(m, line->s.at)->learned += cell(m, m->goal)->g - cell(m, line->s.at)->g - line->old.h;
        EXPECT(same(line->s.h, h_of(m, line->s.at)));
        break;
    case CODE_MOVE:
        EXPECT(point_manhattan(m->agent, line->n.at) == 1);
        EXPECT(line->holds == !grid_blocked(&m->map->walls, line->n.at));
        if (line->holds)
            m->agent = line->n.at;
        break;
    default:
        break;
    }
}

static void run_neighbour_line(Machine *m, const LineStep *line) {
    const Point at = line->n.at, p = cell(m, m->s)->parent;
    Cell *n = cell(m, at);
    const double path_1 = cell(m, m->s)->g + step_to(m, at);
    const double path_2 = cell(m, p)->g + straight(p, at);
    switch (line->role) {
    case CODE_EACH_NEIGHBOUR:
        EXPECT(m->untried & 1U << direction_toward(m->s, at));
        m->untried &= ~(1U << direction_toward(m->s, at));
        EXPECT(line->holds == (path_1 < INFINITY) && (!line->holds || same(line->path_1, path_1)));
        break;
    case CODE_SKIP_CLOSED:
        EXPECT(line->holds == (n->state == NODE_CLOSED));
        break;
    case CODE_SKIP_OPEN:
        EXPECT(line->holds == (n->state == NODE_OPEN));
        break;
    case CODE_FIRST_MET:
        EXPECT(line->holds == (n->state == NODE_UNTOUCHED));
        break;
    case CODE_SIGHT:
        EXPECT(same(line->path_2, path_2) && line->has_looked == (path_2 < n->g - NEAR));
        EXPECT(!line->has_looked || line->holds == geometry_sees(&m->geometry, p, at));
        EXPECT(!line->has_looked || line->holds == (line->barrier.kind == BARRIER_NONE));
        break;
    case CODE_COMPARE:
        EXPECT(line->holds == (path_1 < n->g - NEAR));
        break;
    case CODE_SET_G:
    case CODE_PATH_2_SET_G:
        EXPECT(same(line->old.g, n->g));
        n->g = line->role == CODE_SET_G ? path_1 : path_2;
        break;
    case CODE_SET_PARENT:
    case CODE_PATH_2_SET_PARENT:
        n->parent = line->role == CODE_SET_PARENT ? m->s : p;
        break;
    case CODE_INSERT:
    case CODE_PATH_2_INSERT:
        EXPECT((line->fate == FATE_NEW) == (n->state == NODE_UNTOUCHED));
        put_in_open(m, at);
        break;
    default:
        break;
    }
}

static void run_line(Machine *m, const LineStep *line) {
    switch (line->role) {
    case CODE_INITIALISE:
        initialise(m, line->n.at);
        break;
    case CODE_OPEN_ROOT:
        put_in_open(m, line->n.at);
        break;
    case CODE_WHILE_OPEN:
        EXPECT(m->untried == 0 && line->holds == (least_key(m) < INFINITY));
        break;
    case CODE_NO_PATH:
        EXPECT(line->holds == (least_key(m) == INFINITY));
        break;
    case CODE_CHOOSE:
        m->s = line->s.at;
        EXPECT(m->untried == 0 && cell(m, m->s)->state == NODE_OPEN);
        EXPECT(same(cell(m, m->s)->key, least_key(m)));
        break;
    case CODE_GOAL_TEST:
        if (world_of(m)->has_agent)
            EXPECT(line->holds == (cell(m, m->target)->g > least_key(m) + NEAR));
        else
            EXPECT(line->holds == point_equal(m->s, m->goal));
        break;
    case CODE_CLOSE:
        close_s(m);
        break;
    default:
        if (line->has_s && line->has_n)
            run_neighbour_line(m, line);
        else
            run_agent_line(m, line);
    }
}

static void expect_same_state(Machine *m, const Run *run) {
    size_t open_count = 0;
    for (int i = 0; i < MOST_NODES; i++) {
        const Point at = {i % (SIDE + 1), i / (SIDE + 1)};
        if (!world_has_node(world_of(m), &m->map->walls, at))
            continue;
        const Node node = run_node(run, at);
        EXPECT(node.state == cell(m, at)->state && same(node.g, cell(m, at)->g));
        EXPECT(same(node.h, h_of(m, at)));
        EXPECT(!node.has_parent || point_equal(node.parent, cell(m, at)->parent));
        if (node.state == NODE_OPEN)
            open_count++;
    }
    Node open[MOST_NODES];
    EXPECT(run_best_open(run, open, MOST_NODES) == open_count);
    for (size_t i = 1; i < open_count; i++) {
        const Cell *first = cell(m, open[i - 1].at), *second = cell(m, open[i].at);
        EXPECT(first->key < second->key + NEAR);
        if (m->spec.ties == TIES_FIFO && same(first->key, second->key))
            EXPECT(first->turn < second->turn);
    }
    const Counts counts = run_metrics(run).counts;
    EXPECT(counts.expanded == m->expanded && counts.generated == m->generated);
    EXPECT(point_equal(run_agent(run), m->agent));
}

/* The line must name a wall exactly if the agent now knows of one on its plan. */
static void check_plan(const Machine *m, const LineStep *line, const Path *plan) {
    bool is_blocked = false;
    bool names_a_wall_on_it = false;
    for (size_t i = 0; i < plan->count; i++) {
        const Point at = nearest_point(plan->spots[i]);
        if (!m->knows_wall[at.y][at.x])
            continue;
        is_blocked = true;
        if (point_equal(at, line->walls[0]))
            names_a_wall_on_it = true;
    }
    EXPECT(line->holds == is_blocked && (!is_blocked || names_a_wall_on_it));
}

/* A sentence that was cut short, or never written, would not end in a full stop. */
static void check_sentence(const Machine *m, const Run *run, const LineStep *line) {
    const Phrase sentence = line_sentence(run, line);
    const size_t length = strlen(sentence.text);
    EXPECT(length > 0 && sentence.text[length - 1] == '.');
}

/* Plays one script, and takes the tuned run through the same step. */
static void play_script(Machine *m, Run *run, const Walkthrough *walkthrough) {
    const Script *script = walkthrough_script(walkthrough);
    bool has_stepped = false;
    Path plan = {0};
    EXPECT(run_plan(run, &plan));
    for (size_t i = 0; i < script_length(script); i++) {
        const LineStep line = script_line(script, i);
        CodeLine listed;
        EXPECT(pseudocode_find(&m->spec, line.role, &listed));
        run_line(m, &line);
        Midway midway;
        if (!line.follows_step)
            midway_show(&midway, run, walkthrough, i);
        else if (!has_stepped)
            has_stepped = run_step(run, 1) != STEP_NOTHING;
        if (m->generated > 0)
            expect_same_state(m, run);
        if (line.has_s)
            EXPECT(line.counts.sight_checks == run_search_summary(run).counts.sight_checks);
        if (line.role == CODE_PLAN_AGAIN)
            check_plan(m, &line, &plan);
        check_sentence(m, run, &line);
        run_stand_in(run, NULL);
    }
    path_free(&plan);
    EXPECT(has_stepped && run_status(run) == run_status(walkthrough_run(walkthrough)));
}

static void play(const Map *map, const Spec *spec, CellRules rules) {
    Error error;
    Run *run = run_create(map, spec, &(RunOptions){.remember = true}, &error);
    Walkthrough *walkthrough = walkthrough_create(map, spec, &error);
    ck_assert_msg(run != NULL && walkthrough != NULL, "%s", error.text);
    Machine machine = {.map = map,
                       .spec = spec_scaled(spec, map),
                       .rules = rules,
                       .geometry = {.grid = &map->walls},
                       .agent = run_start(run),
                       .goal = run_goal(run)};
    while (run_status(run) == RUN_ACTIVE) {
        ck_assert(walkthrough_tell(walkthrough));
        play_script(&machine, run, walkthrough);
    }
    walkthrough_destroy(walkthrough);
    run_destroy(run);
}

static const char *const SPECS[] = {"forward",
                                    "backward",
                                    "adaptive",
                                    "forward,ties=smaller-g",
                                    "forward,weight=2",
                                    "backward,sense=bump",
                                    "adaptive,rules=usc",
                                    "adaptive,tie-seed=3,ties=smaller-g",
                                    "astar",
                                    "astar,weight=2",
                                    "theta",
                                    "theta,reopen,weight=1.5",
                                    "theta,heuristic=zero"};

START_TEST(the_lines_reproduce_the_run) {
    const Spec spec = spec_of(SPECS[_i]);
    Random random = {(uint64_t)_i};
    for (int i = 0; i < MAPS; i++) {
        const MapFormat format = spec.algorithm->world->on_vertices ? MAP_VERTEX : MAP_ASCII;
        Map map = random_map(&random, format, SIDE, 0.25);
        play(&map, &spec, (CellRules){.moves = 8});
        map_free(&map);
    }
}
END_TEST

static const char *const CELL_SPECS[] = {"bfs",
                                         "dfs",
                                         "dijkstra",
                                         "greedy",
                                         "cell-astar",
                                         "cell-astar,ties=fifo",
                                         "cell-astar,weight=3"};

START_TEST(the_lines_reproduce_a_search_of_cells) {
    Random random = {(uint64_t)_i};
    for (int i = 0; i < 4 * CELL_RULE_COUNT; i++) {
        const CellRules rules = cell_rules_at(i / 4);
        const Spec spec = spec_of(text_of("%s,%s", CELL_SPECS[_i], rules.options));
        Map map = random_priced_map(&random, SIDE, i % 2 == 0);
        play(&map, &spec, rules);
        map_free(&map);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_lines_reproduce_the_run, 0, (int)COUNT_OF(SPECS));
    tcase_add_loop_test(tests, the_lines_reproduce_a_search_of_cells, 0, (int)COUNT_OF(CELL_SPECS));
}
