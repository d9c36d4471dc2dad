/* Running another program to its end, within limits of time and output. */
#include "judge/grade/program.h"

#include "base/clock.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHUNK_SIZE = 65536, POLL_MILLISECONDS = 20 };
enum { SHORTEST_NAP = 20000, LONGEST_NAP = 10000000 }; /* in nanoseconds */

/* A longer gap between two looks at the clock means that we were stopped ourselves. */
static const double LONGEST_GAP = 0.5;

typedef struct {
    const Errand *errand;
    Launched launched;
    struct pollfd streams[PIPE_COUNT]; /* a negative descriptor once it has ended */
    ProgramRun *run;
} Child;

/* Appends the bytes, and lets the oldest give way. A NUL becomes a space. */
static void keep_complaint(char complaint[COMPLAINT_SIZE], const char *bytes, size_t size) {
    const size_t room = COMPLAINT_SIZE - 1;
    if (size > room) {
        bytes += size - room;
        size = room;
    }
    const size_t old = strlen(complaint);
    const size_t kept = old + size <= room ? old : room - size;
    memmove(complaint, complaint + old - kept, kept);
    memcpy(complaint + kept, bytes, size);
    for (size_t i = kept; i < kept + size; i++) {
        if (complaint[i] == '\0')
            complaint[i] = ' ';
    }
    complaint[kept + size] = '\0';
}

static void keep_output(Child *child, const char *bytes, size_t size) {
    const Errand *errand = child->errand;
    if (child->run->printed < errand->most_kept) {
        const uint64_t room = errand->most_kept - child->run->printed;
        fwrite(bytes, 1, size < room ? size : (size_t)room, errand->out);
    }
    child->run->printed += size;
}

/* Waits a while for the program to print, and takes that in. Returns whether there was anything. */
static bool take_output(Child *child, int milliseconds) {
    if (poll(child->streams, PIPE_COUNT, milliseconds) <= 0)
        return false;
    for (int i = 0; i < PIPE_COUNT; i++) {
        struct pollfd *stream = &child->streams[i];
        char bytes[CHUNK_SIZE];
        if (stream->fd < 0 || stream->revents == 0)
            continue;
        const ssize_t size = read(stream->fd, bytes, sizeof bytes);
        if (size > 0 && i == PIPE_OUTPUT) {
            keep_output(child, bytes, (size_t)size);
        } else if (size > 0) {
            keep_complaint(child->run->complaint, bytes, (size_t)size);
        } else if (size == 0 || errno != EINTR) {
            close(stream->fd);
            stream->fd = -1;
        }
    }
    return true;
}

/* Whether the program has ended. It is left a zombie, so that its number still names its group and
 * no other. */
static bool has_exited(const Child *child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child->launched.pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

static void look_at_clock(const Child *child) {
    const double seconds = clock_seconds() - child->launched.began;
    if (seconds - child->run->seconds > LONGEST_GAP)
        child->run->was_held_up = true;
    child->run->seconds = seconds;
}

/* Takes the output until the program exits or must be ended. A program that has closed its pipes is
 * usually about to exit, so the naps that wait for that begin very short. */
static Ends watch(Child *child) {
    const Errand *errand = child->errand;
    long nap = SHORTEST_NAP;
    while (!has_exited(child) && !errand->is_cancelled()) {
        if (child->run->printed > errand->most_printed)
            return ENDS_BY_FLOOD;
        if (child->run->seconds > errand->launch.timeout)
            return ENDS_BY_TIMEOUT;
        if (child->streams[PIPE_OUTPUT].fd >= 0 || child->streams[PIPE_ERRORS].fd >= 0) {
            take_output(child, POLL_MILLISECONDS);
        } else {
            nanosleep(&(struct timespec){.tv_nsec = nap}, NULL);
            if (nap < LONGEST_NAP)
                nap += nap / 2;
        }
        look_at_clock(child);
    }
    look_at_clock(child);
    return ENDS_BY_EXIT;
}

/* Ends the whole group, and returns the program's status. What it left in the pipes is no more than
 * they hold, unless something has left its group. */
static int finish(Child *child) {
    enum { MOST_LEFT_CHUNKS = 64 };
    const pid_t pid = child->launched.pid;
    int status = 0;
    kill(-pid, SIGKILL);
    warden_release(child->errand->launch.warden, pid);
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR) {
    }
    for (int i = 0; i < MOST_LEFT_CHUNKS && take_output(child, 0); i++) {
    }
    for (int i = 0; i < PIPE_COUNT; i++) {
        if (child->streams[i].fd >= 0)
            close(child->streams[i].fd);
    }
    return status;
}

bool program_run(const Errand *errand, ProgramRun *run, Error *error) {
    *run = (ProgramRun){.ends = ENDS_UNSTARTED};
    Child child = {.errand = errand, .run = run};
    const LaunchResult result = launch_program(&errand->launch, &child.launched, error);
    if (result == LAUNCH_FAILED)
        return false;
    if (result == LAUNCH_UNFIT) {
        keep_complaint(run->complaint, error->text, strlen(error->text));
        return true;
    }
    for (int i = 0; i < PIPE_COUNT; i++)
        child.streams[i] = (struct pollfd){.fd = child.launched.pipes[i], .events = POLLIN};
    run->ends = watch(&child);
    const int status = finish(&child);
    run->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);

    /* A signal that comes after the deadline is the warden's, who saw the time before we did. */
    if (run->ends == ENDS_BY_EXIT && WIFSIGNALED(status))
        run->ends = run->seconds >= errand->launch.timeout ? ENDS_BY_TIMEOUT : ENDS_BY_SIGNAL;
    if (errand->is_cancelled())
        return FAIL(error, "interrupted");
    if (errand->out != NULL && (fflush(errand->out) != 0 || ferror(errand->out)))
        return FAIL(error, "cannot keep the program's output in a temporary file: %s; set TMPDIR",
                    strerror(errno));
    return true;
}

Phrase program_ending(const ProgramRun *run) {
    Phrase phrase = {""};
    if (run->ends == ENDS_BY_TIMEOUT)
        phrase_add(&phrase, "it was still running after %.1f s, and was ended", run->seconds);
    else if (run->ends == ENDS_BY_FLOOD)
        phrase_add(&phrase, "it was still printing after %.0f MiB, and was ended",
                   floor((double)run->printed / (1024 * 1024)));
    else if (run->ends == ENDS_BY_SIGNAL)
        phrase_add(&phrase, "it died of signal %d (%s)", run->code, strsignal(run->code));
    else if (run->ends == ENDS_UNSTARTED)
        phrase_add(&phrase, "it could not be started");
    else
        phrase_add(&phrase, "it exited with status %d", run->code);
    return phrase;
}
