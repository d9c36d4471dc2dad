/* A parsed command line. */
#include "cli/args.h"

#include "base/parse.h"
#include "cli/abbreviations.h"

#include <string.h>

/* An option's name as an error shows it: "--count". */
typedef struct {
    char text[40];
} DashedName;

typedef struct {
    Flag flags[MAX_FLAGS];
    size_t flag_count;
    char *const *next, *const *end; /* the words left */
    Args *args;
    Error *error;
} Parser;

/* Finds the flag that the first `length` characters of `name` spell out or abbreviate. */
static const Flag *find_long(const Parser *parser, const char *name, size_t length) {
    const Flag *best = NULL;  /* the first match of the earliest generation */
    const Flag *rival = NULL; /* another match of that generation */
    int best_generation = 0;
    for (size_t i = 0; i < parser->flag_count; i++) {
        const Flag *flag = &parser->flags[i];
        if (strncmp(flag->name, name, length) != 0)
            continue;
        if (flag->name[length] == '\0')
            return flag;
        const int generation = option_generation(parser->args->command, flag->name);
        if (best == NULL || generation < best_generation) {
            best = flag;
            best_generation = generation;
            rival = NULL;
        } else if (generation == best_generation) {
            rival = flag;
        }
    }
    if (best == NULL) {
        error_set(parser->error, "unknown option '--%.*s'", (int)length, name);
        return NULL;
    }
    if (rival != NULL) {
        error_set(parser->error, "'--%.*s' could be --%s or --%s", (int)length, name, best->name,
                  rival->name);
        return NULL;
    }
    return best;
}

static const Flag *find_letter(const Parser *parser, char letter) {
    for (size_t i = 0; i < parser->flag_count; i++) {
        if (parser->flags[i].letter == letter)
            return &parser->flags[i];
    }
    return NULL;
}

/* Records a flag as given. Its value is `attached` if that was in the same word, and otherwise the
 * next word. */
static bool take(Parser *parser, const Flag *flag, const char *attached) {
    if (flag->value == NULL && attached != NULL)
        return FAIL(parser->error, "--%s takes no value", flag->name);
    if (flag->value != NULL && attached == NULL) {
        if (parser->next == parser->end)
            return FAIL(parser->error, "--%s needs a value: %s", flag->name, flag->value);
        attached = *parser->next++;
    }
    parser->args->given[parser->args->given_count++] = (Given){*flag, attached};
    return true;
}

static bool parse_long(Parser *parser, const char *word) {
    const size_t length = strcspn(word, "=");
    const Flag *flag = find_long(parser, word, length);
    return flag != NULL && take(parser, flag, word[length] == '=' ? word + length + 1 : NULL);
}

/* Reads a word such as -f, -fo or -j4. A letter that takes a value has the rest of the word. */
static bool parse_letters(Parser *parser, const char *letters) {
    for (; *letters != '\0'; letters++) {
        const Flag *flag = find_letter(parser, *letters);
        if (flag == NULL)
            return FAIL(parser->error, "unknown option '-%c'", *letters);
        if (flag->value != NULL)
            return take(parser, flag, letters[1] != '\0' ? letters + 1 : NULL);
        take(parser, flag, NULL);
    }
    return true;
}

static bool parse_word(Parser *parser, const char *word) {
    Args *args = parser->args;
    const bool is_option = word[0] == '-' && word[1] != '\0' && args->dashes_at == SIZE_MAX;
    if (!is_option) {
        args->operands[args->operand_count++] = word;
        return true;
    }
    if (strcmp(word, "--") == 0) {
        args->dashes_at = args->operand_count;
        return true;
    }
    if (word[1] == '-')
        return parse_long(parser, word + 2);
    return parse_letters(parser, word + 1);
}

bool args_parse(const Command *command, size_t count, char *const *words, Args *args,
                Error *error) {
    size_t most_options = 1;
    for (size_t i = 0; i < count; i++) {
        if (words[i][0] == '-')
            most_options += strlen(words[i]); /* each letter may be one */
    }
    *args = (Args){.command = command,
                   .dashes_at = SIZE_MAX,
                   .operands = calloc(count + 1, sizeof *args->operands),
                   .given = calloc(most_options, sizeof *args->given)};
    if (args->operands == NULL || args->given == NULL)
        return FAIL_MEMORY(error);

    Parser parser = {.next = words, .end = words + count, .args = args, .error = error};
    parser.flag_count = command_flags(command, parser.flags);
    while (parser.next < parser.end) {
        const char *word = *parser.next++;
        if (!parse_word(&parser, word))
            return false;
    }
    return true;
}

