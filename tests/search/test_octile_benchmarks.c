/* The octile searches against the lengths published with the Moving AI benchmarks. */
#include "formats/load.h"
#include "search/search.h"
#include "support/harness.h"
#include "support/maps.h"

#include <math.h>
#include <string.h>

static const char *const MAPS[] = {"arena",         "den520d",        "brc202d",       "AR0011SR",
                                   "AcrosstheCape", "random512-10-0", "random512-20-0"};

typedef struct {
    Point start, goal;
    double length, precision;
} Query;

/* A line's fields: bucket, map, width, height, start, goal, length. False at the end. */
static bool next_query(const char **text, Query *query) {
    enum { SKIPPED_FIELDS = 4 };
    const char *at = *text + strcspn(*text, "\n");
    for (int i = 0; i < SKIPPED_FIELDS; i++) {
        at += strspn(at, " \t\r\n");
        at += strcspn(at, " \t");
    }
    if (*at == '\0')
        return false;
    char *end = NULL;
    query->start.x = (int32_t)strtol(at, &end, 10);
    query->start.y = (int32_t)strtol(end, &end, 10);
    query->goal.x = (int32_t)strtol(end, &end, 10);
    query->goal.y = (int32_t)strtol(end, &end, 10);
    query->length = strtod(end, NULL);
    /* The files give two decimals, or at least six digits. */
    const char *point = end + strcspn(end, ".\n");
    const bool two_decimals = *point == '.' && strspn(point + 1, "0123456789") == 2;
    query->precision = two_decimals ? 0.0051 : 1e-5 * query->length;
    *text = end;
    return true;
}

static double length_found(Search *search, const Query *query, Path *path) {
    search_start(search, query->start, query->goal);
    if (search_advance(search, UINT64_MAX) != SEARCH_FOUND || !search_path(search, path))
        return 0; /* as the files write "no path" */
    return path_length(path);
}

static void check_queries(const Map *map, const char *scenario, const char *spec, int every) {
    Search *search = search_create(&(SearchSetup){.grid = &map->walls, .spec = spec_of(spec)});
    Path path = {0};
    int count = 0;
    for (Query query; next_query(&scenario, &query); count++) {
        if (count % every == 0 &&
            fabs(length_found(search, &query, &path) - query.length) > query.precision)
            ck_abort_msg("%s on %s, query %d: not %f", spec, map->name, count + 1, query.length);
    }
    ck_assert_int_ge(count, 160);
    path_free(&path);
    search_destroy(search);
}

START_TEST(lengths_are_the_published_ones) {
    const char *file = shared_file(text_of("data/movingai/%s.map", MAPS[_i]));
    if (file == NULL)
        return;
    const char *text = read_file(file);
    const char *scenario = read_file(text_of("%s.scen", file));
    Query first;
    ck_assert(next_query(&(const char *){scenario}, &first));
    const LoadOptions options = {
        .has_start = true, .has_goal = true, .start = first.start, .goal = first.goal};
    Map map;
    Notice notice;
    Error error;
    ck_assert_msg(map_parse(MAPS[_i], text, strlen(text), &options, &map, &notice, &error), "%s",
                  error.text);
    check_queries(&map, scenario, "jps", 1);
    check_queries(&map, scenario, "cell-astar", 50);
    map_free(&map);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, lengths_are_the_published_ones, 0, COUNT_OF(MAPS));
}
