/* A*, Theta* and Lazy Theta* against the plain pseudocode, one expansion at a time. */
#include "support/harness.h"
#include "support/maps.h"
#include "support/plain_search.h"

#include <math.h>

static const char *const VARIANTS[] = {
    "astar",
    "astar,no-squeeze",
    "cell-astar",
    "theta",
    "theta,no-squeeze",
    "theta,reopen",
    "theta,ancestors",
    "theta,reopen,ancestors,no-squeeze",
    "lazy-theta",
    "lazy-theta,no-squeeze",
};

static Spec with_random_options(Random *random, const char *variant) {
    static const double weights[] = {1, 1, 1, 1, 0, 0.25, 0.7, 1.5, 100};
    Spec spec = spec_of(variant);
    spec.ties = (Ties)random_below(random, 2);
    spec.queue = (Queue)random_below(random, 2);
    spec.random_ties = random_chance(random, 0.3);
    spec.tie_seed = random_next(random);
    if (random_chance(random, 0.4))
        spec.heuristic = (Heuristic)random_below(random, 3);
    spec.weight = weights[random_below(random, COUNT_OF(weights))];
    return spec;
}

static bool near(double a, double b) {
    return a == b || fabs(a - b) < 1e-8;
}

static bool same_node(const Node *a, const Node *b) {
    return a->state == b->state && near(a->g, b->g) && near(a->h, b->h) && near(a->f, b->f) &&
           a->has_parent == b->has_parent && point_equal(a->parent, b->parent) && a->via == b->via;
}

typedef struct {
    PlainSearch plain;
    uint64_t events[3];
    char name[SPEC_TEXT_SIZE];
    int trial;
} Shadow;

/* Takes the plain search's step whenever the real one announces its own. */
static void follow(void *context, NodeEvent event, const Node *node) {
    Shadow *shadow = context;
    PlainSearch *plain = &shadow->plain;
    shadow->events[event]++;
    if (event == NODE_EXPANDED &&
        (plain_step(plain) != SEARCH_RUNNING || !point_equal(plain->expanding, node->at)))
        ck_abort_msg("%s, trial %d: wrong expansion", shadow->name, shadow->trial);
    if (!same_node(node, &plain->nodes[node->at.y][node->at.x]))
        ck_abort_msg("%s, trial %d: wrong values in an event", shadow->name, shadow->trial);
}

static void count_node(void *context, const Node *node) {
    *(int *)context += node->state == NODE_OPEN ? 1 : 1000;
}

static bool same_nodes(const Search *search, const PlainSearch *plain) {
    const int32_t far_edge = search->setup.spec.algorithm->world == &any_angle_world;
    int open = 0;
    search->setup.spec.algorithm->ops->each_open(search, count_node, &open);
    for (int32_t y = 0; y < search->setup.grid->height + far_edge; y++) {
        for (int32_t x = 0; x < search->setup.grid->width + far_edge; x++) {
            const Node node = search_node(search, (Point){x, y});
            open -= node.state == NODE_OPEN;
            if (!same_node(&node, &plain->nodes[y][x]))
                return false;
        }
    }
    return open == 0;
}

static void compare_query(Search *search, Shadow *shadow, Point start, Point goal, uint64_t limit) {
    PlainSearch *plain = &shadow->plain;
    plain_start(plain, &search->setup, start, goal);
    shadow->events[NODE_GENERATED] = shadow->events[NODE_EXPANDED] = 0;
    search_start(search, start, goal);
    for (uint64_t allowed = limit; search_advance(search, limit) == SEARCH_RUNNING;
         allowed += limit) {
        if (search->counts.expanded != allowed)
            ck_abort_msg("%s, trial %d: the limit was not kept", shadow->name, shadow->trial);
    }
    const Counts counts = search->counts;
    if (plain_step(plain) != search->status || !same_nodes(search, plain) ||
        counts.expanded != plain->counts.expanded || counts.generated != plain->counts.generated ||
        counts.reexpanded != plain->counts.reexpanded ||
        counts.expanded != shadow->events[NODE_EXPANDED] ||
        counts.generated != shadow->events[NODE_GENERATED])
        ck_abort_msg("%s, trial %d: the searches end differently", shadow->name, shadow->trial);
}

START_TEST(every_step_follows_the_pseudocode) {
    static Shadow shadow;
    Random random = {(uint64_t)_i};
    for (shadow.trial = 0; shadow.trial < 400; shadow.trial++) {
        const Spec spec = with_random_options(&random, VARIANTS[_i]);
        const MapFormat format = spec.algorithm->world == &cells_world ? MAP_ASCII : MAP_VERTEX;
        Map map = random_map(&random, format, PLAIN_MAX_SIDE, shadow.trial % 11 * 0.05);
        spec_format(&spec, shadow.name);
        Search *search = search_create(&(SearchSetup){.grid = &map.walls,
                                                      .spec = spec,
                                                      .watcher = {follow, &shadow},
                                                      .cell_endpoints = shadow.trial % 2 == 0});
        compare_query(search, &shadow, map.start, map.goal, 1);
        compare_query(search, &shadow, map.goal, map.start, 50);
        search_destroy(search);
        map_free(&map);
    }
    ck_assert_uint_gt(shadow.events[NODE_IMPROVED], 500);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_step_follows_the_pseudocode, 0, COUNT_OF(VARIANTS));
}
