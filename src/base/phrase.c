/* Building text a piece at a time. */
#include "base/phrase.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void mark_if_cut(char *buffer, size_t size, size_t length) {
    if (length >= size)
        memcpy(buffer + size - sizeof "...", "...", sizeof "...");
}

void phrase_add(Phrase *phrase, const char *format, ...) {
    const size_t used = strlen(phrase->text);
    va_list args;
    va_start(args, format);
    const int added = vsnprintf(phrase->text + used, sizeof phrase->text - used, format, args);
    va_end(args);
    mark_if_cut(phrase->text, sizeof phrase->text, used + (size_t)added);
}

void phrase_add_argument(Phrase *phrase, const char *argument) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:";
    if (argument[0] != '\0' && argument[strspn(argument, plain)] == '\0') {
        phrase_add(phrase, " %s", argument);
        return;
    }
    phrase_add(phrase, " '");
    for (const char *at = argument; *at != '\0'; at++) {
        if (*at == '\'') /* it closes the quotes, is escaped, and opens them again */
            phrase_add(phrase, "'\\''");
        else
            phrase_add(phrase, "%c", *at);
    }
    phrase_add(phrase, "'");
}

void phrase_copy(char *buffer, size_t size, const Phrase *phrase) {
    mark_if_cut(buffer, size, (size_t)snprintf(buffer, size, "%s", phrase->text));
}
