/* Naming the shards of a study that are missing, incomplete or doubled. */
#include "lab/shard_check.h"

#include <stdarg.h>

void complain(const Complaints *complaints, const char *format, ...) {
    char text[2 * STUDY_TEXT_SIZE];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    complaints->tell(complaints->context, text);
}

static Phrase name_of(const Study *study) {
    Phrase phrase = {""};
    phrase_add(&phrase, "%s", study->name);
    if (study_is_swept(study))
        phrase_add(&phrase, " at %s %.12g", swept_name(study->setting.swept), study->setting.value);
    return phrase;
}

static void check_found(const Study *study, Shard shard, const ShardCount *found,
                        const Complaints *complaints) {
    char subject[64] = "the study";
    if (shard.count > 1)
        snprintf(subject, sizeof subject, "shard %zu/%zu", shard.number, shard.count);
    const size_t expected = shard_size(shard, study->map_count);
    if (found->whole_maps < expected)
        complain(complaints, "%s: %s is incomplete: %s has all results for %zu of its %zu map%s",
                 name_of(study).text, subject, found->file, found->whole_maps, expected,
                 plural(expected));
    if (found->doubled_rows > 0)
        complain(complaints, "%s: %s is doubled, in %s and %s; %zu repeated row%s left out",
                 name_of(study).text, subject, found->doubled_in[0], found->doubled_in[1],
                 found->doubled_rows, plural(found->doubled_rows));
}

void check_shards(const Study *study, const ShardCount *shards, size_t shard_count,
                  const Complaints *complaints) {
    /* With more shards than maps, the last have nothing to do. */
    for (size_t number = 1; number <= shard_count && number <= study->map_count; number++) {
        if (shards[number - 1].file != NULL) {
            check_found(study, (Shard){number, shard_count}, &shards[number - 1], complaints);
            continue;
        }
        /* Missing shards that follow one another are named together. */
        const size_t first = number;
        while (number < shard_count && number < study->map_count && shards[number].file == NULL)
            number++;
        if (number == first)
            complain(complaints, "%s: shard %zu/%zu is missing", name_of(study).text, first,
                     shard_count);
        else
            complain(complaints, "%s: shards %zu/%zu to %zu/%zu are missing", name_of(study).text,
                     first, shard_count, number, shard_count);
    }
}
