/* Proposing the options with which a block of lines can be read as a matrix. */
#ifndef FOGPATH_FORMATS_ADVICE_PROPOSAL_H
#define FOGPATH_FORMATS_ADVICE_PROPOSAL_H

#include "base/phrase.h"
#include "formats/advice/block.h"
#include "formats/reading.h"

enum { MOST_BLOCK_SYMBOLS = 32 };

/* The symbols of a block, in the order of their first cells. Numbers past the limit are left out.
 */
typedef struct {
    Symbol symbols[MOST_BLOCK_SYMBOLS];
    size_t counts[MOST_BLOCK_SYMBOLS];
    size_t count;
    Symbol border; /* the one that fills the first row, or 0 */
} BlockSymbols;

/* Counts the symbols of a block. Returns false if they are so various that it must be text. */
bool block_symbols_count(const RowBlock *block, BlockSymbols *symbols);

/* The place of a symbol among them, or their count if it is not there. */
size_t block_symbols_find(const BlockSymbols *symbols, Symbol symbol);

/* Reads the text as the user asked, but with the block for its rows. False, with the cause, if that
 * fails too. */
bool proposal_try_lines(const MapReading *reading, Lines text, const RowBlock *block, Error *cause);

typedef struct {
    Phrase options;
    bool splits_anew; /* they split the lines into other cells than the reader did */
} Proposal;

/* Finds a complete set of options, and sees that the text is read with them. False if there is
 * none. */
bool proposal_make(const MapReading *reading, Lines text, const RowBlock *block,
                   const BlockSymbols *symbols, Proposal *proposal);

#endif
