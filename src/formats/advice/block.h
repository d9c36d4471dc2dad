/* Finding what looks like a grid by the shape of its lines alone, whatever its symbols mean. */
#ifndef FOGPATH_FORMATS_ADVICE_BLOCK_H
#define FOGPATH_FORMATS_ADVICE_BLOCK_H

#include "formats/symbols/line.h"

/* Fewer lines than this may be alike by chance. */
enum { FEWEST_ROWS_AMONG_TEXT = 3 };

/* Consecutive lines with equally many cells. */
typedef struct {
    Lines rows;
    size_t width, height;
    bool separated; /* something lies between the cells; otherwise each character is one */
} RowBlock;

/* Returns the block with the most text. Its height is 0 if no two lines are alike. */
RowBlock row_block_find(Lines text);

/* Takes the next cell off a line, as the block's rows are split. */
bool row_block_next_cell(const RowBlock *block, Span *line, Symbol *symbol);

/* Whether a text has a block with nothing between its cells. Such rows of letters pass for words,
 * and the numbers round them for all that there is. */
bool has_packed_rows(Span text);

/* Whether a line begins with a few whole numbers in round brackets, as in "(2, 0, 1, 2)". */
bool line_is_tuple(Span line);

#endif
