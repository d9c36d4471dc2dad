/* Scratch copies of a program's folder, so that its runs touch neither the original nor each other.
 *
 * A desk is one such copy. A run takes a desk that is free, and leaves it to the next run. */
#ifndef FOGPATH_JUDGE_GRADE_DESKS_H
#define FOGPATH_JUDGE_GRADE_DESKS_H

#include "base/error.h"
#include "base/phrase.h"

#include <pthread.h>

enum { MEBIBYTE = 1 << 20, MOST_DESKS = 256 };

/* What is copied, and where it goes. The last two are paths inside a desk. */
typedef struct {
    Phrase original;         /* an absolute path */
    Phrase original_working; /* the same, or the folder in it that `working` is a copy of */
    Phrase copy;
    Phrase working;    /* the program's working folder */
    bool is_users_own; /* and not a submission */
} DeskPlan;

/* The plan for the folder `here`, an absolute path, or for the one that lies `levels` above it. */
bool desk_plan_mirror(DeskPlan *plan, const char *here, size_t levels, Error *error);

/* The plan for a file or folder in `folder`, with `levels` empty folders above its working one. */
bool desk_plan_submission(DeskPlan *plan, const char *folder, const char *name, size_t levels,
                          Error *error);

typedef struct {
    const char *folder; /* that holds them all */
    Phrase working;
    size_t count;
    uint64_t bytes;       /* of one */
    pthread_mutex_t lock; /* guards `taken` */
    bool taken[MOST_DESKS];
} Desks;

/* Makes the first desk in `folder`. The folder `scratch` is never copied. The desks need no
 * closing: removing their folder is all. */
bool desks_open(Desks *desks, const char *folder, const char *scratch, const DeskPlan *plan,
                Error *error);

/* Copies the first desk until there are `wanted`, or as many as a modest room holds. */
bool desks_multiply(Desks *desks, size_t wanted, Error *error);

/* The absolute path of a desk's working folder. */
Phrase desks_working_folder(const Desks *desks, size_t desk);

/* From any thread, as long as there are no more threads than desks. */
size_t desks_take(Desks *desks);
void desks_leave(Desks *desks, size_t desk);

/* Makes the folders on the way from a working folder to `name`, and removes any file of that name.
 * A link on that way is replaced, so that nothing is written outside the desk. */
void desk_make_way(const char *working, const char *name);

#endif
