/* A process of its own that sees to it that no program outlives us.
 *
 * We cannot clean up after SIGKILL, or watch the clock while we are stopped. So the warden hears
 * through a pipe of each program that starts. It ends a program at its deadline, and when the pipe
 * closes, which it does however we end, it ends them all and removes our temporary folder. */
#ifndef FOGPATH_JUDGE_GRADE_WARDEN_H
#define FOGPATH_JUDGE_GRADE_WARDEN_H

#include "base/error.h"

#include <pthread.h>
#include <sys/types.h>

typedef struct {
    char *folder; /* for all temporary files that need a name; NULL while there is no warden */
    pid_t pid;
    int pipe;
    long cores; /* of the machine, which bound the processor time that fits into a timeout */
    pthread_mutex_t launching; /* held while a program is being started */
} Warden;

/* Call it before there are any other threads. warden_close is safe after a failure. */
bool warden_open(Warden *warden, Error *error);
void warden_close(Warden *warden);

/* The rest may be called from any thread, from a signal handler, and between fork and exec. */

/* Puts a process group in the warden's care, until it is released. The deadline is a time of
 * clock_seconds. */
void warden_watch(const Warden *warden, pid_t group, double deadline);
void warden_release(const Warden *warden, pid_t group);

/* Stops all the programs, or lets them go on. Their deadlines stay as they are. */
void warden_pause(const Warden *warden);
void warden_resume(const Warden *warden);

#endif
