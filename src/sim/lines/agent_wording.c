/* The sentences for what an agent does between its searches. */
#include "sim/lines/agent_wording.h"

#include <inttypes.h>

static void add_closed_loop(const LineWording *w) {
    const LineStep *line = w->line;
    if (line->count == 0)
        phrase_add(w->out, "No h rises: each closed cell has h = g(goal) - g(s) already.");
    else if (line->holds)
        phrase_add(w->out, "g(goal) = %s. That raises h for %zu of the %zu closed cells.",
                   worded(line->goal_g).text, line->count, line->closed_count);
    else
        phrase_add(w->out, "That was the last h to rise. Later searches use these values.");
}

static void add_rise(const LineWording *w) {
    const LineStep *line = w->line;
    phrase_add(w->out,
               "h(%s) rises from %s to %s - %s = %s: the goal is at least that far from there.",
               worded_place(w, line->s.at).text, worded(line->old.h).text,
               worded(line->goal_g).text, worded(line->s.g).text, worded(line->s.h).text);
}

static void add_walls_noted(const LineWording *w) {
    const LineStep *line = w->line;
    if (line->count == 0) {
        phrase_add(w->out, "The agent finds no new wall.");
        return;
    }
    phrase_add(w->out, "The agent notes %s at ", line->count == 1 ? "a wall" : "walls");
    for (size_t i = 0; i < line->count; i++) {
        const char *joint = i + 1 < line->count ? ", " : " and ";
        phrase_add(w->out, "%s%s", i == 0 ? "" : joint, worded_place(w, line->walls[i]).text);
    }
    phrase_add(w->out, ", for all later searches.");
}

static void add_plan_check(const LineWording *w) {
    const LineStep *line = w->line;
    if (line->holds)
        phrase_add(w->out, "The wall at %s blocks the plan, so the agent drops it.",
                   worded_place(w, line->walls[0]).text);
    else if (line->count == 0)
        phrase_add(w->out, "That was the last move of the plan.");
    else if (run_spec(w->run)->replan == REPLAN_EVERY_MOVE)
        phrase_add(w->out, "No known wall blocks the plan, but the agent drops it all the same.");
    else
        phrase_add(w->out, "No known wall blocks the plan, so the agent keeps to it.");
}

void word_agent_line(const LineWording *w) {
    const LineStep *line = w->line;
    const Numeral agent = worded_place(w, run_agent(w->run));
    switch (line->role) {
    case CODE_UNTIL_ARRIVED:
        phrase_add(w->out, "The agent is at %s, %s.", agent.text,
                   line->holds ? "not at the goal, so it needs a plan" : "which is the goal");
        break;
    case CODE_SEARCH:
        phrase_add(w->out, "Search() looks for a way, and presumes free all that is not yet seen.");
        break;
    case CODE_EACH_CLOSED:
        add_closed_loop(w);
        break;
    case CODE_LEARN:
        add_rise(w);
        break;
    case CODE_FOLLOW_PLAN:
        phrase_add(w->out, "The plan has %zu move%s left, and leads next to n = %s.", line->count,
                   plural(line->count), worded_place(w, line->n.at).text);
        break;
    case CODE_MOVE:
        phrase_add(w->out,
                   line->holds ? "The agent moves to %s." : "The agent bumps, and stays at %s.",
                   agent.text);
        break;
    case CODE_PLAN_AGAIN:
        add_plan_check(w);
        break;
    case CODE_ARRIVED:
        phrase_add(w->out, "The agent has arrived, after %" PRIu64 " move%s.",
                   run_metrics(w->run).moves, plural(run_metrics(w->run).moves));
        break;
    default:
        add_walls_noted(w);
    }
}
