/* The command that a study records. */
#include "cli/study_command.h"

#include "cli/messages.h"

#include <glob.h>
#include <string.h>

/* Every saved row repeats the command, so a longer list of names is folded into patterns. */
enum { LONGEST_LIST = 400, FEWEST_FOLDED = 3 };

typedef struct {
    const char *const *at;
    size_t count;
} Names;

static bool is_among(const Flag *flags, const Flag *flag) {
    while (flags->name != NULL && strcmp(flags->name, flag->name) != 0)
        flags++;
    return flags->name != NULL;
}

static bool is_full(const Phrase *phrase) {
    return strlen(phrase->text) + 1 == sizeof phrase->text;
}

/* NAME*ENDING, from the first `length` characters of a name and its last `ending`. */
static Phrase pattern_of(const char *name, size_t length, size_t ending) {
    Phrase pattern = {""};
    phrase_add(&pattern, "%.*s*%s", (int)length, name, name + strlen(name) - ending);
    return pattern;
}

static int by_name(const void *name, const void *path) {
    return strcmp(name, *(const char *const *)path);
}

/* How many files the pattern matches, if they are just the first so many names; otherwise 0. A
 * shell sorts them by its language, so any order will do, but no name may come twice. */
static size_t count_covered(const char *pattern, Names names) {
    glob_t found = {0};
    size_t count = glob(pattern, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
    bool *seen = count <= names.count ? calloc(count + 1, sizeof *seen) : NULL;
    for (size_t i = 0; i < count; i++) {
        char **match = seen != NULL ? bsearch(names.at[i], found.gl_pathv, count,
                                              sizeof *found.gl_pathv, by_name)
                                    : NULL;
        if (match == NULL || seen[match - found.gl_pathv])
            count = 0;
        else
            seen[match - found.gl_pathv] = true;
    }
    free(seen);
    globfree(&found);
    return count;
}

static size_t shared_start(Names names) {
    size_t length = strlen(names.at[0]);
    for (size_t i = 1; i < names.count; i++) {
        while (strncmp(names.at[0], names.at[i], length) != 0)
            length--;
    }
    return length;
}

/* A pattern of what a shell would take literally needs no quotes, and means the same to glob(). */
static bool is_plain(const char *name) {
    Phrase quoted = {""};
    phrase_add_argument(&quoted, name);
    return quoted.text[1] != '\'';
}

/* The first names, as far as they begin with the same `length` characters. */
static Names run_of(Names names, size_t length) {
    Names run = {names.at, 1};
    while (run.count < names.count && strncmp(names.at[0], names.at[run.count], length) == 0)
        run.count++;
    return run;
}

/* Adds a pattern for as many of the first names as it can, or else the first. Returns how many.
 * A pattern has all that its names share, so that few files that come later can match it. */
static size_t add_some(Phrase *command, Names names) {
    const char *name = names.at[0];
    const char *slash = strrchr(name, '/');
    const char *base = slash != NULL ? slash + 1 : name;
    const size_t ending = strrchr(base, '.') != NULL ? strlen(strrchr(base, '.')) : 0;
    Names run = run_of(names, (size_t)(base - name));
    while (is_plain(name) && run.count >= FEWEST_FOLDED &&
           shared_start(run) + ending <= strlen(name)) {
        const size_t length = shared_start(run);
        const Phrase pattern = pattern_of(name, length, ending);
        const size_t count = count_covered(pattern.text, run);
        if (count >= FEWEST_FOLDED) {
            phrase_add(command, " %s", pattern.text);
            return count;
        }
        if (name[length] == '\0')
            break;
        run = run_of(run, length + 1);
    }
    phrase_add_argument(command, name);
    return 1;
}

static void add_files(Phrase *command, Names names) {
    size_t length = 0;
    bool like_options = false;
    for (size_t i = 0; i < names.count; i++) {
        length += strlen(names.at[i]) + 1;
        like_options |= names.at[i][0] == '-' && names.at[i][1] != '\0';
    }
    if (like_options)
        phrase_add(command, " --");
    for (size_t i = 0; i < names.count && !is_full(command);) {
        if (length > LONGEST_LIST)
            i += add_some(command, (Names){names.at + i, names.count - i});
        else
            phrase_add_argument(command, names.at[i++]);
    }
}

Phrase study_command(const Args *args, size_t first_file, const Flag *ignored) {
    Phrase command = {"fogpath "};
    phrase_add(&command, "%s", args->command->name);
    for (size_t i = 0; i < first_file; i++)
        phrase_add_argument(&command, args->operands[i]);
    for (const Given *given = args->given; given < args->given + args->given_count; given++) {
        if (is_among(ignored, &given->flag))
            continue;
        phrase_add(&command, given->flag.letter == 'a' ? " -a" : " --%s", given->flag.name);
        if (given->value != NULL)
            phrase_add_argument(&command, given->value);
    }
    add_files(&command, (Names){args->operands + first_file, args->operand_count - first_file});
    if (is_full(&command))
        say("the recorded command is cut short; to record all the files, name their folder");
    return command;
}
