/* The ground of a picture and the states of its nodes, as pixels. */
#include "tui/picture/raster.h"

#include <math.h>

/* A pixel of many cells is judged by at most this much of them. */
enum { SAMPLED_ROWS = 7, SAMPLED_COLUMNS = 64, SAMPLED_NODES = 2 };

static bool has_heat(const MapPicture *picture) {
    return picture->shows_search && picture->view->overlay != HEAT_NONE;
}

double raster_heat(const MapPicture *picture, Point node) {
    const Heat heat = {picture->view->overlay, player_expansions, picture->player};
    const bool exists = world_has_node(picture->view->world, &picture->player->map->walls, node);
    return exists ? heat_value(&heat, picture->player->run, node) : NAN;
}

static bool has_trail(const MapPicture *picture, Rect cells) {
    return player_walks(picture->player) &&
           pyramid_has_any(&picture->player->trail, (Point){cells.x, cells.y},
                           (Point){cells.x + cells.width, cells.y + cells.height});
}

static ColourRole role_of_node(Node node) {
    if (node.state == NODE_OPEN)
        return node.from_goal ? ROLE_OPEN_FROM_GOAL : ROLE_OPEN;
    if (node.state == NODE_CLOSED)
        return node.from_goal ? ROLE_CLOSED_FROM_GOAL : ROLE_CLOSED;
    return node.f_beyond > 0 ? ROLE_BEYOND_BOUND : ROLE_PLAIN;
}

static ColourRole search_state(const MapPicture *picture, Point node) {
    if (!picture->shows_search)
        return ROLE_PLAIN;
    if (!has_heat(picture))
        return role_of_node(run_node(picture->player->run, node));
    const double heat = raster_heat(picture, node);
    if (!isfinite(heat))
        return ROLE_PLAIN;
    return (ColourRole)(ROLE_HEAT +
                        palette_heat_step(heat, picture->heat.least, picture->heat.greatest));
}

/* The frontier covers the trail while a search goes on, and a heat map always does. */
static ColourRole with_trail(const MapPicture *picture, ColourRole state, Rect cells) {
    const bool covers = has_heat(picture)
                            ? state != ROLE_PLAIN
                            : state == ROLE_OPEN && picture->player->last.step == STEP_SEARCHED;
    return !covers && has_trail(picture, cells) ? ROLE_TRAIL : state;
}

ColourRole raster_state(const MapPicture *picture, Point node) {
    return with_trail(picture, search_state(picture, node), (Rect){node.x, node.y, 1, 1});
}

static ColourRole free_ground(const MapPicture *picture, Point cell) {
    const Player *player = picture->player;
    const Ground ground = map_ground(player->map, cell);
    const double price = ground.highway ? ground.price / 4 : ground.price;
    if (map_is_beyond(player->map, cell) != player->map->afloat)
        return ROLE_WATER;
    if (price != 1)
        return (ColourRole)(ROLE_TERRAIN + palette_terrain_step(price));
    const bool fog = picture->shows_search && run_knowledge(player->run, cell) == KNOWN_NOTHING;
    return fog ? ROLE_FOG : ROLE_FREE;
}

static const Grid *walls_shown(const MapPicture *picture) {
    const Player *player = picture->player;
    return picture->shows_truth ? &player->map->walls : run_known_walls(player->run);
}

static bool shows_wall(const MapPicture *picture, Point cell) {
    return grid_has_cell(walls_shown(picture), cell) && grid_blocked(walls_shown(picture), cell);
}

/* Returns a pixel that lies past the last cell, where the last vertices are. */
static Pixel margin(const MapPicture *picture) {
    const Viewport *port = &picture->port;
    const bool is_ground = port->on_vertices && port->has_symbols && !port->has_values;
    return (Pixel){.role = is_ground ? ROLE_FREE : ROLE_PLAIN};
}

/* Returns how a state looks on a wall that the search takes to be free. Both have to show. */
static ColourRole on_unseen_wall(ColourRole state) {
    switch (state) {
    case ROLE_PLAIN:
        return ROLE_UNSEEN_WALL;
    case ROLE_CLOSED:
        return ROLE_CLOSED_UNSEEN;
    case ROLE_OPEN:
        return ROLE_OPEN_UNSEEN;
    case ROLE_PLAN:
        return ROLE_PLAN_UNSEEN;
    default:
        return state;
    }
}

