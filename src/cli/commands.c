/* The table of commands, and their help. */
#include "cli/commands.h"

#include "base/escape.h"
#include "search/spec.h"

#include <string.h>

enum { HELP_COLUMN = 30, LINE_COLUMNS = 80 };

/* Each is defined by its file in commands/. */
extern const Command screen_command, run_command, generate_command, compare_command,
    experiment_command, report_command, scen_command, check_command, grade_command, starter_command,
    render_command, convert_command, colour_command, practice_command;

static const Command *const COMMANDS[] = {
    &screen_command,     &practice_command, &run_command,     &generate_command, &compare_command,
    &experiment_command, &report_command,   &scen_command,    &check_command,    &grade_command,
    &starter_command,    &render_command,   &convert_command, &colour_command,
};

const Command *command_at(size_t index) {
    return index < COUNT_OF(COMMANDS) ? COMMANDS[index] : NULL;
}

const Command *command_find(const char *name) {
    for (size_t i = 1; i < COUNT_OF(COMMANDS); i++) {
        const char *alias = COMMANDS[i]->alias;
        if (strcmp(COMMANDS[i]->name, name) == 0 || (alias != NULL && strcmp(alias, name) == 0))
            return COMMANDS[i];
    }
    return NULL;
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
    for (const char *rest = flag->help; *rest != '\0'; column = 0) {
        const size_t length = wrap_length(rest, LINE_COLUMNS - HELP_COLUMN);
        fprintf(out, "%*s%.*s\n", HELP_COLUMN - column, "", (int)length, rest);
        rest += length + (rest[length] == ' ');
    }
}

static void print_algorithms(FILE *out) {
    fputs("\nAlgorithms, by world:", out);
    for (size_t i = 0; i < algorithm_count(); i++) {
        const World *world = algorithm_at(i)->world;
        if (i == 0 || world != algorithm_at(i - 1)->world)
            fprintf(out, "\n  %-10s", world->name);
        fprintf(out, " %s", algorithm_at(i)->name);
    }
    putc('\n', out);
}

static void print_commands(FILE *out) {
    fputs("\nCommands (each has its own --help):\n", out);
    for (size_t i = 1; i < COUNT_OF(COMMANDS); i++)
        fprintf(out, "  %-11s %s\n", COMMANDS[i]->name, COMMANDS[i]->summary);
}

void command_help(FILE *out, const Command *command) {
    const bool named = command->name[0] != '\0';
    /* Whatever follows "--" belongs to another program, so our options must come first. */
    if (strstr(command->operands, " -- ") != NULL)
        fprintf(out, "Usage: fogpath %s [OPTION]... %s\n", command->name, command->operands);
    else
        fprintf(out, "Usage: fogpath %s%s%s [OPTION]...\n", command->name, named ? " " : "",
                command->operands);
    if (!named)
        fputs("       fogpath COMMAND [ARGUMENT]...\n", out);
    fprintf(out, "%s\n", command->summary);
    if (command->details != NULL)
        fprintf(out, "\n%s", command->details);
    if (!named)
        print_commands(out);

    fputs("\nOptions:\n", out);
    Flag flags[MAX_FLAGS];
    const size_t count = command_flags(command, flags);
    for (size_t i = 0; i < count; i++)
        print_flag(out, &flags[i]);
    if (command->groups & GROUP_ALGORITHM)
        print_algorithms(out);
    fprintf(out, "\nExample:\n  %s\n\nThe manual: man fogpath\n", command->example);
}
