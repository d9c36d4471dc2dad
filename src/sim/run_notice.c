/* What a run has to say about its endpoints. */
#include "sim/run.h"

#include <stdio.h>

Notice run_endpoint_notice(const Run *run) {
    const Map *map = run_map(run);
    const char *name = run_spec(run)->algorithm->name;
    const Point start = run_start(run);
    const Point goal = run_goal(run);
    const int32_t origin = map_origin(map);
    const Rules rules = spec_rules(run_spec(run), map);
    Point node;
    const bool start_is_free = rules_place_endpoint(&rules, map->start, &node);
    Notice notice = {""};
    if (map_is_beyond(map, map->goal))
        notice_add(&notice, "", "no move joins land and water, and the goal is %s",
                   map->afloat ? "on land" : "in the water");
    else if (!start_is_free || !rules_place_endpoint(&rules, map->goal, &node))
        snprintf(notice.text, sizeof notice.text,
                 "%s moves between cells, and no free cell touches the %s", name,
                 start_is_free ? "goal" : "start");
    else if (!point_equal(start, map->start) || !point_equal(goal, map->goal))
        snprintf(notice.text, sizeof notice.text,
                 "%s moves between cells, so it runs from %d,%d to %d,%d, the free cells at the "
                 "endpoints (--start and --goal change them)",
                 name, start.x + origin, start.y + origin, goal.x + origin, goal.y + origin);
    return notice;
}
