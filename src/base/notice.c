/* What a reader had to assume, or a writer had to leave out. */
#include "base/notice.h"

#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void notice_add(Notice *notice, const char *name, const char *format, ...) {
    Error clause;
    va_list args;
    va_start(args, format);
    vsnprintf(clause.text, sizeof clause.text, format, args);
    va_end(args);

    const size_t used = strlen(notice->text);
    if (used == 0 && name[0] != '\0')
        error_set_at(&clause, name, 0, "%s", clause.text);
    snprintf(notice->text + used, sizeof notice->text - used, "%s%s", used > 0 ? "; " : "",
             clause.text);
}
