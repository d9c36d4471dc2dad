/* Explaining where the two sides of a bidirectional search meet. */
#include "search/cells/meeting.h"

#include "search/insight.h"

#include <math.h>

void meeting_explain(const Search *search, const Node *expanded, Point meeting, Cost cost,
                     Insight *insight) {
    const bool have_met = cost < COST_INFINITE;
    insight_add_gauge(insight, "meeting", have_met ? cost_length(cost) : NAN);
    if (have_met)
        insight_add_feature(insight, (Feature){.kind = FEATURE_MEETING, .from = meeting});
    if (expanded == NULL)
        return;
    Phrase *remark = &insight->remark;
    if (search->status == SEARCH_FOUND) {
        phrase_add(remark, "One side cannot beat the meeting.");
        return;
    }
    phrase_add(remark, "That was the %s's side. ", expanded->from_goal ? "goal" : "start");
    if (have_met)
        phrase_add(remark, "The best meeting, at %s, costs %s; both have a smaller f.",
                   insight_place(search->setup.map, meeting).text,
                   insight_value(cost_length(cost)).text);
    else
        phrase_add(remark, "The two have not met.");
}
