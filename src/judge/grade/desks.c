/* Scratch copies of a program's folder. */
#include "judge/grade/desks.h"

#include "base/copy_tree.h"
#include "base/outfile.h"

#include <assert.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_DESK = 512 * MEBIBYTE, ROOM_FOR_DESKS = 128 * MEBIBYTE };

/* Returns where the last name in path[0..end) begins. */
static size_t last_name(const char *path, size_t end) {
    while (end > 0 && path[end - 1] != '/')
        end--;
    return end;
}

/* The copy has the name of its original, for a program that looks at that. */
bool desk_plan_mirror(DeskPlan *plan, const char *here, size_t levels, Error *error) {
    size_t end = strlen(here);
    for (size_t i = 0; i < levels && end > 0; i++)
        end = last_name(here, end) - 1;
    if (end <= 1)
        return FAIL(error, "that would need a scratch copy of the folder /; put the program in a "
                           "folder of its own");
    const size_t name = last_name(here, end);
    *plan = (DeskPlan){.is_users_own = true};
    phrase_add(&plan->original, "%.*s", (int)end, here);
    phrase_add(&plan->original_working, "%s", here);
    phrase_add(&plan->copy, "%s", plan->original.text + name);
    phrase_add(&plan->working, "%s", here + name);
    return true;
}

bool desk_plan_submission(DeskPlan *plan, const char *folder, const char *name, size_t levels,
                          Error *error) {
    char *absolute = realpath(folder, NULL);
    if (absolute == NULL)
        return FAIL_AT(error, folder, 0, "%s", strerror(errno));
    *plan = (DeskPlan){.is_users_own = false};
    phrase_add(&plan->original, "%s/%s", absolute, name);
    plan->original_working = plan->original;
    free(absolute);
    for (size_t i = 0; i < levels; i++)
        phrase_add(&plan->working, "above/");
    struct stat status;
    if (stat(plan->original.text, &status) == 0 && S_ISDIR(status.st_mode)) {
        phrase_add(&plan->working, "%s", name);
        plan->copy = plan->working;
    } else {
        phrase_add(&plan->working, "work");
        phrase_add(&plan->copy, "%s/%s", plan->working.text, name);
    }
    return true;
}

static Phrase desk_folder(const Desks *desks, size_t desk) {
    Phrase path = {""};
    phrase_add(&path, "%s/desk-%zu", desks->folder, desk);
    return path;
}

/* A submission's links stay links, or they could bring the teacher's files into a sandbox. One that
 * we cannot read whole is an error, since its author must not lose marks for that. */
bool desks_open(Desks *desks, const char *folder, const char *scratch, const DeskPlan *plan,
                Error *error) {
    *desks = (Desks){
        .folder = folder, .working = plan->working, .count = 1, .lock = PTHREAD_MUTEX_INITIALIZER};
    Phrase target = desk_folder(desks, 0), parent = {""};
    phrase_add(&target, "/%s", plan->copy.text);
    phrase_add(&parent, "%.*s", (int)last_name(target.text, strlen(target.text)), target.text);
    TreeCopy copy = {.follows_links = plan->is_users_own,
                     .skips_unreadable = plan->is_users_own,
                     .leave_out = scratch,
                     .working = plan->original_working.text,
                     .most_bytes = LARGEST_DESK};
    const bool ok = make_folder(parent.text, error) &&
                    copy_tree(&copy, plan->original.text, target.text, error);
    desks->bytes = copy.bytes;
    return ok;
}

bool desks_multiply(Desks *desks, size_t wanted, Error *error) {
    while (desks->count < wanted && desks->count < MOST_DESKS &&
           (desks->count + 1) * desks->bytes <= ROOM_FOR_DESKS) {
        TreeCopy copy = {.most_bytes = LARGEST_DESK};
        if (!copy_tree(&copy, desk_folder(desks, 0).text, desk_folder(desks, desks->count).text,
                       error))
            return false;
        desks->bytes = copy.bytes;
        desks->count++;
    }
    return true;
}

Phrase desks_working_folder(const Desks *desks, size_t desk) {
    Phrase path = desk_folder(desks, desk);
    phrase_add(&path, "/%s", desks->working.text);
    return path;
}

size_t desks_take(Desks *desks) {
    pthread_mutex_lock(&desks->lock);
    size_t desk = 0;
    while (desk < desks->count && desks->taken[desk])
        desk++;
    assert(desk < desks->count);
    desks->taken[desk] = true;
    pthread_mutex_unlock(&desks->lock);
    return desk;
}

void desks_leave(Desks *desks, size_t desk) {
    pthread_mutex_lock(&desks->lock);
    desks->taken[desk] = false;
    pthread_mutex_unlock(&desks->lock);
}

/* A failure here shows when the file is written. */
void desk_make_way(const char *working, const char *name) {
    Phrase path = {""};
    phrase_add(&path, "%s/%s", working, name);
    char *slash = path.text + strnlen(path.text, strlen(working));
    while (*slash != '\0') {
        slash = strchr(slash + 1, '/');
        if (slash == NULL)
            break;
        *slash = '\0';
        struct stat status;
        if (lstat(path.text, &status) != 0 || !S_ISDIR(status.st_mode)) {
            unlink(path.text);
            mkdir(path.text, S_IRWXU);
        }
        *slash = '/';
    }
    unlink(path.text);
}
