/* Turning rows of symbols into a map. */
#include "formats/symbols/symbol_rows.h"

#include "formats/endpoints/endpoints.h"
#include "formats/symbols/inverted.h"

/* "1.", which is a price but no standard spelling, and so not the symbol of any cell. */
#define ANY_PRICE ((Symbol)'1' | (Symbol)'.' << 8)

/* Symbols past the last tally go uncounted. So many are refused in any case. */
static inline void count_symbol(SymbolRows *rows, Symbol symbol, Point cell) {
    Alphabet *alphabet = &rows->alphabet;
    SymbolTally *tally = alphabet_tally(alphabet, symbol);
    if (tally->count > 0) {
        if (tally->count == 1)
            tally->second = (SymbolSighting){cell, rows->line};
        tally->count++;
    } else if (alphabet->count < MOST_SYMBOLS) {
        alphabet->count++;
        alphabet->tallies[alphabet->count] = (SymbolTally){symbol, 1, .first = {cell, rows->line}};
        if (symbol < ASCII_SYMBOLS)
            alphabet->ascii[symbol] = (uint16_t)alphabet->count;
    }
}

static void fill_cell(SymbolRows *rows, Symbol symbol, Point cell, double price) {
    Map *map = rows->reading->map;
    const SymbolTally *tally = alphabet_tally(&rows->alphabet, symbol);
    grid_set(&map->walls, cell, tally->meaning == MEANS_WALL);
    if (map->known.words != NULL)
        grid_set(&map->known, cell, symbol == '#' && tally->meaning == MEANS_WALL);
    if (tally->water)
        grid_set(&map->beyond, cell, true);
    if (rows->alphabet.has_ground && !rows->out_of_memory)
        rows->out_of_memory =
            !map_set_ground(map, cell, price > 0 ? (Ground){price, false} : tally->ground);
}

/* With --costs value every number may differ, so the long ones share one tally. */
static double take_price(const SymbolLegend *legend, Symbol *symbol) {
    const LegendEntry entry = legend_entry(legend, *symbol);
    double value = 0;
    if (entry.meaning != MEANS_NOTHING || entry.price == 0 || !symbol_number(*symbol, &value))
        return 0;
    *symbol = ANY_PRICE;
    return entry.price;
}

static void note_layout(const SymbolRows *rows, const SymbolTally *tally, Point cell, Span text) {
    FileLayout *layout = rows->reading->layout;
    const Map *map = rows->reading->map;
    layout_note_cell(layout, cell, text);
    layout_note_spelling(layout, tally->meaning, tally->water ? 0 : tally->count, text);
    if (rows->alphabet.has_ground && tally->meaning == MEANS_FREE &&
        grid_has_cell(&map->walls, cell))
        layout_note_ground(layout, map_ground(map, cell), text);
}

void rows_put(SymbolRows *rows, Symbol symbol, Span text) {
    const Point cell = {(int32_t)rows->x++, (int32_t)rows->y};
    const SymbolLegend *legend = &rows->reading->legend;
    const double price =
        legend->by_value && symbol >= ASCII_SYMBOLS ? take_price(legend, &symbol) : 0;
    if (!rows->filling)
        count_symbol(rows, symbol, cell);
    else if (grid_has_cell(&rows->reading->map->walls, cell))
        fill_cell(rows, symbol, cell, price);
    if (rows->filling && rows->reading->layout != NULL)
        note_layout(rows, alphabet_tally(&rows->alphabet, symbol), cell, text);
}

/* Fills in up to 64 cells that share a word of the grid. Their bits are gathered without a branch,
 * since walls come in no order that a processor could predict. */
static void fill_word(SymbolRows *rows, const char *symbols, size_t count, uint32_t index) {
    uint64_t walls = 0;
    uint64_t known = 0;
    for (size_t i = 0; i < count; i++) {
        const uint16_t place = rows->alphabet.ascii[(uint8_t)symbols[i]];
        const bool is_wall = rows->alphabet.tallies[place].meaning == MEANS_WALL;
        walls |= (uint64_t)is_wall << i;
        known |= (uint64_t)(symbols[i] == '#') << i;
    }
    Map *map = rows->reading->map;
    map->walls.words[index / 64] |= walls << (index % 64);
    if (map->known.words != NULL)
        map->known.words[index / 64] |= (known & walls) << (index % 64);
}

/* Whether a text is ASCII without control characters. Any other byte is negative as an int8_t. */
static bool is_plain(Span text) {
    for (; !span_empty(text); text.at++) {
        if ((int8_t)*text.at < ' ')
            return false;
    }
    return true;
}

bool rows_put_packed(SymbolRows *rows, Cells cells) {
    const Span row = cells.rest;
    const Grid *walls = &rows->reading->map->walls;
    if (cells.splitting != SPLIT_PACKED || rows->alphabet.has_ground || rows->alphabet.has_water ||
        rows->reading->layout != NULL || span_size(row) != rows->width ||
        rows->width > GRID_MAX_SIDE || !is_plain(row))
        return false;
    for (int32_t x = 0; !rows->filling && x < (int32_t)rows->width; x++)
        count_symbol(rows, row.at[x] & 0x7f, (Point){x, (int32_t)rows->y});
    for (Point cell = {0, (int32_t)rows->y}; rows->filling && grid_has_cell(walls, cell);) {
        const uint32_t index = grid_index(walls, cell);
        const int32_t room = 64 - (int32_t)(index % 64);
        const int32_t count = room < walls->width - cell.x ? room : walls->width - cell.x;
        fill_word(rows, row.at + cell.x, (size_t)count, index);
        cell.x += count;
    }
    rows->x = rows->width;
    return true;
}

