/* Completion, by pressing Tab in real shells that have the installed scripts. */
#include "cli/commands.h"
#include "search/algorithms.h"
#include "support/harness.h"

/* What is typed after "fogpath ", and the line that results. */
static const struct {
    const char *keys, *line;
} CASES[] = {
    {"gra\t", "grade"},
    {"rep\tx", "report x"}, /* though a folder has that name */
    {"help algo\t", "help algorithms"},
    {"--rac\tada\t", "--race adaptive"},
    {"run --opti\t", "run --optimal"},
    {"run --format j\t", "run --format json"},
    {"run --form=c\t", "run --form=csv"},
    {"run -adst\t", "run -adstar-lite"},
    {"run -a forward,ties=s\t", "run -a forward,ties=smaller-g"},
    {"run -a theta,reo\t", "run -a theta,reopen"},
    {"run -a forward,reo\t", "run -a forward,reo"},
    {"run -a forward,ties=fifo,sen\tb\t", "run -a forward,ties=fifo,sense=bump"},
    {"run my-m\t--pat\t", "run my-map.txt --path"},
    {"run --posthoc=my-m\t", "run --posthoc=my-map.txt"},
    {"generate --seed 3 ma\t", "generate --seed 3 maze"},
    {"starter py\t", "starter python"},
    {"experiment mem\t", "experiment memory"},
    {"grade --tau\t", "grade --tau"},
    {"grade -a forward -- cat --rub\t my-m\t", "grade -a forward -- cat --rub my-map.txt"},
};

static const struct {
    const char *name, *options, *setup;
} SHELLS[] = {
    {"bash", "--norc", "source root/share/bash-completion/completions/fogpath"},
    {"zsh", "-f",
     "bindkey -e; fpath+=($PWD/root/share/zsh/site-functions); autoload compinit; compinit -u -D"},
};

/* Ctrl-A goes to the start of the completed line, where an echo is put to save it. */
START_TEST(tab_completes_in_a_real_shell) {
    if (!have_program("script") || !have_program(SHELLS[_i].name))
        return;
    const Outcome installed = shell("MAKEFLAGS= make -s -C \"$FOGPATH_BUILD\" install-data "
                                    "datadir=/share DESTDIR=\"$PWD/root\"");
    ck_assert_msg(installed.status == 0, "%s", installed.err);
    shell("mkdir report; touch my-map.txt");
    const char *keys = text_of("%s\n", SHELLS[_i].setup);
    const char *lines = "";
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        keys = text_of("%sfogpath %s\001echo >>lines \n", keys, CASES[i].keys);
        lines = text_of("%sfogpath %s\n", lines, CASES[i].line);
    }
    write_file("keys", text_of("%sexit\n", keys));
    shell("HOME=$PWD INPUTRC=/dev/null TERM=xterm script -qec '%s %s -i' /dev/null <keys",
          SHELLS[_i].name, SHELLS[_i].options);
    ck_assert_str_eq(read_file("lines"), lines);
}
END_TEST

START_TEST(every_command_option_and_algorithm_is_offered) {
    const char *commands = shell("fogpath --complete ''").out;
    for (size_t i = 0; command_at(i) != NULL; i++) {
        const Command *command = command_at(i);
        assert_contains(commands, text_of("%s\t", command->name));
        const char *options = shell("fogpath --complete %s --", command->name).out;
        Flag flags[MAX_FLAGS];
        const size_t count = command_flags(command, flags);
        for (size_t j = 0; j < count; j++) {
            if (command_offers_option(command, flags[j].name))
                assert_contains(options, text_of("--%s\t", flags[j].name));
        }
    }
    const char *algorithms = shell("echo; fogpath --complete run -a ''").out;
    for (size_t i = 0; i < algorithm_count(); i++)
        assert_contains(algorithms, text_of("\n%s\t", algorithm_at(i)->name));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, tab_completes_in_a_real_shell, 0, (int)COUNT_OF(SHELLS));
    tcase_add_test(tests, every_command_option_and_algorithm_is_offered);
}
