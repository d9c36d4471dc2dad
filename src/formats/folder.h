/* Finding map files: in a folder, and among those that ship with fogpath. */
#ifndef FOGPATH_FORMATS_FOLDER_H
#define FOGPATH_FORMATS_FOLDER_H

#include "base/error.h"

#include <sys/stat.h>

/* `kind` is S_IFREG or S_IFDIR. */
bool path_is_kind(const char *path, mode_t kind);

typedef struct {
    char **names;
    size_t count, capacity;
} FolderListing;

/* The files that may be maps, in natural order: "2" before "10". Free it in either case. */
bool folder_list(const char *path, FolderListing *listing, Error *error);
void folder_listing_free(FolderListing *listing);

/* Each returns a string to free(), or NULL when memory runs out. */
char *folder_join(const char *folder, const char *name);

/* A copy of `name` if that exists or if nothing shipped does; or else the shipped file's path. */
char *folder_locate(const char *name);

/* The folder of the shipped maps, ending in a slash; or "" if there is none. */
char *folder_shipped(void);

#endif
