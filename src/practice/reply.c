/* A student's reply. */
#include "practice/reply.h"

#include "base/parse.h"
#include "grid/typed_point.h"

#include <ctype.h>
#include <string.h>

enum { REPLY_SIZE = 128 };

ReplyForm reply_form(QuestionKind kind) {
    if (kind == ASK_SIGHT)
        return REPLY_YES_OR_NO;
    return kind == ASK_G || kind == ASK_H ? REPLY_NUMBER : REPLY_NODE;
}

/* Copies the text in lower case, without the spaces and quotes around it or a full stop after it,
 * and with square brackets made round. What is too long to be a reply becomes empty. */
static void tidy(const char *text, char tidied[REPLY_SIZE]) {
    text += strspn(text, " \t\"'");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t\r\n\"'.", text[length - 1]) != NULL)
        length--;
    if (length >= REPLY_SIZE)
        length = 0;
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '[')
            tidied[i] = '(';
        else if (text[i] == ']')
            tidied[i] = ')';
        else if (text[i] == '\t')
            tidied[i] = ' ';
        else
            tidied[i] = (char)tolower((unsigned char)text[i]);
    }
    tidied[length] = '\0';
}

bool reply_is(const char *text, const char *words) {
    char tidied[REPLY_SIZE];
    int index = 0;
    Error absent;
    tidy(text, tidied);
    return parse_choice("", tidied, words, &index, &absent);
}

static bool parse_node(const char *text, int32_t origin, Point *node) {
    TypedPoint typed = {{0, 0}, false};
    if (!typed_point_parse(text, &typed) &&
        !parse_pair(text, ' ', &typed.written.x, &typed.written.y))
        return false;
    *node = typed_point_on(typed, origin);
    return true;
}

/* Steps past some spaces, and past the word if that comes next. */
static bool skip(const char **text, const char *word) {
    *text += strspn(*text, " ");
    if (strncmp(*text, word, strlen(word)) != 0)
        return false;
    *text += strlen(word);
    return true;
}

static bool read_decimal(const char **text, double *value) {
    *text += strspn(*text, " ");
    const size_t length = strspn(*text, "0123456789.");
    char *end = NULL;
    *value = strtod(*text, &end);
    const bool ok = length > 0 && end == *text + length;
    *text += length;
    return ok;
}

static bool skip_root_sign(const char **text) {
    return skip(text, "sqrt") || skip(text, "root") || skip(text, "√");
}

/* Reads "2", "sqrt2" or "sqrt(2)". */
static bool read_factor(const char **text, double *value) {
    if (!skip_root_sign(text))
        return read_decimal(text, value);
    const bool bracketed = skip(text, "(");
    if (!read_decimal(text, value))
        return false;
    *value = sqrt(*value);
    return !bracketed || skip(text, ")");
}

/* Reads a product, such as "2*sqrt2". Before a root the star may be left out. */
static bool read_term(const char **text, double *product) {
    *product = 1;
    for (;;) {
        double factor = 0;
        if (!read_factor(text, &factor))
            return false;
        *product *= factor;
        const char *ahead = *text;
        if (!skip(text, "*") && !skip_root_sign(&ahead))
            return true;
    }
}

/* Reads a sum. Of working such as "g = 2 + 1 = 3", what follows the last sign is the reply. */
static bool parse_number(const char *text, double *sum) {
    if (strrchr(text, '=') != NULL)
        text = strrchr(text, '=') + 1;
    *sum = 0;
    bool subtracts = skip(&text, "-");
    do {
        double term = 0;
        if (!read_term(&text, &term))
            return false;
        *sum += subtracts ? -term : term;
        subtracts = skip(&text, "-");
    } while (subtracts || skip(&text, "+"));
    return *text == '\0';
}

bool reply_parse(const char *text, ReplyForm form, int32_t origin, Reply *reply) {
    char tidied[REPLY_SIZE];
    tidy(text, tidied);
    *reply = (Reply){.yes = reply_is(text, "y|yes|true|clear")};
    if (form == REPLY_NODE)
        return parse_node(tidied, origin, &reply->node);
    reply->is_decimal = strchr(tidied, '.') != NULL;
    if (form == REPLY_NUMBER)
        return parse_number(tidied, &reply->number);
    return reply->yes || reply_is(text, "n|no|false|blocked");
}
