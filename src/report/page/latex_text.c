/* A user's text in LaTeX. */
#include "report/page/latex_text.h"

#include "base/escape.h"

#include <string.h>

enum { LONGEST_UNBROKEN = 24, STRAIGHT_QUOTE = 13 };

/* Whether the default fonts can build this letter of Latin-1. They lack eth and thorn. */
static bool is_accented_letter(int32_t character) {
    enum { FIRST = 0xc0, LAST = 0xff, CASE_BIT = 0x20, ETH = 0xf0, DIVIDE = 0xf7, THORN = 0xfe };
    const int32_t small = character | CASE_BIT; /* this also turns the times sign into DIVIDE */
    return character >= FIRST && character <= LAST && small != ETH && small != DIVIDE &&
           small != THORN;
}

static void write_character(FILE *out, int32_t character, const char *bytes, int length) {
    if (character == UTF8_INVALID)
        fprintf(out, "\\texttt{<%02X>}", (unsigned char)bytes[0]);
    else if (character < ' ' || (character > '~' && !is_accented_letter(character)))
        fprintf(out, "\\texttt{<U+%04X>}", (unsigned)character);
    else if (character == '%' || character == '&' || character == '#')
        fprintf(out, "\\%c", *bytes);
    else if (character == '<' || character == '>')
        fprintf(out, "$%c$", *bytes);
    else if (strchr("\\{}$_^~|\"`", *bytes) != NULL) /* the typewriter font has all of ASCII */
        fprintf(out, "\\texttt{\\char%d}", *bytes);
    else if (*bytes == '[' || (*bytes == '-' && bytes[1] == '-')) /* lest they join a neighbour */
        fprintf(out, "{%c}{}", *bytes);
    else
        fprintf(out, "%.*s", length, bytes);
}

/* Whether a space lies beside a relation, as in "p < 0.05", so that no line may break there. */
static bool binds(const char *start, const char *space) {
    return space[1] == '<' || space[1] == '=' ||
           (space > start && (space[-1] == '<' || space[-1] == '='));
}

static void write_text(FILE *out, const char *text, bool is_code) {
    const char *const start = text;
    int unbroken = 0;
    if (*text == '*') /* lest it join a command before it */
        fputs("{}", out);
    while (*text != '\0') {
        const char *bytes = text;
        const int32_t character = utf8_next(&text);
        if (is_code && character == '\'')
            fprintf(out, "{\\usefont{OT1}{cmtt}{m}{n}\\char%d}", STRAIGHT_QUOTE);
        else if (character == ' ' && (is_code ? *text == ' ' : binds(start, bytes)))
            putc('~', out);
        else
            write_character(out, character, bytes, (int)(text - bytes));
        unbroken = character == ' ' ? 0 : unbroken + 1;
        if (character == '/' || unbroken > LONGEST_UNBROKEN)
            fputs("\\allowbreak{}", out);
    }
}

void write_latex(FILE *out, const char *text) {
    write_text(out, text, false);
}

void write_latex_code(FILE *out, const char *text) {
    write_text(out, text, true);
}
