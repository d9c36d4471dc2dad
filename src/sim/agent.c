/* The agent in the fog. */
#include "sim/agent.h"

#include "base/compiler.h"
#include "grid/moves.h"

#include <assert.h>

/* The bits of a grid_block, which is the 3x3 block of cells around the agent, row by row. */
enum {
    SEES_NORTH_WEST = 1 << 0,
    SEES_NORTH = 1 << 1,
    SEES_NORTH_EAST = 1 << 2,
    SEES_WEST = 1 << 3,
    SEES_EAST = 1 << 5,
    SEES_SOUTH_WEST = 1 << 6,
    SEES_SOUTH = 1 << 7,
    SEES_SOUTH_EAST = 1 << 8,

    SEES_SIDES = SEES_NORTH | SEES_WEST | SEES_EAST | SEES_SOUTH,
    SEES_CORNERS = SEES_NORTH_WEST | SEES_NORTH_EAST | SEES_SOUTH_WEST | SEES_SOUTH_EAST
};

/* The neighbours that each kind of sensing sees. */
static const uint32_t VIEWS[] = {
    [SENSE_4] = SEES_SIDES, [SENSE_8] = SEES_SIDES | SEES_CORNERS, [SENSE_BUMP] = 0};

/* Returns the cell that the lowest bit of a view stands for. */
static Point first_cell_of(const Agent *agent, uint32_t view) {
    const int bit = lowest_bit(view);
    return (Point){agent->at.x + bit % 3 - 1, agent->at.y + bit / 3 - 1};
}

/* Returns the view that holds only the neighbour in one direction. */
static uint32_t view_toward(Direction move) {
    const Point in_block = point_step((Point){1, 1}, move);
    return UINT32_C(1) << (3 * in_block.y + in_block.x);
}

static void remember_view(Agent *agent) {
    grid_set(&agent->visited, agent->at, true);
    grid_set(&agent->seen, agent->at, true);
    for (uint32_t view = VIEWS[agent->sense]; view != 0; view &= view - 1) {
        const Point cell = first_cell_of(agent, view);
        if (grid_has_cell(&agent->seen, cell))
            grid_set(&agent->seen, cell, true);
    }
}

/* Learns of the walls in a view that it did not know. Returns false when memory runs out. */
static ALWAYS_INLINE bool look_at(Agent *agent, uint32_t view) {
    uint32_t found =
        grid_block(agent->walls, agent->at) & ~grid_block(&agent->belief, agent->at) & view;
    if (found != 0 && agent->news_count + DIRECTION_COUNT > agent->news_capacity) {
        Point *news = memory_grow(agent->meter, agent->news, &agent->news_capacity,
                                  agent->news_count + DIRECTION_COUNT, sizeof *news);
        if (news == NULL)
            return false;
        agent->news = news;
    }
    for (; found != 0; found &= found - 1) {
        const Point wall = first_cell_of(agent, found);
        grid_set(&agent->belief, wall, true);
        agent->news[agent->news_count++] = wall;
    }
    return true;
}

static bool sense(Agent *agent) {
    if (agent->recall == KEEP_EVERYTHING)
        remember_view(agent);
    return look_at(agent, VIEWS[agent->sense]);
}

bool agent_init(Agent *agent, const Map *map, const Spec *spec, Point start, Recall recall,
                Meter *meter) {
    *agent = (Agent){.walls = &map->walls,
                     .sense = spec->sense,
                     .replan = spec->replan,
                     .meter = meter,
                     .recall = recall,
                     .plans_are_shortest = spec->weight <= 1,
                     .start = start,
                     .at = start};
    const int32_t width = map->walls.width;
    const int32_t height = map->walls.height;
    if (!grid_init(&agent->belief, width, height, meter))
        return false;
    if (map->known.words != NULL)
        grid_assign(&agent->belief, &map->known);
    if (recall == KEEP_EVERYTHING && !(grid_init(&agent->seen, width, height, meter) &&
                                       grid_init(&agent->visited, width, height, meter)))
        return false;
    return sense(agent);
}

