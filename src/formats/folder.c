/* Finding map files: in a folder, and among those that ship with fogpath. */
#include "formats/folder.h"

#include "base/memory.h"
#include "formats/text/span.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

enum { PATH_SIZE = 4096 };

/* What people keep beside their maps. */
static const char OTHER_NAMES[] = "readme|license|licence|copying|makefile|sources|expected";
static const char OTHER_EXTENSIONS[] =
    "scen|md|pdf|tex|svg|png|jpg|jpeg|gif|py|pyc|ipynb|java|class|c|cpp|h|o|sh|log|bak|ini|db";

/* Installed, in the build folder, or copied along with the program. */
static const char *const BESIDE_PROGRAM[] = {"../share/fogpath/maps", "../maps", "maps"};

bool path_is_kind(const char *path, mode_t kind) {
    struct stat status;
    return stat(path, &status) == 0 && (status.st_mode & S_IFMT) == kind;
}

char *folder_join(const char *folder, const char *name) {
    const size_t size = strlen(folder) + strlen(name) + 2;
    const bool slash = folder[0] != '\0' && !span_ends(span_of(folder), "/");
    char *path = malloc(size);
    if (path != NULL)
        snprintf(path, size, "%s%s%s", folder, slash ? "/" : "", name);
    return path;
}

/* POSIX has no way to ask where the program is. */
static bool find_program(char path[PATH_SIZE]) {
#ifdef __APPLE__
    char invoked[PATH_SIZE];
    uint32_t size = sizeof invoked;
    return _NSGetExecutablePath(invoked, &size) == 0 && realpath(invoked, path) != NULL;
#else
    return realpath("/proc/self/exe", path) != NULL;
#endif
}

static bool find_shipped(const char *name, char path[PATH_SIZE]) {
    char program[PATH_SIZE] = "";
    char *slash = find_program(program) ? strrchr(program, '/') : NULL;
    for (size_t i = 0; slash != NULL && i < COUNT_OF(BESIDE_PROGRAM); i++) {
        *slash = '\0';
        if (snprintf(path, PATH_SIZE, "%s/%s/%s", program, BESIDE_PROGRAM[i], name) < PATH_SIZE &&
            access(path, F_OK) == 0)
            return true;
    }
    return snprintf(path, PATH_SIZE, "%s/%s", FOGPATH_MAPS_DIR, name) < PATH_SIZE &&
           access(path, F_OK) == 0;
}

char *folder_locate(const char *name) {
    const Span text = span_of(name);
    const char *inside = span_starts(text, "maps/") ? name + strlen("maps/") : name;
    const bool local = span_empty(text) || char_in(name[0], "/.-") || access(name, F_OK) == 0;
    char path[PATH_SIZE];
    return strdup(!local && find_shipped(inside, path) ? path : name);
}

char *folder_shipped(void) {
    char path[PATH_SIZE];
    return strdup(find_shipped("", path) ? path : "");
}

static size_t digits_at(const char *text) {
    return strspn(text, "0123456789");
}

/* Compares two names for qsort(), taking each run of digits as a number, so that "2" comes before
 * "10". Names that differ only in leading zeros are put in the order of strcmp(). */
static int compare_natural(const void *left, const void *right) {
    const char *a = *(char *const *)left;
    const char *b = *(char *const *)right;
    while (*a != '\0' && *b != '\0') {
        size_t length = 1;
        if (char_is_digit(*a) && char_is_digit(*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            length = digits_at(a);
            if (length != digits_at(b))
                return length < digits_at(b) ? -1 : 1;
        }
        const int order = strncmp(a, b, length);
        if (order != 0)
            return order;
        a += length;
        b += length;
    }
    return *a != *b ? strcmp(a, b) : strcmp(*(char *const *)left, *(char *const *)right);
}

static bool may_be_map(DIR *folder, const char *name) {
    const char *dot = strrchr(name, '.');
    const Span whole = span_of(name);
    if (name[0] == '.' || span_ends(whole, "~") ||
        span_is((Span){name, dot != NULL ? dot : whole.end}, OTHER_NAMES) ||
        (dot != NULL && span_is(span_of(dot + 1), OTHER_EXTENSIONS)))
        return false;
    struct stat status; /* a broken link is listed, so that it is reported */
    return fstatat(dirfd(folder), name, &status, 0) != 0 || S_ISREG(status.st_mode);
}

static bool folder_listing_add(FolderListing *listing, const char *name) {
    char **names =
        memory_grow(NULL, listing->names, &listing->capacity, listing->count + 1, sizeof *names);
    if (names == NULL)
        return false;
    listing->names = names;
    names[listing->count] = strdup(name);
    return names[listing->count++] != NULL;
}

/* readdir() tells a failure from the end only by errno. */
static const struct dirent *next_entry(DIR *folder, int *failure) {
    errno = 0;
    const struct dirent *entry = readdir(folder);
    *failure = entry == NULL ? errno : 0;
    return entry;
}

bool folder_list(const char *path, FolderListing *listing, Error *error) {
    *listing = (FolderListing){0};
    DIR *folder = opendir(path);
    if (folder == NULL)
        return FAIL(error, "%s", strerror(errno));
    bool ok = true;
    int failure = 0;
    while (ok) {
        const struct dirent *entry = next_entry(folder, &failure);
        if (entry == NULL)
            break;
        if (may_be_map(folder, entry->d_name))
            ok = folder_listing_add(listing, entry->d_name);
    }
    closedir(folder);
    if (!ok)
        return FAIL_MEMORY(error);
    if (failure != 0)
        return FAIL(error, "cannot list the folder: %s", strerror(failure));
    if (listing->count == 0)
        return FAIL(error, "the folder has no maps in it");
    qsort(listing->names, listing->count, sizeof *listing->names, compare_natural);
    return true;
}

void folder_listing_free(FolderListing *listing) {
    for (size_t i = 0; i < listing->count; i++)
        free(listing->names[i]);
    memory_free(listing->names);
    *listing = (FolderListing){0};
}
