/* Where everything goes. The top row is the status line, and the bottom row the key bar.
 *
 * The large pictures come first. A race has two, and so has an agent in the fog: the map and its
 * knowledge. But if the whole map fits only once, the knowledge is a close-up. They take whichever
 * shape shows the most. Pictures that scroll get an overview, and the other panes are packed into
 * what is left. The pseudocode, if it is shown, stands beside the pictures and before all else. */
#include "tui/layout.h"

#include "search/listing/pseudocode.h"

enum {
    TITLE_COLUMNS = 24,
    AMPLE_TITLE_COLUMNS = 29,
    LEAST_SIDE = 30,
    MOST_SIDE = 48,
    LEAST_STRIP = 4,
    MOST_STRIP = 12
};
enum { LEAST_OVERVIEW_ROWS = 3, LEAST_SPARE_COLUMNS = 14 };
enum {
    TEXT_UNDER_OVERVIEW = 10, /* the least rows of the counters, the open list and the log */
    FAULT_ROWS = 3            /* two for the explanation, and one for the cursor's node */
};
enum { SHORT_WINDOW = 30, NARROW_WINDOW = 120, CLOSE_UP_ROWS = 7, FIRST_CLAIMS = 2 };

/* A line of pseudocode follows its number and a marker. */
enum { CODE_SIDE = CODE_COLUMNS + 3, TWO_CODE_SIDES = 2 * CODE_SIDE + 2, WIDE_WINDOW = 150 };
enum { LEAST_CODE_ROWS = 4, STORY_BY_CODE = 5 };

/* What is given up, a step at a time, if a picture then fits or gains its symbols or values. */
typedef enum {
    SAVE_NOTHING,
    SAVE_RULER_ROW, /* the x ruler shares the title's row, and text under the pictures is least */
    SAVE_FOOTER,    /* the story and the legend go beside the pictures */
    SAVE_TITLE_ROW, /* two pictures share the title between them */
    SAVING_COUNT
} Saving;

/* One way to arrange the large pictures. */
typedef struct {
    bool twin;        /* there are two of them */
    bool stacked;     /* one stands above the other, and not beside it */
    bool text_beside; /* the other panes are at their side, and not under them */
    Saving saving;
} Shape;

typedef struct {
    const Arrangement *arrangement;
    const Contents *contents;
    const MapView *view;
    Rect body; /* between the status line and the key bar */
    Layout layout;
} Placing;

/* The y ruler has the digits of the last row, and a space. */
static int32_t ruler_columns(const MapView *view) {
    return digits_of(view->world->on_vertices ? view->cells.y + 1 : view->cells.y - 1) + 1;
}

static int32_t heading_rows(Shape shape) {
    return shape.saving == SAVE_NOTHING ? 2 : 1;
}

static bool has_code(const Placing *placing) {
    return placing->contents->code_lines > 0;
}

/* Whether the pseudocode leaves so little of the side that some text must go under the pictures. */
static bool is_crowded(const Placing *placing) {
    return has_code(placing) && placing->body.width < WIDE_WINDOW &&
           placing->body.height < placing->contents->code_lines + 3 * TEXT_BY_CODE;
}

/* Whether the story can stand right under the pseudocode, and need not go to the foot. */
static bool has_story_by_code(const Placing *placing) {
    return has_code(placing) && placing->body.width >= WIDE_WINDOW &&
           placing->body.height >= placing->contents->code_lines + 3 * TEXT_BY_CODE &&
           !placing->arrangement->maximised;
}

static int32_t side_columns(const Placing *placing) {
    if (has_code(placing))
        return placing->body.width < WIDE_WINDOW ? CODE_SIDE : TWO_CODE_SIDES;
    return clamp(placing->body.width * 3 / 10, LEAST_SIDE, MOST_SIDE);
}

