/* What commands say on standard error. */
#include "cli/messages.h"

#include "base/escape.h"

#include <stdarg.h>

enum { MESSAGE_SIZE = 2048 };

static void say_list(const char *format, va_list args) PRINTF_LIKE(1, 0);

static void say_list(const char *format, va_list args) {
    char text[MESSAGE_SIZE];
    char safe[4 * MESSAGE_SIZE];
    vsnprintf(text, sizeof text, format, args);
    escape_terminal(safe, sizeof safe, text, false);
    fflush(stdout); /* keeps the two streams in order when they share a file */
    fprintf(stderr, "fogpath: %s\n", safe);
}

void say(const char *format, ...) {
    va_list args;
    va_start(args, format);
    say_list(format, args);
    va_end(args);
}

void say_notice(const Notice *notice) {
    if (notice->text[0] != '\0')
        say("%s", notice->text);
}

ExitStatus say_error(const Error *error) {
    say("%s", error->text);
    return STATUS_ERROR;
}

ExitStatus say_usage(const Command *command, const char *format, ...) {
    va_list args;
    va_start(args, format);
    say_list(format, args);
    va_end(args);
    fprintf(stderr, "Try 'fogpath %s%s--help'.\n", command->name,
            command_is_screen(command) ? "" : " ");
    return STATUS_ERROR;
}
