/* The words, numbers and brackets of a printed path, put together from its lexemes. */
#include "formats/path/path_token.h"

#include <string.h>

static bool is_mark(Lexeme lexeme, const char *marks) {
    return lexeme.kind == LEXEME_MARK && char_in(*lexeme.text.at, marks);
}

static bool is_name_character(char c) {
    return char_is_letter(c) || char_is_digit(c) || c == '_';
}

/* Whether this mark opens a comment. A spreadsheet's "#N/A" stands for a missing number instead. */
static bool opens_comment(Lexeme mark, Span rest) {
    if (is_mark(mark, "#"))
        return !char_is_letter(char_ahead(rest, 0)) && char_ahead(rest, 0) != '_';
    return is_mark(mark, "/") && char_ahead(rest, 0) == '/';
}

/* Returns the next lexeme that begins a token, and notes the last mark that it passed. */
static Lexeme next_lexeme(Span *rest, char *separator) {
    for (;;) {
        const Lexeme lexeme = lexeme_next(rest);
        if (lexeme.kind != LEXEME_MARK || is_mark(lexeme, "([{}])\r\n"))
            return lexeme;
        if (!is_mark(lexeme, "\"'"))
            *separator = *lexeme.text.at;
        if (!opens_comment(lexeme, *rest))
            continue;
        while (!span_empty(*rest) && !char_in(*rest->at, "\r\n"))
            rest->at++;
    }
}

/* Takes the rest of a token that begins with a word or a number, and returns which of the two it
 * is. What only starts like a number, such as "3rd" or "1.2.0", is a word, and so is "B3". */
static PathTokenKind finish_word_or_number(Lexeme first, Span *rest) {
    const bool is_number = first.kind == LEXEME_NUMBER;
    if (is_number && char_ahead(*rest, 0) == '.' && char_is_digit(char_ahead(*rest, 1)))
        rest->at++;
    while (is_name_character(char_ahead(*rest, 0)))
        rest->at++;
    return is_number && rest->at == first.text.end ? PATH_NUMBER : PATH_WORD;
}

/* Takes the colon or equals sign that makes a label of the token before, if there is one. */
static bool take_label_mark(Span *rest) {
    Span after = *rest;
    Lexeme mark = lexeme_next(&after);
    while (is_mark(mark, "\"'"))
        mark = lexeme_next(&after);
    if (!is_mark(mark, ":=") || char_ahead(after, 0) == '>')
        return false;
    *rest = after;
    return true;
}

/* Takes a JSON value with letters in it, such as a file's name, which has nothing to say about
 * points. Returns where it began, or NULL if there is none. */
static const char *take_string(Span *rest) {
    size_t at = char_ahead(*rest, 0) == ' ' ? 1 : 0;
    if (char_ahead(*rest, at) != '"')
        return NULL;
    bool has_letters = false;
    for (at++; char_ahead(*rest, at) != '"'; at++) {
        if (char_ahead(*rest, at) == '\\')
            at++;
        const char c = char_ahead(*rest, at);
        if (c == '\0' || char_in(c, "\r\n"))
            return NULL;
        if (char_is_letter(c) || c == '_')
            has_letters = true;
    }
    if (!has_letters)
        return NULL;
    const char *string = rest->at;
    rest->at += at + 1;
    return string;
}

PathToken path_token_next(PathLexer *lexer) {
    Span rest = {lexer->at, lexer->end};
    PathToken token = {.separator = ' ', .line = lexer->line};
    const Lexeme first = next_lexeme(&rest, &token.separator);
    if (is_mark(first, "\r\n")) {
        if (*first.text.at == '\r' && char_ahead(rest, 0) == '\n')
            rest.at++;
        lexer->line++;
        token.kind = PATH_NEWLINE;
    } else if (first.kind == LEXEME_MARK) {
        token.kind = is_mark(first, "([{") ? PATH_OPEN : PATH_CLOSE;
    } else if (first.kind != LEXEME_END) {
        token.kind = finish_word_or_number(first, &rest);
        token.number = first.number;
    }
    token.text = first.text.at;
    token.size = (size_t)(rest.at - token.text);
    token.is_label = !path_token_ends_line(token) && take_label_mark(&rest);
    lexer->string = token.is_label ? take_string(&rest) : NULL;
    lexer->at = rest.at;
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
    return token->kind == PATH_WORD && word_among(path_token_span(token), words);
}

bool path_tokens_alike(const PathToken *a, const PathToken *b) {
    if (a->kind != PATH_WORD || b->kind != PATH_WORD)
        return a->kind != PATH_WORD && b->kind != PATH_WORD;
    return a->size == b->size && memcmp(a->text, b->text, a->size) == 0;
}
