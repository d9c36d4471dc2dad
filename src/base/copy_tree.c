/* Copying a file, or a folder with all that it holds, for a program to run in. */
#include "base/copy_tree.h"

#include "base/phrase.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 4096, CHUNK_SIZE = 65536, MOST_DEPTH = 64, PERMISSIONS = 0777 };

typedef struct {
    TreeCopy *copy;
    const char *top;
    Error *error;

    /* The folders that are not to be entered: the one left out, and those that we are inside. */
    struct stat closed[MOST_DEPTH];
    size_t closed_count;
    size_t depth; /* how many folders we are inside */
} Copier;

static bool copy_entry(Copier *copier, const char *from, const char *to, bool follows_link);

static bool refuse(const Copier *copier, const char *from) {
    return FAIL_AT(copier->error, from, 0, "cannot make a scratch copy: %s", strerror(errno));
}

/* Passes over what may not be read, if the caller allows that. Any other failure is an error. */
static bool skip_or_refuse(const Copier *copier, const char *from) {
    if (errno == EACCES && copier->copy->skips_unreadable)
        return true;
    return refuse(copier, from);
}

static bool make_link(const Copier *copier, const char *target, const char *from, const char *to) {
    if (symlink(target, to) != 0)
        return refuse(copier, from);
    return true;
}

static bool copy_bytes(int in, int out) {
    char bytes[CHUNK_SIZE];
    for (;;) {
        const ssize_t size = read(in, bytes, sizeof bytes);
        if (size <= 0)
            return size == 0;
        for (ssize_t done = 0; done < size;) {
            const ssize_t written = write(out, bytes + done, (size_t)(size - done));
            if (written < 0)
                return false;
            done += written;
        }
    }
}

/* The time is kept so that make and Python do not rebuild what is up to date. */
static bool copy_file(const Copier *copier, const char *from, const char *to,
                      const struct stat *status) {
    const int in = open(from, O_RDONLY | O_CLOEXEC);
    if (in < 0)
        return skip_or_refuse(copier, from);
    const int out = open(to, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                         (status->st_mode & PERMISSIONS) | S_IRUSR | S_IWUSR);
    const bool ok = out >= 0 && copy_bytes(in, out);
    if (!ok)
        refuse(copier, from);
    if (out >= 0) {
        const struct timespec times[2] = {{.tv_sec = status->st_atime},
                                          {.tv_sec = status->st_mtime}};
        futimens(out, times);
        close(out);
    }
    close(in);
    return ok;
}

/* Whether a relative path, from a folder that lies `depth` folders deep, leaves the outermost. */
static bool climbs_out(const char *path, size_t depth) {
    if (path[0] == '/')
        return false;
    while (*path != '\0' && depth > 0) {
        const size_t length = strcspn(path, "/");
        if (length == 2 && strncmp(path, "..", 2) == 0)
            depth--;
        else if (length != 1 || path[0] != '.')
            depth++;
        path += length;
        path += strspn(path, "/");
    }
    return depth == 0;
}

static bool copy_link(const Copier *copier, const char *from, const char *to) {
    Phrase target = {""};
    if (readlink(from, target.text, sizeof target.text - 1) < 0)
        return refuse(copier, from);
    if (climbs_out(target.text, copier->depth) && access(from, F_OK) == 0)
        return FAIL_AT(copier->error, from, 0,
                       "is a link to something outside its folder, which a scratch copy would "
                       "lack; put a copy of that in its place");
    return make_link(copier, target.text, from, to);
}

static bool is_closed(const Copier *copier, const struct stat *status) {
    for (size_t i = 0; i < copier->closed_count; i++) {
        if (copier->closed[i].st_dev == status->st_dev &&
            copier->closed[i].st_ino == status->st_ino)
            return true;
    }
    return false;
}

/* Whether the path is the folder itself, or something in it. */
static bool lies_in(const char *path, const char *folder) {
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && (path[length] == '\0' || path[length] == '/');
}

/* Whether a folder is a Python virtual environment that may be linked. One that holds the working
 * folder may not, since the program would then work among the originals. */
static bool is_environment_to_link(const TreeCopy *copy, const char *folder) {
    if (copy->working == NULL || lies_in(copy->working, folder))
        return false;
    Phrase mark = {""};
    phrase_add(&mark, "%s/pyvenv.cfg", folder);
    return access(mark.text, F_OK) == 0;
}

static bool copy_contents(Copier *copier, const char *from, const char *to) {
    DIR *folder = opendir(from);
    if (folder == NULL)
        return skip_or_refuse(copier, from);
    bool ok = true;
    for (const struct dirent *entry = readdir(folder); ok && entry != NULL;
         entry = readdir(folder)) {
        const char *name = entry->d_name;
        if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0 || strcmp(name, ".git") == 0)
            continue;
        Phrase inner_from = {""}, inner_to = {""};
        phrase_add(&inner_from, "%s/%s", from, name);
        phrase_add(&inner_to, "%s/%s", to, name);
        ok = copy_entry(copier, inner_from.text, inner_to.text, copier->copy->follows_links);
    }
    closedir(folder);
    return ok;
}

static bool copy_folder(Copier *copier, const char *from, const char *to,
                        const struct stat *status) {
    if (is_closed(copier, status))
        return true;
    if (is_environment_to_link(copier->copy, from))
        return make_link(copier, from, from, to);
    if (copier->closed_count == MOST_DEPTH)
        return FAIL_AT(copier->error, copier->top, 0, "its folders lie too deep to be copied");
    if (mkdir(to, S_IRWXU) != 0)
        return refuse(copier, from);
    copier->closed[copier->closed_count++] = *status;
    copier->depth++;
    const bool ok = copy_contents(copier, from, to);
    copier->depth--;
    copier->closed_count--;
    return ok;
}

static bool copy_entry(Copier *copier, const char *from, const char *to, bool follows_link) {
    TreeCopy *copy = copier->copy;
    struct stat status;
    if (fstatat(AT_FDCWD, from, &status, follows_link ? 0 : AT_SYMLINK_NOFOLLOW) != 0) {
        if (from == copier->top)
            return refuse(copier, from);
        const bool leads_nowhere = errno == ENOENT || errno == ELOOP || errno == ENOTDIR;
        if (leads_nowhere)
            return true;
        return skip_or_refuse(copier, from);
    }
    copy->bytes += BLOCK_SIZE + (S_ISREG(status.st_mode) ? (uint64_t)status.st_size : 0);
    if (copy->bytes > copy->most_bytes)
        return FAIL_AT(copier->error, copier->top, 0,
                       "holds over %" PRIu64 " MiB, which is too much for a scratch copy; put the "
                       "program in a folder with only what it needs",
                       copy->most_bytes >> 20);
    if (S_ISDIR(status.st_mode))
        return copy_folder(copier, from, to, &status);
    if (S_ISLNK(status.st_mode))
        return copy_link(copier, from, to);
    if (S_ISREG(status.st_mode))
        return copy_file(copier, from, to, &status);
    return true;
}

bool copy_tree(TreeCopy *copy, const char *from, const char *to, Error *error) {
    Copier copier = {.copy = copy, .top = from, .error = error};
    if (copy->leave_out != NULL && stat(copy->leave_out, &copier.closed[0]) == 0)
        copier.closed_count = 1;
    copy->bytes = 0;
    return copy_entry(&copier, from, to, true);
}
