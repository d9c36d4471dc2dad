/* Where everything goes. The top row is the status line, and the bottom row the key bar.
 *
 * The two pictures stand side by side or one over the other, with the text under or beside them:
 * whichever shows the whole map largest. Zooming fills the room that this leaves them, but never
 * rearranges them. The open list and the close-up go where there is room to spare. */
#include "tui/layout.h"

enum { TEXT_COLUMNS = 39, GAP = 2, WIDE = 2 * TEXT_COLUMNS, TALL = 30 };
enum { TITLE_COLUMNS = 29, LEAST_COLUMNS = 18, LEAST_ROWS = 5, MOST_SPARE = 56 };

typedef struct {
    bool stacked, text_beside;
} Shape;

/* What is still to be placed, and where it has gone. */
typedef struct {
    Layout layout;
    int32_t stats_rows, log_rows, story_rows;
    int32_t open_columns; /* that the open list needs */
    bool wants_open, insists_on_open, wants_close_up;
} Placing;

/* Each of these cuts a piece off a rectangle, and returns it. */
static Rect take_top(Rect *rect, int32_t rows) {
    const Rect top = {rect->x, rect->y, rect->width, clamp(rows, 0, rect->height)};
    *rect = (Rect){rect->x, rect->y + top.height, rect->width, rect->height - top.height};
    return top;
}

static Rect take_bottom(Rect *rect, int32_t rows) {
    Rect bottom = *rect;
    *rect = take_top(&bottom, rect->height - rows);
    return bottom;
}

static Rect take_right(Rect *rect, int32_t columns, int32_t gap) {
    columns = clamp(columns, 0, rect->width);
    const Rect right = {rect->x + rect->width - columns, rect->y, columns, rect->height};
    rect->width = most(rect->width - columns - gap, 0);
    return right;
}

static void place(Placing *placing, Pane pane, Rect rect) {
    placing->layout.panes[pane] = rect;
    placing->wants_open &= pane != PANE_OPEN_LIST;
    placing->wants_close_up &= pane != PANE_CLOSE_UP;
}

/* Gives the room to the close-up and the open list. False if neither can use it. */
static bool place_extras(Placing *placing, Rect room) {
    if (room.width < LEAST_COLUMNS || room.height < LEAST_ROWS - 1)
        return false;
    const bool close_up = placing->wants_close_up && room.height >= LEAST_ROWS;
    const bool open = placing->wants_open && room.width >= placing->open_columns;
    if (close_up && open && room.width >= placing->open_columns + GAP + TITLE_COLUMNS)
        place(placing, PANE_OPEN_LIST, take_right(&room, placing->open_columns, GAP));
    else if (close_up && open && room.height >= 3 * LEAST_ROWS)
        place(placing, PANE_OPEN_LIST, take_bottom(&room, room.height * 2 / 5));
    if (close_up || open)
        place(placing, close_up ? PANE_CLOSE_UP : PANE_OPEN_LIST, room);
    return close_up || open;
}

/* A pane keeps so many rows, or all of them if nothing else can use the rest. */
static void place_over_extras(Placing *placing, Pane pane, Rect room, int32_t rows) {
    Rect rest = room;
    const Rect top = take_top(&rest, rows);
    place(placing, pane, place_extras(placing, rest) ? top : room);
}

static void place_text_across(Placing *placing, Rect room) {
    const int32_t spare = least(room.width - 2 * (TEXT_COLUMNS + GAP + 1),
                                placing->wants_close_up * (TEXT_COLUMNS + GAP) +
                                    placing->wants_open * placing->open_columns);
    Rect rest = room;
    if (place_extras(placing, take_right(&rest, spare, GAP)))
        room = rest;
    place(placing, PANE_STORY, take_bottom(&room, placing->story_rows));
    const Rect log = take_right(&room, room.width - TEXT_COLUMNS - GAP, GAP);
    place_over_extras(placing, PANE_STATS, room, placing->stats_rows);
    place_over_extras(placing, PANE_LOG, log, most(log.height / 2, LEAST_ROWS - 1));
}

static void place_text_down(Placing *placing, Rect room) {
    const int32_t story_rows =
        room.width > MOST_SPARE + GAP ? placing->story_rows + 1 : 2 * placing->story_rows;
    place(placing, PANE_STATS, take_top(&room, least(placing->stats_rows, room.height / 3)));
    place(placing, PANE_STORY, take_top(&room, least(story_rows, room.height / 2)));
    Rect rest = room;
    if (place_extras(placing,
                     take_top(&rest, most(room.height / 2, room.height - placing->log_rows))))
        room = rest;
    place(placing, PANE_LOG, room);
}

static void place_text(Placing *placing, Rect room, bool beside) {
    if (room.width >= WIDE && !(beside && room.height > TALL))
        place_text_across(placing, room);
    else
        place_text_down(placing, room);
    if (placing->wants_open && placing->insists_on_open) {
        place(placing, PANE_OPEN_LIST, placing->layout.panes[PANE_LOG]);
        place(placing, PANE_LOG, (Rect){0});
    }
}

/* In a short window the legend goes under the text beside the pictures, which can then have its
 * row: that is how two maps of 40x10 fit in 80x24. */
static bool legend_is_beside(Shape shape, Rect body) {
    return shape.text_beside && body.height < TALL;
}

