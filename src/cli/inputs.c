/* The options that say how maps are read. */
#include "cli/inputs.h"

#include "base/parse.h"
#include "cli/messages.h"
#include "formats/symbols/legend.h"

#include <string.h>

static bool read_lines(const char *text, LoadOptions *options, Error *error) {
    int32_t first = 0;
    int32_t last = 0;
    if (text != NULL && (!parse_pair(text, '-', &first, &last) || first < 1 || last < first))
        return FAIL(error, "--lines takes two line numbers such as 3-12, not '%s'", text);
    options->first_line = (size_t)first;
    options->last_line = (size_t)last;
    return true;
}

/* Says whether the command searches, and the rule is given neither as an option nor within -a. */
static bool is_left_to_default(const Args *args, const char *rule) {
    if (!(args->command->groups & GROUP_ALGORITHM) || args_has(args, rule))
        return false;
    const char *spec = args_text(args, "algorithm");
    return spec == NULL || strstr(spec, rule) == NULL;
}

bool inputs_options(const Args *args, LoadOptions *options, Error *error) {
    *options = (LoadOptions){.has_start = args_has(args, "start"),
                             .has_goal = args_has(args, "goal"),
                             .clear_endpoints = args_has(args, "clear-endpoints"),
                             .default_moves = is_left_to_default(args, "moves"),
                             .default_step_cost = is_left_to_default(args, "step-cost"),
                             .legend = args_text(args, "legend"),
                             .costs = args_text(args, "costs")};
    TypedPoint start = {0}, goal = {0};
    /* Each of these enums starts with a value for "not given", so a choice is one less than its
     * value there. */
    int walls = -1;
    int pairs = -1;
    int unlisted = -1;
    int read_as = -1;
    uint64_t columns = 0;
    const bool ok = args_typed_point(args, "start", &start, error) &&
                    args_typed_point(args, "goal", &goal, error) &&
                    args_choice(args, "walls", &walls, error) &&
                    args_choice(args, "pairs", &pairs, error) &&
                    args_choice(args, "unlisted", &unlisted, error) &&
                    args_choice(args, "read-as", &read_as, error) &&
                    args_whole(args, "columns", 1, GRID_MAX_SIDE, &columns, error) &&
                    read_lines(args_text(args, "lines"), options, error) &&
                    legend_parse(&(SymbolLegend){0}, options->legend, error) &&
                    legend_parse_costs(&(SymbolLegend){0}, options->costs, error);
    options->start = start.written;
    options->goal = goal.written;
    options->start_is_name = start.is_name;
    options->goal_is_name = goal.is_name;
    options->walls = (WallsOverride)(walls + 1);
    options->pairs = (PairOrder)(pairs + 1);
    options->unlisted = (Unlisted)(unlisted + 1);
    options->read_as = (ReadAs)(read_as + 1);
    options->columns = (int32_t)columns;
    return ok;
}

MapList *inputs_open(const Args *args, size_t first, size_t count, Error *error) {
    LoadOptions options;
    if (!inputs_options(args, &options, error))
        return NULL;
    return map_list_open(args->operands + first, count, &options, error);
}

bool inputs_load(const MapList *list, size_t index, Map *map) {
    Notice notice;
    Error error;
    const bool ok = map_list_load(list, index, map, &notice, &error);
    if (!ok)
        say_error(&error);
    else
        say_notice(&notice);
    return ok;
}