/* Returns the rows kept for the story. The shape does not depend on how many it takes just now. */
static int32_t usual_story_rows(const Placing *placing, Shape shape) {
    const bool may_wrap = shape.text_beside && placing->body.width < NARROW_WINDOW &&
                          !placing->view->world->has_agent;
    const Contents *contents = placing->contents;
    if (has_code(placing))
        return has_story_by_code(placing) ? 0 : 2;
    const int32_t rows = contents->racing || contents->has_remarks || may_wrap ? 2 : 1;
    return contents->has_fault ? rows + FAULT_ROWS : rows;
}

/* Returns the most characters that each large picture can have. */
static Point room_of(const Placing *placing, Shape shape) {
    const Rect body = placing->body;
    Point all = {body.width, body.height};
    if (shape.saving < SAVE_FOOTER)
        all.y -= usual_story_rows(placing, shape) + 1;
    if (shape.text_beside && is_crowded(placing))
        all.y -= TEXT_BY_CODE;
    if (shape.text_beside)
        all.x -= side_columns(placing) + 1;
    else if (shape.saving == SAVE_NOTHING)
        all.y -= least(clamp(body.height / 4, 2 * LEAST_STRIP, MOST_STRIP), body.height / 2);
    else
        all.y -= LEAST_STRIP;
    if (shape.saving == SAVE_TITLE_ROW)
        all.y++;
    if (shape.twin && shape.stacked)
        all.y /= 2;
    else if (shape.twin)
        all.x = (all.x - 1) / 2;
    return (Point){all.x - ruler_columns(placing->view), all.y - heading_rows(shape)};
}

static bool is_possible(const Placing *placing, Shape shape) {
    if (shape.stacked && !shape.twin)
        return false;
    if (has_code(placing) && (!shape.text_beside || shape.saving >= SAVE_FOOTER))
        return false;
    if (shape.saving >= SAVE_FOOTER && (!shape.text_beside || placing->body.height >= SHORT_WINDOW))
        return false;
    if (shape.saving == SAVE_TITLE_ROW && (!shape.stacked || placing->contents->racing))
        return false;
    return room_of(placing, shape).x + ruler_columns(placing->view) >= TITLE_COLUMNS;
}

/* What a picture can show, from the least to the most. */
typedef enum { SHOWS_PART, SHOWS_ALL, SHOWS_SYMBOLS, SHOWS_VALUES } Detail;

static Detail detail_of(const Placing *placing, Shape shape) {
    const Point room = room_of(placing, shape);
    const Scale scale = view_scale_in(placing->view, room);
    const bool is_exact =
        !scale_is_overview(scale) && (scale.high >= SYMBOL_SCALE || !placing->view->needs_symbols);
    if (!is_exact || !view_fits(placing->view, scale, room))
        return SHOWS_PART;
    if (view_has_values(placing->view, scale))
        return SHOWS_VALUES;
    return scale.high >= SYMBOL_SCALE ? SHOWS_SYMBOLS : SHOWS_ALL;
}

/* Returns the characters that a picture fills. */
static Point filled_by(const Placing *placing, Shape shape) {
    const Point room = room_of(placing, shape);
    const Point extent = view_extent(placing->view, view_scale_in(placing->view, room));
    return (Point){clamp(room.x, 0, extent.x), clamp(room.y, 0, extent.y)};
}

static bool is_better(const Placing *placing, Shape shape, Shape best) {
    if (detail_of(placing, shape) != detail_of(placing, best))
        return detail_of(placing, shape) > detail_of(placing, best);
    const Point size = filled_by(placing, shape);
    const Point best_size = filled_by(placing, best);
    if (shape.saving != best.saving)
        return false;
    /* The overview that a map and its knowledge share is of more use at the side, being larger. */
    if (shape.twin && !placing->contents->racing && detail_of(placing, shape) == SHOWS_PART &&
        shape.text_beside != best.text_beside)
        return shape.text_beside;
    if (size.x * size.y != best_size.x * best_size.y)
        return size.x * size.y > best_size.x * best_size.y;
    /* Text at the side leaves the room under a picture of pixels to its close-up. */
    return detail_of(placing, shape) == SHOWS_ALL && shape.text_beside && !best.text_beside;
}

