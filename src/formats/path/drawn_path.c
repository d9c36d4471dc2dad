/* Paths that are drawn on a copy of the maze.
 *
 * Programs agree on no symbols, so the map itself is the key. Some lines are a drawing if one glyph
 * stands where the map has walls, and nowhere else. Of the other glyphs the plainest is the ground,
 * and the rest are marks. A path is a kind of mark that leads from the start to the goal. */
#include "formats/path/drawn_path.h"

#include "base/compiler.h"
#include "formats/path/drawn_order.h"
#include "formats/path/path_group.h"
#include "formats/path/path_words.h"

enum {
    WIDEST_CELL = 4,
    WIDEST_MARGIN = 8,
    FEW_KINDS = 4, /* of glyph: the ground, a path, and perhaps open and closed cells */
    FEW_WALLS = 5,
    WALLS_POLLED = 15,     /* to learn how a wall looks */
    SPARE_BYTES = 1 << 20, /* of the text's end that are looked at, besides those for each cell */
    BYTES_A_CELL = 32,
    SPARE_LINES = 5000, /* likewise, besides two for each row */
    ANY_ARROW = '>'
};

/* Where the cells of the map lie on a sheet. */
typedef struct {
    const Map *map;
    const OutputSheet *sheet;
    size_t top, left, cell_width, cell_height;
    SheetGlyph
        walls[CELL_KNOWN_WALL + 1]; /* how each CellKind of wall looks; all zero if it has none */
} Overlay;

/* The different glyphs on the free cells, other than the start and the goal. */
typedef struct {
    SheetGlyph at[FEW_KINDS];
    size_t count;
    bool has_more; /* as when the steps are numbered */
    bool has_ground;
    SheetGlyph ground;
} GlyphKinds;

static bool is_arrow(uint32_t character) {
    if (character < 0x80)
        return char_in((char)character, "<>^vV/\\");
    return (character >= 0x2190 && character <= 0x21ff) || /* arrows */
           (character >= 0x2500 && character <= 0x257f) || /* lines and bends */
           (character >= 0x25b2 && character <= 0x25c4) || /* triangles */
           (character >= 0x2b05 && character <= 0x2b07) || character == 0x27a1;
}

/* Returns what is drawn for a cell. All arrows are one kind of mark. */
static SheetGlyph glyph_at(const Overlay *overlay, Point cell) {
    SheetGlyph glyph =
        sheet_cell(overlay->sheet, overlay->top + (size_t)cell.y * overlay->cell_height,
                   overlay->left + (size_t)cell.x * overlay->cell_width, overlay->cell_width);
    if (is_arrow(glyph.character))
        glyph.character = ANY_ARROW;
    return glyph;
}

static Point cell_numbered(const Map *map, size_t number) {
    const size_t width = (size_t)map->walls.width;
    return (Point){(int32_t)(number % width), (int32_t)(number / width)};
}

static size_t bottom_row(const Overlay *overlay) {
    return overlay->top + (size_t)(overlay->map->walls.height - 1) * overlay->cell_height;
}

static bool is_endpoint(const Map *map, Point cell) {
    return point_equal(cell, map->start) || point_equal(cell, map->goal);
}

static bool looks_like_wall(const Overlay *overlay, SheetGlyph glyph) {
    return glyph_equal(glyph, overlay->walls[CELL_HIDDEN_WALL]) ||
           glyph_equal(glyph, overlay->walls[CELL_KNOWN_WALL]);
}

/* The first few walls of one kind. */
typedef struct {
    Point cells[WALLS_POLLED];
    size_t count;
} WallSample;

/* Returns the glyph that most of the walls have, since a wrong path may cross some. This is Boyer
 * and Moore's majority vote. */
