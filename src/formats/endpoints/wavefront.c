/* Breadth-first search on tiles of 8x8 cells. */
#include "formats/endpoints/wavefront.h"

#include "base/compiler.h"

static const uint64_t WEST_EDGE = UINT64_C(0x0101010101010101);
static const uint64_t EAST_EDGE = UINT64_C(0x8080808080808080);
static const uint64_t EVEN_CELLS = UINT64_C(0xaa55aa55aa55aa55); /* x + y is even */

/* A wave runs out from the origin, perhaps counting its cells, or back in along shortest paths. */
typedef enum { OUTWARD, OUTWARD_COUNTING, INWARD } WaveCourse;

/* Returns the index of a cell's tile. The 8 that is added allows for the frame of tiles. */
static uint32_t tile_of(const Wavefront *wave, Point cell) {
    return (uint32_t)(cell.y + 8) / 8 * wave->stride + (uint32_t)(cell.x + 8) / 8;
}

static uint64_t bit_of(Point cell) {
    return UINT64_C(1) << ((cell.y + 8) % 8 * 8 + (cell.x + 8) % 8);
}

/* Returns the cells of a tile that have the same colour on a chessboard as a level has. */
static uint64_t cells_of_level(const Wavefront *wave, uint32_t level) {
    return ((uint32_t)(wave->origin.x + wave->origin.y) + level) % 2 == 0 ? EVEN_CELLS
                                                                          : ~EVEN_CELLS;
}

/* Returns bit 1 of a level, copied into every cell of a tile. */
static uint64_t phase_of(uint32_t level) {
    return level & 2 ? UINT64_MAX : 0;
}

/* Opens the free cells; or, to turn round, those free cells that have been met. */
static void open_cells(Wavefront *wave, bool turn) {
    const Grid *walls = wave->walls;
    for (Point corner = {0, 0}; corner.y < walls->height; corner.y += 8) {
        const int32_t rows = walls->height - corner.y < 8 ? walls->height - corner.y : 8;
        for (corner.x = 0; corner.x < walls->width; corner.x += 64) {
            uint64_t lines[8] = {0};
            const int32_t columns = walls->width - corner.x;
            for (int32_t y = 0; y < rows; y++)
                lines[y] = ~grid_window(walls, grid_index(walls, (Point){corner.x, corner.y + y})) &
                           (columns < 64 ? (UINT64_C(1) << columns) - 1 : UINT64_MAX);
            Tile *tile = &wave->tiles[tile_of(wave, corner)];
            for (int32_t x = 0; x < 64 && x < columns; x += 8, tile++) {
                uint64_t open = 0;
                for (int32_t y = 0; y < 8; y++)
                    open |= (lines[y] >> x & 0xff) << 8 * y;
                *tile = turn ? (Tile){open & ~tile->open, 0, tile->phase} : (Tile){.open = open};
            }
        }
    }
}

void wavefront_reset(Wavefront *wave) {
    open_cells(wave, false);
}

bool wavefront_init(Wavefront *wave, const Grid *walls) {
    *wave = (Wavefront){.walls = walls, .stride = (uint32_t)(walls->width + 7) / 8 + 2};
    wave->tiles =
        memory_alloc(NULL, wave->stride * ((size_t)(walls->height + 7) / 8 + 2), sizeof(Tile));
    if (wave->tiles != NULL)
        wavefront_reset(wave);
    return wave->tiles != NULL;
}

void wavefront_free(Wavefront *wave) {
    memory_free(wave->tiles);
    memory_free(wave->levels[0].pieces);
    memory_free(wave->levels[1].pieces);
}

size_t wavefront_count_open(const Wavefront *wave) {
    const uint32_t end = tile_of(wave, (Point){wave->walls->width, wave->walls->height - 1});
    size_t count = 0;
    for (uint32_t i = 0; i <= end; i++) {
        if (wave->tiles[i].open != 0)
            count += (size_t)count_bits(wave->tiles[i].open);
    }
    return count;
}

bool wavefront_next_open(const Wavefront *wave, Point *cell) {
    for (; cell->y < wave->walls->height; *cell = (Point){0, cell->y + 1}) {
        for (cell->x -= cell->x % 8; cell->x < wave->walls->width; cell->x += 8) {
            const uint64_t row = wave->tiles[tile_of(wave, *cell)].open >> (cell->y % 8 * 8) & 0xff;
            if (row != 0) {
                cell->x += lowest_bit(row);
                return true;
            }
        }
    }
    return false;
}

/* Adds to the next level, whose cells have `colour`. It has no branch, since none could be
 * predicted: the tile is always written to the list, and counted only if it is new there. */
static ALWAYS_INLINE void meet(Tile *tiles, uint32_t index, uint64_t cells, uint64_t colour,
                               uint64_t phase, WaveCourse course, Piece **end) {
    Tile *tile = &tiles[index];
    cells &= course == INWARD ? tile->open & ~(tile->phase ^ phase) : tile->open;
    (*end)->tile = index;
    *end += (cells != 0) & ((tile->frontier & colour) == 0);
    tile->frontier |= cells;
}

static inline bool make_room(Level *level, size_t count) {
    if (count <= level->capacity)
        return true;
    Piece *pieces = memory_grow(NULL, level->pieces, &level->capacity, count, sizeof *pieces);
    if (pieces == NULL)
        return false;
    level->pieces = pieces;
    return true;
}

