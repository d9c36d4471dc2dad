/* Starting another program, in the warden's care. */
#define _DEFAULT_SOURCE /* NOLINT: the C library asks for this name before it shows vfork */

#include "judge/grade/launch.h"

#include "base/clock.h"
#include "base/phrase.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* A third pipe carries the errno of a child that could not become the program. */
enum { PIPE_REFUSAL = PIPE_COUNT, ALL_PIPES };
enum { READ_END, WRITE_END };
enum { FIRST_LINE_SIZE = 256 };

/* What the child needs, made ready beforehand since it may allocate nothing. */
typedef struct {
    Phrase path;        /* of the program's file */
    char **environment; /* borrows its entries */
    Phrase folder_entry;
} Executable;

/* Gives the program our environment, but with PWD naming its own folder. A makefile that trusted
 * ours would work among the original files. False when memory runs out. */
static bool make_environment(const Launch *launch, Executable *executable) {
    size_t count = 0;
    while (environ[count] != NULL)
        count++;
    executable->environment = calloc(count + 1, sizeof *executable->environment);
    if (executable->environment == NULL)
        return false;
    for (size_t i = 0; i < count; i++) {
        executable->environment[i] = environ[i];
        if (launch->folder != NULL && strncmp(environ[i], "PWD=", strlen("PWD=")) == 0) {
            executable->folder_entry = (Phrase){""};
            phrase_add(&executable->folder_entry, "PWD=%s", launch->folder);
            executable->environment[i] = executable->folder_entry.text;
        }
    }
    return true;
}

/* Returns a path that leads us to the file that the program would find under `path`. */
static Phrase seen_from_here(const Launch *launch, const char *path) {
    Phrase here = {""};
    if (launch->folder != NULL && path[0] != '/')
        phrase_add(&here, "%s/", launch->folder);
    phrase_add(&here, "%s", path);
    return here;
}

/* Looks along PATH as a shell does, unless the name has a slash. execvp would too, but it gives any
 * file that is no program to sh, which is no way to run Python. */
static bool find_executable(const Launch *launch, Phrase *path) {
    const char *name = launch->words[0];
    *path = (Phrase){""};
    if (strchr(name, '/') != NULL) {
        phrase_add(path, "%s", name);
        return true;
    }
    const char *folders = getenv("PATH");
    if (folders == NULL)
        folders = "/bin:/usr/bin";
    for (;;) {
        const int length = (int)strcspn(folders, ":");
        *path = (Phrase){""};
        phrase_add(path, "%.*s%s/%s", length, folders, length == 0 ? "." : "", name);
        const Phrase here = seen_from_here(launch, path->text);
        struct stat status;
        if (stat(here.text, &status) == 0 && S_ISREG(status.st_mode) &&
            access(here.text, X_OK) == 0)
            return true;
        if (folders[length] == '\0')
            return false;
        folders += length + 1;
    }
}

/* Reads the "#!" line of a script, without its LF. It is empty for any other file. */
static void read_interpreter_line(const char *path, char line[FIRST_LINE_SIZE]) {
    const int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    memset(line, 0, FIRST_LINE_SIZE);
    if (file < 0)
        return;
    if (read(file, line, FIRST_LINE_SIZE - 1) < 0 || strncmp(line, "#!", 2) != 0)
        line[0] = '\0';
    line[strcspn(line, "\n")] = '\0';
    close(file);
}

/* These limits come after the timeout. They end a program even if the warden was killed with us. */
static void set_last_resorts(double timeout, long cores) {
    const rlim_t seconds = (rlim_t)ceil(timeout) + 1;
    const rlim_t processor_seconds = seconds * (rlim_t)(cores > 1 ? cores : 1);
    struct rlimit limit;
    if (getrlimit(RLIMIT_CPU, &limit) == 0 && limit.rlim_cur > processor_seconds)
        setrlimit(RLIMIT_CPU, &(struct rlimit){processor_seconds, processor_seconds});
    alarm((unsigned)seconds);
}

