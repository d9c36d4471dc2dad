/* What Repeated A* keeps for each cell of the map, bit by bit. */
#ifndef FOGPATH_LAB_CELL_BITS_H
#define FOGPATH_LAB_CELL_BITS_H

#include "search/spec.h"

typedef enum {
    BITS_WALL,
    BITS_KNOWN_WALL,
    BITS_PARENT,
    BITS_STATE,
    BITS_G,
    BITS_SEARCH,
    BITS_LEARNED_H,
    BITS_USES
} BitsUse;

typedef struct {
    const char *name;  /* in CSV and JSON */
    const char *title; /* for readers */
} BitsInfo;

const BitsInfo *bits_info(BitsUse use);

typedef struct {
    unsigned of[BITS_USES];
    unsigned total; /* 0 for a variant that is not itemised */
} CellBits;

CellBits cell_bits(const Spec *spec);

#endif
