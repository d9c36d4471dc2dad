/* The start and goal that are written beside a grid, and in which order their numbers come. */
#include "formats/endpoints/pairs.h"

#include <stdio.h>

static const char *const ORDER_NAMES[] = {"", "xy", "row-col", "xy1", "row-col1"};

/* The pairs beside the grid, matched to the endpoints. */
typedef struct {
    MapReading *reading;
    KnownEnds marked;
    Stated stated[END_COUNT];
    bool by_place; /* neither has a label, so the first is the start */
} StatedEnds;

static bool is_row_first(Stated stated, PairOrder order) {
    return !stated.named && (order == PAIRS_ROW_COL || order == PAIRS_ROW_COL_FROM_1);
}

Point stated_cell(Stated stated, PairOrder order) {
    const Point pair = stated.pair;
    const int32_t origin = order >= PAIRS_XY_FROM_1;
    const bool row_first = is_row_first(stated, order);
    return (Point){(row_first ? pair.y : pair.x) - origin, (row_first ? pair.x : pair.y) - origin};
}

static bool could_be(Stated pair, Point cell) {
    for (PairOrder order = PAIRS_XY; order <= PAIRS_ROW_COL_FROM_1; order++) {
        if (point_equal(stated_cell(pair, order), cell))
            return true;
    }
    return false;
}

/* A lone pair repeats a mark, or else is the first endpoint that the file lacks. */
static End end_for_lone_pair(const StatedEnds *pairs, Stated pair) {
    for (End end = END_START; end < END_COUNT; end++) {
        if (pairs->marked.has[end] && could_be(pair, pairs->marked.at[end]))
            return end;
    }
    return pairs->marked.has[END_START] || pairs->stated[END_START].line > 0 ? END_GOAL : END_START;
}