void args_free(Args *args) {
    free(args->operands);
    free(args->given);
    *args = (Args){0};
}

size_t args_count(const Args *args, const char *name) {
    size_t count = 0;
    for (size_t i = 0; i < args->given_count; i++) {
        if (strcmp(args->given[i].flag.name, name) == 0)
            count++;
    }
    return count;
}

bool args_has(const Args *args, const char *name) {
    return args_count(args, name) > 0;
}

/* Returns the index-th use of an option, or NULL if it was not given so often. */
static const Given *given_at(const Args *args, const char *name, size_t index) {
    size_t seen = 0;
    for (size_t i = 0; i < args->given_count; i++) {
        if (strcmp(args->given[i].flag.name, name) != 0)
            continue;
        if (seen == index)
            return &args->given[i];
        seen++;
    }
    return NULL;
}

static const Given *last_given(const Args *args, const char *name) {
    const size_t count = args_count(args, name);
    return count > 0 ? given_at(args, name, count - 1) : NULL;
}

const char *args_text_at(const Args *args, const char *name, size_t index) {
    const Given *given = given_at(args, name, index);
    return given != NULL ? given->value : NULL;
}

const char *args_text(const Args *args, const char *name) {
    const Given *given = last_given(args, name);
    return given != NULL ? given->value : NULL;
}

static DashedName dashed(const char *name) {
    DashedName label;
    snprintf(label.text, sizeof label.text, "--%s", name);
    return label;
}

bool args_whole(const Args *args, const char *name, uint64_t min, uint64_t max, uint64_t *value,
                Error *error) {
    const char *text = args_text(args, name);
    return text == NULL || parse_whole(dashed(name).text, text, min, max, value, error);
}

bool args_real(const Args *args, const char *name, double min, double max, double *value,
               Error *error) {
    const char *text = args_text(args, name);
    return text == NULL || parse_real(dashed(name).text, text, min, max, value, error);
}

bool args_typed_point(const Args *args, const char *name, TypedPoint *value, Error *error) {
    const char *text = args_text(args, name);
    if (text == NULL || typed_point_parse(text, value))
        return true;
    return FAIL(error, "--%s takes X,Y, such as 3,4, or a name such as B3, not '%s'", name, text);
}

bool args_choice(const Args *args, const char *name, int *value, Error *error) {
    const Given *given = last_given(args, name);
    return given == NULL ||
           parse_choice(dashed(name).text, given->value, given->flag.value, value, error);
}

bool args_spec(const Args *args, const char *text, Spec *spec, Error *error) {
    const bool is_claim = args->command->judges || args_has(args, "replay");
    const bool parses =
        is_claim ? spec_parse_claim(text, spec, error) : spec_parse(text, spec, error);
    if (!parses)
        return false;

    /* Start again from the algorithm alone, so that the SPEC's own options are set last. */
    *spec = spec_default(spec->algorithm);
    spec->is_claim = is_claim;
    for (OptionId option = 0; option < OPTION_COUNT; option++) {
        const char *name = option_info(option)->name;
        if (args_has(args, name) && !spec_set(spec, option, args_text(args, name), error))
            return false;
    }
    return spec_add_options(spec, text + strcspn(text, ","), error);
}

bool args_spec_for_map(const Args *args, const Map *map, Spec *spec, Error *error) {
    if (args_count(args, "algorithm") > 1)
        return FAIL(error, "give one -a here; 'fogpath compare' takes several");
    const char *text = args_text(args, "algorithm");
    if (map != NULL) {
        if (!args_spec(args, text != NULL ? text : algorithm_for_map(map)->name, spec, error))
            return false;
        *spec = spec_on_map(spec, map);
        return true;
    }
    if (text != NULL)
        return args_spec(args, text, spec, error);

    /* The default is not known without a map, so the options need only suit one of the three. */
    Error other;
    return args_spec(args, "forward", spec, error) || args_spec(args, "theta", spec, &other) ||
           args_spec(args, "cell-astar", spec, &other);
}
