/* Filling a figure's cells with colours. */
#include "render/figure/areas.h"

enum {
    LONGEST_EXACT_SIDE = 1025, /* beyond it, cells are drawn in square blocks */
    BLOCKS_A_SIDE = 512,
    SHARES = 6 /* the strengths of an averaged area */
};

/* A layer's place, and its answer for each block. */
typedef struct {
    Point corner, size;
    int32_t block; /* places a side */
    Point blocks;
    uint8_t *answers;
} Raster;

static int32_t divide_up(int32_t count, int32_t by) {
    return (count + by - 1) / by;
}

/* Returns the last area that occurs in a block, or 0 for none. For an averaged layer it returns how
 * much of the block is covered instead, from 0 to SHARES. */
static int answer_for(const Scene *scene, const AreaLayer *layer, const Raster *raster,
                      Point block) {
    const Point first = {block.x * raster->block, block.y * raster->block};
    int last = 0, covered = 0, places = 0;
    for (int32_t y = first.y; y < first.y + raster->block && y < raster->size.y; y++) {
        for (int32_t x = first.x; x < first.x + raster->block && x < raster->size.x; x++) {
            const Point at = {raster->corner.x + x, raster->corner.y + y};
            const int area = layer->area_of(scene, at);
            if (area > last)
                last = area;
            if (area > 0)
                covered++;
            places++;
        }
    }
    return layer->averaged && covered > 0 ? divide_up(covered * SHARES, places) : last;
}

/* Draws the blocks that have this answer. A stretch of them in a row is one thick line, which
 * dashes may cut into squares. XML parsers limit an attribute's length, so each row has its own
 * element. */
static void draw_rows(FILE *out, const Raster *raster, int answer, const char *attributes) {
    for (int32_t y = 0; y < raster->blocks.y; y++) {
        const uint8_t *row = &raster->answers[(size_t)y * (size_t)raster->blocks.x];
        int32_t pen = -1; /* where the last stretch ended; -1 before the row's first */
        for (int32_t x = 0; x < raster->blocks.x; x++) {
            const int32_t first = x;
            while (x < raster->blocks.x && row[x] == answer)
                x++;
            if (x == first)
                continue;
            if (pen < 0)
                fprintf(out, "<path%s d='M%d %dh%d", attributes, first, y, x - first);
            else
                fprintf(out, "m%d 0h%d", first - pen, x - first);
            pen = x;
        }
        if (pen >= 0)
            fputs("'/>\n", out);
    }
}

/* Writes a translucent ink that looks like `colour` on white. It is the strongest such ink, so that
 * it can be the most transparent. */
static void write_tint(FILE *out, Rgb colour) {
    const Rgb white = {UINT8_MAX, UINT8_MAX, UINT8_MAX};
    const double opacity = 1 - fmin(fmin(colour.red, colour.green), colour.blue) / UINT8_MAX;
    fprintf(out, " stroke='%s' stroke-opacity='%.2f'",
            svg_rgb(mixed(white, colour, 1 / opacity)).text, opacity);
}

static void begin_area(const Scene *scene, const AreaLayer *layer, const Raster *raster,
                       const Area *area) {
    const Spot middle = layer->of_nodes ? scene_node_pixel(scene, raster->corner)
                                        : (Spot){scene->origin.x + scene->cell / 2,
                                                 scene->origin.y + scene->cell / 2};
    const double unit = scene->cell * raster->block;
    fprintf(scene->out, "<g id='%s' transform='translate(%.2f %.2f) scale(%g)'", area->id,
            middle.x - scene->cell / 2 + unit * (1 - area->side) / 2,
            middle.y - scene->cell / 2 + unit / 2, unit);
    if (area->sheer)
        write_tint(scene->out, area->colour);
    else
        fprintf(scene->out, " stroke='%s'", svg_rgb(area->colour).text);
    if (area->side < 1)
        fprintf(scene->out, " stroke-width='%g' stroke-dasharray='%g %g'", area->side, area->side,
                1 - area->side);
    fputs(unit == floor(unit) ? " fill='none' shape-rendering='crispEdges'>\n" : " fill='none'>\n",
          scene->out);
}

static void draw_area(const Scene *scene, const AreaLayer *layer, const Raster *raster, int index) {
    begin_area(scene, layer, raster, &layer->areas[index]);
    for (int share = 1; layer->averaged && share < SHARES; share++) {
        char faint[32];
        snprintf(faint, sizeof faint, " stroke-opacity='%.2f'", (share - 0.5) / SHARES);
        draw_rows(scene->out, raster, share, faint);
    }
    draw_rows(scene->out, raster, layer->averaged ? SHARES : index + 1, "");
    fputs("</g>\n", scene->out);
}

bool areas_draw(const Scene *scene, const AreaLayer *layer) {
    const Point cells = scene->options.size;
    const int32_t side = cells.x > cells.y ? cells.x : cells.y;
    Raster raster = {.corner = scene->options.corner,
                     .size = layer->of_nodes ? scene_nodes(scene) : cells,
                     .block = side > LONGEST_EXACT_SIDE ? divide_up(side, BLOCKS_A_SIDE) : 1};
    raster.blocks =
        (Point){divide_up(raster.size.x, raster.block), divide_up(raster.size.y, raster.block)};
    raster.answers = memory_alloc(NULL, (size_t)raster.blocks.x, (size_t)raster.blocks.y);
    if (raster.answers == NULL)
        return false;

    uint8_t *answer = raster.answers;
    for (Point block = {0, 0}; block.y < raster.blocks.y; block.y++) {
        for (block.x = 0; block.x < raster.blocks.x; block.x++)
            *answer++ = (uint8_t)answer_for(scene, layer, &raster, block);
    }
    for (int i = 0; i < layer->count; i++)
        draw_area(scene, layer, &raster, i);
    memory_free(raster.answers);
    return true;
}
