/* A diagnosis, for people and for scripts. */
#include "judge/trace/diagnosis_text.h"

#include "base/escape.h"

#include <inttypes.h>
#include <string.h>

enum { PARAGRAPH_WIDTH = 77 };

void print_paragraph(FILE *out, const char *text) {
    while (*text != '\0') {
        const size_t length = wrap_length(text, PARAGRAPH_WIDTH);
        char line[4 * PARAGRAPH_WIDTH + 1];
        snprintf(line, sizeof line, "%.*s", (int)length, text);
        for (size_t end = strlen(line); end > 0 && line[end - 1] == ' ';)
            line[--end] = '\0';
        fputs("  ", out);
        write_terminal(out, line);
        putc('\n', out);
        text += length + strspn(text + length, " ");
    }
}

static bool replans_at_every_move(const Habits *habits) {
    return habits->searches > 0 && habits->moves > 1 && habits->moves_unplanned == 0 &&
           habits->early_searches > 0;
}

static void nearest_spec(const Diagnosis *diagnosis, char text[SPEC_TEXT_SIZE]) {
    const Explanation *best = &diagnosis->best;
    const uint32_t quirks = best->hypothesis.quirks;
    Spec spec = best->hypothesis.spec;
    const Algorithm *own = spec.algorithm;
    if (own->world->has_agent && (quirks & (QUIRK_OTHER_DIRECTION | QUIRK_OTHER_LEARNING))) {
        const bool backward = own->searches_backward != ((quirks & QUIRK_OTHER_DIRECTION) != 0);
        const bool learns = (own == &adaptive_algorithm) != ((quirks & QUIRK_OTHER_LEARNING) != 0);
        spec = spec_switch(&spec, backward ? &backward_algorithm
                                  : learns ? &adaptive_algorithm
                                           : &forward_algorithm);
    }
    if (quirks & QUIRK_OTHER_SHORTCUTS) {
        spec.algorithm = own == &theta_algorithm ? &astar_algorithm : &theta_algorithm;
        spec.heuristic_chosen = true;
    }
    if (quirks & QUIRK_ORDERS_BY_G)
        spec.heuristic = HEURISTIC_ZERO;
    if (best->hypothesis.h_scale > 0)
        spec.weight = best->hypothesis.h_scale / map_price_range(diagnosis->map).least_step;
    if (best->finding.sees_diagonals)
        spec.sense = SENSE_8;
    if (best->habits.moves_unplanned > 0 && best->habits.searches > 0)
        spec.replan = REPLAN_BLOCKED;
    if (replans_at_every_move(&best->habits))
        spec.replan = REPLAN_EVERY_MOVE;
    spec_format(&spec, text);
}

static void add_clause(Phrase *phrase, bool applies, const char *clause) {
    if (applies)
        phrase_add(phrase, "%s%s", phrase->text[0] != '\0' ? "; " : "", clause);
}

static Phrase conventions(const Diagnosis *diagnosis) {
    const Explanation *best = &diagnosis->best;
    const Habits *habits = &best->habits;
    const Frame frame = best->hypothesis.frame;
    const int32_t shift = frame.shift + map_origin(diagnosis->map);
    const bool searched = habits->searches > 0, whole = best->finding.symptom == SYMPTOM_NONE;
    const bool replanned = habits->searches > 1 && habits->moves > 0;
    Phrase phrase = {""};
    add_clause(&phrase, frame.transposed, "prints row,column");
    add_clause(&phrase, shift != 0,
               frame.shift == 0 ? "counts from 0" : "counts from another origin");
    for (size_t i = 0; i < best->rival_count; i++)
        add_clause(&phrase, best->rivals[i].cause == CAUSE_NONE, best->rivals[i].phrase);
    add_clause(&phrase, habits->counts_goal, "counts the goal as expanded");
    add_clause(&phrase, searched && whole && !habits->counts_goal && !habits->says_no_path,
               "does not count the goal as expanded");
    add_clause(&phrase,
               habits->searches_before_sensing && !(best->hypothesis.quirks & QUIRK_MAY_SEE),
               "makes its first search before sensing");
    add_clause(&phrase, replanned,
               replans_at_every_move(habits) ? "replans at every move"
               : habits->early_searches > 0  ? "may replan before its next step is blocked"
                                             : "replans when its next step is blocked");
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
    const Explanation *best = &diagnosis->best;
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
    add_clause(&phrase, habits->says_no_path && !habits->has_path, "there is indeed no path");
    add_clause(&phrase, habits->searches == 0 && stepwise && habits->has_path,
               "with 'expand' lines, its searches could be judged too");
    add_clause(&phrase, !stepwise && habits->events > habits->moves,
               "the expansions of this algorithm are not judged");
    add_clause(&phrase, habits->path_unjudged, "its trail could only be checked for legality");
    add_clause(&phrase, habits->searches > 1 && (best->hypothesis.quirks & QUIRK_MOVES_UNTOLD),
               "with 'move to' lines, what it knows could be judged more closely");
    add_clause(&phrase, habits->runs_again, "only its first run is judged");
    return phrase;
}

