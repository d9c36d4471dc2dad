/* The words, numbers and brackets of a printed path. Quotes, arrows and comments fall away. */
#ifndef FOGPATH_FORMATS_PATH_PATH_TOKEN_H
#define FOGPATH_FORMATS_PATH_PATH_TOKEN_H

#include "formats/path/lexeme.h"

typedef enum {
    PATH_END,
    PATH_NEWLINE,
    PATH_NUMBER,
    PATH_WORD,
    PATH_OPEN,
    PATH_CLOSE
} PathTokenKind;

typedef struct {
    PathTokenKind kind;
    size_t line;
    const char *text;
    size_t size;
    double number;
    char separator; /* the last mark before it, such as a comma; a space if there is none */
    bool is_label;  /* a colon or an equals sign follows it */
} PathToken;

/* A place in the text. To look ahead, copy it and read from the copy. Lines count from 1. */
typedef struct {
    const char *at, *end;
    size_t line;
    const char *string; /* where the JSON string begins that it has just passed over; or NULL */
} PathLexer;

PathToken path_token_next(PathLexer *lexer);
PathToken path_token_peek(PathLexer lexer);

/* Takes the next token that is not a newline. */
PathToken path_token_skip_lines(PathLexer *lexer);

static inline Span path_token_span(const PathToken *token) {
    return (Span){token->text, token->text + token->size};
}

/* Whether the token is one of some words, written "row|r"; its letter case does not matter. */
bool path_token_is(const PathToken *token, const char *words);

static inline bool path_token_ends_line(PathToken token) {
    return token.kind == PATH_NEWLINE || token.kind == PATH_END;
}

/* Whether both are the same word, or neither is a word. */
bool path_tokens_alike(const PathToken *a, const PathToken *b);

#endif
