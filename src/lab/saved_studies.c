/* Saved rows from any number of files, put back together as studies. */
#include "lab/saved_studies.h"

#include "lab/experiments.h"

#include <string.h>

enum { MOST_STUDIES = 1000 };

typedef struct {
    Result result;
    char *map;         /* what result.map borrows */
    size_t map_number; /* 0 in a loose row */
    size_t variant, arrival;
    const char *file;
} KeptRow;

/* Loose rows are those of `run` and `scen`. They make one study, of whatever they hold. */
struct SavedStudy {
    Study study;
    bool loose;
    size_t arrival, turn; /* the turn is the arrival of its command's first study */
    size_t shard_count;
    KeptRow *entries;
    size_t count, capacity;
};

/* Whether a row that names this study (NULL for a loose row) belongs to the one that is kept. */
static bool belongs(const SavedStudy *kept, const Study *study) {
    if (kept->loose || study == NULL)
        return kept->loose && study == NULL;
    const Study *own = &kept->study;
    bool same = own->number == study->number && study_same_command(own, study) &&
                own->map_count == study->map_count && strcmp(own->maps, study->maps) == 0 &&
                own->variant_count == study->variant_count;
    for (size_t i = 0; same && i < study->variant_count; i++)
        same = strcmp(own->specs[i], study->specs[i]) == 0;
    return same;
}

static Study loose_study(const SavedStudies *saved) {
    Study study = study_named("report");
    study.wall_time = true;
    phrase_add(&study.command, "%s", saved->command != NULL ? saved->command : "fogpath report");
    return study;
}

/* Returns the study that a row belongs to, which is added if it is new; NULL on failure. */
static SavedStudy *study_for(SavedStudies *saved, const Row *row, Error *error) {
    for (size_t i = 0; i < saved->count; i++) {
        if (belongs(&saved->studies[i], row->study))
            return &saved->studies[i];
    }
    if (saved->count == MOST_STUDIES) {
        error_set(error, "a report takes at most %d studies", MOST_STUDIES);
        return NULL;
    }
    SavedStudy *studies =
        memory_grow(NULL, saved->studies, &saved->capacity, saved->count + 1, sizeof(SavedStudy));
    if (studies == NULL) {
        error_set(error, "out of memory");
        return NULL;
    }
    saved->studies = studies;
    SavedStudy *kept = &studies[saved->count++];
    *kept = (SavedStudy){.study = row->study != NULL ? *row->study : loose_study(saved),
                         .loose = row->study == NULL,
                         .arrival = saved->count - 1,
                         .shard_count = row->shard.count};
    experiment_describe(&kept->study);
    while (!study_same_command(&studies[kept->turn].study, &kept->study))
        kept->turn++;
    return kept;
}

static bool check_row(const SavedStudy *kept, const Row *row, Error *error) {
    if (row->shard.count != kept->shard_count)
        return FAIL(error, "this study is in %zu part%s here, but in %zu in the earlier rows",
                    row->shard.count, plural(row->shard.count), kept->shard_count);
    if (row->study != NULL && strcmp(row->study->version, kept->study.version) != 0)
        return FAIL(error, "this row is from %s, but the study's earlier rows are from %s",
                    row->study->version, kept->study.version);
    return true;
}

static bool add_row(void *context, const Row *row, Error *error) {
    SavedStudies *saved = context;
    SavedStudy *kept = study_for(saved, row, error);
    if (kept == NULL || !check_row(kept, row, error))
        return false;
    if (row->study != NULL && row->study->wall_time)
        kept->study.wall_time = true;
    const size_t variant = study_find(&kept->study, &row->result.spec);
    if (variant == kept->study.variant_count && !study_add(&kept->study, &row->result.spec, error))
        return false;

    KeptRow *entries =
        memory_grow(NULL, kept->entries, &kept->capacity, kept->count + 1, sizeof(KeptRow));
    if (entries == NULL)
        return FAIL_MEMORY(error);
    kept->entries = entries;
    KeptRow entry = {row->result, strdup(row->result.map), row->map_number, variant, kept->count,
                     saved->file};
    if (entry.map == NULL)
        return FAIL_MEMORY(error);
    entry.result.map = entry.map;
    entries[kept->count++] = entry;
    return true;
}

bool saved_read(SavedStudies *saved, const char *name, const char *bytes, size_t size,
                Error *error) {
    saved->file = name;
    return rows_parse(name, bytes, size, add_row, saved, error);
}

void saved_free(SavedStudies *saved) {
    for (size_t i = 0; i < saved->count; i++) {
        for (size_t j = 0; j < saved->studies[i].count; j++)
            free(saved->studies[i].entries[j].map);
        memory_free(saved->studies[i].entries);
    }
    memory_free(saved->studies);
    *saved = (SavedStudies){0};
}

static int order(int64_t a, int64_t b) {
    if (a == b)
        return 0;
    return a < b ? -1 : 1;
}

/* Orders rows by their maps. A loose row has no map number, so it goes by the map's name, its
 * counts of walls and of known walls, and its endpoints. */
static int compare_maps(const KeptRow *left, const KeptRow *right) {
    if (left->map_number > 0)
        return order((int64_t)left->map_number, (int64_t)right->map_number);
    const Result *a = &left->result;
    const Result *b = &right->result;
    const int orders[] = {strcmp(a->map, b->map),
                          order((int64_t)a->walls, (int64_t)b->walls),
                          order((int64_t)a->known_walls, (int64_t)b->known_walls),
                          order(a->start.x, b->start.x),
                          order(a->start.y, b->start.y),
                          order(a->goal.x, b->goal.x),
                          order(a->goal.y, b->goal.y)};
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        if (orders[i] != 0)
            return orders[i];
    }
    return 0;
}