static Phrase first_fault(const Diagnosis *diagnosis) {
    const Finding *finding = &diagnosis->plain.finding;
    Phrase phrase = {""};
    if (finding->line > 0)
        phrase_add(&phrase, "line %zu: ", finding->line);
    phrase_add(&phrase, "%s", finding->message);
    return phrase;
}

static Phrase reason(const Diagnosis *diagnosis) {
    const Explanation *best = &diagnosis->best;
    Phrase faults = {""}, phrase = {""};
    for (size_t i = 0; i < best->rival_count; i++) {
        if (best->rivals[i].cause != CAUSE_NONE)
            phrase_add(&faults, "%s%s", faults.text[0] != '\0' ? ", and " : "",
                       best->rivals[i].phrase);
    }
    if (faults.text[0] == '\0')
        phrase_add(&phrase, "The program %s.", cause_meaning(diagnosis->causes.list[0]));
    else if (best->finding.symptom == SYMPTOM_NONE)
        phrase_add(&phrase, "All that follows is explained if it %s.", faults.text);
    else if (best->finding.line > 0)
        phrase_add(&phrase, "What follows is explained if it %s, as far as line %zu: %s.",
                   faults.text, best->finding.line, best->finding.message);
    else
        phrase_add(&phrase, "What follows is explained if it %s, but for the end: %s.", faults.text,
                   best->finding.message);
    return phrase;
}

static void say(FILE *out, bool wrap, const char *lead, const char *text, const char *end) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s%s%s", lead, text, end);
    if (text[0] != '\0' && wrap)
        print_paragraph(out, phrase.text);
    else if (text[0] != '\0')
        fprintf(out, "%s\n", phrase.text);
}

void diagnosis_explain(FILE *out, const Diagnosis *diagnosis, bool wrap) {
    const Causes *causes = &diagnosis->causes;
    const Spec *spec = &diagnosis->claimed;
    if (causes->count == 0) {
        say(out, wrap, "", evidence(diagnosis).text, "");
    } else {
        say(out, wrap, "", first_fault(diagnosis).text, "");
        if (causes->list[0] == CAUSE_UNREADABLE)
            return;
        if (wrap)
            fprintf(out, "\n%s\n", diagnosis->picture.text);
        say(out, wrap, "", reason(diagnosis).text, "");
    }
    for (size_t i = 0; i < causes->count; i++) {
        const char *advice = cause_advice(causes->list[i], spec->algorithm->world,
                                          method_of(spec, diagnosis->map).shortcuts);
        say(out, wrap, "Look at ", advice != NULL ? advice : "", ".");
    }
    char nearest[SPEC_TEXT_SIZE];
    nearest_spec(diagnosis, nearest);
    say(out, wrap, "Conventions: it ", conventions(diagnosis).text, ".");
    say(out, wrap, "Nearest SPEC: ", nearest, "");
}

void diagnosis_headline(FILE *out, const Diagnosis *diagnosis) {
    const bool correct = diagnosis->causes.count == 0;
    fprintf(out, "%s run of %s%s", correct ? "a correct" : "a faulty",
            diagnosis->claimed.algorithm->title, correct ? "" : ": ");
    causes_print(out, &diagnosis->causes, ", ");
}

void diagnosis_record(Record *record, const Diagnosis *diagnosis) {
    const Finding *finding = &diagnosis->plain.finding;
    const Habits *habits = &diagnosis->best.habits;
    const bool correct = diagnosis->causes.count == 0;
    const Spec *spec = &diagnosis->claimed;
    const char *advice = correct ? NULL
                                 : cause_advice(diagnosis->causes.list[0], spec->algorithm->world,
                                                method_of(spec, diagnosis->map).shortcuts);
    char text[SPEC_TEXT_SIZE];
    spec_format(spec, text);
    record_text(record, "spec", text);
    record_flag(record, "correct", correct);
    causes_record(record, &diagnosis->causes);
    record_real(record, "line", finding->line > 0 ? (double)finding->line : NAN);
    record_text(record, "message", correct ? evidence(diagnosis).text : finding->message);
    record_text(record, "reason", correct ? "" : reason(diagnosis).text);
    record_text(record, "advice", advice != NULL ? advice : "");
    record_text(record, "conventions", conventions(diagnosis).text);
    nearest_spec(diagnosis, text);
    record_text(record, "nearest", text);
    record_count(record, "expansions", habits->expansions);
    record_count(record, "searches", habits->searches);
    record_count(record, "moves", habits->moves);
}
