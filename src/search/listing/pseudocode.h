/* The pseudocode of the ten algorithms that a course teaches. The screen shows it, and advice and
 * exercises quote it, finding a line by its role.
 *
 * In every listing s is the node being expanded, n its neighbour, and c the cost of a straight
 * step. Where the course handouts number their lines, these have the same numbers. */
#ifndef FOGPATH_SEARCH_LISTING_PSEUDOCODE_H
#define FOGPATH_SEARCH_LISTING_PSEUDOCODE_H

#include "base/phrase.h"
#include "search/algorithm.h"

/* What a line is for. But for headings and "else", no two lines of a listing have the same role. */
typedef enum {
    CODE_HEADING,
    CODE_ELSE,

    CODE_INITIALISE, /* g of the root is 0 */
    CODE_OPEN_ROOT,
    CODE_WHILE_OPEN, /* not in the fog, where the goal test is the loop's condition */
    CODE_CHOOSE,
    CODE_GOAL_TEST,
    CODE_CLOSE,
    CODE_EACH_NEIGHBOUR,
    CODE_SKIP_CLOSED,
    CODE_SKIP_OPEN, /* breadth-first search */
    CODE_FIRST_MET, /* g of a new node is infinite */
    CODE_UPDATE,    /* the call of Update() */
    CODE_NO_PATH,

    /* The way to n through s. For Theta* that is path 1. */
    CODE_COMPARE,
    CODE_SET_G,
    CODE_SET_PARENT,
    CODE_INSERT, /* into the open list, or to a new place in it */

    /* The way of Theta* straight from the parent of s. */
    CODE_SIGHT,
    CODE_PATH_2_COMPARE,
    CODE_PATH_2_SET_G,
    CODE_PATH_2_SET_PARENT,
    CODE_PATH_2_INSERT,

    /* The agent in the fog. */
    CODE_FIRST_LOOK,
    CODE_UNTIL_ARRIVED,
    CODE_SEARCH, /* the call of Search() */
    CODE_EACH_CLOSED,
    CODE_LEARN,
    CODE_FOLLOW_PLAN,
    CODE_MOVE,
    CODE_SENSE,
    CODE_PLAN_AGAIN,
    CODE_ARRIVED,

    CODE_ROLE_COUNT
} CodeRole;

/* No line is wider than CODE_COLUMNS, with CODE_INDENT spaces for each level of its depth. */
enum { CODE_COLUMNS = 34, CODE_INDENT = 2, MOST_CODE_LINES = 28 };

typedef struct {
    CodeRole role;
    int number; /* 0 for a line that the handout does not have */
    int last;   /* above `number` if it stands for several of the handout's lines; else equal */
    int depth;
    const char *text; /* in ASCII, and static */
} CodeLine;

typedef struct {
    const char *source; /* of the numbers, as in "Figure 4"; NULL where they are our own */
    CodeLine lines[MOST_CODE_LINES];
    size_t count;
} Pseudocode;

/* Returns the listing as the spec's options make it. It has no lines for an algorithm that is not
 * among the ten, or for theta with ancestors. */
Pseudocode pseudocode_of(const Spec *spec);

/* Names the algorithms that have one: "forward, backward, ... and cell-astar". */
Phrase pseudocode_names(void);

/* Finds the line with a role. Returns false if the spec has no listing, or no such line in it. */
bool pseudocode_find(const Spec *spec, CodeRole role, CodeLine *line);

/* Quotes that line, as in: line 9, "if g(s) + 1 < g(n)". It is empty if there is none. */
Phrase pseudocode_quote(const Spec *spec, CodeRole role);

#endif
