/* The options that say how maps are read. */
#include "cli/inputs.h"

#include "base/parse.h"
#include "cli/messages.h"
#include "formats/symbols/symbol.h"

const Flag MAP_FLAGS[] = {
    {"start", 0, "X,Y", "the start, instead of the file's"},
    {"goal", 0, "X,Y", "the goal, instead of the file's"},
    {"walls", 0, "hidden|known", "whether the agent starts out knowing the walls"},
    {"legend", 0, "LIST", "what symbols mean: free=.,wall=#,start=S,goal=G"},
    {"pairs", 0, PAIRS_CHOICES, "how coordinates beside a matrix are written"},
    {"lines", 0, "FIRST-LAST", "the lines that are a matrix's rows"},
    {"columns", 0, "N", "the cells in a row, where the lines do not show it"},
    {"unlisted", 0, UNLISTED_CHOICES, "the cells that a vertex file leaves out"},
    {"read-as", 0, READ_AS_CHOICES, "the layout, instead of detecting it"},
    {0},
};

static bool read_lines(const char *text, LoadOptions *options, Error *error) {
    int32_t first = 0;
    int32_t last = 0;
    if (text != NULL && (!parse_pair(text, '-', &first, &last) || first < 1 || last < first))
        return FAIL(error, "--lines takes two line numbers such as 3-12, not '%s'", text);
    options->first_line = (size_t)first;
    options->last_line = (size_t)last;
    return true;
}

bool inputs_options(const Args *args, LoadOptions *options, Error *error) {
    *options = (LoadOptions){.has_start = args_has(args, "start"),
                             .has_goal = args_has(args, "goal"),
                             .legend = args_text(args, "legend")};
    /* In each enum the choices follow the value for "not given". */
    int walls = -1;
    int pairs = -1;
    int unlisted = -1;
    int read_as = -1;
    uint64_t columns = 0;
    const bool ok = args_point(args, "start", &options->start, error) &&
                    args_point(args, "goal", &options->goal, error) &&
                    args_choice(args, "walls", &walls, error) &&
                    args_choice(args, "pairs", &pairs, error) &&
                    args_choice(args, "unlisted", &unlisted, error) &&
                    args_choice(args, "read-as", &read_as, error) &&
                    args_whole(args, "columns", 1, GRID_MAX_SIDE, &columns, error) &&
                    read_lines(args_text(args, "lines"), options, error) &&
                    symbol_legend_parse(&(SymbolLegend){0}, options->legend, error);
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
