/* Turning the names that a user gave into maps. */
#include "formats/load.h"

#include "base/parse.h"
#include "base/phrase.h"
#include "formats/folder.h"
#include "formats/map_file.h"

#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

enum { NAME_SIZE = 4096 + 32 };

bool map_parse(const char *name, const char *bytes, size_t size, const LoadOptions *options,
               Map *map, Notice *notice, Error *error) {
    *map = (Map){0};
    notice->text[0] = '\0';
    MapFile file = {.text.bytes = {bytes, bytes + size}};
    const bool ok = map_file_examine(&file, name, options, error) &&
                    map_file_read(&file, 0, name, options, map, notice, error);
    if (ok && file.count > 1)
        notice_add(notice, name, "this is the first of its %zu grids", file.count);
    map_file_close(&file);
    return ok;
}

/* One file, and its places in the list. At most one of `kept`, `fresh` and `failure` is set. With
 * none of them, the file is opened anew for each load. */
typedef struct {
    char *name, *path;
    size_t first, count;
    size_t chosen; /* the grid that FILE#N asks for, from 1; 0 for all */
    MapFile *kept; /* open while the list is, if it has several grids or cannot be read twice */
    _Atomic(MapFile *) fresh; /* of the first file: open until it is loaded, not to be read twice */
    char *failure;
} ListedFile;

struct MapList {
    LoadOptions options;
    char *legend, *costs; /* the copies that the options point to */
    ListedFile *sources;
    size_t source_count, capacity;
    size_t count;
};

static bool open_file(const MapList *list, const ListedFile *source, MapFile *file, Error *error) {
    *file = (MapFile){0};
    return text_open(&file->text, source->path, error) &&
           map_file_examine(file, source->name, &list->options, error);
}

static void discard(MapFile *file) {
    if (file != NULL)
        map_file_close(file);
    free(file);
}

static bool keep_failure(ListedFile *source, const Error *error) {
    source->failure = strdup(error->text);
    return source->failure != NULL;
}

static bool check_chosen(const ListedFile *source, const MapFile *file, Error *error) {
    if (source->chosen > file->count)
        return FAIL_AT(error, source->name, 0, "has %zu grid%s, so no #%zu", file->count,
                       plural(file->count), source->chosen);
    return true;
}

/* Counts a file's grids. A file that cannot be read keeps its error for when it is loaded, so here
 * and below, false means only that memory ran out. */
static bool examine(const MapList *list, ListedFile *source) {
    MapFile file;
    Error error;
    if (!open_file(list, source, &file, &error) || !check_chosen(source, &file, &error)) {
        map_file_close(&file);
        return keep_failure(source, &error);
    }
    const bool repeatable = strcmp(source->path, "-") != 0 && path_is_kind(source->path, S_IFREG);
    const bool must_keep = file.count > 1 || !repeatable;
    MapFile *copy = must_keep || source->first == 0 ? malloc(sizeof file) : NULL;
    if (copy == NULL) {
        map_file_close(&file);
        return !must_keep;
    }
    if (list->options.clear_endpoints && file.count > 1 && source->chosen == 0)
        map_file_count_cleared(&file, &list->options);
    *copy = file;
    if (must_keep)
        source->kept = copy;
    else
        source->fresh = copy;
    source->count = source->chosen > 0 ? 1 : file.count;
    return true;
}

/* Takes over both strings, either of which may be NULL. Without a failure, the file is examined. */
static bool add_source(MapList *list, char *name, char *path, size_t chosen, const Error *failure) {
    ListedFile *sources =
        memory_grow(NULL, list->sources, &list->capacity, list->source_count + 1, sizeof *sources);
    if (sources == NULL) {
        free(name);
        free(path);
        return false;
    }
    list->sources = sources;
    ListedFile *source = &sources[list->source_count++];
    *source = (ListedFile){name, path, .first = list->count, .count = 1, .chosen = chosen};
    const bool ok = name != NULL && path != NULL &&
                    (failure != NULL ? keep_failure(source, failure) : examine(list, source));
    list->count += source->count;
    return ok;
}

static bool add_folder(MapList *list, const char *name, const char *path) {
    FolderListing listing;
    Error error;
    if (!folder_list(path, &listing, &error)) {
        folder_listing_free(&listing);
        error_set_at(&error, name, 0, "%s", error.text);
        return add_source(list, strdup(name), strdup(path), 0, &error);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < listing.count; i++)
        ok = add_source(list, folder_join(name, listing.names[i]),
                        folder_join(path, listing.names[i]), 0, NULL);
    folder_listing_free(&listing);
    return ok;
}

