/* The options of every command that takes a MAP. */
#include "cli/map_flags.h"

#include "formats/load_options.h"

const Flag MAP_FLAGS[] = {
    {"start", 0, "X,Y", "the start, or a name like B3, instead of the file's"},
    {"goal", 0, "X,Y", "the goal, or a name like B3, instead of the file's"},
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
