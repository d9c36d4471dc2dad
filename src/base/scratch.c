/* Temporary files and folders. */
#include "base/scratch.h"

#include "base/phrase.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *scratch_place(void) {
    const char *folder = getenv("TMPDIR");
    return folder != NULL && folder[0] != '\0' ? folder : "/tmp";
}

FILE *scratch_file(void) {
    Phrase path = {""};
    phrase_add(&path, "%s/fogpath-XXXXXX", scratch_place());
    const int descriptor = mkstemp(path.text);
    if (descriptor < 0)
        return NULL;
    unlink(path.text);
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    FILE *file = fdopen(descriptor, "w+b");
    if (file == NULL)
        close(descriptor);
    return file;
}

char *scratch_folder(Error *error) {
    Phrase path = {""};
    phrase_add(&path, "%s/fogpath-XXXXXX", scratch_place());
    if (mkdtemp(path.text) == NULL) {
        error_set_at(error, scratch_place(), 0, "cannot make a temporary folder: %s; set TMPDIR",
                     strerror(errno));
        return NULL;
    }
    char *absolute = realpath(path.text, NULL);
    if (absolute == NULL) {
        error_set_at(error, path.text, 0, "%s", strerror(errno));
        rmdir(path.text);
    }
    return absolute;
}

/* A folder that has been made read-only or unreadable is opened up, for the next walk to empty. */
static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)place;
    if (remove(path) != 0 && (kind == FTW_DP || kind == FTW_DNR))
        chmod(path, S_IRWXU);
    return 0;
}

void scratch_remove(const char *folder) {
    enum { MOST_OPEN_FOLDERS = 16, MOST_WALKS = 8 };
    for (int walk = 0; walk < MOST_WALKS && access(folder, F_OK) == 0; walk++)
        nftw(folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}
