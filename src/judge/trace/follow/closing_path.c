/* The path that a program prints after its trace. That print statement was there before the others,
 * so it may keep other conventions than they do. */
#include "judge/trace/follow/closing_path.h"

#include "formats/path/path_denial.h"
#include "formats/path/path_file.h"
#include "formats/path/path_titles.h"
#include "judge/path_hint.h"

/* The reading of a path that does the program most credit, of those tried so far. */
typedef struct {
    Follower *follower;
    ClosingPath *best;
    int best_merit;
    Path path; /* the reading that is being tried */
} Chooser;

/* What is known of that reading. */
typedef struct {
    const WrittenPath *written;
    bool is_sure;      /* these numbers are meant as the path, whatever they come to */
    bool is_completed; /* we have added its ends */
} Candidate;

static bool is_beside(Spot spot, Point point) {
    return fabs(spot.x - point.x) <= 1 && fabs(spot.y - point.y) <= 1;
}

static bool is_legal_step(const Rules *rules, Spot from, Spot to) {
    Spot ends[] = {from, to};
    const Faults faults = judge_path(rules, &(Path){.spots = ends, .count = 2});
    for (size_t i = 0; i < faults.count; i++) {
        const FaultKind kind = faults.first[i].kind;
        if (kind != FAULT_WRONG_START && kind != FAULT_WRONG_GOAL)
            return false;
    }
    return true;
}

/* Many programs leave out the start, and some the goal. A path that ends beside the goal with no
 * legal step to it has only come as near as it could. */
static bool lacks_only_ends(const Follower *follower, const Path *path) {
    const Spot first = path->spots[0], last = path->spots[path->count - 1];
    const Spot goal = point_spot(follower->goal);
    if (!is_beside(last, follower->goal) ||
        (!spot_equal(last, goal) && !is_legal_step(&follower->policy.rules, last, goal)))
        return false;
    /* At any angle, the first point after the start may be far from it. */
    return is_beside(first, follower->start) ||
           (policy_on_vertices(&follower->policy) && spot_equal(last, goal));
}

static bool is_like_last_plan(const Follower *follower, const Path *path) {
    const Point from = follower->policy.backward ? follower->shadow.target : follower->shadow.root;
    return follower->habits.searches > 1 && !point_equal(from, follower->start) &&
           spot_equal(path->spots[0], point_spot(from)) &&
           spot_equal(path->spots[path->count - 1], point_spot(follower->goal));
}

static ClosingKind kind_of(const Faults *faults) {
    if (faults->count == 0)
        return CLOSING_LEGAL;
    if (faults->first[0].kind == FAULT_WRONG_START)
        return CLOSING_ASTRAY;
    return faults->first[0].kind == FAULT_WRONG_GOAL ? CLOSING_SHORT : CLOSING_ILLEGAL;
}

/* A reading that joins the endpoints has found the program's convention, and beats any that does
 * not. Then the kind counts, and last whether it had to be completed. */
static int merit_of(ClosingKind kind, bool joins_endpoints, bool is_completed) {
    const int rank = (int)kind + (joins_endpoints ? CLOSING_LEGAL : 0);
    return is_completed ? 2 * rank - 1 : 2 * rank;
}

static void consider(Chooser *chooser, Candidate candidate) {
    const Rules *rules = &chooser->follower->policy.rules;
    const WrittenPath *written = candidate.written;
    const Faults faults = judge_path(rules, &chooser->path);
    const ClosingKind kind = kind_of(&faults);
    const bool looks_like_path = faults.joins_endpoints && written->path.count > 2;
    const bool may_accuse = written->doubt != DOUBT_ALL && (candidate.is_sure || looks_like_path);
    if (kind != CLOSING_LEGAL && !may_accuse)
        return;
    const int merit = merit_of(kind, faults.joins_endpoints, candidate.is_completed);
    ClosingPath *best = chooser->best;
    /* On terrain, or once it has been given both ends, a path that is legal both ways round may be
     * cheap only as it was meant. */
    const bool may_differ = map_has_terrain(rules->map) || candidate.is_completed;
    const bool is_cheaper =
        kind == CLOSING_LEGAL && merit == chooser->best_merit && may_differ &&
        rules_path_cost(rules, &chooser->path) < rules_path_cost(rules, &best->path);
    if (merit <= chooser->best_merit && !is_cheaper)
        return;
    chooser->best_merit = merit;
    if (!path_assign(&best->path, &chooser->path))
        chooser->follower->out_of_memory = true;
    best->kind = kind;
    best->joins_endpoints = faults.joins_endpoints;
    best->fault = faults.first[0];
    best->line = written->line;
}

static void try_reading(Chooser *chooser, const WrittenPath *written, bool is_sure, Frame frame,
                        bool reverse) {
    Follower *follower = chooser->follower;
    const Rules *rules = &follower->policy.rules;
    const Reading reading = {reverse, frame.transposed, frame.shift + map_origin(follower->map)};
    WrittenPath turned = *written;
    turned.y_up = frame.from_bottom;
    if (!reading_apply(rules, reading, &turned, &chooser->path)) {
        follower->out_of_memory = true;
        return;
    }
    consider(chooser, (Candidate){written, is_sure, false});
    /* Other frames would bring too many paths near the ends by chance. */
    const Frame own = follower->policy.frame;
    if (frame.shift != own.shift || frame.from_bottom != own.from_bottom)
        return;
    if (frame.transposed == own.transposed && is_like_last_plan(follower, &chooser->path))
        chooser->best->may_be_last_plan = true;
    if (written->notation == WRITTEN_AS_MOVES || !lacks_only_ends(follower, &chooser->path))
        return;
    if (!path_complete(rules, &chooser->path))
        follower->out_of_memory = true;
    consider(chooser, (Candidate){written, is_sure, true});
}

