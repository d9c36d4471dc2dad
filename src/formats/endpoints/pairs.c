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

/* Returns the number that an order gives to the first row and column. */
static int32_t origin_of(PairOrder order) {
    return order == PAIRS_XY_FROM_1 || order == PAIRS_ROW_COL_FROM_1 ? 1 : 0;
}

Point stated_cell(Stated stated, PairOrder order) {
    const Point pair = stated.pair;
    const int32_t origin = origin_of(order);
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

/* Copies the pairs without a label, but for one that gives the grid's size, and returns how many it
 * copied. The size comes first, or anywhere among three. Counted from 1, the last cell looks like
 * the size, so there two pairs are both endpoints. */
static size_t bare_endpoints(const Captions *captions, Point size, PairOrder order, Stated *bare) {
    bool seeking_size = origin_of(order) == 0 || captions->bare_count != END_COUNT;
    size_t count = 0;
    for (size_t i = 0; i < captions->bare_count; i++) {
        const bool may_be_size = i == 0 || captions->bare_count == COUNT_OF(captions->bare);
        if (seeking_size && may_be_size && pair_is_size(captions->bare[i].pair, size))
            seeking_size = false;
        else
            bare[count++] = captions->bare[i];
    }
    return count;
}

/* Decides which pair is the start and which the goal, and refuses any that is left over. */
static bool match_pairs(StatedEnds *pairs, const Captions *captions) {
    MapReading *reading = pairs->reading;
    const Point size = {reading->map->walls.width, reading->map->walls.height};
    Stated bare[COUNT_OF(captions->bare)];
    const size_t count = bare_endpoints(captions, size, reading->options->pairs, bare);
    pairs->by_place = count == END_COUNT;
    pairs->stated[END_START] = captions->labelled[ABOUT_START];
    pairs->stated[END_GOAL] = captions->labelled[ABOUT_GOAL];
    size_t surplus_line = count > END_COUNT ? bare[END_COUNT].line : captions->surplus_line;
    for (size_t i = 0; i < count && surplus_line == 0; i++) {
        const End end = count == 1 ? end_for_lone_pair(pairs, bare[i]) : (End)i;
        if (pairs->stated[end].line > 0)
            surplus_line = bare[i].line;
        pairs->stated[end] = bare[i];
    }
    if (surplus_line > 0)
        return REFUSE(reading, surplus_line,
                      "more coordinates than a start, a goal and the size, %dx%d", size.x, size.y);
    return true;
}

/* Returns the first endpoint whose pair, read in this order, is no free cell or contradicts its
 * mark; or END_COUNT if both fit. */
static End first_misfit(const StatedEnds *pairs, PairOrder order) {
    for (End end = END_START; end < END_COUNT; end++) {
        const Point cell = stated_cell(pairs->stated[end], order);
        if (pairs->stated[end].line > 0 &&
            (map_is_solid(pairs->reading->map, cell) ||
             (pairs->marked.has[end] && !point_equal(cell, pairs->marked.at[end]))))
            return end;
    }
    return END_COUNT;
}

static bool fits(const StatedEnds *pairs, PairOrder order) {
    return first_misfit(pairs, order) == END_COUNT;
}

/* Returns the order that fits most grids of the file. Of equal ones, it takes the first that fits
 * this grid. */
static PairOrder best_order(const StatedEnds *pairs) {
    const int32_t *margins = &pairs->reading->votes.margins[GUESS_PAIRS];
    PairOrder best = PAIRS_XY;
    for (PairOrder order = PAIRS_ROW_COL; order <= PAIRS_ROW_COL_FROM_1; order++) {
        const bool tied = margins[order] == margins[best];
        if (margins[order] > margins[best] || (tied && fits(pairs, order) && !fits(pairs, best)))
            best = order;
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
    else if (map_is_solid(pairs->reading->map, cell))
        snprintf(cause, sizeof cause, "is inside a wall");
    if (!fits(pairs, better))
        return REFUSE(pairs->reading, stated->line, "the %s, %d %d, %s; --%s gives another",
                      end_name(end), stated->pair.x, stated->pair.y, cause, end_name(end));
    return REFUSE(pairs->reading, stated->line, "the %s, %d %d, %s; the file looks %s: --pairs %s",
                  end_name(end), stated->pair.x, stated->pair.y, cause,
                  origin_of(better) == 1 ? "1-based" : "to have another order",
                  ORDER_NAMES[better]);
}

static void vote(const StatedEnds *pairs, PairOrder stated) {
    Votes *ballot = pairs->reading->ballot;
    if (ballot->stated == PAIRS_UNSTATED)
        ballot->stated = stated;
    for (PairOrder order = PAIRS_XY; order <= PAIRS_ROW_COL_FROM_1; order++)
        reading_guesses(pairs->reading, (MapGuess)(GUESS_PAIRS + order), fits(pairs, order));
}

static void note_reading(const StatedEnds *pairs, PairOrder guessed) {
    const Stated *start = &pairs->stated[END_START], *goal = &pairs->stated[END_GOAL];
    const char *subject = "start and goal come";
    if (start->line == 0)
        subject = "goal comes";
    else if (goal->line == 0)
        subject = "start comes";
    if (guessed != PAIRS_UNSTATED)
        ASSUME(pairs->reading, "the %s from line %zu, read as %s from 0 (--pairs %s changes that)",
               subject, start->line > 0 ? start->line : goal->line,
               guessed == PAIRS_XY ? "x y" : "row col",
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
    layout->origin = origin_of(order);
    for (End end = END_START; end < END_COUNT; end++)
        layout_note_pair(layout, end == END_START ? SLOT_START_X : SLOT_GOAL_X,
                         pairs->stated[end].texts, is_row_first(pairs->stated[end], order));
}

bool pairs_take(MapReading *reading, const Captions *captions, KnownEnds *ends) {
    StatedEnds pairs = {.reading = reading, .marked = *ends};
    if (!match_pairs(&pairs, captions))
        return false;
    const LoadOptions *options = reading->options;
    bool needed = false;  /* some pair gives an endpoint that has no mark */
    bool unnamed = false; /* some pair does not name its axes */
    for (End end = END_START; end < END_COUNT; end++) {
        if (end == END_START ? options->has_start : options->has_goal)
            pairs.stated[end].line = 0;
        if (pairs.stated[end].line > 0 && !ends->has[end])
            needed = true;
        if (pairs.stated[end].line > 0 && !pairs.stated[end].named)
            unnamed = true;
    }
    if (reading->ballot != NULL)
        vote(&pairs, captions->order);
    /* The user's word on the order comes first, then this grid's, then another grid's. */
    PairOrder given = options->pairs;
    if (given == PAIRS_UNSTATED)
        given = captions->order;
    if (given == PAIRS_UNSTATED)
        given = reading->votes.stated;
    const PairOrder order = given != PAIRS_UNSTATED ? given : best_order(&pairs);
    /* Counting from 1 is never guessed, unless the marks confirm it. */
    if (given == PAIRS_UNSTATED && needed && origin_of(order) == 1)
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
