/* The idea of an algorithm at work. */
#include "search/insight.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>

void insight_take(Insight *insight, const Search *search, const Node *expanded) {
    insight->gauge_count = 0;
    insight->feature_count = 0;
    insight->remark.text[0] = '\0';
    if (search != NULL && search->ops->explain != NULL)
        search->ops->explain(search, expanded, insight);
}

void insight_free(Insight *insight) {
    memory_free(insight->features);
    *insight = (Insight){0};
}

void insight_add_gauge(Insight *insight, const char *name, double value) {
    assert(insight->gauge_count < MOST_GAUGES);
    insight->gauges[insight->gauge_count++] = (Gauge){name, value};
}

void insight_add_feature(Insight *insight, Feature feature) {
    Feature *features = memory_grow(NULL, insight->features, &insight->feature_capacity,
                                    insight->feature_count + 1, sizeof *features);
    if (features == NULL)
        return;
    insight->features = features;
    features[insight->feature_count++] = feature;
}

Numeral insight_value(double value) {
    if (isfinite(value))
        return numeral(value, value == floor(value) ? 0 : 2);
    return isnan(value) ? (Numeral){"-"} : (Numeral){"inf"};
}

Numeral insight_place(const Map *map, Point at) {
    const int32_t origin = map != NULL ? map_origin(map) : 0;
    Numeral place;
    snprintf(place.text, sizeof place.text, "%d,%d", at.x + origin, at.y + origin);
    return place;
}
