/* A user's text in LaTeX. */
#include "report/page/latex_text.h"

#include "base/escape.h"

#include <string.h>

enum { LONGEST_UNBROKEN = 24, STRAIGHT_QUOTE = 13 };

/* Those of Latin-1 that the default fonts can build: all but eth and thorn. */
static bool is_accented_letter(int32_t character) {
    const int32_t small = character | 0x20;
    return character >= 0xc0 && character <= 0xff && small != 0xf0 && small != 0xf7 &&
           small != 0xfe;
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

/* A line does not break within "p < 0.05". */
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
