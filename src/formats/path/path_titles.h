/* What the words of a program's output say about the numbers beside them. */
#ifndef FOGPATH_FORMATS_PATH_PATH_TITLES_H
#define FOGPATH_FORMATS_PATH_PATH_TITLES_H

#include "formats/path/path_token.h"
#include "formats/text/span.h"

/* Whether a word is one such as "route" or "final_path", and whether one such as "not". */
bool word_names_path(const PathToken *word);
bool word_negates(const PathToken *word);

/* Moves on to just after the next label of a path, such as "path:" or "A* route found =". */
bool find_path_label(PathLexer *text, Span *title);

/* Some lines that belong together: a list, or what stands under one title. */
typedef struct {
    PathLexer text;
    bool is_aside; /* titled as something that is no path, such as the cells visited */
} OutputSection;

/* Takes a section off the front. False when none is left. */
bool next_section(PathLexer *text, OutputSection *section);

#endif