static bool is_surely_the_path(const Follower *follower, const PathFile *file,
                               const WrittenPath *written) {
    if (file->labelled)
        return true;
    /* In the fog, a list of moves may be the last plan, which does not begin at the start. */
    const bool is_list_of_moves = written->notation == WRITTEN_AS_MOVES &&
                                  written->path.count > 2 && !policy_in_fog(&follower->policy);
    return written->doubt == DOUBT_NONE && (follower->habits.events == 0 || is_list_of_moves);
}

static void read_text(Chooser *chooser, const PathFile *file) {
    const Follower *follower = chooser->follower;
    for (size_t i = 0; i < file->count; i++) {
        const WrittenPath *written = &file->paths[i];
        /* Between two runs, a point or two may be only the heading of the second. */
        if (follower->habits.runs_again && written->path.count <= 2)
            continue;
        const bool is_sure = is_surely_the_path(follower, file, written);
        for (int number = 0; number < FRAME_COUNT && written->path.count > 0; number++) {
            const Frame frame = frame_near(follower->policy.frame, number);
            try_reading(chooser, written, is_sure, frame, false);
            try_reading(chooser, written, is_sure, frame, true);
        }
    }
}

/* Tries the moves that were set aside as a path of which an end may be missing. */
static void try_walk_completed(Chooser *chooser, const WrittenPath *written, bool reverse) {
    Follower *follower = chooser->follower;
    Path *path = &chooser->path;
    if (!path_assign(path, &follower->walk)) {
        follower->out_of_memory = true;
        return;
    }
    path_reverse(path);
    path->count--; /* the start, which we had put before its first move */
    if (!reverse)
        path_reverse(path);
    if (!lacks_only_ends(follower, path))
        return;
    if (!path_complete(&follower->policy.rules, path))
        follower->out_of_memory = true;
    consider(chooser, (Candidate){written, true, true});
}

/* On a known map, moves are only a way to print the path. Like any other they may lack an end, or
 * run from the goal as the parents do. An agent's may do so only if they begin on the goal. */
static void read_walk(Chooser *chooser) {
    Follower *follower = chooser->follower;
    const Path *walk = &follower->walk;
    const WrittenPath written = {.line = follower->walk_lines[1], .path = *walk};
    const bool in_fog = policy_in_fog(&follower->policy);
    if (!path_assign(&chooser->path, walk))
        follower->out_of_memory = true;
    consider(chooser, (Candidate){.written = &written, .is_sure = true});
    if (!in_fog)
        try_walk_completed(chooser, &written, false);
    if (!in_fog || spot_equal(walk->spots[1], point_spot(follower->goal)))
        try_walk_completed(chooser, &written, true);
}

/* The text after the last event of the first run. */
static Lines closing_text(const Follower *follower) {
    const TraceFile *trace = follower->cursor.trace;
    return follower->habits.runs_again ? trace_text_before(trace, follower->habits.last_line)
                                       : trace_ending(trace);
}

/* Whether a line that denies the path can only be the answer. One with a number may be a statistic.
 * Before another run it may be a heading too, unless it begins as "No path" does. */
static bool is_plain_denial(const Follower *follower, Span line) {
    const PathToken first = path_token_peek((PathLexer){line.at, line.end, 1, NULL});
    return !span_has_any(line, "0123456789") &&
           (!follower->habits.runs_again || word_negates(&first));
}

/* Finds the line that says that there is no path, and prefers one that says it plainly. */
static void find_denial(const Follower *follower, ClosingPath *closing) {
    Lines text = closing_text(follower);
    Span line;
    while (!closing->denies_plainly && lines_next(&text, &line)) {
        if (denies_in_words((PathLexer){line.at, line.end, text.number, NULL})) {
            closing->denial_line = text.number;
            closing->denies_plainly = is_plain_denial(follower, line);
        }
    }
}

/* With a map, drawings of it are read too. */
static void read_ending(Follower *follower, const Map *map, ClosingPath *closing) {
    const char *name = follower->facts->name;
    *closing = (ClosingPath){.kind = CLOSING_ABSENT};
    Chooser chooser = {.follower = follower, .best = closing};
    PathFile file = {.map = map};
    Notice unused;
    const bool is_readable =
        path_file_read(name, closing_text(follower), &file, &unused, &closing->unreadable);
    closing->says_no_path = file.says_no_path;
    closing->denies_in_words = file.denies_in_words;
    if (file.denies_in_words)
        find_denial(follower, closing);
    if (follower->walk.count > 1)
        read_walk(&chooser);
    else if (is_readable)
        read_text(&chooser, &file);
    if (is_readable)
        error_set_at(&closing->unreadable, name, file.paths[0].line,
                     "these points make no path from the start to the goal");
    path_free(&chooser.path);
    path_file_free(&file);
}

void closing_path_read(Follower *follower, ClosingPath *closing) {
    read_ending(follower, NULL, closing);
    /* A drawing may mark every cell that was visited, so it is read only for want of all else. */
    if (closing->kind == CLOSING_ABSENT && !closing->says_no_path &&
        follower->habits.searches == 0 && !point_equal(follower->start, follower->goal)) {
        read_ending(follower, follower->map, closing);
        closing->is_drawn = closing->kind != CLOSING_ABSENT;
    }
}