static SheetGlyph poll_walls(const Overlay *overlay, const WallSample *sample) {
    SheetGlyph leader = {0};
    size_t lead = 0;
    for (size_t i = 0; i < sample->count; i++) {
        const SheetGlyph glyph = glyph_at(overlay, sample->cells[i]);
        if (lead == 0)
            leader = glyph;
        lead = glyph_equal(glyph, leader) ? lead + 1 : lead - 1;
    }
    return leader;
}

/* Whether each row ends with the map, but for a border. Without walls to go by, the rows must be
 * filled and have no border. */
static bool rows_fit(const Overlay *overlay, bool has_walls) {
    const Grid *grid = &overlay->map->walls;
    const size_t right = overlay->left + (size_t)grid->width * overlay->cell_width;
    const size_t most = has_walls ? right + overlay->cell_width + 2 : right;
    const size_t least = has_walls ? 0 : right - overlay->cell_width + 1;
    for (size_t y = 0; y < (size_t)grid->height; y++) {
        const size_t row = overlay->top + y * overlay->cell_height;
        const size_t count = overlay->sheet->rows[row].count;
        if (count < least || count > most)
            return false;
        if (!has_walls && !glyph_is_blank(sheet_cell(overlay->sheet, row, 0, overlay->left)))
            return false;
    }
    return true;
}

/* Whether the walls' glyph is on no free cell, and on most walls. Counts those that lack it. */
static bool walls_fit(const Overlay *overlay, size_t *missed) {
    const Grid *grid = &overlay->map->walls;
    size_t shown = 0;
    for (size_t i = 0; i < grid_cell_count(grid); i++) {
        const Point cell = cell_numbered(overlay->map, i);
        const SheetGlyph glyph = glyph_at(overlay, cell);
        const bool is_shown = looks_like_wall(overlay, glyph);
        if (is_shown && (glyph_is_blank(glyph) || !grid_blocked(grid, cell)))
            return false;
        if (is_shown)
            shown++;
        else if (grid_blocked(grid, cell))
            (*missed)++;
        if (*missed > shown + WALLS_POLLED)
            return false;
    }
    return 2 * *missed <= shown;
}

static Point cell_of(Spot spot) {
    return (Point){(int32_t)spot.x, (int32_t)spot.y};
}

static size_t count_walls_crossed(const Map *map, const Path *path) {
    size_t count = 0;
    for (size_t i = 0; i < path->count; i++) {
        if (grid_blocked(&map->walls, cell_of(path->spots[i])))
            count++;
    }
    return count;
}

/* Returns how surely a glyph is bare ground, from 0 for not at all. A dot is ground, unless there
 * are blanks too. */
static int plainness(SheetGlyph glyph) {
    /* The plainest come last. The numbers are small dots, a light shade and white squares. */
    static const uint32_t GROUNDS[] = {'1',    '0',    '_',    '-',    '.', 0xb7,
                                       0x25e6, 0x2591, 0x25a1, 0x2b1c, ' '};
    for (size_t i = 0; i < COUNT_OF(GROUNDS); i++) {
        if (glyph.character != GROUNDS[i])
            continue;
        const int in_colour = 2 * (int)i + 1;
        return glyph.colour == 0 ? in_colour + 1 : in_colour;
    }
    return 0;
}

static void add_kind(GlyphKinds *kinds, SheetGlyph glyph) {
    for (size_t i = 0; i < kinds->count; i++) {
        if (glyph_equal(glyph, kinds->at[i]))
            return;
    }
    if (kinds->count < FEW_KINDS)
        kinds->at[kinds->count++] = glyph;
    else
        kinds->has_more = true;
}

static GlyphKinds kinds_of(const Overlay *overlay) {
    const Map *map = overlay->map;
    GlyphKinds kinds = {0};
    int plainest = 0;
    for (size_t i = 0; i < grid_cell_count(&map->walls); i++) {
        const Point cell = cell_numbered(map, i);
        if (grid_blocked(&map->walls, cell) || is_endpoint(map, cell))
            continue;
        const SheetGlyph glyph = glyph_at(overlay, cell);
        add_kind(&kinds, glyph);
        const int plain = plainness(glyph);
        if (plain > plainest) {
            plainest = plain;
            kinds.ground = glyph;
            kinds.has_ground = true;
        } else if (plain == plainest && !glyph_equal(glyph, kinds.ground)) {
            kinds.has_ground = false; /* only colours tell these two apart */
        }
    }
    return kinds;
}

