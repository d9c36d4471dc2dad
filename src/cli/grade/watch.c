/* The warden, and the signals that concern the programs in its care. */
#include "cli/grade/watch.h"

#include "cli/jobs.h"

#include <errno.h>
#include <signal.h>

/* A signal handler takes no argument of ours. This is NULL while the handler is not set. */
static const Warden *on_duty;

static void on_stop(int number);

/* While the handler runs, the signal has its usual effect again. */
static void catch_stop(void) {
    struct sigaction action = {.sa_handler = on_stop,
                               .sa_flags = (int)(SA_RESTART | SA_RESETHAND | SA_NODEFER)};
    sigemptyset(&action.sa_mask);
    sigaction(SIGTSTP, &action, NULL);
}

/* The programs are not in our process group, so the terminal does not stop them. */
static void on_stop(int number) {
    const int saved = errno;
    warden_pause(on_duty);
    raise(number); /* returns when we are continued */
    catch_stop();
    warden_resume(on_duty);
    errno = saved;
}

bool watch_begin(Warden *warden, Error *error) {
    signal(SIGCHLD, SIG_DFL); /* were it ignored, no exit status could be had */
    jobs_catch_signals();
    if (!warden_open(warden, error))
        return false;
    struct sigaction before;
    if (sigaction(SIGTSTP, NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
        on_duty = warden;
        catch_stop();
    }
    return true;
}

void watch_end(Warden *warden) {
    if (on_duty != NULL)
        signal(SIGTSTP, SIG_DFL);
    on_duty = NULL;
    warden_close(warden);
}
