/* A parsed command line. */
#include "cli/args.h"

#include "base/parse.h"

#include <string.h>

enum { LABEL_SIZE = 40 };

typedef struct {
    Flag flags[MAX_FLAGS];
    size_t flag_count;
    char *const *next, *const *end; /* the words left */
    Args *args;
    Error *error;
} Parser;

static const Flag *find_long(const Parser *parser, const char *name, size_t length) {
    const Flag *matches[2][2] = {0}; /* the first two, of the older flags and of the newer */
    for (const Flag *flag = parser->flags; flag < parser->flags + parser->flag_count; flag++) {
        if (strncmp(flag->name, name, length) != 0)
            continue;
        if (flag->name[length] == '\0')
            return flag;
        const Flag **pair = matches[flag_is_newer(parser->args->command, flag)];
        pair[pair[0] != NULL] = flag;
    }
    const Flag *first = matches[matches[0][0] == NULL][0];
    const Flag *second = matches[matches[0][0] == NULL][1];
    if (first == NULL)
        error_set(parser->error, "unknown option '--%.*s'", (int)length, name);
    else if (second != NULL)
        error_set(parser->error, "'--%.*s' could be --%s or --%s", (int)length, name, first->name,
                  second->name);
    return second == NULL ? first : NULL;
}

/* `attached` is a value written in the same word, or NULL. */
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

static bool parse_letters(Parser *parser, const char *letters) {
    for (; *letters != '\0'; letters++) {
        size_t i = 0;
        while (i < parser->flag_count && parser->flags[i].letter != *letters)
            i++;
        if (i == parser->flag_count)
            return FAIL(parser->error, "unknown option '-%c'", *letters);
        if (parser->flags[i].value != NULL)
            return take(parser, &parser->flags[i], letters[1] != '\0' ? letters + 1 : NULL);
        take(parser, &parser->flags[i], NULL);
    }
    return true;
}

bool args_parse(const Command *command, size_t count, char *const *words, Args *args,
                Error *error) {
    size_t most_options = 1;
    for (size_t i = 0; i < count; i++)
        most_options += words[i][0] == '-' ? strlen(words[i]) : 0;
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
        if (args->dashes_at != SIZE_MAX || word[0] != '-' || word[1] == '\0')
            args->operands[args->operand_count++] = word;
        else if (strcmp(word, "--") == 0)
            args->dashes_at = args->operand_count;
        else if (word[1] == '-' ? !parse_long(&parser, word + 2)
                                : !parse_letters(&parser, word + 1))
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
    for (size_t i = 0; i < args->given_count; i++)
        count += strcmp(args->given[i].flag.name, name) == 0;
    return count;
}

bool args_has(const Args *args, const char *name) {
    return args_count(args, name) > 0;
}

const char *args_text_at(const Args *args, const char *name, size_t index) {
    for (size_t i = 0; i < args->given_count; i++) {
        if (strcmp(args->given[i].flag.name, name) == 0 && index-- == 0)
            return args->given[i].value;
    }
    return NULL;
}

/* The option as given last, and its name with dashes; NULL if absent. */
static const Given *last_given(const Args *args, const char *name, char label[LABEL_SIZE]) {
    snprintf(label, LABEL_SIZE, "--%s", name);
    for (size_t i = args->given_count; i-- > 0;) {
        if (strcmp(args->given[i].flag.name, name) == 0)
            return &args->given[i];
    }
    return NULL;
}

const char *args_text(const Args *args, const char *name) {
    char label[LABEL_SIZE];
    const Given *given = last_given(args, name, label);
    return given != NULL ? given->value : NULL;
}

bool args_whole(const Args *args, const char *name, uint64_t min, uint64_t max, uint64_t *value,
                Error *error) {
    char label[LABEL_SIZE];
    const Given *given = last_given(args, name, label);
    return given == NULL || parse_whole(label, given->value, min, max, value, error);
}

bool args_real(const Args *args, const char *name, double min, double max, double *value,
               Error *error) {
    char label[LABEL_SIZE];
    const Given *given = last_given(args, name, label);
    return given == NULL || parse_real(label, given->value, min, max, value, error);
}

bool args_typed_point(const Args *args, const char *name, TypedPoint *value, Error *error) {
    const char *text = args_text(args, name);
    return text == NULL || typed_point_parse(text, value) ||
           FAIL(error, "--%s takes X,Y, such as 3,4, or a name such as B3, not '%s'", name, text);
}

bool args_choice(const Args *args, const char *name, int *value, Error *error) {
    char label[LABEL_SIZE];
    const Given *given = last_given(args, name, label);
    return given == NULL || parse_choice(label, given->value, given->flag.value, value, error);
}

bool args_spec(const Args *args, const char *text, Spec *spec, Error *error) {
    const bool is_claim = args->command->judges || args_has(args, "replay");
    if (is_claim ? !spec_parse_claim(text, spec, error) : !spec_parse(text, spec, error))
        return false;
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

    /* The options must suit one of the defaults. */
    Error other;
    return args_spec(args, "forward", spec, error) || args_spec(args, "theta", spec, &other) ||
           args_spec(args, "cell-astar", spec, &other);
}
