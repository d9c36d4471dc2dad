/* What the command line of fogpath grade asks for. */
#include "cli/grade/setup.h"

#include "base/parse.h"
#include "cli/inputs.h"
#include "cli/messages.h"

#include <string.h>

enum { USUAL_COUNT = 50, MOST_COUNT = 1000000, USUAL_TIMEOUT = 10, LONGEST_TIMEOUT = 86400 };

/* Writes the name of --as plainly: any "../" first, and no "./" or "//". */
static bool read_map_name(const char *text, Phrase *name, Error *error) {
    if (text[0] == '/')
        return FAIL(error,
                    "--as takes a name that starts from the program's folder, since no file "
                    "of yours is touched; change '%s' in the program to such a name",
                    text);
    bool has_descended = false, ends_in_name = false;
    for (const char *rest = text; *rest != '\0'; rest += strspn(rest, "/")) {
        const int length = (int)strcspn(rest, "/");
        const bool stays = length == 1 && rest[0] == '.';
        const bool climbs = length == 2 && strncmp(rest, "..", 2) == 0;
        if (climbs && has_descended)
            return FAIL(error, "--as takes '..' only at the start of a name, not as in '%s'", text);
        if (!stays)
            phrase_add(name, "%s%.*s", name->text[0] != '\0' ? "/" : "", length, rest);
        if (!stays && !climbs)
            has_descended = true;
        rest += length;
        ends_in_name = !stays && !climbs && *rest == '\0';
    }
    return ends_in_name || FAIL(error, "--as takes the name of a file, not '%s'", text);
}

static bool mentions_submission(const Invocation *invocation) {
    for (size_t i = 0; i < invocation->word_count; i++) {
        if (strstr(invocation->words[i], "{submission}") != NULL)
            return true;
    }
    return invocation->build != NULL && strstr(invocation->build, "{submission}") != NULL;
}

static bool read_invocation(const Args *args, GradeSetup *setup, Error *error) {
    if (args->dashes_at >= args->operand_count)
        return FAIL(error, "give the program's command after --");
    Invocation *invocation = &setup->exam.invocation;
    *invocation = (Invocation){.words = args->operands + args->dashes_at,
                               .word_count = args->operand_count - args->dashes_at,
                               .input = args_text(args, "input"),
                               .build = args_text(args, "build")};
    if (!args_has(args, "each") && mentions_submission(invocation))
        return FAIL(error, "{submission} needs a folder of submissions, from --each");
    if (!args_has(args, "as"))
        return true;
    invocation->map_name = setup->map_name.text;
    return read_map_name(args_text(args, "as"), &setup->map_name, error);
}

bool setup_read_options(const Args *args, GradeSetup *setup, Error *error) {
    Exam *exam = &setup->exam;
    Syllabus *syllabus = &setup->syllabus;
    if (!read_invocation(args, setup, error))
        return false;
    if (!args_has(args, "algorithm"))
        return FAIL(error, "name the program's algorithm with -a, before the --");
    if (args_has(args, "costs") && !args_has(args, "like") && args->dashes_at == 0)
        return FAIL(error, "--costs prices the symbols of a MAP, or of the file of --like");
    exam->timeout = USUAL_TIMEOUT;
    exam->ignores_ending = args_has(args, "any-ending");
    syllabus->random_count = args->dashes_at == 0 ? USUAL_COUNT : 0;
    syllabus->seed = 1;
    syllabus->only_square = args_has(args, "square");
    setup->each = args_text(args, "each");
    setup->output = args_text(args, "output");
    setup->force = args_has(args, "force");
    int format = GRADE_AS_TEXT;
    if (!args_spec_for_map(args, NULL, &exam->claim.spec, error) ||
        !args_whole(args, "count", 0, MOST_COUNT, &syllabus->random_count, error) ||
        !args_whole(args, "seed", 0, UINT64_MAX, &syllabus->seed, error) ||
        !args_real(args, "timeout", 0.01, LONGEST_TIMEOUT, &exam->timeout, error) ||
        !args_choice(args, "format", &format, error) || !jobs_read(args, &setup->jobs, error))
        return false;
    setup->format = (GradeFormat)format;
    setup->jobs.label = "grade";
    exam->threads = setup->jobs.threads;
    exam->warden = &setup->warden;
    exam->is_cancelled = jobs_interrupted;
    return true;
}

static Point usual_size(const MapShape *shape) {
    if (shape->format != MAP_VERTEX)
        return (Point){21, 21};
    return shape->square ? (Point){20, 20} : (Point){20, 10};
}

static bool read_size(const Args *args, MapShape *shape, Error *error) {
    const char *text = args_text(args, "size");
    Point *size = &shape->size;
    shape->fixed_size = args_has(args, "fixed-size");
    *size = usual_size(shape);
    if (shape->fixed_size && shape->pattern != NULL)
        *size = (Point){pattern_map(shape->pattern)->walls.width,
                        pattern_map(shape->pattern)->walls.height};
    if (text == NULL && shape->fixed_size && shape->pattern == NULL)
        return FAIL(error, "--fixed-size needs a size, from --size or --like");
    if (text != NULL &&
        (!parse_pair(text, 'x', &size->x, &size->y) || size->x < 1 || size->y < 1 ||
         size->x > GRID_MAX_SIDE || size->y > GRID_MAX_SIDE || size->x * size->y < 2))
        return FAIL(error, "--size takes WxH, from 2x1 to %dx%d, not '%s'", GRID_MAX_SIDE,
                    GRID_MAX_SIDE, text);
    if (!shape->square || size->x == size->y)
        return true;
    if (args_has(args, "square"))
        return FAIL(error, "--square cannot go with a size of %dx%d", size->x, size->y);
    return FAIL(error, "--size must be square for maps like this file");
}

