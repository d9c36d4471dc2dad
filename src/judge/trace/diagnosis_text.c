/* A diagnosis, for people and for scripts. */
#include "judge/trace/diagnosis_text.h"

#include "base/escape.h"
#include "judge/advice.h"
#include "judge/trace/nearest.h"

#include <inttypes.h>
#include <string.h>

enum { PARAGRAPH_WIDTH = 77 };

void print_paragraph(FILE *out, const char *text) {
    while (*text != '\0') {
        const size_t length = wrap_length(text, PARAGRAPH_WIDTH);
        char line[4 * PARAGRAPH_WIDTH + 1];
        snprintf(line, sizeof line, "%.*s", (int)length, text);
        for (size_t end = strlen(line); end > 0 && line[end - 1] == ' '; end--)
            line[end - 1] = '\0';
        fputs("  ", out);
        write_terminal(out, line);
        putc('\n', out);
        text += length + strspn(text + length, " ");
    }
}

static void add_clause(Phrase *phrase, bool applies, const char *clause) {
    if (applies)
        phrase_add(phrase, "%s%s", phrase->text[0] != '\0' ? "; " : "", clause);
}

static const char *replanning_habit(const Habits *habits) {
    if (replans_at_every_move(habits))
        return "replans at every move";
    if (habits->early_searches > 0)
        return "may replan before its next step is blocked";
    return "replans when its next step is blocked";
}

static Phrase conventions(const Diagnosis *diagnosis) {
    const Account *best = &diagnosis->best;
    const Habits *habits = &best->habits;
    const Frame frame = best->policy.frame;
    const int32_t shift = frame.shift + map_origin(diagnosis->map);
    const bool searched = habits->searches > 0, whole = best->finding.symptom == SYMPTOM_NONE;
    const bool replanned = habits->searches > 1 && habits->moves > 0;
    Phrase phrase = {""};
    add_clause(&phrase, frame.transposed, "prints row,column");
    add_clause(&phrase, shift != 0,
               frame.shift == 0 ? "counts from 0" : "counts from another origin");
    add_clause(&phrase, frame.from_bottom, "counts y from the bottom");
    for (size_t i = 0; i < best->hypothesis.count; i++) {
        const Departure *departure = best->hypothesis.departures[i];
        add_clause(&phrase, !departure_is_mistake(departure), departure->phrase);
    }
    add_clause(&phrase, habits->counts_goal, "counts the goal as expanded");
    add_clause(&phrase, searched && whole && !habits->counts_goal && !habits->says_no_path,
               "does not count the goal as expanded");
    add_clause(&phrase, habits->searches_before_sensing, "makes its first search before sensing");
    add_clause(&phrase, replanned, replanning_habit(habits));
    add_clause(&phrase,
               habits->ties_broken > 0 && !causes_have(&diagnosis->causes, CAUSE_WRONG_TIES),
               "breaks ties in f in an order of its own");
    return phrase;
}

static void add_count(Phrase *phrase, uint64_t count, const char *one, const char *several) {
    if (count > 0)
        phrase_add(phrase, "%s%" PRIu64 " %s", phrase->text[0] != '\0' ? ", " : "", count,
                   count == 1 ? one : several);
}

/* What a verdict of correct rests on, and so what it does not. */
static Phrase evidence(const Diagnosis *diagnosis) {
    const Account *best = &diagnosis->best;
    const Habits *habits = &best->habits;
    const bool fog = diagnosis->claimed.algorithm->world->has_agent;
    const bool stepwise = method_of(&diagnosis->claimed, diagnosis->map).pick != PICK_UNKNOWN;
    Phrase counts = {""}, phrase = {""};
    add_count(&counts, habits->expansions, "expansion", "expansions");
    add_count(&counts, fog ? habits->searches : 0, "search", "searches");
    add_count(&counts, habits->moves, "move", "moves");
    if (habits->has_path && (habits->searches > 0 || habits->moves == 0))
        add_count(&counts, 1, fog ? "trail" : "path", "");
    phrase_add(&phrase, "no fault in %s", counts.text[0] != '\0' ? counts.text : "its answer");
    add_clause(&phrase, habits->says_no_path && !habits->has_path && !habits->has_arrived,
               "there is indeed no path");
    add_clause(&phrase, habits->searches == 0 && stepwise && habits->has_path,
               "with 'expand' lines, its searches could be judged too");
    add_clause(&phrase, !stepwise && habits->events > habits->moves,
               "the expansions of this algorithm are not judged");
    add_clause(&phrase, habits->path_unjudged, "its trail could only be checked for legality");
    add_clause(&phrase, habits->searches > 1 && best->policy.telling == TELLS_NO_MOVE,
               "with 'move to' lines, what it knows could be judged more closely");
    add_clause(&phrase, habits->runs_again, "only its first run is judged");
    return phrase;
}

static Phrase first_finding(const Diagnosis *diagnosis) {
    const Finding *finding = &diagnosis->plain.finding;
    Phrase phrase = {""};
    if (finding->line > 0)
        phrase_add(&phrase, "line %zu: ", finding->line);
    phrase_add(&phrase, "%s", finding->message);
    return phrase;
}

