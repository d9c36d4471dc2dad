/* A study's measurements, kept in a temporary file. */
#include "lab/samples.h"

#include "base/scratch.h"

#include <assert.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { MOST_EXAMPLES = 3, BLOCK_MAPS = 256 };

/* A block holds the values of BLOCK_MAPS maps, in a column for each variant and measure. The file
 * holds every block that is full, and samples->block the rest. */
static size_t column_start(size_t variant, Measure measure) {
    return (variant * MEASURE_COUNT + measure) * BLOCK_MAPS;
}

static size_t block_size(const Samples *samples) {
    return column_start(samples->variant_count, 0);
}

bool samples_open(Samples *samples, size_t variant_count, Error *error) {
    *samples = (Samples){.variant_count = variant_count};
    samples->file = scratch_file();
    if (samples->file == NULL)
        return FAIL_AT(error, scratch_place(), 0, "cannot make a temporary file: %s; set TMPDIR",
                       strerror(errno));
    samples->block = calloc(block_size(samples), sizeof *samples->block);
    if (samples->block != NULL)
        return true;
    samples_close(samples);
    return FAIL_MEMORY(error);
}

void samples_close(Samples *samples) {
    if (samples->file != NULL)
        fclose(samples->file);
    free(samples->block);
    *samples = (Samples){0};
}

/* Counts a map on which some variant did not reach the goal, and names it if it is an early one. */
static void set_apart(MapCounts *tally, const char *map, bool disputed) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s", tally->examples);
    if (tally->unreachable <= MOST_EXAMPLES)
        phrase_add(&phrase, "%s%s", tally->unreachable > 0 ? ", " : "",
                   tally->unreachable < MOST_EXAMPLES ? map : "...");
    phrase_copy(tally->examples, sizeof tally->examples, &phrase);
    tally->unreachable++;
    if (disputed)
        tally->disputed++;
}

void samples_add(Samples *samples, const Result *results) {
    size_t reached = 0;
    bool priced = false;
    for (size_t i = 0; i < samples->variant_count; i++) {
        if (results[i].reached)
            reached++;
        if (result_is_priced(&results[i]))
            priced = true;
    }
    if (reached < samples->variant_count) {
        set_apart(&samples->tally, results[0].map, reached > 0);
        return;
    }
    const size_t row = samples->tally.measured % BLOCK_MAPS;
    samples->tally.measured++;
    if (priced)
        samples->tally.priced++;
    for (size_t i = 0; i < samples->variant_count; i++) {
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
            samples->block[column_start(i, measure) + row] = measure_of(measure, &results[i]);
    }
    if (row + 1 == BLOCK_MAPS)
        fwrite(samples->block, sizeof *samples->block, block_size(samples), samples->file);
}

bool samples_read(Samples *samples, size_t variant, Measure measure, double *values, Error *error) {
    assert(variant < samples->variant_count);
    const size_t column = column_start(variant, measure);
    const size_t blocks = samples->tally.measured / BLOCK_MAPS;
    const size_t bytes = BLOCK_MAPS * sizeof *values;
    bool ok = fflush(samples->file) == 0 && !ferror(samples->file);
    for (size_t i = 0; ok && i < blocks; i++) {
        const off_t at =
            ((off_t)i * (off_t)block_size(samples) + (off_t)column) * (off_t)sizeof *values;
        ok = pread(fileno(samples->file), values + i * BLOCK_MAPS, bytes, at) == (ssize_t)bytes;
    }
    if (!ok)
        return FAIL(error, "cannot keep the results in a temporary file; set TMPDIR to a "
                           "folder with more room");
    memcpy(values + blocks * BLOCK_MAPS, samples->block + column,
           samples->tally.measured % BLOCK_MAPS * sizeof *values);
    return true;
}
