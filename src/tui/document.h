/* The map on the screen: where it came from, its edits, and whether they are saved. */
#ifndef FOGPATH_TUI_DOCUMENT_H
#define FOGPATH_TUI_DOCUMENT_H

#include "formats/load.h"
#include "grid/generate.h"

enum { PATH_SIZE = 1024 };

typedef enum { SOURCE_FILE, SOURCE_GENERATED } Source;

/* How things stood before one change. */
typedef struct {
    Point cell, start, goal;
    CellKind kind;
    Ground ground;
    bool had_terrain, was_beyond, was_afloat;
    bool joined; /* undone together with the change before it */
} Change;

typedef struct {
    Map map;
    Source source;
    const char *read_with; /* the command-line options that a file was read with */
    size_t number;         /* its place among the maps given, from 1; 0 if it is not one of them */
    Recipe recipe;         /* of a generated map */

    Change *changes;
    size_t change_count, change_capacity;
    /* The map is the same as its file when change_count is this. SIZE_MAX means never again. */
    size_t saved_at;
} Document;

/* Takes the map over, and drops the old one with its changes. */
void document_replace(Document *document, Map *map);
void document_free(Document *document);

bool document_is_edited(const Document *document);

/* `joined` makes an edit part of the one before, as in one stroke of the mouse. */
bool document_set_cell(Document *document, Point cell, CellKind kind, bool joined, Error *error);
bool document_set_price(Document *document, Point cell, double price, bool joined, Error *error);
bool document_set_endpoints(Document *document, Point start, Point goal, bool joined, Error *error);
bool document_undo(Document *document, Error *error);

bool document_save(Document *document, const char *path, Notice *notice, Error *error);

/* Saves under a new name in the home folder, or failing that in the current one. */
bool document_rescue(Document *document, char path[PATH_SIZE], Error *error);

/* The name of the newest rescued map that is still there. */
bool document_find_rescued(char path[PATH_SIZE]);

#endif