/* The most characters that each picture can have. */
static Point room_of(Shape shape, Rect body, bool racing) {
    const int32_t strip =
        least(clamp(body.height / 5 + 1, LEAST_ROWS, 9) + racing, body.height / 3);
    const Point both = {body.width - (shape.text_beside ? TEXT_COLUMNS + 1 : 0),
                        body.height - !legend_is_beside(shape, body) -
                            (shape.text_beside ? 0 : strip)};
    return shape.stacked ? (Point){both.x, both.y / 2 - 1} : (Point){(both.x - 1) / 2, both.y - 1};
}

/* Symbols are worth more than any pixels. */
static double worth_of(Scale scale) {
    return scale.y >= SYMBOL_SCALE ? scale.x + SYMBOL_SCALE : scale.x;
}

static Shape best_shape(const View *view, Rect body, bool racing) {
    static const Shape shapes[] = {{false, false}, {true, true}, {false, true}, {true, false}};
    static const double clearly = 1.04;
    Shape best = shapes[0];
    double best_worth = 0;
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const Point room = room_of(shapes[i], body, racing);
        const double worth = worth_of(view_fitting_scale(view, room));
        if (room.x >= TITLE_COLUMNS && worth > best_worth * clearly) {
            best = shapes[i];
            best_worth = worth;
        }
    }
    return best;
}

static Scale scale_in_use(const View *view, Scale whole) {
    return view->whole || view->scale.x < whole.x ? whole : view->scale;
}

static void place_pictures(Placing *placing, Rect room, bool stacked) {
    if (stacked)
        place(placing, PANE_KNOWLEDGE, take_bottom(&room, room.height / 2));
    else
        place(placing, PANE_KNOWLEDGE, take_right(&room, (room.width - 1) / 2, 2 - room.width % 2));
    place(placing, PANE_MAP, room);
}

static void place_all(Placing *placing, const View *view, Rect body, bool racing) {
    const Shape shape = best_shape(view, body, racing);
    const Point room = room_of(shape, body, racing);
    placing->layout.whole = view_fitting_scale(view, room);
    /* A far view gives up a column or two, if the open list then fits beside it. */
    const int32_t narrower = (body.width - 2 - placing->open_columns) / 2;
    const int32_t excess = view_extent(view, placing->layout.whole).x - narrower;
    if (!shape.stacked && !shape.text_beside && placing->layout.whole.y < 1 && excess > 0 &&
        excess <= 2)
        placing->layout.whole = view_fitting_scale(view, (Point){narrower, room.y});
    const Scale scale = scale_in_use(view, placing->layout.whole);
    const Point extent = view_extent(view, scale);
    const Point each = {least(most(extent.x, TITLE_COLUMNS), room.x), least(extent.y, room.y) + 1};
    const Point both =
        shape.stacked ? (Point){each.x, 2 * each.y} : (Point){2 * each.x + 1, each.y};
    placing->wants_close_up = scale.y < SYMBOL_SCALE;

    const bool legend_beside = legend_is_beside(shape, body);
    if (!legend_beside)
        place(placing, PANE_LEGEND, take_bottom(&body, 1));
    Rect text = shape.text_beside ? take_right(&body, least(body.width - both.x - 1, WIDE - 1), 1)
                                  : take_bottom(&body, body.height - both.y);
    if (legend_beside)
        place(placing, PANE_LEGEND, take_bottom(&text, 2));
    Rect rest = body;
    if (!shape.text_beside &&
        place_extras(placing, take_right(&rest, least(body.width - both.x - 1, MOST_SPARE), 1)))
        body = rest;
    place_pictures(placing, body, shape.stacked);
    place_text(placing, text, shape.text_beside);
}

/* A bracket, a place and three values, which with diagonal moves have decimals. */
static int32_t open_columns_for(const View *view) {
    int32_t digits = 1;
    for (int32_t sum = view->cells.x + view->cells.y; sum >= 10; sum /= 10)
        digits++;
    const int32_t whole = most(2 * digits + 2 + 3 * (digits + 1), LEAST_COLUMNS);
    return view->world->directions == ALL_MOVES ? most(whole + 6, TITLE_COLUMNS) : whole;
}

Layout layout_of(const Arrangement *arrangement, const View *view) {
    Rect body = {0, 1, arrangement->screen.x, most(arrangement->screen.y - 2, 0)};
    Placing placing = {.stats_rows = arrangement->stats_rows,
                       .log_rows = arrangement->log_rows,
                       .story_rows = 1 + arrangement->racing + view->has_cursor,
                       .open_columns = open_columns_for(view),
                       .wants_open = arrangement->open_list != OPEN_LIST_HIDDEN,
                       .insists_on_open = arrangement->open_list == OPEN_LIST_SHOWN};
    if (!arrangement->maximised) {
        place_all(&placing, view, body, arrangement->racing);
    } else if (arrangement->focus == PANE_STATS) {
        placing.layout.whole = view->scale;
        place_text(&placing, body, false);
    } else {
        place(&placing, PANE_LEGEND, take_bottom(&body, 1));
        place(&placing, PANE_STORY, take_bottom(&body, placing.story_rows));
        place(&placing, arrangement->focus, body);
        placing.layout.whole = view_fitting_scale(view, (Point){body.width, body.height - 1});
    }
    return placing.layout;
}
