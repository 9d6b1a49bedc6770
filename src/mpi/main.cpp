// surepath-mpi. Rank 0 is the command; it hands ranges of paths to the other ranks, and takes in their records.
#include <mpi.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <thread>

#include "cli/command.hpp"
#include "cli/jobs.hpp"
#include "cli/terminal.hpp"

namespace {

using namespace cli;

/// The first path and the count. A count of 0 ends a worker.
using Range = std::array<uint64_t, 2>;

/// Ranges shrink toward the end, so that the workers finish together. The shortest still fills the lanes for a while.
constexpr uint64_t kShortestRange = 64;
constexpr uint64_t kLongestRange = 2048;

void send_range(int worker, Range range) { MPI_Send(range.data(), 2, MPI_UINT64_T, worker, 0, MPI_COMM_WORLD); }

/// MPI's own waiting would spin, and take a core from the workers.
MPI_Status wait_for(int source) {
  MPI_Status status;
  int has_come = 0;
  while (MPI_Iprobe(source, 0, MPI_COMM_WORLD, &has_come, &status) == MPI_SUCCESS && has_come == 0)
    std::this_thread::sleep_for(std::chrono::microseconds(200));
  return status;
}

Range receive_range() {
  Range range{};
  wait_for(0);
  MPI_Recv(range.data(), 2, MPI_UINT64_T, 0, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return range;
}

void send_text(int rank, std::string_view text) {
  MPI_Send(text.data(), static_cast<int>(text.size()), MPI_CHAR, rank, 0, MPI_COMM_WORLD);
}

std::string receive_text(MPI_Status status) {
  int length = 0;
  MPI_Get_count(&status, MPI_CHAR, &length);
  std::string text(static_cast<size_t>(length), '\0');
  MPI_Recv(text.data(), length, MPI_CHAR, status.MPI_SOURCE, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return text;
}

/// Rank 0 asks for paths only once it has read the input, so a slip there is reported once.
int work(int count, char** words) {
  Owned<sure_job> job;
  for (Range range = receive_range(); range[1] != 0; range = receive_range()) {
    if (!job) {
      const std::string start = receive_text(wait_for(0));
      Arguments arguments = parse_arguments(count, words).value();
      if (arguments.threads == 0) arguments.threads = 1;
      const auto circuit = make<sure_circuit>(sure_circuit_read, arguments.file.c_str(), arguments.format);
      job = job_of(arguments, circuit.get(), options_of(arguments).get());
      call(sure_job_take_records, job.get(), start.c_str());
    }
    send_text(0, make<char>(sure_job_follow_for_another, job.get(), range[0], range[1]).get());
  }
  return kProved;
}

class Coordinator {
 public:
  explicit Coordinator(int ranks) : ranges_(static_cast<size_t>(ranks)) {}

  [[nodiscard]] bool has_busy_workers() const { return busy_ > 0; }

  void follow(sure_job* job, const RangeListener& listener) {
    // A checkpoint may have brought another start system than the workers would choose.
    const Owned<char> start = make<char>(sure_job_follow_for_another, job, uint64_t{0}, uint64_t{0});
    for (size_t worker = 1; worker < ranges_.size() && assign(job, worker); ++worker)
      send_text(static_cast<int>(worker), start.get());
    while (busy_ > 0) {
      const MPI_Status status = wait_for(MPI_ANY_SOURCE);
      const std::string records = receive_text(status);
      --busy_;
      const auto worker = static_cast<size_t>(status.MPI_SOURCE);
      const Range done = ranges_[worker];
      assign(job, worker);
      call(sure_job_take_records, job, records.c_str());
      listener(done[0], done[1]);
    }
  }

  void dismiss_workers() const {
    for (size_t worker = 1; worker < ranges_.size(); ++worker) send_range(static_cast<int>(worker), {0, 0});
  }

 private:
  /// False if no path is left.
  bool assign(const sure_job* job, size_t worker) {
    const uint64_t first = get<uint64_t>(sure_job_next_open_path, job, next_);
    const uint64_t left = get<uint64_t>(sure_job_path_count, job) - first;
    if (left == 0) return false;
    ranges_[worker] = {first, std::min(std::clamp(left / (2 * ranges_.size()), kShortestRange, kLongestRange), left)};
    next_ = first + ranges_[worker][1];
    send_range(static_cast<int>(worker), ranges_[worker]);
    ++busy_;
    return true;
  }

  /// By rank.
  std::vector<Range> ranges_;
  uint64_t next_ = 0;
  size_t busy_ = 0;
};

int coordinate(int count, char** words, Coordinator& coordinator) {
  std::optional<Arguments> arguments = parse_arguments(count, words);
  if (!arguments) return kProved;
  if (arguments->command != "solve" || arguments->exact || !arguments->disk.empty())
    throw Failure(kBadInput, "surepath-mpi runs only 'solve', without --exact and --disk; use surepath for the rest");
  if (arguments->file == "-") throw Failure(kBadInput, "each rank reads FILE, so it cannot be the standard input");
  arguments->follow_elsewhere = [&](sure_job* job, const RangeListener& listener) {
    coordinator.follow(job, listener);
  };
  return run(*arguments);
}

}  // namespace

int main(int count, char** words) {
  int support = 0;
  MPI_Init_thread(&count, &words, MPI_THREAD_FUNNELED, &support);
  int rank = 0;
  int ranks = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  Coordinator coordinator(ranks);
  const int status = reporting_failure([&] {
    install_signal_handlers();
    return rank == 0 ? coordinate(count, words, coordinator) : work(count, words);
  });
  if (rank == 0 ? coordinator.has_busy_workers() : status != kProved) MPI_Abort(MPI_COMM_WORLD, status);
  if (rank == 0) coordinator.dismiss_workers();
  MPI_Finalize();
  return status;
}
