/* fogpath convert: maps from any format into one that fogpath writes. */
#include "base/outfile.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "formats/folder.h"
#include "formats/save.h"
#include "formats/text/span.h"

#include <search.h>
#include <string.h>

enum { FILE_NAME_SIZE = 256 };

static const Flag FLAGS[] = {
    {"to", 0, "ascii|vertex|movingai", "the format to write"}, /* in the order of MapFormat */
    {"output", 'o', "FILE", "where to write; for several maps, a folder"},
    {"force", 'f', NULL, "replace files that exist"},
    {0},
};

typedef struct {
    MapFormat format;
    const char *output;
    bool into_folder, force;

    /* This is a tsearch() tree of the paths written so far. With it, not even --force lets one map
     * replace another. */
    void *written;
} Conversion;

/* Names the file that a map is written to: "worlds/a.json#3" becomes "a-3.txt". */
static void name_file(const char *map, MapFormat format, char name[FILE_NAME_SIZE]) {
    const char *slash = strrchr(map, '/');
    const char *base = slash != NULL ? slash + 1 : map;
    const char *hash = strrchr(base, '#');
    const char *dot = strrchr(base, '.');
    Span stem = span_of(base);
    if (dot != NULL)
        stem.end = dot;
    else if (hash != NULL)
        stem.end = hash;
    const bool numbered = hash != NULL && hash >= stem.end;
    if (span_is(stem, "-"))
        stem = span_of("input");
    snprintf(name, FILE_NAME_SIZE, "%.*s%s%s.%s", (int)span_size(stem), stem.at,
             numbered ? "-" : "", numbered ? hash + 1 : "", format == MAP_MOVINGAI ? "map" : "txt");
}

static int compare_paths(const void *a, const void *b) {
    return strcmp(a, b);
}

static bool save_in_folder(Conversion *conversion, const Map *map, Notice *notice, Error *error) {
    char name[FILE_NAME_SIZE];
    name_file(map->name, conversion->format, name);
    char *path = folder_join(conversion->output, name);
    if (path == NULL)
        return FAIL_MEMORY(error);
    if (tfind(path, &conversion->written, compare_paths) != NULL) {
        free(path);
        return FAIL_AT(error, map->name, 0, "another map has already become %s", name);
    }
    if (tsearch(path, &conversion->written, compare_paths) == NULL) {
        free(path);
        return FAIL_MEMORY(error);
    }
    return make_folder(conversion->output, error) &&
           map_save(path, conversion->force, map, conversion->format, notice, error);
}

static void forget_written(Conversion *conversion) {
    while (conversion->written != NULL) {
        char *path = *(char **)conversion->written;
        tdelete(path, &conversion->written, compare_paths);
        free(path);
    }
}

static ExitStatus convert_one(Conversion *conversion, const MapList *maps, size_t index) {
    Map map;
    if (!inputs_load(maps, index, &map))
        return STATUS_ERROR;
    Notice notice;
    Error error;
    const bool ok = conversion->into_folder ? save_in_folder(conversion, &map, &notice, &error)
                                            : map_save(conversion->output, conversion->force, &map,
                                                       conversion->format, &notice, &error);
    map_free(&map);
    if (!ok) /* main() reports a failure of standard output */
        return ferror(stdout) ? STATUS_ERROR : say_error(&error);
    say_notice(&notice);
    return STATUS_OK;
}

static ExitStatus convert(const Args *args) {
    Error error;
    int format = -1;
    if (!args_choice(args, "to", &format, &error))
        return say_usage(args->command, "%s", error.text);
    if (args->operand_count == 0 || format < 0)
        return say_usage(args->command, "name a map, and a format: --to %s", FLAGS[0].value);
    MapList *maps = inputs_open(args, 0, args->operand_count, &error);
    if (maps == NULL)
        return say_usage(args->command, "%s", error.text);

    const size_t count = map_list_count(maps);
    const char *output = args_has(args, "output") ? args_text(args, "output") : "-";
    Conversion conversion = {.format = (MapFormat)format,
                             .output = output,
                             .into_folder = count > 1 || span_ends(span_of(output), "/") ||
                                            path_is_kind(output, S_IFDIR),
                             .force = args_has(args, "force")};
    ExitStatus status = STATUS_OK;
    if (count > 1 && strcmp(output, "-") == 0) {
        status =
            say_usage(args->command,
                      "%zu maps need a folder, -o DIR; FILE#2 picks one grid of a file", count);
    } else {
        for (size_t i = 0; i < count; i++)
            status = worse_status(status, convert_one(&conversion, maps, i));
    }
    forget_written(&conversion);
    map_list_close(maps);
    return status;
}

const Command convert_command = {
    .name = "convert",
    .operands = "MAP...",
    .summary = "Write maps in another format.",
    .details = "Without -o, one map goes to standard output. A notice says what the format\n"
               "cannot hold. To see how a file is read, convert it to ascii.\n",
    .example = "fogpath convert maze.csv --to vertex -o maze.txt",
    .flags = FLAGS,
    .groups = GROUP_MAP,
    .handler = convert,
};
