/* The path that a program prints after its trace. That print statement was there before the others,
 * so it may keep other conventions than they do. */
#include "judge/trace/closing_path.h"

#include "formats/path/path_file.h"
#include "judge/path_hint.h"

static bool is_beside(Spot spot, Point point) {
    return fabs(spot.x - point.x) <= 1 && fabs(spot.y - point.y) <= 1;
}

/* Many programs leave out the start, and some the goal. */
static bool lacks_only_ends(const Follower *follower, const Path *path) {
    const Spot first = path->spots[0], last = path->spots[path->count - 1];
    return is_beside(last, follower->goal) &&
           (is_beside(first, follower->start) || (follower->shadow.rules.world->on_vertices &&
                                                  spot_equal(last, point_spot(follower->goal))));
}

static ClosingKind kind_of(const Faults *faults) {
    if (faults->count == 0)
        return CLOSING_LEGAL;
    if (faults->first[0].kind == FAULT_WRONG_START)
        return CLOSING_ASTRAY;
    return faults->first[0].kind == FAULT_WRONG_GOAL ? CLOSING_SHORT : CLOSING_ILLEGAL;
}

/* One that joins the endpoints has found its convention, and one that stops short may not have. */
static int merit(ClosingKind kind, bool joins) {
    return kind == CLOSING_ABSENT ? 0 : (int)kind + (joins ? CLOSING_LEGAL : 0);
}

typedef struct {
    Follower *follower;
    ClosingPath *closing;
    int merit;
    Path path;
} Chooser;

static void consider(Chooser *chooser, const WrittenPath *written, bool is_sure, bool completed) {
    const Faults faults = judge_path(&chooser->follower->shadow.rules, &chooser->path);
    ClosingKind kind = kind_of(&faults);
    const bool believed = written->doubt != DOUBT_ALL &&
                          (is_sure || (faults.joins_endpoints && written->path.count > 2));
    if (kind != CLOSING_LEGAL && !believed)
        kind = CLOSING_ABSENT;
    const int worth = 2 * merit(kind, faults.joins_endpoints) - completed;
    ClosingPath *closing = chooser->closing;
    const Rules *rules = &chooser->follower->shadow.rules;
    /* On terrain, a path that is legal both ways round may be cheap only as it was meant. */
    const bool cheaper =
        kind == CLOSING_LEGAL && worth == chooser->merit && map_has_terrain(rules->map) &&
        rules_path_cost(rules, &chooser->path) < rules_path_cost(rules, &closing->path);
    if (worth <= chooser->merit && !cheaper)
        return;
    chooser->merit = worth;
    chooser->follower->out_of_memory |= !path_assign(&closing->path, &chooser->path);
    closing->kind = kind;
    closing->fault = faults.first[0];
    closing->line = written->line;
    closing->is_sure = is_sure;
}

static void try_readings(Chooser *chooser, const WrittenPath *written, bool is_sure) {
    Follower *follower = chooser->follower;
    const Rules *rules = &follower->shadow.rules;

    for (int i = 0; i < 2 * FRAME_COUNT && written->path.count > 0; i++) {
        const Frame frame = frame_near(follower->hypothesis.frame, i / 2);
        const Reading reading = {i % 2 == 1, frame.transposed,
                                 frame.shift + map_origin(follower->map)};
        if (!reading_apply(rules, reading, written, &chooser->path)) {
            follower->out_of_memory = true;
            return;
        }
        consider(chooser, written, is_sure, false);
        if (frame.shift != follower->hypothesis.frame.shift ||
            !lacks_only_ends(follower, &chooser->path))
            continue;
        follower->out_of_memory |= !path_complete(rules, &chooser->path);
        consider(chooser, written, is_sure, true);
    }
}

/* The moves on a known map may run from the goal, as the parents do. */
static void read_walk(Chooser *chooser) {
    Follower *follower = chooser->follower;
    const Path *walk = &follower->walk;
    const WrittenPath written = {.line = follower->walk_lines[1], .path = *walk};
    follower->out_of_memory |= !path_assign(&chooser->path, walk);
    consider(chooser, &written, true, false);
    if (!spot_equal(walk->spots[1], point_spot(follower->goal)) || walk->count < 3)
        return;
    chooser->merit = 0;
    path_reverse(&chooser->path);
    chooser->path.count--;
    follower->out_of_memory |= !path_complete(&follower->shadow.rules, &chooser->path);
    consider(chooser, &written, true, false);
}

void closing_path_read(Follower *follower, ClosingPath *closing) {
    const Lines text = trace_ending(follower->cursor.trace);
    *closing = (ClosingPath){.is_blank = span_empty(span_trim(text.rest))};
    Chooser chooser = {.follower = follower, .closing = closing};
    PathFile file = {0};
    Notice unused;
    const bool readable =
        path_file_read(follower->facts->name, text, &file, &unused, &closing->unreadable);
    closing->says_no_path = file.says_no_path;
    if (follower->walk.count > 1)
        read_walk(&chooser);
    const bool alone = follower->habits.events == 0;
    for (size_t i = 0; readable && follower->walk.count <= 1 && i < file.count; i++) {
        const WrittenPath *written = &file.paths[i];
        try_readings(&chooser, written, file.labelled || (alone && written->doubt == DOUBT_NONE));
    }
    if (readable)
        error_set_at(&closing->unreadable, follower->facts->name, file.paths[0].line,
                     "these points make no path from the start to the goal");
    path_free(&chooser.path);
    path_file_free(&file);
}
