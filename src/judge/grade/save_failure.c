/* Saving a failure, so that it can be replayed. */
#include "judge/grade/save_failure.h"

#include "base/outfile.h"
#include "formats/save.h"

#include <string.h>

static Phrase file_in(const char *folder, const char *suffix) {
    Phrase path = {""};
    phrase_add(&path, "%s%s%ssmallest.%s", folder[0] == '-' ? "./" : "", folder,
               folder[0] == '\0' || folder[strlen(folder) - 1] == '/' ? "" : "/", suffix);
    return path;
}

bool may_save_failure(const char *folder, bool force, Error *error) {
    return outfile_may_write(file_in(folder, "txt").text, force, error) &&
           outfile_may_write(file_in(folder, "trace").text, force, error) &&
           outfile_may_write(file_in(folder, "map").text, force, error);
}

static bool maps_equal(const Map *a, const Map *b) {
    bool same = a->walls.width == b->walls.width && a->walls.height == b->walls.height &&
                point_equal(a->start, b->start) && point_equal(a->goal, b->goal) &&
                map_origin(a) == map_origin(b) && strcmp(a->rules, b->rules) == 0;
    for (Point at = {0, 0}; same && at.y < a->walls.height; at.y++) {
        for (at.x = 0; same && at.x < a->walls.width; at.x++)
            same = map_cell(a, at) == map_cell(b, at) &&
                   map_ground(a, at).price == map_ground(b, at).price &&
                   map_ground(a, at).highway == map_ground(b, at).highway;
    }
    return same;
}

static bool reads_back(const char *path, const Map *map) {
    const LoadOptions options = {0};
    Notice notice;
    Error unused;
    Map again = {0};
    MapList *list = map_list_open(&path, 1, &options, &unused);
    const bool same = list != NULL && map_list_count(list) == 1 &&
                      map_list_load(list, 0, &again, &notice, &unused) && maps_equal(map, &again);
    map_free(&again);
    if (list != NULL)
        map_list_close(list);
    return same;
}

static bool save_output(const char *path, bool force, FILE *output, Error *error) {
    OutFile file;
    if (!outfile_open(&file, path, force, error))
        return false;
    char bytes[BUFSIZ];
    rewind(output);
    for (size_t size; (size = fread(bytes, 1, sizeof bytes, output)) > 0;)
        fwrite(bytes, 1, size, file.stream);
    return outfile_commit(&file, error);
}

bool save_failure(const char *folder, bool force, const Exam *exam, const Attempt *attempt,
                  Phrase *command, Error *error) {
    const Map *map = &attempt->map;
    const Phrase trace = file_in(folder, "trace");
    Phrase shown = file_in(folder, "txt");
    OutFile file;
    if (!make_folder(folder, error) || !outfile_open(&file, shown.text, force, error))
        return false;
    shape_write(file.stream, &exam->shape, map);
    if (!outfile_commit(&file, error) || !save_output(trace.text, force, attempt->output, error))
        return false;
    if (!reads_back(shown.text, map)) {
        Notice unused;
        shown = file_in(folder, "map");
        if (!map_save(shown.text, force, map, map->format == MAP_VERTEX ? MAP_VERTEX : MAP_ASCII,
                      &unused, error))
            return false;
    }
    char spec[SPEC_TEXT_SIZE];
    spec_format(&exam->claim.spec, spec);
    const char *const words[] = {shown.text, "--replay", trace.text, "-a", spec};
    *command = (Phrase){"fogpath"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        phrase_add_argument(command, words[i]);
    return true;
}