static bool is_ground(const GlyphKinds *kinds, SheetGlyph glyph) {
    return kinds->has_ground && glyph_equal(glyph, kinds->ground);
}

/* Notes the cells that have one kind of mark, or any mark if `kind` is NULL. */
static void collect_marks(const Overlay *overlay, const GlyphKinds *kinds, const SheetGlyph *kind,
                          Grid *marks) {
    for (size_t i = 0; i < grid_cell_count(marks); i++) {
        const Point cell = cell_numbered(overlay->map, i);
        const SheetGlyph glyph = glyph_at(overlay, cell);
        const bool is_mark = kind != NULL
                                 ? glyph_equal(glyph, *kind)
                                 : !is_ground(kinds, glyph) && !looks_like_wall(overlay, glyph);
        grid_set(marks, cell, is_mark && !is_endpoint(overlay->map, cell));
    }
}

/* Tries each kind of mark alone, and then all together. False when memory runs out. */
static bool find_marked_path(const Overlay *overlay, const GlyphKinds *kinds, StepKind steps,
                             Grid *marks, Path *path) {
    for (size_t i = 0; i < kinds->count && !kinds->has_more && path->count == 0; i++) {
        if (is_ground(kinds, kinds->at[i]))
            continue;
        collect_marks(overlay, kinds, &kinds->at[i], marks);
        if (!marks_order(overlay->map, marks, steps, path))
            return false;
    }
    if (path->count > 0 || (!kinds->has_ground && !kinds->has_more))
        return true;
    collect_marks(overlay, kinds, NULL, marks);
    return marks_order(overlay->map, marks, steps, path);
}

/* Whether some cell of a path has one beside it that is not next to it in order. `cells` is only
 * for working in. */
static bool touches_itself(const Path *path, Grid *cells) {
    grid_fill(cells, false);
    for (size_t i = 2; i < path->count; i++) {
        grid_set(cells, cell_of(path->spots[i - 2]), true);
        for (Direction direction = EAST; direction <= NORTH; direction++) {
            const Point beside = point_step(cell_of(path->spots[i]), direction);
            if (grid_has_cell(cells, beside) && grid_blocked(cells, beside))
                return true;
        }
    }
    return false;
}

/* Reads the path that the marks make, with the strictest kind of step that joins them. With several
 * kinds of mark, which of them is the path is a guess. So is the order of marks that lie side by
 * side, which may as well be the cells explored. False when memory runs out. */
static bool read_marks(const Overlay *overlay, const GlyphKinds *kinds, MazeDrawing *drawing) {
    const size_t mark_kinds = kinds->has_ground ? kinds->count - 1 : kinds->count;
    drawing->has_marks = mark_kinds > 0;
    drawing->written.notation = WRITTEN_AS_DRAWING;
    drawing->written.doubt = mark_kinds > 1 ? DOUBT_ALL : DOUBT_NONE;
    if (!drawing->has_marks)
        return true;
    Grid marks;
    Path *path = &drawing->written.path;
    bool ok = grid_init(&marks, overlay->map->walls.width, overlay->map->walls.height, NULL);
    for (StepKind steps = STEPS_STRAIGHT; ok && path->count == 0 && steps < STEP_KIND_COUNT;
         steps++)
        ok = find_marked_path(overlay, kinds, steps, &marks, path);
    if (ok && touches_itself(path, &marks))
        drawing->written.doubt = DOUBT_ALL;
    grid_free(&marks);
    return ok;
}

/* Whether a word is too varied to be a row of cells: it has three different small letters and a
 * fourth letter. */
