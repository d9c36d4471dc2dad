/* The command that a study records. */
#include "cli/study_command.h"

#include "cli/messages.h"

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

/* Adds plain names, with the start and the ending that they all share written only once:
 * $(printf 'maps/dfs-%s.txt ' 01 02 03). A shell makes just those names of it, in that order. */
static void add_names_shortly(Phrase *command, const char *const *names, size_t count) {
    const char *first = names[0];
    size_t start_length = strlen(first);
    while (!all_have(names, count, first, start_length, ""))
        start_length--;
    const char *ending = first + start_length;
    while (!all_have(names, count, first, start_length, ending))
        ending++;

    phrase_add(command, " $(printf '%.*s%%s%s '", (int)start_length, first, ending);
    for (size_t i = 0; i < count; i++) {
        Phrase middle = {""};
        const size_t length = strlen(names[i]) - start_length - strlen(ending);
        phrase_add(&middle, "%.*s", (int)length, names[i] + start_length);
        phrase_add_argument(command, middle.text);
    }
    phrase_add(command, ")");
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
    if (strlen(command.text) + 1 == sizeof command.text)
        say("the recorded command is cut short; to record all the files, name their folder");
    return command;
}
