/* Whether any run on a map could have had the figures that a program reports.
 *
 * Every bound holds for every right program, whatever it senses and whenever it plans again,
 * whether or not it counts the root and the goal as expanded, and its first search as a replan. The
 * bounds on counts hold only for repeated A*, so they apply only to variants that are named as
 * such. */
#include "judge/results/run_bounds.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

static const char SMALLER_G_NAMES[] = "ming|smallerg|smallg";
static const char OTHER_REPEATED_NAMES[] = "maxg|largerg|largeg|fwd|forward|bwd|backward|adaptive";

static const char *const FIGURE_NAMES[FIGURE_COUNT] = {"length", "expanded", "generated", "replans",
                                                       "time"};

/* A length with diagonals may be rounded, or have been summed with 1.4 for each. */
static const double ROUNDED_SHARE = 0.985, ROUNDED_PLACES = 0.5;

typedef struct {
    const ReportedRun *run;
    const MapLimits *limits;
    const Counting *counting;
    double moves, expanded, replans; /* NAN where not given, so that no comparison holds */
    Impossibilities found;
} Audit;

static void object(Audit *audit, const char *field, const char *format, ...) PRINTF_LIKE(3, 4);

/* Only the first objection to a field is kept. */
static void object(Audit *audit, const char *field, const char *format, ...) {
    Impossibilities *found = &audit->found;
    for (size_t i = 0; i < found->count; i++) {
        if (found->at[i].field == field)
            return;
    }
    found->at[found->count].field = field;
    va_list args;
    va_start(args, format);
    vsnprintf(found->at[found->count].text, sizeof found->at[0].text, format, args);
    va_end(args);
    found->count++;
}

double run_moves(const ReportedRun *run, const Counting *counting) {
    const double length = run->figures[FIGURE_LENGTH], replans = run->figures[FIGURE_SEARCHES];
    if (run->found == FOUND_NO || length < 0 || counting->omits[FIGURE_LENGTH])
        return NAN;
    if (counting->length == COUNTS_CELLS_OF_PLANS)
        return length - replans;
    if (counting->length == COUNTS_CELLS_OF_REPLANS)
        return length - replans - 1;
    return counting->length == COUNTS_CELLS ? length - 1 : length;
}

static bool has_right_outcome(Audit *audit) {
    const ReportedRun *run = audit->run;
    const double optimal = audit->limits->optimal;
    const bool claims_path =
        run->found == FOUND_YES || (audit->moves > 0 && audit->counting->reports_failures);
    if (claims_path && isinf(optimal))
        object(audit, "found", "it reports a path, but walls cut the goal off from the start");
    else if (run->found == FOUND_NO && isfinite(optimal))
        object(audit, "found", "it reports no path, but there is one of %s %.10g",
               audit->limits->is_priced ? "cost" : "length", optimal);
    return audit->found.count == 0;
}

/* Returns a figure, or NAN if it is absent or is no such quantity at all. Beside "no path", a
 * negative one or 0 only fills its place. */
static double usable_figure(Audit *audit, ReportedFigure figure) {
    const double value = audit->run->figures[figure];
    if (isnan(value) || audit->counting->omits[figure] ||
        (audit->run->found == FOUND_NO && value <= 0))
        return NAN;
    const bool is_count =
        figure == FIGURE_LENGTH ? audit->limits->four_moves : figure != FIGURE_SECONDS;
    if (value >= 0 && (!is_count || value == floor(value)))
        return value;
    object(audit, FIGURE_NAMES[figure], "%s is %.10g, which %s", FIGURE_NAMES[figure], value,
           value < 0 ? "is negative" : "is no whole number");
    return NAN;
}

/* On a chessboard each move changes colour, so all trails between two cells are even or all odd. */
static void check_length(Audit *audit) {
    const MapLimits *limits = audit->limits;
    const char *field = FIGURE_NAMES[FIGURE_LENGTH];
    const double length = audit->run->figures[FIGURE_LENGTH];
    const double least =
        limits->four_moves ? limits->optimal : limits->optimal * ROUNDED_SHARE - ROUNDED_PLACES;
    if (isnan(audit->moves) || limits->is_priced || isinf(limits->optimal))
        return;
    if (audit->moves < least)
        object(audit, field, "length %.10g is too short: the shortest path has %.10g%s", length,
               limits->optimal, limits->four_moves ? " moves" : "");
    else if (limits->four_moves && fmod(audit->moves - limits->optimal, 2) != 0)
        object(audit, field,
               "length %.10g is off by an odd number: every trail has %.10g moves, or that and an "
               "even number more",
               length, limits->optimal);
}

