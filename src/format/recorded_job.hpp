// A job of `solve` whose paths go to and come from checkpoints and other processes.
#pragma once

#include <mutex>

#include "format/journal.hpp"
#include "solve/solver.hpp"

namespace sure {

class RecordedJob {
 public:
  RecordedJob(std::shared_ptr<const System> system, const Settings& settings, Shard shard);

  [[nodiscard]] size_t paths() const { return is_recorded_.size(); }
  /// The first path from this one on that has no record, or `paths`.
  [[nodiscard]] size_t next_open(size_t first) const;
  [[nodiscard]] const PrintedBox* root_of(size_t path) const;

  /// Takes in the records that the file has, and adds all later ones to it.
  void open_checkpoint(const std::string& path);
  /// Takes in the checkpoints of all shards. Throws if one is missing or unfinished.
  void merge(const std::vector<std::string>& paths);

  /// These two leave out the paths that have a record.
  void follow(size_t first, size_t count);
  /// A header and records, as in a checkpoint.
  std::string follow_for_another(size_t first, size_t count);
  void take(const std::string& records);

  Result finish();

 private:
  /// Throws if the job has finished, or a call has failed halfway.
  template <class Action>
  auto use_solver(Action action);
  [[nodiscard]] std::vector<size_t> open_among(size_t first, size_t count) const;
  [[nodiscard]] bool has_records() const;
  /// Nothing ties it to its start system yet.
  [[nodiscard]] bool is_fresh() const { return !journal_ && !has_records(); }
  void start_solver(const std::optional<TotalDegreeRecipe>& recipe);
  /// The first file of a job decides its start system, if `may_decide`.
  Shard read_header(std::istream& input, bool may_decide = false);
  void read_records(std::istream& input, bool saves);
  [[nodiscard]] std::string line_of(PathRecord record) const;
  RecordSink saving_sink();

  std::shared_ptr<const System> system_;
  Settings settings_;
  Shard shard_;
  std::optional<Result> answer_;
  std::optional<Solver> solver_;
  bool is_spent_ = false;
  std::string header_;
  std::vector<bool> is_recorded_;
  std::optional<Journal> journal_;
  std::mutex mutex_;
};

}  // namespace sure