void rows_put_cells(SymbolRows *rows, Cells cells) {
    if (rows_put_packed(rows, cells))
        return;
    for (Symbol symbol; rows->x <= GRID_MAX_SIDE && cells_next(&cells, &symbol);)
        rows_put(rows, symbol, cells.last);
}

bool rows_refuse_abridged(const SymbolRows *rows) {
    return REFUSE(rows->reading, rows->line,
                  "'...' stands for cells that were not printed; save the whole grid");
}

bool rows_end(SymbolRows *rows) {
    MapReading *reading = rows->reading;
    if (alphabet_tally(&rows->alphabet, symbol_of(span_of("...")))->count > 0)
        return rows_refuse_abridged(rows);
    if (rows->x > GRID_MAX_SIDE || rows->y >= GRID_MAX_SIDE)
        return REFUSE(reading, rows->line, "the grid is %s than the limit of %d cells",
                      rows->x > GRID_MAX_SIDE ? "wider" : "taller", GRID_MAX_SIDE);
    if (rows->x == 0)
        return REFUSE(reading, rows->line, "this row is empty");
    if (rows->width == 0)
        rows->width = rows->x;
    if (rows->x != rows->width)
        return REFUSE(reading, rows->line, "ragged rows: this one has %zu cell%s, not %zu", rows->x,
                      rows->x == 1 ? "" : "s", rows->width);
    rows->x = 0;
    rows->y++;
    return true;
}

static bool check_stated_size(MapReading *reading, const Captions *captions, Point size) {
    const Stated *width = &captions->labelled[ABOUT_WIDTH];
    const Stated *height = &captions->labelled[ABOUT_HEIGHT];
    const Stated *both = &captions->labelled[ABOUT_SIZE];
    if (width->line > 0 && width->pair.x != size.x)
        return REFUSE(reading, width->line, "the width is given as %d, but the rows have %d cells",
                      width->pair.x, size.x);
    if (height->line > 0 && height->pair.x != size.y)
        return REFUSE(reading, height->line, "the height is given as %d, but there are %d rows",
                      height->pair.x, size.y);
    if (both->line > 0 && !pair_is_size(both->pair, size))
        return REFUSE(reading, both->line, "the size is given as %dx%d, but the grid is %dx%d",
                      both->pair.x, both->pair.y, size.x, size.y);
    return true;
}

static KnownEnds marked_endpoints(const Alphabet *alphabet) {
    KnownEnds marked = {0};
    for (size_t i = 1; i <= alphabet->count; i++) {
        const SymbolTally *tally = &alphabet->tallies[i];
        if (tally->meaning >= MEANS_START)
            ends_set(&marked, tally->meaning == MEANS_START ? END_START : END_GOAL,
                     tally->first.cell);
    }
    return marked;
}

static bool place_endpoints(SymbolRows *rows, const Captions *captions) {
    MapReading *reading = rows->reading;
    const KnownEnds marked = marked_endpoints(&rows->alphabet);
    const bool doubtful = alphabet_may_be_inverted(&rows->alphabet) && reading->ballot == NULL;
    if (!endpoints_place(reading, marked, captions)) {
        const Error cause = *reading->error;
        if (doubtful && is_mostly_wall(&reading->map->walls))
            error_set(reading->error, "%s; if 1 is free and 0 a wall, say --legend wall=0",
                      cause.text);
        return false;
    }
    if (doubtful && looks_inverted(reading, &marked, captions))
        ASSUME(reading, "1 is taken for a wall and 0 for free (--legend wall=0 swaps them)");
    return true;
}

bool rows_read(MapReading *reading, MapFormat format, Pour *pour, const void *source,
               const Captions *captions) {
    SymbolRows rows = {.reading = reading, .alphabet.reading = reading};
    bool ascii = captions->labelled[ABOUT_WIDTH].line > 0;
    if (!pour(source, &rows))
        return false;
    const Point size = {(int32_t)rows.width, (int32_t)rows.y};
    if (!reading_allows_size(reading, 0, size) || !check_stated_size(reading, captions, size) ||
        !alphabet_interpret(&rows.alphabet, &ascii))
        return false;

    Map *map = reading->map;
    format = format == MAP_MATRIX && ascii ? MAP_ASCII : format;
    const bool known_walls = format == MAP_ASCII && alphabet_tally(&rows.alphabet, '#')->count > 0;
    if (!map_init(map, reading->name, format, size.x, size.y) ||
        (known_walls && !grid_init(&map->known, size.x, size.y, NULL)) ||
        (rows.alphabet.has_water && !grid_init(&map->beyond, size.x, size.y, NULL)))
        return REFUSE_MEMORY(reading);
    rows.filling = true;
    rows.y = 0;
    if (!pour(source, &rows))
        return false;
    if (rows.out_of_memory)
        return REFUSE_MEMORY(reading);
    return place_endpoints(&rows, captions);
}
