/* What a reader had to assume, or a writer had to leave out. */
#ifndef FOGPATH_BASE_NOTICE_H
#define FOGPATH_BASE_NOTICE_H

#include "base/compiler.h"

/* One line for a file, however many things it has to say. Empty if nothing. */
typedef struct {
    char text[1024];
} Notice;

/* Appends a clause; the first gets "name: " before it, unless the name is empty. */
void notice_add(Notice *notice, const char *name, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
