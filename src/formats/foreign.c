/* Files that are not maps, or not in a form that is read: what each is, and what to do. */
#include "formats/foreign.h"

#include "formats/advice/block.h"
#include "formats/endpoints/captions.h"
#include "formats/symbols/line.h"

#include <string.h>

enum { LONGEST_NAME = 200, FEWEST_ODD_NUMBERS = 2 };

typedef struct {
    const char *magic, *what;
} Signature;

static const char *const PICKLES[] = {"\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05", "(lp0\n",
                                      "(lp1\n",   "(dp0\n",   "]q",       "}q",       "cnumpy"};

static const Signature DOCUMENTS[] = {
    {"PK\x03\x04", "a zip archive, such as .npz or .xlsx; unpack it, or save the sheet as CSV"},
    {"\xd0\xcf\x11\xe0", "an Office document; save the sheet as CSV"},
    {"\x1f\x8b", "compressed; gunzip it first"},
    {"\xfd"
     "7zXZ",
     "compressed; unxz it first"},
    {"BZh91AY", "compressed; bunzip2 it first"},
    {"MATLAB ", "a MATLAB file; save the grid with writematrix"},
    {"\x89HDF", "an HDF5 file; save the grid with numpy.save"},
    {"\xac\xed", "a serialised Java object; print the grid as text, a row a line"},
    {"%PDF", "a PDF, not a map"},
    {"{\\rtf", "rich text; save it as plain text"},
};

static const Signature IMAGES[] = {{"\x89PNG", "PNG"}, {"\xff\xd8\xff", "JPEG"}, {"GIF8", "GIF"}};

/* A map could begin so too. */
static const Signature LIKELY_IMAGES[] = {
    {"P1", "PBM"},  {"P4", "PBM"},    {"P2", "PGM"},     {"P5", "PGM"},
    {"P3", "PPM"},  {"P6", "PPM"},    {"BM", "BMP"},     {"II*", "TIFF"},
    {"MM", "TIFF"}, {"RIFF", "WebP"}, {"/* XPM", "XPM"},
};

/* Returns the file's name for a line that the user will paste, or "FILE" if a shell or Python would
 * interpret some of it. */
static const char *safe_name(const MapReading *reading) {
    const char *name = reading->name;
    for (const char *at = name; *at != '\0'; at++) {
        if (!char_is_letter(*at) && !char_is_digit(*at) && !char_in(*at, "/._- "))
            return "FILE";
    }
    return strcmp(name, "-") != 0 && strlen(name) <= LONGEST_NAME ? name : "FILE";
}

void foreign_blame_pickle(MapReading *reading, bool in_npy) {
    error_set_at(
        reading->error, reading->name, 0,
        "%s, which is not safe to read; if you trust it, convert it: python3 -c \"import json, %s; "
        "print(json.dumps(%s.load(open('%s', 'rb')%s), default=lambda a: a.tolist()))\" >map.json",
        in_npy ? "holds pickled Python objects" : "is a Python pickle", in_npy ? "numpy" : "pickle",
        in_npy ? "numpy" : "pickle", safe_name(reading), in_npy ? ", allow_pickle=True" : "");
}

static bool refuse_image(MapReading *reading, const char *kind) {
    return REFUSE(reading, 0,
                  "is a %s image, not a map; this makes a wall of each dark pixel: python3 -c "
                  "\"import numpy, PIL.Image as I; numpy.save('map.npy', "
                  "numpy.array(I.open('%s').convert('L')) < 128)\"",
                  kind, safe_name(reading));
}

bool foreign_check_bytes(MapReading *reading, Span bytes) {
    for (size_t i = 0; i < COUNT_OF(PICKLES); i++) {
        if (span_starts(bytes, PICKLES[i])) {
            foreign_blame_pickle(reading, false);
            return false;
        }
    }
    for (size_t i = 0; i < COUNT_OF(DOCUMENTS); i++) {
        if (span_starts(bytes, DOCUMENTS[i].magic))
            return REFUSE(reading, 0, "is %s", DOCUMENTS[i].what);
    }
    for (size_t i = 0; i < COUNT_OF(IMAGES); i++) {
        if (span_starts(bytes, IMAGES[i].magic))
            return refuse_image(reading, IMAGES[i].what);
    }
    return true;
}

