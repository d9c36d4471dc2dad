/* Whatever a release has answered, every later one answers too. The records are in tests/release.
 */
#include "cli/args.h"
#include "cli/commands.h"
#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_FIELDS = 128 };

typedef struct {
    const char *names[MOST_FIELDS], *values[MOST_FIELDS];
    size_t count;
} Fields;

static const char *take_line(const char **text) {
    const int length = (int)strcspn(*text, "\n");
    const char *line = text_of("%.*s", length, *text);
    *text += length + ((*text)[length] == '\n');
    return line;
}

/* At the commas that are outside quotes and brackets. Only JSON escapes with a backslash. */
static size_t split(const char *line, bool json, const char *pieces[MOST_FIELDS]) {
    size_t count = 0;
    int depth = 0;
    bool quoted = false;
    for (const char *first = line, *at = line;; at++) {
        if (*at == '\0' || (*at == ',' && !quoted && depth == 0)) {
            ck_assert_uint_lt(count, MOST_FIELDS);
            pieces[count++] = text_of("%.*s", (int)(at - first), first);
            first = at + 1;
        }
        if (*at == '\0')
            return count;
        if (json && *at == '\\')
            at++;
        else if (*at == '"')
            quoted = !quoted;
        else if (json && !quoted)
            depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
    }
}

/* A line of CSV under its header, or of JSON if there is none. */
static Fields fields_of(const char *header, const char *line) {
    Fields fields = {0};
    if (header != NULL) {
        fields.count = split(header, false, fields.names);
        ck_assert_uint_eq(split(line, false, fields.values), fields.count);
        return fields;
    }
    fields.count = split(text_of("%.*s", (int)strlen(line) - 2, line + 1), true, fields.values);
    for (size_t i = 0; i < fields.count; i++) {
        const int length = (int)strcspn(fields.values[i], ":");
        fields.names[i] = text_of("%.*s", length, fields.values[i]);
        fields.values[i] += length + 1;
    }
    return fields;
}

/* The name of a recorded field that is gone or has changed, or NULL. */
static const char *first_change(const Fields *recorded, const Fields *now) {
    for (size_t i = 0; i < recorded->count; i++) {
        size_t j = 0;
        while (j < now->count && strcmp(now->names[j], recorded->names[i]) != 0)
            j++;
        if (j == now->count || (strcmp(recorded->values[i], "*") != 0 &&
                                strcmp(recorded->values[i], now->values[j]) != 0))
            return recorded->names[i];
    }
    return NULL;
}

/* A script may cut a column out by its number, so new ones can only come after the old. */
static void compare_headers(const char *command, const char *recorded, const char *now) {
    const char *old_columns = text_of("%s,", take_line(&recorded));
    const char *columns = text_of("%s,", take_line(&now));
    ck_assert_msg(strncmp(columns, old_columns, strlen(old_columns)) == 0,
                  "%s\nhas moved a column:\n%s\n%s", command, old_columns, columns);
}

/* Records may gain fields. Of a summary only some records are kept, and it may gain others. */
static void compare_records(const char *command, const char *recorded, const char *now) {
    const bool csv = strstr(command, "--format csv") != NULL;
    const bool summary = strstr(recorded, "measure") != NULL || strstr(command, "memory ") != NULL;
    const char *recorded_header = csv ? take_line(&recorded) : NULL;
    const char *header = csv ? take_line(&now) : NULL;
    while (*recorded != '\0') {
        const char *wanted = take_line(&recorded);
        const Fields fields = fields_of(recorded_header, wanted);
        const char *change = NULL;
        const char *line = NULL;
        do {
            ck_assert_msg(*now != '\0', "%s\nno longer gives\n%.2000s", command, wanted);
            line = take_line(&now);
            const Fields given = fields_of(header, line);
            change = first_change(&fields, &given);
        } while (change != NULL && summary);
        ck_assert_msg(change == NULL, "%s\n%s differs:\n%.1200s\n%.1200s", command, change, wanted,
                      line);
    }
    ck_assert_msg(summary || *now == '\0', "%s\nalso gives\n%.2000s", command, now);
}

static const char *read_record(const char *name) {
    return read_file(text_of("%s/tests/release/%s", getenv("FOGPATH_SOURCE"), name));
}

/* The second release put `cost` among the first one's columns, and there it stays. */
static const struct {
    const char *answers;
    size_t commands;
    bool pins_columns;
} RELEASES[] = {{"answers-ef3c773.txt", 141, false},
                {"answers-91025f5.txt", 34, true},
                {"answers-0.2.0.txt", 9, true}};

