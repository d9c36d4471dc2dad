/* Whether a program's output says that there is no path.
 *
 * The text is cut into clauses at its punctuation. A clause denies the path if it has a phrase such
 * as "no path" or "not reached", and states that as a fact about the goal. It does not if the
 * phrase is about other things, is a condition, or only names a count or a falsehood. */
#include "formats/path/path_denial.h"

#include "formats/path/path_titles.h"

enum { LONGEST_CLAUSE = 32 };

static const char GOAL_NAMES[] = "goal|target|destination|exit|end";
static const char COUNTED_THINGS[] =
    "cells|nodes|states|vertices|squares|tiles|positions|points|locations|spaces|neighbors|"
    "neighbours|areas|regions|mazes|maps|grids|runs|cases|count|number|total";

static const char MEASURE_NAMES[] =
    "expanded|expansions|explored|visited|generated|time|runtime|cost|length|steps|moves";

/* Words and numbers with only blanks or hyphens between them. */
typedef struct {
    PathToken tokens[LONGEST_CLAUSE];
    size_t count;
    bool is_label;   /* it ends in a colon, an equals sign or a question mark */
    PathLexer after; /* the text that follows it */
} Clause;

/* Whether a token is joined to its neighbour as in the file's name "maps/no-path.txt". */
static bool is_in_file_name(const PathToken *token, PathLexer after) {
    const char *end = token->text + token->size;
    if (token->separator == '/' && token->text[-1] == '/')
        return true;
    return after.end - end > 1 && char_in(end[0], "./") && char_is_letter(end[1]);
}

/* Takes the next clause, which is empty where a bracket or the end of a line comes first. */
static void take_clause(PathLexer *text, Clause *clause) {
    clause->count = 0;
    clause->is_label = false;
    while (clause->count < LONGEST_CLAUSE && !clause->is_label) {
        PathLexer rest = *text;
        const PathToken token = path_token_next(&rest);
        const bool is_part = token.kind == PATH_WORD || token.kind == PATH_NUMBER;
        if (clause->count > 0 && (!is_part || !char_in(token.separator, " -"))) {
            clause->is_label = token.separator == '?';
            break;
        }
        *text = rest;
        if (!is_part)
            break;
        clause->is_label = token.is_label;
        clause->tokens[clause->count++] = token;
        if (is_in_file_name(&token, rest))
            clause->tokens[clause->count - 1].size = 0; /* so it is none of the words looked for */
    }
    clause->after = *text;
}

/* Returns the place of the first of `words` that comes after `from` with at most `gap` words
 * between, or 0. A word such as "in" ends the search, since "not in the path" denies none. */
static size_t find_soon(const Clause *clause, size_t from, const char *words, size_t gap) {
    for (size_t i = from + 1; i < clause->count && i <= from + 1 + gap; i++) {
        const PathToken *token = &clause->tokens[i];
        if (path_token_is(token, words))
            return i;
        if (token->kind != PATH_WORD ||
            path_token_is(token, "on|in|along|of|for|shorter|better|other|squeeze|yet"))
            break;
    }
    return 0;
}

/* Whether "no possible path" or "path does not exist" begins here. */
static bool says_none_exists(const Clause *clause, size_t at) {
    if (word_negates(&clause->tokens[at]))
        return find_soon(clause, at, "path|paths|route|solution|way", 3) != 0;
    if (!word_names_path(&clause->tokens[at]))
        return false;
    const size_t negation = find_soon(clause, at, "no|not|cannot|t|never", 2);
    return negation != 0 && find_soon(clause, negation, "found|exist|possible|available", 1) != 0;
}

/* Returns the place of the last word of "unreachable" or "cannot be reached" if that begins here,
 * and otherwise SIZE_MAX. */
static size_t find_out_of_reach(const Clause *clause, size_t at) {
    if (path_token_is(&clause->tokens[at], "unreachable|unsolvable|impossible"))
        return at;
    if (!word_negates(&clause->tokens[at]))
        return SIZE_MAX;
    const size_t verb = find_soon(clause, at, "reach|reached|reachable|solvable", 2);
    return verb != 0 ? verb : SIZE_MAX;
}

/* Whether the phrase from `first` to `last` is about things that can be counted, as in "cells not
 * reached", "unreachable cells" or "3 unreachable". */
static bool counts_things(const Clause *clause, size_t first, size_t last) {
    const PathToken *tokens = clause->tokens;
    if (find_soon(clause, last, GOAL_NAMES, 1) != 0)
        return false;
    if (last + 1 < clause->count && path_token_is(&tokens[last + 1], COUNTED_THINGS))
        return true;
    for (size_t i = first; i > 0; i--) {
        if (path_token_is(&tokens[i - 1], GOAL_NAMES))
            return false;
        if (path_token_is(&tokens[i - 1], COUNTED_THINGS))
            return true;
    }
    return first == 1 && tokens[0].kind == PATH_NUMBER &&
           (tokens[0].separator == ',' || tokens[0].number == 0);
}

