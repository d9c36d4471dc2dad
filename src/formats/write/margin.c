/* The text above and below the cells of a sample file, rewritten to suit another map. */
#include "formats/write/margin.h"

#include "formats/symbols/line.h"

/* A piece of a margin is replaced by the number of some Slot, or is one of these. EITHER_SIDE is a
 * side of a square sample, which may be its width or its height. */
enum { KEEP = SLOT_COUNT, EITHER_SIDE };

/* Takes a number or one other character off the rest of a margin, and says what replaces it. */
static int take_piece(const Rewriting *rewriting, Span margin, Span *rest) {
    const char *at = rest->at;
    Number number;
    if (!char_is_digit(*at) || !span_take_number(rest, ".", &number)) {
        rest->at++;
        return KEEP;
    }
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        if (rewriting->layout->slots[slot] == at)
            return slot;
    }
    const bool in_word = at > margin.at && char_is_letter(at[-1]) && !char_in(at[-1], "xX");
    if (in_word)
        return KEEP;
    const bool wide = number.value == rewriting->sample_size.x;
    const bool high = number.value == rewriting->sample_size.y;
    if (!wide)
        return high ? SLOT_HEIGHT : KEEP;
    if (!high)
        return SLOT_WIDTH;
    const Span label = span_last_letters(span_strip((Span){margin.at, at}, " \t:=\"'"));
    if (span_is(label, "width|cols|columns"))
        return SLOT_WIDTH;
    return span_is(label, "height|rows") ? SLOT_HEIGHT : EITHER_SIDE;
}

bool margin_needs_square(const Rewriting *rewriting, Span margin) {
    for (Span rest = margin; !span_empty(rest);) {
        if (take_piece(rewriting, margin, &rest) == EITHER_SIDE)
            return true;
    }
    return false;
}

static Span take_characters(Span *rest, size_t count) {
    const char *first = rest->at;
    for (; count > 0 && !span_empty(*rest); count--)
        span_take_character(rest);
    return (Span){first, rest->at};
}

static size_t count_characters(Span text) {
    size_t count = 0;
    for (; !span_empty(text); count++)
        span_take_character(&text);
    return count;
}

/* After its corner, a frame repeats with the pitch of the cells. False if the line is no frame. */
static bool write_frame(FILE *out, const Rewriting *rewriting, Span line) {
    const FileLayout *layout = rewriting->layout;
    const size_t pitch =
        count_characters(layout->gap) + count_characters(layout->spellings[MEANS_WALL]);
    const size_t repeats = (size_t)rewriting->sample_size.x - 1;
    if (layout->slots[SLOT_WIDTH] != NULL ||
        line_kind(&(SymbolLegend){.closed = true}, line) != LINE_RULER ||
        count_characters(line) <= repeats * pitch)
        return false;
    span_write(out, take_characters(&line, 1));
    const Span unit = take_characters(&line, pitch);
    take_characters(&line, (repeats - 1) * pitch);
    for (int32_t x = 1; x < rewriting->numbers[SLOT_WIDTH]; x++)
        span_write(out, unit);
    span_write(out, line);
    return true;
}

void margin_write(FILE *out, const Rewriting *rewriting, Span margin) {
    for (Span lines = margin, line; span_next_line(&lines, &line);) {
        Span rest = {write_frame(out, rewriting, line) ? line.end : line.at, lines.at};
        while (!span_empty(rest)) {
            const char *at = rest.at;
            const int piece = take_piece(rewriting, margin, &rest);
            if (piece == KEEP)
                span_write(out, (Span){at, rest.at});
            else
                fprintf(out, "%d", rewriting->numbers[piece == EITHER_SIDE ? SLOT_WIDTH : piece]);
        }
    }
}
