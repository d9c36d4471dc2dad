/* A batch as its user meets it: --jobs, the progress bar and Ctrl-C. */
#ifndef FOGPATH_CLI_JOBS_H
#define FOGPATH_CLI_JOBS_H

#include "base/pool.h"
#include "cli/args.h"

#define JOBS_FLAG                                                                                  \
    { "jobs", 'j', "N", "how many threads (one a core, up to 4)" }

typedef struct {
    unsigned threads;
    const char *label; /* before the bar; may be NULL */
    bool any_order;    /* delivers as pool_run_any_order does */

    /* The rest is for jobs_run. */
    const Tasks *tasks;
    size_t done;
    int bar_width; /* 0 while no bar is on the screen */
    double began, drawn;
} Jobs;

/* Starts the Jobs, with as many threads as --jobs asks for. */
bool jobs_read(const Args *args, Jobs *jobs, Error *error);

/* Runs the tasks as pool_run does, with a progress bar if standard error is a terminal. From the
 * first call on, Ctrl-C, SIGTERM and SIGHUP only stop new work from beginning; a second one, later,
 * ends the program. */
bool jobs_run(Jobs *jobs, const Tasks *tasks, Error *error);

/* Begins that treatment of signals earlier than the first jobs_run. */
void jobs_catch_signals(void);

/* Says whether standard error is a terminal that has us as its foreground job. Ask before each
 * drawing, since Ctrl-Z and `bg` may come between. A background job that writes to the terminal
 * can be stopped for it, and then could not even end. */
bool owns_terminal(void);

/* A task's `deliver` calls this before it prints anything. */
void jobs_hide_bar(Jobs *jobs);

/* Says whether a signal has asked us to stop. Any thread may call it. */
bool jobs_interrupted(void);

/* Call last. After an interruption it flushes the output and dies of the signal, which is how a
 * shell knows to stop its loop as well. */
void jobs_end(void);

#endif