static bool is_real_word(Span word) {
    uint64_t small = 0, capital = 0;
    for (const char *at = word.at; at < word.end; at++) {
        if (*at >= 'a' && *at <= 'z')
            small |= UINT64_C(1) << (*at - 'a');
        else if (*at >= 'A' && *at <= 'Z')
            capital |= UINT64_C(1) << (*at - 'A');
    }
    return count_bits(small) >= 3 && count_bits(small) + count_bits(capital) >= 4;
}

static bool has_prose(Span text) {
    while (!span_empty(text)) {
        const Lexeme lexeme = lexeme_next_unmarked(&text);
        if (lexeme.kind == LEXEME_WORD && is_real_word(lexeme.text))
            return true;
    }
    return false;
}

/* Whether every line is a point or a move. On a small map those can fit the walls by chance. */
static bool is_list_of_steps(Span text) {
    WrittenPath steps = {0};
    bool all = true;
    for (Span line; all && span_next_line(&text, &line);) {
        PathLexer lexer = {.at = line.at, .end = line.end};
        steps.path.count = 0;
        all = !span_has_any(line, "#*") &&
              (group_read(lexer, (PathColumns){0}, &steps.path) == GROUP_POINTS ||
               (words_gather(&lexer, &steps) && steps.path.count > 0));
    }
    path_free(&steps.path);
    return all;
}

/* Begins the drawing for an overlay. False if its lines say something else. */
static bool begin_drawing(const DrawingFinder *finder, const Overlay *overlay,
                          MazeDrawing *drawing) {
    const SheetRow *rows = overlay->sheet->rows;
    *drawing =
        (MazeDrawing){.text = {rows[overlay->top].text.at, rows[bottom_row(overlay)].text.end}};
    drawing->written.line = finder->lines_before + overlay->top + 1;
    return !has_prose(drawing->text) && !is_list_of_steps(drawing->text);
}

/* Reads a drawing that is known by its walls. Only an undoubted path excuses a missing wall. A few
 * walls are weak evidence, so with those the rest must look like a drawing too. */
static bool read_with_walls(DrawingFinder *finder, Overlay overlay, const WallSample *samples,
                            MazeDrawing *drawing) {
    const size_t walls = samples[CELL_HIDDEN_WALL].count + samples[CELL_KNOWN_WALL].count;
    if (walls == 0)
        return false;
    for (CellKind kind = CELL_HIDDEN_WALL; kind <= CELL_KNOWN_WALL; kind++)
        overlay.walls[kind] = poll_walls(&overlay, &samples[kind]);
    size_t missed = 0;
    if (!walls_fit(&overlay, &missed) || !rows_fit(&overlay, true) ||
        !begin_drawing(finder, &overlay, drawing))
        return false;
    const GlyphKinds kinds = kinds_of(&overlay);
    if (!read_marks(&overlay, &kinds, drawing))
        finder->out_of_memory = true;
    Path *path = &drawing->written.path;
    const bool is_likely = walls > FEW_WALLS || (kinds.has_ground && !kinds.has_more) ||
                           (path->count > 0 && (kinds.has_ground || !kinds.has_more));
    const bool is_excused = missed == 0 || (drawing->written.doubt == DOUBT_NONE &&
                                            count_walls_crossed(overlay.map, path) == missed);
    if (is_likely && is_excused)
        return true;
    path_free(path);
    return false;
}

/* Whether the rows just above and below are as long as the first and the last. Trying every place
 * within a long block of such rows would take a pass over the map for each. */
static bool is_amid_like_rows(const Overlay *overlay) {
    const SheetRow *rows = overlay->sheet->rows;
    const size_t top = overlay->top, bottom = bottom_row(overlay), step = overlay->cell_height;
    return top >= step && bottom + step < overlay->sheet->row_count &&
           rows[top - step].count == rows[top].count &&
           rows[bottom + step].count == rows[bottom].count;
}

/* Reads a drawing that shows no walls, such as a matrix with a 1 for each cell of the path. It is
 * known only by its size and by having a path, so it is never held against a program. */
