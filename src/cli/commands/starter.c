/* fogpath starter: prints a skeleton of a planner for grade to try. */
#include "base/parse.h"
#include "cli/args.h"
#include "cli/grade/starters.h"
#include "cli/messages.h"

#define STARTER_LANGUAGES "python|java|cpp|c"

/* These are in the order of the languages. */
static const Starter *const STARTERS[] = {&STARTER_IN_PYTHON, &STARTER_IN_JAVA, &STARTER_IN_CPP,
                                          &STARTER_IN_C};

static ExitStatus handle(const Args *args) {
    if (args->operand_count != 1)
        return say_usage(args->command, "name one language: python, java, cpp or c");
    int language = 0;
    Error error;
    if (!parse_choice("starter", args->operands[0], STARTER_LANGUAGES, &language, &error))
        return say_usage(args->command, "%s", error.text);
    const Starter *starter = STARTERS[language];
    for (size_t i = 0; i < MOST_STARTER_PARTS && starter->parts[i] != NULL; i++)
        fputs(starter->parts[i], stdout);
    return STATUS_OK;
}

const Command starter_command = {
    .name = "starter",
    .operands = STARTER_LANGUAGES,
    .summary = "Print a skeleton for your own planner.",
    .details = "It reads the maps that 'fogpath grade' gives it, and has the two prints that\n"
               "are judged. The search is left to you.\n",
    .example = "fogpath starter python > planner.py",
    .is_new = true,
    .handler = handle,
};
