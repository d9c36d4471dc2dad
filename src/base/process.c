/* What the program asks of the system before it opens a file or starts a thread. */
#include "base/process.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* A new file takes the lowest free descriptor, so after `2>&-` it would receive our messages. The
 * stand-in is open the wrong way round: using it fails, just as using a closed one does. */
static void occupy_standard_descriptors(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        const int mode = descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY;
        if (fcntl(descriptor, F_GETFD) < 0 && open("/dev/null", mode) < 0)
            open("/", O_RDONLY);
    }
}

/* glibc reserves 64 MiB of addresses for each thread's own heap, and `ulimit -v` counts them. */
static void share_one_heap_if_limited(void) {
#ifdef M_ARENA_MAX
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        mallopt(M_ARENA_MAX, 1);
#endif
}

void process_prepare(void) {
    occupy_standard_descriptors();
    share_one_heap_if_limited();

    /* These would kill the program; ignored, they become write errors. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}
