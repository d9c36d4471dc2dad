/* The table of commands. */
#include "cli/commands.h"

#include "base/compiler.h"

#include <string.h>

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
