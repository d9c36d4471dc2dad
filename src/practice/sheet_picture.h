/* The grid of a problem, as it is printed on a sheet. */
#ifndef FOGPATH_PRACTICE_SHEET_PICTURE_H
#define FOGPATH_PRACTICE_SHEET_PICTURE_H

#include "practice/board.h"

#include <stdio.h>

/* Writes the LaTeX for a board that has taken no step. The route may be empty. */
void sheet_picture_write(FILE *out, const Board *board, const Path *route);

#endif