/* A scenario begins with "version", its number, the first query's bucket, and a map's name. */
bool foreign_check_scenario(MapReading *reading, Span text) {
    Span words[4];
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (!span_next_word(&text, &words[i]))
            return true;
    }
    if (span_is(words[0], "version") && span_ends(words[3], ".map"))
        return REFUSE(reading, 0, "is a scenario: try 'fogpath scen'");
    return true;
}

/* A Netpbm image has its two characters to themselves, and the others are binary. */
static const char *image_kind(Span text) {
    for (size_t i = 0; i < COUNT_OF(LIKELY_IMAGES); i++) {
        const char *magic = LIKELY_IMAGES[i].magic;
        const bool confirmed = magic[0] == 'P' ? span_size(text) > 2 && char_is_blank(text.at[2])
                                               : magic[0] == '/' || span_has_nul(text);
        if (span_starts(text, magic) && confirmed)
            return LIKELY_IMAGES[i].what;
    }
    return NULL;
}

typedef struct {
    size_t numbers; /* in each entry */
    size_t odd;     /* how many of them all could not be cells */
} CoordinateList;

/* Whether the entries of a line are all "x y", or all "x y 0|1", as those before were. */
static bool continues_list(const SymbolLegend *legend, Span line, CoordinateList *list) {
    while (!span_empty(line)) {
        const Caption entry = caption_of(span_strip(span_take_cell(&line, ")]"), " ->"));
        if (!span_empty(line))
            line.at++; /* past the bracket */
        if (entry.pure && (entry.count == 0 || entry.labelled))
            continue;
        const bool flagged = entry.count == 3 && entry.values[2] >= 0 && entry.values[2] <= 1;
        if (!entry.pure || (entry.count != 2 && !flagged) ||
            (list->numbers != 0 && list->numbers != entry.count))
            return false;
        list->numbers = entry.count;
        for (size_t i = 0; i < entry.count; i++) {
            if (meaning_of(legend, symbol_of_number(entry.values[i])) == MEANS_NOTHING)
                list->odd++;
        }
    }
    return true;
}

/* The first line of a list with nothing but words round it, and perhaps a count above; or 0. */
static size_t coordinate_list_at(const SymbolLegend *legend, Lines text) {
    CoordinateList list = {0};
    size_t first = 0;
    for (Span line; lines_next(&text, &line);) {
        const bool heading = line_axis_order(line, false) != PAIRS_UNSTATED ||
                             (text.number == 1 && caption_of(line).count == 1);
        if (heading || line_kind(legend, line) != LINE_SIGNS)
            continue;
        if (!continues_list(legend, line, &list))
            return 0;
        first = first == 0 ? text.number : first;
    }
    return list.odd >= FEWEST_ODD_NUMBERS ? first : 0;
}

/* In "|_  |_|" a character is a floor and a passage at once. */
static bool is_underscore_maze(Span text) {
    return span_empty(span_strip(text, "_| .SGE\r\n")) && span_has_any(text, "|") &&
           span_has_any(text, "_");
}

bool foreign_check_text(MapReading *reading, Lines text) {
    const char *image = image_kind(text.rest);
    if (image != NULL)
        return refuse_image(reading, image);
    const Span front = span_trim(text.rest);
    if (span_starts(front, "<svg") || span_starts(front, "<?xml") ||
        span_starts(front, "<!DOCTYPE"))
        return REFUSE(
            reading, 0,
            "is an SVG image or a web page, not a map; name the file that it was made from");
    if (is_underscore_maze(text.rest))
        return REFUSE(
            reading, 0,
            "is a maze of _ and |, whose characters are not cells; draw it with +--+ or with #");
    const size_t line = coordinate_list_at(&reading->legend, text);
    if (line > 0 && !has_packed_rows(text.rest))
        return reading_refuse_cell_list(reading, line);
    return true;
}