static bool has_denial(const Clause *clause) {
    for (size_t i = 0; i < clause->count; i++) {
        if (path_token_is(&clause->tokens[i], "if|whether|unless|means"))
            return false;
        if (says_none_exists(clause, i))
            return true;
        const size_t last = find_out_of_reach(clause, i);
        if (last != SIZE_MAX && !counts_things(clause, i, last))
            return true;
    }
    return false;
}

/* Whether the text begins with a number that is the whole of a value. It is not in the point "3,4",
 * nor in the remarks "12 nodes expanded" and "0 steps". */
static bool begins_with_count(PathLexer text) {
    const PathToken value = path_token_next(&text), next = path_token_next(&text);
    if (value.kind != PATH_NUMBER || value.number < 0)
        return false;
    if (next.kind == PATH_NUMBER)
        return next.separator == '/';
    if (next.kind != PATH_WORD || next.separator != ' ' || next.is_label)
        return true;
    return path_token_is(&next, "of|out") ||
           (value.number == 0 && !path_token_is(&next, MEASURE_NAMES));
}

/* Whether a label names no goal and its value is a number of things: "Not reached: 12 cells". */
static bool labels_a_tally(const Clause *clause) {
    Clause value;
    PathLexer rest = clause->after;
    take_clause(&rest, &value);
    return find_out_of_reach(clause, 0) == clause->count - 1 && value.count == 2 &&
           value.tokens[0].kind == PATH_NUMBER && path_token_is(&value.tokens[1], COUNTED_THINGS);
}

static bool has_false_value(const Clause *clause) {
    PathLexer rest = clause->after;
    const PathToken value = path_token_next(&rest), next = path_token_next(&rest);
    const bool stands_alone = next.kind != PATH_WORD || next.separator != ' ';
    return path_token_is(&value, "false") || (path_token_is(&value, "no|none") && stands_alone);
}

/* Whether the clause is "path found" or "solution exists". */
static bool affirms_path(const Clause *clause) {
    return clause->count >= 2 && word_names_path(&clause->tokens[clause->count - 2]) &&
           path_token_is(&clause->tokens[clause->count - 1], "found|exists");
}

/* Whether the 0 that ends a clause counts the denials, as in "unreachable 0". It does not in "no
 * path in maze 0" or "no path to 0,4". */
static bool ends_in_zero_count(const Clause *clause) {
    const PathToken *last = &clause->tokens[clause->count - 1];
    if (last->kind != PATH_NUMBER || last->number != 0 ||
        path_token_peek(clause->after).kind == PATH_NUMBER)
        return false;
    const PathToken *word = last - 1; /* a denial has at least one */
    return !path_token_is(word, "to|from|maze|map|grid|world") &&
           !path_token_is(word, MEASURE_NAMES);
}

static bool denies_path(const Clause *clause) {
    if (!has_denial(clause))
        return clause->is_label && affirms_path(clause) && has_false_value(clause);
    const PathToken *last = &clause->tokens[clause->count - 1];
    if (path_token_is(last, "false|yet"))
        return false;
    if (!clause->is_label)
        return !ends_in_zero_count(clause);
    if (path_token_is(last, MEASURE_NAMES))
        return true; /* the value is that of the measure, as in "no path - expanded: 3" */
    return !has_false_value(clause) && !begins_with_count(clause->after) && !labels_a_tally(clause);
}

/* If a line goes on to the outcome "reached", as our own summary does, its denial was a name. */
bool denies_in_words(PathLexer text) {
    bool line_denies = false;
    Clause clause;
    while (text.at < text.end) {
        const size_t line = text.line;
        take_clause(&text, &clause);
        if (line_denies && text.line != line)
            return true;
        if (clause.count == 1 && !clause.is_label && path_token_is(&clause.tokens[0], "reached"))
            line_denies = false;
        else if (denies_path(&clause))
            line_denies = true;
    }
    return line_denies;
}

/* Whether "[]", "None" or "not found" stands first in the text, or just after a path's name. */
static bool shows_empty_path(PathLexer text) {
    bool at_path = true;
    PathToken before = {.kind = PATH_END};
    for (PathToken token; (token = path_token_skip_lines(&text)).kind != PATH_END;) {
        if (at_path) {
            const PathToken after = path_token_peek(text);
            if (path_token_is(&token, "none|null") ||
                (path_token_is(&token, "not") && path_token_is(&after, "found") &&
                 !after.is_label) ||
                (token.kind == PATH_OPEN && after.kind == PATH_CLOSE))
                return true;
        }
        if (word_names_path(&token))
            at_path = !word_negates(&before) && !path_token_is(&before, "without|on|in");
        else if (!path_token_is(&token, "found|is"))
            at_path = false;
        before = token;
    }
    return false;
}

bool says_no_path(PathLexer text) {
    return denies_in_words(text) || shows_empty_path(text);
}
