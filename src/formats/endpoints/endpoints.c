/* The start and goal of a cell map. */
#include "formats/endpoints/endpoints.h"

#include "formats/endpoints/far_apart.h"

#include <stdio.h>

static const char *const ORDER_NAMES[] = {"", "xy", "row-col", "xy1", "row-col1"};

/* The pairs beside the grid, matched to the endpoints. */
typedef struct {
    Reading *reading;
    Ends marked;
    Stated stated[END_COUNT];
} Pairs;

static Point cell_of(Stated stated, PairOrder order) {
    const Point pair = stated.pair;
    const int32_t origin = order >= PAIRS_XY_FROM_1;
    const bool row_first =
        !stated.named && (order == PAIRS_ROW_COL || order == PAIRS_ROW_COL_FROM_1);
    return (Point){(row_first ? pair.y : pair.x) - origin, (row_first ? pair.x : pair.y) - origin};
}

static bool could_be(Stated pair, Point cell) {
    for (PairOrder order = PAIRS_XY; order <= PAIRS_ROW_COL_FROM_1; order++) {
        if (point_equal(cell_of(pair, order), cell))
            return true;
    }
    return false;
}

/* A lone pair repeats a mark, or else is the first endpoint that the file lacks. */
static End end_for_lone_pair(const Pairs *pairs, Stated pair) {
    for (End end = END_START; end < END_COUNT; end++) {
        if (pairs->marked.has[end] && could_be(pair, pairs->marked.at[end]))
            return end;
    }
    return pairs->marked.has[END_START] || pairs->stated[END_START].line > 0 ? END_GOAL : END_START;
}

static bool match_pairs(Pairs *pairs, const Captions *captions) {
    Reading *reading = pairs->reading;
    const Point size = {reading->map->walls.width, reading->map->walls.height};
    const bool two_ends = reading->options->pairs >= PAIRS_XY_FROM_1 && captions->bare_count == 2;
    Stated bare[COUNT_OF(captions->bare)];
    size_t count = 0;
    bool sized = two_ends;
    for (size_t i = 0; i < captions->bare_count; i++) {
        if (!sized && (i == 0 || captions->bare_count == 3) &&
            pair_is_size(captions->bare[i].pair, size))
            sized = true;
        else
            bare[count++] = captions->bare[i];
    }
    size_t surplus = count > END_COUNT ? bare[END_COUNT].line : captions->surplus_line;
    pairs->stated[END_START] = captions->labelled[ABOUT_START];
    pairs->stated[END_GOAL] = captions->labelled[ABOUT_GOAL];
    for (size_t i = 0; i < count && surplus == 0; i++) {
        Stated *slot = &pairs->stated[count == 1 ? end_for_lone_pair(pairs, bare[i]) : i];
        surplus = slot->line > 0 ? bare[i].line : 0;
        *slot = bare[i];
    }
    return surplus == 0 ||
           REFUSE(reading, surplus, "more coordinates than a start, a goal and the size, %dx%d",
                  size.x, size.y);
}

/* The first endpoint whose pair, so read, is no free cell or contradicts its mark. */
static End first_misfit(const Pairs *pairs, PairOrder order) {
    for (End end = END_START; end < END_COUNT; end++) {
        const Point cell = cell_of(pairs->stated[end], order);
        if (pairs->stated[end].line > 0 &&
            (grid_blocked(&pairs->reading->map->walls, cell) ||
             (pairs->marked.has[end] && !point_equal(cell, pairs->marked.at[end]))))
            return end;
    }
    return END_COUNT;
}

static PairOrder fitting_order(const Pairs *pairs, PairOrder first, PairOrder last) {
    for (PairOrder order = first; order <= last; order++) {
        if (first_misfit(pairs, order) == END_COUNT)
            return order;
    }
    return PAIRS_UNSTATED;
}

static bool refuse_misfit(const Pairs *pairs, PairOrder order) {
    const Grid *walls = &pairs->reading->map->walls;
    const End end = first_misfit(pairs, order);
    const Stated *stated = &pairs->stated[end];
    const Point cell = cell_of(*stated, order);
    char cause[64] = "is not where the grid marks it";
    if (!grid_has_cell(walls, cell))
        snprintf(cause, sizeof cause, "is off the %dx%d grid", walls->width, walls->height);
    else if (grid_blocked(walls, cell))
        snprintf(cause, sizeof cause, "is inside a wall");
    const PairOrder better = fitting_order(pairs, PAIRS_XY, PAIRS_ROW_COL_FROM_1);
    if (better == PAIRS_UNSTATED)
        return REFUSE(pairs->reading, stated->line, "the %s, %d %d, %s; --%s gives another",
                      end_name(end), stated->pair.x, stated->pair.y, cause, end_name(end));
    return REFUSE(pairs->reading, stated->line, "the %s, %d %d, %s; the file looks %s: --pairs %s",
                  end_name(end), stated->pair.x, stated->pair.y, cause,
                  better >= PAIRS_XY_FROM_1 ? "1-based" : "to have another order",
                  ORDER_NAMES[better]);
}

