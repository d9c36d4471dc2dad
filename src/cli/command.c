/* The options that a command takes. */
#include "cli/command.h"

#include "base/parse.h"
#include "formats/load_options.h"
#include "search/spec.h"

#include <assert.h>

const Flag ALGORITHM_FLAGS[] = {
    {"algorithm", 'a', "SPEC", "a name, with options: forward,ties=smaller-g"},
    {0},
};

const Flag MAP_FLAGS[] = {
    {"start", 0, "X,Y", "the start, or a name like B3, instead of the file's"},
    {"goal", 0, "X,Y", "the goal, or a name like B3, instead of the file's"},
    {"clear-endpoints", 0, NULL, "free a wall that lies under --start or --goal"},
    {"walls", 0, "hidden|known", "whether the agent starts out knowing the walls"},
    {"legend", 0, "LIST", "what symbols mean: free=.,wall=#,start=S,goal=G"},
    {"costs", 0, "LIST", "prices of symbols, as in r=0.5,f=3; or 'value'"},
    {"pairs", 0, PAIRS_CHOICES, "how coordinates beside a matrix are written"},
    {"lines", 0, "FIRST-LAST", "the lines that are a matrix's rows"},
    {"columns", 0, "N", "the cells in a row, where the lines do not show it"},
    {"unlisted", 0, UNLISTED_CHOICES, "the cells that a vertex file leaves out"},
    {"read-as", 0, READ_AS_CHOICES, "the layout, instead of detecting it"},
    {0},
};

static const Flag STANDARD_FLAGS[] = {
    {"help", 'h', NULL, "show this help"},
    {"version", 'V', NULL, "show the version"},
    {0},
};

void spec_flags(Flag flags[OPTION_COUNT + 1]) {
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = option_info(option);
        flags[option] = (Flag){.name = info->name, .value = info->value, .help = info->help};
    }
    flags[OPTION_COUNT] = (Flag){0};
}

/* Adds a list, which may be NULL, to the first `count` flags. Returns how many there are then. */
static size_t append(Flag flags[MAX_FLAGS], size_t count, const Flag *more) {
    for (; more != NULL && more->name != NULL; more++) {
        assert(count < MAX_FLAGS);
        flags[count++] = *more;
    }
    return count;
}

size_t command_flags(const Command *command, Flag flags[MAX_FLAGS]) {
    size_t count = append(flags, 0, command->flags);
    if (command->groups & GROUP_ALGORITHM) {
        Flag options[OPTION_COUNT + 1];
        spec_flags(options);
        count = append(flags, count, ALGORITHM_FLAGS);
        count = append(flags, count, options);
    }
    if (command->groups & GROUP_MAP)
        count = append(flags, count, MAP_FLAGS);
    return append(flags, count, STANDARD_FLAGS);
}

bool command_is_screen(const Command *command) {
    return command->name[0] == '\0';
}

bool command_offers_option(const Command *command, const char *name) {
    return command->omits == NULL || !is_listed(name, command->omits);
}

bool command_offers_algorithm(const Command *command, const Algorithm *algorithm) {
    return command->algorithms == NULL || is_listed(algorithm->name, command->algorithms);
}

bool is_listed(const char *name, const char *list) {
    int position = 0;
    Error unused;
    return parse_choice("", name, list, &position, &unused);
}
