/* Output never damages what is there, and leaves nothing behind. */
#include "base/outfile.h"
#include "support/harness.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

/* Stands in for libc's, and answers as NFS does when its first reply was lost. */
int link(const char *from, const char *to) {
    if (linkat(AT_FDCWD, from, AT_FDCWD, to, 0) == 0)
        errno = EEXIST;
    return -1;
}

static bool write_text(const char *path, bool force, Error *error) {
    OutFile file;
    return outfile_open(&file, path, force, error) && fputs("new", file.stream) >= 0 &&
           outfile_commit(&file, error);
}

START_TEST(a_link_that_succeeded_is_a_success) {
    Error error;
    ck_assert(write_text("out", false, &error));
    ck_assert_str_eq(shell("cat out; ls -A").out, "newout\n");
}
END_TEST

START_TEST(a_dangling_link_gets_its_file) {
    Error error;
    shell("mkdir d; ln -s d/first out; ln -s last d/first; ln -s loop loop");
    ck_assert(write_text("out", _i, &error));
    ck_assert_str_eq(shell("test -L out && test -L d/first && cat d/last").out, "new");
    ck_assert(!write_text("loop", _i, &error));
    assert_contains(error.text, "loop: cannot write");
}
END_TEST

static const char *const INTO_LOG[] = {
    "-o /dev/stdout -f >>log",  "-o /dev/stdout >>log",
    "-o /dev/stderr -f 2>>log", "-o /dev/fd/7 -f 7>>log",
    "-o link -f >>log",         "-o pipe -f & cat pipe >>log; wait; test -p pipe",
};

START_TEST(descriptors_and_pipes_are_written_into) {
    shell("echo '0$' >m; echo old >log; ln -s /dev/stdout link; mkfifo pipe");
    ck_assert_int_eq(shell("fogpath convert m --to ascii %s", INTO_LOG[_i]).status, 0);
    ck_assert_str_eq(read_file("log"), "old\n0$\n");
}
END_TEST

START_TEST(a_descriptor_keeps_its_place_and_its_mode) {
    shell("echo '0$' >m; { echo a; fogpath convert m --to ascii -o /dev/fd/3 3>&1; echo b; } >log");
    ck_assert_str_eq(read_file("log"), "a\n0$\nb\n");
    ck_assert_int_eq(shell("fogpath convert m --to ascii -fo /dev/stdin <log").status, 2);
    ck_assert_str_eq(read_file("log"), "a\n0$\nb\n");
}
END_TEST

START_TEST(a_signal_leaves_no_draft) {
    const int number = _i ? SIGKILL : SIGINT;
    const pid_t child = fork();
    if (child == 0) {
        OutFile file;
        Error error;
        signal(SIGINT, SIG_DFL);
        if (outfile_open(&file, "out", false, &error) && fputs("half", file.stream) >= 0 &&
            fflush(file.stream) == 0)
            raise(number);
        _exit(1);
    }
    int status = 0;
    ck_assert(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    ck_assert_str_eq(shell("ls -A").out, "");
}
END_TEST

START_TEST(no_file_takes_a_closed_descriptor) {
    write_file("z", "0 0 0\n0 1 0\n0 0 0\n");
    const char *means = "fogpath compare -a forward -a adaptive z --format json %s";
    const double mean = json_number(shell(means, "").out, "mean");
    ck_assert(mean >= 4 && mean <= 8); /* the cells of the path, and all the free ones */
    ck_assert_double_eq(json_number(shell(means, "2>&-").out, "mean"), mean);
    ck_assert_double_eq(json_number(shell(means, "<&- 2>&-").out, "mean"), mean);
    ck_assert_int_eq(shell("fogpath convert z --to ascii -o out <&- >&- 2>&-").status, 0);
    ck_assert_str_eq(read_file("out"), "0..\n.H.\n..$\n");
    ck_assert_int_eq(shell("fogpath run - <&-").status, 2);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_link_that_succeeded_is_a_success);
    tcase_add_loop_test(tests, a_dangling_link_gets_its_file, 0, 2);
    tcase_add_loop_test(tests, descriptors_and_pipes_are_written_into, 0, COUNT_OF(INTO_LOG));
    tcase_add_test(tests, a_descriptor_keeps_its_place_and_its_mode);
    tcase_add_loop_test(tests, a_signal_leaves_no_draft, 0, 2);
    tcase_add_test(tests, no_file_takes_a_closed_descriptor);
}
