/* The words, numbers and brackets of a printed path. */
#include "formats/path/path_token.h"

#include "formats/text/span.h"

#include <stdlib.h>
#include <string.h>

/* Names such as final_path are one word. */
static bool is_letter(char c) {
    return char_is_letter(c) || c == '_';
}

/* A character ahead, or NUL past the end. */
static char peek(const PathLexer *lexer, size_t ahead) {
    if (ahead >= (size_t)(lexer->end - lexer->at))
        return '\0';
    return lexer->at[ahead];
}

static void skip_digits(PathLexer *lexer) {
    while (char_is_digit(peek(lexer, 0)))
        lexer->at++;
}

static void skip_word(PathLexer *lexer) {
    while (is_letter(peek(lexer, 0)) || char_is_digit(peek(lexer, 0)))
        lexer->at++;
}

/* The size of a minus sign here, which may be Unicode's; 0 if there is none. */
static size_t minus_size(const PathLexer *lexer) {
    if (peek(lexer, 0) == '\xe2' && peek(lexer, 1) == '\x88' && peek(lexer, 2) == '\x92')
        return 3;
    return peek(lexer, 0) == '-';
}

static bool at_number(const PathLexer *lexer) {
    const size_t sign = minus_size(lexer);
    return char_is_digit(peek(lexer, sign + (peek(lexer, sign) == '.')));
}

/* What only starts like a number, such as "3rd" or "1.2.0", is a word. */
static void read_number(PathLexer *lexer, PathToken *token) {
    const size_t minus = minus_size(lexer);
    const char *first = lexer->at += minus;
    skip_digits(lexer);
    lexer->at += peek(lexer, 0) == '.';
    skip_digits(lexer);
    const size_t sign = char_in(peek(lexer, 1), "+-");
    if (char_in(peek(lexer, 0), "eE") && char_is_digit(peek(lexer, 1 + sign))) {
        lexer->at += 1 + sign;
        skip_digits(lexer);
    }
    char digits[64] = "";
    const size_t size = (size_t)(lexer->at - first);
    if (is_letter(peek(lexer, 0)) || (peek(lexer, 0) == '.' && char_is_digit(peek(lexer, 1))) ||
        size >= sizeof digits) {
        lexer->at += peek(lexer, 0) == '.';
        skip_word(lexer);
        token->kind = PATH_WORD;
        return;
    }
    memcpy(digits, first, size);
    token->kind = PATH_NUMBER;
    token->number = (minus > 0 ? -1 : 1) * strtod(digits, NULL);
}

/* NumPy prints a number as "np.int64(3)". */
static void read_word(PathLexer *lexer, PathToken *token) {
    skip_word(lexer);
    token->kind = PATH_WORD;
    if (lexer->at - token->text != 2 || memcmp(token->text, "np", 2) != 0 || peek(lexer, 0) != '.')
        return;
    PathLexer inner = {.at = lexer->at + 1, .end = lexer->end};
    PathToken number = *token;
    skip_word(&inner);
    if (peek(&inner, 0) != '(')
        return;
    inner.at++;
    if (at_number(&inner))
        read_number(&inner, &number);
    if (number.kind == PATH_NUMBER && peek(&inner, 0) == ')') {
        *token = number;
        lexer->at = inner.at + 1;
    }
}

/* Takes the colon too. */
static bool read_label_mark(PathLexer *lexer) {
    size_t gap = 0;
    while (char_in(peek(lexer, gap), " \t\"'"))
        gap++;
    if (!char_in(peek(lexer, gap), ":=") || peek(lexer, gap + 1) == '>')
        return false;
    lexer->at += gap + 1;
    return true;
}

/* A JSON value with letters in it, such as a file's name, has nothing to say about points. */
static void skip_string(PathLexer *lexer) {
    size_t at = peek(lexer, 0) == ' ';
    if (peek(lexer, at++) != '"')
        return;
    bool letters = false;
    for (; peek(lexer, at) != '"'; at++) {
        at += peek(lexer, at) == '\\';
        if (peek(lexer, at) == '\0' || char_in(peek(lexer, at), "\r\n"))
            return;
        letters |= is_letter(peek(lexer, at));
    }
    lexer->string = letters ? lexer->at : NULL;
    lexer->at += letters ? at + 1 : 0;
}

/* Not a spreadsheet's "#N/A", which stands for a missing number. */
static bool at_comment(const PathLexer *lexer) {
    return (peek(lexer, 0) == '#' && !is_letter(peek(lexer, 1))) ||
           (peek(lexer, 0) == '/' && peek(lexer, 1) == '/');
}

static char skip_between_tokens(PathLexer *lexer) {
    char separator = ' ';
    bool in_comment = false;
    for (; lexer->at < lexer->end && !char_in(*lexer->at, "\r\n"); lexer->at++) {
        in_comment |= at_comment(lexer);
        if (!in_comment &&
            (at_number(lexer) || is_letter(*lexer->at) || char_in(*lexer->at, "([{}])")))
            break;
        if (!char_in(*lexer->at, " \t\"'"))
            separator = *lexer->at;
    }
    return separator;
}

PathToken path_token_next(PathLexer *lexer) {
    PathToken token = {.separator = skip_between_tokens(lexer), .line = lexer->line};
    token.text = lexer->at;
    lexer->string = NULL;
    if (lexer->at == lexer->end)
        return token;
    if (at_number(lexer)) {
        read_number(lexer, &token);
    } else if (is_letter(*lexer->at)) {
        read_word(lexer, &token);
    } else if (char_in(*lexer->at, "\r\n")) {
        lexer->at += 1 + (*lexer->at == '\r' && peek(lexer, 1) == '\n');
        lexer->line++;
        token.kind = PATH_NEWLINE;
    } else {
        token.kind = char_in(*lexer->at++, "([{") ? PATH_OPEN : PATH_CLOSE;
    }
    token.size = (size_t)(lexer->at - token.text);
    token.is_label = token.kind != PATH_NEWLINE && read_label_mark(lexer);
    if (token.is_label)
        skip_string(lexer);
    return token;
}

PathToken path_token_peek(PathLexer lexer) {
    return path_token_next(&lexer);
}

PathToken path_token_skip_lines(PathLexer *lexer) {
    PathToken token = path_token_next(lexer);
    while (token.kind == PATH_NEWLINE)
        token = path_token_next(lexer);
    return token;
}

bool path_token_is(const PathToken *token, const char *words) {
    return token->kind == PATH_WORD &&
           span_is((Span){token->text, token->text + token->size}, words);
}

bool path_tokens_alike(const PathToken *a, const PathToken *b) {
    if (a->kind != PATH_WORD || b->kind != PATH_WORD)
        return a->kind != PATH_WORD && b->kind != PATH_WORD;
    return a->size == b->size && memcmp(a->text, b->text, a->size) == 0;
}
