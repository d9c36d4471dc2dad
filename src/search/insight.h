/* The idea of an algorithm at work, where its nodes do not show it: in numbers, shapes and words.
 *
 * It is worked out on request from what the search holds anyway, so a search that nobody asks pays
 * nothing. Whoever shows it need not know which algorithm it came from. */
#ifndef FOGPATH_SEARCH_INSIGHT_H
#define FOGPATH_SEARCH_INSIGHT_H

#include "base/numeral.h"
#include "base/phrase.h"
#include "search/search.h"

/* A number that belongs to the whole search, such as the bound of IDA*. */
typedef struct {
    const char *name;
    double value;
} Gauge;

typedef enum {
    FEATURE_SCAN,   /* the cells after `from` as far as `to`, along a row, column or diagonal */
    FEATURE_CONE,   /* the triangle between the root `from` and the stretch of a row */
    FEATURE_MEETING /* the cell `from`, where two searches are best joined */
} FeatureKind;

/* Something on the map that is no node. */
typedef struct {
    FeatureKind kind;
    Point from, to;
    double left, right; /* of a cone's stretch, which lies in row to.y */
} Feature;

enum { MOST_GAUGES = 2 };

/* `Insight insight = {0};` is ready. If memory is short, it holds the features that fitted. */
struct Insight {
    Gauge gauges[MOST_GAUGES];
    size_t gauge_count;
    Feature *features;
    size_t feature_count, feature_capacity;
    Phrase remark; /* whole sentences, to follow one that names the expansion */
};

/* Replaces the insight with that of a search; without one, NULL, it is empty. `expanded` is the
 * node of the search's last expansion as the watcher had it, or NULL if that is no longer news. */
void insight_take(Insight *insight, const Search *search, const Node *expanded);
void insight_free(Insight *insight);

/* The rest is for SearchOps.explain. */
void insight_add_gauge(Insight *insight, const char *name, double value);
void insight_add_feature(Insight *insight, Feature feature);

/* These return a value with at most two decimals, and a place numbered like the map's file. */
Numeral insight_value(double value);
Numeral insight_place(const Map *map, Point at);

#endif
