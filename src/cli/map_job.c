/* One map's work on a thread. */
#include "cli/map_job.h"

#include "cli/messages.h"

void map_job_tell(const MapJob *job, Jobs *jobs) {
    if (!job->ok || job->notice.text[0] != '\0' || job->moved.text[0] != '\0')
        jobs_hide_bar(jobs);
    say_notice(&job->notice);
    if (job->moved.text[0] != '\0')
        say("%s: %s", job->map.name, job->moved.text);
}

void map_job_free(MapJob *job) {
    path_free(&job->path);
    map_free(&job->map);
}
