/* What the words of a program's output say about the numbers beside them. */
#include "formats/path/path_titles.h"

#include "formats/path/path_words.h"

static const char PATH_NAMES[] = "path|route|waypoints|solution|trail|trajectory";
static const char MOVES_NAMES[] = "moves|actions|directions|steps|plan";
static const char OTHER_NAMES[] =
    "visited|visiting|visit|expanded|expanding|expand|explored|exploring|generated|popped|open|"
    "closed|frontier|fringe|queue|neighbors|neighbours|walls|obstacles|blocked|parents";

/* Also as the last part of a name such as final_path or finalPath. */
static bool ends_in(const PathToken *token, const char *names) {
    PathToken part = *token;
    for (size_t i = 1; token->kind == PATH_WORD && i < token->size; i++) {
        const char before = token->text[i - 1], c = token->text[i];
        if (before == '_' || (before >= 'a' && c >= 'A' && c <= 'Z')) {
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

bool find_path_label(PathLexer *text, Span *title) {
    bool names_path = false, names_moves = false, names_other = false;
    title->at = NULL;
    for (PathToken token; (token = path_token_next(text)).kind != PATH_END;) {
        if (title->at == NULL && token.kind == PATH_WORD)
            title->at = token.text;
        title->end = token.text + token.size;
        names_other |= path_token_is(&token, OTHER_NAMES) || word_negates(&token);
        names_path |= word_names_path(&token);
        names_moves |= ends_in(&token, MOVES_NAMES);
        const bool ends = token.is_label || (token.kind == PATH_WORD && list_follows(*text));
        if (ends && !names_other &&
            ((names_path && points_follow(*text)) ||
             ((names_path || names_moves) && words_follow(*text))))
            return true;
        const bool after_value = token.kind != PATH_WORD && !names_path && !names_moves;
        if (ends || token.kind == PATH_NEWLINE || after_value) {
            names_path = names_moves = names_other = false;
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
        opening.is_aside |= path_token_is(&token, OTHER_NAMES);
        if (token.is_label) {
            opening.is_title = !path_token_is(&token, "start|goal|source|target|end") &&
                               (points_follow(line) || words_follow(line));
            break;
        }
    }
    return opening;
}

/* Steps over a line, or as many as its brackets span. True if they were a list of several more. */
static bool skip_line(PathLexer *text) {
    size_t depth = 0, inner = 0;
    for (PathToken token; (token = path_token_next(text)).kind != PATH_END;) {
        if (token.kind == PATH_NEWLINE && depth == 0)
            break;
        inner += token.kind == PATH_OPEN && depth == 1;
        depth += token.kind == PATH_OPEN;
        depth -= token.kind == PATH_CLOSE && depth > 0;
    }
    return inner > 1;
}

bool next_section(PathLexer *text, Section *section) {
    const Opening head = opening_of(*text);
    *section = (Section){*text, head.is_aside};
    PathToken last = head.first;
    for (bool ended = skip_line(text); !ended && text->at < text->end; ended = skip_line(text)) {
        const Opening line = opening_of(*text);
        const bool differs = !path_tokens_alike(&line.first, &last);
        if (differs && (line.is_title || line.is_aside || (head.is_aside && !head.is_title)))
            break;
        last = line.first;
    }
    section->text.end = text->at;
    return section->text.at < section->text.end;
}