static bool match_pairs(StatedEnds *pairs, const Captions *captions) {
    MapReading *reading = pairs->reading;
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
    pairs->by_place = count == END_COUNT;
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
static End first_misfit(const StatedEnds *pairs, PairOrder order) {
    for (End end = END_START; end < END_COUNT; end++) {
        const Point cell = stated_cell(pairs->stated[end], order);
        if (pairs->stated[end].line > 0 &&
            (is_solid(pairs->reading->map, cell) ||
             (pairs->marked.has[end] && !point_equal(cell, pairs->marked.at[end]))))
            return end;
    }
    return END_COUNT;
}

static bool fits(const StatedEnds *pairs, PairOrder order) {
    return first_misfit(pairs, order) == END_COUNT;
}

/* The order that fits most grids of the file; of equals, the first that fits this grid. */
static PairOrder best_order(const StatedEnds *pairs) {
    const MapReading *reading = pairs->reading;
    PairOrder best = PAIRS_XY;
    int64_t highest = INT64_MIN;
    for (PairOrder order = PAIRS_XY; order <= PAIRS_ROW_COL_FROM_1; order++) {
        const int64_t score =
            2 * (int64_t)reading->votes.margins[GUESS_PAIRS + order] + fits(pairs, order);
        best = score > highest ? order : best;
        highest = score > highest ? score : highest;
    }
    return best;
}

static bool refuse_misfit(const StatedEnds *pairs, PairOrder order) {
    const Grid *walls = &pairs->reading->map->walls;
    const End end = first_misfit(pairs, order);
    const PairOrder better = best_order(pairs);
    if (end == END_COUNT)
        return REFUSE(pairs->reading, 0,
                      "the coordinates of the file's other grids look 1-based: --pairs %s",
                      ORDER_NAMES[better]);
    const Stated *stated = &pairs->stated[end];
    const Point cell = stated_cell(*stated, order);
    char cause[64] = "is not where the grid marks it";
    if (!grid_has_cell(walls, cell))
        snprintf(cause, sizeof cause, "is off the %dx%d grid", walls->width, walls->height);
    else if (is_solid(pairs->reading->map, cell))
        snprintf(cause, sizeof cause, "is inside a wall");
    if (!fits(pairs, better))
        return REFUSE(pairs->reading, stated->line, "the %s, %d %d, %s; --%s gives another",
                      end_name(end), stated->pair.x, stated->pair.y, cause, end_name(end));
    return REFUSE(pairs->reading, stated->line, "the %s, %d %d, %s; the file looks %s: --pairs %s",
                  end_name(end), stated->pair.x, stated->pair.y, cause,
                  better >= PAIRS_XY_FROM_1 ? "1-based" : "to have another order",
                  ORDER_NAMES[better]);
}

static void vote(const StatedEnds *pairs, PairOrder stated) {
    Votes *ballot = pairs->reading->ballot;
    ballot->stated = ballot->stated != PAIRS_UNSTATED ? ballot->stated : stated;
    for (PairOrder order = PAIRS_XY; order <= PAIRS_ROW_COL_FROM_1; order++)
        reading_guesses(pairs->reading, (MapGuess)(GUESS_PAIRS + order), fits(pairs, order));
}

static void note_reading(const StatedEnds *pairs, PairOrder guessed) {
    const Stated *start = &pairs->stated[END_START], *goal = &pairs->stated[END_GOAL];
    if (guessed != PAIRS_UNSTATED)
        ASSUME(pairs->reading, "the %s from line %zu, read as %s from 0 (--pairs %s changes that)",
               start->line == 0  ? "goal comes"
               : goal->line == 0 ? "start comes"
                                 : "start and goal come",
               start->line > 0 ? start->line : goal->line, guessed == PAIRS_XY ? "x y" : "row col",
               ORDER_NAMES[guessed == PAIRS_XY ? PAIRS_ROW_COL : PAIRS_XY]);
    if (pairs->by_place && start->line > 0 && goal->line > 0 && !pairs->marked.has[END_START] &&
        !pairs->marked.has[END_GOAL])
        ASSUME(pairs->reading,
               "the first pair, %d %d, is taken for the start and the second for the goal (--start "
               "and --goal change that)",
               start->pair.x, start->pair.y);
}

static void note_layout(const StatedEnds *pairs, PairOrder order) {
    FileLayout *layout = pairs->reading->layout;
    layout->order = order;
    layout->origin = order >= PAIRS_XY_FROM_1;
    for (End end = END_START; end < END_COUNT; end++)
        layout_note_pair(layout, end == END_START ? SLOT_START_X : SLOT_GOAL_X,
                         pairs->stated[end].texts, is_row_first(pairs->stated[end], order));
}

bool pairs_take(MapReading *reading, const Captions *captions, KnownEnds *ends) {
    StatedEnds pairs = {.reading = reading, .marked = *ends};
    if (!match_pairs(&pairs, captions))
        return false;
    const LoadOptions *options = reading->options;
    bool needed = false;
    bool unnamed = false;
    for (End end = END_START; end < END_COUNT; end++) {
        if (end == END_START ? options->has_start : options->has_goal)
            pairs.stated[end].line = 0;
        needed |= pairs.stated[end].line > 0 && !ends->has[end];
        unnamed |= pairs.stated[end].line > 0 && !pairs.stated[end].named;
    }
    if (reading->ballot != NULL)
        vote(&pairs, captions->order);
    const PairOrder given = options->pairs != PAIRS_UNSTATED    ? options->pairs
                            : captions->order != PAIRS_UNSTATED ? captions->order
                                                                : reading->votes.stated;
    const PairOrder order = given != PAIRS_UNSTATED ? given : best_order(&pairs);
    /* Counting from 1 is never guessed, unless the marks confirm it. */
    if (given == PAIRS_UNSTATED && needed && order >= PAIRS_XY_FROM_1)
        return refuse_misfit(&pairs, PAIRS_XY);
    if (!fits(&pairs, order))
        return refuse_misfit(&pairs, order);
    for (End end = END_START; end < END_COUNT; end++) {
        if (pairs.stated[end].line > 0)
            ends_set(ends, end, stated_cell(pairs.stated[end], order));
    }
    if (reading->layout != NULL)
        note_layout(&pairs, order);
    note_reading(&pairs, needed && unnamed && given == PAIRS_UNSTATED ? order : PAIRS_UNSTATED);
    return true;
}
