/* What the tests of fogpath grade share. fogpath itself plays the student. */
#ifndef FOGPATH_TESTS_GRADING_H
#define FOGPATH_TESTS_GRADING_H

#include "support/harness.h"

#include <string.h>

#define RUN "fogpath run --trace --log --path "

static inline const char *last_line(const char *text) {
    const char *line = text + strlen(text);
    if (line > text)
        line--; /* past the newline that ends it */
    while (line > text && line[-1] != '\n')
        line--;
    return line;
}

/* Also holds it to leaving no temporary file. */
static inline Outcome grade(const char *arguments) {
    const Outcome outcome = shell("mkdir -p tmp; TMPDIR=$PWD/tmp fogpath grade %s", arguments);
    ck_assert_str_eq(shell("ls -A tmp").out, "");
    return outcome;
}

#endif
