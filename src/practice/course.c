/* The course of lessons. */
#include "practice/course.h"

#include "practice/problem.h"

#include <assert.h>

static const Lesson LESSONS[LESSON_COUNT] = {
    {"Breadth-first search", "the open list as a queue", "bfs",
     "A search keeps an open list: the cells that it has reached but not yet looked beyond. To "
     "expand a cell is to close it and put its neighbours on that list. Each neighbour notes g, "
     "the cost of the way to it, and its parent, the cell that it was reached from. Breadth-first "
     "search always expands the cell that has waited longest, so it spreads in rings, and the "
     "first way to a cell has the fewest steps."},
    {"Dijkstra's algorithm", "when steps differ in cost", "dijkstra",
     "Here some cells have a price above 1, so the way with the fewest steps need not be the "
     "cheapest. Dijkstra's algorithm expands the open cell with the least g. While a cell is open, "
     "a cheaper way to it may still turn up, and then its g and its parent change. Once it is "
     "closed, its g is the least there is."},
    {"A*", "a guess of the cost to come", "cell-astar",
     "Dijkstra's algorithm spreads in all directions. A* adds h, an estimate of the cost from a "
     "cell to the goal, and expands the cell with the least f = g + h. This h is the cost if there "
     "were no walls, so it is never too high, and the path is still a shortest one. Steps may now "
     "be diagonal."},
    {"Ties", "which of equal f goes first", "cell-astar,moves=4",
     "On a grid many cells have the same f, so the rule for ties decides how much work A* does. "
     "Of two such cells, the one with the larger g has the smaller h: it looks nearer to the goal. "
     "Taking it first follows one promising way to its end, where the smaller g would try them "
     "all side by side. The path costs the same either way."},
    {"Replanning", "walls that the agent has yet to see", "forward",
     "Now an agent must walk to the goal, and it knows only the walls that it has seen. You can "
     "see the others, marked H, but its search takes them to be free. It plans with A*, walks "
     "until it finds a wall on its plan, and plans again from where it stands. This is Repeated "
     "Forward A*."},
    {"Backward", "searching from the goal", "backward",
     "Repeated Backward A* runs each search from the goal to the agent. So g is the cost from the "
     "goal, h estimates the distance to the agent, and the parents lead the agent to the goal. "
     "The walls that it knows lie near the agent, so the search meets them late, and often "
     "expands more cells than a forward one."},
    {"Adaptive A*", "learning a better h", "adaptive",
     "A search that finds a plan also shows that each closed cell s is at least g(goal) - g(s) "
     "from the goal, or there would be a shorter plan. Adaptive A* keeps that as the cell's new h. "
     "Finding more walls makes no way shorter, so this h is never too high, and later searches "
     "can pass over cells that only looked promising."},
    {"Theta*", "paths at any angle", "theta",
     "Here the nodes are vertices, the corners of cells, and a path may run at any angle. When "
     "Theta* expands a vertex, it asks whether that vertex's parent can see the neighbour. If so, "
     "it tries the straight line from the parent (path 2), whose cost is its length. If not, it "
     "tries the step from the vertex itself (path 1), as A* does."},
};

const Lesson *lesson_at(size_t number) {
    assert(number >= 1 && number <= LESSON_COUNT);
    return &LESSONS[number - 1];
}

void practice_free(Practice *practice) {
    quiz_free(&practice->quiz);
    map_free(&practice->made);
}

bool practice_begin(Practice *practice, Error *error) {
    practice_free(practice);
    if (practice->is_course &&
        !spec_parse(lesson_at(practice->lesson)->spec, &practice->spec, error))
        return false;
    const Map *map = practice->given;
    if (map == NULL) {
        practice->spec = problem_spec(&practice->spec);
        if (!problem_make(&practice->spec, practice->seed, 0, &practice->made, error))
            return false;
        map = &practice->made;
    }
    return quiz_init(&practice->quiz, map, &practice->spec, practice->only_next, error);
}

bool practice_another(Practice *practice, Error *error) {
    if (practice->given == NULL)
        practice->seed++;
    practice->given = NULL;
    return practice_begin(practice, error);
}

bool practice_take_lesson(Practice *practice, size_t lesson, Error *error) {
    practice->lesson = lesson;
    return practice_begin(practice, error);
}

bool practice_has_next_lesson(const Practice *practice) {
    return practice->is_course && practice->lesson < LESSON_COUNT;
}

Phrase practice_title(const Practice *practice) {
    Phrase title = {""};
    if (practice->is_course)
        phrase_add(&title, "Lesson %zu of %d: %s", practice->lesson, LESSON_COUNT,
                   lesson_at(practice->lesson)->title);
    else
        phrase_add(&title, "%s", practice->spec.algorithm->title);
    return title;
}
