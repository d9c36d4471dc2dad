/* What every test program has: a main(), a scratch folder, and a way to run fogpath. */
#include "support/harness.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Only there to end a test that hangs. */
enum { TIMEOUT_SECONDS = 600 };

typedef struct Kept {
    struct Kept *next;
    char text[];
} Kept;

static Kept *kept;
static char scratch[] = "/tmp/fogpath-test-XXXXXX";

static char *keep(size_t size) {
    Kept *block = calloc(1, sizeof *block + size);
    if (block == NULL)
        abort();
    block->next = kept;
    kept = block;
    return block->text;
}

static const char *format_list(const char *format, va_list args) PRINTF_LIKE(1, 0);

static const char *format_list(const char *format, va_list args) {
    va_list again;
    va_copy(again, args);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = keep(size);
    vsnprintf(text, size, format, args);
    return text;
}

const char *text_of(const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *text = format_list(format, args);
    va_end(args);
    return text;
}

static const char *read_and_close(FILE *file) {
    fseek(file, 0, SEEK_END);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = keep(size + 1);
    text[fread(text, 1, size, file)] = '\0';
    fclose(file);
    return text;
}

const char *read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL, "cannot read %s", path);
    return read_and_close(file);
}

void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "wb");
    ck_assert_msg(file != NULL, "cannot write %s", path);
    fputs(text, file);
    ck_assert_int_eq(fclose(file), 0);
}

Outcome shell(const char *format, ...) {
    va_list args;
    va_start(args, format);
    const char *line = format_list(format, args);
    va_end(args);

    FILE *out = tmpfile();
    FILE *err = tmpfile();
    const pid_t child = out != NULL && err != NULL ? fork() : -1;
    if (child < 0)
        abort();
    if (child == 0) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        execl("/bin/sh", "sh", "-c", line, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return (Outcome){.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                     .out = read_and_close(out),
                     .err = read_and_close(err)};
}

double json_number(const char *json, const char *name) {
    const char *key = text_of("\"%s\":", name);
    assert_contains(json, key);
    const char *value = strstr(json, key) + strlen(key);
    char *end = NULL;
    const double number = strtod(value, &end);
    ck_assert_msg(end != value, "%s is not a number in: %.900s", name, json);
    return number;
}

static void skip(const char *what) {
    printf("skipped: %s needs %s\n", tcase_name(), what);
    fflush(stdout);
}

const char *shared_file(const char *name) {
    const char *path = text_of("%s/%s", getenv("FOGPATH_SHARED"), name);
    if (access(path, R_OK) == 0)
        return path;
    skip(text_of("shared/%s", name));
    return NULL;
}

bool have_program(const char *name) {
    const bool found = shell("command -v %s", name).status == 0;
    if (!found)
        skip(name);
    return found;
}

void assert_contains_at(const char *text, const char *part, const char *file, int line) {
    ck_assert_msg(strstr(text, part) != NULL, "%s:%d: no '%.200s' in:\n%.3000s", file, line, part,
                  text);
}

static void enter_own_folder(void) {
    char folder[sizeof scratch + sizeof "/XXXXXX"];
    snprintf(folder, sizeof folder, "%s/XXXXXX", scratch);
    ck_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
}

/* The defaults let a test program be run by hand from the build folder. */
static void set_environment(void) {
    char here[4096];
    if (getcwd(here, sizeof here) == NULL)
        abort();
    setenv("FOGPATH_BUILD", here, 0);
    setenv("FOGPATH_SOURCE", text_of("%s/..", here), 0);
    setenv("FOGPATH_SHARED", text_of("%s/../shared", getenv("FOGPATH_SOURCE")), 0);
    setenv("PATH", text_of("%s:%s", getenv("FOGPATH_BUILD"), getenv("PATH")), 1);
    setenv("HOME", scratch, 1);

    /* By default a sanitizer exits with 1, which would pass for "unreachable". */
    setenv("ASAN_OPTIONS", "exitcode=99:allocator_may_return_null=1:handle_sigill=1", 0);
    setenv("UBSAN_OPTIONS", "exitcode=99", 0);
}

int main(int argc, char **argv) {
    if (argc < 1 || mkdtemp(scratch) == NULL)
        return EXIT_FAILURE;
    set_environment();

    TCase *tests = tcase_create("tests");
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    tcase_add_checked_fixture(tests, enter_own_folder, NULL);
    add_tests(tests);
    Suite *suite = suite_create(argv[0]);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);

    shell("rm -rf %s", scratch);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