static int compare_entries(const void *left, const void *right) {
    const KeptRow *a = left;
    const KeptRow *b = right;
    const int by_map = compare_maps(a, b);
    return by_map != 0 ? by_map : order((int64_t)a->arrival, (int64_t)b->arrival);
}

/* Returns the first entry of the next map. */
static size_t end_of_map(const SavedStudy *kept, size_t first) {
    size_t end = first + 1;
    while (end < kept->count && compare_maps(&kept->entries[first], &kept->entries[end]) == 0)
        end++;
    return end;
}

static void count_loose_maps(SavedStudy *kept) {
    Study *study = &kept->study;
    for (size_t first = 0; first < kept->count; first = end_of_map(kept, first))
        study->map_count++;
    snprintf(study->maps, sizeof study->maps, "%zu from saved runs", study->map_count);
}

/* Complains, once for each command, if some of its studies have no rows. That happens when every
 * shard was stopped early. */
static void check_series(const SavedStudies *saved, size_t index, const Complaints *complaints) {
    const Study *study = &saved->studies[index].study;
    size_t found = 0;
    for (size_t i = 0; i < saved->count; i++) {
        if (!study_same_command(&saved->studies[i].study, study))
            continue;
        if (i < index)
            return;
        found++;
    }
    if (found < study->series)
        complain(complaints, "only %zu of the %zu studies of '%s' have rows", found, study->series,
                 study->command.text);
}

/* Two studies of one name would write the same files, which is right only within a sweep. */
static void make_name_unique(SavedStudies *saved, size_t index) {
    char *name = saved->studies[index].study.name;
    if (index == 0)
        return;
    const Study *previous = &saved->studies[index - 1].study;
    if (study_same_sweep(previous, &saved->studies[index].study)) {
        memcpy(name, previous->name, STUDY_NAME_SIZE);
        return;
    }
    for (size_t i = 0; i < index; i++) {
        if (strcmp(saved->studies[i].study.name, name) != 0)
            continue;
        const size_t end = strnlen(name, STUDY_NAME_SIZE / 2);
        snprintf(name + end, STUDY_NAME_SIZE - end, "-%zu", index + 1);
    }
}

/* One command's studies go in the order that it ran them, whichever file came first. */
static int compare_studies(const void *left, const void *right) {
    const SavedStudy *a = left;
    const SavedStudy *b = right;
    if (a->turn != b->turn)
        return order((int64_t)a->turn, (int64_t)b->turn);
    const int by_number = order((int64_t)a->study.number, (int64_t)b->study.number);
    return by_number != 0 ? by_number : order((int64_t)a->arrival, (int64_t)b->arrival);
}

void saved_sort(SavedStudies *saved, const Complaints *complaints) {
    if (saved->count > 1)
        qsort(saved->studies, saved->count, sizeof(SavedStudy), compare_studies);
    for (size_t i = 0; i < saved->count; i++) {
        SavedStudy *kept = &saved->studies[i];
        if (kept->count > 0)
            qsort(kept->entries, kept->count, sizeof(KeptRow), compare_entries);
        if (kept->loose)
            count_loose_maps(kept);
        make_name_unique(saved, i);
        check_series(saved, i, complaints);
    }
}

const Study *saved_study(const SavedStudies *saved, size_t index) {
    return &saved->studies[index].study;
}

/* Picks the first of a map's entries for each variant. False unless every variant has one. */
static bool gather(const SavedStudy *kept, const KeptRow *entries, size_t count, ShardCount *shard,
                   Result *results) {
    const KeptRow *chosen[MOST_VARIANTS] = {0};
    size_t found = 0;
    for (const KeptRow *entry = entries; entry < entries + count; entry++) {
        const KeptRow *earlier = chosen[entry->variant];
        if (earlier == NULL) {
            chosen[entry->variant] = entry;
            results[entry->variant] = entry->result;
            found++;
            continue;
        }
        if (shard->doubled_rows == 0) {
            shard->doubled_in[0] = earlier->file;
            shard->doubled_in[1] = entry->file;
        }
        shard->doubled_rows++;
    }
    shard->file = entries->file;
    if (found < kept->study.variant_count)
        return false;
    shard->whole_maps++;
    return true;
}

bool saved_replay(const SavedStudies *saved, size_t index, MapVisitor *visit, void *context,
                  const Complaints *complaints, Error *error) {
    const SavedStudy *kept = &saved->studies[index];
    ShardCount *shards = calloc(kept->shard_count, sizeof *shards);
    if (shards == NULL)
        return FAIL_MEMORY(error);
    size_t number = 0;
    const char *unpaired = NULL;
    for (size_t first = 0, end = 0; first < kept->count; first = end) {
        const KeptRow *entry = &kept->entries[first];
        end = end_of_map(kept, first);
        number = kept->loose ? number + 1 : entry->map_number;
        Result results[MOST_VARIANTS];
        if (gather(kept, entry, end - first, &shards[(number - 1) % kept->shard_count], results))
            visit(context, number, results);
        else if (kept->loose && end < kept->count &&
                 strcmp(entry->map, kept->entries[end].map) == 0)
            unpaired = entry->map;
    }
    if (unpaired != NULL)
        complain(complaints,
                 "runs on %s differ in their endpoints, walls or known walls, so they "
                 "cannot be paired",
                 unpaired);
    check_shards(&kept->study, shards, kept->shard_count, complaints);
    free(shards);
    return true;
}
