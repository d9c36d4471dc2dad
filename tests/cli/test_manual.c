/* The manual against the tables that the program really uses. */
#include "cli/commands.h"
#include "search/algorithms.h"
#include "support/harness.h"

#include <ctype.h>
#include <string.h>

/* A page's source, with roff's \- as a plain hyphen. */
static const char *page(const char *name) {
    return shell("sed 's/\\\\-/-/g' \"$FOGPATH_SOURCE\"/man/%s", name).out;
}

static bool in_word(char c) {
    return isalnum((unsigned char)c) || c == '-' || c == '_';
}

static void assert_word(const char *text, const char *word) {
    for (const char *at = strstr(text, word); at != NULL; at = strstr(at + 1, word)) {
        if (!in_word(at[strlen(word)]) && (at == text || !in_word(at[-1]) || word[0] == '-'))
            return;
    }
    ck_abort_msg("'%s' is not documented", word);
}

START_TEST(every_command_and_option_is_in_the_manual) {
    const char *manual = page("*.[1-9]");
    for (size_t i = 0; command_at(i) != NULL; i++) {
        const Command *command = command_at(i);
        if (command->name[0] != '\0')
            assert_word(manual, text_of(".SS fogpath %s", command->name));
        Flag flags[MAX_FLAGS];
        const size_t count = command_flags(command, flags);
        ck_assert_uint_lt(count, MAX_FLAGS);
        for (size_t j = 0; j < count; j++)
            assert_word(manual, text_of("--%s", flags[j].name));
    }
}
END_TEST

START_TEST(every_algorithm_is_in_the_manual) {
    const char *manual = page("fogpath.1");
    const char *algorithms = page("fogpath-algorithms.7");
    for (size_t i = 0; i < algorithm_count(); i++) {
        assert_word(manual, algorithm_at(i)->name);
        assert_word(algorithms, algorithm_at(i)->name);
    }
}
END_TEST

START_TEST(every_result_field_is_in_the_manual) {
    const char *manual = page("fogpath-run.1");
    const char *fields = shell("echo '0.$' | fogpath run - --optimal --path --format json "
                               "| grep -o '\"[a-z_]*\":' | tr -d '\":'")
                             .out;
    assert_contains(fields, "expanded\n");
    for (; *fields != '\0'; fields += strcspn(fields, "\n") + 1)
        assert_word(manual, text_of("%.*s", (int)strcspn(fields, "\n"), fields));
}
END_TEST

static void assert_page_describes(const char *name, const Command *command) {
    const Outcome found = shell("MANWIDTH=200 man -M \"$PWD/root/man\" fogpath-%s", name);
    ck_assert_msg(found.status == 0, "man fogpath-%s: %s", name, found.err);
    assert_contains(found.out, text_of("\n   fogpath %s", command->name)); /* its heading */
}

START_TEST(man_finds_an_installed_page_for_every_command) {
    const char *make = "MAKEFLAGS= make -s -C \"$FOGPATH_BUILD\" mandir=/man DESTDIR=\"$PWD/root\"";
    ck_assert_int_eq(shell("%s install-man", make).status, 0);
    const bool has_man = have_program("man");
    for (size_t i = 1; command_at(i) != NULL; i++) {
        const Command *command = command_at(i);
        ck_assert_int_eq(shell("test -s root/man/man1/fogpath-%s.1", command->name).status, 0);
        if (has_man)
            assert_page_describes(command->name, command);
        if (has_man && command->alias != NULL)
            assert_page_describes(command->alias, command);
    }
    ck_assert_str_eq(shell("%s uninstall-man >log && find root -type f", make).out, "");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_command_and_option_is_in_the_manual);
    tcase_add_test(tests, every_algorithm_is_in_the_manual);
    tcase_add_test(tests, every_result_field_is_in_the_manual);
    tcase_add_test(tests, man_finds_an_installed_page_for_every_command);
}
