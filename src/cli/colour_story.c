/* Telling how a grid is coloured. */
#include "cli/colour_story.h"

#include "base/numeral.h"
#include "base/phrase.h"
#include "base/record.h"
#include "grid/typed_point.h"

#include <string.h>

enum { LINE_COLUMNS = 80, ROW_LABEL = 4, GAP = 3 };

static CellName name_of(const Story *story, int variable) {
    return network_name(story->ac->network, variable, story->letters);
}

typedef struct {
    char text[96];
} Words;

static bool domain_holds(Domain domain, int colour) {
    return (domain & ((Domain)1 << colour)) != 0;
}

/* Names the colours of a domain, as in "red, green or blue". `last` joins the last two names, and
 * `between` the others. An empty domain is "-". */
static Words words_for(Domain domain, const char *between, const char *last) {
    if (domain == 0)
        return (Words){"-"};
    Words words = {""};
    int left = count_bits(domain);
    for (int colour = 0; colour < PAINTS; colour++) {
        if (!domain_holds(domain, colour))
            continue;
        left--;
        const size_t used = strlen(words.text);
        const char *joint = left == 0 ? last : between;
        snprintf(words.text + used, sizeof words.text - used, "%s%s", used > 0 ? joint : "",
                 paint_at(colour)->name);
    }
    return words;
}

/* Gives a letter for each colour of a domain, or "-" if it is empty. */
static Words letters_for(Domain domain) {
    Words words = {"-"};
    size_t used = 0;
    for (int colour = 0; colour < PAINTS; colour++) {
        if (domain_holds(domain, colour))
            words.text[used++] = paint_at(colour)->letter;
    }
    return words;
}

/* Colours have their names where the grid then fits a terminal, and otherwise their letters. */
static void print_grid(const Story *story, const Domain *domains) {
    const Network *network = story->ac->network;
    size_t name_width = 2, letter_width = 2;
    for (int i = 0; i < network->variable_count; i++) {
        const size_t names = strlen(words_for(domains[i], ",", ",").text);
        const size_t letters = (size_t)count_bits(domains[i]);
        name_width = names > name_width ? names : name_width;
        letter_width = letters > letter_width ? letters : letter_width;
    }
    const bool fits = ROW_LABEL + (name_width + GAP) * (size_t)network->size.x <= LINE_COLUMNS;
    const int width = (int)(fits ? name_width + GAP : letter_width + 1);
    const int32_t last_x = network->size.x - 1; /* that column is not padded */
    const int32_t first_number = story->letters ? 1 : 0;
    fprintf(story->out, "\n%*s", ROW_LABEL + 2, "");
    for (int32_t x = 0; x <= last_x; x++)
        fprintf(story->out, "%-*d", x < last_x ? width : 0, first_number + x);
    for (int i = 0; i < network->variable_count; i++) {
        const Point cell = network_cell(network, i);
        if (cell.x == 0 && story->letters)
            fprintf(story->out, "\n%*s  ", ROW_LABEL, point_name(cell).row);
        else if (cell.x == 0)
            fprintf(story->out, "\n%*d  ", ROW_LABEL, cell.y);
        const Words colours = fits ? words_for(domains[i], ",", ",") : letters_for(domains[i]);
        fprintf(story->out, "%-*s", cell.x < last_x ? width : 0, colours.text);
    }
    fputs("\n\n", story->out);
}

static void write_colours(FILE *out, Domain domain) {
    if (domain != 0)
        fprintf(out, "[\"%s\"]", words_for(domain, "\",\"", "\",\"").text);
    else
        fputs("[]", out);
}

static void record_colours(Record *record, const char *name, Domain domain) {
    if (record_field(record, name))
        write_colours(record->out, domain);
}

static void record_domains(Record *record, const ArcConsistency *ac) {
    record_field(record, "domains");
    for (int i = 0; i < ac->network->variable_count; i++) {
        fprintf(record->out, "%c\"%s\":", i == 0 ? '{' : ',',
                network_name(ac->network, i, false).text);
        write_colours(record->out, ac->domains[i]);
    }
    putc('}', record->out);
}

static Record begin_event(const Story *story, const char *event) {
    Record record = record_begin(story->out, RECORD_JSON);
    record_text(&record, "event", event);
    return record;
}

static void record_counts(Record *record, const Network *network) {
    record_count(record, "variables", (uint64_t)network->variable_count);
    record_count(record, "arcs", (uint64_t)network->arc_count);
}

static void print_constraints(const Story *story, int variable) {
    const Network *network = story->ac->network;
    fprintf(story->out, "  %-6s", name_of(story, variable).text);
    const char *relation = NULL;
    for (int i = network->first_into[variable]; i != NO_ARC; i = network->arcs[i].next_into) {
        const char *next = network->arcs[i].same ? "is the same as" : "differs from";
        if (relation == NULL || strcmp(next, relation) != 0)
            fprintf(story->out, "%s %s", relation == NULL ? "" : ", and", next);
        else
            fputs(" and", story->out);
        fprintf(story->out, " %s", name_of(story, network->arcs[i].from).text);
        relation = next;
    }
    fputs(relation == NULL ? " has no neighbour\n" : "\n", story->out);
}

