/* Files that change while they are open, and folders that fail while they are listed. */
#include "formats/load.h"
#include "support/harness.h"
#include "support/loading.h"

#include <dirent.h>
#include <errno.h>

/* Stands in for libc's: one name, and then a failure of the disk. */
struct dirent *readdir(DIR *dirp) {
    static struct dirent entry = {.d_name = "a"};
    static const DIR *begun;
    if (begun != dirp) {
        begun = dirp;
        return &entry;
    }
    errno = EIO;
    return NULL;
}

static Loaded load_from(const MapList *list, size_t index) {
    Loaded loaded;
    loaded.ok = map_list_load(list, index, &loaded.map, &loaded.notice, &loaded.error);
    return loaded;
}

START_TEST(half_a_folder_is_not_the_folder) {
    Error error;
    shell("mkdir d; echo '0$' >d/a");
    MapList *list = map_list_open((const char *[]){"d"}, 1, &(LoadOptions){0}, &error);
    expect_loaded(load_from(list, 0), &(LoadCase){"d", NULL, "d: cannot list the folder", {0}});
    map_list_close(list);
}
END_TEST

START_TEST(an_open_file_may_be_rewritten) {
    Error error;
    shell("yes '[[2,1,0],[0,0,3]]' | head -n 2000 >many");
    MapList *list = map_list_open((const char *[]){"many"}, 1, &(LoadOptions){0}, &error);
    write_file("many", "");
    ck_assert_uint_eq(map_list_count(list), 2000);
    expect_loaded(load_from(list, 1999), &(LoadCase){"many", "0H. ..$", "many#2000", {0}});
    map_list_close(list);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, half_a_folder_is_not_the_folder);
    tcase_add_test(tests, an_open_file_may_be_rewritten);
}
