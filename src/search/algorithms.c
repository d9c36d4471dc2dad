/* The table of algorithms. */
#include "search/algorithms.h"

#include "base/compiler.h"

#include <strings.h>

static const Algorithm *const ALGORITHMS[] = {
    &forward_algorithm, &backward_algorithm,   &adaptive_algorithm,    &rtaa_algorithm,
    &mpaa_algorithm,    &dstar_lite_algorithm, &astar_algorithm,       &astar_smooth_algorithm,
    &theta_algorithm,   &lazy_theta_algorithm, &field_dstar_algorithm, &visibility_algorithm,
    &anya_algorithm,    &cell_astar_algorithm, &jps_algorithm,         &bfs_algorithm,
    &dfs_algorithm,     &dijkstra_algorithm,   &greedy_algorithm,      &bidirectional_algorithm,
    &ida_algorithm,
};

size_t algorithm_count(void) {
    return COUNT_OF(ALGORITHMS);
}

const Algorithm *algorithm_at(size_t index) {
    return index < algorithm_count() ? ALGORITHMS[index] : NULL;
}

const Algorithm *algorithm_find(const char *name) {
    for (size_t i = 0; i < algorithm_count(); i++) {
        const char *alias = ALGORITHMS[i]->alias;
        if (strcasecmp(ALGORITHMS[i]->name, name) == 0 ||
            (alias != NULL && strcasecmp(alias, name) == 0))
            return ALGORITHMS[i];
    }
    return NULL;
}

const Algorithm *algorithm_for_map(const Map *map) {
    if (map_has_terrain(map) || map->rules[0] != '\0')
        return &cell_astar_algorithm;
    return map->format == MAP_VERTEX ? &theta_algorithm : &forward_algorithm;
}
