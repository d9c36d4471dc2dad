/* What --help prints. */
#include "cli/args.h"
#include "cli/commands.h"
#include "support/harness.h"

#include <string.h>

enum { MOST_LINES = 45, MOST_COLUMNS = 80 };

static const char *help_of(const char *arguments) {
    const Outcome help = shell("fogpath %s", arguments);
    ck_assert_int_eq(help.status, 0);
    size_t lines = 0;
    for (const char *line = help.out; *line != '\0'; line += strcspn(line, "\n") + 1) {
        ck_assert_msg(strcspn(line, "\n") <= MOST_COLUMNS, "too wide: %.100s", line);
        lines++;
    }
    ck_assert_msg(lines <= MOST_LINES, "fogpath %s prints %zu lines", arguments, lines);
    return help.out;
}

/* Returns where the text has the word between spaces or at the end of a line, or NULL. */
static const char *find_word(const char *text, const char *word) {
    const char *found = strstr(text, text_of(" %s ", word));
    return found != NULL ? found : strstr(text, text_of(" %s\n", word));
}

START_TEST(each_help_is_short_with_an_example_and_its_page) {
    for (size_t i = 0; command_at(i) != NULL; i++) {
        const char *name = command_at(i)->name;
        const char *help = help_of(text_of("%s --help", name));
        assert_contains(help, "Example:\n");
        assert_contains(strstr(help, "Example:\n"), text_of("fogpath %s", name));
        assert_contains(help, text_of("man fogpath-%s", i == 0 ? "screen" : name));
        ck_assert_str_eq(help_of(text_of("help %s", name)), help);
    }
}
END_TEST

START_TEST(own_options_come_first_and_only_idle_ones_are_left_out) {
    for (size_t i = 0; command_at(i) != NULL; i++) {
        const Command *command = command_at(i);
        const char *help = help_of(text_of("%s --help", command->name));
        const char *shared = strstr(help, "('fogpath help ");
        for (const Flag *own = command->flags; own != NULL && own->name != NULL; own++) {
            const char *found = find_word(help, text_of("--%s", own->name));
            ck_assert_msg(found != NULL && (shared == NULL || found < shared), "--%s", own->name);
        }
        Flag flags[MAX_FLAGS];
        const size_t count = command_flags(command, flags) - 2; /* without --help and --version */
        for (size_t j = 0; j < count; j++) {
            const bool is_shown = find_word(help, text_of("--%s", flags[j].name)) != NULL;
            ck_assert_msg(is_shown == command_offers_option(command, flags[j].name), "%s --%s",
                          command->name, flags[j].name);
        }
    }
}
END_TEST

START_TEST(grade_accepts_what_it_does_not_offer) {
    const char *help = help_of("grade --help");
    ck_assert_ptr_null(strstr(help, "--taut"));
    ck_assert_ptr_null(strstr(help, "--low-memory"));
    const char *rest = "-n 1 --format json -- false";
    assert_contains(shell("fogpath grade -a forward --low-memory %s", rest).out, "crashes");
    assert_contains(shell("fogpath grade -a visibility --taut %s", rest).out, "crashes");
}
END_TEST

START_TEST(the_topics_explain_every_shared_option) {
    const char *algorithms = help_of("help algorithms");
    for (OptionId option = 0; option < OPTION_COUNT; option++)
        assert_contains(algorithms, option_info(option)->help);
    const char *maps = help_of("help maps");
    for (const Flag *flag = MAP_FLAGS; flag->name != NULL; flag++)
        ck_assert_ptr_nonnull(find_word(maps, text_of("--%s", flag->name)));
}
END_TEST

START_TEST(practice_offers_just_the_algorithms_that_it_takes) {
    const char *help = help_of("practice --help");
    for (size_t i = 0; i < algorithm_count(); i++) {
        const char *name = algorithm_at(i)->name;
        const char *said = shell("fogpath practice -a %s missing.txt", name).err;
        const bool is_taken = strstr(said, "there is no practice") == NULL;
        ck_assert_msg(is_taken == (find_word(help, name) != NULL), "%s: %s", name, said);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_help_is_short_with_an_example_and_its_page);
    tcase_add_test(tests, own_options_come_first_and_only_idle_ones_are_left_out);
    tcase_add_test(tests, grade_accepts_what_it_does_not_offer);
    tcase_add_test(tests, the_topics_explain_every_shared_option);
    tcase_add_test(tests, practice_offers_just_the_algorithms_that_it_takes);
}
