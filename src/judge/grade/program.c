/* Running another program on a map, within limits. */
#include "judge/grade/program.h"

#include "base/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { OUTPUT, ERRORS, STREAMS, CHUNK_SIZE = 65536, POLL_MILLISECONDS = 20 };

/* A longer gap means that we were stopped ourselves, and is not charged to the program. */
static const double LONGEST_GAP = 1;

typedef struct {
    pid_t pid;
    struct pollfd streams[STREAMS]; /* a negative descriptor once it has ended */
    FILE *out;
    uint64_t sizes[STREAMS], most_bytes;
    ProgramRun *run;
} Child;

static char *fill_in(const char *word, const char *map_file, bool *names_map) {
    char *filled = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&filled, &size);
    if (out == NULL)
        return NULL;
    for (const char *mark; (mark = strstr(word, "{}")) != NULL; word = mark + 2) {
        fprintf(out, "%.*s%s", (int)(mark - word), word, map_file);
        *names_map = true;
    }
    fputs(word, out);
    fclose(out);
    return filled;
}

/* In a group of its own, and without the signals that we ignore. Returns an errno value. */
static int spawn(char *const *words, const char *input, const int writers[STREAMS], pid_t *pid) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none, ignored;
    sigemptyset(&none);
    sigemptyset(&ignored);
    sigaddset(&ignored, SIGPIPE);
    sigaddset(&ignored, SIGXFSZ);
    if (posix_spawn_file_actions_init(&actions) != 0)
        return ENOMEM;
    int problem = posix_spawnattr_init(&attributes);
    if (problem == 0) {
        const short flags = POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK;
        const bool unprepared =
            posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, input, O_RDONLY, 0) ||
            posix_spawn_file_actions_adddup2(&actions, writers[OUTPUT], STDOUT_FILENO) ||
            posix_spawn_file_actions_adddup2(&actions, writers[ERRORS], STDERR_FILENO) ||
            posix_spawnattr_setflags(&attributes, flags) ||
            posix_spawnattr_setsigdefault(&attributes, &ignored) ||
            posix_spawnattr_setsigmask(&attributes, &none);
        problem = unprepared ? ENOMEM
                             : posix_spawnp(pid, words[0], &actions, &attributes, words, environ);
        posix_spawnattr_destroy(&attributes);
    }
    posix_spawn_file_actions_destroy(&actions);
    return problem;
}

static int spawn_on_map(const Program *program, const char *map_file, const int writers[STREAMS],
                        pid_t *pid) {
    char **words = calloc(program->word_count + 1, sizeof *words);
    bool names_map = false, ok = words != NULL && program->word_count > 0;
    for (size_t i = 0; ok && i < program->word_count; i++)
        ok = (words[i] = fill_in(program->words[i], map_file, &names_map)) != NULL;
    const int problem =
        ok ? spawn(words, names_map ? "/dev/null" : map_file, writers, pid) : ENOMEM;
    for (size_t i = 0; words != NULL && i < program->word_count; i++)
        free(words[i]);
    free(words);
    return problem;
}

/* Another thread's child may inherit a pipe before it is marked. That only delays its end, which
 * nothing here waits for. */
static int launch(const Program *program, const char *map_file, Child *child) {
    int writers[STREAMS] = {-1, -1}, problem = 0;
    for (int i = 0; i < STREAMS; i++) {
        int ends[2] = {-1, -1};
        if (pipe(ends) != 0 || fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 ||
            fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0)
            problem = errno;
        child->streams[i] = (struct pollfd){.fd = ends[0], .events = POLLIN};
        writers[i] = ends[1];
    }
    if (problem == 0)
        problem = spawn_on_map(program, map_file, writers, &child->pid);
    for (int i = 0; i < STREAMS; i++) {
        if (writers[i] >= 0)
            close(writers[i]);
    }
    return problem;
}

static void keep_complaint(char complaint[COMPLAINT_SIZE], const char *bytes, size_t size) {
    const size_t fresh = size < COMPLAINT_SIZE ? size : COMPLAINT_SIZE - 1, old = strlen(complaint);
    const size_t kept = old + fresh < COMPLAINT_SIZE ? old : COMPLAINT_SIZE - 1 - fresh;
    memmove(complaint, complaint + old - kept, kept);
    for (size_t i = 0; i < fresh; i++)
        complaint[kept + i] =
            (char)(bytes[size - fresh + i] != '\0' ? bytes[size - fresh + i] : ' ');
    complaint[kept + fresh] = '\0';
}

