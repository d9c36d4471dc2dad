/* The options that a command takes. */
#include "cli/command.h"

#include "base/parse.h"
#include "formats/load_options.h"
#include "search/spec.h"

/* As Command.newer, for the groups. */
static const char NEWER_SHARED[] = "plain|taut|moves|corners|step-cost|costs|clear-endpoints";

static const Flag ALGORITHM_FLAGS[] = {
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

bool flag_is_newer(const Command *command, const Flag *flag) {
    int index = 0;
    Error absent;
    return parse_choice("", flag->name, NEWER_SHARED, &index, &absent) ||
           (command->newer != NULL &&
            parse_choice("", flag->name, command->newer, &index, &absent));
}