void agent_free(Agent *agent) {
    grid_free(&agent->belief);
    grid_free(&agent->seen);
    grid_free(&agent->visited);
    memory_free(agent->news);
    memory_free(agent->trail);
    *agent = (Agent){0};
}

void agent_report(Agent *agent, Planner *planner) {
    planner->new_walls = agent->news;
    planner->new_wall_count = agent->news_count;
    agent->news_count = 0;
}

/* Returns how far along the plan a wall next to the agent may lie. A shortest path visits a
 * neighbouring cell at once or never, and a diagonal one within two moves, unless walls bar both
 * ways round the corner. */
static uint32_t moves_to_check(const Agent *agent, Point wall) {
    const Point at = agent->at;
    if (!agent->plans_are_shortest)
        return UINT32_MAX;
    if (wall.x == at.x || wall.y == at.y)
        return 1;
    const bool barred = grid_blocked(&agent->belief, (Point){wall.x, at.y}) &&
                        grid_blocked(&agent->belief, (Point){at.x, wall.y});
    return barred ? UINT32_MAX : 2;
}

static bool plan_meets(const Agent *agent, const Planner *planner, Point wall) {
    Point cell = agent->at;
    uint32_t moves = moves_to_check(agent, wall);
    for (uint32_t step = agent->plan_step; moves > 0 && step < planner->plan_length; step++) {
        cell = point_step(cell, planner_ops(planner)->next_move(planner, cell, step));
        if (point_equal(cell, wall))
            return true;
        moves--;
    }
    return false;
}

static bool extend_trail(Agent *agent, Direction move) {
    if (agent->moves > 0 && agent->heading != move)
        agent->turns++;
    agent->heading = move;
    if (agent->recall == KEEP_NOTHING) {
        agent->moves++;
        return true;
    }
    if (agent->moves == agent->trail_capacity) {
        uint8_t *trail =
            memory_grow(agent->meter, agent->trail, &agent->trail_capacity, agent->moves + 1, 1);
        if (trail == NULL)
            return false;
        agent->trail = trail;
    }
    agent->trail[agent->moves++] = (uint8_t)move;
    return true;
}

void agent_take_plan(Agent *agent, const Planner *planner) {
    const PlannerOps *ops = planner_ops(planner);
    agent->plan_step = 0;
    agent->has_plan = ops->keeps_plan == NULL || ops->keeps_plan(planner, 0);
}

static bool try_to_enter(Agent *agent, Direction move) {
    const Point next = point_step(agent->at, move);
    if (agent->sense == SENSE_BUMP && grid_blocked(agent->walls, next))
        return look_at(agent, view_toward(move));
    agent->at = next;
    agent->plan_step++;
    return extend_trail(agent, move) && sense(agent);
}

bool agent_move(Agent *agent, const Planner *planner) {
    const PlannerOps *ops = planner_ops(planner);
    const size_t old_news = agent->news_count;
    assert(agent->has_plan);
    if (!try_to_enter(agent, ops->next_move(planner, agent->at, agent->plan_step)))
        return false;

    for (size_t i = old_news; !agent->obstacle.exists && i < agent->news_count; i++) {
        if (plan_meets(agent, planner, agent->news[i]))
            agent->obstacle =
                (Obstacle){true, agent->news[i], planner->plan_length - agent->plan_step};
    }
    if (ops->keeps_plan != NULL) {
        agent->has_plan = ops->keeps_plan(planner, agent->plan_step);
        return true;
    }
    if (CHECKS_COSTLY_INVARIANTS)
        assert(agent->plan_step <= planner->plan_length &&
               !grid_blocked(&agent->belief, agent->at));
    agent->has_plan = agent->replan == REPLAN_BLOCKED && !agent->obstacle.exists &&
                      agent->plan_step < planner->plan_length;
    return true;
}

bool agent_trail(const Agent *agent, Path *path) {
    Point cell = agent->start;
    bool ok = path_add(path, point_spot(cell));
    for (size_t i = 0; ok && i < agent->moves; i++) {
        cell = point_step(cell, (Direction)agent->trail[i]);
        ok = path_add(path, point_spot(cell));
    }
    return ok;
}