/* A plan visits no cell twice. The agent leaves one only for a wall that it has just found, or for
 * another that is as short. With a single search, it must have walked its first plan to the end. */
static void check_replans(Audit *audit) {
    const MapLimits *limits = audit->limits;
    const char *field = FIGURE_NAMES[FIGURE_SEARCHES];
    const double free_cells = limits->cells - limits->walls;
    const double most_moves = (limits->walls + 1) * free_cells;
    if (audit->moves > most_moves)
        object(audit, FIGURE_NAMES[FIGURE_LENGTH],
               "length %.10g is too long: replanning reaches the goal here within %.10g moves",
               audit->run->figures[FIGURE_LENGTH], most_moves);

    /* It searches at the start, perhaps again after a first look, and after each move or bump. */
    const double moves = isnan(audit->moves) ? most_moves : audit->moves;
    const double most_bumps = fmin(limits->walls, 3 * moves + 4);
    if (audit->replans > moves + most_bumps + 2)
        object(audit, field,
               "%.10g replans are too many: %s%.10g moves give cause for at most %.10g",
               audit->replans, isnan(audit->moves) ? "even " : "", moves, moves + most_bumps + 2);
    else if (audit->replans == 0 &&
             fmax(audit->moves, limits->optimal) > limits->longest_first_plan)
        object(audit, field, "0 replans are too few: the first plan has at most %.10g moves",
               limits->longest_first_plan);
    else if (audit->moves > (audit->replans + 1) * free_cells)
        object(audit, field,
               "with replans at %.10g, its plans cannot hold %.10g moves among %.10g free cells",
               audit->replans, audit->moves, free_cells);
}

/* Each cell that the agent enters, but for the goal, was expanded for the plan that led there. A
 * search expands a cell once, but a program may count a second, stale entry in its open list. */
static void check_expansions(Audit *audit, bool prefers_smaller_g) {
    const MapLimits *limits = audit->limits;
    const char *field = FIGURE_NAMES[FIGURE_EXPANDED];
    const double expanded = audit->expanded;
    const bool by_trail = audit->counting->sums_expansions && audit->moves > limits->optimal;
    const double walked = by_trail ? audit->moves : limits->optimal;
    const double most = 2 * limits->cells * (audit->replans + 1);
    if (isfinite(walked) && expanded < walked - 1)
        object(audit, field,
               "%.10g expansions are too few: each of the %.10g moves needs one; are all searches "
               "added up?",
               expanded, walked);
    else if (expanded < limits->least_to_give_up)
        object(audit, field,
               "%.10g expansions are too few: it takes %.10g to show that there is no path",
               expanded, limits->least_to_give_up);
    else if (prefers_smaller_g && expanded < limits->least_smaller_g)
        object(audit, field,
               "%.10g expansions are too few: with ties to the smaller g, the first search alone "
               "takes %.10g",
               expanded, limits->least_smaller_g);
    else if (expanded > most)
        object(audit, field, "%.10g expansions are too many for %.10g replans on %.10g cells",
               expanded, audit->replans, limits->cells);
}

static bool is_repeated_word(Span word) {
    return name_is_among(word, SMALLER_G_NAMES) || name_is_among(word, OTHER_REPEATED_NAMES);
}

/* Whether a variant has a name of repeated A*, or is made of such names, as "bwd max_g" is. */
static bool names_repeated_search(const char *variant) {
    Span rest = span_of(variant), word;
    if (is_repeated_word(rest))
        return true;
    while (span_next_word(&rest, &word)) {
        if (!is_repeated_word(word))
            return false;
    }
    return variant[0] != '\0';
}

Impossibilities run_impossibilities(const ReportedRun *run, const MapLimits *limits,
                                    const Counting *counting) {
    Audit audit = {run, limits, counting, .moves = run_moves(run, counting)};
    if (!has_right_outcome(&audit))
        return audit.found;
    double figures[FIGURE_COUNT];
    for (ReportedFigure figure = 0; figure < FIGURE_COUNT; figure++)
        figures[figure] = usable_figure(&audit, figure);
    audit.expanded = figures[FIGURE_EXPANDED];
    audit.replans = figures[FIGURE_SEARCHES];
    check_length(&audit);
    if (audit.found.count > 0 || isinf(limits->optimal))
        audit.moves = NAN; /* so that a wrong length is not blamed on the counts too */

    const bool prefers_smaller_g = name_is_among(span_of(run->variant), SMALLER_G_NAMES);
    if (limits->in_fog && names_repeated_search(run->variant)) {
        check_replans(&audit);
        check_expansions(&audit, prefers_smaller_g);
    }
    return audit.found;
}
