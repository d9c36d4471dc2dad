/* A program's command as the user wrote it, and as it is run on one map.
 *
 * A submission's name is chosen by a student. So what is filled in is never looked at again for
 * marks, never becomes part of a shell's line, and never looks like an option. */
#include "judge/grade/invocation.h"

#include <stdlib.h>
#include <string.h>

static const char MAP_MARK[] = "{}";
static const char SUBMISSION_MARK[] = "{submission}";

/* Steps past the prefix, if the text begins with it. */
static bool take(const char **text, const char *prefix) {
    if (strncmp(*text, prefix, strlen(prefix)) != 0)
        return false;
    *text += strlen(prefix);
    return true;
}

/* Writes the next character of the text, or what the mark there stands for, and steps past it. */
static void fill_in_next(FILE *out, const char **text, const Invocation *invocation,
                         const char *map_file) {
    if (take(text, MAP_MARK)) {
        fputs(map_file, out);
    } else if (invocation->submission != NULL && take(text, SUBMISSION_MARK)) {
        fputs(invocation->submission, out);
    } else {
        putc(**text, out);
        (*text)++;
    }
}

/* Makes a path mean in the copy what it meant in the current folder: one that leads into that
 * folder leads into the copy, and one that climbs out of it starts from the original. */
static const char *write_mirrored_start(FILE *out, const char *word, const Invocation *invocation) {
    const char *rest = word;
    if (take(&rest, invocation->mirrored) && rest[0] == '/') {
        putc('.', out);
        return rest;
    }
    rest = word;
    const bool is_map = invocation->map_name != NULL && strcmp(word, invocation->map_name) == 0;
    if (take(&rest, "../") && !is_map)
        fprintf(out, "%s/", invocation->mirrored);
    return word;
}

/* Returns one word of the command, or NULL when memory runs out. */
static char *fill_in_word(const char *word, const Invocation *invocation, const char *map_file) {
    char *filled = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&filled, &size);
    if (out == NULL)
        return NULL;
    if (invocation->mirrored != NULL)
        word = write_mirrored_start(out, word, invocation);
    else if (invocation->submission != NULL && invocation->submission[0] == '-' &&
             strstr(word, SUBMISSION_MARK) == word)
        fputs("./", out);
    while (*word != '\0')
        fill_in_next(out, &word, invocation, map_file);
    fclose(out);
    return filled;
}

void invocation_free_words(char **words) {
    for (size_t i = 0; words != NULL && words[i] != NULL; i++)
        free(words[i]);
    free(words);
}

char **invocation_words(const Invocation *invocation, const char *map_file) {
    char **words = calloc(invocation->word_count + 1, sizeof *words);
    for (size_t i = 0; words != NULL && i < invocation->word_count; i++) {
        words[i] = fill_in_word(invocation->words[i], invocation, map_file);
        if (words[i] == NULL) {
            invocation_free_words(words);
            return NULL;
        }
    }
    return words;
}

/* Writes the shell's first argument as one word, inside the quote that is open, if any. */
static void write_first_argument(FILE *out, char quote) {
    if (quote == '"')
        fputs("${1}", out);
    else if (quote == '\'')
        fputs("'\"$1\"'", out);
    else
        fputs("\"$1\"", out);
}

/* Returns the script of the build, which takes the submission as its first argument. */
static char *build_script(const char *line) {
    char *script = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&script, &size);
    if (out == NULL)
        return NULL;
    fputs("exec >&2; ", out);
    for (char quote = '\0'; *line != '\0';) {
        if (take(&line, SUBMISSION_MARK)) {
            write_first_argument(out, quote);
            continue;
        }
        const char next = *line++;
        putc(next, out);
        if (next == '\\' && quote != '\'' && *line != '\0')
            putc(*line++, out);
        else if (next == quote)
            quote = '\0';
        else if (quote == '\0' && (next == '"' || next == '\''))
            quote = next;
    }
    fclose(out);
    return script;
}

char **invocation_build_words(const Invocation *invocation) {
    enum { SCRIPT = 2 };
    const char *const plain[] = {"/bin/sh", "-c", [SCRIPT] = "", "sh", SUBMISSION_MARK};
    const Invocation shell = {
        .words = plain, .word_count = COUNT_OF(plain), .submission = invocation->submission};
    char **words = invocation_words(&shell, "");
    char *script = build_script(invocation->build);
    if (words == NULL || script == NULL) {
        invocation_free_words(words);
        free(script);
        return NULL;
    }
    free(words[SCRIPT]);
    words[SCRIPT] = script;
    return words;
}

void invocation_write_input(FILE *out, const Invocation *invocation, const char *map_file) {
    bool line_is_whole = false;
    for (const char *text = invocation->input; *text != '\0';) {
        line_is_whole = take(&text, "\\n") || take(&text, "\n");
        if (line_is_whole)
            putc('\n', out);
        else if (take(&text, "\\\\"))
            putc('\\', out);
        else
            fill_in_next(out, &text, invocation, map_file);
    }
    if (!line_is_whole)
        putc('\n', out);
}

bool invocation_names_map(const Invocation *invocation) {
    if (invocation->map_name != NULL)
        return true;
    if (invocation->input != NULL && strstr(invocation->input, MAP_MARK) != NULL)
        return true;
    for (size_t i = 0; i < invocation->word_count; i++) {
        if (strstr(invocation->words[i], MAP_MARK) != NULL)
            return true;
    }
    return false;
}

size_t invocation_levels_up(const Invocation *invocation) {
    size_t levels = 0;
    for (const char *name = invocation->map_name; name != NULL && take(&name, "../");)
        levels++;
    return levels;
}

Phrase invocation_text(const Invocation *invocation) {
    Phrase words = {""}, command = {""};
    for (size_t i = 0; i < invocation->word_count; i++)
        phrase_add_argument(&words, invocation->words[i]);
    phrase_add(&command, "%s", words.text + 1);
    return command;
}
