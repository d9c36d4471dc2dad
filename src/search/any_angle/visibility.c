/* A* on the visibility graph: the start, the goal and the corners of the walls, joined wherever
 * they see each other. Its shortest path is a shortest any-angle path.
 *
 * The graph is never built. An edge is checked when it would lower a g, and a corner is left out
 * unless a wall juts out there, since a shortest path turns nowhere else. */
#include "search/best_first.h"

typedef struct {
    BestFirst base;
    Point *corners;
    size_t corner_count, corner_capacity;
} Visibility;

static bool is_corner(const SearchSetup *setup, Point vertex) {
    return count_bits(vertex_walls(setup->grid, vertex)) == 1 ||
           (!setup->spec.no_squeeze && is_pinch(setup->grid, vertex));
}

static bool add_corner(Visibility *self, Point corner) {
    Point *corners = memory_grow(self->base.search.setup.meter, self->corners,
                                 &self->corner_capacity, self->corner_count + 1, sizeof corner);
    if (corners == NULL)
        return false;
    self->corners = corners;
    corners[self->corner_count++] = corner;
    return true;
}

static bool prepare(Search *search) {
    const Grid *grid = search->setup.grid;
    for (Point vertex = {0, 0}; vertex.y <= grid->height; vertex.y++) {
        for (vertex.x = 0; vertex.x <= grid->width; vertex.x++) {
            if (is_corner(&search->setup, vertex) && !add_corner((Visibility *)search, vertex))
                return false;
        }
    }
    return best_first_prepare_any_angle(search);
}

static void release(Search *search) {
    memory_free(((Visibility *)search)->corners);
    best_first_release(search);
}

static void update_vertex(BestFirst *self, Point s, Point next) {
    if (is_closed(self, next))
        return;
    const Cost g = g_of(self, s) + distance(EUCLID, s, next);
    if (improves(self, next, g) && best_first_sees(self, s, next))
        open_vertex(self, next, s, g, VIA_EDGE);
}

static void expand(BestFirst *base, Point s) {
    const Visibility *self = (const Visibility *)base;
    for (size_t i = 0; i < self->corner_count; i++)
        update_vertex(base, s, self->corners[i]);
    if (!is_corner(&base->search.setup, base->search.goal))
        update_vertex(base, s, base->search.goal);
}

static SearchStatus advance(Search *search, uint64_t limit) {
    return best_first_advance(search, limit, NULL, expand);
}

static const SearchOps OPS = {.size = sizeof(Visibility),
                              .prepare = prepare,
                              .release = release,
                              .start = best_first_start,
                              .advance = advance,
                              .inspect = best_first_inspect,
                              .each_open = best_first_each_open,
                              .path = best_first_path};

const Algorithm visibility_algorithm = {.name = "visibility",
                                        .title = "Visibility graph",
                                        .world = &any_angle_world,
                                        .options = BEST_FIRST_OPTIONS | TAKES(OPTION_NO_SQUEEZE),
                                        .queue = QUEUE_BUCKETS,
                                        .ops = &OPS};
