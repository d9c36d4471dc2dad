/* A board's nodes, numbers, questions and rules in words, for screen, lines and sheets alike. */
#ifndef FOGPATH_PRACTICE_WORDING_H
#define FOGPATH_PRACTICE_WORDING_H

#include "base/numeral.h"
#include "base/phrase.h"
#include "practice/question.h"

/* Writes a node as the map's file counts, as in "3,2". */
Numeral node_text(const Board *board, Point at);

/* Writes a length with two decimals, or none if it is whole. */
Numeral length_text(Cost cost);

/* The same, with as many decimals as it takes to tell it from `other`, if they differ. */
Numeral length_text_beside(Cost cost, Cost other);

/* Returns the letter of what board_f gives: "f", "g" or "h". */
const char *rank_name(const Board *board);

/* The table of the open list has these columns after the node, where they matter. */
typedef enum { FIGURE_G, FIGURE_H, FIGURE_F, FIGURE_JOINED, FIGURE_COUNT } NodeFigure;
bool figure_matters(const Board *board, NodeFigure figure);
const char *figure_name(NodeFigure figure);
double figure_value(const Board *board, Point at, NodeFigure figure);

/* Writes a figure so that it looks like that of another open node only if it equals it. */
Numeral figure_text(const Board *board, Point at, NodeFigure figure);

/* Returns a cell's symbol, which is one of 0 $ # H . as on the main screen. */
char cell_symbol(const Board *board, Point cell);

/* Lists the nodes of the plan, with spaces between them. */
Phrase plan_text(const Board *board);

Phrase question_text(const Board *board, Question question);

/* Says what the letters in a quoted line of pseudocode stand for. */
const char *letters_text(const Board *board);

typedef enum {
    RULE_MOVES,
    RULE_H,
    RULE_ORDER,
    RULE_UPDATE,
    RULE_SIGHT,
    RULE_END,
    RULE_FOG,
    RULE_LEARNING,
    RULE_WALK,
    RULE_COUNT
} PracticeRule;

/* On a sheet the rules must settle the last ties too, so that there is one right answer. */
typedef enum { LAST_TIES_FREE, LAST_TIES_SETTLED } LastTies;

/* States a rule. It is empty if the algorithm has none of that kind. */
Phrase rule_text(const Board *board, PracticeRule rule, LastTies ties);

/* States every rule, or only those that one kind of question is chiefly about. */
Phrase all_rules(const Board *board);
Phrase question_rules(const Board *board, QuestionKind kind);

#endif
