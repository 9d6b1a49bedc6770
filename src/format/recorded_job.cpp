#include "format/recorded_job.hpp"

#include <fstream>
#include <sstream>
#include <system_error>
#include <utility>

#include "base/error.hpp"
#include "format/checkpoint.hpp"
#include "format/path_records.hpp"

namespace sure {
namespace {

constexpr size_t kRecordsAtOnce = 4096;

std::string name_of_shard(Shard shard) {
  return "shard " + std::to_string(shard.index + 1) + "/" + std::to_string(shard.count);
}

/// Calls `read` on the file, and puts its name before the cause of an error in it.
template <class Read>
void in_checkpoint(const std::string& path, Read read) {
  std::ifstream input(path, std::ios::binary);
  if (!input) throw Error(ErrorKind::argument, "cannot open " + path + ": " + std::generic_category().message(errno));
  try {
    read(input);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::argument && error.kind() != ErrorKind::syntax) throw;
    throw Error(error.kind(),
                path + (error.place().line != 0 ? ":" + std::to_string(error.place().line) : "") + ": " + error.what());
  }
}

}  // namespace

RecordedJob::RecordedJob(std::shared_ptr<const System> system, const Settings& settings, Shard shard)
    : system_(std::move(system)), settings_(settings), shard_(shard), answer_(answer_without_paths(system_)) {
  start_solver(std::nullopt);
}

void RecordedJob::start_solver(const std::optional<TotalDegreeRecipe>& recipe) {
  if (!answer_) is_recorded_.resize(solver_.emplace(system_, settings_, shard_, recipe).paths());
  header_ =
      write_checkpoint_header(*system_, settings_, shard_, solver_ ? std::optional(solver_->recipe()) : std::nullopt);
}

template <class Action>
auto RecordedJob::use_solver(Action action) {
  if (std::exchange(is_spent_, true)) throw Error(ErrorKind::argument, "this job has finished, or was stopped halfway");
  if (solver_) action(*solver_);
  is_spent_ = false;
}

bool RecordedJob::has_records() const { return std::ranges::find(is_recorded_, true) != is_recorded_.end(); }

size_t RecordedJob::next_open(size_t first) const {
  while (first < paths() && is_recorded_[first]) ++first;
  return std::min(first, paths());
}

const PrintedBox* RecordedJob::root_of(size_t path) const {
  if (!solver_ || is_spent_) return nullptr;
  const std::optional<Root>& root = solver_->root_of(path);
  return root ? &root->printed : nullptr;
}

void RecordedJob::open_checkpoint(const std::string& path) {
  if (journal_) throw Error(ErrorKind::argument, "this job has a checkpoint already");
  if (has_records()) throw Error(ErrorKind::argument, "a checkpoint must be opened before any path is followed");
  journal_.emplace(path, header_);
  try {
    in_checkpoint(path, [&](std::istream& input) {
      if (const Shard stored = read_header(input, true); stored.index != shard_.index || stored.count != shard_.count)
        throw Error(ErrorKind::argument,
                    "this checkpoint is of " + name_of_shard(stored) + ", and this job is " + name_of_shard(shard_));
      read_records(input, false);
    });
  } catch (...) {
    journal_.reset();
    throw;
  }
}

void RecordedJob::merge(const std::vector<std::string>& paths) {
  const auto refuse = [](const std::string& cause) { throw Error(ErrorKind::argument, cause); };
  if (shard_.count != 1) refuse("a shard cannot merge others");
  if (paths.empty()) refuse("there is no shard to merge");
  std::map<uint64_t, const std::string*> files;
  uint64_t count = 0;
  for (const std::string& path : paths) {
    in_checkpoint(path, [&](std::istream& input) {
      const Shard shard = read_header(input, files.empty() && is_fresh());
      if (count != 0 && shard.count != count)
        refuse("this is " + name_of_shard(shard) + ", and " + paths[0] + " is one of " + std::to_string(count));
      count = shard.count;
      if (const auto [other, is_new] = files.emplace(shard.index, &path); !is_new)
        refuse("this is " + name_of_shard(shard) + ", as is " + *other->second);
    });
  }
  for (uint64_t index = 0; index < count; ++index) {
    if (!files.contains(index))
      refuse(name_of_shard({index, count}) + " is missing" +
             (count - files.size() > 1 ? ", and " + std::to_string(count - files.size() - 1) + " more" : ""));
  }
  for (const auto& [index, path] : files) {
    const Shard shard{index, count};
    in_checkpoint(*path, [&](std::istream& input) {
      read_header(input);
      read_records(input, true);
      size_t open = 0;
      for (size_t k = 0; k < shard.share_of(this->paths()); ++k) open += is_recorded_[shard.among_all(k)] ? 0 : 1;
      if (open != 0) refuse(name_of_shard(shard) + " lacks " + counted(open, "path") + "; run it again to finish it");
    });
  }
}