START_TEST(every_recorded_answer_still_holds) {
    const char *rest = read_record(RELEASES[_i].answers);
    size_t commands = 0;
    for (; (rest = strstr(rest, "\n$ ")) != NULL; commands++) {
        rest += strlen("\n$ ");
        const char *command = take_line(&rest);
        const char *end = strstr(rest - 1, "\n= ") + 1;
        const char *recorded = text_of("%.*s", (int)(end - rest), rest);
        const Outcome outcome = shell("%s", command);
        ck_assert_msg(outcome.status == strtol(end + 1, NULL, 10), "%s\nexits with %d: %.900s",
                      command, outcome.status, outcome.err);
        if (RELEASES[_i].pins_columns && strstr(command, "--format csv") != NULL)
            compare_headers(command, recorded, outcome.out);
        if (strstr(command, "--format") != NULL)
            compare_records(command, recorded, outcome.out);
        else
            ck_assert_msg(strcmp(recorded, outcome.out) == 0, "%s\ngives\n%.2000s", command,
                          outcome.out);
        rest = end;
    }
    ck_assert_uint_eq(commands, RELEASES[_i].commands);
}
END_TEST

static void assert_means(const Command *command, const char *word, const char *name) {
    char *words[] = {strdup(word), strdup("value")};
    Args args;
    Error error;
    if (!args_parse(command, 2, words, &args, &error) || !args_has(&args, name))
        ck_abort_msg("'fogpath %s %s' no longer means --%s; see cli/abbreviations.c", command->name,
                     word, name);
    args_free(&args);
    free(words[0]);
    free(words[1]);
}

/* Checks the flags of one line of flags.txt. `all` has a space before and after each. */
static void assert_flags_kept(const Command *command, const char *all) {
    for (const char *at = all + 1; *at != '\0'; at = strchr(at, ' ') + 1) {
        const char *letter = at[1] == ':' ? at : NULL;
        at += letter != NULL ? 2 : 0;
        const char *flag = text_of("%.*s", (int)strcspn(at, " "), at);
        if (letter != NULL)
            assert_means(command, text_of("-%c", *letter), flag);
        for (size_t length = 1; length <= strlen(flag); length++) {
            size_t sharing = 0;
            for (const char *other = all; *other != '\0'; other++)
                sharing += strchr(" :", *other) != NULL && strncmp(other + 1, flag, length) == 0 &&
                           other[2] != ':';
            if (sharing == 1 || length == strlen(flag))
                assert_means(command, text_of("--%.*s", (int)length, flag), flag);
        }
    }
}

/* Checks them on a copy of the command with a new option, whose name begins with an old one's. */
static void assert_kept_beside_new_option(const Command *command, const Flag *old,
                                          const char *all) {
    Flag flags[MAX_FLAGS] = {{.name = text_of("%s-too", old->name)}};
    for (size_t i = 0; command->flags != NULL && command->flags[i].name != NULL; i++)
        flags[i + 1] = command->flags[i];
    Command later = *command;
    later.flags = flags;
    assert_flags_kept(&later, all);
}

START_TEST(every_flag_and_abbreviation_keeps_its_meaning) {
    const char *rest = read_record("flags.txt");
    while (*rest != '\0') {
        const char *line = text_of("%s ", take_line(&rest));
        if (line[0] == '#')
            continue;
        const char *name = text_of("%.*s", (int)strcspn(line, " "), line);
        const Command *command = line[0] == '-' ? command_at(0) : command_find(name);
        ck_assert_ptr_nonnull(command);
        const char *all = strchr(line, ' ');
        assert_flags_kept(command, all);
        Flag flags[MAX_FLAGS];
        const size_t count = command_flags(command, flags);
        for (size_t i = 0; i < count; i++)
            assert_kept_beside_new_option(command, &flags[i], all);
    }
}
END_TEST

/* Without a terminal the screen gets as far as saying so. */
START_TEST(a_map_named_like_a_newer_command_still_opens) {
    for (size_t i = 1; command_at(i) != NULL; i++) {
        const char *names[] = {command_at(i)->name, command_at(i)->alias};
        for (size_t j = 0; command_at(i)->is_new && j < COUNT_OF(names) && names[j] != NULL; j++) {
            write_file("map", "0.$\n");
            const char *screen = shell("fogpath map").err;
            ck_assert_str_ne(shell("fogpath %s", names[j]).err, screen);
            write_file(names[j], "0.$\n");
            ck_assert_str_eq(shell("fogpath %s", names[j]).err, screen);
            ck_assert_str_eq(shell("fogpath %s map -a backward", names[j]).err, screen);
        }
    }
    assert_contains(shell("fogpath colour --size 2x1 --format json").out, "\"solutions\":6");
    assert_contains(shell("fogpath grade -a forward --format json -- false").out, "crashes");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_map_named_like_a_newer_command_still_opens);
    tcase_add_test(tests, every_flag_and_abbreviation_keeps_its_meaning);
    tcase_add_loop_test(tests, every_recorded_answer_still_holds, 0, COUNT_OF(RELEASES));
}
