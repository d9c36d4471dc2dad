/* A batch as its user meets it: --jobs, the progress bar and Ctrl-C. */
#include "cli/jobs.h"

#include "base/clock.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* The default is modest because course machines are shared. */
enum { MOST_DEFAULT_THREADS = 4, MOST_THREADS = 256, BAR_CELLS = 20 };

static const double QUIET_SECONDS = 0.3; /* a batch that ends sooner shows no bar */
static const double REDRAW_SECONDS = 0.1;

/* timeout(1) and a closing terminal send one signal twice; that is not a user who insists. */
enum { ECHO_MILLISECONDS = 300 };

static atomic_int caught_signal;
static atomic_uint caught_at;

/* The first signal is only noted, so that the batch can finish its output. A later one kills. */
static void on_signal(int number) {
    const unsigned now = (unsigned)(uint64_t)(clock_seconds() * 1000);
    if (caught_signal == 0) {
        caught_at = now;
        caught_signal = number;
    } else if (now - caught_at > ECHO_MILLISECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void jobs_catch_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction before;
        /* Under nohup(1), what was ignored stays ignored. */
        if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(numbers[i], &action, NULL);
    }
}

bool jobs_interrupted(void) {
    return caught_signal != 0;
}

void jobs_end(void) {
    if (!jobs_interrupted())
        return;
    fflush(stdout);
    signal(caught_signal, SIG_DFL);
    raise(caught_signal);
}

bool jobs_read(const Args *args, Jobs *jobs, Error *error) {
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    uint64_t threads = cores > 1 ? (uint64_t)cores : 1;
    if (threads > MOST_DEFAULT_THREADS)
        threads = MOST_DEFAULT_THREADS;
    const bool ok = args_whole(args, "jobs", 1, MOST_THREADS, &threads, error);
    *jobs = (Jobs){.threads = (unsigned)threads};
    return ok;
}

bool owns_terminal(void) {
    return tcgetpgrp(STDERR_FILENO) == getpgrp();
}

/* The bar is wiped with spaces rather than an escape sequence, so that any terminal will do. */
void jobs_hide_bar(Jobs *jobs) {
    if (jobs->bar_width > 0 && owns_terminal())
        fprintf(stderr, "\r%*s\r", jobs->bar_width + (int)sizeof "^C", "");
    jobs->bar_width = 0;
}

static void draw_bar(Jobs *jobs, size_t done) {
    const double now = clock_seconds();
    if (now - jobs->began < QUIET_SECONDS || now - jobs->drawn < REDRAW_SECONDS)
        return;
    jobs->drawn = now;
    if (!owns_terminal())
        return;
    const size_t count = jobs->tasks->count;
    char bar[BAR_CELLS + 1] = "";
    const size_t filled = done * BAR_CELLS / count;
    for (size_t i = 0; i < BAR_CELLS; i++)
        bar[i] = i < filled ? '#' : '.';
    const double left = (now - jobs->began) * (double)(count - done) / (double)done;
    const int width =
        fprintf(stderr, "\r%s [%s] %zu/%zu, %.0f s left  ",
                jobs->label != NULL ? jobs->label : "fogpath", bar, done, count, left);
    if (width > jobs->bar_width)
        jobs->bar_width = width;
}

static void work(const void *context, size_t index, void *item) {
    const Tasks *tasks = ((const Jobs *)context)->tasks;
    tasks->work(tasks->context, index, item);
}

static bool deliver(void *context, size_t index, void *item) {
    Jobs *jobs = context;
    const bool go_on = jobs->tasks->deliver(jobs->tasks->context, index, item);
    jobs->done++;
    draw_bar(jobs, jobs->done);
    return go_on && !jobs_interrupted();
}

bool jobs_run(Jobs *jobs, const Tasks *tasks, Error *error) {
    jobs_catch_signals();
    jobs->tasks = tasks;
    jobs->done = 0;
    jobs->began = clock_seconds();
    const Tasks watched = {tasks->count, tasks->item_size, jobs, work, deliver};
    const bool ok = jobs->any_order ? pool_run_any_order(&watched, jobs->threads, error)
                                    : pool_run(&watched, jobs->threads, error);
    jobs_hide_bar(jobs);
    return ok;
}
