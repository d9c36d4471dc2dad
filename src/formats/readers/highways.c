/* The maps of Rutgers' heuristic search project: the start, the goal, the centres of eight rough
 * regions, and then the rows. Students write the pairs both ways round. */
#include "formats/endpoints/endpoints.h"
#include "formats/readers/readers.h"
#include "formats/symbols/line.h"

#include <string.h>

enum { PAIR_COUNT = 10, REGION_REACH = 15, HIGHWAY_COUNT = 4 };

static const char ROW_CHARACTERS[] = "01234ab \t,;";

/* Takes the lines up to the first row, if they hold just the ten pairs. */
static bool take_pairs(const SymbolLegend *legend, Lines *text, Stated pairs[PAIR_COUNT]) {
    size_t count = 0;
    for (Span line; count < PAIR_COUNT && lines_next(text, &line);) {
        const MapLineKind kind = line_kind(legend, line);
        const char *colon = kind == LINE_PROSE ? memchr(line.at, ':', span_size(line)) : NULL;
        line.at = colon != NULL ? colon : line.at; /* "Hard region 1: (20, 90)" */
        const Caption caption = caption_of(line);
        if (caption.pure && caption.count == 2)
            pairs[count++] = (Stated){{caption.values[0], caption.values[1]},
                                      text->number,
                                      .texts = {caption.texts[0], caption.texts[1]}};
        else if (kind == LINE_SIGNS)
            return false;
    }
    return count == PAIR_COUNT;
}

/* A longer list of pairs goes on with two numbers. */
bool highways_detect(const MapReading *reading, Span text) {
    Lines lines = {text, 0};
    Stated pairs[PAIR_COUNT];
    if (!take_pairs(&reading->legend, &lines, pairs))
        return false;
    for (Span line; lines_next(&lines, &line);) {
        const Caption caption = caption_of(line);
        const MapLineKind kind = line_kind(&reading->legend, line);
        if (kind != LINE_BLANK && span_empty(span_strip(line, ROW_CHARACTERS)))
            return !caption.pure || caption.count != 2;
        if (kind == LINE_SIGNS)
            return false;
    }
    return false;
}

/* Adds the format's symbols to the legend. Some students number their highways, as a1 or b4. */
static bool add_symbols(SymbolLegend *legend, Error *error) {
    legend->closed = true;
    for (int i = 0; i < HIGHWAY_COUNT; i++) {
        const char number = (char)('1' + i);
        const char plain[] = {'a', number, '\0'}, rough[] = {'b', number, '\0'};
        legend_add(legend, (LegendEntry){symbol_of(span_of(plain)), MEANS_FREE, .highway = true,
                                         .price = 1});
        legend_add(legend, (LegendEntry){symbol_of(span_of(rough)), MEANS_FREE, .highway = true,
                                         .price = 2});
    }
    return legend_parse(legend, "wall=0,free=1,2,highway=a,b", error) &&
           legend_parse_costs(legend, "2=2,b=2", error);
}

static int64_t rough_cells_near(const Map *map, Point centre) {
    int64_t count = 0;
    for (int32_t y = centre.y - REGION_REACH; y <= centre.y + REGION_REACH; y++) {
        for (int32_t x = centre.x - REGION_REACH; x <= centre.x + REGION_REACH; x++) {
            const Point cell = {x, y};
            if (grid_has_cell(&map->walls, cell) && map_ground(map, cell).price > 1)
                count++;
        }
    }
    return count;
}

/* Scores how well the pairs suit the map in one order. A free endpoint outweighs all the centres,
 * and a centre on the grid outweighs all the rough cells round the centres, which score 1 each. */
static int64_t evidence_for(const Map *map, const Stated pairs[PAIR_COUNT], PairOrder order) {
    enum { CENTRE_SCORE = 10000, ENDPOINT_SCORE = PAIR_COUNT * CENTRE_SCORE };
    int64_t evidence = 0;
    for (size_t i = 0; i < PAIR_COUNT; i++) {
        const Point cell = stated_cell(pairs[i], order);
        if (i < END_COUNT && !map_is_solid(map, cell))
            evidence += ENDPOINT_SCORE;
        else if (i >= END_COUNT && grid_has_cell(&map->walls, cell))
            evidence += CENTRE_SCORE + rough_cells_near(map, cell);
    }
    return evidence;
}

bool highways_read(MapReading *reading, Lines text) {
    const LoadOptions *options = reading->options;
    Stated pairs[PAIR_COUNT] = {{.line = 0}};
    take_pairs(&reading->legend, &text, pairs);
    LoadOptions rows_only = *options;
    rows_only.any_endpoints = true;
    reading->options = &rows_only;
    const bool ok = add_symbols(&reading->legend, reading->error) && matrix_read(reading, text);
    reading->options = options;
    if (!ok)
        return false;

    const bool row_first = evidence_for(reading->map, pairs, PAIRS_ROW_COL) >
                           evidence_for(reading->map, pairs, PAIRS_XY);
    const Captions captions = {
        .labelled = {[ABOUT_START] = pairs[END_START], [ABOUT_GOAL] = pairs[END_GOAL]},
        .order = row_first ? PAIRS_ROW_COL : PAIRS_XY};
    for (size_t i = END_COUNT; reading->layout != NULL && i < PAIR_COUNT; i++)
        layout_note_pair(reading->layout, (Slot)(SLOT_CENTRES + 2 * (i - END_COUNT)),
                         pairs[i].texts, row_first);
    reading_implies(reading, "a Rutgers highway map", "corners=any");
    if (options->pairs == PAIRS_UNSTATED && !(options->has_start && options->has_goal))
        ASSUME(reading, "its pairs are read as %s from 0 (--pairs %s changes that)",
               row_first ? "row col" : "x y", row_first ? "xy" : "row-col");
    return endpoints_place(reading, (KnownEnds){0}, &captions);
}
