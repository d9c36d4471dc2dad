/* Turning rows of symbols into a map. */
#include "formats/symbol_rows.h"

#include "formats/endpoints.h"

/* Symbols past the last tally share it. So many are refused in any case. */
static SymbolTally *tally_of(Sheet *sheet, Symbol symbol) {
    if (symbol < ASCII_SYMBOLS)
        return &sheet->tallies[symbol];
    for (size_t i = ASCII_SYMBOLS; i < sheet->tally_count; i++) {
        if (sheet->tallies[i].symbol == symbol)
            return &sheet->tallies[i];
    }
    sheet->tally_count += sheet->tally_count < SHEET_SYMBOLS;
    return &sheet->tallies[sheet->tally_count - 1];
}

void sheet_put(Sheet *sheet, Symbol symbol) {
    SymbolTally *tally = tally_of(sheet, symbol);
    const Point cell = {(int32_t)sheet->x++, (int32_t)sheet->y};
    Map *map = sheet->reading->map;
    if (!sheet->filling) {
        if (tally->count++ < 2) {
            tally->symbol = symbol;
            *(tally->count == 1 ? &tally->first : &tally->second) = (Sighting){cell, sheet->line};
        }
    } else if (grid_has_cell(&map->walls, cell)) {
        grid_set(&map->walls, cell, tally->meaning == MEANS_WALL);
        if (map->known.words != NULL)
            grid_set(&map->known, cell, symbol == '#');
    }
}

/* Up to 64 cells that share a word of the grid. */
static void fill_word(Sheet *sheet, const char *symbols, size_t count, uint32_t index) {
    uint64_t walls = 0;
    uint64_t known = 0;
    for (size_t i = 0; i < count; i++) {
        walls |= (uint64_t)(sheet->tallies[symbols[i] & 0x7f].meaning == MEANS_WALL) << i;
        known |= (uint64_t)(symbols[i] == '#') << i;
    }
    Map *map = sheet->reading->map;
    map->walls.words[index / 64] |= walls << (index % 64);
    if (map->known.words != NULL)
        map->known.words[index / 64] |= known << (index % 64);
}

static bool is_plain(Span text) {
    bool plain = true;
    for (; !span_empty(text); text.at++)
        plain &= (int8_t)*text.at >= ' ';
    return plain;
}

bool sheet_put_packed_row(Sheet *sheet, Span row) {
    const Grid *walls = &sheet->reading->map->walls;
    if (span_size(row) != sheet->width || sheet->width > GRID_MAX_SIDE || !is_plain(row))
        return false;
    for (; !sheet->filling && !span_empty(row); row.at++) {
        size_t *count = &sheet->tallies[(uint8_t)*row.at].count;
        sheet->x = sheet->width - span_size(row);
        if (*count < 2)
            sheet_put(sheet, (uint8_t)*row.at);
        else
            ++*count;
    }
    for (Point cell = {0, (int32_t)sheet->y}; sheet->filling && grid_has_cell(walls, cell);) {
        const uint32_t index = grid_index(walls, cell);
        const int32_t room = 64 - (int32_t)(index % 64);
        const int32_t count = room < walls->width - cell.x ? room : walls->width - cell.x;
        fill_word(sheet, row.at + cell.x, (size_t)count, index);
        cell.x += count;
    }
    sheet->x = sheet->width;
    return true;
}

static bool is_abridged(const Sheet *sheet) {
    const Symbol ellipsis = symbol_of(span_of("..."));
    for (size_t i = ASCII_SYMBOLS; i < sheet->tally_count; i++) {
        if (sheet->tallies[i].symbol == ellipsis)
            return true;
    }
    return false;
}

bool sheet_refuse_abridged(const Sheet *sheet) {
    return REFUSE(sheet->reading, sheet->line,
                  "'...' stands for cells that were not printed; save the whole grid");
}

bool sheet_end_row(Sheet *sheet) {
    Reading *reading = sheet->reading;
    if (is_abridged(sheet))
        return sheet_refuse_abridged(sheet);
    if (sheet->x > GRID_MAX_SIDE || sheet->y >= GRID_MAX_SIDE)
        return REFUSE(reading, sheet->line, "the grid is %s than the limit of %d cells",
                      sheet->x > GRID_MAX_SIDE ? "wider" : "taller", GRID_MAX_SIDE);
    if (sheet->x == 0)
        return REFUSE(reading, sheet->line, "this row is empty");
    if (sheet->width == 0)
        sheet->width = sheet->x;
    if (sheet->x != sheet->width)
        return REFUSE(reading, sheet->line, "ragged rows: this one has %zu cell%s, not %zu",
                      sheet->x, sheet->x == 1 ? "" : "s", sheet->width);
    sheet->x = 0;
    sheet->y++;
    return true;
}

static bool check_stated_size(Reading *reading, const Statements *statements, Point size) {
    const Stated *width = &statements->labelled[ABOUT_WIDTH];
    const Stated *height = &statements->labelled[ABOUT_HEIGHT];
    const Stated *both = &statements->labelled[ABOUT_SIZE];
    if (width->line > 0 && width->pair.x != size.x)
        return REFUSE(reading, width->line, "the width is given as %d, but the rows have %d cells",
                      width->pair.x, size.x);
    if (height->line > 0 && height->pair.x != size.y)
        return REFUSE(reading, height->line, "the height is given as %d, but there are %d rows",
                      height->pair.x, size.y);
    return both->line == 0 || pair_is_size(both->pair, size) ||
           REFUSE(reading, both->line, "the size is given as %dx%d, but the grid is %dx%d",
                  both->pair.x, both->pair.y, size.x, size.y);
}

static Ends marked_endpoints(const Sheet *sheet) {
    Ends marked = {0};
    for (size_t i = 0; i < sheet->tally_count; i++) {
        const SymbolTally *tally = &sheet->tallies[i];
        if (tally->count > 0 && tally->meaning >= MEANS_START) {
            const End end = tally->meaning == MEANS_START ? END_START : END_GOAL;
            marked.has[end] = true;
            marked.at[end] = tally->first.cell;
        }
    }
    return marked;
}

bool sheet_read(Reading *reading, MapFormat format, Pour *pour, const void *source,
                const Statements *statements) {
    Sheet sheet = {.reading = reading, .tally_count = ASCII_SYMBOLS};
    bool ascii = statements->labelled[ABOUT_WIDTH].line > 0;
    if (!pour(source, &sheet))
        return false;
    const Point size = {(int32_t)sheet.width, (int32_t)sheet.y};
    if (!reading_allows_size(reading, 0, size) || !check_stated_size(reading, statements, size) ||
        !sheet_settle_meanings(&sheet, &ascii))
        return false;

    Map *map = reading->map;
    format = format == MAP_MATRIX && ascii ? MAP_ASCII : format;
    const bool known_walls = format == MAP_ASCII && sheet.tallies['#'].count > 0;
    if (!map_init(map, reading->name, format, size.x, size.y) ||
        (known_walls && !grid_init(&map->known, size.x, size.y, NULL)))
        return REFUSE_MEMORY(reading);
    sheet.filling = true;
    sheet.y = 0;
    return pour(source, &sheet) && endpoints_place(reading, marked_endpoints(&sheet), statements);
}