/* The N of FILE#N, unless a file has that very name; or else 0. */
static size_t chosen_grid(const char *name) {
    const char *hash = strrchr(name, '#');
    uint64_t number = 0;
    struct stat status;
    Error ignored;
    if (hash == NULL || stat(name, &status) == 0)
        return 0;
    return parse_whole("", hash + 1, 1, INT32_MAX, &number, &ignored) ? (size_t)number : 0;
}

static bool add_name(MapList *list, const char *typed) {
    const size_t chosen = chosen_grid(typed);
    char *name = strndup(typed, chosen > 0 ? (size_t)(strrchr(typed, '#') - typed) : strlen(typed));
    char *path = name != NULL ? folder_locate(name) : NULL;
    if (path == NULL || chosen > 0 || !path_is_kind(path, S_IFDIR))
        return add_source(list, name, path, chosen, NULL);
    const bool ok = add_folder(list, name, path);
    free(name);
    free(path);
    return ok;
}

static bool keep_text(const char **text, char **copy) {
    if (*text == NULL)
        return true;
    *text = *copy = strdup(*text);
    return *copy != NULL;
}

MapList *map_list_open(const char *const *names, size_t count, const LoadOptions *options,
                       Error *error) {
    MapList *list = calloc(1, sizeof *list);
    bool ok = list != NULL;
    if (ok) {
        list->options = *options;
        ok = keep_text(&list->options.legend, &list->legend) &&
             keep_text(&list->options.costs, &list->costs);
    }
    for (size_t i = 0; ok && i < count; i++)
        ok = add_name(list, names[i]);
    if (ok)
        return list;
    map_list_close(list);
    error_set(error, "out of memory");
    return NULL;
}

void map_list_close(MapList *list) {
    if (list == NULL)
        return;
    for (size_t i = 0; i < list->source_count; i++) {
        ListedFile *source = &list->sources[i];
        discard(source->kept);
        discard(source->fresh);
        free(source->name);
        free(source->path);
        free(source->failure);
    }
    memory_free(list->sources);
    free(list->legend);
    free(list->costs);
    free(list);
}

size_t map_list_count(const MapList *list) {
    return list->count;
}

static int compare_place(const void *key, const void *item) {
    const size_t index = *(const size_t *)key;
    const ListedFile *source = item;
    if (index < source->first)
        return -1;
    return index < source->first + source->count ? 0 : 1;
}

/* Loads the one grid of a file that is not kept open. Whichever thread comes first takes the fresh
 * copy, if there is one. */
static bool load_only_grid(const MapList *list, ListedFile *source, const LoadOptions *options,
                           Map *map, Notice *notice, Error *error) {
    MapFile *fresh = atomic_exchange(&source->fresh, NULL);
    if (fresh != NULL) {
        const bool ok = map_file_read(fresh, 0, source->name, options, map, notice, error);
        discard(fresh);
        return ok;
    }
    MapFile file;
    const bool ok = open_file(list, source, &file, error) &&
                    map_file_read(&file, 0, source->name, options, map, notice, error);
    map_file_close(&file);
    return ok;
}

static bool load(const MapList *list, size_t index, const LoadOptions *options, Map *map,
                 Notice *notice, Error *error) {
    *map = (Map){0};
    notice->text[0] = '\0';
    ListedFile *source =
        bsearch(&index, list->sources, list->source_count, sizeof *source, compare_place);
    if (source == NULL || source->failure != NULL)
        return FAIL(error, "%s", source != NULL ? source->failure : "no such map");
    if (source->kept == NULL)
        return load_only_grid(list, source, options, map, notice, error);
    const size_t grid = source->chosen > 0 ? source->chosen - 1 : index - source->first;
    char name[NAME_SIZE];
    snprintf(name, sizeof name, source->kept->count > 1 ? "%s#%zu" : "%s", source->name, grid + 1);
    const bool ok = map_file_read(source->kept, grid, name, options, map, notice, error);
    if (grid == 0 && source->kept->cleared_grids > 0)
        notice_add(notice, source->name,
                   "a wall under --start or --goal is freed in %zu of the file's %zu grids",
                   source->kept->cleared_grids, source->kept->count);
    return ok;
}

bool map_list_load(const MapList *list, size_t index, Map *map, Notice *notice, Error *error) {
    return load(list, index, &list->options, map, notice, error);
}

bool map_list_load_cornered(const MapList *list, size_t index, Map *map, Notice *notice,
                            Error *error) {
    LoadOptions options = list->options;
    options.corner_endpoints = true;
    return load(list, index, &options, map, notice, error);
}