static bool read_without_walls(DrawingFinder *finder, const Overlay *overlay,
                               MazeDrawing *drawing) {
    if (is_amid_like_rows(overlay) || !rows_fit(overlay, false))
        return false;
    const GlyphKinds kinds = kinds_of(overlay);
    if (!kinds.has_ground || glyph_is_blank(kinds.ground) || kinds.has_more ||
        !begin_drawing(finder, overlay, drawing))
        return false;
    if (!read_marks(overlay, &kinds, drawing))
        finder->out_of_memory = true;
    drawing->written.doubt = DOUBT_ALL;
    const Map *map = overlay->map;
    if (drawing->written.path.count > 0 && !is_ground(&kinds, glyph_at(overlay, map->start)) &&
        !is_ground(&kinds, glyph_at(overlay, map->goal)))
        return true;
    path_free(&drawing->written.path);
    return false;
}

/* Tries every way in which a drawing might begin on the finder's next row. */
static bool read_at_next_row(DrawingFinder *finder, const WallSample *samples,
                             MazeDrawing *drawing) {
    Overlay overlay = {.map = finder->map, .top = finder->next_row};
    for (overlay.cell_height = 1; overlay.cell_height <= 2; overlay.cell_height++) {
        if (bottom_row(&overlay) >= finder->columns.row_count)
            break;
        /* A width of 0 stands for cells that are fields, of any width, between separators. */
        for (size_t width = 0; width <= WIDEST_CELL; width++) {
            overlay.sheet = width == 0 ? &finder->fields : &finder->columns;
            overlay.cell_width = width == 0 ? 1 : width;
            const size_t widest_margin = width == 0 ? 2 : WIDEST_MARGIN;
            for (overlay.left = 0; overlay.left <= widest_margin; overlay.left++) {
                if (read_with_walls(finder, overlay, samples, drawing) ||
                    read_without_walls(finder, &overlay, drawing)) {
                    finder->next_row = bottom_row(&overlay) + 1;
                    return true;
                }
            }
        }
    }
    return false;
}

bool drawings_next(DrawingFinder *finder, MazeDrawing *drawing) {
    const Map *map = finder->map;
    const size_t height = (size_t)map->walls.height;
    if (finder->out_of_memory || finder->next_row + height > finder->columns.row_count)
        return false;
    WallSample samples[CELL_KNOWN_WALL + 1] = {0};
    for (size_t i = 0; i < grid_cell_count(&map->walls); i++) {
        const Point cell = cell_numbered(map, i);
        WallSample *sample = &samples[map_cell(map, cell)];
        if (sample->count < WALLS_POLLED)
            sample->cells[sample->count++] = cell;
    }
    for (; finder->next_row + height <= finder->columns.row_count; finder->next_row++) {
        if (read_at_next_row(finder, samples, drawing))
            return true;
    }
    return false;
}

void drawings_open(DrawingFinder *finder, const Map *map, Lines text) {
    const size_t most = SPARE_BYTES + BYTES_A_CELL * grid_cell_count(&map->walls);
    if (span_size(text.rest) > most)
        lines_skip_to(&text, text.rest.end - most);
    *finder = (DrawingFinder){.map = map, .lines_before = text.number};
    if (map->format == MAP_VERTEX)
        return; /* its paths join corners, which a drawing of cells cannot show */
    finder->out_of_memory = !sheet_read(text.rest, SHEET_OF_COLUMNS, &finder->columns) ||
                            !sheet_read(text.rest, SHEET_OF_FIELDS, &finder->fields);
    const size_t most_lines = SPARE_LINES + 2 * (size_t)map->walls.height;
    if (finder->columns.row_count > most_lines)
        finder->next_row = finder->columns.row_count - most_lines;
}

void drawings_close(DrawingFinder *finder) {
    sheet_free(&finder->columns);
    sheet_free(&finder->fields);
}
