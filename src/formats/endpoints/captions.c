/* The sizes and coordinates that are written around a grid. */
#include "formats/endpoints/captions.h"

#include "base/compiler.h"

static const char *const LABELS[ABOUT_COUNT] = {
    [ABOUT_START] = "start|starting|agent|source|src|initial",
    [ABOUT_GOAL] = "goal|target|end|destination|dest|finish|exit",
    [ABOUT_SIZE] = "size|shape|dimensions|dims",
    [ABOUT_WIDTH] = "width|cols|columns",
    [ABOUT_HEIGHT] = "height|rows",
};
static const char FILLERS[] = "at|is|pos|position|location|point|cell|node|vertex|state";
static const char PUNCTUATION[] = " \t\v\f,;:=()[]{}\"'";

/* A label stays in force, from line to line too, until it has its numbers or other text comes. */
typedef struct {
    About about;
    int wanted;
    CaptionAxis axis;
} Pending;

static About label_of(Span word, Span after) {
    if (span_is(word, "s|g") && (span_starts(after, ":") || span_starts(after, "=")))
        return span_is(word, "s") ? ABOUT_START : ABOUT_GOAL;
    About about = ABOUT_COUNT - 1;
    while (about != ABOUT_NOTHING && !span_is(word, LABELS[about]))
        about--;
    return about;
}

static int numbers_for(About about) {
    return about >= ABOUT_WIDTH ? 1 : 2;
}

/* A label may follow its numbers, as in "10 rows" and "3 4 start". */
static bool label_last(Caption *caption, About about) {
    const size_t wanted = (size_t)numbers_for(about);
    size_t bare = 0;
    while (bare < caption->count && caption->about[caption->count - 1 - bare] == ABOUT_NOTHING)
        bare++;
    if (bare != wanted || !caption->pure)
        return false;
    for (size_t i = caption->count - wanted; i < caption->count; i++)
        caption->about[i] = about;
    caption->labelled = true;
    return true;
}

static void take_other_text(Caption *caption, Pending *pending) {
    caption->pure = false;
    *pending = (Pending){0};
}

/* Whether a word is the x of a size such as "10x20" or "10 x 20". */
static bool is_times(Span word, Span after, const Caption *caption, const Pending *pending) {
    span_skip(&after, ' ');
    return span_is(word, "x|by") && !span_empty(after) && char_is_digit(*after.at) &&
           caption->count == 1 && caption->values[0] > 1 && pending->axis == AXIS_UNNAMED;
}

static CaptionAxis axis_of(Span word, bool sides) {
    if (span_is(word, "x|col|column") || (sides && span_is(word, LABELS[ABOUT_WIDTH])))
        return AXIS_X;
    if (span_is(word, "y|row") || (sides && span_is(word, LABELS[ABOUT_HEIGHT])))
        return AXIS_Y;
    return AXIS_UNNAMED;
}

PairOrder line_axis_order(Span line, bool sides) {
    CaptionAxis first = AXIS_UNNAMED;
    bool first_is_letter = false;
    while (!span_empty(line)) {
        const Span word = span_take_letters(&line);
        if (span_empty(word) && char_in(*line.at++, " \t,;/\"'"))
            continue;
        const CaptionAxis axis = axis_of(word, sides);
        const bool letter = span_size(word) == 1; /* x goes with y, and row with col */
        if (first != AXIS_UNNAMED && axis != AXIS_UNNAMED && axis != first &&
            letter == first_is_letter)
            return first == AXIS_X ? PAIRS_XY : PAIRS_ROW_COL;
        first = axis;
        first_is_letter = letter;
    }
    return PAIRS_UNSTATED;
}

/* Takes one part of a name such as start_row or startRow. */
static Span take_name_part(Span *rest) {
    Span part = {rest->at, rest->at + 1};
    for (; part.end < rest->end && char_is_letter(*part.end); part.end++) {
        const bool capital_after_small = part.end[-1] >= 'a' && *part.end <= 'Z';
        if (capital_after_small)
            break;
    }
    rest->at = part.end;
    if (span_size(part) > 1)
        span_skip(rest, '_');
    return part;
}

static void take_word(Span *rest, Caption *caption, Pending *pending) {
    const Span word = take_name_part(rest);
    const About about = label_of(word, *rest);
    if (about != ABOUT_NOTHING) {
        if (!label_last(caption, about))
            *pending = (Pending){about, numbers_for(about), AXIS_UNNAMED};
    } else if (is_times(word, *rest, caption, pending)) {
        caption->about[0] = ABOUT_SIZE;
        *pending = (Pending){ABOUT_SIZE, 1, AXIS_UNNAMED};
    } else if (axis_of(word, false) != AXIS_UNNAMED &&
               (pending->about != ABOUT_NOTHING || caption->labelled)) {
        if (pending->axis == AXIS_UNNAMED)
            pending->axis = axis_of(word, false);
    } else if (!span_is(word, FILLERS)) {
        take_other_text(caption, pending);
    }
}

