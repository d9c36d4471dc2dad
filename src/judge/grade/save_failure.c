/* Saving a failure, so that it can be replayed. */
#include "judge/grade/save_failure.h"

#include "base/outfile.h"
#include "formats/save.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { FILE_AS_GIVEN, FILE_OF_TRACE, FILE_IN_OUR_FORMAT };

Phrase failure_file(const char *folder, size_t index) {
    static const char *const suffixes[FAILURE_FILE_COUNT] = {
        [FILE_AS_GIVEN] = "txt", [FILE_OF_TRACE] = "trace", [FILE_IN_OUR_FORMAT] = "map"};
    Phrase path = {""};
    if (folder[0] == '-')
        phrase_add(&path, "./"); /* so that it is not taken for an option */
    const bool needs_slash = folder[0] != '\0' && folder[strlen(folder) - 1] != '/';
    phrase_add(&path, "%s%ssmallest.%s", folder, needs_slash ? "/" : "", suffixes[index]);
    return path;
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

static bool remove_old_failure(const char *folder, Error *error) {
    for (size_t i = 0; i < FAILURE_FILE_COUNT; i++) {
        const Phrase path = failure_file(folder, i);
        if (unlink(path.text) != 0 && errno != ENOENT)
            return FAIL_AT(error, path.text, 0, "cannot remove: %s", strerror(errno));
    }
    return true;
}

bool save_failure(const char *folder, bool force, const Exam *exam, const Attempt *attempt,
                  Error *error) {
    if (force && !remove_old_failure(folder, error))
        return false;
    if (attempt == NULL)
        return true;
    const Map *map = &attempt->map;
    const Phrase as_given = failure_file(folder, FILE_AS_GIVEN);
    OutFile file;
    if (!make_folder(folder, error) || !outfile_open(&file, as_given.text, force, error))
        return false;
    shape_write(file.stream, &exam->shape, map);
    if (!outfile_commit(&file, error) ||
        !save_output(failure_file(folder, FILE_OF_TRACE).text, force, attempt->output, error))
        return false;
    if (reads_back(as_given.text, map))
        return true;
    Notice unused;
    return map_save(failure_file(folder, FILE_IN_OUR_FORMAT).text, force, map,
                    map->format == MAP_VERTEX ? MAP_VERTEX : MAP_ASCII, &unused, error);
}

Phrase replay_command(const char *folder, const char *shown_as, const Exam *exam) {
    const bool has_ours = access(failure_file(folder, FILE_IN_OUR_FORMAT).text, F_OK) == 0;
    const Phrase map = failure_file(shown_as, has_ours ? FILE_IN_OUR_FORMAT : FILE_AS_GIVEN);
    const Phrase trace = failure_file(shown_as, FILE_OF_TRACE);
    char spec[SPEC_TEXT_SIZE];
    spec_format(&exam->claim.spec, spec);
    const char *const words[] = {map.text, "--replay", trace.text, "-a", spec};
    Phrase command = {"fogpath"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        phrase_add_argument(&command, words[i]);
    return command;
}
