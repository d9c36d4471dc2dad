/* Saved rows from any number of files, put back together as studies. */
#ifndef FOGPATH_LAB_SAVED_STUDIES_H
#define FOGPATH_LAB_SAVED_STUDIES_H

#include "lab/shard_check.h"

typedef struct SavedStudy SavedStudy;

/* `SavedStudies saved = {0};` is ready. */
typedef struct {
    SavedStudy *studies;
    size_t count, capacity;
    const char *command; /* to record for the rows of `run` and `scen`; may be NULL */
    const char *file;    /* being read */
} SavedStudies;

/* `name` must outlive the studies. The rows before a fault are kept. */
bool saved_read(SavedStudies *saved, const char *name, const char *bytes, size_t size,
                Error *error);
void saved_free(SavedStudies *saved);

/* After the last read: puts the rows in order, and names any study that has none. */
void saved_sort(SavedStudies *saved, const Complaints *complaints);

const Study *saved_study(const SavedStudies *saved, size_t index);

/* Takes a map's results, one for each variant. */
typedef void MapVisitor(void *context, size_t map_number, const Result *results);

/* Visits once each map that has all its results, and names what is missing or doubled. */
bool saved_replay(const SavedStudies *saved, size_t index, MapVisitor *visit, void *context,
                  const Complaints *complaints, Error *error);

#endif