/* Returns a pixel that is part of one cell. A lattice's column is wall only between two walls. */
static Pixel near_pixel(const MapPicture *picture, Point at) {
    const Viewport *port = &picture->port;
    const Rect cells = viewport_cells(port, at);
    const Point cell = {cells.x, cells.y};
    const bool on_column = port->on_lattice && viewport_pixels(port, cell).x == at.x;
    if (shows_wall(picture, cell) && (!on_column || shows_wall(picture, point_step(cell, WEST)))) {
        if (map_is_beyond(picture->player->map, cell))
            return (Pixel){.role = free_ground(picture, cell), .walls = ALL_WALL};
        if (run_knowledge(picture->player->run, cell) == KNOWN_WALL)
            return (Pixel){.role = ROLE_WALL, .walls = ALL_WALL};
        return (Pixel){.role = on_unseen_wall(search_state(picture, cell)),
                       .walls = ALL_WALL,
                       .is_unseen = true};
    }
    /* A vertex with values has its colour on its label alone. */
    const ColourRole state = port->on_lattice && port->has_values
                                 ? ROLE_PLAIN
                                 : raster_state(picture, viewport_node(port, at));
    const Grid *walls = &picture->player->map->walls;
    if (state != ROLE_PLAIN)
        return (Pixel){.role = state};
    return grid_has_cell(walls, cell) ? (Pixel){.role = free_ground(picture, cell)}
                                      : margin(picture);
}

/* Returns the share of walls in a sample of the cells. The rows sampled are an odd number apart,
 * because every other row of a maze is alike. */
static double share_blocked(const Grid *grid, Rect cells) {
    const int32_t columns = least(cells.width, SAMPLED_COLUMNS);
    const uint64_t mask = UINT64_MAX >> (64 - columns);
    int32_t stride = cells.height / SAMPLED_ROWS;
    if (stride % 2 == 0)
        stride++;
    int32_t blocked = 0;
    int32_t all = 0;
    for (int32_t y = 0; y < cells.height; y += stride) {
        const Point first = {cells.x, cells.y + y};
        blocked += count_bits(mask & grid_window(grid, grid_index(grid, first)));
        all += columns;
    }
    return (double)blocked / all;
}

/* Rounds a share of walls to quarters, but upward from a sixteenth, so that a few walls show. */
static int32_t quarters_of(double share) {
    if (share < 1.0 / 16)
        return 0;
    return most((int32_t)lround(share * ALL_WALL), 1);
}

/* Returns the ground of a pixel of several cells. It is all wall, partly wall or clear: more shades
 * than those would turn an even scatter of walls into noise. */
static ColourRole far_ground(ColourRole ground, double known, double all) {
    static const double MOSTLY = 0.8;
    if (all == 0)
        return ground;
    const bool is_known = 2 * known >= all;
    if (all >= MOSTLY)
        return is_known ? ROLE_WALL : ROLE_UNSEEN_WALL;
    return is_known ? ROLE_SOME_WALLS : ROLE_SOME_UNSEEN;
}

/* Returns one of the cells by which a pixel is judged. They are spread evenly over it. */
static Point sample_of(Rect cells, int32_t index) {
    const int32_t across = (index % SAMPLED_NODES * 2 + 1) * cells.width / (2 * SAMPLED_NODES);
    const int32_t down = (index / SAMPLED_NODES * 2 + 1) * cells.height / (2 * SAMPLED_NODES);
    return (Point){cells.x + across, cells.y + down};
}

/* Returns the shade for nodes that earlier searches expanded so many times, on average. */
static ColourRole searched_shade(double expansions) {
    enum { OFTEN = 2, VERY_OFTEN = 8 };
    if (expansions >= VERY_OFTEN)
        return ROLE_SEARCHED + 2;
    if (expansions >= OFTEN)
        return ROLE_SEARCHED + 1;
    return expansions > 0 ? ROLE_SEARCHED : ROLE_PLAIN;
}

/* Earlier searches leave their mark here, so that the work of a whole run has a shape. */
static ColourRole far_state(const MapPicture *picture, Rect cells) {
    enum { SAMPLES = SAMPLED_NODES * SAMPLED_NODES };
    ColourRole state = ROLE_PLAIN;
    double expansions = 0;
    for (int32_t i = 0; picture->shows_search && i < SAMPLES; i++) {
        const Point node = sample_of(cells, i);
        if (run_node_is_wall(picture->player->run, node))
            continue;
        const ColourRole here = search_state(picture, node);
        if (here > state)
            state = here;
        expansions += player_expansions(picture->player, node);
    }
    if (state != ROLE_PLAIN || has_heat(picture))
        return state;
    return searched_shade(expansions / SAMPLES);
}

