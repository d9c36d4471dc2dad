/* Paths that are written in words: moves, such as "r,r,d" or "East, South", and places like B3. */
#ifndef FOGPATH_FORMATS_PATH_PATH_WORDS_H
#define FOGPATH_FORMATS_PATH_PATH_WORDS_H

#include "formats/path/path_token.h"
#include "formats/path/written_path.h"

/* The step that a word such as "up", "E" or "south_west" names. */
bool word_move(const PathToken *word, Point *step);

/* Reads on for as long as the lines hold only moves, or only places, and leaves `text` after them.
 * The path stays empty if the first does not. False when memory runs out. */
bool words_gather(PathLexer *text, WrittenPath *written);

#endif