static void keep_output(Child *child, const char *bytes, size_t size) {
    fwrite(bytes, 1, size, child->out);
    while (size > 0 && bytes[size - 1] != '\n')
        size--;
    if (size > 0)
        child->run->whole_lines_size = child->sizes[OUTPUT] + size;
}

/* True if there was anything to read. */
static bool take_output(Child *child, int milliseconds) {
    if (poll(child->streams, STREAMS, milliseconds) <= 0)
        return false;
    for (int i = 0; i < STREAMS; i++) {
        struct pollfd *stream = &child->streams[i];
        char bytes[CHUNK_SIZE];
        if (stream->fd < 0 || stream->revents == 0)
            continue;
        const ssize_t size = read(stream->fd, bytes, sizeof bytes);
        if (size > 0 && i == OUTPUT)
            keep_output(child, bytes, (size_t)size);
        else if (size > 0)
            keep_complaint(child->run->complaint, bytes, (size_t)size);
        if (size > 0) {
            child->sizes[i] += (uint64_t)size;
        } else if (size == 0 || errno != EINTR) {
            close(stream->fd);
            stream->fd = -1;
        }
    }
    return true;
}

/* It is left a zombie, so that its number still names its group and no other. */
static bool has_exited(const Child *child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child->pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

static bool is_flooding(const Child *child) {
    return child->sizes[OUTPUT] > child->most_bytes;
}

static Ends watch(const Program *program, Child *child) {
    for (double last = clock_seconds(); !has_exited(child);) {
        if (program->is_cancelled())
            return ENDS_BY_CANCEL;
        if (is_flooding(child))
            return ENDS_BY_FLOOD;
        if (child->run->seconds > program->timeout)
            return ENDS_BY_TIMEOUT;
        const bool silent = child->streams[OUTPUT].fd < 0 && child->streams[ERRORS].fd < 0;
        take_output(child, silent ? 1 : POLL_MILLISECONDS);
        const double now = clock_seconds();
        child->run->seconds += now - last < LONGEST_GAP ? now - last : LONGEST_GAP;
        last = now;
    }
    return ENDS_BY_EXIT;
}

/* What it left in the pipes is no more than they hold, unless something has left its group. */
static void finish(Child *child) {
    enum { MOST_LEFT_CHUNKS = 64 };
    ProgramRun *run = child->run;
    int status = 0;
    kill(-child->pid, SIGKILL);
    kill(child->pid, SIGKILL);
    while (waitpid(child->pid, &status, 0) < 0 && errno == EINTR) {
    }
    for (int i = 0; i < MOST_LEFT_CHUNKS && take_output(child, 0); i++) {
    }
    if (run->ends == ENDS_BY_EXIT && WIFSIGNALED(status))
        run->ends = ENDS_BY_SIGNAL;
    run->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
}

bool program_run(const Program *program, const char *map_file, uint64_t most_bytes, FILE *out,
                 ProgramRun *run, Error *error) {
    *run = (ProgramRun){0};
    Child child = {.out = out, .most_bytes = most_bytes, .run = run};
    const int problem = launch(program, map_file, &child);
    if (problem == 0) {
        run->ends = watch(program, &child);
        finish(&child);
    }
    for (int i = 0; i < STREAMS; i++) {
        if (child.streams[i].fd >= 0)
            close(child.streams[i].fd);
    }
    if (problem != 0)
        return FAIL_AT(error, program->words[0], 0, "cannot run it: %s%s", strerror(problem),
                       problem == ENOEXEC || problem == EACCES
                           ? "; name its interpreter first, as in 'python3 FILE'"
                       : problem == ENOENT && strchr(program->words[0], '/') == NULL
                           ? "; a program in this folder is ./NAME"
                           : "");
    return (fflush(out) == 0 && !ferror(out)) ||
           FAIL(error, "cannot keep the program's output in a temporary file: %s", strerror(errno));
}
