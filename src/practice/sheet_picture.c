/* The grid of a problem on a sheet. It is all in greys, for a photocopier, and its marks keep to
 * the corners of the cells, which leaves room to write. */
#include "practice/sheet_picture.h"

#include "practice/wording.h"
#include "report/page/picture_latex.h"

enum { INK_WALL = 0x555555, INK_UNSEEN_WALL = 0xd4d4d4, INK_LINE = 0x808080 };

/* In pixels. */
static const double MARGIN = 32, MARK_INSET = 12, ENDPOINT_RADIUS = 12;

typedef struct {
    const Board *board;
    const Path *route;
} SheetScene;

static double cell_side(const Canvas *canvas, const Board *board) {
    return (canvas->width - 2 * MARGIN) / board->map->walls.width;
}

/* Returns the pixel for a place that is measured in cells from the map's top left corner. */
static Spot pixel_of(const Canvas *canvas, const Board *board, Spot place) {
    const double side = cell_side(canvas, board);
    return (Spot){MARGIN + place.x * side, MARGIN + place.y * side};
}

static Spot node_pixel(const Canvas *canvas, const Board *board, Spot node) {
    return pixel_of(canvas, board, world_node_place(board->rules.world, node));
}

static void draw_cell(const Canvas *canvas, const Board *board, Point cell) {
    const double side = cell_side(canvas, board);
    const Spot corner = pixel_of(canvas, board, point_spot(cell));
    const double price = map_ground(board->map, cell).price;
    const char symbol = cell_symbol(board, cell);
    if (symbol == '#' || symbol == 'H')
        canvas->box(canvas, corner, (Spot){side, side}, symbol == '#' ? INK_WALL : INK_UNSEEN_WALL);
    const Spot mark = {corner.x + MARK_INSET, corner.y + MARK_INSET};
    if (symbol == 'H')
        canvas->text(canvas, mark, TEXT_LABEL, ALIGN_CENTRE, "H");
    else if (price != 1)
        canvas->text(canvas, mark, TEXT_LABEL, ALIGN_CENTRE, numeral(price, 0).text);
}

static void draw_lines_and_rulers(const Canvas *canvas, const Board *board) {
    const Grid *walls = &board->map->walls;
    const int32_t origin = map_origin(board->map);
    const Pen pen = {INK_LINE, 1, 0};
    for (int32_t x = 0; x <= walls->width; x++)
        canvas_segment(canvas, pixel_of(canvas, board, (Spot){x, 0}),
                       pixel_of(canvas, board, (Spot){x, walls->height}), pen);
    for (int32_t y = 0; y <= walls->height; y++)
        canvas_segment(canvas, pixel_of(canvas, board, (Spot){0, y}),
                       pixel_of(canvas, board, (Spot){walls->width, y}), pen);
    for (int32_t x = 0; x < board->size.x; x++)
        canvas->text(canvas, (Spot){node_pixel(canvas, board, (Spot){x, 0}).x, MARGIN / 3},
                     TEXT_LABEL, ALIGN_CENTRE, numeral(x + origin, 0).text);
    for (int32_t y = 0; y < board->size.y; y++)
        canvas->text(canvas, (Spot){MARGIN / 3, node_pixel(canvas, board, (Spot){0, y}).y},
                     TEXT_LABEL, ALIGN_CENTRE, numeral(y + origin, 0).text);
}

static void draw_endpoint(const Canvas *canvas, const Board *board, Point at, const char *letter) {
    const Spot centre = node_pixel(canvas, board, point_spot(at));
    canvas->dots(canvas, &centre, 1, ENDPOINT_RADIUS + 1, INK_TEXT);
    canvas->dots(canvas, &centre, 1, ENDPOINT_RADIUS, INK_PAPER);
    canvas->text(canvas, centre, TEXT_TITLE, ALIGN_CENTRE, letter);
}

static void draw(const void *subject, size_t panel, const Canvas *canvas) {
    (void)panel;
    const SheetScene *scene = subject;
    const Board *board = scene->board;
    for (Point cell = {0, 0}; cell.y < board->map->walls.height; cell.y++) {
        for (cell.x = 0; cell.x < board->map->walls.width; cell.x++)
            draw_cell(canvas, board, cell);
    }
    draw_lines_and_rulers(canvas, board);
    for (size_t i = 1; i < scene->route->count; i++)
        canvas_segment(canvas, node_pixel(canvas, board, scene->route->spots[i - 1]),
                       node_pixel(canvas, board, scene->route->spots[i]), (Pen){INK_TEXT, 4, 0});
    draw_endpoint(canvas, board, board->agent, "S");
    draw_endpoint(canvas, board, board->goal, "G");
}

void sheet_picture_write(FILE *out, const Board *board, const Path *route) {
    const SheetScene scene = {board, route};
    const double shape = (double)board->map->walls.height / board->map->walls.width;
    const Picture picture = {.subject = &scene,
                             .panel_count = 1,
                             .height = 2 * MARGIN * (1 - shape),
                             .height_per_width = shape,
                             .draw = draw};
    picture_latex_large(out, &picture);
}
