/* One file's content: which format it is in, and the grids that it holds. */
#include "formats/map_file.h"

static const char PICKLE[] =
    "a Python pickle, which is not safe to read; save it with numpy.save or json.dump";

static const struct {
    const char *magic, *what;
} FOREIGN[] = {
    {"\x80\x02", PICKLE},
    {"\x80\x03", PICKLE},
    {"\x80\x04", PICKLE},
    {"\x80\x05", PICKLE},
    {"(lp0\n", PICKLE},
    {"(lp1\n", PICKLE},
    {"(dp0\n", PICKLE},
    {"]q", PICKLE},
    {"}q", PICKLE},
    {"cnumpy", PICKLE},
    {"PK\x03\x04", "a zip archive, such as .npz or .xlsx; unpack it, or save the sheet as CSV"},
    {"\xd0\xcf\x11\xe0", "an Office document; save the sheet as CSV"},
    {"\x1f\x8b", "compressed; gunzip it first"},
    {"\x89PNG", "an image, not a map"},
    {"\xff\xd8\xff", "an image, not a map"},
    {"GIF8", "an image, not a map"},
    {"%PDF", "a PDF, not a map"},
    {"{\\rtf", "rich text; save it as plain text"},
};

static bool is_scenario(Span text) {
    Span words[3];
    return span_next_word(&text, &words[0]) && span_is(words[0], "version") &&
           span_next_word(&text, &words[1]) && span_next_word(&text, &words[2]) &&
           span_next_word(&text, &words[2]) && span_ends(words[2], ".map");
}

static bool decode(Reading *reading, Text *text) {
    for (size_t i = 0; i < COUNT_OF(FOREIGN); i++) {
        if (span_starts(text->bytes, FOREIGN[i].magic))
            return REFUSE(reading, 0, "is %s", FOREIGN[i].what);
    }
    if (!text_decode(text, reading->name, reading->error) ||
        !text_plain_spaces(text, reading->name, reading->error))
        return false;
    if (span_empty(span_trim(text->bytes)))
        return REFUSE(reading, 0, "the file is empty");
    if (span_has_nul(text->bytes))
        return REFUSE(reading, 0, "is binary data, not a map");
    return !is_scenario(text->bytes) || REFUSE(reading, 0, "is a scenario: try 'fogpath scen'");
}

/* Once for the whole file, since a legend at its top holds for every grid in it. */
static void take_own_legend(Reading *reading, MapFile *file) {
    Reading nameless = {.name = "", .legend = reading->legend, .notice = &file->legend_notice};
    own_legend_read(&nameless, (Lines){file->text.bytes, 0});
    file->legend = reading->legend = nameless.legend;
}

static bool choose_reader(Reading *reading, MapFile *file) {
    Lines text = {file->text.bytes, 0};
    const LoadOptions *options = reading->options;
    const bool detect = options->read_as == READ_AS_DETECTED && options->last_line == 0;
    bool split = true;
    if (detect && movingai_detect(text.rest)) {
        file->read = movingai_read;
    } else if (!lists_check_depth(reading, text)) {
        return false;
    } else if (options->read_as != READ_AS_VERTEX && lists_detect(reading, text.rest)) {
        file->read = lists_read;
        take_own_legend(reading, file);
        split = lists_split(reading, &text, &file->pieces);
    } else if (options->read_as == READ_AS_VERTEX ||
               (detect && vertex_detect(reading, text.rest))) {
        file->read = vertex_read;
    } else {
        file->read = matrix_read;
        take_own_legend(reading, file);
        split = matrix_split(reading, &text, &file->pieces);
    }
    if (!split || !pieces_cut(&file->pieces, &text, text.rest.end))
        return REFUSE_MEMORY(reading);
    file->count = file->pieces.count;
    return true;
}

bool map_file_examine(MapFile *file, const char *name, const LoadOptions *options, Error *error) {
    Notice unheard = {""}; /* reading a grid says it again */
    Reading reading = {.name = name, .options = options, .notice = &unheard, .error = error};
    if (!symbol_legend_parse(&reading.legend, options->legend, error))
        return false;
    file->legend = reading.legend;
    if (npy_detect(file->text.bytes))
        return npy_count(&reading, file->text.bytes, &file->count);
    return decode(&reading, &file->text) && choose_reader(&reading, file);
}

bool map_file_read(const MapFile *file, size_t index, const char *name, const LoadOptions *options,
                   Map *map, Notice *notice, Error *error) {
    *map = (Map){0};
    notice->text[0] = '\0';
    Reading reading = {name, options, file->legend, map, notice, error};
    if (file->legend_notice.text[0] != '\0')
        ASSUME(&reading, "%s", file->legend_notice.text);
    const bool ok =
        (file->read != NULL ? file->read(&reading, file->pieces.items[index])
                            : npy_read(&reading, file->text.bytes, index)) &&
        (options->walls == WALLS_AS_WRITTEN ||
         map_set_walls_known(map, options->walls == WALLS_KNOWN) || REFUSE_MEMORY(&reading));
    if (!ok) {
        map_free(map);
        notice->text[0] = '\0';
    }
    return ok;
}

void map_file_close(MapFile *file) {
    text_close(&file->text);
    memory_free(file->pieces.items);
    *file = (MapFile){0};
}
