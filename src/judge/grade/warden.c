/* A process of its own that sees to it that no program outlives us. */
#include "judge/grade/warden.h"

#include "base/clock.h"
#include "base/scratch.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* There is at most one program for each thread, and --jobs allows fewer threads than this. */
enum { MOST_WARDS = 1024 };

/* A pause takes hold after this long without news. A child that was stopped before it had become
 * the program would keep its parent from stopping. */
enum { PAUSE_MILLISECONDS = 100 };

typedef enum { NEWS_WATCH, NEWS_RELEASE, NEWS_PAUSE, NEWS_RESUME } NewsKind;

/* One message. A pipe never splits or mixes writes that are this small. */
typedef struct {
    NewsKind kind;
    pid_t group;
    double deadline;
} News;

/* The programs that are running, each as the news that announced it. */
typedef struct {
    News list[MOST_WARDS];
    size_t count;
    bool paused;
} Wards;

static void signal_all(const Wards *wards, int number) {
    for (size_t i = 0; i < wards->count; i++)
        kill(-wards->list[i].group, number);
}

static void forget(Wards *wards, pid_t group) {
    for (size_t i = 0; i < wards->count; i++) {
        if (wards->list[i].group == group) {
            wards->count--;
            wards->list[i] = wards->list[wards->count];
            return;
        }
    }
}

static void hear(Wards *wards, const News *news) {
    switch (news->kind) {
    case NEWS_WATCH:
        if (wards->count < MOST_WARDS)
            wards->list[wards->count++] = *news;
        break;
    case NEWS_RELEASE:
        forget(wards, news->group);
        break;
    case NEWS_PAUSE:
        wards->paused = true;
        break;
    case NEWS_RESUME:
        wards->paused = false;
        signal_all(wards, SIGCONT);
        break;
    }
}

/* Returns the program whose deadline comes first, or NULL if there is none. */
static const News *most_urgent(const Wards *wards) {
    const News *first = NULL;
    for (size_t i = 0; i < wards->count; i++) {
        if (first == NULL || wards->list[i].deadline < first->deadline)
            first = &wards->list[i];
    }
    return first;
}

/* Returns how long to wait for news, or -1 for as long as it takes. */
static int patience(const Wards *wards) {
    const News *urgent = most_urgent(wards);
    if (urgent == NULL)
        return -1;
    const double milliseconds = ceil(1000 * fmax(urgent->deadline - clock_seconds(), 0));
    return (int)(wards->paused ? fmin(milliseconds, PAUSE_MILLISECONDS) : milliseconds);
}

static void act_on_silence(Wards *wards) {
    const News *urgent = most_urgent(wards);
    if (urgent != NULL && clock_seconds() >= urgent->deadline) {
        kill(-urgent->group, SIGKILL);
        forget(wards, urgent->group);
    }
    if (wards->paused)
        signal_all(wards, SIGSTOP);
}

/* Follows the news and the clock until the pipe closes, and then ends whatever is still running. */
static void keep_watch(int pipe) {
    Wards wards = {0};
    for (;;) {
        const int ready = poll(&(struct pollfd){.fd = pipe, .events = POLLIN}, 1, patience(&wards));
        if (ready == 0) {
            act_on_silence(&wards);
        } else if (ready > 0) {
            News news;
            if (read(pipe, &news, sizeof news) != (ssize_t)sizeof news)
                break;
            hear(&wards, &news);
        }
    }
    signal_all(&wards, SIGKILL);
}

/* The warden's whole life. In a session of its own, it gets no signal from the terminal, and it
 * blocks those that are sent to every process of our name. */
static _Noreturn void serve(int pipe, const char *folder) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, NULL);
    setsid();
    keep_watch(pipe);
    scratch_remove(folder);
    _exit(EXIT_SUCCESS);
}

bool warden_open(Warden *warden, Error *error) {
    *warden = (Warden){.pid = -1, .pipe = -1, .launching = PTHREAD_MUTEX_INITIALIZER};
    warden->cores = sysconf(_SC_NPROCESSORS_ONLN);
    warden->folder = scratch_folder(error);
    if (warden->folder == NULL)
        return false;
    int ends[2];
    if (pipe(ends) != 0)
        return FAIL(error, "cannot make a pipe: %s", strerror(errno));
    warden->pipe = ends[1];
    fcntl(warden->pipe, F_SETFD, FD_CLOEXEC);
    warden->pid = fork();
    if (warden->pid == 0) {
        close(ends[1]);
        serve(ends[0], warden->folder);
    }
    const int problem = errno;
    close(ends[0]);
    return warden->pid > 0 || FAIL(error, "cannot start a process: %s", strerror(problem));
}

void warden_close(Warden *warden) {
    if (warden->folder == NULL)
        return;
    if (warden->pipe >= 0)
        close(warden->pipe);
    while (warden->pid > 0 && waitpid(warden->pid, NULL, 0) < 0 && errno == EINTR) {
    }
    scratch_remove(warden->folder); /* in case somebody has killed the warden */
    free(warden->folder);
    *warden = (Warden){.pid = -1, .pipe = -1};
}

/* If the warden has gone, the write fails, and we go on without it. */
static void tell(const Warden *warden, News news) {
    while (write(warden->pipe, &news, sizeof news) < 0 && errno == EINTR) {
    }
}

void warden_watch(const Warden *warden, pid_t group, double deadline) {
    tell(warden, (News){NEWS_WATCH, group, deadline});
}

void warden_release(const Warden *warden, pid_t group) {
    tell(warden, (News){NEWS_RELEASE, group, 0});
}

void warden_pause(const Warden *warden) {
    tell(warden, (News){NEWS_PAUSE, 0, 0});
}

void warden_resume(const Warden *warden) {
    tell(warden, (News){NEWS_RESUME, 0, 0});
}
