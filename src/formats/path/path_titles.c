/* What the words of a program's output say about the numbers beside them. */
#include "formats/path/path_titles.h"

#include "formats/path/path_words.h"

static const char PATH_NAMES[] = "path|route|waypoints|solution|trail|trajectory";
static const char MOVES_NAMES[] = "moves|actions|directions|steps|plan";
static const char OTHER_NAMES[] =
    "visited|visiting|visit|expanded|expanding|expand|explored|exploring|generated|popped|open|"
    "closed|frontier|fringe|queue|neighbors|neighbours|walls|obstacles|blocked|parents";

/* Whether a word is one of the names, or ends in one as "final_path" and "finalPath" do. */
static bool ends_in(const PathToken *token, const char *names) {
    PathToken part = *token;
    for (size_t i = 1; token->kind == PATH_WORD && i < token->size; i++) {
        const char before = token->text[i - 1], c = token->text[i];
        const bool is_hump = before >= 'a' && c >= 'A' && c <= 'Z';
        if (before == '_' || is_hump) {
            part.text = token->text + i;
            part.size = token->size - i;
        }
    }
    return path_token_is(&part, names);
}

bool word_names_path(const PathToken *word) {
    return ends_in(word, PATH_NAMES);
}

bool word_negates(const PathToken *word) {
    return path_token_is(word, "no|not|cannot|t|unable|failed|never"); /* t ends "can't" */
}

/* Whether what follows is a path in words. */
static bool words_follow(PathLexer text) {
    WrittenPath written = {0};
    const bool any = words_gather(&text, &written) && written.path.count > 0;
    path_free(&written.path);
    return any;
}

/* Whether what follows could be points, rather than a length or more words. */
static bool points_follow(PathLexer text) {
    const bool same_line = path_token_peek(text).kind != PATH_NEWLINE;
    const PathToken first = path_token_skip_lines(&text);
    const PathToken second = path_token_next(&text);
    if (!same_line)
        return first.kind != PATH_END;
    if (first.kind == PATH_WORD)
        return path_token_is(&first, "none|null") || second.kind == PATH_OPEN;
    return first.kind == PATH_OPEN || (first.kind == PATH_NUMBER && second.kind == PATH_NUMBER);
}

static bool list_follows(PathLexer text) {
    const PathToken first = path_token_next(&text);
    return first.kind == PATH_OPEN && first.text[0] == '[';
}

/* What the words of a title have named so far. */
typedef struct {
    bool path, moves, other;
} TitleWords;

static void note_title_word(TitleWords *names, const PathToken *token) {
    if (path_token_is(token, OTHER_NAMES) || word_negates(token))
        names->other = true;
    if (word_names_path(token))
        names->path = true;
    if (ends_in(token, MOVES_NAMES))
        names->moves = true;
}

/* Whether a title labels a path, given the text after it. One such as "steps" needs moves there. */
static bool labels_path(TitleWords names, PathLexer after) {
    if (names.other)
        return false;
    if (names.path)
        return points_follow(after) || words_follow(after);
    return names.moves && words_follow(after);
}

bool find_path_label(PathLexer *text, Span *title) {
    TitleWords names = {0};
    title->at = NULL;
    for (PathToken token; (token = path_token_next(text)).kind != PATH_END;) {
        if (title->at == NULL && token.kind == PATH_WORD)
            title->at = token.text;
        title->end = token.text + token.size;
        note_title_word(&names, &token);
        const bool ends_title = token.is_label || (token.kind == PATH_WORD && list_follows(*text));
        if (ends_title && labels_path(names, *text))
            return true;
        const bool after_value = token.kind != PATH_WORD && !names.path && !names.moves;
        if (ends_title || token.kind == PATH_NEWLINE || after_value) {
            names = (TitleWords){0};
            title->at = NULL;
        }
    }
    return false;
}

/* How a line begins. */
typedef struct {
    PathToken first;
    bool is_title; /* words alone, and then points */
    bool is_aside;
} Opening;

static Opening opening_of(PathLexer line) {
    Opening opening = {.first = path_token_peek(line)};
    for (PathToken token; (token = path_token_next(&line)).kind == PATH_WORD;) {
        if (path_token_is(&token, OTHER_NAMES))
            opening.is_aside = true;
        if (token.is_label) {
            opening.is_title = !path_token_is(&token, "start|goal|source|target|end") &&
                               (points_follow(line) || words_follow(line));
            break;
        }
    }
    return opening;
}

/* Steps over a line, or as many as its brackets span. Returns whether it held a list, which is
 * brackets around several others. */
static bool skip_line(PathLexer *text) {
    size_t depth = 0, inner = 0;
    for (PathToken token; (token = path_token_next(text)).kind != PATH_END;) {
        if (token.kind == PATH_NEWLINE && depth == 0)
            break;
        if (token.kind == PATH_OPEN && depth == 1)
            inner++;
        if (token.kind == PATH_OPEN)
            depth++;
        else if (token.kind == PATH_CLOSE && depth > 0)
            depth--;
    }
    return inner > 1;
}

/* A section ends after a list, or before a line that begins differently and has a title. Untitled
 * lines that are set aside, such as "visiting 3,4", end at any line that begins differently. */
bool next_section(PathLexer *text, OutputSection *section) {
    const Opening head = opening_of(*text);
    *section = (OutputSection){*text, head.is_aside};
    PathToken last = head.first;
    bool was_list = skip_line(text);
    while (!was_list && text->at < text->end) {
        const Opening line = opening_of(*text);
        const bool differs = !path_tokens_alike(&line.first, &last);
        if (differs && (line.is_title || line.is_aside || (head.is_aside && !head.is_title)))
            break;
        last = line.first;
        was_list = skip_line(text);
    }
    section->text.end = text->at;
    return section->text.at < section->text.end;
}
