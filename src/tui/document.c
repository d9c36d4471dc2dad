/* The map on the screen: its edits, and saving them. */
#include "tui/document.h"

#include "base/compiler.h"
#include "formats/save.h"

#include <string.h>
#include <unistd.h>

enum { MOST_RESCUED = 1000 };

void document_replace(Document *document, Map *map) {
    document_free(document);
    document->map = *map;
    document->read_with = "";
    *map = (Map){0};
}

void document_free(Document *document) {
    map_free(&document->map);
    memory_free(document->changes);
    *document = (Document){0};
}

bool document_is_edited(const Document *document) {
    return document->change_count != document->saved_at;
}

/* Notes how things stand before a change to a cell or the endpoints, so that it can be undone. */
static bool record(Document *document, Point cell, bool joined, Error *error) {
    Change *changes = memory_grow(NULL, document->changes, &document->change_capacity,
                                  document->change_count + 1, sizeof *changes);
    if (changes == NULL)
        return FAIL_MEMORY(error);
    if (document->saved_at > document->change_count)
        document->saved_at = SIZE_MAX;
    const Map *map = &document->map;
    document->changes = changes;
    changes[document->change_count++] = (Change){.cell = cell,
                                                 .start = map->start,
                                                 .goal = map->goal,
                                                 .kind = map_cell(map, cell),
                                                 .ground = map_ground(map, cell),
                                                 .had_terrain = map_has_terrain(map),
                                                 .was_beyond = map_is_beyond(map, cell),
                                                 .was_afloat = map->afloat,
                                                 .joined = joined};
    return true;
}

bool document_set_cell(Document *document, Point cell, CellKind kind, bool joined, Error *error) {
    Map *map = &document->map;
    if (!grid_has_cell(&map->walls, cell))
        return FAIL(error, "There is no cell here, only the far edge.");
    if (map->format != MAP_VERTEX && kind != CELL_FREE &&
        (point_equal(cell, map->start) || point_equal(cell, map->goal)))
        return FAIL(error, "A wall cannot stand on the start or the goal.");
    if (!record(document, cell, joined, error))
        return false;
    if (!map_set_cell(map, cell, kind))
        return FAIL_MEMORY(error);
    return true;
}

bool document_set_price(Document *document, Point cell, double price, bool joined, Error *error) {
    Map *map = &document->map;
    if (map->format == MAP_VERTEX)
        return FAIL(error, "A vertex file cannot hold terrain; 'fogpath convert' makes it cells.");
    if (!grid_has_cell(&map->walls, cell))
        return FAIL(error, "There is no cell here, only the far edge.");
    if (!record(document, cell, joined, error))
        return false;
    if (!map_set_cell(map, cell, CELL_FREE) || !map_set_ground(map, cell, (Ground){price, false}))
        return FAIL_MEMORY(error);
    return true;
}

/* The cursor can be on the far edge, where there are vertices but no cells. */
static bool can_stand_on(const Map *map, Point cell) {
    return grid_has_cell(&map->walls, cell) && !map_is_solid(map, cell);
}

bool document_set_endpoints(Document *document, Point start, Point goal, bool joined,
                            Error *error) {
    Map *map = &document->map;
    if (map->format != MAP_VERTEX && (!can_stand_on(map, start) || !can_stand_on(map, goal)))
        return FAIL(error, "The start and the goal need free cells.");
    if (map->format != MAP_VERTEX && point_equal(start, goal))
        return FAIL(error, "The start and the goal need a cell each.");
    if (!record(document, (Point){0, 0}, joined, error))
        return false;
    map->start = start;
    map->goal = goal;
    if (map_is_beyond(map, start))
        map_change_element(map);
    return true;
}

static bool take_back(Map *map, const Change *change) {
    if (map->afloat != change->was_afloat)
        map_change_element(map);
    if (!map_set_cell(map, change->cell, change->kind) ||
        !map_set_ground(map, change->cell, change->ground))
        return false;
    if (change->was_beyond)
        grid_set(&map->beyond, change->cell, true);
    if (!change->had_terrain) {
        memory_free(map->prices);
        map->prices = NULL;
    }
    map->start = change->start;
    map->goal = change->goal;
    return true;
}

bool document_undo(Document *document, Error *error) {
    while (document->change_count > 0) {
        const Change *change = &document->changes[--document->change_count];
        if (!take_back(&document->map, change))
            return FAIL_MEMORY(error);
        if (!change->joined)
            break;
    }
    return true;
}

/* Only these two formats hold endpoints. */
static MapFormat own_format(const Map *map) {
    return map->format == MAP_VERTEX ? MAP_VERTEX : MAP_ASCII;
}

bool document_save(Document *document, const char *path, Notice *notice, Error *error) {
    Map renamed = document->map; /* borrows the grids, so that a notice has the new name */
    char name[PATH_SIZE];
    snprintf(name, sizeof name, "%s", path);
    renamed.name = name;
    if (!map_save(path, true, &renamed, own_format(&renamed), notice, error))
        return false;
    document->saved_at = document->change_count;
    document->source = SOURCE_FILE;
    document->read_with = "";
    if (!map_rename(&document->map, path))
        return FAIL_MEMORY(error);
    return true;
}

/* Gives the name of a rescued map, and says whether it is taken. */
static bool has_rescued(const char *folder, int number, char path[PATH_SIZE]) {
    snprintf(path, PATH_SIZE, "%s/fogpath-recovered-%d.txt", folder != NULL ? folder : ".", number);
    return access(path, F_OK) == 0;
}

bool document_rescue(Document *document, char path[PATH_SIZE], Error *error) {
    const char *const folders[] = {getenv("HOME"), "."};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        int number = 1;
        while (number < MOST_RESCUED && has_rescued(folders[i], number, path))
            number++;
        Notice notice;
        if (map_save(path, false, &document->map, own_format(&document->map), &notice, error))
            return true;
    }
    return false;
}

bool document_find_rescued(char path[PATH_SIZE]) {
    int number = 0;
    while (number < MOST_RESCUED && has_rescued(getenv("HOME"), number + 1, path))
        number++;
    return number > 0 && has_rescued(getenv("HOME"), number, path);
}
