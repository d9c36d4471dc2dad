/* A program's output as it looks on a terminal. */
#include "formats/path/drawn_sheet.h"

#include "base/memory.h"
#include "formats/path/lexeme.h"

enum {
    NO_BREAK_SPACE = 0xa0,
    BOX_RULE = 0x2502,
    EMOJI_STYLE = 0xfe0f, /* follows a character, and takes no room */
    PAST_UNICODE = 0x110000
};

static const SheetGlyph BLANK = {' ', 0};

/* Folds one more value into a number that stands for a sequence. */
static uint32_t fold(uint32_t sequence, uint32_t value) {
    return sequence * 131 + value;
}

/* Takes the colour codes at the front. Those that stand together make one colour, and the codes
 * that restore the terminal's own colours make 0. */
static void take_colour(Span *rest, uint32_t *colour) {
    uint32_t together = 0;
    for (const char *start = rest->at; take_terminal_code(rest); start = rest->at) {
        if (rest->at[-1] != 'm')
            continue;
        const Span code = span_strip((Span){start, rest->at}, "\x1b[m");
        for (const char *at = code.at; at < code.end; at++)
            together = fold(together, (uint8_t)*at);
        if (span_is(code, "|0|00|39|49|39;49") || span_ends(code, ";0"))
            together = 0;
        *colour = together;
    }
}

/* Takes one character of UTF-8. Its first byte says how many more follow, and each of those has the
 * bits 10 and then six bits of the character. A byte that is no part of one stands for itself. */
static uint32_t take_character(Span *rest) {
    const uint8_t lead = (uint8_t)*rest->at++;
    if (lead < 0xc0)
        return lead;
    int more = 1;
    if (lead >= 0xe0)
        more = lead >= 0xf0 ? 3 : 2;
    uint32_t character = lead & (0x3fU >> more);
    for (; more > 0 && !span_empty(*rest) && ((uint8_t)*rest->at & 0xc0) == 0x80; more--)
        character = character << 6 | ((uint8_t)*rest->at++ & 0x3fU);
    return character;
}

/* Emoji, and the large squares and marks that go with them, fill two columns. */
static bool is_wide(uint32_t character) {
    return character >= 0x1f000 || (character >= 0x2b1b && character <= 0x2b55) ||
           character == 0x2705 || character == 0x274c || character == 0x26aa || character == 0x26ab;
}

static bool add_glyph(OutputSheet *sheet, SheetGlyph glyph) {
    SheetGlyph *glyphs = memory_grow(NULL, sheet->glyphs, &sheet->glyph_capacity,
                                     sheet->glyph_count + 1, sizeof *glyphs);
    if (glyphs == NULL)
        return false;
    sheet->glyphs = glyphs;
    glyphs[sheet->glyph_count++] = glyph;
    return true;
}

static bool separates_fields(uint32_t character) {
    return character == BOX_RULE || (character < 0x80 && char_in((char)character, " ,;'\"[]|"));
}

/* Adds a character to a field. A field of several characters gets a number that no single character
 * has, except that "1." and "1.0" look like "1". */
static void extend_field(SheetGlyph *field, uint32_t character, bool *in_fraction) {
    if (character == '.' && field->character != '.')
        *in_fraction = true;
    if (!*in_fraction || (character != '.' && character != '0'))
        field->character = fold(field->character, character) | PAST_UNICODE;
}

/* Adds the glyphs of one line. A colour lasts from one line to the next, as on a terminal. */
static bool add_glyphs(OutputSheet *sheet, Span line, SheetKind kind, uint32_t *colour) {
    bool ok = true, in_field = false, in_fraction = false;
    for (take_colour(&line, colour); ok && !span_empty(line); take_colour(&line, colour)) {
        SheetGlyph glyph = {take_character(&line), *colour};
        if (glyph.character == '\t' || glyph.character == NO_BREAK_SPACE)
            glyph.character = ' ';
        if (glyph.character == EMOJI_STYLE)
            continue;
        if (kind == SHEET_OF_COLUMNS) {
            ok = add_glyph(sheet, glyph);
            if (ok && is_wide(glyph.character))
                ok = add_glyph(sheet, BLANK);
        } else if (separates_fields(glyph.character)) {
            in_field = in_fraction = false;
        } else if (in_field) {
            extend_field(&sheet->glyphs[sheet->glyph_count - 1], glyph.character, &in_fraction);
        } else {
            ok = add_glyph(sheet, glyph);
            in_field = true;
        }
    }
    return ok;
}

bool sheet_read(Span text, SheetKind kind, OutputSheet *sheet) {
    uint32_t colour = 0;
    for (Span line; span_next_line(&text, &line);) {
        const size_t first = sheet->glyph_count;
        SheetRow *rows = memory_grow(NULL, sheet->rows, &sheet->row_capacity, sheet->row_count + 1,
                                     sizeof *rows);
        if (rows == NULL)
            return false;
        sheet->rows = rows;
        if (!add_glyphs(sheet, line, kind, &colour))
            return false;
        while (sheet->glyph_count > first && glyph_is_blank(sheet->glyphs[sheet->glyph_count - 1]))
            sheet->glyph_count--;
        rows[sheet->row_count++] = (SheetRow){line, first, sheet->glyph_count - first};
    }
    return true;
}

void sheet_free(OutputSheet *sheet) {
    memory_free(sheet->glyphs);
    memory_free(sheet->rows);
    *sheet = (OutputSheet){0};
}

SheetGlyph sheet_cell(const OutputSheet *sheet, size_t row, size_t column, size_t width) {
    const SheetRow *line = &sheet->rows[row];
    SheetGlyph cell = BLANK;
    for (size_t i = column; i < column + width && i < line->count; i++) {
        const SheetGlyph glyph = sheet->glyphs[line->first + i];
        if (width > 1 && (glyph.character == '|' || glyph.character == BOX_RULE))
            continue;
        if (glyph.character != ' ')
            return glyph;
        if (glyph_is_blank(cell))
            cell = glyph;
    }
    return cell;
}