static Shape best_shape(const Placing *placing, bool twin) {
    static const Shape shapes[] = {{.stacked = false, .text_beside = false},
                                   {.stacked = true, .text_beside = true},
                                   {.stacked = false, .text_beside = true},
                                   {.stacked = true, .text_beside = false}};
    Shape best = {.twin = twin};
    for (Saving saving = 0; saving < SAVING_COUNT; saving++) {
        for (size_t i = 0; i < COUNT_OF(shapes); i++) {
            const Shape shape = {twin, shapes[i].stacked, shapes[i].text_beside, saving};
            /* The shape that we began with is not possible beside the pseudocode. */
            const bool is_first = has_code(placing) && !best.text_beside;
            if (is_possible(placing, shape) && (is_first || is_better(placing, shape, best)))
                best = shape;
        }
    }
    return best;
}

static bool holds_whole_map(const Placing *placing, Shape shape) {
    const Point room = room_of(placing, shape);
    return view_fits(placing->view, view_scale_in(placing->view, room), room);
}

static Shape choose_shape(const Placing *placing) {
    const Shape twin = best_shape(placing, true);
    if (placing->contents->racing)
        return twin;
    const Shape single = best_shape(placing, false);
    if (!placing->view->world->has_agent || !is_possible(placing, twin))
        return single;
    if (detail_of(placing, twin) != SHOWS_PART)
        return twin;
    if (is_crowded(placing))
        return single;
    const bool has_room_for_close_up =
        single.saving == SAVE_NOTHING || (single.text_beside && single.saving < SAVE_FOOTER);
    return holds_whole_map(placing, single) && has_room_for_close_up ? single : twin;
}

static void place_picture(Placing *placing, Pane pane, Rect rect, int32_t heading, int32_t ruler) {
    placing->layout.panes[pane] = rect;
    take_top(&rect, heading);
    take_left(&rect, ruler, 0);
    placing->layout.rooms[pane] = rect;
}

/* Two pictures side by side share the y ruler between them, unless each scrolls by itself. */
static int32_t first_ruler_columns(const Placing *placing, Shape shape) {
    const bool shared = shape.twin && !shape.stacked && detail_of(placing, shape) != SHOWS_PART;
    return shared ? 0 : ruler_columns(placing->view);
}

static int32_t first_heading_rows(Shape shape) {
    return shape.saving == SAVE_TITLE_ROW ? 0 : heading_rows(shape);
}

/* Returns the characters that the large pictures need together. */
static Point block_of(const Placing *placing, Shape shape) {
    const Point each = filled_by(placing, shape);
    const int32_t title =
        least(room_of(placing, shape).x + ruler_columns(placing->view), AMPLE_TITLE_COLUMNS);
    const Point first = {most(each.x + first_ruler_columns(placing, shape), title),
                         each.y + first_heading_rows(shape)};
    const Point second = {most(each.x + ruler_columns(placing->view), title),
                          each.y + heading_rows(shape)};
    if (!shape.twin)
        return first;
    return shape.stacked ? (Point){second.x, first.y + second.y}
                         : (Point){first.x + 1 + second.x, second.y};
}

static void place_large(Placing *placing, Shape shape, Rect block) {
    const int32_t ruler = ruler_columns(placing->view);
    const int32_t heading = heading_rows(shape);
    if (!shape.twin) {
        const Pane pane = placing->arrangement->focus == PANE_KNOWLEDGE ? PANE_KNOWLEDGE : PANE_MAP;
        place_picture(placing, pane, block, heading, ruler);
        return;
    }
    const int32_t first_ruler = first_ruler_columns(placing, shape);
    const Rect first = shape.stacked
                           ? take_top(&block, block.height / 2)
                           : take_left(&block, (block.width - 1 - ruler + first_ruler) / 2, 1);
    place_picture(placing, PANE_MAP, first, first_heading_rows(shape), first_ruler);
    place_picture(placing, PANE_KNOWLEDGE, block, heading, ruler);
}

