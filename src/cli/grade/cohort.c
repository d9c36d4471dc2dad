/* The submissions of a class, and what is kept of each one's grade. */
#include "cli/grade/cohort.h"

#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* An archive that was made on a Mac leaves a folder __MACOSX beside the submissions. */
static bool is_submission(DIR *folder, const char *name, const char *output) {
    if (name[0] == '.' || strcmp(name, "__MACOSX") == 0)
        return false;
    struct stat entry, ours;
    if (output == NULL || stat(output, &ours) != 0 || fstatat(dirfd(folder), name, &entry, 0) != 0)
        return true;
    return entry.st_dev != ours.st_dev || entry.st_ino != ours.st_ino;
}

static bool add_submission(Cohort *cohort, const char *name) {
    Submission *list =
        memory_grow(NULL, cohort->list, &cohort->capacity, cohort->count + 1, sizeof *list);
    if (list == NULL)
        return false;
    cohort->list = list;
    Submission *added = &list[cohort->count++];
    *added = (Submission){.name = strdup(name)};
    return added->name != NULL;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(((const Submission *)a)->name, ((const Submission *)b)->name);
}

bool cohort_list(Cohort *cohort, const char *folder, const char *output, Error *error) {
    *cohort = (Cohort){0};
    DIR *entries = opendir(folder);
    if (entries == NULL)
        return FAIL_AT(error, folder, 0, "cannot list the submissions: %s", strerror(errno));
    bool ok = true;
    while (ok) {
        const struct dirent *entry = readdir(entries);
        if (entry == NULL)
            break;
        if (is_submission(entries, entry->d_name, output))
            ok = add_submission(cohort, entry->d_name);
    }
    closedir(entries);
    if (!ok)
        return FAIL_MEMORY(error);
    if (cohort->count == 0)
        return FAIL_AT(error, folder, 0, "the folder has no submissions in it");
    qsort(cohort->list, cohort->count, sizeof *cohort->list, compare_names);
    return true;
}

void cohort_free(Cohort *cohort) {
    for (size_t i = 0; i < cohort->count; i++) {
        free(cohort->list[i].name);
        free(cohort->list[i].printed);
        free(cohort->list[i].csv);
    }
    memory_free(cohort->list);
    *cohort = (Cohort){0};
}

Phrase submission_remark(const Submission *submission) {
    Phrase remark = {""};
    if (submission->ruling == RULING_FAULTY && !submission->has_started) {
        phrase_add(&remark, "does not build or start");
        return remark;
    }
    for (size_t i = 0; i < submission->causes.count; i++)
        phrase_add(&remark, "%s%s", i > 0 ? ", " : "", cause_name(submission->causes.list[i]));
    if (submission->marks.review != NULL)
        phrase_add(&remark, "%sreview: %s", remark.text[0] != '\0' ? "; " : "",
                   submission->marks.review);
    return remark;
}

/* Returns the score that would stand at this place if the scores were sorted. */
static double score_at_rank(const Cohort *cohort, size_t rank) {
    double best = NAN;
    for (size_t i = 0; i < cohort->count; i++) {
        const double score = cohort->list[i].marks.score;
        size_t lower = 0;
        for (size_t j = 0; j < cohort->count; j++) {
            if (cohort->list[j].marks.score < score)
                lower++;
        }
        if (lower <= rank)
            best = fmax(best, score);
    }
    return best;
}

static int compare_mistakes(const void *left, const void *right) {
    const Mistake *a = left, *b = right;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return (int)a->cause - (int)b->cause;
}

static void count_mistakes(const Cohort *cohort, CohortSummary *summary) {
    for (Cause cause = 0; cause < CAUSE_COUNT; cause++) {
        Mistake mistake = {.cause = cause};
        for (size_t i = 0; i < cohort->count; i++) {
            if (causes_have(&cohort->list[i].causes, cause))
                mistake.count++;
        }
        if (mistake.count > 0)
            summary->mistakes[summary->mistake_count++] = mistake;
    }
    qsort(summary->mistakes, summary->mistake_count, sizeof(Mistake), compare_mistakes);
}

CohortSummary cohort_summary(const Cohort *cohort) {
    CohortSummary summary = {.mean = NAN, .median = NAN};
    double sum = 0;
    for (size_t i = 0; i < cohort->count; i++) {
        const Submission *submission = &cohort->list[i];
        if (submission->ruling == RULING_CORRECT)
            summary.correct++;
        if (submission->ruling == RULING_FAULTY)
            summary.faulty++;
        if (submission->marks.review != NULL)
            summary.to_review++;
        if (!isnan(submission->marks.score)) {
            summary.scored++;
            sum += submission->marks.score;
        }
    }
    if (summary.scored > 0) {
        summary.mean = sum / (double)summary.scored;
        summary.median = (score_at_rank(cohort, (summary.scored - 1) / 2) +
                          score_at_rank(cohort, summary.scored / 2)) /
                         2;
    }
    count_mistakes(cohort, &summary);
    return summary;
}

Phrase cohort_headline(const Cohort *cohort, const CohortSummary *summary) {
    Phrase headline = {""};
    phrase_add(&headline, "%zu submission%s: %zu correct, %zu faulty, %zu undecided.",
               cohort->count, plural(cohort->count), summary->correct, summary->faulty,
               cohort->count - summary->correct - summary->faulty);
    if (summary->scored > 0)
        phrase_add(&headline, " The mean score is %.1f, and the median %.1f.", summary->mean,
                   summary->median);
    if (summary->to_review > 0)
        phrase_add(&headline, " %zu %s flagged for review.", summary->to_review,
                   summary->to_review == 1 ? "is" : "are");
    return headline;
}
