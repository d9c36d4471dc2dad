/* Temporary files and folders. */
#include "base/scratch.h"

#include "base/phrase.h"

#include <fcntl.h>
#include <stdlib.h>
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
