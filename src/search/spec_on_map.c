/* What a spec comes to on one map, whose file may imply rules and whose cells may have prices. */
#include "search/spec.h"

#include <stdio.h>

/* Sets the moves and corners that the map's file implies, where the spec has not chosen its own.
 * Returns false if it cannot honour one. These rules are for the world of cells alone. */
static bool add_implied_rules(Spec *spec, const Map *map, Error *error) {
    if (map == NULL || map->rules[0] == '\0' || !spec_takes(spec, OPTION_MOVES))
        return true;
    Spec implied = spec_default(&cell_astar_algorithm);
    if (!spec_add_options(&implied, map->rules, error))
        return false;
    const Spec unset = spec_default(spec->algorithm);
    for (OptionId option = OPTION_MOVES; option <= OPTION_CORNERS; option++) {
        char value[OPTION_TEXT_SIZE];
        if (spec_differs(spec, &unset, option, value))
            continue;
        spec_get(&implied, option, value);
        if (!spec_set(spec, option, value, error))
            return false;
    }
    return true;
}

Spec spec_on_map(const Spec *spec, const Map *map) {
    Spec settled = *spec;
    Error refused;
    add_implied_rules(&settled, map, &refused);
    return settled;
}

bool spec_suits_map(const Spec *spec, const Map *map, Error *error) {
    Spec settled = *spec;
    Error cause;
    if (map_has_terrain(map) && !spec_takes(spec, OPTION_STEP_COST)) {
        spec_refuse(spec, "terrain", TAKES_CELL_RULES, &cause);
        return FAIL_AT(error, map->name, 0, "%s", cause.text);
    }
    if (add_implied_rules(&settled, map, &cause))
        return true;
    return FAIL_AT(error, map->name, 0,
                   "the file implies %s, but %s; moves=8,corners=never overrides it", map->rules,
                   cause.text);
}

Rules spec_rules(const Spec *spec, const Map *map) {
    const Spec settled = spec_on_map(spec, map);
    return settled_rules(&settled, map);
}

Notice spec_warning(const Spec *spec, const Map *map) {
    const Spec settled = spec_on_map(spec, map);
    const Rules rules = spec_rules(spec, map);
    const bool at_any_angle = rules.world->on_vertices && !spec->algorithm->keeps_to_edges;
    double excess = 1; /* the most by which h can overestimate, as a factor */
    if (settled.heuristic == HEURISTIC_MANHATTAN && rules_have_diagonals(&rules))
        excess = sqrt(2);
    else if (settled.heuristic == HEURISTIC_OCTILE && at_any_angle)
        excess = sqrt(4 - 2 * sqrt(2));
    Notice notice = {""};
    char name[OPTION_TEXT_SIZE];
    spec_get(&settled, OPTION_HEURISTIC, name);
    if (excess > 1 && excess * spec->weight > 1)
        notice_add(&notice, "",
                   "the %s heuristic is not admissible %s, so the path of %s may be longer than it "
                   "need be",
                   name, at_any_angle ? "at any angle" : "with diagonal moves",
                   spec->algorithm->name);
    return notice;
}

Spec spec_scaled(const Spec *spec, const Map *map) {
    Spec scaled = spec_on_map(spec, map);
    scaled.weight = fmin(scaled.weight * map_price_range(map).least_step, MAX_WEIGHT);
    return scaled;
}