void story_network(const Story *story) {
    const Network *network = story->ac->network;
    if (story->json) {
        Record record = begin_event(story, "network");
        record_pair(&record, "size", network->size.x, network->size.y);
        record_colours(&record, "colours", network->colours);
        record_counts(&record, network);
        record_domains(&record, story->ac);
        record_end(&record);
        return;
    }
    fprintf(story->out, "The network has %s variable%s and %s arcs, two for each constraint:\n\n",
            numeral(network->variable_count, 0).text, plural((size_t)network->variable_count),
            numeral(network->arc_count, 0).text);
    for (int i = 0; i < network->variable_count; i++)
        print_constraints(story, i);
    fputs("\nThe domains:\n", story->out);
    story_domains(story);
    if (story->ac->status == AC_RUNNING)
        fputs("An arc is consistent if each colour on its left has a partner on its right.\n\n",
              story->out);
}

static void revision_as_json(const Story *story) {
    const ArcConsistency *ac = story->ac;
    const Arc *arc = ac->last.arc;
    const Point from = network_cell(ac->network, arc->from),
                to = network_cell(ac->network, arc->to);
    Record record = begin_event(story, "arc");
    record_count(&record, "step", (uint64_t)ac->examined);
    record_pair(&record, "from", from.x, from.y);
    record_pair(&record, "to", to.x, to.y);
    record_text(&record, "relation", arc->same ? "same" : "differs");
    record_colours(&record, "partners", ac->domains[arc->to]);
    record_colours(&record, "removed", ac->last.removed);
    record_colours(&record, "left", ac->domains[arc->from]);
    record_count(&record, "requeued", (uint64_t)ac->last.requeued);
    record_end(&record);
}

void story_revision(const Story *story) {
    if (story->json) {
        revision_as_json(story);
        return;
    }
    const ArcConsistency *ac = story->ac;
    const Revision *last = &ac->last;
    const CellName from = name_of(story, last->arc->from), to = name_of(story, last->arc->to);
    const int name_width = (int)strlen(name_of(story, ac->network->variable_count - 1).text);
    const int indent = fprintf(story->out, "%5d  %*s %s %-*s  ", ac->examined, name_width,
                               from.text, last->arc->same ? "==" : "!=", name_width, to.text);
    if (last->removed == 0) {
        fputs("consistent\n", story->out);
        return;
    }
    fprintf(story->out, "INCONSISTENT: %s %s be %s\n", to.text,
            last->arc->same ? "cannot" : "can only", words_for(last->removed, ", ", " or ").text);
    const Domain left = ac->domains[last->arc->from];
    fprintf(story->out, "%*sremove %s from %s, leaving %s\n", indent, "",
            words_for(last->removed, ", ", " and ").text, from.text,
            left == 0 ? "nothing" : words_for(left, ", ", " and ").text);
    if (last->requeued > 0)
        fprintf(story->out, "%*squeue %d arc%s into %s again\n", indent, "", last->requeued,
                plural((size_t)last->requeued), from.text);
}

void story_domains(const Story *story) {
    if (!story->json)
        print_grid(story, story->ac->domains);
}

static void end_as_json(const Story *story, const Solutions *solutions) {
    const ArcConsistency *ac = story->ac;
    Record record = begin_event(story, "result");
    record_counts(&record, ac->network);
    record_count(&record, "examined", (uint64_t)ac->examined);
    record_flag(&record, "finished", ac->status != AC_RUNNING);
    record_domains(&record, ac);
    record_flag(&record, "solved", ac->status == AC_SOLVED);
    record_count(&record, "solutions", solutions->count);
    record_flag(&record, "all_counted", solutions->complete);
    record_count(&record, "assignments", solutions->assignments);
    record_end(&record);
}

void story_end(const Story *story, const Solutions *solutions) {
    static const char *const verdicts[] = {
        [AC_RUNNING] = "Arc consistency was stopped with arcs still waiting.",
        [AC_SOLVED] = "Arc consistency solved it: each cell has one colour left.",
        [AC_UNDECIDED] = "Arc consistency did not solve it: every arc is consistent, but some\n"
                         "cells have more than one colour left.",
        [AC_WIPED_OUT] = "Arc consistency shows that there is no solution: a domain is empty."};
    if (story->json) {
        end_as_json(story, solutions);
        return;
    }
    const ArcConsistency *ac = story->ac;
    fprintf(story->out, "%sThe domains after %s arc%s:\n", ac->examined > 0 ? "\n" : "",
            numeral(ac->examined, 0).text, plural((size_t)ac->examined));
    story_domains(story);
    fprintf(story->out, "%s\n", verdicts[ac->status]);
    if (ac->status == AC_WIPED_OUT)
        return;
    if (!solutions->complete)
        fprintf(story->out, "Search stopped at its limit of %s assignments (--limit).\n",
                numeral((double)solutions->assignments, 0).text);
    const bool shows_one = solutions->count > 0 && ac->status != AC_SOLVED;
    fprintf(story->out, "%s %s solution%s.%s\n",
            solutions->complete ? "Search finds" : "Until then it had found",
            numeral((double)solutions->count, 0).text, plural(solutions->count),
            shows_one ? " The first:" : "");
    if (shows_one)
        print_grid(story, solutions->first);
}
