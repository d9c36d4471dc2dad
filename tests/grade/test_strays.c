/* Nothing that fogpath grade starts outlives it, and nothing fills the disk. */
#include "support/harness.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Starts grade as a shell starts a job, on a program that writes its number to the file "pid", runs
 * the command `then`, and waits for the file "go". */
static pid_t launch_job(const char *timeout, const char *then) {
    write_file("m", "0$\n");
    write_file("student", text_of("test -e go || { echo $$ > new; mv new pid; %s; }\n"
                                  "until test -e go; do sleep 0.02; done; echo move to 1,0\n",
                                  then));
    const pid_t job = fork();
    ck_assert_int_ge(job, 0);
    if (job == 0) {
        setpgid(0, 0);
        signal(SIGQUIT, SIG_DFL);
        signal(SIGTSTP, SIG_DFL);
        execlp("sh", "sh", "-c",
               "mkdir -p tmp; ulimit -c 0; TMPDIR=$PWD/tmp "
               "exec fogpath grade -a forward --timeout $0 m -- sh student > out",
               timeout, (char *)NULL);
        _exit(127);
    }
    return job;
}

/* Returns once the program runs, with all the time that it could need. */
static pid_t start_job(void) {
    const pid_t job = launch_job("80000", "true");
    shell("until test -e pid; do sleep 0.02; done");
    return job;
}

/* Each wait ends only by success, or by the test's own timeout. A zombie counts as gone. */
static void await_state(const char *states) {
    shell("while :; do state=$(ps -o stat= -p $(cat pid)); "
          "case ${state:-Z} in [%s]*) break;; esac; sleep 0.02; done",
          states);
}

static bool passes_when_continued(pid_t job) {
    int status = 0;
    write_file("go", "");
    kill(job, SIGCONT);
    ck_assert_int_eq(waitpid(job, &status, 0), job);
    return status == 0 && strstr(read_file("out"), "passed 1 of 1") != NULL;
}

static const int DEADLY[] = {SIGQUIT, SIGKILL};

START_TEST(a_program_and_its_files_go_when_we_are_killed) {
    if (!have_program("ps"))
        return;
    const pid_t job = start_job();
    int status = 0;
    kill(-job, DEADLY[_i]);
    ck_assert_int_eq(waitpid(job, &status, 0), job);
    ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == DEADLY[_i]);
    await_state("Z");
    shell("until rmdir tmp; do sleep 0.02; done");
}
END_TEST

START_TEST(a_program_stops_and_goes_on_with_us) {
    if (!have_program("ps"))
        return;
    const pid_t job = start_job();
    int status = 0;
    kill(-job, SIGTSTP);
    ck_assert(waitpid(job, &status, WUNTRACED) == job && WIFSTOPPED(status));
    await_state("TD"); /* a shell that is in vfork waits for its stopped child */
    ck_assert_msg(passes_when_continued(job), "%s", read_file("out"));
}
END_TEST

/* The program stops grade itself, so only the warden is left to end it. */
static bool passes_after_stopping_us(int timeout) {
    shell("rm -f go pid");
    const pid_t job = launch_job(text_of("%d", timeout), "kill -STOP $PPID");
    int status = 0;
    ck_assert_int_eq(waitpid(job, &status, WUNTRACED), job);
    if (!WIFSTOPPED(status))
        return false;
    await_state("Z");
    return passes_when_continued(job);
}

/* A busy machine may use up the timeout before the program has begun, and is given longer. */
START_TEST(a_program_is_ended_in_time_while_we_are_stopped_and_is_not_blamed) {
    if (!have_program("ps"))
        return;
    bool passes = false;
    for (int timeout = 2; !passes && timeout <= 32; timeout *= 4)
        passes = passes_after_stopping_us(timeout);
    ck_assert_msg(passes, "%s", read_file("out"));
}
END_TEST

/* No file may pass 40 MiB here, so three runs at a time keep less than 120 MiB. */
START_TEST(endless_output_takes_little_room) {
    const char *row = text_of("%0101d", 0);
    shell("for i in 1 2 3; do yes %s | head -101 | tr 0 . | sed '1s/./0/; $s/.$/$/' > m$i; done",
          row);
    const Outcome outcome = shell("ulimit -f 81920; fogpath grade -a forward -j3 --timeout 0.3 "
                                  "--fixed-size --size 101x101 m1 m2 m3 -- yes debug");
    ck_assert_msg(outcome.status == 1, "%s", outcome.err);
    assert_contains(outcome.out, "3 times-out");
}
END_TEST

/* With so many threads, a run's share of the room is 1 MiB, and the moves come after 3 MB. */
START_TEST(a_long_trace_is_judged_whole) {
    write_file("m", "0.$\n");
    write_file("student", "echo move to 1,0; yes thinking | head -333333; echo move to $1\n");
    const char *line = "fogpath grade -a forward -j256 --fixed-size --size 3x1 m -- sh student %s";
    assert_contains(shell("%s", text_of(line, "2,0")).out, "passed 1 of 1");
    assert_contains(shell("%s", text_of(line, "9,0")).out, "line 333335: ");
}
END_TEST

START_TEST(temporary_files_go_where_tmpdir_says) {
    write_file("m", "0$\n");
    shell("mkdir place; TMPDIR=place fogpath grade -a forward m -- sh -c 'echo $0 > seen' {}");
    assert_contains(read_file("seen"), "/place/fogpath-");
    const Outcome absent = shell("TMPDIR=absent fogpath grade -a forward m -- true");
    ck_assert_int_eq(absent.status, 2);
    assert_contains(absent.err, "absent: cannot make a temporary folder");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_program_and_its_files_go_when_we_are_killed, 0, COUNT_OF(DEADLY));
    tcase_add_test(tests, a_program_stops_and_goes_on_with_us);
    tcase_add_test(tests, a_program_is_ended_in_time_while_we_are_stopped_and_is_not_blamed);
    tcase_add_test(tests, endless_output_takes_little_room);
    tcase_add_test(tests, a_long_trace_is_judged_whole);
    tcase_add_test(tests, temporary_files_go_where_tmpdir_says);
}