/* Cuts an overview, or one for each racer, from the top of the side, or the left of the strip. */
static void place_overviews(Placing *placing, Shape shape, Rect *text) {
    const bool racing = placing->contents->racing;
    const int32_t count = racing ? 2 : 1;
    Point room = {(text->width - LEAST_SIDE) / count - 2, text->height - 1};
    if (shape.text_beside) {
        const int32_t rows = has_code(placing)
                                 ? text->height
                                 : placing->body.height - usual_story_rows(placing, shape) - 1;
        room = (Point){(text->width + 1) / count - 1,
                       least(rows * 3 / 5, rows - TEXT_UNDER_OVERVIEW) - 1};
    }
    if (room.y < LEAST_OVERVIEW_ROWS || room.x < 2 * LEAST_OVERVIEW_ROWS)
        return;
    const Point extent = view_extent(placing->view, view_overview_scale(placing->view, room));
    const int32_t each = most(extent.x, least(room.x, TITLE_COLUMNS));
    Rect all = shape.text_beside ? take_top(text, extent.y + 1)
                                 : take_left(text, count * (each + 1) - 1, 2);
    if (racing)
        place_picture(placing, PANE_OVERVIEW, take_left(&all, (all.width - 1) / 2, 1), 1, 0);
    place_picture(placing, racing ? PANE_RIVAL_OVERVIEW : PANE_OVERVIEW, all, 1, 0);
}

/* When a close-up claims its room. It comes first if it is the only picture of the knowledge. */
typedef enum { CLOSE_UP_NEVER, CLOSE_UP_AFTER_TEXT, CLOSE_UP_FIRST } CloseUpTurn;

static CloseUpTurn close_up_turn(const Placing *placing, Shape shape) {
    if (!holds_whole_map(placing, shape))
        return CLOSE_UP_NEVER;
    if (placing->view->world->has_agent && !shape.twin)
        return is_crowded(placing) ? CLOSE_UP_AFTER_TEXT : CLOSE_UP_FIRST;
    return placing->layout.scale.high < SYMBOL_SCALE ? CLOSE_UP_AFTER_TEXT : CLOSE_UP_NEVER;
}

static void place_claims(Placing *placing, Packing *packing, CloseUpTurn turn) {
    const Claim close_up = {PANE_CLOSE_UP, TITLE_COLUMNS, CLOSE_UP_ROWS, placing->body.height};
    if (turn == CLOSE_UP_FIRST)
        packing_claim(packing, close_up);
    for (size_t i = 0; i < placing->contents->claim_count; i++) {
        Claim claim = placing->contents->claims[i];
        /* The first claims are better cramped than left out. */
        while (!packing_claim(packing, claim) && i < FIRST_CLAIMS && claim.least_rows > 2)
            claim.least_rows--;
        if (i + 1 == FIRST_CLAIMS && turn == CLOSE_UP_AFTER_TEXT)
            packing_claim(packing, close_up);
    }
    packing_settle(packing, placing->layout.panes);
    place_picture(placing, PANE_CLOSE_UP, placing->layout.panes[PANE_CLOSE_UP], 2,
                  ruler_columns(placing->view));
}

/* Cuts the pseudocode from the top of the text's room, or of its first column if it has two. */
static void place_code(Placing *placing, Packing *packing, Rect *text) {
    if (!has_code(placing))
        return;
    const int32_t whole = placing->contents->code_lines + 1;
    if (text->width < TWO_CODE_SIDES) {
        const int32_t rows = clamp(text->height - TEXT_BY_CODE, LEAST_CODE_ROWS, whole);
        placing->layout.panes[PANE_CODE] = take_top(text, rows);
        return;
    }
    Rect column = take_left(text, CODE_SIDE, 2);
    placing->layout.panes[PANE_CODE] = take_top(&column, whole);
    if (has_story_by_code(placing)) {
        take_top(&column, 1);
        placing->layout.panes[PANE_STORY] =
            take_top(&column, most(STORY_BY_CODE, placing->arrangement->story_rows));
    }
    packing_add_room(packing, column);
}

