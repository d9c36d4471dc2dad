/* Picks the command, parses its options, and makes sure that its output arrived. */
#include "config.h"

#include "base/process.h"
#include "cli/commands.h"
#include "cli/help/completion.h"
#include "cli/help/help.h"
#include "cli/inputs.h"
#include "cli/messages.h"

#include <errno.h>
#include <string.h>

static bool is_a_map(const Args *args, size_t operand) {
    if (strcmp(args->operands[operand], "-") == 0)
        return true; /* standard input can be read only once */
    Error error;
    Notice notice;
    Map map = {0};
    MapList *maps = inputs_open(args, operand, 1, &error);
    const bool loads = maps != NULL && map_list_load(maps, 0, &map, &notice, &error);
    if (loads)
        map_free(&map);
    map_list_close(maps);
    return loads;
}

/* Says whether the words are good arguments for the screen, with a map for each operand. Before
 * there was a command grade, `fogpath grade` opened a map of that name, and it still does. */
static bool suit_the_screen(size_t count, char *const *words) {
    Args args;
    Error error;
    bool suit = args_parse(command_at(0), count, words, &args, &error);
    for (size_t i = 0; suit && i < args.operand_count; i++)
        suit = is_a_map(&args, i);
    args_free(&args);
    return suit;
}

static ExitStatus dispatch(const Command *command, size_t count, char *const *words) {
    Args args;
    Error error;
    ExitStatus status = STATUS_OK;
    if (!args_parse(command, count, words, &args, &error))
        status = say_usage(command, "%s", error.text);
    else if (args_has(&args, "help"))
        help_for_command(stdout, command);
    else if (args_has(&args, "version"))
        puts(PACKAGE_STRING);
    else
        status = command->handler(&args);
    args_free(&args);
    return status;
}

/* A full disk or a closed pipe must not pass for success. A reader that left early, such as
 * head(1), needs no message. */
static ExitStatus finish_output(ExitStatus status) {
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    if (errno != EPIPE)
        say("standard output: cannot write: %s", strerror(errno));
    return STATUS_ERROR;
}

/* `words` follow the program's name. */
static ExitStatus obey(size_t count, char *const *words) {
    const char *first = count > 0 ? words[0] : "";
    if (strcmp(first, "help") == 0) {
        help_for_topic(stdout, count > 1 ? words[1] : "");
        return STATUS_OK;
    }
    if (strcmp(first, "--complete") == 0) {
        complete_words(count - 1, words + 1);
        return STATUS_OK;
    }
    const Command *named = command_find(first);
    if (named == NULL || (named->is_new && suit_the_screen(count, words)))
        return dispatch(command_at(0), count, words);
    return dispatch(named, count - 1, words + 1);
}

int main(int argc, char **argv) {
    process_prepare();
    const size_t count = argc > 1 ? (size_t)argc - 1 : 0;
    return (int)finish_output(obey(count, argv + 1));
}
