/* A study's measurements, kept in a temporary file. */
#include "lab/samples.h"

#include "base/phrase.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { MOST_EXAMPLES = 3, PATH_SIZE = 4096 };

/* Unlike tmpfile(), this honours TMPDIR, which is how clusters hand out scratch space. */
bool samples_open(Samples *samples, size_t variant_count, Error *error) {
    *samples = (Samples){.variant_count = variant_count};
    const char *folder = getenv("TMPDIR");
    if (folder == NULL || folder[0] == '\0')
        folder = "/tmp";
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s/fogpath-XXXXXX", folder);
    const int descriptor = mkstemp(path);
    if (descriptor < 0)
        return FAIL_AT(error, folder, 0, "cannot make a temporary file: %s; set TMPDIR",
                       strerror(errno));
    unlink(path);
    samples->file = fdopen(descriptor, "w+");
    if (samples->file == NULL)
        close(descriptor);
    return samples->file != NULL || FAIL_MEMORY(error);
}

void samples_close(Samples *samples) {
    if (samples->file != NULL)
        fclose(samples->file);
    samples->file = NULL;
}

static void set_apart(Tally *tally, const char *map, bool disputed) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s", tally->examples);
    if (tally->unreachable <= MOST_EXAMPLES)
        phrase_add(&phrase, "%s%s", tally->unreachable > 0 ? ", " : "",
                   tally->unreachable < MOST_EXAMPLES ? map : "...");
    phrase_copy(tally->examples, sizeof tally->examples, &phrase);
    tally->unreachable++;
    tally->disputed += disputed;
}

void samples_add(Samples *samples, const Result *results) {
    size_t reached = 0;
    for (size_t i = 0; i < samples->variant_count; i++)
        reached += results[i].reached;
    if (reached < samples->variant_count) {
        set_apart(&samples->tally, results[0].map, reached > 0);
        return;
    }
    for (size_t i = 0; i < samples->variant_count; i++) {
        double values[MEASURE_COUNT];
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
            values[measure] = measure_of(measure, &results[i]);
        fwrite(values, sizeof values, 1, samples->file);
    }
    samples->tally.measured++;
}

bool samples_read(Samples *samples, size_t variant, Measure measure, double *values, Error *error) {
    FILE *file = samples->file;
    bool ok = !ferror(file) && fseek(file, 0, SEEK_SET) == 0;
    for (size_t i = 0; ok && i < samples->tally.measured; i++) {
        double map[MOST_VARIANTS][MEASURE_COUNT];
        ok = fread(map, sizeof map[0], samples->variant_count, file) == samples->variant_count;
        values[i] = ok ? map[variant][measure] : 0;
    }
    return ok || FAIL(error, "cannot keep the results in a temporary file; set TMPDIR to a "
                             "folder with more room");
}
