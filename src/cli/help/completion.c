/* Completing a command line, from the tables of commands, options, algorithms and experiments. */
#include "cli/help/completion.h"

#include "base/parse.h"
#include "base/phrase.h"
#include "cli/args.h"
#include "cli/commands.h"
#include "cli/help/help.h"
#include "lab/experiments.h"

#include <ctype.h>
#include <string.h>

enum { NAME_SIZE = 32 };

/* In this file `word` is the word being typed, and `part` points at its unfinished end: in
 * "--format=js" that is "js". This offers `name` in the place of that part, if it begins alike. */
static void offer(const char *word, const char *part, const char *name, const char *description) {
    if (strncmp(name, part, strlen(part)) == 0)
        printf("%.*s%s\t%s\n", (int)(part - word), word, name, description);
}

/* Offers each of "a|b". A placeholder such as FILE is in capitals, and has nothing to offer. */
static void offer_choices(const char *word, const char *part, const char *choices) {
    if (strchr(choices, '|') == NULL || isupper((unsigned char)choices[0]))
        return;
    char name[NAME_SIZE];
    for (int i = 0; choice_name(choices, i, name, sizeof name); i++)
        offer(word, part, name, "");
}

static void offer_commands(const char *word) {
    for (size_t i = 1; command_at(i) != NULL; i++)
        offer(word, word, command_at(i)->name, command_at(i)->summary);
}

static void offer_options(const Command *command, const char *word) {
    Flag flags[MAX_FLAGS];
    const size_t count = command_flags(command, flags);
    for (size_t i = 0; i < count; i++) {
        Phrase name = {"--"};
        phrase_add(&name, "%s", flags[i].name);
        if (command_offers_option(command, flags[i].name))
            offer(word, word, name.text, flags[i].help);
    }
}

/* Offers the options that can follow a comma in a SPEC, and after "NAME=" that option's choices. */
static void offer_spec_options(const Command *command, const Spec *spec, const char *word,
                               const char *part) {
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = option_info(option);
        if (!spec_takes(spec, option) || !command_offers_option(command, info->name))
            continue;
        Phrase name = {""};
        phrase_add(&name, "%s%s", info->name, info->value != NULL ? "=" : "");
        const size_t length = strlen(name.text);
        if (info->value != NULL && strncmp(part, name.text, length) == 0)
            offer_choices(word, part + length, info->value);
        else
            offer(word, part, name.text, info->help);
    }
}

static void offer_specs(const Command *command, const char *word, const char *part) {
    const char *last_comma = strrchr(part, ',');
    if (last_comma == NULL) {
        for (size_t i = 0; i < algorithm_count(); i++) {
            if (command_offers_algorithm(command, algorithm_at(i)))
                offer(word, part, algorithm_at(i)->name, algorithm_at(i)->title);
        }
        return;
    }
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(part, ","), part);
    const Algorithm *algorithm = algorithm_find(name);
    if (algorithm != NULL) {
        const Spec spec = spec_default(algorithm);
        offer_spec_options(command, &spec, word, last_comma + 1);
    }
}

static void offer_first_operands(const Command *command, const char *word) {
    if (strcmp(command->name, "experiment") != 0) {
        offer_choices(word, word, command->operands);
        return;
    }
    for (size_t i = 0; experiment_at(i) != NULL; i++)
        offer(word, word, experiment_at(i)->name, experiment_at(i)->title);
    offer(word, word, "all", "Every experiment");
}

/* Returns the option whose value is this very word or the end of it; NULL if there is none. */
static const Given *option_being_given(const Args *args, const char *word) {
    if (args->given_count == 0)
        return NULL;
    const Given *last = &args->given[args->given_count - 1];
    if (last->value == NULL || last->value + strlen(last->value) != word + strlen(word))
        return NULL;
    return last;
}

/* The real parser says what the last word is, so abbreviations and "-aforward" are understood. */
static void complete_arguments(const Command *command, size_t count, char *const *words) {
    const char *word = words[count - 1];
    Args args;
    Error unused;
    const bool parses = args_parse(command, count, words, &args, &unused);
    const Given *given = option_being_given(&args, word);
    const bool follows_dashes = args.dashes_at < args.operand_count;
    if (given != NULL && strcmp(given->flag.value, "SPEC") == 0)
        offer_specs(command, word, given->value);
    else if (given != NULL)
        offer_choices(word, given->value, given->flag.value);
    else if (word[0] == '-' && !follows_dashes)
        offer_options(command, word);
    else if (parses && args.operand_count == 1)
        offer_first_operands(command, word);
    args_free(&args);
}

void complete_words(size_t count, char *const *words) {
    if (count == 0)
        return;
    const Command *named = command_find(words[0]);
    if (count == 1 && words[0][0] != '-') {
        offer_commands(words[0]);
        offer(words[0], words[0], "help", "Explain a command, or options that commands share.");
    } else if (count == 2 && strcmp(words[0], "help") == 0) {
        offer_commands(words[1]);
        offer_choices(words[1], words[1], HELP_TOPICS);
    } else if (named != NULL) {
        complete_arguments(named, count - 1, words + 1);
    } else {
        complete_arguments(command_at(0), count, words);
    }
}
