/* Strict reading of the values that users type. */
#include "base/parse.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool parse_whole(const char *what, const char *text, uint64_t min, uint64_t max, uint64_t *value,
                 Error *error) {
    char *end = NULL;
    errno = 0;
    const uint64_t number = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)text[0]) || *end != '\0' || errno != 0 || number < min ||
        number > max)
        return FAIL(error, "%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                    what, min, max, text);
    *value = number;
    return true;
}

bool parse_real(const char *what, const char *text, double min, double max, double *value,
                Error *error) {
    char *end = NULL;
    const double number = strtod(text, &end);
    const bool in_range = number >= min && number <= max; /* false for NaN */
    if (end == text || *end != '\0' || !in_range)
        return FAIL(error, "%s takes a number from %g to %g, not '%s'", what, min, max, text);
    *value = number;
    return true;
}

/* Reads an integer and the spaces after it; NULL if there is none. */
static const char *read_integer(const char *text, int32_t *value) {
    char *end = NULL;
    const long long number = strtoll(text, &end, 10);
    if (end == text || number < -INT32_MAX / 2 || number > INT32_MAX / 2)
        return NULL;
    *value = (int32_t)number;
    return end + strspn(end, " ");
}

bool parse_pair(const char *text, char separator, int32_t *first, int32_t *second) {
    const bool bracketed = text[0] == '(';
    text = read_integer(bracketed ? text + 1 : text, first);
    if (text != NULL && separator == ' ')
        text--; /* back to the last of the spaces */
    if (text == NULL || tolower((unsigned char)*text) != separator)
        return false;
    text = read_integer(text + 1, second);
    return text != NULL && strcmp(text, bracketed ? ")" : "") == 0;
}

bool choice_name(const char *choices, int index, char *name, size_t size) {
    for (; index > 0; index--) {
        choices = strchr(choices, '|');
        if (choices == NULL)
            return false;
        choices++;
    }
    snprintf(name, size, "%.*s", (int)strcspn(choices, "|"), choices);
    return true;
}

int choice_turn(const char *choices, int index, int direction) {
    int count = 1;
    for (const char *at = choices; *at != '\0'; at++) {
        if (*at == '|')
            count++;
    }
    const int next = direction < 0 ? index - 1 : index + 1;
    return (next + count) % count;
}

bool parse_choice(const char *what, const char *text, const char *choices, int *index,
                  Error *error) {
    char name[32];
    for (int i = 0; choice_name(choices, i, name, sizeof name); i++) {
        if (strcmp(name, text) == 0) {
            *index = i;
            return true;
        }
    }
    return FAIL(error, "%s takes %s, not '%s'", what, choices, text);
}