/* Whether any of the cells is cheap ground. That comes in thin roads, so it samples closely. */
static bool has_road(const MapPicture *picture, Rect cells) {
    const Point step = {cells.width / SAMPLED_ROWS + 1, cells.height / SAMPLED_ROWS + 1};
    for (int32_t y = 0; map_has_terrain(picture->player->map) && y < cells.height; y += step.y) {
        for (int32_t x = 0; x < cells.width; x += step.x) {
            if (free_ground(picture, (Point){cells.x + x, cells.y + y}) == ROLE_TERRAIN)
                return true;
        }
    }
    return false;
}

/* Returns a pixel of several cells. It shows the greatest state among them, unless they are mostly
 * known walls; failing that a road, terrain or water; and failing that how much of it is wall. */
static Pixel far_pixel(const MapPicture *picture, Point at) {
    const Grid *walls = &picture->player->map->walls;
    Rect cells = viewport_cells(&picture->port, at);
    if (!grid_has_cell(walls, (Point){cells.x, cells.y}))
        return margin(picture);
    cells.width = clamp(cells.width, 1, walls->width - cells.x);
    cells.height = clamp(cells.height, 1, walls->height - cells.y);
    const double known = share_blocked(run_known_walls(picture->player->run), cells);
    const double all = picture->shows_truth ? share_blocked(walls, cells) : known;
    const int32_t shown = quarters_of(all);
    const int32_t quarters_to_hide_state = cells.width * cells.height <= 2 ? 2 : 3;
    const bool walled = quarters_of(known) >= quarters_to_hide_state;
    const ColourRole state =
        with_trail(picture, walled ? ROLE_PLAIN : far_state(picture, cells), cells);
    if (state != ROLE_PLAIN)
        return (Pixel){.role = state, .walls = shown};
    if (!walled && has_road(picture, cells))
        return (Pixel){.role = ROLE_TERRAIN};
    const ColourRole ground = free_ground(picture, sample_of(cells, 0));
    const bool beyond = map_is_beyond(picture->player->map, sample_of(cells, 0));
    if ((ground >= ROLE_TERRAIN && shown < 2) || (beyond && shown > 0))
        return (Pixel){.role = ground, .walls = shown};
    return (Pixel){.role = far_ground(ground, known, all), .walls = shown};
}

void raster_measure_heat(const MapPicture *picture, HeatRange *range) {
    if (!has_heat(picture))
        return;
    const Viewport *port = &picture->port;
    const int32_t samples = scale_is_overview(port->scale) ? SAMPLED_NODES * SAMPLED_NODES : 1;
    for (Point at = {0, 0}; at.y < 2 * port->rect.height; at.y++) {
        for (at.x = 0; at.x < port->rect.width; at.x++) {
            const Rect cells = viewport_cells(port, at);
            for (int32_t i = 0; i < samples; i++) {
                const double heat = raster_heat(picture, sample_of(cells, i));
                if (!isfinite(heat))
                    continue;
                range->least = fmin(range->least, heat);
                range->greatest = fmax(range->greatest, heat);
            }
        }
    }
}

bool raster_lay(MapPicture *picture) {
    const Rect rect = picture->port.rect;
    const bool far = scale_is_overview(picture->port.scale);
    picture->pixels = calloc((size_t)rect.width * (size_t)rect.height * 2 + 1, sizeof(Pixel));
    if (picture->pixels == NULL)
        return false;
    Pixel *pixel = picture->pixels;
    for (Point at = {0, 0}; at.y < 2 * rect.height; at.y++) {
        for (at.x = 0; at.x < rect.width; at.x++)
            *pixel++ = far ? far_pixel(picture, at) : near_pixel(picture, at);
    }
    return true;
}

void raster_paint(const MapPicture *picture, Point at, ColourRole role) {
    Pixel *pixel = raster_pixel(picture, at);
    if (pixel == NULL)
        return;
    if (pixel->is_unseen)
        pixel->role = on_unseen_wall(role);
    else if (pixel->walls == 0 || scale_is_overview(picture->port.scale) || role == ROLE_NEW_WALL)
        pixel->role = role;
}

void raster_paint_cell(const MapPicture *picture, Point cell, ColourRole role) {
    const Rect pixels = viewport_pixels(&picture->port, cell);
    for (int32_t y = 0; y < pixels.height; y++) {
        for (int32_t x = 0; x < pixels.width; x++)
            raster_paint(picture, (Point){pixels.x + x, pixels.y + y}, role);
    }
}
