/* The table of commands, and their help. */
#include "cli/command.h"

#include "base/escape.h"
#include "cli/inputs.h"
#include "search/spec.h"

enum { HELP_COLUMN = 30, LINE_COLUMNS = 80 };

static const Command *const COMMANDS[] = {
    &screen_command, &run_command,  &generate_command, &compare_command, &experiment_command,
    &report_command, &scen_command, &check_command,    &render_command,  &convert_command,
};

static const Flag ALGORITHM_FLAGS[] = {
    {"algorithm", 'a', "SPEC", "a name, with options: forward,ties=smaller-g"},
    {0},
};

static const Flag STANDARD_FLAGS[] = {
    {"help", 'h', NULL, "show this help"},
    {"version", 'V', NULL, "show the version"},
    {0},
};

const Command *command_at(size_t index) {
    return index < COUNT_OF(COMMANDS) ? COMMANDS[index] : NULL;
}

static size_t append(Flag flags[MAX_FLAGS], size_t count, const Flag *more) {
    for (; more != NULL && more->name != NULL && count < MAX_FLAGS; more++)
        flags[count++] = *more;
    return count;
}

size_t command_flags(const Command *command, Flag flags[MAX_FLAGS]) {
    size_t count = append(flags, 0, command->flags);
    if (command->groups & GROUP_ALGORITHM) {
        count = append(flags, count, ALGORITHM_FLAGS);
        for (OptionId option = 0; option < OPTION_COUNT; option++) {
            const OptionInfo *info = option_info(option);
            count = append(flags, count, (Flag[]){{info->name, 0, info->value, info->help}, {0}});
        }
    }
    if (command->groups & GROUP_MAP)
        count = append(flags, count, MAP_FLAGS);
    return append(flags, count, STANDARD_FLAGS);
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
