/* All that there is to say of a path from another program. */
#include "judge/path_verdict.h"

#include "judge/method.h"
#include "sim/optimal.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>

bool standard_init(Standard *standard, const Map *map, const Spec *spec, Error *error) {
    *standard = (Standard){.spec = *spec, .rules = spec_rules(spec, map), .grid_optimal = NAN};
    return optimal_length(map, spec, &standard->optimal, error);
}

/* Judges an agent's trail, if it is legal as far as it goes. An agent that has seen enough walls is
 * right to stop, wherever it stands. False when memory runs out. */
static bool judge_trail(const Standard *standard, const Path *path, bool says_no_path,
                        Verdict *verdict) {
    const Faults *faults = &verdict->faults;
    const bool stops = faults->count == 1 && faults->first[0].kind == FAULT_WRONG_GOAL &&
                       !isfinite(standard->optimal);
    if (faults->count > 0 && !stops)
        return true;
    if (!trail_judge(standard->rules.map, &standard->spec, path, &verdict->trail))
        return false;
    verdict->stops_short = stops && (verdict->trail.is_stuck || says_no_path);
    if (verdict->stops_short)
        verdict->faults = (Faults){0};
    return true;
}

/* Fills in the verdict on a path that is in the map's numbering. False when memory runs out. */
static bool judge_points(const Standard *standard, const Path *path, bool says_no_path,
                         Verdict *verdict) {
    const Rules *rules = &standard->rules;
    *verdict = (Verdict){.points = path->count, .length = NAN, .cost = NAN};
    if (path->count == 0) {
        if (isfinite(standard->optimal))
            verdict->faults = judge_path(rules, path);
        return true;
    }
    verdict->faults = judge_path(rules, path);
    if (rules->world->has_agent && !judge_trail(standard, path, says_no_path, verdict))
        return false;
    verdict->length = path_length(path);
    if (verdict->faults.count == 0) {
        verdict->cost = rules_path_cost(rules, path);
        verdict->on_grid = rules->world->on_vertices && path_keeps_to_grid(path);
    }
    return true;
}

/* Judges a path under one reading, and looks for a hint if it is illegal. */
static bool judge_written(const Standard *standard, const WrittenPath *written, bool says_no_path,
                          Reading reading, Verdict *verdict) {
    Path path = {0};
    const bool ok = reading_apply(&standard->rules, reading, written, &path) &&
                    judge_points(standard, &path, says_no_path, verdict);
    path_free(&path);
    if (!ok || verdict->faults.count == 0)
        return ok;
    return hint_find(&standard->rules, reading, written, &verdict->hint);
}

/* Judges a path, with y counted from the bottom if that is plainly how it is meant: as written it
 * misses an endpoint, the other way up it is legal, and no simpler reading is. */
static bool judge_either_way_up(const Standard *standard, const WrittenPath *written,
                                bool says_no_path, Reading reading, Verdict *verdict) {
    if (!judge_written(standard, written, says_no_path, reading, verdict))
        return false;
    if (verdict->faults.joins_endpoints || !verdict->hint.needs_y_up)
        return true;
    WrittenPath turned = *written;
    turned.y_up = true;
    Verdict other;
    if (!judge_written(standard, &turned, says_no_path, reading, &other))
        return false;
    if (other.faults.count == 0) {
        *verdict = other;
        snprintf(verdict->hint.text, HINT_SIZE, "it is read with y counted from the bottom");
    }
    return true;
}

/* Whether another choice of numbers might have been legal. A hint shows that these are the ones. */
static bool rests_on_guess(const WrittenPath *written, const Verdict *verdict) {
    if (verdict->faults.count == 0 || written->doubt == DOUBT_NONE)
        return false;
    if (written->doubt == DOUBT_ENDS)
        return !verdict->faults.joins_endpoints && verdict->hint.text[0] == '\0';
    return !verdict->hint.only_misread || verdict->points < 3;
}

/* Of several candidates, a legal one is taken to be the path, and of legal ones that with the most
 * points. If none is legal, the first that rests on no guess stays. */
static bool is_likelier(const Verdict *candidate, const Verdict *best) {
    if (candidate->faults.count > 0)
        return false;
    return best->faults.count > 0 || candidate->points > best->points;
}

size_t verdict_count(const PathFile *paths) {
    return paths->labelled ? paths->count : 1;
}

bool verdict_of(Standard *standard, const char *file, const PathFile *paths, size_t index,
                Reading reading, Verdict *verdict, Error *error) {
    assert(index < verdict_count(paths));
    const size_t end = paths->labelled ? index + 1 : paths->count;
    size_t chosen = SIZE_MAX; /* none yet */
    for (size_t i = index; i < end; i++) {
        Verdict candidate;
        if (!judge_either_way_up(standard, &paths->paths[i], paths->says_no_path, reading,
                                 &candidate))
            return FAIL_AT(error, file, 0, "out of memory");
        const bool better = chosen == SIZE_MAX || is_likelier(&candidate, verdict);
        if (better && !rests_on_guess(&paths->paths[i], &candidate)) {
            chosen = i;
            *verdict = candidate;
        }
    }
    if (chosen == SIZE_MAX && paths->paths[index].notation == WRITTEN_AS_DRAWING)
        return FAIL_AT(error, file, paths->paths[index].line,
                       "the marks on this drawing make no legal path, but may be misread; print "
                       "the path as points or moves, and it will be judged");
    if (chosen == SIZE_MAX)
        return FAIL_AT(error, file, paths->paths[index].line,
                       "the points from here on make no legal path, but there are other numbers "
                       "about them; print 'path:' before the path, and it will be judged");
    if (verdict->on_grid && isnan(standard->grid_optimal) &&
        !length_along_edges(&standard->rules, &standard->grid_optimal, error))
        return false;
    verdict->file = file;
    verdict->written = paths->count > 1 ? &paths->paths[chosen] : NULL;
    verdict->standard = *standard;
    return true;
}
