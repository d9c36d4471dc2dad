/* How often a run expands each node. */
#include "render/tally.h"

static size_t index_of(const Tally *tally, Point at) {
    return (size_t)at.y * tally->columns + (size_t)at.x;
}

bool tally_init(Tally *tally, const Map *map) {
    *tally = (Tally){.columns = (size_t)map->walls.width + 1};
    tally->counts =
        memory_alloc(NULL, tally->columns * ((size_t)map->walls.height + 1), sizeof *tally->counts);
    return tally->counts != NULL;
}

bool tally_init_marks(Tally *tally, const Map *map) {
    *tally = (Tally){0};
    return grid_init(&tally->marks, map->walls.width + 1, map->walls.height + 1, NULL);
}

void tally_free(Tally *tally) {
    grid_free(&tally->marks);
    memory_free(tally->counts);
    tally->counts = NULL;
}

static void note(void *context, NodeEvent event, const Node *node) {
    if (event != NODE_EXPANDED)
        return;
    Tally *tally = context;
    if (tally->counts == NULL)
        grid_set(&tally->marks, node->at, true);
    else if (tally->counts[index_of(tally, node->at)] < UINT32_MAX)
        tally->counts[index_of(tally, node->at)]++;
    tally->latest = node->at;
}

Watcher tally_watcher(Tally *tally) {
    return (Watcher){note, tally};
}

uint32_t tally_count(const Tally *tally, Point at) {
    if (tally->counts != NULL)
        return tally->counts[index_of(tally, at)];
    return grid_blocked(&tally->marks, at) ? 1 : 0;
}

static uint32_t count_for_heat(const void *context, Point at) {
    return tally_count(context, at);
}

Heat tally_heat(const Tally *tally, HeatKind kind) {
    return (Heat){kind, count_for_heat, tally};
}