/* Opens the file of --like. Where it has no endpoints, those that a reader would assume are of no
 * interest. */
static Pattern *open_pattern(const Args *args, const char *like, Error *error) {
    LoadOptions options;
    Notice notice = {""};
    Pattern *pattern =
        inputs_options(args, &options, error) ? pattern_open(like, &options, &notice, error) : NULL;
    if (pattern != NULL && !pattern_has_endpoints(pattern)) {
        pattern_close(pattern);
        options.any_endpoints = true;
        notice = (Notice){""};
        pattern = pattern_open(like, &options, &notice, error);
        notice_add(&notice, like, "it has no endpoints, so maps run from top left to bottom right");
    }
    if (pattern != NULL)
        say_notice(&notice);
    return pattern;
}

/* Gives the maps all the habits of the file of --like that its program may rely on. */
static bool imitate(const Args *args, const char *like, GradeSetup *setup, Error *error) {
    setup->pattern = open_pattern(args, like, error);
    const Pattern *pattern = setup->pattern;
    if (pattern == NULL)
        return false;
    MapShape *shape = &setup->exam.shape;
    *shape = (MapShape){.format = pattern_map(pattern)->format,
                        .pattern = pattern,
                        .corner_to_corner = !pattern_has_endpoints(pattern),
                        .walled = pattern_has_outer_wall(pattern),
                        .model = pattern_map(pattern)};
    shape->square =
        !args_has(args, "fixed-size") && (shape->corner_to_corner || pattern_needs_square(pattern));
    if (!shape->corner_to_corner && pattern_is_berkeley(pattern)) {
        shape->goal_at_bottom_left = true;
        shape->solvable_by = &setup->exam.claim.spec;
        say("%s: as Berkeley's Pac-Man expects, every map has a path, to a goal at the bottom left",
            like);
    }
    const char *dot = strrchr(like, '.');
    if (dot != NULL && strpbrk(dot, "/#") == NULL)
        setup->exam.suffix = dot;
    return true;
}

static bool read_shape(const Args *args, GradeSetup *setup, Error *error) {
    Exam *exam = &setup->exam;
    const char *like = args_text(args, "like");
    exam->suffix = ".txt";
    exam->shape.format = exam->claim.spec.algorithm->world->on_vertices ? MAP_VERTEX : MAP_ASCII;
    if (like != NULL && !imitate(args, like, setup, error))
        return false;
    if (args_has(args, "square"))
        exam->shape.square = true;
    if (args_has(args, "solvable"))
        exam->shape.solvable_by = &exam->claim.spec;
    return read_size(args, &exam->shape, error);
}

/* Unless there is a file to imitate, our own maps take after the first of those named. */
static bool open_given_maps(const Args *args, GradeSetup *setup, Error *error) {
    Syllabus *syllabus = &setup->syllabus;
    syllabus->given = inputs_open(args, 0, args->dashes_at, error);
    if (syllabus->given == NULL)
        return false;
    syllabus->given_count = map_list_count(syllabus->given);
    if (setup->pattern != NULL || syllabus->given_count == 0)
        return true;
    Notice unused; /* it is said when the map has its turn */
    setup->exam.shape.model = &setup->first_given;
    return map_list_load(syllabus->given, 0, &setup->first_given, &unused, error);
}

/* Which lines of the rubric apply may depend on the maps' rules, so it waits for the first map. */
static bool read_rubric(const Args *args, GradeSetup *setup, Error *error) {
    const Syllabus *syllabus = &setup->syllabus;
    MapChoice choice = MAP_IS_LEFT_OUT;
    for (size_t i = 0; choice == MAP_IS_LEFT_OUT && i < syllabus_count(syllabus); i++) {
        Map map;
        Notice unused;
        choice = syllabus_map(syllabus, &setup->exam.shape, i, &map, &unused, error);
        if (choice == MAP_IS_SET)
            setup->rubric = rubric_default(&setup->exam.claim.spec, &map);
        map_free(&map);
    }
    if (choice == MAP_IS_REFUSED)
        return false;
    if (choice == MAP_IS_LEFT_OUT)
        return FAIL(error, "there is no map to try%s",
                    syllabus->given_count > 0 ? ": --square or --solvable leaves them all out"
                                              : "");
    return !args_has(args, "rubric") ||
           rubric_parse(args_text(args, "rubric"), &setup->rubric, error);
}

/* Maps that are named take the place of ours, unless a count asks for those too. */
bool setup_read_maps(const Args *args, GradeSetup *setup, Error *error) {
    const bool names_maps = args->dashes_at > 0;
    if (!read_shape(args, setup, error) || (names_maps && !open_given_maps(args, setup, error)))
        return false;
    const bool wants_ours = !names_maps || setup->syllabus.random_count > 0;
    if (wants_ours && !syllabus_add_edge_cases(&setup->syllabus, &setup->exam.shape))
        return FAIL_MEMORY(error);
    return read_rubric(args, setup, error);
}

void setup_free(GradeSetup *setup) {
    map_free(&setup->first_given);
    if (setup->syllabus.given != NULL)
        map_list_close(setup->syllabus.given);
    pattern_close(setup->pattern);
}