static bool take_stated(Reading *reading, Ends marked, const Captions *captions, Ends *ends) {
    Pairs pairs = {.reading = reading, .marked = marked};
    if (!match_pairs(&pairs, captions))
        return false;
    const Ends typed = endpoints_typed(reading->options);
    bool needed = false;
    bool unnamed = false;
    for (End end = END_START; end < END_COUNT; end++) {
        if (typed.has[end])
            pairs.stated[end].line = 0;
        needed |= pairs.stated[end].line > 0 && !marked.has[end];
        unnamed |= pairs.stated[end].line > 0 && !pairs.stated[end].named;
    }
    const PairOrder given =
        reading->options->pairs != PAIRS_UNSTATED ? reading->options->pairs : captions->order;
    const bool open = given == PAIRS_UNSTATED;
    const PairOrder last = needed ? PAIRS_ROW_COL : PAIRS_ROW_COL_FROM_1;
    const PairOrder order = fitting_order(&pairs, open ? PAIRS_XY : given, open ? last : given);
    if (order == PAIRS_UNSTATED)
        return refuse_misfit(&pairs, open ? PAIRS_XY : given);
    for (End end = END_START; end < END_COUNT; end++) {
        if (pairs.stated[end].line > 0)
            ends_set(ends, end, cell_of(pairs.stated[end], order));
    }
    const bool start = pairs.stated[END_START].line > 0;
    const bool goal = pairs.stated[END_GOAL].line > 0;
    if (needed && open && unnamed)
        ASSUME(reading, "the %s from line %zu, read as %s from 0 (--pairs %s changes that)",
               start && goal ? "start and goal come"
               : start       ? "start comes"
                             : "goal comes",
               pairs.stated[start ? END_START : END_GOAL].line,
               order == PAIRS_XY ? "x y" : "row col",
               ORDER_NAMES[order == PAIRS_XY ? PAIRS_ROW_COL : PAIRS_XY]);
    return true;
}

static bool take_typed(Reading *reading, Ends *ends) {
    const Grid *walls = &reading->map->walls;
    const Ends typed = endpoints_typed(reading->options);
    for (End end = END_START; end < END_COUNT; end++) {
        const Point at = typed.at[end];
        if (!typed.has[end])
            continue;
        if (!grid_has_cell(walls, at))
            return REFUSE(reading, 0, "--%s %d,%d is off the grid, which runs from 0,0 to %d,%d",
                          end_name(end), at.x, at.y, walls->width - 1, walls->height - 1);
        if (grid_blocked(walls, at))
            return REFUSE(reading, 0, "--%s %d,%d is inside a wall", end_name(end), at.x, at.y);
        ends_set(ends, end, at);
    }
    return true;
}

static bool choose_missing(Reading *reading, Ends *ends) {
    const Grid *walls = &reading->map->walls;
    Point cell = {0, 0};
    if (!next_free_cell(walls, &cell))
        return REFUSE(reading, 0, "every cell is a wall");
    if (reading->options->any_endpoints) {
        *ends = (Ends){{true, true}, {cell, cell}};
        return true;
    }
    const bool neither = !ends->has[END_START] && !ends->has[END_GOAL];
    const End missing = ends->has[END_START] ? END_GOAL : END_START;
    Point *at = ends->at;
    if ((neither && !farthest_cell(walls, NULL, &at[END_GOAL])) ||
        !farthest_cell(walls, &at[missing == END_GOAL ? END_START : END_GOAL], &at[missing]))
        return REFUSE_MEMORY(reading);
    if (neither)
        ASSUME(reading,
               "no start or goal is given, so they are %d,%d and %d,%d, far apart in the largest "
               "open region (--start and --goal change that)",
               at[END_START].x, at[END_START].y, at[END_GOAL].x, at[END_GOAL].y);
    else
        ASSUME(reading, "no %s is given, so it is the farthest cell, %d,%d (--%s changes that)",
               end_name(missing), at[missing].x, at[missing].y, end_name(missing));
    return true;
}

bool endpoints_place(Reading *reading, Ends marked, const Captions *captions) {
    const LoadOptions *options = reading->options;
    const bool overridden = (options->has_start && options->has_goal) || options->any_endpoints;
    Ends ends = marked;
    if ((!overridden && !take_stated(reading, marked, captions, &ends)) ||
        !take_typed(reading, &ends))
        return false;
    if (!(ends.has[END_START] && ends.has[END_GOAL]) && !choose_missing(reading, &ends))
        return false;
    reading->map->start = ends.at[END_START];
    reading->map->goal = ends.at[END_GOAL];
    return true;
}