static void place_footer(Placing *placing, Rect *rest, int32_t story_rows) {
    placing->layout.panes[PANE_LEGEND] = take_bottom(rest, 1);
    if (has_story_by_code(placing))
        return;
    placing->layout.panes[PANE_STORY] =
        take_bottom(rest, most(story_rows, placing->arrangement->story_rows));
}

/* Cuts off the part of their block that the pictures do not fill, if that is of any use. */
static Rect take_spare(Shape shape, Rect *block, Point filled) {
    if (shape.text_beside && block->height - filled.y >= LEAST_STRIP)
        return take_bottom(block, block->height - filled.y);
    if (shape.text_beside || block->width - filled.x <= LEAST_SPARE_COLUMNS)
        return (Rect){0};
    Rect spare = *block;
    *block = take_left(&spare, filled.x, 1);
    return spare;
}

static void place_all(Placing *placing) {
    const Shape shape = choose_shape(placing);
    const Point size = block_of(placing, shape);
    placing->layout.scale = view_scale_in(placing->view, room_of(placing, shape));

    Rect text = placing->body;
    if (shape.saving < SAVE_FOOTER)
        place_footer(placing, &text, usual_story_rows(placing, shape));
    Rect block = shape.text_beside ? take_left(&text, size.x, 1) : take_top(&text, size.y);
    Packing packing = {0};
    place_code(placing, &packing, &text);
    if (!holds_whole_map(placing, shape))
        place_overviews(placing, shape, &text);
    packing_add_room(&packing, text);

    /* Room that the pictures do not fill goes to the close-up, or else to the text. */
    const Rect spare = take_spare(shape, &block, size);
    CloseUpTurn turn = close_up_turn(placing, shape);
    if (turn != CLOSE_UP_NEVER && spare.width >= TITLE_COLUMNS &&
        spare.height >= 2 * CLOSE_UP_ROWS) {
        placing->layout.panes[PANE_CLOSE_UP] = spare;
        turn = CLOSE_UP_NEVER;
    } else {
        packing_add_room(&packing, spare);
    }
    place_large(placing, shape, block);
    if (shape.saving >= SAVE_FOOTER) {
        const int32_t story_rows = clamp(placing->arrangement->story_rows, 2, text.height);
        packing_claim(&packing, (Claim){PANE_STORY, LEAST_SIDE, story_rows, story_rows});
        packing_claim(&packing, (Claim){PANE_LEGEND, LEAST_SIDE, 2, 3});
    }
    place_claims(placing, &packing, turn);
}

static void place_maximised(Placing *placing) {
    const Pane focus = placing->arrangement->focus;
    Rect rest = placing->body;
    place_footer(placing, &rest, 2);
    if (focus == PANE_STATS) {
        Packing packing = {0};
        place_code(placing, &packing, &rest);
        packing_add_room(&packing, rest);
        place_claims(placing, &packing, CLOSE_UP_NEVER);
        return;
    }
    place_picture(placing, focus, rest, 2, ruler_columns(placing->view));
    const Rect room = placing->layout.rooms[focus];
    placing->layout.scale = view_scale_in(placing->view, (Point){room.width, room.height});
}

Layout layout_of(const Arrangement *arrangement, const Contents *contents, const MapView *view) {
    Placing placing = {.arrangement = arrangement,
                       .contents = contents,
                       .view = view,
                       .body = {0, 1, arrangement->screen.x, most(arrangement->screen.y - 2, 0)},
                       .layout = {.scale = view->scale}};
    if (arrangement->maximised)
        place_maximised(&placing);
    else
        place_all(&placing);
    return placing.layout;
}
