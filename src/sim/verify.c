/* Checks an algorithm's promises as it runs. */
#include "sim/verify.h"

#include "grid/flood.h"

#include <math.h>

static const double ROUNDING = 1e-9;

void verifier_free(Verifier *verifier) {
    memory_free(verifier->expanded);
    *verifier = (Verifier){0};
}

void verifier_note(Verifier *verifier, const Node *node) {
    if (node->is_interval)
        return;
    Point *expanded = memory_grow(NULL, verifier->expanded, &verifier->capacity,
                                  verifier->count + 1, sizeof *expanded);
    if (expanded == NULL) {
        verifier->out_of_memory = true;
        return;
    }
    verifier->expanded = expanded;
    expanded[verifier->count++] = node->at;
}

static int compare_points(const void *left, const void *right) {
    const Point *a = left;
    const Point *b = right;
    return a->y != b->y ? a->y - b->y : a->x - b->x;
}

static bool check_repeats(Verifier *verifier, const Spec *spec, Error *error) {
    if (spec->reopen || spec->algorithm->deepens || verifier->count == 0)
        return true;
    /* A repair may expand a cell once to forget its old g, and once more to settle the new. */
    const size_t allowed = spec->algorithm->repairs_its_tree ? 2 : 1;
    Point *expanded = verifier->expanded;
    qsort(expanded, verifier->count, sizeof *expanded, compare_points);
    for (size_t i = allowed; i < verifier->count; i++) {
        if (point_equal(expanded[i], expanded[i - allowed]))
            return FAIL(error, "%d,%d was expanded %zu times in one search", expanded[i].x,
                        expanded[i].y, allowed + 1);
    }
    return true;
}

/* Only expanded cells learn, so only their edges can have gone wrong. */
static bool check_consistency(const Verifier *verifier, const Search *search, Error *error) {
    for (size_t i = 0; i < verifier->count; i++) {
        const Node node = search_node(search, verifier->expanded[i]);
        for (Direction move = EAST; move <= NORTH; move++) {
            const Node next = search_node(search, point_step(node.at, move));
            if (!grid_blocked(search->setup.grid, next.at) &&
                fabs(node.h - next.h) > fmax(1, search->setup.spec.weight) + ROUNDING)
                return FAIL(error, "h is %g at %d,%d but %g at its neighbour %d,%d", node.h,
                            node.at.x, node.at.y, next.h, next.at.x, next.at.y);
        }
    }
    return true;
}

static Point cell_at(const Path *path, size_t i) {
    return (Point){(int32_t)path->spots[i].x, (int32_t)path->spots[i].y};
}

static bool check_ends(const Search *search, const Path *path, Error *error) {
    const bool partial = spec_takes(&search->setup.spec, OPTION_LOOKAHEAD);
    if (path->count == 0 || !point_equal(cell_at(path, 0), search->start) ||
        (!partial && !point_equal(cell_at(path, path->count - 1), search->goal)))
        return FAIL(error, "the path does not lead from the start to the goal");
    return true;
}

static bool check_plan(const Search *search, const Path *plan, Error *error) {
    const Grid *belief = search->setup.grid;
    const bool found = search->status == SEARCH_FOUND;
    for (size_t i = 1; found && i < plan->count; i++) {
        const Point cell = cell_at(plan, i);
        if (grid_blocked(belief, cell) || point_manhattan(cell, cell_at(plan, i - 1)) != 1)
            return FAIL(error, "the plan cannot move to %d,%d", cell.x, cell.y);
    }
    double shortest = 0;
    const Point end = found ? cell_at(plan, plan->count - 1) : search->goal;
    if (!flood_distance(belief, FLOOD_STRAIGHT, search->start, end, &shortest))
        return FAIL_MEMORY(error);
    if (!found && isfinite(shortest))
        return FAIL(error, "the search gave up, but there is a plan of %g moves", shortest);
    if (found && (double)(plan->count - 1) > shortest * fmax(1, search->setup.spec.weight))
        return FAIL(error, "the plan has %zu moves, but %g are enough", plan->count - 1, shortest);
    return true;
}

static bool check_search(Verifier *verifier, const Search *search, const Path *path, Error *error) {
    const Spec *spec = &search->setup.spec;
    if (verifier->out_of_memory)
        return FAIL_MEMORY(error);
    if (!check_repeats(verifier, spec, error))
        return false;
    if (search->status == SEARCH_FOUND && !check_ends(search, path, error))
        return false;
    if (!spec->algorithm->world->has_agent)
        return true;
    return check_plan(search, path, error) && check_consistency(verifier, search, error);
}

bool verifier_judge(Verifier *verifier, const Search *search, const Path *path, Error *error) {
    const bool ok = check_search(verifier, search, path, error);
    verifier->count = 0;
    return ok;
}
