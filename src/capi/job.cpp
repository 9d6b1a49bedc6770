#include "base/limits.hpp"
#include "capi/handles.hpp"
#include "format/recorded_job.hpp"

using namespace sure;
using namespace sure::capi;

struct sure_job : RecordedJob {
  using RecordedJob::RecordedJob;
};

sure_status sure_job_new(const sure_circuit* circuit, uint64_t shard, uint64_t shards, const sure_options* options,
                         sure_job** job, sure_error** error) {
  return give(job, error, [&] {
    if (shards > kMaxPaths) throw Error(ErrorKind::limit, "the limit is " + counted(kMaxPaths, "shard"));
    check_index(shard, shards, "shard");
    return new sure_job(SURE_REQUIRED(circuit).compiled->system(), settings_of(options), {shard, shards});
  });
}

void sure_job_free(sure_job* job) { delete job; }

sure_status sure_job_path_count(const sure_job* job, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return SURE_REQUIRED(job).paths(); });
}

sure_status sure_job_next_open_path(const sure_job* job, uint64_t first, uint64_t* path, sure_error** error) {
  return give(path, error, [&] { return SURE_REQUIRED(job).next_open(first); });
}

sure_status sure_job_open_checkpoint(sure_job* job, const char* path, sure_error** error) {
  return guarded(error, [&] { SURE_REQUIRED(job).open_checkpoint(std::string(text_of(path, "path"))); });
}

sure_status sure_job_merge(sure_job* job, const char* const* paths, uint64_t count, sure_error** error) {
  return guarded(error, [&] {
    sure_job& self = SURE_REQUIRED(job);
    std::vector<std::string> files;
    for (const char* path : std::span(&SURE_REQUIRED(paths), count)) files.emplace_back(text_of(path, "path"));
    self.merge(files);
  });
}

sure_status sure_job_follow(sure_job* job, uint64_t first, uint64_t count, sure_error** error) {
  return guarded(error, [&] { SURE_REQUIRED(job).follow(first, count); });
}

sure_status sure_job_follow_for_another(sure_job* job, uint64_t first, uint64_t count, char** records,
                                        sure_error** error) {
  return give(records, error, [&] { return new_string(SURE_REQUIRED(job).follow_for_another(first, count)); });
}

sure_status sure_job_take_records(sure_job* job, const char* records, sure_error** error) {
  return guarded(error, [&] { SURE_REQUIRED(job).take(std::string(text_of(records, "records"))); });
}

sure_status sure_job_root(const sure_job* job, uint64_t path, sure_enclosure** enclosure, sure_error** error) {
  return give(enclosure, error, [&] {
    check_index(path, SURE_REQUIRED(job).paths(), "path");
    const PrintedBox* const root = job->root_of(path);
    return root != nullptr ? new sure_enclosure{*root} : nullptr;
  });
}

sure_status sure_job_finish(sure_job* job, sure_result** result, sure_error** error) {
  return give(result, error, [&] { return new sure_result(SURE_REQUIRED(job).finish()); });
}
