/* A job is sure_solve in stages, for checkpoints, shards, clusters and roots as they come.
 *
 * Each path's first try gives a record. Whoever made the records, and in whatever order, the result is that of
 * sure_solve. Roots and completeness are proved anew from them; only that a path was proved is believed.
 * After SURE_ERROR_CANCELLED or SURE_ERROR_IO a job can only be freed. Its checkpoint stays good. */
#ifndef SUREPATH_JOB_H
#define SUREPATH_JOB_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Chooses the start system of a square system. The job has every `shards`-th path from `shard` on, so 0 and 1 give all.
 * The options' callbacks must stay valid until the job is freed. */
SURE_API sure_status sure_job_new(const sure_circuit* circuit, uint64_t shard, uint64_t shards,
                                  const sure_options* options, sure_job** job, sure_error** error);

SURE_API void sure_job_free(sure_job* job);

/* The job's own paths, which the calls below number from 0. */
SURE_API sure_status sure_job_path_count(const sure_job* job, uint64_t* count, sure_error** error);

/* The first path from `first` on that has no record, or the number of paths. */
SURE_API sure_status sure_job_next_open_path(const sure_job* job, uint64_t first, uint64_t* path, sure_error** error);

/* Takes in the records of this file, if it exists, and adds each later one to it at once. Call it first.
 * It refuses the file of another system, shard or options, and leaves that as it is. */
SURE_API sure_status sure_job_open_checkpoint(sure_job* job, const char* path, sure_error** error);

/* Takes in the checkpoints of all shards, in any order. It refuses them if one is missing or unfinished. */
SURE_API sure_status sure_job_merge(sure_job* job, const char* const* paths, uint64_t count, sure_error** error);

/* Follows those of `count` paths from `first` on that have no record. */
SURE_API sure_status sure_job_follow(sure_job* job, uint64_t first, uint64_t count, sure_error** error);

/* The same for a job of the same system and options, perhaps on another machine. This one keeps nothing. */
SURE_API sure_status sure_job_follow_for_another(sure_job* job, uint64_t first, uint64_t count, char** records,
                                                 sure_error** error);

/* A job with no record and no checkpoint yet also takes over their total-degree start. The text for no paths at all
 * serves to pass that on. */
SURE_API sure_status sure_job_take_records(sure_job* job, const char* records, sure_error** error);

/* The root at which a path has simply arrived, or NULL. It is proved, but not yet that no other path has it too. */
SURE_API sure_status sure_job_root(const sure_job* job, uint64_t path, sure_enclosure** enclosure, sure_error** error);

/* Follows the paths that are left, plays the endgame, and proves the boxes disjoint. After it the job can only be
 * freed. */
SURE_API sure_status sure_job_finish(sure_job* job, sure_result** result, sure_error** error);

SURE_END_DECLARATIONS

#endif