/* The program must not inherit the signals that we ignore, catch or block. */
static void restore_signals(void) {
    static const int numbers[] = {SIGPIPE, SIGXFSZ, SIGTSTP, SIGALRM};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        signal(numbers[i], SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

/* Returns only if it fails, with errno set. */
static void become_program(const Launch *launch, const Executable *executable,
                           int pipes[ALL_PIPES][2]) {
    const int input = open(launch->input, O_RDONLY | O_CLOEXEC);
    if (input < 0 || dup2(input, STDIN_FILENO) < 0 ||
        dup2(pipes[PIPE_OUTPUT][WRITE_END], STDOUT_FILENO) < 0 ||
        dup2(pipes[PIPE_ERRORS][WRITE_END], STDERR_FILENO) < 0)
        return;
    if (launch->folder != NULL && chdir(launch->folder) != 0)
        return;
    execve(executable->path.text, launch->words, executable->environment);
}

static void close_ends(int pipes[ALL_PIPES][2], int end) {
    for (int i = 0; i < ALL_PIPES; i++) {
        if (pipes[i][end] >= 0)
            close(pipes[i][end]);
    }
}

static bool open_pipes(int pipes[ALL_PIPES][2]) {
    for (int i = 0; i < ALL_PIPES; i++)
        pipes[i][READ_END] = pipes[i][WRITE_END] = -1;
    for (int i = 0; i < ALL_PIPES; i++) {
        if (pipe(pipes[i]) != 0)
            return false;
        fcntl(pipes[i][READ_END], F_SETFD, FD_CLOEXEC);
        fcntl(pipes[i][WRITE_END], F_SETFD, FD_CLOEXEC);
    }
    return true;
}

/* The child's short life before it is the program. It borrows our memory, so it makes only system
 * calls. It reports to the warden itself, so at no moment would our death leave it unwatched. */
static _Noreturn void be_child(const Launch *launch, const Executable *executable, double deadline,
                               int pipes[ALL_PIPES][2]) {
    setsid();
    warden_watch(launch->warden, getpid(), deadline);
    restore_signals();
    set_last_resorts(launch->timeout, launch->warden->cores);
    become_program(launch, executable, pipes);
    const int problem = errno;
    while (write(pipes[PIPE_REFUSAL][WRITE_END], &problem, sizeof problem) < 0 && errno == EINTR) {
    }
    _exit(EXIT_FAILURE);
}

/* posix_spawn cannot do what the child must. After fork we would take a fault on every page that we
 * write, which costs more than all the judging. Signals wait until the child has its own handlers.
 */
static pid_t start_child(const Launch *launch, const Executable *executable, double deadline,
                         int pipes[ALL_PIPES][2]) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const pid_t pid = vfork(); /* NOLINT(clang-analyzer-security.insecureAPI.vfork) */
    if (pid == 0)
        be_child(launch, executable, deadline, pipes); /* NOLINT(clang-analyzer-unix.Vfork) */
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return pid;
}

/* Unless it has started, *problem is an errno value. */
static LaunchResult fork_and_exec(const Launch *launch, const Executable *executable,
                                  Launched *launched, int *problem) {
    int pipes[ALL_PIPES][2];
    launched->began = clock_seconds();
    launched->pid = -1;
    if (open_pipes(pipes))
        launched->pid = start_child(launch, executable, launched->began + launch->timeout, pipes);
    *problem = errno;
    close_ends(pipes, WRITE_END);
    if (launched->pid < 0) {
        close_ends(pipes, READ_END);
        return LAUNCH_FAILED;
    }
    if (read(pipes[PIPE_REFUSAL][READ_END], problem, sizeof *problem) > 0) {
        warden_release(launch->warden, launched->pid);
        waitpid(launched->pid, NULL, 0);
        close_ends(pipes, READ_END);
        return LAUNCH_UNFIT;
    }
    close(pipes[PIPE_REFUSAL][READ_END]);
    for (int i = 0; i < PIPE_COUNT; i++)
        launched->pipes[i] = pipes[i][READ_END];
    return LAUNCH_STARTED;
}

LaunchResult launch_program(const Launch *launch, Launched *launched, Error *error) {
    const char *name = launch->words[0];
    Executable executable;
    if (!find_executable(launch, &executable.path)) {
        error_set_at(error, name, 0, "cannot run it: %s; a program in this folder is ./NAME",
                     strerror(ENOENT));
        return LAUNCH_UNFIT;
    }
    char interpreter[FIRST_LINE_SIZE];
    read_interpreter_line(seen_from_here(launch, executable.path.text).text, interpreter);
    if (strchr(interpreter, '\r') != NULL) {
        error_set_at(error, name, 1,
                     "cannot run it: its #! line ends in CRLF, as on Windows; save it with LF, or "
                     "name its interpreter first, as in 'python3 FILE'");
        return LAUNCH_UNFIT;
    }

    if (!make_environment(launch, &executable)) {
        error_set(error, "out of memory");
        return LAUNCH_FAILED;
    }

    /* One at a time, so that no child inherits another's pipes. */
    int problem = 0;
    pthread_mutex_lock(&launch->warden->launching);
    const LaunchResult result = fork_and_exec(launch, &executable, launched, &problem);
    pthread_mutex_unlock(&launch->warden->launching);
    free(executable.environment);

    if (result == LAUNCH_STARTED)
        return result;
    if (problem == ENOENT && interpreter[0] != '\0')
        error_set_at(error, name, 1, "cannot run it: there is no interpreter %s", interpreter + 2);
    else if (problem == ENOEXEC || problem == EACCES)
        error_set_at(error, name, 0,
                     "cannot run it: %s; name its interpreter first, as in 'python3 FILE'",
                     strerror(problem));
    else
        error_set_at(error, name, 0, "cannot run it: %s", strerror(problem));
    return result;
}