std::vector<size_t> RecordedJob::open_among(size_t first, size_t count) const {
  if (first > paths() || count > paths() - first)
    throw Error(ErrorKind::argument, "the job has only " + counted(paths(), "path"));
  std::vector<size_t> open;
  for (size_t id = first; id < first + count; ++id) {
    if (!is_recorded_[id]) open.push_back(id);
  }
  return open;
}

void RecordedJob::follow(size_t first, size_t count) {
  const std::vector<size_t> open = open_among(first, count);
  use_solver([&](Solver& solver) { solver.follow(open, saving_sink()); });
}

std::string RecordedJob::follow_for_another(size_t first, size_t count) {
  const std::vector<size_t> open = open_among(first, count);
  std::string text = header_;
  use_solver([&](Solver& solver) {
    solver.follow_for_another(open, [&](const PathRecord& record) {
      const std::string line = line_of(record);
      const std::lock_guard lock(mutex_);
      text += line;
    });
  });
  return text;
}

void RecordedJob::take(const std::string& records) {
  std::istringstream input(records);
  read_header(input, is_fresh());
  read_records(input, true);
}

Result RecordedJob::finish() {
  use_solver([&](Solver& solver) { answer_ = std::move(solver).finish(saving_sink()); });
  is_spent_ = true;
  solver_.reset();
  if (journal_) journal_->sync();
  journal_.reset();
  return std::move(answer_).value();
}

Shard RecordedJob::read_header(std::istream& input, bool may_decide) {
  std::string line;
  std::getline(input, line);
  const StoredJob stored = compare_checkpoint_headers(line, header_);
  if (stored.other_start && !may_decide) refuse_other_start();
  if (stored.other_start) use_solver([&](Solver& /*replaced*/) { start_solver(stored.other_start); });
  return stored.shard;
}

void RecordedJob::read_records(std::istream& input, bool saves) {
  const RecordSink save = saving_sink();
  std::vector<PathRecord> batch;
  const auto take_batch = [&] { use_solver([&](Solver& solver) { solver.take(std::exchange(batch, {})); }); };
  std::string line;
  for (uint64_t number = 2; std::getline(input, line); ++number) {
    std::optional<PathRecord> record;
    try {
      record = read_record(line, system_->variables().size(), settings_.ladder());
    } catch (const Error& error) {
      throw Error(error.kind(), error.what(), {number, 1});
    }
    if (!record) continue;
    if (record->id % shard_.count != shard_.index || record->id / shard_.count >= paths())
      throw Error(ErrorKind::argument, "this job has no path " + std::to_string(record->id), {number, 1});
    record->id /= shard_.count;
    if (is_recorded_[record->id]) continue;
    if (saves) save(*record);
    is_recorded_[record->id] = true;
    batch.push_back(*std::move(record));
    if (batch.size() == kRecordsAtOnce) take_batch();
  }
  if (input.bad()) throw Error(ErrorKind::io, "cannot read a checkpoint: " + std::generic_category().message(errno));
  take_batch();
}

std::string RecordedJob::line_of(PathRecord record) const {
  record.id = shard_.among_all(record.id);
  return write_record(record);
}

RecordSink RecordedJob::saving_sink() {
  return [this](const PathRecord& record) {
    const std::string line = journal_ ? line_of(record) : "";
    const std::lock_guard lock(mutex_);
    if (journal_ && !is_recorded_[record.id]) journal_->append(line);
    is_recorded_[record.id] = true;
  };
}

}  // namespace sure
