/* What --help prints. A test holds each help to 45 lines of 80 columns. */
#include "cli/help/help.h"

#include "base/escape.h"
#include "base/phrase.h"
#include "cli/commands.h"
#include "search/algorithms.h"

#include <string.h>

enum { HELP_COLUMN = 30, LIST_COLUMN = 13, LINE_COLUMNS = 80 };

/* Prints text in lines that start at `indent`. The first is already filled up to `column`. */
static void print_wrapped(FILE *out, const char *text, int column, int indent) {
    while (*text != '\0') {
        const size_t length = wrap_length(text, LINE_COLUMNS - indent);
        fprintf(out, "%*s%.*s\n", indent - column, "", (int)length, text);
        text += length;
        text += strspn(text, " ");
        column = 0;
    }
}

static void print_flag(FILE *out, const Flag *flag) {
    int column = flag->letter != 0 ? fprintf(out, "  -%c, ", flag->letter) : fprintf(out, "      ");
    column += fprintf(out, "--%s", flag->name);
    if (flag->value != NULL)
        column += fprintf(out, " %s", flag->value);
    if (column + 2 > HELP_COLUMN) {
        putc('\n', out);
        column = 0;
    }
    print_wrapped(out, flag->help, column, HELP_COLUMN);
}

static void print_flags(FILE *out, const Flag *flags) {
    for (const Flag *flag = flags; flag->name != NULL; flag++)
        print_flag(out, flag);
}

/* Prints a label and a list of words, each of which has a space before it. */
static void print_list(FILE *out, const char *label, const Phrase *words) {
    const int column = fprintf(out, "  %s", label);
    print_wrapped(out, words->text + 1, column, LIST_COLUMN);
}

/* Prints the bare names of those flags that the command offers. */
static void print_names(FILE *out, const Command *command, const Flag *flags) {
    Phrase names = {""};
    for (const Flag *flag = flags; flag->name != NULL; flag++) {
        if (command_offers_option(command, flag->name))
            phrase_add(&names, " --%s", flag->name);
    }
    print_list(out, "options", &names);
}

/* Prints a list for each world. The table of algorithms keeps those of one world together. */
static void print_algorithms(FILE *out, const Command *command) {
    Phrase names = {""};
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Algorithm *algorithm = algorithm_at(i), *next = algorithm_at(i + 1);
        if (command_offers_algorithm(command, algorithm))
            phrase_add(&names, " %s", algorithm->name);
        if (next == NULL || next->world != algorithm->world) {
            print_list(out, algorithm->world->name, &names);
            names = (Phrase){""};
        }
    }
}

static void print_usage(FILE *out, const Command *command) {
    if (command_is_screen(command)) {
        fprintf(out, "Usage: fogpath %s [OPTION]...  or  fogpath COMMAND [ARGUMENT]...\n",
                command->operands);
    } else if (strstr(command->operands, " -- ") != NULL) {
        /* Whatever follows "--" belongs to another program, so our options must come first. */
        fprintf(out, "Usage: fogpath %s [OPTION]... %s\n", command->name, command->operands);
    } else {
        fprintf(out, "Usage: fogpath %s%s%s [OPTION]...\n", command->name,
                command->operands[0] != '\0' ? " " : "", command->operands);
    }
}

static void print_commands(FILE *out) {
    fputs("\nCommands (each has its own --help):\n", out);
    for (size_t i = 1; command_at(i) != NULL; i++)
        fprintf(out, "  %-11s %s\n", command_at(i)->name, command_at(i)->summary);
}

static void print_shared_options(FILE *out, const Command *command) {
    if (command->groups & GROUP_ALGORITHM) {
        Flag options[OPTION_COUNT + 1];
        spec_flags(options);
        fputs("\nThe algorithm ('fogpath help algorithms' explains its options):\n", out);
        print_flags(out, ALGORITHM_FLAGS);
        print_algorithms(out, command);
        print_names(out, command, options);
    }
    if (command->groups & GROUP_MAP) {
        fputs("\nReading maps ('fogpath help maps' explains these):\n", out);
        print_names(out, command, MAP_FLAGS);
    }
}

void help_for_command(FILE *out, const Command *command) {
    print_usage(out, command);
    fprintf(out, "%s\n%s", command->summary, command->details);
    if (command_is_screen(command))
        print_commands(out);
    if (command->flags != NULL) {
        fputs(command_is_screen(command) ? "\nOptions of the screen:\n" : "\nOptions:\n", out);
        print_flags(out, command->flags);
    }
    print_shared_options(out, command);
    fprintf(out, "\nExample:\n  %s\n", command->example);
    if (command_is_screen(command))
        fputs("The manual: man fogpath, man fogpath-screen. The version: fogpath --version\n", out);
    else
        fprintf(out, "The manual: man fogpath-%s\n", command->name);
}

static void explain_algorithms(FILE *out) {
    Flag options[OPTION_COUNT + 1];
    spec_flags(options);
    fputs("The algorithms, by world:\n", out);
    print_algorithms(out, command_at(0));
    fputs("\nChoosing one:\n", out);
    print_flags(out, ALGORITHM_FLAGS);
    fputs("\nTheir options, each of which may also be written in a SPEC:\n", out);
    print_flags(out, options);
    fputs("\nThe manual: man fogpath, man fogpath-algorithms\n", out);
}

static void explain_maps(FILE *out) {
    fputs("A map's format is detected from its content. These change how it is read:\n", out);
    print_flags(out, MAP_FLAGS);
    fputs("\nThe manual: man fogpath-maps\n", out);
}

void help_for_topic(FILE *out, const char *topic) {
    const Command *command = command_find(topic);
    if (strcmp(topic, "algorithms") == 0)
        explain_algorithms(out);
    else if (strcmp(topic, "maps") == 0)
        explain_maps(out);
    else
        help_for_command(out, command != NULL ? command : command_at(0));
}
