/* The numbers inside one pair of brackets, or on one line, and the points that they make. */
#include "formats/path/path_group.h"

/* What has been seen in a group. A number is bare unless it is a label or the value of one. */
typedef struct {
    size_t count; /* of bare numbers */
    bool has_words, has_x, has_y;
    bool in_pairs; /* one mark within each pair and another between them, as in "1,2 3,4" */
    Spot named;
} GroupSurvey;

/* Takes the number that a label names, as in "g=3".
 * A label names none if it heads a pair, as in "next: 3 4". */
static bool take_named(const PathToken *label, PathLexer *text, GroupSurvey *survey) {
    PathLexer rest = *text;
    const PathToken value = path_token_skip_lines(&rest);
    if (label->kind != PATH_WORD || value.kind != PATH_NUMBER ||
        path_token_peek(rest).kind == PATH_NUMBER)
        return false;
    if (word_axis(path_token_span(label)) == AXIS_X) {
        survey->has_x = true;
        survey->named.x = value.number;
    } else if (word_axis(path_token_span(label)) == AXIS_Y) {
        survey->has_y = true;
        survey->named.y = value.number;
    }
    *text = rest;
    return true;
}

/* Steps over the rest of a value in brackets, as in "3,4 (2.5)", if one has just been opened. */
static void skip_value(PathLexer *text) {
    PathLexer rest = *text;
    const PathToken value = path_token_next(&rest);
    const PathToken close = path_token_next(&rest);
    if (value.kind == PATH_NUMBER && close.kind == PATH_CLOSE)
        *text = rest;
}

/* Takes the next bare number. The 2 in "Step 2: 3 4" is a label, and the words before a label that
 * opens the group are only a title. */
static PathToken next_bare(PathLexer *text, GroupSurvey *survey) {
    for (;;) {
        const PathToken token = path_token_skip_lines(text);
        if (token.kind == PATH_END || (token.kind == PATH_NUMBER && !token.is_label))
            return token;
        if (token.kind == PATH_OPEN && survey->count > 0 && survey->count % 2 == 0)
            skip_value(text);
        if (token.is_label) {
            const bool is_title = !take_named(&token, text, survey);
            if (is_title && survey->count == 0)
                survey->has_words = false;
        } else if (token.kind == PATH_WORD) {
            survey->has_words = true;
        }
    }
}

static GroupSurvey survey_of(PathLexer text) {
    GroupSurvey survey = {.in_pairs = true};
    char within = 0; /* the mark between the first x and its y */
    for (;;) {
        const PathToken number = next_bare(&text, &survey);
        if (number.kind == PATH_END)
            return survey;
        const bool is_y = survey.count % 2 == 1;
        const bool follows_that_mark = number.separator == within;
        if (survey.count == 1)
            within = number.separator;
        else if (survey.count > 1 && follows_that_mark != is_y)
            survey.in_pairs = false;
        survey.count++;
    }
}

static GroupKind add_point(Path *path, Spot spot) {
    return path_add(path, spot) ? GROUP_POINTS : GROUP_NO_MEMORY;
}

static GroupKind add_pairs(PathLexer text, Path *path) {
    GroupSurvey survey = {0};
    for (;;) {
        const PathToken x = next_bare(&text, &survey);
        if (x.kind == PATH_END)
            return GROUP_POINTS;
        survey.count++;
        const PathToken y = next_bare(&text, &survey);
        survey.count++;
        if (!path_add(path, (Spot){x.number, y.number}))
            return GROUP_NO_MEMORY;
    }
}

/* Reads the point in a row of a table. The other columns may hold words. */
static bool read_row(PathLexer text, PathColumns columns, Spot *spot) {
    PathToken x = {0}, y = {0};
    size_t count = 0;
    for (PathToken token; (token = path_token_next(&text)).kind != PATH_END; count++) {
        if (count == columns.x)
            x = token;
        if (count == columns.y)
            y = token;
    }
    *spot = (Spot){x.number, y.number};
    return count == columns.count && x.kind == PATH_NUMBER && y.kind == PATH_NUMBER;
}

GroupKind group_read(PathLexer text, PathColumns columns, Path *path) {
    Spot spot;
    if (columns.count > 0 && read_row(text, columns, &spot))
        return add_point(path, spot);
    const GroupSurvey survey = survey_of(text);
    if (survey.has_x && survey.has_y)
        return add_point(path, survey.named);
    if (survey.count == 0)
        return survey.has_x || survey.has_y ? GROUP_NOTE : GROUP_NO_NUMBERS;
    if (survey.has_words || survey.count == 1)
        return GROUP_NOTE;
    if (columns.count > 0 || survey.count % 2 == 1 || !survey.in_pairs)
        return GROUP_UNPAIRED;
    return add_pairs(text, path);
}

PathColumns group_columns(PathLexer line) {
    PathColumns columns = {0};
    size_t xs = 0, ys = 0;
    PathToken token = path_token_next(&line);
    while (token.kind == PATH_WORD && !token.is_label) {
        const NamedAxis axis = word_axis(path_token_span(&token));
        if (axis == AXIS_X) {
            columns.x = columns.count;
            xs++;
        } else if (axis == AXIS_Y) {
            columns.y = columns.count;
            ys++;
        }
        columns.count++;
        token = path_token_next(&line);
    }
    const bool is_header = token.kind == PATH_END && xs == 1 && ys == 1;
    return is_header ? columns : (PathColumns){0};
}
