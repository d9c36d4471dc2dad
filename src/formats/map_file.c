/* One file's content: which format it is in, and the grids that it holds. */
#include "formats/map_file.h"

#include "formats/advice/advice.h"
#include "formats/foreign.h"

#include <string.h>

typedef struct {
    bool (*detect)(const MapReading *reading, Span text);
    bool (*split)(const MapReading *reading, Lines *text,
                  Pieces *pieces); /* NULL: one grid a file */
    bool (*read)(MapReading *reading, Lines text);
} MapReader;

static const MapReader HEADED = {headed_detect, NULL, headed_read};
static const MapReader PACMAN = {pacman_detect, NULL, pacman_read};
static const MapReader HIGHWAYS = {highways_detect, NULL, highways_read};
static const MapReader LISTS = {lists_detect, lists_split, lists_read};
static const MapReader DRAWN = {drawn_detect, drawn_split, drawn_read};
static const MapReader VERTEX = {vertex_detect, NULL, vertex_read};
static const MapReader MATRIX = {NULL, matrix_split, matrix_read};

static bool decode(MapReading *reading, Text *text) {
    if (!foreign_check_bytes(reading, text->bytes) ||
        !text_decode(text, reading->name, reading->error) ||
        !text_plain_spaces(text, reading->name, reading->error))
        return false;
    if (span_empty(span_trim(text->bytes)))
        return REFUSE(reading, 0, "the file is empty");
    if (span_has_nul(text->bytes)) {
        if (!foreign_check_text(reading, (Lines){text->bytes, 0}))
            return false;
        return REFUSE(reading, 0, "is binary data, not a map");
    }
    return foreign_check_scenario(reading, text->bytes);
}

/* Reads the file's own legend. That is done once for the whole file, since a legend at its top
 * holds for every grid in it. */
static void take_own_legend(MapReading *reading, MapFile *file) {
    MapReading nameless = {.name = "", .legend = reading->legend, .notice = &file->legend_notice};
    own_legend_read(&nameless, (Lines){file->text.bytes, 0});
    file->legend = reading->legend = nameless.legend;
}

/* The options that describe a matrix say that it is one, though it may be written as lists. */
static const MapReader *choose_reader(const MapReading *reading, Span text) {
    static const MapReader *const readers[] = {&HEADED, &PACMAN, &HIGHWAYS,
                                               &LISTS,  &DRAWN,  &VERTEX};
    const LoadOptions *options = reading->options;
    if (options->read_as == READ_AS_VERTEX)
        return &VERTEX;
    const bool open = options->read_as == READ_AS_DETECTED && options->last_line == 0;
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        if ((open || readers[i] == &LISTS) && readers[i]->detect(reading, text))
            return readers[i];
    }
    return &MATRIX;
}

/* A grid that cannot be read has still voted on whatever came before its fault. */
static void count_votes(const MapReading *reading, MapFile *file) {
    for (size_t i = 0; file->count > 1 && i < file->count; i++) {
        Map map = {0};
        MapReading voter = *reading;
        voter.map = &map;
        voter.ballot = &file->votes;
        file->read(&voter, file->pieces.items[i]);
        map_free(&map);
    }
}

static bool examine_text(MapReading *reading, MapFile *file) {
    Lines text = {file->text.bytes, 0};
    if (!headed_detect(reading, text.rest) && !lists_check_depth(reading, text))
        return false;
    const MapReader *reader = choose_reader(reading, text.rest);
    if (reader->split != NULL) {
        take_own_legend(reading, file);
        if (!reader->split(reading, &text, &file->pieces))
            return REFUSE_MEMORY(reading);
    }
    if (!pieces_cut(&file->pieces, &text, text.rest.end))
        return REFUSE_MEMORY(reading);
    file->read = reader->read;
    file->count = file->pieces.count;
    count_votes(reading, file);
    return true;
}

bool map_file_examine(MapFile *file, const char *name, const LoadOptions *options, Error *error) {
    Notice unheard = {""}; /* reading a grid says it again */
    MapReading reading = {.name = name, .options = options, .notice = &unheard, .error = error};
    if (!legend_parse(&reading.legend, options->legend, error) ||
        !legend_parse_costs(&reading.legend, options->costs, error))
        return false;
    file->legend = reading.legend;
    if (npy_detect(file->text.bytes))
        return npy_count(&reading, file->text.bytes, &file->count);
    return decode(&reading, &file->text) && examine_text(&reading, file);
}

static bool read_grid(const MapFile *file, size_t index, MapReading *reading) {
    if (file->read == NULL)
        return npy_read(reading, file->text.bytes, index);
    return file->read(reading, file->pieces.items[index]);
}

/* A reader tells the first fault that it meets, which may not be the real trouble. */
static void improve_refusal(const MapFile *file, MapReading *reading) {
    const Lines text = {file->text.bytes, 0};
    if (file->count > 1 || (file->read != matrix_read && file->read != lists_read))
        return;
    reading->legend = file->legend;
    /* If it is no map at all, that is more use to know than its first fault as one. */
    if (foreign_check_text(reading, text) && file->read == matrix_read)
        advice_give(reading, text);
}

static bool override_walls(MapReading *reading) {
    const WallsOverride walls = reading->options->walls;
    if (walls != WALLS_AS_WRITTEN && !map_set_walls_known(reading->map, walls == WALLS_KNOWN))
        return REFUSE_MEMORY(reading);
    return true;
}

/* A table of prices does not say how one moves on it, and its author often means other rules. */
static void note_price_rules(MapReading *reading) {
    const LoadOptions *options = reading->options;
    if (options->costs == NULL || !map_has_terrain(reading->map))
        return;
    if (options->default_moves && strstr(reading->map->rules, "moves") == NULL)
        ASSUME(reading, "there are eight moves (--moves 4 changes that)");
    if (options->default_step_cost)
        ASSUME(reading, "a step costs the mean price of its two cells (--step-cost enter takes the "
                        "price of the cell entered)");
}

static MapReading begin_reading(const MapFile *file, const char *name, const LoadOptions *options,
                                Map *map, Notice *notice, Error *error) {
    *map = (Map){0};
    notice->text[0] = '\0';
    return (MapReading){name,   options, file->legend,         map,
                        notice, error,   .votes = file->votes, .layout = file->layout};
}

void map_file_count_cleared(MapFile *file, const LoadOptions *options) {
    for (size_t i = 0; i < file->count; i++) {
        Map map;
        Notice unheard;
        Error ignored;
        MapReading reading = begin_reading(file, "", options, &map, &unheard, &ignored);
        if (read_grid(file, i, &reading) && reading.cleared)
            file->cleared_grids++;
        map_free(&map);
    }
}

bool map_file_read(const MapFile *file, size_t index, const char *name, const LoadOptions *options,
                   Map *map, Notice *notice, Error *error) {
    MapReading reading = begin_reading(file, name, options, map, notice, error);
    if (file->legend_notice.text[0] != '\0')
        ASSUME(&reading, "%s", file->legend_notice.text);
    bool ok = read_grid(file, index, &reading);
    if (ok)
        ok = override_walls(&reading);
    else
        improve_refusal(file, &reading);
    if (ok)
        note_price_rules(&reading);
    if (reading.cleared && file->cleared_grids == 0)
        ASSUME(&reading, "a wall under --start or --goal is freed");
    if (!ok) {
        map_free(map);
        notice->text[0] = '\0';
    }
    return ok;
}

void map_file_close(MapFile *file) {
    text_close(&file->text);
    memory_free(file->pieces.items);
    *file = (MapFile){0};
}