/* Lists the next level's tiles, from those of this one. */
static ALWAYS_INLINE bool advance(Wavefront *wave, uint32_t level, WaveCourse course) {
    const Level current = wave->levels[level % 2];
    Level *next = &wave->levels[1 - level % 2];
    /* A piece reaches its own tile and four others, and meet() writes one place past the end. */
    if (!make_room(next, 5 * current.count + 1))
        return false;
    Piece *end = next->pieces;
    size_t met = 0;
    Tile *tiles = wave->tiles;
    const uint32_t stride = wave->stride;
    const uint64_t colour = ~cells_of_level(wave, level);
    const uint64_t phase = phase_of(course == INWARD ? level - 1 : level);
    for (size_t i = 0; i < current.count; i++) {
        const uint32_t at = current.pieces[i].tile;
        const uint64_t cells = tiles[at].frontier & ~colour;
        tiles[at].frontier ^= cells;
        tiles[at].open ^= cells;
        tiles[at].phase |= course != INWARD ? cells & phase : 0;
        met += course == OUTWARD_COUNTING ? (size_t)count_bits(cells) : 0;
        /* A shift by 1 moves cells along their row, and one by 8 along their column. Cells that
         * leave by an edge enter the next tile at its opposite edge, 7 columns or 7 rows (56 bits)
         * back. */
        const uint64_t inside =
            (cells & ~EAST_EDGE) << 1 | (cells & ~WEST_EDGE) >> 1 | cells << 8 | cells >> 8;
        meet(tiles, at - stride, cells << 56, colour, phase, course, &end);
        meet(tiles, at - 1, (cells & WEST_EDGE) << 7, colour, phase, course, &end);
        meet(tiles, at, inside, colour, phase, course, &end);
        meet(tiles, at + 1, (cells & EAST_EDGE) >> 7, colour, phase, course, &end);
        meet(tiles, at + stride, cells >> 56, colour, phase, course, &end);
        current.pieces[i].cells = cells;
    }
    next->count = (size_t)(end - next->pieces);
    wave->met += met;
    return true;
}

bool wavefront_spread(Wavefront *wave, Point origin) {
    Level *first = &wave->levels[0];
    if (!make_room(first, 1))
        return false;
    first->pieces[0].tile = tile_of(wave, origin);
    first->count = 1;

    wave->tiles[tile_of(wave, origin)].frontier = bit_of(origin);
    wave->origin = origin;
    wave->met = wave->work = 0;
    for (uint32_t level = 0;; level++) {
        wave->work += wave->levels[level % 2].count;
        const bool ok = wave->work <= COUNTED_PIECES ? advance(wave, level, OUTWARD_COUNTING)
                                                     : advance(wave, level, OUTWARD);
        if (!ok)
            return false;
        wave->last_level = level;
        if (wave->levels[1 - level % 2].count == 0)
            return true;
    }
}

/* Leaves open, of the cells met, those on a shortest path to the last level. */
static bool keep_shortest_paths(Wavefront *wave) {
    const Level *last = &wave->levels[wave->last_level % 2];
    open_cells(wave, true);
    for (size_t i = 0; i < last->count; i++)
        wave->tiles[last->pieces[i].tile].frontier = last->pieces[i].cells;
    for (uint32_t level = wave->last_level; level > 0; level--) {
        if (!advance(wave, level, INWARD))
            return false;
    }
    open_cells(wave, true);
    return true;
}

/* Finds which of the `farthest` cells of the last level a queue would yield last. A queue yields a
 * level in the alphabetical order of the cells' first shortest paths, spelled in Directions. A
 * depth-first walk along shortest paths meets them in that order too. */
static bool walk_to_last(Wavefront *wave, size_t farthest, Point *cell) {
    uint8_t *tried = memory_alloc(NULL, (size_t)wave->last_level + 1, 1); /* at each level */
    *cell = wave->origin;
    for (uint32_t level = 0; tried != NULL && farthest > 0;) {
        if (tried[level] > NORTH || level == wave->last_level) {
            level--;
            *cell = point_step(*cell, direction_opposite((Direction)(tried[level] - 1)));
            continue;
        }
        const Point next = point_step(*cell, (Direction)tried[level]++);
        Tile *tile = &wave->tiles[tile_of(wave, next)];
        const uint64_t one_level_out = tile->open & ~(tile->phase ^ phase_of(level + 1));
        if ((one_level_out & bit_of(next)) != 0) {
            tile->open ^= bit_of(next);
            *cell = next;
            tried[++level] = 0;
            if (level == wave->last_level)
                farthest--;
        }
    }
    memory_free(tried);
    return farthest == 0;
}

bool wavefront_last_cell(Wavefront *wave, Point *last) {
    const Level *level = &wave->levels[wave->last_level % 2];
    size_t farthest = 0;
    for (size_t i = 0; i < level->count; i++)
        farthest += (size_t)count_bits(level->pieces[i].cells);
    const Piece piece = level->pieces[0];
    const int bit = lowest_bit(piece.cells);
    *last = (Point){(int32_t)(piece.tile % wave->stride) * 8 - 8 + bit % 8,
                    (int32_t)(piece.tile / wave->stride) * 8 - 8 + bit / 8};
    if (farthest == 1)
        return true;
    return keep_shortest_paths(wave) && walk_to_last(wave, farthest, last);
}
