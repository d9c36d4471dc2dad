/* The lines of pseudocode that one step of a run went through. */
#include "sim/lines/script.h"

#include <assert.h>

size_t script_length(const Script *script) {
    return script->step_count + script->rise_count;
}

size_t script_rises_done(const Script *script, size_t index) {
    const size_t first_rise = script->step_count - 1;
    if (index < first_rise)
        return 0;
    const size_t done = index - first_rise + 1;
    return done < script->rise_count ? done : script->rise_count;
}

size_t script_steps_done(const Script *script, size_t index) {
    return index + 1 - script_rises_done(script, index);
}

LineStep script_line(const Script *script, size_t index) {
    assert(index < script_length(script));
    LineStep line = script->steps[script_steps_done(script, index) - 1];
    const size_t rises = script_rises_done(script, index);
    if (rises == 0 || index + 1 == script_length(script))
        return line;
    const Rise *rise = &script->rises[rises - 1];
    line.role = CODE_LEARN;
    line.has_s = true;
    line.s = (Node){.at = rise->at, .state = NODE_CLOSED, .g = rise->g, .h = rise->new_h};
    line.old = line.s;
    line.old.h = rise->old_h;
    return line;
}

void script_add(Script *script, const LineStep *now, CodeRole role, bool holds) {
    assert(script->step_count < MOST_LINE_STEPS);
    LineStep *line = &script->steps[script->step_count++];
    *line = *now;
    line->role = role;
    line->holds = holds;
}

int rise_compare(const void *a, const void *b) {
    const Point first = ((const Rise *)a)->at;
    const Point second = ((const Rise *)b)->at;
    return first.y != second.y ? first.y - second.y : first.x - second.x;
}