static void take_number(Number number, const char *text, Caption *caption, Pending *pending) {
    int32_t value = 0;
    if (!number_whole(number, &value) || caption->count == MOST_NUMBERS) {
        take_other_text(caption, pending);
        return;
    }
    /* Prose may have any number of numbers: only the labelled ones are kept. */
    if (!caption->pure && pending->about == ABOUT_NOTHING)
        return;
    caption->values[caption->count] = value;
    caption->texts[caption->count] = text;
    caption->axes[caption->count] = pending->axis;
    caption->about[caption->count++] = pending->about;
    pending->axis = AXIS_UNNAMED;
    if (pending->about == ABOUT_NOTHING)
        return;
    caption->labelled = true;
    pending->wanted--;
    if (pending->wanted == 0)
        *pending = (Pending){0};
}

static Caption scan(Span rest, bool past_other_text, Pending *pending) {
    Caption caption = {.pure = true};
    while (!span_empty(rest) && (caption.pure || past_other_text)) {
        Number number;
        const char *text = rest.at;
        const bool hyphen = *rest.at == '-' && caption.count > 0 && char_is_digit(rest.at[-1]);
        if (*rest.at == ' ')
            rest.at++;
        else if (char_is_letter(*rest.at))
            take_word(&rest, &caption, pending);
        else if (!hyphen && span_take_number(&rest, ".", &number))
            take_number(number, text, &caption, pending);
        else if (!char_in(*rest.at++, PUNCTUATION))
            take_other_text(&caption, pending);
    }
    return caption;
}

Caption caption_of(Span line) {
    Pending pending = {0};
    return scan(line, false, &pending);
}

/* Records a pair under its label, or among the bare ones. Of pairs for which there is no place, the
 * first one's line is kept for the error. */
static void state(Captions *captions, About about, Stated stated) {
    Stated *slot = &captions->labelled[about];
    if (about == ABOUT_NOTHING && captions->bare_count < COUNT_OF(captions->bare))
        captions->bare[captions->bare_count++] = stated;
    else if (about != ABOUT_NOTHING && (slot->line == 0 || point_equal(slot->pair, stated.pair)))
        *slot = stated;
    else if (captions->surplus_line == 0)
        captions->surplus_line = stated.line;
}

/* A labelled number that waits for its partner. */
typedef struct {
    bool waiting;
    int32_t value;
    CaptionAxis axis;
    const char *text;
} Half;

/* Keeps a labelled number until its partner comes, and then states the two as a pair. */
static void take_half(Captions *captions, Half *half, const Caption *caption, size_t index,
                      size_t line) {
    const Half next = {true, caption->values[index], caption->axes[index], caption->texts[index]};
    if (!half->waiting || (next.axis != AXIS_UNNAMED && next.axis == half->axis)) {
        *half = next;
        return;
    }
    const bool y_first = half->axis == AXIS_Y || next.axis == AXIS_X;
    const Half x = y_first ? next : *half, y = y_first ? *half : next;
    state(captions, caption->about[index],
          (Stated){{x.value, y.value},
                   line,
                   x.axis != AXIS_UNNAMED || y.axis != AXIS_UNNAMED,
                   {x.text, y.text}});
    half->waiting = false;
}

/* States the numbers of a line that has no labels, two by two. */
static void take_bare_pairs(Captions *captions, const Caption *caption, size_t line) {
    for (size_t i = 0; i + 1 < caption->count; i += 2) {
        const Stated pair = {.pair = {caption->values[i], caption->values[i + 1]},
                             .line = line,
                             .texts = {caption->texts[i], caption->texts[i + 1]}};
        state(captions, ABOUT_NOTHING, pair);
    }
}

/* At the end of a line, forgets the numbers that can no longer get a partner. A number waits on if
 * it has an axis, or if its label still wants one more. */
static void drop_lone_halves(Half halves[ABOUT_COUNT], Pending *pending) {
    for (About about = ABOUT_START; about < ABOUT_COUNT; about++) {
        const bool wanted = pending->about == about && pending->wanted == 1;
        if (halves[about].axis == AXIS_UNNAMED && !wanted)
            halves[about].waiting = false;
    }
    if (pending->wanted == 1 && numbers_for(pending->about) == 2 && !halves[pending->about].waiting)
        *pending = (Pending){0};
}

void captions_read(Captions *captions, Lines text) {
    Pending pending = {0};
    Half halves[ABOUT_COUNT] = {{0}};
    for (Span line; lines_next(&text, &line);) {
        const Caption caption = scan(line, true, &pending);
        const bool bare_pairs = caption.pure && !caption.labelled && caption.count % 2 == 0;
        if (bare_pairs)
            take_bare_pairs(captions, &caption, text.number);
        for (size_t i = 0; i < caption.count; i++) {
            const About about = caption.about[i];
            const bool size_in_prose = about >= ABOUT_SIZE && !caption.pure;
            if (about == ABOUT_NOTHING || size_in_prose)
                continue;
            if (numbers_for(about) == 1)
                state(captions, about,
                      (Stated){{caption.values[i], 0}, text.number, .texts = {caption.texts[i]}});
            else
                take_half(captions, &halves[about], &caption, i, text.number);
        }
        drop_lone_halves(halves, &pending);
        if (captions->order == PAIRS_UNSTATED)
            captions->order = line_axis_order(line, false);
    }
}