static Phrase reason(const Diagnosis *diagnosis) {
    const Account *best = &diagnosis->best;
    Phrase faults = {""}, phrase = {""};
    for (size_t i = 0; i < best->hypothesis.count; i++) {
        const Departure *departure = best->hypothesis.departures[i];
        if (departure_is_mistake(departure))
            phrase_add(&faults, "%s%s", faults.text[0] != '\0' ? ", and " : "", departure->phrase);
    }
    if (faults.text[0] == '\0')
        phrase_add(&phrase, "The program %s.", cause_meaning(diagnosis->causes.list[0]));
    else if (best->finding.symptom == SYMPTOM_NONE || best->finding.symptom == SYMPTOM_DOUBT)
        phrase_add(&phrase, "All that follows is explained if it %s.", faults.text);
    else if (best->finding.line > 0)
        phrase_add(&phrase, "What follows is explained if it %s, as far as line %zu: %s.",
                   faults.text, best->finding.line, best->finding.message);
    else
        phrase_add(&phrase, "What follows is explained if it %s, but for the end: %s.", faults.text,
                   best->finding.message);
    if (diagnosis->close_rival != NULL)
        phrase_add(&phrase, " This run alone cannot rule out that instead it %s (%s).",
                   diagnosis->close_rival->phrase, cause_name(diagnosis->close_rival->cause));
    return phrase;
}

/* Prints a paragraph of three parts, unless the middle one is empty. */
static void say(FILE *out, bool wrap, const char *lead, const char *text, const char *end) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s%s%s", lead, text, end);
    if (text[0] != '\0' && wrap)
        print_paragraph(out, phrase.text);
    else if (text[0] != '\0')
        fprintf(out, "%s\n", phrase.text);
}

static Phrase skipped_lines(const Diagnosis *diagnosis) {
    Phrase phrase = {""};
    if (diagnosis->skipped_lines == 1)
        phrase_add(&phrase, "Line %zu looked like an event, but was skipped.",
                   diagnosis->first_skipped);
    else if (diagnosis->skipped_lines > 1)
        phrase_add(&phrase, "%zu lines looked like events but were skipped; the first is line %zu.",
                   diagnosis->skipped_lines, diagnosis->first_skipped);
    return phrase;
}

static void explain_fault(FILE *out, const Diagnosis *diagnosis, bool wrap) {
    if (wrap)
        fprintf(out, "\n%s\n", diagnosis->picture.text);
    say(out, wrap, "", reason(diagnosis).text, "");
    for (size_t i = 0; i < diagnosis->causes.count; i++) {
        const Phrase advice = cause_advice(diagnosis->causes.list[i], &diagnosis->claimed);
        say(out, wrap, "Look at ", advice.text, ".");
    }
}

void diagnosis_explain(FILE *out, const Diagnosis *diagnosis, bool wrap) {
    const Ruling ruling = diagnosis->ruling;
    const Phrase opening =
        ruling == RULING_CORRECT ? evidence(diagnosis) : first_finding(diagnosis);
    say(out, wrap, "", opening.text, "");
    if (ruling == RULING_FAULTY)
        explain_fault(out, diagnosis, wrap);
    say(out, wrap, "", skipped_lines(diagnosis).text, "");
    if (ruling != RULING_UNDECIDED)
        say(out, wrap, "Conventions: it ", conventions(diagnosis).text, ".");
    char claimed[SPEC_TEXT_SIZE];
    spec_format(&diagnosis->claimed, claimed);
    if (strcmp(diagnosis->nearest, claimed) != 0)
        say(out, wrap, "Nearest SPEC: ", diagnosis->nearest, "");
}

void diagnosis_headline(FILE *out, const Diagnosis *diagnosis) {
    const Ruling ruling = diagnosis->ruling;
    fprintf(out, "%s %s run of %s", ruling == RULING_UNDECIDED ? "an" : "a", ruling_name(ruling),
            diagnosis->claimed.algorithm->title);
    if (ruling == RULING_FAULTY) {
        fputs(": ", out);
        causes_print(out, &diagnosis->causes, ", ");
    }
}

void diagnosis_record(Record *record, const Diagnosis *diagnosis) {
    const Finding *finding = &diagnosis->plain.finding;
    const Habits *habits = &diagnosis->best.habits;
    const bool is_correct = diagnosis->ruling == RULING_CORRECT;
    const bool has_cause = diagnosis->ruling == RULING_FAULTY;
    const Cause cause = has_cause ? diagnosis->causes.list[0] : CAUSE_NONE;
    char spec[SPEC_TEXT_SIZE];
    spec_format(&diagnosis->claimed, spec);
    record_text(record, "spec", spec);
    record_flag(record, "correct", is_correct);
    causes_record(record, &diagnosis->causes);
    record_real(record, "line", finding->line > 0 ? (double)finding->line : NAN);
    record_text(record, "message", is_correct ? evidence(diagnosis).text : finding->message);
    record_text(record, "reason", has_cause ? reason(diagnosis).text : "");
    record_text(record, "advice", cause_advice(cause, &diagnosis->claimed).text);
    record_text(record, "conventions", conventions(diagnosis).text);
    record_text(record, "nearest", diagnosis->nearest);
    record_count(record, "expansions", habits->expansions);
    record_count(record, "searches", habits->searches);
    record_count(record, "moves", habits->moves);
    record_text(record, "verdict", ruling_name(diagnosis->ruling));
    record_count(record, "skipped_lines", diagnosis->skipped_lines);
}
