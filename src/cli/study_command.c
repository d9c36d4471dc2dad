/* The command that a study records. */
#include "cli/study_command.h"

#include "cli/messages.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Every saved row repeats the command, so a list of names longer than this is written shortly. */
enum { LONGEST_LIST = 400 };

/* These options change where results go and how soon, but not what they are. */
static const char UNRECORDED[] = "shard|jobs|format|fragment|per-map|output|force";

/* Says whether a shell would take the name as it stands, without quotes. */
static bool is_plain(const char *name) {
    Phrase quoted = {""};
    phrase_add_argument(&quoted, name);
    return quoted.text[1] != '\'';
}

/* Says whether every name starts with so many characters of `start`, and then has the ending. */
static bool all_have(const char *const *names, size_t count, const char *start, size_t start_length,
                     const char *ending) {
    for (size_t i = 0; i < count; i++) {
        const size_t length = strlen(names[i]);
        if (length < start_length + strlen(ending) || strncmp(names[i], start, start_length) != 0 ||
            strcmp(names[i] + length - strlen(ending), ending) != 0)
            return false;
    }
    return true;
}

/* Plain names that differ only in the middle: the first `start_length` characters and the ending
 * are the same in all. */
typedef struct {
    const char *const *names;
    size_t count, start_length;
    const char *ending;
} NameFamily;

static NameFamily family_of(const char *const *names, size_t count) {
    const char *first = names[0];
    size_t start_length = strlen(first);
    while (!all_have(names, count, first, start_length, ""))
        start_length--;
    const char *ending = first + start_length;
    while (!all_have(names, count, first, start_length, ending))
        ending++;
    return (NameFamily){names, count, start_length, ending};
}

static Phrase middle_of(const NameFamily *family, size_t index) {
    const char *rest = family->names[index] + family->start_length;
    Phrase middle = {""};
    phrase_add(&middle, "%.*s", (int)(strlen(rest) - strlen(family->ending)), rest);
    return middle;
}

/* Adds the names with what they share written only once: $(printf 'maps/dfs-%s.txt ' 01 02 03).
 * A shell makes just those names of it, in that order. */
static void add_middles(Phrase *command, const NameFamily *family) {
    phrase_add(command, " $(printf '%.*s%%s%s '", (int)family->start_length, family->names[0],
               family->ending);
    for (size_t i = 0; i < family->count; i++)
        phrase_add_argument(command, middle_of(family, i).text);
    phrase_add(command, ")");
}

/* Says whether the middles are the numbers from `least` on, each once and in any order, with zeros
 * in front of those that have fewer than `width` digits. */
static bool counts_from(const NameFamily *family, uint64_t least, int width) {
    bool *seen = calloc(family->count, sizeof *seen);
    bool ok = seen != NULL;
    for (size_t i = 0; ok && i < family->count; i++) {
        const Phrase middle = middle_of(family, i);
        const uint64_t number = strtoull(middle.text, NULL, 10);
        Phrase padded = {""};
        phrase_add(&padded, "%0*" PRIu64, width, number);
        const uint64_t place = number - least;
        ok = strcmp(padded.text, middle.text) == 0 && place < family->count && !seen[place];
        if (ok)
            seen[place] = true;
    }
    free(seen);
    return ok;
}

/* Adds names that are numbered without a gap: $(printf 'maps/dfs-%02d.txt ' $(seq 1 2000)). They
 * come back in the order of their numbers. For any other names it returns false. */
static bool add_range(Phrase *command, const NameFamily *family) {
    uint64_t least = UINT64_MAX;
    int width = 0;
    for (size_t i = 0; i < family->count; i++) {
        const Phrase middle = middle_of(family, i);
        const uint64_t number = strtoull(middle.text, NULL, 10);
        if (number < least) {
            least = number;
            width = (int)strlen(middle.text);
        }
    }
    if (least > INT32_MAX || !counts_from(family, least, width))
        return false;
    phrase_add(command, " $(printf '%.*s%%0%dd%s ' $(seq %" PRIu64 " %" PRIu64 "))",
               (int)family->start_length, family->names[0], width, family->ending, least,
               least + family->count - 1);
    return true;
}

static bool is_cut_short(const Phrase *phrase) {
    return strlen(phrase->text) + 1 == sizeof phrase->text;
}

/* A range is shorter than the middles, but loses their order, so it is used only if it must be. */
static void add_names_shortly(Phrase *command, const char *const *names, size_t count) {
    const NameFamily family = family_of(names, count);
    Phrase in_order = *command;
    add_middles(&in_order, &family);
    if (is_cut_short(&in_order) && add_range(command, &family))
        return;
    *command = in_order;
}

static void add_files(Phrase *command, const char *const *names, size_t count) {
    size_t length = 0;
    bool all_plain = true, some_like_options = false;
    for (size_t i = 0; i < count; i++) {
        length += strlen(names[i]) + 1;
        if (!is_plain(names[i]))
            all_plain = false;
        if (names[i][0] == '-' && names[i][1] != '\0')
            some_like_options = true;
    }
    if (some_like_options) {
        phrase_add(command, " --");
    } else if (all_plain && length > LONGEST_LIST) {
        add_names_shortly(command, names, count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        phrase_add_argument(command, names[i]);
}

static void add_option(Phrase *command, const Given *given) {
    if (given->flag.letter == 'a')
        phrase_add(command, " -a");
    else
        phrase_add(command, " --%s", given->flag.name);
    if (given->value != NULL)
        phrase_add_argument(command, given->value);
}

Phrase study_command(const Args *args, size_t first_file) {
    Phrase command = {"fogpath "};
    phrase_add(&command, "%s", args->command->name);
    for (size_t i = 0; i < first_file; i++)
        phrase_add_argument(&command, args->operands[i]);
    for (size_t i = 0; i < args->given_count; i++) {
        if (!is_listed(args->given[i].flag.name, UNRECORDED))
            add_option(&command, &args->given[i]);
    }
    add_files(&command, args->operands + first_file, args->operand_count - first_file);
    if (is_cut_short(&command))
        say("the recorded command is cut short; to record all the files, name their folder");
    return command;
}
