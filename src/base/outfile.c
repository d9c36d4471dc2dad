/* Files that are written whole or not at all.
 *
 * The text goes into a draft that has no name, and so vanishes however the program ends. Only to
 * commit it is a copy named and moved into place, while signals wait. */
#include "base/outfile.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 1000, MOST_LINKS = 40, NAME_SIZE = 4096, COPY_SIZE = 1 << 16 };

typedef enum {
    TARGET_NEW,
    TARGET_FILE,
    TARGET_FOLDER,
    TARGET_DESCRIPTOR, /* of this process */
    TARGET_STREAM      /* a pipe, a device, or another process's descriptor */
} TargetKind;

/* What a name leads to. */
typedef struct {
    TargetKind kind;
    char path[NAME_SIZE];
    int descriptor;
} Target;

static bool refuse_existing(const char *path, Error *error) {
    return FAIL_AT(error, path, 0, "already exists; --force replaces it");
}

static bool refuse_unwritable(const char *path, Error *error) {
    return FAIL_AT(error, path, 0, "cannot write: %s", strerror(errno));
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Puts into `out` the path of `name` as seen from the folder of `path`, which may be `out`. */
static bool path_beside(const char *path, const char *name, char out[NAME_SIZE]) {
    const char *slash = name[0] != '/' ? strrchr(path, '/') : NULL;
    const size_t folder = slash != NULL ? (size_t)(slash + 1 - path) : 0;
    if (folder + strlen(name) >= NAME_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    memmove(out, path, folder);
    memcpy(out + folder, name, strlen(name) + 1);
    return true;
}

/* Whether the target is a number in /dev/fd, or elsewhere on that file system, as in /proc/1234/fd.
 * If so, its kind and its descriptor are filled in. */
static bool names_descriptor(Target *target) {
    const char *slash = strrchr(target->path, '/');
    const char *name = slash != NULL ? slash + 1 : target->path;
    char *end = NULL;
    const long number = strtol(name, &end, 10);
    if (end == name || *end != '\0' || number != (int)number)
        return false;
    char path[NAME_SIZE];
    struct stat folder, own;
    if (!path_beside(target->path, ".", path) || stat(path, &folder) != 0 ||
        stat("/dev/fd", &own) != 0 || folder.st_dev != own.st_dev)
        return false;
    target->kind = same_file(&folder, &own) ? TARGET_DESCRIPTOR : TARGET_STREAM;
    target->descriptor = (int)number;
    return true;
}

static TargetKind kind_of_file(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return TARGET_NEW;
    if (S_ISREG(status.st_mode))
        return TARGET_FILE;
    return S_ISDIR(status.st_mode) ? TARGET_FOLDER : TARGET_STREAM;
}

/* Links are followed one at a time: realpath() would fail on one that dangles, and would go through
 * /dev/stdout to the file behind it. */
static bool find_target(const char *path, Target *target) {
    *target = (Target){TARGET_DESCRIPTOR, .descriptor = STDOUT_FILENO};
    if (strcmp(path, "-") == 0)
        return true;
    char link[NAME_SIZE];
    for (int links = 0; links < MOST_LINKS; links++) {
        if (!path_beside(target->path, path, target->path))
            return false;
        if (names_descriptor(target))
            return true;
        const ssize_t length = readlink(target->path, link, sizeof link - 1);
        if (length < 0) {
            target->kind = kind_of_file(target->path);
            return true;
        }
        link[length] = '\0';
        path = link;
    }
    errno = ELOOP;
    return false;
}

static bool check_target(const char *path, bool force, Target *target, Error *error) {
    if (!find_target(path, target))
        return refuse_unwritable(path, error);
    if (target->kind == TARGET_FOLDER)
        return FAIL_AT(error, path, 0, "is a folder");
    if (target->kind == TARGET_FILE && !force)
        return refuse_existing(path, error);
    return true;
}

bool outfile_may_write(const char *path, bool force, Error *error) {
    Target target;
    return check_target(path, force, &target, error);
}

static sigset_t hold_signals(void) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    return before;
}

/* Opens a new file under an unused name, or returns -1. It lies in the folder of `path`, because a
 * rename cannot cross file systems. */
static int create_beside(const char *path, char temporary[NAME_SIZE]) {
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".fogpath-%ld-%d", (long)getpid(), attempt);
        if (!path_beside(path, name, temporary))
            return -1;
        const int descriptor = open(temporary, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
    return -1;
}

static int open_draft(const char *path) {
    char temporary[NAME_SIZE];
    const sigset_t before = hold_signals();
    const int descriptor = create_beside(path, temporary);
    if (descriptor >= 0)
        unlink(temporary);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return descriptor;
}

static int open_descriptor(const Target *target) {
    if (target->kind == TARGET_DESCRIPTOR)
        return fcntl(target->descriptor, F_DUPFD_CLOEXEC, 0);
    if (target->kind == TARGET_STREAM)
        return open(target->path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
    return open_draft(target->path);
}

static FILE *open_stream(const Target *target) {
    if (target->kind == TARGET_DESCRIPTOR && target->descriptor == STDOUT_FILENO)
        return stdout;
    const int descriptor = open_descriptor(target);
    if (descriptor < 0)
        return NULL;
    FILE *stream = fdopen(descriptor, "w");
    if (stream == NULL)
        close(descriptor);
    return stream;
}

bool outfile_open(OutFile *file, const char *path, bool force, Error *error) {
    Target target;
    *file = (OutFile){.force = force};
    if (!check_target(path, force, &target, error))
        return false;
    file->drafted = target.kind == TARGET_NEW || target.kind == TARGET_FILE;
    const char *name = strcmp(path, "-") == 0 ? "standard output" : path;
    file->path = strdup(file->drafted ? target.path : name);
    file->stream = file->path != NULL ? open_stream(&target) : NULL;
    if (file->stream != NULL)
        return true;
    refuse_unwritable(path, error);
    outfile_abandon(file);
    return false;
}

/* Copies the draft and closes `to`. A failure to close counts, since that is when NFS reports a
 * full disk. */
static bool copy_draft(int draft, int to) {
    char block[COPY_SIZE];
    off_t done = 0;
    for (;;) {
        const ssize_t size = pread(draft, block, sizeof block, done);
        if (size == 0)
            return close(to) == 0;
        const ssize_t written = size > 0 ? write(to, block, (size_t)size) : -1;
        if (written < 0) {
            close(to);
            return false;
        }
        done += written;
    }
}

/* Unlike rename(), link() fails if the name was taken meanwhile. Some file systems lack it, and on
 * NFS a request that is sent twice finds the name taken by itself. */
static bool move_into_place(const char *temporary, const OutFile *file) {
    if (!file->force && link(temporary, file->path) == 0)
        return true;
    if (file->force || errno != EEXIST)
        return rename(temporary, file->path) == 0;
    struct stat ours, taken;
    return stat(temporary, &ours) == 0 && lstat(file->path, &taken) == 0 &&
           same_file(&ours, &taken);
}

/* Gives the draft's text the file's name, and the permissions of any file that it replaces. */
static bool publish(const OutFile *file, Error *error) {
    char temporary[NAME_SIZE];
    struct stat replaced;
    const int copy = create_beside(file->path, temporary);
    if (copy < 0)
        return refuse_unwritable(file->path, error);
    if (stat(file->path, &replaced) == 0)
        fchmod(copy, replaced.st_mode & 0777);
    const bool ok = copy_draft(fileno(file->stream), copy) && move_into_place(temporary, file);
    if (!ok && errno == EEXIST)
        refuse_existing(file->path, error);
    else if (!ok)
        refuse_unwritable(file->path, error);
    unlink(temporary);
    return ok;
}

bool outfile_commit(OutFile *file, Error *error) {
    bool ok = fflush(file->stream) == 0 && !ferror(file->stream);
    if (!ok) {
        refuse_unwritable(file->path, error);
    } else if (file->drafted) {
        const sigset_t before = hold_signals();
        ok = publish(file, error);
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    }
    outfile_abandon(file);
    return ok;
}

void outfile_abandon(OutFile *file) {
    if (file->stream != NULL && file->stream != stdout)
        fclose(file->stream);
    free(file->path);
    *file = (OutFile){0};
}

bool make_folder(const char *path, Error *error) {
    char *prefix = strdup(path);
    if (prefix == NULL)
        return FAIL_MEMORY(error);
    for (char *slash = strchr(prefix, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(prefix, 0777); /* a failure that matters shows up below */
        *slash = '/';
    }
    free(prefix);
    struct stat status;
    if (mkdir(path, 0777) != 0 && errno != EEXIST)
        return FAIL_AT(error, path, 0, "cannot make the folder: %s", strerror(errno));
    if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode))
        return FAIL_AT(error, path, 0, "is not a folder");
    return true;
}
