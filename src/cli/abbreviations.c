/* The frozen list of released options, which fixes what their abbreviations mean. */
#include "cli/abbreviations.h"

#include "base/compiler.h"

#include <limits.h>

#define SEARCHING "screen|run|compare|experiment|scen|check|grade|render|practice"
#define READING_MAPS "screen|run|compare|experiment|convert|check|grade|render|practice"

/* Never change a row, and add none for a new option. Only a release adds rows, as a generation of
 * their own. Each of a row's commands had each of its options. */
static const struct {
    int generation;
    const char *commands, *options;
} RELEASED[] = {
    {0, SEARCHING "|generate|report|starter|convert|colour", "help|version"},
    {0, SEARCHING, "algorithm|ties|tie-seed|queue|rules|sense|replan|lookahead|low-memory"},
    {0, SEARCHING, "heuristic|weight|reopen|ancestors|no-squeeze"},
    {0, READING_MAPS, "start|goal|walls|legend|pairs|lines|columns|unlisted|read-as"},
    {0, "screen", "rate|confirm|race|ascii"},
    {0, "run", "format|path|optimal|verify|log|trace|inspect|posthoc|force|jobs"},
    {0, "generate", "size|density|count|seed|solvable|endpoints|output|force"},
    {0, "compare|experiment", "set|count|seed|shard|jobs"},
    {0, "compare|experiment|report", "format|per-map|output|force"},
    {0, "experiment", "list"},
    {0, "scen", "map|format|check"},
    {0, "check", "format|reverse|transpose|shift"},
    {0, "grade", "count|size|seed|like|fixed-size|timeout|output|force|format|jobs"},
    {0, "render", "output|force|show|after|search|corner|size"},
    {0, "convert", "to|output|force"},
    {0, "colour", "size|colours|fix|same|confirm|after|limit|labels|format|output|force"},
    {0, "practice", "seed|ask|lesson|format|sheets|output|force|ascii|light"},

    {1, SEARCHING, "plain|taut|moves|corners|step-cost"},
    {1, READING_MAPS, "costs|clear-endpoints"},
    {1, "screen", "replay|light"},
    {1, "compare", "sweep|versus"},
    {1, "compare|experiment", "size|density"},
    {1, "compare|experiment|report", "fragment"},
    {1, "scen", "jobs"},
    {1, "check", "trace|y-up"},
    {1, "grade", "as|input|square|solvable|each|build|rubric|any-ending"},
    {1, "render", "labels"},
    {1, "colour", "colors"},
};

int option_generation(const Command *command, const char *name) {
    const char *command_name = command_is_screen(command) ? "screen" : command->name;
    for (size_t i = 0; i < COUNT_OF(RELEASED); i++) {
        if (is_listed(command_name, RELEASED[i].commands) && is_listed(name, RELEASED[i].options))
            return RELEASED[i].generation;
    }
    return INT_MAX;
}
